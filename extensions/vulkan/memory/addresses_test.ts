import assert from "node:assert/strict";
import { on } from "@vklint/core";
import { deviceSetup, findingsOf } from "@vklint/core/testing";
import { only } from "../resources/_case_fixtures.ts";
import { addressableBuffer } from "../resources/_fixtures.ts";
import { knownBuffersAt } from "./addresses.ts";

const at = (buffer, size, address) => [
  addressableBuffer(buffer, { size }),
  { vkGetBufferDeviceAddress: { pInfo: { buffer } }, return: address },
];

function buffersContaining(addresses, calls) {
  let found;
  const probe = on("vkDeviceWaitIdle", ({ device }) => {
    found = addresses.map((address) => knownBuffersAt(device, address).map(({ buffer }) => buffer.handle).sort());
  });
  const setup = deviceSetup({ features: ["bufferDeviceAddress"] });
  assert.deepEqual(findingsOf(only([probe]), [setup, calls, { vkDeviceWaitIdle: {} }]), []);
  return found;
}

Deno.test("an address finds every buffer that contains it, however they overlap", () => {
  const calls = [at("inner", 16, 1100), at("outer", 1000, 1000), at("high", 16, 2n ** 63n)];
  assert.deepEqual(
    buffersContaining([999, 1000, 1115, 1116, 2000, 2n ** 63n + 15n], calls),
    [[], ["outer"], ["inner", "outer"], ["outer"], [], ["high"]],
  );
});

Deno.test("a destroyed buffer gives up its addresses", () => {
  const calls = [at("first", 16, 1000), at("twin", 16, 1000), { vkDestroyBuffer: { buffer: "first" } }];
  assert.deepEqual(buffersContaining([1000], calls), [["twin"]]);
});
