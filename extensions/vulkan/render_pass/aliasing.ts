// Attachments of one instance that share memory.
import { type Check, type Parts, rules, vk, type VkImageView } from "@vklint/core";
import { viewRange } from "../resources/facts.ts";
import { twinned } from "./checks.ts";
import { attachmentViews } from "./current.ts";
import { type Pass, passOf, type Reference } from "./description.ts";
import { BEGIN_COMMANDS, type BeginArgs } from "./instances.ts";
import { attachmentsAt, resolveViewOf } from "./rendering.ts";

function rangesMeet(startA: number, countA: number, startB: number, countB: number): boolean {
  return startA < startB + countB && startB < startA + countA;
}

/** Only views of one image are compared: where the subresources of different images lie is up to the driver. */
function shareSubresources(a: VkImageView, b: VkImageView): boolean {
  if (a.info.image !== b.info.image) return false;
  const [one, other] = [viewRange(a), viewRange(b)];
  return one.baseMipLevel === other.baseMipLevel && (one.aspectMask & other.aspectMask) !== 0 &&
    rangesMeet(one.baseArrayLayer, one.layerCount, other.baseArrayLayer, other.layerCount);
}

function isWritten({ role }: Reference): boolean {
  return role !== "input" && role !== "shading rate" && role !== "density map";
}

/** Applies a check, which gives a problem or nothing, to each pair of attachments that share subresources. */
function ofAliases(
  problemOf: (pass: Pass, first: number, second: number) => string | false | undefined,
): Check<BeginArgs> {
  return ({ pRenderPassBegin: begin }, c) => {
    const pass = passOf(begin.renderPass);
    const views = attachmentViews({ framebuffer: begin.framebuffer, begin }) ?? [];
    for (let second = 1; second < Math.min(views.length, pass.attachments.length); second++) {
      for (let first = 0; first < second; first++) {
        const problem = shareSubresources(views[first]!, views[second]!) && problemOf(pass, first, second);
        if (problem) {
          c.fail(
            "pRenderPassBegin.framebuffer",
            `has the same part of ${views[first]!.info.image} as attachments ${first} and ${second}, ${problem}`,
          );
        }
      }
    }
  };
}

export const aliasing: Parts = [
  rules(
    BEGIN_COMMANDS,
    twinned({
      "framebuffer-02532 framebuffer-02533": ofAliases(({ attachments, references }, ...pair) => {
        const uses = pair.map((index) => references.filter(({ attachment }) => attachment === index));
        return uses.every((each) => each.length > 0) && uses.flat().some(isWritten) &&
          !pair.every((index) => attachments[index]!.flags & vk.VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT) &&
          "so both need VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT";
      }),
      "framebuffer-09045 framebuffer-09046": ofAliases(({ subpasses }, ...pair) => {
        const writer = subpasses.find(({ references }) =>
          pair.every((index) => references.some((each) => each.attachment === index && isWritten(each)))
        );
        return writer && `and subpass ${writer.index} writes to both`;
      }),
    }),
  ),
  rules("VkRenderingInfo", {
    "None-09044": (info, c) => {
      const seen: VkImageView[] = [];
      // The depth and stencil attachments are two aspects of one view.
      const stencil = info.pDepthAttachment?.imageView ? info.pStencilAttachment : null;
      for (const at of attachmentsAt(info, "any")) {
        for (const path of at === stencil ? [] : ["imageView", "resolveImageView"]) {
          const view = path === "imageView" ? at.imageView : resolveViewOf(at);
          if (!view) continue;
          const other = seen.find((earlier) => shareSubresources(earlier, view));
          if (other) c.fail(path, `shares its part of ${view.info.image} with an earlier attachment, ${other}`, { at });
          seen.push(view);
        }
      }
    },
  }),
];
