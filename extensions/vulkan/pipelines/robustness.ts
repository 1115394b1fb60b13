import {
  type Check,
  type FeatureName,
  needsFeature,
  type Parts,
  rules,
  vk,
  type VkPipelineRobustnessCreateInfo,
} from "@vklint/core";

type Info = VkPipelineRobustnessCreateInfo;
type Resource = "storageBuffers" | "uniformBuffers" | "vertexInputs" | "images";

// The enums for buffers and for images number their behaviors alike.
const ROBUST = vk.VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_ROBUST_BUFFER_ACCESS;
const ROBUST_2 = vk.VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_ROBUST_BUFFER_ACCESS_2;

function needsSupport(member: Resource, behavior: number, feature: FeatureName): Check<Info> {
  return (info, c) =>
    info[member] === behavior && !c.gpu.feature(feature) && !c.gpu.supportsFeature(feature) &&
    c.fail(member, `needs a device that supports ${feature}`);
}

function robustAfterBind(member: Resource, ...features: readonly FeatureName[]): Check<Info> {
  return (info, c) => {
    const feature = info[member] >= ROBUST && features.find((name) => c.gpu.feature(name));
    if (feature && !c.gpu.limit("robustBufferAccessUpdateAfterBind")) {
      c.fail(
        member,
        `cannot be combined with the ${feature} feature: the device lacks robustBufferAccessUpdateAfterBind`,
      );
    }
  };
}

export const robustness: Parts = [
  rules("VkPipelineRobustnessCreateInfo", {
    "pipelineRobustness-06926": needsFeature("storageBuffers", "pipelineRobustness"),
    "pipelineRobustness-06927": needsFeature("uniformBuffers", "pipelineRobustness"),
    "pipelineRobustness-06928": needsFeature("vertexInputs", "pipelineRobustness"),
    "pipelineRobustness-06929": needsFeature("images", "pipelineRobustness"),
    "robustImageAccess-06930": needsSupport("images", ROBUST, "robustImageAccess"),
    "robustBufferAccess2-06931": needsSupport("storageBuffers", ROBUST_2, "robustBufferAccess2"),
    "robustBufferAccess2-06932": needsSupport("uniformBuffers", ROBUST_2, "robustBufferAccess2"),
    "robustBufferAccess2-06933": needsSupport("vertexInputs", ROBUST_2, "robustBufferAccess2"),
    "robustImageAccess2-06934": needsSupport("images", ROBUST_2, "robustImageAccess2"),
    "storageBuffers-10636": robustAfterBind(
      "storageBuffers",
      "descriptorBindingStorageBufferUpdateAfterBind",
      "descriptorBindingStorageTexelBufferUpdateAfterBind",
    ),
    "uniformBuffers-10637": robustAfterBind(
      "uniformBuffers",
      "descriptorBindingInlineUniformBlockUpdateAfterBind",
      "descriptorBindingUniformBufferUpdateAfterBind",
      "descriptorBindingUniformTexelBufferUpdateAfterBind",
    ),
    "images-10638": robustAfterBind(
      "images",
      "descriptorBindingStorageImageUpdateAfterBind",
      "descriptorBindingSampledImageUpdateAfterBind",
    ),
  }),
];
