// Viewport, rasterization and multisample state.
import {
  atMost,
  chained,
  type Check,
  each,
  enumName,
  type FeatureName,
  isOneOf,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkPipelineRasterizationLineStateCreateInfo,
  type VkPipelineViewportStateCreateInfo,
  type VkRect2D,
} from "@vklint/core";
import { checkPresent, graphicsRules, ifStatic, lacksFeatures, linkOf, type PipelineCheck } from "./checks.ts";
import type { GraphicsPipeline } from "./description.ts";
import { type DynamicName, FRAGMENT_SHADER, PRE_RASTERIZATION } from "./subsets.ts";
import { isDynamic, stateWith } from "./used_state.ts";

type ViewportState = VkPipelineViewportStateCreateInfo;
type LineState = VkPipelineRasterizationLineStateCreateInfo;

const INT32_MAX = 0x7fff_ffff;
const LINE_STATE = "VkPipelineRasterizationLineStateCreateInfo";
const RECTANGULAR = vk.VK_LINE_RASTERIZATION_MODE_RECTANGULAR;
const BRESENHAM = vk.VK_LINE_RASTERIZATION_MODE_BRESENHAM;
const SMOOTH = vk.VK_LINE_RASTERIZATION_MODE_RECTANGULAR_SMOOTH;

/** More than one of anything that there is one of for each viewport needs `multiViewport`. */
export function needsMultiViewport<Key extends string>(member: Key): Check<Readonly<Record<Key, number>>> {
  return needsFeature(member, "multiViewport", (count) => count > 1);
}

/** A struct in the chain of the viewport state must have an element for each viewport. */
export function coversViewports<Key extends string>(member: Key): Check<Readonly<Record<Key, number>>> {
  return (state, c) => {
    const { viewportCount } = c.enclosing as ViewportState;
    if (state[member] < viewportCount) c.fail(member, `is below the number of viewports (${viewportCount})`);
  };
}

function eachScissor(check: (scissor: VkRect2D, c: RuleContext) => unknown): Check<ViewportState> {
  return ifStatic(["SCISSOR", "SCISSOR_WITH_COUNT"], each("pScissors", check));
}

function scissorEndFits(start: "x" | "y", size: "width" | "height"): Check<ViewportState> {
  return eachScissor(({ offset, extent }, c) =>
    offset[start] + extent[size] > INT32_MAX &&
    c.fail(`extent.${size}`, `added to offset.${start} (${offset[start]}) overflows a 32-bit signed integer`)
  );
}

function countSuitsState(member: "viewportCount" | "scissorCount", withCount: DynamicName): Check<ViewportState> {
  return (state, c) => {
    const isCounted = isDynamic(stateWith(state, c), withCount);
    if (isCounted === (state[member] === 0)) return;
    c.fail(member, `must ${isCounted ? "be 0 with" : "not be 0 without"} VK_DYNAMIC_STATE_${withCount}`);
  };
}

function countIsZero(member: "viewportCount" | "scissorCount", withCount: DynamicName): PipelineCheck {
  return (own, c) =>
    own.viewport![member] !== 0 && isDynamic(own, withCount) &&
    c.fail(`pViewportState.${member}`, `must be 0 with VK_DYNAMIC_STATE_${withCount}`);
}

function modeNeeds(mode: number, feature: FeatureName): Check<LineState> {
  return ifStatic("LINE_RASTERIZATION_MODE_EXT", needsFeature("lineRasterizationMode", feature, isOneOf(mode)));
}

function stippleProblem(mode: number, problem: (c: RuleContext) => string | null | false): Check<LineState> {
  return ifStatic(["LINE_RASTERIZATION_MODE_EXT", "LINE_STIPPLE_ENABLE_EXT"], (state, c) => {
    const found = state.stippledLineEnable && state.lineRasterizationMode === mode && problem(c);
    if (found) c.fail("stippledLineEnable", `with ${enumName("VkLineRasterizationMode", mode)} ${found}`);
  });
}

function plainLinesAreNotMultisampled(own: GraphicsPipeline, c: RuleContext): void {
  const mode = linkOf(own.rasterization, LINE_STATE)?.lineRasterizationMode;
  if (!own.multisample || mode !== BRESENHAM && mode !== SMOOTH || isDynamic(own, "LINE_RASTERIZATION_MODE_EXT")) {
    return;
  }
  const problem = `must be off with ${enumName("VkLineRasterizationMode", mode)}`;
  const { alphaToCoverageEnable, alphaToOneEnable, sampleShadingEnable } = own.multisample;
  if (alphaToCoverageEnable && !isDynamic(own, "ALPHA_TO_COVERAGE_ENABLE_EXT")) {
    c.fail("pMultisampleState.alphaToCoverageEnable", problem);
  }
  if (alphaToOneEnable && !isDynamic(own, "ALPHA_TO_ONE_ENABLE_EXT")) {
    c.fail("pMultisampleState.alphaToOneEnable", problem);
  }
  if (sampleShadingEnable) c.fail("pMultisampleState.sampleShadingEnable", problem);
}

