import { set } from "@vklint/core/testing";
import { extDirectfbSurface } from "../ext_directfb_surface/mod.ts";
import { fuchsiaImagepipeSurface } from "../fuchsia_imagepipe_surface/mod.ts";
import { ggpStreamDescriptorSurface } from "../ggp_stream_descriptor_surface/mod.ts";
import { mvkIosSurface } from "../mvk_ios_surface/mod.ts";
import { mvkMacosSurface } from "../mvk_macos_surface/mod.ts";
import { nnViSurface } from "../nn_vi_surface/mod.ts";
import { qnxScreenSurface } from "../qnx_screen_surface/mod.ts";
import { secUbmSurface } from "../sec_ubm_surface/mod.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";

const PLATFORMS = {
  DirectFBSurfaceEXT: { dfb: 1, surface: 2 },
  ImagePipeSurfaceFUCHSIA: { imagePipeHandle: 1 },
  StreamDescriptorSurfaceGGP: { streamDescriptor: 1 },
  IOSSurfaceMVK: { pView: 1 },
  MacOSSurfaceMVK: { pView: 1 },
  ViSurfaceNN: { window: 1 },
  ScreenSurfaceQNX: { context: 1, window: 2 },
  UbmSurfaceSEC: { device: 1, surface: 2 },
};

function nullMember(vuid) {
  const [, platform, vendor, member] = /^Vk(\w+)CreateInfo(\w+)-(\w+)/.exec(vuid);
  return [`${vuid} pCreateInfo->${member}`, set(`vkCreate${platform}${vendor}`, { [`pCreateInfo.${member}`]: 0 })];
}

Deno.test("the surfaces of the smaller platforms need their window, and a queue family that exists", () =>
  assertCases({
    plugins: [
      extDirectfbSurface,
      fuchsiaImagepipeSurface,
      ggpStreamDescriptorSurface,
      mvkIosSurface,
      mvkMacosSurface,
      nnViSurface,
      qnxScreenSurface,
      secUbmSurface,
    ],
    valid: [
      Object.entries(PLATFORMS).map(([name, pCreateInfo]) => ({
        [`vkCreate${name}`]: { pCreateInfo, pSurface: name },
      })),
      { vkGetPhysicalDeviceDirectFBPresentationSupportEXT: { dfb: 1 } },
      { vkGetPhysicalDeviceScreenPresentationSupportQNX: { window: 1 } },
      { vkGetPhysicalDeviceUbmPresentationSupportSEC: { device: 1 } },
    ],
    cases: [
      ...[
        "VkDirectFBSurfaceCreateInfoEXT-dfb-04117",
        "VkDirectFBSurfaceCreateInfoEXT-surface-04118",
        "VkImagePipeSurfaceCreateInfoFUCHSIA-imagePipeHandle-04863",
        "VkStreamDescriptorSurfaceCreateInfoGGP-streamDescriptor-02681",
        "VkIOSSurfaceCreateInfoMVK-pView-01316",
        "VkMacOSSurfaceCreateInfoMVK-pView-01317",
        "VkViSurfaceCreateInfoNN-window-01318",
        "VkScreenSurfaceCreateInfoQNX-context-04741",
        "VkScreenSurfaceCreateInfoQNX-window-04742",
        "VkUbmSurfaceCreateInfoSEC-device-12366",
        "VkUbmSurfaceCreateInfoSEC-surface-12367",
      ].map(nullMember),
      ...[
        "vkGetPhysicalDeviceDirectFBPresentationSupportEXT-queueFamilyIndex-04119",
        "vkGetPhysicalDeviceScreenPresentationSupportQNX-queueFamilyIndex-04743",
        "vkGetPhysicalDeviceUbmPresentationSupportSEC-queueFamilyIndex-12369",
      ].map((vuid) => [`${vuid} queueFamilyIndex`, set(vuid.split("-")[0], { queueFamilyIndex: 3 })]),
    ],
  }));
