// Creating semaphores, and what the host does with timeline semaphores.
import {
  isOneOf,
  needsFeature,
  type Parts,
  pendingStory,
  type RuleContext,
  rules,
  type SemaphoreState,
  semaphoreState,
  subtract,
  type U64,
  vk,
  type VkSemaphore,
} from "@vklint/core";

/** Every device allows timeline values to be this far apart. */
const GUARANTEED_DIFFERENCE = 2 ** 31 - 1;

function checkIsTimeline(c: RuleContext, path: string, semaphore: VkSemaphore): void {
  if (!semaphoreState(semaphore).timeline) c.fail(path, "is a binary semaphore, which has no value");
}

/** Whether this signal may be the one that another thread has already seen the effect of. */
export function wasSeenEarly({ seenEarly }: SemaphoreState, value: U64, c: RuleContext): boolean {
  return seenEarly !== null && seenEarly.thread !== c.thread && value <= seenEarly.value;
}

/** How a value is too far from the others of a timeline, as the end of a sentence; null if it is not. */
export function tooFar(
  { reached, awaited, signals, external }: SemaphoreState,
  value: U64,
  c: RuleContext,
): string | null {
  const others = [awaited, signals.last?.value ?? 0].filter((other) => other > reached);
  // The outside may have moved a shared semaphore on, but never back.
  for (const other of [reached, ...others].filter((other) => !external || other > value)) {
    const distance = value > other ? subtract(value, other) : subtract(other, value);
    if (distance <= GUARANTEED_DIFFERENCE) continue;
    const limit = c.gpu.limit("maxTimelineSemaphoreValueDifference");
    const whose = other === reached ? "current" : "pending";
    if (distance > limit) {
      return `further than maxTimelineSemaphoreValueDifference (${limit}) from the ${whose} value ${other}`;
    }
  }
  return null;
}

export const semaphores: Parts = [
  rules("VkSemaphoreTypeCreateInfo", {
    "timelineSemaphore-03252": (info, c) =>
      c.command === "vkCreateSemaphore" &&
      needsFeature<typeof info, "semaphoreType">(
        "semaphoreType",
        "timelineSemaphore",
        isOneOf(vk.VK_SEMAPHORE_TYPE_TIMELINE),
      )(info, c),
    "semaphoreType-03279": ({ semaphoreType, initialValue }, c) =>
      semaphoreType === vk.VK_SEMAPHORE_TYPE_BINARY && initialValue !== 0 &&
      c.fail("initialValue", "must be 0 for a binary semaphore"),
  }),
  rules("vkGetSemaphoreCounterValue", {
    "semaphore-03255": ({ semaphore }, c) => checkIsTimeline(c, "semaphore", semaphore),
  }),
  rules("VkSemaphoreWaitInfo", {
    "pSemaphores-03256": ({ pSemaphores }, c) =>
      pSemaphores.forEach((semaphore, i) => checkIsTimeline(c, `pSemaphores[${i}]`, semaphore)),
  }),
  rules("VkSemaphoreSignalInfo", {
    "semaphore-03257": ({ semaphore }, c) => checkIsTimeline(c, "semaphore", semaphore),
  }),
  rules("VkSemaphoreSignalInfo", {
    "value-03258": ({ semaphore, value }, c) => {
      const state = semaphoreState(semaphore);
      if (value > state.reached || wasSeenEarly(state, value, c)) return;
      c.fail("value", `is not above ${state.reached}, which ${semaphore} has already reached`);
    },
    "value-03259": ({ semaphore, value }, c) => {
      const { first } = semaphoreState(semaphore).signals;
      if (!first || value < first.value) return;
      c.fail(
        "value",
        `is not below ${first.value}, which pending work will give ${semaphore}`,
        pendingStory(first.batch),
      );
    },
    "value-03260": ({ semaphore, value }, c) => {
      const problem = tooFar(semaphoreState(semaphore), value, c);
      if (problem) c.fail("value", `is ${problem} of ${semaphore}`);
    },
  }, { when: ({ semaphore }) => semaphoreState(semaphore).timeline }),
];
