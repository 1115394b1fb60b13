// Whether commands run once for each tile.
import { type Chain, on, type Parts, recordingState, type RuleContext, rules, type Site, vk } from "@vklint/core";
import { inheritanceOf } from "../vulkan/command_buffers/facts.ts";
import { linkOf } from "../vulkan/pipelines/checks.ts";

export function tilingFlags(head: Chain | null): number {
  return linkOf(head, "VkRenderPassTileShadingCreateInfoQCOM")?.flags ?? 0;
}

/** The call after which commands run for each tile. */
export const perTile = recordingState((recording): Site | null =>
  tilingFlags(inheritanceOf(recording)) & vk.VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM
    ? recording.begun
    : null
);

export function notPerTile(_args: unknown, c: RuleContext): void {
  const begun = perTile.of(c.recording);
  if (begun) c.fail("", "It cannot run per tile", { related: [[begun, "per-tile execution began here"]] });
}

export const perTileRules: Parts = [
  on("vkCmdBeginPerTileExecutionQCOM", (_, c) => perTile.set(c.recording, c.site)),
  on("vkCmdEndPerTileExecutionQCOM", (_, c) => perTile.set(c.recording, null)),
  rules(["vkCmdBeginQuery", "vkCmdEndQuery", "vkCmdWriteTimestamp", "vkCmdWriteTimestamp2", "vkCmdClearAttachments"], {
    "None-10681": notPerTile,
    "None-10682": notPerTile,
    "None-10640": notPerTile,
    "None-10639": notPerTile,
    "None-10616": notPerTile,
  }, { when: (_, c) => c.gpu.enabled("VK_QCOM_tile_shading") }),
];
