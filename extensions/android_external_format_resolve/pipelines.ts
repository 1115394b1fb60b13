import { chained, type Parts, type RuleContext, vk } from "@vklint/core";
import {
  blendAttachments,
  failRendering,
  graphicsRules,
  type PipelineCheck,
  renderingColorCount,
  staticSamples,
} from "../vulkan/pipelines/checks.ts";
import { type GraphicsPipeline, isStatic, subpassOf } from "../vulkan/pipelines/description.ts";
import { FRAGMENT_OUTPUT } from "../vulkan/pipelines/subsets.ts";

const WHY = "with a resolve to an external format";

function singleSampled(own: GraphicsPipeline, c: RuleContext): void {
  if (staticSamples(own) > 1) c.fail("pMultisampleState.rasterizationSamples", `must be 1 ${WHY}`);
}

function unblended(own: GraphicsPipeline, c: RuleContext): void {
  blendAttachments(own, "COLOR_BLEND_ENABLE_EXT").forEach(({ blendEnable }, i) =>
    blendEnable && c.fail(`pColorBlendState.pAttachments[${i}].blendEnable`, `must be off ${WHY}`)
  );
}

function fullRate(side: "width" | "height"): PipelineCheck {
  return (own, c) => {
    const at = chained(own.source, "VkPipelineFragmentShadingRateStateCreateInfoKHR");
    if (!at || !isStatic(own, vk.VK_DYNAMIC_STATE_FRAGMENT_SHADING_RATE_KHR) || at.fragmentSize[side] === 1) return;
    c.fail(`fragmentSize.${side}`, `must be 1 ${WHY}`, { at });
  };
}

export const pipelines: Parts = [
  graphicsRules(
    FRAGMENT_OUTPUT,
    {
      "externalFormatResolve-09301": (own, c) =>
        own.viewMask !== 0 && failRendering(own, c, "viewMask", `must be 0 ${WHY}`),
      "externalFormatResolve-09304": singleSampled,
      "externalFormatResolve-09305": unblended,
      "externalFormatResolve-09306": fullRate("width"),
      "externalFormatResolve-09307": fullRate("height"),
      "externalFormatResolve-09309": (own, c) =>
        renderingColorCount(own) !== 1 &&
        failRendering(own, c, "colorAttachmentCount", `must give one color attachment ${WHY}`),
    },
    ({ renderPass, source }, c) =>
      !renderPass && chained(source, "VkExternalFormatANDROID")?.externalFormat &&
      c.gpu.feature("externalFormatResolve"),
  ),
  graphicsRules(
    FRAGMENT_OUTPUT,
    {
      "externalFormatResolve-09313": singleSampled,
      "externalFormatResolve-09314": unblended,
      "externalFormatResolve-09315": fullRate("width"),
      "externalFormatResolve-09316": fullRate("height"),
    },
    (own, c) =>
      subpassOf(own)?.resolves.some((each) => each?.description.externalFormat) &&
      c.gpu.feature("externalFormatResolve"),
  ),
];
