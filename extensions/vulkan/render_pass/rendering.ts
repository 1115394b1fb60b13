// Beginning a dynamic render pass instance: the attachments by their place, and taken together.
import {
  atMost,
  type Check,
  commandNeeds,
  hasAny,
  memoized,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkImageView,
  type VkRect2D,
  type VkRenderingAttachmentInfo,
  type VkRenderingInfo,
} from "@vklint/core";
import { isSecondary } from "../command_buffers/facts.ts";
import { formatName, hasDepth, hasStencil } from "../formats/facts.ts";
import { checkUsage, hasUsage, imageUsage, viewExtent, viewRange, viewUsage } from "../resources/facts.ts";
import { areaEnd, type Areas, type Axis, commonArea, deviceAreas, X, Y } from "./areas.ts";
import { checkViewCount, counted, needsMixedContents } from "./checks.ts";
import { checkModeIsSupported, resolveModeName } from "./depth_stencil_resolve.ts";
import * as layouts from "./layouts.ts";
import { drawnLayoutNotIn, isResolved, resolveLayoutNotIn } from "./rendering_attachments.ts";
import { hasMixedSamples } from "./subpasses.ts";
import { checkIdentitySwizzle, samplesOf, tooFewForViews, tooFewLayers, type ViewCheck } from "./views.ts";

type Info = VkRenderingInfo;
export type Place = "color" | "depth" | "stencil" | "any";

const NONE: readonly VkRenderingAttachmentInfo[] = [];

/** The attachments in one place, or in all. */
export function attachmentsAt(info: Info, place: Place): readonly VkRenderingAttachmentInfo[] {
  const { pColorAttachments: colors, pDepthAttachment: depth, pStencilAttachment: stencil } = info;
  if (place === "color") return colors;
  if (place === "depth") return depth ? [depth] : NONE;
  if (place === "stencil") return stencil ? [stencil] : NONE;
  if (!depth && !stencil) return colors;
  const all = colors.slice();
  if (depth) all.push(depth);
  if (stencil) all.push(stencil);
  return all;
}

/** Applies a check to each attachment in a place, with paths that start at the attachment. */
export function ofAttachments(
  place: Place,
  check: (attachment: VkRenderingAttachmentInfo, c: RuleContext, info: Info) => unknown,
): Check<Info> {
  return (info, c) => {
    for (const attachment of attachmentsAt(info, place)) c.within(attachment, () => check(attachment, c, info));
  };
}

export type InstanceViewCheck = (view: VkImageView, path: string, c: RuleContext, info: Info) => unknown;

export function ofDrawnViews(place: Place, check: InstanceViewCheck): Check<Info> {
  return ofAttachments(place, ({ imageView }, c, info) => imageView && check(imageView, "imageView", c, info));
}

/** The view that an attachment is resolved to, if it is. */
export function resolveViewOf(attachment: VkRenderingAttachmentInfo): VkImageView | null {
  const isUsed = isResolved(attachment) ||
    attachment.resolveMode === vk.VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID;
  return isUsed ? attachment.resolveImageView : null;
}

function ofResolveViews(place: Place, check: InstanceViewCheck): Check<Info> {
  return ofAttachments(place, (attachment, c, info) => {
    const view = resolveViewOf(attachment);
    if (view) check(view, "resolveImageView", c, info);
  });
}

export function ofAllViews(place: Place, check: InstanceViewCheck): Check<Info> {
  const drawn = ofDrawnViews(place, check);
  const resolved = ofResolveViews(place, check);
  return (info, c) => {
    drawn(info, c);
    resolved(info, c);
  };
}

const extentOf = memoized(viewExtent);

/** The view must cover the areas, with each of its texels standing for this many pixels. */
export function checkViewCovers(
  view: VkImageView,
  path: string,
  c: RuleContext,
  areas: readonly VkRect2D[],
  axis: Axis,
  texelSize = 1,
): void {
  for (const area of areas) {
    const size = extentOf(view)[axis.size];
    const needed = Math.ceil(areaEnd(area, axis) / texelSize);
    if (size >= needed) continue;
    const scale = texelSize === 1 ? "" : `, which needs ${needed} at ${texelSize} pixels to a texel`;
    return c.fail(path, `has a ${axis.size} of ${size}, but the render area reaches ${areaEnd(area, axis)}${scale}`);
  }
}

