// Valid sequences that end in a draw, and edits of them. Dynamic states are named without `VK_DYNAMIC_STATE_`.
import assert from "node:assert/strict";
import type { Plugin, ScriptCall } from "@vklint/core";
import {
  before,
  type Calls,
  type Case,
  type Edit,
  mismatches,
  replace,
  set,
  type TestDevice,
  withDevice,
} from "@vklint/core/testing";
import { together } from "../_fixtures.ts";
import {
  bindPipeline,
  graphicsPipeline,
  info,
  pipelineObjects,
  rendering,
  states,
  VIEWPORT,
  viewports,
} from "../pipelines/_fixtures.ts";
import {
  AREA,
  attachmentView,
  beginCommands,
  beginRendering,
  beginRenderPass,
  DEPTH_STENCIL_FORMAT,
  renderingAttachment,
  renderPassObjects,
} from "../render_pass/_fixtures.ts";

type Members = Record<string, unknown>;

export const DRAW: ScriptCall = { vkCmdDraw: { vertexCount: 3, instanceCount: 1 } };

/** Draws with `pipeline` in `render pass`. */
export const inRenderPass: Calls = [
  [pipelineObjects, renderPassObjects, graphicsPipeline()],
  [beginCommands, beginRenderPass(), bindPipeline(), DRAW],
];

const views = [attachmentView("color"), attachmentView("depth", { format: DEPTH_STENCIL_FORMAT })];
const depthFormats = { depthAttachmentFormat: DEPTH_STENCIL_FORMAT, stencilAttachmentFormat: DEPTH_STENCIL_FORMAT };
const beginBoth = beginRendering(["color"], {
  pDepthAttachment: renderingAttachment("depth"),
  pStencilAttachment: renderingAttachment("depth"),
});

/** Draws with `pipeline` to the views `color` and `depth`, which has stencil too, in dynamic rendering. */
export const inRendering: Calls = [
  [pipelineObjects, views, graphicsPipeline("pipeline", rendering(depthFormats))],
  [beginCommands, beginBoth, bindPipeline(), DRAW],
];

/** A command that sets state, named without `vkCmdSet`. */
export function setter(name: string, args: Members = {}): ScriptCall {
  return { [`vkCmdSet${name}`]: args };
}

/** The flag of a stage that is named as in `VERTEX` or `MESH`. */
export function stageBit(name: string): string {
  return `VK_SHADER_STAGE_${name}_BIT${name === "MESH" || name === "TASK" ? "_EXT" : ""}`;
}

export function shaderInfo(stage: string, next?: string, members: Members = {}): Members {
  const codeType = "VK_SHADER_CODE_TYPE_SPIRV_EXT";
  return {
    stage: stageBit(stage),
    nextStage: next ? stageBit(next) : 0,
    codeType,
    codeSize: 20,
    pCode: "[Binary data]",
    pName: "main",
    ...members,
  };
}

/** Creates a shader object that is named after its stage. */
export function createShader(stage: string, next?: string, members: Members = {}): ScriptCall {
  return { vkCreateShadersEXT: { pCreateInfos: [shaderInfo(stage, next, members)], pShaders: [stage] } };
}

/** Binds the shaders that are named after these stages, and null to the `unused` ones. */
export function bindShaders(stages: readonly string[], unused: readonly string[] = []): ScriptCall {
  const pShaders = [...stages, ...unused.map(() => null)];
  return { vkCmdBindShadersEXT: { pStages: [...stages, ...unused].map(stageBit), pShaders } };
}

export function viewportCounts(count: number): ScriptCall[] {
  return [
    setter("ViewportWithCount", { pViewports: Array(count).fill(VIEWPORT) }),
    setter("ScissorWithCount", { pScissors: Array(count).fill(AREA) }),
  ];
}

export function setTopology(name: string): ScriptCall {
  return setter("PrimitiveTopology", { primitiveTopology: `VK_PRIMITIVE_TOPOLOGY_${name}` });
}

export function setSamples(rasterizationSamples: number): ScriptCall {
  return setter("RasterizationSamplesEXT", { rasterizationSamples });
}

/** Sets all the state that shader objects need on a device without optional features. */
export const leastState: Calls = [
  viewportCounts(1),
  setTopology("TRIANGLE_LIST"),
  setSamples(1),
  setter("SampleMaskEXT", { samples: 1, pSampleMask: [1] }),
  setter("ColorBlendEnableEXT", { pColorBlendEnables: [false] }),
  setter("ColorWriteMaskEXT", { pColorWriteMasks: [0xf] }),
  ["RasterizerDiscardEnable", "PrimitiveRestartEnable", "VertexInputEXT", "PolygonModeEXT", "CullMode", "FrontFace"]
    .map((name) => setter(name)),
  ["AlphaToCoverageEnableEXT", "DepthBiasEnable", "DepthTestEnable", "StencilTestEnable"].map((name) => setter(name)),
];

