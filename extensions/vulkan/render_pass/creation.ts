// The rules of a render pass create info that span its attachments and subpasses.
import {
  chained,
  type Check,
  flagNames,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkAttachmentReference2,
  type VkInputAttachmentAspectReference,
  type VkRenderPassCreateInfo,
} from "@vklint/core";
import {
  formatAspects,
  formatName,
  hasDepth,
  hasStencil,
  isColor,
  isDepthAndStencil,
  MEMORY_PLANES,
} from "../formats/facts.ts";
import { failReference, ofPass, PASS_INFOS } from "./checked_pass.ts";
import { counted, isIn, twinned } from "./checks.ts";
import {
  describePass,
  EXTERNAL,
  type Pass,
  type PassInfo,
  type Reference,
  type Role,
  type Subpass,
  UNUSED,
} from "./description.ts";
import * as layouts from "./layouts.ts";

/** References of these roles must lead to an attachment. */
export function indexesExist(...roles: Role[]): Check<PassInfo> {
  return (info, c) => {
    for (const reference of describePass(info).references) {
      if (!reference.description && roles.includes(reference.role)) {
        failReference(reference, beyondAttachments(info), c);
      }
    }
  };
}

function beyondAttachments({ attachmentCount }: PassInfo): string {
  return `is not below attachmentCount (${attachmentCount})`;
}

const checkCoreIndexes = indexesExist("input", "color", "resolve", "depth/stencil", "shading rate");

function clearedIsWritable(operation: "loadOp" | "stencilLoadOp", ...readOnly: layouts.Layouts[]): Check<PassInfo> {
  return ofPass(({ attachments, references }, c) =>
    attachments.forEach((attachment, index) => {
      const { format } = attachment;
      // The operation of an aspect that the format lacks is ignored.
      const applies = operation === "loadOp" ? hasDepth(format) || !hasStencil(format) : hasStencil(format);
      if (attachment[operation] !== vk.VK_ATTACHMENT_LOAD_OP_CLEAR || !applies) return;
      const first = references.find((each) => each.attachment === index);
      if (first && isIn(operation === "loadOp" ? first.layout : first.stencilLayout, readOnly)) {
        c.fail("layout", `is read-only, but this first use of attachment ${index} is to clear it (${operation})`, {
          at: first.source,
        });
      }
    })
  );
}

function checkInputAspects(input: Reference | null | undefined, aspectMask: number, at: object, c: RuleContext): void {
  const format = input?.description.format;
  if (!format) return;
  const color = isColor(format) ? vk.VK_IMAGE_ASPECT_COLOR_BIT : 0;
  const missing = aspectMask & ~(formatAspects(format) | color);
  if (missing) {
    c.fail("aspectMask", `includes ${flagNames("VkImageAspectFlagBits", missing)}, which ${formatName(format)} lacks`, {
      at,
    });
  }
}

function ofAspectReferences(
  check: (
    reference: VkInputAttachmentAspectReference,
    subpass: Subpass | undefined,
    c: RuleContext,
    pass: Pass,
  ) => unknown,
): Check<VkRenderPassCreateInfo> {
  return ofPass((pass, c) => {
    for (
      const reference of chained(pass.source, "VkRenderPassInputAttachmentAspectCreateInfo")?.pAspectReferences ?? []
    ) {
      c.within(reference, () => check(reference, pass.subpasses[reference.subpass], c, pass));
    }
  });
}

function depthStencilLayout(
  unfitting: layouts.Layouts,
  isUnfit: (reference: Reference, format: number) => unknown,
  problem: string,
): Check<PassInfo> {
  return ofPass(({ subpasses }, c) => {
    for (const { depthStencil: reference } of subpasses) {
      if (!reference || !unfitting.includes(reference.layout) || !isUnfit(reference, reference.description.format)) {
        continue;
      }
      c.fail("layout", `${problem} ${formatName(reference.description.format)}`, { at: reference.source });
    }
  });
}

function checkPreservedAreHandedOn({ subpasses, dependencies }: Pass, c: RuleContext): void {
  const has = (subpass: Subpass | undefined, index: number) =>
    subpass?.preserved.includes(index) || subpass?.references.some(({ attachment }) => attachment === index);
  for (const subpass of subpasses) {
    const sources = dependencies.filter(({ srcSubpass, dstSubpass }) =>
      dstSubpass === subpass.index && srcSubpass !== dstSubpass
    );
    subpass.preserved.forEach((index, i) => {
      // What an attachment held before the pass can be handed on too.
      if (
        index === UNUSED ||
        sources.some(({ srcSubpass }) => srcSubpass === EXTERNAL || has(subpasses[srcSubpass], index))
      ) return;
      if (!subpasses.some((earlier) => earlier.index < subpass.index && has(earlier, index))) return;
      c.fail(
        `pSubpasses[${subpass.index}].pPreserveAttachments[${i}]`,
        "is preserved without a dependency on an earlier subpass that uses or preserves it",
      );
    });
  }
}

