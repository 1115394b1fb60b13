import assert from "node:assert/strict";
import { append, mismatches, replace, set, withDevice, without } from "@vklint/core/testing";
import { pipelineLayout } from "../vulkan/descriptors/_fixtures.ts";
import { CREATE_LAYOUT, createLayout, device, token } from "./_fixtures.ts";
import { FEATURE } from "./facts.ts";
import { nvDeviceGeneratedCommands } from "./mod.ts";

const plugins = [nvDeviceGeneratedCommands];
const info = (member, value) => set(CREATE_LAYOUT, { [`pCreateInfo.${member}`]: value });
const tokens = (...types) => info("pTokens", types.map((type) => token(type, { indirectStateFlags: 1 })));
const layoutRule = (key, path) => `VkIndirectCommandsLayoutCreateInfoNV-${key} pCreateInfo->${path}`;
const tokenRule = (key, i, member) => `VkIndirectCommandsLayoutTokenNV-${key} pCreateInfo->pTokens[${i}].${member}`;

Deno.test("a layout is aligned state tokens, then one draw, in streams that the device can read", () => {
  const destroy = append({ vkDestroyIndirectCommandsLayoutNV: {} });
  assert.deepEqual(
    mismatches({
      plugins,
      device: { ...device, limits: { ...device.limits, maxVertexInputBindings: 16 } },
      valid: [createLayout([
        token("SHADER_GROUP"),
        token("STATE_FLAGS", { offset: 4, indirectStateFlags: 1 }),
        token("VERTEX_BUFFER", { offset: 8, vertexBindingUnit: 15 }),
        token("DRAW", { stream: 1, offset: 4, vertexBindingUnit: 99, pushconstantOffset: 1 }),
      ], { pStreamStrides: [24, 20] })],
      cases: [
        [[], destroy],
        [
          [],
          info("pTokens[2].offset", 12),
          info("pStreamStrides[0]", 28),
          withDevice({ limits: { minIndirectCommandsBufferOffsetAlignment: 4 } }),
        ],
        [`${CREATE_LAYOUT}-deviceGeneratedCommands-02929`, without(FEATURE)],
        [
          "vkDestroyIndirectCommandsLayoutNV-deviceGeneratedCommands-02941",
          without(FEATURE),
          replace(CREATE_LAYOUT),
          destroy,
        ],
        [
          [
            layoutRule("pipelineBindPoint-02930", "pipelineBindPoint"),
            layoutRule("pTokens-02935", "pTokens[3].tokenType"),
          ],
          info("pipelineBindPoint", "VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR"),
          withDevice({ extensions: ["VK_NV_ray_tracing"] }),
        ],
        [layoutRule("tokenCount-02931", "tokenCount"), tokens(...Array(5).fill("VERTEX_BUFFER"), "DRAW")],
        [[layoutRule("tokenCount-02931", "tokenCount"), layoutRule("tokenCount-arraylength", "tokenCount")], tokens()],
        [layoutRule("pTokens-02932", "pTokens[1].tokenType"), tokens("STATE_FLAGS", "SHADER_GROUP", "DRAW")],
        [layoutRule("pTokens-02932", "pTokens[1].tokenType"), tokens("SHADER_GROUP", "SHADER_GROUP", "DRAW")],
        [layoutRule("pTokens-02933", "pTokens[1].tokenType"), tokens("STATE_FLAGS", "STATE_FLAGS", "DRAW")],
        [layoutRule("pTokens-02934", "pTokens[1].tokenType"), tokens("DRAW_INDEXED", "INDEX_BUFFER")],
        [layoutRule("pTokens-02935", "pTokens"), tokens("INDEX_BUFFER")],
        [layoutRule("pTokens-02935", "pTokens[1].tokenType"), tokens("DRAW", "DRAW_TASKS")],
        [layoutRule("streamCount-02936", "streamCount"), info("pStreamStrides[2]", 4)],
        [layoutRule("pStreamStrides-02937", "pStreamStrides[1]"), info("pStreamStrides[1]", 0)],
        [layoutRule("pStreamStrides-02937", "pStreamStrides[1]"), info("pStreamStrides[1]", 260)],
        [layoutRule("pStreamStrides-02937", "pStreamStrides[0]"), info("pStreamStrides[0]", 28)],
        [tokenRule("stream-02951", 3, "stream"), info("pTokens[3].stream", 2)],
        [tokenRule("offset-02952", 3, "offset"), info("pTokens[3].offset", 132)],
        [tokenRule("offset-06888", 2, "offset"), info("pTokens[2].offset", 12)],
        [tokenRule("offset-06888", 3, "offset"), info("pTokens[3].offset", 2)],
        [tokenRule("tokenType-02976", 2, "vertexBindingUnit"), info("pTokens[2].vertexBindingUnit", 16)],
        [tokenRule("tokenType-02984", 1, "indirectStateFlags"), info("pTokens[1].indirectStateFlags", 0)],
      ],
    }),
    [],
  );
});

