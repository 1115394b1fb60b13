// Shading rate attachments, in render pass objects and in dynamic rendering.
import {
  chained,
  type Check,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkExtent2D,
  type VkFragmentShadingRateAttachmentInfoKHR,
  type VkImageView,
  type VkRenderingFragmentShadingRateAttachmentInfoKHR,
  type VkRenderingInfo,
} from "@vklint/core";
import { isPowerOfTwo } from "../vulkan/pipelines/checks.ts";
import { type Areas, type Axis, commonArea, deviceAreas, X, Y } from "../vulkan/render_pass/areas.ts";
import { checkReferenceFormat, failReference, ofPass } from "../vulkan/render_pass/checked_pass.ts";
import { twinned } from "../vulkan/render_pass/checks.ts";
import {
  type Pass,
  type PassInfo,
  passOf,
  type Reference,
  type Role,
  UNUSED,
} from "../vulkan/render_pass/description.ts";
import {
  checkCovers,
  coversSlotLayers,
  coversSlotViews,
  ofImageInfos,
  ofViews,
  type SlotCheck,
  slotNeedsUsage,
} from "../vulkan/render_pass/framebuffer_slots.ts";
import { checkIsNoAttachment, checkViewCovers, coversLayers, coversViews } from "../vulkan/render_pass/rendering.ts";
import { drawnLayoutNotIn, resolveLayoutNotIn } from "../vulkan/render_pass/rendering_attachments.ts";
import { densityViewOf, rateViewOf } from "../vulkan/render_pass/special_attachments.ts";
import { checkIdentitySwizzle } from "../vulkan/render_pass/views.ts";
import { needsUsage, viewRange } from "../vulkan/resources/facts.ts";

const RATE: readonly Role[] = ["shading rate"];
const USAGE = vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;
const OPTIMAL = vk.VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR;
const TEXEL_SIZE = "shadingRateAttachmentTexelSize";

type Side = keyof VkExtent2D;
type HasTexelSize = Readonly<Record<typeof TEXEL_SIZE, VkExtent2D>>;

function powerOfTwo(side: Side): Check<HasTexelSize> {
  return (info, c) =>
    !isPowerOfTwo(info[TEXEL_SIZE][side]) && c.fail(`${TEXEL_SIZE}.${side}`, "must be a power of two");
}

function texelBound(bound: "min" | "max", side: Side): Check<HasTexelSize> {
  return (info, c) => {
    const name = `${bound}FragmentShadingRateAttachmentTexelSize` as const;
    const limit = c.gpu.limit(name)[side];
    if (bound === "min" ? info[TEXEL_SIZE][side] >= limit : info[TEXEL_SIZE][side] <= limit) return;
    c.fail(`${TEXEL_SIZE}.${side}`, `is ${bound === "min" ? "below" : "above"} ${name}.${side} (${limit})`);
  };
}

function texelRatio(long: Side, short: Side): Check<HasTexelSize> {
  return ({ [TEXEL_SIZE]: size }, c) => {
    const name = "maxFragmentShadingRateAttachmentTexelSizeAspectRatio";
    if (size[short] === 0 || size[long] <= size[short] || size[long] <= size[short] * c.gpu.limit(name)) return;
    c.fail(`${TEXEL_SIZE}.${long}`, `is more than ${name} (${c.gpu.limit(name)}) times the ${short} (${size[short]})`);
  };
}

function checkLayout(layout: number, path: string, c: RuleContext): void {
  if (layout !== OPTIMAL && layout !== vk.VK_IMAGE_LAYOUT_GENERAL) {
    c.fail(path, "is not a layout for shading rate attachments");
  }
}

function ofRateReferences(check: (reference: Reference, c: RuleContext, pass: Pass) => unknown): Check<PassInfo> {
  return ofPass((pass, c) => pass.subpasses.forEach(({ shadingRate }) => shadingRate && check(shadingRate, c, pass)));
}

/** With robust access, a first mip level may be smaller than what it covers. */
function mayBeSmall(view: VkImageView | null, c: RuleContext): boolean {
  return c.gpu.feature("maintenance7") && !view?.info.subresourceRange.baseMipLevel &&
    !!c.gpu.limit("robustFragmentShadingRateAttachmentAccess");
}

function coversFramebuffer(side: Side): SlotCheck {
  return (slot, c) => {
    const users = slot.pass.subpasses.filter(({ shadingRate }) => shadingRate?.attachment === slot.index);
    const largest = Math.max(...users.map(({ shadingRateTexelSize }) => shadingRateTexelSize![side]));
    if (!mayBeSmall(slot.view, c)) checkCovers(slot, side, largest);
  };
}

const oneOrAllViews: SlotCheck = (slot) => slot.layerCount !== 1 && coversSlotViews(slot);
const oneOrAllLayers: SlotCheck = (slot) => slot.layerCount !== 1 && !slot.pass.viewMask && coversSlotLayers(slot);

function ofRateView(
  check: (view: VkImageView, path: string, c: RuleContext, info: VkRenderingInfo, texelSize: VkExtent2D) => unknown,
): Check<VkRenderingInfo> {
  return (info, c) => {
    const link = chained(info, "VkRenderingFragmentShadingRateAttachmentInfoKHR")!;
    c.within(link, () => check(link.imageView!, "imageView", c, info, link[TEXEL_SIZE]));
  };
}

