import {
  add,
  type Check,
  each,
  isMultiple,
  multiply,
  type Parts,
  positive,
  type RuleContext,
  rules,
  type U64,
  vk,
  type VkBindSparseInfo,
  type VkImage,
  type VkSparseImageMemoryBind,
  type VkSparseImageMemoryBindInfo,
  type VkSparseMemoryBind,
} from "@vklint/core";
import { checkDeviceIndex } from "../devices/facts.ts";
import { formatAspects, formatName } from "../formats/facts.ts";
import {
  type BindCheck,
  checkAlignment,
  checkExportTypes,
  checkImportType,
  checkMemoryType,
  checkOffsetInside,
  reportedAt,
} from "../memory/bind_checks.ts";
import type { Resource } from "../memory/binding.ts";
import { lacksInstance } from "../memory/device_groups.ts";
import { hasProperty, memorySize } from "../memory/facts.ts";
import { requirementsOf } from "../memory/requirements.ts";
import { mipExtent } from "../resources/facts.ts";
import { image, ofImage } from "../resources/members.ts";
import { always } from "../resources/terms.ts";
import { addressSpace } from "./address_space.ts";
import { sparseRequirements, sparseRequirementsOfAspect } from "./requirements.ts";

const SIDES = { x: "width", y: "height", z: "depth" } as const;

/** The buffer or image of the bind info that holds the checked bind. */
function resourceOf(c: RuleContext): Resource {
  const info = c.enclosing as { readonly buffer?: Resource; readonly image: Resource };
  return info.buffer ?? info.image;
}

function withMemory(check: BindCheck): Check<VkSparseMemoryBind | VkSparseImageMemoryBind> {
  return ({ memory, memoryOffset: offset }, c) =>
    memory && check({ resource: resourceOf(c), memory, offset, plane: 0 }, c);
}

const meetsRequirements = withMemory((bind, c) => checkMemoryType(bind, c) && checkAlignment(bind, c));

function alignedMembers(
  type: Resource["type"],
  members: readonly ("resourceOffset" | "memoryOffset" | "size")[],
): Check<VkSparseMemoryBind> {
  return (bind, c) => {
    const resource = resourceOf(c);
    if (resource.type !== type) return;
    const required = requirementsOf(resource);
    const member = members.find((name) =>
      (bind.memory || name !== "memoryOffset") && !isMultiple(bind[name], required.alignment)
    );
    if (!member) return;
    c.fail(member, `is not a multiple of ${required.alignment}, the block size of ${resource}`, reportedAt(required));
  };
}

function isMetadata({ flags }: VkSparseMemoryBind): boolean {
  return (flags & vk.VK_SPARSE_MEMORY_BIND_METADATA_BIT) !== 0;
}

function resourceSize(c: RuleContext): U64 {
  return requirementsOf(resourceOf(c)).size;
}

function isInMetadataTail(image: VkImage, { resourceOffset, size }: VkSparseMemoryBind): boolean {
  const tail = sparseRequirementsOfAspect(image, vk.VK_IMAGE_ASPECT_METADATA_BIT);
  const isSingle = tail.formatProperties.flags & vk.VK_SPARSE_IMAGE_FORMAT_SINGLE_MIPTAIL_BIT;
  const lastTail = add(
    tail.imageMipTailOffset,
    multiply(tail.imageMipTailStride, isSingle ? 0 : image.info.arrayLayers - 1),
  );
  return resourceOffset >= tail.imageMipTailOffset && add(resourceOffset, size) <= add(lastTail, tail.imageMipTailSize);
}

function onBlocks(axis: keyof typeof SIDES, part: "offset" | "extent"): Check<VkSparseImageMemoryBind> {
  const side = SIDES[axis];
  return ({ subresource: { aspectMask, mipLevel }, offset, extent }, c) => {
    const image = resourceOf(c) as VkImage;
    const [member, value] = part === "offset" ? [axis, offset[axis]] : [side, extent[side]];
    if (value === 0) return;
    if (part === "extent" && offset[axis] + value === mipExtent(image, mipLevel, aspectMask)[side]) return;
    const block = sparseRequirementsOfAspect(image, aspectMask).formatProperties.imageGranularity[side];
    if (!isMultiple(value, block)) {
      c.fail(`${part}.${member}`, `is not a multiple of the sparse block ${side} (${block})`);
    }
  };
}

function notEmpty(side: "width" | "height" | "depth"): Check<VkSparseImageMemoryBind> {
  return ({ extent }, c) => extent[side] === 0 && c.fail(`extent.${side}`, "must be greater than 0");
}

