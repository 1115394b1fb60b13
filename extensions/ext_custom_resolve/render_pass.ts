// Resolving with shaders, in a subpass of its own or at the end of a dynamic render pass instance.
import {
  atMost,
  chained,
  type Check,
  type Commands,
  hasAny,
  needsFeature,
  type Parts,
  rules,
  vk,
  type VkCustomResolveCreateInfoEXT,
  type VkGraphicsPipelineCreateInfo,
  type VkImageView,
  type VkRenderingInfo,
  type VkSubpassDescription,
} from "@vklint/core";
import { formatName } from "../vulkan/formats/facts.ts";
import { ownState } from "../vulkan/pipelines/description.ts";
import { FRAGMENT_OUTPUT } from "../vulkan/pipelines/subsets.ts";
import { failReference, ofReferences, ofSubpass, SUBPASS_DESCRIPTIONS } from "../vulkan/render_pass/checked_pass.ts";
import { twinned } from "../vulkan/render_pass/checks.ts";
import type { RenderingInstance } from "../vulkan/render_pass/current.ts";
import { EXTERNAL } from "../vulkan/render_pass/description.ts";
import { formatChecks } from "../vulkan/render_pass/inheritance.ts";
import { begunHere, needsOwnDynamicInstance, ofInstance } from "../vulkan/render_pass/instances.ts";
import { isForDynamicRendering } from "../vulkan/render_pass/local_read.ts";
import { attachmentsAt, ofAttachments } from "../vulkan/render_pass/rendering.ts";
import { type Aspect, attachmentName, inInstance, mismatch, ofRendering } from "../vulkan/render_pass/secondaries.ts";
import { samplesOf } from "../vulkan/render_pass/views.ts";

const CUSTOM_MODE = vk.VK_RESOLVE_MODE_CUSTOM_BIT_EXT;
const CUSTOM_FLAG = vk.VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT;
const NO_FIXED_RESOLVE = "must be VK_ATTACHMENT_UNUSED in a subpass that resolves with shaders";

type Args = Commands["vkCmdExecuteCommands"];

function statedResolve({ inheritance }: RenderingInstance): VkCustomResolveCreateInfoEXT | null {
  return chained(inheritance!, "VkCustomResolveCreateInfoEXT");
}

function statedFormats(stated: VkCustomResolveCreateInfoEXT, aspect: Aspect): readonly number[] {
  return aspect === "color" ? stated.pColorAttachmentFormats ?? [] : [stated[`${aspect}AttachmentFormat`]];
}

function resolveViews(info: VkRenderingInfo, aspect: Aspect): (VkImageView | null)[] {
  const attachments = aspect === "color" ? info.pColorAttachments : [attachmentsAt(info, aspect)[0]];
  return attachments.map((attachment) => attachment?.resolveImageView ?? null);
}

/** Compares the formats of the resolve views that the instance has, or of those that it leaves out. */
function sameResolveFormats(aspect: Aspect, state: "used" | "unused"): Check<Args> {
  return ofRendering((inherited, { flags, info }) => {
    const stated = statedResolve(inherited);
    if (!stated || !info || !(flags & CUSTOM_FLAG)) return null;
    const [formats, views] = [statedFormats(stated, aspect), resolveViews(info, aspect)];
    if (formats.length !== views.length) return null;
    const i = views.findIndex((view, i) =>
      (view ? "used" : "unused") === state && (view?.info.format ?? 0) !== formats[i]
    );
    return i >= 0 &&
      mismatch(
        `resolving ${attachmentName(aspect, i)} to`,
        formatName(formats[i]!),
        views[i] ? formatName(views[i].info.format) : "none",
      );
  });
}

function sameResolveSamples(aspect: Aspect): Check<Args> {
  return ofRendering(({ inherited }, { customResolve, info }) => {
    const view = customResolve && info &&
      resolveViews(info, aspect).find((view) => view && samplesOf(view) !== inherited!.rasterizationSamples);
    return view &&
      mismatch(`resolving to a ${aspect} sample count of`, inherited!.rasterizationSamples, samplesOf(view));
  });
}

function ofOwnRendering(problemOf: (instance: RenderingInstance) => string | false | null | 0): Check<unknown> {
  return ofInstance((instance, c) => {
    const problem = instance.kind === "rendering" && instance.info && problemOf(instance);
    if (problem) {
      c.fail("", problem, {
        related: [...begunHere(instance).related!, [instance.customResolve, "began the custom resolve"]],
      });
    }
  });
}

