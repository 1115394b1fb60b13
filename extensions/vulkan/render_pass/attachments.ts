// Attachment descriptions and references, each on its own.
import {
  chained,
  type Check,
  type FeatureName,
  needsFeature,
  type Parts,
  rules,
  vk,
  type VkAttachmentDescription,
  type VkAttachmentDescription2,
} from "@vklint/core";
import { formatName, hasDepth, hasStencil, isColor, isDepthAndStencil, isDepthOrStencil } from "../formats/facts.ts";
import { isIn, layoutNotIn, twinned } from "./checks.ts";
import { UNUSED } from "./description.ts";
import * as layouts from "./layouts.ts";

type LayoutMember = "initialLayout" | "finalLayout";
type FormatKind = readonly [test: (format: number) => boolean, text: string];

const COLOR: FormatKind = [isColor, "a color format"];
const DEPTH_OR_STENCIL: FormatKind = [isDepthOrStencil, "a depth/stencil format"];
const COMBINED: FormatKind = [isDepthAndStencil, "a format with depth and stencil"];
const DEPTH_ONLY: FormatKind = [(format) => hasDepth(format) && !hasStencil(format), "a format without stencil"];
const STENCIL_ONLY: FormatKind = [(format) => !hasDepth(format) && hasStencil(format), "a format without depth"];

const LOAD = vk.VK_ATTACHMENT_LOAD_OP_LOAD;
const NEVER_ENTERED = "is a layout that no image can be moved into";
const NOT_FOR_STENCIL = "is not a layout for the stencil aspect alone";
const OTHER_ASPECTS = [layouts.COLOR, layouts.DEPTH_ONLY, layouts.DEPTH_STENCIL, layouts.MIXED];

function unfit(
  member: LayoutMember,
  [test, text]: FormatKind,
  unfitting: layouts.Layouts,
): Check<VkAttachmentDescription> {
  return (attachment, c) =>
    unfitting.includes(attachment[member]) && test(attachment.format) &&
    c.fail(member, `does not suit ${formatName(attachment.format)}, ${text}`);
}

/** The layout in this member needs a feature. */
export function layoutNeeds<Member extends string>(
  member: Member,
  feature: FeatureName,
  needing: layouts.Layouts,
): Check<Record<Member, number>> {
  return needsFeature(member, feature, (layout) => needing.includes(layout));
}

function loadsUndefined(operation: string): string {
  return `discards the contents that ${operation} (VK_ATTACHMENT_LOAD_OP_LOAD) is to keep`;
}

function stencilLayouts(attachment: VkAttachmentDescription | VkAttachmentDescription2) {
  return "pNext" in attachment ? chained(attachment, "VkAttachmentDescriptionStencilLayout") : null;
}

function withoutStencilLayouts(check: Check<VkAttachmentDescription>): Check<VkAttachmentDescription> {
  return (attachment, c) => !stencilLayouts(attachment) && check(attachment, c);
}

