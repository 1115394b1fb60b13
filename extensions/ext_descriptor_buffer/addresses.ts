// Rules on the device addresses that descriptors and bindings refer to.
import { flagNames, type Parts, type RuleContext, ruleGroup, type U64 } from "@vklint/core";
import { checkAddressHasMemory, checkAddressInBuffer } from "../vulkan/memory/address_checks.ts";
import { buffersAt } from "../vulkan/memory/addresses.ts";
import { bufferUsage } from "../vulkan/resources/facts.ts";

const ADDRESSED = ["VkDescriptorAddressInfoEXT", "VkDescriptorBufferBindingInfoEXT"] as const;

/** The problem with an address if no buffer there has all of this usage. */
export function addressUsageProblem(address: U64, usage: bigint, c: RuleContext): string | false {
  const buffers = buffersAt(c.device, address).map(({ buffer }) => buffer);
  return buffers.every((buffer) => usage & ~bufferUsage(buffer)) &&
    `is in ${buffers[0]}, which lacks the usage ${
      flagNames("VkBufferUsageFlagBits2", usage & ~bufferUsage(buffers[0]!))
    }`;
}

export const addresses: Parts = [
  ruleGroup(
    ADDRESSED,
    ["VUID-VkDeviceAddress-size-11364"],
    ({ address }, c) => checkAddressInBuffer(c, "address", address),
  ),
  ruleGroup(
    ADDRESSED,
    ["VUID-VkDeviceAddress-None-10894"],
    ({ address }, c) => checkAddressHasMemory(c, "address", address),
  ),
];
