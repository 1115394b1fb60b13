import assert from "node:assert/strict";
import { append, deviceSetup, findingsOf, replace, set, withDevice } from "@vklint/core/testing";
import { features, together } from "../_fixtures.ts";
import { NULL_DESCRIPTORS } from "../descriptors/_fixtures.ts";
import { vulkan } from "../mod.ts";
import { bindPipeline, chain, graphicsPipeline, info, states, unless } from "../pipelines/_fixtures.ts";
import { boundBuffer } from "../resources/_fixtures.ts";
import { DRAW, drawSuite, first, inRenderPass, setter } from "./_fixtures.ts";

const BIND = "vkCmdBindVertexBuffers2";
const bindings = [{ binding: 0, stride: 64 }, { binding: 1, stride: 8 }];
const attributes = [{ binding: 1, offset: 4, format: "VK_FORMAT_R16G16_SFLOAT" }];
const bind = (args) => ({ [BIND]: { firstBinding: 1, pBuffers: ["vertices"], pOffsets: [0], ...args } });
const pVertexInputState = { pVertexBindingDescriptions: bindings, pVertexAttributeDescriptions: attributes };
const valid = [inRenderPass, boundBuffer("vertices"), graphicsPipeline("fetching", { pVertexInputState })];
const scene = { plugin: vulkan, valid: [valid, bindPipeline("fetching"), bind(), DRAW] };
const draw = (args) => set("vkCmdDraw", args);
const binding = (member, value) => info({ [`pVertexInputState.pVertexBindingDescriptions[1].${member}`]: value });
const attribute = (member, value) => info({ [`pVertexInputState.pVertexAttributeDescriptions[0].${member}`]: value });
const perInstance = binding("inputRate", "VK_VERTEX_INPUT_RATE_INSTANCE");
const divisor = (divisor) =>
  together(
    features("vertexAttributeInstanceRateDivisor", "vertexAttributeInstanceRateZeroDivisor"),
    chain("pVertexInputState", "VkPipelineVertexInputDivisorStateCreateInfo", {
      pVertexBindingDivisors: [{ binding: 1, divisor }],
    }),
  );
const dynamicStride = (stride) => together(states("VERTEX_INPUT_BINDING_STRIDE"), set(BIND, { pStrides: [stride] }));
const describe = (stride) =>
  setter("VertexInputEXT", {
    pVertexBindingDescriptions: [{ binding: 1, stride, divisor: 1 }],
    pVertexAttributeDescriptions: attributes,
  });
const dynamicInput = (stride) =>
  together(
    withDevice({ extensions: ["VK_EXT_vertex_input_dynamic_state"], features: ["vertexInputDynamicState"] }),
    states("VERTEX_INPUT_EXT"),
    first(describe(stride)),
  );
const indexed = replace("vkCmdDraw", { vkCmdBindIndexBuffer: { buffer: "vertices" } }, {
  vkCmdDrawIndexed: { indexCount: 300, instanceCount: 1, firstInstance: 128 },
});

drawSuite("each attribute has a vertex buffer", scene, [
  ["None-04007", replace(BIND)],
  ["None-04007", set(BIND, { firstBinding: 0 })],
  ["None-04007", replace(BIND), dynamicInput(8)],
  [[], NULL_DESCRIPTORS, set(BIND, { pBuffers: [null] }), draw({ vertexCount: 1000 })],
  // It warns once, until the state changes.
  ["None-04007", replace(BIND), append(DRAW)],
]);

drawSuite("attributes are read from within their buffer", scene, [
  [[], draw({ firstVertex: 125 })],
  ...unless("None-02721", features("robustBufferAccess"), draw({ firstVertex: 126 })),
  [
    [],
    draw({ firstVertex: 126 }),
    features("pipelineRobustness"),
    chain("", "VkPipelineRobustnessCreateInfo", { vertexInputs: 2 }),
  ],
  [[], draw({ firstVertex: 1000, instanceCount: 0 })],
  ["None-02721", set(BIND, { pOffsets: [1004] })],
  ["None-02721", set(BIND, { pSizes: [20] })],
  ["None-02721", dynamicStride(512)],
  [[], dynamicStride(0), draw({ vertexCount: 1000 })],
  ["None-02721", dynamicInput(512)],
  [[], perInstance, draw({ vertexCount: 1000, instanceCount: 128 })],
  ...unless("None-02721", divisor(2), perInstance, draw({ instanceCount: 129 })),
  [[], perInstance, divisor(0), draw({ instanceCount: 1000 })],
  [[], indexed],
  ["vkCmdDrawIndexed-None-02721", indexed, perInstance],
]);

const legacy = withDevice({
  extensions: ["VK_EXT_vertex_input_dynamic_state", "VK_EXT_legacy_vertex_attributes"],
  features: ["legacyVertexAttributes"],
});

drawSuite("attributes are aligned to their components", scene, [
  [[], set(BIND, { pOffsets: [2] })],
  ...unless("format-10390", legacy, set(BIND, { pOffsets: [1] })),
  ["format-10390", binding("stride", 9)],
  ["format-10390", legacy, attribute("format", "VK_FORMAT_R64_SFLOAT")],
  [[], set(BIND, { pOffsets: [1] }), attribute("offset", 3)],
  ["format-10389", attribute("format", "VK_FORMAT_A8B8G8R8_UNORM_PACK32"), set(BIND, { pOffsets: [2] })],
  ["format-10390", append(bind({ pOffsets: [1] }), DRAW)],
  ["format-10390", dynamicStride(8), append(bind({ pStrides: [9] }), DRAW)],
  ["format-10390", dynamicInput(8), append(describe(9), DRAW)],
]);

Deno.test("a finding about an attribute is a warning that says when the draw is valid", () => {
  const [{ severity, message }] = findingsOf([vulkan], [deviceSetup(), valid, bindPipeline("fetching"), DRAW]);
  assert.equal(severity, "warning");
  assert.match(message, /binding 1, but no vertex buffer .* only if the vertex shader does not use location 0$/);
});
