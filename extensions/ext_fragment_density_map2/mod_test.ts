import { vk } from "@vklint/core";
import { without } from "@vklint/core/testing";
import { assertCases, range, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { extFragmentDensityMap2 } from "./mod.ts";

const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;
const SUBSAMPLED = vk.VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT;

Deno.test("a density map is deferred or dynamic, and subsampled layers are few", () =>
  assertCases({
    plugins: [extFragmentDensityMap2],
    device: {
      extensions: ["VK_EXT_fragment_density_map2", "VK_EXT_fragment_density_map"],
      features: ["fragmentDensityMapDeferred"],
      limits: { maxSubsampledArrayLayers: 1 },
    },
    valid: [
      boundImage("image", { usage: SAMPLED, flags: SUBSAMPLED, arrayLayers: 2 }),
      imageView("view", "image", { flags: 2, viewType: 5 }),
    ],
    cases: [
      ["VkImageViewCreateInfo-flags-03567 pCreateInfo->flags", without("fragmentDensityMapDeferred")],
      ["VkImageViewCreateInfo-flags-03568 pCreateInfo->flags", view({ flags: 3 })],
      ["VkImageViewCreateInfo-image-03569 pCreateInfo->subresourceRange.layerCount", range({ layerCount: 2 })],
    ],
  }));
