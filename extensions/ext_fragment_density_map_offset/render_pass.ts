// The offsets that shift a fragment density map, given when a render pass instance ends.
import {
  chained,
  type Check,
  isMultiple,
  on,
  type Parts,
  recordingState,
  type RuleContext,
  rules,
  type Site,
  unknown,
  vk,
  type VkImageView,
  type VkOffset2D,
  type VkRenderPassFragmentDensityMapOffsetEndInfoEXT,
} from "@vklint/core";
import { type Axis, X, Y } from "../vulkan/render_pass/areas.ts";
import { counted } from "../vulkan/render_pass/checks.ts";
import { attachmentViews, currentInstance, type Instance, viewMaskOf } from "../vulkan/render_pass/current.ts";
import { passOf, type Role } from "../vulkan/render_pass/description.ts";
import { begunHere } from "../vulkan/render_pass/instances.ts";
import { attachmentsAt, resolveViewOf } from "../vulkan/render_pass/rendering.ts";
import { densityViewOf } from "../vulkan/render_pass/special_attachments.ts";
import { imageFlags, viewRange } from "../vulkan/resources/facts.ts";

type Offsets = VkRenderPassFragmentDensityMapOffsetEndInfoEXT;
type Use = Role | "preserve";

const COUNT = "fragmentDensityOffsetCount";

/** The offsets that the suspended part of a dynamic instance ended with. */
const suspendedOffsets = recordingState<{ readonly offsets: readonly VkOffset2D[]; readonly site: Site } | null>(() =>
  null
);

function viewsUsedAs(instance: Instance, use: Use): readonly (VkImageView | null | undefined)[] {
  if (instance.kind === "pass") {
    const { references, subpasses } = passOf(instance.renderPass);
    const indexes = use === "preserve"
      ? subpasses.flatMap(({ preserved }) => preserved)
      : references.filter(({ role }) => role === use).map(({ attachment }) => attachment);
    return indexes.map((index) => attachmentViews(instance)?.[index]);
  }
  const info = instance.info ?? unknown("attachments of inherited render pass instances");
  switch (use) {
    case "density map":
      return [densityViewOf(info)];
    case "color":
      return info.pColorAttachments.map(({ imageView }) => imageView);
    case "depth/stencil":
      return [info.pDepthAttachment?.imageView, info.pStencilAttachment?.imageView];
    case "resolve":
      return attachmentsAt(info, "any").map(resolveViewOf);
    default:
      return [];
  }
}

function densityMapOf(instance: Instance): VkImageView | null {
  return viewsUsedAs(instance, "density map")[0] ?? null;
}

/** A render pass object enables density maps by chaining their struct, even if that names no attachment. */
function enablesDensityMap(instance: Instance): boolean {
  return !!(instance.kind === "pass"
    ? chained(instance.renderPass.info, "VkRenderPassFragmentDensityMapCreateInfoEXT")
    : densityMapOf(instance));
}

function ofOffsets(check: (offsets: Offsets, instance: Instance, c: RuleContext) => unknown): Check<Offsets> {
  return (offsets, c) => {
    const instance = currentInstance(c.recording);
    if (instance) check(offsets, instance, c);
  };
}

function allowOffsets(...uses: Use[]): Check<Offsets> {
  return ofOffsets((_, instance, c) => {
    const flag = vk.VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT;
    const view = uses.flatMap((use) => viewsUsedAs(instance, use)).find((view) =>
      view && !(imageFlags(view.info.image) & flag)
    );
    if (!view) return;
    c.fail(
      COUNT,
      `must be 0, as the image of ${
        uses[0]
      } attachment ${view} lacks VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT`,
      begunHere(instance),
    );
  });
}

function onGrid({ offset, size }: Axis): Check<Offsets> {
  return ({ pFragmentDensityOffsets }, c) =>
    pFragmentDensityOffsets.forEach((each, i) => {
      const unit = each[offset] && c.gpu.limit("fragmentDensityOffsetGranularity")[size];
      if (!isMultiple(each[offset], unit)) {
        c.fail(
          `pFragmentDensityOffsets[${i}].${offset}`,
          `is not a multiple of fragmentDensityOffsetGranularity.${size} (${unit})`,
        );
      }
    });
}

function offsetsText(offsets: readonly VkOffset2D[]): string {
  return offsets.map(({ x, y }) => `(${x}, ${y})`).join(", ") || "no offset";
}

export const renderPassRules: Parts = [
  on(
    "vkCmdBeginRendering",
    ({ pRenderingInfo: { flags } }, c) =>
      !(flags & vk.VK_RENDERING_RESUMING_BIT) && suspendedOffsets.set(c.recording, null),
  ),
  on("vkCmdEndRendering2KHR", ({ pRenderingEndInfo: end }, { recording, site }) => {
    const offsets = end && chained(end, "VkRenderPassFragmentDensityMapOffsetEndInfoEXT")?.pFragmentDensityOffsets;
    if (offsets) suspendedOffsets.set(recording, { offsets, site });
  }),
  on("vkCmdExecuteCommands", (_, c) => suspendedOffsets.set(c.recording, null)),
  rules("VkRenderPassFragmentDensityMapOffsetEndInfoEXT", {
    "fragmentDensityMapOffsets-06503": ofOffsets((_, instance, c) => {
      if (!c.gpu.feature("fragmentDensityMapOffset")) {
        c.fail(COUNT, "needs the fragmentDensityMapOffset feature, which is not enabled");
      } else if (!enablesDensityMap(instance)) {
        c.fail(COUNT, "must be 0, as the instance has no fragment density map", begunHere(instance));
      }
    }),
    "fragmentDensityMapAttachment-06504": allowOffsets("density map"),
    "pDepthStencilAttachment-06505": allowOffsets("depth/stencil"),
    "pInputAttachments-06506": allowOffsets("input"),
    "pColorAttachments-06507": allowOffsets("color"),
    "pResolveAttachments-06508": allowOffsets("resolve", "depth/stencil resolve"),
    "pPreserveAttachments-06509": allowOffsets("preserve"),
    "fragmentDensityOffsetCount-06510": ofOffsets((offsets, instance, c) => {
      const map = viewMaskOf(instance) && densityMapOf(instance);
      if (map && viewRange(map).layerCount !== offsets[COUNT]) {
        c.fail(COUNT, `must be 0 or match the ${counted(viewRange(map).layerCount, "layer")} of ${map}`);
      }
    }),
    "fragmentDensityOffsetCount-06511": ofOffsets((offsets, instance, c) =>
      offsets[COUNT] > 1 && !viewMaskOf(instance) && c.fail(COUNT, "must be 0 or 1 without multiview")
    ),
    "x-06512": onGrid(X),
    "y-06513": onGrid(Y),
  }, { when: (offsets) => offsets[COUNT] > 0 }),
  rules("VkRenderPassFragmentDensityMapOffsetEndInfoEXT", {
    "pFragmentDensityOffsets-10730": ({ pFragmentDensityOffsets: offsets }, c) => {
      const earlier = c.argsOf("vkCmdEndRendering2KHR") && suspendedOffsets.of(c.recording);
      if (!earlier || offsetsText(earlier.offsets) === offsetsText(offsets)) return;
      c.fail(
        "pFragmentDensityOffsets",
        `holds ${offsetsText(offsets)}, but the instance was suspended with ${offsetsText(earlier.offsets)}`,
        { related: [[earlier.site, "suspended here"]] },
      );
    },
  }),
];
