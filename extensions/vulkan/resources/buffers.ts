import {
  atMost,
  chained,
  flagNames,
  ifKnown,
  type Parts,
  positive,
  rules,
  vk,
  type VkBufferCreateInfo,
} from "@vklint/core";
import { bitsOf } from "./format_queries.ts";
import { buffer, SPARSE_BUFFER } from "./members.ts";
import { isConcurrent, needsQueueFamily, RESOURCE_QUEUES, sharingRules } from "./sharing.ts";
import { chains, feature, given } from "./terms.ts";

const { flags, usage } = buffer;
const isProtected = flags.has(vk.VK_BUFFER_CREATE_PROTECTED_BIT);
const replayable = flags.has(vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT);

/** The usages through which shaders read and write a buffer. */
export const SHADER_USAGE: bigint = vk.VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT |
  vk.VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT | vk.VK_BUFFER_USAGE_2_UNIFORM_BUFFER_BIT |
  vk.VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT | vk.VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT;
export const TRANSFER_USAGE: bigint = vk.VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT | vk.VK_BUFFER_USAGE_2_TRANSFER_DST_BIT;
const PROTECTED_USAGE = SHADER_USAGE | TRANSFER_USAGE | vk.VK_BUFFER_USAGE_2_VIDEO_DECODE_SRC_BIT_KHR |
  vk.VK_BUFFER_USAGE_2_VIDEO_ENCODE_DST_BIT_KHR | vk.VK_BUFFER_USAGE_2_DESCRIPTOR_HEAP_BIT_EXT;

/** Few programs ask for `maxBufferSize`. Only a described device can have less than this. */
const GUARANTEED_SIZE = 2 ** 30;
const withinMaxSize = atMost<VkBufferCreateInfo>("size", "maxBufferSize");

export const buffers: Parts = [
  rules("vkCreateBuffer", { "device-09664": needsQueueFamily(RESOURCE_QUEUES) }),
  rules(["VkBufferCreateInfo", "VkPhysicalDeviceExternalBufferInfo"], {
    "None-09499": ({ usage }, c) => {
      const bit = bitsOf(usage).find((bit) => !c.gpu.accepts("VkBufferUsageFlagBits", bit));
      if (bit) {
        c.fail("usage", `has ${flagNames("VkBufferUsageFlagBits", bit)}, which nothing that is enabled provides`);
      }
    },
    "None-09500": (info, c) => info.usage === 0 && c.fail("usage", "must not be 0"),
  }, { when: (info) => !chained(info, "VkBufferUsageFlags2CreateInfo") }),
  rules("VkBufferCreateInfo", {
    "size-00912": positive("size"),
    "size-06409": (info, c) =>
      info.size > GUARANTEED_SIZE ? withinMaxSize(info, c) : ifKnown(() => withinMaxSize(info, c)),
    "flags-00915": given(flags.has(vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT), feature("sparseBinding")),
    "flags-00916": given(flags.has(vk.VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT), feature("sparseResidencyBuffer")),
    "flags-00917": given(flags.has(vk.VK_BUFFER_CREATE_SPARSE_ALIASED_BIT), feature("sparseResidencyAliased")),
    "flags-00918": given(flags.has(SPARSE_BUFFER), flags.has(vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT)),
    "flags-01887": given(isProtected, feature("protectedMemory")),
    "None-01888": given(isProtected, flags.lacks(SPARSE_BUFFER)),
    "flags-09641": given(isProtected, usage.hasOnly(PROTECTED_USAGE)),
    "opaqueCaptureAddress-03337": given(
      chains("VkBufferOpaqueCaptureAddressCreateInfo", "with an address", (link) => link.opaqueCaptureAddress),
      replayable,
    ),
    "flags-03338": given(
      replayable,
      feature(
        "bufferDeviceAddressCaptureReplay",
        "VkPhysicalDeviceBufferDeviceAddressFeaturesEXT.bufferDeviceAddressCaptureReplay",
      ),
    ),
  }),
  rules(
    "VkBufferCreateInfo",
    sharingRules({
      pointer: "sharingMode-00913",
      atLeastOne: "maintenance11-13353",
      atLeastTwo: "sharingMode-00914",
      indices: "sharingMode-01419",
    }),
    { when: isConcurrent },
  ),
];
