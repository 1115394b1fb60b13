/**
 * `VK_QCOM_tile_memory_heap`: memory that is on the chip.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { bindingRules } from "./binding.ts";
import { renderPassRules } from "./render_pass.ts";
import { resourceRules } from "./resources.ts";

/** The plugin for `VK_QCOM_tile_memory_heap`. */
export const qcomTileMemoryHeap: Plugin<"VK_QCOM_tile_memory_heap"> = {
  name: "VK_QCOM_tile_memory_heap",
  requires: [vulkan],
  parts: [
    bindingRules,
    resourceRules,
    renderPassRules,
  ],
};
