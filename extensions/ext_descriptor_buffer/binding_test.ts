import assert from "node:assert/strict";
import { append, before, mismatches, replace, set, withDevice, without } from "@vklint/core/testing";
import { onQueueFamily } from "../vulkan/_fixtures.ts";
import {
  BEGIN,
  binding,
  bindSets,
  descriptorPool,
  descriptorSet,
  editing,
  pipelineLayout,
  setLayout,
} from "../vulkan/descriptors/_fixtures.ts";
import {
  ADDRESS,
  ADDRESSABLE,
  bufferAtAddress,
  DEVICE,
  EMBEDDED,
  FOR_BUFFERS,
  PUSH_LAYOUT,
  PUSHES,
  RESOURCES,
  SAMPLERS,
} from "./_fixtures.ts";
import { extDescriptorBuffer } from "./mod.ts";

const BIND = "vkCmdBindDescriptorBuffersEXT";
const limits = {
  maxDescriptorBufferBindings: 2,
  maxSamplerDescriptorBufferBindings: 1,
  maxResourceDescriptorBufferBindings: 1,
  descriptorBufferOffsetAlignment: 64,
  bufferlessPushDescriptors: false,
};
const suite = { plugins: [extDescriptorBuffer], device: { ...DEVICE, limits } };
const bindBuffer = [bufferAtAddress(SAMPLERS | RESOURCES | PUSHES), BEGIN, {
  [BIND]: { pBindingInfos: [{ address: ADDRESS, usage: RESOURCES }] },
}];
const layouts = [
  setLayout("layout", [binding(0, "SAMPLER"), binding(1, "SAMPLER")], { flags: FOR_BUFFERS }),
  setLayout("embedded", [], { flags: FOR_BUFFERS | EMBEDDED }),
  setLayout("pushed", [], { flags: FOR_BUFFERS | PUSH_LAYOUT }),
  pipelineLayout("pipeline layout", ["layout", "embedded", "pushed"]),
];

Deno.test("bound descriptor buffers must have their usage, and keep within the limits", () => {
  const pNext = { sType: "VkDescriptorBufferBindingPushDescriptorBufferHandleEXT", buffer: "buffer" };
  const usages = (...each) =>
    set(BIND, {
      pBindingInfos: each.map((usage) => ({ address: ADDRESS, usage, pNext: usage & PUSHES ? pNext : null })),
    });
  const first = editing(BIND, "pBindingInfos[0]");
  const broken = (key, member) => `VkDescriptorBufferBindingInfoEXT-${key} pBindingInfos[0].${member}`;
  const lacking = `${BIND}-pBindingInfos-08055 pBindingInfos[0].address`;
  const plainBuffer = editing("vkCreateBuffer")({ usage: ADDRESSABLE });
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: bindBuffer,
      cases: [
        [`${BIND}-None-08047`, without("descriptorBuffer")],
        [[], usages(SAMPLERS, RESOURCES | PUSHES)],
        [`${BIND}-maxSamplerDescriptorBufferBindings-08048 pBindingInfos`, usages(SAMPLERS, SAMPLERS)],
        [`${BIND}-maxResourceDescriptorBufferBindings-08049 pBindingInfos`, usages(RESOURCES, RESOURCES)],
        [`${BIND}-None-08050 pBindingInfos`, usages(PUSHES, PUSHES)],
        [`${BIND}-bufferCount-08051 bufferCount`, usages(SAMPLERS, RESOURCES, PUSHES)],
        [lacking, usages(RESOURCES | 1)],
        [
          "vkEndCommandBuffer-commandBuffer-00059 commandBuffer",
          append({ vkDestroyBuffer: { buffer: "buffer" } }, { vkEndCommandBuffer: {} }),
        ],
        [[broken("None-09499", "usage"), lacking], usages(RESOURCES + 2 ** 30)],
        [broken("None-09500", "usage"), usages(0)],
        [[], first({ usage: 0, pNext: { sType: "VkBufferUsageFlags2CreateInfo", usage: RESOURCES } })],
        [broken("usage-10998", "usage"), usages(ADDRESSABLE)],
        [broken("bufferlessPushDescriptors-08056", "usage"), first({ usage: PUSHES })],
        [broken("address-08057", "address"), first({ address: ADDRESS + 32 })],
        ["VkDeviceAddress-size-11364 pBindingInfos[0].address", first({ address: ADDRESS - 64 })],
        ...[["usage-08122", SAMPLERS], ["usage-08123", RESOURCES], ["usage-08124", PUSHES]]
          .map(([key, usage]) => [[broken(key, "address"), lacking], usages(usage), plainBuffer]),
        [
          "VkDescriptorBufferBindingPushDescriptorBufferHandleEXT-bufferlessPushDescriptors-08059 pBindingInfos[0].pNext<VkDescriptorBufferBindingPushDescriptorBufferHandleEXT>",
          first({ pNext }),
          editing("vkCreateBuffer")({ usage: ADDRESSABLE | RESOURCES }),
          withDevice({ limits: { bufferlessPushDescriptors: true } }),
        ],
      ],
    }),
    [],
  );
});

