import assert from "node:assert/strict";
import { after, append, before, mismatches, replace, withDevice } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { boundBuffer, boundImage, bufferView, imageView, sampler } from "../resources/_fixtures.ts";
import {
  BEGIN,
  binding,
  bindingFlags,
  bindSets,
  descriptorPool,
  descriptorSet,
  editing,
  pipelineLayout,
  PUSH_LAYOUT,
  setLayout,
  update,
  write,
} from "./_fixtures.ts";

const [AFTER_BIND, WHILE_PENDING, PARTIAL] = [1, 2, 4];
const BINDINGS = [
  binding(0, "STORAGE_BUFFER"),
  binding(1, "COMBINED_IMAGE_SAMPLER"),
  binding(2, "UNIFORM_TEXEL_BUFFER"),
];
const bufferInfo = (buffer) => ({ buffer, range: 16 });
const imageInfo = { sampler: "sampler", imageView: "view", imageLayout: "VK_IMAGE_LAYOUT_GENERAL" };
const writes = (set) => [
  write(set, 0, "STORAGE_BUFFER", bufferInfo("buffer")),
  write(set, 1, "COMBINED_IMAGE_SAMPLER", imageInfo),
  write(set, 2, "UNIFORM_TEXEL_BUFFER", "texel view"),
];
const copy = (srcSet, dstSet, srcBinding = 0) => ({
  vkUpdateDescriptorSets: {
    pDescriptorCopies: [{ srcSet, dstSet, srcBinding, dstBinding: srcBinding, descriptorCount: 1 }],
  },
});
const rewrite = update(write("set", 0, "STORAGE_BUFFER", bufferInfo("spare")));
const destroyBuffer = { vkDestroyBuffer: { buffer: "buffer" } };
const destroySampler = { vkDestroySampler: { sampler: "sampler" } };
const layout = editing("vkCreateDescriptorSetLayout");
const whilePending = (...calls) => after("vkQueueSubmit", calls);
const whenRecorded = (...calls) => before("vkQueueSubmit", calls);
const beforeBinding = (...calls) => before("vkBeginCommandBuffer", calls);
const INVALID = "vkQueueSubmit-pCommandBuffers-00070 pSubmits[0].pCommandBuffers[0]";
const BUFFER_IN_USE = "vkDestroyBuffer-buffer-00922 buffer";
const SAMPLER_IN_USE = "vkDestroySampler-sampler-01082 sampler";
const HELD = [
  [BUFFER_IN_USE, destroyBuffer],
  [SAMPLER_IN_USE, destroySampler],
  ["vkDestroyImageView-imageView-01026 imageView", { vkDestroyImageView: { imageView: "view" } }],
  ["vkDestroyImage-image-01000 image", { vkDestroyImage: { image: "image" } }],
  ["vkDestroyBufferView-bufferView-00936 bufferView", { vkDestroyBufferView: { bufferView: "texel view" } }],
  ["vkFreeMemory-memory-00677 memory", { vkFreeMemory: { memory: "texels memory" } }],
];

const suite = {
  plugins: [vulkan],
  device: {
    features: [
      "pushDescriptor",
      "descriptorBindingStorageBufferUpdateAfterBind",
      "descriptorBindingUpdateUnusedWhilePending",
      "descriptorBindingPartiallyBound",
    ],
  },
  valid: [
    ["buffer", "spare", "texels"].map((name) => boundBuffer(name)),
    [bufferView("texel view", "texels"), boundImage("image"), imageView("view", "image"), sampler("sampler")],
    setLayout("layout", BINDINGS),
    pipelineLayout("pipeline layout", ["layout"]),
    descriptorPool("descriptor pool", { flags: 3 }),
    descriptorSet("set", "layout"),
    descriptorSet("source", "layout"),
    update(...writes("source")),
    update(...writes("set")),
    BEGIN,
    bindSets("pipeline layout", ["set"]),
    { vkEndCommandBuffer: {} },
    { vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["cb"] }] } },
    { vkQueueWaitIdle: {} },
  ],
};

const template = (more) => ({
  vkCreateDescriptorUpdateTemplate: {
    pCreateInfo: {
      pDescriptorUpdateEntries: BINDINGS.map(({ binding, descriptorType }) => ({
        dstBinding: binding,
        descriptorType,
        descriptorCount: 1,
      })),
      ...more,
    },
    pDescriptorUpdateTemplate: "template",
  },
});
const templated = {
  descriptorUpdateTemplate: "template",
  pData: { bufferInfos: [bufferInfo("buffer")], imageInfos: [imageInfo], bufferViews: ["texel view"] },
};
const templatedUpdate = [template({ descriptorSetLayout: "layout" }), {
  vkUpdateDescriptorSetWithTemplate: { descriptorSet: "set", ...templated },
}];
const pushing = (...calls) => [
  beforeBinding(setLayout("pushed", BINDINGS, PUSH_LAYOUT), pipelineLayout("push layout", ["pushed"])),
  replace("vkCmdBindDescriptorSets", calls),
];
const WAYS = {
  written: [],
  copied: [replace("vkUpdateDescriptorSets", [0, 1, 2].map((number) => copy("source", "set", number)))],
  "written with a template": [replace("vkUpdateDescriptorSets", templatedUpdate)],
  pushed: pushing({ vkCmdPushDescriptorSet: { layout: "push layout", pDescriptorWrites: writes(null) } }),
  "pushed with a template": pushing(template({ templateType: 1, pipelineLayout: "push layout" }), {
    vkCmdPushDescriptorSetWithTemplate: { layout: "push layout", ...templated },
  }),
};

