import { before, set, withDevice, without } from "@vklint/core/testing";
import { features, link } from "../vulkan/_fixtures.ts";
import {
  beginCommands,
  bindPipeline,
  computePipeline,
  graphicsPipeline,
  limits,
  pipelineObjects,
  protectedPool,
} from "../vulkan/pipelines/_fixtures.ts";
import { beginRenderPass, renderPassObjects } from "../vulkan/render_pass/_fixtures.ts";
import { assertCases, editor, extensions, only } from "../vulkan/resources/_case_fixtures.ts";
import { addressableBuffer, allocateMemory, createBuffer } from "../vulkan/resources/_fixtures.ts";
import { drawingRules } from "./drawing.ts";

const [DATA, PLAIN] = [0x1000, 0x2000];
const placed = (
  name,
  address,
  usage,
) => [addressableBuffer(name, { usage: usage | 0x20000 }), {
  vkGetBufferDeviceAddress: { pInfo: { buffer: name } },
  return: address,
}];
const suite = {
  plugins: only(drawingRules),
  device: {
    extensions: ["VK_KHR_device_address_commands", "VK_EXT_transform_feedback"],
    features: [
      "bufferDeviceAddress",
      "deviceAddressCommands",
      "multiDrawIndirect",
      "drawIndirectCount",
      "transformFeedback",
    ],
    limits: {
      maxVertexInputBindings: 16,
      maxVertexInputBindingStride: 64,
      maxTransformFeedbackBufferSize: 256,
      protectedNoFault: false,
    },
  },
};
const objects = [
  placed("plain", PLAIN, 0),
  placed("data", DATA, 0x19c0),
  pipelineObjects,
  renderPassObjects,
  graphicsPipeline(),
  computePipeline(),
  beginCommands,
];
const addressRange = { address: DATA, size: 256 };

Deno.test("index and vertex ranges lie in buffers that are made for them", () => {
  const VERTICES = "vkCmdBindVertexBuffers3KHR";
  const indices = editor("vkCmdBindIndexBuffer3KHR", "pInfo");
  const vertices = editor(VERTICES, "pBindingInfos[0]");
  const nulls = withDevice({ extensions: ["VK_KHR_robustness2"], features: ["nullDescriptor"] });
  const both = (members) => [indices(members), vertices(members)];
  assertCases({
    ...suite,
    valid: [objects, { vkCmdBindIndexBuffer3KHR: { pInfo: { addressRange } } }, {
      [VERTICES]: { pBindingInfos: [{ addressRange }] },
    }],
    cases: [
      [[
        "VkBindIndexBuffer3InfoKHR-addressRange-13051 pInfo->addressRange.address",
        "VkBindVertexBuffer3InfoKHR-addressRange-13074 pBindingInfos[0].addressRange.address",
      ], ...both({ "addressRange.address": PLAIN })],
      [
        "VkBindIndexBuffer3InfoKHR-addressRange-13052 pInfo->addressRange.address",
        indices({ "addressRange.address": DATA + 1 }),
      ],
      [
        "VkBindIndexBuffer3InfoKHR-indexType-13053 pInfo->indexType",
        indices({ indexType: "VK_INDEX_TYPE_NONE_KHR" }),
        extensions("VK_NV_ray_tracing"),
      ],
      ["VkBindIndexBuffer3InfoKHR-indexType-13054 pInfo->indexType", indices({ indexType: "VK_INDEX_TYPE_UINT8" })],
      [[
        "VkBindIndexBuffer3InfoKHR-None-13055 pInfo->addressRange.size",
        "VkBindVertexBuffer3InfoKHR-size-13072 pBindingInfos[0].addressRange.size",
      ], ...both({ addressRange: {} })],
      [[], ...both({ addressRange: {} }), nulls],
      [
        [
          "VkBindIndexBuffer3InfoKHR-addressRange-13056 pInfo->addressRange.address",
          "VkBindVertexBuffer3InfoKHR-addressRange-13075 pBindingInfos[0].addressRange.address",
        ],
        ...both({ "addressRange.size": 0 }),
        nulls,
      ],
      [[
        "vkCmdBindVertexBuffers3KHR-firstBinding-13070 firstBinding",
        "vkCmdBindVertexBuffers3KHR-firstBinding-13071 bindingCount",
      ], set(VERTICES, { firstBinding: 16 })],
      [
        "VkBindVertexBuffer3InfoKHR-setStride-13126 pBindingInfos[0].addressRange.stride",
        vertices({ setStride: true, "addressRange.stride": 68 }),
      ],
      [
        "VkBindVertexBuffer3InfoKHR-setStride-13127 pBindingInfos[0].addressRange.stride",
        vertices({ "addressRange.stride": 4 }),
      ],
    ],
  });
});

