/**
 * `VK_NV_dedicated_allocation`: the first form of allocations that belong to one resource.
 *
 * @module
 */
import {
  chained,
  type Check,
  type Plugin,
  type RuleContext,
  rules,
  undecidable,
  type VkDedicatedAllocationMemoryAllocateInfoNV,
  type VkDeviceMemory,
  type VkImageCreateInfo,
  type VkMemoryAllocateInfo,
} from "@vklint/core";
import { checkOneDedication, FOREIGN_PAYLOAD } from "../vulkan/memory/allocation.ts";
import { onBind } from "../vulkan/memory/bind_checks.ts";
import { BUFFER_BINDS, IMAGE_BINDS } from "../vulkan/memory/bind_rules.ts";
import type { Resource } from "../vulkan/memory/binding.ts";
import { requirementsOf } from "../vulkan/memory/requirements.ts";
import { vulkan } from "../vulkan/mod.ts";
import { createdAlike, imageFlagsOf } from "../vulkan/resources/facts.ts";
import { buffer, SPARSE_BUFFER, SPARSE_IMAGE } from "../vulkan/resources/members.ts";
import { chains, given } from "../vulkan/resources/terms.ts";

const dedicatedBuffer = chains(
  "VkDedicatedAllocationBufferCreateInfoNV",
  "that is on",
  (link) => link.dedicatedAllocation,
);
const dedicatedImage = chains(
  "VkDedicatedAllocationImageCreateInfoNV",
  "that is on",
  (link) => link.dedicatedAllocation,
);

function wantsDedication(resource: Resource, c: RuleContext): unknown {
  return (resource.type === "VkBuffer" ? dedicatedBuffer : dedicatedImage).holds(resource.info, c);
}

function ownerOf(memory: VkDeviceMemory): Resource | null {
  const link = chained(memory.info, "VkDedicatedAllocationMemoryAllocateInfoNV");
  return link && (link.image ?? link.buffer);
}

function askedForIt(member: "image" | "buffer"): Check<VkDedicatedAllocationMemoryAllocateInfoNV> {
  return ({ [member]: resource }, c) =>
    resource && !wantsDedication(resource, c) && c.fail(member, "was not created for a dedicated allocation");
}

function exactSize(member: "image" | "buffer"): Check<VkDedicatedAllocationMemoryAllocateInfoNV> {
  return ({ [member]: resource }, c) => {
    const at = c.enclosing as VkMemoryAllocateInfo;
    if (!resource || at.allocationSize === requirementsOf(resource).size) return;
    c.fail("allocationSize", `differs from the ${requirementsOf(resource).size} bytes that ${resource} needs`, { at });
  };
}

const boundToItsOwn = onBind(({ resource, memory, offset }, c) => {
  if (!wantsDedication(resource, c)) return;
  const owner = ownerOf(memory);
  if (owner?.type !== resource.type || !createdAlike(owner, resource)) {
    c.fail("memory", `is not dedicated to ${resource} or to one just like it`);
  } else if (offset !== 0) c.fail("memoryOffset", `must be 0, as ${memory} is a dedicated allocation`);
});

const dedicatedOnlyIfAsked = onBind(({ resource, memory }, c) =>
  ownerOf(memory) && !wantsDedication(resource, c) && !c.gpu.enabled("VK_KHR_dedicated_allocation") &&
  !c.gpu.supportsVersion("VK_VERSION_1_1") &&
  c.fail("memory", `is dedicated to ${ownerOf(memory)}, but ${resource} was not created for a dedicated allocation`)
);

/** The plugin for `VK_NV_dedicated_allocation`. */
export const nvDedicatedAllocation: Plugin<"VK_NV_dedicated_allocation"> = {
  name: "VK_NV_dedicated_allocation",
  requires: [vulkan],
  parts: [
    rules("VkBufferCreateInfo", { "pNext-01571": given(dedicatedBuffer, buffer.flags.lacks(SPARSE_BUFFER)) }),
    rules("VkDedicatedAllocationImageCreateInfoNV", {
      "dedicatedAllocation-00994": (link, c) =>
        link.dedicatedAllocation && imageFlagsOf(c.enclosing as VkImageCreateInfo) & SPARSE_IMAGE &&
        c.fail("dedicatedAllocation", "must be VK_FALSE for a sparse image"),
    }),
    rules("VkDedicatedAllocationMemoryAllocateInfoNV", {
      "image-00649": checkOneDedication,
      "image-00650": askedForIt("image"),
      "buffer-00651": askedForIt("buffer"),
      "image-00652": exactSize("image"),
      "buffer-00653": exactSize("buffer"),
    }),
    rules(BUFFER_BINDS, { "buffer-01038": boundToItsOwn, "apiVersion-07920": dedicatedOnlyIfAsked }),
    rules(IMAGE_BINDS, { "image-01050": boundToItsOwn, "apiVersion-07921": dedicatedOnlyIfAsked }),
    undecidable("VkDedicatedAllocationMemoryAllocateInfoNV", {
      "image-00654": FOREIGN_PAYLOAD,
      "buffer-00655": FOREIGN_PAYLOAD,
    }),
  ],
};
