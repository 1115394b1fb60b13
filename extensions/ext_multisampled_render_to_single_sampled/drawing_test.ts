import { set } from "@vklint/core/testing";
import { together } from "../vulkan/_fixtures.ts";
import { drawSuite, first, inRendering, instance, needs, setSamples, states3 } from "../vulkan/drawing/_fixtures.ts";
import { samples, unless } from "../vulkan/pipelines/_fixtures.ts";
import { GENERAL, renderingAttachment } from "../vulkan/render_pass/_fixtures.ts";
import { extMultisampledRenderToSingleSampled } from "./mod.ts";

const flags = "VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT";
const resolved = (view, mode) =>
  renderingAttachment(view, { resolveMode: `VK_RESOLVE_MODE_${mode}_BIT`, resolveImageLayout: GENERAL });
const rendered = together(
  ...["color", "depth"].map((view) => set(`vkCreateImage:${view} image`, { "pCreateInfo.flags": flags })),
  instance({
    pColorAttachments: [resolved("color", "AVERAGE")],
    pDepthAttachment: resolved("depth", "SAMPLE_ZERO"),
    pStencilAttachment: resolved("depth", "SAMPLE_ZERO"),
    pNext: {
      sType: "VkMultisampledRenderToSingleSampledInfoEXT",
      multisampledRenderToSingleSampledEnable: true,
      rasterizationSamples: 4,
    },
  }),
);

drawSuite("a draw has the samples that its instance renders", {
  plugin: extMultisampledRenderToSingleSampled,
  device: {
    extensions: ["VK_EXT_multisampled_render_to_single_sampled"],
    features: ["multisampledRenderToSingleSampled"],
  },
  valid: inRendering,
}, [
  ...unless("pNext-07935", samples(4), rendered),
  ...needs("None-09211", setSamples(4), rendered, states3("RASTERIZATION_SAMPLES_EXT"), first(setSamples(2))),
]);
