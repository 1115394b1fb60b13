// The model device's presentation engine gives images back in the order in which it got them.
import {
  type Answer,
  type Driver,
  type Handle,
  objectState,
  type Part,
  simulation,
  type U64,
  vk,
  type VkSwapchainKHR,
} from "@vklint/core";
import { LEAST_IMAGES } from "../khr_surface/model_device.ts";
import { isShared, NO_TIMEOUT, swapchainState } from "./state.ts";

const LOCAL = vk.VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_BIT_KHR;

const imageHandles = objectState("VkSwapchainKHR", (): Handle[] => []);

function giveUp(timeout: U64, reason: string, driver: Driver, whenPolled = "VK_TIMEOUT"): Answer {
  return timeout === NO_TIMEOUT ? driver.hang(reason) : { return: timeout === 0 ? whenPolled : "VK_TIMEOUT" };
}

function acquire(
  { swapchain, timeout }: { readonly swapchain: VkSwapchainKHR; readonly timeout: U64 },
  driver: Driver,
): Answer {
  const { minImageCount, presentMode } = swapchain.info;
  const { turns, retired } = swapchainState.of(swapchain);
  if (retired) return { return: "VK_ERROR_OUT_OF_DATE_KHR" };
  if (isShared(presentMode)) return { pImageIndex: 0 };
  const givenBackAt = (index: number) => turns.get(index)?.site.index ?? -1;
  const free = [...Array(minImageCount).keys()].filter((index) => !turns.get(index)?.acquired);
  if (free.length < Math.min(LEAST_IMAGES, minImageCount)) {
    return giveUp(timeout, `${swapchain} has no image to spare until one is presented`, driver, "VK_NOT_READY");
  }
  return { pImageIndex: free.sort((a, b) => givenBackAt(a) - givenBackAt(b))[0] };
}

function waitForPresent(swapchain: VkSwapchainKHR, presentId: U64, timeout: U64, driver: Driver): Answer {
  const batch = swapchainState.of(swapchain).numbered.find(({ id }) => id >= presentId)?.batch;
  if (!batch) return giveUp(timeout, `no present to ${swapchain} has the id ${presentId}`, driver);
  if (timeout === 0 && !batch.finished && !driver.poll(batch)) return { return: "VK_TIMEOUT" };
  driver.awaitWork(batch);
  return {};
}

export const modelDevice: Part = simulation({
  answers: {
    vkGetSwapchainImagesKHR({ swapchain }, driver) {
      const handles = imageHandles.edit(swapchain);
      while (handles.length < swapchain.info.minImageCount) handles.push(driver.newHandle());
      return driver.list("pSwapchainImages", handles);
    },
    vkAcquireNextImageKHR: acquire,
    vkAcquireNextImage2KHR: ({ pAcquireInfo }, driver) => acquire(pAcquireInfo, driver),
    vkWaitForPresentKHR: ({ swapchain, presentId, timeout }, driver) =>
      waitForPresent(swapchain, presentId, timeout, driver),
    vkWaitForPresent2KHR: ({ swapchain, pPresentWait2Info: { presentId, timeout } }, driver) =>
      waitForPresent(swapchain, presentId, timeout, driver),
    vkGetDeviceGroupPresentCapabilitiesKHR: () => ({
      pDeviceGroupPresentCapabilities: { presentMask: [1], modes: LOCAL },
    }),
    vkGetDeviceGroupSurfacePresentModesKHR: () => ({ pModes: LOCAL }),
  },
});
