// Beginning a render pass instance, stepping through its subpasses, and ending either kind of instance.
import {
  type Check,
  type Details,
  flagNames,
  memoized,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkFramebuffer,
  type VkRenderPass,
  type VkRenderPassBeginInfo,
} from "@vklint/core";
import { hasDepth, hasStencil } from "../formats/facts.ts";
import { activeQueries } from "../queries/active.ts";
import { imageUsage } from "../resources/facts.ts";
import { type Areas, areasWithin, type Axis, commonArea, deviceAreas, X, Y } from "./areas.ts";
import { counted, layoutName, needsMixedContents, twinned } from "./checks.ts";
import { incompatibility } from "./compatibility.ts";
import { attachmentViews, currentInstance, type Instance, type PassInstance } from "./current.ts";
import { type Pass, passOf } from "./description.ts";
import { isImageless } from "./framebuffer_slots.ts";
import * as layouts from "./layouts.ts";

export const BEGIN_COMMANDS = ["vkCmdBeginRenderPass", "vkCmdBeginRenderPass2"] as const;
export const DRAWN_USAGE = vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
export const READ_USAGE = vk.VK_IMAGE_USAGE_SAMPLED_BIT | vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;

export interface BeginArgs {
  readonly pRenderPassBegin: VkRenderPassBeginInfo;
}

/** For each layout, the attachments that are in it at some point. Layouts that only a stencil aspect has are apart. */
const attachmentsByLayout = memoized(({ attachments, references }: Pass) => {
  const main = new Map<number, Set<number>>();
  const stencil = new Map<number, Set<number>>();
  const note = (index: number, layout: number, stencilLayout: number) => {
    main.set(layout, (main.get(layout) ?? new Set<number>()).add(index));
    if (stencilLayout !== layout) {
      stencil.set(stencilLayout, (stencil.get(stencilLayout) ?? new Set<number>()).add(index));
    }
  };
  attachments.forEach((each, index) => {
    note(index, each.initialLayout, each.stencilInitialLayout);
    note(index, each.finalLayout, each.stencilFinalLayout);
  });
  for (const each of references) note(each.attachment, each.layout, each.stencilLayout);
  return { main, stencil };
});

export function usageNames(usage: number): string {
  return flagNames("VkImageUsageFlagBits", usage).replaceAll("|", " or ");
}

/**
 * Attachments that the pass puts in these layouts need a usage; `lacking` gives what is missing. A layout belongs to
 * the image, so a view that narrows the usage does not matter.
 */
export function layoutNeedsUsage(
  needing: layouts.Layouts,
  lacking: (usage: number) => number,
  aspect: "main" | "stencil" = "main",
): Check<BeginArgs> {
  return ({ pRenderPassBegin: begin }, c) => {
    const byLayout = attachmentsByLayout(passOf(begin.renderPass))[aspect];
    let reported: Set<number> | undefined;
    for (const layout of needing) {
      for (const index of byLayout.get(layout) ?? []) {
        const image = attachmentViews({ framebuffer: begin.framebuffer, begin })?.[index]?.info.image;
        const missing = image && lacking(imageUsage(image) | imageUsage(image, vk.VK_IMAGE_ASPECT_STENCIL_BIT));
        if (!missing || reported?.has(index)) continue;
        (reported ??= new Set()).add(index);
        c.fail(
          "pRenderPassBegin.renderPass",
          `puts attachment ${index} in ${layoutName(layout)}, but ${image} lacks the usage ${usageNames(missing)}`,
        );
      }
    }
  };
}

/** For {@link layoutNeedsUsage}: one bit of each of these sets. */
export function oneOfEach(...needed: number[]): (usage: number) => number {
  return (usage) => needed.find((bits) => !(usage & bits)) ?? 0;
}

const depthStencilUsage = oneOfEach(vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT);
const drawnAndInputUsage = oneOfEach(DRAWN_USAGE, vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT);

const lastClearedIndex = memoized(({ attachments }: Pass) =>
  attachments.findLastIndex(({ format, loadOp, stencilLoadOp }) =>
    loadOp === vk.VK_ATTACHMENT_LOAD_OP_CLEAR && (hasDepth(format) || !hasStencil(format)) ||
    stencilLoadOp === vk.VK_ATTACHMENT_LOAD_OP_CLEAR && hasStencil(format)
  )
);

function withinFramebuffer(areas: Areas, axis: Axis): Check<VkRenderPassBeginInfo> {
  return areasWithin<VkRenderPassBeginInfo>(
    areas,
    axis,
    ({ framebuffer }) => framebuffer.info[axis.size],
    ({ framebuffer }) => `the ${axis.size} of ${framebuffer}`,
  );
}

function isMixed(contents: number): boolean {
  return contents === vk.VK_SUBPASS_CONTENTS_INLINE_AND_SECONDARY_COMMAND_BUFFERS_KHR;
}

/** The story of an instance, for a finding about it. */
export function begunHere({ site, inheritance }: Instance): Details {
  return { related: [[site, inheritance ? "inherits the render pass instance" : "began the render pass instance"]] };
}

/** Applies a check to the open instance, if there is one. */
export function ofInstance(check: (instance: Instance, c: RuleContext) => unknown): Check<unknown> {
  return (_args, c) => {
    const instance = currentInstance(c.recording);
    if (instance) check(instance, c);
  };
}

function subpassesLeft(instance: PassInstance): number {
  return passOf(instance.renderPass).subpasses.length - 1 - instance.subpass;
}

const needsDynamicInstance = ofInstance((instance, c) =>
  instance.kind === "pass" &&
  c.fail("", `is only for dynamic rendering, but the open instance is of ${instance.renderPass}`, begunHere(instance))
);

