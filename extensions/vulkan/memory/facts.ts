// What an allocation is, with every struct of its chain taken into account.
import {
  type CallContext,
  chained,
  type U64,
  unknown,
  vk,
  type VkBuffer,
  type VkDeviceMemory,
  type VkImage,
  type VkMemoryAllocateInfo,
  type VkMemoryHeap,
  type VkMemoryType,
} from "@vklint/core";

type Info = VkMemoryAllocateInfo;

export const ANDROID_BUFFER: number = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID;
export const HOST_POINTERS: number = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT |
  vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_MAPPED_FOREIGN_MEMORY_BIT_EXT;

/** Imports of these get their size from the payload. */
const SELF_SIZED = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT |
  vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_KMT_BIT | vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_RESOURCE_BIT |
  vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLTEXTURE_BIT_EXT;

const TYPED_IMPORTS = [
  "VkImportMemoryFdInfoKHR",
  "VkImportMemoryWin32HandleInfoKHR",
  "VkImportMemoryHostPointerInfoEXT",
  "VkImportMemoryZirconHandleInfoFUCHSIA",
  "VkImportMemoryMetalHandleInfoEXT",
] as const;

export type TypedImport = typeof TYPED_IMPORTS[number];

/** The handle type of each import that an allocation defines; 0 for an import that has no such type. */
export function importsOf(info: Info): number[] {
  if (info.pNext === null) return [];
  const types = TYPED_IMPORTS.map((name) => chained(info, name)?.handleType ?? 0).filter(Boolean);
  if (chained(info, "VkImportAndroidHardwareBufferInfoANDROID")?.buffer) types.push(ANDROID_BUFFER);
  if (chained(info, "VkImportScreenBufferInfoQNX")) types.push(vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_SCREEN_BUFFER_BIT_QNX);
  if (chained(info, "VkImportNativeBufferInfoOHOS")) {
    types.push(vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_OH_NATIVE_BUFFER_BIT_OHOS);
  }
  if (chained(info, "VkImportMemoryBufferCollectionFUCHSIA")) types.push(0);
  return types;
}

/** The handle type that an allocation imports, or 0. */
export function importTypeOf(info: Info): number {
  return importsOf(info)[0] ?? 0;
}

/** The handle types that an allocation may be exported as. */
export function exportTypesOf(info: Info): number {
  return chained(info, "VkExportMemoryAllocateInfo")?.handleTypes ?? 0;
}

/** The `VkMemoryAllocateFlags` of an allocation. */
export function allocateFlagsOf(info: Info): number {
  return chained(info, "VkMemoryAllocateFlagsInfo")?.flags ?? 0;
}

/** The resource that an allocation is dedicated to through `VkMemoryDedicatedAllocateInfo`. */
export function dedicationOf(info: Info): VkBuffer | VkImage | null {
  const dedicated = chained(info, "VkMemoryDedicatedAllocateInfo");
  return dedicated && (dedicated.image ?? dedicated.buffer);
}

/** The size of an allocation. Unknown where the driver decides it. */
export function allocationSizeOf(info: Info): U64 {
  const isGiven = info.allocationSize !== 0 && !(importTypeOf(info) & SELF_SIZED);
  return isGiven ? info.allocationSize : unknown("sizes of external memory");
}

export function memorySize(memory: VkDeviceMemory): U64 {
  return allocationSizeOf(memory.info);
}

export function memoryTypeOf(c: CallContext, info: Info): VkMemoryType {
  return c.gpu.memoryTypes[info.memoryTypeIndex] ?? unknown("memory properties");
}

export function heapOf(c: CallContext, info: Info): VkMemoryHeap {
  return c.gpu.memoryHeaps[memoryTypeOf(c, info).heapIndex] ?? unknown("memory properties");
}

/** Whether the type of an allocation has any of these `VkMemoryPropertyFlags`. */
export function hasProperty(c: CallContext, info: Info, properties: number): boolean {
  return (memoryTypeOf(c, info).propertyFlags & properties) !== 0;
}

/** Tile memory has requirements of its own. */
export function isTileMemory(c: CallContext, info: Info): boolean {
  return c.gpu.feature("tileMemoryHeap") && (heapOf(c, info).flags & vk.VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM) !== 0;
}
