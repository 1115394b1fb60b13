import { type Parts, rules, vk } from "@vklint/core";
import {
  allOf,
  isOn,
  mustSet,
  setForEachViewport,
  staticForEachViewport,
  takesFromCommands,
  withFeature,
} from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { rasterizes } from "../vulkan/dynamic_state/current.ts";
import { checkDistinct, linkOf } from "../vulkan/pipelines/checks.ts";

const PALETTE = "VIEWPORT_SHADING_RATE_PALETTE_NV";
const shades = allOf(withFeature("shadingRateImage"), rasterizes);

export const drawingRules: Parts = [
  rules("vkCmdSetCoarseSampleOrderNV", {
    "sampleOrderType-02081": ({ sampleOrderType, customSampleOrderCount }, c) =>
      customSampleOrderCount > 0 && sampleOrderType !== vk.VK_COARSE_SAMPLE_ORDER_TYPE_CUSTOM_NV &&
      c.fail("customSampleOrderCount", "must be 0 unless the order type is custom"),
    "pCustomSampleOrders-02235": ({ pCustomSampleOrders }, c) =>
      checkDistinct(
        c,
        pCustomSampleOrders,
        (i) => `pCustomSampleOrders[${i}].shadingRate`,
        (order) => `${order.shadingRate} ${order.sampleCount}`,
      ),
  }),
  drawRules({ "shadingRateImage-09233": mustSet("VIEWPORT_COARSE_SAMPLE_ORDER_NV", shades) }),
  drawRules({
    "viewportCount-04139": staticForEachViewport(
      PALETTE,
      ({ viewport }) => linkOf(viewport, "VkPipelineViewportShadingRateImageStateCreateInfoNV")?.viewportCount,
    ),
    "shadingRateImage-09234": mustSet(PALETTE, takesFromCommands("VIEWPORT_WITH_COUNT")),
    "None-08637": setForEachViewport(PALETTE),
  }, allOf(shades, isOn("SHADING_RATE_IMAGE_ENABLE_NV"))),
];
