import assert from "node:assert/strict";
import { peek } from "../model/unknown.ts";
import { vk } from "../registry/constants.ts";
import { parseScriptCall } from "./script_call.ts";

const parse = (call) => parseScriptCall(call, { index: 3, line: 4 });
const argsOf = (call) => parse(call).args;

Deno.test("a call keeps its spelling and place, and succeeds unless it says otherwise", () => {
  const { command, result, index, line, thread } = parse({ vkQueueSubmit2KHR: {} });
  assert.deepEqual([command, result, index, line, thread], ["vkQueueSubmit2KHR", 0, 3, 4, null]);
  assert.equal(parse({ vkWaitForFences: {}, return: "VK_TIMEOUT" }).result, 2);
  assert.equal(parse({ vkWaitForFences: {}, return: -4 }).result, vk.VK_ERROR_DEVICE_LOST);
  assert.equal(parse({ vkGetBufferDeviceAddress: {}, return: "0x1000" }).returned, 4096);
  assert.equal(parse({ vkGetBufferDeviceAddress: {} }).returned, undefined);
});

Deno.test("an input left out is zero or NULL, an output is unknown, and sType is inferred", () => {
  const args = argsOf({ vkCreateFence: { pCreateInfo: {} } });
  assert.deepEqual(args, { device: 0, pCreateInfo: { sType: 8, pNext: null, flags: 0 }, pAllocator: null });
  assert.throws(() => args.pFence);
  const { pMemoryRequirements } = argsOf({ vkGetBufferMemoryRequirements: { pMemoryRequirements: { size: 4 } } });
  assert.deepEqual([pMemoryRequirements.size, peek(pMemoryRequirements, "alignment")], [4, undefined]);
  assert.equal(argsOf({ vkCreateFence: { pCreateInfo: { sType: 9 } } }).pCreateInfo.sType, 9);
});

Deno.test("a count is inferred from its array, and a smaller one shortens it", () => {
  assert.equal(argsOf({ vkResetFences: { pFences: ["a", "b"] } }).fenceCount, 2);
  assert.deepEqual(argsOf({ vkResetFences: { fenceCount: 1, pFences: ["a", "b"] } }).pFences, ["a"]);
  assert.equal(
    argsOf({ vkAllocateCommandBuffers: { pAllocateInfo: {}, pCommandBuffers: [1] } }).pAllocateInfo.commandBufferCount,
    1,
  );
  assert.equal(argsOf({ vkCreateShaderModule: { pCreateInfo: { pCode: [1, 2] } } }).pCreateInfo.codeSize, 8);
});

Deno.test("each kind of value is read in each of its spellings", () => {
  const [top, host] = ["VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT", "VK_PIPELINE_STAGE_HOST_BIT"];
  const cases = [
    ["vkCmdSetEvent", "stageMask", 0x4001, [0x4001, "0x4001", `${top} | ${host}`, [top, 0x4000]]],
    ["vkCmdResetEvent2", "stageMask", 1n << 32n, [
      2 ** 32,
      "VK_PIPELINE_STAGE_2_COPY_BIT",
      "VK_PIPELINE_STAGE_2_COPY_BIT_KHR",
    ]],
    ["vkCmdSetEvent", "event", 0, [0, null, "VK_NULL_HANDLE"]],
    ["vkCmdSetEvent", "event", 7, [7, 7n]],
    ["vkCmdFillBuffer", "size", vk.VK_WHOLE_SIZE, [-1, "VK_WHOLE_SIZE", "18446744073709551615", 2n ** 64n - 1n]],
    ["vkCmdBindPipeline", "pipelineBindPoint", 1, [1, "VK_PIPELINE_BIND_POINT_COMPUTE"]],
    ["vkWaitForFences", "waitAll", 1, [1, true, "VK_TRUE"]],
    ["vkCmdSetLineWidth", "lineWidth", Math.fround(0.1), [0.1, "0.1"]],
    ["vkCmdSetLineWidth", "lineWidth", NaN, ["NaN"]],
    ["vkCmdSetBlendConstants", "blendConstants", [1, 0, 0, 0], [[1], Float32Array.of(1)]],
    ["vkCmdPushConstants", "pValues", Uint8Array.of(1, 2), [[1, 2], Uint16Array.of(0x201)]],
    ["vkCmdPushConstants", "pValues", "[Binary data]", ["[Binary data]"]],
  ];
  for (const [command, name, value, spellings] of cases) {
    for (const written of spellings) {
      assert.deepEqual(argsOf({ [command]: { [name]: written } })[name], value, `${name} ${written}`);
    }
  }
});

Deno.test("links nest or stand in a list, and what was written is left as it was", () => {
  const [first, second] = [{ sType: "VkExportFenceCreateInfo" }, { sType: "VK_STRUCTURE_TYPE_PROTECTED_SUBMIT_INFO" }];
  for (const pNext of [[first, second], { ...first, pNext: second }]) {
    const call = { vkCreateFence: { pCreateInfo: { pNext } } };
    const before = structuredClone(call);
    assert.deepEqual(argsOf(call).pCreateInfo.pNext, {
      sType: 1000113000,
      handleTypes: 0,
      pNext: { sType: 1000145000, pNext: null, protectedSubmit: 0 },
    });
    assert.deepEqual(call, before);
  }
});

Deno.test("a slip names its place, and the nearest right spelling", () => {
  const cases = [
    [[], /the call: expected an object, found a list/],
    [{ return: 0 }, /names no command/],
    [{ vkCmdDraw: {}, vkCmdDispatch: {} }, /names 2 commands/],
    [{ vkcmddraw: {} }, /did you mean "vkCmdDraw"/],
    [{ vkCmdDraw: {}, retrun: 0 }, /did you mean "return"/],
    [{ vkCreateFence: { pCreateInfo: { flag: 1 } } }, /member of VkFenceCreateInfo "flag": did you mean "flags"/],
    [
      { vkCreateFence: { pCreateInfo: { flags: "VK_FENCE_CREATE_SIGNALLED_BIT" } } },
      /did you mean "VK_FENCE_CREATE_SIGNALED_BIT"/,
    ],
    [{ vkCmdFillBuffer: { size: "VK_WHOLESIZE" } }, /did you mean "VK_WHOLE_SIZE"/],
    [{ vkCreateFence: { pCreateInfo: { pNext: {} } } }, /pCreateInfo.pNext: a link needs its sType/],
    [{ vkCmdDraw: { vertexCount: 2 ** 32 } }, /vertexCount: 4294967296 does not fit in 32 bits/],
    [{ vkCmdDraw: { vertexCount: 1.5 } }, /expected an integer, found 1.5/],
    [{ vkResetFences: { pFences: "a" } }, /pFences: expected a list/],
    [{ vkResetFences: { pFences: [{}] } }, /pFences\[0\]: expected a handle/],
    [{ vkResetFences: { fenceCount: 2, pFences: ["a"] } }, /fenceCount is 2, but it has 1/],
  ];
  for (const [call, message] of cases) assert.throws(() => parse(call), message);
});
