import assert from "node:assert/strict";
import { Checker, parseScriptCall } from "@vklint/core";
import { deviceSetup } from "@vklint/core/testing";
import { binding, pipelineLayout, setLayout } from "./descriptors/_fixtures.ts";
import { vulkan } from "./mod.ts";

/** The facts that these calls leave rules undecided for, on a device that reported only these limits. */
function undecided(limits, ...calls) {
  const checker = new Checker({ plugins: [vulkan], onFinding: (finding) => assert.fail(finding.vuid) });
  const run = (call) => checker.call(parseScriptCall(call, { index: 0, line: null }));
  deviceSetup({ limits }).forEach(run);
  const earlier = new Map(checker.unknowns);
  for (const [name, args] of calls.flatMap(Object.entries)) run({ [name]: { device: "device", ...args } });
  assert.deepEqual(checker.crashes, []);
  return [...checker.unknowns].filter(([fact, count]) => earlier.get(fact) !== count).map(([fact]) => fact);
}

Deno.test("a buffer that every device allows needs no maxBufferSize", () => {
  const buffer = (size) => ({ vkCreateBuffer: { pCreateInfo: { size, usage: 1 }, pBuffer: "buffer" } });
  assert.deepEqual([2 ** 30, 2 ** 30 + 1].map((size) => undecided({}, buffer(size))), [[], ["device limits"]]);
});

Deno.test("a layout within the ordinary limits needs none of update-after-bind", () => {
  const limits = { maxBoundDescriptorSets: 4, maxPerStageDescriptorSamplers: 16, maxDescriptorSetSamplers: 96 };
  const samplers = (count) => [
    setLayout("layout", [binding(0, "SAMPLER", count)], { flags: 2 }),
    pipelineLayout("pipeline layout", ["layout"]),
  ];
  assert.deepEqual([16, 17].map((count) => undecided(limits, ...samplers(count))), [[], ["supported features"]]);
});
