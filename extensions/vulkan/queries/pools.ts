// Creating query pools, and resetting their queries.
import {
  type Check,
  commandNeeds,
  type FeatureName,
  isOneOf,
  needsFeature,
  type Parts,
  positive,
  rules,
  vk,
  type VkQueryPoolCreateInfo,
} from "@vklint/core";
import { hasUndefinedBits } from "../command_buffers/lifecycle.ts";
import { counted } from "../render_pass/checks.ts";
import { needsQueueFamily, VIEW_QUEUES } from "../resources/sharing.ts";
import { activeQueries } from "./active.ts";
import { queryName, type QueryRange } from "./facts.ts";

const STATISTICS = vk.VK_QUERY_TYPE_PIPELINE_STATISTICS;
const MESH_STATISTICS = vk.VK_QUERY_PIPELINE_STATISTIC_TASK_SHADER_INVOCATIONS_BIT_EXT |
  vk.VK_QUERY_PIPELINE_STATISTIC_MESH_SHADER_INVOCATIONS_BIT_EXT;

function typeNeeds(type: number, feature: FeatureName): Check<VkQueryPoolCreateInfo> {
  return needsFeature("queryType", feature, isOneOf(type));
}

/** No query of the range is active in the current recording. */
export const noneActive: Check<QueryRange> = ({ queryPool, firstQuery, queryCount }, c) => {
  const active = activeQueries(c.recording)
    .find(({ pool, query }) => pool === queryPool && query >= firstQuery && query < firstQuery + queryCount);
  if (!active) return;
  c.fail("", `uses ${queryName(queryPool, active.query)}, which is active`, {
    related: [[active.begun, "begun here"]],
  });
};

export const pools: Parts = [
  rules("vkCreateQueryPool", {
    "device-09663": needsQueueFamily(VIEW_QUEUES),
  }),
  rules("VkQueryPoolCreateInfo", {
    "queryType-00791": typeNeeds(STATISTICS, "pipelineStatisticsQuery"),
    "queryType-12416": typeNeeds(vk.VK_QUERY_TYPE_TIME_ELAPSED_QCOM, "elapsedTimerQuery"),
    "meshShaderQueries-07068": typeNeeds(vk.VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT, "meshShaderQueries"),
    "meshShaderQueries-07069": needsFeature(
      "pipelineStatistics",
      "meshShaderQueries",
      (statistics, { queryType }) => queryType === STATISTICS && statistics & MESH_STATISTICS,
    ),
    "queryType-00792": ({ queryType, pipelineStatistics }, c) =>
      queryType === STATISTICS && hasUndefinedBits("VkQueryPipelineStatisticFlagBits", pipelineStatistics) &&
      c.fail("pipelineStatistics", "has bits that VkQueryPipelineStatisticFlagBits lacks"),
    "queryType-09534": ({ queryType, pipelineStatistics }, c) =>
      queryType === STATISTICS && pipelineStatistics === 0 && c.fail("pipelineStatistics", "must name what to count"),
    "queryCount-02763": positive("queryCount"),
  }),
  rules([
    "vkCmdResetQueryPool",
    "vkResetQueryPool",
    "vkGetQueryPoolResults",
    "vkCmdCopyQueryPoolResults",
    "vkCmdCopyQueryPoolResultsToMemoryKHR",
  ], {
    "firstQuery-09436": ({ queryPool, firstQuery }, c) =>
      firstQuery >= queryPool.info.queryCount &&
      c.fail("firstQuery", `is not below the ${counted(queryPool.info.queryCount, "query")} of ${queryPool}`),
    "firstQuery-09437": ({ queryPool, firstQuery, queryCount }, c) =>
      firstQuery + queryCount > queryPool.info.queryCount &&
      c.fail(
        "queryCount",
        `goes from query ${firstQuery} past the ${counted(queryPool.info.queryCount, "query")} of ${queryPool}`,
      ),
  }),
  rules("vkCmdResetQueryPool", { "None-02841": noneActive }),
  rules("vkResetQueryPool", { "None-02665": commandNeeds("hostQueryReset") }),
];
