import assert from "node:assert/strict";
import { modelDevice } from "@vklint/core/device";
import { CODE, graphicsInfo, rendering, stage } from "../vulkan/pipelines/_fixtures.ts";
import { khrPipelineBinary } from "./mod.ts";

const CAPTURE = { sType: "VkPipelineCreateFlags2CreateInfo", flags: "VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR" };

/** A device on which to make a pipeline of two stages. `skip` objects are made first, so that its handles differ. */
function bench({ properties = {}, skip = 0, code = CODE } = {}) {
  const gpu = modelDevice([khrPipelineBinary], { device: { properties } });
  const { device } = gpu.open({ features: ["pipelineBinaries", "maintenance5", "dynamicRendering"] });
  for (let i = 0; i < skip; i++) gpu.vkCreateFence({ device, pCreateInfo: {} });
  const module = gpu.vkCreateShaderModule({ device, pCreateInfo: code }).pShaderModule;
  const layout = gpu.vkCreatePipelineLayout({ device, pCreateInfo: {} }).pPipelineLayout;
  const info = (links = [], members = {}) =>
    graphicsInfo({
      renderPass: null,
      pNext: [...rendering().pNext, ...links],
      layout,
      pStages: [stage("VERTEX", { module }), stage("FRAGMENT", { module })],
      ...members,
    });
  const wrapped = (...args) => ({
    pNext: [{ sType: "VkGraphicsPipelineCreateInfo", ...info(...args), pNext: null }, ...info(...args).pNext],
  });
  return {
    gpu,
    device,
    wrapped,
    create: (links, members, pAllocator = null) =>
      gpu.vkCreateGraphicsPipelines({ device, pCreateInfos: [info(links, members)], pAllocator }),
    key: (pPipelineCreateInfo = null) => gpu.vkGetPipelineKeyKHR({ device, pPipelineCreateInfo }).pPipelineKey,
    binaries: (pCreateInfo, more = {}) => gpu.vkCreatePipelineBinariesKHR({ device, pCreateInfo, ...more }),
    read: (pipelineBinary, more = {}) => gpu.vkGetPipelineBinaryDataKHR({ device, pInfo: { pipelineBinary }, ...more }),
  };
}

function save({ binaries, read }, source) {
  const parts = binaries(source).pBinaries.pPipelineBinaries.map((binary) => read(binary));
  return {
    pPipelineBinaryKeys: parts.map(({ pPipelineBinaryKey }) => pPipelineBinaryKey),
    pPipelineBinaryData: parts.map(({ pPipelineBinaryData }) => ({ pData: pPipelineBinaryData })),
  };
}

const saveCaptured = (on, ...links) => save(on, { pipeline: on.create([CAPTURE, ...links]).pPipelines[0] });

Deno.test("keys follow what a pipeline is made of, and the global key follows the driver", () => {
  const [first, second] = [bench(), bench({ skip: 3 })];
  const key = first.key(first.wrapped());
  assert.equal(key.keySize, 32);
  assert.deepEqual(second.key(second.wrapped([CAPTURE], { pDepthStencilState: { depthTestEnable: true } })), key);
  assert.notDeepEqual(first.key(first.wrapped([], { pRasterizationState: { lineWidth: 1, cullMode: 1 } })), key);
  const recompiled = bench({ code: { codeSize: 20, pCode: CODE.pCode.with(3, 2) } });
  assert.notDeepEqual(recompiled.key(recompiled.wrapped()), key);
  assert.deepEqual(second.key(), first.key());
  assert.notDeepEqual(bench({ properties: { driverVersion: 2 } }).key(), first.key());
  assert.deepEqual(saveCaptured(second), saveCaptured(first));
});

