import assert from "node:assert/strict";
import { after, append, before, mismatches, repeat, replace, set, withDevice } from "@vklint/core/testing";
import { binding, descriptorPool, descriptorSet, pipelineLayout, setLayout } from "../vulkan/descriptors/_fixtures.ts";
import { computePipeline } from "../vulkan/pipelines/_fixtures.ts";
import { beginRenderPass, endRenderPass } from "../vulkan/render_pass/_fixtures.ts";
import {
  COMPUTE_USE,
  createTable,
  device,
  entry,
  entryType,
  objects,
  pipelineEntry,
  process,
  PROPERTIES,
  properties,
  register,
} from "./_fixtures.ts";
import { nvxDeviceGeneratedCommands } from "./mod.ts";

const plugins = [nvxDeviceGeneratedCommands];
const REGISTER = "vkRegisterObjectsNVX";
const UNREGISTER = "vkUnregisterObjectsNVX";
const withCompute = set(PROPERTIES, { "pFeatures.computeBindingPointSupport": true });
const unregister = (types, pObjectIndices) => ({
  [UNREGISTER]: { objectTable: "table", pObjectEntryTypes: types.map(entryType), pObjectIndices },
});

Deno.test("an object table stays within the device's limits", () => {
  const info = (member, value) => set("vkCreateObjectTableNVX", { [`pCreateInfo.${member}`]: value });
  const limits = {
    maxDescriptorSetUniformBuffers: 1,
    maxDescriptorSetStorageBuffers: 2,
    maxDescriptorSetStorageImages: 3,
    maxDescriptorSetSampledImages: 4,
  };
  const perSet = (kind, number, most) => [
    [[], info(`max${kind}PerDescriptor`, most)],
    [
      `VkObjectTableCreateInfoNVX-max${kind}PerDescriptor${number} pCreateInfo->max${kind}PerDescriptor`,
      info(`max${kind}PerDescriptor`, most + 1),
    ],
  ];
  const compute = info("pObjectEntryUsageFlags[1]", COMPUTE_USE);
  assert.deepEqual(
    mismatches({
      plugins,
      device: { ...device, limits },
      valid: [properties, createTable("table")],
      cases: [
        [[], compute, withCompute, info("pObjectEntryCounts[2]", 16)],
        [[], compute, replace(PROPERTIES), info("pObjectEntryCounts[2]", 17)],
        ["VkObjectTableCreateInfoNVX-computeBindingPointSupport-01355 pCreateInfo->pObjectEntryUsageFlags[1]", compute],
        [
          "VkObjectTableCreateInfoNVX-pObjectEntryCounts-01356 pCreateInfo->pObjectEntryCounts[2]",
          info("pObjectEntryCounts[2]", 17),
        ],
        ...perSet("UniformBuffers", "-01357", 1),
        ...perSet("StorageBuffers", "-01358", 2),
        ...perSet("StorageImages", "-01359", 3),
        ...perSet("SampledImages", "-01360", 4),
      ],
    }),
    [],
  );
});

