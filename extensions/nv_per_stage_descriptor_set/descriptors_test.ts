import assert from "node:assert/strict";
import { mismatches, without } from "@vklint/core/testing";
import { binding, editing, setLayout } from "../vulkan/descriptors/_fixtures.ts";
import { nvPerStageDescriptorSet } from "./mod.ts";

Deno.test("in a per-stage layout, bindings share a number only across stages", () => {
  const layout = editing("vkCreateDescriptorSetLayout");
  assert.deepEqual(
    mismatches({
      plugins: [nvPerStageDescriptorSet],
      device: {
        extensions: ["VK_KHR_maintenance6", "VK_NV_per_stage_descriptor_set"],
        features: ["perStageDescriptorSet"],
      },
      valid: [
        setLayout("layout", [1, 0x10].map((stageFlags) => binding(0, "SAMPLER", 1, { stageFlags })), {
          flags: "VK_DESCRIPTOR_SET_LAYOUT_CREATE_PER_STAGE_BIT_NV",
        }),
      ],
      cases: [
        [
          "VkDescriptorSetLayoutCreateInfo-flags-09463 pCreateInfo->flags",
          layout({ "pBindings[1].binding": 1 }),
          without("perStageDescriptorSet"),
        ],
        [
          "VkDescriptorSetLayoutCreateInfo-flags-09464 pCreateInfo->pBindings[1].stageFlags",
          layout({ "pBindings[1].stageFlags": 0x11 }),
        ],
        [
          "VkDescriptorSetLayoutBinding-flags-09466 pCreateInfo->pBindings[1].stageFlags",
          layout({ "pBindings[1].stageFlags": 0x40 }),
        ],
      ],
    }),
    [],
  );
});
