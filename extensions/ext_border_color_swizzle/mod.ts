/**
 * `VK_EXT_border_color_swizzle`: border colors that follow the swizzle of a view.
 *
 * @module
 */
import { commandNeeds, type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";

/** The plugin for `VK_EXT_border_color_swizzle`. */
export const extBorderColorSwizzle: Plugin<"VK_EXT_border_color_swizzle"> = {
  name: "VK_EXT_border_color_swizzle",
  requires: [vulkan],
  parts: [
    rules("VkSamplerBorderColorComponentMappingCreateInfoEXT", {
      "borderColorSwizzle-06437": commandNeeds("borderColorSwizzle"),
    }),
  ],
};
