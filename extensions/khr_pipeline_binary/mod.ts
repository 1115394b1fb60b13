/**
 * `VK_KHR_pipeline_binary`: captured pipeline data, keys, binaries, and pipelines made from binaries.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { binaries } from "./binaries.ts";
import { capturedData } from "./captured_data.ts";
import { modelDevice } from "./model_device.ts";
import { pipelines } from "./pipelines.ts";

/** The plugin for `VK_KHR_pipeline_binary`. */
export const khrPipelineBinary: Plugin<"VK_KHR_pipeline_binary"> = {
  name: "VK_KHR_pipeline_binary",
  requires: [vulkan],
  parts: [capturedData, binaries, pipelines, modelDevice],
};
