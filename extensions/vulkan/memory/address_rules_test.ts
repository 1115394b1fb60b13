import { vk } from "@vklint/core";
import { replace, without } from "@vklint/core/testing";
import { assertCases, buffer, GROUP, memory } from "../resources/_case_fixtures.ts";
import { addressableBuffer } from "../resources/_fixtures.ts";

const DEVICE_ADDRESS_CAPTURE_REPLAY = vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;
const DEVICE_ADDRESS = vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT;
const DEVICE_ADDRESS_CAPTURE_REPLAY_MEMORY = vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;

const pInfo = { buffer: "buffer" };
const REPLAY = "bufferDeviceAddressCaptureReplay";
const replayable = [
  buffer({ flags: DEVICE_ADDRESS_CAPTURE_REPLAY }),
  memory({ "pNext.flags": DEVICE_ADDRESS | DEVICE_ADDRESS_CAPTURE_REPLAY_MEMORY }),
];
const ofBuffer = replace("vkGetBufferDeviceAddress", { vkGetBufferOpaqueCaptureAddress: { pInfo } });
const ofMemory = replace("vkGetBufferDeviceAddress", {
  vkGetDeviceMemoryOpaqueCaptureAddress: { pInfo: { memory: "buffer memory" } },
});

Deno.test("addresses are asked of bound buffers and memory that were made for it", () =>
  assertCases({
    device: { features: ["bufferDeviceAddress", REPLAY] },
    valid: [addressableBuffer("buffer"), { vkGetBufferDeviceAddress: { pInfo } }],
    cases: [
      ["vkGetBufferDeviceAddress-bufferDeviceAddress-03324 pInfo->buffer", replace("vkBindBufferMemory")],
      [
        "vkGetBufferDeviceAddress-bufferDeviceAddress-03324",
        without("bufferDeviceAddress", REPLAY),
        memory({ pNext: null }),
      ],
      ["vkGetBufferDeviceAddress-device-03325", GROUP],
      ["VkBufferDeviceAddressInfo-buffer-02601 pInfo->buffer", buffer({ usage: 1 })],
      [[], ...replayable, ofBuffer],
      [
        ["vkGetBufferOpaqueCaptureAddress-None-03326", "vkGetBufferOpaqueCaptureAddress-pInfo-10725 pInfo->buffer"],
        ofBuffer,
        without(REPLAY),
      ],
      ["vkGetBufferOpaqueCaptureAddress-pInfo-10725 pInfo->buffer", ofBuffer],
      ["vkGetBufferOpaqueCaptureAddress-device-03327", ...replayable, ofBuffer, GROUP],
      [
        [
          "vkGetDeviceMemoryOpaqueCaptureAddress-None-03334",
          "vkGetDeviceMemoryOpaqueCaptureAddress-pInfo-10727 pInfo->memory",
        ],
        ofMemory,
        without(REPLAY),
      ],
      ["vkGetDeviceMemoryOpaqueCaptureAddress-pInfo-10727 pInfo->memory", ofMemory],
      ["vkGetDeviceMemoryOpaqueCaptureAddress-device-03335", ...replayable, ofMemory, GROUP],
      [
        "VkDeviceMemoryOpaqueCaptureAddressInfo-memory-03336 pInfo->memory",
        ofMemory,
        buffer({ usage: 1 }),
        memory({ "pNext.flags": DEVICE_ADDRESS_CAPTURE_REPLAY_MEMORY }),
      ],
    ],
  }));
