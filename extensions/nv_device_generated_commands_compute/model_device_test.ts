import assert from "node:assert/strict";
import { modelDevice } from "@vklint/core/device";
import { BINDABLE, device as base, token } from "../nv_device_generated_commands/_fixtures.ts";
import { CODE, stage } from "../vulkan/pipelines/_fixtures.ts";
import { nvDeviceGeneratedCommandsCompute } from "./mod.ts";

const pipelineBindPoint = "VK_PIPELINE_BIND_POINT_COMPUTE";

function bench(description = {}) {
  const gpu = modelDevice([nvDeviceGeneratedCommandsCompute], { device: description });
  const { device } = gpu.open({
    features: [...base.features, "deviceGeneratedCompute", "deviceGeneratedComputePipelines"],
  });
  const createLayout = (stride) =>
    gpu.vkCreateIndirectCommandsLayoutNV({
      device,
      pCreateInfo: {
        pipelineBindPoint,
        pTokens: [token("PIPELINE"), token("DISPATCH", { offset: 8 })],
        pStreamStrides: [stride],
      },
    }).pIndirectCommandsLayout;
  return { gpu, device, createLayout };
}

Deno.test("layouts are held to default limits that a description overrides", () => {
  assert.throws(() => bench().createLayout(4096), /02937/);
  assert.ok(bench({ limits: { maxIndirectCommandsStreamStride: 4096 } }).createLayout(4096));
});

Deno.test("the preprocess memory grows with the sequences", () => {
  const { gpu, device, createLayout } = bench();
  const indirectCommandsLayout = createLayout(32);
  const sizeFor = (maxSequencesCount) =>
    gpu.vkGetGeneratedCommandsMemoryRequirementsNV({
      device,
      pInfo: { pipelineBindPoint, indirectCommandsLayout, maxSequencesCount },
    })
      .pMemoryRequirements.memoryRequirements.size;
  assert.deepEqual([0, 5, 1000].map(sizeFor), [256, 512, 64000]);
});

Deno.test("a bindable pipeline needs the memory that the query names, and has the address of its metadata", () => {
  const { gpu, device } = bench();
  const module = gpu.vkCreateShaderModule({ device, pCreateInfo: CODE }).pShaderModule;
  const layout = gpu.vkCreatePipelineLayout({ device, pCreateInfo: {} }).pPipelineLayout;
  const pCreateInfo = { flags: BINDABLE, stage: stage("COMPUTE", { module }), layout };
  const { size } =
    gpu.vkGetPipelineIndirectMemoryRequirementsNV({ device, pCreateInfo }).pMemoryRequirements.memoryRequirements;
  const buffer = gpu.vkCreateBuffer({ device, pCreateInfo: { size, usage: 0x20102 } }).pBuffer;
  const pNext = { sType: "VkMemoryAllocateFlagsInfo", flags: "VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT" };
  gpu.vkBindBufferMemory({
    device,
    buffer,
    memory: gpu.vkAllocateMemory({ device, pAllocateInfo: { pNext, allocationSize: size } }).pMemory,
  });
  const deviceAddress = gpu.vkGetBufferDeviceAddress({ device, pInfo: { buffer } }).result;
  const create = (size) =>
    gpu.vkCreateComputePipelines({
      device,
      pCreateInfos: [{
        ...pCreateInfo,
        pNext: { sType: "VkComputePipelineIndirectBufferInfoNV", deviceAddress, size },
      }],
    }).pPipelines[0];
  assert.throws(() => create(size - 1), /09013/);
  assert.equal(
    gpu.vkGetPipelineIndirectDeviceAddressNV({ device, pInfo: { pipelineBindPoint, pipeline: create(size) } }).result,
    deviceAddress,
  );
});
