import assert from "node:assert/strict";
import { mismatches, set, without } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { casesOf, layout, mismatchesInBothForms, UNUSED } from "./_cases.ts";
import {
  attachmentDescription,
  createRenderPass,
  createRenderPass2,
  DEPTH_STENCIL_FORMAT,
  GENERAL,
  reference,
} from "./_fixtures.ts";

const [BOTH, DEPTH, STENCIL] = [DEPTH_STENCIL_FORMAT, "VK_FORMAT_D32_SFLOAT", "VK_FORMAT_S8_UINT"];
const LOAD = "VK_ATTACHMENT_LOAD_OP_LOAD";
const STENCILS = "pNext<VkAttachmentDescriptionStencilLayout>";
const device = {
  features: ["separateDepthStencilLayouts", "synchronization2", "dynamicRenderingLocalRead", "dynamicRendering"],
};
const described = casesOf("vkCreateRenderPass", "pCreateInfo->pAttachments[0].");
const referenced = casesOf("vkCreateRenderPass", "pCreateInfo->pSubpasses[0].pDepthStencilAttachment->");
const described2 = casesOf("vkCreateRenderPass2", "pCreateInfo->pAttachments[0].");
const referenced2 = casesOf("vkCreateRenderPass2", "pCreateInfo->pSubpasses[0].pDepthStencilAttachment->");

