// What draws need of the states that the extension makes dynamic.
import { enumName, type FeatureName, type Parts, type RuleContext, vk } from "@vklint/core";
import { drawTargets } from "../vulkan/drawing/attachments.ts";
import {
  allOf,
  drawsLines,
  failDraw,
  failUnsetElement,
  hasStippledLines,
  isOn,
  mustSet,
  pipelineOrShader,
  shadesFragments,
  withExtension,
  withFeature,
  withStage,
} from "../vulkan/drawing/checks.ts";
import { type DrawCheck, drawRules, vertexDrawRules } from "../vulkan/drawing/commands.ts";
import {
  activeColors,
  current,
  currentAt,
  drawPipeline,
  dynamicSetting,
  isDynamicNow,
  rasterizes,
  usesShaderObjects,
} from "../vulkan/dynamic_state/current.ts";
import { settingOf } from "../vulkan/dynamic_state/state.ts";
import { formatName } from "../vulkan/formats/facts.ts";
import { type DynamicName, GEOMETRY_STAGE, VERTEX_STAGE } from "../vulkan/pipelines/subsets.ts";
import { viewHasFeatures } from "../vulkan/resources/format_features.ts";
import { commandRules } from "./commands.ts";

const ENABLE = "COLOR_BLEND_ENABLE_EXT";
const EQUATION = "COLOR_BLEND_EQUATION_EXT";
const ADVANCED = "COLOR_BLEND_ADVANCED_EXT";
const SAMPLES = "RASTERIZATION_SAMPLES_EXT";
const LINE_MODE = "LINE_RASTERIZATION_MODE_EXT";

const writesColors = allOf(shadesFragments, (c) => activeColors(c).length);
const conservative = allOf(withExtension("VK_EXT_conservative_rasterization"), rasterizes);
const stippling = allOf(hasStippledLines, rasterizes, drawsLines);
const toColor = allOf(withExtension("VK_NV_fragment_coverage_to_color"), rasterizes);
const mixedSamples = allOf(withExtension("VK_NV_framebuffer_mixed_samples"), rasterizes);

/** Without one of these, no state of this extension is dynamic. */
function mayBeDynamic(c: RuleContext): boolean {
  return c.gpu.enabled("VK_EXT_extended_dynamic_state3") || c.gpu.enabled("VK_EXT_shader_object");
}

function setForEachColor(state: DynamicName): DrawCheck {
  return (c) => {
    const setting = dynamicSetting(c, state);
    const index = setting && shadesFragments(c)
      ? activeColors(c).find((i) => setting.summaries[i] === undefined)
      : undefined;
    if (index !== undefined) failUnsetElement(c, state, `color attachment ${index}`);
  };
}

/** The rule for when exactly these of the two ways to give a blend equation are dynamic. */
function equationsSet(...states: readonly (typeof EQUATION | typeof ADVANCED)[]): DrawCheck {
  return (c) => {
    if (
      isDynamicNow(c, EQUATION) !== states.includes(EQUATION) || isDynamicNow(c, ADVANCED) !== states.includes(ADVANCED)
    ) return;
    const index = activeColors(c).find((i) =>
      currentAt(c, ENABLE, i) && states.every((state) => settingOf(c.recording, state)?.summaries[i] === undefined)
    );
    if (index !== undefined && shadesFragments(c)) failUnsetElement(c, states[0]!, `color attachment ${index}`);
  };
}

function maskCoversSamples(dynamicSamples: boolean): DrawCheck {
  return (c) => {
    const covered = dynamicSetting(c, "SAMPLE_MASK_EXT")?.value;
    const samples = covered && drawPipeline(c) && isDynamicNow(c, SAMPLES) === dynamicSamples && current(c, SAMPLES);
    if (samples && covered < samples) {
      failDraw(c, `the sample mask covers only ${covered} of the ${samples} samples`, "SAMPLE_MASK_EXT", SAMPLES);
    }
  };
}

function stippleNeeds(mode: number, feature: FeatureName): DrawCheck {
  return (c) => {
    if (!isDynamicNow(c, LINE_MODE) && !isDynamicNow(c, "LINE_STIPPLE_ENABLE_EXT")) return;
    if (!current(c, "LINE_STIPPLE_ENABLE_EXT") || current(c, LINE_MODE) !== mode || !drawPipeline(c)) return;
    const lacks = !c.gpu.feature(feature)
      ? `the ${feature} feature`
      : mode === vk.VK_LINE_RASTERIZATION_MODE_DEFAULT && !c.gpu.limit("strictLines") && "a device with strictLines";
    if (lacks) {
      failDraw(
        c,
        `stippling in ${enumName("VkLineRasterizationMode", mode)} needs ${lacks}`,
        LINE_MODE,
        "LINE_STIPPLE_ENABLE_EXT",
      );
    }
  };
}

