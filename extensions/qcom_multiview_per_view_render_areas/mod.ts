/**
 * `VK_QCOM_multiview_per_view_render_areas`: a render area for each view.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { renderPassRules } from "./render_pass.ts";

/** The plugin for `VK_QCOM_multiview_per_view_render_areas`. */
export const qcomMultiviewPerViewRenderAreas: Plugin<"VK_QCOM_multiview_per_view_render_areas"> = {
  name: "VK_QCOM_multiview_per_view_render_areas",
  requires: [vulkan],
  parts: [renderPassRules],
};
