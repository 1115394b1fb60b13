import assert from "node:assert/strict";
import { mismatches, without } from "@vklint/core/testing";
import { dynamic, graphicsPipeline, pipelineObjects } from "../vulkan/pipelines/_fixtures.ts";
import { casesOf, change } from "../vulkan/render_pass/_cases.ts";
import { beginCommands, createRenderPass } from "../vulkan/render_pass/_fixtures.ts";
import { khrFragmentShadingRate } from "./mod.ts";

const FEATURES = ["pipeline", "primitive", "attachment"].map((source) => `${source}FragmentShadingRate`);

const device = {
  extensions: ["VK_KHR_fragment_shading_rate"],
  features: FEATURES,
  limits: { fragmentShadingRateNonTrivialCombinerOps: false },
};
const command = casesOf("vkCmdSetFragmentShadingRateKHR");
const state = casesOf(
  "vkCreateGraphicsPipelines",
  "pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.",
);
const ONE_PIXEL = { width: 1, height: 1 };
const dynamicRate = change("vkCreateGraphicsPipelines", "pCreateInfos[0].", dynamic("FRAGMENT_SHADING_RATE_KHR"));

Deno.test("a command sets a rate and combiners that the device has", () => {
  const suite = {
    plugins: [khrFragmentShadingRate],
    device,
    valid: [beginCommands, { vkCmdSetFragmentShadingRateKHR: { pFragmentSize: ONE_PIXEL, combinerOps: [0, 0] } }],
    cases: [
      command("vkCmdSetFragmentShadingRateKHR-pFragmentSize-04513", { "pFragmentSize->width": 0 }),
      command("vkCmdSetFragmentShadingRateKHR-pFragmentSize-04514", { "pFragmentSize->height": 0 }),
      command("vkCmdSetFragmentShadingRateKHR-pFragmentSize-04515", { "pFragmentSize->width": 3 }),
      command("vkCmdSetFragmentShadingRateKHR-pFragmentSize-04516", { "pFragmentSize->height": 3 }),
      command("vkCmdSetFragmentShadingRateKHR-pFragmentSize-04517", { "pFragmentSize->width": 8 }),
      command("vkCmdSetFragmentShadingRateKHR-pFragmentSize-04518", { "pFragmentSize->height": 8 }),
      command(
        "vkCmdSetFragmentShadingRateKHR-primitiveFragmentShadingRate-04510",
        { "combinerOps[0]": 1 },
        without("primitiveFragmentShadingRate"),
      ),
      command(
        "vkCmdSetFragmentShadingRateKHR-attachmentFragmentShadingRate-04511",
        { "combinerOps[1]": 1 },
        without("attachmentFragmentShadingRate"),
      ),
      command("vkCmdSetFragmentShadingRateKHR-fragmentSizeNonTrivialCombinerOps-04512", { "combinerOps[1]": 2 }),

      command(
        "vkCmdSetFragmentShadingRateKHR-pipelineFragmentShadingRate-04507",
        { "pFragmentSize->width": 2 },
        without(FEATURES[0]),
      ),
      command(
        "vkCmdSetFragmentShadingRateKHR-pipelineFragmentShadingRate-04508",
        { "pFragmentSize->height": 2 },
        without(FEATURES[0]),
      ),
      ["vkCmdSetFragmentShadingRateKHR-pipelineFragmentShadingRate-04509", without(...FEATURES)],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("so does a pipeline, unless its rate is dynamic", () => {
  const suite = {
    plugins: [khrFragmentShadingRate],
    device,
    valid: [
      createRenderPass(),
      pipelineObjects,
      graphicsPipeline("pipeline", {
        pNext: {
          sType: "VkPipelineFragmentShadingRateStateCreateInfoKHR",
          fragmentSize: ONE_PIXEL,
          combinerOps: [0, 0],
        },
      }),
    ],
    cases: [
      state("VkGraphicsPipelineCreateInfo-pDynamicState-04494", { "fragmentSize.width": 0 }),
      state("VkGraphicsPipelineCreateInfo-pDynamicState-04495", { "fragmentSize.height": 0 }),
      state("VkGraphicsPipelineCreateInfo-pDynamicState-04496", { "fragmentSize.width": 3 }),
      state("VkGraphicsPipelineCreateInfo-pDynamicState-04497", { "fragmentSize.height": 3 }),
      state("VkGraphicsPipelineCreateInfo-pDynamicState-04498", { "fragmentSize.width": 8 }),
      state("VkGraphicsPipelineCreateInfo-pDynamicState-04499", { "fragmentSize.height": 8 }),
      state(
        "VkGraphicsPipelineCreateInfo-pDynamicState-04501",
        { "combinerOps[0]": 1 },
        without("primitiveFragmentShadingRate"),
      ),
      state(
        "VkGraphicsPipelineCreateInfo-pDynamicState-04502",
        { "combinerOps[1]": 1 },
        without("attachmentFragmentShadingRate"),
      ),
      state("VkGraphicsPipelineCreateInfo-fragmentShadingRateNonTrivialCombinerOps-04506", { "combinerOps[1]": 2 }),
      state("VkGraphicsPipelineCreateInfo-pDynamicState-06567", { "combinerOps[0]": 9 }),
      state("VkGraphicsPipelineCreateInfo-pDynamicState-06568", { "combinerOps[1]": 9 }),

      state("VkGraphicsPipelineCreateInfo-pDynamicState-04500", { "fragmentSize.height": 2 }, without(FEATURES[0])),
      state([], { "fragmentSize.height": 0 }, dynamicRate),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
