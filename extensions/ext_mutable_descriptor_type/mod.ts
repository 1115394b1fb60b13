/**
 * `VK_EXT_mutable_descriptor_type`: descriptors that change their type, and pools that only the host reads.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { mutableDescriptors } from "./descriptors.ts";

/** The plugin for `VK_EXT_mutable_descriptor_type`. */
export const extMutableDescriptorType: Plugin<"VK_EXT_mutable_descriptor_type"> = {
  name: "VK_EXT_mutable_descriptor_type",
  requires: [vulkan],
  parts: mutableDescriptors,
};
