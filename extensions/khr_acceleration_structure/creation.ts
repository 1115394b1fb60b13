import {
  add,
  alignedTo,
  type Check,
  commandNeeds,
  hasAny,
  needsFeature,
  on,
  type Parts,
  type RuleContext,
  ruleGroup,
  rules,
  type U64,
  undecidable,
  vk,
  type VkAccelerationStructureCreateInfo2KHR,
  type VkBuffer,
} from "@vklint/core";
import { checkAligned } from "../vulkan/acceleration_structures/checks.ts";
import { physicalDeviceCount } from "../vulkan/devices/facts.ts";
import { checkAddressUsage } from "../vulkan/memory/address_checks.ts";
import { buffersAt } from "../vulkan/memory/addresses.ts";
import { checkUsage, needsUsage } from "../vulkan/resources/facts.ts";
import { checkGiven } from "./build_command.ts";
import { checkBacked, placeOf, placeTracking } from "./storage.ts";

const REPLAY = vk.VK_ACCELERATION_STRUCTURE_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT_KHR;
const REPLAY_BUFFER = vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;
const RESIDENCY = vk.VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT;
const EARLIER_RUN = "the address comes from an earlier run of the program";
const hasFeature = commandNeeds("accelerationStructure");

/** The members that the create infos of acceleration structures and micromaps share. */
interface InBuffer {
  readonly createFlags: number;
  readonly buffer: VkBuffer;
  readonly offset: U64;
  readonly size: U64;
  readonly deviceAddress: U64;
}

export function checkGroupFeature(_: unknown, c: RuleContext): void {
  if (physicalDeviceCount(c) > 1 && !c.gpu.feature("bufferDeviceAddressMultiDevice")) {
    c.fail("", "needs the bufferDeviceAddressMultiDevice feature on a group of devices");
  }
}

// The flag for capture and replay has the same value for micromaps.
export const replayOnGroup: Check<Pick<InBuffer, "createFlags">> = (info, c) =>
  info.createFlags & REPLAY && checkGroupFeature(info, c);

export const addressNeedsReplay: Check<InBuffer> = ({ deviceAddress, createFlags }, c) =>
  deviceAddress !== 0 && !(createFlags & REPLAY) &&
  c.fail("deviceAddress", "needs the capture and replay flag in createFlags");

export const notPartlyResident: Check<InBuffer> = ({ buffer }, c) =>
  buffer.info.flags & RESIDENCY && c.fail("buffer", "was created with VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT");

export const fitsInBuffer: Check<InBuffer> = ({ buffer, offset, size }, c) =>
  add(offset, size) > buffer.info.size &&
  c.fail("size", `from offset ${offset} ends past the size of ${buffer} (${buffer.info.size})`);

function buffersOf({ addressRange }: VkAccelerationStructureCreateInfo2KHR, c: RuleContext): VkBuffer[] {
  return buffersAt(c.device, addressRange.address).map(({ buffer }) => buffer);
}

function replayFollowsBuffer(has: boolean): Check<VkAccelerationStructureCreateInfo2KHR> {
  return (info, c) => {
    const buffers = !(info.createFlags & REPLAY) === has ? buffersOf(info, c) : [];
    if (buffers.length === 0 || buffers.some((buffer) => !(buffer.info.flags & REPLAY_BUFFER) === has)) return;
    c.fail("createFlags", `must ${has ? "have" : "lack"} the capture and replay flag, as ${buffers[0]} does`);
  };
}

export const creation: Parts = [
  rules(
    [
      "vkCreateAccelerationStructureKHR",
      "vkCreateAccelerationStructure2KHR",
      "vkDestroyAccelerationStructureKHR",
      "vkGetDeviceAccelerationStructureCompatibilityKHR",
    ],
    {
      "accelerationStructure-03611": hasFeature,
      "accelerationStructure-08934": hasFeature,
      "accelerationStructure-08928": hasFeature,
      "deviceAddressCommands-13086": commandNeeds("deviceAddressCommands"),
    },
  ),
  ruleGroup(
    "VkAccelerationStructureCreateInfoKHR",
    ["VUID-vkCreateAccelerationStructureKHR-deviceAddress-03488"],
    needsFeature("deviceAddress", "accelerationStructureCaptureReplay"),
  ),
  rules(["VkAccelerationStructureCreateInfoKHR", "VkAccelerationStructureCreateInfo2KHR"], {
    "createFlags-03613": needsFeature("createFlags", "accelerationStructureCaptureReplay", hasAny(REPLAY)),
    "createFlags-11673": replayOnGroup,
  }),
  rules("VkAccelerationStructureCreateInfoKHR", {
    "deviceAddress-03612": addressNeedsReplay,
    "buffer-03614": needsUsage("buffer", vk.VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR),
    "buffer-03615": notPartlyResident,
    "offset-03616": fitsInBuffer,
    "offset-03734": alignedTo("offset", 256),
  }),
  rules("VkAccelerationStructureCreateInfo2KHR", {
    "addressRange-11602": ({ addressRange }, c) => checkGiven(c, "addressRange.address", addressRange.address),
    "addressRange-11603": ({ addressRange: { address } }, c) =>
      checkAddressUsage(
        c,
        "addressRange.address",
        address,
        vk.VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR,
      ),
    "addressRange-11604": (info, c) => {
      const buffers = buffersOf(info, c);
      if (buffers.some((buffer) => !(buffer.info.flags & RESIDENCY))) return;
      c.fail("addressRange.address", `is in ${buffers[0]}, which has VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT`);
    },
    "addressRange-11605": ({ addressRange }, c) => checkAligned(c, "addressRange.address", addressRange.address, 256),
    "createFlags-11606": replayFollowsBuffer(true),
    "createFlags-11607": replayFollowsBuffer(false),
    "addressRange-11608": ({ addressRange }, c) =>
      addressRange.size === 0 && c.fail("addressRange.size", "must be greater than 0"),
  }),
  rules("vkGetAccelerationStructureDeviceAddressKHR", {
    "accelerationStructure-08935": hasFeature,
    "device-03504": checkGroupFeature,
    "pInfo-09541": ({ pInfo }, c) => checkBacked(c, "pInfo.accelerationStructure", pInfo.accelerationStructure),
    "pInfo-09542": ({ pInfo }, c) =>
      checkUsage(
        c,
        "pInfo.accelerationStructure",
        placeOf(pInfo.accelerationStructure).buffer,
        vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT,
      ),
  }),
  on("vkCreateAccelerationStructureKHR", (args) => args.pAccelerationStructure.hold(args.pCreateInfo.buffer)),
  placeTracking,
  undecidable("VkAccelerationStructureCreateInfoKHR", {
    "deviceAddress-09488": EARLIER_RUN,
    "deviceAddress-09489": EARLIER_RUN,
    "deviceAddress-09490": EARLIER_RUN,
  }),
];
