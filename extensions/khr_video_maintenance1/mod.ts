/**
 * `VK_KHR_video_maintenance1`: buffers and images for any video profile.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { buffer, image } from "../vulkan/resources/members.ts";
import { feature, given } from "../vulkan/resources/terms.ts";

const independent = image.flags.has(vk.VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR);
const ENCODER_ONLY = vk.VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR |
  vk.VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR | vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR;

/** The plugin for `VK_KHR_video_maintenance1`. */
export const khrVideoMaintenance1: Plugin<"VK_KHR_video_maintenance1"> = {
  name: "VK_KHR_video_maintenance1",
  requires: [vulkan],
  parts: [
    rules("VkBufferCreateInfo", {
      "flags-08325": given(
        buffer.flags.has(vk.VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR),
        feature("videoMaintenance1"),
      ),
    }),
    rules("VkImageCreateInfo", {
      "flags-08328": given(independent, feature("videoMaintenance1")),
      "flags-08329": given(
        [independent, image.usage.lacks(vk.VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR)],
        image.usage.lacks(vk.VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR),
      ),
      "flags-08331": given(independent, image.usage.lacks(ENCODER_ONLY)),
    }),
  ],
};
