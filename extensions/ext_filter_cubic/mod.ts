/**
 * `VK_EXT_filter_cubic`: cubic filtering.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { fact, given, not } from "../vulkan/resources/terms.ts";
import { anisotropic, anyIs, averages, magFilter, minFilter } from "../vulkan/samplers/members.ts";

const cubic = anyIs([magFilter, minFilter], vk.VK_FILTER_CUBIC_EXT);

/** The plugin for `VK_EXT_filter_cubic`. */
export const extFilterCubic: Plugin<"VK_EXT_filter_cubic"> = {
  name: "VK_EXT_filter_cubic",
  requires: [vulkan],
  parts: [
    rules("VkSamplerCreateInfo", {
      "magFilter-01081": given(cubic, not(anisotropic)),
      "magFilter-07911": given(
        [cubic, not(averages)],
        fact("VK_EXT_filter_cubic", "enabled", (_, c) => c.gpu.enabled("VK_EXT_filter_cubic")),
      ),
    }),
  ],
};
