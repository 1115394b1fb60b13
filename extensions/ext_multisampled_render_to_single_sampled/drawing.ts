import type { Parts, RuleContext } from "@vklint/core";
import { renderingPipeline } from "../vulkan/drawing/attachments.ts";
import { allOf, failDraw, whatIsBound, withExtension } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { current, isDynamicNow, rasterizes } from "../vulkan/dynamic_state/current.ts";
import { currentInstance, currentSubpass } from "../vulkan/render_pass/current.ts";
import { renderToSingleSampled } from "../vulkan/render_pass/rendering_attachments.ts";

const SAMPLES = "RASTERIZATION_SAMPLES_EXT";

function checkRenderedSamples(c: RuleContext): void {
  const instance = currentInstance(c.recording);
  const rendered = instance?.kind === "pass"
    ? currentSubpass(instance).renderToSingleSampled
    : instance?.info && renderToSingleSampled(instance.info);
  const samples = rendered && current(c, SAMPLES);
  if (!samples || samples === rendered) return;
  failDraw(
    c,
    `the render pass instance renders ${rendered} samples, but is drawn to with ${samples} by ${whatIsBound(c)}`,
    SAMPLES,
  );
}

export const drawingRules: Parts = drawRules({
  "pNext-07935": (c) => renderingPipeline(c) && !isDynamicNow(c, SAMPLES) && checkRenderedSamples(c),
  "None-09211": (c) => isDynamicNow(c, SAMPLES) && checkRenderedSamples(c),
}, allOf(withExtension("VK_EXT_multisampled_render_to_single_sampled"), rasterizes));
