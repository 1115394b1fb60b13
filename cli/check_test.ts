import assert from "node:assert/strict";
import { gzipSync, zstdCompressSync } from "node:zlib";
import { rules } from "@vklint/core";
import { check, read, ReadError } from "./mod.ts";
import { expandFolders } from "./input.ts";
import {
  bytesOf,
  checked,
  concat,
  FAULT,
  inChunks,
  inFolder,
  PROGRAM,
  scriptOf,
  vuidsOf,
} from "./readers/_fixtures.ts";
import { jsonLog, textLog } from "./readers/api_dump/_fixtures.ts";
import { converted } from "./readers/convert/_fixtures.ts";
import { capture } from "./readers/gfxr/_fixtures.ts";
import { MAX_LINE_LENGTH, MAX_PREAMBLE_LENGTH } from "./readers/limits.ts";

const CAPTURE = capture(PROGRAM, "lz4");
const SCRIPT = scriptOf(PROGRAM);

async function* endless(start, repeated) {
  yield bytesOf(start);
  for (const chunk = bytesOf(repeated);;) yield chunk;
}

Deno.test("a path, bytes and streams give the same report, and the progress ends at the size", async () => {
  await inFolder({ "a.gfxr": CAPTURE }, async (folder) => {
    const expected = await checked(CAPTURE, { name: "a" });
    assert.deepEqual([expected.path, vuidsOf(expected)], ["a", [FAULT]]);
    const inputs = [[`${folder}/a.gfxr`, true], [CAPTURE, true], [new Blob([CAPTURE]).stream()], [
      inChunks(CAPTURE, 9),
    ]];
    for (const [input, hasSize] of inputs) {
      let progress;
      const options = { name: "a", signal: new AbortController().signal, onProgress: (...now) => progress = now };
      assert.deepEqual(await check(input, options), expected);
      assert.deepEqual(progress, [CAPTURE.length, hasSize ? CAPTURE.length : null]);
    }
  });
});

Deno.test("a dash is standard input", async () => {
  const program = `import { check } from "${
    import.meta.resolve("./check.ts")
  }"; console.log(JSON.stringify(await check("-")))`;
  const child = new Deno.Command(Deno.execPath(), { args: ["eval", program], stdin: "piped", stdout: "piped" }).spawn();
  await new Blob([gzipSync(CAPTURE)]).stream().pipeTo(child.stdin);
  const report = await new Response((await child.output()).stdout).json();
  assert.deepEqual([report.path, report.format, vuidsOf(report)], ["-", "gfxr", [FAULT]]);
});

Deno.test("a signal stops a check that is busy or waiting, and the findings are kept", async () => {
  const silent = (bytes) => new ReadableStream({ start: (controller) => controller.enqueue(bytes) });
  for (const input of [endless(SCRIPT, "\n".repeat(9999)), silent(bytesOf(SCRIPT)), silent(gzipSync(SCRIPT))]) {
    const controller = new AbortController();
    let timer;
    const onProgress = () => timer ??= setTimeout(() => controller.abort());
    const report = await check(input, { signal: controller.signal, onProgress });
    assert.deepEqual([report.status, vuidsOf(report), report.notes], ["cut-off", [FAULT], [
      "The check was stopped after 21 calls",
    ]]);
  }
  assert.equal((await checked(CAPTURE, { signal: AbortSignal.abort() })).calls, 0);
});

Deno.test("a stream that fails loses no finding", async () => {
  const failing = async function* () {
    yield CAPTURE;
    throw new Error("Connection lost");
  };
  const report = await check(failing());
  assert.deepEqual([report.status, vuidsOf(report), report.notes], ["unreadable", [FAULT], [
    "Cannot read: Connection lost",
  ]]);
});

Deno.test("what is no recording gets one line that says what it is and what to do", async () => {
  const cases = [
    ["", /is empty: /],
    ["\ufeff \r\n", /is empty: /],
    [gzipSync(""), /is empty: /],
    [gzipSync(SCRIPT).subarray(0, 12), /gzip data is cut off before any/],
    [zstdCompressSync(SCRIPT).subarray(0, 99), /zstd data is cut off before any/],
    ["<!doctype html><html><head><title>Vulkan API Dump</title>", /api_dump in HTML.*: record with output_format/],
    ["<html><body>Sign in", /HTML page: /],
    ["RDOC\0\0\0\0", /RenderDoc capture.*: record with/],
    ["t{0} f{0} vkCreateInstance(pCreateInfo = 0x1)", /before SDK 1.0.33: /],
    ["PK\x03\x04", /zip archive: unpack/],
    [gzipSync(`${"a".padEnd(257, "\0")}ustar`), /tar archive: unpack/],
    [gzipSync(gzipSync(SCRIPT)), /compressed twice: /],
    [Uint8Array.of(0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0), /UTF-32 text: /],
    ['{"name": "a package"}', /no Vulkan calls: give/],
    [Uint8Array.of(0, 0xff, 3), /no Vulkan calls: give/],
  ];
  for (const [data, message] of cases) {
    const { status, notes } = await checked(data);
    assert.deepEqual([status, notes.length], ["unreadable", 1]);
    assert.match(notes[0], message);
  }
  assert.match((await check("no such file")).notes[0], /^Cannot read: [^\n]+$/);
});

