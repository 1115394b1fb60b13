// Copies between buffers.
import {
  add,
  type Check,
  each,
  type Parts,
  positive,
  type RuleContext,
  rules,
  type Subjects,
  type U64,
  vk,
  type VkBuffer,
} from "@vklint/core";
import { bindingsOf, needsBoundMemory } from "../memory/binding.ts";
import { needsUsage } from "../resources/facts.ts";
import { leaksNothing, staysHidden } from "./image_checks.ts";

type Copy = Subjects["vkCmdCopyBuffer" | "VkCopyBufferInfo2"];

/** Bytes that one region reads or writes. */
export interface Stretch {
  readonly start: U64;
  readonly end: U64;
  readonly written: boolean;
  readonly region: number;
}

/** The first two stretches that share a byte, of which `clash` holds by whether each is written. */
export function findOverlap(
  stretches: Stretch[],
  clash: (firstWritten: boolean, secondWritten: boolean) => boolean,
): [Stretch, Stretch] | null {
  // Of those that start earlier, the read and the write that reach furthest.
  const furthest: (Stretch | undefined)[] = [];
  for (const next of stretches.sort((a, b) => a.start < b.start ? -1 : a.start > b.start ? 1 : 0)) {
    if (next.end === next.start) continue;
    const earlier = furthest.find((other) => other && other.end > next.start && clash(other.written, next.written));
    if (earlier) return [earlier, next];
    const kind = Number(next.written);
    if (next.end > (furthest[kind]?.end ?? 0)) furthest[kind] = next;
  }
  return null;
}

export function checkStartsInBuffer(c: RuleContext, path: string, buffer: VkBuffer, offset: U64): void {
  if (offset >= buffer.info.size) c.fail(path, `is not below the size of ${buffer} (${buffer.info.size})`);
}

export function checkEndsInBuffer(c: RuleContext, path: string, buffer: VkBuffer, offset: U64, size: U64): void {
  if (add(offset, size) <= buffer.info.size) return;
  c.fail(path, `from offset ${offset} ends past the size of ${buffer} (${buffer.info.size})`);
}

function startsInside(side: "src" | "dst"): Check<Copy> {
  const [buffer, offset] = [`${side}Buffer`, `${side}Offset`] as const;
  return each("pRegions", (region, c, copy: Copy) => checkStartsInBuffer(c, offset, copy[buffer], region[offset]));
}

function endsInside(side: "src" | "dst"): Check<Copy> {
  const [buffer, offset] = [`${side}Buffer`, `${side}Offset`] as const;
  return each(
    "pRegions",
    (region, c, copy: Copy) => checkEndsInBuffer(c, "size", copy[buffer], region[offset], region.size),
  );
}

/** Where two buffers start in what they share: one buffer, or one memory. Null if they share neither. */
function sharedBases(src: VkBuffer, dst: VkBuffer): [U64, U64] | null {
  if (src === dst) return [0, 0];
  const [from, to] = [bindingsOf(src)[0], bindingsOf(dst)[0]];
  return from?.memory && from.memory === to?.memory ? [from.offset, to.offset] : null;
}

function checkOverlap({ srcBuffer, dstBuffer, pRegions }: Copy, c: RuleContext): void {
  const bases = sharedBases(srcBuffer, dstBuffer);
  if (!bases) return;
  const stretches = pRegions.flatMap(({ srcOffset, dstOffset, size }, region) =>
    [srcOffset, dstOffset].flatMap((offset, i): Stretch | [] => {
      // A region that leaves its buffer has its own rule.
      if (add(offset, size) > (i === 0 ? srcBuffer : dstBuffer).info.size) return [];
      const start = add(bases[i]!, offset);
      return { start, end: add(start, size), written: i === 1, region };
    })
  );
  const overlap = findOverlap(stretches, (first, second) => first !== second);
  if (!overlap) return;
  const [read, write] = overlap[0].written ? overlap.toReversed() : overlap;
  const shared = srcBuffer === dstBuffer ? srcBuffer : bindingsOf(srcBuffer)[0]!.memory;
  c.fail(
    `pRegions[${write!.region}]`,
    `writes byte ${overlap[1].start} of ${shared}, which pRegions[${read!.region}] reads`,
  );
}

export const bufferCopies: Parts = [
  rules(["vkCmdCopyBuffer", "vkCmdCopyBuffer2"], {
    "commandBuffer-01822": staysHidden("srcBuffer"),
    "commandBuffer-01823": staysHidden("dstBuffer"),
    "commandBuffer-01824": leaksNothing("dstBuffer"),
  }),
  rules(["vkCmdCopyBuffer", "VkCopyBufferInfo2"], {
    "srcOffset-00113": startsInside("src"),
    "dstOffset-00114": startsInside("dst"),
    "size-00115": endsInside("src"),
    "size-00116": endsInside("dst"),
    "pRegions-00117": checkOverlap,
    "srcBuffer-00118": needsUsage("srcBuffer", vk.VK_BUFFER_USAGE_TRANSFER_SRC_BIT),
    "srcBuffer-00119": needsBoundMemory("srcBuffer"),
    "dstBuffer-00120": needsUsage("dstBuffer", vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT),
    "dstBuffer-00121": needsBoundMemory("dstBuffer"),
  }),
  rules(["VkBufferCopy", "VkBufferCopy2"], { "size-01988": positive("size") }),
];
