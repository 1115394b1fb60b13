// Creating framebuffers, with views or imageless.
import {
  atMost,
  chained,
  type Check,
  needsFeature,
  type Parts,
  positive,
  rules,
  vk,
  type VkFramebufferCreateInfo,
  type VkImageView,
} from "@vklint/core";
import { formatName, isDepthOrStencil } from "../formats/facts.ts";
import { viewsSlices } from "../resources/facts.ts";
import { counted } from "./checks.ts";
import { type Attachment, passOf } from "./description.ts";
import {
  checkCovers,
  coversSlotLayers,
  coversSlotViews,
  FULL_SIZE,
  imageInfosOf,
  isImageless,
  matchingPass,
  ofEachView,
  ofImageInfos,
  ofViews,
  type SlotCheck,
  slotNeedsUsage,
} from "./framebuffer_slots.ts";
import { checkIdentitySwizzle, checkNot3d, checkOneLevel, samplesOf } from "./views.ts";

const COLOR_USAGE = slotNeedsUsage(vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);
const DEPTH_STENCIL_USAGE = slotNeedsUsage(vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT);
const INPUT_USAGE = slotNeedsUsage(vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT);

const coversWidth: SlotCheck = (slot) => checkCovers(slot, "width");
const coversHeight: SlotCheck = (slot) => checkCovers(slot, "height");

/** Compares each view with its description. `differs` gives the words for a difference. */
export function viewsAsDescribed(
  differs: (view: VkImageView, described: Attachment) => string | false,
): Check<VkFramebufferCreateInfo> {
  return ofEachView((view, path, c, index, info) => {
    const described = matchingPass(info)?.attachments[index];
    const difference = described && differs(view, described);
    if (difference) c.fail(path, `${difference} in ${info.renderPass}`);
  });
}

export function formatDifference(view: VkImageView, { format }: Attachment): string | false {
  return view.info.format !== format &&
    `is of ${formatName(view.info.format)}, but is described as ${formatName(format)}`;
}

export function sampleDifference(view: VkImageView, { samples }: Attachment): string | false {
  return samplesOf(view) !== samples && `has ${counted(samplesOf(view), "sample")}, but is described with ${samples}`;
}

export const framebuffers: Parts = [
  rules("VkFramebufferCreateInfo", {
    "attachmentCount-00876": (info, c) =>
      !matchingPass(info) &&
      c.fail(
        "attachmentCount",
        `is not the ${counted(info.renderPass.info.attachmentCount, "attachment")} of ${info.renderPass}`,
      ),
    "width-00885": positive("width"),
    "width-00886": atMost("width", "maxFramebufferWidth"),
    "height-00887": positive("height"),
    "height-00888": atMost("height", "maxFramebufferHeight"),
    "layers-00889": positive("layers"),
    "layers-00890": atMost("layers", "maxFramebufferLayers"),
    "renderPass-02531": ({ layers, renderPass }, c) =>
      layers > 1 && passOf(renderPass).viewMask && c.fail("layers", `must be 1, as ${renderPass} uses multiview`),
  }),
  rules("VkFramebufferCreateInfo", {
    "flags-02778": ({ attachmentCount, pAttachments }, c) => {
      if (attachmentCount > 0 && !pAttachments) {
        c.fail("pAttachments", `must point to ${counted(attachmentCount, "view")}`);
      }
      pAttachments?.forEach((view, i) => {
        if (view?.alive) return;
        c.fail(
          `pAttachments[${i}]`,
          view?.destroyed
            ? "has been destroyed"
            : "must be a valid VkImageView (a capture also shows a destroyed handle as null)",
        );
      });
    },
    "pAttachments-00877": ofViews(["color", "resolve"], COLOR_USAGE),
    "pAttachments-02633": ofViews(["depth/stencil"], DEPTH_STENCIL_USAGE),
    "pAttachments-02634": ofViews(["depth/stencil resolve"], DEPTH_STENCIL_USAGE),
    "pAttachments-00879": ofViews(["input"], INPUT_USAGE),
    "pAttachments-00880": viewsAsDescribed(formatDifference),
    "pAttachments-00881": viewsAsDescribed(sampleDifference),
    "flags-04533": ofViews(FULL_SIZE, coversWidth),
    "flags-04534": ofViews(FULL_SIZE, coversHeight),
    "flags-04535": ofViews(FULL_SIZE, coversSlotLayers),
    "renderPass-04536": ofViews(FULL_SIZE, coversSlotViews),
    "pAttachments-00883": ofEachView(checkOneLevel),
    "pAttachments-00884": ofEachView(checkIdentitySwizzle),
    "flags-04113": ofEachView(checkNot3d),
    "pAttachments-00891": ofEachView(({ info }, path, c) =>
      isDepthOrStencil(info.format) && viewsSlices(info) &&
      c.fail(path, `shows slices of the 3D ${info.image}, which cannot be a depth/stencil attachment`)
    ),
  }, { when: (info) => !isImageless(info) }),
  rules("VkFramebufferCreateInfo", {
    "flags-03189": needsFeature("flags", "imagelessFramebuffer"),
    "flags-03190": (info, c) =>
      !chained(info, "VkFramebufferAttachmentsCreateInfo") &&
      c.fail("flags", "needs a VkFramebufferAttachmentsCreateInfo in the pNext chain"),
    "flags-03191": (info, c) => {
      const at = chained(info, "VkFramebufferAttachmentsCreateInfo");
      if (!at?.attachmentImageInfoCount || at.attachmentImageInfoCount === info.attachmentCount) return;
      c.fail("attachmentImageInfoCount", `must be 0 or attachmentCount (${info.attachmentCount})`, { at });
    },
    "flags-04541": ofImageInfos(FULL_SIZE, coversWidth),
    "flags-04542": ofImageInfos(FULL_SIZE, coversHeight),
    "renderPass-03198": ofImageInfos(FULL_SIZE, coversSlotViews),
    "renderPass-04546": ofImageInfos(FULL_SIZE, (slot) => !slot.pass.viewMask && coversSlotLayers(slot)),
    "flags-03201": ofImageInfos(["color", "resolve"], COLOR_USAGE),
    "flags-03202": ofImageInfos(["depth/stencil"], DEPTH_STENCIL_USAGE),
    "flags-03203": ofImageInfos(["depth/stencil resolve"], DEPTH_STENCIL_USAGE),
    "flags-03204": ofImageInfos(["input"], INPUT_USAGE),
    "flags-03205": (info, c) =>
      imageInfosOf(info).forEach((at, i) => {
        const format = matchingPass(info)?.attachments[i]?.format;
        if (format && !at.pViewFormats.includes(format)) {
          c.fail("pViewFormats", `lacks ${formatName(format)}, which ${info.renderPass} gives attachment ${i}`, { at });
        }
      }),
  }, { when: isImageless }),
  rules("VkFramebufferAttachmentImageInfo", {
    "viewFormatCount-09536": ({ pViewFormats }, c) => {
      const index = pViewFormats.indexOf(vk.VK_FORMAT_UNDEFINED);
      if (index < 0) return;
      const { attachments } = passOf(c.argsOf("vkCreateFramebuffer")!.pCreateInfo.renderPass);
      if (!attachments.some(({ externalFormat }) => externalFormat)) {
        c.fail(`pViewFormats[${index}]`, "must name a format");
      }
    },
  }),
];
