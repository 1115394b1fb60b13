import { set, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, TWO_PLANES } from "../vulkan/resources/_case_fixtures.ts";
import { qcomYcbcrDegamma } from "./mod.ts";

const DEGAMMA = "VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM";
const pNext = link(DEGAMMA, { enableYDegamma: true, enableCbCrDegamma: true });

Deno.test("degamma needs its feature and 8-bit channels", () =>
  assertCases({
    plugins: [qcomYcbcrDegamma],
    device: { extensions: ["VK_QCOM_ycbcr_degamma"], features: ["samplerYcbcrConversion", "ycbcrDegamma"] },
    valid: [{
      vkCreateSamplerYcbcrConversion: { pCreateInfo: { format: TWO_PLANES, pNext }, pYcbcrConversion: "conversion" },
    }],
    cases: [
      [[
        `VkSamplerYcbcrConversionCreateInfo-pNext-09207 pCreateInfo->pNext<${DEGAMMA}>.enableYDegamma`,
        `VkSamplerYcbcrConversionCreateInfo-pNext-09208 pCreateInfo->pNext<${DEGAMMA}>.enableCbCrDegamma`,
      ], without("ycbcrDegamma")],
      [
        "VkSamplerYcbcrConversionCreateInfo-pNext-09209 pCreateInfo->format",
        set("vkCreateSamplerYcbcrConversion", { "pCreateInfo.format": "VK_FORMAT_G16_B16R16_2PLANE_420_UNORM" }),
      ],
    ],
  }));
