import assert from "node:assert/strict";
import { mismatches } from "@vklint/core/testing";
import { editing, writtenSet } from "../vulkan/descriptors/_fixtures.ts";
import { boundImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { extImageViewMinLod } from "./mod.ts";

Deno.test("an input attachment's view has no minimum level of detail", () => {
  const info = {
    pNext: { sType: "VkImageViewMinLodCreateInfoEXT" },
    subresourceRange: { aspectMask: 1, levelCount: 2, layerCount: 1 },
  };
  assert.deepEqual(
    mismatches({
      plugins: [extImageViewMinLod],
      device: { extensions: ["VK_EXT_image_view_min_lod"], features: ["minLod"] },
      valid: [
        boundImage("image", { mipLevels: 2 }),
        imageView("view", "image", info),
        writtenSet("INPUT_ATTACHMENT", { imageView: "view", imageLayout: "VK_IMAGE_LAYOUT_GENERAL" }),
      ],
      cases: [[
        "VkWriteDescriptorSet-descriptorType-06450 pDescriptorWrites[0].pImageInfo[0].imageView",
        editing("vkCreateImageView")({ "pNext.minLod": 1 }),
      ]],
    }),
    [],
  );
});
