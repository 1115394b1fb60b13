// The same program gives the same calls and findings in every format, however it was saved or cut.
import assert from "node:assert/strict";
import { gzipSync, zstdCompressSync } from "node:zlib";
import { check } from "../check.ts";
import {
  bytesOf,
  callsOf,
  checked,
  concat,
  essenceOf,
  FAULT,
  FAULT_INDEX,
  inChunks,
  PROGRAM,
  read,
  scriptOf,
  vuidsOf,
} from "./_fixtures.ts";
import { jsonLog, textLog } from "./api_dump/_fixtures.ts";
import { converted } from "./convert/_fixtures.ts";
import { capture } from "./gfxr/_fixtures.ts";

const LAYOUTS = {
  "gfxr": ["none", "lz4", "zlib", "zstd"].map((compression) => capture(PROGRAM, compression)),
  "script": [scriptOf(PROGRAM), JSON.stringify(PROGRAM, null, 2), JSON.stringify(PROGRAM)],
  "convert-json": [{}, { array: true }, { old: true }, { expandFlags: true }, { oneLine: true }]
    .map((dialect) => converted(PROGRAM, dialect)),
  "api-dump-text": [
    {},
    { preDump: true },
    { indent: "\t", opening: "Thread 0, Frame 0, Time 12 us:" },
    { indent: " ", types: false, nameSize: 0, opening: "" },
    { indent: "", opening: "Time 12 us:" },
    { indent: "", chains: "in place" },
    { chains: "in place", windows: 64 },
    { windows: 32 },
  ].map((layout) => textLog(PROGRAM, layout)),
  "api-dump-json": [{}, { nullAddress: "NULL", windows: 64 }, { indent: 0 }].map((layout) => jsonLog(PROGRAM, layout)),
};
const ALL = Object.entries(LAYOUTS).flatMap(([format, all]) =>
  all.map((data, i) => ({ format, data, id: `${format} ${i}` }))
);
const TEXTS = ALL.filter(({ format }) => format !== "gfxr");
const LOGS = TEXTS.filter(({ format, data }) => format !== "script" && data.includes("\n"));

async function assertAsClean(input, id, status = "complete") {
  const report = await check(typeof input === "string" ? bytesOf(input) : input);
  assert.deepEqual(
    {
      ...report,
      findings: report.findings.map(({ vuid, index, objects }) => [vuid, index, objects[0].name]),
    },
    { ...report, status, calls: PROGRAM.length, undecoded: 0, notes: [], findings: [[FAULT, FAULT_INDEX, "café €"]] },
    id,
  );
}

Deno.test("every layout of every format is detected, and gives the same arguments and findings", async () => {
  for (const { format, data, id } of ALL) {
    assert.deepEqual(essenceOf((await read(data)).calls), essenceOf(callsOf(PROGRAM)), id);
    assert.equal((await checked(data)).format, format, id);
    await assertAsClean(data, id);
  }
});

Deno.test("where chunks end changes nothing", async () => {
  for (const { data, id } of ALL) {
    const whole = await read(data);
    for (const size of [3, 61, 1000]) assert.deepEqual(await read(inChunks(data, size)), whole, `${id} by ${size}`);
  }
});

