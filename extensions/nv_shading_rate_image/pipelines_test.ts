import assert from "node:assert/strict";
import { without } from "@vklint/core/testing";
import { chain, failing, limits, states, unless } from "../vulkan/pipelines/_fixtures.ts";
import { nvShadingRateImage } from "./mod.ts";

const palettes = (viewportCount, entries = [0]) =>
  chain("pViewportState", "VkPipelineViewportShadingRateImageStateCreateInfoNV", {
    shadingRateImageEnable: true,
    viewportCount,
    pShadingRatePalettes: entries && Array(viewportCount).fill({ pShadingRatePaletteEntries: entries }),
  });
const ORDER = {
  shadingRate: "VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_2X1_PIXELS_NV",
  sampleCount: 1,
  pSampleLocations: [{}, { pixelX: 1 }],
};
const orders = (pCustomSampleOrders, sampleOrderType = "VK_COARSE_SAMPLE_ORDER_TYPE_CUSTOM_NV") =>
  chain("pViewportState", "VkPipelineViewportCoarseSampleOrderStateCreateInfoNV", {
    sampleOrderType,
    pCustomSampleOrders,
  });
const order = (members) => orders([{ ...ORDER, ...members }]);
const second = (location) => order({ pSampleLocations: [{}, location] });
const device = {
  extensions: ["VK_NV_shading_rate_image"],
  features: ["shadingRateImage", "shadingRateCoarseSampleOrder", "multiViewport"],
  limits: {
    maxViewports: 2,
    shadingRatePaletteSize: 1,
    shadingRateMaxCoarseSamples: 2,
    framebufferNoAttachmentsSampleCounts: 1,
  },
};

Deno.test("there is a palette of a fitting size for each viewport", () => {
  assert.deepEqual(
    failing(nvShadingRateImage, device, [
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-04057 .pViewportState->pNext<VkPipelineViewportShadingRateImageStateCreateInfoNV>.pShadingRatePalettes",
        states("VIEWPORT_SHADING_RATE_PALETTE_NV"),
        palettes(1, null),
      ),
      [
        "VkPipelineViewportShadingRateImageStateCreateInfoNV-viewportCount-02054 .pViewportState->pNext<VkPipelineViewportShadingRateImageStateCreateInfoNV>.viewportCount",
        palettes(2),
        without("multiViewport"),
      ],
      [
        "VkPipelineViewportShadingRateImageStateCreateInfoNV-viewportCount-02055 .pViewportState->pNext<VkPipelineViewportShadingRateImageStateCreateInfoNV>.viewportCount",
        palettes(3),
      ],
      [
        "VkPipelineViewportShadingRateImageStateCreateInfoNV-shadingRateImageEnable-02056 .pViewportState->pNext<VkPipelineViewportShadingRateImageStateCreateInfoNV>.viewportCount",
        palettes(0),
      ],
      [
        "VkShadingRatePaletteNV-shadingRatePaletteEntryCount-02071 .pViewportState->pNext<VkPipelineViewportShadingRateImageStateCreateInfoNV>.pShadingRatePalettes[0].shadingRatePaletteEntryCount",
        palettes(1, [0, 0]),
      ],
    ]),
    [],
  );
});

Deno.test("a custom order names each sample of a coarse fragment once", () => {
  assert.deepEqual(
    failing(nvShadingRateImage, device, [
      [[], order()],
      [
        "VkPipelineViewportCoarseSampleOrderStateCreateInfoNV-sampleOrderType-02072 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.customSampleOrderCount",
        orders([ORDER], 0),
      ],
      [
        "VkPipelineViewportCoarseSampleOrderStateCreateInfoNV-pCustomSampleOrders-02234 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[1].shadingRate",
        orders([ORDER, ORDER]),
      ],
      [
        "VkCoarseSampleOrderCustomNV-shadingRate-02073 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].shadingRate",
        order({ shadingRate: "VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_PIXEL_NV", pSampleLocations: [{}] }),
      ],
      [
        "VkCoarseSampleOrderCustomNV-sampleCount-02074 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].sampleCount",
        order(),
        limits({ framebufferNoAttachmentsSampleCounts: 2 }),
      ],
      [
        "VkCoarseSampleOrderCustomNV-sampleLocationCount-02075 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].sampleLocationCount",
        order({ pSampleLocations: [{}] }),
      ],
      [
        "VkCoarseSampleOrderCustomNV-sampleLocationCount-02076 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].sampleLocationCount",
        order(),
        limits({ shadingRateMaxCoarseSamples: 1 }),
      ],
      [
        "VkCoarseSampleOrderCustomNV-pSampleLocations-02077 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].pSampleLocations",
        second({}),
      ],
      [[
        "VkCoarseSampleOrderCustomNV-pSampleLocations-02077 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].pSampleLocations",
        "VkCoarseSampleLocationNV-pixelX-02078 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].pSampleLocations[1].pixelX",
      ], second({ pixelX: 2 })],
      [[
        "VkCoarseSampleOrderCustomNV-pSampleLocations-02077 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].pSampleLocations",
        "VkCoarseSampleLocationNV-pixelY-02079 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].pSampleLocations[1].pixelY",
      ], second({ pixelY: 1 })],
      [[
        "VkCoarseSampleOrderCustomNV-pSampleLocations-02077 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].pSampleLocations",
        "VkCoarseSampleLocationNV-sample-02080 .pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].pSampleLocations[1].sample",
      ], second({ sample: 1 })],
    ]),
    [],
  );
});
