import assert from "node:assert/strict";
import { HIDDEN_HANDLE } from "@vklint/core";
import { commandNamed } from "@vklint/core/registry";
import {
  checked,
  commandBuffer,
  device,
  event,
  FAULT,
  fence,
  PROGRAM,
  queue,
  read,
  UNKNOWN,
  vuidsOf,
} from "../_fixtures.ts";
import { MAX_NESTING } from "../limits.ts";
import { jsonLog, textLog } from "./_fixtures.ts";

const LOG = textLog(PROGRAM);

/** A log of one call, from lines that have no types and one space for each level. */
function logOf(command, lines, returns = "void") {
  const isGiven = (name) => lines.some((line) => line.startsWith(`${name}:`));
  const handles = commandNamed(command)?.members.filter(({ name, kind }) => kind === "handle" && !isGiven(name)) ?? [];
  lines = [...lines, ...handles.map(({ name }) => `${name}: 0x1`)];
  const names = lines.flatMap((line) => /^(\w+):/.exec(line)?.[1] ?? []);
  return `${command}(${names.join(", ")}) returns ${returns}:\n${
    lines.map((line) => ` ${line.replace(": ", ":  = ")}\n`).join("")
  }\n`;
}

const argsOf = async (...call) => (await read(logOf(...call))).calls[0].args;
const FENCE_LINK = ["pNext: 0x30:", " sType: EXPORT (1000113000)", " pNext: NULL", " handleTypes: 1 (A)"].map((line) =>
  ` ${line}`
);

Deno.test("a chain is whole, absent or unknown, as each age of the log shows it", async () => {
  const link = { sType: 1000113000, pNext: null, handleTypes: 1 };
  const cases = [
    ["NULL", [], null],
    ["VkExportFenceCreateInfo", FENCE_LINK, link],
    ["NULL", FENCE_LINK, link],
    ["NULL", [" pNext: NULL"], null],
    ["NULL", [" pNext: UNKNOWN (1000999000)"], UNKNOWN],
    ["VkExportFenceCreateInfo", [...FENCE_LINK, " pNext: UNKNOWN (1000999000)"], { ...link, pNext: UNKNOWN }],
    ["VkExportFenceCreateInfo", [], UNKNOWN],
    ["VkFutureInfo", [" pNext: 0x30:", "  sType: FUTURE (1000999000)", "  pNext: NULL"], UNKNOWN],
    ["0x7ffc40", [], UNKNOWN],
  ];
  for (const [announced, body, pNext] of cases) {
    const info = ["pCreateInfo: 0x20:", " sType: FENCE (8)", ` pNext: ${announced}`, " flags: 0", ...body];
    const args = await argsOf(
      "vkCreateFence",
      ["device: 0x1", ...info, "pAllocator: NULL", "pFence: 0x2"],
      "VkResult VK_SUCCESS (0)",
    );
    assert.deepEqual(args.pCreateInfo, { sType: 8, pNext, flags: 0 }, `${announced} ${body}`);
  }
});

Deno.test("the link of a last member is not taken for that of its parameter", async () => {
  const script = [{
    vkCmdPipelineBarrier2: {
      commandBuffer,
      pDependencyInfo: {
        pNext: { sType: "VkProtectedSubmitInfo" },
        pImageMemoryBarriers: [{ pNext: { sType: "VkExportFenceCreateInfo" } }],
      },
    },
  }];
  for (const layout of [{}, { indent: "" }]) {
    const { pNext, pImageMemoryBarriers } = (await read(textLog(script, layout))).calls[0].args.pDependencyInfo;
    assert.deepEqual([pNext.protectedSubmit, pNext.pNext, pImageMemoryBarriers[0].pNext.handleTypes], [0, null, 0]);
  }
});

Deno.test("a chain is read up to the limit, and refused past it", async () => {
  const logWith = (links, layout) =>
    textLog([{
      vkCreateFence: {
        device,
        pCreateInfo: { pNext: Array(links).fill({ sType: "VkExportFenceCreateInfo" }) },
        pFence: 1,
      },
    }], layout);
  assert.equal((await read(logWith(MAX_NESTING))).calls.length, 1);
  assert.match((await read(logWith(MAX_NESTING + 1))).events.join(), /past the limit of 1024 links/);
  assert.match(
    (await checked(logWith(MAX_NESTING + 99, { chains: "in place", indent: " " }))).notes[0],
    /^Line \d+: nesting is past/,
  );
});

