import assert from "node:assert/strict";
import { after, deviceSetup, replace, set, without } from "@vklint/core/testing";
import { failing, graphicsPipeline, info, unless } from "../vulkan/pipelines/_fixtures.ts";
import { khrPipelineExecutableProperties } from "./mod.ts";

const PROPERTIES = "vkGetPipelineExecutablePropertiesKHR";
const STATISTICS = "vkGetPipelineExecutableStatisticsKHR";
const REPRESENTATIONS = "vkGetPipelineExecutableInternalRepresentationsKHR";
const [CAPTURE_STATISTICS, CAPTURE_REPRESENTATIONS] = [0x40, 0x80];
const device = { extensions: ["VK_KHR_pipeline_executable_properties"], features: ["pipelineExecutableInfo"] };
const pExecutableInfo = { pipeline: "pipeline", executableIndex: 1 };
const secondDevice = {
  vkCreateDevice: { ...deviceSetup(device).find((call) => call.vkCreateDevice).vkCreateDevice, pDevice: "second" },
};
const onSecondDevice = (command) => [after("vkCreateDevice", secondDevice), set(command, { device: "second" })];

Deno.test("executables are asked of the right device, and of a pipeline that captured them", () => {
  assert.deepEqual(
    failing(khrPipelineExecutableProperties, device, [
      [[
        "vkGetPipelineExecutablePropertiesKHR-pipelineExecutableInfo-03270",
        "vkGetPipelineExecutableStatisticsKHR-pipelineExecutableInfo-03272",
        "vkGetPipelineExecutableInternalRepresentationsKHR-pipelineExecutableInfo-03276",
      ], without("pipelineExecutableInfo")],
      ["vkGetPipelineExecutablePropertiesKHR-pipeline-03271 pPipelineInfo->pipeline", ...onSecondDevice(PROPERTIES)],
      ["vkGetPipelineExecutableStatisticsKHR-pipeline-03273 pExecutableInfo->pipeline", ...onSecondDevice(STATISTICS)],
      [
        "vkGetPipelineExecutableInternalRepresentationsKHR-pipeline-03277 pExecutableInfo->pipeline",
        ...onSecondDevice(REPRESENTATIONS),
      ],
      [
        "vkGetPipelineExecutableStatisticsKHR-pipeline-03274 pExecutableInfo->pipeline",
        info({ flags: CAPTURE_REPRESENTATIONS }),
      ],
      [
        "vkGetPipelineExecutableInternalRepresentationsKHR-pipeline-03278 pExecutableInfo->pipeline",
        info({ flags: CAPTURE_STATISTICS }),
      ],
      ...unless(
        "VkPipelineExecutableInfoKHR-executableIndex-03275 pExecutableInfo->executableIndex",
        replace(PROPERTIES),
        set(STATISTICS, { "pExecutableInfo.executableIndex": 2 }),
      ),
    ], [
      graphicsPipeline("pipeline", { flags: CAPTURE_STATISTICS | CAPTURE_REPRESENTATIONS }),
      { [PROPERTIES]: { pPipelineInfo: { pipeline: "pipeline" }, pExecutableCount: 2, pProperties: null } },
      { [STATISTICS]: { pExecutableInfo } },
      { [REPRESENTATIONS]: { pExecutableInfo } },
    ]),
    [],
  );
});
