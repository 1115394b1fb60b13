import assert from "node:assert/strict";
import { mismatches, without } from "@vklint/core/testing";
import { graphicsPipeline, pipelineObjects } from "../vulkan/pipelines/_fixtures.ts";
import { casesOf } from "../vulkan/render_pass/_cases.ts";
import { beginCommands, createRenderPass } from "../vulkan/render_pass/_fixtures.ts";
import { nvFragmentShadingRateEnums } from "./mod.ts";

const FEATURES = ["pipeline", "primitive", "attachment"].map((source) => `${source}FragmentShadingRate`);

const device = {
  extensions: ["VK_KHR_fragment_shading_rate", "VK_NV_fragment_shading_rate_enums"],
  features: [
    ...FEATURES,
    "fragmentShadingRateEnums",
    "supersampleFragmentShadingRates",
    "noInvocationFragmentShadingRates",
  ],
  limits: { fragmentShadingRateNonTrivialCombinerOps: false },
};
const command = casesOf("vkCmdSetFragmentShadingRateEnumNV");
const state = casesOf(
  "vkCreateGraphicsPipelines",
  "pCreateInfos[0].pNext<VkPipelineFragmentShadingRateEnumStateCreateInfoNV>.",
);

Deno.test("a command names a rate that the device has", () => {
  const suite = {
    plugins: [nvFragmentShadingRateEnums],
    device,
    valid: [beginCommands, { vkCmdSetFragmentShadingRateEnumNV: { combinerOps: [0, 0] } }],
    cases: [
      command(
        "vkCmdSetFragmentShadingRateEnumNV-pipelineFragmentShadingRate-04576",
        { shadingRate: 1 },
        without("pipelineFragmentShadingRate"),
      ),
      command(
        "vkCmdSetFragmentShadingRateEnumNV-supersampleFragmentShadingRates-04577",
        { shadingRate: 11 },
        without("supersampleFragmentShadingRates"),
      ),
      command(
        "vkCmdSetFragmentShadingRateEnumNV-noInvocationFragmentShadingRates-04578",
        { shadingRate: 15 },
        without("noInvocationFragmentShadingRates"),
      ),
      command(
        "vkCmdSetFragmentShadingRateEnumNV-primitiveFragmentShadingRate-04581",
        { "combinerOps[0]": 1 },
        without("primitiveFragmentShadingRate"),
      ),
      command(
        "vkCmdSetFragmentShadingRateEnumNV-attachmentFragmentShadingRate-04582",
        { "combinerOps[1]": 1 },
        without("attachmentFragmentShadingRate"),
      ),
      command("vkCmdSetFragmentShadingRateEnumNV-fragmentSizeNonTrivialCombinerOps-04583", { "combinerOps[1]": 2 }),
      ["vkCmdSetFragmentShadingRateEnumNV-fragmentShadingRateEnums-04579", without("fragmentShadingRateEnums")],
      ["vkCmdSetFragmentShadingRateEnumNV-pipelineFragmentShadingRate-04580", without(...FEATURES)],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("so does a pipeline", () => {
  const suite = {
    plugins: [nvFragmentShadingRateEnums],
    device,
    valid: [
      createRenderPass(),
      pipelineObjects,
      graphicsPipeline("pipeline", {
        pNext: { sType: "VkPipelineFragmentShadingRateEnumStateCreateInfoNV", combinerOps: [0, 0] },
      }),
    ],
    cases: [
      state(
        "VkGraphicsPipelineCreateInfo-pDynamicState-04570",
        { shadingRate: 1 },
        without("pipelineFragmentShadingRate"),
      ),
      state("VkGraphicsPipelineCreateInfo-None-04574", { shadingRate: 11 }, without("supersampleFragmentShadingRates")),
      state(
        "VkGraphicsPipelineCreateInfo-None-04575",
        { shadingRate: 15 },
        without("noInvocationFragmentShadingRates"),
      ),
      state(
        "VkGraphicsPipelineCreateInfo-pDynamicState-04571",
        { "combinerOps[0]": 1 },
        without("primitiveFragmentShadingRate"),
      ),
      state(
        "VkGraphicsPipelineCreateInfo-pDynamicState-04572",
        { "combinerOps[1]": 1 },
        without("attachmentFragmentShadingRate"),
      ),
      state("VkGraphicsPipelineCreateInfo-fragmentShadingRateNonTrivialCombinerOps-04573", { "combinerOps[1]": 2 }),
      state("VkGraphicsPipelineCreateInfo-pDynamicState-06571", { "combinerOps[0]": 9 }),
      state("VkGraphicsPipelineCreateInfo-pDynamicState-06572", { "combinerOps[1]": 9 }),
      state("VkGraphicsPipelineCreateInfo-None-06569", { shadingRateType: 2 }),
      state("VkGraphicsPipelineCreateInfo-pDynamicState-06570", { shadingRate: 2 }),
      state(
        "VkGraphicsPipelineCreateInfo-pDynamicState-04569",
        { shadingRateType: 1 },
        without("fragmentShadingRateEnums"),
      ),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