Deno.test("values are read in the spellings of every platform and age", async () => {
  const cases = [
    ["vkCmdSetEvent", "event", [["0x1f [a name] = 3", 31], ["000001833F4FC8B0", 0x1833F4FC8B0], ["31", 31], ["0", 0], [
      "0xfffffffffffffffe",
      2n ** 64n - 2n,
    ]]],
    ["vkCmdSetEvent", "stageMask", [["-2147483647 (A | B)", 0x8000_0001], ["1 (VK_SHADER_STAGE_ALL)", 1], [
      "1,024",
      UNKNOWN,
    ]]],
    ["vkCmdBindPipeline", "pipelineBindPoint", [["VK_OLD_NAME_KHX (1)", 1], ["UNKNOWN (-7)", -7]]],
    ["vkCmdSetLineWidth", "lineWidth", [["1e+06", 1e6], ["-nan(ind)", NaN], ["-inf", -Infinity], ["1.#INF", Infinity], [
      "0,5",
      UNKNOWN,
    ]]],
    ["vkCmdFillBuffer", "size", [["18446744073709551615", 2n ** 64n - 1n], ["0x10", 16]]],
    ["vkCmdPushConstants", "pValues", [["0x7ffc", "[Binary data]"], ["NULL", null], ["UNUSED", UNKNOWN]]],
    ["vkCmdSetViewport", "pViewports", [["UNUSED", UNKNOWN], ["NULL", null], ["0x7ffc", UNKNOWN]]],
  ];
  for (const [command, name, values] of cases) {
    for (const [text, value] of values) {
      assert.deepEqual((await argsOf(command, ["commandBuffer: 0x1", `${name}: ${text}`]))[name], value, text);
    }
  }
  const windows = await argsOf("vkCmdSetEvent", ["commandBuffer: 0000000000000010", "event: 1000000000000010"]);
  assert.deepEqual(windows, { commandBuffer: 16, event: 0x1000000000000010n, stageMask: UNKNOWN });
});

