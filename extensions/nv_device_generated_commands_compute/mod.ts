/**
 * `VK_NV_device_generated_commands_compute`: generated dispatches, and compute pipelines that the device can bind.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { nvDeviceGeneratedCommands } from "../nv_device_generated_commands/mod.ts";
import { dispatches } from "./dispatches.ts";
import { indirectPipelines } from "./indirect_pipelines.ts";
import { modelDevice } from "./model_device.ts";

/** The plugin for `VK_NV_device_generated_commands_compute`. */
export const nvDeviceGeneratedCommandsCompute: Plugin<
  "VK_NV_device_generated_commands_compute",
  "vulkan" | "VK_NV_device_generated_commands"
> = {
  name: "VK_NV_device_generated_commands_compute",
  requires: [nvDeviceGeneratedCommands],
  parts: [indirectPipelines, dispatches, modelDevice],
};
