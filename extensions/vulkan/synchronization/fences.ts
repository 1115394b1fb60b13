import { fenceState, type Parts, pendingStory, type RuleContext, rules, unknown, type VkFence } from "@vklint/core";

type Fenced = { readonly fence: VkFence | null };

/** Fails at `path` if work that nobody waited for will signal the fence. */
export function checkFenceIsFree(c: RuleContext, path: string, fence: VkFence): void {
  const { status, batch } = fenceState(fence);
  if (status === "unknown") unknown("fences that are shared or were not followed");
  // A fence that an acquire will signal belongs to no queue.
  if (status === "pending" && batch?.queue) {
    c.fail(path, "still belongs to work that nobody waited for", pendingStory(batch));
  }
}

function isFree({ fence }: Fenced, c: RuleContext): void {
  if (fence) checkFenceIsFree(c, "fence", fence);
}

function isUnsignaled({ fence }: Fenced, c: RuleContext): void {
  const state = fence && fenceState(fence);
  if (state?.status !== "signaled") return;
  c.fail("fence", state.batch ? "is still signaled" : "was created signaled, and still is", {
    related: [[state.batch?.site, "signaled it"]],
    help: "call vkResetFences first",
  });
}

export const fences: Parts = [
  rules(["vkQueueSubmit", "vkQueueSubmit2", "vkQueueBindSparse"], {
    "fence-00063": isUnsignaled,
    "fence-04894": isUnsignaled,
    "fence-01113": isUnsignaled,
    "fence-00064": isFree,
    "fence-04895": isFree,
    "fence-01114": isFree,
  }),
  rules("vkResetFences", {
    "pFences-01123": ({ pFences }, c) => pFences.forEach((fence, i) => checkFenceIsFree(c, `pFences[${i}]`, fence)),
  }),
];
