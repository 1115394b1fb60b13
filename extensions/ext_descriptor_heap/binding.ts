// Binding heaps, inheriting them, and push data.
import {
  add,
  alignedTo,
  atMost,
  type Check,
  isMultiple,
  needsFeature,
  type NumericLimit,
  on,
  type Parts,
  type Recording,
  recordingOf,
  recordingState,
  type RuleContext,
  rules,
  type Subjects,
  vk,
  type VkBindHeapInfoEXT,
  type VkCommandBufferInheritanceDescriptorHeapInfoEXT,
  type VkDeviceAddressRangeKHR,
} from "@vklint/core";
import { inheritanceOf } from "../vulkan/command_buffers/facts.ts";
import { identicallyDefined } from "../vulkan/descriptors/identical.ts";
import { checkAddressRange, checkAddressUsage, useAddress } from "../vulkan/memory/address_checks.ts";
import { linkOf } from "../vulkan/pipelines/checks.ts";

type Kind = "Sampler" | "Resource";
type Bind = Subjects["vkCmdBindSamplerHeapEXT" | "vkCmdBindResourceHeapEXT"];

const HEAP = vk.VK_BUFFER_USAGE_2_DESCRIPTOR_HEAP_BIT_EXT;

function inherited(recording: Recording, kind: Kind): VkBindHeapInfoEXT | null {
  return linkOf(inheritanceOf(recording), "VkCommandBufferInheritanceDescriptorHeapInfoEXT")
    ?.[kind === "Sampler" ? "pSamplerHeapBindInfo" : "pResourceHeapBindInfo"] ?? null;
}

const bound = {
  Sampler: recordingState((recording) => inherited(recording, "Sampler")),
  Resource: recordingState((recording) => inherited(recording, "Resource")),
};

function inheritsNone(kind: Kind): Check<unknown> {
  const heap = `${kind.toLowerCase()} heap`;
  return (_, c) =>
    inherited(c.recording, kind) &&
    c.fail("commandBuffer", `inherits a ${heap}, which this command would replace`, {
      related: [[c.recording.begun, "begun here"]],
    });
}

/** Each secondary that inherits a heap gets that one. `isBound` picks the rule for a primary with or without a heap. */
function passesOn(kind: Kind, isBound: boolean): Check<Subjects["vkCmdExecuteCommands"]> {
  return ({ pCommandBuffers }, c) =>
    pCommandBuffers.map(recordingOf).forEach((secondary, i) => {
      const expected = secondary && inherited(secondary, kind);
      if (!expected) return;
      const own = bound[kind].of(c.recording);
      if (!!own !== isBound || identicallyDefined(own, expected)) return;
      c.fail(
        `pCommandBuffers[${i}]`,
        `inherits a ${kind.toLowerCase()} heap, but ${own ? "another" : "none"} is bound`,
        { related: [[secondary.begun, "begun here"]] },
      );
    });
}

function checkInHeapBuffer({ heapRange: { address, size } }: VkBindHeapInfoEXT, c: RuleContext): void {
  checkAddressUsage(c, "heapRange.address", address, HEAP);
  checkAddressRange(c, "heapRange.size", address, size);
}

function ofInfo(check: Check<VkBindHeapInfoEXT>): Check<Bind> {
  return ({ pBindInfo }, c) => c.within(pBindInfo, () => check(pBindInfo, c));
}

function ofRange(check: Check<VkDeviceAddressRangeKHR>): Check<Bind> {
  return ({ pBindInfo: { heapRange } }, c) => c.within(heapRange, () => check(heapRange, c));
}

function reserves(limit: NumericLimit): Check<Bind> {
  return ofInfo(({ reservedRangeSize }, c) =>
    reservedRangeSize < c.gpu.limit(limit) && c.fail("reservedRangeSize", `is below ${limit} (${c.gpu.limit(limit)})`)
  );
}

const reservedInside = ofInfo(({ heapRange, reservedRangeOffset, reservedRangeSize }, c) =>
  add(reservedRangeOffset, reservedRangeSize) > heapRange.size &&
  c.fail("reservedRangeSize", `from offset ${reservedRangeOffset} ends past the ${heapRange.size} bytes of the heap`)
);

function inheritedInHeapBuffer(
  member: "pSamplerHeapBindInfo" | "pResourceHeapBindInfo",
): Check<VkCommandBufferInheritanceDescriptorHeapInfoEXT> {
  return ({ [member]: info }, c) => info && c.within(info, () => checkInHeapBuffer(info, c));
}

