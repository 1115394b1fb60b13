import assert from "node:assert/strict";
import { mismatches, without } from "@vklint/core/testing";
import { writtenSet } from "../vulkan/descriptors/_fixtures.ts";
import { sampler } from "../vulkan/resources/_fixtures.ts";
import { khrPortabilitySubset } from "./mod.ts";

Deno.test("a portable device may need a comparing sampler to be immutable", () => {
  assert.deepEqual(
    mismatches({
      plugins: [khrPortabilitySubset],
      device: { extensions: ["VK_KHR_portability_subset"], features: ["mutableComparisonSamplers"] },
      valid: [sampler("sampler", { compareEnable: true }), writtenSet("SAMPLER", { sampler: "sampler" })],
      cases: [
        [
          "VkDescriptorImageInfo-mutableComparisonSamplers-04450 pDescriptorWrites[0].pImageInfo[0].sampler",
          without("mutableComparisonSamplers"),
        ],
        [[], without("mutableComparisonSamplers", "VK_KHR_portability_subset")],
      ],
    }),
    [],
  );
});