Deno.test("offsets point sets for descriptor buffers into a bound buffer", () => {
  const SET = "vkCmdSetDescriptorBufferOffsetsEXT";
  const args = { layout: "pipeline layout", pBufferIndices: [0], pOffsets: [960] };
  const second = replace(SET, {
    vkCmdSetDescriptorBufferOffsets2EXT: { pSetDescriptorBufferOffsetsInfo: { ...args, stageFlags: 1 } },
  });
  const unbound = `${SET}-pBufferIndices-08065 pBufferIndices[0]`;
  const told = (pOffset) =>
    before(SET, { vkGetDescriptorSetLayoutBindingOffsetEXT: { layout: "layout", binding: 1, pOffset } });
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [layouts, bindBuffer, { [SET]: args }],
      cases: [
        [[`${BIND}-None-08047`, `${SET}-None-08060`], without("descriptorBuffer")],
        [`${SET}-pipelineBindPoint-08067 pipelineBindPoint`, onQueueFamily(1)],
        [`${SET}-pOffsets-08061 pOffsets[0]`, set(SET, { pOffsets: [32] })],
        [`${SET}-pOffsets-08063 pOffsets[0]`, set(SET, { pOffsets: [1024] })],
        [[], told(32)],
        [`${SET}-pOffsets-08063 pOffsets[0]`, told(64)],
        [[`${SET}-pBufferIndices-08064 pBufferIndices[0]`, unbound], set(SET, { pBufferIndices: [2] })],
        [unbound, replace(BIND)],
        [`${SET}-firstSet-08066 firstSet`, set(SET, { firstSet: 3 })],
        [
          `${SET}-firstSet-09006 firstSet`,
          before(SET, setLayout("plain"), pipelineLayout("for sets", ["plain"])),
          set(SET, { layout: "for sets" }),
        ],
        [`${SET}-firstSet-11803 firstSet`, set(SET, { firstSet: 2 })],
        [`${SET}-firstSet-11804 firstSet`, set(SET, { firstSet: 1 })],
        [[], second],
        [
          [`${BIND}-None-08047`, "vkCmdSetDescriptorBufferOffsets2EXT-descriptorBuffer-09470"],
          second,
          without("descriptorBuffer"),
        ],
        [
          "vkCmdSetDescriptorBufferOffsets2EXT-pSetDescriptorBufferOffsetsInfo-09471 pSetDescriptorBufferOffsetsInfo->stageFlags",
          second,
          onQueueFamily(1),
        ],
      ],
    }),
    [],
  );
});

Deno.test("embedded samplers are bound from a layout that embeds them", () => {
  const EMBED = "vkCmdBindDescriptorBufferEmbeddedSamplersEXT";
  const SECOND = "vkCmdBindDescriptorBufferEmbeddedSamplers2EXT";
  const args = { layout: "pipeline layout", set: 1 };
  const second = replace(EMBED, {
    [SECOND]: { pBindDescriptorBufferEmbeddedSamplersInfo: { ...args, stageFlags: 1 } },
  });
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [layouts, BEGIN, { [EMBED]: args }],
      cases: [
        [`${EMBED}-None-08068`, without("descriptorBuffer")],
        [`${EMBED}-pipelineBindPoint-08069 pipelineBindPoint`, onQueueFamily(1)],
        [`${EMBED}-set-08070 set`, set(EMBED, { set: 0 })],
        [`${EMBED}-set-08071 set`, set(EMBED, { set: 3 })],
        [[], second],
        [`${SECOND}-descriptorBuffer-09472`, second, without("descriptorBuffer")],
        [
          `${SECOND}-pBindDescriptorBufferEmbeddedSamplersInfo-09473 pBindDescriptorBufferEmbeddedSamplersInfo->stageFlags`,
          second,
          onQueueFamily(1),
        ],
        [
          [
            "VkDescriptorSetAllocateInfo-pSetLayouts-08009 pAllocateInfo->pSetLayouts[0]",
            "vkCmdBindDescriptorSets-pDescriptorSets-08010 pDescriptorSets[0]",
          ],
          append(descriptorPool(), descriptorSet("set", "layout"), bindSets("pipeline layout", ["set"])),
        ],
      ],
    }),
    [],
  );
});
