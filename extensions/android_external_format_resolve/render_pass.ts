// Resolving a color attachment to an image of an external format.
import {
  chained,
  type Check,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  type U64,
  vk,
  type VkImageView,
  type VkRenderingInfo,
} from "@vklint/core";
import { PLANE_ASPECTS } from "../vulkan/formats/facts.ts";
import { failReference, ofPass, ofReferences } from "../vulkan/render_pass/checked_pass.ts";
import type { Attachment, Reference, Subpass } from "../vulkan/render_pass/description.ts";
import { viewsAsDescribed } from "../vulkan/render_pass/framebuffers.ts";
import { givenAsDescribed } from "../vulkan/render_pass/imageless.ts";
import { attachmentsAt, ofAttachments, type Place } from "../vulkan/render_pass/rendering.ts";
import { inInstance, mismatch, ofRendering } from "../vulkan/render_pass/secondaries.ts";
import {
  densityViewOf,
  isDownsampled,
  isExternalResolve,
  rateViewOf,
} from "../vulkan/render_pass/special_attachments.ts";
import { samplesOf } from "../vulkan/render_pass/views.ts";
import { externalFormatOf, viewRange } from "../vulkan/resources/facts.ts";

const NULL_COLOR = "nullColorAttachmentWithExternalFormatResolve";
const WHY = "when resolving to an external format";

function ofExternalResolves(check: (resolve: Reference, c: RuleContext, subpass: Subpass) => unknown): Check<object> {
  return ofReferences(
    ({ references }) => references.filter(isExternalResolve),
    (resolve, c, subpass) => c.gpu.feature("externalFormatResolve") && check(resolve, c, subpass),
  );
}

function externalFormatOfView(view: VkImageView): U64 {
  return externalFormatOf(view.info.image.info);
}

function externalDifference(view: VkImageView, { format, externalFormat }: Attachment): string | false {
  return format === vk.VK_FORMAT_UNDEFINED && externalFormatOfView(view) !== externalFormat &&
    `has the external format ${externalFormatOfView(view)}, but is described with ${externalFormat}`;
}

function notDownsampled(
  place: Place,
  problem: string,
  applies: (info: VkRenderingInfo) => unknown = () => true,
): Check<VkRenderingInfo> {
  return ofAttachments(
    place,
    (attachment, c, info) => isDownsampled(attachment) && applies(info) && c.fail("resolveMode", problem),
  );
}

