// Binding descriptor buffers, and pointing sets into them.
import {
  add,
  alignedTo,
  atMost,
  chained,
  type Check,
  commandNeeds,
  type Commands,
  flagNames,
  ifKnown,
  isMultiple,
  objectState,
  on,
  type Parts,
  recordingState,
  type RuleContext,
  rules,
  type TrackerContext,
  type U64,
  undecidable,
  vk,
  type VkDescriptorBufferBindingInfoEXT,
  type VkSetDescriptorBufferOffsetsInfoEXT,
} from "@vklint/core";
import {
  beyondLayout,
  bindPointsOf,
  LAYOUT_OR_CHAIN,
  layoutIn,
  layoutName,
  queueSupportsBindPoint,
  queueSupportsStages,
} from "../vulkan/descriptors/bind_points.ts";
import { BINDS, eachBoundSet } from "../vulkan/descriptors/binding.ts";
import { bindingSets, bindSet } from "../vulkan/descriptors/bound.ts";
import { setContents } from "../vulkan/descriptors/contents.ts";
import { isDescriptorBufferLayout, setLayoutOf } from "../vulkan/descriptors/layouts.ts";
import type { Push } from "../vulkan/descriptors/writes.ts";
import { buffersAt, knownBuffersAt } from "../vulkan/memory/addresses.ts";
import { addressUsageProblem } from "./addresses.ts";
import {
  ANY_USAGE,
  EMBEDDED,
  FOR_BUFFERS,
  layoutFlagProblem,
  PUSH_LAYOUT,
  PUSH_USAGE,
  RESOURCE_USAGE,
  SAMPLER_USAGE,
} from "./flags.ts";

type BindingInfo = VkDescriptorBufferBindingInfoEXT;
type Offsets = Commands["vkCmdSetDescriptorBufferOffsetsEXT"] | VkSetDescriptorBufferOffsetsInfoEXT;

const needsBuffers = commandNeeds("descriptorBuffer");
const boundBuffers = recordingState((): readonly BindingInfo[] => []);
/** The highest offset that the program was told for a binding of fixed size. */
const lastBindingOffset = objectState("VkDescriptorSetLayout", (): U64 => 0);

function wideUsage(info: BindingInfo): bigint | undefined {
  return chained(info, "VkBufferUsageFlags2CreateInfo")?.usage;
}

function usageOf(info: BindingInfo): bigint {
  return wideUsage(info) ?? BigInt(info.usage);
}

function bindingsAtMost(
  usage: bigint,
  limit?: `max${"Sampler" | "Resource"}DescriptorBufferBindings`,
): Check<Commands["vkCmdBindDescriptorBuffersEXT"]> {
  return ({ pBindingInfos }, c) => {
    const count = pBindingInfos.filter((info) => usageOf(info) & usage).length;
    const most = count > 1 && limit ? c.gpu.limit(limit) : 1;
    if (count <= most) return;
    c.fail(
      "pBindingInfos",
      `has ${count} with ${flagNames("VkBufferUsageFlagBits2", usage)}, more than ${
        limit ? `${limit} (${most})` : most
      }`,
    );
  };
}

function checkBufferUsage(info: BindingInfo, usage: bigint, c: RuleContext): void {
  const problem = usage !== 0n && addressUsageProblem(info.address, usage, c);
  if (problem) c.fail("address", problem, { at: info });
}

function eachElement(
  member: "pOffsets" | "pBufferIndices",
  problemOf: (value: U64, c: RuleContext, args: Offsets, index: number) => unknown,
): Check<Offsets> {
  return (args, c) =>
    args[member].forEach((value, i) => {
      const problem = problemOf(value, c, args, i);
      if (problem) c.fail(`${member}[${i}]`, `${problem}`);
    });
}

function setsHaveFlag(flag: number, wanted: boolean): Check<Offsets> {
  return (args, c) =>
    layoutIn(args).sets.forEach((layout, set) => {
      const problem = layout && set >= args.firstSet && set < args.firstSet + args.setCount &&
        layoutFlagProblem(layout, flag, wanted);
      if (problem) c.fail("firstSet", `covers set ${set} of ${layoutName(args)}, whose layout ${problem}`);
    });
}

function hasFixedSize({ flags }: { flags: number }): boolean {
  return !(flags & vk.VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT);
}

