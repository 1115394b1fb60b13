/**
 * `VK_KHR_video_encode_quantization_map`: images that steer the quantization of an encoder.
 *
 * @module
 */
import {
  chained,
  type Check,
  type Plugin,
  rules,
  vk,
  type VkImageCreateInfo,
  type VkVideoProfileInfoKHR,
} from "@vklint/core";
import { encodeCapabilities } from "../khr_video_queue/capabilities.ts";
import { khrVideoQueue } from "../khr_video_queue/mod.ts";
import { OPERATIONS } from "../khr_video_queue/resources.ts";
import { hasUsage } from "../vulkan/resources/facts.ts";
import { usageNeedsFeature } from "../vulkan/resources/image_views.ts";
import { image, is2D, is2DView, isSingleSampled, ofImage } from "../vulkan/resources/members.ts";
import { chains, fact, feature, given, type Term } from "../vulkan/resources/terms.ts";

type Info = VkImageCreateInfo;

const DELTAS = vk.VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR;
const EMPHASIS = vk.VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR;
const isMap = image.usage.has(DELTAS | EMPHASIS);
const hasProfile = chains(
  "VkVideoProfileListInfoKHR",
  "with just one profile, which encodes",
  ({ pProfiles }) => pProfiles.length === 1 && pProfiles[0]!.videoCodecOperation & OPERATIONS.encode,
);

function profileOf(info: Info): VkVideoProfileInfoKHR {
  return chained(info, "VkVideoProfileListInfoKHR")!.pProfiles[0]!;
}

function supported(flag: number): Term<Info> {
  return fact(
    "such a map",
    "supported by the video profile",
    (info, c) => encodeCapabilities(c, "VkVideoEncodeCapabilitiesKHR", profileOf(info)).flags & flag,
  );
}

function withinMapExtent(side: "width" | "height"): Check<Info> {
  return given<Info>(
    [isMap, hasProfile],
    image[side].atMost(
      `maxQuantizationMapExtent.${side}`,
      (info, c) =>
        encodeCapabilities(c, "VkVideoEncodeQuantizationMapCapabilitiesKHR", profileOf(info))
          .maxQuantizationMapExtent[side],
    ),
  );
}

/** The plugin for `VK_KHR_video_encode_quantization_map`. */
export const khrVideoEncodeQuantizationMap: Plugin<
  "VK_KHR_video_encode_quantization_map",
  "vulkan" | "VK_KHR_video_queue"
> = {
  name: "VK_KHR_video_encode_quantization_map",
  requires: [khrVideoQueue],
  parts: [
    rules("VkImageCreateInfo", {
      "usage-10251": given(isMap, feature("videoEncodeQuantizationMap")),
      "usage-10252": given(isMap, is2D),
      "usage-10253": given(isMap, isSingleSampled),
      "usage-10254": given(isMap, hasProfile),
      "usage-10255": given(
        [image.usage.has(DELTAS), hasProfile],
        supported(vk.VK_VIDEO_ENCODE_CAPABILITY_QUANTIZATION_DELTA_MAP_BIT_KHR),
      ),
      "usage-10256": given(
        [image.usage.has(EMPHASIS), hasProfile],
        supported(vk.VK_VIDEO_ENCODE_CAPABILITY_EMPHASIS_MAP_BIT_KHR),
      ),
      "usage-10257": withinMapExtent("width"),
      "usage-10258": withinMapExtent("height"),
    }, { when: isMap.holds }),
    rules("VkImageViewCreateInfo", {
      "usage-10259": usageNeedsFeature(DELTAS, vk.VK_FORMAT_FEATURE_2_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR),
      "usage-10260": usageNeedsFeature(EMPHASIS, vk.VK_FORMAT_FEATURE_2_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR),
      "image-10261": given(ofImage(isMap), is2DView),
    }, { when: ({ image }) => hasUsage(image, DELTAS | EMPHASIS) }),
  ],
};
