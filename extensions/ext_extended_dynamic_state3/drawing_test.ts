import { replace, set, withDevice } from "@vklint/core/testing";
import { features, together } from "../vulkan/_fixtures.ts";
import {
  bindShaders,
  colorFormat,
  creating,
  drawSuite,
  first,
  having,
  inRendering,
  instance,
  needs,
  setSamples,
  setter,
  SHADER_OBJECTS,
  states3,
  viewSamples,
  withShaderObjects,
} from "../vulkan/drawing/_fixtures.ts";
import {
  info,
  limits,
  rendering,
  samples,
  stage,
  TESSELLATION,
  topology,
  unless,
  withBlending,
} from "../vulkan/pipelines/_fixtures.ts";
import { attachmentView, beginRendering, COLOR_FORMAT, renderingAttachment } from "../vulkan/render_pass/_fixtures.ts";
import { extExtendedDynamicState3 } from "./mod.ts";

const shaders = { plugin: extExtendedDynamicState3, device: SHADER_OBJECTS, valid: withShaderObjects };
const pipelines = { plugin: extExtendedDynamicState3, valid: inRendering };
const dropped = (key, name) => [key, replace(`vkCmdSet${name}EXT`)];
const lines = set("vkCmdSetPrimitiveTopology", { primitiveTopology: "VK_PRIMITIVE_TOPOLOGY_LINE_LIST" });
const conservative = having("VK_EXT_conservative_rasterization");
const toColor = having("VK_NV_fragment_coverage_to_color");
const mixed = having("VK_NV_framebuffer_mixed_samples");
const toColorOn = setter("CoverageToColorEnableNV", { coverageToColorEnable: true });
const modulate = setter("CoverageModulationModeNV", { coverageModulationMode: "VK_COVERAGE_MODULATION_MODE_RGB_NV" });
const tableOn = setter("CoverageModulationTableEnableNV", { coverageModulationTableEnable: true });
const table = (...pCoverageModulationTable) => setter("CoverageModulationTableNV", { pCoverageModulationTable });
const blend = (...pColorBlendEnables) => setter("ColorBlendEnableEXT", { pColorBlendEnables });
const equation = setter("ColorBlendEquationEXT", { pColorBlendEquations: [{}] });
const advanced = setter("ColorBlendAdvancedEXT", {
  pColorBlendAdvanced: [{ advancedBlendOp: "VK_BLEND_OP_SCREEN_EXT" }],
});
const advancedBlends = having("VK_EXT_blend_operation_advanced");
const mask = (...pColorWriteMasks) => setter("ColorWriteMaskEXT", { pColorWriteMasks });
const secondColor = (view) =>
  together(creating(attachmentView("second")), instance({ "pColorAttachments[1]": renderingAttachment(view) }));

