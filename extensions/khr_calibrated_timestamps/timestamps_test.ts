import { set } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { swapchain, windowed } from "../khr_swapchain/_fixtures.ts";
import { suite } from "../vulkan/command_buffers/_fixtures.ts";
import { khrCalibratedTimestamps } from "./mod.ts";

const STAGE_LOCAL = "VK_TIME_DOMAIN_PRESENT_STAGE_LOCAL_EXT";
const stage = (presentStage) => ({
  timeDomain: STAGE_LOCAL,
  pNext: link("VkSwapchainCalibratedTimestampInfoEXT", { swapchain: "swapchain", presentStage }),
});
const second = (info) => set("vkGetCalibratedTimestampsKHR", { "pTimestampInfos[1]": info });

suite("each clock that is read must exist, and be named once", {
  plugins: [khrCalibratedTimestamps],
  device: windowed(["VK_KHR_calibrated_timestamps", "VK_KHR_present_id2", "VK_EXT_present_timing"]),
  valid: [
    swapchain,
    { vkGetPhysicalDeviceCalibrateableTimeDomainsKHR: { pTimeDomains: [0, STAGE_LOCAL] } },
    { vkGetCalibratedTimestampsKHR: { pTimestampInfos: [{ timeDomain: 0 }, stage(1), stage(2)] } },
  ],
  cases: [
    ["vkGetCalibratedTimestampsKHR-timeDomain-09246 pTimestampInfos[1].timeDomain", second({ timeDomain: 0 })],
    ["VkCalibratedTimestampInfoKHR-timeDomain-02354 pTimestampInfos[1].timeDomain", second({ timeDomain: 1 })],
    [
      "VkCalibratedTimestampInfoKHR-timeDomain-12227 pTimestampInfos[1].timeDomain",
      second({ timeDomain: STAGE_LOCAL }),
    ],
    [
      "VkSwapchainCalibratedTimestampInfoEXT-timeDomain-12228 pTimestampInfos[1].pNext<VkSwapchainCalibratedTimestampInfoEXT>.presentStage",
      second(stage(3)),
    ],
  ],
});
