// Token types are named without their prefix and `_NV`.
import type { ScriptCall } from "@vklint/core";
import type { Edit, TestDevice } from "@vklint/core/testing";
import { withDevice } from "@vklint/core/testing";
import { FEATURE, MAX_SEQUENCE_COUNT, MAX_TOKEN_COUNT, MAX_TOKEN_OFFSET } from "./facts.ts";

type Members = Record<string, unknown>;

export const BINDABLE = "VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV";
export const EXECUTE = "vkCmdExecuteGeneratedCommandsNV";
export const QUERY = "vkGetGeneratedCommandsMemoryRequirementsNV";
export const CREATE_LAYOUT = "vkCreateIndirectCommandsLayoutNV";

export const device = {
  extensions: ["VK_NV_device_generated_commands"],
  features: [FEATURE, "bufferDeviceAddress"],
  limits: {
    [MAX_SEQUENCE_COUNT]: 1024,
    [MAX_TOKEN_COUNT]: 5,
    [MAX_TOKEN_OFFSET]: 128,
    maxGraphicsShaderGroupCount: 4,
    maxIndirectCommandsStreamCount: 2,
    maxIndirectCommandsStreamStride: 256,
    minIndirectCommandsBufferOffsetAlignment: 16,
    minSequencesCountBufferOffsetAlignment: 4,
    minSequencesIndexBufferOffsetAlignment: 8,
  },
} satisfies TestDevice;

export const withMeshShaders: Edit = withDevice({
  extensions: ["VK_EXT_mesh_shader"],
  features: ["VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader", "VkPhysicalDeviceMeshShaderFeaturesEXT.taskShader"],
});
export const withTransformFeedback: Edit = withDevice({
  extensions: ["VK_EXT_transform_feedback"],
  features: ["transformFeedback"],
});
export const beginTransformFeedback: ScriptCall = { vkCmdBeginTransformFeedbackEXT: {} };
export const begin: ScriptCall = { vkBeginCommandBuffer: { pBeginInfo: {} } };

export function token(type: string, more: Members = {}): Members {
  return { tokenType: `VK_INDIRECT_COMMANDS_TOKEN_TYPE_${type}_NV`, ...more };
}

export function createLayout(pTokens: readonly Members[], more: Members = {}): ScriptCall {
  return {
    [CREATE_LAYOUT]: { pCreateInfo: { pTokens, pStreamStrides: [64], ...more }, pIndirectCommandsLayout: "sequence" },
  };
}

export function querySize(maxSequencesCount: number, size: number, more: Members = {}): ScriptCall {
  const pInfo = { pipeline: "pipeline", indirectCommandsLayout: "sequence", maxSequencesCount, ...more };
  return {
    [QUERY]: { pInfo, pMemoryRequirements: { memoryRequirements: { size, alignment: 16, memoryTypeBits: 1 } } },
  };
}

/** Eight sequences of the layout `sequence` for `pipeline`, from the buffer `stream`, with 512 bytes of `scratch`. */
export function generationInfo(more: Members = {}): Members {
  return {
    pipeline: "pipeline",
    indirectCommandsLayout: "sequence",
    pStreams: [{ buffer: "stream" }],
    sequencesCount: 8,
    preprocessBuffer: "scratch",
    preprocessSize: 512,
    ...more,
  };
}

/** The start of a module with one entry point `main`, with id 1, and these execution modes. */
export function spirv(model: number, ...modes: readonly number[]): Members {
  const entryPoint = [5 << 16 | 15, model, 1, 0x6e69616d, 0];
  const pCode = [0x07230203, 0x10000, 0, 2, 0, ...entryPoint, ...modes.flatMap((mode) => [3 << 16 | 16, 1, mode])];
  return { codeSize: pCode.length * 4, pCode };
}
