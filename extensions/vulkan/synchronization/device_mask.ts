// The physical devices of a group that run the commands being recorded.
import {
  type Chain,
  chained,
  ifKnown,
  on,
  type Parts,
  recordingState,
  type RuleContext,
  type TrackerContext,
} from "@vklint/core";
import { physicalDeviceCount } from "../devices/facts.ts";

/** Null until something narrows it from the whole group. */
const masks = recordingState((): number | null => null);

/** The rule that exactly one physical device runs the command. */
export function onOneDevice(_args: unknown, c: RuleContext): void {
  if (physicalDeviceCount(c) === 1) return;
  const mask = masks.of(c.recording) ?? 2 ** physicalDeviceCount(c) - 1;
  if (mask & mask - 1) {
    c.fail("commandBuffer", `has the device mask 0x${mask.toString(16)}, but an event needs just one device`);
  }
}

function follow(
  info: { readonly pNext: Chain | null },
  link: "VkDeviceGroupCommandBufferBeginInfo" | "VkDeviceGroupRenderPassBeginInfo",
  { recording }: TrackerContext,
): void {
  const given = ifKnown(() => chained(info, link));
  if (given) masks.set(recording, given.deviceMask);
  else if (given === undefined) masks.forget(recording);
}

export const deviceMasks: Parts = [
  on("vkBeginCommandBuffer", (args, c) => follow(args.pBeginInfo, "VkDeviceGroupCommandBufferBeginInfo", c)),
  on(
    ["vkCmdBeginRenderPass", "vkCmdBeginRenderPass2"],
    (args, c) => follow(args.pRenderPassBegin, "VkDeviceGroupRenderPassBeginInfo", c),
  ),
  on("vkCmdBeginRendering", (args, c) => follow(args.pRenderingInfo, "VkDeviceGroupRenderPassBeginInfo", c)),
  on("vkCmdSetDeviceMask", ({ deviceMask }, c) => masks.set(c.recording, deviceMask)),
];
