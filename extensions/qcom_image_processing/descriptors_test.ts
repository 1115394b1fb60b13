import assert from "node:assert/strict";
import { mismatches } from "@vklint/core/testing";
import { editing, writtenSet } from "../vulkan/descriptors/_fixtures.ts";
import { boundImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { qcomImageProcessing } from "./mod.ts";

Deno.test("weight and block match descriptors need images made for them", () => {
  const descriptorType = "VK_DESCRIPTOR_TYPE_SAMPLE_WEIGHT_IMAGE_QCOM";
  assert.deepEqual(
    mismatches({
      plugins: [qcomImageProcessing],
      device: { extensions: ["VK_QCOM_image_processing"], features: ["textureBlockMatch", "textureSampleWeighted"] },
      valid: [
        boundImage("image", { usage: "VK_IMAGE_USAGE_SAMPLED_BIT|VK_IMAGE_USAGE_SAMPLE_BLOCK_MATCH_BIT_QCOM" }),
        imageView("view", "image"),
        writtenSet("BLOCK_MATCH_IMAGE_QCOM", { imageView: "view", imageLayout: "VK_IMAGE_LAYOUT_GENERAL" }),
      ],
      cases: [
        [
          "VkWriteDescriptorSet-descriptorType-06942 pDescriptorWrites[0].pImageInfo[0].imageView",
          editing("vkCreateDescriptorSetLayout", "pCreateInfo.pBindings[0]")({ descriptorType }),
          editing("vkUpdateDescriptorSets", "pDescriptorWrites[0]")({ descriptorType }),
        ],
        [
          "VkWriteDescriptorSet-descriptorType-06943 pDescriptorWrites[0].pImageInfo[0].imageView",
          editing("vkCreateImage")({ usage: 0x4 }),
        ],
      ],
    }),
    [],
  );
});
