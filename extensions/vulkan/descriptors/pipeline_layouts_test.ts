import assert from "node:assert/strict";
import { before, mismatches, set, withDevice, without } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import {
  binding,
  editing,
  limitCases,
  PIPELINE_LIBRARIES,
  pipelineLayout,
  PUSH_LAYOUT,
  setLayout,
} from "./_fixtures.ts";

const layout = editing("vkCreatePipelineLayout");
const afterBind = set("vkCreateDescriptorSetLayout", { "pCreateInfo.flags": 2 });
const valid = [setLayout("layout"), pipelineLayout("pipeline layout", ["layout", "layout"])];
const features = [
  "inlineUniformBlock",
  "pushDescriptor",
  "descriptorBindingUniformBufferUpdateAfterBind",
  "descriptorBindingInlineUniformBlockUpdateAfterBind",
];
const ORDINARY_LIMITS = [
  ["descriptorType-03016", "maxPerStageDescriptorSamplers", "SAMPLER"],
  ["descriptorType-03017", "maxPerStageDescriptorUniformBuffers", "UNIFORM_BUFFER_DYNAMIC"],
  ["descriptorType-03018", "maxPerStageDescriptorStorageBuffers", "STORAGE_BUFFER"],
  ["descriptorType-06939", "maxPerStageDescriptorSampledImages", "UNIFORM_TEXEL_BUFFER"],
  ["descriptorType-03020", "maxPerStageDescriptorStorageImages", "STORAGE_TEXEL_BUFFER"],
  ["descriptorType-03021", "maxPerStageDescriptorInputAttachments", "INPUT_ATTACHMENT"],
  ["descriptorType-02214", "maxPerStageDescriptorInlineUniformBlocks", "INLINE_UNIFORM_BLOCK"],
  ["descriptorType-03028", "maxDescriptorSetSamplers", "COMBINED_IMAGE_SAMPLER"],
  ["descriptorType-03029", "maxDescriptorSetUniformBuffers", "UNIFORM_BUFFER"],
  ["descriptorType-03030", "maxDescriptorSetUniformBuffersDynamic", "UNIFORM_BUFFER_DYNAMIC"],
  ["descriptorType-03031", "maxDescriptorSetStorageBuffers", "STORAGE_BUFFER"],
  ["descriptorType-03032", "maxDescriptorSetStorageBuffersDynamic", "STORAGE_BUFFER_DYNAMIC"],
  ["descriptorType-03033", "maxDescriptorSetSampledImages", "SAMPLED_IMAGE"],
  ["descriptorType-03034", "maxDescriptorSetStorageImages", "STORAGE_IMAGE"],
  ["descriptorType-03035", "maxDescriptorSetInputAttachments", "INPUT_ATTACHMENT"],
  ["descriptorType-02216", "maxDescriptorSetInlineUniformBlocks", "INLINE_UNIFORM_BLOCK"],
];
const AFTER_BIND_LIMITS = [
  ["descriptorType-03022", "maxPerStageDescriptorUpdateAfterBindSamplers", "SAMPLER"],
  ["descriptorType-03023", "maxPerStageDescriptorUpdateAfterBindUniformBuffers", "UNIFORM_BUFFER"],
  ["descriptorType-03024", "maxPerStageDescriptorUpdateAfterBindStorageBuffers", "STORAGE_BUFFER_DYNAMIC"],
  ["descriptorType-03025", "maxPerStageDescriptorUpdateAfterBindSampledImages", "COMBINED_IMAGE_SAMPLER"],
  ["descriptorType-03026", "maxPerStageDescriptorUpdateAfterBindStorageImages", "STORAGE_IMAGE"],
  ["descriptorType-03027", "maxPerStageDescriptorUpdateAfterBindInputAttachments", "INPUT_ATTACHMENT"],
  ["descriptorType-02215", "maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks", "INLINE_UNIFORM_BLOCK"],
  ["pSetLayouts-03036", "maxDescriptorSetUpdateAfterBindSamplers", "SAMPLER"],
  ["pSetLayouts-03037", "maxDescriptorSetUpdateAfterBindUniformBuffers", "UNIFORM_BUFFER"],
  ["pSetLayouts-03038", "maxDescriptorSetUpdateAfterBindUniformBuffersDynamic", "UNIFORM_BUFFER_DYNAMIC"],
  ["pSetLayouts-03039", "maxDescriptorSetUpdateAfterBindStorageBuffers", "STORAGE_BUFFER"],
  ["pSetLayouts-03040", "maxDescriptorSetUpdateAfterBindStorageBuffersDynamic", "STORAGE_BUFFER_DYNAMIC"],
  ["pSetLayouts-03041", "maxDescriptorSetUpdateAfterBindSampledImages", "SAMPLED_IMAGE"],
  ["pSetLayouts-03042", "maxDescriptorSetUpdateAfterBindStorageImages", "STORAGE_TEXEL_BUFFER"],
  ["pSetLayouts-03043", "maxDescriptorSetUpdateAfterBindInputAttachments", "INPUT_ATTACHMENT"],
  ["descriptorType-02217", "maxDescriptorSetUpdateAfterBindInlineUniformBlocks", "INLINE_UNIFORM_BLOCK"],
  ["descriptorType-06531", "maxInlineUniformTotalSize", "INLINE_UNIFORM_BLOCK"],
];

