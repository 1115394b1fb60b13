/**
 * `VK_NV_dedicated_allocation_image_aliasing`: smaller images in the dedicated allocation of another.
 *
 * @module
 */
import { type Plugin, rules, type VkImageCreateInfo } from "@vklint/core";
import { onBind } from "../vulkan/memory/bind_checks.ts";
import { IMAGE_BINDS } from "../vulkan/memory/bind_rules.ts";
import { dedicationOf } from "../vulkan/memory/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { sameKindOfImage } from "../vulkan/resources/facts.ts";

function fitsWithin(inner: VkImageCreateInfo, outer: VkImageCreateInfo): boolean {
  return inner.arrayLayers <= outer.arrayLayers &&
    (["width", "height", "depth"] as const).every((side) => inner.extent[side] <= outer.extent[side]);
}

/** The plugin for `VK_NV_dedicated_allocation_image_aliasing`. */
export const nvDedicatedAllocationImageAliasing: Plugin<"VK_NV_dedicated_allocation_image_aliasing"> = {
  name: "VK_NV_dedicated_allocation_image_aliasing",
  requires: [vulkan],
  parts: [
    rules(IMAGE_BINDS, {
      "memory-02629": onBind(({ resource, memory, offset }, c) => {
        const owner = dedicationOf(memory.info);
        if (
          owner?.type !== "VkImage" || resource.type !== "VkImage" || !c.gpu.feature("dedicatedAllocationImageAliasing")
        ) return;
        if (offset !== 0) c.fail("memoryOffset", `must be 0, as ${memory} is a dedicated allocation`);
        else if (
          owner !== resource && !(sameKindOfImage(resource.info, owner.info) && fitsWithin(resource.info, owner.info))
        ) {
          c.fail("memory", `is dedicated to ${owner}, from which ${resource} may differ only by being smaller`);
        }
      }),
    }),
  ],
};
