// Which layouts are the same for one aspect, under different names.
import { vk } from "@vklint/core";

const WRITTEN = vk.VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL;
const READ = vk.VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL;

function genericForm(layout: number, aspect: number): number {
  const isDepth = aspect === vk.VK_IMAGE_ASPECT_DEPTH_BIT;
  switch (layout) {
    case vk.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL:
    case vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL:
    case vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL:
    case vk.VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL:
      return WRITTEN;
    case vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL:
    case vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL:
    case vk.VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL:
      return READ;
    case vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL:
      return isDepth ? WRITTEN : READ;
    case vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL:
      return isDepth ? READ : WRITTEN;
    default:
      return layout;
  }
}

export function layoutsMatch(a: number, b: number, aspect: number): boolean {
  if (a === b || genericForm(a, aspect) === genericForm(b, aspect)) return true;
  // The generic layout also covers reads in shaders, but that does not make the layouts that it covers alike.
  return (a === READ ? b : b === READ ? a : null) === vk.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
}
