/**
 * `VK_KHR_calibrated_timestamps`: reading several clocks at once.
 *
 * @module
 */
import {
  chained,
  objectState,
  on,
  type Plugin,
  rules,
  unknown,
  vk,
  type VkCalibratedTimestampInfoKHR,
} from "@vklint/core";
import { bitCount } from "../vulkan/devices/facts.ts";
import { vulkan } from "../vulkan/mod.ts";

const STAGE_LOCAL = vk.VK_TIME_DOMAIN_PRESENT_STAGE_LOCAL_EXT;

const timeDomains = objectState("VkPhysicalDevice", (): readonly number[] => unknown("time domains"));

function isOfSwapchain(domain: number): boolean {
  return domain === STAGE_LOCAL || domain === vk.VK_TIME_DOMAIN_SWAPCHAIN_LOCAL_EXT;
}

/** The plugin for `VK_KHR_calibrated_timestamps`. */
export const khrCalibratedTimestamps: Plugin<"VK_KHR_calibrated_timestamps"> = {
  name: "VK_KHR_calibrated_timestamps",
  requires: [vulkan],
  parts: [
    on("vkGetPhysicalDeviceCalibrateableTimeDomainsKHR", ({ physicalDevice, pTimeDomains }, c) => {
      if (pTimeDomains && c.result === vk.VK_SUCCESS) timeDomains.set(physicalDevice, pTimeDomains);
    }),
    rules("vkGetCalibratedTimestampsKHR", {
      "timeDomain-09246": ({ pTimestampInfos }, c) => {
        const domains = pTimestampInfos.map(({ timeDomain }) => timeDomain);
        domains.forEach((domain, i) =>
          domain !== STAGE_LOCAL && domains.indexOf(domain) < i &&
          c.fail(`pTimestampInfos[${i}].timeDomain`, `repeats that of element ${domains.indexOf(domain)}`)
        );
      },
    }),
    rules("VkCalibratedTimestampInfoKHR", {
      "timeDomain-02354": ({ timeDomain }, c) =>
        !timeDomains.of(c.physicalDevice).includes(timeDomain) &&
        c.fail("timeDomain", `is not among the time domains that ${c.physicalDevice} reported`),
      "timeDomain-12227": (info, c) =>
        isOfSwapchain(info.timeDomain) && !chained(info, "VkSwapchainCalibratedTimestampInfoEXT") &&
        c.fail("timeDomain", "needs a VkSwapchainCalibratedTimestampInfoEXT in the chain"),
    }),
    rules("VkSwapchainCalibratedTimestampInfoEXT", {
      "timeDomain-12228": ({ presentStage }, c) =>
        (c.enclosing as VkCalibratedTimestampInfoKHR).timeDomain === STAGE_LOCAL && bitCount(presentStage) !== 1 &&
        c.fail("presentStage", "must be a single stage for this time domain"),
    }),
  ],
};