export const renderPassRules: Parts = [
  rules("VkAttachmentDescription2", {
    "format-09334": (info, c) =>
      info.format === vk.VK_FORMAT_UNDEFINED && !externalFormatOf(info) && c.gpu.feature("externalFormatResolve") &&
      c.fail("format", "needs a VkExternalFormatANDROID that names a format in the pNext chain"),
  }),
  rules("VkRenderPassCreateInfo2", {
    "pResolveAttachments-09331": ofPass(({ densityMap, references }, c) =>
      densityMap && references.some(isExternalResolve) &&
      failReference(densityMap, `must be VK_ATTACHMENT_UNUSED ${WHY}`, c)
    ),
  }),
  rules("VkSubpassDescription2", {
    [`${NULL_COLOR}-09336`]: ofExternalResolves((resolve, c, { colors }) =>
      !colors[resolve.slot] && !c.gpu.limit(NULL_COLOR) &&
      failReference(resolve, `needs a color attachment, as the device lacks ${NULL_COLOR}`, c)
    ),
    [`${NULL_COLOR}-09337`]: ofExternalResolves(({ slot }, c, { colors }) =>
      colors[slot] && c.gpu.limit(NULL_COLOR) &&
      failReference(colors[slot], `must be VK_ATTACHMENT_UNUSED ${WHY}, as the device has ${NULL_COLOR}`, c)
    ),
    "externalFormatResolve-09344": ofExternalResolves((_, c, { colors }) =>
      colors.length !== 1 && c.fail("colorAttachmentCount", `must be 1 ${WHY}`)
    ),
    "externalFormatResolve-09345": ofExternalResolves(({ slot }, c, { colors }) =>
      colors[slot] && colors[slot].description.samples !== 1 &&
      failReference(colors[slot], `must have 1 sample ${WHY}`, c)
    ),
    "externalFormatResolve-09346": ofExternalResolves((_, c, { viewMask }) =>
      viewMask && c.fail("viewMask", `must be 0 ${WHY}`)
    ),
    "externalFormatResolve-09347": ofExternalResolves((_, c, { shadingRate }) =>
      shadingRate && failReference(shadingRate, `must be VK_ATTACHMENT_UNUSED ${WHY}`, c)
    ),
    "externalFormatResolve-09348": ofExternalResolves((resolve, c, { inputs, colors }) => {
      for (const input of inputs) {
        if (!input || ![resolve, ...colors].some((drawn) => drawn?.attachment === input.attachment)) continue;
        if (input.aspectMask & PLANE_ASPECTS) {
          c.fail("aspectMask", `must not name a plane ${WHY}`, { at: input.source });
        }
      }
    }),
  }),
  rules("VkFramebufferCreateInfo", { "pAttachments-09350": viewsAsDescribed(externalDifference) }),
  rules("VkRenderPassBeginInfo", { "framebuffer-09354": givenAsDescribed(externalDifference) }),
  rules("VkRenderingAttachmentInfo", {
    "externalFormatResolve-09323": needsFeature("resolveMode", "externalFormatResolve"),
    "resolveMode-09324": ({ resolveImageView }, c) =>
      !resolveImageView && c.fail("resolveImageView", `must be a view ${WHY}`),
    [`${NULL_COLOR}-09325`]: ({ resolveImageView: view }, c) =>
      view && samplesOf(view) !== 1 && c.gpu.limit(NULL_COLOR) &&
      c.fail("resolveImageView", `must have 1 sample ${WHY}`),
    "resolveMode-09326": ({ resolveImageView: view }, c) =>
      view && !externalFormatOfView(view) &&
      c.fail("resolveImageView", `is a view of ${view.info.image}, which has no external format`),
    "resolveMode-09327": ({ resolveImageView: view }, c) =>
      view && viewRange(view).layerCount !== 1 && c.fail("resolveImageView", `must have 1 layer ${WHY}`),
    "resolveMode-09328": ({ imageView }, c) =>
      imageView && c.gpu.limit(NULL_COLOR) &&
      c.fail("imageView", `must be null ${WHY}, as the device has ${NULL_COLOR}`),
    "resolveMode-09329": ({ imageView }, c) =>
      !imageView && !c.gpu.limit(NULL_COLOR) &&
      c.fail("imageView", `must be a view, as the device lacks ${NULL_COLOR}`),
  }, { when: isDownsampled }),
  rules("VkRenderingInfo", {
    "pDepthAttachment-09318": notDownsampled("depth", "is only for color attachments"),
    "pStencilAttachment-09319": notDownsampled("stencil", "is only for color attachments"),
    "colorAttachmentCount-09320": notDownsampled(
      "color",
      "is only for an instance with 1 color attachment",
      (info) => info.colorAttachmentCount !== 1,
    ),
    "resolveMode-09321": notDownsampled("color", "cannot be used with a fragment density map", densityViewOf),
    "resolveMode-09322": notDownsampled("color", "cannot be used with a shading rate attachment", rateViewOf),
  }, { when: (info) => attachmentsAt(info, "any").some(isDownsampled) }),
  rules("vkCmdExecuteCommands", {
    "pNext-09299": ofRendering(({ inheritance }, { info }) => {
      const view = info?.pColorAttachments.find(isDownsampled)?.resolveImageView;
      return view && mismatch("the external format", externalFormatOf(inheritance!), externalFormatOfView(view));
    }),
    "pNext-09300": ofRendering(({ inheritance, inherited }, { info }) =>
      info?.pColorAttachments.some(isDownsampled) && !chained(inheritance!, "VkAttachmentSampleCountInfoAMD") &&
      inherited!.rasterizationSamples !== 1 &&
      `was begun for ${inherited!.rasterizationSamples} samples, but must have 1 ${WHY}`
    ),
  }, { when: inInstance("rendering") }),
];
