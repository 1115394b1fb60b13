// The rules of asking for device addresses.
import { type Check, type FeatureName, type Parts, rules, vk, type VkBuffer } from "@vklint/core";
import { physicalDeviceCount } from "../devices/facts.ts";
import { needsUsage } from "../resources/facts.ts";
import { buffer } from "../resources/members.ts";
import { always, createdWith, fact, feature, given } from "../resources/terms.ts";
import { checkBoundMemory } from "./binding.ts";
import { allocateFlagsOf } from "./facts.ts";

const EXT_FEATURE = "VkPhysicalDeviceBufferDeviceAddressFeaturesEXT.bufferDeviceAddress";
const REPLAYABLE = vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;

const canReplay: Check<unknown> = always(feature("bufferDeviceAddress"), feature("bufferDeviceAddressCaptureReplay"));
const replayableBuffer: Check<{ readonly buffer: VkBuffer }> = always(
  createdWith("buffer", buffer.flags.has(REPLAYABLE)),
);

function groupNeeds(...features: readonly FeatureName[]): Check<unknown> {
  return given(fact("the device", "a group of several", (_, c) => physicalDeviceCount(c) > 1), feature(...features));
}

export const addressRules: Parts = [
  rules("vkGetBufferDeviceAddress", {
    "bufferDeviceAddress-03324": ({ pInfo: { buffer } }, c) => {
      if (!c.gpu.feature("bufferDeviceAddress") && !c.gpu.feature(EXT_FEATURE)) {
        return c.fail("", "needs the bufferDeviceAddress feature, which is not enabled");
      }
      if (!(buffer.info.flags & REPLAYABLE && c.gpu.feature(EXT_FEATURE))) checkBoundMemory(c, "pInfo.buffer", buffer);
    },
    "device-03325": groupNeeds("bufferDeviceAddressMultiDevice", `${EXT_FEATURE}MultiDevice`),
  }),
  rules("VkBufferDeviceAddressInfo", {
    "buffer-02601": needsUsage("buffer", vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT),
  }),
  rules("vkGetBufferOpaqueCaptureAddress", {
    "None-03326": canReplay,
    "pInfo-10725": ({ pInfo }, c) => c.within(pInfo, () => replayableBuffer(pInfo, c)),
    "device-03327": groupNeeds("bufferDeviceAddressMultiDevice"),
  }),
  rules("vkGetDeviceMemoryOpaqueCaptureAddress", {
    "None-03334": canReplay,
    "pInfo-10727": ({ pInfo }, c) =>
      !(allocateFlagsOf(pInfo.memory.info) & vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT) &&
      c.fail("pInfo.memory", "was not allocated with VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT"),
    "device-03335": groupNeeds("bufferDeviceAddressMultiDevice"),
  }),
  rules("VkDeviceMemoryOpaqueCaptureAddressInfo", {
    "memory-03336": ({ memory }, c) =>
      !(allocateFlagsOf(memory.info) & vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT) &&
      c.fail("memory", "was not allocated with VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT"),
  }),
];
