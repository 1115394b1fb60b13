import assert from "node:assert/strict";
import { mismatches, replace, set } from "@vklint/core/testing";
import { casesOf, change } from "../vulkan/render_pass/_cases.ts";
import {
  AREA,
  attachmentView,
  beginCommands,
  beginInheriting,
  beginRenderPass,
  createFramebuffer,
  createRenderPass,
  createRenderPass2,
  endSecondary,
  executeSecondary,
  reference,
} from "../vulkan/render_pass/_fixtures.ts";
import { qcomRenderPassTransform } from "./mod.ts";

const pass = casesOf("vkCreateRenderPass", "pCreateInfo->");
const subpass = casesOf("vkCreateRenderPass2", "pCreateInfo->pSubpasses[0].");
const begin = casesOf("vkCmdBeginRenderPass", "pRenderPassBegin->");
const inherits = (values) => change("vkBeginCommandBuffer:secondary", "pBeginInfo.pInheritanceInfo.", values);

const device = {
  extensions: ["VK_KHR_surface", "VK_KHR_swapchain", "VK_QCOM_render_pass_transform", "VK_KHR_fragment_shading_rate"],
  features: [],
};
const flags = "VK_RENDER_PASS_CREATE_TRANSFORM_BIT_QCOM";
const TRANSFORM = "pNext<VkRenderPassTransformBeginInfoQCOM>.transform";
const unexecuted = replace("vkCmdExecuteCommands");
const rate = {
  sType: "VkFragmentShadingRateAttachmentInfoKHR",
  pFragmentShadingRateAttachment: reference(0),
  shadingRateAttachmentTexelSize: { width: 8, height: 8 },
};

Deno.test("a transformed instance covers its framebuffer, and its secondaries know of the transform", () => {
  const suite = {
    plugins: [qcomRenderPassTransform],
    device,
    valid: [
      createRenderPass("render pass", { flags }),
      attachmentView("color"),
      createFramebuffer(),
      beginInheriting({
        renderPass: "render pass",
        pNext: { sType: "VkCommandBufferInheritanceRenderPassTransformInfoQCOM", transform: 2, renderArea: AREA },
      }),
      endSecondary,
      beginCommands,
      beginRenderPass("VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS", {
        pNext: { sType: "VkRenderPassTransformBeginInfoQCOM", transform: 2 },
      }),
      executeSecondary,
    ],
    cases: [
      pass("VkSubpassDescription-pInputAttachments-02868 pSubpasses[0].pInputAttachments[0].attachment", {
        "pSubpasses[0].pInputAttachments": [reference(0)],
      }),
      begin("VkRenderPassTransformBeginInfoQCOM-transform-02871", { [TRANSFORM]: 0x10 }, unexecuted),
      [
        "VkCommandBufferInheritanceRenderPassTransformInfoQCOM-transform-02864 pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderPassTransformInfoQCOM>.transform",
        inherits({ "pNext.transform": 0x10 }),
        unexecuted,
      ],
      begin(
        "VkRenderPassTransformBeginInfoQCOM-flags-02872 pNext<VkRenderPassTransformBeginInfoQCOM>",
        {},
        set("vkCreateRenderPass", { "pCreateInfo.flags": 0 }),
      ),
      begin(
        [
          "VkRenderPassBeginInfo-pNext-02869 renderArea.offset",
          "VkRenderPassBeginInfo-pNext-02852 renderArea.extent.width",
        ],
        { "renderArea.offset.x": 1 },
        unexecuted,
      ),
      begin("VkRenderPassBeginInfo-pNext-02870 renderArea.extent", { "renderArea.extent.width": 32 }, unexecuted),
      ["vkCmdExecuteCommands-pNext-02865 pCommandBuffers[0]", inherits({ pNext: null })],
      ["vkCmdExecuteCommands-pNext-02866 pCommandBuffers[0]", inherits({ "pNext.transform": 4 })],
      ["vkCmdExecuteCommands-pNext-02867 pCommandBuffers[0]", inherits({ "pNext.renderArea.extent.width": 1 })],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a transformed render pass has no shading rate attachment", () => {
  const suite = {
    plugins: [qcomRenderPassTransform],
    device,
    valid: [createRenderPass2({ flags, pSubpasses: [{}] })],
    cases: [
      subpass(
        "VkRenderPassCreateInfo2-flags-04521 pNext<VkFragmentShadingRateAttachmentInfoKHR>.pFragmentShadingRateAttachment->attachment",
        { pNext: rate },
      ),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
