// The dynamic state that draws need, and the values that it may have together.
import { enumName, type FeatureName, type Parts, type RuleContext, unknown, vk } from "@vklint/core";
import {
  activeColors,
  boundStages,
  classOf,
  current,
  currentAt,
  drawPipeline,
  dynamicSetting,
  GRAPHICS,
  isDynamicNow,
  rasterizes,
} from "../dynamic_state/current.ts";
import { overridesOf } from "../dynamic_state/state.ts";
import { pipelineBinding } from "../pipelines/bound.ts";
import { VERTEX_STAGE } from "../pipelines/subsets.ts";
import {
  allOf,
  checkSetUpTo,
  drawsLines,
  failDraw,
  hasStippledLines,
  isOn,
  mustSet,
  notInherited,
  shadesFragments,
  whatIsBound,
  withFeature,
  withStage,
} from "./checks.ts";
import { type DrawCheck, drawRules, vertexDrawRules } from "./commands.ts";

const depthTest = allOf(rasterizes, isOn("DEPTH_TEST_ENABLE"));
const stencilTest = allOf(rasterizes, isOn("STENCIL_TEST_ENABLE"));
const TESSELLATION_CONTROL = vk.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT;
const PATCH_LIST = vk.VK_PRIMITIVE_TOPOLOGY_PATCH_LIST;

/** Viewports have no effect on a draw that is discarded. */
function needsViewports(c: RuleContext): boolean {
  return !current(c, "RASTERIZER_DISCARD_ENABLE") && notInherited(c);
}

function setForStaticCount(state: "VIEWPORT" | "SCISSOR", count: "viewportCount" | "scissorCount"): DrawCheck {
  return (c) => {
    const pipeline = drawPipeline(c);
    if (!pipeline || !isDynamicNow(c, state) || !needsViewports(c)) return;
    checkSetUpTo(c, state, pipeline.viewport?.[count] ?? 0, state.toLowerCase());
  };
}

function blendsWithConstants(c: RuleContext): boolean {
  return activeColors(c).some((i) =>
    currentAt(c, "COLOR_BLEND_ENABLE_EXT", i) && currentAt(c, "COLOR_BLEND_EQUATION_EXT", i) &&
    !dynamicSetting(c, "COLOR_BLEND_ADVANCED_EXT")?.summaries[i]
  );
}

/** Without culling or a stencil test, only a fragment shader could tell the faces apart. */
function facingMatters(c: RuleContext): boolean {
  return current(c, "CULL_MODE") !== 0 || current(c, "STENCIL_TEST_ENABLE") !== 0 || unknown("shader code");
}

function topologyName(topology: number): string {
  return enumName("VkPrimitiveTopology", topology);
}

function restartNeeds(feature: FeatureName, applies: (topology: number) => boolean): DrawCheck {
  return (c) => {
    if (!dynamicSetting(c, "PRIMITIVE_RESTART_ENABLE")?.value || c.gpu.feature(feature)) return;
    const topology = boundStages(c) & VERTEX_STAGE ? current(c, "PRIMITIVE_TOPOLOGY") : undefined;
    if (topology === undefined || !applies(topology)) return;
    failDraw(
      c,
      `primitive restart with ${topologyName(topology)} needs the ${feature} feature, which is not enabled`,
      "PRIMITIVE_RESTART_ENABLE",
      "PRIMITIVE_TOPOLOGY",
    );
  };
}

/** `vkCmdBindVertexBuffers3KHR` has a rule of its own. */
function noOverrides(byAddress: boolean): DrawCheck {
  return (c) => {
    const found = overridesOf(c.recording).filter(({ site }) =>
      (site.command === "vkCmdBindVertexBuffers3KHR") === byAddress
    );
    if (found.length === 0) return;
    const { pipeline, site } = pipelineBinding(c.recording, GRAPHICS);
    const names = found.map(({ state }) => `VK_DYNAMIC_STATE_${state}`).join(", ");
    c.fail("", `Commands have set ${names} since ${pipeline} was bound, in which that state is static`, {
      related: [[site, `${pipeline} bound here`], ...found.map(({ site }) => [site, "static state set here"] as const)],
      help: "list the state in pDynamicStates, or bind the pipeline again after setting it",
    });
  };
}

