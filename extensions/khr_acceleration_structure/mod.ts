/**
 * `VK_KHR_acceleration_structure`: creating, building, copying and querying acceleration structures.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { addresses } from "./addresses.ts";
import { builds } from "./builds.ts";
import { copies } from "./copies.ts";
import { creation } from "./creation.ts";
import { descriptors } from "./descriptors.ts";
import { geometry } from "./geometry.ts";
import { sizes } from "./sizes.ts";
import { updates } from "./updates.ts";

/** The plugin for `VK_KHR_acceleration_structure`. */
export const khrAccelerationStructure: Plugin<"VK_KHR_acceleration_structure"> = {
  name: "VK_KHR_acceleration_structure",
  requires: [vulkan],
  parts: [descriptors, addresses, creation, geometry, builds, updates, sizes, copies],
};
