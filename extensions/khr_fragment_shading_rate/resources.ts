// Images and views that hold shading rates.
import { type Parts, rules, vk } from "@vklint/core";
import { hasUsage } from "../vulkan/resources/facts.ts";
import { usageNeedsFeature } from "../vulkan/resources/image_views.ts";
import { image, is2D, is2DView, isSingleSampled, ofImage, view, viewUsageHas } from "../vulkan/resources/members.ts";
import { fact, feature, given, not } from "../vulkan/resources/terms.ts";

const RATES = vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;
const holdsRates = image.usage.has(RATES);
/** VK_NV_shading_rate_image uses the same usage bit, under rules of its own. */
const isAttachment = [viewUsageHas(RATES), not(feature("shadingRateImage"))];
const supportsRates = usageNeedsFeature(RATES, vk.VK_FORMAT_FEATURE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR);

export const resourceRules: Parts = [
  rules("VkImageCreateInfo", {
    "imageType-02082": given(holdsRates, is2D),
    "samples-02083": given(holdsRates, isSingleSampled),
  }),
  rules("VkImageViewCreateInfo", {
    "image-02086": given(ofImage(holdsRates), is2DView),
    "attachmentFragmentShadingRate-12386": given(isAttachment, feature("attachmentFragmentShadingRate")),
    "usage-04550": (info, c) => c.gpu.feature("attachmentFragmentShadingRate") && supportsRates(info, c),
    "usage-04551": given(
      [viewUsageHas(RATES), view.layers.isNot(1), feature("attachmentFragmentShadingRate")],
      fact("layeredShadingRateAttachments", "supported", (_, c) => c.gpu.limit("layeredShadingRateAttachments")),
    ),
  }, { when: ({ image }) => hasUsage(image, RATES) }),
];
