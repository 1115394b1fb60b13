// No fence of a submit covers a present, so a semaphore that a present waits for cannot be signaled again until the
// program learns of that present: by getting the image back, from a present fence, or by waiting for its id.
import {
  type Batch,
  type CallContext,
  ifKnown,
  objectState,
  on,
  type Parts,
  type RuleContext,
  ruleGroup,
  semaphoreState,
  type VkSemaphore,
  type VkSwapchainKHR,
} from "@vklint/core";
import { isShared, presentWasQueued, swapchainState } from "./state.ts";

/** The swapchains of the last present that waited for a semaphore. */
const presentedTo = objectState("VkSemaphore", (): readonly VkSwapchainKHR[] => []);
/** The index of the last call that waited for the queue, or for the device, to be idle. */
const queueIdleAt = objectState("VkQueue", () => -1);
const deviceIdleAt = objectState("VkDevice", () => -1);

/** Where there are present fences, they are the only wait that covers a present. Elsewhere an idle wait has to do. */
function hasPresentFences(c: CallContext): boolean {
  return c.gpu.feature("swapchainMaintenance1");
}

function mayStillHold(swapchain: VkSwapchainKHR, { site }: Batch): boolean {
  if (!swapchain.alive || isShared(swapchain.info.presentMode)) return false;
  const { retired, seenPresented, fenced } = swapchainState.of(swapchain);
  return !retired && seenPresented < site.index &&
    !fenced.some((each) => each.finished && each.site.index >= site.index);
}

function checkReuse(semaphore: VkSemaphore, path: string, c: RuleContext): void {
  const { signaled, wait } = semaphoreState(semaphore);
  if (signaled !== false || wait?.site.command !== "vkQueuePresentKHR") return;
  const swapchains = presentedTo.of(semaphore);
  if (swapchains.length === 0 || !swapchains.every((swapchain) => mayStillHold(swapchain, wait))) return;
  const idleAt = Math.max(queueIdleAt.of(wait.queue!), deviceIdleAt.of(c.device));
  if (idleAt > wait.site.index && !hasPresentFences(c)) return;
  c.fail(path, `may still be in use by a present to ${swapchains[0]}, whose image has not been acquired again`, {
    related: [[wait.site, "waits for the semaphore"]],
    help: `keep one such semaphore for each swapchain image${
      ifKnown(() => hasPresentFences(c)) ? ", or wait for a present fence" : ""
    }`,
  });
}

export const semaphoreReuse: Parts = [
  on("vkQueuePresentKHR", ({ pPresentInfo: { pWaitSemaphores, pSwapchains } }, c) => {
    if (presentWasQueued(c)) {
      for (const semaphore of pWaitSemaphores) presentedTo.set(semaphore, c.result < 0 ? [] : pSwapchains);
    }
  }, { evenOnError: true }),
  on("vkQueueWaitIdle", ({ queue }, c) => queueIdleAt.set(queue, c.site.index)),
  on("vkDeviceWaitIdle", ({ device }, c) => deviceIdleAt.set(device, c.site.index)),
  ruleGroup(
    "VkSubmitInfo",
    ["VUID-vkQueueSubmit-pSignalSemaphores-00067"],
    ({ pSignalSemaphores }, c) =>
      pSignalSemaphores.forEach((semaphore, i) => checkReuse(semaphore, `pSignalSemaphores[${i}]`, c)),
  ),
  ruleGroup(
    "VkSubmitInfo2",
    ["VUID-vkQueueSubmit2-semaphore-03868"],
    ({ pSignalSemaphoreInfos }, c) =>
      pSignalSemaphoreInfos.forEach(({ semaphore }, i) =>
        checkReuse(semaphore, `pSignalSemaphoreInfos[${i}].semaphore`, c)
      ),
  ),
];
