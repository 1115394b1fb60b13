import assert from "node:assert/strict";
import { check } from "../check.ts";
import { FORMATS, loadReporter } from "./mod.ts";

Deno.test("no piece of a report grows with the number of findings", async () => {
  const script = `{"vkDestroyInstance": {"instance": "never created"}}\n`.repeat(200);
  const report = await check(new TextEncoder().encode(script), { maxRepeats: 0 });
  assert.equal(report.findings.length, 200);
  // JUnit has one case for all findings of a rule.
  for (const format of FORMATS.filter((name) => name !== "junit")) {
    const longestPiece = async (each) => {
      const { file, end } = await loadReporter(format, false);
      return Math.max(...[...file?.(each) ?? [], ...end([each])].map(({ length }) => length));
    };
    const few = { ...report, findings: report.findings.slice(-2) };
    assert.ok(await longestPiece(report) <= await longestPiece(few) + 10, format);
  }
});