Deno.test("a log that was pasted with no-break spaces is read", async () => {
  assert.deepEqual(await read(LOG.replace(/^[^"\n]*/gm, (start) => start.replaceAll(" ", "\xa0"))), await read(LOG));
});

Deno.test("strings keep their quotes and line ends", async () => {
  for (const pObjectName of ['say "hi", \\ = x', "two\nlines", "", "NULL", "UNUSED"]) {
    const log = textLog([{ vkSetDebugUtilsObjectNameEXT: { device, pNameInfo: { pObjectName } } }]);
    assert.equal((await read(log)).calls[0].args.pNameInfo.pObjectName, pObjectName);
  }
});

Deno.test("a handle that is used again is a new object, and a destroyed one is a fault", async () => {
  const again = [...PROGRAM.slice(0, 7), { vkDestroyEvent: { device, event } }, PROGRAM[6], {
    vkSetEvent: { device, event },
  }];
  assert.deepEqual(vuidsOf(await checked(textLog(again))), []);
  assert.deepEqual(vuidsOf(await checked(textLog(again.toSpliced(8, 1)))), ["VUID-vkSetEvent-event-parameter"]);
});

Deno.test("unknown commands and members are tolerated, and renamed parameters are matched by place", async () => {
  const old = logOf("vkCmdSetDeviceMaskKHX", [`commandBuffer: 0x${commandBuffer.toString(16)}`, "deviceMask: 1"]);
  const log = textLog(PROGRAM.slice(0, 10)) + old +
    textLog(PROGRAM.slice(10)).replace(/^( +)signalSemaphoreCount.*/m, "$&\n$1gone: int = 1");
  const report = await checked(log);
  assert.deepEqual([vuidsOf(report), report.calls, report.undecoded], [[FAULT], PROGRAM.length + 1, 0]);
  assert.equal((await argsOf("vkCmdEndQuery", ["commandBuffer: 0x1", "queryPool: 0x2", "slot: 3"])).query, 3);
});

Deno.test("NVX calls are read, and the entries that the log leaves out are unknown", async () => {
  const lines = [
    "device: 0x1",
    "objectTable: 0x2",
    "objectCount: 1",
    "ppObjectTableEntries: 0x7ffc",
    "pObjectIndices: 0x7ffd",
    " pObjectIndices[0]: 4",
  ];
  assert.deepEqual(
    await argsOf("vkRegisterObjectsNVX", lines, "VkResult VK_SUCCESS (0)"),
    { device: 1, objectTable: 2, objectCount: 1, ppObjectTableEntries: UNKNOWN, pObjectIndices: [4] },
  );
});

Deno.test("a failed call's handles are unknown, whatever the log prints", async () => {
  const { calls } = await read(textLog([{ ...PROGRAM[6], return: "VK_ERROR_OUT_OF_HOST_MEMORY" }]));
  assert.deepEqual([calls[0].result, calls[0].args.pEvent], [-1, UNKNOWN]);
});

Deno.test("a call without one of its handles is undecoded, and one that returns an address passes it on", async () => {
  assert.match(
    (await read(LOG.replace(/^ +event: .*\n/m, ""))).events.join(),
    /^undecoded vkCmdSetEvent: its event is missing/,
  );
  for (const address of ["0x1000", "4096", "0000000000001000"]) {
    const log = logOf(
      "vkGetBufferDeviceAddress",
      ["device: 0x1", "pInfo: 0x2:", " buffer: 0x3"],
      `VkDeviceAddress ${address}`,
    );
    assert.equal((await read(log)).calls[0].returned, 4096);
  }
});

Deno.test("a last value with no line end counts only if it cannot have lost digits", async () => {
  const log = textLog(PROGRAM.slice(0, 14)).trimEnd();
  assert.deepEqual([(await read(log)).calls[13].args.fence, (await read(log.slice(0, -1))).calls[13].args.fence], [
    fence,
    UNKNOWN,
  ]);
});

Deno.test("other output may split the head of a call, or run into it", async () => {
  const log = LOG.replaceAll("returns VkResult ", "returns VkResultloading\nstill loading\n ").replaceAll(
    "Thread 0",
    "50%Thread 0",
  );
  const report = await checked(log);
  assert.deepEqual([vuidsOf(report), report.calls, report.notes], [[FAULT], PROGRAM.length, []]);
});

Deno.test("a log that ends in a crash names the call, and with pre_dump checks it", async () => {
  const dangling = await checked(
    `${textLog(PROGRAM.slice(0, 16))}Thread 0, Frame 0:\nvkQueueWaitIdle(queue) returns VkResult`,
  );
  assert.deepEqual([dangling.status, vuidsOf(dangling)], ["cut-off", [FAULT]]);
  assert.match(dangling.notes.join(), /ends inside vkQueueWaitIdle/);
  const log = textLog(PROGRAM.slice(0, 16), { preDump: true });
  const before = await checked(log.slice(0, log.lastIndexOf("<after")));
  assert.deepEqual([before.status, vuidsOf(before)], ["cut-off", [FAULT]]);
});

Deno.test("skipped frames and a lost head are gaps, and a frame after a present is none", async () => {
  const present = { vkQueuePresentKHR: { queue, pPresentInfo: {} } };
  const inFrame = (frame, ...script) => textLog(script, { opening: `Thread 2, Frame ${frame}:` });
  const { calls, events } = await read(
    inFrame(0, PROGRAM[0], present) + inFrame(1, present) + inFrame(5, present) + inFrame(6, present),
  );
  assert.deepEqual([events, calls.map(({ frame }) => frame), calls[0].thread], [["gap after 3"], [0, 0, 1, 5, 6], 2]);
  for (const log of [LOG, textLog(PROGRAM, { opening: "" })]) {
    const report = await checked(log.replace(/^vkCreateFence.*/m, ""));
    assert.deepEqual([report.status, vuidsOf(report).filter((vuid) => vuid !== FAULT)], ["complete", []]);
    assert.match(report.notes[0], /^Line \d+ is damaged/);
  }
});

Deno.test("a no_addr log gets the rules that need no handles, and a note", async () => {
  const script = [
    ...PROGRAM.slice(0, 8),
    { vkCreateFence: { device, pCreateInfo: { flags: 64 }, pFence: 9 } },
    ...PROGRAM.slice(8),
  ];
  for (const print of [textLog, jsonLog]) {
    const log = print(script, { noAddr: true });
    const report = await checked(log);
    assert.deepEqual(vuidsOf(report), ["VUID-VkFenceCreateInfo-flags-parameter"]);
    assert.match(report.notes.join("\n"), /^[^\n]*set no_addr to false[^\n]*$/);
    const { args } = (await read(log)).calls.find(({ command }) => command === "vkQueueSubmit");
    assert.deepEqual([args.queue, args.fence], [HIDDEN_HANDLE, UNKNOWN]);
  }
  const runOn = ["device: address", "pCreateInfo: address:", " sType: FENCE (8)", " pNext: address  flags:  = 1"];
  assert.deepEqual((await argsOf("vkCreateFence", runOn, "VkResult VK_SUCCESS (0)")).pCreateInfo, {
    sType: 8,
    pNext: UNKNOWN,
    flags: 1,
  });
});

Deno.test("a log without parameters says which setting to change", async () => {
  for (const log of [LOG.replace(/^ .*\n/gm, ""), jsonLog(PROGRAM).replace(/^ {8}"args"[^]*?^ {8}\]\n/gm, "")]) {
    const { status, notes } = await checked(log);
    assert.equal(status, "unreadable");
    assert.match(notes[0], /set detailed to true/);
  }
});