export const requiredState: Parts = [
  drawRules({
    "None-08608": noOverrides(false),
    "None-07831": setForStaticCount("VIEWPORT", "viewportCount"),
    "None-07832": setForStaticCount("SCISSOR", "scissorCount"),
    "viewportCount-03417": mustSet("VIEWPORT_WITH_COUNT", needsViewports),
    "scissorCount-03418": mustSet("SCISSOR_WITH_COUNT", needsViewports),
    "viewportCount-03419": (c) => {
      const viewports = dynamicSetting(c, "VIEWPORT_WITH_COUNT")?.value;
      const scissors = viewports && dynamicSetting(c, "SCISSOR_WITH_COUNT")?.value;
      if (!scissors || scissors === viewports || !needsViewports(c)) return;
      failDraw(
        c,
        `the viewport count is ${viewports}, but the scissor count is ${scissors}`,
        "VIEWPORT_WITH_COUNT",
        "SCISSOR_WITH_COUNT",
      );
    },
    "None-04876": mustSet("RASTERIZER_DISCARD_ENABLE"),
    "None-07840": mustSet("CULL_MODE", rasterizes),
    "None-07841": mustSet("FRONT_FACE", rasterizes, facingMatters),
    "None-08617": mustSet("LINE_WIDTH", rasterizes, drawsLines),
    "None-07849": mustSet("LINE_STIPPLE", hasStippledLines, rasterizes, isOn("LINE_STIPPLE_ENABLE_EXT")),
    "None-04877": mustSet("DEPTH_BIAS_ENABLE", rasterizes),
    "None-07834": mustSet("DEPTH_BIAS", rasterizes, isOn("DEPTH_BIAS_ENABLE")),
    "None-07835": mustSet("BLEND_CONSTANTS", shadesFragments, blendsWithConstants),
    "None-07843": mustSet("DEPTH_TEST_ENABLE", rasterizes),
    "None-07844": mustSet("DEPTH_WRITE_ENABLE", depthTest),
    "None-07845": mustSet("DEPTH_COMPARE_OP", depthTest),
    "None-07846": mustSet("DEPTH_BOUNDS_TEST_ENABLE", withFeature("depthBounds"), rasterizes),
    "None-07836": mustSet("DEPTH_BOUNDS", rasterizes, isOn("DEPTH_BOUNDS_TEST_ENABLE")),
    "None-07847": mustSet("STENCIL_TEST_ENABLE", rasterizes),
    "None-07848": mustSet("STENCIL_OP", stencilTest),
    "None-07837": mustSet("STENCIL_COMPARE_MASK", stencilTest),
    "None-07838": mustSet("STENCIL_WRITE_MASK", stencilTest),
    "None-07839": mustSet("STENCIL_REFERENCE", stencilTest),
  }),
  vertexDrawRules({
    "None-07842": mustSet("PRIMITIVE_TOPOLOGY", withStage(VERTEX_STAGE)),
    "None-04879": mustSet("PRIMITIVE_RESTART_ENABLE", withStage(VERTEX_STAGE)),
    "pStrides-04913": mustSet(
      "VERTEX_INPUT_BINDING_STRIDE",
      (c) => drawPipeline(c)?.vertexInput?.vertexAttributeDescriptionCount,
    ),
    "None-13118": noOverrides(true),
    "dynamicPrimitiveTopologyUnrestricted-07500": (c) => {
      const topology = dynamicSetting(c, "PRIMITIVE_TOPOLOGY")?.value;
      const own = topology === undefined ? undefined : drawPipeline(c)?.inputAssembly?.topology;
      if (own === undefined || own === topology || classOf(own) === classOf(topology!)) return;
      if (c.gpu.enabled("VK_EXT_extended_dynamic_state3") && c.gpu.limit("dynamicPrimitiveTopologyUnrestricted")) {
        return;
      }
      failDraw(
        c,
        `${topologyName(topology!)} is set, but ${whatIsBound(c)} was created for ${classOf(own)}`,
        "PRIMITIVE_TOPOLOGY",
      );
    },
    "primitiveTopology-10286": (c) => {
      const topology = boundStages(c) & TESSELLATION_CONTROL ? current(c, "PRIMITIVE_TOPOLOGY") : undefined;
      if (topology === undefined || topology === PATCH_LIST) return;
      failDraw(
        c,
        `tessellation needs VK_PRIMITIVE_TOPOLOGY_PATCH_LIST, but ${topologyName(topology)} is set`,
        "PRIMITIVE_TOPOLOGY",
      );
    },
    "primitiveTopology-10747": (c) =>
      dynamicSetting(c, "PRIMITIVE_TOPOLOGY")?.value === PATCH_LIST && !(boundStages(c) & TESSELLATION_CONTROL) &&
      failDraw(
        c,
        "VK_PRIMITIVE_TOPOLOGY_PATCH_LIST is set, but no tessellation control shader is bound",
        "PRIMITIVE_TOPOLOGY",
      ),
    "None-09637": restartNeeds(
      "primitiveTopologyListRestart",
      (topology) => topology !== PATCH_LIST && topologyName(topology).includes("_LIST"),
    ),
    "None-10909": restartNeeds("primitiveTopologyPatchListRestart", (topology) => topology === PATCH_LIST),
  }),
];
