/**
 * `VK_KHR_swapchain_maintenance1`: present fences, changing present modes, scaling, and releasing images.
 *
 * @module
 */
import {
  chained,
  type Check,
  commandNeeds,
  type EnumName,
  flagNames,
  hasAny,
  needsFeature,
  pendingStory,
  pendingUse,
  type Plugin,
  type RuleContext,
  rules,
  unknown,
  vk,
  type VkSwapchainCreateInfoKHR,
  type VkSwapchainKHR,
  type VkSwapchainPresentScalingCreateInfoKHR,
} from "@vklint/core";
import { checkPresentMode, modeNames } from "../khr_surface/checks.ts";
import { CAPABILITIES, reportedLink } from "../khr_surface/reports.ts";
import { khrSurfaceMaintenance1 } from "../khr_surface_maintenance1/mod.ts";
import {
  checkAcquired,
  checkFenceIdle,
  checkFenceUnsignaled,
  eachWithSwapchain,
  oneForEachSwapchain,
} from "../khr_swapchain/checks.ts";
import { extentProblem, freshAnswers } from "../khr_swapchain/creation.ts";
import { khrSwapchain } from "../khr_swapchain/mod.ts";
import { swapchainImage, swapchainState } from "../khr_swapchain/state.ts";
import { bitCount } from "../vulkan/devices/facts.ts";

type Scaling = VkSwapchainPresentScalingCreateInfoKHR;

const FEATURE = "swapchainMaintenance1";
const DEFERRED = vk.VK_SWAPCHAIN_CREATE_DEFERRED_MEMORY_ALLOCATION_BIT_KHR;
const SCALING = {
  scalingBehavior: ["supportedPresentScaling", "VkPresentScalingFlagBitsKHR"],
  presentGravityX: ["supportedPresentGravityX", "VkPresentGravityFlagBitsKHR"],
  presentGravityY: ["supportedPresentGravityY", "VkPresentGravityFlagBitsKHR"],
} as const satisfies Record<string, readonly [string, EnumName]>;

function creationOf(c: RuleContext): VkSwapchainCreateInfoKHR {
  return c.enclosing as VkSwapchainCreateInfoKHR;
}

function listedModes(info: VkSwapchainCreateInfoKHR): readonly number[] | undefined {
  return chained(info, "VkSwapchainPresentModesCreateInfoKHR")?.pPresentModes;
}

function singleBit(member: keyof typeof SCALING): Check<Scaling> {
  return (scaling, c) => bitCount(scaling[member]) > 1 && c.fail(member, "must not have more than one bit");
}

function supportedIn(
  member: keyof typeof SCALING,
  modesOf: (info: VkSwapchainCreateInfoKHR) => readonly number[],
): Check<Scaling> {
  const [name, type] = SCALING[member];
  return (scaling, c) => {
    const info = creationOf(c);
    for (const mode of scaling[member] ? modesOf(info) : []) {
      const supported = reportedLink(info.surface, "VkSurfacePresentScalingCapabilitiesKHR", c, mode)[name];
      if (scaling[member] & ~supported) {
        return c.fail(member, `is not within ${name} for ${modeNames([mode])} (${flagNames(type, supported)})`);
      }
    }
  };
}

const ownMode = ({ presentMode }: VkSwapchainCreateInfoKHR) => [presentMode];
const everyMode = (info: VkSwapchainCreateInfoKHR) => listedModes(info) ?? [];
const hasModes = ({ info }: VkSwapchainKHR) => listedModes(info) !== undefined;

/** The plugin for `VK_KHR_swapchain_maintenance1`. */
export const khrSwapchainMaintenance1: Plugin<
  "VK_KHR_swapchain_maintenance1",
  "vulkan" | "VK_KHR_get_surface_capabilities2" | "VK_KHR_surface" | "VK_KHR_surface_maintenance1" | "VK_KHR_swapchain"
