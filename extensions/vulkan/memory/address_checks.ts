// What commands that take device addresses ask of the buffers behind them.
import { add, flagNames, ifKnown, type RuleContext, type TrackerContext, type U64, unknown } from "@vklint/core";
import { bufferUsage, hasUsage, isSparse } from "../resources/facts.ts";
import { buffersAt, knownBuffersAt, knowsEveryAddress } from "./addresses.ts";
import { boundMemory, checkBoundMemory } from "./binding.ts";

/** Fails at `path` unless the address is 0 or in a live buffer. */
export function checkAddressInBuffer(c: RuleContext, path: string, address: U64): void {
  if (address === 0 || knownBuffersAt(c.device, address).length > 0) return;
  if (!c.sawEverything || !knowsEveryAddress(c.device)) unknown("device addresses of no known buffer");
  c.fail(path, "is not in any live buffer whose address was asked for");
}

/** Fails at `path` if the address is only in buffers that have lost their memory. */
export function checkAddressHasMemory(c: RuleContext, path: string, address: U64): void {
  const buffers = knownBuffersAt(c.device, address).map(({ buffer }) => buffer);
  if (buffers.some((buffer) => isSparse(buffer) || boundMemory(buffer)?.alive)) return;
  checkBoundMemory(c, path, buffers[0] ?? null);
}

/** Fails at `path` unless some buffer at the address has this usage. */
export function checkAddressUsage(c: RuleContext, path: string, address: U64, usage: bigint): void {
  const found = buffersAt(c.device, address);
  if (found.some(({ buffer }) => hasUsage(buffer, usage))) return;
  const { buffer } = found[0]!;
  const [needs, has] = [usage, bufferUsage(buffer)].map((bits) => flagNames("VkBufferUsageFlagBits2", bits));
  c.fail(path, `needs the usage ${needs}, but is in ${buffer}, which has only ${has}`);
}

/** Fails at `path` unless some buffer at the address holds this many bytes from there on. */
export function checkAddressRange(c: RuleContext, path: string, address: U64, size: U64): void {
  const found = buffersAt(c.device, address);
  if (found.some(({ end }) => add(address, size) <= end)) return;
  const { buffer, start } = found[0]!;
  c.fail(path, `from offset ${add(address, -start)} ends past the size of ${buffer} (${buffer.info.size})`);
}

/** Notes that the recording uses the buffer at an address. Of several that alias there, any one may be destroyed. */
export function useAddress(c: TrackerContext, address: U64): void {
  const found = ifKnown(() => knowsEveryAddress(c.device) && knownBuffersAt(c.device, address));
  if (found && found.length === 1) c.recording.use(found[0]!.buffer, c.site);
}
