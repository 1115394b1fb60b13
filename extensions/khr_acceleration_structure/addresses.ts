// The device addresses of acceleration structures, by which descriptor buffers refer to them.
import { ifKnown, objectState, on, type Parts, rules, type U64, unknown, vk } from "@vklint/core";
import { ACCELERATION } from "../vulkan/descriptors/types.ts";
import { knownBuffersAt, knowsEveryAddress } from "../vulkan/memory/addresses.ts";
import { hasUsage } from "../vulkan/resources/facts.ts";

const STORAGE = vk.VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR;

/** How many live structures the program was given each address for. */
const owners = objectState("VkDevice", () => new Map<U64, number>());
const given = objectState("VkAccelerationStructureKHR", (): U64 => 0);

export const addresses: Parts = [
  rules("VkDescriptorGetInfoEXT", {
    "type-08028": ({ data: { accelerationStructure: address } }, c) => {
      if (!address || owners.of(c.device).has(address)) return;
      // A program may work the address out from that of the buffer.
      const mayBeStored = knownBuffersAt(c.device, address).some(({ buffer }) => hasUsage(buffer, STORAGE));
      if (mayBeStored || !c.sawEverything || !knowsEveryAddress(c.device)) {
        unknown("addresses of acceleration structures that were not asked for");
      }
      c.fail("data.accelerationStructure", "is not the address of any live acceleration structure");
    },
  }, { when: ({ type }) => type === ACCELERATION }),
  on("vkGetAccelerationStructureDeviceAddressKHR", ({ device, pInfo: { accelerationStructure } }, c) => {
    const [counts, address] = [ifKnown(() => owners.edit(device)), ifKnown(() => c.returned)];
    if (!counts || !address) return owners.forget(device);
    if (given.known(accelerationStructure)) return;
    given.set(accelerationStructure, address);
    counts.set(address, (counts.get(address) ?? 0) + 1);
  }),
  on("vkDestroyAccelerationStructureKHR", ({ device, accelerationStructure }) =>
    ifKnown(() => {
      const [counts, address] = [owners.edit(device), accelerationStructure ? given.of(accelerationStructure) : 0];
      const left = (counts.get(address) ?? 0) - 1;
      if (left > 0) counts.set(address, left);
      else counts.delete(address);
    })),
];
