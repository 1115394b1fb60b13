/**
 * `VK_ARM_tensors`: tensors in descriptors and barriers, and images that alias them.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { image } from "../vulkan/resources/members.ts";
import { given } from "../vulkan/resources/terms.ts";
import { descriptors } from "./descriptors.ts";
import { synchronization } from "./synchronization.ts";

const images = rules("VkImageCreateInfo", {
  "tiling-09711": given(
    image.usage.has(vk.VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM),
    image.tiling.isNot(vk.VK_IMAGE_TILING_LINEAR),
  ),
});

/** The plugin for `VK_ARM_tensors`. */
export const armTensors: Plugin<"VK_ARM_tensors"> = {
  name: "VK_ARM_tensors",
  requires: [vulkan],
  parts: [images, descriptors, synchronization],
};
