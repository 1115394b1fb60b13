// Surfaces and their queries, with the small plugins that build on this one.
import assert from "node:assert/strict";
import { append, deviceSetup, replace, set, withDevice } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { khrAndroidSurface } from "../khr_android_surface/mod.ts";
import { khrSurfaceMaintenance1 } from "../khr_surface_maintenance1/mod.ts";
import {
  capabilities2,
  createSwapchain,
  FIFO,
  IMMEDIATE,
  support,
  surface,
  windowed,
} from "../khr_swapchain/_fixtures.ts";
import { khrWaylandSurface } from "../khr_wayland_surface/mod.ts";
import { khrWin32Surface } from "../khr_win32_surface/mod.ts";
import { khrXcbSurface } from "../khr_xcb_surface/mod.ts";
import { khrXlibSurface } from "../khr_xlib_surface/mod.ts";
import { suite, vuidsOn } from "../vulkan/command_buffers/_fixtures.ts";

const unsupported = (call) => append([0, 1, 2].map((i) => support(i, false)), call);
const destroy = { vkDestroySurfaceKHR: { surface: "surface" } };
const CAPABILITIES2 = "vkGetPhysicalDeviceSurfaceCapabilities2KHR";
const surfaceless = withDevice({ extensions: ["VK_GOOGLE_surfaceless_query"] });
const noSurface = set(CAPABILITIES2, { "pSurfaceInfo.surface": null });
const asks = (name, mode) => append(capabilities2(link(name), mode));
const [COMPATIBILITY, SCALING] = ["VkSurfacePresentModeCompatibilityKHR", "VkSurfacePresentScalingCapabilitiesKHR"];

suite("a surface that is asked about must be alive and supported", {
  plugins: [khrSurfaceMaintenance1],
  device: windowed(["VK_KHR_surface_maintenance1"]),
  valid: surface,
  cases: [
    ["vkDestroySurfaceKHR-surface-01266 surface", append(createSwapchain(), destroy)],
    [[], append(createSwapchain(), { vkDestroySwapchainKHR: { swapchain: "swapchain" } }, destroy)],
    ["vkGetPhysicalDeviceSurfaceSupportKHR-queueFamilyIndex-01269 queueFamilyIndex", append(support(3, false))],
    ["vkGetPhysicalDeviceSurfaceCapabilitiesKHR-surface-06211 surface", unsupported(surface[2])],
    [
      "vkGetDeviceGroupSurfacePresentModesKHR-surface-06212 surface",
      unsupported({ vkGetDeviceGroupSurfacePresentModesKHR: { surface: "surface" } }),
    ],
    [
      "vkGetPhysicalDeviceSurfaceFormatsKHR-surface-06524 surface",
      set("vkGetPhysicalDeviceSurfaceFormatsKHR", { surface: null }),
    ],
    [[], set("vkGetPhysicalDeviceSurfaceFormatsKHR", { surface: null }), surfaceless],
    ["vkGetPhysicalDeviceSurfaceFormatsKHR-surface-06525 surface", unsupported(surface[3])],
    [
      "vkGetPhysicalDeviceSurfaceCapabilities2KHR-pSurfaceInfo-06521 pSurfaceInfo->surface",
      append(capabilities2(null)),
      noSurface,
    ],
    [
      "vkGetPhysicalDeviceSurfaceCapabilities2KHR-pSurfaceInfo-06522 pSurfaceInfo->surface",
      unsupported(capabilities2(null)),
    ],
    ["VkPhysicalDeviceSurfaceInfo2KHR-surface-07919 pSurfaceInfo->surface", append(destroy, capabilities2(null))],
    [
      "vkGetPhysicalDeviceSurfaceCapabilities2KHR-pNext-12446 pSurfaceInfo->surface",
      surfaceless,
      asks("VkSwapchainFlagsSurfaceCapabilitiesEXT"),
      noSurface,
    ],
    ["vkGetPhysicalDeviceSurfaceCapabilities2KHR-pNext-07776 pSurfaceInfo->pNext", asks(COMPATIBILITY)],
    ["vkGetPhysicalDeviceSurfaceCapabilities2KHR-pNext-07777 pSurfaceInfo->pNext", asks(SCALING)],
    [
      "vkGetPhysicalDeviceSurfaceCapabilities2KHR-pNext-07778 pSurfaceInfo->surface",
      surfaceless,
      asks(COMPATIBILITY, FIFO),
      noSurface,
    ],
    [
      "vkGetPhysicalDeviceSurfaceCapabilities2KHR-pNext-07779 pSurfaceInfo->surface",
      surfaceless,
      asks(SCALING, FIFO),
      noSurface,
    ],
    [
      "VkSurfacePresentModeKHR-presentMode-07780 pSurfaceInfo->pNext<VkSurfacePresentModeKHR>.presentMode",
      asks(SCALING, IMMEDIATE),
    ],
    [[], replace("vkGetPhysicalDeviceSurfacePresentModesKHR"), asks(SCALING, IMMEDIATE)],
  ],
});

