// Single-sampled images that may be rendered with more samples.
import { type Parts, rules, vk } from "@vklint/core";
import { image, isSingleSampled } from "../vulkan/resources/members.ts";
import { feature, given } from "../vulkan/resources/terms.ts";

const rendersMore = image.flags.has(vk.VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT);

export const resourceRules: Parts = [
  rules("VkImageCreateInfo", {
    "multisampledRenderToSingleSampled-06882": given(rendersMore, feature("multisampledRenderToSingleSampled")),
    "flags-06883": given(rendersMore, isSingleSampled),
  }),
];