Deno.test("the descriptors of a pipeline layout must keep within each limit", () => {
  const twoStages = set("vkCreateDescriptorSetLayout", {
    "pCreateInfo.pBindings": [1, 0x10].map((stageFlags, i) => binding(i, "SAMPLER", 2, { stageFlags })),
  });
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device: { extensions: ["VK_EXT_descriptor_indexing"], features },
      valid,
      cases: [
        ...ORDINARY_LIMITS.flatMap((row) => limitCases(...row)),
        ...ORDINARY_LIMITS.map((row) => [[], ...limitCases(...row, afterBind)[1].slice(1)]),
        ...AFTER_BIND_LIMITS.flatMap((row) => limitCases(...row, afterBind)),
        [
          [],
          ...limitCases(...AFTER_BIND_LIMITS[1], without("descriptorBindingUniformBufferUpdateAfterBind"))[1].slice(1),
        ],
        [[], twoStages, withDevice({ limits: { maxPerStageDescriptorSamplers: 4 } })],
      ],
    }),
    [],
  );
});

Deno.test("a pipeline layout's sets and ranges must go together", () => {
  const ranges = (...stages) => layout({ pPushConstantRanges: stages.map((stageFlags) => ({ stageFlags, size: 4 })) });
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device: { extensions: ["VK_EXT_descriptor_indexing"], features, limits: { maxBoundDescriptorSets: 2 } },
      valid,
      cases: [
        [
          "VkPipelineLayoutCreateInfo-setLayoutCount-00286 pCreateInfo->setLayoutCount",
          layout({ "pSetLayouts[2]": "layout" }),
        ],
        [[], ranges(1, 0x10)],
        [
          "VkPipelineLayoutCreateInfo-pPushConstantRanges-00292 pCreateInfo->pPushConstantRanges[1].stageFlags",
          ranges(1, 0x11),
        ],
        [
          "VkPipelineLayoutCreateInfo-pSetLayouts-00293 pCreateInfo->pSetLayouts[1]",
          editing("vkCreateDescriptorSetLayout")(PUSH_LAYOUT),
        ],
        [
          [],
          before("vkCreatePipelineLayout", setLayout("pushed", [], PUSH_LAYOUT)),
          layout({ "pSetLayouts[1]": "pushed" }),
        ],
        [
          "VkPipelineLayoutCreateInfo-graphicsPipelineLibrary-06753 pCreateInfo->pSetLayouts[0]",
          layout({ "pSetLayouts[0]": null }),
        ],
        [[], layout({ "pSetLayouts[0]": null }), PIPELINE_LIBRARIES],
      ],
    }),
    [],
  );
});