const needsOwnInstance = ofInstance((instance, c) =>
  instance.kind === "rendering" && instance.inheritance &&
  c.fail("", "needs an instance that this command buffer began, not an inherited one", begunHere(instance))
);

/** The command needs a dynamic instance that was begun in the same command buffer. */
export const needsOwnDynamicInstance: Check<unknown> = (args, c) => {
  needsDynamicInstance(args, c);
  needsOwnInstance(args, c);
};

export const instances: Parts = [
  rules("VkRenderPassBeginInfo", {
    "clearValueCount-00902": ({ clearValueCount, renderPass }, c) => {
      const last = lastClearedIndex(passOf(renderPass));
      if (clearValueCount <= last) {
        c.fail("clearValueCount", `must be at least ${last + 1}, as ${renderPass} clears attachment ${last}`);
      }
    },
    "clearValueCount-04962": ({ clearValueCount, pClearValues }, c) =>
      clearValueCount > 0 && !pClearValues &&
      c.fail("pClearValues", `must point to ${counted(clearValueCount, "value")}`),
    "framebuffer-parameter": ({ framebuffer }, c) => {
      if (isImageless(framebuffer.info)) return;
      framebuffer.info.pAttachments?.forEach((view, i) => {
        const gone = view && (view.destroyed ? view : view.info.image);
        if (gone?.destroyed) {
          c.fail("framebuffer", `can no longer be used: ${gone} of attachment ${i} was destroyed`, {
            related: [[gone.destroyed, "destroyed here"]],
          });
        }
      });
    },
    "renderPass-00904": ({ renderPass, framebuffer }, c) => checkFitsFramebuffer(renderPass, framebuffer, c),
    "pNext-02852": withinFramebuffer(commonArea, X),
    "pNext-02853": withinFramebuffer(commonArea, Y),
    "pNext-02856": withinFramebuffer(deviceAreas, X),
    "pNext-02857": withinFramebuffer(deviceAreas, Y),
  }),
  rules(
    BEGIN_COMMANDS,
    twinned<BeginArgs>({
      "initialLayout-00895 initialLayout-03094": layoutNeedsUsage(
        layouts.COLOR,
        oneOfEach(vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT),
      ),
      "initialLayout-01758 initialLayout-03096": layoutNeedsUsage(
        [...layouts.DEPTH_STENCIL, ...layouts.MIXED],
        depthStencilUsage,
      ),
      "initialLayout-02842 initialLayout-02844": layoutNeedsUsage(layouts.SEPARATE, depthStencilUsage),
      "stencilInitialLayout-02843 stencilInitialLayout-02845": layoutNeedsUsage(
        layouts.STENCIL_ONLY,
        depthStencilUsage,
        "stencil",
      ),
      "initialLayout-00897 initialLayout-03097": layoutNeedsUsage(layouts.SHADER_READ, oneOfEach(READ_USAGE)),
      "initialLayout-00898 initialLayout-03098": layoutNeedsUsage(
        layouts.TRANSFER_SRC,
        oneOfEach(vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT),
      ),
      "initialLayout-00899 initialLayout-03099": layoutNeedsUsage(
        layouts.TRANSFER_DST,
        oneOfEach(vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT),
      ),
      "initialLayout-09537 initialLayout-09538": layoutNeedsUsage(
        layouts.LOCAL_READ,
        (usage) => usage & vk.VK_IMAGE_USAGE_STORAGE_BIT ? 0 : drawnAndInputUsage(usage),
      ),
    }),
  ),
  rules(
    ["vkCmdBeginRenderPass", "VkSubpassBeginInfo"],
    twinned({ "contents-09640 contents-09382": needsMixedContents("contents", isMixed) }),
  ),
  rules(
    ["vkCmdNextSubpass", "vkCmdNextSubpass2"],
    twinned({
      "None-00909 None-03102": ofInstance((instance, c) =>
        instance.kind === "pass" && subpassesLeft(instance) === 0 &&
        c.fail(
          "",
          `has no subpass to go to: ${instance.renderPass} has only ${instance.subpass + 1}`,
          begunHere(instance),
        )
      ),
    }),
  ),
  rules(
    ["vkCmdEndRenderPass", "vkCmdEndRenderPass2", "vkCmdEndRendering", "vkCmdEndRendering2KHR"],
    twinned({
      "None-00910 None-03103": ofInstance((instance, c) =>
        instance.kind === "pass" && subpassesLeft(instance) > 0 &&
        c.fail(
          "",
          `comes in subpass ${instance.subpass} of ${instance.renderPass}, with ${
            counted(subpassesLeft(instance), "subpass")
          } to go`,
          begunHere(instance),
        )
      ),
      "None-06170 None-06171": ofInstance((instance, c) =>
        instance.kind === "rendering" &&
        c.fail("", "cannot end a dynamic render pass instance", {
          ...begunHere(instance),
          help: "call vkCmdEndRendering",
        })
      ),
      "None-06161 None-10610": needsDynamicInstance,
      "commandBuffer-06162 commandBuffer-10611": needsOwnInstance,
      "None-07004 None-07005 None-06999 None-10613": ofInstance((instance, c) => {
        for (const { pool, query, begun } of activeQueries(c.recording)) {
          if (begun.index < instance.site.index) continue;
          c.fail("", `comes before the end of query ${query} of ${pool}, which began inside the instance`, {
            related: [[begun, "began the query"]],
          });
        }
      }),
    }),
  ),
];

export function checkFitsFramebuffer(renderPass: VkRenderPass, framebuffer: VkFramebuffer, c: RuleContext): void {
  const other = framebuffer.info.renderPass;
  const difference = incompatibility(renderPass, other);
  if (difference) {
    c.fail("renderPass", `is not compatible with ${other}, which ${framebuffer} was created for: ${difference}`);
  }
}
