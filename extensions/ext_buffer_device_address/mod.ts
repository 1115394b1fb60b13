/**
 * `VK_EXT_buffer_device_address`: the first form of buffer addresses.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { buffer } from "../vulkan/resources/members.ts";
import { chains, given } from "../vulkan/resources/terms.ts";

/** The plugin for `VK_EXT_buffer_device_address`. */
export const extBufferDeviceAddress: Plugin<"VK_EXT_buffer_device_address"> = {
  name: "VK_EXT_buffer_device_address",
  requires: [vulkan],
  parts: [
    rules("VkBufferCreateInfo", {
      "deviceAddress-02604": given(
        chains("VkBufferDeviceAddressCreateInfoEXT", "with an address", (link) => link.deviceAddress),
        buffer.flags.has(vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT),
      ),
    }),
  ],
};