Deno.test("an attachment's layouts must suit its format and load operations", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [createRenderPass("pass", { pSubpasses: [{}] })],
    cases: [
      described("VkAttachmentDescription-format-03280", { initialLayout: layout("DEPTH_STENCIL_ATTACHMENT") }),
      described("VkAttachmentDescription-format-03282", { finalLayout: layout("DEPTH_STENCIL_ATTACHMENT") }),
      described("VkAttachmentDescription-format-06487", {
        initialLayout: layout("DEPTH_READ_ONLY_STENCIL_ATTACHMENT"),
      }),
      described("VkAttachmentDescription-format-06488", { finalLayout: layout("DEPTH_READ_ONLY_STENCIL_ATTACHMENT") }),
      described("VkAttachmentDescription-format-03286", { initialLayout: layout("DEPTH_READ_ONLY") }),
      described("VkAttachmentDescription-format-03287", { finalLayout: layout("DEPTH_READ_ONLY") }),
      described("VkAttachmentDescription-format-03281", { initialLayout: layout("COLOR_ATTACHMENT"), format: BOTH }),
      described("VkAttachmentDescription-format-03283", { finalLayout: layout("COLOR_ATTACHMENT"), format: BOTH }),
      described("VkAttachmentDescription-format-06906", { initialLayout: layout("STENCIL_ATTACHMENT"), format: BOTH }),
      described("VkAttachmentDescription-format-06907", { finalLayout: layout("STENCIL_ATTACHMENT"), format: BOTH }),
      described("VkAttachmentDescription-format-03290", { initialLayout: layout("STENCIL_READ_ONLY"), format: DEPTH }),
      described("VkAttachmentDescription-format-03291", { finalLayout: layout("STENCIL_READ_ONLY"), format: DEPTH }),
      described("VkAttachmentDescription-format-03292|VkAttachmentDescription2-format-06247", {
        initialLayout: layout("DEPTH_ATTACHMENT"),
        format: STENCIL,
      }),
      described("VkAttachmentDescription-format-03293|VkAttachmentDescription2-format-06248", {
        finalLayout: layout("DEPTH_ATTACHMENT"),
        format: STENCIL,
      }),
      described("VkAttachmentDescription-format-06242|VkAttachmentDescription2-format-06249", {
        initialLayout: layout("DEPTH_ATTACHMENT"),
        format: BOTH,
      }),
      described("VkAttachmentDescription-format-06243|VkAttachmentDescription2-format-06250", {
        finalLayout: layout("DEPTH_ATTACHMENT"),
        format: BOTH,
      }),
      described("VkAttachmentDescription-separateDepthStencilLayouts-03284", {
        initialLayout: layout("DEPTH_ATTACHMENT"),
        format: DEPTH,
      }, without("separateDepthStencilLayouts")),
      described("VkAttachmentDescription-separateDepthStencilLayouts-03285", {
        finalLayout: layout("DEPTH_ATTACHMENT"),
        format: DEPTH,
      }, without("separateDepthStencilLayouts")),
      described(
        "VkAttachmentDescription-synchronization2-06908",
        { initialLayout: layout("READ_ONLY"), format: DEPTH },
        without("synchronization2"),
      ),
      described(
        "VkAttachmentDescription-synchronization2-06909",
        { finalLayout: layout("READ_ONLY"), format: DEPTH },
        without("synchronization2"),
      ),
      described("VkAttachmentDescription-dynamicRenderingLocalRead-09544", {
        initialLayout: layout("RENDERING_LOCAL_READ"),
        format: DEPTH,
      }, without("dynamicRenderingLocalRead")),
      described("VkAttachmentDescription-dynamicRenderingLocalRead-09545", {
        finalLayout: layout("RENDERING_LOCAL_READ"),
        format: DEPTH,
      }, without("dynamicRenderingLocalRead")),
      described("VkAttachmentDescription-format-06698|VkAttachmentDescription2-format-09332", { format: 0 }),
      described("VkAttachmentDescription-finalLayout-00843", { finalLayout: layout("PREINITIALIZED") }),
      described("VkAttachmentDescription-format-06699 initialLayout", { loadOp: LOAD }),
      described("VkAttachmentDescription-format-06700|VkAttachmentDescription2-pNext-06704 initialLayout", {
        stencilLoadOp: LOAD,
        format: BOTH,
      }),
      described([], { loadOp: LOAD, format: STENCIL }),
      described([], { stencilLoadOp: LOAD, format: DEPTH }),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("a reference's layout must be one that a subpass can use", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [
      createRenderPass("pass", {
        pAttachments: [attachmentDescription(DEPTH)],
        pSubpasses: [{ pDepthStencilAttachment: reference(0) }],
      }),
    ],
    cases: [
      referenced("VkAttachmentReference-layout-03077", { layout: layout("UNDEFINED") }),
      referenced([], { layout: layout("UNDEFINED"), attachment: UNUSED }),
      referenced(
        "VkAttachmentReference-separateDepthStencilLayouts-03313",
        { layout: layout("DEPTH_ATTACHMENT") },
        without("separateDepthStencilLayouts"),
      ),
      referenced(
        "VkAttachmentReference-synchronization2-06910",
        { layout: layout("ATTACHMENT") },
        without("synchronization2"),
      ),
      referenced(
        "VkAttachmentReference-dynamicRenderingLocalRead-09546",
        { layout: layout("RENDERING_LOCAL_READ") },
        without("dynamicRenderingLocalRead"),
      ),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("the stencil aspect may have layouts of its own", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [createRenderPass2({
      pAttachments: [
        attachmentDescription(BOTH, {
          finalLayout: layout("DEPTH_ATTACHMENT"),
          pNext: { sType: "VkAttachmentDescriptionStencilLayout", stencilFinalLayout: GENERAL },
        }),
      ],
      pSubpasses: [{
        pDepthStencilAttachment: reference(0, {
          layout: layout("DEPTH_ATTACHMENT"),
          pNext: { sType: "VkAttachmentReferenceStencilLayout", stencilLayout: GENERAL },
        }),
      }],
    })],
    cases: [
      described2(`VkAttachmentDescription2-pNext-06705 ${STENCILS}.stencilInitialLayout`, { stencilLoadOp: LOAD }),
      described2("VkAttachmentDescriptionStencilLayout-stencilInitialLayout-03308", {
        [`${STENCILS}.stencilInitialLayout`]: layout("DEPTH_ATTACHMENT"),
      }),
      described2("VkAttachmentDescriptionStencilLayout-stencilFinalLayout-03309", {
        [`${STENCILS}.stencilFinalLayout`]: layout("COLOR_ATTACHMENT"),
      }),
      described2("VkAttachmentDescriptionStencilLayout-stencilFinalLayout-03310", {
        [`${STENCILS}.stencilFinalLayout`]: 0,
      }),
      referenced2("VkAttachmentReferenceStencilLayout-stencilLayout-03318", {
        "pNext<VkAttachmentReferenceStencilLayout>.stencilLayout": 0,
      }),
      referenced2("VkRenderPassCreateInfo2-attachment-06244 layout", { pNext: null }),
      referenced2("VkRenderPassCreateInfo2-attachment-06245", { layout: layout("STENCIL_ATTACHMENT"), pNext: null }),
      referenced2(["VkRenderPassCreateInfo2-attachment-06245", "VkSubpassDescription2-attachment-06251"], {
        layout: layout("STENCIL_ATTACHMENT"),
      }),
      referenced2(
        "VkRenderPassCreateInfo2-attachment-06246 layout",
        {},
        set("vkCreateRenderPass2", { "pCreateInfo.pAttachments[0].format": STENCIL }),
      ),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
