/**
 * `VK_IMG_format_pvrtc`: the PVRTC formats.
 *
 * @module
 */
import { formatInfo, type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { format, image } from "../vulkan/resources/members.ts";
import { given } from "../vulkan/resources/terms.ts";

const firstVersion = format.isSuch("a PVRTC1 format", (f) => formatInfo(f)?.class.startsWith("PVRTC1"));
const isPowerOfTwo = (size: number): boolean => !(size & size - 1);

/** The plugin for `VK_IMG_format_pvrtc`. */
export const imgFormatPvrtc: Plugin<"VK_IMG_format_pvrtc"> = {
  name: "VK_IMG_format_pvrtc",
  requires: [vulkan],
  parts: [
    rules("VkImageCreateInfo", {
      "format-09583": given(firstVersion, image.width.isSuch("a power of two", isPowerOfTwo)),
      "format-09584": given(firstVersion, image.height.isSuch("a power of two", isPowerOfTwo)),
    }),
  ],
};