Deno.test("a pipeline makes the round trip through bytes to a new device, but not to another driver", () => {
  const pKeysAndDataInfo = saveCaptured(bench());
  const next = bench({ skip: 1 });
  const { pPipelineBinaries } = next.binaries({ pKeysAndDataInfo }).pBinaries;
  const pStages = [stage("VERTEX", { module: null }), stage("FRAGMENT", { module: null })];
  const [pipeline] =
    next.create([CAPTURE, { sType: "VkPipelineBinaryInfoKHR", pPipelineBinaries }], { pStages }).pPipelines;
  for (const pipelineBinary of pPipelineBinaries) {
    next.gpu.vkDestroyPipelineBinaryKHR({ device: next.device, pipelineBinary });
  }
  assert.deepEqual(save(next, { pipeline }), pKeysAndDataInfo);
  assert.deepEqual(next.gpu.findings, []);
  assert.equal(
    bench({ properties: { driverVersion: 2 } }).binaries({ pKeysAndDataInfo }).result,
    "VK_ERROR_INITIALIZATION_FAILED",
  );
});

Deno.test("the internal cache has the binaries of a pipeline once it was created", () => {
  const on = bench();
  const source = { pPipelineCreateInfo: on.wrapped() };
  assert.equal(on.binaries(source).result, "VK_PIPELINE_BINARY_MISSING_KHR");
  const captured = saveCaptured(on);
  assert.deepEqual(save(on, source), captured);
});

Deno.test("binaries and their data come by the two-call idiom", () => {
  const { create, binaries, read } = bench();
  const source = { pipeline: create([CAPTURE]).pPipelines[0] };
  assert.deepEqual(binaries(source, { pBinaries: { pPipelineBinaries: null } }).pBinaries, {
    pipelineBinaryCount: 2,
    pPipelineBinaries: null,
  });
  const { result, pBinaries: { pPipelineBinaries } } = binaries(source, { pBinaries: { pipelineBinaryCount: 1 } });
  assert.deepEqual([result, pPipelineBinaries.length], ["VK_INCOMPLETE", 1]);
  const outcome = (more) => {
    const answer = read(pPipelineBinaries[0], more);
    return [
      answer.result,
      answer.pPipelineBinaryDataSize,
      answer.pPipelineBinaryData?.length,
      answer.pPipelineBinaryKey?.keySize,
    ];
  };
  assert.deepEqual(outcome({ pPipelineBinaryData: null }), ["VK_SUCCESS", 64, undefined, 32]);
  assert.deepEqual(outcome({ pPipelineBinaryDataSize: 63 }), [
    "VK_ERROR_NOT_ENOUGH_SPACE_KHR",
    64,
    undefined,
    undefined,
  ]);
  assert.deepEqual(outcome({ pPipelineBinaryData: new Uint8Array(8) }), [
    "VK_ERROR_NOT_ENOUGH_SPACE_KHR",
    64,
    undefined,
    undefined,
  ]);
  assert.deepEqual(outcome({ pPipelineBinaryDataSize: 100 }), ["VK_SUCCESS", 64, 64, 32]);
});

Deno.test("captured data is allocated through the callbacks, and freed by a release, a destroy or a failure", () => {
  const { gpu, device, create } = bench();
  const live = new Set();
  let budget = 2;
  const pAllocator = {
    pfnAllocation: () => live.size < budget ? [...live.add({})].at(-1) : null,
    pfnReallocation: () => null,
    pfnFree: (_, block) => assert.ok(live.delete(block)),
  };
  for (const releases of [true, false]) {
    const [pipeline] = create([CAPTURE], {}, pAllocator).pPipelines;
    if (releases) gpu.vkReleaseCapturedPipelineDataKHR({ device, pInfo: { pipeline }, pAllocator });
    assert.equal(live.size, releases ? 1 : 2);
    gpu.vkDestroyPipeline({ device, pipeline, pAllocator });
    assert.equal(live.size, 0);
  }
  for (budget of [0, 1]) {
    assert.deepEqual([create([CAPTURE], {}, pAllocator).result, live.size], ["VK_ERROR_OUT_OF_HOST_MEMORY", 0]);
  }
});