Deno.test("a push constant token fits the ranges of its pipeline layout", () => {
  const push = (member, value) => info(`pTokens[0].pushconstant${member}`, value);
  const pushRule = (number, member) => tokenRule(`tokenType${number}`, 0, `pushconstant${member}`);
  const pushed = { pushconstantPipelineLayout: "layout", pushconstantShaderStageFlags: 1, pushconstantSize: 16 };
  assert.deepEqual(
    mismatches({
      plugins,
      device: { ...device, limits: { ...device.limits, maxPushConstantsSize: 128 } },
      valid: [
        pipelineLayout("layout", [], [{ stageFlags: 1, size: 128 }, { stageFlags: 0x10, offset: 32, size: 16 }]),
        createLayout([token("PUSH_CONSTANT", pushed), token("DRAW", { offset: 16 })]),
      ],
      cases: [
        [[], push("Offset", 112)],
        [[], push("Offset", 32), push("ShaderStageFlags", 0x11)],
        [pushRule("-02977", "PipelineLayout"), push("PipelineLayout", null)],
        [pushRule("-02978", "Offset"), push("Offset", 2)],
        [pushRule("-02979", "Size"), push("Size", 6)],
        [[pushRule("-02980", "Offset"), pushRule("-02982", "ShaderStageFlags")], push("Offset", 128)],
        [[pushRule("-02981", "Size"), pushRule("-02982", "ShaderStageFlags")], push("Offset", 116)],
        [pushRule("-02982", "ShaderStageFlags"), push("ShaderStageFlags", 0x11)],
        [pushRule("-02983", "ShaderStageFlags"), push("Offset", 20)],
      ],
    }),
    [],
  );
});

Deno.test("a push data token has a size, in whole words below the limit", () => {
  const DATA = "VkIndirectCommandsLayoutPushDataTokenNV";
  const data = (member, value) => info(`pTokens[0].pNext.${member}`, value);
  const dataRule = (key, member) => `${DATA}-${key} pCreateInfo->pTokens[0].pNext<${DATA}>.${member}`;
  assert.deepEqual(
    mismatches({
      plugins,
      device: {
        ...device,
        extensions: [...device.extensions, "VK_EXT_descriptor_heap"],
        limits: { ...device.limits, maxPushDataSize: 256 },
      },
      valid: [
        createLayout([token("PUSH_DATA", { pNext: { sType: DATA, pushDataSize: 8 } }), token("DRAW", { offset: 8 })]),
      ],
      cases: [
        [tokenRule("tokenType-11334", 0, "tokenType"), data("pushDataSize", 0)],
        [tokenRule("tokenType-11334", 0, "tokenType"), info("pTokens[0].pNext", null)],
        [dataRule("pushDataOffset-11335", "pushDataSize"), data("pushDataOffset", 252)],
        [dataRule("pushDataOffset-11420", "pushDataOffset"), data("pushDataOffset", 2)],
        [dataRule("pushDataSize-11421", "pushDataSize"), data("pushDataSize", 6)],
      ],
    }),
    [],
  );
});
