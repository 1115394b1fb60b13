import assert from "node:assert/strict";
import { vk } from "../registry/constants.ts";
import { Capabilities, NOTHING_KNOWN } from "./capabilities.ts";
import { Hardware } from "./hardware.ts";
import { ifKnown } from "./unknown.ts";

const { VK_FORMAT_R8G8B8A8_UNORM: RGBA, VK_FORMAT_D16_UNORM: D16, VK_FORMAT_D24_UNORM_S8_UINT: D24 } = vk;
const DRAWN = vk.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT;
const DEPTH = vk.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
const described = (knownBits) =>
  new Capabilities(
    NOTHING_KNOWN,
    new Hardware({ formats: { VK_FORMAT_R8G8B8A8_UNORM: { linear: 0n, optimal: 0n, buffer: 0n, knownBits } } }),
  );

Deno.test("a format that nobody asked about has what Vulkan requires, and the rest is unknown", () => {
  const gpu = new Capabilities();
  for (
    const [expected, format, use, features] of [
      [true, RGBA, "optimal", DRAWN | vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT],
      [true, D16, "optimal", DEPTH],
      [true, vk.VK_FORMAT_R32G32B32_SFLOAT, "buffer", vk.VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT],
      [undefined, RGBA, "linear", DRAWN],
      [undefined, RGBA, "optimal", DRAWN | vk.VK_FORMAT_FEATURE_STORAGE_IMAGE_ATOMIC_BIT],
      [undefined, D24, "optimal", DEPTH],
    ]
  ) assert.equal(ifKnown(() => gpu.formatHas(format, use, features)), expected, `${format} ${use} ${features}`);
  assert.deepEqual([D16, D24].map((format) => ifKnown(() => gpu.formatUsable(format, "optimal"))), [true, undefined]);
});

Deno.test("what a device says that it lacks outweighs what Vulkan requires", () => {
  const answers = (gpu) => [gpu.formatHas(RGBA, "optimal", DRAWN), gpu.formatUsable(RGBA, "optimal")];
  assert.deepEqual([answers(described(-1n)), answers(described(0n))], [[false, false], [true, true]]);
});
