import { before, replace, set, withDevice } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { bindPipeline, computePipeline, info, pipelineObjects } from "../pipelines/_fixtures.ts";
import { beginCommands, beginRenderPass, renderPassObjects } from "../render_pass/_fixtures.ts";
import { argumentsOf, bindShaders, createShader, creating, drawSuite, SHADER_OBJECTS } from "./_fixtures.ts";

const [dispatch, base] = ["vkCmdDispatch", "vkCmdDispatchBase"].map(argumentsOf);
const asShader = (flags) => [
  withDevice(SHADER_OBJECTS),
  creating(createShader("COMPUTE", undefined, { flags })),
  replace("vkCmdBindPipeline", bindShaders(["COMPUTE"])),
];

drawSuite("a dispatch has a pipeline, and no more groups than the device runs", {
  plugin: vulkan,
  device: { limits: { maxComputeWorkGroupCount: [70000, 80000, 90000] } },
  valid: [
    [pipelineObjects, computePipeline("pipeline", { flags: "VK_PIPELINE_CREATE_DISPATCH_BASE_BIT" })],
    [beginCommands, bindPipeline("pipeline", "COMPUTE")],
    { vkCmdDispatchBase: { baseGroupX: 1, groupCountX: 69999 } },
    { vkCmdDispatch: { groupCountX: 70000, groupCountY: 80000, groupCountZ: 90000 } },
  ],
}, [
  dispatch("groupCountX-00386", "groupCountX", { groupCountX: 70001 }),
  dispatch("groupCountY-00387", "groupCountY", { groupCountY: 80001 }),
  dispatch("groupCountZ-00388", "groupCountZ", { groupCountZ: 90001 }),
  base("baseGroupX-00421", "baseGroupX", { baseGroupX: 70000 }),
  base("baseGroupX-00422", "baseGroupY", { baseGroupY: 80000 }),
  base("baseGroupZ-00423", "baseGroupZ", { baseGroupZ: 90000 }),
  base("groupCountX-00424", "groupCountX", { baseGroupX: 2 }),
  base("groupCountY-00425", "groupCountY", { groupCountY: 80001 }),
  base("groupCountZ-00426", "groupCountZ", { groupCountZ: 90001 }),
  base("baseGroupX-00427", "baseGroupX", {}, info({ flags: 0 }, "vkCreateComputePipelines")),
  [[], info({ flags: 0 }, "vkCreateComputePipelines"), set("vkCmdDispatchBase", { baseGroupX: 0 })],
  base("baseGroupX-00427", "baseGroupX", {}, ...asShader(0)),
  [[], ...asShader("VK_SHADER_CREATE_DISPATCH_BASE_BIT_EXT")],
  [["vkCmdDispatch-None-08606", "vkCmdDispatchBase-None-08606"], replace("vkCmdBindPipeline")],
  dispatch("None-10672", "", {}, creating(renderPassObjects), before("vkCmdDispatch", beginRenderPass())),
]);
