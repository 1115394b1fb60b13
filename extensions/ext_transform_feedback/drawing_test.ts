import { after, repeat, replace, set, without } from "@vklint/core/testing";
import { features, together } from "../vulkan/_fixtures.ts";
import { WHOLE_SIZE } from "../vulkan/descriptors/_fixtures.ts";
import { argumentsOf, creating, drawSuite, having, inRenderPass } from "../vulkan/drawing/_fixtures.ts";
import {
  bindPipeline,
  info,
  limits,
  passWith,
  protectedPool,
  rendering,
  unless,
  withViews,
} from "../vulkan/pipelines/_fixtures.ts";
import {
  beginInheriting,
  beginRendering,
  endRendering,
  endRenderPass,
  endSecondary,
  executeSecondary,
  reference,
} from "../vulkan/render_pass/_fixtures.ts";
import { boundBuffer, createBuffer } from "../vulkan/resources/_fixtures.ts";
import { extTransformFeedback } from "./mod.ts";

const BIND = "vkCmdBindTransformFeedbackBuffersEXT";
const BEGIN = "vkCmdBeginTransformFeedbackEXT";
const END = "vkCmdEndTransformFeedbackEXT";
const COUNTED = "vkCmdDrawIndirectByteCountEXT";
const device = {
  extensions: ["VK_EXT_transform_feedback"],
  features: ["transformFeedback"],
  limits: { maxTransformFeedbackBuffers: 2, transformFeedbackDraw: true, maxTransformFeedbackBufferDataStride: 64 },
};
const usage = ["TRANSFORM_FEEDBACK_BUFFER_BIT_EXT", "TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT", "INDIRECT_BUFFER_BIT"]
  .map((name) => `VK_BUFFER_USAGE_${name}`);
const counters = { pCounterBuffers: ["buffer"], pCounterBufferOffsets: [1020] };
const scene = {
  plugin: extTransformFeedback,
  device,
  valid: [
    [boundBuffer("buffer", { usage }), boundBuffer("plain", { usage: 1 }), createBuffer("unbound", { usage })],
    [createBuffer("gone", { usage }), { vkDestroyBuffer: { buffer: "gone" } }],
    inRenderPass,
    { [BIND]: { pBuffers: ["buffer"], pOffsets: [0] } },
    { [BEGIN]: counters },
    { [END]: counters },
    { [COUNTED]: { counterBuffer: "buffer", vertexStride: 64 } },
  ],
};
const [bind, begin, end, draw] = [BIND, BEGIN, END, COUNTED].map(argumentsOf);
const during = (...calls) => together(after(BEGIN, calls), replace(END), replace(COUNTED));
const NO_COUNTERS = { pCounterBuffers: null, pCounterBufferOffsets: null };

drawSuite("transform feedback writes to buffers that are meant for it", scene, [
  [
    [
      `${BIND}-transformFeedback-02355`,
      `${BEGIN}-transformFeedback-02366`,
      `${END}-transformFeedback-02374`,
      `${COUNTED}-transformFeedback-02287`,
    ],
    without("transformFeedback"),
  ],
  [
    [`${BIND}-firstBinding-02356 firstBinding`, `${BIND}-firstBinding-02357 bindingCount`],
    set(BIND, { firstBinding: 2 }),
  ],
  bind("pOffsets-02358", "pOffsets[0]", { pOffsets: [1024] }),
  bind("pOffsets-02359", "pOffsets[0]", { pOffsets: [2] }),
  bind("pBuffers-02360", "pBuffers[0]", { pBuffers: ["plain"] }),
  bind("pOffsets-02363", "pSizes[0]", { pOffsets: [4], pSizes: [1024] }),
  [[], set(BIND, { pOffsets: [4], pSizes: [WHOLE_SIZE] })],
  bind("pBuffers-02364", "pBuffers[0]", { pBuffers: ["unbound"] }),
  [[], set(BEGIN, { pCounterBuffers: [null] }), set(END, NO_COUNTERS)],
  begin(
    "firstCounter-02368",
    "firstCounterBuffer",
    { ...NO_COUNTERS, firstCounterBuffer: 2 },
    set(BIND, { firstBinding: 1 }),
  ),
  [
    [`${BEGIN}-firstCounter-02369 counterBufferCount`, `${BEGIN}-firstCounter-09630 counterBufferCount`],
    set(BEGIN, { ...NO_COUNTERS, counterBufferCount: 3 }),
  ],
  begin("firstCounter-09630", "counterBufferCount", {}, replace(BIND)),
  end("firstCounterBuffer-02376", "firstCounterBuffer", { ...NO_COUNTERS, firstCounterBuffer: 2 }),
  end("firstCounterBuffer-02377", "counterBufferCount", { ...NO_COUNTERS, counterBufferCount: 3 }),
  ...[
    [begin, "counterBufferCount-02607", "pCounterBufferOffsets-02370", "pCounterBuffer-02371", "pCounterBuffers-02372"],
    [end, "counterBufferCount-02608", "pCounterBufferOffsets-02378", "pCounterBuffer-02379", "pCounterBuffers-02380"],
  ].flatMap(([call, live, room, offsets, meant]) => [
    call(live, "pCounterBuffers[0]", { pCounterBuffers: ["gone"] }),
    call(room, "pCounterBuffers[0]", { pCounterBufferOffsets: [1024] }),
    call(offsets, "pCounterBufferOffsets", { pCounterBuffers: null }),
    call(meant, "pCounterBuffers[0]", { pCounterBuffers: ["plain"] }),
  ]),
]);

