// Valid sequences that create and bind pipelines. Dynamic states are named without `VK_DYNAMIC_STATE_`.
import type { ScriptCall } from "@vklint/core";
import { AREA, COLOR_FORMAT } from "../render_pass/_fixtures.ts";

type Members = Record<string, unknown>;

export const VIEWPORT = { width: 64, height: 64, maxDepth: 1 };
/** The header of a SPIR-V 1.0 module. */
export const CODE = { codeSize: 20, pCode: [0x07230203, 0x10000, 0, 1, 0] };

export const shaderModule: ScriptCall = { vkCreateShaderModule: { pCreateInfo: CODE, pShaderModule: "shader" } };

/** Creates `shader`, and `layout`, which is empty. */
export const pipelineObjects: readonly ScriptCall[] = [
  shaderModule,
  { vkCreatePipelineLayout: { pCreateInfo: {}, pPipelineLayout: "layout" } },
];

/** A stage of the module `shader`, named as in `VERTEX` or `MESH`. */
export function stage(name: string, members: Members = {}): Members {
  const suffix = name === "MESH" || name === "TASK" ? "_EXT" : "";
  return { stage: `VK_SHADER_STAGE_${name}_BIT${suffix}`, module: "shader", pName: "main", ...members };
}

/** Members of a create info that make these states dynamic. */
export function dynamic(...states: readonly string[]): Members {
  return { pDynamicState: { pDynamicStates: states.map((state) => `VK_DYNAMIC_STATE_${state}`) } };
}

/** Members of a create info for dynamic rendering, by default to one color attachment. */
export function rendering(members: Members = {}): Members {
  const pNext = [{ sType: "VkPipelineRenderingCreateInfo", pColorAttachmentFormats: [COLOR_FORMAT], ...members }];
  return { renderPass: null, pNext };
}

/** Draws triangle lists without vertex buffers to the one color attachment of `render pass`, with `layout`. */
export function graphicsInfo(members: Members = {}): Members {
  return {
    pStages: [stage("VERTEX"), stage("FRAGMENT")],
    pVertexInputState: {},
    pInputAssemblyState: { topology: "VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST" },
    pViewportState: { pViewports: [VIEWPORT], pScissors: [AREA] },
    pRasterizationState: { lineWidth: 1 },
    pMultisampleState: { rasterizationSamples: 1 },
    pDepthStencilState: {},
    pColorBlendState: { pAttachments: [{ colorWriteMask: 0xf }] },
    layout: "layout",
    renderPass: "render pass",
    ...members,
  };
}

/** Needs `pipelineObjects`, and `render pass` unless `members` include `rendering()`. */
export function graphicsPipeline(name = "pipeline", members: Members = {}): ScriptCall {
  return { vkCreateGraphicsPipelines: { pCreateInfos: [graphicsInfo(members)], pPipelines: [name] } };
}

/** Needs `pipelineObjects`. */
export function computePipeline(name = "compute pipeline", members: Members = {}): ScriptCall {
  const pCreateInfos = [{ stage: stage("COMPUTE"), layout: "layout", ...members }];
  return { vkCreateComputePipelines: { pCreateInfos, pPipelines: [name] } };
}

export function bindPipeline(pipeline = "pipeline", bindPoint = "GRAPHICS"): ScriptCall {
  return { vkCmdBindPipeline: { pipelineBindPoint: `VK_PIPELINE_BIND_POINT_${bindPoint}`, pipeline } };
}