export const rasterization: Parts = [
  graphicsRules(PRE_RASTERIZATION, {
    "pDynamicStates-04130": (own, c) =>
      !isDynamic(own, "VIEWPORT", "VIEWPORT_WITH_COUNT") &&
      checkPresent(c, own.viewport!, "pViewports", own.viewport!.pViewports, own.viewport!.viewportCount),
    "pDynamicStates-04131": (own, c) =>
      !isDynamic(own, "SCISSOR", "SCISSOR_WITH_COUNT") &&
      checkPresent(c, own.viewport!, "pScissors", own.viewport!.pScissors, own.viewport!.scissorCount),
    "pDynamicStates-03379": countIsZero("viewportCount", "VIEWPORT_WITH_COUNT"),
    "pDynamicStates-03380": countIsZero("scissorCount", "SCISSOR_WITH_COUNT"),
  }, (own) => own.viewport),
  rules("VkPipelineViewportStateCreateInfo", {
    "viewportCount-01216": needsMultiViewport("viewportCount"),
    "scissorCount-01217": needsMultiViewport("scissorCount"),
    "viewportCount-01218": atMost("viewportCount", "maxViewports"),
    "scissorCount-01219": atMost("scissorCount", "maxViewports"),
    "x-02821": eachScissor(({ offset }, c) =>
      (offset.x < 0 || offset.y < 0) && c.fail("offset", "must not be negative")
    ),
    "offset-02822": scissorEndFits("x", "width"),
    "offset-02823": scissorEndFits("y", "height"),
    "scissorCount-04134": ifStatic(
      ["VIEWPORT_WITH_COUNT", "SCISSOR_WITH_COUNT"],
      ({ viewportCount, scissorCount }, c) =>
        viewportCount !== scissorCount && c.fail("scissorCount", `differs from viewportCount (${viewportCount})`),
    ),
    "viewportCount-04135": countSuitsState("viewportCount", "VIEWPORT_WITH_COUNT"),
    "scissorCount-04136": countSuitsState("scissorCount", "SCISSOR_WITH_COUNT"),
  }),
  graphicsRules(PRE_RASTERIZATION, {
    "pDynamicStates-00749": (own, c) => {
      const problem = own.rasterization!.lineWidth !== 1 && !isDynamic(own, "LINE_WIDTH") &&
        lacksFeatures(c, ["wideLines"]);
      if (problem) c.fail("pRasterizationState.lineWidth", `is not 1, and that ${problem}`);
    },
    "pDynamicStates-00754": (own, c) => {
      const { depthBiasEnable, depthBiasClamp } = own.rasterization!;
      const problem = depthBiasEnable && depthBiasClamp !== 0 && !isDynamic(own, "DEPTH_BIAS") &&
        lacksFeatures(c, ["depthBiasClamp"]);
      if (problem) c.fail("pRasterizationState.depthBiasClamp", problem);
    },
    "lineRasterizationMode-02766": plainLinesAreNotMultisampled,
    "stippledLineEnable-02767": (own, c) => {
      const at = chained(own.rasterization!, LINE_STATE);
      if (!at?.stippledLineEnable || isDynamic(own, "LINE_STIPPLE")) return;
      if (at.lineStippleFactor < 1 || at.lineStippleFactor > 256) {
        c.fail("lineStippleFactor", "is not from 1 to 256", { at });
      }
    },
  }, (own) => own.rasterization),
  rules("VkPipelineRasterizationStateCreateInfo", {
    "depthClampEnable-00782": ifStatic("DEPTH_CLAMP_ENABLE_EXT", needsFeature("depthClampEnable", "depthClamp")),
    "polygonMode-01507": ifStatic(
      "POLYGON_MODE_EXT",
      needsFeature("polygonMode", "fillModeNonSolid", isOneOf(vk.VK_POLYGON_MODE_LINE, vk.VK_POLYGON_MODE_POINT)),
    ),
  }),
  rules(LINE_STATE, {
    "lineRasterizationMode-02768": modeNeeds(RECTANGULAR, "rectangularLines"),
    "lineRasterizationMode-02769": modeNeeds(BRESENHAM, "bresenhamLines"),
    "lineRasterizationMode-02770": modeNeeds(SMOOTH, "smoothLines"),
    "stippledLineEnable-02771": stippleProblem(RECTANGULAR, (c) => lacksFeatures(c, ["stippledRectangularLines"])),
    "stippledLineEnable-02772": stippleProblem(BRESENHAM, (c) => lacksFeatures(c, ["stippledBresenhamLines"])),
    "stippledLineEnable-02773": stippleProblem(SMOOTH, (c) => lacksFeatures(c, ["stippledSmoothLines"])),
    "stippledLineEnable-02774": stippleProblem(
      vk.VK_LINE_RASTERIZATION_MODE_DEFAULT,
      (c) =>
        lacksFeatures(c, ["stippledRectangularLines"]) ??
          (!c.gpu.limit("strictLines") && "needs a device with strictLines"),
    ),
  }),
  rules("VkPipelineMultisampleStateCreateInfo", {
    // A library of fragment output state only repeats the choice of the fragment shader state.
    "sampleShadingEnable-00784": needsFeature(
      "sampleShadingEnable",
      "sampleRateShading",
      (on, state, c) => on && stateWith(state, c).subsets & FRAGMENT_SHADER,
    ),
    "alphaToOneEnable-00785": ifStatic("ALPHA_TO_ONE_ENABLE_EXT", needsFeature("alphaToOneEnable", "alphaToOne")),
    "minSampleShading-00786": ({ minSampleShading }, c) =>
      !(minSampleShading >= 0 && minSampleShading <= 1) && c.fail("minSampleShading", "is not from 0 to 1"),
  }),
];
