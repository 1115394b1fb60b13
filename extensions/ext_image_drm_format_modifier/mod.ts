/**
 * `VK_EXT_image_drm_format_modifier`: images whose layout is given by a Linux DRM format modifier.
 *
 * @module
 */
import {
  type Check,
  type Plugin,
  type RuleContext,
  rules,
  type U64,
  vk,
  type VkImage,
  type VkImageCreateInfo,
  type VkImageDrmFormatModifierExplicitCreateInfoEXT,
  type VkPhysicalDeviceImageFormatInfo2,
  type VkSubresourceLayout,
} from "@vklint/core";
import { memoryPlaneCount } from "../vulkan/memory/binding.ts";
import { disjointImage, namesPlane, planned } from "../vulkan/memory/requirements.ts";
import { vulkan } from "../vulkan/mod.ts";
import { modifierFacts, modifiersOf } from "../vulkan/resources/format_features.ts";
import { checkSupported, imageAnswers } from "../vulkan/resources/format_queries.ts";
import { MEMORY_PLANE_ASPECTS } from "../vulkan/resources/image_views.ts";
import { hasModifier, image, multiPlanar, ofImage } from "../vulkan/resources/members.ts";
import { isConcurrent, sharingRules } from "../vulkan/resources/sharing.ts";
import { always, chains, given, not } from "../vulkan/resources/terms.ts";

type Explicit = VkImageDrmFormatModifierExplicitCreateInfoEXT;

const listed = chains("VkImageDrmFormatModifierListCreateInfoEXT");
const explicit = chains("VkImageDrmFormatModifierExplicitCreateInfoEXT");
const queried = chains("VkPhysicalDeviceImageDrmFormatModifierInfoEXT");
const listsFormatsIfMutable: Check<VkImageCreateInfo | VkPhysicalDeviceImageFormatInfo2> = given(
  [hasModifier, image.flags.has(vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)],
  chains("VkImageFormatListCreateInfo", "that is not empty", (list) => list.viewFormatCount),
);

/** Fails unless the aspect is one memory plane. `count` is asked only for planes after the first. */
function checkMemoryPlane(c: RuleContext, path: string, aspect: number, count: () => number): void {
  const index = Math.log2(aspect / vk.VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT);
  if (!(aspect & MEMORY_PLANE_ASPECTS) || !Number.isInteger(index)) {
    c.fail(path, "must be a single memory plane, as the image has a DRM format modifier");
  } else if (index > 0 && index >= count()) c.fail(path, `is not one of the modifier's ${count()} memory planes`);
}

function checkImagePlane(c: RuleContext, path: string, aspect: number, image: VkImage): void {
  if (hasModifier.holds(image.info, c)) checkMemoryPlane(c, path, aspect, () => memoryPlaneCount(c, image));
}

function checkLinkedPlane({ planeAspect }: { readonly planeAspect: number }, c: RuleContext): void {
  checkImagePlane(c, "planeAspect", planeAspect, (c.enclosing as { readonly image: VkImage }).image);
}

function checkModifier(c: RuleContext, path: string, modifier: U64): void {
  const info = c.enclosing as VkImageCreateInfo;
  if (hasModifier.holds(info, c)) checkSupported(c, path, imageAnswers(c, info, [modifier]));
}

function zeroInLayouts(
  member: keyof VkSubresourceLayout,
  why: string,
  applies: (info: VkImageCreateInfo) => boolean,
): Check<Explicit> {
  return ({ pPlaneLayouts }, c) =>
    applies(c.enclosing as VkImageCreateInfo) &&
    pPlaneLayouts.forEach((layout, i) =>
      layout[member] !== 0 && c.fail(`pPlaneLayouts[${i}].${member}`, `must be 0, as ${why}`)
    );
}

