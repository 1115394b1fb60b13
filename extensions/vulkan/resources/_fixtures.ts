// Valid buffers, images and views for tests. Members given in `info` replace the defaults.
import type { ScriptCall } from "@vklint/core";

type Members = Readonly<Record<string, unknown>>;

/** 16 MiB of device-local memory. */
export function allocateMemory(name: string, info: Members = {}): ScriptCall {
  return { vkAllocateMemory: { pAllocateInfo: { allocationSize: 2 ** 24, ...info }, pMemory: name } };
}

/** 1024 bytes, with every usage of Vulkan 1.0. */
export function createBuffer(name: string, info: Members = {}): ScriptCall {
  return { vkCreateBuffer: { pCreateInfo: { size: 1024, usage: 0x1ff, ...info }, pBuffer: name } };
}

/** A buffer that is bound to its own `NAME memory`. For device addresses, use {@link addressableBuffer}. */
export function boundBuffer(name: string, info: Members = {}, allocation: Members = {}): ScriptCall[] {
  const memory = `${name} memory`;
  return [createBuffer(name, info), allocateMemory(memory, allocation), {
    vkBindBufferMemory: { buffer: name, memory },
  }];
}

/** A bound buffer that may be asked for its address. It needs the `bufferDeviceAddress` feature. */
export function addressableBuffer(name: string, info: Members = {}): ScriptCall[] {
  const pNext = { sType: "VkMemoryAllocateFlagsInfo", flags: "VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT" };
  return boundBuffer(name, { usage: 0x201ff, ...info }, { pNext });
}

/** A whole-buffer view in `VK_FORMAT_R8G8B8A8_UNORM`. */
export function bufferView(name: string, buffer: string, info: Members = {}): ScriptCall {
  const pCreateInfo = { buffer, format: "VK_FORMAT_R8G8B8A8_UNORM", range: 2n ** 64n - 1n, ...info };
  return { vkCreateBufferView: { pCreateInfo, pView: name } };
}

/** 2D, 64 by 64, `VK_FORMAT_R8G8B8A8_UNORM`, optimal; for transfers, sampling, storage, color and input attachments. */
export function createImage(name: string, info: Members = {}): ScriptCall {
  const pCreateInfo = {
    imageType: "VK_IMAGE_TYPE_2D",
    format: "VK_FORMAT_R8G8B8A8_UNORM",
    extent: { width: 64, height: 64, depth: 1 },
    mipLevels: 1,
    arrayLayers: 1,
    samples: 1,
    usage: 0x9f,
    ...info,
  };
  return { vkCreateImage: { pCreateInfo, pImage: name } };
}

/** An image that is bound to its own `NAME memory`. */
export function boundImage(name: string, info: Members = {}, allocation: Members = {}): ScriptCall[] {
  const memory = `${name} memory`;
  return [createImage(name, info), allocateMemory(memory, allocation), { vkBindImageMemory: { image: name, memory } }];
}

/** What makes {@link boundImage} a depth and stencil image; for transfers, sampling and attachments. */
export const DEPTH_IMAGE: Members = { format: "VK_FORMAT_D24_UNORM_S8_UINT", usage: 0xa7 };

/** What makes {@link imageView} a view of both aspects of a {@link DEPTH_IMAGE}. */
export const DEPTH_VIEW: Members = {
  format: "VK_FORMAT_D24_UNORM_S8_UINT",
  subresourceRange: { aspectMask: 0x6, levelCount: 1, layerCount: 1 },
};

/** A 2D color view of the first level and layer, in `VK_FORMAT_R8G8B8A8_UNORM`. */
export function imageView(name: string, image: string, info: Members = {}): ScriptCall {
  const pCreateInfo = {
    image,
    viewType: "VK_IMAGE_VIEW_TYPE_2D",
    format: "VK_FORMAT_R8G8B8A8_UNORM",
    subresourceRange: { aspectMask: "VK_IMAGE_ASPECT_COLOR_BIT", levelCount: 1, layerCount: 1 },
    ...info,
  };
  return { vkCreateImageView: { pCreateInfo, pView: name } };
}

/** A nearest, repeating sampler. */
export function sampler(name: string, info: Members = {}): ScriptCall {
  return { vkCreateSampler: { pCreateInfo: info, pSampler: name } };
}
