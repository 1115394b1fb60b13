// Valid sequences that create and bind pipelines. Dynamic states are named without `VK_DYNAMIC_STATE_`.
import type { Plugin, ScriptCall } from "@vklint/core";
import {
  type Calls,
  type Case,
  type Edit,
  type Mismatch,
  mismatches,
  replace,
  set,
  type TestDevice,
  withDevice,
} from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import {
  AREA,
  attachmentDescription,
  COLOR_FORMAT,
  createRenderPass,
  DEPTH_STENCIL_FORMAT,
  reference,
} from "../render_pass/_fixtures.ts";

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

/** Sets members of a create info by their paths: by default, of the last graphics pipeline. */
export function info(members: Members, target = "vkCreateGraphicsPipelines"): Edit {
  return set(
    target,
    Object.fromEntries(Object.entries(members).map(([path, value]) => [`pCreateInfos[0].${path}`, value])),
  );
}

/** Makes one struct the chain of a state of the last graphics pipeline, or of its create info if `state` is empty. */
export function chain(state: string, sType: string, members: Members = {}): Edit {
  return info({ [`${state}.pNext`]: { sType, ...members } });
}

/** Makes these the dynamic states of the last graphics pipeline. */
export function states(...names: readonly string[]): Edit {
  return info(dynamic(...names));
}

export function limits(values: Members): Edit {
  return withDevice({ limits: values });
}

/** Two cases: the edits break a rule, and with `cure` as well they do not. */
export function unless(expected: Case[0], cure: Edit | readonly Edit[], ...edits: readonly Edit[]): Case[] {
  return [[expected, ...edits], [[], ...edits, ...[cure].flat()]];
}

/** Makes `render pass` anew with these attachments: colors, and last a depth/stencil one if its format is of that kind. */
export function passWith(attachments: readonly Members[], subpass: Members = {}, members: Members = {}): Edit {
  const references = attachments.map((_, i) => reference(i));
  const depth = /_D\d/.test(String(attachments.at(-1)?.format)) ? references.pop() : null;
  const pSubpasses = [{ pColorAttachments: references, pDepthStencilAttachment: depth, ...subpass }];
  const pAttachments = attachments.map((each) => attachmentDescription(COLOR_FORMAT, each));
  return replace("vkCreateRenderPass", createRenderPass("render pass", { pAttachments, pSubpasses, ...members }));
}

/** Gives `render pass` a depth/stencil attachment too. */
export const withDepth: Edit = passWith([{}, { format: DEPTH_STENCIL_FORMAT }]);

/** Makes the subpass of `render pass` render these views. It needs the `multiview` feature. */
export function withViews(viewMask: number): Edit {
  return passWith([{}], {}, { pNext: { sType: "VkRenderPassMultiviewCreateInfo", pViewMasks: [viewMask] } });
}

/** Members of a create info with tessellation, which needs the `tessellationShader` feature. */
export const TESSELLATION: Members = {
  pStages: ["VERTEX", "TESSELLATION_CONTROL", "TESSELLATION_EVALUATION", "FRAGMENT"].map((name) => stage(name)),
  pInputAssemblyState: { topology: "VK_PRIMITIVE_TOPOLOGY_PATCH_LIST" },
  pTessellationState: { patchControlPoints: 3 },
};

export const beginCommands: ScriptCall = { vkBeginCommandBuffer: { pBeginInfo: {} } };

/** Makes `pool`, and so `cb`, protected. */
export const protectedPool: readonly Edit[] = [
  features("protectedMemory"),
  set("vkCreateCommandPool", { "pCreateInfo.flags": "VK_COMMAND_POOL_CREATE_PROTECTED_BIT" }),
];

/**
 * The failing cases of a suite whose `calls`, by default one graphics pipeline, follow `pipelineObjects` and
 * `render pass`. An expected location that starts with a dot is in `pCreateInfos[0]`.
 */
export function failing(
  plugin: Plugin,
  device: TestDevice,
  cases: readonly Case[],
  calls: Calls = [graphicsPipeline()],
): Mismatch[] {
  return mismatches({
    plugins: [plugin],
    device,
    valid: [pipelineObjects, createRenderPass(), calls],
    cases: cases.map((
      [expected, ...edits],
    ) => [[expected].flat().map((each) => each.replace(" .", " pCreateInfos[0].")), ...edits]),
  });
}

export const STATE_3: Edit = withDevice({ extensions: ["VK_EXT_extended_dynamic_state3"] });

export const withBlending: Edit = info({ "pColorBlendState.pAttachments[0].blendEnable": true });

export function blending(...pAttachments: readonly Members[]): Edit {
  return info({ "pColorBlendState.pAttachments": pAttachments });
}

export function samples(count: number): Edit {
  return info({ "pMultisampleState.rasterizationSamples": count });
}

export function topology(name: string, primitiveRestartEnable = false): Edit {
  return info({ pInputAssemblyState: { topology: `VK_PRIMITIVE_TOPOLOGY_${name}`, primitiveRestartEnable } });
}

export function viewports(count: number): Edit {
  return info({
    "pViewportState.pViewports": Array(count).fill(VIEWPORT),
    "pViewportState.pScissors": Array(count).fill(AREA),
  });
}

export const RAY_TRACING_EXTENSIONS: readonly string[] = [
  "VK_KHR_deferred_host_operations",
  "VK_KHR_acceleration_structure",
  "VK_KHR_ray_tracing_pipeline",
];

/** Sets the flags of a create info through `VkPipelineCreateFlags2CreateInfo`. They are named without their prefix. */
export function flags2(...names: readonly string[]): Members {
  return { sType: "VkPipelineCreateFlags2CreateInfo", flags: names.map((name) => `VK_PIPELINE_CREATE_2_${name}`) };
}
