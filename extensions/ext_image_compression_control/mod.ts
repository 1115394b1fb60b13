/**
 * `VK_EXT_image_compression_control`: fixed-rate compression of images.
 *
 * @module
 */
import { chained, type Plugin, type RuleContext, rules, vk, type VkImageCreateInfo } from "@vklint/core";
import { formatName, isMultiPlanar, planeCount } from "../vulkan/formats/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { chains, given, not } from "../vulkan/resources/terms.ts";

const EXPLICIT = vk.VK_IMAGE_COMPRESSION_FIXED_RATE_EXPLICIT_EXT;

function checkRateCount(info: VkImageCreateInfo, c: RuleContext): void {
  const at = chained(info, "VkImageCompressionControlEXT");
  if (!at || !(at.flags & EXPLICIT) || at.compressionControlPlaneCount === planeCount(info.format)) return;
  c.fail(
    "compressionControlPlaneCount",
    `must be ${planeCount(info.format)}, one for each plane of ${formatName(info.format)}`,
    { at },
  );
}

/** The plugin for `VK_EXT_image_compression_control`. */
export const extImageCompressionControl: Plugin<"VK_EXT_image_compression_control"> = {
  name: "VK_EXT_image_compression_control",
  requires: [vulkan],
  parts: [
    rules("VkImageCreateInfo", {
      "pNext-06743": (info, c) => isMultiPlanar(info.format) && checkRateCount(info, c),
      "pNext-06744": (info, c) => !isMultiPlanar(info.format) && checkRateCount(info, c),
      "pNext-06746": given(
        chains("VkImageCompressionControlEXT"),
        not(chains("VkImageDrmFormatModifierExplicitCreateInfoEXT")),
      ),
    }, { when: (info) => info.pNext }),
    rules("VkImageCompressionControlEXT", {
      "flags-06747": ({ flags }, c) =>
        (flags & flags - 1 || flags > vk.VK_IMAGE_COMPRESSION_DISABLED_EXT) &&
        c.fail("flags", "must be just one kind of compression"),
      "flags-06748": (link, c) =>
        link.flags & EXPLICIT && link.pFixedRateFlags === null &&
        c.fail("pFixedRateFlags", "must give the explicit rates"),
    }),
  ],
};
