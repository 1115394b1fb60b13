import { set } from "@vklint/core/testing";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { armDataGraph } from "./mod.ts";

const EXTENSIONS = ["VK_ARM_data_graph", "VK_KHR_deferred_host_operations"];
const BIND_POINTS = "vkGetDataGraphPipelineSessionBindPointRequirementsARM";
const MEMORY = "vkGetDataGraphPipelineSessionMemoryRequirementsARM";
const PROPERTIES = "vkGetDataGraphPipelineAvailablePropertiesARM";

Deno.test("a graph and its session are asked about on their own device", () =>
  assertCases({
    plugins: [armDataGraph],
    device: { extensions: ["VK_ARM_data_graph", "VK_KHR_deferred_host_operations"] },
    valid: [
      {
        vkCreateDevice: {
          pCreateInfo: { pQueueCreateInfos: [{ pQueuePriorities: [1] }], ppEnabledExtensionNames: EXTENSIONS },
          pDevice: "other",
        },
      },
      { vkCreatePipelineLayout: { pCreateInfo: {}, pPipelineLayout: "layout" } },
      {
        vkCreateDataGraphPipelinesARM: {
          pCreateInfos: [{ layout: "layout", pResourceInfos: [{}] }],
          pPipelines: ["graph"],
        },
      },
      { vkCreateDataGraphPipelineSessionARM: { pCreateInfo: { dataGraphPipeline: "graph" }, pSession: "session" } },
      { [BIND_POINTS]: { pInfo: { session: "session" } } },
      { [MEMORY]: { pInfo: { session: "session" } } },
      { [PROPERTIES]: { pPipelineInfo: { dataGraphPipeline: "graph" } } },
    ],
    cases: [
      [
        "vkGetDataGraphPipelineSessionBindPointRequirementsARM-session-09783 pInfo->session",
        set(BIND_POINTS, { device: "other" }),
      ],
      [
        "vkGetDataGraphPipelineSessionMemoryRequirementsARM-session-09950 pInfo->session",
        set(MEMORY, { device: "other" }),
      ],
      [
        "vkGetDataGraphPipelineAvailablePropertiesARM-dataGraphPipeline-09888 pPipelineInfo->dataGraphPipeline",
        set(PROPERTIES, { device: "other" }),
      ],
    ],
  }));
