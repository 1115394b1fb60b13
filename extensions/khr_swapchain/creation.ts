// Creating a swapchain, and images that share its memory.
import {
  chained,
  type Check,
  type EnumName,
  enumName,
  flagNames,
  hasAny,
  ifKnown,
  isOneOf,
  needsFeature,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  unknown,
  vk,
  type VkExtent2D,
  type VkImageCreateInfo,
  type VkSurfaceCapabilitiesKHR,
  type VkSurfaceKHR,
  type VkSwapchainCreateInfoKHR,
} from "@vklint/core";
import { checkPresentMode, checkSupported } from "../khr_surface/checks.ts";
import { answersFor, CAPABILITIES, reportedLink, reportOf } from "../khr_surface/reports.ts";
import { checkQueueFamily, checkUnique, physicalDeviceCount } from "../vulkan/devices/facts.ts";
import { areCompatible, formatName } from "../vulkan/formats/facts.ts";
import { imageFlagsOf, imageUsageOf } from "../vulkan/resources/facts.ts";
import { imageAnswers } from "../vulkan/resources/format_queries.ts";
import { impliedImageInfo, isShared, swapchainState } from "./state.ts";

type Info = VkSwapchainCreateInfoKHR;
type Rule = Check<Info>;

const MUTABLE = vk.VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR;

/** The index of the last call that made a swapchain for the surface. */
const lastCreation = objectState("VkSurfaceKHR", () => -1);

/** A window can be resized unseen, so an extent counts only if it was reported since the last swapchain was made. */
export function freshAnswers({ surface, presentMode }: Info, c: RuleContext): ReturnType<typeof answersFor> {
  const fresh = answersFor(surface, presentMode, c).filter(({ index }) => index > lastCreation.of(surface));
  return fresh.length > 0 ? fresh : unknown(CAPABILITIES);
}

export function extentProblem({ width, height }: VkExtent2D, least: VkExtent2D, most: VkExtent2D): string | false {
  return (width < least.width || width > most.width || height < least.height || height > most.height) &&
    `of ${width} by ${height} is not between ${least.width} by ${least.height} and ${most.width} by ${most.height}`;
}

/** The program may go by the answer for its present mode or by the general one, so all must speak against it. */
function suits(
  member: keyof Info,
  problemOf: (info: Info, capabilities: VkSurfaceCapabilitiesKHR) => string | false | 0,
  answers = (info: Info, c: RuleContext) => answersFor(info.surface, info.presentMode, c),
): Rule {
  return (info, c) => {
    const problems = answers(info, c).map(({ capabilities }) => problemOf(info, capabilities));
    if (problems.every(Boolean)) c.fail(member, `${problems[0]}, as reported for ${info.surface}`);
  };
}

function outside(type: EnumName, bits: number, name: string, supported: number): string | 0 {
  return bits & ~supported && `is not within ${name} (${flagNames(type, supported)})`;
}

function usageOf(info: Info): number {
  return imageUsageOf(impliedImageInfo(info));
}

function when(applies: (info: Info) => unknown, rule: Rule): Rule {
  return (info, c) => applies(info) && rule(info, c);
}

const shared = ({ presentMode }: Info) => isShared(presentMode);
const unshared = ({ presentMode }: Info) => !isShared(presentMode);
const concurrent = ({ imageSharingMode }: Info) => imageSharingMode === vk.VK_SHARING_MODE_CONCURRENT;
const viewFormats = (info: Info) => chained(info, "VkImageFormatListCreateInfo")?.pViewFormats ?? [];

/** Two surfaces that were created alike stand for one window. */
function mayShareWindow(a: VkSurfaceKHR, b: VkSurfaceKHR): boolean {
  const other = b.info as unknown as Record<string, unknown>;
  return Object.entries(a.info).every(([member, value]) => typeof value === "object" || other[member] === value);
}

const FEATURE_OF_USAGE = [
  [vk.VK_IMAGE_USAGE_SAMPLED_BIT, vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT],
  [vk.VK_IMAGE_USAGE_STORAGE_BIT, vk.VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT],
  [vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, vk.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT],
  [vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, vk.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT],
] as const;

const imageIsSupported: Rule = (info, c) => {
  const [answer] = imageAnswers(c, impliedImageInfo(info));
  if (answer) {
    const { limits, site } = answer;
    const { width, height } = info.imageExtent;
    const fits = limits && width <= limits.maxExtent.width && height <= limits.maxExtent.height &&
      info.imageArrayLayers <= limits.maxArrayLayers;
    if (!fits) {
      c.fail("imageFormat", "is not supported with this usage and size", { related: [[site, "answered here"]] });
    }
    return;
  }
  // With a mutable format, the usage need only suit one of the views.
  for (const [usage, feature] of info.flags & MUTABLE ? [] : FEATURE_OF_USAGE) {
    if (!(usageOf(info) & usage) || c.gpu.formatHas(info.imageFormat, "optimal", feature)) continue;
    return c.fail("imageFormat", `cannot be used for ${flagNames("VkImageUsageFlagBits", usage)} with optimal tiling`);
  }
};

