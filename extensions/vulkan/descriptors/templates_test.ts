import assert from "node:assert/strict";
import { before, mismatches, replace, set, without } from "@vklint/core/testing";
import { onQueueFamily } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { boundBuffer, sampler } from "../resources/_fixtures.ts";
import {
  BEGIN,
  binding,
  descriptorPool,
  descriptorSet,
  editing,
  PIPELINE_LIBRARIES,
  pipelineLayout,
  PUSH_LAYOUT,
  setLayout,
  write,
} from "./_fixtures.ts";

const template = editing("vkCreateDescriptorUpdateTemplate");
const BINDINGS = [binding(0, "UNIFORM_BUFFER"), binding(1, "SAMPLER"), binding(2, "STORAGE_BUFFER")];
const pDescriptorUpdateEntries = BINDINGS.map(({ binding, descriptorType }) => ({
  dstBinding: binding,
  descriptorType,
  descriptorCount: 1,
}));
const pData = {
  imageInfos: [{ sampler: "sampler" }],
  bufferInfos: ["uniforms", "storage"].map((buffer) => ({ buffer, range: 16 })),
};
const objects = [
  sampler("sampler"),
  boundBuffer("uniforms", { usage: 0x10 }),
  boundBuffer("storage", { usage: 0x20 }),
  setLayout("layout", BINDINGS),
];
const create = (info) => ({
  vkCreateDescriptorUpdateTemplate: {
    pCreateInfo: { pDescriptorUpdateEntries, ...info },
    pDescriptorUpdateTemplate: "template",
  },
});

Deno.test("an update with a template is judged like the writes that it stands for", () => {
  const data = editing("vkUpdateDescriptorSetWithTemplate", "pData");
  const entry = editing("vkCreateDescriptorUpdateTemplate", "pCreateInfo.pDescriptorUpdateEntries[2]");
  const at = "pCreateInfo->pDescriptorUpdateEntries[2]";
  const inline = [
    editing("vkCreateDescriptorSetLayout")({ "pBindings[2]": binding(2, "INLINE_UNIFORM_BLOCK", 16) }),
    entry({ descriptorType: "VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK", descriptorCount: 4 }),
  ];
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device: { features: ["inlineUniformBlock"] },
      valid: [
        objects,
        descriptorPool(),
        descriptorSet("set", "layout"),
        create({ descriptorSetLayout: "layout", pipelineLayout: "garbage", pipelineBindPoint: 77 }),
        { vkUpdateDescriptorSetWithTemplate: { descriptorSet: "set", descriptorUpdateTemplate: "template", pData } },
      ],
      cases: [
        [
          "VkDescriptorUpdateTemplateCreateInfo-templateType-00350 pCreateInfo->descriptorSetLayout",
          template({ descriptorSetLayout: null }),
        ],
        [[
          `VkDescriptorUpdateTemplateEntry-dstBinding-00354 ${at}.dstBinding`,
          "VkWriteDescriptorSet-dstBinding-00315 descriptorUpdateTemplate",
        ], entry({ dstBinding: 3 })],
        [[
          `VkDescriptorUpdateTemplateEntry-dstArrayElement-00355 ${at}.descriptorCount`,
          "VkWriteDescriptorSet-dstArrayElement-00321 descriptorUpdateTemplate",
        ], entry({ dstArrayElement: 1 })],
        [[], ...inline],
        [
          "VkWriteDescriptorSet-dstSet-00320 descriptorSet",
          before("vkUpdateDescriptorSetWithTemplate", {
            vkDestroyDescriptorSetLayout: { descriptorSetLayout: "layout" },
          }),
        ],
        [
          `VkDescriptorUpdateTemplateEntry-descriptor-02226 ${at}.dstArrayElement`,
          ...inline,
          entry({ dstArrayElement: 2 }),
        ],
        [
          `VkDescriptorUpdateTemplateEntry-descriptor-02227 ${at}.descriptorCount`,
          ...inline,
          entry({ descriptorCount: 6 }),
        ],
        [
          "vkUpdateDescriptorSetWithTemplate-pData-01685 pData",
          set("vkUpdateDescriptorSetWithTemplate", { pData: null }),
        ],
        ["vkUpdateDescriptorSetWithTemplate-pData-01685 pData", data({ imageInfos: [] })],
        [
          "VkWriteDescriptorSet-descriptorType-00331 pData->bufferInfos[1].buffer",
          data({ "bufferInfos[1].buffer": "uniforms" }),
        ],
        ["VkDescriptorBufferInfo-range-00341 pData->bufferInfos[0].range", data({ "bufferInfos[0].range": 0 })],
        [
          "VkWriteDescriptorSet-descriptorType-00325 pData->imageInfos[0].sampler",
          data({ "imageInfos[0].sampler": null }),
        ],
      ],
    }),
    [],
  );
});

const pushSuite = { plugins: [vulkan], device: { features: ["pushDescriptor"] } };
const pushObjects = [
  objects,
  setLayout("pushed", BINDINGS, PUSH_LAYOUT),
  pipelineLayout("pipeline layout", ["layout", "pushed"]),
  BEGIN,
];
const lacksFeature = "VkDescriptorSetLayoutCreateInfo-flags-10354 pCreateInfo->flags";