for (const [way, edits] of Object.entries(WAYS)) {
  Deno.test(`what a ${way} descriptor refers to must outlive the work that uses it`, () => {
    const cases = HELD.flatMap(([inUse, destroy]) => [
      [inUse, ...edits, whilePending(destroy)],
      [INVALID, ...edits, whenRecorded(destroy)],
      [[], ...edits, append(destroy)],
    ]);
    assert.deepEqual(mismatches({ ...suite, cases }), []);
  });
}

Deno.test("a descriptor that is stale, replaced or possibly unused holds nothing", () => {
  const lostUpdate = update({ ...writes("set")[0], descriptorType: 77 });
  assert.deepEqual(
    mismatches({
      ...suite,
      cases: [
        [[], beforeBinding(destroyBuffer)],
        [[], beforeBinding(destroyBuffer, copy("source", "set"))],
        [[], beforeBinding(rewrite), whilePending(destroyBuffer)],
        [[], beforeBinding(descriptorSet("blank", "layout"), copy("blank", "set")), whilePending(destroyBuffer)],
        [
          "VkWriteDescriptorSet-descriptorType-parameter pDescriptorWrites[0].descriptorType",
          beforeBinding(lostUpdate, rewrite),
          whilePending(destroyBuffer),
        ],
        ...[AFTER_BIND, WHILE_PENDING, PARTIAL].flatMap((flag) => [
          [[], layout(bindingFlags(flag, 0, 0)), whilePending(destroyBuffer)],
          [[], layout(bindingFlags(flag, 0, 0)), whenRecorded(destroyBuffer)],
          [SAMPLER_IN_USE, layout(bindingFlags(flag, 0, 0)), whilePending(destroySampler)],
        ]),
        [
          [],
          layout({ ...bindingFlags(PARTIAL, 0, 0), "pBindings[0].descriptorCount": 2 ** 32 - 1 }),
          beforeBinding(copy("source", "set")),
        ],
      ],
    }),
    [],
  );
});

Deno.test("a set in use can be updated only where its bindings allow", () => {
  const pending = (location) => `vkUpdateDescriptorSets-None-03047 ${location}`;
  assert.deepEqual(
    mismatches({
      ...suite,
      cases: [
        [pending("pDescriptorWrites[0].dstSet"), whilePending(rewrite)],
        [pending("pDescriptorCopies[0].dstSet"), whilePending(copy("source", "set"))],
        [Array(3).fill(pending("descriptorSet")), whilePending(templatedUpdate)],
        [[], whilePending(copy("set", "source"))],
        ...[rewrite, copy("source", "set"), templatedUpdate].map((calls) => [INVALID, whenRecorded(calls)]),
        ...[AFTER_BIND, WHILE_PENDING].map((
          flag,
        ) => [[], layout(bindingFlags(flag, 0, 0)), whenRecorded(rewrite), whilePending(rewrite)]),
        [INVALID, layout(bindingFlags(PARTIAL, 0, 0)), whenRecorded(rewrite)],
        [[], append(rewrite)],
      ],
    }),
    [],
  );
});

Deno.test("pools, set layouts and immutable samplers must outlive their uses", () => {
  const reset = { vkResetDescriptorPool: { descriptorPool: "descriptor pool" } };
  const destroyLayout = { vkDestroyDescriptorSetLayout: { descriptorSetLayout: "layout" } };
  const immutable = layout({ "pBindings[1].pImmutableSamplers": ["sampler"] });
  const shader = {
    vkCreateShaderModule: { pCreateInfo: { codeSize: 4, pCode: [0x07230203] }, pShaderModule: "module" },
  };
  const pipeline = {
    vkCreateComputePipelines: {
      pCreateInfos: [{ layout: "pipeline layout", stage: { stage: 0x20, module: "module", pName: "main" } }],
      pPipelines: ["pipeline"],
    },
  };
  const bindPipeline = after("vkBeginCommandBuffer", {
    vkCmdBindPipeline: { pipelineBindPoint: 1, pipeline: "pipeline" },
  });
  assert.deepEqual(
    mismatches({
      ...suite,
      cases: [
        ["vkResetDescriptorPool-descriptorPool-00313 descriptorPool", whilePending(reset)],
        [INVALID, whenRecorded(reset)],
        [[], append(reset)],
        [[], beforeBinding(destroyLayout)],
        ["VkWriteDescriptorSet-dstSet-00320 pDescriptorWrites[0].dstSet", append(destroyLayout, rewrite)],
        [[
          "VkCopyDescriptorSet-srcSet-parameter pDescriptorCopies[0].srcSet",
          "VkCopyDescriptorSet-dstSet-parameter pDescriptorCopies[0].dstSet",
        ], append(destroyLayout, copy("source", "set"))],
        [SAMPLER_IN_USE, immutable, replace("vkUpdateDescriptorSets"), whilePending(destroySampler)],
        [
          "VkComputePipelineCreateInfo-layout-parameter pCreateInfos[0].layout",
          immutable,
          append(destroySampler, shader, pipeline),
        ],
        [
          "vkCmdBindPipeline-pipeline-parameter pipeline",
          immutable,
          beforeBinding(shader, pipeline, destroySampler),
          bindPipeline,
        ],
        [
          [],
          immutable,
          beforeBinding(shader, pipeline, destroySampler),
          bindPipeline,
          withDevice({ features: ["maintenance4"] }),
        ],
      ],
    }),
    [],
  );
});
