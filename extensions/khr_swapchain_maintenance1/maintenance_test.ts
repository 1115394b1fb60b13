import { append, before, replace, set, withDevice, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import {
  alsoPresent,
  createSwapchain,
  extent,
  FIFO,
  FORMAT,
  frame,
  IMMEDIATE,
  MAILBOX,
  presentInfo,
  reports,
  surface,
  swapchainInfo as info,
  windowed,
} from "../khr_swapchain/_fixtures.ts";
import { suite, waitIdle } from "../vulkan/command_buffers/_fixtures.ts";
import { createImage } from "../vulkan/resources/_fixtures.ts";
import { khrSwapchainMaintenance1 } from "./mod.ts";

const plugins = [khrSwapchainMaintenance1];
const device = windowed(["VK_KHR_surface_maintenance1", "VK_KHR_swapchain_maintenance1"], ["swapchainMaintenance1"]);
const off = without("swapchainMaintenance1");
const modeList = (...pPresentModes) => link("VkSwapchainPresentModesCreateInfoKHR", { pPresentModes });
const modes = (...list) => info({ pNext: modeList(...list) });
const scaled = (members, ...more) =>
  info({ pNext: [link("VkSwapchainPresentScalingCreateInfoKHR", members), ...more] });
const cannotScale = (mode) =>
  reports("VkSurfacePresentScalingCapabilitiesKHR", {
    supportedPresentScaling: 0,
    supportedPresentGravityX: 0,
    supportedPresentGravityY: 0,
    minScaledImageExtent: extent(1),
    maxScaledImageExtent: extent(64),
  }, mode);
const ALL = { scalingBehavior: 1, presentGravityX: 1, presentGravityY: 1 };
const MODES = "pCreateInfo->pNext<VkSwapchainPresentModesCreateInfoKHR>.pPresentModes";
const SCALING = "pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR>";
const atMember = (vuid) => `${vuid} ${SCALING}.${vuid.split("-")[1]}`;
const LATEST = "VK_PRESENT_MODE_FIFO_LATEST_READY_KHR";

suite("a swapchain's modes and scaling must suit its surface", {
  plugins,
  device,
  valid: [surface, createSwapchain()],
  cases: [
    ["VkSwapchainCreateInfoKHR-swapchainMaintenance1-10155 pCreateInfo->pNext", modes(FIFO), off],
    ["VkSwapchainCreateInfoKHR-swapchainMaintenance1-10157 pCreateInfo->flags", info({ flags: 8 }), off],
    [`VkSwapchainPresentScalingCreateInfoKHR-swapchainMaintenance1-10154 ${SCALING}`, scaled(ALL), off],
    [[], scaled(ALL), info({ imageExtent: extent(1000) })],
    [
      "VkSwapchainCreateInfoKHR-pNext-07782 pCreateInfo->imageExtent",
      scaled({ scalingBehavior: 1 }),
      reports("VkSurfacePresentScalingCapabilitiesKHR", {
        minScaledImageExtent: extent(1),
        maxScaledImageExtent: extent(32),
      }, FIFO),
    ],
    [`VkSwapchainPresentModesCreateInfoKHR-None-07762 ${MODES}[1]`, modes(FIFO, IMMEDIATE)],
    [
      `VkSwapchainPresentModesCreateInfoKHR-presentModeFifoLatestReady-10160 ${MODES}`,
      withDevice({ extensions: ["VK_KHR_present_mode_fifo_latest_ready"] }),
      replace("vkGetPhysicalDeviceSurfacePresentModesKHR"),
      modes(FIFO, LATEST),
    ],
    [
      `VkSwapchainPresentModesCreateInfoKHR-pPresentModes-07763 ${MODES}[1]`,
      modes(FIFO, MAILBOX),
      reports("VkSurfacePresentModeCompatibilityKHR", { pPresentModes: [FIFO] }, FIFO),
    ],
    [`VkSwapchainPresentModesCreateInfoKHR-presentMode-07764 ${MODES}`, modes(MAILBOX)],
    [
      `VkSwapchainPresentScalingCreateInfoKHR-presentGravityX-07765 ${SCALING}.presentGravityY`,
      scaled({ presentGravityY: 1 }),
    ],
    [
      `VkSwapchainPresentScalingCreateInfoKHR-presentGravityX-07766 ${SCALING}.presentGravityY`,
      scaled({ presentGravityX: 1 }),
    ],
    [
      [
        "VkSwapchainPresentScalingCreateInfoKHR-scalingBehavior-07767",
        "VkSwapchainPresentScalingCreateInfoKHR-presentGravityX-07768",
        "VkSwapchainPresentScalingCreateInfoKHR-presentGravityY-07769",
      ].map(atMember),
      scaled({ scalingBehavior: 3, presentGravityX: 3, presentGravityY: 3 }),
    ],
    [
      [
        "VkSwapchainPresentScalingCreateInfoKHR-scalingBehavior-07770",
        "VkSwapchainPresentScalingCreateInfoKHR-presentGravityX-07772",
        "VkSwapchainPresentScalingCreateInfoKHR-presentGravityY-07774",
      ].map(atMember),
      scaled(ALL),
      cannotScale(FIFO),
    ],
    [
      [
        "VkSwapchainPresentScalingCreateInfoKHR-scalingBehavior-07771",
        "VkSwapchainPresentScalingCreateInfoKHR-presentGravityX-07773",
        "VkSwapchainPresentScalingCreateInfoKHR-presentGravityY-07775",
      ].map(atMember),
      scaled(ALL, modeList(MAILBOX, FIFO)),
      cannotScale(MAILBOX),
    ],
  ],
});

const switchTo = (...pPresentModes) => presentInfo({ pNext: link("VkSwapchainPresentModeInfoKHR", { pPresentModes }) });
const fences = (...pFences) => presentInfo({ pNext: link("VkSwapchainPresentFenceInfoKHR", { pFences }) });
const FENCES = "pPresentInfo->pNext<VkSwapchainPresentFenceInfoKHR>";
const SWITCH = "pPresentInfo->pNext<VkSwapchainPresentModeInfoKHR>";
const release = { vkReleaseSwapchainImagesKHR: { pReleaseInfo: { swapchain: "swapchain", pImageIndices: [0] } } };
const deferredBind = (imageIndex) => [
  info({ flags: 8 }),
  append(
    createImage("alias", {
      format: FORMAT,
      usage: 0x12,
      pNext: link("VkImageSwapchainCreateInfoKHR", { swapchain: "swapchain" }),
    }),
    {
      vkBindImageMemory2: {
        pBindInfos: [{
          image: "alias",
          pNext: link("VkBindImageMemorySwapchainInfoKHR", { swapchain: "swapchain", imageIndex }),
        }],
      },
    },
  ),
];

suite("present fences, mode switches and releases must suit the swapchain", {
  plugins,
  device,
  valid: frame,
  cases: [
    [[], ...deferredBind(0)],
    [
      "VkBindImageMemorySwapchainInfoKHR-swapchain-07756 pBindInfos[0].pNext<VkBindImageMemorySwapchainInfoKHR>.imageIndex",
      ...deferredBind(1),
    ],
    ["VkPresentInfoKHR-swapchainMaintenance1-10158 pPresentInfo->pNext", fences("fence"), off],
    ["VkPresentInfoKHR-pSwapchains-09199 pPresentInfo->pSwapchains[1]", modes(FIFO), ...alsoPresent()],
    [[], modes(FIFO, MAILBOX), switchTo(MAILBOX)],
    [`VkSwapchainPresentModeInfoKHR-swapchainCount-07760 ${SWITCH}.swapchainCount`, modes(FIFO), switchTo(FIFO, FIFO)],
    [`VkSwapchainPresentModeInfoKHR-pPresentModes-07761 ${SWITCH}.pPresentModes[0]`, modes(FIFO), switchTo(MAILBOX)],
    [`VkSwapchainPresentFenceInfoKHR-swapchainCount-07757 ${FENCES}.swapchainCount`, fences(null, null)],
    [
      `VkSwapchainPresentFenceInfoKHR-pFences-07758 ${FENCES}.pFences[0]`,
      fences("fence"),
      set("vkCreateFence", { "pCreateInfo.flags": 1 }),
    ],
    [
      `VkSwapchainPresentFenceInfoKHR-pFences-07759 ${FENCES}.pFences[0]`,
      fences("fence"),
      before("vkQueuePresentKHR", { vkQueueSubmit: { fence: "fence" } }),
    ],
    [[], replace("vkQueuePresentKHR", waitIdle, release)],
    ["vkReleaseSwapchainImagesKHR-swapchainMaintenance1-10159", replace("vkQueuePresentKHR", waitIdle, release), off],
    [
      "VkReleaseSwapchainImagesInfoKHR-pImageIndices-07785 pReleaseInfo->pImageIndices[0]",
      replace("vkQueuePresentKHR", waitIdle, release, release),
    ],
    [
      "VkReleaseSwapchainImagesInfoKHR-pImageIndices-07786 pReleaseInfo->pImageIndices[0]",
      replace("vkQueuePresentKHR", release),
    ],
  ],
});
