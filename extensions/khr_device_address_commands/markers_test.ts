import { without } from "@vklint/core/testing";
import { beginCommands, protectedPool } from "../vulkan/pipelines/_fixtures.ts";
import { assertCases, buffer, editor, memoryType, only, queuesWith } from "../vulkan/resources/_case_fixtures.ts";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";
import { markerRules } from "./markers.ts";

const marker = editor("vkCmdWriteMarkerToMemoryAMD", "pInfo");
const PROTECTED = "VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR";
const protectedBuffer = [buffer({ usage: 0x20002, flags: "VK_BUFFER_CREATE_PROTECTED_BIT" }), memoryType(0x21)];

Deno.test("a marker is written after one stage, to a word of a writable range", () =>
  assertCases({
    plugins: only(markerRules),
    device: {
      extensions: ["VK_KHR_device_address_commands", "VK_AMD_buffer_marker"],
      features: ["bufferDeviceAddress", "deviceAddressCommands", "synchronization2", "protectedMemory"],
      limits: { protectedNoFault: false },
    },
    valid: [
      addressableBuffer("buffer"),
      { vkGetBufferDeviceAddress: { pInfo: { buffer: "buffer" } }, return: 4096 },
      beginCommands,
      {
        vkCmdWriteMarkerToMemoryAMD: {
          pInfo: { stage: "VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT", dstRange: { address: 4096, size: 4 } },
        },
      },
    ],
    cases: [
      ["VkMemoryMarkerInfoAMD-stage-13038 pInfo->stage", marker({ stage: 0x88 })],
      ["VkMemoryMarkerInfoAMD-dstRange-13039 pInfo->dstRange.address", buffer({ usage: 0x20000 })],
      ["VkMemoryMarkerInfoAMD-dstRange-13040 pInfo->dstRange.address", marker({ "dstRange.address": 4098 })],
      ["VkMemoryMarkerInfoAMD-dstRange-13041 pInfo->dstRange.size", marker({ "dstRange.size": 2 })],
      ["vkCmdWriteMarkerToMemoryAMD-synchronization2-13042", without("synchronization2")],
      ["vkCmdWriteMarkerToMemoryAMD-pInfo-13043 pInfo->stage", queuesWith(0x2)],
      [[
        "vkCmdWriteMarkerToMemoryAMD-commandBuffer-13044 pInfo->dstFlags",
        "vkCmdWriteMarkerToMemoryAMD-pInfo-13046 pInfo->dstFlags",
      ], marker({ dstFlags: PROTECTED })],
      ["vkCmdWriteMarkerToMemoryAMD-commandBuffer-13045 pInfo->dstFlags", ...protectedPool],
      ["vkCmdWriteMarkerToMemoryAMD-pInfo-13047 pInfo->dstFlags", ...protectedBuffer],
      [[], ...protectedPool, ...protectedBuffer, marker({ dstFlags: PROTECTED })],
    ],
  }));