Deno.test("pushed descriptors go to the push descriptor set of their layout", () => {
  const args = {
    layout: "pipeline layout",
    set: 1,
    pDescriptorWrites: [write("garbage", 1, "SAMPLER", { sampler: "sampler" })],
  };
  const push = (values) => set("vkCmdPushDescriptorSet", values);
  const second = (values) =>
    replace("vkCmdPushDescriptorSet", {
      vkCmdPushDescriptorSet2: { pPushDescriptorSetInfo: { ...args, stageFlags: 1, ...values } },
    });
  const noImages = { pDescriptorWrites: [{ ...args.pDescriptorWrites[0], pImageInfo: null }] };
  assert.deepEqual(
    mismatches({
      ...pushSuite,
      valid: [pushObjects, { vkCmdPushDescriptorSet: args }],
      cases: [
        ["vkCmdPushDescriptorSet-pipelineBindPoint-00363 pipelineBindPoint", onQueueFamily(1)],
        [[lacksFeature, "vkCmdPushDescriptorSet-None-10356"], without("pushDescriptor")],
        ["vkCmdPushDescriptorSet-set-00364 set", push({ set: 2 })],
        ["vkCmdPushDescriptorSet-set-00365 set", push({ set: 0 })],
        ["vkCmdPushDescriptorSet-pDescriptorWrites-06494 pDescriptorWrites[0].pImageInfo", push(noImages)],
        [
          [],
          push(noImages),
          editing("vkCreateDescriptorSetLayout:pushed")({ "pBindings[1].pImmutableSamplers": ["sampler"] }),
        ],
        [
          "VkWriteDescriptorSet-descriptorType-00319 pDescriptorWrites[0].descriptorType",
          push({ "pDescriptorWrites[0].dstBinding": 0 }),
        ],
        [
          "VkWriteDescriptorSet-dstSet-00320 layout",
          before("vkBeginCommandBuffer", { vkDestroyDescriptorSetLayout: { descriptorSetLayout: "pushed" } }),
        ],
        [[], second({})],
        [
          "vkCmdPushDescriptorSet2-pPushDescriptorSetInfo-09468 pPushDescriptorSetInfo->stageFlags",
          second({}),
          onQueueFamily(1),
        ],
        [[lacksFeature, "vkCmdPushDescriptorSet2-None-10357"], second({}), without("pushDescriptor")],
        [
          "VkPushDescriptorSetInfo-pDescriptorWrites-06494 pPushDescriptorSetInfo->pDescriptorWrites[0].pImageInfo",
          second(noImages),
        ],
      ],
    }),
    [],
  );
});

Deno.test("a push with a template must be the one that the template was made for", () => {
  const args = { descriptorUpdateTemplate: "template", layout: "pipeline layout", set: 1, pData };
  const COMMAND = "vkCmdPushDescriptorSetWithTemplate";
  const push = (values) => set(COMMAND, values);
  const withSets = (...sets) => [before(COMMAND, pipelineLayout("other", sets)), push({ layout: "other" })];
  const second = replace(COMMAND, {
    vkCmdPushDescriptorSetWithTemplate2: { pPushDescriptorSetWithTemplateInfo: args },
  });
  const noFeature = [lacksFeature, "VkDescriptorUpdateTemplateCreateInfo-templateType-10355 pCreateInfo->templateType"];
  const incompatible = `${COMMAND}-layout-07993 layout`;
  assert.deepEqual(
    mismatches({
      ...pushSuite,
      valid: [pushObjects, create({ templateType: 1, pipelineLayout: "pipeline layout", set: 1 }), { [COMMAND]: args }],
      cases: [
        [
          "VkDescriptorUpdateTemplateCreateInfo-templateType-00351 pCreateInfo->pipelineBindPoint",
          template({ pipelineBindPoint: 77 }),
        ],
        [
          "VkDescriptorUpdateTemplateCreateInfo-templateType-00352 pCreateInfo->pipelineLayout",
          template({ pipelineLayout: "nothing" }),
        ],
        ["VkDescriptorUpdateTemplateCreateInfo-templateType-00353 pCreateInfo->set", template({ set: 0 })],
        [[...noFeature, `${COMMAND}-None-10358`], without("pushDescriptor")],
        [
          [...noFeature, "VkPushDescriptorSetWithTemplateInfo-None-10359 pPushDescriptorSetWithTemplateInfo"],
          second,
          without("pushDescriptor"),
        ],
        [[], second],
        [`${COMMAND}-commandBuffer-00366 descriptorUpdateTemplate`, onQueueFamily(1)],
        [`${COMMAND}-pData-01686 pData`, push({ "pData.bufferInfos": [] })],
        [[], ...withSets("layout", "pushed", "layout")],
        [[incompatible, `${COMMAND}-set-07304 set`], ...withSets("layout")],
        [[incompatible, `${COMMAND}-set-07305 set`], ...withSets("layout", "layout")],
        [`${COMMAND}-set-11854 set`, ...withSets("layout", null), PIPELINE_LIBRARIES],
        [
          `${COMMAND}-descriptorUpdateTemplate-07994 descriptorUpdateTemplate`,
          template({ templateType: 0, descriptorSetLayout: "layout" }),
        ],
        [[`${COMMAND}-set-07995 set`, `${COMMAND}-set-07305 set`], push({ set: 0 })],
      ],
    }),
    [],
  );
});
