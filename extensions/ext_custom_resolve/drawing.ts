import {
  chained,
  type Parts,
  type RuleContext,
  vk,
  type VkCustomResolveCreateInfoEXT,
  type VkRenderingAttachmentInfo,
} from "@vklint/core";
import {
  formatChecks,
  type FormatPair,
  renderingPipeline,
  samplesMatch,
  testNeedsFormat,
} from "../vulkan/drawing/attachments.ts";
import { allOf, failDraw, renderingOf, whatIsBound, withExtension } from "../vulkan/drawing/checks.ts";
import { type DrawCheck, drawRules } from "../vulkan/drawing/commands.ts";
import { drawPipeline } from "../vulkan/dynamic_state/current.ts";
import { graphicsShaders } from "../vulkan/dynamic_state/shaders.ts";
import { linkOf } from "../vulkan/pipelines/checks.ts";
import { sourceOf } from "../vulkan/pipelines/description.ts";
import { FRAGMENT_OUTPUT, FRAGMENT_STAGE } from "../vulkan/pipelines/subsets.ts";
import type { Target, Targets } from "../vulkan/render_pass/current.ts";
import { densityViewOf } from "../vulkan/render_pass/special_attachments.ts";

const UNDEFINED = vk.VK_FORMAT_UNDEFINED;
const STRUCT = "VkCustomResolveCreateInfoEXT";

function hasCustomResolve(c: RuleContext): boolean {
  return (renderingOf(c)!.flags & vk.VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT) !== 0;
}

function isResolving(c: RuleContext): boolean {
  return renderingOf(c)!.customResolve !== null;
}

function stated(c: RuleContext): VkCustomResolveCreateInfoEXT | null {
  return linkOf(sourceOf(renderingPipeline(c)!, FRAGMENT_OUTPUT), STRUCT);
}

function resolveTargets(c: RuleContext): Targets | null {
  const { info } = renderingOf(c)!;
  const target = (attachment: VkRenderingAttachmentInfo | null): Target | null => {
    const view = attachment?.resolveMode ? attachment.resolveImageView : null;
    return view &&
      { view, format: view.info.format, samples: view.info.image.info.samples, layout: attachment!.resolveImageLayout };
  };
  return info &&
    {
      viewMask: info.viewMask,
      colors: info.pColorAttachments.map(target),
      depth: target(info.pDepthAttachment),
      stencil: target(info.pStencilAttachment),
    };
}

function resolveFormats(c: RuleContext): FormatPair | null {
  const own = hasCustomResolve(c) && stated(c);
  const targets = own && resolveTargets(c);
  if (!targets) return null;
  const formatOf = (target: Target | null) => target?.format ?? UNDEFINED;
  return [
    {
      colors: own.pColorAttachmentFormats ?? [],
      depth: own.depthAttachmentFormat,
      stencil: own.stencilAttachmentFormat,
    },
    { colors: targets.colors.map(formatOf), depth: formatOf(targets.depth), stencil: formatOf(targets.stencil) },
  ];
}

function checkPhase(c: RuleContext, what: () => string, info: VkCustomResolveCreateInfoEXT | null): void {
  if (!!info?.customResolve === isResolving(c)) return;
  failDraw(
    c,
    isResolving(c)
      ? `the custom resolve has begun, but ${what()} was not created for it`
      : `${what()} is for a custom resolve, which has not begun`,
  );
}

function shaderPhase(c: RuleContext): void {
  const shader = graphicsShaders(c.recording).byStage.get(FRAGMENT_STAGE);
  const { info } = renderingOf(c)!;
  if (shader && info && densityViewOf(info)) checkPhase(c, () => `the bound ${shader}`, chained(shader.info, STRUCT));
}

const isRendering = allOf(withExtension("VK_EXT_custom_resolve"), renderingOf);
const mustMatch: DrawCheck = (c) => !c.gpu.feature("dynamicRenderingUnusedAttachments");
const pipelinePhase: DrawCheck = (c) => checkPhase(c, () => whatIsBound(c), stated(c));
const beforeResolve: DrawCheck = (c) => hasCustomResolve(c) && !isResolving(c);

export const drawingRules: Parts = [
  drawRules({
    "flags-11521": (c) => {
      const multisample = renderingOf(c)!.flags & vk.VK_RENDERING_FRAGMENT_REGION_BIT_EXT &&
        drawPipeline(c)?.multisample;
      if (!multisample || !multisample.sampleShadingEnable || multisample.minSampleShading === 0) return;
      failDraw(
        c,
        `the render pass instance has fragment regions, but ${
          whatIsBound(c)
        } has a minSampleShading of ${multisample.minSampleShading}`,
      );
    },
    "customResolve-11529": allOf(isResolving, shaderPhase),
    "customResolve-11530": allOf(beforeResolve, shaderPhase),
  }, isRendering),
  drawRules({
    "None-11522": (c) =>
      hasCustomResolve(c) && !stated(c) && mustMatch(c) &&
      failDraw(c, `the render pass instance has a custom resolve, but ${whatIsBound(c)} has no ${STRUCT}`),
    "None-11523": (c) =>
      renderingOf(c)!.info && !hasCustomResolve(c) && stated(c) && mustMatch(c) &&
      failDraw(c, `${whatIsBound(c)} has a ${STRUCT}, but the render pass instance has no custom resolve`),
    "customResolve-11524": allOf(isResolving, pipelinePhase),
    "customResolve-11525": allOf(beforeResolve, pipelinePhase),
    ...formatChecks(resolveFormats, "resolve attachment", {
      count: "None-11861",
      colors: ["None-11863", "None-11862", "dynamicRenderingUnusedAttachments-11864"],
      depth: ["None-11865", "None-11866", "dynamicRenderingUnusedAttachments-11867"],
      stencil: ["None-11868", "None-11869", "dynamicRenderingUnusedAttachments-11870"],
    }),
    "pDepthAttachment-11540": allOf(isResolving, testNeedsFormat("depth", resolveFormats)),
    "pStencilAttachment-11860": allOf(isResolving, testNeedsFormat("stencil", resolveFormats)),
    "colorAttachmentCount-11871": allOf(isResolving, samplesMatch("colors", resolveTargets)),
    "pDepthAttachment-11872": allOf(isResolving, samplesMatch("depth", resolveTargets)),
    "pStencilAttachment-11873": allOf(isResolving, samplesMatch("stencil", resolveTargets)),
  }, allOf(isRendering, (c) => renderingPipeline(c)?.formats)),
];
