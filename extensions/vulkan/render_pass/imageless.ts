// The views that a render pass instance brings to an imageless framebuffer.
import {
  chained,
  type Check,
  flagNames,
  type Parts,
  type RuleContext,
  rules,
  type VkFramebufferAttachmentImageInfo,
  type VkImageView,
  type VkRenderPassAttachmentBeginInfo,
  type VkRenderPassBeginInfo,
} from "@vklint/core";
import { formatName } from "../formats/facts.ts";
import { imageFlags, imageFlagsOf, imageUsageOf, viewExtent, viewRange, viewUsage } from "../resources/facts.ts";
import { counted } from "./checks.ts";
import { type Attachment, type Pass, passOf } from "./description.ts";
import { imageInfosOf, isImageless } from "./framebuffer_slots.ts";
import { formatDifference, sampleDifference } from "./framebuffers.ts";
import { checkIdentitySwizzle, checkNot3d, checkOneLevel, samplesOf, type ViewCheck } from "./views.ts";

/** Applies a check to each view that is given for an imageless framebuffer. */
export function ofGivenViews(
  check: (view: VkImageView, path: string, c: RuleContext, index: number, begin: VkRenderPassBeginInfo) => unknown,
): Check<VkRenderPassBeginInfo> {
  return (begin, c) => {
    const given = chained(begin, "VkRenderPassAttachmentBeginInfo");
    if (given?.attachmentCount !== imageInfosOf(begin.framebuffer.info).length) return;
    c.within(given, () => given.pAttachments.forEach((view, i) => check(view, `pAttachments[${i}]`, c, i, begin)));
  };
}

/** Compares each given view with its description. `differs` gives the words for a difference. */
export function givenAsDescribed(
  differs: (view: VkImageView, described: Attachment, pass: Pass) => string | false,
): Check<VkRenderPassBeginInfo> {
  return ofGivenViews((view, path, c, index, { renderPass }) => {
    const pass = passOf(renderPass);
    const difference = pass.attachments[index] && differs(view, pass.attachments[index], pass);
    if (difference) c.fail(path, `${difference} in ${renderPass}`);
  });
}

/** What a view has must be what the framebuffer was promised. Undefined stands for nothing to compare. */
function asPromised(
  name: string,
  actual: (view: VkImageView) => number | undefined,
  promised: (info: VkFramebufferAttachmentImageInfo) => number,
  text: (value: number) => string = String,
): Check<VkRenderPassBeginInfo> {
  return ofGivenViews((view, path, c, index, { framebuffer }) => {
    const has = actual(view);
    const wanted = promised(imageInfosOf(framebuffer.info)[index]!);
    if (has !== undefined && has !== wanted) {
      c.fail(path, `has the ${name} ${text(has)}, but ${framebuffer} was created for ${text(wanted)}`);
    }
  });
}

function formatListOf(view: VkImageView): readonly number[] | undefined {
  return chained(view.info.image.info, "VkImageFormatListCreateInfo")?.pViewFormats;
}

function formatSet(formats: readonly number[]): string {
  return `{${[...new Set(formats)].map(formatName).sort().join(", ")}}`;
}

function ofEach(check: ViewCheck): Check<VkRenderPassAttachmentBeginInfo> {
  return ({ pAttachments }, c) => pAttachments.forEach((view, i) => check(view, `pAttachments[${i}]`, c));
}

export const imageless: Parts = [
  rules("VkRenderPassBeginInfo", {
    "framebuffer-03207": (begin, c) => {
      const at = chained(begin, "VkRenderPassAttachmentBeginInfo");
      if (at?.attachmentCount && !isImageless(begin.framebuffer.info)) {
        c.fail("attachmentCount", `must be 0, as ${begin.framebuffer} has its own views`, { at });
      }
    },
  }),
  rules("VkRenderPassBeginInfo", {
    "framebuffer-03208": (begin, c) => {
      const at = chained(begin, "VkRenderPassAttachmentBeginInfo");
      const { length } = imageInfosOf(begin.framebuffer.info);
      if ((at?.attachmentCount ?? 0) === length) return;
      if (at) c.fail("attachmentCount", `is not the ${counted(length, "attachment")} of ${begin.framebuffer}`, { at });
      else {c.fail(
          "framebuffer",
          `is imageless, so a VkRenderPassAttachmentBeginInfo must give its ${counted(length, "view")}`,
        );}
    },
    "framebuffer-02780": ofGivenViews((view, path, c) =>
      c.isForeign(view) && c.fail(path, `belongs to ${view.device}`)
    ),
    "framebuffer-03209": asPromised(
      "image flags",
      (view) => imageFlags(view.info.image),
      imageFlagsOf,
      (flags) => flagNames("VkImageCreateFlagBits", flags),
    ),
    "framebuffer-04627": asPromised(
      "usage",
      viewUsage,
      imageUsageOf,
      (usage) => flagNames("VkImageUsageFlagBits", usage),
    ),
    "framebuffer-03211": asPromised("width", (view) => viewExtent(view).width, ({ width }) => width),
    "framebuffer-03212": asPromised("height", (view) => viewExtent(view).height, ({ height }) => height),
    "framebuffer-03213": asPromised(
      "layer count",
      (view) => viewRange(view).layerCount,
      ({ layerCount }) => layerCount,
    ),
    "framebuffer-03214": asPromised(
      "view format count",
      (view) => formatListOf(view)?.length,
      ({ viewFormatCount }) => viewFormatCount,
    ),
    "framebuffer-03215": ofGivenViews((view, path, c, index, { framebuffer }) => {
      const listed = formatListOf(view);
      const { pViewFormats } = imageInfosOf(framebuffer.info)[index]!;
      if (
        listed?.length !== pViewFormats.length || new Set(listed).symmetricDifference(new Set(pViewFormats)).size === 0
      ) return;
      c.fail(
        path,
        `has the view formats ${formatSet(listed)}, but ${framebuffer} was created for ${formatSet(pViewFormats)}`,
      );
    }),
    "framebuffer-03216": givenAsDescribed(formatDifference),
    "framebuffer-09047": givenAsDescribed((view, described, { subpasses }) =>
      !(samplesOf(view) === 1 && subpasses.some((each) => each.renderToSingleSampled)) &&
      sampleDifference(view, described)
    ),
  }, { when: ({ framebuffer }) => isImageless(framebuffer.info) }),
  rules("VkRenderPassAttachmentBeginInfo", {
    "pAttachments-03218": ofEach(checkOneLevel),
    "pAttachments-03219": ofEach(checkIdentitySwizzle),
    "pAttachments-04114": ofEach(checkNot3d),
  }),
];
