import { vk } from "@vklint/core";
import { assertCases, image, only } from "../vulkan/resources/_case_fixtures.ts";
import { createImage, DEPTH_IMAGE } from "../vulkan/resources/_fixtures.ts";
import { resourceRules } from "./resources.ts";

const SAMPLE_LOCATIONS_COMPATIBLE_DEPTH = vk.VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT;

Deno.test("only depth images are marked for sample locations", () =>
  assertCases({
    plugins: only(resourceRules),
    device: { extensions: ["VK_EXT_sample_locations"] },
    valid: [createImage("image", { ...DEPTH_IMAGE, flags: SAMPLE_LOCATIONS_COMPATIBLE_DEPTH })],
    cases: [
      ["VkImageCreateInfo-flags-01533 pCreateInfo->format", image({ format: "VK_FORMAT_S8_UINT" })],
    ],
  }));
