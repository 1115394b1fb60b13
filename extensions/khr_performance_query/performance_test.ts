import { after, append, before, repeat, replace, set, withDevice, without } from "@vklint/core/testing";
import { begin, end, membersOf, submit, submit2, suite } from "../vulkan/command_buffers/_fixtures.ts";
import { beginQuery, createQueryPool, endQuery, resetQueries } from "../vulkan/queries/_fixtures.ts";
import { beginRenderPass, endRenderPass, renderPassObjects } from "../vulkan/render_pass/_fixtures.ts";
import { khrPerformanceQuery } from "./mod.ts";

const selection = { sType: "VkQueryPoolPerformanceCreateInfoKHR", pCounterIndices: [1] };
const pool = (name) => createQueryPool(name, { queryType: "VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR", pNext: selection });
const counters = membersOf("vkCreateQueryPool", "pCreateInfo.pNext");
const AT = "pCreateInfo->pNext<VkQueryPoolPerformanceCreateInfoKHR>";
const release = { vkReleaseProfilingLockKHR: {} };
const lock = { vkAcquireProfilingLockKHR: { pInfo: {} } };
const secondPool = after(
  "vkCmdEndQuery",
  pool("second"),
  beginQuery(0, { queryPool: "second" }),
  endQuery(0, { queryPool: "second" }),
);
const pass = (counterPassIndex) =>
  set("vkQueueSubmit", { "pSubmits[0].pNext": { sType: "VkPerformanceQuerySubmitInfoKHR", counterPassIndex } });
const wholeBuffer = set("vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR", { "pCounters[1].scope": 0 });
const results = {
  vkGetQueryPoolResults: { queryPool: "queries", queryCount: 1, dataSize: 8, stride: 8, pData: "[Binary data]" },
};
const PASSES = "vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR";

suite("a performance query needs its counters, its queue family and the profiling lock", {
  plugins: [khrPerformanceQuery],
  device: { extensions: ["VK_KHR_performance_query"], features: ["performanceCounterQueryPools", "synchronization2"] },
  valid: [
    { vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR: { pCounters: [{ scope: 2 }, { scope: 1 }] } },
    { [PASSES]: { pPerformanceQueryCreateInfo: selection, pNumPasses: 2 } },
    pool("queries"),
    lock,
    begin(),
    beginQuery(),
    endQuery(),
    end(),
    submit(),
    release,
  ],
  cases: [
    ["vkGetQueryPoolResults-queryType-09441 queryPool", append(results)],
    [[], after("vkQueueSubmit", { vkQueueWaitIdle: {} }, submit()), pass(1), append(results)],
    [[], wholeBuffer],
    [
      "vkCmdBeginQuery-queryPool-03224 queryPool",
      wholeBuffer,
      after("vkBeginCommandBuffer", { vkCmdPipelineBarrier2: { pDependencyInfo: {} } }),
    ],
    [
      "VkQueryPoolCreateInfo-queryType-03222 pCreateInfo->queryType",
      set("vkCreateQueryPool", { "pCreateInfo.pNext": null }),
    ],
    [
      `VkQueryPoolPerformanceCreateInfoKHR-queueFamilyIndex-03236 ${AT}.queueFamilyIndex`,
      counters({ queueFamilyIndex: 3 }),
    ],
    [
      `VkQueryPoolPerformanceCreateInfoKHR-performanceCounterQueryPools-03237 ${AT}`,
      without("performanceCounterQueryPools"),
    ],
    [
      `VkQueryPoolPerformanceCreateInfoKHR-pCounterIndices-03321 ${AT}.pCounterIndices[0]`,
      counters({ pCounterIndices: [2] }),
    ],
    ["vkReleaseProfilingLockKHR-device-03235 device", repeat("vkReleaseProfilingLockKHR")],
    ["vkCmdBeginQuery-queryPool-07289 queryPool", counters({ queueFamilyIndex: 1 })],
    [
      "vkCmdBeginQuery-queryPool-03223 queryPool",
      replace("vkAcquireProfilingLockKHR"),
      replace("vkQueueSubmit"),
      after("vkBeginCommandBuffer", lock),
    ],
    [
      ["vkCmdBeginQuery-queryPool-03225 queryPool", "vkCmdEndQuery-queryPool-03228 queryPool"],
      before("vkCmdBeginQuery", renderPassObjects, beginRenderPass()),
      after("vkCmdEndQuery", endRenderPass),
    ],
    ["vkCmdBeginQuery-queryPool-03226 queryPool", secondPool],
    [[], secondPool, withDevice({ features: ["performanceCounterMultipleQueryPools"] })],
    ["vkCmdBeginQuery-None-02863 query", before("vkCmdBeginQuery", resetQueries)],
    ["vkCmdResetQueryPool-firstQuery-02862 queryPool", after("vkCmdEndQuery", resetQueries)],
    ["vkQueueSubmit-pCommandBuffers-03220 pSubmits[0].pCommandBuffers[0]", before("vkQueueSubmit", release, lock)],
    [
      "vkQueueSubmit2-commandBuffer-03880 pSubmits[0].pCommandBufferInfos[0].commandBuffer",
      replace("vkQueueSubmit"),
      append(submit2()),
    ],
    [[], pass(1)],
    [
      "VkPerformanceQuerySubmitInfoKHR-counterPassIndex-03221 pSubmits[0].pNext<VkPerformanceQuerySubmitInfoKHR>.counterPassIndex",
      pass(2),
    ],
  ],
});
