/**
 * `VK_NV_copy_memory_indirect`: the first form of copies whose regions the device reads from memory.
 *
 * @module
 */
import { alignedTo, commandNeeds, type Parts, type Plugin, rules, undecidable } from "@vklint/core";
import {
  checkStride,
  GPU_MEMORY,
  IMAGE_COMMAND_BYTES,
  MEMORY_COMMAND_BYTES,
  onSupportedQueue,
  targetImageRules,
} from "../vulkan/copies/indirect.ts";
import { vulkan } from "../vulkan/mod.ts";

const parts: Parts = [
  rules("vkCmdCopyMemoryIndirectNV", {
    "None-07653": commandNeeds("indirectCopy"),
    "copyBufferAddress-07654": alignedTo("copyBufferAddress", 4),
    "stride-07655": ({ stride }, c) => checkStride(c, "stride", stride, MEMORY_COMMAND_BYTES),
    "commandBuffer-07656": onSupportedQueue,
  }),
  undecidable("vkCmdCopyMemoryIndirectNV", { "copyBufferAddress-10946": GPU_MEMORY }),
  rules("vkCmdCopyMemoryToImageIndirectNV", {
    "None-07660": commandNeeds("indirectCopy"),
    "offset-07676": alignedTo("copyBufferAddress", 4),
    "stride-07677": ({ stride }, c) => checkStride(c, "stride", stride, IMAGE_COMMAND_BYTES),
    "commandBuffer-10956": onSupportedQueue,
  }),
  undecidable("vkCmdCopyMemoryToImageIndirectNV", { "copyBufferAddress-10975": GPU_MEMORY }),
  targetImageRules("vkCmdCopyMemoryToImageIndirectNV"),
];

/** The plugin for `VK_NV_copy_memory_indirect`. */
export const nvCopyMemoryIndirect: Plugin<"VK_NV_copy_memory_indirect"> = {
  name: "VK_NV_copy_memory_indirect",
  requires: [vulkan],
  parts,
};
