// The tests that binds of buffers, images, planes and sparse ranges have in common.
import {
  add,
  type Chain,
  chained,
  type Check,
  flagNames,
  isMultiple,
  type RuleContext,
  type U64,
  type VkBuffer,
  type VkDeviceMemory,
  type VkImage,
} from "@vklint/core";
import { handleTypeNames, handleTypesOf } from "../resources/format_queries.ts";
import type { Resource } from "./binding.ts";
import { allocateFlagsOf, exportTypesOf, importTypeOf, memorySize } from "./facts.ts";
import { type Requirements, requirementsOf } from "./requirements.ts";

/** The arguments or struct of any non-sparse bind. */
export type BindArguments =
  & { readonly memory: VkDeviceMemory | null; readonly memoryOffset: U64; readonly pNext?: Chain | null }
  & ({ readonly buffer: VkBuffer } | { readonly image: VkImage });

/** A bind to live memory, whatever form it came in. */
export interface Bind {
  readonly resource: Resource;
  readonly memory: VkDeviceMemory;
  readonly offset: U64;
  /** The aspect of the plane that is bound, or 0. */
  readonly plane: number;
}

export type BindCheck = (bind: Bind, c: RuleContext) => unknown;

export function planeBoundBy({ pNext = null }: BindArguments): number {
  return chained({ pNext }, "VkBindImagePlaneMemoryInfo")?.planeAspect ?? 0;
}

/** Runs a check on a bind, unless that has no memory of its own. */
export function onBind(check: BindCheck): Check<BindArguments> {
  return (args, c) => {
    const { memory, memoryOffset: offset, pNext = null } = args;
    if (!memory?.alive || chained({ pNext }, "VkBindImageMemorySwapchainInfoKHR")) return;
    check({ resource: "buffer" in args ? args.buffer : args.image, memory, offset, plane: planeBoundBy(args) }, c);
  };
}

export function checkOffsetInside({ memory, offset }: Bind, c: RuleContext): void {
  if (offset >= memorySize(memory)) {
    c.fail("memoryOffset", `is not below the size of ${memory} (${memorySize(memory)})`);
  }
}

export function reportedAt({ site }: Requirements): { related: [[Requirements["site"], string]] } {
  return { related: [[site, "requirements reported here"]] };
}

export function checkMemoryType({ resource, memory, plane }: Bind, c: RuleContext): boolean {
  const required = requirementsOf(resource, plane);
  const type = memory.info.memoryTypeIndex;
  if (required.memoryTypeBits >>> type & 1) return true;
  const bits = `0x${required.memoryTypeBits.toString(16)}`;
  c.fail(
    "memory",
    `has type ${type}, which is not in the memoryTypeBits of ${resource} (${bits})`,
    reportedAt(required),
  );
  return false;
}

export function checkAlignment(
  { resource, offset, plane }: Bind,
  c: RuleContext,
  alignmentOf = (required: Requirements): U64 => required.alignment,
): void {
  if (offset === 0) return;
  const required = requirementsOf(resource, plane);
  if (isMultiple(offset, alignmentOf(required))) return;
  c.fail(
    "memoryOffset",
    `is not a multiple of ${alignmentOf(required)}, which ${resource} needs`,
    reportedAt(required),
  );
}

export function checkRoom({ resource, memory, offset }: Bind, c: RuleContext, size: U64): void {
  const total = memorySize(memory);
  if (offset >= total || add(offset, size) <= total) return;
  c.fail("memory", `has ${total} bytes, too few for the ${size} that ${resource} needs from offset ${offset}`);
}

export function checkExportTypes({ resource, memory }: Bind, c: RuleContext): void {
  const types = exportTypesOf(memory.info);
  if (types === 0 || types & handleTypesOf(resource.info)) return;
  c.fail("memory", `can be exported as ${handleTypeNames(types)}, but ${resource} was created for no such handle type`);
}

export function checkImportType({ resource, memory }: Bind, c: RuleContext): void {
  const type = importTypeOf(memory.info);
  if (type === 0 || type & handleTypesOf(resource.info)) return;
  c.fail("memory", `was imported from ${handleTypeNames(type)}, but ${resource} was not created for that`);
}

/** The rule that the memory has an allocate flag if the resource is as `applies` tests and `why` says. */
export function needsAllocateFlag(
  flag: number,
  why: string,
  applies: (resource: Resource, c: RuleContext) => unknown,
): Check<BindArguments> {
  return onBind(({ resource, memory }, c) =>
    applies(resource, c) && !(allocateFlagsOf(memory.info) & flag) &&
    c.fail("memory", `was not allocated with ${flagNames("VkMemoryAllocateFlagBits", flag)}, but ${resource} ${why}`)
  );
}
