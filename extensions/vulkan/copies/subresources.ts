// The structs that name the subresources of a transfer.
import {
  type Check,
  isOneOf,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkImageSubresourceLayers,
} from "@vklint/core";
import { DEPTH_STENCIL_ASPECTS, MEMORY_PLANES } from "../formats/facts.ts";
import { resolvedLayerCount } from "../resources/facts.ts";
import { aspectNames, COLOR, REMAINING } from "./region_checks.ts";
import { DST, SRC } from "./regions.ts";

export interface SubresourcePair {
  readonly srcSubresource: VkImageSubresourceLayers;
  readonly dstSubresource: VkImageSubresourceLayers;
}

type HasAspects = Pick<VkImageSubresourceLayers, "aspectMask">;

export function withoutAspects(aspects: number): Check<HasAspects> {
  return ({ aspectMask }, c) =>
    aspectMask & aspects && c.fail("aspectMask", `must not have ${aspectNames(aspectMask & aspects)}`);
}

export const withoutMetadata: Check<HasAspects> = withoutAspects(vk.VK_IMAGE_ASPECT_METADATA_BIT);
export const withoutMemoryPlanes: Check<HasAspects> = withoutAspects(MEMORY_PLANES);

export const keepsColorApart: Check<HasAspects> = ({ aspectMask }, c) =>
  aspectMask & COLOR && aspectMask & DEPTH_STENCIL_ASPECTS && c.fail("aspectMask", "mixes color with depth or stencil");

export function checkSameAspects(pair: SubresourcePair, c: RuleContext): void {
  const { aspectMask } = pair.srcSubresource;
  if (aspectMask === pair.dstSubresource.aspectMask) return;
  c.fail("dstSubresource.aspectMask", `differs from that of srcSubresource (${aspectNames(aspectMask)})`, { at: pair });
}

/** Both sides have as many layers. There is one rule for stated counts, and one for a count that is `REMAINING`. */
export function checkSameLayerCount(pair: SubresourcePair, c: RuleContext, remaining: boolean): void {
  const { srcSubresource: src, dstSubresource: dst } = pair;
  if (src.layerCount === dst.layerCount) return;
  if ((src.layerCount === REMAINING || dst.layerCount === REMAINING) !== remaining) return;
  const [read, written] = [resolvedLayerCount(SRC.imageOf(c), src), resolvedLayerCount(DST.imageOf(c), dst)];
  if (read === written) return;
  c.fail("dstSubresource.layerCount", `comes to ${written}, but that of srcSubresource to ${read}`, { at: pair });
}

export const subresources: Parts = [
  rules("VkImageSubresourceLayers", {
    "aspectMask-00167": keepsColorApart,
    "aspectMask-00168": withoutMetadata,
    "aspectMask-02247": withoutMemoryPlanes,
    "layerCount-09243": needsFeature("layerCount", "maintenance5", isOneOf(REMAINING)),
    "layerCount-01700": ({ layerCount }, c) => layerCount === 0 && c.fail("layerCount", "must be greater than 0"),
  }),
];
