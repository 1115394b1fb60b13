import { atMost, commandNeeds, type Parts, positive, rules, vk } from "@vklint/core";
import { isOn, mustSet, shadesFragments, withStage } from "../vulkan/drawing/checks.ts";
import { drawRules, vertexDrawRules } from "../vulkan/drawing/commands.ts";
import { current } from "../vulkan/dynamic_state/current.ts";

export const drawingRules: Parts = [
  rules("vkCmdSetPatchControlPointsEXT", {
    "None-09422": commandNeeds("extendedDynamicState2PatchControlPoints", "shaderObject"),
    "patchControlPoints-04874": (args, c) =>
      (args.patchControlPoints === 0
        ? positive<typeof args>("patchControlPoints")
        : atMost<typeof args>("patchControlPoints", "maxTessellationPatchSize"))(args, c),
  }),
  rules("vkCmdSetLogicOpEXT", { "None-09422": commandNeeds("extendedDynamicState2LogicOp", "shaderObject") }),
  drawRules({ "logicOp-04878": mustSet("LOGIC_OP_EXT", shadesFragments, isOn("LOGIC_OP_ENABLE_EXT")) }),
  vertexDrawRules({
    "None-04875": mustSet(
      "PATCH_CONTROL_POINTS_EXT",
      withStage(vk.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT),
      (c) => current(c, "PRIMITIVE_TOPOLOGY") === vk.VK_PRIMITIVE_TOPOLOGY_PATCH_LIST,
    ),
  }),
];
