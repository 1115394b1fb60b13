// The format of the color attachment that goes with each external format, where the device wants one.
import {
  chained,
  ifKnown,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type U64,
  unknown,
  vk,
  type VkImageView,
  type VkRenderPass,
} from "@vklint/core";
import { formatName } from "../vulkan/formats/facts.ts";
import { passOf } from "../vulkan/render_pass/description.ts";
import { isDownsampled, isExternalResolve } from "../vulkan/render_pass/special_attachments.ts";
import { externalFormatOf } from "../vulkan/resources/facts.ts";

const colorFormats = objectState("VkDevice", () => new Map<U64, number>());

function checkColorFormat(c: RuleContext, path: string, color: VkImageView, resolved: VkImageView): void {
  const external = externalFormatOf(resolved.info.image.info);
  if (!external || c.gpu.limit("nullColorAttachmentWithExternalFormatResolve")) return;
  const format = colorFormats.of(c.device).get(external) ?? unknown("features of external formats");
  if (color.info.format === format) return;
  c.fail(path, `is ${formatName(color.info.format)}, but must be ${formatName(format)} to be resolved to ${resolved}`);
}

function checkSubpasses(c: RuleContext, renderPass: VkRenderPass, views: readonly (VkImageView | null)[]): void {
  for (const { resolves, colors } of passOf(renderPass).subpasses) {
    const resolve = resolves.find((each) => each && isExternalResolve(each));
    const color = resolve && colors[resolve.slot];
    const [drawn, resolved] = color ? [views[color.attachment], views[resolve.attachment]] : [];
    if (drawn?.alive && resolved?.alive) checkColorFormat(c, `pAttachments[${color!.attachment}]`, drawn, resolved);
  }
}

const when = (_: unknown, c: RuleContext) => c.gpu.enabled("VK_ANDROID_external_format_resolve");

export const colorFormatRules: Parts = [
  on("vkGetAndroidHardwareBufferPropertiesANDROID", ({ device, pProperties }) =>
    ifKnown(() => {
      const resolve = chained(pProperties, "VkAndroidHardwareBufferFormatResolvePropertiesANDROID");
      const own = chained(pProperties, "VkAndroidHardwareBufferFormatPropertiesANDROID") ??
        chained(pProperties, "VkAndroidHardwareBufferFormatProperties2ANDROID");
      if (resolve && own) colorFormats.edit(device).set(own.externalFormat, resolve.colorAttachmentFormat);
    })),
  rules("VkRenderingAttachmentInfo", {
    "resolveMode-09330": ({ imageView, resolveImageView }, c) =>
      imageView && resolveImageView && checkColorFormat(c, "imageView", imageView, resolveImageView),
  }, { when: isDownsampled }),
  rules("VkFramebufferCreateInfo", {
    "nullColorAttachmentWithExternalFormatResolve-09349": ({ renderPass, flags, pAttachments }, c) =>
      !(flags & vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT) && checkSubpasses(c, renderPass, pAttachments ?? []),
  }, { when }),
  rules("VkRenderPassBeginInfo", {
    "framebuffer-09353": (begin, c) => {
      const given = chained(begin, "VkRenderPassAttachmentBeginInfo");
      if (given) c.within(given, () => checkSubpasses(c, begin.renderPass, given.pAttachments));
    },
  }, { when }),
];
