import assert from "node:assert/strict";
import { before, mismatches } from "@vklint/core/testing";
import {
  editing,
  limitCases,
  NULL_DESCRIPTORS,
  onOtherDevice,
  otherDeviceWith,
  pipelineLayout,
  setLayout,
  writtenSet,
} from "../vulkan/descriptors/_fixtures.ts";
import { nvRayTracing } from "./mod.ts";

const device = { extensions: ["VK_NV_ray_tracing"] };

Deno.test("a pipeline layout must keep within the limit for NV acceleration structures", () => {
  assert.deepEqual(
    mismatches({
      plugins: [nvRayTracing],
      device,
      valid: [setLayout("layout"), pipelineLayout("pipeline layout", ["layout", "layout"])],
      cases: limitCases(
        "descriptorType-02381",
        "VkPhysicalDeviceRayTracingPropertiesNV.maxDescriptorSetAccelerationStructures",
        "ACCELERATION_STRUCTURE_NV",
      ),
    }),
    [],
  );
});

Deno.test("a descriptor takes a top-level NV acceleration structure of its device", () => {
  const edit = editing("vkUpdateDescriptorSets", "pDescriptorWrites[0]");
  const writing = (...handles) => edit({ "pNext.pAccelerationStructures": handles });
  const at = "pDescriptorWrites[0].pNext<VkWriteDescriptorSetAccelerationStructureNV>.pAccelerationStructures[0]";
  const create = (
    name,
  ) => [{ vkCreateAccelerationStructureNV: { pCreateInfo: { info: {} }, pAccelerationStructure: name } }];
  assert.deepEqual(
    mismatches({
      plugins: [nvRayTracing],
      device,
      valid: [
        create("written"),
        writtenSet("ACCELERATION_STRUCTURE_NV", null, {
          pImageInfo: null,
          pNext: { sType: "VkWriteDescriptorSetAccelerationStructureNV", pAccelerationStructures: ["written"] },
        }),
      ],
      cases: [
        [
          "VkWriteDescriptorSet-descriptorType-03817 pDescriptorWrites[0].descriptorCount",
          writing("written", "written"),
        ],
        [`VkWriteDescriptorSetAccelerationStructureNV-pAccelerationStructures-03749 ${at}`, writing(null)],
        [[], writing(null), NULL_DESCRIPTORS],
        [
          `vkUpdateDescriptorSets-pDescriptorWrites-06241 ${at}`,
          before("vkUpdateDescriptorSets", otherDeviceWith("VK_NV_ray_tracing"), onOtherDevice(...create("other"))),
          writing("other"),
        ],
        [
          `VkWriteDescriptorSetAccelerationStructureNV-pAccelerationStructures-03748 ${at}`,
          editing("vkCreateAccelerationStructureNV")({ "info.type": 1 }),
        ],
      ],
    }),
    [],
  );
});
