// The two facts that this extension needs from SPIR-V. Both are unknown unless the recording keeps the code.
import { chained, unknown, type VkPipelineShaderStageCreateInfo } from "@vklint/core";

const MAGIC = 0x07230203;
const HEADER_WORDS = 5;
const OP_ENTRY_POINT = 15;
const OP_EXECUTION_MODE = 16;
const MODE_XFB = 11;
const MODELS = { MeshNV: 5268, MeshEXT: 5365 };

type Stage = VkPipelineShaderStageCreateInfo;

/** The operands of each instruction with this opcode. */
function operandsOf(stage: Stage, opcode: number): number[][] {
  const words = (stage.module?.info ?? chained(stage, "VkShaderModuleCreateInfo"))?.pCode;
  if (words?.[0] !== MAGIC) unknown("shader code");
  const found: number[][] = [];
  for (let at = HEADER_WORDS, length; at < words.length; at += length) {
    length = words[at]! >>> 16 || unknown("shader code");
    if ((words[at]! & 0xffff) === opcode) found.push(words.slice(at + 1, at + length));
  }
  return found;
}

function literalString(words: readonly number[]): string {
  const bytes = words.flatMap((word) => [0, 8, 16, 24].map((shift) => word >>> shift & 0xff));
  return new TextDecoder().decode(Uint8Array.from(bytes.slice(0, bytes.indexOf(0))));
}

/** The execution model and id of the entry points that have the stage's name. Each model may have one. */
function entryPoints(stage: Stage): number[][] {
  const named = operandsOf(stage, OP_ENTRY_POINT).filter((operands) =>
    literalString(operands.slice(2)) === stage.pName
  );
  return named.length > 0 ? named : unknown("shader code");
}

export function hasEntryPoint(stage: Stage, model: keyof typeof MODELS): boolean {
  return entryPoints(stage).some(([found]) => found === MODELS[model]);
}

export function usesTransformFeedback(stage: Stage): boolean {
  const marked = operandsOf(stage, OP_EXECUTION_MODE).filter(([, mode]) => mode === MODE_XFB).map(([id]) => id);
  // The models of the vertex, tessellation and geometry stages are the positions of their stage bits.
  return marked.length > 0 &&
    entryPoints(stage).some(([model, id]) => 2 ** model! === stage.stage && marked.includes(id));
}
