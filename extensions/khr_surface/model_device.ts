// The model device's surfaces are all alike, whichever window system they are of.
import { type Answer, type Chain, type Driver, ifKnown, type Part, simulation, vk } from "@vklint/core";
import { structOfType } from "@vklint/core/registry";

/** The `minImageCount` of every surface. The presentation engine keeps one image fewer than this. */
export const LEAST_IMAGES = 2;

const SIZED_BY_SWAPCHAIN = 0xffff_ffff;
const PRESENT_MODES = [vk.VK_PRESENT_MODE_IMMEDIATE_KHR, vk.VK_PRESENT_MODE_MAILBOX_KHR, vk.VK_PRESENT_MODE_FIFO_KHR];
const FORMATS = [
  vk.VK_FORMAT_B8G8R8A8_SRGB,
  vk.VK_FORMAT_B8G8R8A8_UNORM,
  vk.VK_FORMAT_R8G8B8A8_SRGB,
  vk.VK_FORMAT_R8G8B8A8_UNORM,
].map((format) => ({ format, colorSpace: vk.VK_COLOR_SPACE_SRGB_NONLINEAR_KHR }));
const USAGE = vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT | vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT | vk.VK_IMAGE_USAGE_SAMPLED_BIT |
  vk.VK_IMAGE_USAGE_STORAGE_BIT | vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;

function square(side: number): Answer {
  return { width: side, height: side };
}

function capabilities({ gpu }: Driver): Answer {
  return {
    minImageCount: LEAST_IMAGES,
    maxImageCount: 8,
    currentExtent: square(SIZED_BY_SWAPCHAIN),
    minImageExtent: square(1),
    maxImageExtent: square(gpu.limit("maxImageDimension2D")),
    maxImageArrayLayers: 1,
    supportedTransforms: vk.VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR,
    currentTransform: vk.VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR,
    supportedCompositeAlpha: vk.VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR,
    supportedUsageFlags: USAGE,
  };
}

/** The structs that the program chained, filled as far as the model knows them. */
function filled(pNext: Chain | null, driver: Driver): Answer[] {
  const known: Record<string, Answer> = {
    VkSurfaceProtectedCapabilitiesKHR: { supportsProtected: 0 },
    VkSurfaceCapabilitiesPresentId2KHR: { presentId2Supported: 1 },
    VkSurfaceCapabilitiesPresentWait2KHR: { presentWait2Supported: 1 },
    VkSurfacePresentModeCompatibilityKHR: { presentModeCount: PRESENT_MODES.length, pPresentModes: PRESENT_MODES },
    VkSurfacePresentScalingCapabilitiesKHR: {
      supportedPresentScaling: 0x7,
      supportedPresentGravityX: 0x7,
      supportedPresentGravityY: 0x7,
      minScaledImageExtent: square(1),
      maxScaledImageExtent: capabilities(driver).maxImageExtent,
    },
  };
  const links = [];
  for (let link = pNext; link; link = link.pNext) {
    links.push({ sType: link.sType, ...known[structOfType(link.sType)?.name ?? ""] });
  }
  return links;
}

function canPresent({ queueFamilyIndex }: { readonly queueFamilyIndex: number }, { description }: Driver): number {
  return (description.queueFamilies![queueFamilyIndex]?.queueFlags ?? 0) & vk.VK_QUEUE_GRAPHICS_BIT ? 1 : 0;
}

function presentationSupport(args: { readonly queueFamilyIndex: number }, driver: Driver): Answer {
  return { return: canPresent(args, driver) };
}

export const modelDevice: Part = simulation({
  answers: {
    vkGetPhysicalDeviceSurfaceSupportKHR: (args, driver) => ({ pSupported: canPresent(args, driver) }),
    vkGetPhysicalDeviceXcbPresentationSupportKHR: presentationSupport,
    vkGetPhysicalDeviceXlibPresentationSupportKHR: presentationSupport,
    vkGetPhysicalDeviceWaylandPresentationSupportKHR: presentationSupport,
    vkGetPhysicalDeviceWin32PresentationSupportKHR: presentationSupport,
    vkGetPhysicalDeviceSurfaceCapabilitiesKHR: (_, driver) => ({ pSurfaceCapabilities: capabilities(driver) }),
    vkGetPhysicalDeviceSurfaceCapabilities2KHR: (args, driver) => ({
      pSurfaceCapabilities: {
        pNext: filled(ifKnown(() => args.pSurfaceCapabilities.pNext) ?? null, driver),
        surfaceCapabilities: capabilities(driver),
      },
    }),
    vkGetPhysicalDeviceSurfaceFormatsKHR: (_, driver) => driver.list("pSurfaceFormats", FORMATS),
    vkGetPhysicalDeviceSurfaceFormats2KHR: (_, driver) =>
      driver.list("pSurfaceFormats", FORMATS.map((surfaceFormat) => ({ surfaceFormat }))),
    vkGetPhysicalDeviceSurfacePresentModesKHR: (_, driver) => driver.list("pPresentModes", PRESENT_MODES),
    vkGetPhysicalDeviceSurfacePresentModes2EXT: (_, driver) => driver.list("pPresentModes", PRESENT_MODES),
  },
});
