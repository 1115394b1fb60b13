import type { ScriptCall } from "@vklint/core";
import { type Edit, set } from "@vklint/core/testing";

type Members = Record<string, unknown>;

/** Four occlusion queries. */
export function createQueryPool(name = "queries", members: Members = {}): ScriptCall {
  return { vkCreateQueryPool: { pCreateInfo: { queryCount: 4, ...members }, pQueryPool: name } };
}

/** Changes the type of the pool `queries`. `type` is what follows `VK_QUERY_TYPE_`. */
export function ofType(type: string, members: Members = {}): Edit {
  return set("vkCreateQueryPool:queries", {
    pCreateInfo: { queryCount: 4, queryType: `VK_QUERY_TYPE_${type}`, ...members },
  });
}

export const resetQueries: ScriptCall = { vkCmdResetQueryPool: { queryPool: "queries", queryCount: 4 } };

export function beginQuery(query = 0, members: Members = {}): ScriptCall {
  return { vkCmdBeginQuery: { queryPool: "queries", query, ...members } };
}

export function endQuery(query = 0, members: Members = {}): ScriptCall {
  return { vkCmdEndQuery: { queryPool: "queries", query, ...members } };
}
