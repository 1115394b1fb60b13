import assert from "node:assert/strict";
import { append, before, mismatches, repeat, set, withDevice } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { binding, bindingFlags, descriptorPool, descriptorSet, editing, PUSH_LAYOUT, setLayout } from "./_fixtures.ts";

const pool = editing("vkCreateDescriptorPool");
const layout = editing("vkCreateDescriptorSetLayout");
const free = { vkFreeDescriptorSets: { descriptorPool: "descriptor pool", pDescriptorSets: ["set"] } };
const valid = [
  setLayout("layout", [binding(0, "SAMPLER", 40)]),
  descriptorPool(),
  descriptorSet("set", "layout"),
  free,
];

Deno.test("a pool must suit its sizes, and the sets that come from it", () => {
  const inline = (descriptorCount) =>
    pool({ "pPoolSizes[0]": { type: "VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK", descriptorCount } });
  const blocks = pool({
    pNext: { sType: "VkDescriptorPoolInlineUniformBlockCreateInfo", maxInlineUniformBlockBindings: 1 },
  });
  const counts = (...pDescriptorCounts) =>
    set("vkAllocateDescriptorSets", {
      "pAllocateInfo.pNext": { sType: "VkDescriptorSetVariableDescriptorCountAllocateInfo", pDescriptorCounts },
    });
  const variable = layout(bindingFlags(8));
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device: { features: ["inlineUniformBlock", "pushDescriptor", "descriptorBindingVariableDescriptorCount"] },
      valid,
      cases: [
        ["VkDescriptorPoolCreateInfo-descriptorPoolOverallocation-09227 pCreateInfo->maxSets", pool({ maxSets: 0 })],
        [[], inline(4), blocks],
        ["VkDescriptorPoolCreateInfo-pPoolSizes-09424 pCreateInfo->pPoolSizes[0].type", inline(4)],
        ["VkDescriptorPoolSize-type-02218 pCreateInfo->pPoolSizes[0].descriptorCount", inline(6), blocks],
        [
          "VkDescriptorPoolSize-descriptorCount-00302 pCreateInfo->pPoolSizes[1].descriptorCount",
          pool({ "pPoolSizes[1].descriptorCount": 0 }),
        ],
        ["VkDescriptorSetAllocateInfo-pSetLayouts-00308 pAllocateInfo->pSetLayouts[0]", layout(PUSH_LAYOUT)],
        ["VkDescriptorSetAllocateInfo-pSetLayouts-03044 pAllocateInfo->pSetLayouts[0]", layout({ flags: 2 })],
        [[], layout({ flags: 2 }), pool({ flags: 3 })],
        [[], variable, counts(40)],
        [[], counts(41)],
        ["VkDescriptorSetAllocateInfo-pSetLayouts-09380 pAllocateInfo->pSetLayouts[0]", variable, counts(41)],
        [
          "VkDescriptorSetVariableDescriptorCountAllocateInfo-descriptorSetCount-03045 pAllocateInfo->pNext<VkDescriptorSetVariableDescriptorCountAllocateInfo>.descriptorSetCount",
          counts(1, 1),
        ],
        ["vkFreeDescriptorSets-pDescriptorSets-00310 pDescriptorSets[0]", repeat("vkFreeDescriptorSets")],
        [[], set("vkFreeDescriptorSets", { pDescriptorSets: [null] })],
        ["vkFreeDescriptorSets-descriptorPool-00312 descriptorPool", pool({ flags: 0 })],
      ],
    }),
    [],
  );
});

Deno.test("only on a Vulkan 1.0 device must an allocation fit its pool", () => {
  const second = descriptorSet("second", "layout");
  const whileTaken = before("vkFreeDescriptorSets", second);
  const reset = { vkResetDescriptorPool: { descriptorPool: "descriptor pool" } };
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device: { version: 0, extensions: ["VK_KHR_get_physical_device_properties2"] },
      valid,
      cases: [
        ["VkDescriptorSetAllocateInfo-apiVersion-07896 pAllocateInfo->descriptorPool", whileTaken],
        [
          "VkDescriptorSetAllocateInfo-apiVersion-07895 pAllocateInfo->descriptorSetCount",
          whileTaken,
          pool({ maxSets: 1, "pPoolSizes[0].descriptorCount": 80 }),
        ],
        [[], pool({ maxSets: 1 }), append(second, reset, descriptorSet("third", "layout"))],
        [[], whileTaken, withDevice({ extensions: ["VK_KHR_maintenance1"] })],
        [
          [],
          whileTaken,
          set("vkGetPhysicalDeviceProperties2", { "pProperties.properties.apiVersion": 1 << 22 | 1 << 12 }),
        ],
      ],
    }),
    [],
  );
});
