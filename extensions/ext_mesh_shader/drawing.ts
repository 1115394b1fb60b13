// What mesh shader queries ask of the draws that are not mesh draws.
import { type Parts, vk } from "@vklint/core";
import { whatIsBound } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { drawPipeline } from "../vulkan/dynamic_state/current.ts";
import { PRIMITIVE_STAGES } from "../vulkan/pipelines/subsets.ts";
import { activeQueryOfType } from "../vulkan/queries/active.ts";

export const drawingRules: Parts = drawRules({
  "stage-07073": (c) => {
    const query = activeQueryOfType(c.recording, vk.VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT);
    if (!query || !((drawPipeline(c)?.stageMask ?? 0) & PRIMITIVE_STAGES)) return;
    c.fail("", `A query of ${query.pool} counts mesh primitives, but ${whatIsBound(c)} has a vertex shader`, {
      related: [[query.begun, "the query began here"]],
    });
  },
});
