import { replace, set, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { buffers, deviceWith, INPUT, PLAIN, SCRATCH, STORAGE } from "../khr_acceleration_structure/_fixtures.ts";
import { writtenSet } from "../vulkan/descriptors/_fixtures.ts";
import { beginCommands } from "../vulkan/pipelines/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import { nvPartitionedAccelerationStructure } from "./mod.ts";

const ASK = "vkGetPartitionedAccelerationStructuresBuildSizesNV";
const BUILD_PARTS = "vkCmdBuildPartitionedAccelerationStructuresNV";
const suite = {
  plugins: [nvPartitionedAccelerationStructure],
  device: deviceWith({
    extensions: ["VK_NV_partitioned_acceleration_structure"],
    features: ["partitionedAccelerationStructure"],
    limits: { maxPartitionCount: 8 },
  }),
};

Deno.test("a partitioned build has the memory that was asked for", () => {
  const input = {
    instanceCount: 8,
    maxInstancePerPartitionCount: 4,
    partitionCount: 2,
    maxInstanceInGlobalPartitionCount: 2,
  };
  const pSizeInfo = { accelerationStructureSize: 1024, buildScratchSize: 512, updateScratchSize: 256 };
  const pBuildInfo = {
    input,
    dstAccelerationStructureData: STORAGE,
    scratchData: SCRATCH,
    srcInfos: INPUT,
    srcInfosCount: INPUT + 256,
  };
  const building = editor(BUILD_PARTS, "pBuildInfo");
  const from = (address) => building({ srcAccelerationStructureData: address });
  assertCases({
    ...suite,
    valid: [buffers, { [ASK]: { pInfo: input, pSizeInfo } }, beginCommands, { [BUILD_PARTS]: { pBuildInfo } }],
    cases: [
      [[
        "vkGetPartitionedAccelerationStructuresBuildSizesNV-partitionedAccelerationStructure-10534",
        "vkCmdBuildPartitionedAccelerationStructuresNV-partitionedAccelerationStructure-10536",
      ], without("partitionedAccelerationStructure")],
      [
        "VkPartitionedAccelerationStructureInstancesInputNV-partitionCount-10535 pInfo->partitionCount",
        set(ASK, { "pInfo.partitionCount": 7 }),
      ],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10537 pBuildInfo->input.instanceCount",
        building({ "input.instanceCount": 9 }),
      ],
      [[], building({ "input.instanceCount": 9 }), replace(ASK)],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10538 pBuildInfo->input.maxInstancePerPartitionCount",
        building({ "input.maxInstancePerPartitionCount": 5 }),
      ],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10539 pBuildInfo->input.partitionCount",
        building({ "input.partitionCount": 3 }),
      ],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10540 pBuildInfo->input.maxInstanceInGlobalPartitionCount",
        building({ "input.maxInstanceInGlobalPartitionCount": 3 }),
      ],
      [[
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10541 pBuildInfo->scratchData",
        "VkBuildPartitionedAccelerationStructureInfoNV-scratchData-10559 pBuildInfo->scratchData",
      ], building({ scratchData: SCRATCH + 3840 })],
      [[], building({ scratchData: SCRATCH + 3840 }), from(STORAGE)],
      [[
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10543 pBuildInfo->dstAccelerationStructureData",
        "VkBuildPartitionedAccelerationStructureInfoNV-dstAccelerationStructureData-10562 pBuildInfo->dstAccelerationStructureData",
      ], building({ dstAccelerationStructureData: STORAGE + 3328 })],
      [
        "VkBuildPartitionedAccelerationStructureInfoNV-scratchData-10558 pBuildInfo->scratchData",
        building({ scratchData: 0 }),
      ],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10542 pBuildInfo->scratchData",
        building({ scratchData: SCRATCH + 128 }),
      ],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10544 pBuildInfo->srcAccelerationStructureData",
        from(STORAGE + 2176),
      ],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10545 pBuildInfo->dstAccelerationStructureData",
        building({ dstAccelerationStructureData: STORAGE + 128 }),
      ],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10547 pBuildInfo->scratchData",
        from(STORAGE + 2048),
        building({ scratchData: STORAGE + 2816 }),
      ],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10548 pBuildInfo->scratchData",
        building({ scratchData: STORAGE + 768 }),
      ],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10549 pBuildInfo->dstAccelerationStructureData",
        from(STORAGE + 768),
      ],
      [[], from(STORAGE + 1024)],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10550 pBuildInfo->scratchData",
        building({ scratchData: PLAIN }),
      ],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10551 pBuildInfo->srcInfos",
        building({ srcInfos: PLAIN }),
      ],
      [
        "vkCmdBuildPartitionedAccelerationStructuresNV-pBuildInfo-10552 pBuildInfo->dstAccelerationStructureData",
        building({ dstAccelerationStructureData: PLAIN }),
      ],
      [
        "VkBuildPartitionedAccelerationStructureInfoNV-srcInfosCount-10563 pBuildInfo->srcInfosCount",
        building({ srcInfosCount: INPUT + 2 }),
      ],
    ],
  });
});

Deno.test("a write gives a partitioned structure for each descriptor", () => {
  const pNext = link("VkWriteDescriptorSetPartitionedAccelerationStructureNV", { pAccelerationStructures: [STORAGE] });
  assertCases({
    ...suite,
    valid: [buffers, writtenSet("PARTITIONED_ACCELERATION_STRUCTURE_NV", null, { pImageInfo: null, pNext })],
    cases: [[
      "VkWriteDescriptorSetPartitionedAccelerationStructureNV-accelerationStructureCount-10511 pDescriptorWrites[0].pNext<VkWriteDescriptorSetPartitionedAccelerationStructureNV>.accelerationStructureCount",
      set("vkUpdateDescriptorSets", { "pDescriptorWrites[0].pNext.pAccelerationStructures[1]": STORAGE }),
    ]],
  });
});