/** The first way in which an image differs from those of a swapchain. */
function difference(own: VkImageCreateInfo, implied: VkImageCreateInfo): string | undefined {
  const comparable = (info: VkImageCreateInfo) => ({
    imageType: enumName("VkImageType", info.imageType),
    format: formatName(info.format),
    extent: `${info.extent.width} by ${info.extent.height} by ${info.extent.depth}`,
    mipLevels: info.mipLevels,
    arrayLayers: info.arrayLayers,
    samples: info.samples,
    tiling: enumName("VkImageTiling", info.tiling),
    usage: flagNames("VkImageUsageFlagBits", imageUsageOf(info)),
    sharingMode: enumName("VkSharingMode", info.sharingMode),
    initialLayout: enumName("VkImageLayout", info.initialLayout),
    // Drivers give the images of a swapchain the alias flag themselves, and programs that bind to one repeat it.
    flags: flagNames("VkImageCreateFlagBits", imageFlagsOf(info) & ~vk.VK_IMAGE_CREATE_ALIAS_BIT),
  });
  const expected: Record<string, unknown> = comparable(implied);
  const [member, value] = Object.entries(comparable(own)).find(([key, each]) => each !== expected[key]) ?? [];
  return member && `has images with ${member} ${expected[member]}, but this one has ${value}`;
}

