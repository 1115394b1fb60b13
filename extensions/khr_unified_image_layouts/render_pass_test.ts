import assert from "node:assert/strict";
import { mismatches, without } from "@vklint/core/testing";
import { casesOf, imageOf } from "../vulkan/render_pass/_cases.ts";
import { attachmentView, beginCommands, beginRendering, renderingAttachment } from "../vulkan/render_pass/_fixtures.ts";
import { khrUnifiedImageLayouts } from "./mod.ts";

const color = casesOf("vkCmdBeginRendering", "pRenderingInfo->pColorAttachments[0].");

Deno.test("a feedback loop needs the feature, and a view that allows it", () => {
  const suite = {
    plugins: [khrUnifiedImageLayouts],
    device: {
      extensions: ["VK_KHR_unified_image_layouts", "VK_EXT_attachment_feedback_loop_layout"],
      features: ["unifiedImageLayouts", "attachmentFeedbackLoopLayout", "dynamicRendering"],
    },
    valid: [
      attachmentView("color", { usage: 0x80014 }),
      beginCommands,
      beginRendering([], {
        pColorAttachments: [
          renderingAttachment("color", {
            pNext: { sType: "VkAttachmentFeedbackLoopInfoEXT", feedbackLoopEnable: true },
          }),
        ],
      }),
    ],
    cases: [
      color(
        "VkAttachmentFeedbackLoopInfoEXT-unifiedImageLayouts-10782 pNext<VkAttachmentFeedbackLoopInfoEXT>.feedbackLoopEnable",
        {},
        without("unifiedImageLayouts"),
      ),
      color("VkRenderingAttachmentInfo-imageView-10780 imageView", {}, imageOf("color", { usage: 0x14 })),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
