import assert from "node:assert/strict";
import { replace } from "@vklint/core/testing";
import { failing, info, rendering, samples, withBlending } from "../vulkan/pipelines/_fixtures.ts";
import { attachmentDescription, reference } from "../vulkan/render_pass/_fixtures.ts";
import { androidExternalFormatResolve } from "./mod.ts";

const EXTERNAL_FORMAT = { sType: "VkExternalFormatANDROID", externalFormat: 1 };
const dynamically = (members) => info({ ...rendering(members), "pNext[1]": EXTERNAL_FORMAT });
const pass = replace("vkCreateRenderPass", {
  vkCreateRenderPass2: {
    pCreateInfo: {
      pAttachments: [attachmentDescription(), attachmentDescription("VK_FORMAT_UNDEFINED", { pNext: EXTERNAL_FORMAT })],
      pSubpasses: [{ pColorAttachments: [reference(0)], pResolveAttachments: [reference(1)] }],
    },
    pRenderPass: "render pass",
  },
});
const rate = (index, width, height) =>
  info({
    [`pNext[${index}]`]: { sType: "VkPipelineFragmentShadingRateStateCreateInfoKHR", fragmentSize: { width, height } },
  });
const device = {
  extensions: [
    "VK_EXT_queue_family_foreign",
    "VK_ANDROID_external_memory_android_hardware_buffer",
    "VK_ANDROID_external_format_resolve",
    "VK_KHR_fragment_shading_rate",
  ],
  features: ["externalFormatResolve", "dynamicRendering", "multiview", "pipelineFragmentShadingRate"],
};

Deno.test("a pipeline that resolves to an external format shades plainly", () => {
  assert.deepEqual(
    failing(androidExternalFormatResolve, device, [
      [[], dynamically()],
      [
        "VkGraphicsPipelineCreateInfo-externalFormatResolve-09301 .pNext<VkPipelineRenderingCreateInfo>.viewMask",
        dynamically({ viewMask: 1 }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-externalFormatResolve-09304 .pMultisampleState->rasterizationSamples",
        dynamically(),
        samples(2),
      ],
      [
        "VkGraphicsPipelineCreateInfo-externalFormatResolve-09305 .pColorBlendState->pAttachments[0].blendEnable",
        dynamically(),
        withBlending,
      ],
      [
        "VkGraphicsPipelineCreateInfo-externalFormatResolve-09306 .pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.width",
        dynamically(),
        rate(2, 2, 1),
      ],
      [
        "VkGraphicsPipelineCreateInfo-externalFormatResolve-09307 .pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.height",
        dynamically(),
        rate(2, 1, 2),
      ],
      [
        "VkGraphicsPipelineCreateInfo-externalFormatResolve-09309 .pNext<VkPipelineRenderingCreateInfo>.colorAttachmentCount",
        dynamically({ pColorAttachmentFormats: [] }),
      ],
      [[], pass],
      [
        [
          "VkGraphicsPipelineCreateInfo-externalFormatResolve-09313 .pMultisampleState->rasterizationSamples",
          "VkGraphicsPipelineCreateInfo-multisampledRenderToSingleSampled-06853 .pMultisampleState->rasterizationSamples",
        ],
        pass,
        samples(2),
      ],
      [
        "VkGraphicsPipelineCreateInfo-externalFormatResolve-09314 .pColorBlendState->pAttachments[0].blendEnable",
        pass,
        withBlending,
      ],
      [
        "VkGraphicsPipelineCreateInfo-externalFormatResolve-09315 .pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.width",
        pass,
        rate(0, 2, 1),
      ],
      [
        "VkGraphicsPipelineCreateInfo-externalFormatResolve-09316 .pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.height",
        pass,
        rate(0, 1, 2),
      ],
    ]),
    [],
  );
});
