// The rules that all kinds of pipeline share, and those of compute pipelines.
import {
  chained,
  enumName,
  flagNames,
  ifKnown,
  type Parts,
  type RuleContext,
  rules,
  type Subjects,
  vk,
  type VkPipelineLayout,
} from "@vklint/core";
import { pipelineLayoutOf } from "../descriptors/layouts.ts";
import { bitsOf } from "../resources/format_queries.ts";
import { needsQueueFamily } from "../resources/sharing.ts";
import { checkHandle, flagsNeed, forbidsBoth, forbidsFlags, usesDescriptorHeap } from "./checks.ts";
import { bindPointOf, createFlags, describePipeline, ownState } from "./description.ts";
import { createInfosOf, isDerivative } from "./used_state.ts";

const CREATE_INFOS = [
  "VkGraphicsPipelineCreateInfo",
  "VkComputePipelineCreateInfo",
  "VkRayTracingPipelineCreateInfoKHR",
  "VkRayTracingPipelineCreateInfoNV",
] as const;
const CREATE_COMMANDS = [
  "vkCreateGraphicsPipelines",
  "vkCreateComputePipelines",
  "vkCreateRayTracingPipelinesKHR",
  "vkCreateRayTracingPipelinesNV",
] as const;

type CreateInfo = Subjects[typeof CREATE_INFOS[number]];
type Batch = { readonly pCreateInfos: readonly CreateInfo[] };

const NO_PROTECTED = vk.VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT;
const ONLY_PROTECTED = vk.VK_PIPELINE_CREATE_2_PROTECTED_ACCESS_ONLY_BIT;
const MIXED_INDEX = vk.VK_PIPELINE_CREATE_2_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR;
const MICROMAP = "VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap";
const GENERATED_COMMANDS = "VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT.deviceGeneratedCommands";

function baseComesFirst({ pCreateInfos }: Batch, c: RuleContext): void {
  pCreateInfos.forEach((info, i) => {
    if (isDerivative(info) && info.basePipelineIndex >= i) {
      c.fail("basePipelineIndex", `must name a create info before this one, which is number ${i}`, { at: info });
    }
  });
}

function baseAllowsDerivatives({ pCreateInfos }: Batch, c: RuleContext): void {
  for (const info of pCreateInfos.filter(isDerivative)) {
    const { basePipelineHandle: handle, basePipelineIndex: index } = info;
    const base = handle ? index === -1 && handle.alive && handle.info : pCreateInfos[index];
    if (base && base !== info && !(createFlags(base) & vk.VK_PIPELINE_CREATE_2_ALLOW_DERIVATIVES_BIT)) {
      const problem = "names a pipeline without VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT";
      c.fail(handle ? "basePipelineHandle" : "basePipelineIndex", problem, { at: info });
    }
  }
}

function feedbackForEachStage(info: CreateInfo, c: RuleContext): void {
  const at = chained(info, "VkPipelineCreationFeedbackCreateInfo");
  const stages = "stageCount" in info ? info.stageCount : 1;
  if (at?.pipelineStageCreationFeedbackCount && at.pipelineStageCreationFeedbackCount !== stages) {
    c.fail("pipelineStageCreationFeedbackCount", `must be 0 or the number of stages (${stages})`, { at });
  }
}

/** Sets with update-after-bind have a limit of their own, and of the other types only these count. */
function resourcesOf(layout: VkPipelineLayout, stage: number): number {
  return pipelineLayoutOf(layout).sets
    .flatMap((set) =>
      !set || set.flags & vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT ? [] : set.bindings
    )
    .filter(({ type }) => type !== vk.VK_DESCRIPTOR_TYPE_SAMPLER && type <= vk.VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT)
    .reduce((sum, { stages, count }) => stages & stage ? sum + count : sum, 0);
}

function resourcesFit(info: CreateInfo, c: RuleContext): void {
  const graphics = "pVertexInputState" in info ? ownState(info) : null;
  const { layout, stages } = graphics ?? describePipeline(info);
  if (!layout?.alive) return;
  for (const { stage } of stages) {
    const colors = stage === vk.VK_SHADER_STAGE_FRAGMENT_BIT && ifKnown(() => graphics?.formats?.colors) || [];
    const count = resourcesOf(layout, stage) + colors.filter(Boolean).length;
    if (count === 0 || count <= c.gpu.limit("maxPerStageResources")) continue;
    const limit = `maxPerStageResources (${c.gpu.limit("maxPerStageResources")})`;
    const resources = `${count} resources${colors.some(Boolean) ? " with its color attachments" : ""}`;
    return c.fail("layout", `gives ${enumName("VkShaderStageFlagBits", stage)} ${resources}, more than ${limit}`);
  }
}

function needsLayout(info: CreateInfo, c: RuleContext): void {
  if (!info.layout && !usesDescriptorHeap(info)) checkHandle(c, "layout", null);
}