Deno.test("an entry is a usable binding, in a free slot of its own type", () => {
  const change = (i, member, value) => set(REGISTER, { [`ppObjectTableEntries[${i}].${member}`]: value });
  const usage = (value) => set("vkCreateBuffer", { "pCreateInfo.usage": value });
  const IMPLAUSIBLE = `${REGISTER}-pObjectTableEntry-01364 ppObjectTableEntries`;
  assert.deepEqual(
    mismatches({
      plugins,
      device,
      valid: [
        objects,
        [setLayout("sets", [binding(0, "SAMPLER")]), descriptorPool(), descriptorSet("set", "sets"), computePipeline()],
        pipelineLayout("full", ["sets"], [{ stageFlags: 1, size: 4 }]),
        register([
          entry("VERTEX_BUFFER", { buffer: "buffer" }),
          entry("INDEX_BUFFER", { buffer: "buffer" }),
          entry("DESCRIPTOR_SET", { pipelineLayout: "full", descriptorSet: "set" }),
          entry("PUSH_CONSTANT", { pipelineLayout: "full", stageFlags: 1 }),
          pipelineEntry,
        ], [0, 0, 0, 0, 3]),
      ],
      cases: [
        [[], set(REGISTER, { "pObjectIndices[4]": 0 }), before(REGISTER, unregister(["PIPELINE"], [0]))],
        [[], change(4, "pipeline", "compute pipeline"), change(4, "flags", COMPUTE_USE), withCompute],
        ...[
          [0, "VertexBufferEntryNVX-type-01370", "PIPELINE"],
          [1, "IndexBufferEntryNVX-type-01371", "VERTEX_BUFFER"],
          [2, "DescriptorSetEntryNVX-type-01369", "PUSH_CONSTANT"],
          [3, "PushConstantEntryNVX-type-01372", "DESCRIPTOR_SET"],
          [4, "PipelineEntryNVX-type-01368", "INDEX_BUFFER"],
        ].map(([i, rule, type]) => [
          `VkObjectTable${rule} ppObjectTableEntries[${i}].type`,
          change(i, "type", entryType(type)),
          change(1, "indexType", 0),
          set(REGISTER, { [`pObjectIndices[${i}]`]: 2 }),
        ]),
        [`${IMPLAUSIBLE}[0].buffer`, usage("VK_BUFFER_USAGE_INDEX_BUFFER_BIT")],
        [`${IMPLAUSIBLE}[1].buffer`, usage("VK_BUFFER_USAGE_VERTEX_BUFFER_BIT")],
        [`${IMPLAUSIBLE}[2].descriptorSet`, change(2, "pipelineLayout", "layout")],
        [`${IMPLAUSIBLE}[3].stageFlags`, change(3, "stageFlags", 0x11)],
        [`${IMPLAUSIBLE}[4].flags`, change(4, "pipeline", "compute pipeline")],
        [`${REGISTER}-pObjectIndices-01365 pObjectIndices[4]`, set(REGISTER, { "pObjectIndices[4]": 0 })],
        [
          `${REGISTER}-pObjectIndices-01365 pObjectIndices[1]`,
          append(register([pipelineEntry, pipelineEntry], [1, 1])),
        ],
        [`${REGISTER}-pObjectIndices-01366 pObjectIndices[4]`, set(REGISTER, { "pObjectIndices[4]": 4 })],
        [
          `${REGISTER}-pObjectIndices-01366 pObjectIndices[3]`,
          set("vkCreateObjectTableNVX", { "pCreateInfo.objectCount": 4 }),
        ],
        [
          "VkObjectTableEntryNVX-computeBindingPointSupport-01367 ppObjectTableEntries[2].flags",
          change(2, "flags", COMPUTE_USE),
        ],
        [
          "VkObjectTableIndexBufferEntryNVX-indexType-02783 ppObjectTableEntries[1].indexType",
          change(1, "indexType", "VK_INDEX_TYPE_UINT8"),
          withDevice({ features: ["indexTypeUint8"] }),
        ],
      ],
    }),
    [],
  );
});

Deno.test("only a registered entry can be unregistered, once the work on its table is over", () => {
  const instead = (...calls) => replace(UNREGISTER, calls);
  const pending = replace("vkQueueWaitIdle");
  const destroyPipeline = { vkDestroyPipeline: { pipeline: "pipeline" } };
  assert.deepEqual(
    mismatches({
      plugins,
      device,
      valid: [
        objects,
        register([entry("VERTEX_BUFFER", { buffer: "buffer" }), entry("VERTEX_BUFFER", { buffer: "buffer" })], [0, 1]),
        [{ vkBeginCommandBuffer: { pBeginInfo: {} } }, beginRenderPass(), process(), endRenderPass, {
          vkEndCommandBuffer: {},
        }],
        [{ vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["cb"] }] } }, { vkQueueWaitIdle: {} }],
        unregister(["PIPELINE"], [0]),
      ],
      cases: [
        [[], after(UNREGISTER, unregister(["VERTEX_BUFFER"], [0]), destroyPipeline)],
        [[], replace("vkQueueSubmit"), pending],
        [[], pending, instead(register([pipelineEntry], [1]))],
        [`${UNREGISTER}-pObjectIndices-01373 pObjectIndices[0]`, instead(unregister(["PIPELINE"], [2]))],
        [`${UNREGISTER}-pObjectIndices-01373 pObjectIndices[0]`, instead(unregister(["PIPELINE"], [2])), pending],
        [
          `${UNREGISTER}-pObjectIndices-01373 pObjectIndices[1]`,
          instead(unregister(["VERTEX_BUFFER", "VERTEX_BUFFER"], [1, 1])),
        ],
        [`${UNREGISTER}-pObjectEntryTypes-01374 pObjectEntryTypes[0]`, instead(unregister(["PIPELINE"], [1]))],
        [`${UNREGISTER}-pObjectEntryTypes-01374 pObjectEntryTypes[0]`, repeat(UNREGISTER)],
        [`${UNREGISTER}-None-01375 pObjectIndices[0]`, pending],
        ["vkDestroyPipeline-pipeline-00765 pipeline", pending, instead(destroyPipeline)],
        [
          "vkDestroyObjectTableNVX-objectTable-01361 objectTable",
          pending,
          instead({ vkDestroyObjectTableNVX: { objectTable: "table" } }),
        ],
        [
          "vkDestroyIndirectCommandsLayoutNVX-indirectCommandsLayout-01352 indirectCommandsLayout",
          pending,
          instead({ vkDestroyIndirectCommandsLayoutNVX: { indirectCommandsLayout: "sequence" } }),
        ],
      ],
    }),
    [],
  );
});
