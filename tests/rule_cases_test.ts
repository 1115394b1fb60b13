import assert from "node:assert/strict";
import { verifyPlugins } from "@vklint/core";
import { allPlugins } from "@vklint/extensions";
import { base } from "../core/base/mod.ts";
import { partsOf, vuidsOf } from "../core/engine/host.ts";
import { sourceFiles } from "./_files.ts";

Deno.test("every plugin names only rules that the spec has, each once", () => {
  assert.doesNotThrow(() => verifyPlugins([base, ...allPlugins]));
});

Deno.test("every hand-written rule is expected by a case in some test", () => {
  const tests = sourceFiles().filter(({ path }) => path.endsWith("_test.ts")).map(({ text }) => text).join("\n");
  const expected = new Set(tests.match(/(?<=-)\d{5}\b/g));
  const untested = [base, ...allPlugins].flatMap(partsOf).filter((part) => part.kind !== "undecidable").flatMap(vuidsOf)
    .filter((vuid) => /\d{5}$/.test(vuid) ? !expected.has(vuid.slice(-5)) : !tests.includes(vuid.split("-").at(-1)));
  assert.deepEqual([...new Set(untested.map((vuid) => vuid.replace(/^VUID-\w+-/, "")))], []);
});