function dependentSets({ layout }: CreateInfo, c: RuleContext): void {
  if (layout && layout.info.flags & vk.VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT) {
    c.fail("layout", "has independent sets, which are only for graphics pipelines");
  }
}

export const creation: Parts = [
  rules(CREATE_COMMANDS, {
    "device-09661": needsQueueFamily(vk.VK_QUEUE_COMPUTE_BIT),
    "device-09662": needsQueueFamily(vk.VK_QUEUE_GRAPHICS_BIT),
    "device-09677": needsQueueFamily(vk.VK_QUEUE_COMPUTE_BIT),
    "flags-00695": baseComesFirst,
    "flags-00720": baseComesFirst,
    "flags-03415": baseComesFirst,
    "flags-00696": baseAllowsDerivatives,
    "flags-00721": baseAllowsDerivatives,
    "flags-03416": baseAllowsDerivatives,
  }),
  rules(CREATE_INFOS, {
    "flags-07984": (info, c) => {
      const base = info.basePipelineHandle;
      if (info.basePipelineIndex !== -1) return;
      if (!base?.alive) checkHandle(c, "basePipelineHandle", base);
      else if (bindPointOf(base.info) !== bindPointOf(info)) {
        c.fail("basePipelineHandle", "is another kind of pipeline");
      }
    },
    "flags-07985": ({ basePipelineHandle, basePipelineIndex: index }, c) => {
      const { length } = createInfosOf(c);
      if (!basePipelineHandle && length > 0 && (index < -1 || index >= length)) {
        c.fail("basePipelineIndex", `is not an index into pCreateInfos, whose length is ${length}`);
      }
    },
    "flags-07986": ({ basePipelineHandle: base, basePipelineIndex }, c) =>
      base && basePipelineIndex !== -1 && c.fail("basePipelineIndex", `must be -1, as the base is given as ${base}`),
  }, { when: isDerivative }),
  rules(CREATE_INFOS, {
    "None-09497": (info, c) => {
      const flags = chained(info, "VkPipelineCreateFlags2CreateInfo") ? 0 : info.flags;
      const bit = bitsOf(flags).find((each) => !c.gpu.accepts("VkPipelineCreateFlagBits", each));
      if (bit) {
        c.fail("flags", `has ${flagNames("VkPipelineCreateFlagBits", bit)}, which nothing that is enabled provides`);
      }
    },
    "pipelineCreationCacheControl-02878": flagsNeed(
      vk.VK_PIPELINE_CREATE_2_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT |
        vk.VK_PIPELINE_CREATE_2_EARLY_RETURN_ON_FAILURE_BIT,
      "pipelineCreationCacheControl",
    ),
    "pipelineProtectedAccess-07368": flagsNeed(NO_PROTECTED | ONLY_PROTECTED, "pipelineProtectedAccess"),
    "flags-07369": forbidsBoth(NO_PROTECTED, ONLY_PROTECTED),
    "flags-12341": forbidsFlags(NO_PROTECTED | ONLY_PROTECTED),
    "flags-00764": forbidsFlags(vk.VK_PIPELINE_CREATE_2_DISPATCH_BASE_BIT),
    "shaderEnqueue-09177": flagsNeed(vk.VK_PIPELINE_CREATE_2_LIBRARY_BIT_KHR, "shaderEnqueue"),
    "flags-11798": flagsNeed(vk.VK_PIPELINE_CREATE_2_64_BIT_INDEXING_BIT_EXT, "shader64BitIndexing"),
    "flags-11593": flagsNeed(MIXED_INDEX, MICROMAP),
    "flags-11595": flagsNeed(MIXED_INDEX, MICROMAP),
    "flags-11000": flagsNeed(vk.VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT, GENERATED_COMMANDS),
    "flags-11007": flagsNeed(vk.VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT, GENERATED_COMMANDS),
    "flags-11311": (info, c) =>
      usesDescriptorHeap(info) && info.layout &&
      c.fail("layout", "must be null in a pipeline that uses descriptor heaps"),
    "None-11367": needsLayout,
    "None-11368": needsLayout,
    "None-11369": needsLayout,
    "layout-12396": dependentSets,
    "layout-12402": dependentSets,
    "layout-01687": resourcesFit,
    "layout-01688": resourcesFit,
    "layout-03428": resourcesFit,
    "pipelineStageCreationFeedbackCount-06566": feedbackForEachStage,
    "pipelineStageCreationFeedbackCount-06594": feedbackForEachStage,
    "pipelineStageCreationFeedbackCount-06651": feedbackForEachStage,
    "pipelineStageCreationFeedbackCount-06652": feedbackForEachStage,
  }),
  rules("VkComputePipelineCreateInfo", {
    "stage-00701": ({ stage: { stage } }, c) =>
      stage !== vk.VK_SHADER_STAGE_COMPUTE_BIT && stage !== vk.VK_SHADER_STAGE_SUBPASS_SHADING_BIT_HUAWEI &&
      c.fail("stage.stage", "must be VK_SHADER_STAGE_COMPUTE_BIT"),
  }),
];
