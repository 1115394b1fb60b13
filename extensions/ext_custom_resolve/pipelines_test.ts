import assert from "node:assert/strict";
import { failing, info, passWith, rendering, unless } from "../vulkan/pipelines/_fixtures.ts";
import { COLOR_FORMAT, GENERAL, reference } from "../vulkan/render_pass/_fixtures.ts";
import { extCustomResolve } from "./mod.ts";

const flags = "VK_SUBPASS_DESCRIPTION_FRAGMENT_REGION_BIT_EXT";
const region = (count) =>
  passWith([{}, { samples: count, loadOp: 0, initialLayout: GENERAL }], {
    flags,
    pColorAttachments: [reference(0)],
    pInputAttachments: [reference(1)],
  });
const resolve = (pColorAttachmentFormats) =>
  info({ ...rendering(), "pNext[1]": { sType: "VkCustomResolveCreateInfoEXT", pColorAttachmentFormats } });

Deno.test("a pipeline for a custom resolve agrees with its attachments", () => {
  assert.deepEqual(
    failing(extCustomResolve, {
      extensions: ["VK_EXT_custom_resolve"],
      features: ["customResolve", "dynamicRendering", "sampleRateShading"],
    }, [
      ...unless(
        "VkGraphicsPipelineCreateInfo-renderPass-11504 .pNext<VkCustomResolveCreateInfoEXT>.colorAttachmentCount",
        resolve([COLOR_FORMAT]),
        resolve([]),
      ),
      ...unless(
        "VkGraphicsPipelineCreateInfo-rasterizationSamples-04899 .pMultisampleState->rasterizationSamples",
        region(1),
        region(4),
      ),
      [
        "VkGraphicsPipelineCreateInfo-sampleShadingEnable-04900 .pMultisampleState->sampleShadingEnable",
        region(1),
        info({ "pMultisampleState.sampleShadingEnable": true }),
      ],
    ]),
    [],
  );
});
