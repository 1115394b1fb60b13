import { drawSuite, inRendering, viewSamples } from "../vulkan/drawing/_fixtures.ts";
import { info, samples } from "../vulkan/pipelines/_fixtures.ts";
import { amdMixedAttachmentSamples } from "./mod.ts";

const stated = (color, depthStencilAttachmentSamples) =>
  info({
    "pNext[1]": {
      sType: "VkAttachmentSampleCountInfoAMD",
      pColorAttachmentSamples: [color],
      depthStencilAttachmentSamples,
    },
  });

drawSuite("attachments have the sample counts that the pipeline states", {
  plugin: amdMixedAttachmentSamples,
  device: { extensions: ["VK_AMD_mixed_attachment_samples"] },
  valid: inRendering,
}, [
  [[], stated(1, 4), samples(4), viewSamples("depth", 4)],
  ["colorAttachmentCount-06185", stated(2, 4), samples(4), viewSamples("depth", 4)],
  [["pDepthAttachment-06186", "pStencilAttachment-06187"], stated(1, 4), samples(4)],
]);
