/**
 * `VK_ARM_tensors`: tensors in descriptors.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { descriptors } from "./descriptors.ts";

/** The plugin for `VK_ARM_tensors`. */
export const armTensors: Plugin<"VK_ARM_tensors"> = { name: "VK_ARM_tensors", requires: [vulkan], parts: [descriptors] };
