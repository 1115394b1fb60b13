import assert from "node:assert/strict";
import { mismatches, without } from "@vklint/core/testing";
import { descriptorPool, editing } from "../vulkan/descriptors/_fixtures.ts";
import { nvDescriptorPoolOverallocation } from "./mod.ts";

Deno.test("a pool that may grow needs the feature, and then no room for sets", () => {
  assert.deepEqual(
    mismatches({
      plugins: [nvDescriptorPoolOverallocation],
      device: { extensions: ["VK_NV_descriptor_pool_overallocation"], features: ["descriptorPoolOverallocation"] },
      valid: [
        descriptorPool("descriptor pool", { flags: "VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_SETS_BIT_NV" }),
      ],
      cases: [
        [[], editing("vkCreateDescriptorPool")({ maxSets: 0 })],
        ["VkDescriptorPoolCreateInfo-flags-09228 pCreateInfo->flags", without("descriptorPoolOverallocation")],
      ],
    }),
    [],
  );
});
