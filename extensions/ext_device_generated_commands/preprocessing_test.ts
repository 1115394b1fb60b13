import { append, before, repeat, replace, set, without } from "@vklint/core/testing";
import { RAY_PIPELINE } from "../khr_ray_tracing_pipeline/_fixtures.ts";
import {
  binding,
  bindSets,
  descriptorPool,
  descriptorSet,
  pipelineLayout,
  setLayout,
} from "../vulkan/descriptors/_fixtures.ts";
import { beginCommands, bindPipeline, protectedPool } from "../vulkan/pipelines/_fixtures.ts";
import { into } from "../vulkan/render_pass/_fixtures.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { commandLayout, COMPUTE, device, RAYGEN, setToken, token, tokens } from "./_fixtures.ts";
import {
  bindFirst,
  computing,
  dispatch,
  EXECUTE,
  execute,
  executed,
  layout,
  naming,
  noQuery,
  plugins,
  PREPROCESS,
  preprocess,
  preprocessed,
  QUERY,
  query,
  STREAM,
} from "./_generation_fixtures.ts";
import { FEATURE } from "./facts.ts";

Deno.test("a preprocessed execution matches its preprocessing", () => {
  const submit = append({ vkEndCommandBuffer: {} }, { vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["cb"] }] } });
  const elsewhere = replace(PREPROCESS, into("cb2", beginCommands), into("cb2", preprocess(COMPUTE)));
  const withoutSet = [tokens(dispatch), noQuery, executed(naming("first")), preprocessed(naming("first"))];
  const bind = (name) => bindSets("layout", [name], { pipelineBindPoint: 1 });
  const sets = [
    replace(
      "vkCreatePipelineLayout",
      setLayout("set layout", [binding(0, "SAMPLER", 0)]),
      pipelineLayout("layout", ["set layout"]),
    ),
    before(
      "vkBeginCommandBuffer",
      descriptorPool(),
      descriptorSet("a", "set layout"),
      descriptorSet("b", "set layout"),
    ),
  ];
  const rayPipeline = (name) => ({
    vkCreateRayTracingPipelinesKHR: { pCreateInfos: [RAY_PIPELINE], pPipelines: [name] },
  });
  const computeFamily = [
    { vkCreateCommandPool: { pCreateInfo: { queueFamilyIndex: 1 }, pCommandPool: "pool 1" } },
    { vkAllocateCommandBuffers: { pAllocateInfo: { commandPool: "pool 1" }, pCommandBuffers: ["state"] } },
    into("state", beginCommands),
    into("state", bindFirst),
  ];
  assertCases({
    plugins,
    device,
    valid: [
      computing,
      commandLayout(COMPUTE, [setToken(COMPUTE), dispatch], { flags: 1 }),
      query,
      beginCommands,
      bindFirst,
      preprocess(COMPUTE),
      execute(COMPUTE, true),
    ],
    cases: [
      [[
        "VkComputePipelineCreateInfo-flags-11007 pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        "VkComputePipelineCreateInfo-flags-11007 pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        "vkCreateIndirectCommandsLayoutEXT-deviceGeneratedCommands-11089",
        "vkCreateIndirectExecutionSetEXT-deviceGeneratedCommands-11013",
        "vkCmdPreprocessGeneratedCommandsEXT-deviceGeneratedCommands-11087",
        "vkCmdExecuteGeneratedCommandsEXT-deviceGeneratedCommands-11059",
      ], without(FEATURE)],
      [[
        "vkCmdPreprocessGeneratedCommandsEXT-commandBuffer-11081 commandBuffer",
        "vkCmdExecuteGeneratedCommandsEXT-commandBuffer-11045 commandBuffer",
      ], ...protectedPool],
      [
        "vkCmdPreprocessGeneratedCommandsEXT-stateCommandBuffer-11138 stateCommandBuffer",
        set(PREPROCESS, { stateCommandBuffer: "cb2" }),
      ],
      [
        [
          "vkCmdPreprocessGeneratedCommandsEXT-indirectCommandsLayout-11084 pGeneratedCommandsInfo->indirectExecutionSet",
          "vkCmdExecuteGeneratedCommandsEXT-isPreprocessed-11051 pGeneratedCommandsInfo->preprocessAddress",
        ],
        before(PREPROCESS, bindPipeline("second", "COMPUTE")),
        before(EXECUTE, bindFirst),
      ],
      [
        "vkCmdPreprocessGeneratedCommandsEXT-supportedIndirectCommandsShaderStages-11088 pGeneratedCommandsInfo->shaderStages",
        preprocessed({ shaderStages: 0x8 }),
        replace(EXECUTE),
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-isPreprocessed-11046 pGeneratedCommandsInfo->preprocessAddress",
        executed({ indirectAddress: STREAM + 4 }),
      ],
      [[], submit],
      [
        "vkCmdExecuteGeneratedCommandsEXT-isPreprocessed-11046 pSubmits[0].pCommandBuffers[0]",
        replace(PREPROCESS),
        submit,
      ],
      [[], replace(PREPROCESS), set(QUERY, { "pMemoryRequirements.memoryRequirements.size": 0 }), submit],
      [[], elsewhere, submit],
      [
        "vkCmdExecuteGeneratedCommandsEXT-isPreprocessed-11046 pSubmits[0].pCommandBuffers[0]",
        elsewhere,
        executed({ indirectAddressSize: 512 }),
        submit,
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-preprocessAddress-11142 pGeneratedCommandsInfo->preprocessAddress",
        repeat(EXECUTE),
      ],
      [[], append(preprocess(COMPUTE), execute(COMPUTE, true))],
      [
        "vkCmdExecuteGeneratedCommandsEXT-isPreprocessed-11048 pGeneratedCommandsInfo->preprocessAddress",
        ...sets,
        before(PREPROCESS, bind("a")),
        before(EXECUTE, bind("b")),
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-isPreprocessed-11149 pGeneratedCommandsInfo->preprocessAddress",
        before(PREPROCESS, computeFamily),
        set(PREPROCESS, { stateCommandBuffer: "state" }),
      ],
      [
        "vkCmdExecuteGeneratedCommandsEXT-isPreprocessed-11052 pGeneratedCommandsInfo->preprocessAddress",
        ...withoutSet,
        layout({ shaderStages: RAYGEN, pTokens: [token("TRACE_RAYS2")] }),
        ...[executed, preprocessed].map((edit) => edit({ ...naming("rays"), shaderStages: RAYGEN })),
        before(
          PREPROCESS,
          rayPipeline("rays"),
          rayPipeline("other rays"),
          bindPipeline("other rays", "RAY_TRACING_KHR"),
        ),
        before(EXECUTE, bindPipeline("rays", "RAY_TRACING_KHR")),
      ],
    ],
  });
});
