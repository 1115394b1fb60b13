// The layouts that copies, blits, resolves and clears name.
import type { CallContext, Commands, Parts, VkImageSubresourceRange } from "@vklint/core";
import { DST, FROM_IMAGE, type Region, type Side, SRC, TO_IMAGE, transferOf, Z } from "../copies/regions.ts";
import type { Effects } from "./effects.ts";
import { immediateLayouts } from "./execution.ts";
import { followedImage, withAllLayers } from "./images.ts";
import { recordedLayouts } from "./recording.ts";

/** For each image of a transfer, the end of the VUID on its layout. */
type Sides = readonly (readonly [side: Side, rule: string])[];

export function rangeOfRegion(region: Region): VkImageSubresourceRange {
  const { aspectMask, mipLevel: baseMipLevel, baseArrayLayer: base } = region.subresource;
  const [start, end] = followedImage(region.image)?.hasSlices ? region.span(Z) : [base, base + region.layerCount];
  const baseArrayLayer = Math.max(start, 0);
  return { aspectMask, baseMipLevel, levelCount: 1, baseArrayLayer, layerCount: end - baseArrayLayer };
}

function claims(owner: string, sides: Sides) {
  const vuids = sides.map(([side, rule]) => `VUID-${owner}-${side.layout}-${rule}`);
  const describe = (effects: Effects, c: CallContext) =>
    sides.forEach(([side], i) =>
      effects.expecting(vuids[i]!, () => {
        const at = transferOf(c);
        const claim = { vuid: vuids[i]!, layout: at[side.layout] as number, at, path: side.layout };
        for (const region of side.regions(c)) effects.expect(region.image, rangeOfRegion(region), claim);
      })
    );
  return { vuids, describe };
}

/** Follows a command, and the second form that takes the same members in `info`. */
function bothForms(command: keyof Commands, info: string, sides: Sides): Parts {
  return [[command, command], [`${command}2`, info]].map(([name, owner]) => {
    const { vuids, describe } = claims(owner!, sides);
    return recordedLayouts([name as keyof Commands], vuids, (_, effects, c) => describe(effects, c));
  });
}

function onHost(command: keyof Commands, info: string, sides: Sides): Parts {
  const { vuids, describe } = claims(info, sides);
  return immediateLayouts([command], vuids, () => ({ describe }));
}

function clear(command: "vkCmdClearColorImage" | "vkCmdClearDepthStencilImage", rule: string): Parts {
  const vuid = `VUID-${command}-imageLayout-${rule}`;
  return recordedLayouts([command], [vuid], (args, effects) =>
    effects.expecting(vuid, () => {
      const { image, imageLayout: layout, pRanges } = args;
      const claim = { vuid, layout, at: args, path: "imageLayout" };
      for (const range of pRanges) {
        effects.expect(image, followedImage(image)?.hasSlices ? withAllLayers(range) : range, claim);
      }
    }));
}

export const transfers: Parts = [
  bothForms("vkCmdCopyImage", "VkCopyImageInfo2", [[SRC, "00128"], [DST, "00133"]]),
  bothForms("vkCmdCopyBufferToImage", "VkCopyBufferToImageInfo2", [[TO_IMAGE, "00180"]]),
  bothForms("vkCmdCopyImageToBuffer", "VkCopyImageToBufferInfo2", [[FROM_IMAGE, "00189"]]),
  bothForms("vkCmdBlitImage", "VkBlitImageInfo2", [[SRC, "00221"], [DST, "00226"]]),
  bothForms("vkCmdResolveImage", "VkResolveImageInfo2", [[SRC, "00260"], [DST, "00262"]]),
  clear("vkCmdClearColorImage", "00004"),
  clear("vkCmdClearDepthStencilImage", "00011"),
  onHost("vkCopyMemoryToImage", "VkCopyMemoryToImageInfo", [[TO_IMAGE, "09059"]]),
  onHost("vkCopyImageToMemory", "VkCopyImageToMemoryInfo", [[FROM_IMAGE, "09064"]]),
  onHost("vkCopyImageToImage", "VkCopyImageToImageInfo", [[SRC, "09070"], [DST, "09071"]]),
];