function subresourceExists(member: "mipLevel" | "arrayLayer"): Check<VkSparseImageMemoryBindInfo> {
  return each("pBinds", ({ subresource }, c, { image }) => {
    const count = image.info[`${member}s`];
    if (subresource[member] >= count) {
      c.fail(`subresource.${member}`, `is not below the ${member}s of ${image} (${count})`);
    }
  });
}

export const sparse: Parts = [
  sparseRequirements,
  addressSpace,
  rules("VkSparseMemoryBind", {
    "memory-01096": meetsRequirements,
    "resourceOffset-09491": alignedMembers("VkBuffer", ["resourceOffset", "memoryOffset", "size"]),
    "resourceOffset-09492": alignedMembers("VkImage", ["resourceOffset", "memoryOffset"]),
    "memory-01097": ({ memory }, c) =>
      memory && hasProperty(c, memory.info, vk.VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT) &&
      c.fail("memory", "is lazily allocated, which sparse resources cannot use"),
    "size-01098": positive("size"),
    "memoryOffset-01101": withMemory(checkOffsetInside),
    "size-01102": ({ memory, memoryOffset, size }, c) =>
      memory && memoryOffset <= memorySize(memory) && add(memoryOffset, size) > memorySize(memory) &&
      c.fail("size", `from offset ${memoryOffset} ends past the size of ${memory} (${memorySize(memory)})`),
    "memory-02730": withMemory(checkExportTypes),
    "memory-02731": withMemory(checkImportType),
  }),
  rules("VkSparseMemoryBind", {
    "resourceOffset-01099": ({ resourceOffset }, c) =>
      resourceOffset >= resourceSize(c) &&
      c.fail("resourceOffset", `is not below the size of ${resourceOf(c)} (${resourceSize(c)})`),
    "size-01100": ({ resourceOffset, size }, c) =>
      resourceOffset < resourceSize(c) && add(resourceOffset, size) > resourceSize(c) &&
      c.fail("size", `from offset ${resourceOffset} ends past the size of ${resourceOf(c)} (${resourceSize(c)})`),
    // Offsets of metadata are the driver's own, and may lie beyond the size.
  }, { when: (bind) => !isMetadata(bind) }),
  rules("VkSparseImageOpaqueMemoryBindInfo", {
    "pBinds-01103": each("pBinds", (bind, c, { image }) =>
      isMetadata(bind) && !isInMetadataTail(image, bind) &&
      c.fail("resourceOffset", `with size ${bind.size} is not within the metadata mip tail of ${image}`)),
  }),
  rules("VkSparseImageMemoryBindInfo", {
    "subresource-01722": subresourceExists("mipLevel"),
    "subresource-01723": subresourceExists("arrayLayer"),
    "subresource-01106": each(
      "pBinds",
      ({ subresource }, c, { image }) =>
        subresource.aspectMask & ~formatAspects(image.info.format) &&
        c.fail("subresource.aspectMask", `names an aspect that ${formatName(image.info.format)} lacks`),
    ),
    "image-02901": always(ofImage(image.flags.has(vk.VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT))),
  }),
  rules("VkSparseImageMemoryBind", {
    "memory-01105": meetsRequirements,
    "offset-01107": onBlocks("x", "offset"),
    "offset-01109": onBlocks("y", "offset"),
    "offset-01111": onBlocks("z", "offset"),
    "extent-01108": onBlocks("x", "extent"),
    "extent-01110": onBlocks("y", "extent"),
    "extent-01112": onBlocks("z", "extent"),
    "extent-09388": notEmpty("width"),
    "extent-09389": notEmpty("height"),
    "extent-09390": notEmpty("depth"),
    "memory-02732": withMemory(checkExportTypes),
    "memory-02733": withMemory(checkImportType),
  }),
  rules("VkDeviceGroupBindSparseInfo", {
    "resourceDeviceIndex-01118": (info, c) => {
      checkDeviceIndex(c, "resourceDeviceIndex", info.resourceDeviceIndex);
      checkDeviceIndex(c, "memoryDeviceIndex", info.memoryDeviceIndex);
    },
    "memoryDeviceIndex-01119": ({ memoryDeviceIndex }, c) => {
      const { pBufferBinds, pImageOpaqueBinds, pImageBinds } = c.enclosing as VkBindSparseInfo;
      const memory = [...pBufferBinds, ...pImageOpaqueBinds, ...pImageBinds]
        .flatMap(({ pBinds }) => pBinds.map((bind) => bind.memory))
        .find((memory) => memory && lacksInstance(c, memory, memoryDeviceIndex));
      if (memory) c.fail("memoryDeviceIndex", `names a device on which ${memory} was not allocated`);
    },
  }),
];