drawSuite("shader objects need each state that the device has", shaders, [
  dropped("None-07621", "PolygonMode"),
  dropped("None-07622", "RasterizationSamples"),
  dropped("None-07623", "SampleMask"),
  dropped("None-07624", "AlphaToCoverageEnable"),
  dropped("None-07627", "ColorBlendEnable"),
  dropped("None-07629", "ColorWriteMask"),
  [
    [],
    replace("vkCmdSetColorBlendEnableEXT"),
    replace("vkCmdSetColorWriteMaskEXT"),
    instance({ pColorAttachments: [] }),
  ],
  [[], replace("vkCmdSetColorWriteMaskEXT"), first(bindShaders([], ["FRAGMENT"]))],
  [[], replace("vkCmdSetPolygonModeEXT"), set("vkCmdSetRasterizerDiscardEnable", { rasterizerDiscardEnable: true })],
  ...needs("None-07620", setter("DepthClampEnableEXT"), features("depthClamp")),
  ...needs("None-07625", setter("AlphaToOneEnableEXT"), features("alphaToOne")),
  ...needs("None-07626", setter("LogicOpEnableEXT"), features("logicOp")),
  ...needs("None-07631", setter("ConservativeRasterizationModeEXT"), conservative),
  ...needs(
    "None-07632",
    setter("ExtraPrimitiveOverestimationSizeEXT"),
    conservative,
    first(setter("ConservativeRasterizationModeEXT", { conservativeRasterizationMode: 1 })),
  ),
  ...needs("None-07633", setter("DepthClipEnableEXT"), having("VK_EXT_depth_clip_enable", "depthClipEnable")),
  ...needs("None-07634", setter("SampleLocationsEnableEXT"), having("VK_EXT_sample_locations")),
  ...needs("None-07636", setter("ProvokingVertexModeEXT"), having("VK_EXT_provoking_vertex")),
  [[], features("stippledBresenhamLines")],
  ...needs(
    ["None-08666", "None-08669"],
    [setter("LineRasterizationModeEXT"), setter("LineStippleEnableEXT")],
    together(features("stippledBresenhamLines"), lines, first(setter("LineWidth", { lineWidth: 1 }))),
  ),
  ...needs(
    "None-07639",
    setter("DepthClipNegativeOneToOneEXT"),
    having("VK_EXT_depth_clip_control", "depthClipControl"),
  ),
  ...needs("None-07640", setter("ViewportWScalingEnableNV"), having("VK_NV_clip_space_w_scaling")),
  ...needs("None-07641", setter("ViewportSwizzleNV", { pViewportSwizzles: [{}] }), having("VK_NV_viewport_swizzle")),
  ...needs("None-07642", setter("CoverageToColorEnableNV"), toColor),
  ...needs(
    "None-07643",
    setter("CoverageToColorLocationNV"),
    toColor,
    colorFormat("VK_FORMAT_R8_UINT", false),
    first(toColorOn),
  ),
  ...needs("None-07644", setter("CoverageModulationModeNV"), mixed),
  ...needs("None-07645", setter("CoverageModulationTableEnableNV"), mixed, first(modulate)),
  ...needs("None-07646", table(1), mixed, first(modulate, tableOn)),
  ...needs("None-07647", setter("ShadingRateImageEnableNV"), having("VK_NV_shading_rate_image", "shadingRateImage")),
  ...needs(
    "None-07648",
    setter("RepresentativeFragmentTestEnableNV"),
    having("VK_NV_representative_fragment_test", "representativeFragmentTest"),
  ),
  ...needs(
    "None-07649",
    setter("CoverageReductionModeNV"),
    together(
      mixed,
      having("VK_NV_coverage_reduction_mode", "coverageReductionMode"),
      first(setter("CoverageModulationModeNV")),
    ),
  ),
]);

drawSuite("the state of each color attachment is set, and suits its format", shaders, [
  ...needs(
    ["firstAttachment-07476", "firstAttachment-07478"],
    [blend(false, false), mask(1, 1)],
    secondColor("second"),
  ),
  [[], secondColor(null)],
  ...needs("None-10864", equation, first(blend(true))),
  [[], advancedBlends, first(blend(true), advanced)],
  ...unless(
    "advancedBlendMaxColorAttachments-07480",
    limits({ advancedBlendMaxColorAttachments: 2 }),
    together(advancedBlends, limits({ advancedBlendMaxColorAttachments: 1 })),
    together(secondColor("second"), first(blend(true, false), mask(1, 1), advanced)),
  ),
  ...needs(
    "blendEnable-04727",
    blend(false),
    withDevice({ formats: { [COLOR_FORMAT]: "VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT" } }),
    first(blend(true), equation),
  ),
  ...needs("None-09116", mask(0xf), colorFormat("VK_FORMAT_E5B9G9R9_UFLOAT_PACK32", false), first(mask(1))),
  ["rasterizerDiscardEnable-09420", toColor, first(toColorOn, setter("CoverageToColorLocationNV"))],
  ["coverageModulationTableEnable-07488", mixed, first(modulate, tableOn, table(1, 1))],
]);

