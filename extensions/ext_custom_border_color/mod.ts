/**
 * `VK_EXT_custom_border_color`: samplers with a border color of their own.
 *
 * @module
 */
import {
  chained,
  type FormatComponent,
  needsFeature,
  on,
  type Plugin,
  type RuleContext,
  rules,
  unknown,
  vk,
  type VkSamplerCreateInfo,
} from "@vklint/core";
import { describedFormat, formatName, isColor, numericClass } from "../vulkan/formats/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { Census } from "../vulkan/resources/census.ts";
import { chains, feature, given } from "../vulkan/resources/terms.ts";
import { borderColor, hasCustomColor } from "../vulkan/samplers/members.ts";
import { descriptors } from "./descriptors.ts";

const isCustom = borderColor.is(vk.VK_BORDER_COLOR_FLOAT_CUSTOM_EXT, vk.VK_BORDER_COLOR_INT_CUSTOM_EXT);
const census = new Census("maxCustomBorderColorSamplers", "samplers with custom border colors");

/** The values that a component can hold, unless it is a float or is scaled. */
function rangeOf({ numericFormat, bits }: FormatComponent): [least: number, most: number] | null {
  if (numericFormat === "UNORM" || numericFormat === "SRGB") return [0, 1];
  if (numericFormat === "SNORM") return [-1, 1];
  if (numericFormat === "UINT") return [0, 2 ** bits - 1];
  return numericFormat === "SINT" ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : null;
}

function checkRepresentable(info: VkSamplerCreateInfo, c: RuleContext): void {
  const at = chained(info, "VkSamplerCustomBorderColorCreateInfoEXT");
  if (!at || !isColor(at.format)) return;
  const kind = ({ float: "float32", sint: "int32", uint: "uint32" } as const)[numericClass(at.format)];
  if ((kind === "float32") !== (info.borderColor === vk.VK_BORDER_COLOR_FLOAT_CUSTOM_EXT)) return;
  const values = at.customBorderColor[kind] ?? unknown("values that the recording leaves out");
  for (const component of describedFormat(at.format).components) {
    const [index, range] = ["RGBA".indexOf(component.name), rangeOf(component)];
    if (!range || !(values[index]! < range[0] || values[index]! > range[1])) continue;
    return c.fail(
      `customBorderColor.${kind}[${index}]`,
      `is not between ${range.join(" and ")}, the range of ${formatName(at.format)}`,
      { at },
    );
  }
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
      "borderColor-04442": checkRepresentable,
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
