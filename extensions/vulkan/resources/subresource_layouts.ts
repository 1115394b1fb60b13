import {
  type Check,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkImageCreateInfo,
  type VkImageSubresource,
} from "@vklint/core";
import {
  DEPTH_STENCIL_ASPECTS,
  formatName,
  hasDepth,
  hasStencil,
  isColor,
  isDepthOrStencil,
  isMultiPlanar,
  planeOf,
} from "../formats/facts.ts";
import { image, ofImage } from "./members.ts";
import { always } from "./terms.ts";

const { VK_IMAGE_ASPECT_DEPTH_BIT: DEPTH, VK_IMAGE_ASPECT_STENCIL_BIT: STENCIL } = vk;

/** The rules that the three ways of asking for a layout share. */
function layoutRules<Subject>(
  subresourceOf: (subject: Subject) => VkImageSubresource,
  imageOf: (subject: Subject) => { readonly info: VkImageCreateInfo; toString(): string },
): Record<string, Check<Subject>> {
  const aspect =
    (problem: string, isBroken: (aspects: number, info: VkImageCreateInfo) => unknown) =>
    (subject: Subject, c: RuleContext) => {
      const [at, image] = [subresourceOf(subject), imageOf(subject)];
      if (!isBroken(at.aspectMask, image.info)) return;
      c.fail("aspectMask", `${problem}, as ${image} has the format ${formatName(image.info.format)}`, { at });
    };
  const index = (member: "mipLevel" | "arrayLayer") => (subject: Subject, c: RuleContext) => {
    const [at, image] = [subresourceOf(subject), imageOf(subject)];
    const count = image.info[`${member}s`];
    if (at[member] >= count) c.fail(member, `is not below the ${member}s of ${image} (${count})`, { at });
  };
  const byFormat = ({ tiling }: VkImageCreateInfo) => tiling !== vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
  // A format with depth and stencil cannot meet both of their rules with one bit, so either aspect will do.
  const lacks = (own: number, hasOther: (format: number) => boolean, aspects: number, format: number) =>
    !(aspects & (hasOther(format) ? DEPTH_STENCIL_ASPECTS : own));
  return {
    "aspectMask-00997": (subject, c) => {
      const at = subresourceOf(subject);
      if (at.aspectMask & at.aspectMask - 1) c.fail("aspectMask", "must be a single aspect", { at });
    },
    "mipLevel-01716": index("mipLevel"),
    "arrayLayer-01717": index("arrayLayer"),
    "format-08886": aspect(
      "must be the color aspect",
      (aspects, info) =>
        aspects !== vk.VK_IMAGE_ASPECT_COLOR_BIT && isColor(info.format) && !isMultiPlanar(info.format) &&
        byFormat(info),
    ),
    "format-04462": aspect(
      "must include depth",
      (aspects, info) => hasDepth(info.format) && byFormat(info) && lacks(DEPTH, hasStencil, aspects, info.format),
    ),
    "format-04463": aspect(
      "must include stencil",
      (aspects, info) => hasStencil(info.format) && byFormat(info) && lacks(STENCIL, hasDepth, aspects, info.format),
    ),
    "format-04464": aspect(
      "must not include depth or stencil",
      (aspects, { format }) => aspects & DEPTH_STENCIL_ASPECTS && !isDepthOrStencil(format),
    ),
    "tiling-08717": aspect(
      "must be one of the format's planes",
      (aspects, { format, tiling }) =>
        tiling === vk.VK_IMAGE_TILING_LINEAR && isMultiPlanar(format) && !planeOf(format, aspects),
    ),
  };
}

export const subresourceLayouts: Parts = [
  rules("vkGetImageSubresourceLayout", {
    "image-07790": always(ofImage(image.tiling.isNot(vk.VK_IMAGE_TILING_OPTIMAL))),
  }),
  rules("vkGetImageSubresourceLayout", layoutRules((args) => args.pSubresource, (args) => args.image)),
  rules(
    "vkGetImageSubresourceLayout2",
    layoutRules((args) => args.pSubresource.imageSubresource, (args) => args.image),
  ),
  rules(
    "VkDeviceImageSubresourceInfo",
    layoutRules(
      (info) => info.pSubresource.imageSubresource,
      (info) => ({ info: info.pCreateInfo, toString: () => "the image" }),
    ),
  ),
];
