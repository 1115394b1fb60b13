// The feedback loop layout in render pass objects.
import { type Parts, rules, vk } from "@vklint/core";
import { layoutNeeds } from "../vulkan/render_pass/attachments.ts";
import { twinned } from "../vulkan/render_pass/checks.ts";
import {
  BEGIN_COMMANDS,
  DRAWN_USAGE,
  layoutNeedsUsage,
  oneOfEach,
  READ_USAGE,
} from "../vulkan/render_pass/instances.ts";

const FEEDBACK_LOOP = [vk.VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT];

export const renderPassRules: Parts = [
  rules(["VkAttachmentDescription", "VkAttachmentDescription2"], {
    "attachmentFeedbackLoopLayout-07309": layoutNeeds("initialLayout", "attachmentFeedbackLoopLayout", FEEDBACK_LOOP),
    "attachmentFeedbackLoopLayout-07310": layoutNeeds("finalLayout", "attachmentFeedbackLoopLayout", FEEDBACK_LOOP),
  }),
  rules(["VkAttachmentReference", "VkAttachmentReference2"], {
    "attachmentFeedbackLoopLayout-07311": layoutNeeds("layout", "attachmentFeedbackLoopLayout", FEEDBACK_LOOP),
  }),
  rules(
    BEGIN_COMMANDS,
    twinned({
      "initialLayout-07000 initialLayout-07002": layoutNeedsUsage(FEEDBACK_LOOP, oneOfEach(DRAWN_USAGE, READ_USAGE)),
      "initialLayout-07001 initialLayout-07003": layoutNeedsUsage(
        FEEDBACK_LOOP,
        oneOfEach(vk.VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT),
      ),
    }),
  ),
];
