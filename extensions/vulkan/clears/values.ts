// Clear values. They are unions, so only the command that uses one can tell whether it holds a depth.
import { type Parts, type RuleContext, ruleGroup, unknown, vk, type VkClearValue } from "@vklint/core";
import { describedFormat, formatName, hasDepth } from "../formats/facts.ts";
import { passOf } from "../render_pass/description.ts";

const DEPTH_RANGE = ["VUID-VkClearDepthStencilValue-depth-00022"];
const CLEAR = vk.VK_ATTACHMENT_LOAD_OP_CLEAR;

/** A clear color has room for only two components of 64 bits. */
export function wideFormatProblem(format: number): string | false {
  const { components } = describedFormat(format);
  return components.length > 2 && components[0]!.bits === 64 &&
    `is ${formatName(format)}, whose components do not fit into a clear color`;
}

function checkDepth(c: RuleContext, path: string, depth: number): void {
  if (depth >= 0 && depth <= 1 || c.gpu.enabled("VK_EXT_depth_range_unrestricted")) return;
  c.fail(path, "is not between 0 and 1, and VK_EXT_depth_range_unrestricted is not enabled");
}

function checkValue(c: RuleContext, path: string, { depthStencil }: VkClearValue): void {
  checkDepth(c, `${path}.depthStencil.depth`, depthStencil?.depth ?? unknown("values that the recording leaves out"));
}

export const clearValues: Parts = [
  ruleGroup(
    "vkCmdClearDepthStencilImage",
    DEPTH_RANGE,
    (args, c) => checkDepth(c, "pDepthStencil.depth", args.pDepthStencil.depth),
  ),
  ruleGroup(
    "VkClearAttachment",
    DEPTH_RANGE,
    ({ aspectMask, clearValue }, c) =>
      aspectMask & vk.VK_IMAGE_ASPECT_DEPTH_BIT && checkValue(c, "clearValue", clearValue),
  ),
  ruleGroup(
    "VkRenderingInfo",
    DEPTH_RANGE,
    ({ pDepthAttachment: depth, flags }, c) =>
      depth?.imageView && depth.loadOp === CLEAR && !(flags & vk.VK_RENDERING_RESUMING_BIT) &&
      checkValue(c, "pDepthAttachment.clearValue", depth.clearValue),
  ),
  ruleGroup(
    "VkRenderPassBeginInfo",
    DEPTH_RANGE,
    ({ renderPass, pClearValues }, c) =>
      pClearValues?.forEach((value, i) => {
        const attachment = passOf(renderPass).attachments[i];
        if (attachment?.loadOp === CLEAR && hasDepth(attachment.format)) checkValue(c, `pClearValues[${i}]`, value);
      }),
  ),
];
