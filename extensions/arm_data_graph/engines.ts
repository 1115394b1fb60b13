// The processing engines that pools and pipelines are created for.
import {
  type Chain,
  chained,
  enumName,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  unknown,
  vk,
  type VkCommandPool,
  type VkPhysicalDeviceDataGraphProcessingEngineARM,
} from "@vklint/core";

type Engine = VkPhysicalDeviceDataGraphProcessingEngineARM;
type Head = { readonly pNext: Chain | null };

const LIST = "VkDataGraphProcessingEngineCreateInfoARM";
const DATA_GRAPH = vk.VK_QUEUE_DATA_GRAPH_BIT_ARM;

/** By queue family, if the program fetched them all. */
const reported = objectState("VkPhysicalDevice", () => new Map<number, readonly Engine[]>());

function runsGraphs(family: number, c: RuleContext): boolean {
  return (c.gpu.queueFamily(family).queueFlags & DATA_GRAPH) !== 0;
}

function enginesOfFamily(family: number, c: RuleContext): readonly Engine[] {
  return runsGraphs(family, c) ? reported.of(c.physicalDevice).get(family) ?? unknown("data graph engines") : [];
}

function enginesOf(info: Head): readonly Engine[] | undefined {
  return chained(info, LIST)?.pProcessingEngines;
}

function foreignEnginesOf(info: Head): Engine[] {
  return enginesOf(info)?.filter(({ isForeign }) => isForeign) ?? [];
}

function isAmong(engine: Engine, engines: readonly Engine[]): boolean {
  return engines.some(({ type, isForeign }) => type === engine.type && !isForeign === !engine.isForeign);
}

function isQualcomm({ type }: Engine): boolean {
  return type === vk.VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_NEURAL_QCOM ||
    type === vk.VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_COMPUTE_QCOM;
}

function checkOffered(info: Head, c: RuleContext, offered: readonly Engine[], by: string): void {
  const at = chained(info, LIST)!;
  at.pProcessingEngines.forEach((engine, i) =>
    !isAmong(engine, offered) && c.fail(`pProcessingEngines[${i}]`, `is not an engine of ${by}`, { at })
  );
}

function poolOf(c: RuleContext): VkCommandPool {
  return c.recording.commandBuffer.info.commandPool;
}

function checkPoolCovers(c: RuleContext, path: string, info: Head): void {
  const lacking = foreignEnginesOf(info).find((engine) => !isAmong(engine, enginesOf(poolOf(c).info) ?? []));
  if (!lacking) return;
  c.fail(
    path,
    `is for the foreign engine ${enumName("VkPhysicalDeviceDataGraphProcessingEngineTypeARM", lacking.type)}, but ${
      poolOf(c)
    } is not`,
  );
}

function checkPoolIsPlain(c: RuleContext, path: string): void {
  if (enginesOf(poolOf(c).info)) {
    c.fail(path, `names no foreign processing engine, but ${poolOf(c)} was created for engines`);
  }
}

const isEnabled = (_: unknown, c: RuleContext) => c.gpu.enabled("VK_ARM_data_graph");

export const engines: Parts = [
  on("vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM", (args, c) => {
    const all = c.result === vk.VK_SUCCESS && args.pQueueFamilyDataGraphProperties;
    if (all) reported.edit(args.physicalDevice).set(args.queueFamilyIndex, all.map(({ engine }) => engine));
  }),
  rules("VkDeviceCreateInfo", {
    "queueFamilyIndex-11831": (info, c) => {
      const queues = info.pQueueCreateInfos.find(({ queueFamilyIndex }) =>
        reported.of(c.physicalDevice).get(queueFamilyIndex)?.some(isQualcomm)
      );
      if (!queues || chained(info, "VkPhysicalDeviceDataGraphModelFeaturesQCOM")?.dataGraphModel) return;
      c.fail("queueFamilyIndex", "has engines that need the dataGraphModel feature, which is not enabled", {
        at: queues,
      });
    },
  }),
  rules("VkCommandPoolCreateInfo", {
    "pNext-09908": (info, c) =>
      enginesOf(info) && !runsGraphs(info.queueFamilyIndex, c) &&
      c.fail("queueFamilyIndex", "cannot run data graphs, so it has no processing engines"),
    "pNext-09909": (info, c) =>
      enginesOf(info) && runsGraphs(info.queueFamilyIndex, c) &&
      checkOffered(info, c, enginesOfFamily(info.queueFamilyIndex, c), `queue family ${info.queueFamilyIndex}`),
    "queueFamilyIndex-11830": (info, c) =>
      enginesOfFamily(info.queueFamilyIndex, c).some((engine) => engine.isForeign && isQualcomm(engine)) &&
      !enginesOf(info)?.every(({ isForeign }) => isForeign) &&
      c.fail("queueFamilyIndex", `has foreign engines, so the chain needs a ${LIST} with only such engines`),
  }, { when: isEnabled }),
  rules("VkDescriptorPoolCreateInfo", {
    "pNext-09946": (info, c) =>
      checkOffered(
        info,
        c,
        Array.from({ length: c.gpu.queueFamilyCount }, (_, family) => enginesOfFamily(family, c)).flat(),
        "any queue family",
      ),
  }, { when: enginesOf }),
  rules("vkCmdBindPipeline", {
    "pipeline-09912": ({ pipeline }, c) => checkPoolCovers(c, "pipeline", pipeline.info),
    "pipeline-09913": ({ pipeline }, c) => !enginesOf(pipeline.info) && checkPoolIsPlain(c, "pipeline"),
  }, { when: ({ pipelineBindPoint }) => pipelineBindPoint === vk.VK_PIPELINE_BIND_POINT_DATA_GRAPH_ARM }),
  rules(["vkCmdBindDescriptorSets", "VkBindDescriptorSetsInfo"], {
    "pDescriptorSets-09914": ({ pDescriptorSets }, c) =>
      pDescriptorSets.forEach((set, i) =>
        set && checkPoolCovers(c, `pDescriptorSets[${i}]`, set.info.descriptorPool.info)
      ),
    "pDescriptorSets-09915": ({ pDescriptorSets }, c) =>
      enginesOf(poolOf(c).info) && !pDescriptorSets.some((set) =>
        set && foreignEnginesOf(set.info.descriptorPool.info).length > 0
      ) && checkPoolIsPlain(c, "pDescriptorSets"),
  }, { when: isEnabled }),
];
