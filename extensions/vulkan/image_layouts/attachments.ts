// The layouts of attachments: render passes move them, and dynamic rendering only relies on them.
import {
  type CallContext,
  chained,
  type Parts,
  unknown,
  vk,
  type VkImage,
  type VkImageSubresourceRange,
  type VkImageView,
  type VkRenderingAttachmentInfo,
  type VkRenderingInfo,
  type VkRenderPassBeginInfo,
} from "@vklint/core";
import { DEPTH_STENCIL_ASPECTS, formatAspects } from "../formats/facts.ts";
import { attachmentViews } from "../render_pass/current.ts";
import { passOf } from "../render_pass/description.ts";
import { viewRange, viewsSlices } from "../resources/facts.ts";
import type { Effects } from "./effects.ts";
import { namesSlices, withAllLayers } from "./images.ts";
import type { Claim } from "./ledger.ts";
import { recordedLayouts } from "./recording.ts";
import { UNKNOWN_LAYOUT } from "./runs.ts";

const STENCIL = vk.VK_IMAGE_ASPECT_STENCIL_BIT;
const ALL_ASPECTS = ~0;

/** The subresources behind an attachment. */
interface Attached {
  readonly image: VkImage;
  /** All that the view has. */
  readonly whole: VkImageSubresourceRange;
  /** The layers of it that are rendered to. */
  readonly rendered: readonly VkImageSubresourceRange[];
  readonly isPartial: boolean;
}

function attach(view: VkImageView, layers: number, viewMask: number, c: CallContext): Attached {
  const { image } = view.info;
  const range = viewRange(view);
  // An attachment has both depth and stencil, whichever its view names.
  const aspectMask = formatAspects(image.info.format) & DEPTH_STENCIL_ASPECTS || range.aspectMask;
  const whole = { ...range, aspectMask };
  if (image.info.imageType === vk.VK_IMAGE_TYPE_3D && !(viewsSlices(view.info) && namesSlices(c, image))) {
    const level = withAllLayers(whole);
    return { image, whole: level, rendered: [level], isPartial: false };
  }
  if (viewMask === 0) {
    const isPartial = layers < whole.layerCount;
    return { image, whole, rendered: [isPartial ? { ...whole, layerCount: layers } : whole], isPartial };
  }
  const rendered = [];
  for (let i = 0; i < Math.min(whole.layerCount, 32); i++) {
    if (viewMask >>> i & 1) rendered.push({ ...whole, baseArrayLayer: whole.baseArrayLayer + i, layerCount: 1 });
  }
  return { image, whole, rendered, isPartial: rendered.length < whole.layerCount };
}

function narrowed(range: VkImageSubresourceRange, aspects: number): VkImageSubresourceRange {
  return range.aspectMask & ~aspects ? { ...range, aspectMask: range.aspectMask & aspects } : range;
}

/** Calls `visit` with the rendered ranges of an attachment, each with the layout for its aspect. */
function eachAspect(
  { rendered }: Attached,
  layout: number,
  stencilLayout: number,
  visit: (range: VkImageSubresourceRange, layout: number) => void,
): void {
  for (const range of rendered) {
    if (layout === stencilLayout) visit(range, layout);
    else {
      visit(narrowed(range, ~STENCIL), layout);
      visit(narrowed(range, STENCIL), stencilLayout);
    }
  }
}

function describePass(vuid: string, at: VkRenderPassBeginInfo, effects: Effects, c: CallContext): void {
  const { renderPass, framebuffer } = at;
  const { attachments, viewMask } = passOf(renderPass);
  const views = attachmentViews({ framebuffer, begin: at })!;
  const attached = attachments.map((_, i) =>
    attach(views[i] ?? unknown("attachments that a framebuffer lacks"), framebuffer.info.layers, viewMask, c)
  );
  attachments.forEach(({ initialLayout, stencilInitialLayout }, i) => {
    const main = { vuid, layout: initialLayout, at, path: "renderPass" };
    eachAspect(attached[i]!, initialLayout, stencilInitialLayout, (range, layout) => {
      if (layout === vk.VK_IMAGE_LAYOUT_UNDEFINED) return;
      effects.expect(attached[i]!.image, range, layout === initialLayout ? main : { ...main, layout });
    });
  });
  // Programs differ on whether the layers of a view that are not rendered to move along.
  for (const { image, whole, isPartial } of attached) if (isPartial) effects.move(image, whole, UNKNOWN_LAYOUT);
  // The render pass has rules of its own for the layouts inside it, so the final ones can take effect at once.
  attachments.forEach(({ finalLayout, stencilFinalLayout }, i) =>
    eachAspect(
      attached[i]!,
      finalLayout,
      stencilFinalLayout,
      (range, layout) => effects.move(attached[i]!.image, range, layout),
    )
  );
}