const subpass = { pColorAttachments: [reference(0)] };
const twoSubpasses = passWith([{}], {}, { pSubpasses: [subpass, subpass] });
const rendered = together(replace("vkCmdBeginRenderPass", beginRendering()), info(rendering()));
const noPipeline = together(replace("vkCmdBindPipeline"), replace("vkCmdDraw"), replace(COUNTED));
const secondary = together(
  creating(beginInheriting(), endSecondary),
  having("VK_EXT_nested_command_buffer", "nestedCommandBuffer"),
  set("vkCmdBeginRenderPass", { contents: "VK_SUBPASS_CONTENTS_INLINE_AND_SECONDARY_COMMAND_BUFFERS_KHR" }),
);

drawSuite("transform feedback ends once, before its pipeline or subpass does", scene, [
  [`${BEGIN}-None-02367`, repeat(BEGIN)],
  [`${END}-None-02375`, repeat(END)],
  [`${BIND}-None-02365`, during({ [BIND]: { pBuffers: ["buffer"], pOffsets: [0] } })],
  ...unless(`${BEGIN}-None-06233`, having("VK_NV_command_buffer_inheritance", "commandBufferInheritance"), noPipeline),
  [`${BEGIN}-None-02373`, features("multiview"), withViews(1)],
  ["vkCmdBindPipeline-None-02323", during(bindPipeline())],
  ["vkCmdExecuteCommands-None-02286", secondary, during(executeSecondary)],
  ["vkCmdNextSubpass-None-02349", twoSubpasses, during({ vkCmdNextSubpass: {} })],
  [
    "vkCmdNextSubpass2-None-02350",
    twoSubpasses,
    during({ vkCmdNextSubpass2: { pSubpassBeginInfo: {}, pSubpassEndInfo: {} } }),
  ],
  ["vkCmdEndRenderPass-None-02351", during(endRenderPass)],
  ["vkCmdEndRenderPass2-None-02352", during({ vkCmdEndRenderPass2: { pSubpassEndInfo: {} } })],
  ["vkCmdEndRendering-None-06781", rendered, during(endRendering)],
  ["vkCmdEndRendering2KHR-None-10612", rendered, having("VK_KHR_maintenance10"), during({ vkCmdEndRendering2KHR: {} })],
]);

drawSuite("a draw by byte count reads an aligned counter", scene, [
  draw("transformFeedbackDraw-02288", "", {}, limits({ transformFeedbackDraw: false })),
  draw("vertexStride-02289", "vertexStride", { vertexStride: 0 }),
  draw("vertexStride-02289", "vertexStride", { vertexStride: 68 }),
  draw("vertexStride-09475", "vertexStride", { vertexStride: 2 }),
  draw("counterOffset-09474", "counterOffset", { counterOffset: 2 }),
  draw("commandBuffer-02646", "commandBuffer", {}, ...protectedPool),
  draw("counterBuffer-04567", "counterBuffer", { counterBuffer: "unbound" }),
  draw("counterBuffer-02290", "counterBuffer", { counterBuffer: "plain" }),
  draw("counterBufferOffset-04568", "counterBufferOffset", { counterBufferOffset: 2 }),
]);
