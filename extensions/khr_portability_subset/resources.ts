// What images, views and samplers may not do on a portable implementation.
import { needsFeature, type Parts, type RuleContext, rules, vk, type VkImageViewCreateInfo } from "@vklint/core";
import { describedFormat, planeFormat } from "../vulkan/formats/facts.ts";
import { identitySwizzle, image, isSingleSampled } from "../vulkan/resources/members.ts";
import { feature, given, not } from "../vulkan/resources/terms.ts";

function componentsOf(format: number): string {
  return describedFormat(format).components.map(({ bits }) => bits).join();
}

function reinterprets({ format, image, subresourceRange }: VkImageViewCreateInfo): boolean {
  const own = planeFormat(image.info.format, subresourceRange.aspectMask);
  return format !== own && componentsOf(format) !== componentsOf(own);
}

const isPortable = (_: unknown, c: RuleContext): boolean => c.gpu.enabled("VK_KHR_portability_subset");

export const resourceRules: Parts = [
  rules("VkImageCreateInfo", {
    "imageView2DOn3DImage-04459": given(
      image.flags.has(vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT),
      feature("imageView2DOn3DImage"),
    ),
    "multisampleArrayImage-04460": given(
      [not(isSingleSampled), image.layers.isNot(1)],
      feature("multisampleArrayImage"),
    ),
  }, { when: isPortable }),
  rules("VkImageViewCreateInfo", {
    "imageViewFormatSwizzle-04465": given(not(identitySwizzle), feature("imageViewFormatSwizzle")),
    "imageViewFormatReinterpretation-04466": given(
      { path: "format", verb: "be", what: () => "laid out unlike the image's", holds: reinterprets },
      feature("imageViewFormatReinterpretation"),
    ),
  }, { when: isPortable }),
  rules("VkSamplerCreateInfo", { "samplerMipLodBias-04467": needsFeature("mipLodBias", "samplerMipLodBias") }, {
    when: isPortable,
  }),
];
