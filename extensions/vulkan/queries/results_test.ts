import { after, append, before, repeat, replace, set, withDevice, without } from "@vklint/core/testing";
import { begin, end, submit, submit2, suite, waitIdle } from "../command_buffers/_fixtures.ts";
import { vulkan } from "../mod.ts";
import { addressableBuffer, boundBuffer } from "../resources/_fixtures.ts";
import { enqueue, timelineSemaphore } from "../synchronization/_fixtures.ts";
import { beginQuery, createQueryPool, endQuery, ofType, resetQueries } from "./_fixtures.ts";

const plugins = [vulkan];
const device = {
  extensions: [
    "VK_KHR_performance_query",
    "VK_INTEL_performance_query",
    "VK_KHR_video_queue",
    "VK_QCOM_elapsed_timer_query",
    "VK_EXT_transform_feedback",
    "VK_KHR_maintenance9",
    "VK_KHR_device_address_commands",
  ],
  features: [
    "hostQueryReset",
    "pipelineStatisticsQuery",
    "elapsedTimerQuery",
    "synchronization2",
    "timelineSemaphore",
    "bufferDeviceAddress",
    "deviceAddressCommands",
  ],
  limits: { allowCommandBufferQueryCopies: true },
};
const range = { queryPool: "queries", queryCount: 2 };
const [GET, COPY, TO_MEMORY] = [
  "vkGetQueryPoolResults",
  "vkCmdCopyQueryPoolResults",
  "vkCmdCopyQueryPoolResultsToMemoryKHR",
];
const hostReset = { vkResetQueryPool: { ...range, queryCount: 4 } };
const read = (members = {}) => ({ [GET]: { ...range, stride: 16, dataSize: 32, ...members } });
const copy = (members = {}) => ({ [COPY]: { ...range, stride: 16, dstBuffer: "buffer", ...members } });
const toMemory = (members = {}) => ({
  [TO_MEMORY]: { ...range, pDstRange: { address: 4096, size: 32, stride: 16 }, ...members },
});
const get = (members) => set(GET, members);
const counters = (count) =>
  ofType("PERFORMANCE_QUERY_KHR", {
    pNext: { sType: "VkQueryPoolPerformanceCreateInfoKHR", pCounterIndices: [...Array(count).keys()] },
  });
const [WIDE, AVAILABILITY, PARTIAL, STATUS] = [1, 4, 8, 16];

suite("results read on the host must fit their type, stride and room", {
  plugins,
  device,
  valid: [createQueryPool(), hostReset, read()],
  cases: [
    ["vkResetQueryPool-None-02665", without("hostQueryReset")],
    ["vkGetQueryPoolResults-firstQuery-09436 firstQuery", get({ firstQuery: 4, queryCount: 0 })],
    ["vkGetQueryPoolResults-firstQuery-09437 queryCount", get({ firstQuery: 3 })],
    ["vkResetQueryPool-firstQuery-09437 queryCount", set("vkResetQueryPool", { queryCount: 5 })],
    ["vkGetQueryPoolResults-queryCount-09438 stride", get({ stride: 0 })],
    [[], get({ stride: 0, queryCount: 1, dataSize: 4 })],
    ["vkGetQueryPoolResults-queryType-09439 flags", ofType("TIMESTAMP"), get({ flags: PARTIAL })],
    ["vkGetQueryPoolResults-queryType-12424 flags", ofType("TIME_ELAPSED_QCOM"), get({ flags: PARTIAL })],
    ["vkGetQueryPoolResults-queryType-09440 flags", counters(1), get({ flags: WIDE })],
    ["vkGetQueryPoolResults-queryType-11874 flags", get({ flags: STATUS })],
    ["vkGetQueryPoolResults-queryType-09442 flags", ofType("RESULT_STATUS_ONLY_KHR")],
    [
      "vkGetQueryPoolResults-flags-09443 flags",
      ofType("RESULT_STATUS_ONLY_KHR"),
      get({ flags: STATUS | AVAILABILITY }),
    ],
    ["vkGetQueryPoolResults-queryCount-12251 stride", get({ stride: 6 })],
    ["vkGetQueryPoolResults-queryCount-12252 stride", get({ stride: 12, flags: WIDE })],
    ["vkGetQueryPoolResults-queryCount-12253 stride", counters(1), get({ stride: 12 })],
    ["vkGetQueryPoolResults-stride-08993 stride", get({ stride: 4, flags: AVAILABILITY })],
    ["vkGetQueryPoolResults-queryType-04519 stride", counters(2), get({ stride: 8 })],
    ["vkGetQueryPoolResults-dataSize-00817 dataSize", get({ dataSize: 19 })],
    [[], get({ dataSize: 20 })],
    [
      "vkGetQueryPoolResults-dataSize-00817 dataSize",
      ofType("PIPELINE_STATISTICS", { pipelineStatistics: 7 }),
      get({ flags: WIDE }),
    ],
    [
      "vkGetQueryPoolResults-dataSize-00817 dataSize",
      ofType("TRANSFORM_FEEDBACK_STREAM_EXT"),
      get({ flags: WIDE, dataSize: 31 }),
    ],
    ["vkGetQueryPoolResults-None-09401 queryPool", set("vkResetQueryPool", { queryCount: 1 })],
    [[], replace("vkResetQueryPool"), ofType("OCCLUSION", { flags: 1 })],
  ],
});

