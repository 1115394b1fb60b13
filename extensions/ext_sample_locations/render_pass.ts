// The sample locations that a render pass instance gives its attachments and subpasses.
import { type Parts, type RuleContext, rules } from "@vklint/core";
import { counted } from "../vulkan/render_pass/checks.ts";

function checkIndex(index: number, path: string, noun: "attachment" | "subpass", c: RuleContext): void {
  const { renderPass } = (c.argsOf("vkCmdBeginRenderPass") ?? c.argsOf("vkCmdBeginRenderPass2")!).pRenderPassBegin;
  const count = renderPass.info[`${noun}Count`];
  if (index >= count) c.fail(path, `is out of range: ${renderPass} has ${counted(count, noun)}`);
}

export const renderPassRules: Parts = [
  rules("VkAttachmentSampleLocationsEXT", {
    "attachmentIndex-01531": (each, c) => checkIndex(each.attachmentIndex, "attachmentIndex", "attachment", c),
  }),
  rules("VkSubpassSampleLocationsEXT", {
    "subpassIndex-01532": (each, c) => checkIndex(each.subpassIndex, "subpassIndex", "subpass", c),
  }),
];
