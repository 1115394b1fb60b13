import { vk } from "@vklint/core";
import { without } from "@vklint/core/testing";
import { assertCases, image, TWO_PLANES, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { khrMaintenance11 } from "./mod.ts";

const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;
const ALIAS_SINGLE_LAYER_DESCRIPTOR = vk.VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR;
const STORAGE = vk.VK_IMAGE_USAGE_STORAGE_BIT;

Deno.test("layers alias only in flat, single-plane images", () =>
  assertCases({
    plugins: [khrMaintenance11],
    device: { extensions: ["VK_KHR_maintenance11"], features: ["maintenance11"] },
    valid: [boundImage("image", { usage: SAMPLED, flags: ALIAS_SINGLE_LAYER_DESCRIPTOR }), imageView("view", "image")],
    cases: [
      ["VkImageCreateInfo-flags-13355 pCreateInfo->flags", without("maintenance11")],
      ["VkImageCreateInfo-flags-13356 pCreateInfo->imageType", image({ imageType: 2 })],
      [
        "VkImageViewCreateInfo-image-13357 pCreateInfo->image",
        image({ format: TWO_PLANES, usage: STORAGE }),
        view({ format: TWO_PLANES }),
      ],
    ],
  }));
