/**
 * `VK_KHR_device_address_commands`: commands that take address ranges in the place of buffers.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { copyRules } from "./copies.ts";
import { drawingRules } from "./drawing.ts";
import { markerRules } from "./markers.ts";
import { resourceRules } from "./resources.ts";
import { synchronization } from "./synchronization.ts";

/** The plugin for `VK_KHR_device_address_commands`. */
export const khrDeviceAddressCommands: Plugin<"VK_KHR_device_address_commands"> = {
  name: "VK_KHR_device_address_commands",
  requires: [vulkan],
  parts: [resourceRules, copyRules, markerRules, synchronization, drawingRules],
};
