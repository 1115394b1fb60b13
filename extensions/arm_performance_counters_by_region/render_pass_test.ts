import assert from "node:assert/strict";
import { mismatches } from "@vklint/core/testing";
import { casesOf, change } from "../vulkan/render_pass/_cases.ts";
import { beginCommands, beginRendering } from "../vulkan/render_pass/_fixtures.ts";
import { armPerformanceCountersByRegion } from "./mod.ts";

const link = casesOf(
  "vkCmdBeginRendering",
  "pRenderingInfo->pNext<VkRenderPassPerformanceCountersByRegionBeginInfoARM>.",
);
const instance = (values) => change("vkCmdBeginRendering", "pRenderingInfo.", values);

Deno.test("an instance has an address for each layer, and few counters", () => {
  const suite = {
    plugins: [armPerformanceCountersByRegion],
    device: {
      extensions: ["VK_ARM_performance_counters_by_region"],
      features: ["performanceCountersByRegion", "dynamicRendering", "multiview"],
      limits: { maxPerRegionPerformanceCounters: 1 },
    },
    valid: [
      beginCommands,
      beginRendering([], {
        layerCount: 2,
        pNext: {
          sType: "VkRenderPassPerformanceCountersByRegionBeginInfoARM",
          pCounterAddresses: [0x1000, 0x2000],
          pCounterIndices: [0],
        },
      }),
    ],
    cases: [
      link(
        "VkRenderPassPerformanceCountersByRegionBeginInfoARM-counterAddressCount-11815 counterAddressCount",
        {},
        instance({ layerCount: 1 }),
      ),
      [[], instance({ layerCount: 1, viewMask: 3 })],
      link("VkRenderPassPerformanceCountersByRegionBeginInfoARM-counterIndexCount-11818 counterIndexCount", {
        pCounterIndices: [0, 1],
      }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
