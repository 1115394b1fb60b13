import { type Answer, type Driver, type Part, simulation } from "@vklint/core";
import { MAX_SEQUENCE_COUNT, MAX_TOKEN_COUNT, MAX_TOKEN_OFFSET } from "./facts.ts";

const ALIGNMENT = 256;
const BYTES_PER_TOKEN = 32;

/** The output of a query for this many bytes, in any type of memory. */
export function requirementsFor(bytes: number, { description }: Driver): Answer {
  const size = Math.max(1, Math.ceil(bytes / ALIGNMENT)) * ALIGNMENT;
  const memoryTypeBits = 2 ** description.memoryTypes!.length - 1;
  return { pMemoryRequirements: { memoryRequirements: { size, alignment: ALIGNMENT, memoryTypeBits } } };
}

export const modelDevice: Part = simulation({
  limits: {
    maxGraphicsShaderGroupCount: 4096,
    [MAX_SEQUENCE_COUNT]: 2 ** 20,
    [MAX_TOKEN_COUNT]: 16,
    maxIndirectCommandsStreamCount: 16,
    [MAX_TOKEN_OFFSET]: 2047,
    maxIndirectCommandsStreamStride: 2048,
    minSequencesCountBufferOffsetAlignment: 4,
    minSequencesIndexBufferOffsetAlignment: 4,
    minIndirectCommandsBufferOffsetAlignment: 4,
  },
  answers: {
    vkGetGeneratedCommandsMemoryRequirementsNV: ({ pInfo }, driver) =>
      requirementsFor(pInfo.maxSequencesCount * pInfo.indirectCommandsLayout.info.tokenCount * BYTES_PER_TOKEN, driver),
  },
});
