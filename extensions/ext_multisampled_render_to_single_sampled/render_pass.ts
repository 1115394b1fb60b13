// Rendering with several samples to attachments that have one, which are resolved as the instance ends.
import {
  chained,
  type Check,
  type Parts,
  type RuleContext,
  ruleGroup,
  rules,
  vk,
  type VkImageView,
  type VkRenderingInfo,
  type VkSubpassDescription2,
} from "@vklint/core";
import { failReference, ofReferences } from "../vulkan/render_pass/checked_pass.ts";
import { modeChecks } from "../vulkan/render_pass/depth_stencil_resolve.ts";
import { type Pass, passOf, type Reference, type Subpass } from "../vulkan/render_pass/description.ts";
import { matchingPass, ofEachView } from "../vulkan/render_pass/framebuffer_slots.ts";
import { ofGivenViews } from "../vulkan/render_pass/imageless.ts";
import { ofDrawnViews } from "../vulkan/render_pass/rendering.ts";
import { renderToSingleSampled } from "../vulkan/render_pass/rendering_attachments.ts";
import { imageNeedsFlag, samplesOf } from "../vulkan/render_pass/views.ts";
import { checkAttachmentSamples } from "../vulkan/resources/format_queries.ts";

const checkImageAllows = imageNeedsFlag(vk.VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT);

function unfitSamples(samples: number, rendered: number): string | false {
  return samples !== 1 && samples !== rendered &&
    `has ${samples} samples, but must have 1 or the ${rendered} that are rendered`;
}

/** The checks of resolve modes, for a depth/stencil attachment that the subpass resolves to itself. */
function ofOwnResolve(check: (attachment: Reference, c: RuleContext, subpass: Subpass) => unknown): Check<object> {
  return ofReferences(
    (subpass) => subpass.renderToSingleSampled && !subpass.depthStencilResolve ? [subpass.depthStencil] : [],
    check,
  );
}

/** The format must allow as many samples as each subpass renders to this attachment with. */
function checkRenderedSamples(
  view: VkImageView,
  path: string,
  c: RuleContext,
  index: number,
  pass?: Pass | null,
): void {
  for (const { renderToSingleSampled, colors, depthStencil } of pass?.subpasses ?? []) {
    if ([...colors, depthStencil].some((use) => use?.attachment === index && use.description.samples === 1)) {
      checkAttachmentSamples(c, path, view.info.format, renderToSingleSampled);
    }
  }
}

const checkRenderingSamples = ofDrawnViews(
  "any",
  (view, path, c, info) => checkAttachmentSamples(c, path, view.info.format, renderToSingleSampled(info)),
);

const sampleCounts: Parts = [
  rules("VkFramebufferCreateInfo", {
    "samples-07009": ofEachView((view, path, c, index, info) =>
      checkRenderedSamples(view, path, c, index, matchingPass(info))
    ),
  }),
  ruleGroup(
    "VkRenderPassBeginInfo",
    ["VUID-VkRenderPassAttachmentBeginInfo-pAttachments-07010"],
    ofGivenViews((view, path, c, index, { renderPass }) =>
      checkRenderedSamples(view, path, c, index, passOf(renderPass))
    ),
  ),
  ruleGroup(
    "VkRenderingInfo",
    ["VUID-VkMultisampledRenderToSingleSampledInfoEXT-pNext-06880"],
    (info, c) => renderToSingleSampled(info) && checkRenderingSamples(info, c),
  ),
];

export const renderPassRules: Parts = [
  sampleCounts,
  rules("VkMultisampledRenderToSingleSampledInfoEXT", {
    "rasterizationSamples-06878": ({ multisampledRenderToSingleSampledEnable, rasterizationSamples }, c) =>
      multisampledRenderToSingleSampledEnable && rasterizationSamples === 1 &&
      c.fail("rasterizationSamples", "must be more than 1 sample"),
  }),
  rules("VkSubpassDescription2", {
    "pNext-06870": ofReferences(({ colors, depthStencil }) => [...colors, depthStencil], (reference, c, subpass) => {
      const problem = unfitSamples(reference.description.samples, subpass.renderToSingleSampled);
      if (problem) failReference(reference, problem, c);
    }),
    "pNext-06871": ofReferences(
      ({ depthStencil }) => [depthStencil],
      (reference, c, { source, depthStencilResolve }) => {
        if (reference.description.samples !== 1) return;
        if (
          !depthStencilResolve && chained(source as VkSubpassDescription2, "VkSubpassDescriptionDepthStencilResolve")
        ) return;
        failReference(
          reference,
          "is resolved to itself, which needs a VkSubpassDescriptionDepthStencilResolve that has modes and no attachment",
          c,
        );
      },
    ),
  }, { when: renderToSingleSampled }),
  rules("VkSubpassDescriptionDepthStencilResolve", {
    "pNext-06873": ofOwnResolve(modeChecks.resolveSomething),
    "pNext-06874": ofOwnResolve(modeChecks.depthIsSupported),
    "pNext-06875": ofOwnResolve(modeChecks.stencilIsSupported),
    "pNext-06876": ofOwnResolve(modeChecks.areIdentical),
    "pNext-06877": ofOwnResolve(modeChecks.areIdenticalOrNone),
  }),
  rules("VkFramebufferCreateInfo", {
    "samples-06881": ofEachView((view, path, c, index, info) => {
      const subpasses = matchingPass(info)?.subpasses.filter((subpass) => subpass.renderToSingleSampled) ?? [];
      const uses = subpasses.flatMap(({ inputs, colors, depthStencil }) => [...inputs, ...colors, depthStencil]);
      if (uses.some((use) => use?.attachment === index && use.description.samples === 1)) {
        checkImageAllows(view, path, c);
      }
    }),
  }),
  rules("VkRenderingInfo", {
    "imageView-06858": ofDrawnViews("any", (view, path, c, info) => {
      const problem = unfitSamples(samplesOf(view), renderToSingleSampled(info));
      if (problem) c.fail(path, problem);
    }),
    "imageView-06859": ofDrawnViews("any", (view, path, c) => samplesOf(view) === 1 && checkImageAllows(view, path, c)),
  }, { when: renderToSingleSampled }),
  rules("VkRenderingAttachmentInfo", {
    "imageView-06863": ({ resolveMode, resolveImageView, imageView }, c) =>
      resolveMode && resolveImageView &&
      c.fail("resolveImageView", `must be null, as the single-sampled ${imageView} is resolved to itself`),
    "None-12256": ({ resolveMode, imageView }, c) =>
      !resolveMode && c.fail("resolveMode", `must say how the samples are resolved to the single-sampled ${imageView}`),
  }, {
    when: ({ imageView }, c) =>
      imageView && renderToSingleSampled(c.enclosing as VkRenderingInfo) && samplesOf(imageView) === 1,
  }),
];
