import { append, without } from "@vklint/core/testing";
import { features, together } from "../vulkan/_fixtures.ts";
import { allowing, drawSuite, having, setter, SHADER_OBJECTS } from "../vulkan/drawing/_fixtures.ts";
import { limits, unless } from "../vulkan/pipelines/_fixtures.ts";
import { beginCommands } from "../vulkan/render_pass/_fixtures.ts";
import { extExtendedDynamicState3 } from "./mod.ts";

const scene = { plugin: extExtendedDynamicState3, device: SHADER_OBJECTS, valid: [beginCommands] };
const call = (name, args) => append(setter(`${name}EXT`, args));
const at = (name, key, path = "") => `vkCmdSet${name}EXT-${key} ${path}`.trim();

/** The command breaks the rule at its first argument on a device with `base`, unless it has `cure` too. */
function needing(name, key, args, cure, ...base) {
  return unless(at(name, key, Object.keys(args)[0]), cure, call(name, args), ...base);
}

const lineMode = (key, mode, feature) =>
  needing(
    "LineRasterizationMode",
    key,
    { lineRasterizationMode: `VK_LINE_RASTERIZATION_MODE_${mode}` },
    features(feature),
  );
const streams = (maxTransformFeedbackStreams, transformFeedbackRasterizationStreamSelect) =>
  together(
    having("VK_EXT_transform_feedback", "transformFeedback"),
    limits({ maxTransformFeedbackStreams, transformFeedbackRasterizationStreamSelect }),
  );
const OVERESTIMATION = ["ExtraPrimitiveOverestimationSize", "extraPrimitiveOverestimationSize-07428"];
const overestimates = (most) =>
  together(having("VK_EXT_conservative_rasterization"), limits({ maxExtraPrimitiveOverestimationSize: most }));

drawSuite("each command sets only what the device has", scene, [
  ...needing("PolygonMode", "None-09423", {}, allowing("POLYGON_MODE_EXT"), without("shaderObject")),
  ...needing(
    "ProvokingVertexMode",
    "provokingVertexMode-07447",
    { provokingVertexMode: 1 },
    features("provokingVertexLast"),
    having("VK_EXT_provoking_vertex"),
  ),
  ...needing("DepthClampEnable", "depthClamp-07449", { depthClampEnable: true }, features("depthClamp")),
  ...needing("DepthClipEnable", "depthClipEnable-07451", {}, having("VK_EXT_depth_clip_enable", "depthClipEnable")),
  ...needing(
    "DepthClipNegativeOneToOne",
    "depthClipControl-07453",
    {},
    having("VK_EXT_depth_clip_control", "depthClipControl"),
  ),
  ...needing("RasterizationStream", "transformFeedback-07411", {}, streams(1, false)),
  ...needing(
    "RasterizationStream",
    "rasterizationStream-07412",
    { rasterizationStream: 1 },
    streams(2, true),
    streams(1, true),
  ),
  ...needing(
    "RasterizationStream",
    "rasterizationStream-07413",
    { rasterizationStream: 1 },
    streams(2, true),
    streams(2, false),
  ),
  ...lineMode("lineRasterizationMode-07418", "RECTANGULAR", "rectangularLines"),
  ...lineMode("lineRasterizationMode-07419", "BRESENHAM", "bresenhamLines"),
  ...lineMode("lineRasterizationMode-07420", "RECTANGULAR_SMOOTH", "smoothLines"),
  ...needing(
    "PolygonMode",
    "fillModeNonSolid-07424",
    { polygonMode: "VK_POLYGON_MODE_LINE" },
    features("fillModeNonSolid"),
  ),
  ...needing(...OVERESTIMATION, { extraPrimitiveOverestimationSize: 1 }, overestimates(1), overestimates(0.5)),
  ...needing(
    "SampleMask",
    "pSampleMask-10999",
    { pSampleMask: null, samples: 1 },
    having("VK_KHR_maintenance10", "maintenance10"),
  ),
  ...needing("AlphaToOneEnable", "alphaToOne-07607", { alphaToOneEnable: true }, features("alphaToOne")),
  ...needing("LogicOpEnable", "logicOp-07366", { logicOpEnable: true }, features("logicOp")),
]);

const equation = (key, member, value, cure, ...base) =>
  unless(
    `VkColorBlendEquationEXT-${key} pColorBlendEquations[0].${member}`,
    cure,
    call("ColorBlendEquation", { pColorBlendEquations: [{ [member]: value }] }),
    ...base,
  );
const dual = (key, member) => equation(key, member, "VK_BLEND_FACTOR_SRC1_COLOR", features("dualSrcBlend"));
const constant = (key, member) =>
  equation(
    key,
    member,
    "VK_BLEND_FACTOR_CONSTANT_ALPHA",
    features("constantAlphaColorBlendFactors"),
    having("VK_KHR_portability_subset"),
  );
const advancedBlends = having("VK_EXT_blend_operation_advanced");
const PREMULTIPLIED = { advancedBlendOp: "VK_BLEND_OP_SCREEN_EXT", srcPremultiplied: true, dstPremultiplied: true };
const advanced = (key, member, value, property) =>
  unless(
    `VkColorBlendAdvancedEXT-${key} pColorBlendAdvanced[0].${member}`,
    limits({ [property]: true }),
    together(advancedBlends, limits({ [property]: false })),
    call("ColorBlendAdvanced", { pColorBlendAdvanced: [{ ...PREMULTIPLIED, [member]: value }] }),
  );

drawSuite("blend equations use what the device has", scene, [
  ...dual("dualSrcBlend-07357", "srcColorBlendFactor"),
  ...dual("dualSrcBlend-07358", "dstColorBlendFactor"),
  ...dual("dualSrcBlend-07359", "srcAlphaBlendFactor"),
  ...dual("dualSrcBlend-07360", "dstAlphaBlendFactor"),
  equation("colorBlendOp-07361", "alphaBlendOp", "VK_BLEND_OP_SCREEN_EXT", {}, advancedBlends)[0],
  ...constant("constantAlphaColorBlendFactors-07362", "srcColorBlendFactor"),
  ...constant("constantAlphaColorBlendFactors-07363", "dstColorBlendFactor"),
  ...advanced("srcPremultiplied-07505", "srcPremultiplied", false, "advancedBlendNonPremultipliedSrcColor"),
  ...advanced("dstPremultiplied-07506", "dstPremultiplied", false, "advancedBlendNonPremultipliedDstColor"),
  ...advanced("blendOverlap-07507", "blendOverlap", "VK_BLEND_OVERLAP_DISJOINT_EXT", "advancedBlendCorrelatedOverlap"),
  [
    [],
    advancedBlends,
    limits({ advancedBlendNonPremultipliedSrcColor: false, advancedBlendNonPremultipliedDstColor: false }),
    call("ColorBlendAdvanced", { pColorBlendAdvanced: [{ advancedBlendOp: "VK_BLEND_OP_ADD" }] }),
  ],
]);
