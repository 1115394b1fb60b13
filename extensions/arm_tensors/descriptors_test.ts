import assert from "node:assert/strict";
import { before, mismatches } from "@vklint/core/testing";
import {
  binding,
  bindingFlags,
  editing,
  limitCases,
  NULL_DESCRIPTORS,
  onOtherDevice,
  otherDeviceWith,
  pipelineLayout,
  setLayout,
  writtenSet,
} from "../vulkan/descriptors/_fixtures.ts";
import { armTensors } from "./mod.ts";

const device = { extensions: ["VK_ARM_tensors"], features: ["tensors"] };

Deno.test("layouts must keep within the limits and features for tensors", () => {
  assert.deepEqual(
    mismatches({
      plugins: [armTensors],
      device,
      valid: [setLayout("layout"), pipelineLayout("pipeline layout", ["layout", "layout"])],
      cases: [
        ...[
          ["pSetLayouts-09698", "maxPerStageDescriptorSetStorageTensors"],
          ["pSetLayouts-09699", "maxDescriptorSetStorageTensors"],
          ["pSetLayouts-09878", "maxDescriptorSetUpdateAfterBindStorageTensors"],
          ["descriptorType-09879", "maxPerStageDescriptorUpdateAfterBindStorageTensors"],
        ].flatMap((row) => limitCases(...row, "TENSOR_ARM")),
        [
          "VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageTensorUpdateAfterBind-09697 pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0]",
          editing("vkCreateDescriptorSetLayout")({ pBindings: [binding(0, "TENSOR_ARM")], ...bindingFlags(1) }),
        ],
      ],
    }),
    [],
  );
});

Deno.test("a descriptor takes a tensor view of its device", () => {
  const edit = editing("vkUpdateDescriptorSets", "pDescriptorWrites[0]");
  const writing = (...handles) => edit({ "pNext.pTensorViews": handles });
  const at = "pDescriptorWrites[0].pNext<VkWriteDescriptorSetTensorARM>.pTensorViews[0]";
  const create = (name) => {
    const [tensor, memory, format] = [`${name} tensor`, `${name} memory`, "VK_FORMAT_R8_SINT"];
    return [
      {
        vkCreateTensorARM: {
          pCreateInfo: { pDescription: { format, pDimensions: [4], usage: "VK_TENSOR_USAGE_SHADER_BIT_ARM" } },
          pTensor: tensor,
        },
      },
      { vkAllocateMemory: { pAllocateInfo: { allocationSize: 256 }, pMemory: memory } },
      { vkBindTensorMemoryARM: { pBindInfos: [{ tensor, memory }] } },
      { vkCreateTensorViewARM: { pCreateInfo: { tensor, format }, pView: name } },
    ];
  };
  assert.deepEqual(
    mismatches({
      plugins: [armTensors],
      device,
      valid: [
        create("written"),
        writtenSet("TENSOR_ARM", null, {
          pImageInfo: null,
          pNext: { sType: "VkWriteDescriptorSetTensorARM", pTensorViews: ["written"] },
        }),
      ],
      cases: [
        [
          "VkWriteDescriptorSet-descriptorType-09945 pDescriptorWrites[0].descriptorCount",
          writing("written", "written"),
        ],
        [`VkWriteDescriptorSetTensorARM-nullDescriptor-09898 ${at}`, writing(null)],
        [[], writing(null), NULL_DESCRIPTORS],
        [
          `vkUpdateDescriptorSets-pDescriptorWrites-12324 ${at}`,
          before("vkUpdateDescriptorSets", otherDeviceWith("VK_ARM_tensors"), onOtherDevice(...create("other"))),
          writing("other"),
        ],
      ],
    }),
    [],
  );
});