Deno.test("the ranges of indirect draws and dispatches hold their commands", () => {
  const DRAWS = ["vkCmdDrawIndirect2KHR", "vkCmdDrawIndexedIndirect2KHR"];
  const COUNTED = ["vkCmdDrawIndirectCount2KHR", "vkCmdDrawIndexedIndirectCount2KHR"];
  const strided = { ...addressRange, stride: 32 };
  const [draw, indexed, counted, dispatch] = [...DRAWS, COUNTED[0], "vkCmdDispatchIndirect2KHR"].map((command) =>
    editor(command, "pInfo")
  );
  const secret = [
    createBuffer("secret", { usage: 0x20000, flags: "VK_BUFFER_CREATE_PROTECTED_BIT" }),
    allocateMemory("secret memory", { memoryTypeIndex: 1, pNext: link("VkMemoryAllocateFlagsInfo", { flags: 2 }) }),
    { vkBindBufferMemory: { buffer: "secret", memory: "secret memory" } },
    { vkGetBufferDeviceAddress: { pInfo: { buffer: "secret" } }, return: 0x3000 },
  ];
  const protectedType = set("vkGetPhysicalDeviceMemoryProperties", {
    "pMemoryProperties.memoryTypes[1].propertyFlags": 0x21,
  });
  assertCases({
    ...suite,
    valid: [
      objects,
      bindPipeline("compute pipeline", "COMPUTE"),
      { vkCmdDispatchIndirect2KHR: { pInfo: { addressRange } } },
      beginRenderPass(),
      bindPipeline(),
      { vkCmdBindIndexBuffer3KHR: { pInfo: { addressRange } } },
      DRAWS.map((command) => ({ [command]: { pInfo: { addressRange: strided, drawCount: 8 } } })),
      COUNTED.map((command) => ({
        [command]: { pInfo: { addressRange: strided, countAddressRange: addressRange, maxDrawCount: 8 } },
      })),
    ],
    cases: [
      [
        "VkDrawIndirect2InfoKHR-addressRange-13107 pInfo->addressRange.address",
        draw({ "addressRange.address": PLAIN }),
      ],
      [
        [
          "VkDrawIndirect2InfoKHR-addressRange-13107 pInfo->addressRange.address",
          "VkDrawIndirect2InfoKHR-protectedNoFault-13108 pInfo->addressRange.address",
        ],
        features("protectedMemory"),
        protectedType,
        before("vkBeginCommandBuffer", secret),
        draw({ "addressRange.address": 0x3000 }),
      ],
      [
        "VkDispatchIndirect2InfoKHR-addressRange-13109 pInfo->addressRange.address",
        dispatch({ "addressRange.address": DATA + 2 }),
      ],
      ["vkCmdDrawIndirect2KHR-pInfo-13110 pInfo->addressRange.size", draw({ drawCount: 9 })],
      ["vkCmdDrawIndirectCount2KHR-pInfo-13111 pInfo->addressRange.stride", counted({ "addressRange.stride": 0 })],
      [[], draw({ "addressRange.stride": 16 })],
      ["vkCmdDrawIndexedIndirect2KHR-pInfo-13112 pInfo->addressRange.stride", indexed({ "addressRange.stride": 16 })],
      ["vkCmdDrawIndirect2KHR-pInfo-13113 pInfo->addressRange.stride", draw({ "addressRange.stride": 18 })],
      [
        "VkDrawIndirectCount2InfoKHR-countAddressRange-13114 pInfo->countAddressRange.address",
        counted({ "countAddressRange.address": PLAIN }),
      ],
      [
        "VkDrawIndirectCount2InfoKHR-countAddressRange-13115 pInfo->countAddressRange.address",
        counted({ "countAddressRange.address": DATA + 2 }),
      ],
      [
        "VkDrawIndirectCount2InfoKHR-countAddressRange-13117 pInfo->countAddressRange.size",
        counted({ "countAddressRange.size": 2 }),
      ],
      [
        [
          "vkCmdDispatchIndirect2KHR-commandBuffer-13049 commandBuffer",
          "vkCmdDrawIndirect2KHR-commandBuffer-13057 commandBuffer",
          "vkCmdDrawIndirectCount2KHR-commandBuffer-13058 commandBuffer",
          "vkCmdDrawIndexedIndirect2KHR-commandBuffer-13059 commandBuffer",
          "vkCmdDrawIndexedIndirectCount2KHR-commandBuffer-13060 commandBuffer",
        ],
        ...protectedPool,
        limits({ protectedNoFault: true }),
      ],
      [[
        "vkCmdDrawIndirectCount2KHR-drawIndirectCount-13119",
        "vkCmdDrawIndexedIndirectCount2KHR-drawIndirectCount-13120",
      ], without("drawIndirectCount")],
      ["vkCmdDispatchIndirect2KHR-pInfo-13050 pInfo->addressRange.size", dispatch({ "addressRange.size": 8 })],
    ],
  });
});