function beginPass(command: "vkCmdBeginRenderPass" | "vkCmdBeginRenderPass2", rule: string): Parts {
  const vuid = `VUID-${command}-initialLayout-${rule}`;
  return recordedLayouts(
    [command],
    [vuid],
    (args, effects, c) => effects.moving(() => describePass(vuid, args.pRenderPassBegin, effects, c)),
  );
}

/** The layout that a dynamic instance needs of one view. */
function expectOfView(
  effects: Effects,
  c: CallContext,
  info: VkRenderingInfo,
  view: VkImageView | null,
  claim: Claim,
  aspects = ALL_ASPECTS,
): void {
  if (!view) return;
  effects.expecting(claim.vuid, () => {
    const { image, rendered } = attach(view, info.layerCount, info.viewMask, c);
    for (const range of rendered) effects.expect(image, narrowed(range, aspects), claim);
  });
}

const renderingRule = (key: string) => `VUID-vkCmdBeginRendering-${key}`;
const COLOR_RULES = ["pRenderingInfo-09592", "pRenderingInfo-09593"].map(renderingRule);
const DEPTH_RULES = ["pRenderingInfo-09588", "pRenderingInfo-09589"].map(renderingRule);
const STENCIL_RULES = ["pRenderingInfo-09590", "pRenderingInfo-09591"].map(renderingRule);
const READ_ATTACHMENTS = [
  ["VkRenderingFragmentDensityMapAttachmentInfoEXT", renderingRule("imageView-12276")],
  ["VkRenderingFragmentShadingRateAttachmentInfoKHR", renderingRule("imageView-12277")],
] as const;

function describeRendering(info: VkRenderingInfo, effects: Effects, c: CallContext): void {
  const describe = (at: VkRenderingAttachmentInfo | null, [drawn, resolved]: string[], aspects?: number) => {
    if (!at) return;
    // Without a load or a store, only draws can access it, and they need not.
    if (at.loadOp !== vk.VK_ATTACHMENT_LOAD_OP_NONE || at.storeOp !== vk.VK_ATTACHMENT_STORE_OP_NONE) {
      expectOfView(
        effects,
        c,
        info,
        at.imageView,
        { vuid: drawn!, layout: at.imageLayout, at, path: "imageLayout" },
        aspects,
      );
    }
    if (
      !at.resolveMode || !at.imageView && at.resolveMode !== vk.VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID
    ) return;
    const claim = { vuid: resolved!, layout: at.resolveImageLayout, at, path: "resolveImageLayout" };
    expectOfView(effects, c, info, at.resolveImageView, claim, aspects);
  };
  for (const color of info.pColorAttachments) describe(color, COLOR_RULES);
  describe(info.pDepthAttachment, DEPTH_RULES, vk.VK_IMAGE_ASPECT_DEPTH_BIT);
  describe(info.pStencilAttachment, STENCIL_RULES, STENCIL);
  for (const [struct, vuid] of READ_ATTACHMENTS) {
    const at = chained(info, struct);
    if (at) expectOfView(effects, c, info, at.imageView, { vuid, layout: at.imageLayout, at, path: "imageLayout" });
  }
}

export const attachments: Parts = [
  beginPass("vkCmdBeginRenderPass", "00900"),
  beginPass("vkCmdBeginRenderPass2", "03100"),
  recordedLayouts(
    ["vkCmdBeginRendering"],
    [...COLOR_RULES, ...DEPTH_RULES, ...STENCIL_RULES, ...READ_ATTACHMENTS.map(([, vuid]) => vuid)],
    ({ pRenderingInfo }, effects, c) =>
      effects.expecting(COLOR_RULES[0]!, () => describeRendering(pRenderingInfo, effects, c)),
  ),
];
