// Buffer markers that are written to an address range.
import { type Check, commandNeeds, type Commands, isMultiple, type Parts, rules, vk } from "@vklint/core";
import { buffersAt } from "../vulkan/memory/addresses.ts";
import { isProtected } from "../vulkan/resources/facts.ts";
import { queueHasStages } from "../vulkan/synchronization/stage_rules.ts";
import { checkProtection, checkRangeUsage } from "./copies.ts";

const MARKER_BYTES = 4;
const onQueue = queueHasStages("stage");

function flagsMatchBuffer(claimsProtected: boolean): Check<Commands["vkCmdWriteMarkerToMemoryAMD"]> {
  return ({ pInfo: { dstFlags, dstRange } }, c) => {
    if (!(dstFlags & vk.VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR) === claimsProtected) return;
    const found = buffersAt(c.device, dstRange.address);
    if (found.some(({ buffer }) => isProtected(buffer) === claimsProtected)) return;
    c.fail(
      "pInfo.dstFlags",
      `must ${claimsProtected ? "not " : ""}mark the memory of ${found[0]!.buffer} as protected`,
    );
  };
}

export const markerRules: Parts = [
  rules("VkMemoryMarkerInfoAMD", {
    "stage-13038": ({ stage }, c) => stage & stage - 1n && c.fail("stage", "must be a single stage"),
    "dstRange-13039": ({ dstRange }, c) =>
      checkRangeUsage(c, "dstRange", dstRange, vk.VK_BUFFER_USAGE_2_TRANSFER_DST_BIT),
    "dstRange-13040": ({ dstRange }, c) =>
      !isMultiple(dstRange.address, MARKER_BYTES) && c.fail("dstRange.address", "is not a multiple of 4"),
    "dstRange-13041": ({ dstRange }, c) =>
      dstRange.size < MARKER_BYTES && c.fail("dstRange.size", "is too small for a marker (4 bytes)"),
  }),
  rules("vkCmdWriteMarkerToMemoryAMD", {
    "synchronization2-13042": commandNeeds("synchronization2"),
    "pInfo-13043": ({ pInfo }, c) => c.within(pInfo, () => onQueue(pInfo, c)),
    "commandBuffer-13044": ({ pInfo }, c) => checkProtection(c, pInfo, "dstFlags", false),
    "commandBuffer-13045": ({ pInfo }, c) => checkProtection(c, pInfo, "dstFlags", true),
    "pInfo-13046": flagsMatchBuffer(true),
    "pInfo-13047": flagsMatchBuffer(false),
  }),
];
