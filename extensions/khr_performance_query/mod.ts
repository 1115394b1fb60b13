/**
 * `VK_KHR_performance_query`: pools of performance counters, and the profiling lock.
 *
 * @module
 */
import {
  type CallContext,
  chained,
  type Check,
  commandNeeds,
  ifKnown,
  objectState,
  on,
  type Plugin,
  type Recording,
  recordingOf,
  type RuleContext,
  rules,
  type Site,
  unknown,
  vk,
  type VkQueryPool,
  type VkQueryPoolPerformanceCreateInfoKHR,
  type VkSubmitInfo,
  type VkSubmitInfo2,
} from "@vklint/core";
import { submitted } from "../vulkan/command_buffers/facts.ts";
import { checkQueueFamily } from "../vulkan/devices/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { forTypes, type OneQuery } from "../vulkan/queries/facts.ts";
import { type QueryUse, queryUses } from "../vulkan/queries/status.ts";
import { type Submit, submittedIn } from "../vulkan/synchronization/submissions.ts";

const PERFORMANCE = vk.VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR;
const COUNTERS = "performance counters";

/** The call since which the profiling lock is held. */
const lock = objectState(
  "VkDevice",
  ({ predatesRecording }): Site | null => predatesRecording ? unknown("the profiling lock") : null,
);

/** By queue family: how many counters there are, and their scopes. By selection of counters: the passes needed. */
const reported = objectState("VkPhysicalDevice", () => ({
  counts: new Map<number, number>(),
  scopes: new Map<number, number[]>(),
  passes: new Map<string, number>(),
}));

function countersOf(pool: VkQueryPool): VkQueryPoolPerformanceCreateInfoKHR {
  return chained(pool.info, "VkQueryPoolPerformanceCreateInfoKHR") ?? unknown(COUNTERS);
}

function selectionOf({ queueFamilyIndex, pCounterIndices }: VkQueryPoolPerformanceCreateInfoKHR): string {
  return `${queueFamilyIndex}:${pCounterIndices}`;
}

/** The performance queries that a recording begins, or resets. */
function usesOf(recording: Recording | null, kind: QueryUse["kind"]): QueryUse[] {
  return recording
    ? queryUses(recording).filter((use) => use.kind === kind && use.pool.info.queryType === PERFORMANCE)
    : [];
}

function overlapping(uses: QueryUse[], pool: VkQueryPool, first: number, count: number): QueryUse | undefined {
  return uses.find((use) => use.pool === pool && use.first < first + count && first < use.first + use.count);
}

function heldThroughout({ begun }: Recording, c: CallContext): boolean {
  const since = lock.of(c.device);
  return since !== null && since.index < (begun ?? unknown("command buffers begun before the recording")).index;
}

/** The first counter of a pool that has this scope. */
function counterOfScope(queryPool: VkQueryPool, scope: number, c: RuleContext): number | undefined {
  const { queueFamilyIndex, pCounterIndices } = countersOf(queryPool);
  const scopes = reported.of(c.physicalDevice).scopes.get(queueFamilyIndex) ?? unknown(COUNTERS);
  return pCounterIndices.find((index) => scopes[index] === scope);
}

const outsideRenderPass: Check<OneQuery> = forTypes(PERFORMANCE, ({ queryPool }, c) => {
  if (!c.recording.insideRenderPass) return;
  const counter = counterOfScope(queryPool, vk.VK_PERFORMANCE_COUNTER_SCOPE_RENDER_PASS_KHR, c);
  if (counter !== undefined) {
    c.fail("queryPool", `has counter ${counter}, which must enclose whole render pass instances, but one is open`);
  }
});

/** For each query, the passes in which it was ever submitted. */
const submittedPasses = objectState("VkQueryPool", () => new Map<number, Set<number>>());

function notePasses(args: Submit, c: CallContext): void {
  if (!c.gpu.enabled("VK_KHR_performance_query")) return;
  for (const { recording, batch } of submittedIn(args)) {
    const pass = chained(args.pSubmits[batch]!, "VkPerformanceQuerySubmitInfoKHR")?.counterPassIndex ?? 0;
    for (const { pool, first } of usesOf(recording, "write")) {
      const passes = submittedPasses.edit(pool);
      passes.set(first, (passes.get(first) ?? new Set<number>()).add(pass));
    }
  }
}

function passesOf(pool: VkQueryPool, c: RuleContext): number {
  return reported.of(c.physicalDevice).passes.get(selectionOf(countersOf(pool))) ?? unknown(COUNTERS);
}

function lockedWhileRecorded(_: unknown, c: RuleContext): void {
  for (const { recording, path } of submitted(c)) {
    const [use] = usesOf(recording, "write");
    if (!use || heldThroughout(recording!, c)) continue;
    c.fail(path, "begins a performance query, but the profiling lock has not been held since its recording began", {
      related: [[use.site, "query begun here"]],
    });
  }
}

