import assert from "node:assert/strict";
import { mismatches } from "@vklint/core/testing";
import { editing } from "../vulkan/descriptors/_fixtures.ts";
import { khrMaintenance11 } from "./mod.ts";

Deno.test("a pipeline layout without a task shader has independent sets", () => {
  assert.deepEqual(
    mismatches({
      plugins: [khrMaintenance11],
      device: {
        extensions: ["VK_KHR_maintenance11", "VK_EXT_shader_object", "VK_EXT_mesh_shader"],
        features: ["maintenance11"],
      },
      valid: [{ vkCreatePipelineLayout: { pCreateInfo: { flags: 0x6 }, pPipelineLayout: "layout" } }],
      cases: [[
        "VkPipelineLayoutCreateInfo-flags-13352 pCreateInfo->flags",
        editing("vkCreatePipelineLayout")({ flags: 0x4 }),
      ]],
    }),
    [],
  );
});
