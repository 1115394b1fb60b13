/**
 * `VK_KHR_video_decode_queue`: buffers, images and views for video decoding.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { khrVideoQueue } from "../khr_video_queue/mod.ts";
import { needsProfile } from "../khr_video_queue/resources.ts";
import { hasUsage } from "../vulkan/resources/facts.ts";
import { usageNeedsFeature } from "../vulkan/resources/image_views.ts";
import { image, is2DView, ofImage, viewUsageHas } from "../vulkan/resources/members.ts";
import { always, given, not } from "../vulkan/resources/terms.ts";

const IMAGE_USAGE = vk.VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR | vk.VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR |
  vk.VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR;
const BUFFER_USAGE = vk.VK_BUFFER_USAGE_2_VIDEO_DECODE_SRC_BIT_KHR | vk.VK_BUFFER_USAGE_2_VIDEO_DECODE_DST_BIT_KHR;
const [bufferHasProfile, imageHasProfile] = needsProfile("decode", BUFFER_USAGE, IMAGE_USAGE);

/** The plugin for `VK_KHR_video_decode_queue`. */
export const khrVideoDecodeQueue: Plugin<"VK_KHR_video_decode_queue", "vulkan" | "VK_KHR_video_queue"> = {
  name: "VK_KHR_video_decode_queue",
  requires: [khrVideoQueue],
  parts: [
    rules("VkBufferCreateInfo", { "usage-04813": bufferHasProfile }),
    rules("VkImageCreateInfo", { "usage-04815": imageHasProfile }),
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
