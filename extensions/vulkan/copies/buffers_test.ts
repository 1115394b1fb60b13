import { set, withDevice } from "@vklint/core/testing";
import { assertBothForms, create, editsOf, protect, protectedCommands, transferObjects, unbound } from "./_fixtures.ts";

const { args, region } = editsOf("vkCmdCopyBuffer");
const inPlace = args({ dstBuffer: "from" });
const aliased = (memoryOffset) => set("vkBindBufferMemory:to", { memory: "from memory", memoryOffset });

Deno.test("a buffer copy stays inside usable buffers, and reads nothing that it writes", () =>
  assertBothForms("vkCmdCopyBuffer", transferObjects(), {
    srcBuffer: "from",
    dstBuffer: "to",
    pRegions: [{ size: 64 }],
  }, [
    ["vkCmdCopyBuffer-commandBuffer-01822 srcBuffer", protect("from")],
    ["vkCmdCopyBuffer-commandBuffer-01823 dstBuffer", protect("to")],
    ["vkCmdCopyBuffer-commandBuffer-01824 dstBuffer", protectedCommands],
    [[], protectedCommands, protect("to")],
    [[], protect("to"), withDevice({ limits: { protectedNoFault: true } })],
    [
      ["vkCmdCopyBuffer-srcOffset-00113 pRegions[0].srcOffset", "vkCmdCopyBuffer-size-00115 pRegions[0].size"],
      region({ srcOffset: 4096 }),
    ],
    [
      ["vkCmdCopyBuffer-dstOffset-00114 pRegions[0].dstOffset", "vkCmdCopyBuffer-size-00116 pRegions[0].size"],
      region({ dstOffset: 2n ** 64n - 1n }),
    ],
    [[], region({ srcOffset: 4032, dstOffset: 4032 })],
    ["vkCmdCopyBuffer-size-00115 pRegions[0].size", region({ srcOffset: 4033 })],
    ["vkCmdCopyBuffer-pRegions-00117 pRegions[0]", inPlace, region({ dstOffset: 63 })],
    [[], inPlace, region({ dstOffset: 64 })],
    [[], inPlace, args({ pRegions: [{ dstOffset: 64, size: 64 }, { dstOffset: 128, size: 64 }] })],
    [
      "vkCmdCopyBuffer-pRegions-00117 pRegions[0]",
      inPlace,
      args({ pRegions: [{ dstOffset: 64, size: 64 }, { srcOffset: 100, dstOffset: 200, size: 4 }] }),
    ],
    ["vkCmdCopyBuffer-pRegions-00117 pRegions[0]", aliased(256), region({ srcOffset: 256 })],
    [[], aliased(256)],
    ["vkCmdCopyBuffer-srcBuffer-00118 srcBuffer", create("from", { usage: 2 })],
    ["vkCmdCopyBuffer-srcBuffer-00119 srcBuffer", unbound("from")],
    ["vkCmdCopyBuffer-dstBuffer-00120 dstBuffer", create("to", { usage: 1 })],
    ["vkCmdCopyBuffer-dstBuffer-00121 dstBuffer", unbound("to")],
    ["VkBufferCopy-size-01988 pRegions[0].size", region({ size: 0 })],
  ]));
