import { vk } from "@vklint/core";
import { withDevice } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, buffer, image, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, createBuffer, imageView } from "../vulkan/resources/_fixtures.ts";
import { khrVideoDecodeQueue } from "./mod.ts";

const VIDEO_DECODE_SRC = vk.VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR;
const VIDEO_DECODE_DST = vk.VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR;
const VIDEO_DECODE_DPB = vk.VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR;
const VIDEO_DECODE_SRC_IMAGE = vk.VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR;

const profile = { videoCodecOperation: 1, chromaSubsampling: 1, lumaBitDepth: 1 };
const pNext = link("VkVideoProfileListInfoKHR", { pProfiles: [profile] });
const unsupported = withDevice({ formats: { VK_FORMAT_R8G8B8A8_UNORM: 1 } });

Deno.test("resources for decoding name a profile, and are viewed in 2D", () =>
  assertCases({
    plugins: [khrVideoDecodeQueue],
    device: { extensions: ["VK_KHR_video_decode_queue", "VK_KHR_video_queue", "VK_KHR_video_decode_h264"] },
    valid: [
      createBuffer("buffer", { usage: VIDEO_DECODE_SRC, pNext }),
      boundImage("image", { usage: VIDEO_DECODE_DST, pNext }),
      imageView("view", "image"),
    ],
    cases: [
      ["VkBufferCreateInfo-usage-04813 pCreateInfo->pNext", buffer({ pNext: null })],
      ["VkImageCreateInfo-usage-04815 pCreateInfo->pNext", image({ pNext: null })],
      ["VkImageViewCreateInfo-image-08333 pCreateInfo->format", unsupported],
      ["VkImageViewCreateInfo-image-08334 pCreateInfo->format", unsupported, image({ usage: VIDEO_DECODE_DPB })],
      [
        "VkImageViewCreateInfo-image-08335 pCreateInfo->image",
        image({ usage: VIDEO_DECODE_SRC_IMAGE | VIDEO_DECODE_DST }),
      ],
      ["VkImageViewCreateInfo-image-04817 pCreateInfo->viewType", image({ imageType: 2 }), view({ viewType: 2 })],
    ],
  }));
