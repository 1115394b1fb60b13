/**
 * `VK_NVX_device_generated_commands`, as Vulkan 1.2.134 last defined it: object tables, layouts, and the commands that
 * reserve space and process tokens. `docs/nvx.md` describes its rules.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { generation } from "./generation.ts";
import { layouts } from "./layouts.ts";
import { modelDevice } from "./model_device.ts";
import { objectTables } from "./object_tables.ts";
import { properties } from "./properties.ts";

/** The plugin for `VK_NVX_device_generated_commands`. */
export const nvxDeviceGeneratedCommands: Plugin<"VK_NVX_device_generated_commands"> = {
  name: "VK_NVX_device_generated_commands",
  requires: [vulkan],
  parts: [properties, objectTables, layouts, generation, modelDevice],
};
