/**
 * `VK_EXT_extended_dynamic_state3`: dynamic forms of most of the remaining pipeline state.
 *
 * @module
 */
import {
  type Check,
  type FeatureName,
  type Parts,
  type Plugin,
  rules,
  type VkGraphicsPipelineCreateInfo,
} from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { graphicsRules, linkOf, stateNeeds } from "../vulkan/pipelines/checks.ts";
import { type DynamicName, PRE_RASTERIZATION } from "../vulkan/pipelines/subsets.ts";
import { isDynamic } from "../vulkan/pipelines/used_state.ts";
import { drawingRules } from "./drawing.ts";

/** The number of each state's rule. Its feature is named after it. */
const RULE_NUMBERS: Readonly<Partial<Record<DynamicName, string>>> = {
  TESSELLATION_DOMAIN_ORIGIN_EXT: "07370",
  DEPTH_CLAMP_ENABLE_EXT: "07371",
  POLYGON_MODE_EXT: "07372",
  RASTERIZATION_SAMPLES_EXT: "07373",
  SAMPLE_MASK_EXT: "07374",
  ALPHA_TO_COVERAGE_ENABLE_EXT: "07375",
  ALPHA_TO_ONE_ENABLE_EXT: "07376",
  LOGIC_OP_ENABLE_EXT: "07377",
  COLOR_BLEND_ENABLE_EXT: "07378",
  COLOR_BLEND_EQUATION_EXT: "07379",
  COLOR_WRITE_MASK_EXT: "07380",
  RASTERIZATION_STREAM_EXT: "07381",
  CONSERVATIVE_RASTERIZATION_MODE_EXT: "07382",
  EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT: "07383",
  DEPTH_CLIP_ENABLE_EXT: "07384",
  SAMPLE_LOCATIONS_ENABLE_EXT: "07385",
  COLOR_BLEND_ADVANCED_EXT: "07386",
  PROVOKING_VERTEX_MODE_EXT: "07387",
  LINE_RASTERIZATION_MODE_EXT: "07388",
  LINE_STIPPLE_ENABLE_EXT: "07389",
  DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT: "07390",
  VIEWPORT_W_SCALING_ENABLE_NV: "07391",
  VIEWPORT_SWIZZLE_NV: "07392",
  COVERAGE_TO_COLOR_ENABLE_NV: "07393",
  COVERAGE_TO_COLOR_LOCATION_NV: "07394",
  COVERAGE_MODULATION_MODE_NV: "07395",
  COVERAGE_MODULATION_TABLE_ENABLE_NV: "07396",
  COVERAGE_MODULATION_TABLE_NV: "07397",
  COVERAGE_REDUCTION_MODE_NV: "07398",
  REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV: "07399",
  SHADING_RATE_IMAGE_ENABLE_NV: "07400",
};

function featureRule([state, number]: [string, string]): [string, Check<VkGraphicsPipelineCreateInfo>] {
  const words = state.split("_").slice(0, -1).map((word) => word[0] + word.slice(1).toLowerCase());
  const feature = `extendedDynamicState3${words.join("")}` as FeatureName;
  return [`${feature}-${number}`, stateNeeds(state as DynamicName, feature)];
}

const pipelines: Parts = [
  rules("VkGraphicsPipelineCreateInfo", Object.fromEntries(Object.entries(RULE_NUMBERS).map(featureRule)), {
    when: ({ pDynamicState }) => pDynamicState,
  }),
  graphicsRules(PRE_RASTERIZATION, {
    "pDynamicState-09639": (own, c) =>
      isDynamic(own, "CONSERVATIVE_RASTERIZATION_MODE_EXT") &&
      !isDynamic(own, "EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT") &&
      !linkOf(own.rasterization, "VkPipelineRasterizationConservativeStateCreateInfoEXT") &&
      c.fail(
        "pRasterizationState",
        "must chain a VkPipelineRasterizationConservativeStateCreateInfoEXT, as the mode is dynamic and the extra size is not",
      ),
  }),
];

/** The plugin for `VK_EXT_extended_dynamic_state3`. */
export const extExtendedDynamicState3: Plugin<"VK_EXT_extended_dynamic_state3"> = {
  name: "VK_EXT_extended_dynamic_state3",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
