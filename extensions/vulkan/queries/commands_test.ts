import { after, append, before, replace, set, withDevice, without } from "@vklint/core/testing";
import {
  begin,
  end,
  firstFamily,
  membersOf,
  poolOfFamily,
  protectedPool,
  suite,
} from "../command_buffers/_fixtures.ts";
import { vulkan } from "../mod.ts";
import { beginRenderPass, endRenderPass, renderPassObjects } from "../render_pass/_fixtures.ts";
import { beginQuery, createQueryPool, endQuery, ofType, resetQueries } from "./_fixtures.ts";

const plugins = [vulkan];
const features = (...names) => withDevice({ features: names });
const limits = (limits) => withDevice({ limits });
const device = {
  extensions: [
    "VK_EXT_transform_feedback",
    "VK_EXT_primitives_generated_query",
    "VK_EXT_mesh_shader",
    "VK_KHR_acceleration_structure",
    "VK_KHR_deferred_host_operations",
    "VK_KHR_ray_tracing_maintenance1",
    "VK_NV_ray_tracing",
    "VK_EXT_opacity_micromap",
    "VK_QCOM_elapsed_timer_query",
  ],
  features: [
    "pipelineStatisticsQuery",
    "meshShaderQueries",
    "primitivesGeneratedQuery",
    "elapsedTimerQuery",
    "multiview",
    "synchronization2",
  ],
  limits: { transformFeedbackQueries: true, maxTransformFeedbackStreams: 2 },
};
const statistics = (pipelineStatistics) => ofType("PIPELINE_STATISTICS", { pipelineStatistics });
const [feedback, generated, mesh] = [
  "TRANSFORM_FEEDBACK_STREAM_EXT",
  "PRIMITIVES_GENERATED_EXT",
  "MESH_PRIMITIVES_GENERATED_EXT",
].map((type) => ofType(type));
const protect = [features("protectedMemory"), protectedPool];
const compute = poolOfFamily(1);
const info = membersOf("vkCreateQueryPool", "pCreateInfo");

suite("a query pool's type must be enabled and described", {
  plugins,
  device,
  valid: [createQueryPool()],
  cases: [
    [
      "vkCreateQueryPool-device-09663 device",
      set("vkGetPhysicalDeviceQueueFamilyProperties", {
        "pQueueFamilyProperties[0].queueFlags": 4,
        "pQueueFamilyProperties[1].queueFlags": 4,
      }),
    ],
    ["VkQueryPoolCreateInfo-queryType-00791 pCreateInfo->queryType", statistics(1), without("pipelineStatisticsQuery")],
    [
      "VkQueryPoolCreateInfo-queryType-12416 pCreateInfo->queryType",
      ofType("TIME_ELAPSED_QCOM"),
      without("elapsedTimerQuery"),
    ],
    ["VkQueryPoolCreateInfo-meshShaderQueries-07068 pCreateInfo->queryType", mesh, without("meshShaderQueries")],
    [
      "VkQueryPoolCreateInfo-meshShaderQueries-07069 pCreateInfo->pipelineStatistics",
      statistics(0x800),
      without("meshShaderQueries"),
    ],
    ["VkQueryPoolCreateInfo-queryType-00792 pCreateInfo->pipelineStatistics", statistics(1 << 30)],
    [[], info({ pipelineStatistics: 1 << 30 })],
    ["VkQueryPoolCreateInfo-queryType-09534 pCreateInfo->pipelineStatistics", statistics(0)],
    ["VkQueryPoolCreateInfo-queryCount-02763 pCreateInfo->queryCount", info({ queryCount: 0 })],
  ],
});

const inTwoViews = (first, last) => [
  before(first, renderPassObjects, beginRenderPass()),
  set("vkCreateRenderPass", { "pCreateInfo.pNext": { sType: "VkRenderPassMultiviewCreateInfo", pViewMasks: [3] } }),
  set("vkCreateImage", { "pCreateInfo.arrayLayers": 2 }),
  set("vkCreateImageView", {
    "pCreateInfo.viewType": "VK_IMAGE_VIEW_TYPE_2D_ARRAY",
    "pCreateInfo.subresourceRange.layerCount": 2,
  }),
  after(last, endRenderPass),
];
const both = (first, last) => (members) => [set(first, members), set(last, members)];
const plain = both("vkCmdBeginQuery", "vkCmdEndQuery");

