import { append, before, set, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { begin } from "../vulkan/command_buffers/_fixtures.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { armDataGraph } from "./mod.ts";

const LIST = "VkDataGraphProcessingEngineCreateInfoARM";
const OWN = { type: 0, isForeign: false };
const FOREIGN = { type: "VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_NEURAL_QCOM", isForeign: true };
const listing = (...pProcessingEngines) => link(LIST, { pProcessingEngines });
const graphFamily = set("vkGetPhysicalDeviceQueueFamilyProperties", { "pQueueFamilyProperties[0].queueFlags": 0x40f });
const offering = (...engines) =>
  before("vkCreateDevice", {
    vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM: {
      pQueueFamilyDataGraphProperties: engines.map((engine) => ({ engine })),
    },
  });
const commandPool = (...engines) => set("vkCreateCommandPool", { "pCreateInfo.pNext": listing(...engines) });
const descriptorPool = (...engines) => set("vkCreateDescriptorPool", { "pCreateInfo.pNext": listing(...engines) });
const bindGraph = (pNext) =>
  append(
    { vkCreateDataGraphPipelinesARM: { pCreateInfos: [{ layout: "layout", pNext }], pPipelines: ["graph"] } },
    { vkCmdBindPipeline: { pipelineBindPoint: "VK_PIPELINE_BIND_POINT_DATA_GRAPH_ARM", pipeline: "graph" } },
  );
const bindSet = append({ vkCmdBindDescriptorSets: { layout: "layout", pDescriptorSets: ["set"] } });
const FIRST_ENGINE = `pCreateInfo->pNext<${LIST}>.pProcessingEngines[0]`;

Deno.test("pools and pipelines agree on engines that their queue family has", () =>
  assertCases({
    plugins: [armDataGraph],
    device: {
      extensions: ["VK_ARM_data_graph", "VK_KHR_deferred_host_operations", "VK_QCOM_data_graph_model"],
      features: ["dataGraph", "dataGraphModel"],
    },
    valid: [
      { vkCreateDescriptorSetLayout: { pCreateInfo: {}, pSetLayout: "set layout" } },
      { vkCreatePipelineLayout: { pCreateInfo: { pSetLayouts: ["set layout"] }, pPipelineLayout: "layout" } },
      { vkCreateDescriptorPool: { pCreateInfo: { maxSets: 1 }, pDescriptorPool: "sets" } },
      {
        vkAllocateDescriptorSets: {
          pAllocateInfo: { descriptorPool: "sets", pSetLayouts: ["set layout"] },
          pDescriptorSets: ["set"],
        },
      },
      begin(),
    ],
    cases: [
      [
        [],
        graphFamily,
        offering(FOREIGN),
        commandPool(FOREIGN),
        descriptorPool(FOREIGN),
        bindGraph(listing(FOREIGN)),
        bindSet,
      ],
      [
        "VkDeviceCreateInfo-queueFamilyIndex-11831 pCreateInfo->pQueueCreateInfos[0].queueFamilyIndex",
        graphFamily,
        offering(FOREIGN),
        commandPool(FOREIGN),
        without("dataGraphModel"),
      ],
      ["VkCommandPoolCreateInfo-pNext-09908 pCreateInfo->queueFamilyIndex", commandPool(OWN)],
      [`VkCommandPoolCreateInfo-pNext-09909 ${FIRST_ENGINE}`, graphFamily, offering(OWN), commandPool(FOREIGN)],
      ["VkCommandPoolCreateInfo-queueFamilyIndex-11830 pCreateInfo->queueFamilyIndex", graphFamily, offering(FOREIGN)],
      [`VkDescriptorPoolCreateInfo-pNext-09946 ${FIRST_ENGINE}`, graphFamily, offering(OWN), descriptorPool(FOREIGN)],
      ["vkCmdBindPipeline-pipeline-09912 pipeline", graphFamily, bindGraph(listing(FOREIGN))],
      ["vkCmdBindPipeline-pipeline-09913 pipeline", graphFamily, commandPool(FOREIGN), bindGraph(null)],
      [
        "vkCmdBindDescriptorSets-pDescriptorSets-09914 pDescriptorSets[0]",
        graphFamily,
        descriptorPool(FOREIGN),
        bindSet,
      ],
      ["vkCmdBindDescriptorSets-pDescriptorSets-09915 pDescriptorSets", graphFamily, commandPool(FOREIGN), bindSet],
    ],
  }));
