import type { VkMemoryHeap, VkMemoryType } from "@vklint/core";
import type { Sink } from "../reader.ts";
import type { Cursor } from "./cursor.ts";
import { elements } from "./pointers.ts";

export enum Meta {
  Message = 1,
  DeviceProperties = 11,
  MemoryProperties = 12,
  Include = 34,
}

export function readDeviceProperties(body: Cursor, sink: Sink): void {
  body.need(12);
  sink.describeHardware(body.u64(), { apiVersion: body.u32() });
}

export function readMemoryProperties(body: Cursor, sink: Sink): void {
  const [physicalDevice, types, heaps] = [body.u64(), body.u32(), body.u32()];
  body.need(types * 8 + heaps * 12);
  const memoryTypes = elements(body, types, (c) => ({ propertyFlags: c.u32(), heapIndex: c.u32() })) as VkMemoryType[];
  const memoryHeaps = elements(body, heaps, (c) => ({ size: c.u64(), flags: c.u32() })) as VkMemoryHeap[];
  sink.describeHardware(physicalDevice, { memory: { memoryTypes, memoryHeaps } });
}

/** Blocks of another file that belong here. A count of 0 means all from the offset on. */
export function readInclude(body: Cursor): { blocks: number; offset: number; name: string } {
  return { blocks: body.u32(), offset: body.size(), name: body.text(body.u32()) };
}