Deno.test("a line or call without end is refused at the limit, and the findings are kept", async () => {
  const filler = "x".repeat(1 << 18);
  const starts = [
    `${SCRIPT}{"vkCmdDraw": "`,
    `${converted(PROGRAM)}{"index": "`,
    textLog(PROGRAM),
    `${jsonLog(PROGRAM)}"value" : "`,
  ];
  for (const start of starts) {
    const report = await check(endless(start, filler));
    assert.deepEqual([report.status, vuidsOf(report)], ["unreadable", [FAULT]]);
    assert.match(report.notes[0], new RegExp(`^Line \\d+: .* limit of ${MAX_LINE_LENGTH} characters`));
  }
  assert.match(
    (await check(endless("", filler))).notes[0],
    new RegExp(`in its first ${MAX_PREAMBLE_LENGTH} characters`),
  );
  assert.deepEqual(vuidsOf(await checked(concat(`${filler}\n`.repeat(4), textLog(PROGRAM)))), [FAULT]);
});

Deno.test("a folder stands for the recordings in it, sorted", async () => {
  const recordings = {
    "a/dump.txt": textLog(PROGRAM),
    "a/z/calls.jsonl.gz": gzipSync(SCRIPT),
    "b.gfxr": CAPTURE,
    "broken.gfxr": "",
    "trace": CAPTURE,
  };
  const others = {
    "b.gfxa": CAPTURE,
    "a/notes.txt": "hello",
    "README.md": SCRIPT,
    ".git/c.gfxr": CAPTURE,
    "none/package.json": "{}",
  };
  await inFolder({ ...others, ...recordings }, async (folder) => {
    const found = Object.keys(recordings).map((name) => `${folder}/${name}`);
    assert.deepEqual(await expandFolders(["-", `${folder}/`, "missing"]), ["-", ...found, "missing"]);
    const [empty] = await expandFolders([`${folder}/none`]);
    assert.match((await check(empty)).notes[0], /This is a folder/);
  });
});

Deno.test("a caller's mistake throws, and an option that is undefined is left out", async () => {
  await assert.rejects(check(CAPTURE.buffer), /TypeError: Cannot read the input/);
  await assert.rejects(check(CAPTURE, { plugins: [{ name: "x", parts: [undefined] }] }), /"x": one of its parts/);
  const parts = [rules("vkDestroyEvent", { "event-99999": () => {} })];
  await assert.rejects(check(CAPTURE, { plugins: [{ name: "x", parts }] }), /the spec has no/);
  const withRuleOfPlugin = bytesOf(`{"vkCreateInstance": {"pCreateInfo": {"flags": 1}}}`);
  const report = await check(withRuleOfPlugin, { plugins: undefined, maxRepeats: undefined, name: undefined });
  assert.deepEqual([report, report.findings.length > 0], [await check(withRuleOfPlugin), true]);
});

Deno.test("every format is read into a sink, and stops when the sink throws", async () => {
  for (const text of [CAPTURE, SCRIPT, converted(PROGRAM), textLog(PROGRAM), jsonLog(PROGRAM), gzipSync(CAPTURE)]) {
    const input = typeof text === "string" ? bytesOf(text) : text;
    const commands = [];
    const { status } = await read(input, { call: ({ command }) => commands.push(command) });
    assert.deepEqual([status, commands.length], ["complete", PROGRAM.length]);
    const call = () => assert.fail(`stopped after ${commands.push("")}`);
    await assert.rejects(read(input, { call }), { message: `stopped after ${PROGRAM.length + 1}` });
  }
  await assert.rejects(read(bytesOf("hello"), {}), ReadError);
});

Deno.test("a file that is large enough to be read ahead is read whole, and can be left early", async () => {
  const padded = SCRIPT.replaceAll("\n", `${" ".repeat(Math.ceil(9e6 / PROGRAM.length))}\n`);
  await inFolder({ "large.jsonl": padded }, async (folder) => {
    assert.deepEqual(await check(`${folder}/large.jsonl`, { name: "a" }), await checked(SCRIPT, { name: "a" }));
    const stopping = new AbortController();
    const options = { signal: stopping.signal, onProgress: () => stopping.abort() };
    assert.equal((await check(`${folder}/large.jsonl`, options)).status, "cut-off");
  });
});
