/**
 * `VK_NV_present_metering`: spacing the presents of a batch evenly.
 *
 * @module
 */
import { type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";

const MOST_FRAMES = 8;

/** The plugin for `VK_NV_present_metering`. */
export const nvPresentMetering: Plugin<"VK_NV_present_metering"> = {
  name: "VK_NV_present_metering",
  requires: [vulkan],
  parts: [
    rules("VkSetPresentConfigNV", {
      "numFramesPerBatch-10581": ({ numFramesPerBatch }, c) =>
        numFramesPerBatch > MOST_FRAMES && c.fail("numFramesPerBatch", `is above ${MOST_FRAMES}`),
    }),
  ],
};
