import {
  type Applies,
  type Check,
  type FeatureName,
  isMultiple,
  isOneOf,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkPipelineVertexInputStateCreateInfo,
} from "@vklint/core";
import { blockSize } from "../vulkan/formats/facts.ts";
import { ifStatic, lacksFeatures } from "../vulkan/pipelines/checks.ts";
import { hasStaticEquation } from "../vulkan/pipelines/fragment_output.ts";
import { isDynamic, stateWith } from "../vulkan/pipelines/used_state.ts";
import { hasStaticStride } from "../vulkan/pipelines/vertex_input.ts";

/** The member needs the feature only on a device of the subset. */
function portable<Subject, Key extends keyof Subject & string>(
  member: Key,
  feature: FeatureName,
  applies: Applies<Subject[Key], Subject>,
): Check<Subject> {
  return needsFeature(member, feature, (value, subject, c) => applies(value, subject, c) && isSubset(subject, c));
}

function isSubset(_subject: unknown, c: RuleContext): boolean {
  return c.gpu.enabled("VK_KHR_portability_subset");
}

const isConstantAlpha = isOneOf(vk.VK_BLEND_FACTOR_CONSTANT_ALPHA, vk.VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_ALPHA);

export const pipelines: Parts = [
  rules("VkPipelineInputAssemblyStateCreateInfo", {
    "triangleFans-04452": portable("topology", "triangleFans", isOneOf(vk.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN)),
  }),
  rules("VkVertexInputBindingDescription", {
    "stride-04456": (binding, c) => {
      if (!isSubset(binding, c) || !hasStaticStride(binding, c)) return;
      const unit = c.gpu.limit("minVertexInputBindingStrideAlignment");
      if (binding.stride >= unit && isMultiple(binding.stride, unit)) return;
      c.fail("stride", `is not a positive multiple of minVertexInputBindingStrideAlignment (${unit})`);
    },
  }),
  rules("VkVertexInputAttributeDescription", {
    "vertexAttributeAccessBeyondStride-04457": (attribute, c) => {
      if (!isSubset(attribute, c) || !hasStaticStride(attribute, c)) return;
      const { pVertexBindingDescriptions } = c.enclosing as VkPipelineVertexInputStateCreateInfo;
      const stride = pVertexBindingDescriptions.find(({ binding }) => binding === attribute.binding)?.stride ??
        Infinity;
      const end = attribute.offset + blockSize(attribute.format);
      const problem = end > stride && lacksFeatures(c, ["vertexAttributeAccessBeyondStride"]);
      if (problem) {
        c.fail("offset", `makes the attribute end at ${end}, past the stride (${stride}), and that ${problem}`);
      }
    },
  }),
  rules("VkPipelineRasterizationStateCreateInfo", {
    "pointPolygons-04458": ifStatic(
      "POLYGON_MODE_EXT",
      portable(
        "polygonMode",
        "pointPolygons",
        (mode, state) => mode === vk.VK_POLYGON_MODE_POINT && !state.rasterizerDiscardEnable,
      ),
    ),
  }),
  rules("VkPipelineDepthStencilStateCreateInfo", {
    "separateStencilMaskRef-04453": (state, c) => {
      if (!state.stencilTestEnable || state.front.reference === state.back.reference || !isSubset(state, c)) return;
      const own = stateWith(state, c);
      if (
        own.rasterization?.cullMode !== 0 || isDynamic(own, "STENCIL_TEST_ENABLE", "STENCIL_REFERENCE", "CULL_MODE")
      ) return;
      const problem = lacksFeatures(c, ["separateStencilMaskRef"]);
      if (problem) {
        c.fail("back.reference", `differs from front.reference (${state.front.reference}), and that ${problem}`);
      }
    },
  }),
  rules("VkPipelineColorBlendAttachmentState", {
    "constantAlphaColorBlendFactors-04454": portable(
      "srcColorBlendFactor",
      "constantAlphaColorBlendFactors",
      isConstantAlpha,
    ),
    "constantAlphaColorBlendFactors-04455": portable(
      "dstColorBlendFactor",
      "constantAlphaColorBlendFactors",
      isConstantAlpha,
    ),
  }, { when: hasStaticEquation }),
];
