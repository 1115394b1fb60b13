import { type Parts, rules, vk } from "@vklint/core";
import { describePipelineLayout } from "../vulkan/descriptors/layouts.ts";

const SUBSAMPLED = vk.VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT |
  vk.VK_SAMPLER_CREATE_SUBSAMPLED_COARSE_RECONSTRUCTION_BIT_EXT;

export const descriptors: Parts = [
  rules("VkPipelineLayoutCreateInfo", {
    "pImmutableSamplers-03566": (info, c) => {
      const { length } = describePipelineLayout(info).sets.flatMap((set) => set?.bindings ?? [])
        .flatMap(({ immutableSamplers }) => immutableSamplers ?? []).filter((sampler) =>
          sampler && sampler.info.flags & SUBSAMPLED
        );
      const most = length && c.gpu.limit("maxDescriptorSetSubsampledSamplers");
      if (length > most) {
        c.fail(
          "pSetLayouts",
          `has ${length} subsampled samplers, more than maxDescriptorSetSubsampledSamplers (${most})`,
        );
      }
    },
  }),
];
