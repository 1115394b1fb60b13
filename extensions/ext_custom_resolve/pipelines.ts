import { chained, type Parts, vk } from "@vklint/core";
import { failSamples } from "../vulkan/pipelines/attachments.ts";
import { checkColorCount, graphicsRules, staticSamples } from "../vulkan/pipelines/checks.ts";
import { subpassOf } from "../vulkan/pipelines/description.ts";
import { FRAGMENT_OUTPUT, FRAGMENT_SHADER } from "../vulkan/pipelines/subsets.ts";

export const pipelines: Parts = [
  graphicsRules(FRAGMENT_OUTPUT, {
    "renderPass-11504": (own, c) => checkColorCount(own, c, chained(own.source, "VkCustomResolveCreateInfoEXT")),
  }),
  graphicsRules(FRAGMENT_SHADER, {
    "rasterizationSamples-04899": (own, c) => {
      const samples = staticSamples(own);
      const input = samples && subpassOf(own)!.inputs.find((each) => each && each.description.samples !== samples);
      if (input) failSamples(c, "differs from", input);
    },
    "sampleShadingEnable-04900": ({ multisample }, c) =>
      multisample?.sampleShadingEnable &&
      c.fail("pMultisampleState.sampleShadingEnable", "must be off in a subpass that shades whole fragment regions"),
  }, (own) => (subpassOf(own)?.flags ?? 0) & vk.VK_SUBPASS_DESCRIPTION_FRAGMENT_REGION_BIT_EXT),
];
