import assert from "node:assert/strict";
import { append, before, mismatches, set, withDevice, without } from "@vklint/core/testing";
import {
  BEGIN,
  binding,
  bindSets,
  descriptorPool,
  descriptorSet,
  editing,
  pipelineLayout,
  setLayout,
  update,
  write,
} from "../vulkan/descriptors/_fixtures.ts";
import { boundBuffer, sampler } from "../vulkan/resources/_fixtures.ts";
import { extMutableDescriptorType } from "./mod.ts";

const [PUSH, AFTER_BIND, HOST_ONLY] = [1, 2, 4];
const suite = {
  plugins: [extMutableDescriptorType],
  device: {
    extensions: ["VK_EXT_mutable_descriptor_type"],
    features: ["mutableDescriptorType", "pushDescriptor", "inlineUniformBlock"],
  },
};
const lists = (...each) => ({
  pNext: {
    sType: "VkMutableDescriptorTypeCreateInfoEXT",
    pMutableDescriptorTypeLists: each.map((types) => ({
      pDescriptorTypes: types.map((type) => `VK_DESCRIPTOR_TYPE_${type}`),
    })),
  },
});
const BUFFERS = ["UNIFORM_BUFFER", "STORAGE_BUFFER"];
const MUTABLE_SIZE = { type: "VK_DESCRIPTOR_TYPE_MUTABLE_EXT", descriptorCount: 8 };
const layout = editing("vkCreateDescriptorSetLayout:layout");
const pool = editing("vkCreateDescriptorPool");

Deno.test("a mutable binding needs a list of the types that it may take", () => {
  const list = "pCreateInfo->pNext<VkMutableDescriptorTypeCreateInfoEXT>.pMutableDescriptorTypeLists[0]";
  const type = "pCreateInfo->pBindings[0].descriptorType";
  const plain = layout({ pBindings: [binding(0, "SAMPLER")], pNext: null });
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [sampler("sampler"), setLayout("layout", [binding(0, "MUTABLE_EXT")], lists(BUFFERS))],
      cases: [
        ["VkDescriptorSetLayoutCreateInfo-flags-04590 pCreateInfo->flags", plain, layout({ flags: PUSH | HOST_ONLY })],
        [`VkDescriptorSetLayoutCreateInfo-flags-04591 ${type}`, layout({ flags: PUSH })],
        ["VkDescriptorSetLayoutCreateInfo-flags-04592 pCreateInfo->flags", layout({ flags: AFTER_BIND | HOST_ONLY })],
        [`VkDescriptorSetLayoutCreateInfo-pBindings-07303 ${type}`, layout(lists())],
        [[
          "VkDescriptorSetLayoutCreateInfo-descriptorType-04594 pCreateInfo->pBindings[0].pImmutableSamplers",
          `VkDescriptorSetLayoutBinding-descriptorType-04605 ${type}`,
        ], layout({ "pBindings[0].pImmutableSamplers": ["sampler"] })],
        [`VkDescriptorSetLayoutCreateInfo-mutableDescriptorType-04595 ${type}`, without("mutableDescriptorType")],
        [
          "VkDescriptorSetLayoutCreateInfo-flags-04596 pCreateInfo->flags",
          plain,
          layout({ flags: HOST_ONLY }),
          without("mutableDescriptorType"),
        ],
        [`VkMutableDescriptorTypeListEXT-descriptorTypeCount-04597 ${list}.descriptorTypeCount`, layout(lists([]))],
        [
          `VkMutableDescriptorTypeListEXT-pDescriptorTypes-04598 ${list}.pDescriptorTypes[1]`,
          layout(lists(["SAMPLER", "SAMPLER"])),
        ],
        [
          `VkMutableDescriptorTypeListEXT-descriptorTypeCount-04599 ${list}.descriptorTypeCount`,
          plain,
          layout(lists(BUFFERS)),
        ],
        [
          `VkMutableDescriptorTypeListEXT-pDescriptorTypes-04600 ${list}.pDescriptorTypes[0]`,
          layout(lists(["MUTABLE_EXT"])),
        ],
        [
          `VkMutableDescriptorTypeListEXT-pDescriptorTypes-04601 ${list}.pDescriptorTypes[0]`,
          layout(lists(["STORAGE_BUFFER_DYNAMIC"])),
        ],
        [
          `VkMutableDescriptorTypeListEXT-pDescriptorTypes-04602 ${list}.pDescriptorTypes[0]`,
          layout(lists(["UNIFORM_BUFFER_DYNAMIC"])),
        ],
        [
          `VkMutableDescriptorTypeListEXT-pDescriptorTypes-04603 ${list}.pDescriptorTypes[0]`,
          layout(lists(["INLINE_UNIFORM_BLOCK"])),
        ],
        [
          `VkMutableDescriptorTypeListEXT-pDescriptorTypes-09696 ${list}.pDescriptorTypes[0]`,
          layout(lists(["TENSOR_ARM"])),
          withDevice({ extensions: ["VK_ARM_tensors"] }),
        ],
        [
          "VkDescriptorUpdateTemplateCreateInfo-templateType-04615 pCreateInfo->descriptorSetLayout",
          append({
            vkCreateDescriptorUpdateTemplate: {
              pCreateInfo: { descriptorSetLayout: "layout", pDescriptorUpdateEntries: [{ descriptorCount: 1 }] },
              pDescriptorUpdateTemplate: "template",
            },
          }),
        ],
      ],
    }),
    [],
  );
});