/** The plugin for `VK_EXT_image_drm_format_modifier`. */
export const extImageDrmFormatModifier: Plugin<"VK_EXT_image_drm_format_modifier"> = {
  name: "VK_EXT_image_drm_format_modifier",
  requires: [vulkan],
  parts: [
    rules("VkImageCreateInfo", {
      "tiling-02261": (info, c) =>
        hasModifier.holds(info, c) && listed.holds(info, c) === explicit.holds(info, c) &&
        c.fail("pNext", "must give either a list of DRM format modifiers or an explicit one, for this tiling"),
      "pNext-02262": (info, c) =>
        !hasModifier.holds(info, c) && (listed.holds(info, c) || explicit.holds(info, c)) &&
        c.fail("tiling", "must be VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT, as pNext gives modifiers"),
      "tiling-02353": listsFormatsIfMutable,
    }),
    rules("VkImageDrmFormatModifierListCreateInfoEXT", {
      "pDrmFormatModifiers-02263": ({ pDrmFormatModifiers }, c) =>
        pDrmFormatModifiers.forEach((modifier, i) => checkModifier(c, `pDrmFormatModifiers[${i}]`, modifier)),
    }),
    rules("VkImageDrmFormatModifierExplicitCreateInfoEXT", {
      "drmFormatModifier-02264": ({ drmFormatModifier }, c) => checkModifier(c, "drmFormatModifier", drmFormatModifier),
      "drmFormatModifierPlaneCount-02265": (link, c) => {
        const planes = modifierFacts(c, (c.enclosing as VkImageCreateInfo).format, link.drmFormatModifier).planeCount;
        if (link.drmFormatModifierPlaneCount === planes) return;
        c.fail("drmFormatModifierPlaneCount", `differs from the ${planes} that the driver reported for this modifier`);
      },
      "size-02267": zeroInLayouts("size", "the driver works it out", () => true),
      "arrayPitch-02268": zeroInLayouts("arrayPitch", "the image has one layer", (info) => info.arrayLayers === 1),
      "depthPitch-02269": zeroInLayouts("depthPitch", "the image's depth is 1", (info) => info.extent.depth === 1),
    }),
    rules("vkGetImageDrmFormatModifierPropertiesEXT", { "image-02272": always(ofImage(hasModifier)) }),
    rules("vkGetImageSubresourceLayout", {
      "tiling-09433": (args, c) =>
        checkImagePlane(c, "pSubresource.aspectMask", args.pSubresource.aspectMask, args.image),
    }),
    rules("vkGetImageSubresourceLayout2", {
      "tiling-09435": ({ image, pSubresource: { imageSubresource } }, c) =>
        checkImagePlane(c, "pSubresource.imageSubresource.aspectMask", imageSubresource.aspectMask, image),
    }),
    rules("VkImageMemoryRequirementsInfo2", {
      "image-02279": given([disjointImage, ofImage(hasModifier), not(ofImage(multiPlanar))], namesPlane),
    }),
    rules("VkImagePlaneMemoryRequirementsInfo", { "planeAspect-02282": checkLinkedPlane }),
    rules("VkBindImagePlaneMemoryInfo", { "planeAspect-02284": checkLinkedPlane }),
    rules("VkDeviceImageMemoryRequirements", {
      "pCreateInfo-06776": always(not(planned(explicit))),
      "pCreateInfo-06420": ({ pCreateInfo: info, planeAspect }, c) =>
        c.command === "vkGetDeviceImageMemoryRequirements" && hasModifier.holds(info, c) &&
        // No modifier is chosen yet, so a plane of any candidate will do.
        checkMemoryPlane(
          c,
          "planeAspect",
          planeAspect,
          () => Math.max(...modifiersOf(info).map((modifier) => modifierFacts(c, info.format, modifier).planeCount)),
        ),
    }),
    rules("vkGetPhysicalDeviceImageFormatProperties", {
      "tiling-02248": (args, c) =>
        args.tiling === vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT &&
        c.fail("tiling", "cannot be asked about without a modifier", {
          help: "use vkGetPhysicalDeviceImageFormatProperties2",
        }),
    }),
    rules("VkPhysicalDeviceImageFormatInfo2", {
      "tiling-02249": (info, c) =>
        hasModifier.holds(info, c) !== queried.holds(info, c) &&
        c.fail("tiling", "must be the DRM modifier tiling exactly when pNext names a modifier"),
      "tiling-02313": listsFormatsIfMutable,
    }),
    rules(
      "VkPhysicalDeviceImageDrmFormatModifierInfoEXT",
      sharingRules({
        pointer: "sharingMode-02314",
        atLeastOne: "maintenance11-13351",
        atLeastTwo: "sharingMode-02315",
        indices: "sharingMode-02316",
      }, (c) => c.gpu.supportsFeature("maintenance11")),
      { when: isConcurrent },
    ),
  ],
};