Deno.test("the ranges of transform feedback lie in buffers that are made for them", () => {
  const SCOPE = ["vkCmdBeginTransformFeedback2EXT", "vkCmdEndTransformFeedback2EXT"];
  const bound = editor("vkCmdBindTransformFeedbackBuffers2EXT", "pBindingInfos[0].addressRange");
  const counters = (members) => SCOPE.map((command) => editor(command, "pCounterInfos[0].addressRange")(members));
  const counter = editor("vkCmdDrawIndirectByteCount2EXT", "pCounterInfo.addressRange");
  assertCases({
    ...suite,
    valid: [
      objects,
      beginRenderPass(),
      bindPipeline(),
      { vkCmdBindTransformFeedbackBuffers2EXT: { pBindingInfos: [{ addressRange }] } },
      SCOPE.map((command) => ({ [command]: { pCounterInfos: [{ addressRange }] } })),
      { vkCmdDrawIndirectByteCount2EXT: { instanceCount: 1, pCounterInfo: { addressRange }, vertexStride: 4 } },
    ],
    cases: [
      [
        "vkCmdBindTransformFeedbackBuffers2EXT-addressRange-13090 pBindingInfos[0].addressRange.address",
        bound({ address: DATA + 2 }),
      ],
      [
        "vkCmdBindTransformFeedbackBuffers2EXT-addressRange-13091 pBindingInfos[0].addressRange.address",
        bound({ address: PLAIN }),
      ],
      [
        "vkCmdBindTransformFeedbackBuffers2EXT-addressRange-13092 pBindingInfos[0].addressRange.size",
        bound({ size: 260 }),
      ],
      [[
        "vkCmdBeginTransformFeedback2EXT-pCounterInfos-13093 pCounterInfos[0].addressRange.size",
        "vkCmdEndTransformFeedback2EXT-pCounterInfos-13095 pCounterInfos[0].addressRange.size",
      ], ...counters({ size: 2 })],
      [[
        "vkCmdBeginTransformFeedback2EXT-pCounterInfos-13094 pCounterInfos[0].addressRange.address",
        "vkCmdEndTransformFeedback2EXT-pCounterInfos-13096 pCounterInfos[0].addressRange.address",
      ], ...counters({ address: PLAIN })],
      [[], ...counters({ address: 0, size: 0 })],
      ["vkCmdDrawIndirectByteCount2EXT-pInfo-13061 pCounterInfo->addressRange.address", counter({ address: PLAIN })],
      ["vkCmdDrawIndirectByteCount2EXT-pInfo-13062 pCounterInfo->addressRange.address", counter({ address: DATA + 2 })],
    ],
  });
});