suite("a query is begun and ended once, on a queue and in a scope that suit its type", {
  plugins,
  device,
  valid: [createQueryPool(), begin(), beginQuery(), endQuery(), end()],
  cases: [
    ["vkCmdBeginQuery-queryType-02804 queryPool", ofType("TIMESTAMP")],
    ["vkCmdBeginQuery-queryType-04728 queryPool", ofType("ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR")],
    ["vkCmdBeginQuery-queryType-06741 queryPool", ofType("ACCELERATION_STRUCTURE_SIZE_KHR")],
    ["vkCmdBeginQuery-queryType-04729 queryPool", ofType("ACCELERATION_STRUCTURE_COMPACTED_SIZE_NV")],
    ["vkCmdBeginQuery-queryType-08972 queryPool", ofType("MICROMAP_COMPACTED_SIZE_EXT")],
    ["vkCmdBeginQuery-queryType-00800 flags", set("vkCmdBeginQuery", { flags: 1 })],
    [
      "vkCmdBeginQuery-queryType-00800 flags",
      set("vkCmdBeginQuery", { flags: 1 }),
      features("occlusionQueryPrecise"),
      statistics(1),
    ],
    [[], set("vkCmdBeginQuery", { flags: 1 }), features("occlusionQueryPrecise")],
    [["vkCmdBeginQuery-query-00802 query", "vkCmdEndQuery-query-00810 query"], ...plain({ query: 4 })],
    [
      ["vkCmdBeginQuery-query-00808 query", "vkCmdEndQuery-query-00812 query"],
      ...plain({ query: 3 }),
      ...inTwoViews("vkCmdBeginQuery", "vkCmdEndQuery"),
    ],
    [[], ...plain({ query: 2 }), ...inTwoViews("vkCmdBeginQuery", "vkCmdEndQuery")],
    [
      ["vkCmdBeginQuery-commandBuffer-01885 commandBuffer", "vkCmdEndQuery-commandBuffer-01886 commandBuffer"],
      ...protect,
    ],
    ["vkCmdBeginQuery-queryType-00803 queryPool", compute],
    ["vkCmdBeginQuery-queryType-00804 queryPool", compute, statistics(1)],
    [[], compute, statistics(0x400)],
    ["vkCmdBeginQuery-queryType-00805 queryPool", firstFamily({ queueFlags: 1 }), statistics(0x400)],
    ["vkCmdBeginQuery-queryType-07070 queryPool", compute, mesh],
    ["vkCmdBeginQuery-queryType-02327 queryPool", compute, feedback],
    ["vkCmdBeginQuery-queryType-06687 queryPool", compute, generated],
    ["vkCmdBeginQuery-queryType-02328 queryPool", feedback, limits({ transformFeedbackQueries: false })],
    ["vkCmdBeginQuery-queryType-06688 queryPool", generated, without("primitivesGeneratedQuery")],
    [
      "vkCmdBeginQuery-queryType-12423 commandBuffer",
      ofType("TIME_ELAPSED_QCOM"),
      firstFamily({ timestampValidBits: 0 }),
    ],
    ["vkCmdBeginQuery-queryPool-01922 queryPool", after("vkCmdBeginQuery", beginQuery(1), endQuery(1))],
    ["vkCmdEndQuery-None-01923 query", replace("vkCmdBeginQuery")],
    ["vkCmdEndQuery-None-07007 query", ...inTwoViews("vkCmdEndQuery", "vkCmdEndQuery")],
    ["vkEndCommandBuffer-commandBuffer-00061 commandBuffer", replace("vkCmdEndQuery")],
    ["vkCmdResetQueryPool-None-02841", after("vkCmdBeginQuery", resetQueries)],
    [[], after("vkCmdBeginQuery", { vkCmdResetQueryPool: { queryPool: "queries", firstQuery: 1, queryCount: 3 } })],
  ],
});

const [BEGIN, END] = ["vkCmdBeginQueryIndexedEXT", "vkCmdEndQueryIndexedEXT"];
const indexed = both(BEGIN, END);
const stream = (query, index) => [BEGIN, END].map((command) => ({ [command]: { queryPool: "queries", query, index } }));

