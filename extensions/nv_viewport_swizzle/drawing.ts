import type { Parts } from "@vklint/core";
import { allOf, setForEachViewport, staticForEachViewport, withExtension } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { drawPipeline, usesShaderObjects } from "../vulkan/dynamic_state/current.ts";
import { linkOf } from "../vulkan/pipelines/checks.ts";

const STATE = "VIEWPORT_SWIZZLE_NV";
const setForEach = setForEachViewport(STATE);
const staticForEach = staticForEachViewport(
  STATE,
  ({ viewport }) => linkOf(viewport, "VkPipelineViewportSwizzleStateCreateInfoNV")?.viewportCount,
);

export const drawingRules: Parts = drawRules({
  // The specification has this rule twice.
  "VkPipelineVieportCreateInfo-04141": staticForEach,
  "viewportCount-07492": staticForEach,
  "viewportCount-07493": allOf(drawPipeline, setForEach),
  "viewportCount-09421": allOf(usesShaderObjects, setForEach),
}, withExtension("VK_NV_viewport_swizzle"));
