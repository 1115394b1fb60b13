/**
 * `VK_KHR_maintenance11`: images whose single layers alias as descriptors.
 *
 * @module
 */
import { type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { image, is3D, multiPlanar, ofImage } from "../vulkan/resources/members.ts";
import { feature, given, not } from "../vulkan/resources/terms.ts";
import { descriptors } from "./descriptors.ts";

const aliasesLayers = image.flags.has(vk.VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR);

/** The plugin for `VK_KHR_maintenance11`. */
export const khrMaintenance11: Plugin<"VK_KHR_maintenance11"> = {
  name: "VK_KHR_maintenance11",
  requires: [vulkan],
  parts: [
    descriptors,
    rules("VkImageCreateInfo", {
      "flags-13355": given(aliasesLayers, feature("maintenance11")),
      "flags-13356": given(aliasesLayers, not(is3D)),
    }),
    rules("VkImageViewCreateInfo", { "image-13357": given(multiPlanar, not(ofImage(aliasesLayers))) }),
  ],
};
