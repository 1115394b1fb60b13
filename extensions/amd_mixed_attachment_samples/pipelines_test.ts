import assert from "node:assert/strict";
import { failing, info, passWith, rendering, samples, unless } from "../vulkan/pipelines/_fixtures.ts";
import { DEPTH_STENCIL_FORMAT } from "../vulkan/render_pass/_fixtures.ts";
import { amdMixedAttachmentSamples } from "./mod.ts";

const counts = (members) =>
  info({
    ...rendering(),
    "pNext[1]": { sType: "VkAttachmentSampleCountInfoAMD", pColorAttachmentSamples: [1], ...members },
  });

Deno.test("a pipeline rasterizes with the highest sample count of its attachments", () => {
  assert.deepEqual(
    failing(amdMixedAttachmentSamples, {
      extensions: ["VK_AMD_mixed_attachment_samples"],
      features: ["dynamicRendering"],
    }, [
      ...unless(
        "VkGraphicsPipelineCreateInfo-subpass-01505 .pMultisampleState->rasterizationSamples",
        samples(4),
        passWith([{}, { format: DEPTH_STENCIL_FORMAT, samples: 4 }]),
      ),
      [[], counts()],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06063 .pNext<VkAttachmentSampleCountInfoAMD>.colorAttachmentCount",
        counts({ pColorAttachmentSamples: [1, 1] }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pColorAttachmentSamples-06592 .pNext<VkAttachmentSampleCountInfoAMD>.pColorAttachmentSamples[0]",
        counts({ pColorAttachmentSamples: [3] }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-depthStencilAttachmentSamples-06593 .pNext<VkAttachmentSampleCountInfoAMD>.depthStencilAttachmentSamples",
        counts({ depthStencilAttachmentSamples: 128 }),
      ],
    ]),
    [],
  );
});