Deno.test("only a device with the extension can be asked how a surface format is compressed", () => {
  const device = { extensions: { VK_EXT_image_compression_control_swapchain: false } };
  const calls = [
    ...deviceSetup(windowed()),
    { vkCreateHeadlessSurfaceEXT: { instance: "instance", pCreateInfo: {}, pSurface: "surface" } },
    {
      vkGetPhysicalDeviceSurfaceFormats2KHR: {
        physicalDevice: "gpu",
        pSurfaceInfo: { surface: "surface" },
        pSurfaceFormats: [{ pNext: link("VkImageCompressionPropertiesEXT") }],
      },
    },
  ];
  assert.deepEqual(vuidsOn(device, khrSurfaceMaintenance1, calls), ["VUID-VkSurfaceFormat2KHR-pNext-06750"]);
});

const PLATFORMS = {
  Xcb: [{ connection: 1, window: 2 }, { connection: 1 }],
  Xlib: [{ dpy: 1, window: 2 }, { dpy: 1 }],
  Wayland: [{ display: 1, surface: 2 }, { display: 1 }],
  Win32: [{ hinstance: 1, hwnd: 2 }, {}],
  Android: [{ window: 1 }],
};

function nullMember(vuid) {
  const [, platform, member] = /^Vk(\w+)SurfaceCreateInfoKHR-(\w+)/.exec(vuid);
  return [`${vuid} pCreateInfo->${member}`, set(`vkCreate${platform}SurfaceKHR`, { [`pCreateInfo.${member}`]: 0 })];
}

suite("a window system's surface needs its window, and a queue family that exists", {
  plugins: [khrXcbSurface, khrXlibSurface, khrWaylandSurface, khrWin32Surface, khrAndroidSurface],
  valid: Object.entries(PLATFORMS).map(([platform, [pCreateInfo, query]]) => [
    { [`vkCreate${platform}SurfaceKHR`]: { pCreateInfo, pSurface: platform } },
    query ? { [`vkGetPhysicalDevice${platform}PresentationSupportKHR`]: query } : [],
  ]),
  cases: [
    ...[
      "VkXcbSurfaceCreateInfoKHR-connection-01310",
      "VkXcbSurfaceCreateInfoKHR-window-01311",
      "VkXlibSurfaceCreateInfoKHR-dpy-01313",
      "VkXlibSurfaceCreateInfoKHR-window-01314",
      "VkWaylandSurfaceCreateInfoKHR-display-01304",
      "VkWaylandSurfaceCreateInfoKHR-surface-01305",
      "VkWin32SurfaceCreateInfoKHR-hinstance-01307",
      "VkWin32SurfaceCreateInfoKHR-hwnd-01308",
      "VkAndroidSurfaceCreateInfoKHR-window-01248",
    ].map(nullMember),
    ...[
      "vkGetPhysicalDeviceXcbPresentationSupportKHR-queueFamilyIndex-01312",
      "vkGetPhysicalDeviceXlibPresentationSupportKHR-queueFamilyIndex-01315",
      "vkGetPhysicalDeviceWaylandPresentationSupportKHR-queueFamilyIndex-01306",
      "vkGetPhysicalDeviceWin32PresentationSupportKHR-queueFamilyIndex-01309",
    ].map((vuid) => [`${vuid} queueFamilyIndex`, set(vuid.split("-")[0], { queueFamilyIndex: 3 })]),
  ],
});
