/**
 * `VK_EXT_rasterization_order_attachment_access`: reading attachments in rasterization order, without barriers.
 *
 * @module
 */
import { flagNames, hasAny, needsFeature, type Parts, type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { graphicsRules, lacksFeatures, type PipelineCheck } from "../vulkan/pipelines/checks.ts";
import { subpassOf } from "../vulkan/pipelines/description.ts";
import { FRAGMENT_OUTPUT, FRAGMENT_SHADER } from "../vulkan/pipelines/subsets.ts";

type State = "colorBlend" | "depthStencil";

const COLOR = vk.VK_PIPELINE_COLOR_BLEND_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_BIT_EXT;
const DEPTH = vk.VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_BIT_EXT;
const STENCIL = vk.VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_BIT_EXT;

function needsLocalRead(state: State, flags: number): PipelineCheck {
  return (own, c) => {
    const at = own[state];
    const problem = at && at.flags & flags && !own.renderPass && lacksFeatures(c, ["dynamicRenderingLocalRead"]);
    if (problem) c.fail("flags", `with dynamic rendering ${problem}`, { at });
  };
}

function needsSubpassFlag(state: State, flag: number, subpassFlag: number): PipelineCheck {
  return (own, c) => {
    const at = own[state];
    if (!at || !(at.flags & flag) || !own.renderPass || subpassOf(own)!.flags & subpassFlag) return;
    const name = flagNames("VkSubpassDescriptionFlagBits", subpassFlag);
    c.fail("flags", `needs ${name}, which subpass ${own.subpass} of ${own.renderPass} lacks`, { at });
  };
}

const pipelines: Parts = [
  rules("VkPipelineColorBlendStateCreateInfo", {
    "rasterizationOrderColorAttachmentAccess-06465": needsFeature(
      "flags",
      "rasterizationOrderColorAttachmentAccess",
      hasAny(COLOR),
    ),
  }),
  rules("VkPipelineDepthStencilStateCreateInfo", {
    "rasterizationOrderDepthAttachmentAccess-06463": needsFeature(
      "flags",
      "rasterizationOrderDepthAttachmentAccess",
      hasAny(DEPTH),
    ),
    "rasterizationOrderStencilAttachmentAccess-06464": needsFeature(
      "flags",
      "rasterizationOrderStencilAttachmentAccess",
      hasAny(STENCIL),
    ),
  }),
  graphicsRules(FRAGMENT_OUTPUT, {
    "flags-06482": needsLocalRead("colorBlend", COLOR),
    "None-09526": needsLocalRead("depthStencil", DEPTH | STENCIL),
    "renderPass-09527": needsSubpassFlag(
      "colorBlend",
      COLOR,
      vk.VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_COLOR_ACCESS_BIT_EXT,
    ),
  }),
  graphicsRules(FRAGMENT_SHADER, {
    "renderPass-09528": needsSubpassFlag(
      "depthStencil",
      DEPTH,
      vk.VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_BIT_EXT,
    ),
    "renderPass-09529": needsSubpassFlag(
      "depthStencil",
      STENCIL,
      vk.VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_BIT_EXT,
    ),
  }),
];

/** The plugin for `VK_EXT_rasterization_order_attachment_access`. */
export const extRasterizationOrderAttachmentAccess: Plugin<"VK_EXT_rasterization_order_attachment_access"> = {
  name: "VK_EXT_rasterization_order_attachment_access",
  requires: [vulkan],
  parts: [pipelines],
};