/** The plugin for `VK_KHR_performance_query`. */
export const khrPerformanceQuery: Plugin<"VK_KHR_performance_query"> = {
  name: "VK_KHR_performance_query",
  requires: [vulkan],
  parts: [
    on("vkAcquireProfilingLockKHR", ({ device }, c) => c.result === vk.VK_SUCCESS && lock.set(device, c.site)),
    on("vkReleaseProfilingLockKHR", ({ device }) => lock.set(device, null)),
    on("vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR", (args, c) =>
      ifKnown(() => {
        const { counts, scopes } = reported.edit(args.physicalDevice);
        if (c.result === vk.VK_SUCCESS) counts.set(args.queueFamilyIndex, args.pCounterCount);
        if (args.pCounters) scopes.set(args.queueFamilyIndex, args.pCounters.map(({ scope }) => scope));
      })),
    on("vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR", (args) => {
      reported.edit(args.physicalDevice).passes.set(selectionOf(args.pPerformanceQueryCreateInfo), args.pNumPasses);
    }),
    rules("VkQueryPoolCreateInfo", {
      "queryType-03222": (info, c) =>
        info.queryType === PERFORMANCE && !chained(info, "VkQueryPoolPerformanceCreateInfoKHR") &&
        c.fail("queryType", "needs a VkQueryPoolPerformanceCreateInfoKHR in the chain"),
    }),
    rules("VkQueryPoolPerformanceCreateInfoKHR", {
      "queueFamilyIndex-03236": (info, c) => checkQueueFamily(c, "queueFamilyIndex", info.queueFamilyIndex),
      "performanceCounterQueryPools-03237": (info, c) =>
        c.command === "vkCreateQueryPool" && commandNeeds("performanceCounterQueryPools")(info, c),
      "pCounterIndices-03321": ({ queueFamilyIndex, pCounterIndices }, c) => {
        const count = reported.of(c.physicalDevice).counts.get(queueFamilyIndex) ?? unknown(COUNTERS);
        pCounterIndices.forEach((index, i) =>
          index >= count && c.fail(`pCounterIndices[${i}]`, `is not below the ${count} counters of its queue family`)
        );
      },
    }),
    rules("vkReleaseProfilingLockKHR", {
      "device-03235": ({ device }, c) => !lock.of(device) && c.fail("device", "does not hold the profiling lock"),
    }),
    rules(["vkCmdBeginQuery", "vkCmdBeginQueryIndexedEXT"], {
      "queryPool-07289": ({ queryPool }, c) => {
        const family = countersOf(queryPool).queueFamilyIndex;
        if (family !== c.queueFamily) c.fail("queryPool", `is for queue family ${family}, not ${c.queueFamily}`);
      },
      "queryPool-03223": (_, c) =>
        !heldThroughout(c.recording, c) &&
        c.fail("queryPool", "needs the profiling lock to be held from before vkBeginCommandBuffer"),
      "queryPool-03224": ({ queryPool }, c) => {
        const earlier = c.recording.firstAction;
        const counter = earlier
          ? counterOfScope(queryPool, vk.VK_PERFORMANCE_COUNTER_SCOPE_COMMAND_BUFFER_KHR, c)
          : undefined;
        if (counter === undefined) return;
        c.fail("queryPool", `has counter ${counter}, which must enclose the whole command buffer`, {
          related: [[earlier, "recorded before it"]],
        });
      },
      "queryPool-03225": outsideRenderPass,
      "queryPool-03226": ({ queryPool }, c) => {
        const other = usesOf(c.recording, "write").find(({ pool }) => pool !== queryPool);
        if (!other || c.gpu.feature("performanceCounterMultipleQueryPools")) return;
        c.fail("queryPool", `is used along with ${other.pool}, which needs performanceCounterMultipleQueryPools`, {
          related: [[other.site, "query begun here"]],
        });
      },
      "None-02863": ({ queryPool, query }, c) => {
        const reset = overlapping(usesOf(c.recording, "reset"), queryPool, query, 1);
        if (reset) c.fail("query", "is also reset in this command buffer", { related: [[reset.site, "reset here"]] });
      },
    }, { when: ({ queryPool }) => queryPool.info.queryType === PERFORMANCE }),
    on(["vkQueueSubmit", "vkQueueSubmit2"], (args, c) => ifKnown(() => notePasses(args, c))),
    rules("vkGetQueryPoolResults", {
      "queryType-09441": forTypes(PERFORMANCE, ({ queryPool, firstQuery, queryCount }, c) => {
        if (!c.sawEverything || queryPool.predatesRecording) unknown(COUNTERS);
        // A query that was never submitted has rules of its own.
        for (const [query, { size }] of submittedPasses.of(queryPool)) {
          if (query < firstQuery || query >= firstQuery + queryCount || size >= passesOf(queryPool, c)) continue;
          return c.fail(
            "queryPool",
            `needs ${passesOf(queryPool, c)} passes, but query ${query} was submitted in only ${size}`,
          );
        }
      }),
    }),
    rules("vkCmdEndQuery", { "queryPool-03228": outsideRenderPass }),
    rules("vkCmdResetQueryPool", {
      "firstQuery-02862": forTypes(PERFORMANCE, ({ queryPool, firstQuery, queryCount }, c) => {
        const begin = overlapping(usesOf(c.recording, "write"), queryPool, firstQuery, queryCount);
        if (!begin) return;
        c.fail("queryPool", `has query ${begin.first}, which is also begun in this command buffer`, {
          related: [[begin.site, "begun here"]],
        });
      }),
    }),
    rules("vkQueueSubmit", { "pCommandBuffers-03220": lockedWhileRecorded }),
    rules("vkQueueSubmit2", { "commandBuffer-03880": lockedWhileRecorded }),
    rules("VkPerformanceQuerySubmitInfoKHR", {
      "counterPassIndex-03221": ({ counterPassIndex }, c) => {
        const info = c.enclosing as VkSubmitInfo | VkSubmitInfo2;
        const buffers = "pCommandBuffers" in info
          ? info.pCommandBuffers
          : info.pCommandBufferInfos.map((each) => each.commandBuffer);
        for (
          const { pool } of counterPassIndex > 0
            ? buffers.flatMap((buffer) => usesOf(recordingOf(buffer), "write"))
            : []
        ) {
          const passes = passesOf(pool, c);
          if (counterPassIndex >= passes) {
            return c.fail("counterPassIndex", `is not below the ${passes} passes of ${pool}`);
          }
        }
      },
    }),
  ],
};