const [SAMPLES, MASK] = ["RASTERIZATION_SAMPLES_EXT", "SAMPLE_MASK_EXT"];
const covering = (samples) => setter("SampleMaskEXT", { samples, pSampleMask: [1] });
const multisampled = together(viewSamples("color", 4), viewSamples("depth", 4), samples(4));
const noAttachments = together(
  info(rendering({ pColorAttachmentFormats: [] })),
  replace("vkCmdBeginRendering", beginRendering([])),
  limits({ framebufferNoAttachmentsSampleCounts: 3 }),
);
const lineMode = (mode) =>
  setter("LineRasterizationModeEXT", { lineRasterizationMode: `VK_LINE_RASTERIZATION_MODE_${mode}` });
const lineModes = features("rectangularLines", "bresenhamLines", "smoothLines");
const stippling = (key, mode, cure, ...more) =>
  unless(
    key,
    cure,
    together(lineModes, states3(["LINE_RASTERIZATION_MODE_EXT", "LINE_STIPPLE_ENABLE_EXT"]), ...more),
    first(lineMode(mode), setter("LineStippleEnableEXT", { stippledLineEnable: true })),
  );
const geometry = together(
  having("VK_EXT_transform_feedback", "transformFeedback", "geometryStreams", "geometryShader"),
  info({ "pStages[2]": stage("GEOMETRY") }),
);

drawSuite("the dynamic state of a pipeline agrees with its static state", pipelines, [
  ...needs(
    "None-07619",
    setter("TessellationDomainOriginEXT"),
    together(states3("TESSELLATION_DOMAIN_ORIGIN_EXT"), features("tessellationShader"), info(TESSELLATION)),
  ),
  [[], states3("TESSELLATION_DOMAIN_ORIGIN_EXT")],
  ...needs("None-07630", setter("RasterizationStreamEXT"), states3("RASTERIZATION_STREAM_EXT"), geometry),
  ...needs("None-10862", equation, states3("COLOR_BLEND_EQUATION_EXT"), withBlending),
  [[], states3("COLOR_BLEND_EQUATION_EXT")],
  ...needs(
    "rasterizerDiscardEnable-10863",
    advanced,
    states3("COLOR_BLEND_ADVANCED_EXT"),
    advancedBlends,
    withBlending,
  ),
  ...needs("rasterizationSamples-07471", setSamples(2), states3(SAMPLES), noAttachments, first(setSamples(4))),
  ...needs("samples-07472", covering(4), states3(MASK), multisampled, first(covering(2))),
  ...needs("samples-07473", covering(4), states3([MASK, SAMPLES]), multisampled, first(setSamples(4), covering(2))),
  ...stippling("stippledLineEnable-07495", "RECTANGULAR", features("stippledRectangularLines")),
  ...stippling("stippledLineEnable-07496", "BRESENHAM", features("stippledBresenhamLines")),
  ...stippling("stippledLineEnable-07497", "RECTANGULAR_SMOOTH", features("stippledSmoothLines")),
  ...stippling(
    "stippledLineEnable-07498",
    "DEFAULT",
    limits({ strictLines: true }),
    features("stippledRectangularLines"),
    limits({ strictLines: false }),
  ),
  ...unless(
    "None-10608",
    topology("TRIANGLE_LIST"),
    together(lineModes, states3("LINE_RASTERIZATION_MODE_EXT"), topology("LINE_LIST"), first(lineMode("BRESENHAM"))),
    info({ "pMultisampleState.alphaToCoverageEnable": true }),
  ),
  ...unless(
    "coverageToColorEnable-07490",
    colorFormat("VK_FORMAT_R16_SINT"),
    together(toColor, states3("COVERAGE_TO_COLOR_ENABLE_NV"), first(toColorOn)),
  ),
]);