const copied = (members) => set(COPY, members);
const stored = (members) => set(TO_MEMORY, members);

suite("results copied on the device must fit their destination", {
  plugins,
  device,
  valid: [
    createQueryPool(),
    boundBuffer("buffer"),
    addressableBuffer("addressed"),
    { vkGetBufferDeviceAddress: { pInfo: { buffer: "addressed" } }, return: 4096 },
    begin(),
    copy(),
    toMemory(),
  ],
  cases: [
    [
      ["vkCmdCopyQueryPoolResults-dstOffset-00819 dstOffset", "vkCmdCopyQueryPoolResults-dstBuffer-00824 dstBuffer"],
      copied({ dstOffset: 1024 }),
    ],
    ["vkCmdCopyQueryPoolResults-flags-00822 dstOffset", copied({ dstOffset: 2 })],
    ["vkCmdCopyQueryPoolResults-flags-00823 dstOffset", copied({ dstOffset: 4, flags: WIDE })],
    ["vkCmdCopyQueryPoolResults-queryCount-12254 stride", copied({ stride: 6 })],
    ["vkCmdCopyQueryPoolResults-queryCount-12255 stride", copied({ stride: 12, flags: WIDE })],
    ["vkCmdCopyQueryPoolResults-dstBuffer-00824 dstBuffer", copied({ dstOffset: 1008 })],
    [[], copied({ dstOffset: 1004 })],
    ["vkCmdCopyQueryPoolResults-dstBuffer-00825 dstBuffer", set("vkCreateBuffer:buffer", { "pCreateInfo.usage": 1 })],
    ["vkCmdCopyQueryPoolResults-dstBuffer-00826 dstBuffer", replace("vkBindBufferMemory:buffer")],
    [
      [
        "vkCmdCopyQueryPoolResults-queryType-03232 queryPool",
        "vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-13081 queryPool",
      ],
      counters(1),
      withDevice({ limits: { allowCommandBufferQueryCopies: false } }),
    ],
    [[
      "vkCmdCopyQueryPoolResults-queryType-02734 queryPool",
      "vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-13082 queryPool",
    ], ofType("PERFORMANCE_QUERY_INTEL")],
    [
      ["vkCmdCopyQueryPoolResults-None-07429", "vkCmdCopyQueryPoolResultsToMemoryKHR-None-13083"],
      before(COPY, beginQuery(1)),
    ],
    ["vkCmdCopyQueryPoolResultsToMemoryKHR-flags-13077 pDstRange->address", stored({ "pDstRange.address": 4098 })],
    [
      "vkCmdCopyQueryPoolResultsToMemoryKHR-flags-13078 pDstRange->stride",
      stored({ "pDstRange.stride": 12, queryResultFlags: WIDE }),
    ],
    ["vkCmdCopyQueryPoolResultsToMemoryKHR-pDstRange-13079 pDstRange->size", stored({ "pDstRange.size": 16 })],
    [
      "vkCmdCopyQueryPoolResultsToMemoryKHR-dstFlags-13085 dstFlags",
      stored({ dstFlags: "VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR" }),
    ],
  ],
});