Deno.test("pools of mutable descriptors must not overlap in part, and host-only sets stay on the host", () => {
  const two = pool({ pPoolSizes: [MUTABLE_SIZE, MUTABLE_SIZE] });
  const overlap = "VkDescriptorPoolCreateInfo-pPoolSizes-04787 pCreateInfo->pPoolSizes[1]";
  const host = pool({ flags: HOST_ONLY });
  const hostLayout = before("vkBeginCommandBuffer", setLayout("host layout", [], { flags: HOST_ONLY }));
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [
        setLayout("layout", [binding(0, "SAMPLER")]),
        pipelineLayout("pipeline layout", ["layout"]),
        descriptorPool(),
        descriptorSet("set", "layout"),
        BEGIN,
        bindSets("pipeline layout", ["set"]),
      ],
      cases: [
        ["VkDescriptorPoolCreateInfo-flags-04607 pCreateInfo->flags", pool({ flags: HOST_ONLY | AFTER_BIND })],
        [
          "VkDescriptorPoolCreateInfo-mutableDescriptorType-04608 pCreateInfo->pPoolSizes[0].type",
          two,
          without("mutableDescriptorType"),
        ],
        ["VkDescriptorPoolCreateInfo-flags-04609 pCreateInfo->flags", host, without("mutableDescriptorType")],
        [[], two, pool(lists(BUFFERS, BUFFERS.toReversed()))],
        [[], two, pool(lists(BUFFERS, ["SAMPLER"]))],
        [overlap, two, pool(lists(BUFFERS, ["STORAGE_BUFFER"]))],
        [overlap, two, pool(lists(BUFFERS))],
        [
          "VkDescriptorSetAllocateInfo-pSetLayouts-04610 pAllocateInfo->pSetLayouts[0]",
          hostLayout,
          append(descriptorSet("host set", "host layout")),
        ],
        [
          "VkPipelineLayoutCreateInfo-pSetLayouts-04606 pCreateInfo->pSetLayouts[0]",
          hostLayout,
          append(pipelineLayout("other", ["host layout"])),
        ],
        ["vkCmdBindDescriptorSets-pDescriptorSets-04616 pDescriptorSets[0]", host],
      ],
    }),
    [],
  );
});

Deno.test("a mutable descriptor takes the type that is written or copied into it", () => {
  const writing = (type) => write("set", 0, type, { buffer: "buffer", range: 4 });
  const copy = editing("vkUpdateDescriptorSets", "pDescriptorCopies[0]");
  const bindings = ["MUTABLE_EXT", "MUTABLE_EXT", "UNIFORM_BUFFER", "STORAGE_BUFFER"].map((type, i) =>
    binding(i, type)
  );
  const narrow = layout(lists(BUFFERS, ["UNIFORM_BUFFER"]));
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [
        boundBuffer("buffer"),
        setLayout("layout", bindings, lists(BUFFERS, BUFFERS.toReversed())),
        descriptorPool(),
        descriptorSet("set", "layout"),
        update(writing("UNIFORM_BUFFER")),
        {
          vkUpdateDescriptorSets: {
            pDescriptorCopies: [{ srcSet: "set", dstSet: "set", dstBinding: 2, descriptorCount: 1 }],
          },
        },
      ],
      cases: [
        [
          "VkWriteDescriptorSet-dstSet-04611 pDescriptorWrites[0].descriptorType",
          layout(lists(["SAMPLER"], BUFFERS)),
          copy({ srcBinding: 1 }),
        ],
        [
          "VkCopyDescriptorSet-dstSet-04612 pDescriptorCopies[0].dstBinding",
          narrow,
          copy({ srcBinding: 3, dstBinding: 1 }),
        ],
        ["VkCopyDescriptorSet-srcSet-04613 pDescriptorCopies[0].srcBinding", copy({ dstBinding: 3 })],
        [
          [],
          copy({ dstBinding: 3 }),
          set("vkUpdateDescriptorSets", { pDescriptorWrites: [writing("STORAGE_BUFFER")] }),
        ],
        [[], copy({ dstBinding: 1 })],
        ["VkCopyDescriptorSet-dstSet-04614 pDescriptorCopies[0].dstBinding", narrow, copy({ dstBinding: 1 })],
      ],
    }),
    [],
  );
});
