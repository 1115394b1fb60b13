/**
 * `VK_EXT_descriptor_buffer`: descriptors that the program stores in buffers of its own.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { addresses } from "./addresses.ts";
import { binding } from "./binding.ts";
import { creation } from "./creation.ts";
import { getting } from "./getting.ts";

/** The plugin for `VK_EXT_descriptor_buffer`. */
export const extDescriptorBuffer: Plugin<"VK_EXT_descriptor_buffer"> = {
  name: "VK_EXT_descriptor_buffer",
  requires: [vulkan],
  parts: [creation, addresses, getting, binding],
};
