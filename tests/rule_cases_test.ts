import assert from "node:assert/strict";
import { verifyPlugins } from "@vklint/core";
import { allPlugins } from "@vklint/extensions";
import { EXAMPLES } from "../cli/commands/generated/examples.ts";
import { base } from "../core/base/mod.ts";
import { partsOf, vuidsOf } from "../core/engine/host.ts";
import { sourceFiles } from "./_files.ts";

const written = [base, ...allPlugins].flatMap(partsOf).filter((part) => part.kind !== "undecidable").flatMap(vuidsOf);
const numberOf = (vuid) => /\d{5}$/.exec(vuid)?.[0];

Deno.test("every plugin names only rules that the spec has, each once", () => {
  assert.doesNotThrow(() => verifyPlugins([base, ...allPlugins]));
});

// The examples are the findings that the plugins' tests really got. A rule that the spec repeats keeps its number.
Deno.test("every hand-written numbered rule is broken by a case", () => {
  const broken = new Set(EXAMPLES.match(/\d{5}(?=\t)/g));
  const untested = new Set(written.map(numberOf).filter((number) => number && !broken.has(number)));
  assert.deepEqual([...untested], [], `Add a case for ${[...untested]}, then run "deno task generate:docs"`);
});

Deno.test("every other hand-written rule is named by a test", () => {
  const tests = sourceFiles().filter(({ path }) => path.endsWith("_test.ts")).map(({ text }) => text).join("\n");
  assert.deepEqual(written.filter((vuid) => !numberOf(vuid) && !tests.includes(vuid.split("-").at(-1))), []);
});