const offsetsStayInside = eachElement("pOffsets", (offset, c, args, i) => {
  const bound = boundBuffers.of(c.recording)[args.pBufferIndices[i]!];
  const layout = args.layout?.info.pSetLayouts[args.firstSet + i];
  if (!bound || !layout || !setLayoutOf(layout).bindings.some(hasFixedSize)) return;
  const last = add(add(bound.address, offset), lastBindingOffset.of(layout));
  const buffers = buffersAt(c.device, bound.address);
  return buffers.every(({ end }) => last >= end) && `puts a binding of ${layout} past the end of ${buffers[0]!.buffer}`;
});

function track(args: Offsets | Push, bindPoints: readonly number[], c: TrackerContext): void {
  const layout = layoutIn(args);
  const [first, count] = "set" in args ? [args.set, 1] : [args.firstSet, args.setCount];
  for (const bindPoint of bindPoints) {
    for (let set = first; set < Math.min(first + count, layout.sets.length); set++) {
      bindSet(c, bindPoint, layout, set, "descriptorBuffer");
    }
  }
}

export const binding: Parts = [
  rules("vkCmdBindDescriptorBuffersEXT", {
    "None-08047": needsBuffers,
    "maxSamplerDescriptorBufferBindings-08048": bindingsAtMost(SAMPLER_USAGE, "maxSamplerDescriptorBufferBindings"),
    "maxResourceDescriptorBufferBindings-08049": bindingsAtMost(RESOURCE_USAGE, "maxResourceDescriptorBufferBindings"),
    "None-08050": bindingsAtMost(PUSH_USAGE),
    "bufferCount-08051": atMost("bufferCount", "maxDescriptorBufferBindings"),
    "pBindingInfos-08055": ({ pBindingInfos }, c) =>
      pBindingInfos.forEach((info) => checkBufferUsage(info, usageOf(info), c)),
  }),
  undecidable("vkCmdBindDescriptorBuffersEXT", {
    "pBindingInfos-08053": "it depends on what is in the buffer's memory",
    "pBindingInfos-08054": "it depends on what is in the buffer's memory",
  }),
  rules("VkDescriptorBufferBindingInfoEXT", {
    "None-09499": (info, c) =>
      wideUsage(info) === undefined && flagNames("VkBufferUsageFlagBits", info.usage).includes("0x") &&
      c.fail("usage", "has bits that are no buffer usage"),
    "None-09500": (info, c) => wideUsage(info) === undefined && info.usage === 0 && c.fail("usage", "must not be 0"),
    "usage-10998": (info, c) =>
      usageOf(info) !== 0n && !(usageOf(info) & ANY_USAGE) &&
      c.fail("usage", "is for neither sampler, resource nor push descriptors"),
    "bufferlessPushDescriptors-08056": (info, c) =>
      usageOf(info) & PUSH_USAGE && !chained(info, "VkDescriptorBufferBindingPushDescriptorBufferHandleEXT") &&
      !c.gpu.limit("bufferlessPushDescriptors") &&
      c.fail(
        "usage",
        "needs a VkDescriptorBufferBindingPushDescriptorBufferHandleEXT in the pNext chain on this device",
      ),
    "address-08057": alignedTo("address", "descriptorBufferOffsetAlignment"),
    "usage-08122": (info, c) => checkBufferUsage(info, usageOf(info) & SAMPLER_USAGE, c),
    "usage-08123": (info, c) => checkBufferUsage(info, usageOf(info) & RESOURCE_USAGE, c),
    "usage-08124": (info, c) => checkBufferUsage(info, usageOf(info) & PUSH_USAGE, c),
  }),
  rules("VkDescriptorBufferBindingPushDescriptorBufferHandleEXT", {
    "bufferlessPushDescriptors-08059": (_, c) =>
      c.gpu.limit("bufferlessPushDescriptors") &&
      c.fail("", "is not allowed, as this device has bufferlessPushDescriptors"),
  }),
  rules(["VkSetDescriptorBufferOffsetsInfoEXT", "VkBindDescriptorBufferEmbeddedSamplersInfoEXT"], LAYOUT_OR_CHAIN),
  rules(["vkCmdSetDescriptorBufferOffsetsEXT", "VkSetDescriptorBufferOffsetsInfoEXT"], {
    "pOffsets-08061": eachElement("pOffsets", (offset, c) => {
      const unit = offset && c.gpu.limit("descriptorBufferOffsetAlignment");
      return !isMultiple(offset, unit) && `is not a multiple of descriptorBufferOffsetAlignment (${unit})`;
    }),
    "pOffsets-08063": offsetsStayInside,
    "pBufferIndices-08064": eachElement(
      "pBufferIndices",
      (index, c) =>
        index > 0 && index >= c.gpu.limit("maxDescriptorBufferBindings") &&
        `is not below maxDescriptorBufferBindings (${c.gpu.limit("maxDescriptorBufferBindings")})`,
    ),
    "pBufferIndices-08065": eachElement("pBufferIndices", (index, c) => {
      const { length } = boundBuffers.of(c.recording);
      return index >= length && `is not below the number of bound descriptor buffers (${length})`;
    }),
    "firstSet-08066": (args, c) => {
      const problem = beyondLayout(args, args.firstSet + args.setCount - 1);
      if (problem) c.fail("firstSet", `with a setCount of ${args.setCount} ${problem}`);
    },
    "firstSet-09006": setsHaveFlag(FOR_BUFFERS, true),
    "firstSet-11803": setsHaveFlag(PUSH_LAYOUT, false),
    "firstSet-11804": setsHaveFlag(EMBEDDED, false),
  }),
  rules(["vkCmdBindDescriptorBufferEmbeddedSamplersEXT", "VkBindDescriptorBufferEmbeddedSamplersInfoEXT"], {
    "set-08070": (args, c) => {
      const layout = layoutIn(args).sets[args.set];
      const problem = layout && layoutFlagProblem(layout, EMBEDDED, true);
      if (problem) c.fail("set", `of ${layoutName(args)} has a layout that ${problem}`);
    },
    "set-08071": (args, c) => {
      const problem = beyondLayout(args, args.set);
      if (problem) c.fail("set", problem);
    },
  }),
  rules(["vkCmdSetDescriptorBufferOffsetsEXT", "vkCmdBindDescriptorBufferEmbeddedSamplersEXT"], {
    "None-08060": needsBuffers,
    "None-08068": needsBuffers,
    "pipelineBindPoint-08067": queueSupportsBindPoint,
    "pipelineBindPoint-08069": queueSupportsBindPoint,
  }),
  rules("vkCmdSetDescriptorBufferOffsets2EXT", {
    "descriptorBuffer-09470": needsBuffers,
    "pSetDescriptorBufferOffsetsInfo-09471": queueSupportsStages("pSetDescriptorBufferOffsetsInfo"),
  }),
  rules("vkCmdBindDescriptorBufferEmbeddedSamplers2EXT", {
    "descriptorBuffer-09472": needsBuffers,
    "pBindDescriptorBufferEmbeddedSamplersInfo-09473": queueSupportsStages("pBindDescriptorBufferEmbeddedSamplersInfo"),
  }),
  rules(BINDS, {
    "pDescriptorSets-08010": eachBoundSet((set, bind, number) => {
      // Allocating such a set is a fault, which leaves it unknown. It still has to match the pipeline layout.
      const layout = ifKnown(() => setContents.of(set).layout) ?? layoutIn(bind).sets[number];
      return isDescriptorBufferLayout(layout) && "is bound with a layout for descriptor buffers";
    }),
  }, { when: (_, c) => c.gpu.enabled("VK_EXT_descriptor_buffer") }),

  on("vkGetDescriptorSetLayoutBindingOffsetEXT", ({ layout, binding, pOffset }) => {
    const asked = setLayoutOf(layout).byNumber.get(binding);
    if (asked && hasFixedSize(asked) && pOffset > lastBindingOffset.of(layout)) lastBindingOffset.set(layout, pOffset);
  }),
  on("vkCmdBindDescriptorBuffersEXT", ({ pBindingInfos }, c) => {
    boundBuffers.set(c.recording, pBindingInfos);
    for (const { address } of pBindingInfos) {
      // Where buffers share an address, any one of them may keep it valid.
      const buffers = ifKnown(() => knownBuffersAt(c.device, address));
      if (buffers?.length === 1) c.recording.use(buffers[0]!.buffer, c.site);
    }
  }),
  on("vkCmdExecuteCommands", (_, c) => boundBuffers.set(c.recording, [])),
  on(
    ["vkCmdSetDescriptorBufferOffsetsEXT", "vkCmdBindDescriptorBufferEmbeddedSamplersEXT"],
    bindingSets((args, c) => track(args, [args.pipelineBindPoint], c)),
  ),
  on(
    "vkCmdSetDescriptorBufferOffsets2EXT",
    bindingSets(({ pSetDescriptorBufferOffsetsInfo: info }, c) => track(info, bindPointsOf(info.stageFlags), c)),
  ),
  on(
    "vkCmdBindDescriptorBufferEmbeddedSamplers2EXT",
    bindingSets(({ pBindDescriptorBufferEmbeddedSamplersInfo: info }, c) =>
      track(info, bindPointsOf(info.stageFlags), c)
    ),
  ),
];
