/**
 * `VK_EXT_display_control`: the counters of a display surface.
 *
 * @module
 */
import { flagNames, objectState, on, type Plugin, rules, unknown, type VkSwapchainCreateInfoKHR } from "@vklint/core";
import { CAPABILITIES, reportOf } from "../khr_surface/reports.ts";
import { khrSwapchain } from "../khr_swapchain/mod.ts";

const wasPresented = objectState(
  "VkSwapchainKHR",
  ({ predatesRecording }): boolean => predatesRecording && unknown("presents out of sight"),
);

/** The plugin for `VK_EXT_display_control`. */
export const extDisplayControl: Plugin<"VK_EXT_display_control", "vulkan" | "VK_KHR_surface" | "VK_KHR_swapchain"> = {
  name: "VK_EXT_display_control",
  requires: [khrSwapchain],
  parts: [
    on(
      "vkQueuePresentKHR",
      ({ pPresentInfo }) => pPresentInfo.pSwapchains.forEach((each) => wasPresented.set(each, true)),
      { evenOnError: true },
    ),
    rules("VkSwapchainCounterCreateInfoEXT", {
      "surfaceCounters-01244": ({ surfaceCounters }, c) => {
        const { surface } = c.enclosing as VkSwapchainCreateInfoKHR;
        const supported = surfaceCounters && (reportOf(surface, c).counters ?? unknown(CAPABILITIES));
        if (!(surfaceCounters & ~supported)) return;
        c.fail(
          "surfaceCounters",
          `is not within the counters of ${surface} (${flagNames("VkSurfaceCounterFlagBitsEXT", supported)})`,
        );
      },
    }),
    rules("vkGetSwapchainCounterEXT", {
      "swapchain-01245": ({ swapchain }, c) =>
        !wasPresented.of(swapchain) && c.fail("swapchain", "has never been presented to"),
    }),
  ],
};
