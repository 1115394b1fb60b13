import { without } from "@vklint/core/testing";
import { VIDEO_EXTENSIONS } from "../khr_video_queue/_fixtures.ts";
import { assertCases, image } from "../vulkan/resources/_case_fixtures.ts";
import { createBuffer, createImage } from "../vulkan/resources/_fixtures.ts";
import { khrVideoMaintenance1 } from "./mod.ts";

const usage = (...names) => image({ usage: names.map((name) => `VK_IMAGE_USAGE_VIDEO_${name}_BIT_KHR`) });

Deno.test("what suits any profile needs the feature, and holds no reference pictures alone", () =>
  assertCases({
    plugins: [khrVideoMaintenance1],
    device: { extensions: [...VIDEO_EXTENSIONS, "VK_KHR_video_maintenance1"], features: ["videoMaintenance1"] },
    valid: [
      createBuffer("buffer", { flags: "VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR" }),
      createImage("image", { flags: "VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR" }),
    ],
    cases: [
      [
        ["VkBufferCreateInfo-flags-08325 pCreateInfo->flags", "VkImageCreateInfo-flags-08328 pCreateInfo->flags"],
        without("videoMaintenance1"),
      ],
      [[], usage("DECODE_DPB", "DECODE_DST")],
      ["VkImageCreateInfo-flags-08329 pCreateInfo->usage", usage("DECODE_DPB")],
      ["VkImageCreateInfo-flags-08331 pCreateInfo->usage", usage("ENCODE_DPB")],
    ],
  }));
