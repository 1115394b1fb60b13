import assert from "node:assert/strict";
import { before, replace, set } from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { AREA, createFramebuffer, createRenderPass } from "../render_pass/_fixtures.ts";
import {
  beginCommands,
  bindPipeline,
  computePipeline,
  failing,
  graphicsPipeline,
  info,
  protectedPool,
  RAY_TRACING_EXTENSIONS,
  unless,
} from "./_fixtures.ts";

const bindAs = (pipeline, bindPoint) => replace("vkCmdBindPipeline", bindPipeline(pipeline, bindPoint));
const onComputeQueue = set("vkCreateCommandPool", { "pCreateInfo.queueFamilyIndex": 1 });
const onGraphicsQueue = set("vkGetPhysicalDeviceQueueFamilyProperties", {
  "pQueueFamilyProperties[0].queueFlags": "VK_QUEUE_GRAPHICS_BIT",
});
const access = (name) => info({ flags: `VK_PIPELINE_CREATE_${name}_BIT` });
const device = {
  extensions: [
    ...RAY_TRACING_EXTENSIONS,
    "VK_HUAWEI_subpass_shading",
    "VK_ARM_data_graph",
    "VK_KHR_pipeline_library",
  ],
  features: ["pipelineProtectedAccess"],
};

Deno.test("a pipeline is bound at its own bind point, on a queue that has it", () => {
  assert.deepEqual(
    failing(vulkan, device, [
      [[], bindAs("compute pipeline", "COMPUTE")],
      ["vkCmdBindPipeline-pipelineBindPoint-00778 pipelineBindPoint", onComputeQueue],
      [
        "vkCmdBindPipeline-pipelineBindPoint-00777 pipelineBindPoint",
        onGraphicsQueue,
        bindAs("compute pipeline", "COMPUTE"),
      ],
      ["vkCmdBindPipeline-pipelineBindPoint-00779 pipeline", bindAs("pipeline", "COMPUTE")],
      ["vkCmdBindPipeline-pipelineBindPoint-00780 pipeline", bindAs("compute pipeline")],
      [
        [
          "vkCmdBindPipeline-pipelineBindPoint-02391 pipelineBindPoint",
          "vkCmdBindPipeline-pipelineBindPoint-02392 pipeline",
        ],
        onGraphicsQueue,
        bindAs("pipeline", "RAY_TRACING_KHR"),
      ],
      [
        [
          "vkCmdBindPipeline-pipelineBindPoint-04949 pipelineBindPoint",
          "vkCmdBindPipeline-pipelineBindPoint-04950 pipeline",
        ],
        onGraphicsQueue,
        bindAs("pipeline", "SUBPASS_SHADING_HUAWEI"),
      ],
      [[
        "vkCmdBindPipeline-pipelineBindPoint-09910 pipelineBindPoint",
        "vkCmdBindPipeline-pipelineBindPoint-09911 pipeline",
      ], bindAs("pipeline", "DATA_GRAPH_ARM")],
      ["vkCmdBindPipeline-pipeline-03382 pipeline", info({ flags: "VK_PIPELINE_CREATE_LIBRARY_BIT_KHR", pStages: [] })],
      ["vkCmdBindPipeline-pipelineProtectedAccess-07409 pipeline", access("PROTECTED_ACCESS_ONLY")],
      ...unless(
        "vkCmdBindPipeline-pipelineProtectedAccess-07408 pipeline",
        access("PROTECTED_ACCESS_ONLY"),
        ...protectedPool,
        access("NO_PROTECTED_ACCESS"),
      ),
    ], [computePipeline(), graphicsPipeline(), beginCommands, bindPipeline()]),
    [],
  );
});

const sampled = (name, rasterizationSamples) =>
  graphicsPipeline(name, { pMultisampleState: { rasterizationSamples }, renderPass: "empty" });
const four = bindAs("four");

Deno.test("a subpass without attachments keeps one sample count", () => {
  assert.deepEqual(
    failing(vulkan, {}, [
      ...unless("vkCmdBindPipeline-pipeline-00781 pipeline", features("variableMultisampleRate"), four),
      [[], four, before("vkCmdBindPipeline", { vkCmdNextSubpass: {} })],
      [[], four, replace("vkCmdBindPipeline#0"), before("vkCmdBeginRenderPass", bindPipeline("one"))],
    ], [
      createRenderPass("empty", { pAttachments: [], pSubpasses: [{}, {}] }),
      createFramebuffer([], { renderPass: "empty" }),
      sampled("one", 1),
      sampled("another", 1),
      sampled("four", 4),
      beginCommands,
      {
        vkCmdBeginRenderPass: {
          pRenderPassBegin: { renderPass: "empty", framebuffer: "framebuffer", renderArea: AREA },
        },
      },
      bindPipeline("one"),
      bindPipeline("another"),
    ]),
    [],
  );
});