export const creation: Parts = [
  on("vkCreateSwapchainKHR", ({ pCreateInfo }, c) => lastCreation.set(pCreateInfo.surface, c.site.index)),
  rules("VkSwapchainCreateInfoKHR", {
    "surface-01270": ({ surface }, c) => checkSupported(c, "surface", surface),
    "minImageCount-01272": suits(
      "minImageCount",
      ({ minImageCount }, { maxImageCount }) =>
        maxImageCount > 0 && minImageCount > maxImageCount && `is above maxImageCount (${maxImageCount})`,
    ),
    "presentMode-02839": when(
      unshared,
      suits(
        "minImageCount",
        (info, { minImageCount }) => info.minImageCount < minImageCount && `is below minImageCount (${minImageCount})`,
      ),
    ),
    "minImageCount-01383": when(
      shared,
      ({ minImageCount }, c) => minImageCount !== 1 && c.fail("minImageCount", "must be 1 in a shared present mode"),
    ),
    "imageFormat-01273": ({ surface, imageFormat, imageColorSpace }, c) => {
      const formats = reportOf(surface, c).formats ?? unknown("surface formats");
      // Early drivers answered with one undefined format to say that any will do.
      const matches = formats.filter(({ format }) => format === imageFormat || format === vk.VK_FORMAT_UNDEFINED);
      if (matches.some(({ colorSpace }) => colorSpace === imageColorSpace)) return;
      c.fail(
        "imageFormat",
        `in ${enumName("VkColorSpaceKHR", imageColorSpace)} is not among the formats of ${surface}`,
      );
    },
    "imageExtent-01689": ({ imageExtent: { width, height } }, c) =>
      (width === 0 || height === 0) &&
      c.fail("imageExtent", `of ${width} by ${height} is empty`, {
        help: "make no swapchain while the window is minimized",
      }),
    "pNext-07781": when(
      (info) =>
        info.imageExtent.width > 0 && info.imageExtent.height > 0 &&
        !chained(info, "VkSwapchainPresentScalingCreateInfoKHR")?.scalingBehavior,
      suits(
        "imageExtent",
        (info, each) => extentProblem(info.imageExtent, each.minImageExtent, each.maxImageExtent),
        freshAnswers,
      ),
    ),
    "imageArrayLayers-01275": (info, c) =>
      info.imageArrayLayers === 0 ? c.fail("imageArrayLayers", "must be greater than 0") : suits(
        "imageArrayLayers",
        (_, { maxImageArrayLayers: most }) => info.imageArrayLayers > most && `is above maxImageArrayLayers (${most})`,
      )(info, c),
    "presentMode-01427": when(
      unshared,
      suits(
        "imageUsage",
        (info, each) => outside("VkImageUsageFlagBits", usageOf(info), "supportedUsageFlags", each.supportedUsageFlags),
      ),
    ),
    "imageUsage-01384": when(shared, (info, c) => {
      const supported =
        reportedLink(info.surface, "VkSharedPresentSurfaceCapabilitiesKHR", c).sharedPresentSupportedUsageFlags;
      const problem = outside("VkImageUsageFlagBits", usageOf(info), "sharedPresentSupportedUsageFlags", supported);
      if (problem) c.fail("imageUsage", problem);
    }),
    "imageSharingMode-01277": when(
      concurrent,
      ({ pQueueFamilyIndices }, c) =>
        !pQueueFamilyIndices && c.fail("pQueueFamilyIndices", "must be given for concurrent sharing"),
    ),
    "imageSharingMode-01278": when(
      concurrent,
      ({ queueFamilyIndexCount }, c) =>
        queueFamilyIndexCount < 2 && c.fail("queueFamilyIndexCount", "must be at least 2 for concurrent sharing"),
    ),
    "imageSharingMode-01428": when(concurrent, ({ pQueueFamilyIndices }, c) => {
      checkUnique(c, "pQueueFamilyIndices", pQueueFamilyIndices ?? []);
      pQueueFamilyIndices?.forEach((family, i) => checkQueueFamily(c, `pQueueFamilyIndices[${i}]`, family));
    }),
    "preTransform-01279": suits(
      "preTransform",
      (info, each) =>
        outside("VkSurfaceTransformFlagBitsKHR", info.preTransform, "supportedTransforms", each.supportedTransforms),
    ),
    "compositeAlpha-01280": suits(
      "compositeAlpha",
      (info, each) =>
        outside(
          "VkCompositeAlphaFlagBitsKHR",
          info.compositeAlpha,
          "supportedCompositeAlpha",
          each.supportedCompositeAlpha,
        ),
    ),
    "presentMode-01281": ({ presentMode, surface }, c) =>
      presentMode !== vk.VK_PRESENT_MODE_FIFO_KHR && checkPresentMode(c, "presentMode", presentMode, surface),
    "presentModeFifoLatestReady-10161": needsFeature(
      "presentMode",
      "presentModeFifoLatestReady",
      isOneOf(vk.VK_PRESENT_MODE_FIFO_LATEST_READY_KHR),
    ),
    "physicalDeviceCount-01429": ({ flags }, c) =>
      flags & vk.VK_SWAPCHAIN_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR && physicalDeviceCount(c) === 1 &&
      c.fail("flags", `splits its images, but ${c.device} has only one physical device`),
    "oldSwapchain-01933": ({ oldSwapchain, surface }, c) => {
      if (!oldSwapchain) return;
      const { retired } = swapchainState.of(oldSwapchain);
      if (retired) return c.fail("oldSwapchain", "is already retired", { related: [[retired, "retired here"]] });
      const other = oldSwapchain.info.surface;
      if (other !== surface && !mayShareWindow(other, surface)) {
        c.fail("oldSwapchain", `belongs to ${other}, not ${surface}`);
      }
    },
    "imageFormat-01778": imageIsSupported,
    "flags-03168": (info, c) =>
      info.flags & MUTABLE && !viewFormats(info).includes(info.imageFormat) &&
      c.fail("flags", `needs a VkImageFormatListCreateInfo in the chain that lists ${formatName(info.imageFormat)}`),
    "pNext-04099": (info, c) =>
      viewFormats(info).forEach((format, i) =>
        !areCompatible(format, info.imageFormat) &&
        c.fail(`pViewFormats[${i}]`, `is not compatible with ${formatName(info.imageFormat)}`, {
          at: chained(info, "VkImageFormatListCreateInfo")!,
        })
      ),
    "flags-04100": (info, c) =>
      !(info.flags & MUTABLE) && viewFormats(info).length > 1 &&
      c.fail("flags", `needs VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR for ${viewFormats(info).length} view formats`),
    "flags-03187": ({ flags, surface }, c) =>
      flags & vk.VK_SWAPCHAIN_CREATE_PROTECTED_BIT_KHR &&
      !reportedLink(surface, "VkSurfaceProtectedCapabilitiesKHR", c).supportsProtected &&
      c.fail("flags", `asks for protected images, which ${surface} does not support`),
    "pNext-06752": needsFeature(
      "pNext",
      "imageCompressionControlSwapchain",
      (_, info) => chained(info, "VkImageCompressionControlEXT"),
    ),
    "multisampledRenderToSwapchain-12447": needsFeature(
      "flags",
      "multisampledRenderToSwapchain",
      hasAny(vk.VK_SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT),
    ),
    "flags-12448": ({ flags, surface, presentMode }, c) => {
      if (flags === 0) return;
      const supported =
        reportedLink(surface, "VkSwapchainFlagsSurfaceCapabilitiesEXT", c, presentMode).swapchainSupportedFlags;
      const problem = outside("VkSwapchainCreateFlagBitsKHR", flags, "swapchainSupportedFlags", supported);
      if (problem) c.fail("flags", problem);
    },
  }),
  rules("VkImageSwapchainCreateInfoKHR", {
    "swapchain-00995": ({ swapchain }, c) => {
      const problem = swapchain && difference(c.enclosing as VkImageCreateInfo, impliedImageInfo(swapchain.info));
      if (problem) c.fail("swapchain", problem);
    },
  }),
  rules("VkBindImageMemorySwapchainInfoKHR", {
    "imageIndex-01644": ({ swapchain, imageIndex }, c) => {
      if (imageIndex < (ifKnown(() => swapchain.info.minImageCount) ?? 1)) return;
      const count = swapchainState.of(swapchain).imageCount ?? unknown("the number of swapchain images");
      if (imageIndex >= count) c.fail("imageIndex", `is not below the ${count} images of ${swapchain}`);
    },
  }),
];
