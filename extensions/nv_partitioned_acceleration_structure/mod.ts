/**
 * `VK_NV_partitioned_acceleration_structure`: top-level structures that are built in parts, at device addresses.
 *
 * @module
 */
import {
  alignedTo,
  type Check,
  commandNeeds,
  type Commands,
  type Plugin,
  rules,
  undecidable,
  vk,
  type VkWriteDescriptorSet,
} from "@vklint/core";
import { khrAccelerationStructure } from "../khr_acceleration_structure/mod.ts";
import { checkAligned } from "../vulkan/acceleration_structures/checks.ts";
import { checkAddressUsage } from "../vulkan/memory/address_checks.ts";
import { addressInputs } from "../vulkan/memory/address_inputs.ts";
import { vulkan } from "../vulkan/mod.ts";
import { sizes } from "./sizes.ts";

type Build = Commands["vkCmdBuildPartitionedAccelerationStructuresNV"];
type Address = typeof ADDRESSES[number];

const ADDRESSES = [
  "srcAccelerationStructureData",
  "dstAccelerationStructureData",
  "scratchData",
  "srcInfos",
  "srcInfosCount",
] as const;
const [SRC, DST, SCRATCH, INFOS, COUNT] = ADDRESSES;
const IN_MEMORY = "the operations are in GPU memory";
const hasFeature = commandNeeds("partitionedAccelerationStructure");

function aligned(member: Address): Check<Build> {
  return ({ pBuildInfo }, c) => checkAligned(c, `pBuildInfo.${member}`, pBuildInfo[member], 256);
}

function inBuffers(usage: bigint, ...members: readonly Address[]): Check<Build> {
  return ({ pBuildInfo }, c) =>
    members.forEach((member) =>
      pBuildInfo[member] !== 0 && checkAddressUsage(c, `pBuildInfo.${member}`, pBuildInfo[member], usage)
    );
}

/** The plugin for `VK_NV_partitioned_acceleration_structure`. */
export const nvPartitionedAccelerationStructure: Plugin<"VK_NV_partitioned_acceleration_structure"> = {
  name: "VK_NV_partitioned_acceleration_structure",
  requires: [vulkan, khrAccelerationStructure],
  parts: [
    rules("vkGetPartitionedAccelerationStructuresBuildSizesNV", {
      "partitionedAccelerationStructure-10534": hasFeature,
    }),
    rules("VkPartitionedAccelerationStructureInstancesInputNV", {
      "partitionCount-10535": ({ partitionCount, maxInstanceInGlobalPartitionCount: global }, c) =>
        partitionCount + global > c.gpu.limit("maxPartitionCount") &&
        c.fail(
          "partitionCount",
          `plus maxInstanceInGlobalPartitionCount (${global}) is above maxPartitionCount (${
            c.gpu.limit("maxPartitionCount")
          })`,
        ),
    }),
    rules("vkCmdBuildPartitionedAccelerationStructuresNV", {
      "partitionedAccelerationStructure-10536": hasFeature,
      "pBuildInfo-10542": aligned(SCRATCH),
      "pBuildInfo-10544": aligned(SRC),
      "pBuildInfo-10545": aligned(DST),
      "pBuildInfo-10550": inBuffers(vk.VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT, SCRATCH),
      "pBuildInfo-10551": inBuffers(
        vk.VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR,
        INFOS,
        COUNT,
      ),
      "pBuildInfo-10552": inBuffers(vk.VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR, SRC, DST),
    }),
    rules("VkBuildPartitionedAccelerationStructureInfoNV", { "srcInfosCount-10563": alignedTo(COUNT, 4) }),
    addressInputs(
      "vkCmdBuildPartitionedAccelerationStructuresNV",
      ({ pBuildInfo }) => ADDRESSES.map((member) => [member, pBuildInfo[member], pBuildInfo]),
    ),
    sizes,
    rules("VkWriteDescriptorSetPartitionedAccelerationStructureNV", {
      "accelerationStructureCount-10511": ({ accelerationStructureCount }, c) => {
        const { descriptorCount } = c.enclosing as VkWriteDescriptorSet;
        if (accelerationStructureCount === descriptorCount) return;
        c.fail("accelerationStructureCount", `is not the descriptorCount of the write (${descriptorCount})`);
      },
    }),
    undecidable("VkBuildPartitionedAccelerationStructureIndirectCommandNV", { "argData-10565": IN_MEMORY }),
    undecidable("VkPartitionedAccelerationStructureUpdateInstanceDataNV", {
      "None-10572": IN_MEMORY,
      "instanceContributionToHitGroupIndex-10571": IN_MEMORY,
      "instanceIndex-10573": IN_MEMORY,
    }),
    undecidable("VkPartitionedAccelerationStructureWriteInstanceDataNV", {
      "explicitAABB-10570": IN_MEMORY,
      "instanceContributionToHitGroupIndex-10567": IN_MEMORY,
      "instanceIndex-10568": IN_MEMORY,
      "instanceMask-10566": IN_MEMORY,
      "partitionIndex-10569": IN_MEMORY,
    }),
    undecidable("VkPartitionedAccelerationStructureWritePartitionTranslationDataNV", {
      "enablePartitionTranslation-10575": IN_MEMORY,
      "partitionIndex-10574": IN_MEMORY,
    }),
    undecidable("vkCmdBuildPartitionedAccelerationStructuresNV", { "pBuildInfo-10546": IN_MEMORY }),
    undecidable("VkBuildPartitionedAccelerationStructureInfoNV", { "srcInfos-10564": IN_MEMORY }),
  ],
};
