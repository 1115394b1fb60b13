// A layout, an execution set and buffers, with the calls that generate commands from them.
import { replace } from "@vklint/core/testing";
import { bindPipeline, computePipeline, pipelineObjects } from "../vulkan/pipelines/_fixtures.ts";
import { editor } from "../vulkan/resources/_case_fixtures.ts";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";
import { BINDABLE, pipelineSet, token } from "./_fixtures.ts";
import { extDeviceGeneratedCommands } from "./mod.ts";

export const EXECUTE = "vkCmdExecuteGeneratedCommandsEXT";
export const PREPROCESS = "vkCmdPreprocessGeneratedCommandsEXT";
export const QUERY = "vkGetGeneratedCommandsMemoryRequirementsEXT";
export const CREATE_SET = "vkCreateIndirectExecutionSetEXT";
export const [STREAM, SPACE, PLAIN] = [0x1000, 0x2000, 0x3000];
export const plugins = [extDeviceGeneratedCommands];
const placed = (name: string, address: number, usage: bigint) => [
  addressableBuffer(name, { pNext: { sType: "VkBufferUsageFlags2CreateInfo", usage: usage | 0x20000n } }),
  { vkGetBufferDeviceAddress: { pInfo: { buffer: name } }, return: address },
];
export const objects = [
  pipelineObjects,
  placed("stream", STREAM, 0x100n),
  placed("space", SPACE, 1n << 31n),
  placed("plain", PLAIN, 0n),
];
const inputs = {
  indirectExecutionSet: "set",
  indirectCommandsLayout: "commands",
  maxSequenceCount: 16,
  maxDrawCount: 1,
};
export const generated = (shaderStages: number) => ({
  ...inputs,
  shaderStages,
  indirectAddress: STREAM,
  indirectAddressSize: 1024,
  preprocessAddress: SPACE,
  preprocessSize: 256,
});
export const query = {
  [QUERY]: {
    pInfo: inputs,
    pMemoryRequirements: { memoryRequirements: { size: 256, alignment: 4, memoryTypeBits: 1 } },
  },
};
export const execute = (stages: number, isPreprocessed = false) => ({
  [EXECUTE]: { isPreprocessed, pGeneratedCommandsInfo: generated(stages) },
});
export const preprocess = (stages: number) => ({
  [PREPROCESS]: { pGeneratedCommandsInfo: generated(stages), stateCommandBuffer: "cb" },
});
export const executed = editor(EXECUTE, "pGeneratedCommandsInfo");
export const preprocessed = editor(PREPROCESS, "pGeneratedCommandsInfo");
export const asked = editor(QUERY, "pInfo");
export const layout = editor("vkCreateIndirectCommandsLayoutEXT", "pCreateInfo");
export const dispatch = token("DISPATCH");
export const bindFirst = bindPipeline("first", "COMPUTE");
export const naming = (pipeline: string) => ({
  indirectExecutionSet: null,
  pNext: { sType: "VkGeneratedCommandsPipelineInfoEXT", pipeline },
});
export const computing = [
  objects,
  computePipeline("second", BINDABLE),
  computePipeline("first", BINDABLE),
  pipelineSet("first"),
];
export const noQuery = replace(QUERY);
