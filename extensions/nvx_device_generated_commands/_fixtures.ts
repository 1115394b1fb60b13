// Token and entry types are named without their prefix and `_NVX`.
import type { ScriptCall } from "@vklint/core";
import type { Calls, TestDevice } from "@vklint/core/testing";
import { graphicsPipeline, pipelineObjects } from "../vulkan/pipelines/_fixtures.ts";
import { renderPassObjects } from "../vulkan/render_pass/_fixtures.ts";
import { boundBuffer } from "../vulkan/resources/_fixtures.ts";

type Members = Record<string, unknown>;

export const GRAPHICS_USE = "VK_OBJECT_ENTRY_USAGE_GRAPHICS_BIT_NVX";
export const COMPUTE_USE = "VK_OBJECT_ENTRY_USAGE_COMPUTE_BIT_NVX";
export const PROPERTIES = "vkGetPhysicalDeviceGeneratedCommandsPropertiesNVX";

export const device: TestDevice = { extensions: ["VK_NVX_device_generated_commands"] };

export const properties: ScriptCall = {
  [PROPERTIES]: {
    pFeatures: { computeBindingPointSupport: false },
    pLimits: {
      maxIndirectCommandsLayoutTokenCount: 6,
      maxObjectEntryCounts: 16,
      minSequenceCountBufferOffsetAlignment: 8,
      minSequenceIndexBufferOffsetAlignment: 16,
      minCommandsTokenBufferOffsetAlignment: 32,
    },
  },
};

export const entryType = (type: string): string => `VK_OBJECT_ENTRY_TYPE_${type}_NVX`;
export const tokenType = (type: string): string => `VK_INDIRECT_COMMANDS_TOKEN_TYPE_${type}_NVX`;
export const token = (type: string, more: Members = {}): Members => ({
  tokenType: tokenType(type),
  divisor: 1,
  ...more,
});
export const entry = (type: string, more: Members): Members => ({
  type: entryType(type),
  flags: GRAPHICS_USE,
  ...more,
});
export const pipelineEntry: Members = entry("PIPELINE", { pipeline: "pipeline" });

export function createLayout(name: string, pTokens: readonly Members[]): ScriptCall {
  return { vkCreateIndirectCommandsLayoutNVX: { pCreateInfo: { flags: 1, pTokens }, pIndirectCommandsLayout: name } };
}

/** Room for four entries of each type. */
export function createTable(name: string): ScriptCall {
  const pObjectEntryTypes = [0, 1, 2, 3, 4];
  const pCreateInfo = {
    pObjectEntryTypes,
    pObjectEntryCounts: pObjectEntryTypes.map(() => 4),
    pObjectEntryUsageFlags: pObjectEntryTypes.map(() => GRAPHICS_USE),
    maxPipelineLayouts: 2,
  };
  return { vkCreateObjectTableNVX: { pCreateInfo, pObjectTable: name } };
}

export function register(
  ppObjectTableEntries: readonly Members[],
  pObjectIndices: readonly number[],
  objectTable = "table",
): ScriptCall {
  return { vkRegisterObjectsNVX: { objectTable, ppObjectTableEntries, pObjectIndices } };
}

/** `table` with `pipeline` at index 0, the layout `sequence` that binds a pipeline and draws, and `buffer`. */
export const objects: Calls = [
  [properties, renderPassObjects, pipelineObjects, graphicsPipeline(), boundBuffer("buffer")],
  [createTable("table"), register([pipelineEntry], [0]), createLayout("sequence", [token("PIPELINE"), token("DRAW")])],
];

export const generationInfo: Members = {
  objectTable: "table",
  indirectCommandsLayout: "sequence",
  maxSequencesCount: 8,
};

export function process(more: Members = {}): ScriptCall {
  const pIndirectCommandsTokens = ["PIPELINE", "DRAW"].map((type) => ({
    tokenType: tokenType(type),
    buffer: "buffer",
  }));
  return { vkCmdProcessCommandsNVX: { pProcessCommandsInfo: { ...generationInfo, pIndirectCommandsTokens, ...more } } };
}
