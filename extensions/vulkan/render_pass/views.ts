// What any view must be like to serve as an attachment.
import { flagNames, type RuleContext, vk, type VkImageView } from "@vklint/core";
import { imageFlags, viewRange } from "../resources/facts.ts";
import { counted, layersOfViews } from "./checks.ts";

/** A check of the view at `path`. */
export type ViewCheck = (view: VkImageView, path: string, c: RuleContext) => unknown;

const CHANNELS = ["r", "g", "b", "a"] as const;

export function samplesOf(view: VkImageView): number {
  return view.info.image.info.samples;
}

export const checkIdentitySwizzle: ViewCheck = (view, path, c) => {
  const { components } = view.info;
  const moved = CHANNELS.find((name, i) =>
    components[name] !== vk.VK_COMPONENT_SWIZZLE_IDENTITY && components[name] !== vk.VK_COMPONENT_SWIZZLE_R + i
  );
  if (moved) c.fail(path, `swizzles its ${moved} component, which an attachment must not`);
};

export const checkOneLevel: ViewCheck = (view, path, c) =>
  viewRange(view).levelCount > 1 &&
  c.fail(path, `has ${viewRange(view).levelCount} mip levels, but an attachment must have 1`);

export const checkNot3d: ViewCheck = (view, path, c) =>
  view.info.viewType === vk.VK_IMAGE_VIEW_TYPE_3D && c.fail(path, "is a 3D view, which cannot be an attachment");

/** The view's image must have been created with this flag. */
export function imageNeedsFlag(flag: number): ViewCheck {
  return (view, path, c) =>
    !(imageFlags(view.info.image) & flag) &&
    c.fail(
      path,
      `is a view of ${view.info.image}, which was created without ${flagNames("VkImageCreateFlagBits", flag)}`,
    );
}

/** The words for too few layers, or null if there is one for each view of the mask. */
export function tooFewForViews(layerCount: number, viewMask: number): string | null {
  const needed = layersOfViews(viewMask);
  return layerCount >= needed
    ? null
    : `gives ${counted(layerCount, "layer")}, but the view mask ${viewMask} needs ${needed}`;
}

/** The words for too few layers, or null if there are as many as are rendered. */
export function tooFewLayers(layerCount: number, rendered: number): string | null {
  return layerCount >= rendered ? null : `gives ${counted(layerCount, "layer")}, but ${rendered} are rendered`;
}
