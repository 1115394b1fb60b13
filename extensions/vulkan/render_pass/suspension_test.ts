import assert from "node:assert/strict";
import { after, mismatches } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import {
  beginCommands,
  beginRendering,
  beginSecondary,
  endRendering,
  endSecondary,
  executeSecondary,
  into,
} from "./_fixtures.ts";

const instance = (flags) => [beginRendering([], { flags }), endRendering];
const [whole, suspending, resuming] = [0, "VK_RENDERING_SUSPENDING_BIT", "VK_RENDERING_RESUMING_BIT"].map(instance);
const barrier = { vkCmdPipelineBarrier: { srcStageMask: 1, dstStageMask: 1 } };
const device = { features: ["dynamicRendering", "synchronization2"] };

/** Puts these commands in the place of all that a command buffer records. */
function records(buffer, ...commands) {
  const isRecorded = (call) =>
    Object.entries(call).some(([name, args]) => name.startsWith("vkCmd") && args.commandBuffer === buffer);
  const insert = after(`vkBeginCommandBuffer:${buffer}`, commands.flat().map((call) => into(buffer, call)));
  return { calls: (calls) => insert.calls(calls.filter((call) => !isRecorded(call))) };
}

const recorded = (buffer, commands) =>
  [beginCommands, ...commands, { vkEndCommandBuffer: {} }].map((call) => into(buffer, call));
const recordings = [beginSecondary, endSecondary, recorded("cb", suspending), recorded("cb2", resuming)];

Deno.test("a suspended instance is resumed next, within its batch", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [recordings, { vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["cb", "cb2"] }] } }],
    cases: [
      ["VkSubmitInfo-pCommandBuffers-06014 pSubmits[0].pCommandBuffers[0]", records("cb2")],
      ["VkSubmitInfo-pCommandBuffers-06193 pSubmits[0].pCommandBuffers[1]", records("cb")],
      ["VkSubmitInfo-pCommandBuffers-06193 pSubmits[0].pCommandBuffers[1]", records("cb2", resuming, resuming)],
      ["VkSubmitInfo-pCommandBuffers-06016 pSubmits[0].pCommandBuffers[1]", records("cb2", whole, resuming)],
      ["VkSubmitInfo-pCommandBuffers-06015 pSubmits[0].pCommandBuffers[1]", records("cb2", barrier, resuming)],
      [
        "VkSubmitInfo-pCommandBuffers-06015 pSubmits[0].pCommandBuffers[1]",
        records("secondary", barrier),
        records("cb2", executeSecondary, resuming),
      ],
      [
        "VkSubmitInfo-pCommandBuffers-06016 pSubmits[0].pCommandBuffers[0]",
        records("cb", suspending, whole, suspending),
      ],
      [[], records("cb2", resuming, barrier)],
      [[], records("cb", barrier, suspending)],
      [[], records("secondary", resuming), records("cb2", executeSecondary, barrier)],
      [[], records("cb2", instance(6), resuming)],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("the same holds for the second form of submit", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [recordings, {
      vkQueueSubmit2: { pSubmits: [{ pCommandBufferInfos: [{ commandBuffer: "cb" }, { commandBuffer: "cb2" }] }] },
    }],
    cases: [
      ["VkSubmitInfo2-commandBuffer-06010 pSubmits[0].pCommandBufferInfos[0].commandBuffer", records("cb2")],
      ["VkSubmitInfo2-commandBuffer-06192 pSubmits[0].pCommandBufferInfos[1].commandBuffer", records("cb")],
      [
        "VkSubmitInfo2-commandBuffer-06012 pSubmits[0].pCommandBufferInfos[1].commandBuffer",
        records("cb2", whole, resuming),
      ],
      [
        "VkSubmitInfo2-commandBuffer-06011 pSubmits[0].pCommandBufferInfos[1].commandBuffer",
        records("cb2", barrier, resuming),
      ],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("nothing comes between suspending and resuming within a command buffer", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [beginSecondary, endSecondary, recorded("cb", [...suspending, executeSecondary, ...resuming])],
    cases: [
      ["vkCmdExecuteCommands-pCommandBuffers-06021 pCommandBuffers[0]", records("secondary", barrier)],
      ["vkCmdExecuteCommands-pCommandBuffers-06022 pCommandBuffers[0]", records("secondary", whole)],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
