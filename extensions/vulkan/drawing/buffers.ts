// Vertex and index buffers.
import {
  add,
  type Check,
  type Commands,
  ifKnown,
  isMultiple,
  isOneOf,
  needsFeature,
  objectState,
  on,
  type Parts,
  type Recording,
  recordingState,
  type RuleContext,
  rules,
  type Site,
  type State,
  subtract,
  type TrackerContext,
  type U64,
  vk,
  type VkBuffer,
  type VkDeviceMemory,
} from "@vklint/core";
import { checkBoundMemory, needsBoundMemory } from "../memory/binding.ts";
import { onStateLoss } from "../render_pass/state_loss.ts";
import { checkUsage, hasUsage, needsUsage } from "../resources/facts.ts";
import { doubtIfInherited } from "./checks.ts";
import { GENERATED, INDEXED_DRAWS, stateRules } from "./commands.ts";

/** The bound index buffer. Only `indexType` and `isNull` may be read by cached rules. */
export interface IndexBinding {
  readonly indexType: number;
  readonly isNull: boolean;
  /** Null if it was bound by address. */
  buffer: VkBuffer | null;
  offset: U64;
  size: U64;
  site: Site;
}

type VertexBind = Commands["vkCmdBindVertexBuffers" | "vkCmdBindVertexBuffers2"];

const WHOLE_SIZE = vk.VK_WHOLE_SIZE;
const VERTEX_USAGE = vk.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT;
const INDEX_SIZES = new Map<number, number>([[vk.VK_INDEX_TYPE_UINT8, 1], [vk.VK_INDEX_TYPE_UINT16, 2], [
  vk.VK_INDEX_TYPE_UINT32,
  4,
]]);
const indexBuffer = recordingState((): IndexBinding | null => null);

export function boundIndices(recording: Recording): Readonly<IndexBinding> | null {
  return indexBuffer.of(recording);
}

/** The call that gave the bound index buffer a restart index of its own, and that index. */
export const restartIndex: State<Recording, { readonly value: number; readonly site: Site } | null> = recordingState(():
  | { readonly value: number; readonly site: Site }
  | null => null
);

/** In bytes; 0 for a type that has no indices. */
export function indexSize(indexType: number): number {
  return INDEX_SIZES.get(indexType) ?? 0;
}

function bindIndices(
  c: TrackerContext,
  buffer: VkBuffer | null,
  offset: U64,
  size: U64,
  indexType: number,
  isNull = !buffer,
): void {
  const { recording, site } = c;
  const old = indexBuffer.known(recording);
  if (restartIndex.known(recording) !== null) restartIndex.set(recording, null);
  if (old?.indexType !== indexType || old.isNull !== isNull) {
    return indexBuffer.set(recording, { indexType, isNull, buffer, offset, size, site });
  }
  old.buffer = buffer;
  old.offset = offset;
  old.size = size;
  old.site = site;
}

export function checkIndexAlignment(c: RuleContext, path: string, value: U64, indexType: number): void {
  if (!isMultiple(value, indexSize(indexType))) {
    c.fail(path, `is not a multiple of the size of an index (${indexSize(indexType)})`);
  }
}

export function hasIndices({ indexType }: { readonly indexType: number }, c: RuleContext): void {
  if (indexType === vk.VK_INDEX_TYPE_NONE_KHR) c.fail("indexType", "is only for acceleration structures");
}

export const byteIndicesEnabled: Check<{ readonly indexType: number }> = needsFeature(
  "indexType",
  "indexTypeUint8",
  isOneOf(vk.VK_INDEX_TYPE_UINT8),
);

/** Fails unless the bound index buffer has the indices that a draw reads. `at` is the struct that names them. */
export function checkIndexRange(
  c: RuleContext,
  at: { readonly firstIndex: number; readonly indexCount: number },
  path = "indexCount",
): void {
  const bound = indexBuffer.of(c.recording);
  if (!bound || bound.isNull) return;
  const { buffer, offset, indexType } = bound;
  const size = buffer && bound.size === WHOLE_SIZE ? subtract(buffer.info.size, offset) : bound.size;
  const end = indexSize(indexType) * (at.firstIndex + at.indexCount);
  if (end <= size || c.gpu.feature("robustBufferAccess2")) return;
  c.fail(
    path,
    `from firstIndex (${at.firstIndex}) ends at byte ${end}, but only ${size} bytes of ${
      buffer ?? "indices"
    } are bound`,
    {
      related: [[bound.site, "the index buffer was bound here"]],
    },
  );
}

