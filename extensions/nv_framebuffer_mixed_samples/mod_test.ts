import { before } from "@vklint/core/testing";
import assert from "node:assert/strict";
import { chain, failing, info, passWith, samples, unless, withDepth } from "../vulkan/pipelines/_fixtures.ts";
import { nvFramebufferMixedSamples } from "./mod.ts";

const modulation = (count) =>
  chain("pMultisampleState", "VkPipelineCoverageModulationStateCreateInfoNV", {
    coverageModulationTableEnable: true,
    pCoverageModulationTable: Array(count).fill(1),
  });

Deno.test("mixed samples rasterize like the depth attachment, and no less than the colors", () => {
  assert.deepEqual(
    failing(nvFramebufferMixedSamples, {
      extensions: ["VK_NV_framebuffer_mixed_samples"],
      features: ["sampleRateShading"],
    }, [
      [[], samples(4), withDepth],
      [
        "VkGraphicsPipelineCreateInfo-subpass-01411 .pMultisampleState->rasterizationSamples",
        samples(4),
        withDepth,
        info({ "pDepthStencilState.depthTestEnable": true }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-subpass-01412 .pMultisampleState->rasterizationSamples",
        passWith([{ samples: 2 }]),
      ],
      ...unless(
        "VkPipelineMultisampleStateCreateInfo-rasterizationSamples-01415 .pMultisampleState->sampleShadingEnable",
        samples(1),
        samples(4),
        info({ "pMultisampleState.sampleShadingEnable": true }),
      ),
      ...unless(
        "VkPipelineCoverageModulationStateCreateInfoNV-coverageModulationTableEnable-01405 .pMultisampleState->pNext<VkPipelineCoverageModulationStateCreateInfoNV>.coverageModulationTableCount",
        modulation(4),
        samples(4),
        modulation(2),
      ),
    ]),
    [],
  );
});

Deno.test("mixed samples come in a combination that the device lists", () => {
  const pCombinations = [{
    coverageReductionMode: 0,
    rasterizationSamples: 4,
    depthStencilSamples: 0,
    colorSamples: 1,
  }];
  const listed = before("vkCreateDevice", {
    vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV: { pCombinations },
  });
  const truncating = chain("pMultisampleState", "VkPipelineCoverageReductionStateCreateInfoNV", {
    coverageReductionMode: 1,
  });
  const UNLISTED = "VkGraphicsPipelineCreateInfo-coverageReductionMode-02722 .pMultisampleState";
  const device = {
    extensions: ["VK_NV_framebuffer_mixed_samples", "VK_NV_coverage_reduction_mode"],
    features: ["coverageReductionMode"],
  };
  assert.deepEqual(
    failing(nvFramebufferMixedSamples, device, [
      [[], listed, samples(4)],
      [[], listed, samples(1)],
      [[], samples(2)],
      [UNLISTED, listed, samples(2)],
      [UNLISTED, listed, samples(4), truncating],
    ]),
    [],
  );
});
