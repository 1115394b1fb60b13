/**
 * `VK_EXT_non_seamless_cube_map`: sampling each face of a cube on its own.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { feature, given } from "../vulkan/resources/terms.ts";
import { samplerFlags } from "../vulkan/samplers/members.ts";

/** The plugin for `VK_EXT_non_seamless_cube_map`. */
export const extNonSeamlessCubeMap: Plugin<"VK_EXT_non_seamless_cube_map"> = {
  name: "VK_EXT_non_seamless_cube_map",
  requires: [vulkan],
  parts: [
    rules("VkSamplerCreateInfo", {
      "nonSeamlessCubeMap-06788": given(
        samplerFlags.has(vk.VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT),
        feature("nonSeamlessCubeMap"),
      ),
    }),
  ],
};
