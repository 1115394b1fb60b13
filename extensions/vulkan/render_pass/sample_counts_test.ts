import { append, replace, set } from "@vklint/core/testing";
import { graphicsPipeline, pipelineObjects, rendering } from "../pipelines/_fixtures.ts";
import { assertCases } from "../resources/_case_fixtures.ts";
import { attachmentDescription, createRenderPass, reference, sampleCountQuery } from "./_fixtures.ts";

const QUERY = "vkGetPhysicalDeviceImageFormatProperties";
const pass = (samples, members = {}) =>
  append(createRenderPass("pass", { pAttachments: [attachmentDescription(undefined, { samples })], ...members }));
const pipeline = (rasterizationSamples, sampleShadingEnable = true) =>
  append(
    pipelineObjects,
    graphicsPipeline("pipeline", { ...rendering(), pMultisampleState: { rasterizationSamples, sampleShadingEnable } }),
  );

Deno.test("attachments have a sample count that the device gave for their format", () =>
  assertCases({
    device: { features: ["dynamicRendering", "sampleRateShading"] },
    valid: [sampleCountQuery(0b101)],
    cases: [
      [[], pass(4), pipeline(4)],
      ["VkAttachmentDescription-samples-08745 pCreateInfo->pAttachments[0].samples", pass(2)],
      [[], pass(2), replace(QUERY)],
      [[], pass(2), set(QUERY, { usage: 0x18 })],
      [[], pass(2, { pSubpasses: [{ pInputAttachments: [reference(0)] }] })],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-08744 pCreateInfos[0].pMultisampleState->rasterizationSamples",
        pipeline(2),
      ],
      [[], pipeline(2, false)],
    ],
  }));
