// The video profiles that buffers and images are created for.
import {
  type Chain,
  chained,
  type Check,
  type FeatureName,
  type Parts,
  rules,
  vk,
  type VkVideoProfileInfoKHR,
} from "@vklint/core";
import { chains, feature, given } from "../vulkan/resources/terms.ts";

type Head = { readonly pNext: Chain | null };

function profileNeeds(how: string, test: (profile: VkVideoProfileInfoKHR) => unknown, name: FeatureName): Check<Head> {
  return given<Head>(chains("VkVideoProfileListInfoKHR", how, ({ pProfiles }) => pProfiles.some(test)), feature(name));
}

const vp9 = profileNeeds(
  "for VP9",
  ({ videoCodecOperation }) => videoCodecOperation === vk.VK_VIDEO_CODEC_OPERATION_DECODE_VP9_BIT_KHR,
  "videoDecodeVP9",
);
const av1 = profileNeeds(
  "to encode AV1",
  ({ videoCodecOperation }) => videoCodecOperation === vk.VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR,
  "videoEncodeAV1",
);
const rgb = profileNeeds(
  "with an RGB conversion",
  (profile) => chained(profile, "VkVideoEncodeProfileRgbConversionInfoVALVE"),
  "videoEncodeRgbConversion",
);

export const resources: Parts = [
  rules(["VkBufferCreateInfo", "VkImageCreateInfo"], {
    "pNext-10783": vp9,
    "pNext-10784": vp9,
    "pNext-10249": av1,
    "pNext-10250": av1,
    "pNext-10919": rgb,
    "pNext-10920": rgb,
  }, { when: (info) => info.pNext }),
];
