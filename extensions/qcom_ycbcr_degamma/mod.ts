/**
 * `VK_QCOM_ycbcr_degamma`: undoing the sRGB curve ahead of a Y'CbCr conversion.
 *
 * @module
 */
import {
  chained,
  type Check,
  needsFeature,
  type Plugin,
  rules,
  type Structs,
  type VkSamplerYcbcrConversionCreateInfo,
} from "@vklint/core";
import { describedFormat } from "../vulkan/formats/facts.ts";
import { vulkan } from "../vulkan/mod.ts";

const DEGAMMA = "VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM";

function switchNeedsFeature(member: "enableYDegamma" | "enableCbCrDegamma"): Check<VkSamplerYcbcrConversionCreateInfo> {
  const check = needsFeature<Structs[typeof DEGAMMA], typeof member>(member, "ycbcrDegamma");
  return (info, c) => {
    const link = chained(info, DEGAMMA)!;
    c.within(link, () => check(link, c));
  };
}

function hasByteChannels(format: number): boolean {
  const { components } = describedFormat(format);
  return [..."RGB"].every((channel) => components.some(({ name, bits }) => name === channel && bits === 8));
}

/** The plugin for `VK_QCOM_ycbcr_degamma`. */
export const qcomYcbcrDegamma: Plugin<"VK_QCOM_ycbcr_degamma"> = {
  name: "VK_QCOM_ycbcr_degamma",
  requires: [vulkan],
  parts: [
    rules("VkSamplerYcbcrConversionCreateInfo", {
      "pNext-09207": switchNeedsFeature("enableYDegamma"),
      "pNext-09208": switchNeedsFeature("enableCbCrDegamma"),
      "pNext-09209": ({ format }, c) =>
        !hasByteChannels(format) && c.fail("format", "must have R, G and B of 8 bits each for degamma"),
    }, { when: (info) => chained(info, DEGAMMA) }),
  ],
};
