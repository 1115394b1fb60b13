import type { ScriptCall } from "@vklint/core";
import { type Calls, type Edit, replace } from "@vklint/core/testing";
import { beginCommands, bindPipeline, graphicsPipeline, stage } from "../vulkan/pipelines/_fixtures.ts";
import { attachmentView, beginRenderPass, createFramebuffer } from "../vulkan/render_pass/_fixtures.ts";
import { boundBuffer } from "../vulkan/resources/_fixtures.ts";

type Members = Record<string, unknown>;

export const MESH_PIPELINE: ScriptCall = graphicsPipeline("pipeline", {
  pStages: [stage("MESH"), stage("FRAGMENT")],
  pVertexInputState: null,
  pInputAssemblyState: null,
});

/** Records draws with a mesh pipeline, in a render pass instance. There are two buffers, `commands` and `count`. */
export function drawing(...draws: Calls): Calls {
  const objects = [
    MESH_PIPELINE,
    boundBuffer("commands"),
    boundBuffer("count"),
    attachmentView("color"),
    createFramebuffer(),
  ];
  return [objects, beginCommands, bindPipeline(), beginRenderPass(), draws];
}

export const INDIRECT: Members = { buffer: "commands", drawCount: 1 };
export const COUNTED: Members = { buffer: "commands", countBuffer: "count", maxDrawCount: 2, stride: 16 };

/** Makes `pipeline` one with a vertex shader. */
export const withoutMeshes: Edit = replace("vkCreateGraphicsPipelines", graphicsPipeline());
