/**
 * `VK_KHR_video_decode_queue`: buffers, images and views for video decoding.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { hasUsage } from "../vulkan/resources/facts.ts";
import { usageNeedsFeature } from "../vulkan/resources/image_views.ts";
import { buffer, image, is2DView, ofImage, viewUsageHas } from "../vulkan/resources/members.ts";
import { always, chains, given, not } from "../vulkan/resources/terms.ts";

const IMAGE_USAGE = vk.VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR | vk.VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR |
  vk.VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR;
const BUFFER_USAGE = vk.VK_BUFFER_USAGE_2_VIDEO_DECODE_SRC_BIT_KHR | vk.VK_BUFFER_USAGE_2_VIDEO_DECODE_DST_BIT_KHR;
/** The registry keeps the lower half of the bits for these codecs. */
const OPERATIONS = 0xffff;
const profiled = chains(
  "VkVideoProfileListInfoKHR",
  "with a profile to decode",
  (list) => list.pProfiles.some((profile) => profile.videoCodecOperation & OPERATIONS),
);

/** The plugin for `VK_KHR_video_decode_queue`. */
export const khrVideoDecodeQueue: Plugin<"VK_KHR_video_decode_queue"> = {
  name: "VK_KHR_video_decode_queue",
  requires: [vulkan],
  parts: [
    rules("VkBufferCreateInfo", {
      "usage-04813": given([
        buffer.usage.has(BUFFER_USAGE),
        buffer.flags.lacks(vk.VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR),
      ], profiled),
    }),
    rules("VkImageCreateInfo", {
      "usage-04815": given([
        image.usage.has(IMAGE_USAGE),
        image.flags.lacks(vk.VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR),
      ], profiled),
    }),
    rules("VkImageViewCreateInfo", {
      "image-08333": usageNeedsFeature(
        vk.VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR,
        vk.VK_FORMAT_FEATURE_VIDEO_DECODE_OUTPUT_BIT_KHR,
      ),
      "image-08334": usageNeedsFeature(
        vk.VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR,
        vk.VK_FORMAT_FEATURE_VIDEO_DECODE_DPB_BIT_KHR,
      ),
      "image-08335": always(not(viewUsageHas(vk.VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR))),
      "image-04817": given(ofImage(image.usage.has(IMAGE_USAGE)), is2DView),
    }, { when: ({ image }) => hasUsage(image, IMAGE_USAGE) }),
  ],
};
