/**
 * `VK_EXT_full_screen_exclusive`: taking and giving up exclusive use of the screen.
 *
 * @module
 */
import {
  type Chain,
  chained,
  type Check,
  objectState,
  on,
  type Plugin,
  rules,
  type Site,
  vk,
  type VkSurfaceKHR,
  type VkSwapchainKHR,
} from "@vklint/core";
import { khrGetSurfaceCapabilities2 } from "../khr_get_surface_capabilities2/mod.ts";
import { checkSupported, nativeHandle } from "../khr_surface/checks.ts";
import { notRetired } from "../khr_swapchain/checks.ts";
import { khrSwapchain } from "../khr_swapchain/mod.ts";

const MONITOR = "VkSurfaceFullScreenExclusiveWin32InfoEXT";

/** The call that took exclusive access, while the program has not been told that it is lost. */
const exclusiveSince = objectState("VkSwapchainKHR", (): Site | null => null);

function isControlled(info: { readonly pNext: Chain | null }): boolean {
  return chained(info, "VkSurfaceFullScreenExclusiveInfoEXT")?.fullScreenExclusive ===
    vk.VK_FULL_SCREEN_EXCLUSIVE_APPLICATION_CONTROLLED_EXT;
}

const namesMonitor: Check<{ readonly pNext: Chain | null; readonly surface: VkSurfaceKHR | null }> = (info, c) =>
  isControlled(info) && info.surface?.created?.command === "vkCreateWin32SurfaceKHR" && !chained(info, MONITOR) &&
  c.fail("pNext", `must hold a ${MONITOR}, as the program controls exclusive access to a Win32 surface`);

const controlled: Check<{ readonly swapchain: VkSwapchainKHR }> = ({ swapchain }, c) =>
  !isControlled(swapchain.info) &&
  c.fail("swapchain", "was not created with VK_FULL_SCREEN_EXCLUSIVE_APPLICATION_CONTROLLED_EXT");

/** The plugin for `VK_EXT_full_screen_exclusive`. */
export const extFullScreenExclusive: Plugin<
  "VK_EXT_full_screen_exclusive",
  "vulkan" | "VK_KHR_get_surface_capabilities2" | "VK_KHR_surface" | "VK_KHR_swapchain"
> = {
  name: "VK_EXT_full_screen_exclusive",
  requires: [khrSwapchain, khrGetSurfaceCapabilities2],
  parts: [
    on("vkAcquireFullScreenExclusiveModeEXT", ({ swapchain }, c) => exclusiveSince.set(swapchain, c.site)),
    on("vkReleaseFullScreenExclusiveModeEXT", ({ swapchain }) => exclusiveSince.set(swapchain, null)),
    on([
      "vkQueuePresentKHR",
      "vkAcquireNextImageKHR",
      "vkAcquireNextImage2KHR",
      "vkWaitForPresentKHR",
      "vkWaitForPresent2KHR",
      "vkGetSwapchainStatusKHR",
    ], (args, c) => {
      if (c.result >= 0) return;
      const failed = "pPresentInfo" in args
        ? args.pPresentInfo.pSwapchains
        : [("pAcquireInfo" in args ? args.pAcquireInfo : args).swapchain];
      for (const swapchain of failed) exclusiveSince.set(swapchain, null);
    }, { evenOnError: true }),
    rules("VkSwapchainCreateInfoKHR", { "pNext-02679": namesMonitor }),
    rules("VkPhysicalDeviceSurfaceInfo2KHR", { "pNext-02672": namesMonitor }),
    rules(MONITOR, { "hmonitor-02673": nativeHandle("hmonitor") }),
    rules("vkGetPhysicalDeviceSurfaceCapabilities2KHR", {
      "pNext-02671": (args, c) =>
        !chained(args.pSurfaceInfo, MONITOR) &&
        chained(args.pSurfaceCapabilities, "VkSurfaceCapabilitiesFullScreenExclusiveEXT") &&
        c.fail("pSurfaceInfo.pNext", `must hold a ${MONITOR}, as exclusive access is asked about`),
    }),
    rules("vkGetDeviceGroupSurfacePresentModes2EXT", {
      "pSurfaceInfo-06213": ({ pSurfaceInfo }, c) => checkSupported(c, "pSurfaceInfo.surface", pSurfaceInfo.surface),
    }),
    rules("vkAcquireFullScreenExclusiveModeEXT", {
      "swapchain-02674": notRetired,
      "swapchain-02675": controlled,
      "swapchain-02676": ({ swapchain }, c) => {
        const since = exclusiveSince.of(swapchain);
        if (since) c.fail("swapchain", "already has exclusive access", { related: [[since, "acquired here"]] });
      },
    }),
    rules("vkReleaseFullScreenExclusiveModeEXT", { "swapchain-02677": notRetired, "swapchain-02678": controlled }),
  ],
};