function checkCoverageTarget(c: RuleContext): void {
  if (!dynamicSetting(c, "COVERAGE_TO_COLOR_ENABLE_NV")?.value) return;
  const location = current(c, "COVERAGE_TO_COLOR_LOCATION_NV");
  if (location === undefined) return;
  const format = drawTargets(c)?.colors[location]?.format;
  if (format && /^VK_FORMAT_R(8|16|32)_[SU]INT$/.test(formatName(format))) return;
  const problem = format ? `is ${formatName(format)} and not one integer of up to 32 bits` : "is not in use";
  failDraw(
    c,
    `coverage goes to color attachment ${location}, which ${problem}`,
    "COVERAGE_TO_COLOR_ENABLE_NV",
    "COVERAGE_TO_COLOR_LOCATION_NV",
  );
}

export const drawingRules: Parts = [
  commandRules,
  vertexDrawRules({
    "None-07619": mustSet("TESSELLATION_DOMAIN_ORIGIN_EXT", withStage(vk.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT)),
  }),
  drawRules({
    "None-07620": mustSet("DEPTH_CLAMP_ENABLE_EXT", withFeature("depthClamp"), rasterizes),
    "None-07621": mustSet("POLYGON_MODE_EXT", rasterizes),
    "None-07622": mustSet(SAMPLES, rasterizes),
    "None-07623": mustSet("SAMPLE_MASK_EXT", rasterizes),
    "None-07624": mustSet("ALPHA_TO_COVERAGE_ENABLE_EXT", rasterizes),
    "None-07625": mustSet("ALPHA_TO_ONE_ENABLE_EXT", withFeature("alphaToOne"), rasterizes),
    "None-07626": mustSet("LOGIC_OP_ENABLE_EXT", withFeature("logicOp"), shadesFragments),
    "None-07627": mustSet(ENABLE, writesColors),
    "None-07629": mustSet("COLOR_WRITE_MASK_EXT", writesColors),
    "None-07630": mustSet("RASTERIZATION_STREAM_EXT", withFeature("geometryStreams"), withStage(GEOMETRY_STAGE)),
    "None-07631": mustSet("CONSERVATIVE_RASTERIZATION_MODE_EXT", conservative),
    "None-07632": mustSet(
      "EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT",
      conservative,
      (c) =>
        current(c, "CONSERVATIVE_RASTERIZATION_MODE_EXT") === vk.VK_CONSERVATIVE_RASTERIZATION_MODE_OVERESTIMATE_EXT,
    ),
    "None-07633": mustSet("DEPTH_CLIP_ENABLE_EXT", withFeature("depthClipEnable")),
    "None-07634": mustSet("SAMPLE_LOCATIONS_ENABLE_EXT", withExtension("VK_EXT_sample_locations"), rasterizes),
    "None-07636": mustSet(
      "PROVOKING_VERTEX_MODE_EXT",
      withExtension("VK_EXT_provoking_vertex"),
      pipelineOrShader(VERTEX_STAGE),
      rasterizes,
    ),
    "None-08666": mustSet(LINE_MODE, stippling),
    "None-08669": mustSet("LINE_STIPPLE_ENABLE_EXT", stippling),
    "None-07639": mustSet("DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT", withFeature("depthClipControl")),
    "None-07640": mustSet("VIEWPORT_W_SCALING_ENABLE_NV", withExtension("VK_NV_clip_space_w_scaling")),
    "None-07641": mustSet("VIEWPORT_SWIZZLE_NV", withExtension("VK_NV_viewport_swizzle")),
    "None-07642": mustSet("COVERAGE_TO_COLOR_ENABLE_NV", toColor),
    "None-07643": mustSet("COVERAGE_TO_COLOR_LOCATION_NV", toColor, isOn("COVERAGE_TO_COLOR_ENABLE_NV")),
    "None-07644": mustSet("COVERAGE_MODULATION_MODE_NV", mixedSamples),
    "None-07645": mustSet("COVERAGE_MODULATION_TABLE_ENABLE_NV", mixedSamples, isOn("COVERAGE_MODULATION_MODE_NV")),
    "None-07646": mustSet("COVERAGE_MODULATION_TABLE_NV", mixedSamples, isOn("COVERAGE_MODULATION_TABLE_ENABLE_NV")),
    "None-07647": mustSet("SHADING_RATE_IMAGE_ENABLE_NV", withFeature("shadingRateImage"), rasterizes),
    "None-07648": mustSet(
      "REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV",
      withFeature("representativeFragmentTest"),
      rasterizes,
    ),
    "None-07649": mustSet("COVERAGE_REDUCTION_MODE_NV", withFeature("coverageReductionMode"), rasterizes),
  }),
  drawRules({
    "firstAttachment-07476": setForEachColor(ENABLE),
    "firstAttachment-07478": setForEachColor("COLOR_WRITE_MASK_EXT"),
    "None-10862": equationsSet(EQUATION),
    "rasterizerDiscardEnable-10863": equationsSet(ADVANCED),
    "None-10864": equationsSet(EQUATION, ADVANCED),
    "advancedBlendMaxColorAttachments-07480": (c) => {
      const advanced = dynamicSetting(c, ADVANCED);
      if (!advanced || !isDynamicNow(c, ENABLE) || !shadesFragments(c)) return;
      const colors = activeColors(c);
      if (colors.length < 2 || !colors.some((i) => advanced.summaries[i] && currentAt(c, ENABLE, i))) return;
      const most = c.gpu.limit("advancedBlendMaxColorAttachments");
      if (colors.length > most) {
        failDraw(
          c,
          `advanced blending with ${colors.length} color attachments is above advancedBlendMaxColorAttachments (${most})`,
          ADVANCED,
        );
      }
    },
    "blendEnable-04727": (c) => {
      const enables = dynamicSetting(c, ENABLE)?.summaries;
      if (!enables || !shadesFragments(c)) return;
      drawTargets(c)?.colors.forEach((color, i) => {
        if (
          !enables[i] || !color?.view || viewHasFeatures(c, color.view, vk.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT)
        ) return;
        failDraw(
          c,
          `blending is on for ${color.view}, but the device cannot blend ${formatName(color.format)}`,
          ENABLE,
        );
      });
    },
    "None-09116": (c) => {
      const masks = dynamicSetting(c, "COLOR_WRITE_MASK_EXT")?.summaries;
      if (!masks) return;
      drawTargets(c)?.colors.forEach((color, i) => {
        // The format has no alpha, so only its three colors need go together.
        const colors = (masks[i] ?? 0) & 0b111;
        if (color?.format !== vk.VK_FORMAT_E5B9G9R9_UFLOAT_PACK32 || colors === 0 || colors === 0b111) return;
        failDraw(
          c,
          `the components of color attachment ${i} share an exponent, but only some of them are written`,
          "COLOR_WRITE_MASK_EXT",
        );
      });
    },
    "rasterizationSamples-07471": (c) => {
      const samples = dynamicSetting(c, SAMPLES)?.value;
      const targets = samples && samples > 1 && drawPipeline(c) && drawTargets(c);
      if (!targets || targets.depth || targets.stencil || activeColors(c).length > 0) return;
      if (c.gpu.limit("framebufferNoAttachmentsSampleCounts") & samples) return;
      failDraw(
        c,
        `the subpass has no attachments, and ${samples} is not among framebufferNoAttachmentsSampleCounts`,
        SAMPLES,
      );
    },
    "samples-07472": maskCoversSamples(false),
    "samples-07473": maskCoversSamples(true),
    "stippledLineEnable-07495": stippleNeeds(vk.VK_LINE_RASTERIZATION_MODE_RECTANGULAR, "stippledRectangularLines"),
    "stippledLineEnable-07496": stippleNeeds(vk.VK_LINE_RASTERIZATION_MODE_BRESENHAM, "stippledBresenhamLines"),
    "stippledLineEnable-07497": stippleNeeds(vk.VK_LINE_RASTERIZATION_MODE_RECTANGULAR_SMOOTH, "stippledSmoothLines"),
    "stippledLineEnable-07498": stippleNeeds(vk.VK_LINE_RASTERIZATION_MODE_DEFAULT, "stippledRectangularLines"),
    "None-10608": (c) => {
      const mode = dynamicSetting(c, LINE_MODE)?.value;
      if (
        mode !== vk.VK_LINE_RASTERIZATION_MODE_BRESENHAM && mode !== vk.VK_LINE_RASTERIZATION_MODE_RECTANGULAR_SMOOTH
      ) return;
      const conflict = current(c, "ALPHA_TO_COVERAGE_ENABLE_EXT") && "alpha to coverage" ||
        current(c, "ALPHA_TO_ONE_ENABLE_EXT") && "alpha to one" ||
        drawPipeline(c)?.multisample?.sampleShadingEnable && "sample shading";
      if (conflict && drawsLines(c)) {
        failDraw(
          c,
          `lines in ${enumName("VkLineRasterizationMode", mode)} cannot be drawn with ${conflict}`,
          LINE_MODE,
        );
      }
    },
    "coverageToColorEnable-07490": (c) => drawPipeline(c) && checkCoverageTarget(c),
    "rasterizerDiscardEnable-09420": (c) =>
      usesShaderObjects(c) && toColor(c) && shadesFragments(c) && checkCoverageTarget(c),
    "coverageModulationTableEnable-07488": (c) => {
      const count = dynamicSetting(c, "COVERAGE_MODULATION_TABLE_ENABLE_NV")?.value &&
        current(c, "COVERAGE_MODULATION_TABLE_NV");
      const samples = count && current(c, SAMPLES);
      const color = samples && drawTargets(c)?.colors.find(Boolean);
      if (!color || count * color.samples === samples) return;
      failDraw(
        c,
        `the coverage modulation table has a length of ${count}, but each color sample stands for ${
          samples / color.samples
        }`,
        "COVERAGE_MODULATION_TABLE_NV",
      );
    },
  }, mayBeDynamic),
];
