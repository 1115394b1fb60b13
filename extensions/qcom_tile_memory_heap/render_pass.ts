// Tile memory in render passes: how much they ask for, and that resolve attachments stay out of it.
import { type Parts, type RuleContext, rules, vk, type VkImageView, type VkRenderPass } from "@vklint/core";
import { boundMemory } from "../vulkan/memory/binding.ts";
import { passOf } from "../vulkan/render_pass/description.ts";
import { hasRole, ofEachView } from "../vulkan/render_pass/framebuffer_slots.ts";
import { ofGivenViews } from "../vulkan/render_pass/imageless.ts";
import type { ViewCheck } from "../vulkan/render_pass/views.ts";

const checkNotInTileMemory: ViewCheck = (view, path, c) => {
  const memory = boundMemory(view.info.image);
  const heap = memory && c.gpu.memoryTypes[memory.info.memoryTypeIndex]?.heapIndex;
  if (typeof heap === "number" && c.gpu.memoryHeaps[heap]!.flags & vk.VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM) {
    c.fail(path, `is a resolve attachment, but its image is bound to ${memory}, which is tile memory`);
  }
};

function checkIfResolve(
  view: VkImageView,
  path: string,
  c: RuleContext,
  index: number,
  { renderPass }: { readonly renderPass: VkRenderPass },
): void {
  if (hasRole(passOf(renderPass), index, ["resolve", "depth/stencil resolve"])) checkNotInTileMemory(view, path, c);
}

const when = (_: unknown, c: RuleContext) => c.gpu.enabled("VK_QCOM_tile_memory_heap");

export const renderPassRules: Parts = [
  rules("VkTileMemorySizeInfoQCOM", {
    "size-10729": ({ size }, c) => {
      const heaps = c.gpu.memoryHeaps.filter(({ flags }) => flags & vk.VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM);
      if (size > 0 && !heaps.some((heap) => heap.size >= size)) {
        c.fail("size", "is more than any heap of tile memory holds");
      }
    },
  }),
  rules("VkFramebufferCreateInfo", { "pAttachments-12327": ofEachView(checkIfResolve) }, { when }),
  rules("VkRenderPassBeginInfo", { "framebuffer-12328": ofGivenViews(checkIfResolve) }, { when }),
  rules("VkRenderingAttachmentInfo", {
    "resolveImageView-10728": ({ resolveImageView: view }, c) =>
      view && checkNotInTileMemory(view, "resolveImageView", c),
  }, { when }),
];
