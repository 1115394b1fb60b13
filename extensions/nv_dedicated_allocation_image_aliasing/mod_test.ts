import { set } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, image } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, createImage } from "../vulkan/resources/_fixtures.ts";
import { nvDedicatedAllocationImageAliasing } from "./mod.ts";

Deno.test("only a smaller image of the same kind aliases a dedicated one", () =>
  assertCases({
    plugins: [nvDedicatedAllocationImageAliasing],
    device: {
      extensions: ["VK_NV_dedicated_allocation_image_aliasing"],
      features: ["dedicatedAllocationImageAliasing"],
    },
    valid: [
      createImage("owner"),
      boundImage("image", {}, { pNext: link("VkMemoryDedicatedAllocateInfo", { image: "owner" }) }),
    ],
    cases: [
      [[], image({ "extent.width": 32 })],
      ["vkBindImageMemory-memory-02629 memory", image({ "extent.width": 128 })],
      ["vkBindImageMemory-memory-02629 memory", image({ usage: 1 })],
      ["vkBindImageMemory-memory-02629 memoryOffset", set("vkBindImageMemory", { memoryOffset: 256 })],
    ],
  }));
