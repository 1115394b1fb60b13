import assert from "node:assert/strict";
import { casesOf, imageOf, mismatchesInBothForms } from "../vulkan/render_pass/_cases.ts";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginRenderPass,
  COLOR_FORMAT,
  createFramebuffer,
  createRenderPass,
} from "../vulkan/render_pass/_fixtures.ts";
import { extAttachmentFeedbackLoopLayout } from "./mod.ts";

const pass = casesOf("vkCreateRenderPass", "pCreateInfo->");
const begin = casesOf("vkCmdBeginRenderPass", "pRenderPassBegin->");

const LOOP = "VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT";
const device = { extensions: ["VK_EXT_attachment_feedback_loop_layout"], features: ["attachmentFeedbackLoopLayout"] };
const LOOP_USAGE = 0x80000;

Deno.test("the feedback loop layout needs its feature", () => {
  const suite = {
    plugins: [extAttachmentFeedbackLoopLayout],
    device: { ...device, features: [] },
    valid: [createRenderPass()],
    cases: [
      pass("VkAttachmentDescription-attachmentFeedbackLoopLayout-07309", { "pAttachments[0].initialLayout": LOOP }),
      pass("VkAttachmentDescription-attachmentFeedbackLoopLayout-07310", { "pAttachments[0].finalLayout": LOOP }),
      pass("VkAttachmentReference-attachmentFeedbackLoopLayout-07311", {
        "pSubpasses[0].pColorAttachments[0].layout": LOOP,
      }),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("an attachment in that layout can be drawn to, read, and in a loop", () => {
  const suite = {
    plugins: [extAttachmentFeedbackLoopLayout],
    device,
    valid: [
      createRenderPass("render pass", { pAttachments: [attachmentDescription(COLOR_FORMAT, { finalLayout: LOOP })] }),
      attachmentView("color", { usage: LOOP_USAGE | 0x14 }),
      createFramebuffer(),
      beginCommands,
      beginRenderPass(),
    ],
    cases: [
      begin(
        "vkCmdBeginRenderPass-initialLayout-07000|vkCmdBeginRenderPass2-initialLayout-07002 renderPass",
        {},
        imageOf("color", { usage: LOOP_USAGE | 0x10 }),
      ),
      begin(
        "vkCmdBeginRenderPass-initialLayout-07001|vkCmdBeginRenderPass2-initialLayout-07003 renderPass",
        {},
        imageOf("color", { usage: 0x14 }),
      ),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});
