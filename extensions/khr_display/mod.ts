/**
 * `VK_KHR_display`: presenting straight to a display.
 *
 * @module
 */
import {
  chained,
  flagNames,
  type Plugin,
  positive,
  type RuleContext,
  rules,
  unknown,
  vk,
  type VkPhysicalDevice,
} from "@vklint/core";
import { khrSurface } from "../khr_surface/mod.ts";
import {
  displayProperties,
  DISPLAYS,
  modeFacts,
  physicalDeviceOf,
  planeCount,
  planes,
  reportTracking,
  supportedAlpha,
} from "./reports.ts";

/** No device has a lower `maxImageDimension2D`. */
const LEAST_IMAGE_DIMENSION = 4096;

function checkPlane(path: string, index: number, physicalDevice: VkPhysicalDevice, c: RuleContext): void {
  const count = planeCount.of(physicalDevice);
  if (index >= count) c.fail(path, `is not below the ${count} display planes of ${physicalDevice}`);
}

/** The plugin for `VK_KHR_display`. */
export const khrDisplay: Plugin<"VK_KHR_display", "vulkan" | "VK_KHR_surface"> = {
  name: "VK_KHR_display",
  requires: [khrSurface],
  parts: [
    reportTracking,
    rules("vkGetDisplayPlaneSupportedDisplaysKHR", {
      "planeIndex-01249": (args, c) => checkPlane("planeIndex", args.planeIndex, args.physicalDevice, c),
    }),
    rules("VkDisplayModeParametersKHR", {
      "width-01990": ({ visibleRegion }, c) =>
        visibleRegion.width === 0 && c.fail("visibleRegion.width", "must be greater than 0"),
      "height-01991": ({ visibleRegion }, c) =>
        visibleRegion.height === 0 && c.fail("visibleRegion.height", "must be greater than 0"),
      "refreshRate-01992": positive("refreshRate"),
    }, { when: (_, c) => c.command === "vkCreateDisplayModeKHR" }),
    rules("VkDisplaySurfaceCreateInfoKHR", {
      "planeIndex-01252": ({ displayMode, planeIndex }, c) =>
        checkPlane("planeIndex", planeIndex, physicalDeviceOf(displayMode), c),
      "planeReorderPossible-01253": ({ displayMode, planeIndex, planeStackIndex }, c) => {
        const { display } = modeFacts.of(displayMode);
        const physicalDevice = physicalDeviceOf(displayMode);
        if (displayProperties.of(display).planeReorderPossible) {
          return checkPlane("planeStackIndex", planeStackIndex, physicalDevice, c);
        }
        const { currentStackIndex } = planes.of(physicalDevice)[planeIndex] ?? unknown(DISPLAYS);
        if (planeStackIndex !== currentStackIndex) {
          c.fail("planeStackIndex", `must stay ${currentStackIndex}, as ${display} cannot reorder its planes`);
        }
      },
      "alphaMode-01254": ({ alphaMode, globalAlpha }, c) =>
        alphaMode === vk.VK_DISPLAY_PLANE_ALPHA_GLOBAL_BIT_KHR && !(globalAlpha >= 0 && globalAlpha <= 1) &&
        c.fail("globalAlpha", "is not between 0 and 1"),
      "alphaMode-01255": ({ displayMode, planeIndex, alphaMode }, c) => {
        const supported = supportedAlpha.of(displayMode).get(planeIndex) ?? unknown(DISPLAYS);
        if (alphaMode & supported) return;
        c.fail(
          "alphaMode",
          `is not within the plane's supportedAlpha (${flagNames("VkDisplayPlaneAlphaFlagBitsKHR", supported)})`,
        );
      },
      "transform-06740": ({ displayMode, transform }, c) => {
        const supported = displayProperties.of(modeFacts.of(displayMode).display).supportedTransforms;
        if (transform & supported) return;
        c.fail(
          "transform",
          `is not within the display's supportedTransforms (${flagNames("VkSurfaceTransformFlagBitsKHR", supported)})`,
        );
      },
      "width-01256": ({ displayMode, imageExtent: { width, height } }, c) => {
        if (Math.max(width, height) <= LEAST_IMAGE_DIMENSION) return;
        const most = c.factsOf(physicalDeviceOf(displayMode)).limit("maxImageDimension2D");
        if (Math.max(width, height) > most) {
          c.fail("imageExtent", `of ${width} by ${height} is above maxImageDimension2D (${most})`);
        }
      },
      "pNext-10284": (info, c) =>
        chained(info, "VkDisplaySurfaceStereoCreateInfoNV")?.stereoType ===
          vk.VK_DISPLAY_SURFACE_STEREO_TYPE_HDMI_3D_NV &&
        !(modeFacts.of(info.displayMode).hdmi3DSupported ?? unknown(DISPLAYS)) &&
        c.fail("displayMode", "does not support HDMI 3D"),
    }),
  ],
};
