// Short names for the image layouts, and for the groups of them, that the rules of this chapter list.
import { vk } from "@vklint/core";

export type Layouts = readonly number[];

export const UNDEFINED: Layouts = [vk.VK_IMAGE_LAYOUT_UNDEFINED];
/** The layouts that an image can leave but never enter. */
export const INITIAL_ONLY: Layouts = [
  ...UNDEFINED,
  vk.VK_IMAGE_LAYOUT_PREINITIALIZED,
  vk.VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT,
];
export const PRESENT: Layouts = [vk.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR];
export const TRANSFER_SRC: Layouts = [vk.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL];
export const TRANSFER_DST: Layouts = [vk.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL];
export const SHADER_READ: Layouts = [vk.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL];
export const COLOR: Layouts = [vk.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL];
export const LOCAL_READ: Layouts = [vk.VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ];

export const DEPTH_STENCIL_WRITE: Layouts = [vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL];
export const DEPTH_STENCIL_READ: Layouts = [vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL];
export const DEPTH_STENCIL: Layouts = [...DEPTH_STENCIL_WRITE, ...DEPTH_STENCIL_READ];

export const DEPTH_READ_STENCIL_WRITE: Layouts = [vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL];
export const DEPTH_WRITE_STENCIL_READ: Layouts = [vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL];
/** One aspect is written and the other is read. */
export const MIXED: Layouts = [...DEPTH_READ_STENCIL_WRITE, ...DEPTH_WRITE_STENCIL_READ];

export const DEPTH_ONLY: Layouts = [
  vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL,
];
export const STENCIL_ONLY: Layouts = [
  vk.VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL,
];
export const SEPARATE: Layouts = [...DEPTH_ONLY, ...STENCIL_ONLY];
export const SEPARATE_WRITE: Layouts = [
  vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL,
];
export const SEPARATE_READ: Layouts = [
  vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL,
  vk.VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL,
];

export const GENERIC_WRITE: Layouts = [vk.VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL];
export const GENERIC_READ: Layouts = [vk.VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL];
/** These take their meaning from the format. */
export const GENERIC: Layouts = [...GENERIC_WRITE, ...GENERIC_READ];
