import type { Parts, RuleContext, VkExtent2D, VkRenderingAttachmentInfo } from "@vklint/core";
import { renderingPipeline } from "../vulkan/drawing/attachments.ts";
import { allOf, failDraw, renderingOf, whatIsBound, withExtension } from "../vulkan/drawing/checks.ts";
import { type DrawCheck, drawRules } from "../vulkan/drawing/commands.ts";
import { dynamicSetting } from "../vulkan/dynamic_state/current.ts";
import { sourceOf } from "../vulkan/pipelines/description.ts";
import { FRAGMENT_OUTPUT } from "../vulkan/pipelines/subsets.ts";
import { isDownsampled } from "../vulkan/render_pass/special_attachments.ts";
import { externalFormatOf } from "../vulkan/resources/facts.ts";

function downsampled(c: RuleContext): VkRenderingAttachmentInfo | undefined {
  return renderingOf(c)?.info?.pColorAttachments.find(isDownsampled);
}

function sameExternalFormat(c: RuleContext): void {
  const view = downsampled(c)!.resolveImageView;
  const pipeline = view && renderingPipeline(c);
  const source = pipeline && sourceOf(pipeline, FRAGMENT_OUTPUT);
  if (!source) return;
  const [own, actual] = [externalFormatOf(source), externalFormatOf(view.info.image.info)];
  if (own !== actual) failDraw(c, `${whatIsBound(c)} is for the external format ${own}, but ${view} has ${actual}`);
}

function singlePixel(side: "width" | "height"): DrawCheck {
  return (c) => {
    const size =
      (dynamicSetting(c, "FRAGMENT_SHADING_RATE_KHR")?.args.pFragmentSize as VkExtent2D | undefined)?.[side] ?? 1;
    if (size !== 1) {
      failDraw(
        c,
        `an external format resolve needs a fragment ${side} of 1, but it is ${size}`,
        "FRAGMENT_SHADING_RATE_KHR",
      );
    }
  };
}

export const drawingRules: Parts = drawRules({
  "colorAttachmentCount-09362": sameExternalFormat,
  "None-09364": (c) =>
    dynamicSetting(c, "COLOR_BLEND_ENABLE_EXT")?.summaries[0] &&
    failDraw(c, "an external format resolve cannot be blended", "COLOR_BLEND_ENABLE_EXT"),
  "None-09365": (c) =>
    (dynamicSetting(c, "RASTERIZATION_SAMPLES_EXT")?.value ?? 1) !== 1 &&
    failDraw(c, "an external format resolve needs a single sample", "RASTERIZATION_SAMPLES_EXT"),
  "None-09368": singlePixel("width"),
  "None-09369": singlePixel("height"),
}, allOf(withExtension("VK_ANDROID_external_format_resolve"), downsampled));
