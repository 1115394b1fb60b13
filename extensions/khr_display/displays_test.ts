import { append, set, withDevice } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { khrDisplaySwapchain } from "../khr_display_swapchain/mod.ts";
import { alsoPresent, extent, frame, presentInfo, windowed } from "../khr_swapchain/_fixtures.ts";
import { membersOf, suite } from "../vulkan/command_buffers/_fixtures.ts";

const plugins = [khrDisplaySwapchain];
const device = {
  ...windowed(["VK_KHR_display", "VK_KHR_get_display_properties2", "VK_KHR_display_swapchain", "VK_NV_display_stereo"]),
  limits: { maxImageDimension2D: 4096 },
};
const parameters = { visibleRegion: extent(128), refreshRate: 60_000 };
const createSurface = (pSurface, members = {}) => ({
  vkCreateDisplayPlaneSurfaceKHR: {
    pCreateInfo: { displayMode: "mode", transform: 1, alphaMode: 2, imageExtent: extent(64), ...members },
    pSurface,
  },
});
const display = [
  {
    vkGetPhysicalDeviceDisplayPropertiesKHR: {
      pProperties: [{
        display: "display",
        supportedTransforms: 1,
        planeReorderPossible: false,
        persistentContent: false,
      }],
    },
  },
  {
    vkGetPhysicalDeviceDisplayPlanePropertiesKHR: {
      pProperties: [{ currentDisplay: "display", currentStackIndex: 0 }],
    },
  },
  {
    vkGetDisplayModeProperties2KHR: {
      display: "display",
      pProperties: [{
        pNext: link("VkDisplayModeStereoPropertiesNV", { hdmi3DSupported: false }),
        displayModeProperties: { displayMode: "mode", parameters },
      }],
    },
  },
  { vkCreateDisplayModeKHR: { display: "display", pCreateInfo: { parameters }, pMode: "custom" } },
  { vkGetDisplayPlaneCapabilitiesKHR: { mode: "mode", pCapabilities: { supportedAlpha: 3 } } },
  createSurface("surface"),
];
const mode = membersOf("vkCreateDisplayModeKHR", "pCreateInfo.parameters");
const info = membersOf("vkCreateDisplayPlaneSurfaceKHR", "pCreateInfo");
const stereo = (stereoType) => ({ pNext: link("VkDisplaySurfaceStereoCreateInfoNV", { stereoType }) });
const reorderable = set("vkGetPhysicalDeviceDisplayPropertiesKHR", { "pProperties[0].planeReorderPossible": true });

suite("a display's modes and surfaces must suit what it reported", {
  plugins,
  device,
  valid: display,
  cases: [
    [
      "vkGetDisplayPlaneSupportedDisplaysKHR-planeIndex-01249 planeIndex",
      append({ vkGetDisplayPlaneSupportedDisplaysKHR: { planeIndex: 1, pDisplays: null } }),
    ],
    [
      "VkDisplayModeParametersKHR-width-01990 pCreateInfo->parameters.visibleRegion.width",
      mode({ visibleRegion: extent(0, 1) }),
    ],
    [
      "VkDisplayModeParametersKHR-height-01991 pCreateInfo->parameters.visibleRegion.height",
      mode({ visibleRegion: extent(1, 0) }),
    ],
    ["VkDisplayModeParametersKHR-refreshRate-01992 pCreateInfo->parameters.refreshRate", mode({ refreshRate: 0 })],
    ["VkDisplaySurfaceCreateInfoKHR-planeIndex-01252 pCreateInfo->planeIndex", info({ planeIndex: 1 })],
    [
      "VkDisplaySurfaceCreateInfoKHR-planeReorderPossible-01253 pCreateInfo->planeStackIndex",
      info({ planeStackIndex: 1 }),
    ],
    [
      "VkDisplaySurfaceCreateInfoKHR-planeReorderPossible-01253 pCreateInfo->planeStackIndex",
      info({ planeStackIndex: 1 }),
      reorderable,
    ],
    ["VkDisplaySurfaceCreateInfoKHR-alphaMode-01254 pCreateInfo->globalAlpha", info({ globalAlpha: 2 })],
    ["VkDisplaySurfaceCreateInfoKHR-alphaMode-01255 pCreateInfo->alphaMode", info({ alphaMode: 4 })],
    ["VkDisplaySurfaceCreateInfoKHR-transform-06740 pCreateInfo->transform", info({ transform: 2 })],
    ["VkDisplaySurfaceCreateInfoKHR-width-01256 pCreateInfo->imageExtent", info({ imageExtent: extent(4097) })],
    [[], info({ imageExtent: extent(4097) }), withDevice({ limits: { maxImageDimension2D: 8192 } })],
    ["VkDisplaySurfaceCreateInfoKHR-pNext-10284 pCreateInfo->displayMode", info(stereo(2))],
  ],
});

const regions = (members) =>
  presentInfo({
    pNext: link("VkDisplayPresentInfoKHR", {
      srcRect: { extent: extent(64) },
      dstRect: { extent: extent(128) },
      ...members,
    }),
  });
const AT = "pPresentInfo->pNext<VkDisplayPresentInfoKHR>";

suite("a present to a display stays within the image and the mode", {
  plugins,
  device,
  valid: [display, frame.slice(1)],
  cases: [
    [[], regions({}), ...alsoPresent(createSurface("other surface"))],
    [
      "vkQueuePresentKHR-pSwapchains-01293 pPresentInfo->pSwapchains[1]",
      ...alsoPresent(createSurface("other surface", { displayMode: "custom" })),
    ],
    [
      "vkQueuePresentKHR-pSwapchains-10285 pPresentInfo->pSwapchains[1]",
      ...alsoPresent(createSurface("other surface", stereo(1))),
    ],
    [`VkDisplayPresentInfoKHR-srcRect-01257 ${AT}.srcRect`, regions({ srcRect: { extent: extent(65) } })],
    [`VkDisplayPresentInfoKHR-dstRect-01258 ${AT}.dstRect`, regions({ dstRect: { offset: { y: -1 } } })],
    [`VkDisplayPresentInfoKHR-persistentContent-01259 ${AT}.persistent`, regions({ persistent: true })],
  ],
});
