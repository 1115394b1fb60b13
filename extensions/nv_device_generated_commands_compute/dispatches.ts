// What the compute bind point adds to layouts, memory requirements and generation.
import {
  isOneOf,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  undecidable,
  vk,
  type VkGeneratedCommandsMemoryRequirementsInfoNV,
} from "@vklint/core";
import { checkIndirectBindable, COMPUTE, hasToken } from "../nv_device_generated_commands/facts.ts";
import { ACTIONS } from "../nv_device_generated_commands/layouts.ts";
import { checkOnlyFirst, positionsOf } from "../vulkan/generated_commands/token_order.ts";
import { checkHasMetadataAddress, checkMetadataSaved } from "./indirect_pipelines.ts";

type Inputs = Pick<VkGeneratedCommandsMemoryRequirementsInfoNV, "pipeline" | "indirectCommandsLayout">;

const PIPELINE_TOKEN = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PIPELINE_NV;
const STATE_TOKENS: readonly number[] = [
  PIPELINE_TOKEN,
  vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_CONSTANT_NV,
  vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_NV,
];
const ADDRESS_IN_GPU_MEMORY = "the address that names the pipeline is in GPU memory";

const FOR_COMPUTE = { when: (info: { readonly pipelineBindPoint: number }) => info.pipelineBindPoint === COMPUTE };

function checkPipelineLeftToToken({ pipeline, indirectCommandsLayout: layout }: Inputs, c: RuleContext): void {
  if (pipeline && hasToken(layout, PIPELINE_TOKEN)) {
    c.fail("pipeline", `must be null, as ${layout} has a pipeline token`);
  }
}

export const dispatches: Parts = [
  rules("VkIndirectCommandsLayoutCreateInfoNV", {
    "pTokens-09585": (info, c) => checkOnlyFirst(info, PIPELINE_TOKEN, c),
  }),
  rules("VkIndirectCommandsLayoutCreateInfoNV", {
    "pipelineBindPoint-09088": needsFeature("pipelineBindPoint", "deviceGeneratedCompute"),
    "pipelineBindPoint-09089": (info, c) => {
      for (const i of positionsOf(info, (type) => !ACTIONS.has(type) && !STATE_TOKENS.includes(type))) {
        c.fail(`pTokens[${i}].tokenType`, "sets graphics state in a compute layout");
      }
    },
    "pipelineBindPoint-09090": (info, c) => {
      const [i] = positionsOf(info, isOneOf(PIPELINE_TOKEN));
      if (i === undefined || c.gpu.feature("deviceGeneratedComputePipelines")) return;
      c.fail(`pTokens[${i}].tokenType`, "needs the deviceGeneratedComputePipelines feature, which is not enabled");
    },
  }, FOR_COMPUTE),
  rules("vkGetGeneratedCommandsMemoryRequirementsNV", {
    "pInfo-09074": ({ pInfo }, c) =>
      pInfo.pipelineBindPoint === COMPUTE && !c.gpu.feature("deviceGeneratedCompute") &&
      c.fail("pInfo.pipelineBindPoint", "needs the deviceGeneratedCompute feature, which is not enabled"),
  }),
  rules("VkGeneratedCommandsMemoryRequirementsInfoNV", {
    "pipelineBindPoint-09076": ({ pipeline, indirectCommandsLayout: layout }, c) =>
      !pipeline && !hasToken(layout, PIPELINE_TOKEN) &&
      c.fail("pipeline", `must be given, as ${layout} has no pipeline token`),
    "pipelineBindPoint-09077": checkPipelineLeftToToken,
  }, FOR_COMPUTE),
  rules("VkGeneratedCommandsInfoNV", {
    "pipelineBindPoint-09084": checkIndirectBindable,
    "pipelineBindPoint-09085": checkHasMetadataAddress,
    "pipelineBindPoint-09086": checkMetadataSaved,
    "pipelineBindPoint-09087": checkPipelineLeftToToken,
  }, FOR_COMPUTE),
  undecidable("VkBindPipelineIndirectCommandNV", {
    "deviceGeneratedComputePipelines-09091":
      "the struct is in GPU memory; without the feature, the layout that reads it already breaks 09090",
    "None-09092": ADDRESS_IN_GPU_MEMORY,
    "None-09093": ADDRESS_IN_GPU_MEMORY,
    "None-09094": ADDRESS_IN_GPU_MEMORY,
  }),
];