export const renderPassRules: Parts = [
  rules(
    SUBPASS_DESCRIPTIONS,
    twinned<VkSubpassDescription>({
      "flags-03341 flags-04907": ofReferences(
        ({ resolves }) => resolves,
        (resolve, c) => failReference(resolve, NO_FIXED_RESOLVE, c),
      ),
      "flags-04908": ofReferences(
        ({ depthStencilResolve }) => [depthStencilResolve],
        (resolve, c) => failReference(resolve, NO_FIXED_RESOLVE, c),
      ),
      "flags-03343 flags-04909": ofSubpass(({ index }, c, { dependencies }) => {
        const next = dependencies.find(({ srcSubpass, dstSubpass }) =>
          srcSubpass === index && dstSubpass !== index && dstSubpass !== EXTERNAL
        );
        if (next) {
          c.fail(
            "flags",
            `makes this a resolving subpass, which must come last, but subpass ${next.dstSubpass} depends on it`,
          );
        }
      }),
    }),
    { when: ({ flags }) => flags & vk.VK_SUBPASS_DESCRIPTION_CUSTOM_RESOLVE_BIT_EXT },
  ),
  rules("VkRenderingInfo", {
    "flags-11514": needsFeature(
      "flags",
      "customResolve",
      hasAny(CUSTOM_FLAG | vk.VK_RENDERING_FRAGMENT_REGION_BIT_EXT),
    ),
    "pColorAttachments-11515": ofAttachments(
      "any",
      ({ resolveMode }, c, { flags }) =>
        resolveMode === CUSTOM_MODE && !(flags & CUSTOM_FLAG) &&
        c.fail("resolveMode", "needs VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT in the flags of the instance"),
    ),
    "flags-11516": ofAttachments(
      "any",
      ({ resolveMode }, c, { flags }) =>
        flags & CUSTOM_FLAG && resolveMode && resolveMode !== CUSTOM_MODE &&
        c.fail("resolveMode", "cannot be used in an instance that resolves with shaders"),
    ),
  }),
  rules("vkCmdBeginCustomResolveEXT", {
    "commandBuffer-11517": needsOwnDynamicInstance,
    "None-11518": ofOwnRendering(({ customResolve }) =>
      customResolve && "was already recorded in this render pass instance"
    ),
    "None-11519": ofOwnRendering(({ flags }) =>
      !(flags & CUSTOM_FLAG) && "needs an instance that was begun with VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT"
    ),
    "None-11520": ofOwnRendering(({ flags }) =>
      flags & vk.VK_RENDERING_SUSPENDING_BIT && "cannot be recorded in an instance that will be suspended"
    ),
  }),
  rules("VkCustomResolveCreateInfoEXT", {
    "colorAttachmentCount-11507": atMost("colorAttachmentCount", "maxColorAttachments"),
    "depthAttachmentFormat-11508": formatChecks.hasDepth,
    "depthAttachmentFormat-11509": formatChecks.depthIsAttachment,
    "pColorAttachmentFormats-11510": formatChecks.colorsAreAttachments,
    "stencilAttachmentFormat-11511": formatChecks.hasStencil,
    "stencilAttachmentFormat-11512": formatChecks.stencilIsAttachment,
    "depthAttachmentFormat-11513": formatChecks.depthIsStencil,
  }, {
    // Shader objects, and libraries without fragment output state, read only `customResolve`.
    when: (info, c) =>
      isForDynamicRendering(info, c) &&
      (c.argsOf("vkBeginCommandBuffer") ||
        c.argsOf("vkCreateGraphicsPipelines") &&
          ownState(c.enclosing as VkGraphicsPipelineCreateInfo).subsets & FRAGMENT_OUTPUT),
  }),
  rules("vkCmdExecuteCommands", {
    "pCommandBuffers-11500": ofRendering((inherited, { flags }) =>
      (flags & CUSTOM_FLAG) !== 0 && !statedResolve(inherited) &&
      "was begun without a VkCustomResolveCreateInfoEXT, but the instance has a custom resolve"
    ),
    "pCommandBuffers-11501": ofRendering((inherited, { flags }) =>
      !(flags & CUSTOM_FLAG) && statedResolve(inherited) &&
      "was begun with a VkCustomResolveCreateInfoEXT, but the instance has no custom resolve"
    ),
    "pCommandBuffers-11502": ofRendering((inherited, { customResolve }) =>
      customResolve && statedResolve(inherited) && !inherited.customResolve &&
      "was begun without customResolve, but runs after vkCmdBeginCustomResolveEXT"
    ),
    "pCommandBuffers-11503": ofRendering((inherited, { flags, customResolve }) =>
      (flags & CUSTOM_FLAG) !== 0 && !customResolve && inherited.customResolve &&
      "was begun with customResolve, but runs before vkCmdBeginCustomResolveEXT"
    ),
    "colorAttachmentCount-11532": ofRendering((inherited, { flags, info }) => {
      const stated = flags & CUSTOM_FLAG ? statedResolve(inherited) : null;
      return stated && info &&
        mismatch("a resolved color attachment count of", stated.colorAttachmentCount, info.colorAttachmentCount);
    }),
    "resolveImageView-11533": sameResolveFormats("color", "used"),
    "resolveImageView-11534": sameResolveFormats("color", "unused"),
    "pDepthAttachment-11535": sameResolveFormats("depth", "used"),
    "pDepthAttachment-11537": sameResolveFormats("depth", "unused"),
    "pStencilAttachment-11536": sameResolveFormats("stencil", "used"),
    "pStencilAttachment-11538": sameResolveFormats("stencil", "unused"),
    "resolveImageView-11526": sameResolveSamples("color"),
    "pDepthAttachment-11527": sameResolveSamples("depth"),
    "pStencilAttachment-11528": sameResolveSamples("stencil"),
  }, { when: inInstance("rendering") }),
];
