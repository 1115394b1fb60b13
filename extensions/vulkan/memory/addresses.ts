// Finds buffers by the device addresses that the program was given for them.
import {
  add,
  ifKnown,
  objectState,
  on,
  type Parts,
  type U64,
  unknown,
  type VkBuffer,
  type VkDevice,
} from "@vklint/core";

/** The addresses of one buffer, from `start` up to but not including `end`. */
export interface AddressRange {
  readonly buffer: VkBuffer;
  readonly start: U64;
  readonly end: U64;
}

interface AddressSpace {
  /** Ordered by start. They overlap where buffers share memory. */
  readonly ranges: AddressRange[];
  /** The size of the largest, which bounds how far back a search must look. */
  largest: U64;
  /** False once the program got an address that could not be placed. */
  complete: boolean;
}

const spaces = objectState("VkDevice", (): AddressSpace => ({ ranges: [], largest: 0, complete: true }));
const starts = objectState("VkBuffer", (): U64 => 0);

/** The index of the first range that starts above the address. */
function indexAfter(ranges: readonly AddressRange[], address: U64): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = low + high >>> 1;
    if (ranges[middle]!.start <= address) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Those live buffers that contain an address and that the program was seen to ask for theirs. */
export function knownBuffersAt(device: VkDevice, address: U64): AddressRange[] {
  const { ranges, largest } = spaces.of(device);
  const found = [];
  for (let i = indexAfter(ranges, address) - 1; i >= 0 && add(ranges[i]!.start, largest) > address; i--) {
    if (ranges[i]!.end > address && ranges[i]!.buffer.alive) found.push(ranges[i]!);
  }
  return found;
}

/**
 * The live buffers that contain an address; a rule holds if it holds for any one of them. Unknown if there are none,
 * as the address may then be of something else, or of a buffer that the recording misses.
 */
export function buffersAt(device: VkDevice, address: U64): AddressRange[] {
  const found = knownBuffersAt(device, address);
  return found.length > 0 ? found : unknown("device addresses of no known buffer");
}

/** Whether every address that the program was given on this device could be placed. */
export function knowsEveryAddress(device: VkDevice): boolean {
  return spaces.of(device).complete;
}

export const addressState: Parts = [
  on("vkGetBufferDeviceAddress", (args, c) => {
    const { buffer } = args.pInfo;
    const space = spaces.edit(args.device);
    const [start, size, earlier] = ifKnown(() => [c.returned, buffer.info.size, starts.of(buffer)] as const) ??
      [0, 0, 0];
    if (start === 0) space.complete = false;
    if (start === 0 || earlier !== 0) return;
    starts.set(buffer, start);
    space.ranges.splice(indexAfter(space.ranges, start), 0, { buffer, start, end: add(start, size) });
    if (size > space.largest) space.largest = size;
  }),
  on("vkDestroyBuffer", ({ device, buffer }) => {
    const start = buffer && starts.known(buffer);
    const ranges = start && ifKnown(() => spaces.edit(device).ranges);
    if (!ranges) return;
    let index = indexAfter(ranges, start) - 1;
    while (index >= 0 && ranges[index]!.buffer !== buffer) index--;
    if (index >= 0) ranges.splice(index, 1);
  }),
];
