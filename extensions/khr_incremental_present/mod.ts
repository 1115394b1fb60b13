/**
 * `VK_KHR_incremental_present`: telling which regions of an image have changed.
 *
 * @module
 */
import {
  type Check,
  type Plugin,
  ruleGroup,
  rules,
  vk,
  type VkPresentRegionsKHR,
  type VkRectLayerKHR,
  type VkSwapchainKHR,
} from "@vklint/core";
import { eachWithSwapchain, oneForEachSwapchain } from "../khr_swapchain/checks.ts";
import { khrSwapchain } from "../khr_swapchain/mod.ts";
import { counted } from "../vulkan/render_pass/checks.ts";

const QUARTER_TURNS = vk.VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR | vk.VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR |
  vk.VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_90_BIT_KHR |
  vk.VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_270_BIT_KHR;

function eachRectangle(
  member: keyof VkRectLayerKHR,
  problemOf: (rectangle: VkRectLayerKHR, swapchain: VkSwapchainKHR) => string | false,
): Check<VkPresentRegionsKHR> {
  return ({ pRegions }, c) =>
    eachWithSwapchain(pRegions, c, ({ pRectangles }, swapchain) => {
      for (const rectangle of pRectangles ?? []) {
        const problem = problemOf(rectangle, swapchain);
        if (problem) c.fail(member, problem, { at: rectangle });
      }
    });
}

const inExtent = eachRectangle("extent", ({ offset, extent }, swapchain) => {
  const { imageExtent: { width, height }, preTransform } = swapchain.info;
  const end = [offset.x + extent.width, offset.y + extent.height];
  const [x = 0, y = 0] = preTransform & QUARTER_TURNS ? end.reverse() : end;
  return (x > width || y > height) && `reaches ${x} by ${y}, outside the ${width} by ${height} images of ${swapchain}`;
});

const inLayers = eachRectangle(
  "layer",
  ({ layer }, swapchain) =>
    layer >= swapchain.info.imageArrayLayers &&
    `is not below the ${counted(swapchain.info.imageArrayLayers, "layer")} of ${swapchain}`,
);

/** The plugin for `VK_KHR_incremental_present`. */
export const khrIncrementalPresent: Plugin<
  "VK_KHR_incremental_present",
  "vulkan" | "VK_KHR_surface" | "VK_KHR_swapchain"
> = {
  name: "VK_KHR_incremental_present",
  requires: [khrSwapchain],
  parts: [
    rules("VkPresentRegionsKHR", { "swapchainCount-01260": oneForEachSwapchain }),
    ruleGroup("VkPresentRegionsKHR", ["VUID-VkRectLayerKHR-offset-04864"], inExtent),
    ruleGroup("VkPresentRegionsKHR", ["VUID-VkRectLayerKHR-layer-01262"], inLayers),
  ],
};
