import { vk } from "@vklint/core";
import { withDevice } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, buffer, image, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, createBuffer, imageView } from "../vulkan/resources/_fixtures.ts";
import { khrVideoEncodeQueue } from "./mod.ts";

const VIDEO_ENCODE_SRC = vk.VK_BUFFER_USAGE_VIDEO_ENCODE_SRC_BIT_KHR;
const VIDEO_ENCODE_SRC_IMAGE = vk.VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR;
const VIDEO_ENCODE_DPB = vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR;
const VIDEO_ENCODE_DST = vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR;

const profile = { videoCodecOperation: 0x10000, chromaSubsampling: 1, lumaBitDepth: 1 };
const pNext = link("VkVideoProfileListInfoKHR", { pProfiles: [profile] });
const unsupported = withDevice({ formats: { VK_FORMAT_R8G8B8A8_UNORM: 1 } });

Deno.test("resources for encoding name a profile, and are viewed in 2D", () =>
  assertCases({
    plugins: [khrVideoEncodeQueue],
    device: { extensions: ["VK_KHR_video_encode_queue", "VK_KHR_video_queue", "VK_KHR_video_encode_h264"] },
    valid: [
      createBuffer("buffer", { usage: VIDEO_ENCODE_SRC, pNext }),
      boundImage("image", { usage: VIDEO_ENCODE_SRC_IMAGE, pNext }),
      imageView("view", "image"),
    ],
    cases: [
      ["VkBufferCreateInfo-usage-04814 pCreateInfo->pNext", buffer({ pNext: null })],
      ["VkImageCreateInfo-usage-04816 pCreateInfo->pNext", image({ pNext: null })],
      ["VkImageViewCreateInfo-image-08336 pCreateInfo->format", unsupported],
      ["VkImageViewCreateInfo-image-08337 pCreateInfo->format", unsupported, image({ usage: VIDEO_ENCODE_DPB })],
      [
        "VkImageViewCreateInfo-image-08338 pCreateInfo->image",
        image({ usage: VIDEO_ENCODE_SRC_IMAGE | VIDEO_ENCODE_DST }),
      ],
      ["VkImageViewCreateInfo-image-04818 pCreateInfo->viewType", image({ imageType: 2 }), view({ viewType: 2 })],
    ],
  }));
