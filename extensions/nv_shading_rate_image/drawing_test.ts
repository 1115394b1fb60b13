import { append } from "@vklint/core/testing";
import { drawSuite, first, inRendering, needs, setter, twoViewports } from "../vulkan/drawing/_fixtures.ts";
import { chain, states, unless } from "../vulkan/pipelines/_fixtures.ts";
import { nvShadingRateImage } from "./mod.ts";

const [PALETTE, ORDER] = ["VIEWPORT_SHADING_RATE_PALETTE_NV", "VIEWPORT_COARSE_SAMPLE_ORDER_NV"];
const SET_ORDER = "vkCmdSetCoarseSampleOrderNV";
const palettes = (count) => Array(count).fill({ pShadingRatePaletteEntries: [0] });
const setPalettes = (count) => setter("ViewportShadingRatePaletteNV", { pShadingRatePalettes: palettes(count) });
const shading = (count) =>
  chain("pViewportState", "VkPipelineViewportShadingRateImageStateCreateInfoNV", {
    shadingRateImageEnable: true,
    pShadingRatePalettes: palettes(count),
  });
const custom = {
  shadingRate: "VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_2X1_PIXELS_NV",
  sampleCount: 1,
  pSampleLocations: [{ pixelX: 0 }, { pixelX: 1 }],
};
const order = (type, ...pCustomSampleOrders) =>
  append({ [SET_ORDER]: { sampleOrderType: `VK_COARSE_SAMPLE_ORDER_TYPE_${type}_NV`, pCustomSampleOrders } });

drawSuite("a draw has its sample order, and a palette for every viewport", {
  plugin: nvShadingRateImage,
  device: { extensions: ["VK_NV_shading_rate_image"], features: ["shadingRateImage"] },
  valid: inRendering,
}, [
  [[], order("CUSTOM", custom)],
  [`${SET_ORDER}-sampleOrderType-02081 customSampleOrderCount`, order("DEFAULT", custom)],
  [`${SET_ORDER}-pCustomSampleOrders-02235 pCustomSampleOrders[1].shadingRate`, order("CUSTOM", custom, custom)],
  ...needs("shadingRateImage-09233", { [SET_ORDER]: {} }, states(ORDER)),
  [[], twoViewports(PALETTE)],
  ...unless("viewportCount-04139", shading(2), twoViewports(), shading(1)),
  ...needs("shadingRateImage-09234", setPalettes(2), twoViewports(PALETTE), shading(1)),
  ...needs("None-08637", setPalettes(2), twoViewports(PALETTE), shading(1), first(setPalettes(1))),
]);
