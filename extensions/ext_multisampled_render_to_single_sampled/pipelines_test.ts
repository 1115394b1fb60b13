import assert from "node:assert/strict";
import { replace } from "@vklint/core/testing";
import { failing, samples, unless } from "../vulkan/pipelines/_fixtures.ts";
import { attachmentDescription, reference } from "../vulkan/render_pass/_fixtures.ts";
import { extMultisampledRenderToSingleSampled } from "./mod.ts";

const pNext = {
  sType: "VkMultisampledRenderToSingleSampledInfoEXT",
  multisampledRenderToSingleSampledEnable: true,
  rasterizationSamples: 4,
};
const pass = replace("vkCreateRenderPass", {
  vkCreateRenderPass2: {
    pCreateInfo: {
      pAttachments: [attachmentDescription()],
      pSubpasses: [{ pNext, pColorAttachments: [reference(0)] }],
    },
    pRenderPass: "render pass",
  },
});

Deno.test("a pipeline rasterizes with the sample count of the subpass", () => {
  assert.deepEqual(
    failing(
      extMultisampledRenderToSingleSampled,
      {
        extensions: ["VK_EXT_multisampled_render_to_single_sampled"],
        features: ["multisampledRenderToSingleSampled"],
      },
      unless(
        "VkGraphicsPipelineCreateInfo-renderPass-06854 .pMultisampleState->rasterizationSamples",
        samples(4),
        pass,
      ),
    ),
    [],
  );
});
