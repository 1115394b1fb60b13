import { type Parts, type RuleContext, vk } from "@vklint/core";
import { allOf, failDraw, renderingOf, whatIsBound, withExtension } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { drawPipeline } from "../vulkan/dynamic_state/current.ts";

const PIPELINE_FLAG = "VK_PIPELINE_CREATE_2_ENABLE_LEGACY_DITHERING_BIT_EXT";
const RENDERING_FLAG = "VK_RENDERING_ENABLE_LEGACY_DITHERING_BIT_EXT";

function pipelineDithers(c: RuleContext): boolean {
  return (drawPipeline(c)!.flags & vk[PIPELINE_FLAG]) !== 0n;
}

function instanceDithers(c: RuleContext): boolean {
  return ((renderingOf(c)?.flags ?? 0) & vk[RENDERING_FLAG]) !== 0;
}

export const drawingRules: Parts = drawRules({
  "None-09642": (c) =>
    instanceDithers(c) && !pipelineDithers(c) &&
    failDraw(c, `the render pass instance dithers, but ${whatIsBound(c)} lacks ${PIPELINE_FLAG}`),
  "None-09643": (c) =>
    pipelineDithers(c) && !instanceDithers(c) &&
    failDraw(c, `${whatIsBound(c)} dithers, but the render pass instance lacks ${RENDERING_FLAG}`),
}, allOf(withExtension("VK_EXT_legacy_dithering"), drawPipeline));