const when = (_: unknown, c: RuleContext) => c.gpu.enabled("VK_EXT_descriptor_heap");

export const binding: Parts = [
  on(["vkCmdBindSamplerHeapEXT", "vkCmdBindResourceHeapEXT"], ({ pBindInfo }, c) => {
    bound[c.command === "vkCmdBindSamplerHeapEXT" ? "Sampler" : "Resource"].set(c.recording, pBindInfo);
    useAddress(c, pBindInfo.heapRange.address);
  }),
  rules("vkCmdBindSamplerHeapEXT", {
    "pBindInfo-11223": reservedInside,
    "pBindInfo-11224": reserves("minSamplerHeapReservedRange"),
    "pBindInfo-11225": ofRange(atMost("size", "maxSamplerHeapSize")),
    "pBindInfo-11226": ofRange(alignedTo("address", "samplerHeapAlignment")),
    "pBindInfo-11434": ofInfo(alignedTo("reservedRangeOffset", "samplerDescriptorAlignment")),
    "heapRange-11230": ofInfo(checkInHeapBuffer),
    "commandBuffer-11231": inheritsNone("Sampler"),
  }),
  rules("vkCmdBindResourceHeapEXT", {
    "pBindInfo-11232": reservedInside,
    "pBindInfo-11233": reserves("minResourceHeapReservedRange"),
    "pBindInfo-11234": ofRange(atMost("size", "maxResourceHeapSize")),
    "pBindInfo-11235": ofRange(alignedTo("address", "resourceHeapAlignment")),
    "pBindInfo-11435": ofInfo(alignedTo("reservedRangeOffset", "bufferDescriptorAlignment")),
    "pBindInfo-11436": ofInfo(alignedTo("reservedRangeOffset", "imageDescriptorAlignment")),
    "heapRange-11237": ofInfo(checkInHeapBuffer),
    "commandBuffer-11238": inheritsNone("Resource"),
  }),
  rules("VkCommandBufferInheritanceDescriptorHeapInfoEXT", {
    "descriptorHeap-11200": needsFeature("pSamplerHeapBindInfo", "descriptorHeap"),
    "descriptorHeap-11201": needsFeature("pResourceHeapBindInfo", "descriptorHeap"),
    "pSamplerHeapBindInfo-11470": inheritedInHeapBuffer("pSamplerHeapBindInfo"),
    "pResourceHeapBindInfo-11471": inheritedInHeapBuffer("pResourceHeapBindInfo"),
  }),
  rules(
    [
      "vkCmdBindDescriptorSets",
      "vkCmdBindDescriptorSets2",
      "vkCmdPushConstants",
      "vkCmdPushConstants2",
      "vkCmdPushDescriptorSet",
      "vkCmdPushDescriptorSet2",
      "vkCmdPushDescriptorSetWithTemplate",
      "vkCmdPushDescriptorSetWithTemplate2",
      "vkCmdBindDescriptorBuffersEXT",
      "vkCmdBindDescriptorBufferEmbeddedSamplersEXT",
      "vkCmdBindDescriptorBufferEmbeddedSamplers2EXT",
      "vkCmdSetDescriptorBufferOffsetsEXT",
      "vkCmdSetDescriptorBufferOffsets2EXT",
    ],
    { "commandBuffer-11295": inheritsNone("Sampler"), "commandBuffer-11296": inheritsNone("Resource") },
    { when },
  ),
  rules("vkCmdExecuteCommands", {
    "commandBuffer-11351": passesOn("Sampler", true),
    "commandBuffer-11352": passesOn("Resource", true),
    "commandBuffer-11473": passesOn("Sampler", false),
    "commandBuffer-11474": passesOn("Resource", false),
  }, { when }),
  rules("VkPushDataInfoEXT", {
    "offset-11243": ({ offset, data }, c) =>
      add(offset, data.size) > c.gpu.limit("maxPushDataSize") &&
      c.fail("data.size", `from offset ${offset} ends past maxPushDataSize (${c.gpu.limit("maxPushDataSize")})`),
    "offset-11418": alignedTo("offset", 4),
    "data-11419": ({ data }, c) => !isMultiple(data.size, 4) && c.fail("data.size", "is not a multiple of 4"),
  }),
];
