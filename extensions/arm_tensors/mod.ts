/**
 * `VK_ARM_tensors`: tensors in descriptors and barriers.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { descriptors } from "./descriptors.ts";
import { synchronization } from "./synchronization.ts";

/** The plugin for `VK_ARM_tensors`. */
export const armTensors: Plugin<"VK_ARM_tensors"> = {
  name: "VK_ARM_tensors",
  requires: [vulkan],
  parts: [descriptors, synchronization],
};