suite("an indexed query names a stream that exists", {
  plugins,
  device,
  valid: [
    createQueryPool("queries", { queryType: "VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT" }),
    begin(),
    stream(0, 0),
  ],
  cases: [
    ["vkCmdBeginQueryIndexedEXT-queryType-07071 queryPool", mesh],
    ["vkCmdBeginQueryIndexedEXT-queryType-02338 queryPool", compute],
    ["vkCmdBeginQueryIndexedEXT-queryType-06689 queryPool", compute, generated],
    ["vkCmdBeginQueryIndexedEXT-queryType-02341 queryPool", limits({ transformFeedbackQueries: false })],
    ["vkCmdBeginQueryIndexedEXT-queryType-06693 queryPool", generated, without("primitivesGeneratedQuery")],
    ["vkCmdBeginQueryIndexedEXT-queryPool-04753 queryPool", after(BEGIN, stream(1, 0))],
    [[], after(BEGIN, stream(1, 1))],
    [
      ["vkCmdBeginQueryIndexedEXT-queryType-02339 index", "vkCmdEndQueryIndexedEXT-queryType-06694 index"],
      ...indexed({ index: 2 }),
    ],
    [
      ["vkCmdBeginQueryIndexedEXT-queryType-06690 index", "vkCmdEndQueryIndexedEXT-queryType-06694 index"],
      generated,
      features("primitivesGeneratedQueryWithNonZeroStreams"),
      ...indexed({ index: 2 }),
    ],
    ["vkCmdBeginQueryIndexedEXT-queryType-06691 index", generated, ...indexed({ index: 1 })],
    [
      ["vkCmdBeginQueryIndexedEXT-queryType-06692 index", "vkCmdEndQueryIndexedEXT-queryType-06695 index"],
      ofType("OCCLUSION"),
      ...indexed({ index: 1 }),
    ],
    ["vkCmdEndQueryIndexedEXT-queryType-06696 index", set(END, { index: 1 })],
    ["vkCmdEndQueryIndexedEXT-None-02342 query", replace(BEGIN)],
    [
      ["vkCmdBeginQueryIndexedEXT-query-00802 query", "vkCmdEndQueryIndexedEXT-query-02343 query"],
      ...indexed({ query: 4 }),
    ],
    [
      ["vkCmdBeginQueryIndexedEXT-query-00808 query", "vkCmdEndQueryIndexedEXT-query-02345 query"],
      ...indexed({ query: 3 }),
      ...inTwoViews(BEGIN, END),
    ],
    [[
      "vkCmdBeginQueryIndexedEXT-commandBuffer-01885 commandBuffer",
      "vkCmdEndQueryIndexedEXT-commandBuffer-02344 commandBuffer",
    ], ...protect],
  ],
});

const stamps = both("vkCmdWriteTimestamp", "vkCmdWriteTimestamp2");

suite("a timestamp goes into a timestamp pool, on a queue that has a clock", {
  plugins,
  device,
  valid: [
    createQueryPool("queries", { queryType: "VK_QUERY_TYPE_TIMESTAMP" }),
    begin(),
    { vkCmdWriteTimestamp: { queryPool: "queries", pipelineStage: 1 } },
    { vkCmdWriteTimestamp2: { queryPool: "queries", stage: 1, query: 1 } },
  ],
  cases: [
    [
      ["vkCmdWriteTimestamp-queryPool-01416 queryPool", "vkCmdWriteTimestamp2-queryPool-03861 queryPool"],
      ofType("OCCLUSION"),
    ],
    [[
      "vkCmdWriteTimestamp-timestampValidBits-00829 commandBuffer",
      "vkCmdWriteTimestamp2-timestampValidBits-03863 commandBuffer",
    ], firstFamily({ timestampValidBits: 0 })],
    [["vkCmdWriteTimestamp-query-04904 query", "vkCmdWriteTimestamp2-query-04903 query"], ...stamps({ query: 4 })],
    [
      ["vkCmdWriteTimestamp-query-00831 query", "vkCmdWriteTimestamp2-query-03865 query"],
      ...stamps({ query: 3 }),
      ...inTwoViews("vkCmdWriteTimestamp", "vkCmdWriteTimestamp2"),
    ],
    ["vkCmdWriteTimestamp2-synchronization2-03858", without("synchronization2")],
    ["vkCmdWriteTimestamp2-stage-03859 stage", set("vkCmdWriteTimestamp2", { stage: 3 })],
  ],
});

const inheritance = membersOf("vkBeginCommandBuffer:secondary", "pBeginInfo.pInheritanceInfo");
const inSecondary = { commandBuffer: "secondary" };

suite("a secondary command buffer must inherit the active queries", {
  plugins,
  device: { ...device, features: [...device.features, "inheritedQueries", "occlusionQueryPrecise"] },
  valid: [
    createQueryPool(),
    begin("secondary", { pInheritanceInfo: { occlusionQueryEnable: true, pipelineStatistics: 1 } }),
    end("secondary"),
    begin(),
    beginQuery(),
    { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } },
  ],
  cases: [
    [
      "vkCmdExecuteCommands-commandBuffer-00101 commandBuffer",
      without("inheritedQueries"),
      statistics(1),
      inheritance({ occlusionQueryEnable: false }),
    ],
    ["vkCmdExecuteCommands-commandBuffer-07594 commandBuffer", feedback],
    ["vkCmdExecuteCommands-commandBuffer-00102 pCommandBuffers[0]", inheritance({ occlusionQueryEnable: false })],
    ["vkCmdExecuteCommands-commandBuffer-00103 pCommandBuffers[0]", set("vkCmdBeginQuery", { flags: 1 })],
    ["vkCmdExecuteCommands-commandBuffer-00104 pCommandBuffers[0]", statistics(3)],
    [
      "vkCmdExecuteCommands-pCommandBuffers-00105 pCommandBuffers[0]",
      before("vkEndCommandBuffer", beginQuery(1, inSecondary), endQuery(1, inSecondary)),
    ],
    [[], append(endQuery())],
  ],
});
