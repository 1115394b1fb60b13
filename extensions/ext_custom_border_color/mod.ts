/**
 * `VK_EXT_custom_border_color`: samplers with a border color of their own.
 *
 * @module
 */
import { needsFeature, on, type Plugin, rules, vk, type VkSamplerCreateInfo } from "@vklint/core";
import { isColor, numericClass } from "../vulkan/formats/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { Census } from "../vulkan/resources/census.ts";
import { chains, feature, given } from "../vulkan/resources/terms.ts";
import { borderColor } from "../vulkan/samplers/members.ts";
import { descriptors } from "./descriptors.ts";

const isCustom = borderColor.is(vk.VK_BORDER_COLOR_FLOAT_CUSTOM_EXT, vk.VK_BORDER_COLOR_INT_CUSTOM_EXT);
const census = new Census("maxCustomBorderColorSamplers", "samplers with custom border colors");

function hasCustomColor({ borderColor }: VkSamplerCreateInfo): boolean {
  return borderColor === vk.VK_BORDER_COLOR_FLOAT_CUSTOM_EXT || borderColor === vk.VK_BORDER_COLOR_INT_CUSTOM_EXT;
}

/** The plugin for `VK_EXT_custom_border_color`. */
export const extCustomBorderColor: Plugin<"VK_EXT_custom_border_color"> = {
  name: "VK_EXT_custom_border_color",
  requires: [vulkan],
  parts: [
    descriptors,
    on("vkCreateSampler", ({ pCreateInfo, pSampler }) => hasCustomColor(pCreateInfo) && census.add(pSampler)),
    on("vkDestroySampler", ({ sampler }) => census.remove(sampler)),
    rules("VkSamplerCreateInfo", {
      "borderColor-04011": given(isCustom, chains("VkSamplerCustomBorderColorCreateInfoEXT")),
      "customBorderColors-04085": given(isCustom, feature("customBorderColors")),
      "None-04012": (_, c) => c.command === "vkCreateSampler" && census.checkRoom(c),
    }, { when: hasCustomColor }),
    rules("VkSamplerCustomBorderColorCreateInfoEXT", {
      "format-07605": ({ format }, c) => {
        const isInteger = (c.enclosing as VkSamplerCreateInfo).borderColor === vk.VK_BORDER_COLOR_INT_CUSTOM_EXT;
        if (!isColor(format) || (numericClass(format) !== "float") === isInteger) return;
        c.fail("format", `does not match the sampler's ${isInteger ? "integer" : "floating-point"} border color`);
      },
      "format-04014": needsFeature(
        "format",
        "customBorderColorWithoutFormat",
        (format) => format === vk.VK_FORMAT_UNDEFINED,
      ),
    }, { when: (_, c) => hasCustomColor(c.enclosing as VkSamplerCreateInfo) }),
  ],
};
