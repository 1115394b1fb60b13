import { without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { sampler } from "../vulkan/resources/_fixtures.ts";
import { extBorderColorSwizzle } from "./mod.ts";

Deno.test("a swizzled border needs its feature", () =>
  assertCases({
    plugins: [extBorderColorSwizzle],
    device: {
      extensions: ["VK_EXT_border_color_swizzle", "VK_EXT_custom_border_color"],
      features: ["borderColorSwizzle"],
    },
    valid: [sampler("sampler", { pNext: link("VkSamplerBorderColorComponentMappingCreateInfoEXT") })],
    cases: [
      [
        "VkSamplerBorderColorComponentMappingCreateInfoEXT-borderColorSwizzle-06437 pCreateInfo->pNext<VkSamplerBorderColorComponentMappingCreateInfoEXT>",
        without("borderColorSwizzle"),
      ],
    ],
  }));
