import { commandNeeds, type FeatureName, flagNames, type Parts, type RuleContext, rules, vk } from "@vklint/core";
import { failDraw, whatIsBound, withExtension } from "../vulkan/drawing/checks.ts";
import { DISPATCHES, type DrawCheck, drawRules, stateRules } from "../vulkan/drawing/commands.ts";
import { boundStages } from "../vulkan/dynamic_state/current.ts";
import { FRAGMENT_STAGE, VERTEX_STAGE } from "../vulkan/pipelines/subsets.ts";
import { currentInstance } from "../vulkan/render_pass/current.ts";
import { notPerTile, perTile, tilingFlags } from "./per_tile.ts";

const TILE_STAGES = VERTEX_STAGE | FRAGMENT_STAGE;

function perTileNeeds(feature: FeatureName): DrawCheck {
  return (c) => {
    const begun = perTile.of(c.recording);
    if (!begun || c.gpu.feature(feature)) return;
    c.fail("", `Running it per tile needs the ${feature} feature, which is not enabled`, {
      related: [[begun, "per-tile execution began here"]],
    });
  };
}

function shadesTiles(c: RuleContext): boolean {
  const instance = currentInstance(c.recording);
  const head = instance?.kind === "pass" ? instance.renderPass.info : instance?.info ?? instance?.inheritance ?? null;
  return (tilingFlags(head) & vk.VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM) !== 0;
}

export const drawingRules: Parts = [
  drawRules({
    "None-10677": perTileNeeds("tileShadingPerTileDraw"),
    "None-10678": (c) => {
      const others = shadesTiles(c) && boundStages(c) & ~TILE_STAGES;
      if (others) {
        failDraw(
          c,
          `a tile shading render pass instance cannot run the ${flagNames("VkShaderStageFlagBits", others)} of ${
            whatIsBound(c)
          }`,
        );
      }
    },
  }, withExtension("VK_QCOM_tile_shading")),
  stateRules(DISPATCHES, { "None-10674": perTileNeeds("tileShadingPerTileDispatch") }),
  rules("vkCmdDispatchTileQCOM", {
    "None-10668": (_, c) => !perTile.of(c.recording) && c.fail("", "It must follow a vkCmdBeginPerTileExecutionQCOM"),
    "None-10669": commandNeeds("tileShadingDispatchTile"),
  }),
  rules([
    "vkCmdBeginTransformFeedbackEXT",
    "vkCmdBeginTransformFeedback2EXT",
    "vkCmdEndTransformFeedbackEXT",
    "vkCmdEndTransformFeedback2EXT",
  ], {
    "None-10656": notPerTile,
    "None-10657": notPerTile,
  }),
];
