// Render pass instances that have a fragment density map for each layer.
import { atMost, hasAny, needsFeature, type Parts, rules, vk } from "@vklint/core";
import { PASS_INFOS } from "../vulkan/render_pass/checked_pass.ts";
import { twinned } from "../vulkan/render_pass/checks.ts";
import type { PassInfo } from "../vulkan/render_pass/description.ts";

const PASS_FLAG = vk.VK_RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE;
const RENDERING_FLAG = vk.VK_RENDERING_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE;

export const renderPassRules: Parts = [
  rules(
    PASS_INFOS,
    twinned<PassInfo>({
      "fragmentDensityMapLayered-10828 fragmentDensityMapLayered-10829": needsFeature(
        "flags",
        "fragmentDensityMapLayered",
        hasAny(PASS_FLAG),
      ),
    }),
  ),
  rules("VkFramebufferCreateInfo", { "renderPass-10830": atMost("layers", "maxFragmentDensityMapLayers") }, {
    when: ({ renderPass }) => renderPass.info.flags & PASS_FLAG,
  }),
  rules("VkRenderingInfo", {
    "flags-10826": atMost("layerCount", "maxFragmentDensityMapLayers"),
    "fragmentDensityMapLayered-10827": needsFeature("flags", "fragmentDensityMapLayered"),
  }, { when: ({ flags }) => flags & RENDERING_FLAG }),
];
