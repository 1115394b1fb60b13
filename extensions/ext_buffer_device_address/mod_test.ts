import { assertCases, buffer } from "../vulkan/resources/_case_fixtures.ts";
import { link } from "../vulkan/_fixtures.ts";
import { createBuffer } from "../vulkan/resources/_fixtures.ts";
import { extBufferDeviceAddress } from "./mod.ts";

Deno.test("only a replayable buffer is given its address", () =>
  assertCases({
    plugins: [extBufferDeviceAddress],
    device: { extensions: ["VK_EXT_buffer_device_address"] },
    valid: [createBuffer("buffer", { pNext: link("VkBufferDeviceAddressCreateInfoEXT") })],
    cases: [
      ["VkBufferCreateInfo-deviceAddress-02604 pCreateInfo->flags", buffer({ "pNext.deviceAddress": 64 })],
    ],
  }));
