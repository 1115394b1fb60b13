// Acquiring and presenting images.
import {
  chained,
  type Check,
  flagNames,
  objectState,
  on,
  type Parts,
  pendingStory,
  positive,
  type RuleContext,
  rules,
  semaphoreState,
  type U64,
  unknown,
  vk,
  type VkDeviceGroupPresentInfoKHR,
  type VkFence,
  type VkPresentInfoKHR,
  type VkQueuePresentKHRArgs,
  type VkSemaphore,
  type VkSwapchainKHR,
} from "@vklint/core";
import { CAPABILITIES, reportOf } from "../khr_surface/reports.ts";
import { bitCount, checkDeviceMask, checkUnique } from "../vulkan/devices/facts.ts";
import {
  checkAcquired,
  checkFenceIdle,
  checkFenceUnsignaled,
  eachWithSwapchain,
  notRetired,
  oneForEachSwapchain,
} from "./checks.ts";
import { checkWasFetched } from "./layouts.ts";
import { NO_TIMEOUT, swapchainState } from "./state.ts";

type Acquire = Check<{ readonly semaphore: VkSemaphore | null; readonly fence: VkFence | null }>;

const unsignaled: Acquire = ({ semaphore }, c) => {
  const state = semaphore && semaphoreState(semaphore);
  if (!state || state.timeline || !(state.signaled ?? unknown("semaphores signaled out of sight"))) return;
  c.fail("semaphore", "has a signal that nothing has waited for", { related: [[state.signal?.site, "signaled here"]] });
};

const idle: Acquire = ({ semaphore }, c) => {
  const state = semaphore && semaphoreState(semaphore);
  if (state?.signaled !== false || state.timeline || !state.wait || state.wait.finished) return;
  c.fail("semaphore", "is still waited for by work that may not have finished", pendingStory(state.wait));
};

const binary: Acquire = ({ semaphore }, c) =>
  semaphore && semaphoreState(semaphore).timeline && c.fail("semaphore", "must be a binary semaphore");

const signalsSomething: Acquire = ({ semaphore, fence }, c) =>
  !semaphore && !fence && c.fail("", "has neither a semaphore nor a fence to signal");

const fenceUnsignaled: Acquire = ({ fence }, c) => checkFenceUnsignaled(c, "fence", fence);
const fenceIdle: Acquire = ({ fence }, c) => checkFenceIdle(c, "fence", fence);

function checkProgress(swapchain: VkSwapchainKHR, timeout: U64, path: string, c: RuleContext): void {
  if (timeout !== NO_TIMEOUT) return;
  const { turns, imageCount } = swapchainState.of(swapchain);
  const held = turns.values().reduce((count, { acquired }) => count + Number(acquired), 0);
  if (held === 0) return;
  const { answers } = reportOf(swapchain.info.surface, c);
  const modes = chained(swapchain.info, "VkSwapchainPresentModesCreateInfoKHR")?.pPresentModes ?? [undefined];
  const least = Math.max(
    ...modes.map((mode) => (answers.get(mode) ?? unknown(CAPABILITIES)).capabilities.minImageCount),
  );
  if (held <= (imageCount ?? unknown("the number of swapchain images")) - least) return;
  const holding = `${held} of the ${imageCount} images of ${swapchain} are acquired`;
  c.fail(path, `may wait forever: ${holding}, and the surface's minImageCount is ${least}`, {
    help: "present an image first, or create the swapchain with more images",
  });
}

function eachWait(
  check: (semaphore: VkSemaphore, path: string, c: RuleContext, isRepeat: boolean) => unknown,
): Check<VkQueuePresentKHRArgs> {
  return ({ pPresentInfo: { pWaitSemaphores } }, c) =>
    pWaitSemaphores.forEach((semaphore, i) =>
      check(semaphore, `pPresentInfo.pWaitSemaphores[${i}]`, c, pWaitSemaphores.indexOf(semaphore) < i)
    );
}

/** The unfinished work of another queue that has taken the semaphore's last signal. */
function rivalWait(semaphore: VkSemaphore, c: RuleContext) {
  const { timeline, signaled, wait } = semaphoreState(semaphore);
  return !timeline && signaled === false && wait?.finished === false &&
    wait.queue !== c.argsOf("vkQueuePresentKHR")!.queue && wait;
}

/** For each physical device of a device, the devices whose images it can present. */
const presentMasks = objectState("VkDevice", (): readonly number[] => unknown("device group present capabilities"));

function masksFor(
  mode: number,
  suits: (mask: number, presentable: readonly number[]) => boolean,
): Check<VkDeviceGroupPresentInfoKHR> {
  return (info, c) =>
    info.mode === mode && info.pDeviceMasks.forEach((mask, i) =>
      !suits(mask, presentMasks.of(c.device)) &&
      c.fail(`pDeviceMasks[${i}]`, `cannot be presented with ${flagNames("VkDeviceGroupPresentModeFlagBitsKHR", mode)}`)
    );
}

function allCanPresent(mask: number, presentable: readonly number[]): boolean {
  return (mask & ~presentable.reduce((all, each, i) => each ? all | 1 << i : all, 0)) === 0;
}

function someCanPresent(mask: number, presentable: readonly number[]): boolean {
  return presentable.some((each) => (mask & ~each) === 0);
}

