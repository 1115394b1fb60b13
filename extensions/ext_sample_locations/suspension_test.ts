import { append, withDevice } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { begin, end, submit, submit2 } from "../vulkan/command_buffers/_fixtures.ts";
import { bindPipeline, graphicsPipeline, pipelineObjects, rendering } from "../vulkan/pipelines/_fixtures.ts";
import { beginRendering, endRendering, into } from "../vulkan/render_pass/_fixtures.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { extSampleLocations } from "./mod.ts";

const [SUSPENDS, RESUMES] = [2, 4];

function pipelineAt(name, x) {
  const sampleLocationsInfo = {
    sampleLocationsPerPixel: 1,
    sampleLocationGridSize: { width: 1, height: 1 },
    pSampleLocations: [{ x }],
  };
  const pNext = link("VkPipelineSampleLocationsStateCreateInfoEXT", {
    sampleLocationsEnable: true,
    sampleLocationsInfo,
  });
  return graphicsPipeline(name, { ...rendering(), pMultisampleState: { rasterizationSamples: 1, pNext } });
}

function drawing(buffer, flags, pipeline) {
  const commands = [beginRendering([], { flags }), bindPipeline(pipeline), endRendering];
  return [begin(buffer, { pInheritanceInfo: {} }), commands.map((call) => into(buffer, call)), end(buffer)];
}

const pair = (first, second, pipeline = "right") =>
  append(drawing(first, SUSPENDS, "left"), drawing(second, RESUMES, pipeline));
const [BOTH, SECONDARIES] = [["cb", "cb2"], ["secondary", "later"]];

Deno.test("an instance that is resumed in another command buffer keeps its sample locations", () =>
  assertCases({
    plugins: [extSampleLocations],
    device: {
      extensions: ["VK_EXT_sample_locations"],
      features: ["dynamicRendering", "synchronization2"],
      limits: { variableSampleLocations: false, sampleLocationSampleCounts: 1 },
    },
    valid: [
      pipelineObjects,
      pipelineAt("left", 0.25),
      pipelineAt("also left", 0.25),
      pipelineAt("right", 0.75),
      { vkAllocateCommandBuffers: { pAllocateInfo: { commandPool: "pool", level: 1 }, pCommandBuffers: ["later"] } },
    ],
    cases: [
      [
        "VkSubmitInfo-variableSampleLocations-06017 pSubmits[0].pCommandBuffers[1]",
        pair(...BOTH),
        append(submit(BOTH)),
      ],
      [
        "VkSubmitInfo2-variableSampleLocations-06013 pSubmits[0].pCommandBufferInfos[1].commandBuffer",
        pair(...BOTH),
        append(submit2(BOTH)),
      ],
      [
        "vkCmdExecuteCommands-variableSampleLocations-06023 pCommandBuffers[1]",
        pair(...SECONDARIES),
        append(begin(), { vkCmdExecuteCommands: { pCommandBuffers: SECONDARIES } }),
      ],
      [[], pair(...BOTH, "also left"), append(submit(BOTH))],
      [[], pair(...BOTH), append(submit(BOTH)), withDevice({ limits: { variableSampleLocations: true } })],
      [[], append(drawing("cb", 0, "left"), drawing("cb2", 0, "right"), submit(BOTH))],
    ],
  }));
