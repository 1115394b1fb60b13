import {
  atMost,
  type Check,
  enumName,
  type Parts,
  rules,
  usedWhen,
  vk,
  type VkCoarseSampleLocationNV,
  type VkCoarseSampleOrderCustomNV,
} from "@vklint/core";
import { checkDistinct, checkPresent, graphicsRules, isPowerOfTwo, linkOf } from "../vulkan/pipelines/checks.ts";
import { coversViewports, needsMultiViewport } from "../vulkan/pipelines/rasterization.ts";
import { PRE_RASTERIZATION } from "../vulkan/pipelines/subsets.ts";
import { isDynamic, unlessDynamic } from "../vulkan/pipelines/used_state.ts";

type Order = VkCoarseSampleOrderCustomNV;

const STATE = "VkPipelineViewportShadingRateImageStateCreateInfoNV";
const ORDER_STATE = "VkPipelineViewportCoarseSampleOrderStateCreateInfoNV";

/** The pixels of a fragment, as the name of the rate gives them. */
function fragmentOf({ shadingRate }: Order): { width: number; height: number } {
  const [, width = 1, height = 1] = /(\d)X(\d)_PIXELS/.exec(enumName("VkShadingRatePaletteEntryNV", shadingRate)) ?? [];
  return { width: Number(width), height: Number(height) };
}

function locationCountOf(order: Order): number {
  return fragmentOf(order).width * fragmentOf(order).height * order.sampleCount;
}

function missingSample(order: Order): string | null {
  const given = new Set(order.pSampleLocations.map(({ pixelX, pixelY, sample }) => `${pixelX} ${pixelY} ${sample}`));
  const { width } = fragmentOf(order);
  for (let i = 0; i < order.sampleLocationCount; i++) {
    const pixel = Math.floor(i / order.sampleCount);
    const [x, y, sample] = [pixel % width, Math.floor(pixel / width), i % order.sampleCount];
    if (!given.has(`${x} ${y} ${sample}`)) return `sample ${sample} of pixel (${x}, ${y})`;
  }
  return null;
}

function within(
  member: keyof VkCoarseSampleLocationNV,
  what: string,
  bound: (order: Order) => number,
): Check<VkCoarseSampleLocationNV> {
  return (location, c) => {
    const limit = bound(c.enclosing as Order);
    if (location[member] >= limit) c.fail(member, `is not below ${what} (${limit})`);
  };
}

export const pipelines: Parts = [
  usedWhen(STATE, "pShadingRatePalettes", unlessDynamic("VIEWPORT_SHADING_RATE_PALETTE_NV")),
  usedWhen(ORDER_STATE, "pCustomSampleOrders", unlessDynamic("VIEWPORT_COARSE_SAMPLE_ORDER_NV")),
  graphicsRules(PRE_RASTERIZATION, {
    "pDynamicStates-04057": (own, c) => {
      const state = linkOf(own.viewport, STATE);
      if (!state || isDynamic(own, "VIEWPORT_SHADING_RATE_PALETTE_NV")) return;
      checkPresent(c, state, "pShadingRatePalettes", state.pShadingRatePalettes, state.viewportCount);
    },
  }),
  rules(STATE, {
    "viewportCount-02054": needsMultiViewport("viewportCount"),
    "viewportCount-02055": atMost("viewportCount", "maxViewports"),
    "shadingRateImageEnable-02056": (state, c) =>
      state.shadingRateImageEnable && coversViewports("viewportCount")(state, c),
  }),
  rules("VkShadingRatePaletteNV", {
    "shadingRatePaletteEntryCount-02071": atMost("shadingRatePaletteEntryCount", "shadingRatePaletteSize"),
  }),
  rules(ORDER_STATE, {
    "sampleOrderType-02072": ({ sampleOrderType, customSampleOrderCount }, c) =>
      sampleOrderType !== vk.VK_COARSE_SAMPLE_ORDER_TYPE_CUSTOM_NV && customSampleOrderCount > 0 &&
      c.fail("customSampleOrderCount", `must be 0 with ${enumName("VkCoarseSampleOrderTypeNV", sampleOrderType)}`),
    "pCustomSampleOrders-02234": ({ pCustomSampleOrders: orders }, c) =>
      checkDistinct(
        c,
        orders,
        (i) => `pCustomSampleOrders[${i}].shadingRate`,
        (each) => `${each.shadingRate} ${each.sampleCount}`,
      ),
  }, { when: unlessDynamic("VIEWPORT_COARSE_SAMPLE_ORDER_NV") }),
  rules("VkCoarseSampleOrderCustomNV", {
    "shadingRate-02073": (order, c) =>
      fragmentOf(order).width * fragmentOf(order).height === 1 &&
      c.fail("shadingRate", "does not make fragments of several pixels"),
    "sampleCount-02074": ({ sampleCount }, c) =>
      !(isPowerOfTwo(sampleCount) && sampleCount & c.gpu.limit("framebufferNoAttachmentsSampleCounts")) &&
      c.fail("sampleCount", "is not one of framebufferNoAttachmentsSampleCounts"),
    "sampleLocationCount-02075": (order, c) =>
      order.sampleLocationCount !== locationCountOf(order) &&
      c.fail("sampleLocationCount", `differs from the number of samples in a fragment (${locationCountOf(order)})`),
    "sampleLocationCount-02076": atMost("sampleLocationCount", "shadingRateMaxCoarseSamples"),
    "pSampleLocations-02077": (order, c) => {
      const missing = order.sampleLocationCount === locationCountOf(order) && missingSample(order);
      if (missing) c.fail("pSampleLocations", `has no entry for ${missing}`);
    },
  }),
  rules("VkCoarseSampleLocationNV", {
    "pixelX-02078": within("pixelX", "the width of the fragment", (order) => fragmentOf(order).width),
    "pixelY-02079": within("pixelY", "the height of the fragment", (order) => fragmentOf(order).height),
    "sample-02080": within("sample", "sampleCount", (order) => order.sampleCount),
  }),
];
