import assert from "node:assert/strict";
import { features } from "../vulkan/_fixtures.ts";
import { chain, failing, states, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extExtendedDynamicState3 } from "./mod.ts";

const conservative = chain("pRasterizationState", "VkPipelineRasterizationConservativeStateCreateInfoEXT");
const RULES = {
  TESSELLATION_DOMAIN_ORIGIN_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3TessellationDomainOrigin-07370",
  DEPTH_CLAMP_ENABLE_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3DepthClampEnable-07371",
  POLYGON_MODE_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3PolygonMode-07372",
  RASTERIZATION_SAMPLES_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3RasterizationSamples-07373",
  SAMPLE_MASK_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3SampleMask-07374",
  ALPHA_TO_COVERAGE_ENABLE_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3AlphaToCoverageEnable-07375",
  ALPHA_TO_ONE_ENABLE_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3AlphaToOneEnable-07376",
  LOGIC_OP_ENABLE_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3LogicOpEnable-07377",
  COLOR_BLEND_ENABLE_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3ColorBlendEnable-07378",
  COLOR_BLEND_EQUATION_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3ColorBlendEquation-07379",
  COLOR_WRITE_MASK_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3ColorWriteMask-07380",
  RASTERIZATION_STREAM_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3RasterizationStream-07381",
  CONSERVATIVE_RASTERIZATION_MODE_EXT:
    "VkGraphicsPipelineCreateInfo-extendedDynamicState3ConservativeRasterizationMode-07382",
  EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT:
    "VkGraphicsPipelineCreateInfo-extendedDynamicState3ExtraPrimitiveOverestimationSize-07383",
  DEPTH_CLIP_ENABLE_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3DepthClipEnable-07384",
  SAMPLE_LOCATIONS_ENABLE_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3SampleLocationsEnable-07385",
  COLOR_BLEND_ADVANCED_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3ColorBlendAdvanced-07386",
  PROVOKING_VERTEX_MODE_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3ProvokingVertexMode-07387",
  LINE_RASTERIZATION_MODE_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3LineRasterizationMode-07388",
  LINE_STIPPLE_ENABLE_EXT: "VkGraphicsPipelineCreateInfo-extendedDynamicState3LineStippleEnable-07389",
  DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT:
    "VkGraphicsPipelineCreateInfo-extendedDynamicState3DepthClipNegativeOneToOne-07390",
  VIEWPORT_W_SCALING_ENABLE_NV: "VkGraphicsPipelineCreateInfo-extendedDynamicState3ViewportWScalingEnable-07391",
  VIEWPORT_SWIZZLE_NV: "VkGraphicsPipelineCreateInfo-extendedDynamicState3ViewportSwizzle-07392",
  COVERAGE_TO_COLOR_ENABLE_NV: "VkGraphicsPipelineCreateInfo-extendedDynamicState3CoverageToColorEnable-07393",
  COVERAGE_TO_COLOR_LOCATION_NV: "VkGraphicsPipelineCreateInfo-extendedDynamicState3CoverageToColorLocation-07394",
  COVERAGE_MODULATION_MODE_NV: "VkGraphicsPipelineCreateInfo-extendedDynamicState3CoverageModulationMode-07395",
  COVERAGE_MODULATION_TABLE_ENABLE_NV:
    "VkGraphicsPipelineCreateInfo-extendedDynamicState3CoverageModulationTableEnable-07396",
  COVERAGE_MODULATION_TABLE_NV: "VkGraphicsPipelineCreateInfo-extendedDynamicState3CoverageModulationTable-07397",
  COVERAGE_REDUCTION_MODE_NV: "VkGraphicsPipelineCreateInfo-extendedDynamicState3CoverageReductionMode-07398",
  REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV:
    "VkGraphicsPipelineCreateInfo-extendedDynamicState3RepresentativeFragmentTestEnable-07399",
  SHADING_RATE_IMAGE_ENABLE_NV: "VkGraphicsPipelineCreateInfo-extendedDynamicState3ShadingRateImageEnable-07400",
};

Deno.test("each dynamic state needs its own feature", () => {
  assert.deepEqual(
    failing(extExtendedDynamicState3, {
      extensions: ["VK_EXT_extended_dynamic_state3", "VK_EXT_conservative_rasterization"],
    }, [
      ...Object.entries(RULES).flatMap(([state, vuid]) =>
        unless(`${vuid} .pDynamicState->pDynamicStates[0]`, features(vuid.split("-")[1]), states(state), conservative)
      ),
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicState-09639 .pRasterizationState",
        conservative,
        features("extendedDynamicState3ConservativeRasterizationMode"),
        states("CONSERVATIVE_RASTERIZATION_MODE_EXT"),
      ),
    ]),
    [],
  );
});
