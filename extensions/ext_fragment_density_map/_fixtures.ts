import { attachmentDescription, GENERAL, reference } from "../vulkan/render_pass/_fixtures.ts";

type Members = Record<string, unknown>;

/** What makes `attachmentView` a fragment density map. */
export const DENSITY_IMAGE: Members = {
  format: "VK_FORMAT_R8G8_UNORM",
  usage: "VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT",
  extent: { width: 4, height: 4, depth: 1 },
};

export const densityDescription: Members = attachmentDescription("VK_FORMAT_R8G8_UNORM", {
  storeOp: "VK_ATTACHMENT_STORE_OP_DONT_CARE",
});

/** The link of a render pass whose first attachment is the map. */
export const densityReference: Members = {
  sType: "VkRenderPassFragmentDensityMapCreateInfoEXT",
  fragmentDensityMapAttachment: reference(0),
};

/** The link of a dynamic instance whose map is the view `map`. */
export const densityAttachment: Members = {
  sType: "VkRenderingFragmentDensityMapAttachmentInfoEXT",
  imageView: "map",
  imageLayout: GENERAL,
};
