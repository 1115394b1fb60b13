import { append, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, sampling } from "../vulkan/resources/_case_fixtures.ts";
import { sampler } from "../vulkan/resources/_fixtures.ts";
import { extCustomBorderColor } from "./mod.ts";

const custom = (name) =>
  sampler(name, {
    borderColor: "VK_BORDER_COLOR_INT_CUSTOM_EXT",
    pNext: link("VkSamplerCustomBorderColorCreateInfoEXT", { format: "VK_FORMAT_R8_UINT" }),
  });

Deno.test("a custom border color is given, in a format of its kind", () =>
  assertCases({
    plugins: [extCustomBorderColor],
    device: {
      extensions: ["VK_EXT_custom_border_color"],
      features: ["customBorderColors"],
      limits: { maxCustomBorderColorSamplers: 1 },
    },
    valid: [custom("sampler")],
    cases: [
      [[], sampling({ "pNext.customBorderColor.uint32": [255, 999, 0, 0] })],
      [
        "VkSamplerCreateInfo-borderColor-04442 pCreateInfo->pNext<VkSamplerCustomBorderColorCreateInfoEXT>.customBorderColor.uint32[0]",
        sampling({ "pNext.customBorderColor.uint32": [256, 0, 0, 0] }),
      ],
      ["VkSamplerCreateInfo-borderColor-04011 pCreateInfo->pNext", sampling({ pNext: null })],
      ["VkSamplerCreateInfo-customBorderColors-04085 pCreateInfo->borderColor", without("customBorderColors")],
      ["VkSamplerCreateInfo-None-04012 pCreateInfo", append(custom("second"))],
      [[], append(sampler("plain"), { vkDestroySampler: { sampler: "sampler" } }, custom("second"))],
      [
        "VkSamplerCustomBorderColorCreateInfoEXT-format-07605 pCreateInfo->pNext<VkSamplerCustomBorderColorCreateInfoEXT>.format",
        sampling({ "pNext.format": "VK_FORMAT_R8_UNORM" }),
      ],
      [
        "VkSamplerCustomBorderColorCreateInfoEXT-format-04014 pCreateInfo->pNext<VkSamplerCustomBorderColorCreateInfoEXT>.format",
        sampling({ "pNext.format": 0 }),
      ],
    ],
  }));
