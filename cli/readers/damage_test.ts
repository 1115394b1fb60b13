// For a longer run: VKLINT_FUZZ_RUNS=20000 VKLINT_FUZZ_SEED=2 deno test -A --no-check cli/readers/damage_test.ts
import assert from "node:assert/strict";
import { gzipSync, zstdCompressSync } from "node:zlib";
import fc from "fast-check";
import { check } from "../check.ts";
import { bytesOf, concat, inChunks, PROGRAM, scriptOf } from "./_fixtures.ts";
import { jsonLog, textLog } from "./api_dump/_fixtures.ts";
import { converted } from "./convert/_fixtures.ts";
import { capture, u32, u64 } from "./gfxr/_fixtures.ts";

const RUNS = {
  seed: Number(Deno.env.get("VKLINT_FUZZ_SEED") ?? 1),
  numRuns: Number(Deno.env.get("VKLINT_FUZZ_RUNS") ?? 150),
};
const fixture = (name) => Deno.readFileSync(new URL(`../../tests/fixtures/${name}`, import.meta.url));

const SAMPLES = {
  "captures": [
    capture(PROGRAM),
    ...["upload", "upload.none", "upload.zlib", "upload.zstd"].map((name) => fixture(`${name}.gfxr`)),
  ],
  "converted JSON": [
    fixture("upload.jsonl"),
    converted(PROGRAM),
    converted(PROGRAM, { array: true, expandFlags: true }),
  ],
  "api_dump text": [{}, { preDump: true }, { indent: "" }, { noAddr: true }].map((layout) => textLog(PROGRAM, layout)),
  "api_dump JSON": [jsonLog(PROGRAM), jsonLog(PROGRAM, { indent: 0 })],
  "scripts": [scriptOf(PROGRAM), JSON.stringify(PROGRAM, null, 1)],
  "compressed files": [gzipSync(textLog(PROGRAM)), zstdCompressSync(converted(PROGRAM)), gzipSync(capture(PROGRAM))],
};
const TOKENS = [
  ...'"{}[],:\\\n -0',
  "null",
  "NULL",
  "4294967295",
  "1e999",
  "99999999999999999999",
  "pNext",
  "__proto__",
  "[]",
  "{}",
];
const piece = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc.constantFrom(...TOKENS.map(bytesOf), u32(0), u32(1), u32(-1), u32(0xe4), u64(2n ** 63n), u64(2 ** 29)),
);
/** From 0 to 1 without the bias to the ends that numbers have. */
const place = fc.noBias(fc.nat(1 << 20)).map((n) => n / (1 << 20));
const edit = fc.record({
  kind: fc.constantFrom("overwrite", "insert", "remove", "copy", "cut"),
  at: place,
  from: place,
  length: fc.nat(300),
  piece,
});

function edited(bytes, { kind, at, from, length, piece }) {
  const [start, source] = [at, from].map((share) => Math.floor(share * bytes.length));
  const [added, removed] = {
    overwrite: [piece, piece.length],
    insert: [piece, 0],
    remove: ["", length],
    copy: [bytes.subarray(source, source + length), 0],
    cut: ["", Infinity],
  }[kind];
  return concat(bytes.subarray(0, start), added, bytes.subarray(start + removed));
}

for (const [kind, samples] of Object.entries(SAMPLES)) {
  Deno.test(`damaged ${kind} end in a report or a clear error`, async () => {
    const edits = fc.array(edit, { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(
      fc.nat(samples.length - 1),
      edits,
      fc.constantFrom(97, 1 << 16),
      async (sample, edits, size) => {
        const { status, notes } = await check(inChunks(edits.reduce(edited, bytesOf(samples[sample])), size));
        assert.ok(status === "complete" || notes.length > 0);
        // These are the words of errors that the code did not expect.
        assert.doesNotMatch(
          notes.join("\n"),
          /^Cannot read: |Internal error|call stack|properties of|not a function|not iterable|Cannot convert/m,
        );
      },
    );
    await fc.assert(property, RUNS);
  });
}