function checkHasGraphicsQueue(_args: unknown, c: RuleContext): void {
  for (let family = 0; family < c.gpu.queueFamilyCount; family++) {
    if (c.gpu.queueFamily(family).queueFlags & vk.VK_QUEUE_GRAPHICS_BIT) return;
  }
  c.fail("device", "has no queue family that can do graphics");
}

export const creation: Parts = [
  rules(
    ["vkCreateRenderPass", "vkCreateRenderPass2", "vkCreateFramebuffer"],
    twinned({ "device-10000 device-10001 device-10002": checkHasGraphicsQueue }),
  ),
  rules(
    PASS_INFOS,
    twinned<PassInfo>({
      "attachment-00834 attachment-03051": (info, c) => {
        checkCoreIndexes(info, c);
        info.pSubpasses.forEach(({ pPreserveAttachments }, i) =>
          pPreserveAttachments.forEach((index, j) =>
            index !== UNUSED && index >= info.attachmentCount &&
            c.fail(`pSubpasses[${i}].pPreserveAttachments[${j}]`, beyondAttachments(info))
          )
        );
      },
      "None-10915 None-10916": ofPass(checkPreservedAreHandedOn),
    }),
  ),
  rules("VkRenderPassCreateInfo", {
    "pAttachments-00836": clearedIsWritable("loadOp", layouts.SHADER_READ, layouts.DEPTH_STENCIL_READ),
    "pAttachments-02511": clearedIsWritable("stencilLoadOp", layouts.SHADER_READ, layouts.DEPTH_STENCIL_READ),
    "pAttachments-01566": clearedIsWritable("loadOp", layouts.DEPTH_READ_STENCIL_WRITE),
    "pAttachments-01567": clearedIsWritable("stencilLoadOp", layouts.DEPTH_WRITE_STENCIL_READ),
    "pNext-01926": ofAspectReferences((_, subpass, c, pass) =>
      !subpass && c.fail("subpass", `is not below subpassCount (${pass.subpasses.length})`)
    ),
    "pNext-01927": ofAspectReferences(({ inputAttachmentIndex }, subpass, c) =>
      subpass && inputAttachmentIndex >= subpass.inputs.length &&
      c.fail(
        "inputAttachmentIndex",
        `is out of range: subpass ${subpass.index} has ${counted(subpass.inputs.length, "input attachment")}`,
      )
    ),
    "pNext-01963": ofAspectReferences((reference, subpass, c) =>
      checkInputAspects(subpass?.inputs[reference.inputAttachmentIndex], reference.aspectMask, reference, c)
    ),
  }),
  rules("VkInputAttachmentAspectReference", {
    "aspectMask-01964": ({ aspectMask }, c) =>
      aspectMask & vk.VK_IMAGE_ASPECT_METADATA_BIT &&
      c.fail("aspectMask", "includes metadata, which no shader can read"),
    "aspectMask-02250": ({ aspectMask }, c) =>
      aspectMask & MEMORY_PLANES && c.fail("aspectMask", "includes a memory plane, which no shader can read"),
  }),
  rules("VkRenderPassCreateInfo2", {
    "pSubpasses-06473": indexesExist("depth/stencil resolve"),
    "pAttachments-02522": clearedIsWritable(
      "loadOp",
      layouts.SHADER_READ,
      layouts.DEPTH_STENCIL_READ,
      layouts.DEPTH_READ_STENCIL_WRITE,
    ),
    "pAttachments-02523": clearedIsWritable(
      "stencilLoadOp",
      layouts.SHADER_READ,
      layouts.DEPTH_STENCIL_READ,
      layouts.DEPTH_WRITE_STENCIL_READ,
    ),
    "attachment-02525": ofPass(({ references }, c) => {
      for (const each of references) {
        if (each.role === "input") checkInputAspects(each, each.aspectMask, each.source, c);
      }
    }),
    "attachment-06244": depthStencilLayout(
      layouts.DEPTH_ONLY,
      (reference, format) =>
        isDepthAndStencil(format) &&
        !chained(reference.source as VkAttachmentReference2, "VkAttachmentReferenceStencilLayout"),
      "needs a VkAttachmentReferenceStencilLayout for the stencil aspect of",
    ),
    "attachment-06245": depthStencilLayout(
      layouts.STENCIL_ONLY,
      (_, format) => hasDepth(format) || !hasStencil(format),
      "is for formats with stencil alone, not for",
    ),
    "attachment-06246": depthStencilLayout(
      layouts.DEPTH_ONLY,
      (_, format) => hasStencil(format) && !hasDepth(format),
      "is for formats with depth, not for",
    ),
  }),
];
