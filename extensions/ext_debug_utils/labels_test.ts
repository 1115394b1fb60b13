import assert from "node:assert/strict";
import { Checker, parseScriptCall } from "@vklint/core";
import { after, append, deviceSetup, findingsOf, mismatches, repeat, replace } from "@vklint/core/testing";
import { begin, end, faultyCommand, submit } from "./_fixtures.ts";
import { extDebugUtils } from "./mod.ts";

const plugins = [extDebugUtils];
const device = { extensions: ["VK_EXT_debug_utils"], features: ["synchronization2"] };
const open = (pLabelName, commandBuffer = "cb") => ({
  vkCmdBeginDebugUtilsLabelEXT: { commandBuffer, pLabelInfo: { pLabelName } },
});
const close = (commandBuffer = "cb") => ({ vkCmdEndDebugUtilsLabelEXT: { commandBuffer } });
const openOnQueue = (pLabelName) => ({ vkQueueBeginDebugUtilsLabelEXT: { pLabelInfo: { pLabelName } } });
const closeOnQueue = { vkQueueEndDebugUtilsLabelEXT: { queue: "queue" } };
const idle = { vkDeviceWaitIdle: {} };
const STRAY = "vkCmdEndDebugUtilsLabelEXT-commandBuffer-01912";

Deno.test("labels balance on each queue, and within a secondary command buffer", () => {
  const submitting = (...calls) => replace("vkQueueSubmit", calls);
  const submit2 = (...buffers) => (
    { vkQueueSubmit2: { pSubmits: [{ pCommandBufferInfos: buffers.map((commandBuffer) => ({ commandBuffer })) }] } }
  );
  assert.deepEqual(
    mismatches({
      plugins,
      device,
      valid: [
        [begin("secondary"), open("inner", "secondary"), close("secondary"), end("secondary")],
        [begin(), open("frame"), { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } }, end()],
        [begin("cb2"), close("cb2"), end("cb2")],
        [openOnQueue("present"), submit(["cb", "cb2"]), closeOnQueue],
      ],
      cases: [
        [[], submitting(submit(["cb"]), submit2("cb2"))],
        [[], submitting(submit(["cb"]), idle, submit(["cb", "cb2"]), idle, submit(["cb2"]))],
        [`${STRAY} pSubmits[0].pCommandBuffers[0]`, submitting(submit(["cb2", "cb"]))],
        [`${STRAY} pSubmits[0].pCommandBuffers[0]`, submitting(submit(["cb"]), submit(["cb2"], "queue2"))],
        [`${STRAY} pSubmits[0].pCommandBuffers[0]`, append(idle, submit(["cb2"]), idle, submit(["cb", "cb2"]))],
        [`${STRAY} pSubmits[0].pCommandBuffers[1]`, repeat("vkCmdEndDebugUtilsLabelEXT:cb2")],
        [
          `${STRAY} pSubmits[0].pCommandBuffers[0]`,
          submitting(submit(["cb2"])),
          after("vkCmdEndDebugUtilsLabelEXT:cb2", open("late", "cb2")),
        ],
        [`${STRAY} pSubmits[0].pCommandBufferInfos[0].commandBuffer`, submitting(submit2("cb2"))],
        [
          "vkCmdEndDebugUtilsLabelEXT-commandBuffer-01913 commandBuffer",
          repeat("vkCmdEndDebugUtilsLabelEXT:secondary"),
        ],
        ["vkEndCommandBuffer-commandBuffer-01815 commandBuffer", replace("vkCmdEndDebugUtilsLabelEXT:secondary")],
        [
          "vkEndCommandBuffer-commandBuffer-01815 commandBuffer",
          replace("vkCmdEndDebugUtilsLabelEXT:secondary"),
          repeat("vkCmdEndDebugUtilsLabelEXT:cb2"),
        ],
        ["vkQueueEndDebugUtilsLabelEXT-None-01911 queue", append(closeOnQueue)],
      ],
    }),
    [],
  );
});

Deno.test("findings show the labels that were open, even after a faulty call", () => {
  const faultySubmit = submit(["cb2"]);
  const findings = findingsOf(plugins, [
    deviceSetup(device),
    [begin(), open("frame"), open("shadows"), faultyCommand, close(), faultyCommand, close(), faultyCommand],
    [open("abandoned"), { vkResetCommandBuffer: {} }, begin(), faultyCommand],
    [openOnQueue("upload"), faultySubmit, closeOnQueue, faultySubmit],
  ]);
  assert.deepEqual(findings.map(({ labels }) => labels), [["frame", "shadows"], ["frame"], [], [], ["upload"], []]);
});

Deno.test("of very many open labels, findings show the innermost", () => {
  const names = Array.from({ length: 100 }, (_, i) => `level ${i}`);
  const [finding] = findingsOf(plugins, [
    deviceSetup(device),
    begin(),
    names.map((name) => open(name)),
    close(),
    faultyCommand,
  ]);
  assert.deepEqual(finding.labels, names.slice(35, 99));
});

Deno.test("a label that may have begun before the recording can be ended", () => {
  const findings = [];
  const checker = new Checker({ plugins, onFinding: (finding) => findings.push(finding) });
  checker.gap(0);
  [...deviceSetup(device).slice(0, 1), begin(), close(), end(), submit(["cb"]), closeOnQueue]
    .forEach((call, index) => checker.call(parseScriptCall(call, { index, line: null })));
  assert.deepEqual(findings, []);
  assert.ok(checker.unknowns.has("regions begun before the recording"));
});
