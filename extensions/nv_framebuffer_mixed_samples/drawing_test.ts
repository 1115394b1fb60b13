import {
  creating,
  drawSuite,
  first,
  having,
  inRendering,
  setSamples,
  states3,
  viewSamples,
} from "../vulkan/drawing/_fixtures.ts";
import { together } from "../vulkan/_fixtures.ts";
import { chain, info, unless } from "../vulkan/pipelines/_fixtures.ts";
import { nvFramebufferMixedSamples } from "./mod.ts";

const mixed = (depthStencilAttachmentSamples) =>
  together(
    states3("RASTERIZATION_SAMPLES_EXT"),
    first(setSamples(4)),
    viewSamples("depth", depthStencilAttachmentSamples),
    info({
      "pNext[1]": {
        sType: "VkAttachmentSampleCountInfoAMD",
        pColorAttachmentSamples: [1],
        depthStencilAttachmentSamples,
      },
    }),
  );
const depthTest = info({ "pDepthStencilState.depthTestEnable": true });
const truncating = together(
  having("VK_NV_coverage_reduction_mode", "coverageReductionMode"),
  chain("pMultisampleState", "VkPipelineCoverageReductionStateCreateInfoNV", { coverageReductionMode: 1 }),
);
const told = (colorSamples) =>
  creating({
    vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV: {
      pCombinations: [{ coverageReductionMode: 1, rasterizationSamples: 4, depthStencilSamples: 4, colorSamples }],
    },
  });

drawSuite("with more samples than its colors have, a draw tests all of them and shades none alone", {
  plugin: nvFramebufferMixedSamples,
  device: { extensions: ["VK_NV_framebuffer_mixed_samples"], features: ["sampleRateShading"] },
  valid: inRendering,
}, [
  [[], mixed(4), depthTest],
  [[], mixed(2)],
  [[], mixed(4), truncating, told(3)],
  ["coverageReductionMode-07491", mixed(4), truncating, told(2)],
  ["rasterizationSamples-07489", mixed(2), depthTest],
  ...unless(
    "rasterizationSamples-07494",
    truncating,
    mixed(4),
    info({ "pMultisampleState.sampleShadingEnable": true }),
  ),
]);
