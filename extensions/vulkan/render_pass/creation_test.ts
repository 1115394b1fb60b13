import assert from "node:assert/strict";
import { append, mismatches, set, withDevice } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { casesOf, layout, mismatchesInBothForms } from "./_cases.ts";
import {
  attachmentDescription,
  createFramebuffer,
  createRenderPass,
  DEPTH_STENCIL_FORMAT,
  reference,
} from "./_fixtures.ts";

const CLEAR = "VK_ATTACHMENT_LOAD_OP_CLEAR";
const FIRST_USE = "pSubpasses[0].pDepthStencilAttachment->layout";
const ASPECT = "pNext<VkRenderPassInputAttachmentAspectCreateInfo>.pAspectReferences[0]";
const pass = casesOf("vkCreateRenderPass", "pCreateInfo->");
const computeOnly = set("vkGetPhysicalDeviceQueueFamilyProperties", { "pQueueFamilyProperties[0].queueFlags": 2 });

Deno.test("attachments are cleared in writable layouts, and preserved along dependencies", () => {
  const suite = {
    plugins: [vulkan],
    valid: [createRenderPass("pass", {
      pAttachments: [attachmentDescription(DEPTH_STENCIL_FORMAT)],
      pSubpasses: [{ pDepthStencilAttachment: reference(0) }, { pPreserveAttachments: [0] }, {
        pDepthStencilAttachment: reference(0, { layout: layout("DEPTH_STENCIL_READ_ONLY") }),
      }],
      pDependencies: [{ srcSubpass: 0, dstSubpass: 1, srcStageMask: 1, dstStageMask: 1 }],
    })],
    cases: [
      pass("VkRenderPassCreateInfo-pAttachments-00836|VkRenderPassCreateInfo2-pAttachments-02522", {
        [FIRST_USE]: layout("DEPTH_STENCIL_READ_ONLY"),
        "pAttachments[0].loadOp": CLEAR,
      }),
      pass("VkRenderPassCreateInfo-pAttachments-02511|VkRenderPassCreateInfo2-pAttachments-02523", {
        [FIRST_USE]: layout("DEPTH_STENCIL_READ_ONLY"),
        "pAttachments[0].stencilLoadOp": CLEAR,
      }),
      pass("VkRenderPassCreateInfo-pAttachments-01566|VkRenderPassCreateInfo2-pAttachments-02522", {
        [FIRST_USE]: layout("DEPTH_READ_ONLY_STENCIL_ATTACHMENT"),
        "pAttachments[0].loadOp": CLEAR,
      }),
      pass("VkRenderPassCreateInfo-pAttachments-01567|VkRenderPassCreateInfo2-pAttachments-02523", {
        [FIRST_USE]: layout("DEPTH_ATTACHMENT_STENCIL_READ_ONLY"),
        "pAttachments[0].stencilLoadOp": CLEAR,
      }),
      pass([], { "pAttachments[0].loadOp": CLEAR }),
      pass(
        "VkRenderPassCreateInfo-None-10915|VkRenderPassCreateInfo2-None-10916 pSubpasses[1].pPreserveAttachments[0]",
        { pDependencies: [] },
      ),
      ["vkCreateRenderPass-device-10000|vkCreateRenderPass2-device-10001 device", computeOnly],
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("aspect references lead to input attachments that have those aspects", () => {
  const suite = {
    plugins: [vulkan],
    valid: [
      createRenderPass("pass", {
        pSubpasses: [{ pInputAttachments: [reference(0)] }],
        pNext: { sType: "VkRenderPassInputAttachmentAspectCreateInfo", pAspectReferences: [{ aspectMask: 1 }] },
      }),
    ],
    cases: [
      pass("VkRenderPassCreateInfo-pNext-01926", { [`${ASPECT}.subpass`]: 1 }),
      pass("VkRenderPassCreateInfo-pNext-01927", { [`${ASPECT}.inputAttachmentIndex`]: 1 }),
      pass("VkRenderPassCreateInfo-pNext-01963", { [`${ASPECT}.aspectMask`]: 2 }),
      pass(["VkInputAttachmentAspectReference-aspectMask-01964", "VkRenderPassCreateInfo-pNext-01963"], {
        [`${ASPECT}.aspectMask`]: 8,
      }),
      pass(["VkInputAttachmentAspectReference-aspectMask-02250", "VkRenderPassCreateInfo-pNext-01963"], {
        [`${ASPECT}.aspectMask`]: 0x80,
      }, withDevice({ extensions: ["VK_EXT_image_drm_format_modifier"] })),
      [
        ["vkCreateRenderPass-device-10000 device", "vkCreateFramebuffer-device-10002 device"],
        computeOnly,
        append(createFramebuffer([], { renderPass: "pass" })),
      ],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
