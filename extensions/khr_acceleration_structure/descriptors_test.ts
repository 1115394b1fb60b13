import assert from "node:assert/strict";
import { before, mismatches } from "@vklint/core/testing";
import {
  binding,
  bindingFlags,
  editing,
  limitCases,
  NULL_DESCRIPTORS,
  onOtherDevice,
  OTHER_DEVICE,
  pipelineLayout,
  setLayout,
  writtenSet,
} from "../vulkan/descriptors/_fixtures.ts";
import { boundBuffer } from "../vulkan/resources/_fixtures.ts";
import { khrAccelerationStructure } from "./mod.ts";

const device = {
  extensions: ["VK_KHR_deferred_host_operations", "VK_KHR_acceleration_structure"],
  features: ["accelerationStructure"],
};

Deno.test("layouts must keep within the limits and features for acceleration structures", () => {
  assert.deepEqual(
    mismatches({
      plugins: [khrAccelerationStructure],
      device,
      valid: [setLayout("layout"), pipelineLayout("pipeline layout", ["layout", "layout"])],
      cases: [
        ...[
          ["descriptorType-03571", "maxPerStageDescriptorAccelerationStructures"],
          ["descriptorType-03572", "maxPerStageDescriptorUpdateAfterBindAccelerationStructures"],
          [
            "descriptorType-03573",
            "VkPhysicalDeviceAccelerationStructurePropertiesKHR.maxDescriptorSetAccelerationStructures",
          ],
          ["descriptorType-03574", "maxDescriptorSetUpdateAfterBindAccelerationStructures"],
        ].flatMap((row) => limitCases(...row, "ACCELERATION_STRUCTURE_KHR")),
        [
          "VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingAccelerationStructureUpdateAfterBind-03570 pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0]",
          editing("vkCreateDescriptorSetLayout")({
            pBindings: [binding(0, "ACCELERATION_STRUCTURE_KHR")],
            ...bindingFlags(1),
          }),
        ],
      ],
    }),
    [],
  );
});

Deno.test("a descriptor takes a top-level acceleration structure of its device", () => {
  const edit = editing("vkUpdateDescriptorSets", "pDescriptorWrites[0]");
  const writing = (...handles) => edit({ "pNext.pAccelerationStructures": handles });
  const at = "pDescriptorWrites[0].pNext<VkWriteDescriptorSetAccelerationStructureKHR>.pAccelerationStructures[0]";
  const create = (
    name,
  ) => [...boundBuffer(`${name} buffer`, { usage: 0x10_0000 }), {
    vkCreateAccelerationStructureKHR: {
      pCreateInfo: { buffer: `${name} buffer`, size: 256 },
      pAccelerationStructure: name,
    },
  }];
  assert.deepEqual(
    mismatches({
      plugins: [khrAccelerationStructure],
      device,
      valid: [
        create("written"),
        writtenSet("ACCELERATION_STRUCTURE_KHR", null, {
          pImageInfo: null,
          pNext: { sType: "VkWriteDescriptorSetAccelerationStructureKHR", pAccelerationStructures: ["written"] },
        }),
      ],
      cases: [
        [
          "VkWriteDescriptorSet-descriptorType-02382 pDescriptorWrites[0].descriptorCount",
          writing("written", "written"),
        ],
        [`VkWriteDescriptorSetAccelerationStructureKHR-pAccelerationStructures-03580 ${at}`, writing(null)],
        [[], writing(null), NULL_DESCRIPTORS],
        [
          `vkUpdateDescriptorSets-pDescriptorWrites-06240 ${at}`,
          before("vkUpdateDescriptorSets", OTHER_DEVICE, onOtherDevice(...create("other"))),
          writing("other"),
          editing("vkCreateDevice")({
            ppEnabledExtensionNames: device.extensions,
            pNext: { sType: "VkPhysicalDeviceAccelerationStructureFeaturesKHR", accelerationStructure: true },
          }),
        ],
        [
          `VkWriteDescriptorSetAccelerationStructureKHR-pAccelerationStructures-03579 ${at}`,
          editing("vkCreateAccelerationStructureKHR")({ type: 1 }),
        ],
      ],
    }),
    [],
  );
});
