import {
  chained,
  type Check,
  flagNames,
  on,
  type Parts,
  type RuleContext,
  rules,
  undecidable,
  vk,
  type VkMemoryAllocateInfo,
  type VkMemoryDedicatedAllocateInfo,
} from "@vklint/core";
import { Census } from "../resources/census.ts";
import { isSparse } from "../resources/facts.ts";
import { always, chains, createdWith, fact, feature, given, Member, not, type Term } from "../resources/terms.ts";
import { isDisjoint } from "./binding.ts";
import {
  allocateFlagsOf,
  allocationSizeOf,
  ANDROID_BUFFER,
  exportTypesOf,
  hasProperty,
  heapOf,
  importsOf,
  importTypeOf,
} from "./facts.ts";
import { requiredSize } from "./requirements.ts";

type Info = VkMemoryAllocateInfo;

export const FOREIGN_PAYLOAD = "a recording does not show which payload an operating system handle stands for";

const census = new Census("maxMemoryAllocationCount", "allocations");
const flags = new Member<Info>(
  "flags",
  allocateFlagsOf,
  "VkMemoryAllocateFlagBits",
  (info) => chained(info, "VkMemoryAllocateFlagsInfo"),
);
const imports = fact("the allocation", "an import", (info: Info) => importsOf(info).length);
const exported = chains("VkExportMemoryAllocateInfo", "with handle types", (link) => link.handleTypes);
const replayable = flags.has(vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT);

export const replaysAddress: Term<Info> = chains(
  "VkMemoryOpaqueCaptureAddressAllocateInfo",
  "with an address",
  (link) => link.opaqueCaptureAddress,
);

/** The memory type has any of these properties. */
export function typeHas(properties: number): Term<Info> {
  return {
    path: "memoryTypeIndex",
    verb: "be",
    what: () => `a type with ${flagNames("VkMemoryPropertyFlagBits", properties)}`,
    holds: (info, c) => hasProperty(c, info, properties),
  };
}

/** Whether the size of a dedicated allocation comes from a platform's buffer, and not from its resource. */
function isPlatformSized(info: Info): boolean {
  const types = ANDROID_BUFFER | vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_SCREEN_BUFFER_BIT_QNX |
    vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_OH_NATIVE_BUFFER_BIT_OHOS;
  return (importTypeOf(info) & types) !== 0;
}

function fitsAllocation(member: "image" | "buffer"): Check<VkMemoryDedicatedAllocateInfo> {
  return ({ [member]: resource }, c) => {
    const at = c.enclosing as Info;
    if (!resource || isPlatformSized(at) || allocationSizeOf(at) >= requiredSize(resource)) return;
    c.fail("allocationSize", `is less than the ${requiredSize(resource)} bytes that ${resource} needs`, { at });
  };
}

function notSparse(member: "image" | "buffer"): Check<VkMemoryDedicatedAllocateInfo> {
  return ({ [member]: resource }, c) =>
    resource && isSparse(resource) && c.fail(member, "is sparse, so it cannot have a dedicated allocation");
}

export function checkOneDedication(
  info: Pick<VkMemoryDedicatedAllocateInfo, "image" | "buffer">,
  c: RuleContext,
): void {
  if (info.image && info.buffer) c.fail("buffer", `must be null, as the allocation is dedicated to ${info.image}`);
}

export function checkPriority({ priority }: { readonly priority: number }, c: RuleContext): void {
  if (!(priority >= 0 && priority <= 1)) c.fail("priority", "must be from 0 to 1");
}

export const allocation: Parts = [
  on("vkAllocateMemory", ({ pMemory }) => census.add(pMemory)),
  on("vkFreeMemory", ({ memory }) => census.remove(memory)),
  rules("vkAllocateMemory", {
    "pAllocateInfo-01713": ({ pAllocateInfo: info }, c) =>
      info.allocationSize > heapOf(c, info).size &&
      c.fail("pAllocateInfo.allocationSize", `is above the size of the type's heap (${heapOf(c, info).size})`),
    "pAllocateInfo-01714": ({ pAllocateInfo }, c) =>
      pAllocateInfo.memoryTypeIndex >= c.gpu.memoryTypes.length &&
      c.fail("pAllocateInfo.memoryTypeIndex", `is not one of the ${c.gpu.memoryTypes.length} memory types`),
    "maxMemoryAllocationCount-04101": (_, c) => census.checkRoom(c),
  }),
  rules("VkMemoryAllocateInfo", {
    "allocationSize-07897": (info, c) =>
      info.allocationSize === 0 && !imports.holds(info, c) && !exported.holds(info, c) &&
      c.fail("allocationSize", "must be greater than 0"),
    "allocationSize-07899": (info, c) =>
      info.allocationSize === 0 && exportTypesOf(info) && !(exportTypesOf(info) & ANDROID_BUFFER) &&
      c.fail("allocationSize", "must be greater than 0 for memory that is exported"),
    "None-06657": (info, c) =>
      importsOf(info).length > 1 && c.fail("pNext", `defines ${importsOf(info).length} imports, and may have only one`),
    "memoryTypeIndex-01872": given(typeHas(vk.VK_MEMORY_PROPERTY_PROTECTED_BIT), feature("protectedMemory")),
    "opaqueCaptureAddress-03329": (info, c) =>
      replaysAddress.holds(info, c) && !replayable.holds(info, c) &&
      c.fail("pNext", "gives an address to replay, which needs VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT"),
    "flags-03330": given(replayable, feature("bufferDeviceAddressCaptureReplay")),
    "flags-03331": given(flags.has(vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT), feature("bufferDeviceAddress")),
    "opaqueCaptureAddress-03333": given(
      [imports, not(chains("VkImportMemoryHostPointerInfoEXT"))],
      not(replaysAddress),
    ),
  }),
  rules("VkMemoryDedicatedAllocateInfo", {
    "image-01432": checkOneDedication,
    "image-02964": fitsAllocation("image"),
    "buffer-02965": fitsAllocation("buffer"),
    "image-01434": notSparse("image"),
    "buffer-01436": notSparse("buffer"),
    "image-01797": ({ image }, c) =>
      image && isDisjoint(image) && c.fail("image", "is disjoint, so it cannot have a dedicated allocation"),
  }),
  rules("vkGetDeviceMemoryCommitment", {
    "memory-00690": always(createdWith("memory", typeHas(vk.VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT))),
  }),
  undecidable("VkMemoryAllocateInfo", { "None-00643": FOREIGN_PAYLOAD, "None-00644": FOREIGN_PAYLOAD }),
];
