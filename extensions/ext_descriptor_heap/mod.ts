/**
 * `VK_EXT_descriptor_heap`: descriptors that the program writes into heaps of its own.
 *
 * @module
 */
import { chained, commandNeeds, type Plugin, rules, vk } from "@vklint/core";
import { physicalDeviceCount } from "../vulkan/devices/facts.ts";
import { needsAllocateFlag } from "../vulkan/memory/bind_checks.ts";
import { BUFFER_BINDS } from "../vulkan/memory/bind_rules.ts";
import { vulkan } from "../vulkan/mod.ts";
import { hasUsage } from "../vulkan/resources/facts.ts";
import { buffer, image, SPARSE_BUFFER } from "../vulkan/resources/members.ts";
import { chains, fact, given, type Term } from "../vulkan/resources/terms.ts";
import { binding } from "./binding.ts";
import { descriptors } from "./descriptors.ts";
import { mappings } from "./mappings.ts";

const HEAP = vk.VK_BUFFER_USAGE_2_DESCRIPTOR_HEAP_BIT_EXT;
const CAPTURE = "VkOpaqueCaptureDataCreateInfoEXT";
const CAPTURE_SIZE = "imageCaptureReplayOpaqueDataSize";
const replayable = image.flags.has(vk.VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT);
const isHeap = buffer.usage.has(HEAP);

function supported(name: "protectedDescriptorHeaps" | "sparseDescriptorHeaps"): Term<unknown> {
  return fact(name, "supported", (_, c) => c.gpu.limit(name));
}

/** The plugin for `VK_EXT_descriptor_heap`. */
export const extDescriptorHeap: Plugin<"VK_EXT_descriptor_heap"> = {
  name: "VK_EXT_descriptor_heap",
  requires: [vulkan],
  parts: [
    binding,
    descriptors,
    mappings,
    rules("VkImageCreateInfo", {
      "flags-11281": given(chains(CAPTURE, "with data", ({ pData }) => pData), replayable),
      "pData-11286": (info, c) => {
        const at = chained(info, CAPTURE)?.pData;
        if (!at || !replayable.holds(info, c) || at.size === c.gpu.limit(CAPTURE_SIZE)) return;
        c.fail("size", `is not ${CAPTURE_SIZE} (${c.gpu.limit(CAPTURE_SIZE)})`, { at });
      },
    }),
    rules("vkGetImageOpaqueCaptureDataEXT", {
      "descriptorHeapCaptureReplay-11282": commandNeeds("descriptorHeapCaptureReplay"),
      "device-11284": (args, c) =>
        physicalDeviceCount(c) > 1 && commandNeeds("bufferDeviceAddressMultiDevice")(args, c),
      "pImages-11285": ({ pImages }, c) =>
        pImages.forEach(({ info }, i) =>
          !replayable.holds(info, c) &&
          c.fail(`pImages[${i}]`, "was created without VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT")
        ),
    }),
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
