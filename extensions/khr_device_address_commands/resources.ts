// The address ranges that commands take in the place of buffers.
import {
  type Check,
  flagNames,
  on,
  type Part,
  type Parts,
  type RuleContext,
  ruleGroup,
  rules,
  type Subjects,
  type TrackerContext,
  vk,
  type VkBuffer,
  type VkDeviceAddressRangeKHR,
} from "@vklint/core";
import {
  checkAddressHasMemory,
  checkAddressInBuffer,
  checkAddressRange,
  useAddress,
} from "../vulkan/memory/address_checks.ts";
import { buffersAt } from "../vulkan/memory/addresses.ts";
import { hasUsage, isProtected } from "../vulkan/resources/facts.ts";

type Range = VkDeviceAddressRangeKHR;
type Holder = Readonly<Record<string, unknown>>;

const RANGES = ["VkDeviceAddressRangeKHR", "VkStridedDeviceAddressRangeKHR"] as const;
const PROTECTED = vk.VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR;
/** A buffer usage, the flag that says that it is there, and the flag that leaves it open. */
type Claim = readonly [usage: number, certain: number, open: number];
const STORAGE: Claim = [
  vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
  vk.VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR,
  vk.VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR,
];
const FEEDBACK: Claim = [
  vk.VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT,
  vk.VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR,
  vk.VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR,
];

function use(c: TrackerContext, ...ranges: readonly Range[]): void {
  for (const { address, size } of ranges) if (size !== 0) useAddress(c, address);
}

function useEach(c: TrackerContext, holders: readonly { readonly addressRange: Range }[] | null | undefined): void {
  for (const { addressRange } of holders ?? []) use(c, addressRange);
}

function names(flags: number): string {
  return flagNames("VkAddressCommandFlagBitsKHR", flags);
}

/** The rules that the flags beside a range tell the truth about its buffers. */
function flagRules(owners: readonly (keyof Subjects)[], rangeMember: string, flagsMember: string): Part {
  const onBuffers =
    (check: (flags: number, found: readonly VkBuffer[], c: RuleContext) => unknown): Check<Holder> => (holder, c) => {
      const { address, size } = holder[rangeMember] as Range;
      if (size !== 0) {
        check(
          holder[flagsMember] as number,
          buffersAt(c.device, address).map((found) => found.buffer),
          c,
        );
      }
    };
  const protection = (wanted: boolean) =>
    onBuffers((flags, found, c) =>
      !(flags & PROTECTED) === wanted && found.every((each) => isProtected(each) === wanted) &&
      !c.gpu.limit("protectedNoFault") &&
      c.fail(
        flagsMember,
        `must ${wanted ? "" : "not "}include ${names(PROTECTED)}, as ${found[0]} is ${wanted ? "" : "not "}protected`,
      )
    );
  const notBoth = ([, certain, open]: Claim): Check<Holder> => (holder, c) => {
    const flags = holder[flagsMember] as number;
    if (flags & certain && flags & open) c.fail(flagsMember, `must not include both of ${names(certain | open)}`);
  };
  const admitted = ([usage, certain, open]: Claim) =>
    onBuffers((flags, found, c) => {
      const having = !(flags & (certain | open)) && found.find((each) => hasUsage(each, usage));
      if (having) c.fail(flagsMember, `must include one of ${names(certain | open)}, as ${having} has that usage`);
    });
  const borneOut = ([usage, certain]: Claim) =>
    onBuffers((flags, found, c) => {
      const lacking = flags & certain && found.find((each) => !hasUsage(each, usage));
      if (lacking) c.fail(flagsMember, `must not include ${names(certain)}, as ${lacking} lacks that usage`);
    });
  const checks = {
    [`${rangeMember}-13098`]: protection(true),
    [`${rangeMember}-13099`]: protection(false),
    [`${flagsMember}-13100`]: notBoth(STORAGE),
    [`${flagsMember}-13101`]: notBoth(FEEDBACK),
    [`${rangeMember}-13122`]: admitted(STORAGE),
    [`${rangeMember}-13123`]: borneOut(STORAGE),
    [`${rangeMember}-13124`]: admitted(FEEDBACK),
    [`${rangeMember}-13125`]: borneOut(FEEDBACK),
  };
  return rules(owners, checks as Record<string, Check<unknown>>);
}

