import { before, replace, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { begin, end } from "../vulkan/command_buffers/_fixtures.ts";
import { casesOf } from "../vulkan/render_pass/_cases.ts";
import { assertCases, buffer } from "../vulkan/resources/_case_fixtures.ts";
import { HEAP_DEVICE, heapBuffer } from "./_fixtures.ts";
import { extDescriptorHeap } from "./mod.ts";

const [SAMPLERS, RESOURCES] = ["vkCmdBindSamplerHeapEXT", "vkCmdBindResourceHeapEXT"];
const INHERITED = "VkCommandBufferInheritanceDescriptorHeapInfoEXT";
const heap = (address) => ({ heapRange: { address, size: 512 }, reservedRangeSize: 64 });
const [samplers, resources, inherited] = [
  casesOf(SAMPLERS, "pBindInfo->"),
  casesOf(RESOURCES, "pBindInfo->"),
  casesOf("vkBeginCommandBuffer", `pBeginInfo->pInheritanceInfo->pNext<${INHERITED}>.`),
];
const push = casesOf("vkCmdPushDataEXT", "pPushDataInfo->");
const noHeapUsage = buffer({ usage: 0x20000 });
const bind = (command, address, commandBuffer = "cb") => ({ [command]: { commandBuffer, pBindInfo: heap(address) } });
const suite = (valid, cases) =>
  assertCases({ plugins: [extDescriptorHeap], device: HEAP_DEVICE, valid: [heapBuffer, valid], cases });

Deno.test("a heap is aligned, within its buffer, and leaves room for the driver", () =>
  suite([begin(), bind(SAMPLERS, 4096), bind(RESOURCES, 4096), {
    vkCmdPushDataEXT: { pPushDataInfo: { data: { address: "[Binary data]", size: 8 } } },
  }], [
    samplers(`${SAMPLERS}-pBindInfo-11223`, { reservedRangeSize: 1024 }),
    samplers(`${SAMPLERS}-pBindInfo-11224`, { reservedRangeSize: 32 }),
    samplers(`${SAMPLERS}-pBindInfo-11225`, { "heapRange.size": 1024 }),
    samplers(`${SAMPLERS}-pBindInfo-11226`, { "heapRange.address": 4100 }),
    samplers(`${SAMPLERS}-pBindInfo-11434`, { reservedRangeOffset: 8 }),
    samplers(`${SAMPLERS}-heapRange-11230 heapRange.size`, { "heapRange.address": 4864 }),
    resources(`${RESOURCES}-pBindInfo-11232`, { reservedRangeSize: 1024 }),
    resources(`${RESOURCES}-pBindInfo-11233`, { reservedRangeSize: 32 }),
    resources(`${RESOURCES}-pBindInfo-11234`, { "heapRange.size": 1024 }),
    resources(`${RESOURCES}-pBindInfo-11235`, { "heapRange.address": 4100 }),
    resources([`${RESOURCES}-pBindInfo-11435`, `${RESOURCES}-pBindInfo-11436`], { reservedRangeOffset: 8 }),
    resources(`${RESOURCES}-heapRange-11237 heapRange.address`, {}, noHeapUsage, replace(SAMPLERS)),
    push("VkPushDataInfoEXT-offset-11243 data.size", { offset: 252 }),
    push("VkPushDataInfoEXT-offset-11418", { offset: 2 }),
    push("VkPushDataInfoEXT-data-11419", { "data.size": 6 }),
  ]));

Deno.test("a secondary keeps the heaps that it inherits, which are the bound ones", () => {
  const pNext = link(INHERITED, { pSamplerHeapBindInfo: heap(4096), pResourceHeapBindInfo: heap(4608) });
  const layout = {
    vkCreatePipelineLayout: {
      pCreateInfo: { pPushConstantRanges: [{ stageFlags: 1, size: 4 }] },
      pPipelineLayout: "layout",
    },
  };
  const constants = {
    vkCmdPushConstants: { commandBuffer: "secondary", layout: "layout", stageFlags: 1, pValues: [0, 0, 0, 0] },
  };
  const inSecondary = (...calls) => before("vkEndCommandBuffer", calls);
  const executed = (rule) => `vkCmdExecuteCommands-${rule} pCommandBuffers[0]`;
  const unexecuted = replace("vkCmdExecuteCommands");
  suite([
    begin(),
    bind(SAMPLERS, 4096),
    bind(RESOURCES, 4608),
    begin("secondary", { pInheritanceInfo: { pNext } }),
    end("secondary"),
    { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } },
  ], [
    inherited(
      [
        `${INHERITED}-descriptorHeap-11200 pSamplerHeapBindInfo`,
        `${INHERITED}-descriptorHeap-11201 pResourceHeapBindInfo`,
      ],
      {},
      without("descriptorHeap"),
    ),
    inherited(`${INHERITED}-pSamplerHeapBindInfo-11470`, { "pSamplerHeapBindInfo->heapRange.size": 2048 }, unexecuted),
    inherited(
      `${INHERITED}-pResourceHeapBindInfo-11471`,
      { "pResourceHeapBindInfo->heapRange.size": 2048 },
      unexecuted,
    ),
    [`${SAMPLERS}-commandBuffer-11231 commandBuffer`, inSecondary(bind(SAMPLERS, 4096, "secondary"))],
    [`${RESOURCES}-commandBuffer-11238 commandBuffer`, inSecondary(bind(RESOURCES, 4608, "secondary"))],
    [
      ["vkCmdPushConstants-commandBuffer-11295 commandBuffer", "vkCmdPushConstants-commandBuffer-11296 commandBuffer"],
      inSecondary(layout, constants),
    ],
    [executed("commandBuffer-11351"), replace(SAMPLERS, bind(SAMPLERS, 4160))],
    [executed("commandBuffer-11352"), replace(RESOURCES, bind(RESOURCES, 4160))],
    [executed("commandBuffer-11473"), replace(SAMPLERS)],
    [executed("commandBuffer-11474"), replace(RESOURCES)],
  ]);
});
