import assert from "node:assert/strict";
import { replace, set } from "@vklint/core/testing";
import {
  beginCommands,
  bindPipeline,
  chain,
  failing,
  graphicsPipeline,
  limits,
  states,
  unless,
} from "../vulkan/pipelines/_fixtures.ts";
import { attachmentView, beginRenderPass, createFramebuffer } from "../vulkan/render_pass/_fixtures.ts";
import { extSampleLocations } from "./mod.ts";

const grid = (width, height, sampleLocationsPerPixel = 1, count = width * height * sampleLocationsPerPixel) => ({
  sampleLocationsPerPixel,
  sampleLocationGridSize: { width, height },
  pSampleLocations: Array(count).fill({ x: 0.5 }),
});
const locations = (sampleLocationsInfo, sampleLocationsEnable = true) =>
  chain("pMultisampleState", "VkPipelineSampleLocationsStateCreateInfoEXT", {
    sampleLocationsEnable,
    sampleLocationsInfo,
  });
const query = {
  vkGetPhysicalDeviceMultisamplePropertiesEXT: {
    samples: 1,
    pMultisampleProperties: { maxSampleLocationGridSize: { width: 4, height: 2 } },
  },
};
const device = {
  extensions: ["VK_EXT_sample_locations"],
  limits: { sampleLocationSampleCounts: 3, variableSampleLocations: false },
};
const announce = (sampleLocationsInfo) =>
  set("vkCmdBeginRenderPass", {
    "pRenderPassBegin.pNext": {
      sType: "VkRenderPassSampleLocationsBeginInfoEXT",
      pPostSubpassSampleLocations: [{ sampleLocationsInfo }],
    },
  });

Deno.test("static sample locations fill a grid that the device has", () => {
  assert.deepEqual(
    failing(extSampleLocations, device, [
      [[], locations(grid(2, 2))],
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-07610 .pMultisampleState->pNext<VkPipelineSampleLocationsStateCreateInfoEXT>.sampleLocationsInfo.sampleLocationGridSize.width",
        replace("vkGetPhysicalDeviceMultisamplePropertiesEXT"),
        locations(grid(3, 1)),
      ),
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-07611 .pMultisampleState->pNext<VkPipelineSampleLocationsStateCreateInfoEXT>.sampleLocationsInfo.sampleLocationGridSize.height",
        states("SAMPLE_LOCATIONS_EXT"),
        locations(grid(1, 4)),
      ),
      [
        "VkGraphicsPipelineCreateInfo-pDynamicStates-07612 .pMultisampleState->pNext<VkPipelineSampleLocationsStateCreateInfoEXT>.sampleLocationsInfo.sampleLocationsPerPixel",
        locations(grid(1, 1, 2)),
      ],
      [
        "VkSampleLocationsInfoEXT-sampleLocationsPerPixel-01526 .pMultisampleState->pNext<VkPipelineSampleLocationsStateCreateInfoEXT>.sampleLocationsInfo.sampleLocationsPerPixel",
        locations(grid(1, 1)),
        limits({ sampleLocationSampleCounts: 2 }),
      ],
      [
        "VkSampleLocationsInfoEXT-sampleLocationsCount-01527 .pMultisampleState->pNext<VkPipelineSampleLocationsStateCreateInfoEXT>.sampleLocationsInfo.sampleLocationsCount",
        locations(grid(2, 2, 1, 3)),
      ],
      [[], locations(grid(3, 3, 0, 1), false)],
    ], [query, graphicsPipeline()]),
    [],
  );
});

Deno.test("a device without variable locations needs them at the start of the render pass", () => {
  assert.deepEqual(
    failing(extSampleLocations, device, [
      ...unless(
        "vkCmdBindPipeline-variableSampleLocations-01525 pipeline",
        announce(grid(2, 1)),
        locations(grid(2, 1)),
      ),
      ["vkCmdBindPipeline-variableSampleLocations-01525 pipeline", locations(grid(2, 1)), announce(grid(1, 2))],
    ], [
      graphicsPipeline(),
      attachmentView("color"),
      createFramebuffer(),
      beginCommands,
      beginRenderPass(),
      bindPipeline(),
    ]),
    [],
  );
});
