// Commands that move or rely on the layout of `image`, which has 3 levels and 4 layers.
import assert from "node:assert/strict";
import type { ScriptCall } from "@vklint/core";
import { type Calls, type Case, mismatches } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { boundImage } from "../resources/_fixtures.ts";
import { imageBarrier, stage } from "../synchronization/_fixtures.ts";

type Members = Readonly<Record<string, unknown>>;

export const ALL_OF_THEM = 2 ** 32 - 1;
export const image: Calls = boundImage("image", { mipLevels: 3, arrayLayers: 4 });

/** The full name of a layout, from one such as `GENERAL` or `TRANSFER_DST`. */
export function layout(name: string): string {
  return `VK_IMAGE_LAYOUT_${name}${/^(UNDEFINED|GENERAL|PREINITIALIZED)$|_KHR$/.test(name) ? "" : "_OPTIMAL"}`;
}

/** All color subresources, unless `members` say otherwise. */
export function range(members: Members = {}): Members {
  return { aspectMask: 1, levelCount: ALL_OF_THEM, layerCount: ALL_OF_THEM, ...members };
}

export function transition(from: string, to: string, part: Members = {}, members: Members = {}): Members {
  return imageBarrier({ oldLayout: layout(from), newLayout: layout(to), subresourceRange: range(part), ...members });
}

export function barrier(...pImageMemoryBarriers: readonly Members[]): ScriptCall {
  return { vkCmdPipelineBarrier: { srcStageMask: stage.ALL, dstStageMask: stage.ALL, pImageMemoryBarriers } };
}

export function move(from: string, to: string, part: Members = {}, members: Members = {}): ScriptCall {
  return barrier(transition(from, to, part, members));
}

export function clear(name: string, part: Members = {}, image = "image"): ScriptCall {
  return { vkCmdClearColorImage: { image, imageLayout: layout(name), pColor: {}, pRanges: [range(part)] } };
}

export function assertLayouts(valid: Calls, cases: readonly Case[], features: readonly string[] = []): void {
  assert.deepEqual(mismatches({ plugins: [vulkan], device: { features }, valid, cases }), []);
}