function covers(areas: Areas, axis: Axis): Check<Info> {
  return ofDrawnViews("any", (view, path, c, info) => checkViewCovers(view, path, c, areas(info), axis));
}

const colorUsage: ViewCheck = (view, path, c) => checkUsage(c, path, view, vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);

/** The aspects of the view are ignored, so its usage is that of the aspect that the place uses. */
function depthStencilUsage(aspect: number): ViewCheck {
  const usage = vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
  return (view, path, c) => {
    if (hasUsage(view, usage)) return;
    const { image } = view.info;
    const isNarrowed = viewUsage(view) !== imageUsage(image, view.info.subresourceRange.aspectMask);
    if (isNarrowed || !hasUsage(image, usage, aspect)) checkUsage(c, path, view, usage);
  };
}

const depthUsage = depthStencilUsage(vk.VK_IMAGE_ASPECT_DEPTH_BIT);
const stencilUsage = depthStencilUsage(vk.VK_IMAGE_ASPECT_STENCIL_BIT);

function formatHas(test: (format: number) => boolean, aspect: string): ViewCheck {
  return ({ info: { format } }, path, c) =>
    !test(format) && c.fail(path, `is of ${formatName(format)}, which has no ${aspect}`);
}

export const coversLayers: InstanceViewCheck = (view, path, c, { viewMask, layerCount }) => {
  const problem = viewMask === 0 && layerCount > 1 && tooFewLayers(viewRange(view).layerCount, layerCount);
  if (problem) c.fail(path, problem);
};

export const coversViews: InstanceViewCheck = (view, path, c, { viewMask }) => {
  const problem = viewMask > 1 && tooFewForViews(viewRange(view).layerCount, viewMask);
  if (problem) c.fail(path, problem);
};

/** For a view that is read while rendering, as a shading rate or density map is. */
export const checkIsNoAttachment: InstanceViewCheck = (view, path, c, info) =>
  attachmentsAt(info, "any").some(({ imageView, resolveImageView }) =>
    view === imageView || view === resolveImageView
  ) &&
  c.fail(path, "is also a color, depth, stencil or resolve attachment of the instance");

function sameSamples(place: Place, mayDiffer: (c: RuleContext) => boolean): Check<Info> {
  return ofDrawnViews(place, (view, path, c, info) => {
    const first = attachmentsAt(info, place).find(({ imageView }) => imageView)!.imageView!;
    if (
      view === first || samplesOf(view) === samplesOf(first) || c.gpu.feature("multisampledRenderToSingleSampled") ||
      mayDiffer(c)
    ) return;
    c.fail(path, `has ${counted(samplesOf(view), "sample")}, but ${first} has ${samplesOf(first)}`);
  });
}

function supportedMode(aspect: "Depth" | "Stencil"): Check<VkRenderingAttachmentInfo> {
  const others = vk.VK_RESOLVE_MODE_CUSTOM_BIT_EXT | vk.VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID;
  return ({ imageView, resolveMode }, c) =>
    imageView && !(resolveMode & others) && checkModeIsSupported(aspect, resolveMode, "resolveMode", c);
}

function ofDepthAndStencil(
  check: (depth: VkRenderingAttachmentInfo, stencil: VkRenderingAttachmentInfo, c: RuleContext) => unknown,
): Check<Info> {
  return ({ pDepthAttachment: depth, pStencilAttachment: stencil }, c) =>
    depth?.imageView && stencil?.imageView && check(depth, stencil, c);
}

function failModes({ resolveMode }: VkRenderingAttachmentInfo, limit: string, c: RuleContext): void {
  c.fail(
    "pStencilAttachment.resolveMode",
    `differs from that of the depth attachment (${resolveModeName(resolveMode)}), but the device lacks ${limit}`,
  );
}

