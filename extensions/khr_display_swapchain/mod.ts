/**
 * `VK_KHR_display_swapchain`: presenting regions of images to displays.
 *
 * @module
 */
import {
  chained,
  type Check,
  type Plugin,
  type RuleContext,
  rules,
  type VkDisplayPresentInfoKHR,
  type VkDisplaySurfaceCreateInfoKHR,
  type VkExtent2D,
  type VkQueuePresentKHRArgs,
} from "@vklint/core";
import { khrDisplay } from "../khr_display/mod.ts";
import { displayProperties, displaySurfaceInfo, modeFacts } from "../khr_display/reports.ts";
import { presentedSwapchains } from "../khr_swapchain/checks.ts";
import { khrSwapchain } from "../khr_swapchain/mod.ts";

function presentedModes(c: RuleContext) {
  return presentedSwapchains(c).flatMap(({ info }) => displaySurfaceInfo(info.surface)?.displayMode ?? []).map((mode) =>
    modeFacts.of(mode)
  );
}

function within(
  member: "srcRect" | "dstRect",
  what: string,
  extentsOf: (c: RuleContext) => VkExtent2D[],
): Check<VkDisplayPresentInfoKHR> {
  return (info, c) => {
    const { offset: { x, y }, extent } = info[member];
    const bounds = extentsOf(c).find(({ width, height }) =>
      x < 0 || y < 0 || x + extent.width > width || y + extent.height > height
    );
    if (bounds) c.fail(member, `is not within ${what} (${bounds.width} by ${bounds.height})`);
  };
}

/** The swapchains of one present that go to one display must agree on `settingOf`. */
function agreeOn(
  what: string,
  settingOf: (info: VkDisplaySurfaceCreateInfoKHR) => unknown,
): Check<VkQueuePresentKHRArgs> {
  return ({ pPresentInfo: { pSwapchains } }, c) => {
    const settings = new Map<unknown, unknown>();
    for (const [i, swapchain] of pSwapchains.length > 1 ? pSwapchains.entries() : []) {
      const info = displaySurfaceInfo(swapchain.info.surface);
      if (!info) continue;
      const { display } = modeFacts.of(info.displayMode);
      if (!settings.has(display)) settings.set(display, settingOf(info));
      else if (settings.get(display) !== settingOf(info)) {
        c.fail(`pPresentInfo.pSwapchains[${i}]`, `has another ${what} than an earlier swapchain for ${display}`);
      }
    }
  };
}

/** The plugin for `VK_KHR_display_swapchain`. */
export const khrDisplaySwapchain: Plugin<
  "VK_KHR_display_swapchain",
  "vulkan" | "VK_KHR_display" | "VK_KHR_surface" | "VK_KHR_swapchain"
> = {
  name: "VK_KHR_display_swapchain",
  requires: [khrSwapchain, khrDisplay],
  parts: [
    rules("vkQueuePresentKHR", {
      "pSwapchains-01293": agreeOn("display mode", ({ displayMode }) => displayMode),
      "pSwapchains-10285": agreeOn(
        "stereo type",
        (info) => chained(info, "VkDisplaySurfaceStereoCreateInfoNV")?.stereoType ?? 0,
      ),
    }),
    rules("VkDisplayPresentInfoKHR", {
      "srcRect-01257": within(
        "srcRect",
        "the presented image",
        (c) => presentedSwapchains(c).map(({ info }) => info.imageExtent),
      ),
      "dstRect-01258": within(
        "dstRect",
        "the visible region",
        (c) => presentedModes(c).map(({ visibleRegion }) => visibleRegion),
      ),
      "persistentContent-01259": ({ persistent }, c) => {
        const mode = persistent &&
          presentedModes(c).find(({ display }) => !displayProperties.of(display).persistentContent);
        if (mode) c.fail("persistent", `must be VK_FALSE, as ${mode.display} cannot keep its content`);
      },
    }),
  ],
};
