/**
 * `VK_KHR_present_wait2`: waiting for a numbered present, on the surfaces that support it.
 *
 * @module
 */
import { commandNeeds, type Plugin, rules, unknown } from "@vklint/core";
import { khrPresentId2 } from "../khr_present_id2/mod.ts";
import { reportedLink } from "../khr_surface/reports.ts";
import { checkCreatedWith } from "../khr_swapchain/checks.ts";
import { swapchainState } from "../khr_swapchain/state.ts";

/** The plugin for `VK_KHR_present_wait2`. */
export const khrPresentWait2: Plugin<
  "VK_KHR_present_wait2",
  "vulkan" | "VK_KHR_present_id2" | "VK_KHR_surface" | "VK_KHR_swapchain"
> = {
  name: "VK_KHR_present_wait2",
  requires: [khrPresentId2],
  parts: [
    rules("vkWaitForPresent2KHR", {
      "presentWait2-10814": commandNeeds("presentWait2"),
      "None-10815": ({ swapchain: { info: { surface } } }, c) =>
        !reportedLink(surface, "VkSurfaceCapabilitiesPresentWait2KHR", c).presentWait2Supported &&
        c.fail("swapchain", `is for ${surface}, which does not support waiting for presents`),
      "None-10816": ({ swapchain }, c) =>
        checkCreatedWith(c, "", swapchain, "VK_SWAPCHAIN_CREATE_PRESENT_WAIT_2_BIT_KHR"),
      "presentId-10817": ({ swapchain, pPresentWait2Info: { presentId } }, c) => {
        const last = swapchainState.of(swapchain).numbered.at(-1);
        if (presentId <= (last?.id ?? 0)) return;
        // Another thread's present may be written after the wait that it ended.
        if (last ? last.thread !== c.thread : swapchain.predatesRecording) unknown("presents out of sight");
        c.fail("pPresentWait2Info.presentId", `is above every id that has been presented to ${swapchain}`);
      },
    }),
  ],
};