export const rendering: Parts = [
  rules("vkCmdBeginRendering", {
    "dynamicRendering-06446": commandNeeds("dynamicRendering"),
    "commandBuffer-06068": ({ pRenderingInfo: { flags } }, c) =>
      flags & vk.VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT && isSecondary(c.recording.commandBuffer) &&
      !c.gpu.feature("nestedCommandBuffer") &&
      c.fail("pRenderingInfo.flags", "needs the nestedCommandBuffer feature in a secondary command buffer"),
    "commandBuffer-10914": (_, c) =>
      c.recording.flags & vk.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT &&
      isSecondary(c.recording.commandBuffer) &&
      c.fail("commandBuffer", "was begun to continue a render pass instance, so it cannot begin one", {
        related: [[c.recording.begun, "begun here"]],
      }),
  }),
  rules("VkRenderingInfo", {
    "viewMask-06069": ({ viewMask, layerCount }, c) =>
      viewMask === 0 && layerCount === 0 && c.fail("layerCount", "must be greater than 0 when there is no view mask"),
    "layerCount-07817": atMost("layerCount", "maxFramebufferLayers"),
    "colorAttachmentCount-06106": atMost("colorAttachmentCount", "maxColorAttachments"),
    "multiview-06127": needsFeature("viewMask", "multiview"),
    "viewMask-06128": ({ viewMask }, c) => checkViewCount(viewMask, "viewMask", c),
    "flags-10012": needsMixedContents("flags", hasAny(vk.VK_RENDERING_CONTENTS_INLINE_BIT_KHR)),
    "multisampledRenderToSingleSampled-06857": sameSamples("any", hasMixedSamples),
    // Without mixed samples the rule above covers this one.
    "imageView-09429": sameSamples("color", (c) => !hasMixedSamples(c)),
    "pNext-06079": covers(commonArea, X),
    "pNext-06080": covers(commonArea, Y),

    "colorAttachmentCount-06087": ofDrawnViews("color", colorUsage),
    "colorAttachmentCount-09479": ofDrawnViews("color", checkIdentitySwizzle),
    "colorAttachmentCount-06090": ofAttachments("color", drawnLayoutNotIn(layouts.DEPTH_STENCIL)),
    "colorAttachmentCount-06096": ofAttachments("color", drawnLayoutNotIn(layouts.MIXED)),
    "colorAttachmentCount-06100": ofAttachments("color", drawnLayoutNotIn(layouts.SEPARATE)),
  }),
  rules("VkRenderingInfo", {
    "pDepthAttachment-06547": ofDrawnViews("depth", formatHas(hasDepth, "depth")),
    "pDepthAttachment-06088": ofDrawnViews("depth", depthUsage),
    "pDepthAttachment-09481": ofDrawnViews("depth", checkIdentitySwizzle),
    "pDepthAttachment-06092": ofAttachments("depth", drawnLayoutNotIn(layouts.COLOR)),
    "pDepthAttachment-07732": ofAttachments("depth", drawnLayoutNotIn(layouts.STENCIL_ONLY)),
  }, { when: ({ pDepthAttachment }) => pDepthAttachment }),
  rules("VkRenderingInfo", {
    "pStencilAttachment-06548": ofDrawnViews("stencil", formatHas(hasStencil, "stencil")),
    "pStencilAttachment-06089": ofDrawnViews("stencil", stencilUsage),
    "pStencilAttachment-09483": ofDrawnViews("stencil", checkIdentitySwizzle),
    "pStencilAttachment-06094": ofAttachments("stencil", drawnLayoutNotIn(layouts.COLOR)),
    "pStencilAttachment-07734": ofAttachments("stencil", drawnLayoutNotIn(layouts.DEPTH_ONLY)),

    "pDepthAttachment-06085": ofDepthAndStencil((depth, stencil, c) =>
      depth.imageView !== stencil.imageView &&
      c.fail("pStencilAttachment.imageView", `is not the view of the depth attachment, ${depth.imageView}`)
    ),
    "pDepthAttachment-06086": ({ pDepthAttachment: depth, pStencilAttachment: stencil }, c) =>
      depth?.resolveMode && stencil!.resolveMode && depth.resolveImageView !== stencil!.resolveImageView &&
      c.fail(
        "pStencilAttachment.resolveImageView",
        `is not the resolve view of the depth attachment, ${depth.resolveImageView}`,
      ),
    "pDepthAttachment-06104": ofDepthAndStencil((depth, stencil, c) =>
      depth.resolveMode !== stencil.resolveMode && !c.gpu.limit("independentResolveNone") &&
      failModes(depth, "independentResolveNone", c)
    ),
    "pDepthAttachment-06105": ofDepthAndStencil((depth, stencil, c) =>
      depth.resolveMode !== stencil.resolveMode && depth.resolveMode && stencil.resolveMode &&
      !c.gpu.limit("independentResolve") &&
      failModes(depth, "independentResolve", c)
    ),
  }, { when: ({ pStencilAttachment }) => pStencilAttachment }),
  rules("VkRenderingInfo", {
    "colorAttachmentCount-09476": ofResolveViews("color", colorUsage),
    "colorAttachmentCount-09480": ofResolveViews("color", checkIdentitySwizzle),
    "colorAttachmentCount-06091": ofAttachments("color", resolveLayoutNotIn(layouts.DEPTH_STENCIL)),
    "colorAttachmentCount-06097": ofAttachments("color", resolveLayoutNotIn(layouts.MIXED)),
    "colorAttachmentCount-06101": ofAttachments("color", resolveLayoutNotIn(layouts.SEPARATE)),
    "pDepthAttachment-09477": ofResolveViews("depth", depthUsage),
    "pDepthAttachment-09482": ofResolveViews("depth", checkIdentitySwizzle),
    "pDepthAttachment-06093": ofAttachments("depth", resolveLayoutNotIn(layouts.COLOR)),
    "pDepthAttachment-06098": ofAttachments("depth", resolveLayoutNotIn(layouts.DEPTH_READ_STENCIL_WRITE)),
    "pDepthAttachment-07733": ofAttachments("depth", resolveLayoutNotIn(layouts.STENCIL_ONLY)),
    "pDepthAttachment-06102": ofAttachments("depth", supportedMode("Depth")),
    "pStencilAttachment-09478": ofResolveViews("stencil", stencilUsage),
    "pStencilAttachment-09484": ofResolveViews("stencil", checkIdentitySwizzle),
    "pStencilAttachment-06095": ofAttachments("stencil", resolveLayoutNotIn(layouts.COLOR)),
    "pStencilAttachment-06099": ofAttachments("stencil", resolveLayoutNotIn(layouts.DEPTH_WRITE_STENCIL_READ)),
    "pStencilAttachment-07735": ofAttachments("stencil", resolveLayoutNotIn(layouts.DEPTH_ONLY)),
    "pStencilAttachment-06103": ofAttachments("stencil", supportedMode("Stencil")),
  }, { when: (info) => attachmentsAt(info, "any").some(({ resolveMode }) => resolveMode) }),
  rules("VkRenderingInfo", {
    "viewMask-10859": ofAllViews("color", coversLayers),
    "viewMask-12403": ofAllViews("color", coversViews),
    "viewMask-10860": ofAllViews("depth", coversLayers),
    "viewMask-12404": ofAllViews("depth", coversViews),
    "viewMask-10861": ofAllViews("stencil", coversLayers),
    "viewMask-12405": ofAllViews("stencil", coversViews),
  }, { when: ({ layerCount, viewMask }) => layerCount > 1 || viewMask > 1 }),
  rules("VkRenderingInfo", {
    "pNext-06083": covers(deviceAreas, X),
    "pNext-06084": covers(deviceAreas, Y),
  }, { when: (info) => deviceAreas(info).length }),
];
