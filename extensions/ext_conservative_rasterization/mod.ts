/**
 * `VK_EXT_conservative_rasterization`: rasterizing every pixel that a primitive touches, or only those that it covers.
 *
 * @module
 */
import { atMost, isOneOf, type Parts, type Plugin, rules, unknown, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { graphicsRules, ifStatic, linkOf } from "../vulkan/pipelines/checks.ts";
import { PRE_RASTERIZATION, PRE_RASTERIZATION_STAGES, VERTEX_STAGE } from "../vulkan/pipelines/subsets.ts";
import { isDynamic } from "../vulkan/pipelines/used_state.ts";
import { drawingRules } from "./drawing.ts";

const STATE = "VkPipelineRasterizationConservativeStateCreateInfoEXT";

const isPointsOrLines = isOneOf(
  vk.VK_PRIMITIVE_TOPOLOGY_POINT_LIST,
  vk.VK_PRIMITIVE_TOPOLOGY_LINE_LIST,
  vk.VK_PRIMITIVE_TOPOLOGY_LINE_STRIP,
  vk.VK_PRIMITIVE_TOPOLOGY_LINE_LIST_WITH_ADJACENCY,
  vk.VK_PRIMITIVE_TOPOLOGY_LINE_STRIP_WITH_ADJACENCY,
);

const pipelines: Parts = [
  rules(STATE, {
    "extraPrimitiveOverestimationSize-01769": ifStatic(
      "EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT",
      (state, c) =>
        state.extraPrimitiveOverestimationSize < 0
          ? c.fail("extraPrimitiveOverestimationSize", "must not be negative")
          : atMost<typeof state>("extraPrimitiveOverestimationSize", "maxExtraPrimitiveOverestimationSize")(state, c),
    ),
  }),
  graphicsRules(PRE_RASTERIZATION, {
    "conservativePointAndLineRasterization-08892": (own, c) => {
      const at = linkOf(own.rasterization, STATE);
      if (
        !at?.conservativeRasterizationMode ||
        isDynamic(own, "CONSERVATIVE_RASTERIZATION_MODE_EXT", "PRIMITIVE_TOPOLOGY")
      ) return;
      if (c.gpu.limit("conservativePointAndLineRasterization")) return;
      if (own.stageMask & PRE_RASTERIZATION_STAGES & ~VERTEX_STAGE) unknown("shader code");
      if (!own.inputAssembly || !isPointsOrLines(own.inputAssembly.topology)) return;
      c.fail("conservativeRasterizationMode", "with points or lines needs conservativePointAndLineRasterization", {
        at,
      });
    },
  }),
];

/** The plugin for `VK_EXT_conservative_rasterization`. */
export const extConservativeRasterization: Plugin<"VK_EXT_conservative_rasterization"> = {
  name: "VK_EXT_conservative_rasterization",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
