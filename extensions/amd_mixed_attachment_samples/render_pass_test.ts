import assert from "node:assert/strict";
import { mismatches } from "@vklint/core/testing";
import { casesOf, change, mismatchesInBothForms } from "../vulkan/render_pass/_cases.ts";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginInheriting,
  beginRendering,
  COLOR_FORMAT,
  createRenderPass,
  DEPTH_STENCIL_FORMAT,
  endSecondary,
  executeSecondary,
  inheritedRendering,
  reference,
  renderingAttachment,
} from "../vulkan/render_pass/_fixtures.ts";
import { amdMixedAttachmentSamples } from "./mod.ts";

const pass = casesOf("vkCreateRenderPass", "pCreateInfo->");
const inherits = (values) => change("vkBeginCommandBuffer:secondary", "pBeginInfo.pInheritanceInfo.", values);
const device = { extensions: ["VK_AMD_mixed_attachment_samples"], features: ["dynamicRendering"] };
const COUNTS = {
  sType: "VkAttachmentSampleCountInfoAMD",
  pColorAttachmentSamples: [1],
  depthStencilAttachmentSamples: 4,
};
const formats = {
  pColorAttachmentFormats: [COLOR_FORMAT],
  depthAttachmentFormat: DEPTH_STENCIL_FORMAT,
  stencilAttachmentFormat: DEPTH_STENCIL_FORMAT,
};

Deno.test("color attachments have no more samples than the depth/stencil attachment", () => {
  const suite = {
    plugins: [amdMixedAttachmentSamples],
    device,
    valid: [
      createRenderPass("pass", {
        pAttachments: [attachmentDescription(), attachmentDescription(DEPTH_STENCIL_FORMAT, { samples: 2 })],
        pSubpasses: [{ pColorAttachments: [reference(0)], pDepthStencilAttachment: reference(1) }],
      }),
    ],
    cases: [
      pass(
        "VkSubpassDescription-None-09431|VkSubpassDescription2-None-09456 pSubpasses[0].pColorAttachments[0].attachment",
        { "pAttachments[0].samples": 4 },
      ),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("a secondary command buffer gives the sample count of each attachment", () => {
  const suite = {
    plugins: [amdMixedAttachmentSamples],
    device,
    valid: [
      attachmentView("color"),
      attachmentView("depth", { format: DEPTH_STENCIL_FORMAT, samples: 4 }),
      beginInheriting({ pNext: [COUNTS, ...inheritedRendering(formats).pNext] }),
      endSecondary,
      beginCommands,
      beginRendering(["color"], {
        flags: 1,
        pDepthAttachment: renderingAttachment("depth"),
        pStencilAttachment: renderingAttachment("depth"),
      }),
      executeSecondary,
    ],
    cases: [
      [
        "VkCommandBufferBeginInfo-flags-06003 pBeginInfo->pInheritanceInfo->pNext<VkAttachmentSampleCountInfoAMD>.colorAttachmentCount",
        inherits({ "pNext[0].pColorAttachmentSamples": [1, 1] }),
      ],
      ["vkCmdExecuteCommands-pNext-06032 pCommandBuffers[0]", inherits({ "pNext[0].pColorAttachmentSamples": [2] })],
      [
        ["vkCmdExecuteCommands-pNext-06033 pCommandBuffers[0]", "vkCmdExecuteCommands-pNext-06034 pCommandBuffers[0]"],
        inherits({ "pNext[0].depthStencilAttachmentSamples": 2 }),
      ],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
