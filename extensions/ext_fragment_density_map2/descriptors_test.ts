import assert from "node:assert/strict";
import { mismatches } from "@vklint/core/testing";
import { binding, editing, pipelineLayout, setLayout } from "../vulkan/descriptors/_fixtures.ts";
import { sampler } from "../vulkan/resources/_fixtures.ts";
import { extFragmentDensityMap2 } from "./mod.ts";

Deno.test("a pipeline layout must keep within the limit for subsampled samplers", () => {
  assert.deepEqual(
    mismatches({
      plugins: [extFragmentDensityMap2],
      device: {
        extensions: ["VK_EXT_fragment_density_map", "VK_EXT_fragment_density_map2"],
        limits: { maxDescriptorSetSubsampledSamplers: 1 },
      },
      valid: [
        sampler("sampler", { flags: "VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT", addressModeU: 2, addressModeV: 2 }),
        setLayout("layout", [binding(0, "SAMPLER", 1, { pImmutableSamplers: ["sampler"] })]),
        pipelineLayout("pipeline layout", ["layout"]),
      ],
      cases: [[
        "VkPipelineLayoutCreateInfo-pImmutableSamplers-03566 pCreateInfo->pSetLayouts",
        editing("vkCreatePipelineLayout")({ "pSetLayouts[1]": "layout" }),
      ]],
    }),
    [],
  );
});
