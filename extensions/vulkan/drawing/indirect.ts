// Draws and dispatches that read their parameters from a buffer.
import {
  add,
  alignedTo,
  atMost,
  type Check,
  commandNeeds,
  type Commands,
  multiply,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  undecidable,
  vk,
  type VkCommandBuffer,
} from "@vklint/core";
import { isProtectedCommandBuffer } from "../command_buffers/facts.ts";
import { needsBoundMemory } from "../memory/binding.ts";
import { needsUsage } from "../resources/facts.ts";

type Indirect = Commands["vkCmdDrawIndirect"];
type Counted = Commands["vkCmdDrawIndirectCount"];
type Source = Commands["vkCmdDispatchIndirect"];

export const DRAW_SIZE = 16;
export const INDEXED_DRAW_SIZE = 20;
export const DISPATCH_SIZE = 12;
const COUNT_SIZE = 4;
const INDIRECT_USAGE = vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;

export const IN_GPU_MEMORY = "The value is in a buffer, and is read only when the draw executes";

export function unprotected({ commandBuffer }: { readonly commandBuffer: VkCommandBuffer }, c: RuleContext): void {
  if (isProtectedCommandBuffer(commandBuffer)) {
    c.fail("commandBuffer", "is protected, so it cannot run indirect commands");
  }
}

export function checkStride(stride: number, size: number, c: RuleContext): void {
  if (stride % 4 !== 0 || stride < size) {
    c.fail("stride", `must be a multiple of 4 that holds a command (${size} bytes)`);
  }
}

function checkCommandsFit(
  { buffer, offset }: Source,
  count: number,
  stride: number,
  size: number,
  c: RuleContext,
): void {
  const end = add(add(offset, multiply(stride, count - 1)), size);
  if (end <= buffer.info.size) return;
  c.fail("buffer", `has ${buffer.info.size} bytes, but ${count} command${count === 1 ? " ends" : "s end"} at ${end}`);
}

const bufferChecks: Record<string, Check<Source>> = {
  "buffer-02708": needsBoundMemory("buffer"),
  "buffer-02709": needsUsage("buffer", INDIRECT_USAGE),
  "offset-02710": alignedTo("offset", 4),
  "commandBuffer-02711": unprotected,
};

export const drawCountChecks: Record<string, Check<{ readonly drawCount: number }>> = {
  "drawCount-02718": needsFeature("drawCount", "multiDrawIndirect", (count) => count > 1),
  "drawCount-02719": (args, c) => args.drawCount > 1 && withinDrawLimit(args, c),
};

const needsCountFeature = commandNeeds("drawIndirectCount");
const withinDrawLimit = atMost<{ readonly drawCount: number }>("drawCount", "maxDrawIndirectCount");

/** The rules of an indirect draw whose commands have `size` bytes. */
export function indirectChecks(
  size: number,
  keys: Record<"stride" | "one" | "several", string>,
): Record<string, Check<Indirect>> {
  return {
    ...bufferChecks,
    ...drawCountChecks,
    [keys.stride]: ({ drawCount, stride }, c) => drawCount > 1 && checkStride(stride, size, c),
    [keys.one]: (args, c) => args.drawCount === 1 && checkCommandsFit(args, 1, 0, size, c),
    [keys.several]: (args, c) => args.drawCount > 1 && checkCommandsFit(args, args.drawCount, args.stride, size, c),
  };
}

/** The same for a draw that reads its count from a buffer. */
export function countedChecks(size: number, keys: Record<"stride" | "most", string>): Record<string, Check<Counted>> {
  return {
    ...bufferChecks,
    "countBuffer-02714": needsBoundMemory("countBuffer"),
    "countBuffer-02715": needsUsage("countBuffer", INDIRECT_USAGE),
    "countBufferOffset-02716": alignedTo("countBufferOffset", 4),
    "countBufferOffset-04129": ({ countBuffer, countBufferOffset }, c) =>
      add(countBufferOffset, COUNT_SIZE) > countBuffer.info.size &&
      c.fail("countBufferOffset", `leaves no room for the count in ${countBuffer} (${countBuffer.info.size} bytes)`),
    "None-04445": (args, c) => c.gpu.enabled("VK_AMD_draw_indirect_count") || needsCountFeature(args, c),
    [keys.stride]: ({ stride }, c) => checkStride(stride, size, c),
    [keys.most]: (args, c) => args.maxDrawCount > 0 && checkCommandsFit(args, args.maxDrawCount, args.stride, size, c),
  };
}

export const indirectRules: Parts = [
  rules(
    "vkCmdDrawIndirect",
    indirectChecks(DRAW_SIZE, { stride: "drawCount-00476", one: "drawCount-00487", several: "drawCount-00488" }),
  ),
  rules(
    "vkCmdDrawIndexedIndirect",
    indirectChecks(INDEXED_DRAW_SIZE, {
      stride: "drawCount-00528",
      one: "drawCount-00539",
      several: "drawCount-00540",
    }),
  ),
  rules("vkCmdDrawIndirectCount", countedChecks(DRAW_SIZE, { stride: "stride-03110", most: "maxDrawCount-03111" })),
  rules(
    "vkCmdDrawIndexedIndirectCount",
    countedChecks(INDEXED_DRAW_SIZE, { stride: "stride-03142", most: "maxDrawCount-03143" }),
  ),
  rules("vkCmdDispatchIndirect", {
    ...bufferChecks,
    "offset-00407": (args, c) => checkCommandsFit(args, 1, 0, DISPATCH_SIZE, c),
  }),
  undecidable(["vkCmdDrawIndirectCount", "vkCmdDrawIndexedIndirectCount"], { "countBuffer-02717": IN_GPU_MEMORY }),
  undecidable(["VkDrawIndirectCommand", "VkDrawIndexedIndirectCommand"], {
    "firstInstance-00501": IN_GPU_MEMORY,
    "firstInstance-00554": IN_GPU_MEMORY,
    "pNext-09461": IN_GPU_MEMORY,
    "None-09462": IN_GPU_MEMORY,
    "robustBufferAccess2-08798": IN_GPU_MEMORY,
  }),
  undecidable("VkDispatchIndirectCommand", {
    "x-00417": IN_GPU_MEMORY,
    "y-00418": IN_GPU_MEMORY,
    "z-00419": IN_GPU_MEMORY,
  }),
];
