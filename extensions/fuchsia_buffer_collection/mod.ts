/**
 * `VK_FUCHSIA_buffer_collection`: buffers and images whose memory comes from a collection of Sysmem.
 *
 * @module
 */
import {
  chained,
  type Check,
  objectState,
  on,
  type Plugin,
  rules,
  undecidable,
  unknown,
  type VkImportMemoryBufferCollectionFUCHSIA,
  type VkMemoryAllocateInfo,
} from "@vklint/core";
import { onBind } from "../vulkan/memory/bind_checks.ts";
import { BUFFER_BINDS } from "../vulkan/memory/bind_rules.ts";
import type { Resource } from "../vulkan/memory/binding.ts";
import { dedicationOf } from "../vulkan/memory/facts.ts";
import { requirementsOf } from "../vulkan/memory/requirements.ts";
import { vulkan } from "../vulkan/mod.ts";

const SYSMEM = "only Sysmem knows which of the constraints it chose";
const memoryTypes = objectState("VkBufferCollectionFUCHSIA", (): number | null => null);

function importIn(info: VkMemoryAllocateInfo): VkImportMemoryBufferCollectionFUCHSIA | null {
  return chained(info, "VkImportMemoryBufferCollectionFUCHSIA");
}

function placeOf({ type, info }: Resource): Pick<VkImportMemoryBufferCollectionFUCHSIA, "collection" | "index"> | null {
  return chained(
    info,
    type === "VkBuffer" ? "VkBufferCollectionBufferCreateInfoFUCHSIA" : "VkBufferCollectionImageCreateInfoFUCHSIA",
  );
}

/** A rule on the buffer or image that an import is dedicated to. */
function ofOwner(
  type: Resource["type"],
  problemOf: (owner: Resource, info: VkMemoryAllocateInfo) => string | false | null,
): Check<VkMemoryAllocateInfo> {
  return (info, c) => {
    const owner = dedicationOf(info);
    const problem = owner?.type === type && problemOf(owner, info);
    if (problem) c.fail("pNext", `imports from a collection for ${owner}, which ${problem}`);
  };
}

function lacksPlace(owner: Resource): string | false {
  return !placeOf(owner) && "was not created from one";
}

function hasOtherPlace(owner: Resource, info: VkMemoryAllocateInfo): string | false | null {
  const [own, imported] = [placeOf(owner), importIn(info)!];
  return own && (own.collection !== imported.collection || own.index !== imported.index) &&
    `was created for buffer ${own.index} of ${own.collection}`;
}

const isImported = onBind(({ resource, memory }, c) =>
  placeOf(resource) && !importIn(memory.info) &&
  c.fail("memory", `was not imported from a collection, but ${resource} was created from one`)
);

/** The plugin for `VK_FUCHSIA_buffer_collection`. */
export const fuchsiaBufferCollection: Plugin<"VK_FUCHSIA_buffer_collection"> = {
  name: "VK_FUCHSIA_buffer_collection",
  requires: [vulkan],
  parts: [
    on(
      "vkGetBufferCollectionPropertiesFUCHSIA",
      (args) => memoryTypes.set(args.collection, args.pProperties.memoryTypeBits),
    ),
    rules("VkMemoryAllocateInfo", {
      "buffer-06380": ofOwner("VkBuffer", hasOtherPlace),
      "image-06381": ofOwner("VkImage", hasOtherPlace),
      "allocationSize-06382": (info, c) => {
        const owner = dedicationOf(info);
        const size = owner && requirementsOf(owner).size;
        if (owner && size !== info.allocationSize) {
          c.fail("allocationSize", `is not the size that ${owner} needs (${size})`);
        }
      },
      "pNext-06383": (info, c) =>
        !dedicationOf(info) && c.fail("pNext", "must dedicate an import from a collection to a buffer or image"),
      "image-06384": ofOwner("VkImage", lacksPlace),
      "buffer-06385": ofOwner("VkBuffer", lacksPlace),
      "memoryTypeIndex-06386": (info, c) => {
        const { collection } = importIn(info)!;
        const bits = memoryTypes.of(collection) ?? unknown("external memory properties");
        if (!(bits >>> info.memoryTypeIndex & 1)) {
          c.fail("memoryTypeIndex", `is not in the memoryTypeBits of ${collection} (0x${bits.toString(16)})`);
        }
      },
    }, { when: importIn }),
    rules(BUFFER_BINDS, { "buffer-06408": isImported }),
    rules("vkBindImageMemory", { "image-06392": isImported }),
    undecidable("vkCreateImage", { "pNext-06389": SYSMEM }),
    undecidable("VkImageCreateInfo", {
      "pNext-06390": "what an image is meant for shows only at the import, which breaks 06384",
    }),
  ],
};
