// Pipeline stages and accesses. Masks are bigints; the 32-bit flags have the same values.
import { accessInfo, flagNames, stageInfo, stageOrders, vk } from "@vklint/core";

export const HOST: bigint = vk.VK_PIPELINE_STAGE_2_HOST_BIT;
export const TOP: bigint = vk.VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT;
export const BOTTOM: bigint = vk.VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT;
export const ALL_GRAPHICS: bigint = vk.VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT;
export const ALL_COMMANDS: bigint = vk.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;
export const FRAMEBUFFER_SPACE: bigint = vk.VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT |
  vk.VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT | vk.VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT |
  vk.VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT;

/** The stages that stand for several graphics stages. */
export const GRAPHICS_SHORTHANDS: bigint = ALL_GRAPHICS | vk.VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT |
  vk.VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT;
const DEVICE_STAGES = BigInt.asUintN(64, ~HOST);
const MOST_REMEMBERED = 4096;

/** Remembers a function of a mask. Programs use few masks, and arithmetic on bigints is slow. */
export function perMask<Mask extends number | bigint, Value>(compute: (mask: Mask) => Value): (mask: Mask) => Value {
  const values = new Map<Mask, Value>();
  return (mask) => {
    let value = values.get(mask);
    if (value !== undefined) return value;
    if (values.size === MOST_REMEMBERED) values.clear();
    values.set(mask, value = compute(mask));
    return value;
  };
}

/** 32-bit flags as 64-bit ones. */
export const widen: (mask: number | bigint) => bigint = perMask((mask) =>
  typeof mask === "bigint" ? mask : BigInt(mask >>> 0)
);

export function bitsOf(mask: bigint): bigint[] {
  const bits = [];
  for (let rest = mask; rest > 0n; rest &= rest - 1n) bits.push(rest & -rest);
  return bits;
}

export function union(masks: readonly bigint[]): bigint {
  return masks.reduce((all, mask) => all | mask, 0n);
}

export function stageNames(stages: bigint): string {
  return flagNames("VkPipelineStageFlagBits2", stages);
}

export function accessNames(accesses: bigint): string {
  return flagNames("VkAccessFlagBits2", accesses);
}

/** The mask, and all the stages that its shorthands stand for. */
export const expandStages: (stages: bigint) => bigint = perMask((stages: bigint): bigint => {
  if (stages & ALL_COMMANDS) return stages | DEVICE_STAGES;
  const more = stages | union(bitsOf(stages).map((bit) => stageInfo(bit)?.equivalent ?? 0n));
  return more === stages ? stages : expandStages(more);
});

/** Every stage of a graphics pipeline, and every shorthand for some of them. */
export function graphicsStages(): bigint {
  return expandStages(GRAPHICS_SHORTHANDS);
}

/** The mask, and all the accesses that its shorthands stand for. */
export const expandAccesses: (accesses: bigint) => bigint = perMask((accesses: bigint) => {
  const all = bitsOf(DEVICE_STAGES | HOST);
  const named = (bit: bigint, word: string) => accesses & bit ? all.filter((b) => accessNames(b).includes(word)) : [];
  return accesses | union([
    ...bitsOf(accesses).map((bit) => accessInfo(bit)?.equivalent ?? 0n),
    ...named(vk.VK_ACCESS_2_MEMORY_READ_BIT, "_READ"),
    ...named(vk.VK_ACCESS_2_MEMORY_WRITE_BIT, "_WRITE"),
  ]);
});

function withNeighbors(stages: bigint, side: (order: readonly bigint[], at: number) => readonly bigint[]): bigint {
  const expanded = expandStages(stages);
  const neighbors = stageOrders().flatMap((order) =>
    order.flatMap((stage, at) => expandStages(stage) & expanded ? side(order, at) : [])
  );
  return expanded | union(neighbors);
}

/** The stages that a source mask waits for: its own and all logically earlier ones. */
export const firstScope: (stages: bigint) => bigint = perMask((stages: bigint) =>
  TOP | withNeighbors(stages & BOTTOM ? stages | ALL_COMMANDS : stages, (order, at) => order.slice(0, at + 1))
);

/** The stages that a destination mask holds back: its own and all logically later ones. */
export const secondScope: (stages: bigint) => bigint = perMask((stages: bigint) =>
  BOTTOM | withNeighbors(stages & TOP ? stages | ALL_COMMANDS : stages, (order, at) => order.slice(at))
);

const lackingByQueue = perMask((queueFlags: number) =>
  union(bitsOf(DEVICE_STAGES).filter((bit) => stageInfo(bit)?.queues && !(stageInfo(bit)!.queues & queueFlags)))
);

/** The stages of a mask that a queue with these `VkQueueFlags` does not have. */
export function stagesBeyondQueue(stages: bigint, queueFlags: number): bigint {
  return stages & lackingByQueue(queueFlags);
}

/** What `VK_PIPELINE_STAGE_ALL_COMMANDS_BIT` stands for on a queue with these `VkQueueFlags`. */
export const stagesOfQueue: (queueFlags: number) => bigint = perMask((queueFlags: number) =>
  DEVICE_STAGES & ~ALL_COMMANDS & ~lackingByQueue(queueFlags)
);

const impossibleByStages = perMask((stages: bigint) => {
  const expanded = expandStages(stages);
  const isImpossible = (bit: bigint) => accessInfo(bit)?.stages && !(accessInfo(bit)!.stages & expanded);
  return union(bitsOf(DEVICE_STAGES | HOST).filter(isImpossible));
});

/** The accesses of a mask that none of these stages performs. */
export function accessesBeyondStages(accesses: bigint, stages: bigint): bigint {
  return accesses & impossibleByStages(stages);
}
