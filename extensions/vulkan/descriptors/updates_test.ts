import assert from "node:assert/strict";
import { mismatches, replace, set } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { sampler } from "../resources/_fixtures.ts";
import {
  binding,
  bindingFlags,
  descriptorPool,
  descriptorSet,
  editing,
  setLayout,
  update,
  write,
} from "./_fixtures.ts";

const layout = editing("vkCreateDescriptorSetLayout:layout");
const second = editing("vkCreateDescriptorSetLayout:layout", "pCreateInfo.pBindings[1]");
const BINDINGS = [binding(0, "SAMPLER", 2), binding(2, "SAMPLER", 2)];
const INLINE = [binding(0, "INLINE_UNIFORM_BLOCK", 16)];
const device = {
  features: ["inlineUniformBlock", "descriptorBindingPartiallyBound", "descriptorBindingVariableDescriptorCount"],
};
const objects = [sampler("sampler"), setLayout("layout", BINDINGS), descriptorPool(), descriptorSet("set", "layout")];
const samplers = (count) => Array(count).fill({ sampler: "sampler" });

Deno.test("a write must fit the bindings that it covers", () => {
  const edit = editing("vkUpdateDescriptorSets", "pDescriptorWrites[0]");
  const broken = (key, member) => `VkWriteDescriptorSet-${key} pDescriptorWrites[0].${member}`;
  const bytes = (dataSize, more) =>
    replace(
      "vkUpdateDescriptorSets",
      update({
        dstSet: "set",
        descriptorType: "VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK",
        descriptorCount: dataSize,
        pNext: { sType: "VkWriteDescriptorSetInlineUniformBlock", dataSize, pData: "[Binary data]" },
        ...more,
      }),
    );
  const inline = layout({ pBindings: INLINE });
  const sized = (count) =>
    set("vkAllocateDescriptorSets", {
      "pAllocateInfo.pNext": {
        sType: "VkDescriptorSetVariableDescriptorCountAllocateInfo",
        pDescriptorCounts: [count],
      },
    });
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device,
      valid: [objects, update(write("set", 0, "SAMPLER", ...samplers(3)))],
      cases: [
        [broken("dstSet-00320", "dstSet"), edit({ dstSet: null })],
        [broken("dstSet-00320", "dstSet"), edit({ dstSet: "nothing" })],
        [broken("dstBinding-00315", "dstBinding"), edit({ dstBinding: 3 })],
        [broken("dstBinding-00316", "dstBinding"), edit({ dstBinding: 1 })],
        [broken("dstBinding-10009", "dstBinding"), layout({ pBindings: [] })],
        [
          broken("descriptorCount-00317", "descriptorCount"),
          second({ descriptorType: "VK_DESCRIPTOR_TYPE_STORAGE_IMAGE" }),
        ],
        [broken("descriptorCount-10776", "descriptorCount"), second({ stageFlags: 1 })],
        [broken("descriptorCount-00318", "descriptorCount"), second({ pImmutableSamplers: ["sampler", "sampler"] })],
        [broken("descriptorCount-10777", "descriptorCount"), layout(bindingFlags(0, 4))],
        [[], second({ stageFlags: 1 }), edit({ descriptorCount: 2, pImageInfo: samplers(2) })],
        [broken("descriptorType-00319", "descriptorType"), layout({ pBindings: [binding(0, "STORAGE_IMAGE", 3)] })],
        [[], edit({ dstArrayElement: 1 })],
        [broken("dstArrayElement-00321", "descriptorCount"), edit({ dstArrayElement: 2 })],
        [[], layout({ pBindings: [binding(0, "SAMPLER", 9)], ...bindingFlags(8) }), sized(3)],
        [
          broken("dstArrayElement-00321", "descriptorCount"),
          layout({ pBindings: [binding(0, "SAMPLER", 9)], ...bindingFlags(8) }),
          sized(2),
        ],
        [
          broken("descriptorType-02752", "dstBinding"),
          layout({ pBindings: [binding(0, "SAMPLER", 3, { pImmutableSamplers: Array(3).fill("sampler") })] }),
        ],
        [[], inline, bytes(16)],
        [broken("descriptorType-02219", "dstArrayElement"), inline, bytes(4, { dstArrayElement: 2 })],
        [
          [
            broken("descriptorType-02220", "descriptorCount"),
            "VkWriteDescriptorSetInlineUniformBlock-dataSize-02222 pDescriptorWrites[0].pNext<VkWriteDescriptorSetInlineUniformBlock>.dataSize",
          ],
          inline,
          bytes(6),
        ],
        [broken("descriptorType-02221", "descriptorCount"), inline, bytes(4, { descriptorCount: 8 })],
        [broken("descriptorType-02221", "descriptorType"), inline, bytes(4, { pNext: null })],
      ],
    }),
    [],
  );
});

Deno.test("a copy must fit both sets, which must be of a kind", () => {
  const copy = editing("vkUpdateDescriptorSets", "pDescriptorCopies[0]");
  const source = editing("vkCreateDescriptorSetLayout:source layout");
  const broken = (key, member) => `VkCopyDescriptorSet-${key} pDescriptorCopies[0].${member}`;
  const inline = [layout({ pBindings: INLINE }), source({ pBindings: INLINE }), copy({ descriptorCount: 4 })];
  const afterBindPools = ["source pool", "descriptor pool"].map((name) =>
    editing(`vkCreateDescriptorPool:${name}`)({ flags: 2 })
  );
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device,
      valid: [
        objects,
        setLayout("source layout", BINDINGS),
        descriptorPool("source pool"),
        descriptorSet("source", "source layout", "source pool"),
        { vkUpdateDescriptorSets: { pDescriptorCopies: [{ srcSet: "source", dstSet: "set", descriptorCount: 2 }] } },
      ],
      cases: [
        [[], copy({ descriptorCount: 4 })],
        [broken("srcBinding-00345", "srcBinding"), copy({ srcBinding: 3 })],
        [broken("srcArrayElement-00346", "descriptorCount"), copy({ srcArrayElement: 3 })],
        [broken("dstBinding-00347", "dstBinding"), copy({ dstBinding: 3 })],
        [broken("dstArrayElement-00348", "descriptorCount"), copy({ dstBinding: 2, dstArrayElement: 1 })],
        [broken("dstBinding-02632", "dstBinding"), source({ pBindings: [binding(0, "STORAGE_IMAGE", 2)] })],
        [[], copy({ srcSet: "set", srcBinding: 2 })],
        [broken("srcSet-00349", "dstSet"), copy({ srcSet: "set", srcBinding: 2, dstArrayElement: 1 })],
        [[], ...inline],
        [broken("srcBinding-02223", "srcArrayElement"), ...inline, copy({ srcArrayElement: 1 })],
        [broken("dstBinding-02224", "dstArrayElement"), ...inline, copy({ dstArrayElement: 1 })],
        [broken("srcBinding-02225", "descriptorCount"), ...inline, copy({ descriptorCount: 5 })],
        [[], ...afterBindPools, source({ flags: 2 }), layout({ flags: 2 })],
        [broken("srcSet-01918", "dstSet"), ...afterBindPools, source({ flags: 2 })],
        [broken("srcSet-04885", "dstSet"), ...afterBindPools, layout({ flags: 2 })],
        [broken("srcSet-01920", "dstSet"), afterBindPools[0]],
        [broken("srcSet-04887", "dstSet"), afterBindPools[1]],
        [
          broken("dstBinding-02753", "dstBinding"),
          layout({ "pBindings[0].pImmutableSamplers": ["sampler", "sampler"] }),
        ],
      ],
    }),
    [],
  );
});
