// Rules on the device addresses that descriptors and bindings refer to.
import {
  type Check,
  flagNames,
  ifKnown,
  objectState,
  on,
  type Parts,
  type RuleContext,
  ruleGroup,
  type U64,
  unknown,
} from "@vklint/core";
import { buffersAt, knownBuffersAt } from "../vulkan/memory/addresses.ts";
import { boundMemory, checkBoundMemory } from "../vulkan/memory/binding.ts";
import { bufferUsage, isSparse } from "../vulkan/resources/facts.ts";

const ADDRESSED = ["VkDescriptorAddressInfoEXT", "VkDescriptorBufferBindingInfoEXT"] as const;

const sawAllAddresses = objectState("VkDevice", () => true);

/** The problem with an address if no buffer there has all of this usage. */
export function addressUsageProblem(address: U64, usage: bigint, c: RuleContext): string | false {
  const buffers = buffersAt(c.device, address).map(({ buffer }) => buffer);
  return buffers.every((buffer) => usage & ~bufferUsage(buffer)) &&
    `is in ${buffers[0]}, which lacks the usage ${
      flagNames("VkBufferUsageFlagBits2", usage & ~bufferUsage(buffers[0]!))
    }`;
}

const isInBuffer: Check<{ address: U64 }> = ({ address }, c) => {
  if (address === 0 || knownBuffersAt(c.device, address).length > 0) return;
  if (!c.sawEverything || !sawAllAddresses.of(c.device)) unknown("device addresses of no known buffer");
  c.fail("address", "is not in any live buffer whose address was asked for");
};

const hasMemory: Check<{ address: U64 }> = ({ address }, c) => {
  const buffers = knownBuffersAt(c.device, address).map(({ buffer }) => buffer);
  if (!buffers.some((buffer) => isSparse(buffer) || boundMemory(buffer)?.alive)) {
    checkBoundMemory(c, "address", buffers[0] ?? null);
  }
};

export const addresses: Parts = [
  on("vkGetBufferDeviceAddress", (args, c) => {
    if (!ifKnown(() => c.returned && args.pInfo.buffer.info)) sawAllAddresses.set(args.device, false);
  }),
  ruleGroup(ADDRESSED, ["VUID-VkDeviceAddress-size-11364"], isInBuffer),
  ruleGroup(ADDRESSED, ["VUID-VkDeviceAddress-None-10894"], hasMemory),
];