export const resourceRules: Parts = [
  ruleGroup(
    RANGES,
    ["VUID-VkDeviceAddress-size-11364"],
    ({ address, size }, c) => size !== 0 && checkAddressInBuffer(c, "address", address),
  ),
  ruleGroup(
    RANGES,
    ["VUID-VkDeviceAddress-None-10894"],
    ({ address, size }, c) => size !== 0 && checkAddressHasMemory(c, "address", address),
  ),
  rules(RANGES, {
    "size-11411": ({ address, size }, c) =>
      size !== 0 && address === 0 && c.fail("address", `cannot hold ${size} bytes`),
    "address-11365": ({ address, size }, c) => size !== 0 && checkAddressRange(c, "size", address, size),
  }),
  rules("VkStridedDeviceAddressRangeKHR", {
    "stride-10957": ({ stride, size }, c) => stride > size && c.fail("stride", `is above the size (${size})`),
  }),
  flagRules(
    [
      "VkMemoryRangeBarrierKHR",
      "VkAccelerationStructureCreateInfo2KHR",
      "VkDeviceMemoryImageCopyKHR",
      "VkBindIndexBuffer3InfoKHR",
      "VkDrawIndirect2InfoKHR",
      "VkDrawIndirectCount2InfoKHR",
      "VkConditionalRenderingBeginInfo2EXT",
      "VkBindVertexBuffer3InfoKHR",
      "VkBindTransformFeedbackBuffer2InfoEXT",
      "VkDispatchIndirect2InfoKHR",
    ],
    "addressRange",
    "addressFlags",
  ),
  flagRules(["VkDrawIndirectCount2InfoKHR"], "countAddressRange", "countAddressFlags"),
  flagRules(
    ["vkCmdCopyQueryPoolResultsToMemoryKHR", "vkCmdFillMemoryKHR", "vkCmdUpdateMemoryKHR"],
    "pDstRange",
    "dstFlags",
  ),
  flagRules(["VkDeviceMemoryCopyKHR"], "srcRange", "srcFlags"),
  flagRules(["VkDeviceMemoryCopyKHR", "VkMemoryMarkerInfoAMD"], "dstRange", "dstFlags"),
  on([
    "vkCmdBindIndexBuffer3KHR",
    "vkCmdDispatchIndirect2KHR",
    "vkCmdDrawIndirect2KHR",
    "vkCmdDrawIndexedIndirect2KHR",
    "vkCmdDrawMeshTasksIndirect2EXT",
  ], ({ pInfo }, c) => use(c, pInfo.addressRange)),
  on(
    ["vkCmdDrawIndirectCount2KHR", "vkCmdDrawIndexedIndirectCount2KHR", "vkCmdDrawMeshTasksIndirectCount2EXT"],
    ({ pInfo }, c) => use(c, pInfo.addressRange, pInfo.countAddressRange),
  ),
  on(
    ["vkCmdBindVertexBuffers3KHR", "vkCmdBindTransformFeedbackBuffers2EXT"],
    ({ pBindingInfos }, c) => useEach(c, pBindingInfos),
  ),
  on(
    ["vkCmdBeginTransformFeedback2EXT", "vkCmdEndTransformFeedback2EXT"],
    ({ pCounterInfos }, c) => useEach(c, pCounterInfos),
  ),
  on("vkCmdDrawIndirectByteCount2EXT", ({ pCounterInfo }, c) => use(c, pCounterInfo.addressRange)),
  on("vkCmdBeginConditionalRendering2EXT", (args, c) => use(c, args.pConditionalRenderingBegin.addressRange)),
  on(
    ["vkCmdCopyQueryPoolResultsToMemoryKHR", "vkCmdFillMemoryKHR", "vkCmdUpdateMemoryKHR"],
    ({ pDstRange }, c) => use(c, pDstRange),
  ),
  on("vkCmdWriteMarkerToMemoryAMD", ({ pInfo }, c) => use(c, pInfo.dstRange)),
  on(
    "vkCmdCopyMemoryKHR",
    ({ pCopyMemoryInfo }, c) =>
      pCopyMemoryInfo?.pRegions.forEach(({ srcRange, dstRange }) => use(c, srcRange, dstRange)),
  ),
  on(
    ["vkCmdCopyMemoryToImageKHR", "vkCmdCopyImageToMemoryKHR"],
    ({ pCopyMemoryInfo }, c) => useEach(c, pCopyMemoryInfo?.pRegions),
  ),
  // These two come from VK_KHR_copy_memory_indirect, which takes the same ranges.
  on("vkCmdCopyMemoryIndirectKHR", (args, c) => use(c, args.pCopyMemoryIndirectInfo.copyAddressRange)),
  on("vkCmdCopyMemoryToImageIndirectKHR", (args, c) => use(c, args.pCopyMemoryToImageIndirectInfo.copyAddressRange)),
];
