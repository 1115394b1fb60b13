/**
 * `VK_MESA_image_alignment_control`: asking for a smaller alignment of images.
 *
 * @module
 */
import { commandNeeds, type Plugin, rules, type VkImageAlignmentControlCreateInfoMESA } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { isOptimal } from "../vulkan/resources/members.ts";
import { always, chains, given, Member, not } from "../vulkan/resources/terms.ts";

const controlled = chains("VkImageAlignmentControlCreateInfoMESA");
const alignment = new Member(
  "maximumRequestedAlignment",
  (link: VkImageAlignmentControlCreateInfoMESA) => link.maximumRequestedAlignment,
);

/** The plugin for `VK_MESA_image_alignment_control`. */
export const mesaImageAlignmentControl: Plugin<"VK_MESA_image_alignment_control"> = {
  name: "VK_MESA_image_alignment_control",
  requires: [vulkan],
  parts: [
    rules("VkImageCreateInfo", {
      "pNext-09653": given(controlled, isOptimal),
      "pNext-09654": given(controlled, not(chains("VkExternalMemoryImageCreateInfo"))),
    }),
    rules("VkImageAlignmentControlCreateInfoMESA", {
      "maximumRequestedAlignment-09655": always(
        alignment.isSuch("0 or a power of two", (bytes) => !(bytes & bytes - 1)),
      ),
      "maximumRequestedAlignment-09656": always(
        alignment.isSuch(
          "0 or in supportedImageAlignmentMask",
          (bytes, _, c) => bytes === 0 || bytes & c.gpu.limit("supportedImageAlignmentMask"),
        ),
      ),
      "imageAlignmentControl-09657": commandNeeds("imageAlignmentControl"),
    }),
  ],
};
