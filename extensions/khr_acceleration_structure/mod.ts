/**
 * `VK_KHR_acceleration_structure`: acceleration structures in descriptors.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { descriptors } from "./descriptors.ts";

/** The plugin for `VK_KHR_acceleration_structure`. */
export const khrAccelerationStructure: Plugin<"VK_KHR_acceleration_structure"> = { name: "VK_KHR_acceleration_structure", requires: [vulkan], parts: [descriptors] };
