/**
 * `VK_KHR_portability_subset`: what devices that are layered on other APIs may lack.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { descriptors } from "./descriptors.ts";
import { synchronization } from "./synchronization.ts";
import { resourceRules } from "./resources.ts";
import { pipelines } from "./pipelines.ts";

/** The plugin for `VK_KHR_portability_subset`. */
export const khrPortabilitySubset: Plugin<"VK_KHR_portability_subset"> = {
  name: "VK_KHR_portability_subset",
  requires: [vulkan],
  parts: [descriptors, pipelines, synchronization, resourceRules],
};
