// Push constant ranges, and the commands that set them.
import {
  alignedTo,
  below,
  type Check,
  type Commands,
  on,
  type Parts,
  positive,
  rules,
  type VkPushConstantRange,
  type VkPushConstantsInfo,
} from "@vklint/core";
import { shaderStageNames } from "../pipelines/subsets.ts";
import { LAYOUT_OR_CHAIN, layoutIn, layoutName, STAGE_BITS } from "./bind_points.ts";
import { pushConstants, pushingConstants } from "./bound.ts";

type Push = Commands["vkCmdPushConstants"] | VkPushConstantsInfo;

const endsWithinLimit: Check<{ offset: number; size: number }> = ({ offset, size }, c) => {
  const most = c.gpu.limit("maxPushConstantsSize");
  if (offset < most && offset + size > most) {
    c.fail("size", `at offset ${offset} ends past maxPushConstantsSize (${most})`);
  }
};

function overlaps(range: VkPushConstantRange, { offset, size }: VkPushConstantRange): boolean {
  return range.offset < offset + size && offset < range.offset + range.size;
}

/** The stages of a push that lack some of its bytes. A stage is in one range at most, which must have them all. */
export function uncoveredStages(push: VkPushConstantRange, ranges: readonly VkPushConstantRange[]): number {
  let stages = push.stageFlags & STAGE_BITS;
  for (const { stageFlags, offset, size } of ranges) {
    if (offset <= push.offset && push.offset + push.size <= offset + size) stages &= ~stageFlags;
  }
  return stages;
}

/** The stages whose ranges overlap the bytes, and that the push leaves out. */
export function omittedStages(push: VkPushConstantRange, ranges: readonly VkPushConstantRange[]): number {
  let stages = 0;
  for (const range of ranges) if (overlaps(range, push)) stages |= range.stageFlags;
  return stages & ~push.stageFlags & STAGE_BITS;
}

/** What fits the layout's ranges is within the limit too, as those were checked. */
function isRoutine(push: Push): boolean {
  if ((push.offset | push.size) & 3 || push.stageFlags === 0) return false;
  const ranges = layoutIn(push).pushConstantRanges;
  return uncoveredStages(push, ranges) === 0 && omittedStages(push, ranges) === 0;
}

function bytesOf({ offset, size }: Push): string {
  return `bytes ${offset} to ${offset + size - 1}`;
}

export const pushConstantRules: Parts = [
  rules("VkPushConstantRange", {
    "offset-00294": below("offset", "maxPushConstantsSize"),
    "offset-00295": alignedTo("offset", 4),
    "size-00296": positive("size"),
    "size-00297": alignedTo("size", 4),
    "size-00298": endsWithinLimit,
  }),
  rules("VkPushConstantsInfo", LAYOUT_OR_CHAIN),
  rules(["vkCmdPushConstants", "VkPushConstantsInfo"], {
    "offset-01795": (push, c) => {
      const stages = push.size > 0 && uncoveredStages(push, layoutIn(push).pushConstantRanges);
      if (!stages) return;
      c.fail(
        "stageFlags",
        `sets ${bytesOf(push)}, but no range of ${layoutName(push)} has them all for ${shaderStageNames(stages)}`,
      );
    },
    "offset-01796": (push, c) => {
      const stages = push.size > 0 && omittedStages(push, layoutIn(push).pushConstantRanges);
      if (!stages) return;
      c.fail(
        "stageFlags",
        `lacks ${shaderStageNames(stages)}, whose range in ${layoutName(push)} overlaps ${bytesOf(push)}`,
      );
    },
    "offset-00368": alignedTo("offset", 4),
    "size-00369": alignedTo("size", 4),
    "offset-00370": below("offset", "maxPushConstantsSize"),
    "size-00371": endsWithinLimit,
  }, { when: (push) => !isRoutine(push) }),
  on("vkCmdPushConstants", pushingConstants((push, c) => pushConstants(c, layoutIn(push), push))),
  on(
    "vkCmdPushConstants2",
    pushingConstants(({ pPushConstantsInfo: push }, c) => pushConstants(c, layoutIn(push), push)),
  ),
];
