// The video profiles that buffers and images are created for.
import {
  type Chain,
  chained,
  type Check,
  type FeatureName,
  type Parts,
  rules,
  vk,
  type VkBufferCreateInfo,
  type VkImageCreateInfo,
  type VkVideoProfileInfoKHR,
} from "@vklint/core";
import { buffer, image } from "../vulkan/resources/members.ts";
import { chains, feature, given } from "../vulkan/resources/terms.ts";

type Head = { readonly pNext: Chain | null };

/** The registry keeps the lower half of the bits for decoding, and the upper half for encoding. */
export const OPERATIONS = { decode: 0xffff, encode: 0x7fff_0000 } as const;

/** The checks that a buffer or image with one of these usages has a profile for them, unless it suits any. */
export function needsProfile(
  kind: keyof typeof OPERATIONS,
  bufferUsage: bigint,
  imageUsage: number,
): [Check<VkBufferCreateInfo>, Check<VkImageCreateInfo>] {
  const profiled = chains(
    "VkVideoProfileListInfoKHR",
    `with a profile to ${kind}`,
    ({ pProfiles }) => pProfiles.some(({ videoCodecOperation }) => videoCodecOperation & OPERATIONS[kind]),
  );
  return [
    given(
      [buffer.usage.has(bufferUsage), buffer.flags.lacks(vk.VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR)],
      profiled,
    ),
    given(
      [image.usage.has(imageUsage), image.flags.lacks(vk.VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR)],
      profiled,
    ),
  ];
}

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