Deno.test("a finding in a text format gives the line where its call starts", async () => {
  for (const { format, data, id } of TEXTS) {
    const [{ line }] = (await checked(data)).findings;
    const isIndented = /script|convert/.test(format) && data.startsWith("[\n");
    assert.match(data.split("\n").slice(line - 1, line + (isIndented ? 3 : 0)).join(), /vkDestroyEvent/, id);
  }
});

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED_FORMS = {
  "with a byte-order mark": (text) => `\ufeff${text}`,
  "as UTF-16, as PowerShell does": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "as big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "as UTF-16 without a mark": utf16,
  "as Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CRLF converted twice": (text) => text.replaceAll("\n", "\r\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with blank lines": (text) => `\n\n${text.replaceAll("\n", "\n\n")} \n`,
  "with trailing spaces": (text) => text.replaceAll("\n", "  \n"),
  "without a final newline": (text) => text.trimEnd(),
};
for (const [form, save] of Object.entries(SAVED_FORMS)) {
  Deno.test(`a file saved ${form} gives the findings of the clean one`, async () => {
    for (const { data, id } of TEXTS) {
      await assertAsClean(save(data), id);
      await assertAsClean(inChunks(save(data), 101), id);
    }
  });
}

const OUTPUT = [
  "[INFO] loading {level 1",
  'fps: 60 "ok',
  "[gfxrecon] INFO - done",
  '{"level":"warn"}',
  "error: x = 3",
  "[1, 2]",
];

Deno.test("the program's own output may be anywhere among the lines of a log", async () => {
  for (const { data, id } of LOGS) {
    for (const output of OUTPUT) {
      await assertAsClean(`${output}\n${data.replaceAll("\n", `\n${output}\n`)}`, `${id} ${output}`);
    }
  }
});

Deno.test("the prefixes of logcat and of CI logs are removed in each of their forms", async () => {
  const prefixes = [
    "03-14 07:18:40.123  4711  4712 I api_dump: ",
    "03-14 07:18:40.123 I/api_dump( 4711): ",
    "I/api_dump( 4711): ",
    "2025-03-14 07:18:40.123 4711-4712/org.demo I/api_dump: ",
    "2025-03-14 07:18:40.123  4711-4712  api_dump   org.demo   I  ",
    "\x1b[38;5;40m03-14 07:18:40.123  4711  4712 I api_dump: ",
    "2025-03-14T07:18:40.1234567Z ",
    "2025-03-14T07:18:40.1234567Z 12: ",
    "12: ",
  ];
  for (const { data, id } of LOGS) {
    for (const prefix of prefixes) {
      const reset = prefix.startsWith("\x1b") ? "\x1b[0m" : "";
      await assertAsClean(
        `--------- beginning of main\n${data.replace(/^.+/gm, `${prefix}$&${reset}`)}`,
        `${id} ${prefix}`,
      );
    }
  }
});

Deno.test("any format may be inside gzip or zstd, in one piece or several", async () => {
  for (const { data, id } of ALL) {
    const bytes = bytesOf(data);
    for (const compress of [gzipSync, zstdCompressSync]) {
      await assertAsClean(compress(bytes), id);
      await assertAsClean(inChunks(concat(compress(bytes.subarray(0, 2)), compress(bytes.subarray(2))), 50), id);
      await assertAsClean(concat(compress(bytes.subarray(0, 900)), compress(bytes.subarray(900))), id);
    }
  }
});

Deno.test("compressed data that is cut off or damaged keeps the findings before that", async () => {
  for (const compress of [gzipSync, zstdCompressSync]) {
    const [first, second] = [PROGRAM.slice(0, 17), PROGRAM.slice(17)].map((part) => compress(scriptOf(part)));
    const cut = await checked(concat(first, second.subarray(0, -10)));
    assert.deepEqual([cut.status, vuidsOf(cut)], ["cut-off", [FAULT]]);
    const damaged = await check(inChunks(concat(first, second.subarray(0, 10).fill(0xff, 4), "x".repeat(99)), 16));
    assert.deepEqual([damaged.status, vuidsOf(damaged)], ["unreadable", [FAULT]]);
    assert.match(damaged.notes[0], /data is damaged after byte \d+/);
  }
});

Deno.test("a file cut at any byte keeps its findings up to the cut, and gains none", async () => {
  for (const { format, data, id } of ALL) {
    const bytes = bytesOf(data);
    // Every byte of the first capture; for the rest, a prime step that meets every kind of place.
    const step = id === "gfxr 0" ? 1 : format === "gfxr" ? 17 : bytes.length > 9000 ? 173 : 41;
    let calls = 0;
    for (let length = 0; length < bytes.length; length += step) {
      const report = await checked(bytes.subarray(0, length));
      const place = `${id} cut at ${length}`;
      assert.deepEqual(vuidsOf(report), report.calls > FAULT_INDEX ? [FAULT] : [], place);
      assert.ok(report.calls >= calls && report.undecoded === 0, place);
      assert.ok(report.status !== "unreadable" || report.calls === 0, place);
      calls = report.calls;
    }
    assert.ok(calls >= PROGRAM.length - 2, id);
  }
});

Deno.test("a log that starts just before a second instance is trimmed too", async () => {
  const second = { vkCreateInstance: { pCreateInfo: {}, pInstance: 99 } };
  const script = PROGRAM.toSpliced(8, 0, second);
  for (const log of [textLog(script), jsonLog(script), converted(script), converted(script, { old: true })]) {
    const report = await checked(log.slice(log.indexOf("vkCreateFence") + 1));
    assert.deepEqual([report.calls, vuidsOf(report).filter((vuid) => vuid !== FAULT)], [script.length - 8, []]);
  }
});

Deno.test("a log that starts at any line is trimmed, and what it does not show is no fault", async () => {
  for (const { data, id } of LOGS) {
    const lines = data.split("\n");
    const last = lines.findIndex((line) => line.includes("vkQueueSubmit"));
    for (let first = 1; first < last; first += lines.length > 50 ? 13 : 1) {
      const report = await checked(lines.slice(first).join("\n"));
      const place = `${id} from line ${first}`;
      assert.deepEqual(vuidsOf(report).filter((vuid) => vuid !== FAULT), [], place);
      assert.equal(report.status, "complete", place);
      if (report.calls < PROGRAM.length) assert.match(report.notes.join(), /starts mid-run/, place);
    }
  }
});
