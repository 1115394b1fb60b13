// Where acceleration structures and micromaps live: both are ranges of a buffer.
import {
  add,
  type CallContext,
  chained,
  ifKnown,
  objectState,
  on,
  type Part,
  type RuleContext,
  type U64,
  unknown,
  vk,
  type VkAccelerationStructureKHR,
  type VkBuffer,
  type VkDeviceOrHostAddressKHR,
  type VkMicromapEXT,
} from "@vklint/core";
import type { Span } from "../vulkan/acceleration_structures/spans.ts";
import { bitCount, physicalDeviceCount } from "../vulkan/devices/facts.ts";
import { knownBuffersAt, knowsEveryAddress } from "../vulkan/memory/addresses.ts";
import { bindingsOf, boundMemory, checkBoundMemory } from "../vulkan/memory/binding.ts";
import { hasProperty, heapOf } from "../vulkan/memory/facts.ts";
import { isSparse } from "../vulkan/resources/facts.ts";

export type Stored = VkAccelerationStructureKHR | VkMicromapEXT;
export type StoredCheck = (c: RuleContext, path: string, stored: Stored | null) => void;

interface Place {
  readonly buffer: VkBuffer;
  readonly offset: U64;
}

/** For a structure that was created at an address, the only buffer that was there. */
const places = objectState("VkAccelerationStructureKHR", (): Place | null => null);

/** The two members share their bytes, but a log or script may show only one. */
export function addressOf(address: VkDeviceOrHostAddressKHR): U64 {
  return ifKnown(() => address.deviceAddress) ?? address.hostAddress ?? 0;
}

function placeAt(c: CallContext, address: U64): Place | null {
  const [only, other] = knownBuffersAt(c.device, address);
  return only && !other ? { buffer: only.buffer, offset: add(address, -only.start) } : null;
}

export function placeOf(stored: Stored): Place {
  if ("buffer" in stored.info) return stored.info;
  return places.of(stored as VkAccelerationStructureKHR) ?? unknown("device addresses of no single buffer");
}

export function sizeOf({ info }: Stored): U64 {
  return "size" in info ? info.size : info.addressRange.size;
}

function spanAt(place: Place | null, size: U64): Span | null {
  const binding = place && !isSparse(place.buffer) && bindingsOf(place.buffer)[0];
  if (!binding || !binding.memory) return null;
  const start = add(binding.offset, place.offset);
  return { memory: binding.memory, start, end: add(start, size) };
}

/** The first `size` bytes of a structure, at most all of them. Null if they cannot be placed. */
export function spanOf(stored: Stored | null, size: U64): Span | null {
  return stored && (ifKnown(() => spanAt(placeOf(stored), size < sizeOf(stored) ? size : sizeOf(stored))) ?? null);
}

export function addressSpan(c: CallContext, address: U64, size: U64): Span | null {
  return ifKnown(() => spanAt(placeAt(c, address), size)) ?? null;
}

/** Fails at `path` if the structure has lost its buffer, or that has no memory. */
export const checkBacked: StoredCheck = (c, path, stored) => {
  if (!stored) return;
  const { buffer } = placeOf(stored);
  if (buffer.alive) return checkBoundMemory(c, path, buffer);
  const { info } = stored;
  if ("addressRange" in info && knownBuffersAt(c.device, info.addressRange.address).length > 0) return;
  c.fail(path, `is stored in ${buffer}, which was destroyed`, { related: [[buffer.destroyed, "destroyed here"]] });
};

export const checkHostVisible: StoredCheck = (c, path, stored) => {
  const memory = stored && boundMemory(placeOf(stored).buffer);
  if (!memory) return checkBacked(c, path, stored);
  if (!hasProperty(c, memory.info, vk.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT)) {
    c.fail(path, `is stored in ${memory}, which is not host-visible`);
  }
};

export const checkSingleInstance: StoredCheck = (c, path, stored) => {
  const memory = stored && physicalDeviceCount(c) > 1 && boundMemory(placeOf(stored).buffer);
  if (!memory || !(heapOf(c, memory.info).flags & vk.VK_MEMORY_HEAP_MULTI_INSTANCE_BIT)) return;
  const given = chained(memory.info, "VkMemoryAllocateFlagsInfo");
  if (given && given.flags & vk.VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT && bitCount(given.deviceMask) === 1) return;
  c.fail(path, `is stored in ${memory}, which has an instance on each of several devices`);
};

export const checkMadeFromBuffer: StoredCheck = (c, path, stored) => {
  if (stored && !("buffer" in stored.info)) c.fail(path, "was created at a device address, so the host cannot use it");
};

export const placeTracking: Part = on("vkCreateAccelerationStructure2KHR", (args, c) => {
  const place = ifKnown(() => knowsEveryAddress(c.device) && placeAt(c, args.pCreateInfo.addressRange.address));
  if (!place) return;
  places.set(args.pAccelerationStructure, place);
  args.pAccelerationStructure.hold(place.buffer);
});
