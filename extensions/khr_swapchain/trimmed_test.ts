import assert from "node:assert/strict";
import { Checker, parseScriptCall } from "@vklint/core";
import { commandNamed } from "@vklint/core/registry";
import { deviceSetup } from "@vklint/core/testing";
import { begin, end, submit, waitIdle } from "../vulkan/command_buffers/_fixtures.ts";
import { beginQuery, createQueryPool, endQuery, resetQueries } from "../vulkan/queries/_fixtures.ts";
import { present, render, swapchain, windowed } from "./_fixtures.ts";
import { khrSwapchain } from "./mod.ts";

const DISPATCHERS = {
  instance: "instance",
  physicalDevice: "gpu",
  device: "device",
  queue: "queue",
  commandBuffer: "cb",
};

/** The numbers of the rules that `calls` break, after a setup that the recorder invented. */
function brokenAfter(setup, calls) {
  const numbers = [];
  const checker = new Checker({ plugins: [khrSwapchain], onFinding: ({ vuid }) => numbers.push(vuid.slice(-5)) });
  let index = 0;
  const run = (call) => {
    const [[command, args]] = Object.entries(call);
    const first = commandNamed(command).members[0].name;
    const dispatcher = first in DISPATCHERS ? { [first]: DISPATCHERS[first] } : {};
    checker.call(parseScriptCall({ [command]: { ...dispatcher, ...args } }, { index: ++index, line: null }));
  };
  checker.beginSetup(0);
  [...deviceSetup(windowed()), ...setup].forEach(run);
  checker.endSetup();
  calls.forEach(run);
  return numbers;
}

Deno.test("an image may have been acquired before a trimmed capture, until it is presented", () => {
  const frame = [render(), present()];
  assert.deepEqual(brokenAfter(swapchain, frame), []);
  assert.deepEqual(brokenAfter(swapchain, [...frame, present(0, { pWaitSemaphores: [] })]), ["01430"]);
});

Deno.test("a query's state in a trimmed capture is unknown until the program uses it", () => {
  const use = [begin(), beginQuery(), endQuery(), end(), submit(), waitIdle];
  const setup = [createQueryPool(), ...use.toSpliced(1, 0, resetQueries)];
  assert.deepEqual(brokenAfter(setup, use), []);
  assert.deepEqual(brokenAfter(setup, [...use, ...use]), ["00807"]);
});