function covers(areas: Areas, axis: Axis): Check<VkRenderingInfo> {
  return ofRateView((view, path, c, info, texelSize) =>
    texelSize[axis.size] > 0 && !mayBeSmall(view, c) &&
    checkViewCovers(view, path, c, areas(info), axis, texelSize[axis.size])
  );
}

export const renderPassRules: Parts = [
  rules("VkFragmentShadingRateAttachmentInfoKHR", {
    "pFragmentShadingRateAttachment-04524": (info, c) =>
      checkLayout(info.pFragmentShadingRateAttachment!.layout, "pFragmentShadingRateAttachment.layout", c),
  }, { when: isInUse }),
  rules("VkRenderingFragmentShadingRateAttachmentInfoKHR", {
    "imageView-06147": ({ imageLayout }, c) => checkLayout(imageLayout, "imageLayout", c),
    "imageView-06148": needsUsage("imageView", USAGE),
  }, { when: isInUse }),
  rules(
    ["VkFragmentShadingRateAttachmentInfoKHR", "VkRenderingFragmentShadingRateAttachmentInfoKHR"],
    twinned({
      "pFragmentShadingRateAttachment-04525 imageView-06149": powerOfTwo("width"),
      "pFragmentShadingRateAttachment-04526 imageView-06150": texelBound("max", "width"),
      "pFragmentShadingRateAttachment-04527 imageView-06151": texelBound("min", "width"),
      "pFragmentShadingRateAttachment-04528 imageView-06152": powerOfTwo("height"),
      "pFragmentShadingRateAttachment-04529 imageView-06153": texelBound("max", "height"),
      "pFragmentShadingRateAttachment-04530 imageView-06154": texelBound("min", "height"),
      "pFragmentShadingRateAttachment-04531 imageView-06155": texelRatio("width", "height"),
      "pFragmentShadingRateAttachment-04532 imageView-06156": texelRatio("height", "width"),
    }),
    { when: isInUse },
  ),
  rules("VkRenderPassCreateInfo2", {
    "pAttachments-04585": ofRateReferences((rate, c, { references }) => {
      const other = references.find(({ attachment, role }) => attachment === rate.attachment && role !== rate.role);
      if (other) {
        failReference(rate, `is also used as ${other.role} attachment, which a shading rate attachment cannot be`, c);
      }
    }),
    "pAttachments-09387": ofRateReferences((rate, c) =>
      rate.description.loadOp === vk.VK_ATTACHMENT_LOAD_OP_CLEAR &&
      failReference(rate, "is cleared by its loadOp, but a shading rate attachment is only read", c)
    ),
    "pAttachments-04586": ofRateReferences((rate, c) =>
      checkReferenceFormat(rate, [vk.VK_FORMAT_FEATURE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR], c)
    ),
  }),
  rules("VkFramebufferCreateInfo", {
    "flags-04548": ofViews(RATE, slotNeedsUsage(USAGE)),
    "flags-04549": ofImageInfos(RATE, slotNeedsUsage(USAGE)),
    "flags-04537": ofViews(RATE, oneOrAllViews),
    "flags-04587": ofImageInfos(RATE, oneOrAllViews),
    "flags-04538": ofViews(RATE, oneOrAllLayers),
    "flags-04545": ofImageInfos(RATE, oneOrAllLayers),
    "flags-04539": ofViews(RATE, coversFramebuffer("width")),
    "flags-04543": ofImageInfos(RATE, coversFramebuffer("width")),
    "flags-04540": ofViews(RATE, coversFramebuffer("height")),
    "flags-04544": ofImageInfos(RATE, coversFramebuffer("height")),
  }, { when: ({ renderPass }) => passOf(renderPass).subpasses.some(({ shadingRate }) => shadingRate) }),
  rules("VkRenderingAttachmentInfo", {
    "imageView-06143": drawnLayoutNotIn([OPTIMAL]),
    "imageView-06144": resolveLayoutNotIn([OPTIMAL]),
  }),
  rules("VkRenderingInfo", {
    "pNext-06119": covers(commonArea, X),
    "pNext-06121": covers(commonArea, Y),
    "pNext-06120": covers(deviceAreas, X),
    "pNext-06122": covers(deviceAreas, Y),
    "imageView-06123": ofRateView((view, path, c, info) =>
      viewRange(view).layerCount !== 1 && coversLayers(view, path, c, info)
    ),
    "imageView-06124": ofRateView((view, path, c, info) =>
      viewRange(view).layerCount !== 1 && coversViews(view, path, c, info)
    ),
    "imageView-06125": ofRateView(checkIsNoAttachment),
    "imageView-06126": ofRateView((view, path, c, info) =>
      view === densityViewOf(info) &&
      c.fail(path, "is also the fragment density map")
    ),
    "imageView-09485": ofRateView(checkIdentitySwizzle),
  }, { when: rateViewOf }),
];

function isInUse(
  info: VkFragmentShadingRateAttachmentInfoKHR | VkRenderingFragmentShadingRateAttachmentInfoKHR,
): boolean {
  return "imageView" in info
    ? info.imageView !== null
    : (info.pFragmentShadingRateAttachment?.attachment ?? UNUSED) !== UNUSED;
}
