// Feedback loops that are asked for by a struct, in place of a layout.
import { chained, needsFeature, type Parts, rules, vk } from "@vklint/core";
import { DRAWN_USAGE, oneOfEach, READ_USAGE, usageNames } from "../vulkan/render_pass/instances.ts";
import { viewUsage } from "../vulkan/resources/facts.ts";

const lackingUsage = oneOfEach(vk.VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT, DRAWN_USAGE, READ_USAGE);

export const renderPassRules: Parts = [
  rules("VkAttachmentFeedbackLoopInfoEXT", {
    "unifiedImageLayouts-10782": needsFeature("feedbackLoopEnable", "unifiedImageLayouts"),
  }),
  rules("VkRenderingAttachmentInfo", {
    "imageView-10780": (info, c) => {
      const missing = info.imageView && chained(info, "VkAttachmentFeedbackLoopInfoEXT")?.feedbackLoopEnable &&
        lackingUsage(viewUsage(info.imageView));
      if (missing) c.fail("imageView", `is in a feedback loop, but lacks the usage ${usageNames(missing)}`);
    },
  }),
];
