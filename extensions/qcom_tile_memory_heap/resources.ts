// Resources that live in tile memory.
import { type Check, type Parts, rules, unknown, vk } from "@vklint/core";
import { type BindArguments, type BindCheck, checkAlignment, checkRoom, onBind } from "../vulkan/memory/bind_checks.ts";
import { BUFFER_BINDS } from "../vulkan/memory/bind_rules.ts";
import { heapOf, isTileMemory } from "../vulkan/memory/facts.ts";
import { type Requirements, requirementsOf } from "../vulkan/memory/requirements.ts";
import { SHADER_USAGE, TRANSFER_USAGE } from "../vulkan/resources/buffers.ts";
import { buffer, image, SPARSE_BUFFER } from "../vulkan/resources/members.ts";
import { feature, given } from "../vulkan/resources/terms.ts";

const tiled = buffer.usage.has(vk.VK_BUFFER_USAGE_2_TILE_MEMORY_BIT_QCOM);
const TILED_USAGE = SHADER_USAGE | vk.VK_BUFFER_USAGE_2_TILE_MEMORY_BIT_QCOM;
const UNTILED_FLAGS = SPARSE_BUFFER | vk.VK_BUFFER_CREATE_PROTECTED_BIT |
  vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT |
  vk.VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT | vk.VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR;

function tileOf({ tile }: Requirements): NonNullable<Requirements["tile"]> {
  return tile ?? unknown("memory requirements");
}

function inTileMemory(check: BindCheck): Check<BindArguments> {
  return onBind((bind, c) => bind.plane === 0 && isTileMemory(c, bind.memory.info) && check(bind, c));
}

const aligned = inTileMemory((bind, c) => checkAlignment(bind, c, (required) => tileOf(required).alignment));
const fits = inTileMemory((bind, c) => checkRoom(bind, c, tileOf(requirementsOf(bind.resource)).size));

export const resourceRules: Parts = [
  rules("vkAllocateMemory", {
    "tileMemoryHeap-10976": ({ pAllocateInfo }, c) =>
      heapOf(c, pAllocateInfo).flags & vk.VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM && !c.gpu.feature("tileMemoryHeap") &&
      c.fail("pAllocateInfo.memoryTypeIndex", "is in tile memory, which needs the tileMemoryHeap feature"),
  }),
  rules("VkBufferCreateInfo", {
    "tileMemoryHeap-10762": given(tiled, feature("tileMemoryHeap")),
    "usage-10763": given(tiled, buffer.flags.lacks(UNTILED_FLAGS)),
    "usage-10764": given(
      tiled,
      buffer.usage.hasOnly(TILED_USAGE | TRANSFER_USAGE),
      buffer.usage.isSuch(
        "free of transfers, without tileBufferTransfers",
        (usage, _, c) => !(usage & TRANSFER_USAGE) || c.gpu.limit("tileBufferTransfers"),
      ),
    ),
  }, { when: tiled.holds }),
  rules("VkImageCreateInfo", {
    "tileMemoryHeap-10766": given(image.usage.has(vk.VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM), feature("tileMemoryHeap")),
  }),
  rules(BUFFER_BINDS, { "memory-10740": aligned, "memory-10742": fits }),
  rules("vkBindImageMemory", { "memory-10736": aligned, "memory-10738": fits }),
  rules("VkBindImageMemoryInfo", { "pNext-12329": aligned, "pNext-12330": fits }),
];
