import assert from "node:assert/strict";
import { checked, FAULT, PROGRAM, read, scriptOf, vuidsOf } from "../_fixtures.ts";

const SCRIPT = scriptOf(PROGRAM);

Deno.test("64-bit numbers stay exact, as values and as handles", async () => {
  const { calls } = await read(
    '{"vkCmdFillBuffer": {"dstBuffer": 9007199254740993, "size": 18446744073709551614, "dstOffset": 1e3}}',
  );
  assert.deepEqual(calls[0].args, {
    commandBuffer: 0,
    dstBuffer: 2n ** 53n + 1n,
    dstOffset: 1000,
    size: 2n ** 64n - 2n,
    data: 0,
  });
});

Deno.test("comments and blank lines count as lines and not as calls, and a call may span lines", async () => {
  const { calls } = await read('# a\n\n{"vkQueueWaitIdle":\n{}} // b\n{"thread": 2, "vkDeviceWaitIdle": {}}');
  assert.deepEqual(calls.map(({ index, line, thread }) => [index, line, thread]), [[0, 3, null], [1, 5, 2]]);
});

Deno.test("a slip is an error with its line, and the findings before it are kept", async () => {
  const cases = [
    ['{"vkQueueWaitIdel": {}}', /^Line 22: Unknown command "vkQueueWaitIdel": did you mean "vkQueueWaitIdle"\?$/],
    ['{"vkQueueWaitIdle": {"qeue": 1}}', /^Line 22: .* did you mean "queue"\?$/],
    ['{"vkQueueWaitIdle": {\n"queue": 1,}}', /^Line 23: This is not valid JSON/],
    ['{"vkQueueWaitIdle": {"queue": 1}', /^Line 22: This is not valid JSON/],
    ['{"vkQueueWaitIdle": {"queue": 1', /^Line 22: This is not valid JSON/],
    ['{"vkQueueWaitIdle": {"queue": "q"', /^Line 22: This is not valid JSON/],
    ["vkQueueWaitIdle(queue)", /^Line 22: Expected a call/],
    [`{"vkQueueWaitIdle":\n${"[".repeat(5000)}`, /^Line 22: nesting is past the limit/],
  ];
  for (const [line, message] of cases) {
    for (const rest of ["", SCRIPT]) {
      const report = await checked(`${SCRIPT}${line}\n${rest}`);
      assert.deepEqual([report.status, vuidsOf(report)], ["unreadable", [FAULT]], line);
      assert.match(report.notes[0], message);
    }
  }
});

Deno.test("a script that just stops is cut off", async () => {
  for (const script of [`${SCRIPT}{"vkQueueWaitIdle": {"queue": 1`, JSON.stringify(PROGRAM).slice(0, -1)]) {
    const report = await checked(script);
    assert.deepEqual([report.status, report.calls], ["cut-off", PROGRAM.length]);
  }
});
