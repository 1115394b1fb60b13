/**
 * `VK_KHR_present_id2`: numbering presents, on the surfaces that support it.
 *
 * @module
 */
import { chained, type Plugin, rules } from "@vklint/core";
import { reportedLink } from "../khr_surface/reports.ts";
import {
  checkCreatedWith,
  eachWithSwapchain,
  oneForEachSwapchain,
  presentedSwapchains,
} from "../khr_swapchain/checks.ts";
import { khrSwapchain } from "../khr_swapchain/mod.ts";
import { idsIncrease, idsNeed } from "../khr_swapchain/present_ids.ts";

/** The plugin for `VK_KHR_present_id2`. */
export const khrPresentId2: Plugin<"VK_KHR_present_id2", "vulkan" | "VK_KHR_surface" | "VK_KHR_swapchain"> = {
  name: "VK_KHR_present_id2",
  requires: [khrSwapchain],
  parts: [
    rules("VkPresentInfoKHR", {
      "pNext-10821": idsNeed("VkPresentId2KHR", "presentId2"),
      "presentId2Supported-10822": (info, c) =>
        eachWithSwapchain(
          chained(info, "VkPresentId2KHR")?.pPresentIds ?? null,
          c,
          (id, swapchain, i) =>
            id && !reportedLink(swapchain.info.surface, "VkSurfaceCapabilitiesPresentId2KHR", c).presentId2Supported &&
            c.fail(`pSwapchains[${i}]`, `is given an id, which ${swapchain.info.surface} does not support`),
        ),
    }),
    rules("VkPresentId2KHR", {
      "swapchainCount-10818": oneForEachSwapchain,
      "presentIds-10819": idsIncrease,
      "None-10820": (_, c) =>
        presentedSwapchains(c).forEach((each) =>
          checkCreatedWith(c, "", each, "VK_SWAPCHAIN_CREATE_PRESENT_ID_2_BIT_KHR")
        ),
    }),
  ],
};