type BufferCheck<Args> = (buffer: VkBuffer, c: RuleContext, index: number, args: Args) => unknown;

/** Applies a check to each of `pBuffers` that is not null. */
export function eachBuffer<Args extends { readonly pBuffers: readonly (VkBuffer | null)[] }>(
  check: BufferCheck<Args>,
): Check<Args> {
  return (args, c) => {
    const { pBuffers } = args;
    for (let i = 0; i < pBuffers.length; i++) if (pBuffers[i]) check(pBuffers[i]!, c, i, args);
  };
}

const BUFFER_PATHS = Array.from({ length: 32 }, (_, i) => `pBuffers[${i}]`);

/** Spares the commonest calls from building a string. */
export function bufferPath(index: number): string {
  return BUFFER_PATHS[index] ?? `pBuffers[${index}]`;
}

export function offsetInBuffer(
  buffer: VkBuffer,
  c: RuleContext,
  i: number,
  { pOffsets }: { readonly pOffsets: readonly U64[] },
): void {
  if (pOffsets[i]! >= buffer.info.size) {
    c.fail(`pOffsets[${i}]`, `is not below the size of ${buffer} (${buffer.info.size})`);
  }
}

export function sizeInBuffer(
  buffer: VkBuffer,
  c: RuleContext,
  i: number,
  { pOffsets, pSizes }: { readonly pOffsets: readonly U64[]; readonly pSizes: readonly U64[] | null },
): void {
  const size = pSizes?.[i] ?? WHOLE_SIZE;
  if (size === WHOLE_SIZE || add(pOffsets[i]!, size) <= buffer.info.size) return;
  c.fail(`pSizes[${i}]`, `from offset ${pOffsets[i]} ends past the size of ${buffer} (${buffer.info.size})`);
}

/** Every device has this many, so the limit need not be known. */
const LEAST_BINDINGS = 16;

/** The rules on the binding numbers of a command that binds vertex buffers. */
export function bindingChecks(
  first: string,
  sum: string,
): Record<string, Check<{ readonly firstBinding: number; readonly bindingCount: number }>> {
  return {
    [first]: ({ firstBinding }, c) =>
      firstBinding >= LEAST_BINDINGS && firstBinding >= c.gpu.limit("maxVertexInputBindings") &&
      c.fail("firstBinding", `is not below maxVertexInputBindings (${c.gpu.limit("maxVertexInputBindings")})`),
    [sum]: ({ firstBinding, bindingCount }, c) => {
      if (firstBinding + bindingCount <= LEAST_BINDINGS) return;
      const limit = c.gpu.limit("maxVertexInputBindings");
      if (firstBinding > limit || firstBinding + bindingCount <= limit) return;
      c.fail("bindingCount", `from firstBinding (${firstBinding}) ends past maxVertexInputBindings (${limit})`);
    },
  };
}

function vertexBufferChecks(
  keys: readonly [usage: string, memory: string, present: string, offset: string],
): Record<string, Check<VertexBind>> {
  return {
    [keys[0]]: eachBuffer((buffer, c, i) => checkUsage(c, bufferPath(i), buffer, VERTEX_USAGE)),
    [keys[1]]: eachBuffer((buffer, c, i) => checkBoundMemory(c, bufferPath(i), buffer)),
    [keys[2]]: ({ pBuffers }, c) =>
      pBuffers.forEach((buffer, i) =>
        !buffer && !c.gpu.feature("nullDescriptor") &&
        c.fail(bufferPath(i), "needs the nullDescriptor feature, which is not enabled")
      ),
    [keys[3]]: ({ pBuffers, pOffsets }, c) =>
      pBuffers.forEach((buffer, i) =>
        !buffer && pOffsets[i] !== 0 && c.fail(`pOffsets[${i}]`, "must be 0, as there is no buffer")
      ),
  };
}

/** The buffers that were seen to be fit for vertices, with the memory that they then had. */
const vetted = objectState("VkBuffer", (): { memory: VkDeviceMemory; size: U64 } | null => null);

function isPlainlyValid({ firstBinding, pBuffers, pOffsets }: VertexBind): boolean {
  for (let i = 0; i < pBuffers.length; i++) {
    const buffer = pBuffers[i];
    const facts = buffer && vetted.known(buffer);
    if (!facts || !facts.memory.alive || pOffsets[i]! >= facts.size) return false;
  }
  return firstBinding + pBuffers.length <= LEAST_BINDINGS;
}