export const attachments: Parts = [
  rules(
    ["VkAttachmentDescription", "VkAttachmentDescription2"],
    twinned<VkAttachmentDescription>({
      "format-06698": ({ format }, c) => format === 0 && c.fail("format", "must name a format"),
      "format-06699": ({ format, loadOp, initialLayout }, c) =>
        loadOp === LOAD && layouts.UNDEFINED.includes(initialLayout) && format !== 0 && !STENCIL_ONLY[0](format) &&
        c.fail("initialLayout", loadsUndefined("loadOp")),
      "format-06700 pNext-06704": withoutStencilLayouts(({ format, stencilLoadOp, initialLayout }, c) =>
        stencilLoadOp === LOAD && layouts.UNDEFINED.includes(initialLayout) && hasStencil(format) &&
        c.fail("initialLayout", loadsUndefined("stencilLoadOp"))
      ),
      "pNext-06705": (attachment, c) => {
        const at = stencilLayouts(attachment);
        if (
          at && attachment.stencilLoadOp === LOAD && layouts.UNDEFINED.includes(at.stencilInitialLayout) &&
          hasStencil(attachment.format)
        ) {
          c.fail("stencilInitialLayout", loadsUndefined("stencilLoadOp"), { at });
        }
      },
      "finalLayout-00843": layoutNotIn("finalLayout", NEVER_ENTERED, layouts.INITIAL_ONLY),
      "format-03280": unfit("initialLayout", COLOR, layouts.DEPTH_STENCIL),
      "format-03282": unfit("finalLayout", COLOR, layouts.DEPTH_STENCIL),
      "format-06487": unfit("initialLayout", COLOR, layouts.MIXED),
      "format-06488": unfit("finalLayout", COLOR, layouts.MIXED),
      "format-03286": unfit("initialLayout", COLOR, layouts.SEPARATE),
      "format-03287": unfit("finalLayout", COLOR, layouts.SEPARATE),
      "format-03281": unfit("initialLayout", DEPTH_OR_STENCIL, layouts.COLOR),
      "format-03283": unfit("finalLayout", DEPTH_OR_STENCIL, layouts.COLOR),
      "format-06906": unfit("initialLayout", COMBINED, layouts.STENCIL_ONLY),
      "format-06907": unfit("finalLayout", COMBINED, layouts.STENCIL_ONLY),
      "format-03290": unfit("initialLayout", DEPTH_ONLY, layouts.STENCIL_ONLY),
      "format-03291": unfit("finalLayout", DEPTH_ONLY, layouts.STENCIL_ONLY),
      "format-03292 format-06247": withoutStencilLayouts(unfit("initialLayout", STENCIL_ONLY, layouts.DEPTH_ONLY)),
      "format-03293 format-06248": withoutStencilLayouts(unfit("finalLayout", STENCIL_ONLY, layouts.DEPTH_ONLY)),
      "format-06242 format-06249": withoutStencilLayouts(unfit("initialLayout", COMBINED, layouts.DEPTH_ONLY)),
      "format-06243 format-06250": withoutStencilLayouts(unfit("finalLayout", COMBINED, layouts.DEPTH_ONLY)),
      "separateDepthStencilLayouts-03284": layoutNeeds(
        "initialLayout",
        "separateDepthStencilLayouts",
        layouts.SEPARATE,
      ),
      "separateDepthStencilLayouts-03285": layoutNeeds("finalLayout", "separateDepthStencilLayouts", layouts.SEPARATE),
      "synchronization2-06908": layoutNeeds("initialLayout", "synchronization2", layouts.GENERIC),
      "synchronization2-06909": layoutNeeds("finalLayout", "synchronization2", layouts.GENERIC),
      "dynamicRenderingLocalRead-09544": layoutNeeds("initialLayout", "dynamicRenderingLocalRead", layouts.LOCAL_READ),
      "dynamicRenderingLocalRead-09545": layoutNeeds("finalLayout", "dynamicRenderingLocalRead", layouts.LOCAL_READ),
      "format-09332": needsFeature("format", "externalFormatResolve", (format) => format === 0),
    }),
  ),
  rules("VkAttachmentDescriptionStencilLayout", {
    "stencilInitialLayout-03308": layoutNotIn("stencilInitialLayout", NOT_FOR_STENCIL, ...OTHER_ASPECTS),
    "stencilFinalLayout-03309": layoutNotIn("stencilFinalLayout", NOT_FOR_STENCIL, ...OTHER_ASPECTS),
    "stencilFinalLayout-03310": layoutNotIn("stencilFinalLayout", NEVER_ENTERED, layouts.INITIAL_ONLY),
  }),
  rules(["VkAttachmentReference", "VkAttachmentReference2"], {
    "layout-03077": layoutNotIn(
      "layout",
      "is not a layout that a subpass can use",
      layouts.INITIAL_ONLY,
      layouts.PRESENT,
    ),
    "separateDepthStencilLayouts-03313": layoutNeeds("layout", "separateDepthStencilLayouts", layouts.SEPARATE),
  }, { when: ({ attachment }) => attachment !== UNUSED }),
  rules(["VkAttachmentReference", "VkAttachmentReference2"], {
    "synchronization2-06910": layoutNeeds("layout", "synchronization2", layouts.GENERIC),
    "dynamicRenderingLocalRead-09546": layoutNeeds("layout", "dynamicRenderingLocalRead", layouts.LOCAL_READ),
  }),
  rules("VkAttachmentReferenceStencilLayout", {
    "stencilLayout-03318": ({ stencilLayout }, c) =>
      isIn(stencilLayout, [
        ...OTHER_ASPECTS,
        layouts.UNDEFINED,
        [vk.VK_IMAGE_LAYOUT_PREINITIALIZED],
        layouts.PRESENT,
      ]) &&
      c.fail("stencilLayout", "is not a layout that a subpass can use for the stencil aspect alone"),
  }),
];
