import assert from "node:assert/strict";
import { mismatches } from "@vklint/core/testing";
import { limitCases, pipelineLayout, setLayout } from "../vulkan/descriptors/_fixtures.ts";
import { khrMaintenance7 } from "./mod.ts";

Deno.test("maintenance7 has limits of its own for dynamic buffers", () => {
  assert.deepEqual(
    mismatches({
      plugins: [khrMaintenance7],
      device: {
        extensions: ["VK_KHR_maintenance7", "VK_EXT_descriptor_indexing"],
        features: ["maintenance7", "descriptorBindingUniformBufferUpdateAfterBind"],
        limits: { maxDescriptorSetUniformBuffersDynamic: 1, maxDescriptorSetStorageBuffersDynamic: 1 },
      },
      valid: [setLayout("layout"), pipelineLayout("pipeline layout", ["layout", "layout"])],
      cases: [
        ["maintenance7-10003", "maxDescriptorSetTotalUniformBuffersDynamic", "UNIFORM_BUFFER_DYNAMIC"],
        ["maintenance7-10004", "maxDescriptorSetTotalStorageBuffersDynamic", "STORAGE_BUFFER_DYNAMIC"],
        ["None-10005", "maxDescriptorSetTotalBuffersDynamic", "UNIFORM_BUFFER_DYNAMIC"],
        ["pSetLayouts-10006", "maxDescriptorSetUpdateAfterBindTotalBuffersDynamic", "STORAGE_BUFFER_DYNAMIC"],
        ["maintenance7-10007", "maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic", "UNIFORM_BUFFER_DYNAMIC"],
        ["maintenance7-10008", "maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic", "STORAGE_BUFFER_DYNAMIC"],
      ].flatMap((row) => limitCases(...row)),
    }),
    [],
  );
});
