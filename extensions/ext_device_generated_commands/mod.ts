/**
 * `VK_EXT_device_generated_commands`: command layouts, execution sets, preprocessing and execution.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { executionSets } from "./execution_sets.ts";
import { generation } from "./generation.ts";
import { layouts } from "./layouts.ts";
import { memoryRequirements } from "./memory_requirements.ts";
import { preprocessing } from "./preprocessing.ts";

/** The plugin for `VK_EXT_device_generated_commands`. */
export const extDeviceGeneratedCommands: Plugin<"VK_EXT_device_generated_commands"> = {
  name: "VK_EXT_device_generated_commands",
  requires: [vulkan],
  parts: [layouts, executionSets, memoryRequirements, generation, preprocessing],
};
