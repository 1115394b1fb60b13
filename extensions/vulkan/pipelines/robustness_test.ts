import assert from "node:assert/strict";
import { before, without } from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { chain, failing, limits, unless } from "./_fixtures.ts";

const robust = (members) => chain("", "VkPipelineRobustnessCreateInfo", members);
const [DISABLED, ROBUST, ROBUST_2] = [1, 2, 3];
const supported = (has) =>
  before("vkCreateGraphicsPipelines", {
    vkGetPhysicalDeviceFeatures2: {
      pFeatures: {
        pNext: [
          { sType: "VkPhysicalDeviceImageRobustnessFeatures", robustImageAccess: has },
          { sType: "VkPhysicalDeviceRobustness2FeaturesKHR", robustBufferAccess2: has, robustImageAccess2: has },
        ],
      },
    },
  });
const lacking = supported(false);

Deno.test("robustness for one pipeline needs its feature and the support of the device", () => {
  assert.deepEqual(
    failing(vulkan, {
      extensions: ["VK_KHR_robustness2"],
      features: ["pipelineRobustness"],
      limits: { robustBufferAccessUpdateAfterBind: false },
    }, [
      [
        [
          "VkPipelineRobustnessCreateInfo-pipelineRobustness-06926 .pNext<VkPipelineRobustnessCreateInfo>.storageBuffers",
          "VkPipelineRobustnessCreateInfo-pipelineRobustness-06927 .pNext<VkPipelineRobustnessCreateInfo>.uniformBuffers",
          "VkPipelineRobustnessCreateInfo-pipelineRobustness-06928 .pNext<VkPipelineRobustnessCreateInfo>.vertexInputs",
          "VkPipelineRobustnessCreateInfo-pipelineRobustness-06929 .pNext<VkPipelineRobustnessCreateInfo>.images",
        ],
        without("pipelineRobustness"),
        robust({ storageBuffers: DISABLED, uniformBuffers: DISABLED, vertexInputs: DISABLED, images: DISABLED }),
      ],
      [
        "VkPipelineRobustnessCreateInfo-robustImageAccess-06930 .pNext<VkPipelineRobustnessCreateInfo>.images",
        lacking,
        robust({ images: ROBUST }),
      ],
      [
        "VkPipelineRobustnessCreateInfo-robustBufferAccess2-06931 .pNext<VkPipelineRobustnessCreateInfo>.storageBuffers",
        lacking,
        robust({ storageBuffers: ROBUST_2 }),
      ],
      [
        "VkPipelineRobustnessCreateInfo-robustBufferAccess2-06932 .pNext<VkPipelineRobustnessCreateInfo>.uniformBuffers",
        lacking,
        robust({ uniformBuffers: ROBUST_2 }),
      ],
      [
        "VkPipelineRobustnessCreateInfo-robustBufferAccess2-06933 .pNext<VkPipelineRobustnessCreateInfo>.vertexInputs",
        lacking,
        robust({ vertexInputs: ROBUST_2 }),
      ],
      [
        "VkPipelineRobustnessCreateInfo-robustImageAccess2-06934 .pNext<VkPipelineRobustnessCreateInfo>.images",
        lacking,
        robust({ images: ROBUST_2 }),
      ],
      [[], supported(true), robust({ images: ROBUST_2, storageBuffers: ROBUST_2 })],
      [[], robust({ images: ROBUST_2 })],
      [
        "VkPipelineRobustnessCreateInfo-storageBuffers-10636 .pNext<VkPipelineRobustnessCreateInfo>.storageBuffers",
        features("descriptorBindingStorageBufferUpdateAfterBind"),
        robust({ storageBuffers: ROBUST }),
      ],
      [
        "VkPipelineRobustnessCreateInfo-uniformBuffers-10637 .pNext<VkPipelineRobustnessCreateInfo>.uniformBuffers",
        features("descriptorBindingUniformBufferUpdateAfterBind"),
        robust({ uniformBuffers: ROBUST }),
      ],
      ...unless(
        "VkPipelineRobustnessCreateInfo-images-10638 .pNext<VkPipelineRobustnessCreateInfo>.images",
        limits({ robustBufferAccessUpdateAfterBind: true }),
        features("descriptorBindingSampledImageUpdateAfterBind"),
        robust({ images: ROBUST }),
      ),
    ]),
    [],
  );
});
