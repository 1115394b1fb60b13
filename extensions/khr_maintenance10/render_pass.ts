// Choosing whether a resolve applies the sRGB transfer function, and flagging attachments for feedback.
import {
  chained,
  type Check,
  hasAny,
  needsFeature,
  type Parts,
  rules,
  vk,
  type VkRenderingAttachmentInfo,
} from "@vklint/core";
import { formatName, numericFormat } from "../vulkan/formats/facts.ts";
import { attachmentsAt } from "../vulkan/render_pass/rendering.ts";
import { checkUsage } from "../vulkan/resources/facts.ts";

const SKIP = vk.VK_ATTACHMENT_DESCRIPTION_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR;
const ENABLE = vk.VK_ATTACHMENT_DESCRIPTION_RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT_KHR;
const RENDERING_TRANSFER = vk.VK_RENDERING_ATTACHMENT_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR |
  vk.VK_RENDERING_ATTACHMENT_RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT_KHR;
const FEEDBACK = vk.VK_RENDERING_ATTACHMENT_INPUT_ATTACHMENT_FEEDBACK_BIT_KHR;
const CONCURRENT_ACCESS = vk.VK_RENDERING_LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT_KHR;
const WHY = "when the flags choose the transfer function of the resolve";

function notBoth(bits: number): Check<{ readonly flags: number }> {
  return ({ flags }, c) => (flags & bits) === bits && c.fail("flags", "both skips and enables the transfer function");
}

function canControl(bits: number): Check<{ readonly flags: number }> {
  return ({ flags }, c) =>
    flags & bits && !c.gpu.limit("resolveSrgbFormatSupportsTransferFunctionControl") &&
    c.fail("flags", "needs resolveSrgbFormatSupportsTransferFunctionControl, which the device lacks");
}

function isSrgb(format: number): boolean {
  return numericFormat(format) === "SRGB";
}

function flagsOf(attachment: VkRenderingAttachmentInfo): number {
  return chained(attachment, "VkRenderingAttachmentFlagsInfoKHR")?.flags ?? 0;
}

export const renderPassRules: Parts = [
  rules(["VkAttachmentDescription", "VkAttachmentDescription2"], {
    "flags-11773": notBoth(SKIP | ENABLE),
    "flags-11774": canControl(SKIP | ENABLE),
    "flags-11775": needsFeature("flags", "maintenance10"),
    "flags-11776": ({ format }, c) => !isSrgb(format) && c.fail("format", `must be an sRGB format ${WHY}`),
    "flags-11777": ({ samples }, c) => samples !== 1 && c.fail("samples", `must be 1 sample ${WHY}`),
  }, { when: ({ flags }) => flags & (SKIP | ENABLE) }),
  rules("VkRenderingAttachmentFlagsInfoKHR", {
    "flags-11755": needsFeature("flags", "dynamicRenderingLocalRead", hasAny(FEEDBACK)),
    "flags-11756": notBoth(RENDERING_TRANSFER),
    "flags-11757": canControl(RENDERING_TRANSFER),
  }),
  rules("VkRenderingAttachmentInfo", {
    "pNext-11752": (info, c) =>
      flagsOf(info) & RENDERING_TRANSFER && info.imageView && !isSrgb(info.imageView.info.format) &&
      c.fail("imageView", `is of ${formatName(info.imageView.info.format)}, but must be of an sRGB format ${WHY}`),
    "pNext-11753": (info, c) =>
      flagsOf(info) & RENDERING_TRANSFER && info.resolveMode !== vk.VK_RESOLVE_MODE_AVERAGE_BIT &&
      c.fail("resolveMode", `must be VK_RESOLVE_MODE_AVERAGE_BIT ${WHY}`),
    "pNext-11754": (info, c) =>
      flagsOf(info) & FEEDBACK &&
      checkUsage(c, "imageView", info.imageView?.info.image ?? null, vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT),
  }, { when: flagsOf }),
  rules("vkCmdBeginRendering", {
    "pRenderingInfo-11750": ({ pRenderingInfo: { flags } }, c) =>
      flags & CONCURRENT_ACCESS && !c.gpu.feature("maintenance10") &&
      c.fail("pRenderingInfo.flags", "needs the maintenance10 feature, which is not enabled"),
    "pRenderingInfo-11751": ({ pRenderingInfo: info }, c) =>
      !(info.flags & CONCURRENT_ACCESS) && attachmentsAt(info, "any").some((attachment) =>
        flagsOf(attachment) & FEEDBACK
      ) &&
      c.fail(
        "pRenderingInfo.flags",
        "needs VK_RENDERING_LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT_KHR, as an attachment is flagged for feedback",
      ),
  }),
];
