/**
 * `VK_NV_device_generated_commands`: layouts and tokens, shader groups, and the commands that preprocess and execute.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { generation } from "./generation.ts";
import { layouts } from "./layouts.ts";
import { memoryRequirements } from "./memory_requirements.ts";
import { modelDevice } from "./model_device.ts";
import { preprocessing } from "./preprocessing.ts";
import { shaderGroups } from "./shader_groups.ts";

/** The plugin for `VK_NV_device_generated_commands`. */
export const nvDeviceGeneratedCommands: Plugin<"VK_NV_device_generated_commands"> = {
  name: "VK_NV_device_generated_commands",
  requires: [vulkan],
  parts: [layouts, shaderGroups, memoryRequirements, generation, preprocessing, modelDevice],
};
