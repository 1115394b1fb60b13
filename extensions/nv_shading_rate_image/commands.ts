// Binding a shading rate image, and setting the palettes that give its texels a meaning.
import { commandNeeds, enumName, needsFeature, type Parts, rules, vk } from "@vklint/core";
import { formatName } from "../vulkan/formats/facts.ts";
import { needsUsage } from "../vulkan/resources/facts.ts";

export const commands: Parts = [
  rules("vkCmdBindShadingRateImageNV", { "None-02058": commandNeeds("shadingRateImage") }),
  rules("vkCmdBindShadingRateImageNV", {
    "imageView-02059": ({ imageView }, c) => {
      const { viewType } = imageView!.info;
      if (viewType === vk.VK_IMAGE_VIEW_TYPE_2D || viewType === vk.VK_IMAGE_VIEW_TYPE_2D_ARRAY) return;
      c.fail("imageView", `is of ${enumName("VkImageViewType", viewType)}, but must be a 2D or 2D array view`);
    },
    "imageView-02060": ({ imageView }, c) =>
      imageView!.info.format !== vk.VK_FORMAT_R8_UINT &&
      c.fail("imageView", `is of ${formatName(imageView!.info.format)}, but must be of VK_FORMAT_R8_UINT`),
    "imageView-02061": needsUsage("imageView", vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR),
    "imageLayout-02063": ({ imageLayout }, c) =>
      imageLayout !== vk.VK_IMAGE_LAYOUT_GENERAL &&
      imageLayout !== vk.VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR &&
      c.fail("imageLayout", "is not a layout for shading rate images"),
  }, { when: ({ imageView }) => imageView }),
  rules("vkCmdSetViewportShadingRatePaletteNV", {
    "None-02064": commandNeeds("shadingRateImage"),
    "firstViewport-02067": ({ firstViewport, viewportCount }, c) =>
      firstViewport + viewportCount > c.gpu.limit("maxViewports") &&
      c.fail(
        "firstViewport",
        `plus viewportCount (${viewportCount}) is above maxViewports (${c.gpu.limit("maxViewports")})`,
      ),
    "firstViewport-02068": needsFeature("firstViewport", "multiViewport"),
    "viewportCount-02069": needsFeature("viewportCount", "multiViewport", (count) => count > 1),
  }),
];
