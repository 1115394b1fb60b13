// Token types are named without their prefix and `_EXT`.
import type { ScriptCall } from "@vklint/core";
import { type Edit, set, type TestDevice } from "@vklint/core/testing";
import { CODE, flags2 } from "../vulkan/pipelines/_fixtures.ts";
import { FEATURE, MAX_SEQUENCE_COUNT } from "./facts.ts";

type Members = Record<string, unknown>;

export const [VERTEX, FRAGMENT, COMPUTE, MESH, RAYGEN] = [0x1, 0x10, 0x20, 0x80, 0x100];
export const ALL = 0x7fff_ffff;
export const BINDABLE: Members = { pNext: flags2("INDIRECT_BINDABLE_BIT_EXT") };
export const HEAP_PIPELINE: Members = {
  pNext: flags2("INDIRECT_BINDABLE_BIT_EXT", "DESCRIPTOR_HEAP_BIT_EXT"),
  layout: null,
};
export const HEAP_SHADER = ["VK_SHADER_CREATE_INDIRECT_BINDABLE_BIT_EXT", "VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT"];

export const device: TestDevice = {
  extensions: [
    "VK_EXT_device_generated_commands",
    "VK_EXT_shader_object",
    "VK_EXT_descriptor_heap",
    "VK_EXT_mesh_shader",
    "VK_NV_mesh_shader",
    "VK_KHR_deferred_host_operations",
    "VK_KHR_acceleration_structure",
    "VK_KHR_ray_tracing_pipeline",
    "VK_KHR_ray_tracing_maintenance1",
  ],
  features: [
    FEATURE,
    "dynamicGeneratedPipelineLayout",
    "shaderObject",
    "descriptorHeap",
    "bufferDeviceAddress",
    "maintenance5",
    "rayTracingPipeline",
    "rayTracingMaintenance1",
    "VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader",
  ],
  limits: {
    maxIndirectPipelineCount: 8,
    maxIndirectShaderObjectCount: 8,
    [MAX_SEQUENCE_COUNT]: 2 ** 20,
    "VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT.maxIndirectCommandsTokenCount": 4,
    "VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT.maxIndirectCommandsTokenOffset": 64,
    maxIndirectCommandsIndirectStride: 128,
    supportedIndirectCommandsInputModes: 1,
    supportedIndirectCommandsShaderStages: 0x3ff3,
    supportedIndirectCommandsShaderStagesPipelineBinding: 0x3ff1,
    supportedIndirectCommandsShaderStagesShaderBinding: 0x31,
    deviceGeneratedCommandsMultiDrawIndirectCount: true,
    deviceGeneratedCommandsTransformFeedback: true,
  },
};

export function token(type: string, data: Members = {}): Members {
  return { type: `VK_INDIRECT_COMMANDS_TOKEN_TYPE_${type}_EXT`, data };
}

export function push(type: string, stageFlags: number, offset = 0, size = 4): Members {
  return token(type, { pPushConstant: { updateRange: { stageFlags, offset, size } } });
}

export function setToken(shaderStages: number, type = 0): Members {
  return token("EXECUTION_SET", { pExecutionSet: { type, shaderStages } });
}

export function vertexToken(vertexBindingUnit = 0): Members {
  return token("VERTEX_BUFFER", { pVertexBuffer: { vertexBindingUnit } });
}

export function commandLayout(shaderStages: number, pTokens: readonly Members[], more: Members = {}): ScriptCall {
  const pCreateInfo = { shaderStages, indirectStride: 64, pTokens, ...more };
  return { vkCreateIndirectCommandsLayoutEXT: { pCreateInfo, pIndirectCommandsLayout: "commands" } };
}

export function tokens(...list: readonly Members[]): Edit {
  return set("vkCreateIndirectCommandsLayoutEXT", { "pCreateInfo.pTokens": list });
}

export function shaderObject(name: string, stage: number, more: Members = {}): ScriptCall {
  const pCode = new Uint8Array(Uint32Array.from(CODE.pCode).buffer);
  const info = {
    flags: HEAP_SHADER[0],
    stage,
    codeType: "VK_SHADER_CODE_TYPE_SPIRV_EXT",
    pCode,
    pName: "main",
    ...more,
  };
  return { vkCreateShadersEXT: { pCreateInfos: [info], pShaders: [name] } };
}

export function pipelineSet(initialPipeline: string): ScriptCall {
  const pCreateInfo = { info: { pPipelineInfo: { initialPipeline, maxPipelineCount: 2 } } };
  return { vkCreateIndirectExecutionSetEXT: { pCreateInfo, pIndirectExecutionSet: "set" } };
}

export function shaderSet(...pInitialShaders: readonly string[]): ScriptCall {
  const pCreateInfo = { type: 1, info: { pShaderInfo: { pInitialShaders, maxShaderCount: 4 } } };
  return { vkCreateIndirectExecutionSetEXT: { pCreateInfo, pIndirectExecutionSet: "set" } };
}
