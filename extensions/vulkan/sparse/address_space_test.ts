import { append, withDevice } from "@vklint/core/testing";
import { assertCases } from "../resources/_case_fixtures.ts";
import { createBuffer, createImage } from "../resources/_fixtures.ts";

const IMAGE_BYTES = 64 * 64 * 4;
const buffer = (size, usage = 1) => append(createBuffer("second", { flags: 1, size, usage }));
const image = (arrayLayers, usage = 1) => append(createImage("image", { flags: 1, arrayLayers, usage }));
const extended = withDevice({
  extensions: ["VK_NV_extended_sparse_address_space"],
  features: ["extendedSparseAddressSpace"],
  limits: {
    extendedSparseAddressSpaceSize: 4 * IMAGE_BYTES,
    extendedSparseBufferUsageFlags: 2,
    extendedSparseImageUsageFlags: 2,
  },
});

Deno.test("the live sparse resources fit into their address space", () =>
  assertCases({
    device: { features: ["sparseBinding"], limits: { sparseAddressSpaceSize: 2 * IMAGE_BYTES } },
    valid: [createBuffer("first", { flags: 1, size: IMAGE_BYTES, usage: 1 }), createBuffer("plain", { size: 2 ** 20 })],
    cases: [
      [[], buffer(IMAGE_BYTES)],
      [[], image(1)],
      [[], append({ vkDestroyBuffer: { buffer: "first" } }), image(2)],
      ["vkCreateBuffer-flags-00911 pCreateInfo", buffer(IMAGE_BYTES + 1)],
      ["vkCreateImage-flags-00939 pCreateInfo", image(2)],
      [[], extended, image(3, 2)],
      ["vkCreateBuffer-flags-09383 pCreateInfo", extended, buffer(2 * IMAGE_BYTES)],
      ["vkCreateImage-flags-09385 pCreateInfo", extended, image(2)],
      ["vkCreateBuffer-flags-09384 pCreateInfo", extended, buffer(4 * IMAGE_BYTES, 2)],
      ["vkCreateImage-flags-09386 pCreateInfo", extended, image(4, 2)],
    ],
  }));
