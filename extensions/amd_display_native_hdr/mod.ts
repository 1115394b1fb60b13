/**
 * `VK_AMD_display_native_hdr`: local dimming.
 *
 * @module
 */
import { type Plugin, type RuleContext, rules, type VkSurfaceKHR, type VkSwapchainCreateInfoKHR } from "@vklint/core";
import { reportedLink } from "../khr_surface/reports.ts";
import { khrSwapchain } from "../khr_swapchain/mod.ts";

function checkDimming(surface: VkSurfaceKHR, c: RuleContext): void {
  if (reportedLink(surface, "VkDisplayNativeHdrSurfaceCapabilitiesAMD", c).localDimmingSupport) return;
  c.fail("localDimmingEnable", `needs localDimmingSupport, which ${surface} lacks`);
}

/** The plugin for `VK_AMD_display_native_hdr`. */
export const amdDisplayNativeHdr: Plugin<
  "VK_AMD_display_native_hdr",
  "vulkan" | "VK_KHR_surface" | "VK_KHR_swapchain"
> = {
  name: "VK_AMD_display_native_hdr",
  requires: [khrSwapchain],
  parts: [
    rules("VkSwapchainDisplayNativeHdrCreateInfoAMD", {
      "localDimmingEnable-04449": ({ localDimmingEnable }, c) =>
        localDimmingEnable && checkDimming((c.enclosing as VkSwapchainCreateInfoKHR).surface, c),
    }),
    rules("vkSetLocalDimmingAMD", {
      "localDimmingSupport-04618": ({ swapChain }, c) => checkDimming(swapChain.info.surface, c),
    }),
  ],
};
