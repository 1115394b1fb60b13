import { without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, sampling } from "../vulkan/resources/_case_fixtures.ts";
import { sampler } from "../vulkan/resources/_fixtures.ts";
import { extFilterCubic } from "./mod.ts";

Deno.test("a cubic filter is not anisotropic", () =>
  assertCases({
    plugins: [extFilterCubic],
    device: {
      extensions: ["VK_EXT_filter_cubic", "VK_IMG_filter_cubic"],
      features: ["samplerAnisotropy", "samplerFilterMinmax"],
    },
    valid: [
      sampler("sampler", {
        minFilter: "VK_FILTER_CUBIC_EXT",
        pNext: link("VkSamplerReductionModeCreateInfo", { reductionMode: 1 }),
      }),
    ],
    cases: [
      [
        "VkSamplerCreateInfo-magFilter-01081 pCreateInfo->anisotropyEnable",
        sampling({ anisotropyEnable: true, maxAnisotropy: 1 }),
      ],
      [
        "VkSamplerCreateInfo-magFilter-07911 pCreateInfo->pNext<VkSamplerReductionModeCreateInfo>.reductionMode",
        without("VK_EXT_filter_cubic"),
      ],
    ],
  }));