/** Like {@link inRendering}, with the shaders `VERTEX` and `FRAGMENT` and this state. It needs {@link SHADER_OBJECTS}. */
export function shadersWith(...state: Calls): Calls {
  return [
    [views, createShader("VERTEX", "FRAGMENT"), createShader("FRAGMENT")],
    [beginCommands, beginBoth, bindShaders(["VERTEX", "FRAGMENT"]), leastState, state, DRAW],
  ];
}

export const withShaderObjects: Calls = shadersWith();

export const SHADER_OBJECTS = { extensions: ["VK_EXT_shader_object"], features: ["shaderObject"] } satisfies TestDevice;

/** Both devices in one. */
export function plus(device: TestDevice, more: TestDevice): TestDevice {
  return withDevice(more).device!(device);
}

/** Enables an extension and features. */
export function having(extension: string, ...features: readonly string[]): Edit {
  return withDevice({ extensions: [extension], features });
}

/** Records calls just before the last draw. */
export function first(...calls: Calls): Edit {
  return before("vkCmdDraw", ...calls);
}

/** Records calls in place of the last draw. */
export function instead(...calls: Calls): Edit {
  return replace("vkCmdDraw", ...calls);
}

/** Creates objects before recording begins. */
export function creating(...calls: Calls): Edit {
  return before("vkBeginCommandBuffer#0", ...calls);
}

/** Sets members of the `VkRenderingInfo` by their paths. */
export function instance(members: Members): Edit {
  const entries = Object.entries(members).map(([path, value]) => [`pRenderingInfo.${path}`, value]);
  return set("vkCmdBeginRendering", Object.fromEntries(entries));
}

/** Gives the image of a view this many samples. */
export function viewSamples(view: string, samples: number): Edit {
  return set(`vkCreateImage:${view} image`, { "pCreateInfo.samples": samples });
}

/** Makes the view `color` of {@link inRendering}, and the pipeline if there is one, use this format. */
export function colorFormat(format: string, hasPipeline = true): Edit {
  const edits = ["vkCreateImage:color image", "vkCreateImageView:color"]
    .map((target) => set(target, { "pCreateInfo.format": format }));
  return together(...edits, hasPipeline ? info({ "pNext[0].pColorAttachmentFormats": [format] }) : {});
}

/** Enables `VK_EXT_extended_dynamic_state3`, with the features for these states. */
export function allowing(...names: readonly string[]): Edit {
  const word = (text: string) => text[0] + text.slice(1).toLowerCase();
  const features = names.map((name) => `extendedDynamicState3${name.split("_").slice(0, -1).map(word).join("")}`);
  return withDevice({ extensions: ["VK_EXT_extended_dynamic_state3"], features });
}

/** Makes states of `VK_EXT_extended_dynamic_state3` dynamic, and `others` too. */
export function states3(names: string | readonly string[], ...others: readonly string[]): Edit {
  return together(allowing(...[names].flat()), states(...[names].flat(), ...others));
}

/** Draws to two viewports whose count is dynamic, as these other states are. */
export function twoViewports(...others: readonly string[]): Edit {
  const counts = states("VIEWPORT_WITH_COUNT", "SCISSOR_WITH_COUNT", ...others);
  return together(withDevice({ features: ["multiViewport"] }), viewports(0), counts, first(viewportCounts(2)));
}

export const discarding: Edit = info({ "pRasterizationState.rasterizerDiscardEnable": true });

/** Two cases: after these edits the draw breaks a rule, unless `calls` come before it. */
export function needs(expected: Case[0], calls: ScriptCall | Calls, ...edits: readonly Edit[]): Case[] {
  return [[expected, ...edits], [[], ...edits, first(calls)]];
}

/**
 * Declares a test of a suite on a device that has dynamic rendering. An expected finding that names no owner is one of
 * `vkCmdDraw`.
 */
export function drawSuite(
  name: string,
  { plugin, device = {}, valid }: { plugin: Plugin; device?: TestDevice; valid: Calls },
  cases: readonly Case[],
): void {
  const whole = (finding: string) => finding.replace(/^(?=\w+-\d{5}\b)/, "vkCmdDraw-");
  Deno.test(name, () =>
    assert.deepEqual(
      mismatches({
        plugins: [plugin],
        device: plus(device, { features: ["dynamicRendering"] }),
        valid,
        cases: cases.map(([expected, ...edits]) => [[expected].flat().map(whole), ...edits]),
      }),
      [],
    ));
}

/** Makes cases of one command: each names a rule, its location, and the arguments that differ from the valid call. */
export function argumentsOf(command: string): (key: string, path: string, args: Members, ...edits: Edit[]) => Case {
  return (key, path, args, ...edits) => [
    `${key.split("-").length > 2 ? "" : `${command}-`}${key} ${path}`.trim(),
    set(command, args),
    ...edits,
  ];
}
