// Checks that the plugins of swapchains and presenting share.
import {
  type Check,
  fenceState,
  pendingStory,
  type RuleContext,
  unknown,
  vk,
  type VkFence,
  type VkPresentInfoKHR,
  type VkSwapchainKHR,
} from "@vklint/core";
import { checkSameCount } from "../vulkan/devices/facts.ts";
import { swapchainState } from "./state.ts";

/** The swapchains of the present that the call makes. */
export function presentedSwapchains(c: RuleContext): readonly VkSwapchainKHR[] {
  return c.argsOf("vkQueuePresentKHR")?.pPresentInfo.pSwapchains ?? [];
}

/** Visits the elements of an array that runs parallel to the swapchains of a present. */
export function eachWithSwapchain<Element>(
  elements: readonly Element[] | null,
  c: RuleContext,
  visit: (element: Element, swapchain: VkSwapchainKHR, index: number) => unknown,
): void {
  presentedSwapchains(c).slice(0, elements?.length ?? 0).forEach((swapchain, i) => visit(elements![i]!, swapchain, i));
}

/** For a struct in the chain of a present. */
export const oneForEachSwapchain: Check<{ readonly swapchainCount: number }> = ({ swapchainCount }, c) =>
  checkSameCount(
    c,
    "swapchainCount",
    swapchainCount,
    "VkPresentInfoKHR::swapchainCount",
    (c.enclosing as VkPresentInfoKHR).swapchainCount,
  );

export const notRetired: Check<{ readonly swapchain: VkSwapchainKHR }> = ({ swapchain }, c) => {
  const { retired } = swapchainState.of(swapchain);
  if (retired) c.fail("swapchain", "is retired", { related: [[retired, "passed as oldSwapchain here"]] });
};

/** Fails unless the swapchain was created with this flag. */
export function checkCreatedWith(
  c: RuleContext,
  path: string,
  swapchain: VkSwapchainKHR,
  flag: keyof typeof vk & `VK_SWAPCHAIN_CREATE_${string}`,
): void {
  if (!(swapchain.info.flags & vk[flag])) c.fail(path, `needs ${swapchain} to be created with ${flag}`);
}

/** Fails unless the program has the image with this index. */
export function checkAcquired(c: RuleContext, path: string, swapchain: VkSwapchainKHR, index: number): void {
  const { turns, imageCount = Infinity } = swapchainState.of(swapchain);
  const turn = turns.get(index);
  if (turn?.acquired) return;
  if (index >= imageCount) return c.fail(path, `is not below the ${imageCount} images of ${swapchain}`);
  if (!turn && swapchain.predatesRecording) unknown("acquisitions before the recording");
  c.fail(path, `is not an image that is acquired from ${swapchain}`, { related: [[turn?.site, "given back here"]] });
}

export function checkFenceUnsignaled(c: RuleContext, path: string, fence: VkFence | null): void {
  if (fence && fenceState(fence).status === "signaled") {
    c.fail(path, "is signaled", { help: "reset it with vkResetFences first" });
  }
}

export function checkFenceIdle(c: RuleContext, path: string, fence: VkFence | null): void {
  const state = fence && fenceState(fence);
  if (state?.status === "pending") {
    c.fail(path, "still belongs to work that nobody waited for", pendingStory(state.batch!));
  }
}
