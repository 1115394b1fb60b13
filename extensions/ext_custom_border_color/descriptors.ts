import { type Parts, rules, vk } from "@vklint/core";
import { eachImmutableSampler } from "../vulkan/descriptors/set_layouts.ts";

const CUSTOM_COLORS: readonly number[] = [vk.VK_BORDER_COLOR_FLOAT_CUSTOM_EXT, vk.VK_BORDER_COLOR_INT_CUSTOM_EXT];

export const descriptors: Parts = [
  rules("VkDescriptorSetLayoutBinding", {
    "pImmutableSamplers-04009": eachImmutableSampler(({ info }) =>
      CUSTOM_COLORS.includes(info.borderColor) && "has a custom border color, which an immutable sampler cannot"
    ),
  }),
];
