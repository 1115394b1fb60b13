import assert from "node:assert/strict";
import { callsOf, checked, device, essenceOf, FAULT, PROGRAM, read, UNKNOWN, vuidsOf } from "../_fixtures.ts";
import { jsonLog } from "./_fixtures.ts";

const LOG = jsonLog(PROGRAM);

Deno.test("what the layer writes that is not JSON is read all the same", async () => {
  const faults = {
    "stray commas": LOG.replaceAll("},\n", "},\n,\n"),
    "missing commas": LOG.replaceAll("},\n", "}\n"),
    "a second opening": LOG.replace(
      /\},(?=\s+\{\s+"name" : "vkCreateDevice")/,
      '}[\n,\n{\n"frameNumber" : "0",\n"apiCalls" :\n[\n,',
    ),
    "an open last frame": LOG.replace(/\]\n$/, ',\n{\n"frameNumber" : "1",\n"apiCalls" :\n[\n\n]'),
    "zero flags with a space": LOG.replace(/("flags",\s+"value" : "0)"/g, '$1 "'),
    "misplaced quotes": LOG.replace('"VK_COMMAND_BUFFER_LEVEL_PRIMARY"', '"UNKNOWN ("0")"'),
    "NULL as in 2019": LOG.replaceAll('"address" : "address"', '"address" : "0x0",\n"value" : "NULL"'),
  };
  for (const [fault, log] of Object.entries(faults)) {
    assert.notEqual(log, LOG, fault);
    const { calls, events, status } = await read(log);
    assert.deepEqual([essenceOf(calls), events, status], [essenceOf(callsOf(PROGRAM)), [], "complete"], fault);
  }
});

Deno.test("strings are not escaped", async () => {
  for (const name of ['say "hi", you', "C:\\new\\", "two\nlines", "[a] {b}]", "vkCreateFence"]) {
    assert.equal((await checked(LOG.replace("café €", name))).findings[0].objects[0].name, name);
  }
});

Deno.test("an unused member and an unknown link are unknown, and a handle may be printed as an address", async () => {
  const changed = async (call, name, to) =>
    (await read(jsonLog([call]).replace(new RegExp(`("name" : "${name}",\\s+).*`), `$1${to}`))).calls[0].args;
  assert.equal(
    (await changed(PROGRAM[9], "pInheritanceInfo", '"address" : "UNUSED",\n"value" : "UNUSED"')).pBeginInfo
      .pInheritanceInfo,
    UNKNOWN,
  );
  assert.equal((await changed(PROGRAM[9], "pNext", '"value" : "UNKNOWN (1000999000)"')).pBeginInfo.pNext, UNKNOWN);
  const naming = { vkSetDebugUtilsObjectNameEXT: { device, pNameInfo: {} } };
  for (const [address, handle] of [["0x1f", 31], ["address", 0]]) {
    const { pNameInfo } = await changed(naming, "objectHandle", `"address" : "${address}"`);
    assert.deepEqual([pNameInfo.objectHandle, pNameInfo.pObjectName], [handle, null]);
  }
});

Deno.test("a log with sorted keys is refused", async () => {
  const sorted = (_, value) => value.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
  assert.match((await checked(JSON.stringify(JSON.parse(LOG), sorted))).notes[0], /keys were reordered/);
});

Deno.test("a log that stops inside a frame is cut off", async () => {
  for (const end of [LOG.lastIndexOf("{", LOG.indexOf("vkWaitForFences")), LOG.indexOf("pFences")]) {
    const report = await checked(LOG.slice(0, end));
    assert.deepEqual([report.status, report.calls, vuidsOf(report)], ["cut-off", 16, [FAULT]]);
  }
});
