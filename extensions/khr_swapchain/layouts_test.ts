import assert from "node:assert/strict";
import { after, append, before, mismatches, replace, set } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { createImage } from "../vulkan/resources/_fixtures.ts";
import { enqueue, timelineSemaphore } from "../vulkan/synchronization/_fixtures.ts";
import { acquire, createSwapchain, FORMAT, frame, present, semaphore, surface, windowed } from "./_fixtures.ts";
import { khrSwapchain } from "./mod.ts";

const NOT_PRESENTABLE = "VkPresentInfoKHR-pImageIndices-01430 pPresentInfo->pImageIndices[0]";
const leftGeneral = set("vkCmdPipelineBarrier:image 0", {
  "pImageMemoryBarriers[0].newLayout": "VK_IMAGE_LAYOUT_GENERAL",
});
const alias = after(
  "vkGetSwapchainImagesKHR",
  createImage("alias", {
    format: FORMAT,
    usage: 0x12,
    pNext: link("VkImageSwapchainCreateInfoKHR", { swapchain: "swapchain" }),
  }),
  {
    vkBindImageMemory2: {
      pBindInfos: [{ image: "alias", pNext: link("VkBindImageMemorySwapchainInfoKHR", { swapchain: "swapchain" }) }],
    },
  },
);

Deno.test("an image is presented in a layout for presenting", () =>
  assert.deepEqual(
    mismatches({
      plugins: [khrSwapchain],
      device: windowed([], ["timelineSemaphore"]),
      valid: frame,
      cases: [
        [NOT_PRESENTABLE, leftGeneral],
        [NOT_PRESENTABLE, set("vkQueueSubmit", { "pSubmits[0].pCommandBuffers": [] })],
        [[], leftGeneral, alias],
        [
          [],
          before("vkAcquireNextImageKHR", timelineSemaphore("timeline")),
          replace(
            "vkQueueSubmit",
            enqueue([{ waits: ["acquired", ["timeline", 1]], commandBuffers: ["frame 0"], signals: ["rendered"] }]),
            enqueue([{ signals: [["timeline", 1]] }], { queue: "queue2" }),
          ),
        ],
      ],
    }),
    [],
  ));

Deno.test("an image that was never fetched has no layout to be presented in", () =>
  assert.deepEqual(
    mismatches({
      plugins: [khrSwapchain],
      device: windowed(),
      valid: [surface, createSwapchain(), semaphore("acquired"), acquire()],
      cases: [[NOT_PRESENTABLE, append(present(0, { pWaitSemaphores: ["acquired"] }))]],
    }),
    [],
  ));
