// On the model device a query's result is zero, and is ready once the work that writes it has finished.
import { type Driver, type Part, simulation, vk, type VkQueryPool } from "@vklint/core";
import { queryName } from "./facts.ts";
import { resultSize } from "./results.ts";
import { lastMark } from "./status.ts";

const HAS_LAST_WORD = vk.VK_QUERY_RESULT_WITH_AVAILABILITY_BIT | vk.VK_QUERY_RESULT_WITH_STATUS_BIT_KHR;

function isReady(pool: VkQueryPool, query: number, isOver: () => boolean, driver: Driver): boolean {
  const mark = lastMark(pool, query);
  if (mark?.status !== "available") return false;
  if (!mark.batch || mark.batch.finished) return true;
  if (!isOver()) return false;
  driver.awaitWork(mark.batch);
  return true;
}

export const modelDevice: Part = simulation({
  answers: {
    vkGetQueryPoolResults({ queryPool, firstQuery, queryCount, flags, stride, dataSize }, driver) {
      const waits = (flags & vk.VK_QUERY_RESULT_WAIT_BIT) !== 0;
      let hasWaitedEnough: boolean | undefined;
      const isOver = () => waits || (hasWaitedEnough ??= driver.poll(queryPool));
      const pData = new Uint8Array(Number(dataSize));
      const lastWord = resultSize(queryPool, flags) - (flags & vk.VK_QUERY_RESULT_64_BIT ? 8 : 4);
      let isComplete = true;
      for (let i = 0; i < Math.min(queryCount, queryPool.info.queryCount - firstQuery); i++) {
        const isAvailable = isReady(queryPool, firstQuery + i, isOver, driver);
        if (!isAvailable && waits) driver.hang(`nothing submitted writes ${queryName(queryPool, firstQuery + i)}`);
        if (isAvailable && flags & HAS_LAST_WORD) pData[i * Number(stride) + lastWord] = 1;
        isComplete &&= isAvailable;
      }
      return { pData, ...!isComplete && { return: "VK_NOT_READY" } };
    },
  },
});