const AT = "pSubmits[0].pCommandBuffers[0]";
const NOT_RESET = `vkCmdBeginQuery-None-00807 ${AT}`;
const unreset = replace("vkCmdResetQueryPool");
const onHost = [unreset, before("vkBeginCommandBuffer", hostReset)];
const instead = (...calls) => [replace("vkCmdEndQuery"), replace("vkCmdBeginQuery", ...calls)];
const ONE = { queryCount: 1 };
const inSecondary = [
  begin("secondary", { pInheritanceInfo: {} }),
  { vkCmdResetQueryPool: { ...range, commandBuffer: "secondary" } },
  end("secondary"),
  { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } },
];
const GATE = [["gate", 1]];
const gated = (...submits) => replace("vkQueueSubmit", timelineSemaphore("gate"), timelineSemaphore("link"), submits);
const linked = (waits) => [
  enqueue([{ waits, signals: [["link", 1]] }], { queue: "queue2" }),
  enqueue([{ waits: [["link", 1]], commandBuffers: ["cb"] }]),
];
const destroy = { vkDestroyQueryPool: { queryPool: "queries" } };

suite("a query's state is followed through submits", {
  plugins,
  device,
  valid: [createQueryPool(), boundBuffer("buffer"), begin(), resetQueries, beginQuery(), endQuery(), end(), submit()],
  cases: [
    [NOT_RESET, unreset],
    [NOT_RESET, after("vkCmdEndQuery", beginQuery(), endQuery())],
    [NOT_RESET, ...onHost, append(waitIdle, submit())],
    [[], ...onHost, append(waitIdle, hostReset, submit())],
    [[], append(waitIdle, submit())],
    [[], replace("vkCmdResetQueryPool", inSecondary)],
    [[], unreset, gated(enqueue([{ waits: GATE, commandBuffers: ["cb"] }]))],
    [[], unreset, gated(enqueue([{ waits: GATE }]), submit())],
    [[], unreset, gated(...linked(GATE))],
    [NOT_RESET, unreset, gated(...linked([]))],
    [
      [],
      unreset,
      before("vkQueueSubmit", begin("cb2"), { vkCmdResetQueryPool: { ...range, commandBuffer: "cb2" } }, end("cb2")),
      replace("vkQueueSubmit", submit(["cb2", "cb"])),
    ],
    [
      "vkCmdBeginQuery-None-00807 pSubmits[0].pCommandBufferInfos[0].commandBuffer",
      unreset,
      replace("vkQueueSubmit", submit2()),
    ],
    [
      `vkCmdBeginQueryIndexedEXT-None-00807 ${AT}`,
      unreset,
      replace("vkCmdBeginQuery", { vkCmdBeginQueryIndexedEXT: { queryPool: "queries" } }),
    ],
    [
      `vkCmdWriteTimestamp-None-00830 ${AT}`,
      ofType("TIMESTAMP"),
      ...instead({ vkCmdWriteTimestamp: { queryPool: "queries", pipelineStage: 1 } }),
      repeat("vkCmdWriteTimestamp"),
    ],
    [
      `vkCmdWriteTimestamp2-None-03864 ${AT}`,
      ofType("TIMESTAMP"),
      unreset,
      ...instead({ vkCmdWriteTimestamp2: { queryPool: "queries", stage: 1 } }),
    ],
    [[], after("vkCmdEndQuery", copy(ONE), copy({ flags: AVAILABILITY }))],
    [`vkCmdCopyQueryPoolResults-None-09402 ${AT}`, unreset, ...instead(copy())],
    [`vkCmdCopyQueryPoolResults-None-08752 ${AT}`, after("vkCmdEndQuery", copy())],
    [
      `vkCmdCopyQueryPoolResultsToMemoryKHR-None-13076 ${AT}`,
      unreset,
      ...instead(addressableBuffer("addressed"), toMemory()),
    ],
    [
      `vkCmdCopyQueryPoolResultsToMemoryKHR-None-13084 ${AT}`,
      after("vkCmdEndQuery", addressableBuffer("addressed"), toMemory()),
    ],
    ["vkResetQueryPool-firstQuery-02741 queryPool", append(hostReset)],
    [[], ...onHost, append({ vkResetQueryPool: { ...range, firstQuery: 1 } })],
    [[], append(read(ONE), hostReset, destroy)],
    [[], append({ ...read({ ...ONE, flags: AVAILABILITY }), return: "VK_NOT_READY" }, read(ONE), destroy)],
    ["vkDestroyQueryPool-queryPool-00793 queryPool", append({ ...read(ONE), return: "VK_NOT_READY" }, destroy)],
    [
      "vkDestroyQueryPool-queryPool-00793 queryPool",
      after("vkCmdEndQuery", beginQuery(1), endQuery(1)),
      append(read(ONE), destroy),
    ],
  ],
});
