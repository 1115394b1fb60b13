import {
  type Chain,
  commandNeeds,
  type FeatureName,
  flagNames,
  on,
  type Parts,
  recordingState,
  type RuleContext,
  rules,
  type Site,
  vk,
} from "@vklint/core";
import { inheritanceOf } from "../vulkan/command_buffers/facts.ts";
import { failDraw, whatIsBound, withExtension } from "../vulkan/drawing/checks.ts";
import { DISPATCHES, type DrawCheck, drawRules, stateRules } from "../vulkan/drawing/commands.ts";
import { boundStages } from "../vulkan/dynamic_state/current.ts";
import { linkOf } from "../vulkan/pipelines/checks.ts";
import { FRAGMENT_STAGE, VERTEX_STAGE } from "../vulkan/pipelines/subsets.ts";
import { currentInstance } from "../vulkan/render_pass/current.ts";

const TILE_STAGES = VERTEX_STAGE | FRAGMENT_STAGE;

/** The call after which commands run for each tile. */
const perTile = recordingState((recording): Site | null =>
  tilingFlags(inheritanceOf(recording)) & vk.VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM
    ? recording.begun
    : null
);

function tilingFlags(head: Chain | null): number {
  return linkOf(head, "VkRenderPassTileShadingCreateInfoQCOM")?.flags ?? 0;
}

function perTileNeeds(feature: FeatureName): DrawCheck {
  return (c) => {
    const begun = perTile.of(c.recording);
    if (!begun || c.gpu.feature(feature)) return;
    c.fail("", `Running it per tile needs the ${feature} feature, which is not enabled`, {
      related: [[begun, "per-tile execution began here"]],
    });
  };
}

function notPerTile(_args: unknown, c: RuleContext): void {
  const begun = perTile.of(c.recording);
  if (begun) {
    c.fail("", "Transform feedback cannot run per tile", { related: [[begun, "per-tile execution began here"]] });
  }
}

function shadesTiles(c: RuleContext): boolean {
  const instance = currentInstance(c.recording);
  const head = instance?.kind === "pass" ? instance.renderPass.info : instance?.info ?? instance?.inheritance ?? null;
  return (tilingFlags(head) & vk.VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM) !== 0;
}

export const drawingRules: Parts = [
  on("vkCmdBeginPerTileExecutionQCOM", (_, c) => perTile.set(c.recording, c.site)),
  on("vkCmdEndPerTileExecutionQCOM", (_, c) => perTile.set(c.recording, null)),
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
