// Attachments with different sample counts. VK_NV_framebuffer_mixed_samples has the same struct and rules.
import { chained, type Parts, rules } from "@vklint/core";
import { ofReferences, SUBPASS_DESCRIPTIONS } from "../vulkan/render_pass/checked_pass.ts";
import { counted, twinned } from "../vulkan/render_pass/checks.ts";
import { ofInheritance } from "../vulkan/render_pass/inheritance.ts";
import { inInstance, sameInheritedSamples } from "../vulkan/render_pass/secondaries.ts";
import { failSamples, hasMixedSamples } from "../vulkan/render_pass/subpasses.ts";

export const renderPassRules: Parts = [
  rules(
    SUBPASS_DESCRIPTIONS,
    twinned({
      "None-09431 None-09456": ofReferences(
        ({ colors }) => colors,
        (color, c, { depthStencil, renderToSingleSampled }) =>
          depthStencil && color.description.samples > depthStencil.description.samples && !renderToSingleSampled &&
          hasMixedSamples(c) && failSamples(color, depthStencil, c),
      ),
    }),
  ),
  rules("VkCommandBufferBeginInfo", {
    "flags-06003": ofInheritance((inheritance, c) => {
      const at = chained(inheritance, "VkAttachmentSampleCountInfoAMD");
      const count = chained(inheritance, "VkCommandBufferInheritanceRenderingInfo")?.colorAttachmentCount;
      if (!at || inheritance.renderPass || count === undefined || at.colorAttachmentCount === count) return;
      c.fail("colorAttachmentCount", `is not the ${counted(count, "color attachment")} of the inherited instance`, {
        at,
      });
    }),
  }),
  rules("vkCmdExecuteCommands", {
    "pNext-06032": sameInheritedSamples("color", "each"),
    "pNext-06033": sameInheritedSamples("depth", "each"),
    "pNext-06034": sameInheritedSamples("stencil", "each"),
  }, { when: inInstance("rendering") }),
];
