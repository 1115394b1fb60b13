// The small plugins that add to swapchains and presents.
import { after, append, before, repeat, replace, set, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { amdDisplayNativeHdr } from "../amd_display_native_hdr/mod.ts";
import { extDisplayControl } from "../ext_display_control/mod.ts";
import { extFullScreenExclusive } from "../ext_full_screen_exclusive/mod.ts";
import { extPresentTiming } from "../ext_present_timing/mod.ts";
import { googleDisplayTiming } from "../google_display_timing/mod.ts";
import { khrIncrementalPresent } from "../khr_incremental_present/mod.ts";
import { khrPresentWait } from "../khr_present_wait/mod.ts";
import { khrPresentWait2 } from "../khr_present_wait2/mod.ts";
import { membersOf, suite } from "../vulkan/command_buffers/_fixtures.ts";
import {
  acquire,
  CAPABILITIES,
  capabilities2,
  createSwapchain,
  extent,
  frame,
  MAILBOX,
  present,
  presentInfo,
  render,
  reports,
  semaphore,
  support,
  surface,
  swapchainInfo,
  windowed,
} from "./_fixtures.ts";

const chain = (name, members) => presentInfo({ pNext: link(name, members) });
const at = (name) => `pPresentInfo->pNext<${name}>`;
const retire = createSwapchain("new", { oldSwapchain: "swapchain" });
const numbered = (name, id) => [...frame.slice(0, -1), present(0, { pNext: link(name, { pPresentIds: [id] }) })];
const presentAgain = (name, id) =>
  append(
    semaphore("next"),
    acquire(0, { semaphore: "next" }),
    render(0, "rendered", ["next"]),
    numbered(name, id).at(-1),
  );
const [ID, ID2] = ["VkPresentIdKHR", "VkPresentId2KHR"];

suite("present ids rise, and waiting for one needs its feature", {
  plugins: [khrPresentWait],
  device: windowed(["VK_KHR_present_id", "VK_KHR_present_wait"], ["presentId", "presentWait"]),
  valid: [numbered(ID, 5), { vkWaitForPresentKHR: { swapchain: "swapchain", presentId: 5 } }],
  cases: [
    [`VkPresentInfoKHR-pNext-06235 ${at(ID)}.pPresentIds[0]`, without("presentId")],
    [`VkPresentIdKHR-swapchainCount-04998 ${at(ID)}.swapchainCount`, chain(ID, { pPresentIds: [5, 6] })],
    [`VkPresentIdKHR-presentIds-04999 ${at(ID)}.pPresentIds[0]`, presentAgain(ID, 5)],
    [[], presentAgain(ID, 0)],
    ["vkWaitForPresentKHR-swapchain-04997 swapchain", after("vkQueuePresentKHR", retire)],
    ["vkWaitForPresentKHR-presentWait-06234", without("presentWait")],
  ],
});

const [WITH_IDS, WITH_WAIT] = [
  "VK_SWAPCHAIN_CREATE_PRESENT_ID_2_BIT_KHR",
  "VK_SWAPCHAIN_CREATE_PRESENT_WAIT_2_BIT_KHR",
];
const flagged = (calls, flags) =>
  calls.map((call) => "vkCreateSwapchainKHR" in call ? createSwapchain("swapchain", { flags }) : call);

suite("the second generation of present ids also needs the surface and the swapchain to agree", {
  plugins: [khrPresentWait2],
  device: windowed(["VK_KHR_present_id2", "VK_KHR_present_wait2"], ["presentId2", "presentWait2"]),
  valid: [flagged(numbered(ID2, 5), [WITH_IDS, WITH_WAIT]), {
    vkWaitForPresent2KHR: { swapchain: "swapchain", pPresentWait2Info: { presentId: 5 } },
  }],
  cases: [
    [`VkPresentInfoKHR-pNext-10821 ${at(ID2)}.pPresentIds[0]`, without("presentId2")],
    [
      "VkPresentInfoKHR-presentId2Supported-10822 pPresentInfo->pSwapchains[0]",
      reports("VkSurfaceCapabilitiesPresentId2KHR", { presentId2Supported: false }),
    ],
    [`VkPresentId2KHR-swapchainCount-10818 ${at(ID2)}.swapchainCount`, chain(ID2, { pPresentIds: [5, 6] })],
    [`VkPresentId2KHR-presentIds-10819 ${at(ID2)}.pPresentIds[0]`, presentAgain(ID2, 4)],
    [`VkPresentId2KHR-None-10820 ${at(ID2)}`, swapchainInfo({ flags: WITH_WAIT })],
    ["vkWaitForPresent2KHR-presentWait2-10814", without("presentWait2")],
    [
      "vkWaitForPresent2KHR-None-10815 swapchain",
      reports("VkSurfaceCapabilitiesPresentWait2KHR", { presentWait2Supported: false }),
    ],
    ["vkWaitForPresent2KHR-None-10816", swapchainInfo({ flags: WITH_IDS })],
    [
      "vkWaitForPresent2KHR-presentId-10817 pPresentWait2Info->presentId",
      set("vkWaitForPresent2KHR", { "pPresentWait2Info.presentId": 6 }),
    ],
    [[], set("vkWaitForPresent2KHR", { "pPresentWait2Info.presentId": 6, thread: 2 })],
  ],
});

const REGIONS = "VkPresentRegionsKHR";
const rectangle = (members) =>
  chain(REGIONS, { pRegions: [{ pRectangles: [{ extent: extent(64, 32), ...members }] }] });
const RECTANGLE = `${at(REGIONS)}.pRegions[0].pRectangles[0]`;
const counters = [
  after("vkGetPhysicalDeviceSurfacePresentModesKHR", {
    vkGetPhysicalDeviceSurfaceCapabilities2EXT: {
      surface: "surface",
      pSurfaceCapabilities: { ...CAPABILITIES, supportedSurfaceCounters: 0 },
    },
  }),
  swapchainInfo({ pNext: link("VkSwapchainCounterCreateInfoEXT", { surfaceCounters: 1 }) }),
];
const readCounter = { vkGetSwapchainCounterEXT: { swapchain: "swapchain", counter: 1 } };
const noDimming = reports("VkDisplayNativeHdrSurfaceCapabilitiesAMD", { localDimmingSupport: false });

suite("regions, times, counters and dimming must suit the swapchain", {
  plugins: [khrIncrementalPresent, googleDisplayTiming, extDisplayControl, amdDisplayNativeHdr],
  device: windowed(["VK_KHR_display", "VK_EXT_display_surface_counter", "VK_EXT_display_control"]),
  valid: [frame, readCounter],
  cases: [
    [`VkPresentRegionsKHR-swapchainCount-01260 ${at(REGIONS)}.swapchainCount`, chain(REGIONS, { pRegions: [{}, {}] })],
    [`VkRectLayerKHR-offset-04864 ${RECTANGLE}.extent`, rectangle({ offset: { x: 1 } })],
    [[], rectangle({}), swapchainInfo({ preTransform: 2, imageExtent: extent(32, 64) })],
    [`VkRectLayerKHR-layer-01262 ${RECTANGLE}.layer`, rectangle({ layer: 1 })],
    [
      `VkPresentTimesInfoGOOGLE-swapchainCount-01247 ${at("VkPresentTimesInfoGOOGLE")}.swapchainCount`,
      chain("VkPresentTimesInfoGOOGLE", { swapchainCount: 2 }),
    ],
    [
      "VkSwapchainCounterCreateInfoEXT-surfaceCounters-01244 pCreateInfo->pNext<VkSwapchainCounterCreateInfoEXT>.surfaceCounters",
      ...counters,
    ],
    ["vkGetSwapchainCounterEXT-swapchain-01245 swapchain", replace("vkQueuePresentKHR")],
    [
      "VkSwapchainDisplayNativeHdrCreateInfoAMD-localDimmingEnable-04449 pCreateInfo->pNext<VkSwapchainDisplayNativeHdrCreateInfoAMD>.localDimmingEnable",
      noDimming,
      swapchainInfo({ pNext: link("VkSwapchainDisplayNativeHdrCreateInfoAMD", { localDimmingEnable: true }) }),
    ],
    [
      "vkSetLocalDimmingAMD-localDimmingSupport-04618 localDimmingEnable",
      noDimming,
      append({ vkSetLocalDimmingAMD: { swapChain: "swapchain" } }),
    ],
  ],
});

const TIMINGS = "VkPresentTimingsInfoEXT";
const timing = membersOf("vkQueuePresentKHR", "pPresentInfo.pNext.pTimingInfos[0]");
const domains = membersOf("vkGetSwapchainTimeDomainPropertiesEXT", "pSwapchainTimeDomainProperties");
const TIMING = `${at(TIMINGS)}.pTimingInfos[0]`;
const TIMING_FEATURES = ["presentTiming", "presentAtAbsoluteTime", "presentAtRelativeTime"];

suite("a timed present needs a swapchain made for it, and a time that the surface can keep", {
  plugins: [extPresentTiming],
  device: windowed(["VK_KHR_present_id2", "VK_KHR_calibrated_timestamps", "VK_EXT_present_timing"], TIMING_FEATURES),
  valid: [
    flagged(frame.slice(0, -1), "VK_SWAPCHAIN_CREATE_PRESENT_TIMING_BIT_EXT"),
    { vkSetSwapchainPresentTimingQueueSizeEXT: { swapchain: "swapchain", size: 4 } },
    {
      vkGetSwapchainTimeDomainPropertiesEXT: {
        swapchain: "swapchain",
        pSwapchainTimeDomainProperties: {
          pTimeDomains: ["VK_TIME_DOMAIN_PRESENT_STAGE_LOCAL_EXT"],
          pTimeDomainIds: [9],
        },
      },
    },
    present(0, {
      pNext: link(TIMINGS, { pTimingInfos: [{ targetTime: 100, timeDomainId: 9, targetTimeDomainPresentStage: 1 }] }),
    }),
  ],
  cases: [
    [
      "VkSwapchainCreateInfoKHR-presentTiming-12232 pCreateInfo->flags",
      without(...TIMING_FEATURES),
      timing({ targetTime: 0 }),
    ],
    [[
      "vkSetSwapchainPresentTimingQueueSizeEXT-swapchain-12229",
      `VkPresentTimingsInfoEXT-pSwapchains-12234 ${at(TIMINGS)}`,
    ], swapchainInfo({ flags: 0 })],
    [
      "VkSwapchainTimeDomainPropertiesEXT-pTimeDomains-12370 pSwapchainTimeDomainProperties->pTimeDomains",
      domains({ pTimeDomains: null }),
    ],
    [
      "VkSwapchainTimeDomainPropertiesEXT-pTimeDomains-12371 pSwapchainTimeDomainProperties->timeDomainCount",
      domains({ timeDomainCount: 0 }),
      timing({ targetTime: 0 }),
    ],
    [
      `VkPresentTimingsInfoEXT-swapchainCount-12233 ${at(TIMINGS)}.swapchainCount`,
      presentInfo({ "pNext.pTimingInfos[1]": {} }),
    ],
    [`VkPresentTimingsInfoEXT-pSwapchains-12235 ${TIMING}.targetTime`, swapchainInfo({ presentMode: MAILBOX })],
    [`VkPresentTimingInfoEXT-targetTime-12236 ${TIMING}.targetTime`, without("presentAtAbsoluteTime")],
    [
      `VkPresentTimingInfoEXT-targetTime-12237 ${TIMING}.targetTime`,
      timing({ flags: 1 }),
      reports("VkPresentTimingSurfaceCapabilitiesEXT", { presentAtRelativeTimeSupported: false }),
    ],
    [
      `VkPresentTimingInfoEXT-timeDomainId-12238 ${TIMING}.targetTimeDomainPresentStage`,
      timing({ targetTimeDomainPresentStage: 3 }),
    ],
    [`VkPresentTimingInfoEXT-timeDomainId-12400 ${TIMING}.timeDomainId`, timing({ timeDomainId: 8 })],
  ],
});

const controlled = link("VkSurfaceFullScreenExclusiveInfoEXT", { fullScreenExclusive: 3 });
const monitor = (hmonitor) => link("VkSurfaceFullScreenExclusiveWin32InfoEXT", { hmonitor });
const [TAKE, GIVE] = ["vkAcquireFullScreenExclusiveModeEXT", "vkReleaseFullScreenExclusiveModeEXT"];
const take = { [TAKE]: { swapchain: "swapchain" } };

suite("exclusive use of the screen is taken once, by a swapchain made for that", {
  plugins: [extFullScreenExclusive],
  device: windowed(["VK_EXT_full_screen_exclusive"]),
  valid: [
    { vkCreateWin32SurfaceKHR: { pCreateInfo: { hinstance: 1, hwnd: 2 }, pSurface: "surface" } },
    surface.slice(1),
    createSwapchain("swapchain", { pNext: [controlled, monitor(1)] }),
    take,
    { [GIVE]: { swapchain: "swapchain" } },
  ],
  cases: [
    ["VkSwapchainCreateInfoKHR-pNext-02679 pCreateInfo->pNext", swapchainInfo({ pNext: controlled })],
    [
      "VkPhysicalDeviceSurfaceInfo2KHR-pNext-02672 pSurfaceInfo->pNext",
      append(capabilities2(null)),
      set("vkGetPhysicalDeviceSurfaceCapabilities2KHR", { "pSurfaceInfo.pNext": controlled }),
    ],
    [
      "VkSurfaceFullScreenExclusiveWin32InfoEXT-hmonitor-02673 pCreateInfo->pNext<VkSurfaceFullScreenExclusiveWin32InfoEXT>.hmonitor",
      swapchainInfo({ "pNext[1]": monitor(0) }),
    ],
    [
      "vkGetPhysicalDeviceSurfaceCapabilities2KHR-pNext-02671 pSurfaceInfo->pNext",
      reports("VkSurfaceCapabilitiesFullScreenExclusiveEXT", {}),
    ],
    [
      "vkGetDeviceGroupSurfacePresentModes2EXT-pSurfaceInfo-06213 pSurfaceInfo->surface",
      append([0, 1, 2].map((i) => support(i, false)), {
        vkGetDeviceGroupSurfacePresentModes2EXT: { pSurfaceInfo: { surface: "surface" } },
      }),
    ],
    [[
      "vkAcquireFullScreenExclusiveModeEXT-swapchain-02674 swapchain",
      "vkReleaseFullScreenExclusiveModeEXT-swapchain-02677 swapchain",
    ], before(TAKE, retire)],
    [[
      "vkAcquireFullScreenExclusiveModeEXT-swapchain-02675 swapchain",
      "vkReleaseFullScreenExclusiveModeEXT-swapchain-02678 swapchain",
    ], swapchainInfo({ pNext: null })],
    ["vkAcquireFullScreenExclusiveModeEXT-swapchain-02676 swapchain", repeat(TAKE)],
    [[], append(take)],
    [
      [],
      after(TAKE, {
        ...acquire(0, { semaphore: null, fence: "fence" }),
        return: "VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT",
      }, take),
    ],
  ],
});
