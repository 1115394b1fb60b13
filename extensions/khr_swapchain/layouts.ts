// The layout that an image is presented in.
import { ifKnown, type Parts, type RuleContext, unknown, vk, type VkImage, type VkSwapchainKHR } from "@vklint/core";
import { deferredRules, immediateLayouts } from "../vulkan/image_layouts/execution.ts";
import { hasAliases } from "../vulkan/image_layouts/images.ts";
import { swapchainImage, swapchainState } from "./state.ts";

const vuid = "VUID-VkPresentInfoKHR-pImageIndices-01430";
const WHOLE = {
  aspectMask: vk.VK_IMAGE_ASPECT_COLOR_BIT,
  baseMipLevel: 0,
  levelCount: 1,
  baseArrayLayer: 0,
  layerCount: vk.VK_REMAINING_ARRAY_LAYERS,
};

/** An image that the program does not have breaks the same rule in another way. */
function acquiredImage(swapchain: VkSwapchainKHR, index: number): VkImage | undefined {
  return swapchainState.of(swapchain).turns.get(index)?.acquired ? swapchainImage(swapchain, index) : undefined;
}

/** Without the handles of its images, a program cannot have given them a layout. */
export function checkWasFetched(c: RuleContext, path: string, swapchain: VkSwapchainKHR, index: number): void {
  const { images, imageCount, turns } = swapchainState.of(swapchain);
  if (images.length > 0 || imageCount !== undefined || !turns.get(index)?.acquired || hasAliases.of(swapchain)) return;
  if (!c.sawEverything || swapchain.predatesRecording) unknown("image layouts");
  c.fail(path, `is still in VK_IMAGE_LAYOUT_UNDEFINED, as the images of ${swapchain} were never fetched`);
}

export const layouts: Parts = [
  immediateLayouts(["vkQueuePresentKHR"], [vuid], ({ queue, pPresentInfo: at }) => {
    const images = at.pSwapchains.map((swapchain, i) => ifKnown(() => acquiredImage(swapchain, at.pImageIndices[i]!)));
    return {
      queue,
      waits: at.pWaitSemaphores.map((semaphore) => ({ semaphore })),
      describe: (effects) =>
        images.forEach((image, i) => {
          const [layout, alternative] = [vk.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR, vk.VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR];
          if (image) effects.expect(image, WHOLE, { vuid, layout, alternative, at, path: `pImageIndices[${i}]` });
        }),
    };
  }),
  deferredRules([vuid]),
];
