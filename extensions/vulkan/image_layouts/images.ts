// Which images have layouts that can be followed, and how their subresources are numbered.
import {
  type CallContext,
  chained,
  ifKnown,
  objectState,
  on,
  type Parts,
  type U64,
  unknown,
  vk,
  type VkDeviceMemory,
  type VkImage,
  type VkImageSubresourceRange,
  type VkSwapchainKHR,
} from "@vklint/core";
import { DEPTH_STENCIL_ASPECTS, formatAspects } from "../formats/facts.ts";
import { imageFlags, isSparse, isSwapchainImage, mipExtent } from "../resources/facts.ts";
import { Runs } from "./runs.ts";

/** Consecutive subresources of one aspect. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly aspect: number;
}

/** Subresources are numbered by aspect, then level, then layer, so that whole levels and images are one run. */
export class FollowedImage {
  readonly #aspects: number[] = [];
  readonly #levels: number;
  readonly #layers: number;
  /** Whether it is a 3D image whose depth slices can be named as layers. They are then numbered as layers. */
  readonly hasSlices: boolean;
  /** The layouts after all the work that was played so far. Gaps are unknown. */
  layouts: Runs = new Runs();
  /** The index of the call since which `layouts` was kept. */
  keptSince: number;

  constructor(readonly image: VkImage) {
    const { format, mipLevels, arrayLayers, extent, imageType, initialLayout } = image.info;
    for (let rest = formatAspects(format); rest; rest &= rest - 1) this.#aspects.push(rest & -rest);
    this.hasSlices = imageType === vk.VK_IMAGE_TYPE_3D &&
      (imageFlags(image) & vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT) !== 0;
    this.#levels = mipLevels;
    this.#layers = this.hasSlices ? extent.depth : arrayLayers;
    this.keptSince = image.created?.index ?? -1;
    if (image.predatesRecording) return;
    const count = this.#aspects.length * this.#levels * this.#layers;
    this.layouts.set(0, count, { layout: initialLayout, site: null, moved: true });
  }

  /** The part of a range that the image has. The color aspect stands for all planes. */
  select({ aspectMask, baseMipLevel, levelCount, baseArrayLayer, layerCount }: VkImageSubresourceRange): Span[] {
    const spans: { -readonly [Key in keyof Span]: Span[Key] }[] = [];
    const named = aspectMask & vk.VK_IMAGE_ASPECT_COLOR_BIT ? aspectMask | ~DEPTH_STENCIL_ASPECTS : aspectMask;
    const endLevel = Math.min(baseMipLevel + levelCount, this.#levels);
    this.#aspects.forEach((aspect, i) => {
      for (let level = baseMipLevel; aspect & named && level < endLevel; level++) {
        const layers = this.hasSlices ? mipExtent(this.image, level).depth : this.#layers;
        if (baseArrayLayer >= layers || layerCount <= 0) continue;
        const first = (i * this.#levels + level) * this.#layers;
        // The numbers that a smaller level leaves unused go with its last slice.
        const end = first + (baseArrayLayer + layerCount >= layers ? this.#layers : baseArrayLayer + layerCount);
        const previous = spans.at(-1);
        if (previous?.aspect === aspect && previous.end === first + baseArrayLayer) previous.end = end;
        else spans.push({ start: first + baseArrayLayer, end, aspect });
      }
    });
    return spans;
  }

  /** The subresource with this number, for messages. */
  describe(index: number): string {
    const level = Math.floor(index / this.#layers);
    const plane = Math.floor(level / this.#levels);
    const aspect = this.#aspects[plane]! & DEPTH_STENCIL_ASPECTS ? ["depth", "stencil"][plane] : `plane ${plane}`;
    const parts = [
      this.#aspects.length > 1 && aspect,
      this.#levels > 1 && `mip level ${level % this.#levels}`,
      this.#layers > 1 && `${this.hasSlices ? "slice" : "layer"} ${index % this.#layers}`,
    ].filter(Boolean);
    return parts.length > 0 ? `${parts.join(", ")} of ${this.image}` : `${this.image}`;
  }
}

/** By offset, the first image in a memory that shares its layouts with identical ones there. */
const aliases = objectState("VkDeviceMemory", () => new Map<U64, VkImage>());
/** Whether images of the program's own are bound to the memory of a swapchain. */
export const hasAliases = objectState("VkSwapchainKHR", () => false);

function isAliasing(image: VkImage): boolean {
  return (imageFlags(image) & vk.VK_IMAGE_CREATE_ALIAS_BIT) !== 0;
}

/** A layout belongs to the memory, so another image, process or API that shares it can change it unseen. */
function isShared(image: VkImage): boolean {
  if (isSwapchainImage(image)) return hasAliases.of(image.parent as VkSwapchainKHR);
  const { info } = image;
  const external = chained(info, "VkExternalMemoryImageCreateInfo") ??
    chained(info, "VkExternalMemoryImageCreateInfoNV");
  return !!external?.handleTypes || isSparse(image) && isAliasing(image);
}

const followed = objectState(
  "VkImage",
  (image) => ifKnown(() => isShared(image) ? null : new FollowedImage(image)) ?? null,
);

/** Null if the image's layouts cannot be followed. */
export function followedImage(image: VkImage): FollowedImage | null {
  return image.alive ? followed.known(image) ?? null : null;
}

/** Whether ranges and views that name layers of a 3D image mean just those slices, and not their whole level. */
export function namesSlices(c: CallContext, image: VkImage): boolean {
  return !!followedImage(image)?.hasSlices && c.gpu.feature("maintenance9");
}

export function withAllLayers(range: VkImageSubresourceRange): VkImageSubresourceRange {
  return { ...range, baseArrayLayer: 0, layerCount: vk.VK_REMAINING_ARRAY_LAYERS };
}

function noteBind(image: VkImage, memory: VkDeviceMemory | null, offset: U64): void {
  if (ifKnown(() => isAliasing(image)) === false) return;
  const images = ifKnown(() => memory?.alive ? aliases.edit(memory) : unknown("memory"));
  const first = images?.get(offset) ?? image;
  images?.set(offset, first);
  if (first !== image || !images) { for (const each of [first, image]) followed.set(each, null); }
}

export const sharedImages: Parts = [
  on("vkBindImageMemory", ({ image, memory, memoryOffset }) => noteBind(image, memory, memoryOffset)),
  on("vkBindImageMemory2", ({ pBindInfos }) => {
    for (const info of pBindInfos) {
      const swapchain = chained(info, "VkBindImageMemorySwapchainInfoKHR")?.swapchain;
      if (!swapchain) noteBind(info.image, info.memory, info.memoryOffset);
      else {
        hasAliases.set(swapchain, true);
        for (const image of [info.image, ...swapchain.children]) followed.set(image as VkImage, null);
      }
    }
  }),
];