export const presenting: Parts = [
  rules(["vkAcquireNextImageKHR", "VkAcquireNextImageInfoKHR"], {
    "swapchain-01285": notRetired,
    "swapchain-01675": notRetired,
    "semaphore-01286": unsignaled,
    "semaphore-01288": unsignaled,
    "semaphore-01779": idle,
    "semaphore-01781": idle,
    "semaphore-03265": binary,
    "semaphore-03266": binary,
    "semaphore-01780": signalsSomething,
    "semaphore-01782": signalsSomething,
    "fence-01287": fenceUnsignaled,
    "fence-01289": fenceUnsignaled,
    "fence-10066": fenceIdle,
    "fence-10067": fenceIdle,
  }),
  rules("vkAcquireNextImageKHR", {
    "surface-07783": ({ swapchain, timeout }, c) => checkProgress(swapchain, timeout, "timeout", c),
  }),
  rules("vkAcquireNextImage2KHR", {
    "surface-07784": ({ pAcquireInfo: { swapchain, timeout } }, c) =>
      checkProgress(swapchain, timeout, "pAcquireInfo.timeout", c),
  }),
  rules("VkAcquireNextImageInfoKHR", {
    "deviceMask-01290": ({ deviceMask }, c) => checkDeviceMask(c, "deviceMask", deviceMask),
    "deviceMask-01291": positive("deviceMask"),
  }),
  rules("vkQueuePresentKHR", {
    "pSwapchains-01292": ({ pPresentInfo }, c) =>
      pPresentInfo.pSwapchains.forEach(({ info: { surface } }, i) =>
        !(reportOf(surface, c).support.get(c.queueFamily) ?? unknown("surface support")) &&
        c.fail(
          `pPresentInfo.pSwapchains[${i}]`,
          `is for ${surface}, which queue family ${c.queueFamily} cannot present to`,
        )
      ),
    "pWaitSemaphores-03267": eachWait((semaphore, path, c) =>
      semaphoreState(semaphore).timeline && c.fail(path, "must be a binary semaphore")
    ),
    "pWaitSemaphores-01294": eachWait((semaphore, path, c) => {
      const wait = rivalWait(semaphore, c);
      if (wait) c.fail(path, `is already waited for on ${wait.queue}`, { related: [[wait.site, "waits for it"]] });
    }),
    "pWaitSemaphores-03268": eachWait((semaphore, path, c, isRepeat) => {
      const { timeline, signaled, signal, wait } = semaphoreState(semaphore);
      if (timeline || rivalWait(semaphore, c)) return;
      if (isRepeat || !(signaled ?? unknown("semaphores signaled out of sight"))) {
        c.fail(path, "has no signal submitted that it could wait for", {
          related: [[wait?.site, "took the last signal"]],
        });
      } else if (signal?.unmetWait) {
        const { semaphore: awaited, value, site } = signal.unmetWait;
        c.fail(path, `is signaled only after ${awaited} reaches ${value}, which nothing submitted so far makes it do`, {
          related: [[site, "waits for that value"], [signal.site, "signals the semaphore"]],
        });
      }
    }),
  }),
  rules("VkPresentInfoKHR", {
    "pSwapchain-09231": ({ pSwapchains }, c) => checkUnique(c, "pSwapchains", pSwapchains),
    "pImageIndices-01430": ({ pSwapchains, pImageIndices }, c) =>
      pSwapchains.forEach((swapchain, i) => {
        checkAcquired(c, `pImageIndices[${i}]`, swapchain, pImageIndices[i]!);
        checkWasFetched(c, `pImageIndices[${i}]`, swapchain, pImageIndices[i]!);
      }),
  }),
  on(
    "vkGetDeviceGroupPresentCapabilitiesKHR",
    (args) => presentMasks.set(args.device, args.pDeviceGroupPresentCapabilities.presentMask),
  ),
  rules("VkDeviceGroupPresentInfoKHR", {
    "swapchainCount-01297": (info, c) => info.swapchainCount > 0 && oneForEachSwapchain(info, c),
    "mode-01298": masksFor(
      vk.VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_BIT_KHR,
      (mask, all) => bitCount(mask) === 1 && allCanPresent(mask, all),
    ),
    "mode-01299": masksFor(
      vk.VK_DEVICE_GROUP_PRESENT_MODE_REMOTE_BIT_KHR,
      (mask, all) => bitCount(mask) === 1 && someCanPresent(mask, all),
    ),
    "mode-01300": masksFor(vk.VK_DEVICE_GROUP_PRESENT_MODE_SUM_BIT_KHR, someCanPresent),
    "mode-01301": masksFor(vk.VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_MULTI_DEVICE_BIT_KHR, allCanPresent),
    "pDeviceMasks-01302": ({ pDeviceMasks }, c) =>
      eachWithSwapchain(pDeviceMasks, c, (mask, swapchain, i) => {
        const turn = swapchainState.of(swapchain).turns.get((c.enclosing as VkPresentInfoKHR).pImageIndices[i]!);
        if (turn?.deviceMask === undefined || turn.deviceMask === mask) return;
        c.fail(`pDeviceMasks[${i}]`, `differs from the mask that the image was acquired with (${turn.deviceMask})`, {
          related: [[turn.site, "acquired here"]],
        });
      }),
    "mode-01303": ({ mode }, c) => {
      if (bitCount(mode) !== 1) return c.fail("mode", "must be a single mode");
      const other = (c.enclosing as VkPresentInfoKHR).pSwapchains.find(({ info }) =>
        !(mode &
          (chained(info, "VkDeviceGroupSwapchainCreateInfoKHR")?.modes ??
            vk.VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_BIT_KHR))
      );
      if (other) c.fail("mode", `is not among the modes that ${other} was created with`);
    },
  }),
];