function vet(buffer: VkBuffer, memory: VkDeviceMemory | null): void {
  ifKnown(() => memory && hasUsage(buffer, VERTEX_USAGE) && vetted.set(buffer, { memory, size: buffer.info.size }));
}

export const bufferRules: Parts = [
  on("vkBindBufferMemory", ({ buffer, memory }) => vet(buffer, memory)),
  on("vkBindBufferMemory2", ({ pBindInfos }) => pBindInfos.forEach(({ buffer, memory }) => vet(buffer, memory))),
  rules("vkCmdBindVertexBuffers", {
    ...bindingChecks("firstBinding-00624", "firstBinding-00625"),
    "pOffsets-00626": eachBuffer<VertexBind>(offsetInBuffer),
    ...vertexBufferChecks(["pBuffers-00627", "pBuffers-00628", "pBuffers-04001", "pBuffers-04002"]),
  }, { when: (args) => !isPlainlyValid(args) }),
  rules("vkCmdBindVertexBuffers2", {
    ...bindingChecks("firstBinding-03355", "firstBinding-03356"),
    "pOffsets-03357": eachBuffer((buffer, c, i, args) => args.pSizes && offsetInBuffer(buffer, c, i, args)),
    ...vertexBufferChecks(["pBuffers-03359", "pBuffers-03360", "pBuffers-04111", "pBuffers-04112"]),
  }, { when: (args) => !isPlainlyValid(args) }),
  rules("vkCmdBindVertexBuffers2", {
    "pSizes-03358": eachBuffer<Commands["vkCmdBindVertexBuffers2"]>(sizeInBuffer),
    "pStrides-03362": ({ pStrides }, c) =>
      pStrides?.forEach((stride, i) =>
        stride > c.gpu.limit("maxVertexInputBindingStride") &&
        c.fail(`pStrides[${i}]`, `is above maxVertexInputBindingStride (${c.gpu.limit("maxVertexInputBindingStride")})`)
      ),
  }),
  rules(["vkCmdBindIndexBuffer", "vkCmdBindIndexBuffer2"], {
    "offset-08782": ({ buffer, offset }, c) =>
      buffer && offset >= buffer.info.size &&
      c.fail("offset", `is not below the size of ${buffer} (${buffer.info.size})`),
    "offset-08783": ({ offset, indexType }, c) => checkIndexAlignment(c, "offset", offset, indexType),
    "buffer-08784": needsUsage("buffer", vk.VK_BUFFER_USAGE_INDEX_BUFFER_BIT),
    "buffer-08785": needsBoundMemory("buffer"),
    "indexType-08786": hasIndices,
    "indexType-08787": byteIndicesEnabled,
    "None-09493": needsFeature("buffer", "maintenance6", (buffer) => !buffer),
    "buffer-09494": ({ buffer, offset }, c) =>
      !buffer && offset !== 0 && c.fail("offset", "must be 0, as there is no buffer"),
  }),
  rules("vkCmdBindIndexBuffer2", {
    "size-08767": ({ size, indexType }, c) => checkIndexAlignment(c, "size", size, indexType),
    "size-08768": ({ buffer, offset, size }, c) =>
      buffer && add(offset, size) > buffer.info.size &&
      c.fail("size", `from offset ${offset} ends past the size of ${buffer} (${buffer.info.size})`),
  }, { when: ({ size }) => size !== WHOLE_SIZE }),
  on("vkCmdBindIndexBuffer", (args, c) => bindIndices(c, args.buffer, args.offset, WHOLE_SIZE, args.indexType)),
  on("vkCmdBindIndexBuffer2", (args, c) => bindIndices(c, args.buffer, args.offset, args.size, args.indexType)),
  on(
    "vkCmdBindIndexBuffer3KHR",
    ({ pInfo: { addressRange: { size }, indexType } }, c) => bindIndices(c, null, 0, size, indexType, size === 0),
  ),
  onStateLoss((c) => indexBuffer.set(c.recording, null)),
  on(GENERATED, (_, c) => indexBuffer.forget(c.recording)),
  stateRules(INDEXED_DRAWS, {
    "None-07312": (c) => {
      const bound = indexBuffer.of(c.recording);
      if (bound && !bound.isNull || c.gpu.feature("maintenance6")) return;
      doubtIfInherited(c);
      c.fail("", "No index buffer is bound", {
        related: [[bound?.site, "a null buffer was bound here"]],
        help: "call vkCmdBindIndexBuffer first",
      });
    },
  }),
  rules("vkCmdDrawIndexed", { "robustBufferAccess2-08798": (args, c) => checkIndexRange(c, args) }),
];
