/**
 * `VK_EXT_blend_operation_advanced`: blend operations beyond sums, differences and extremes.
 *
 * @module
 */
import {
  type Check,
  enumName,
  type NumericLimit,
  type Parts,
  type Plugin,
  rules,
  vk,
  type VkPipelineColorBlendAdvancedStateCreateInfoEXT,
  type VkPipelineColorBlendAttachmentState,
  type VkPipelineColorBlendStateCreateInfo,
} from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { ifStatic } from "../vulkan/pipelines/checks.ts";
import { hasStaticEquation } from "../vulkan/pipelines/fragment_output.ts";
import { stateWith } from "../vulkan/pipelines/used_state.ts";

type Attachment = VkPipelineColorBlendAttachmentState;

function isAdvanced(operation: number): boolean {
  return operation >= vk.VK_BLEND_OP_ZERO_EXT && operation <= vk.VK_BLEND_OP_BLUE_EXT;
}

/** The operations that every device with the extension has. */
function isAlwaysSupported(operation: number): boolean {
  return operation >= vk.VK_BLEND_OP_MULTIPLY_EXT && operation <= vk.VK_BLEND_OP_EXCLUSION_EXT ||
    operation >= vk.VK_BLEND_OP_HSL_HUE_EXT && operation <= vk.VK_BLEND_OP_HSL_LUMINOSITY_EXT;
}

function sameForAll(member: "colorBlendOp" | "alphaBlendOp"): Check<Attachment> {
  return (attachment, c) => {
    const all = (c.enclosing as VkPipelineColorBlendStateCreateInfo).pAttachments!;
    const other = all.findIndex((each) => each[member] !== attachment[member]);
    if (other < 0 || all.find((each) => isAdvanced(each[member])) !== attachment) return;
    if (c.gpu.limit("advancedBlendIndependentBlend")) return;
    c.fail(member, `differs from that of element ${other}, and the device lacks advancedBlendIndependentBlend`);
  };
}

function needsProperty(
  member: "srcPremultiplied" | "dstPremultiplied" | "blendOverlap",
  plain: boolean,
  property: NumericLimit,
): Check<VkPipelineColorBlendAdvancedStateCreateInfoEXT> {
  return ifStatic(
    "COLOR_BLEND_ADVANCED_EXT",
    (state, c) =>
      !!state[member] !== plain && !c.gpu.limit(property) && c.fail(member, `needs a device with ${property}`),
  );
}

const pipelines: Parts = [
  rules("VkPipelineColorBlendAttachmentState", {
    "colorBlendOp-01406": ({ colorBlendOp, alphaBlendOp }, c) =>
      colorBlendOp !== alphaBlendOp &&
      c.fail("alphaBlendOp", `differs from colorBlendOp (${enumName("VkBlendOp", colorBlendOp)}), and one is advanced`),
    "advancedBlendIndependentBlend-01407": sameForAll("colorBlendOp"),
    "advancedBlendIndependentBlend-01408": sameForAll("alphaBlendOp"),
    "advancedBlendAllOperations-01409": ({ colorBlendOp }, c) =>
      isAdvanced(colorBlendOp) && !isAlwaysSupported(colorBlendOp) && !c.gpu.limit("advancedBlendAllOperations") &&
      c.fail("colorBlendOp", "needs a device with advancedBlendAllOperations"),
    "colorBlendOp-01410": (_, c) => {
      const count = stateWith(c.enclosing, c).formats!.colors.length;
      const limit = c.gpu.limit("advancedBlendMaxColorAttachments");
      if (count <= limit) return;
      c.fail(
        "",
        `blends in an advanced way with ${count} color attachments, above advancedBlendMaxColorAttachments (${limit})`,
      );
    },
  }, {
    when: (attachment, c) =>
      (isAdvanced(attachment.colorBlendOp) || isAdvanced(attachment.alphaBlendOp)) && hasStaticEquation(attachment, c),
  }),
  rules("VkPipelineColorBlendAdvancedStateCreateInfoEXT", {
    "srcPremultiplied-01424": needsProperty("srcPremultiplied", true, "advancedBlendNonPremultipliedSrcColor"),
    "dstPremultiplied-01425": needsProperty("dstPremultiplied", true, "advancedBlendNonPremultipliedDstColor"),
    "blendOverlap-01426": needsProperty("blendOverlap", false, "advancedBlendCorrelatedOverlap"),
  }),
];

/** The plugin for `VK_EXT_blend_operation_advanced`. */
export const extBlendOperationAdvanced: Plugin<"VK_EXT_blend_operation_advanced"> = {
  name: "VK_EXT_blend_operation_advanced",
  requires: [vulkan],
  parts: [pipelines],
};
