// Beginning a secondary command buffer that runs inside a render pass instance.
import {
  chained,
  type Check,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkCommandBufferBeginInfo,
  type VkCommandBufferInheritanceInfo,
  type VulkanObject,
} from "@vklint/core";
import { formatName, hasDepth, hasStencil } from "../formats/facts.ts";
import { checkPotentialFeatures, checkViewCount, counted } from "./checks.ts";
import { continuesRenderPass } from "./current.ts";
import { checkFitsFramebuffer } from "./instances.ts";
import { isForDynamicRendering } from "./local_read.ts";

/** The formats of a dynamic instance, as several structs give them. */
interface Formats {
  readonly pColorAttachmentFormats: readonly number[] | null;
  readonly depthAttachmentFormat: number;
  readonly stencilAttachmentFormat: number;
}

function hasAspect(
  member: "depthAttachmentFormat" | "stencilAttachmentFormat",
  test: (format: number) => boolean,
  aspect: string,
): Check<Formats> {
  return (formats, c) =>
    formats[member] !== vk.VK_FORMAT_UNDEFINED && !test(formats[member]) && c.fail(member, `has no ${aspect}`);
}

function isDepthStencilAttachment(member: "depthAttachmentFormat" | "stencilAttachmentFormat"): Check<Formats> {
  return (formats, c) =>
    formats[member] !== vk.VK_FORMAT_UNDEFINED &&
    checkPotentialFeatures(formats[member], [vk.VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT], c, (problem) =>
      c.fail(member, problem));
}

export const formatChecks = {
  hasDepth: hasAspect("depthAttachmentFormat", hasDepth, "depth"),
  hasStencil: hasAspect("stencilAttachmentFormat", hasStencil, "stencil"),
  depthIsAttachment: isDepthStencilAttachment("depthAttachmentFormat"),
  stencilIsAttachment: isDepthStencilAttachment("stencilAttachmentFormat"),
  colorsAreAttachments: ({ pColorAttachmentFormats }, c) =>
    pColorAttachmentFormats?.forEach((format, i) => {
      if (format === vk.VK_FORMAT_UNDEFINED) return;
      const linear = c.gpu.feature("linearColorAttachment")
        ? [vk.VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV]
        : [];
      checkPotentialFeatures(format, [vk.VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT, ...linear], c, (problem) =>
        c.fail(`pColorAttachmentFormats[${i}]`, problem));
    }),
  depthIsStencil: ({ depthAttachmentFormat: depth, stencilAttachmentFormat: stencil }, c) =>
    depth && stencil && depth !== stencil &&
    c.fail("stencilAttachmentFormat", `differs from depthAttachmentFormat (${formatName(depth)})`),
} satisfies Record<string, Check<Formats>>;

/** Applies a check to the inheritance info of a secondary command buffer that continues a render pass instance. */
export function ofInheritance(
  check: (inheritance: VkCommandBufferInheritanceInfo, c: RuleContext) => unknown,
): Check<VkCommandBufferBeginInfo> {
  return (begin, c) => {
    const inheritance = continuesRenderPass(c.argsOf("vkBeginCommandBuffer")!.commandBuffer, begin) &&
      begin.pInheritanceInfo;
    if (inheritance) c.within(inheritance, () => check(inheritance, c));
  };
}

function invalidHandle(object: VulkanObject): string {
  return object.destroyed ? "has been destroyed" : `is not the handle of any ${object.type}`;
}

export const inheritance: Parts = [
  rules("VkCommandBufferBeginInfo", {
    "flags-00055": ofInheritance(({ renderPass, framebuffer }, c) => {
      if (!renderPass?.alive || !framebuffer) return;
      if (framebuffer.alive) checkFitsFramebuffer(renderPass, framebuffer, c);
      else c.fail("framebuffer", invalidHandle(framebuffer));
    }),
    "flags-09240": ofInheritance(({ renderPass }, c) =>
      !renderPass && !c.gpu.feature("dynamicRendering") &&
      c.fail("renderPass", "must name a render pass, as the dynamicRendering feature is not enabled")
    ),
    "flags-06002": ofInheritance((info, c) =>
      !info.renderPass && !chained(info, "VkCommandBufferInheritanceRenderingInfo") &&
      c.fail("renderPass", "names no render pass, so the pNext chain needs a VkCommandBufferInheritanceRenderingInfo")
    ),
    "flags-06000": ofInheritance(({ renderPass }, c) =>
      renderPass?.alive === false && c.fail("renderPass", invalidHandle(renderPass))
    ),
    "flags-06001": ofInheritance(({ renderPass, subpass }, c) =>
      renderPass?.alive && subpass > 0 && subpass >= renderPass.info.subpassCount &&
      c.fail("subpass", `is out of range: ${renderPass} has ${counted(renderPass.info.subpassCount, "subpass")}`)
    ),
  }),
  rules("VkCommandBufferInheritanceRenderingInfo", {
    "colorAttachmentCount-06004": ({ colorAttachmentCount, rasterizationSamples }, c) =>
      colorAttachmentCount > 0 && rasterizationSamples === 0 &&
      c.fail("rasterizationSamples", "must be a sample count when there are color attachments"),
    "variableMultisampleRate-06005": needsFeature(
      "rasterizationSamples",
      "variableMultisampleRate",
      (samples) => samples === 0,
    ),
    "depthAttachmentFormat-06540": formatChecks.hasDepth,
    "depthAttachmentFormat-06007": formatChecks.depthIsAttachment,
    "pColorAttachmentFormats-06492": formatChecks.colorsAreAttachments,
    "stencilAttachmentFormat-06541": formatChecks.hasStencil,
    "stencilAttachmentFormat-06199": formatChecks.stencilIsAttachment,
    "depthAttachmentFormat-06200": formatChecks.depthIsStencil,
    "multiview-06008": needsFeature("viewMask", "multiview"),
    "viewMask-06009": ({ viewMask }, c) => checkViewCount(viewMask, "viewMask", c),
  }, { when: isForDynamicRendering }),
];
