/**
 * `VK_EXT_descriptor_heap`: buffers that hold descriptor heaps.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { needsAllocateFlag } from "../vulkan/memory/bind_checks.ts";
import { BUFFER_BINDS } from "../vulkan/memory/bind_rules.ts";
import { vulkan } from "../vulkan/mod.ts";
import { hasUsage } from "../vulkan/resources/facts.ts";
import { buffer, SPARSE_BUFFER } from "../vulkan/resources/members.ts";
import { fact, given, type Term } from "../vulkan/resources/terms.ts";

const HEAP = vk.VK_BUFFER_USAGE_2_DESCRIPTOR_HEAP_BIT_EXT;
const isHeap = buffer.usage.has(HEAP);

function supported(name: "protectedDescriptorHeaps" | "sparseDescriptorHeaps"): Term<unknown> {
  return fact(name, "supported", (_, c) => c.gpu.limit(name));
}

/** The plugin for `VK_EXT_descriptor_heap`. */
export const extDescriptorHeap: Plugin<"VK_EXT_descriptor_heap"> = {
  name: "VK_EXT_descriptor_heap",
  requires: [vulkan],
  parts: [
    rules("VkBufferCreateInfo", {
      "flags-11277": given(
        [buffer.flags.has(vk.VK_BUFFER_CREATE_PROTECTED_BIT), isHeap],
        supported("protectedDescriptorHeaps"),
      ),
      "flags-11279": given([buffer.flags.has(SPARSE_BUFFER), isHeap], supported("sparseDescriptorHeaps")),
    }),
    rules(BUFFER_BINDS, {
      "buffer-11408": needsAllocateFlag(
        vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT,
        "holds a descriptor heap",
        (heap) => hasUsage(heap, HEAP),
      ),
    }),
  ],
};