> = {
  name: "VK_KHR_swapchain_maintenance1",
  requires: [khrSwapchain, khrSurfaceMaintenance1],
  parts: [
    rules("VkSwapchainCreateInfoKHR", {
      "swapchainMaintenance1-10155": needsFeature("pNext", FEATURE, (_, info) => listedModes(info)),
      "swapchainMaintenance1-10157": needsFeature("flags", FEATURE, hasAny(DEFERRED)),
      "pNext-07782": (info, c) => {
        if (!chained(info, "VkSwapchainPresentScalingCreateInfoKHR")?.scalingBehavior) return;
        const scaling = reportedLink(info.surface, "VkSurfacePresentScalingCapabilitiesKHR", c, info.presentMode);
        if (!freshAnswers(info, c).some(({ links }) => links.get(scaling.sType) === scaling)) unknown(CAPABILITIES);
        // This value says that the surface takes its size from the swapchain.
        if (scaling.minScaledImageExtent.width === 0xffff_ffff) return;
        const problem = extentProblem(info.imageExtent, scaling.minScaledImageExtent, scaling.maxScaledImageExtent);
        if (problem) c.fail("imageExtent", `${problem}, the sizes that ${info.surface} can scale`);
      },
    }),
    rules("VkSwapchainPresentModesCreateInfoKHR", {
      "None-07762": ({ pPresentModes }, c) =>
        pPresentModes.forEach((mode, i) => checkPresentMode(c, `pPresentModes[${i}]`, mode, creationOf(c).surface)),
      "presentModeFifoLatestReady-10160": needsFeature(
        "pPresentModes",
        "presentModeFifoLatestReady",
        (modes) => modes.includes(vk.VK_PRESENT_MODE_FIFO_LATEST_READY_KHR),
      ),
      "pPresentModes-07763": ({ pPresentModes }, c) => {
        const { surface, presentMode } = creationOf(c);
        pPresentModes.forEach((mode, i) => {
          if (mode === presentMode) return;
          const compatible =
            reportedLink(surface, "VkSurfacePresentModeCompatibilityKHR", c, presentMode).pPresentModes;
          if ((compatible ?? unknown(CAPABILITIES)).includes(mode)) return;
          c.fail(`pPresentModes[${i}]`, `is not among the modes that ${modeNames([presentMode])} can switch to`);
        });
      },
      "presentMode-07764": ({ pPresentModes }, c) =>
        !pPresentModes.includes(creationOf(c).presentMode) &&
        c.fail("pPresentModes", `must include the swapchain's own ${modeNames([creationOf(c).presentMode])}`),
    }),
    rules("VkSwapchainPresentScalingCreateInfoKHR", {
      "presentGravityX-07765": ({ presentGravityX, presentGravityY }, c) =>
        !presentGravityX && presentGravityY && c.fail("presentGravityY", "must be 0, as presentGravityX is"),
      "presentGravityX-07766": ({ presentGravityX, presentGravityY }, c) =>
        presentGravityX && !presentGravityY && c.fail("presentGravityY", "must be given along with presentGravityX"),
      "scalingBehavior-07767": singleBit("scalingBehavior"),
      "presentGravityX-07768": singleBit("presentGravityX"),
      "presentGravityY-07769": singleBit("presentGravityY"),
      "scalingBehavior-07770": supportedIn("scalingBehavior", ownMode),
      "scalingBehavior-07771": supportedIn("scalingBehavior", everyMode),
      "presentGravityX-07772": supportedIn("presentGravityX", ownMode),
      "presentGravityX-07773": supportedIn("presentGravityX", everyMode),
      "presentGravityY-07774": supportedIn("presentGravityY", ownMode),
      "presentGravityY-07775": supportedIn("presentGravityY", everyMode),
      "swapchainMaintenance1-10154": (scaling, c) =>
        (scaling.scalingBehavior || scaling.presentGravityX || scaling.presentGravityY) &&
        commandNeeds(FEATURE)(scaling, c),
    }),
    rules("VkBindImageMemorySwapchainInfoKHR", {
      "swapchain-07756": ({ swapchain, imageIndex }, c) => {
        if (!(swapchain.info.flags & DEFERRED) || swapchainState.of(swapchain).turns.has(imageIndex)) return;
        if (swapchain.predatesRecording) unknown("acquisitions before the recording");
        c.fail("imageIndex", `has never been acquired from ${swapchain}, which allocates an image only then`);
      },
    }),
    rules("VkPresentInfoKHR", {
      "swapchainMaintenance1-10158": needsFeature(
        "pNext",
        FEATURE,
        (_, info) => chained(info, "VkSwapchainPresentFenceInfoKHR"),
      ),
      "pSwapchains-09199": ({ pSwapchains }, c) => {
        const index = pSwapchains.length > 1 && pSwapchains.some(hasModes)
          ? pSwapchains.findIndex((each) => !hasModes(each))
          : -1;
        if (index >= 0) {
          c.fail(`pSwapchains[${index}]`, `has no list of present modes, but ${pSwapchains.find(hasModes)} has`);
        }
      },
    }),
    rules("VkSwapchainPresentModeInfoKHR", {
      "swapchainCount-07760": oneForEachSwapchain,
      "pPresentModes-07761": ({ pPresentModes }, c) =>
        eachWithSwapchain(pPresentModes, c, (mode, swapchain, i) =>
          !listedModes(swapchain.info)?.includes(mode) &&
          c.fail(`pPresentModes[${i}]`, `is not among the present modes that ${swapchain} was created with`)),
    }),
    rules("VkSwapchainPresentFenceInfoKHR", {
      "swapchainCount-07757": oneForEachSwapchain,
      "pFences-07758": ({ pFences }, c) =>
        pFences.forEach((fence, i) => checkFenceUnsignaled(c, `pFences[${i}]`, fence)),
      "pFences-07759": ({ pFences }, c) => pFences.forEach((fence, i) => checkFenceIdle(c, `pFences[${i}]`, fence)),
    }),
    rules("vkReleaseSwapchainImagesKHR", { "swapchainMaintenance1-10159": commandNeeds(FEATURE) }),
    rules("VkReleaseSwapchainImagesInfoKHR", {
      "pImageIndices-07785": ({ swapchain, pImageIndices }, c) =>
        pImageIndices.forEach((index, i) => checkAcquired(c, `pImageIndices[${i}]`, swapchain, index)),
      "pImageIndices-07786": ({ swapchain, pImageIndices }, c) =>
        pImageIndices.forEach((index, i) => {
          const image = swapchainImage(swapchain, index);
          const use = image && pendingUse(image);
          if (use) {
            c.fail(
              `pImageIndices[${i}]`,
              `is ${image}, which is still used by work that nobody waited for`,
              pendingStory(use),
            );
          }
        }),
    }),
  ],
};
