import { DRAW, drawSuite, first, having, needs, setSamples, setter, states3 } from "../vulkan/drawing/_fixtures.ts";
import { together } from "../vulkan/_fixtures.ts";
import {
  bindPipeline,
  graphicsPipeline,
  info,
  pipelineObjects,
  rendering,
  states,
} from "../vulkan/pipelines/_fixtures.ts";
import {
  attachmentView,
  beginCommands,
  beginRendering,
  GENERAL,
  renderingAttachment,
} from "../vulkan/render_pass/_fixtures.ts";
import { imageView } from "../vulkan/resources/_fixtures.ts";
import { androidExternalFormatResolve } from "./mod.ts";

const external = (externalFormat) => ({ sType: "VkExternalFormatANDROID", externalFormat });
const HARDWARE_BUFFER = "VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID";
const pNext = [external(7), { sType: "VkExternalMemoryImageCreateInfo", handleTypes: HARDWARE_BUFFER }];
const [image, memory, bindMemory] = attachmentView("video", { format: "VK_FORMAT_UNDEFINED", pNext });
const conversion = { sType: "VkSamplerYcbcrConversionInfo", conversion: "conversion" };
const view = imageView("video", "video image", { format: "VK_FORMAT_UNDEFINED", pNext: conversion });
const resolving = renderingAttachment(null, {
  resolveMode: "VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID",
  resolveImageView: "video",
  resolveImageLayout: GENERAL,
});
const rate = (width, height) =>
  together(
    having("VK_KHR_fragment_shading_rate", "pipelineFragmentShadingRate"),
    states("FRAGMENT_SHADING_RATE_KHR"),
    first(setter("FragmentShadingRateKHR", { pFragmentSize: { width, height }, combinerOps: [0, 0] })),
  );
const blend = (enable) => setter("ColorBlendEnableEXT", { pColorBlendEnables: [enable] });

drawSuite("an external format resolve is drawn in that format, one plain sample for each pixel", {
  plugin: androidExternalFormatResolve,
  device: {
    extensions: [
      "VK_EXT_queue_family_foreign",
      "VK_ANDROID_external_memory_android_hardware_buffer",
      "VK_ANDROID_external_format_resolve",
    ],
    features: ["externalFormatResolve", "samplerYcbcrConversion"],
  },
  valid: [
    { vkCreateSamplerYcbcrConversion: { pCreateInfo: { pNext: external(7) }, pYcbcrConversion: "conversion" } },
    [image, memory, bindMemory, view, pipelineObjects],
    graphicsPipeline("pipeline", { renderPass: null, pNext: [...rendering().pNext, external(7)] }),
    [beginCommands, beginRendering([], { pColorAttachments: [resolving] }), bindPipeline(), DRAW],
  ],
}, [
  ["colorAttachmentCount-09362", info({ "pNext[1]": external(8) })],
  ...needs("None-09364", blend(false), states3("COLOR_BLEND_ENABLE_EXT"), first(blend(true))),
  ...needs("None-09365", setSamples(1), states3("RASTERIZATION_SAMPLES_EXT"), first(setSamples(2))),
  [[], rate(1, 1)],
  ["None-09368", rate(2, 1)],
  ["None-09369", rate(1, 2)],
]);
