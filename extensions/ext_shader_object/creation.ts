// Creating shader objects, alone and linked.
import {
  alignedTo,
  atMost,
  chained,
  type Check,
  commandNeeds,
  type Commands,
  type FeatureName,
  flagNames,
  hasAny,
  isOneOf,
  needsFeature,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type State,
  vk,
  type VkShaderCreateInfoEXT,
  type VkShaderEXT,
} from "@vklint/core";
import {
  FRAGMENT_STAGE,
  GEOMETRY_STAGE,
  MESH_STAGE,
  PRIMITIVE_STAGES,
  shaderStageNames,
  TASK_STAGE,
  TESSELLATION_STAGES,
  VERTEX_STAGE,
} from "../vulkan/pipelines/subsets.ts";
import {
  COMPUTE_STAGE,
  GRAPHICS_STAGES,
  isOneStage,
  isRayStage,
  isStageGroup,
  MESH_STAGES,
  NO_SHADER_STAGE,
  NO_TASK,
  stageAfter,
} from "./stages.ts";

type Info = VkShaderCreateInfoEXT;
type Create = Commands["vkCreateShadersEXT"];

const CONTROL = vk.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT;
const EVALUATION = vk.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT;
const LINK = vk.VK_SHADER_CREATE_LINK_STAGE_BIT_EXT;
const HEAP = vk.VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT;
const INDEPENDENT = vk.VK_SHADER_CREATE_INDEPENDENT_SETS_BIT_KHR;
const RATE_ATTACHMENT = vk.VK_SHADER_CREATE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_EXT;
const DENSITY_ATTACHMENT = vk.VK_SHADER_CREATE_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT;
const FULL_SUBGROUPS = vk.VK_SHADER_CREATE_REQUIRE_FULL_SUBGROUPS_BIT_EXT;

/** The shaders that were linked with each one, itself included. */
export const linkedShaders: State<VkShaderEXT, readonly VkShaderEXT[]> = objectState(
  "VkShaderEXT",
  (): readonly VkShaderEXT[] => [],
);

function flagName(flags: number): string {
  return flagNames("VkShaderCreateFlagBitsEXT", flags);
}

function flagOnlyFor(flag: number, stages: number): Check<Info> {
  return ({ flags, stage }, c) =>
    flags & flag && !(stage & stages) &&
    c.fail("flags", `must not have ${flagName(flag)} for ${shaderStageNames(stage)}`);
}

function flagNeeds(flag: number, feature: FeatureName): Check<Info> {
  return needsFeature("flags", feature, hasAny(flag));
}

function stageIsNot(isRefused: (stage: number) => boolean): Check<Info> {
  return ({ stage }, c) => isRefused(stage) && c.fail("stage", NO_SHADER_STAGE);
}

function stageNeeds(stages: number, feature: FeatureName): Check<Info> {
  return needsFeature("stage", feature, (stage) => isOneStage(stage) && stage & stages);
}

function followedBy(stages: number, allowed: number): Check<Info> {
  return ({ stage, nextStage }, c) =>
    isOneStage(stage) && stage & stages && nextStage & ~allowed &&
    c.fail(
      "nextStage",
      `has ${shaderStageNames(nextStage & ~allowed)}, which cannot follow ${shaderStageNames(stage)}`,
    );
}

function emptyWithHeap(
  member: "setLayoutCount" | "pSetLayouts" | "pushConstantRangeCount" | "pPushConstantRanges",
): Check<Info> {
  return (info, c) =>
    info.flags & HEAP && info[member] &&
    c.fail(member, `must be ${member.endsWith("Count") ? 0 : "NULL"} with ${flagName(HEAP)}`);
}

function layoutsAreLive(independent: boolean): Check<Info> {
  return ({ flags, pSetLayouts }, c) =>
    !!(flags & INDEPENDENT) === independent &&
    pSetLayouts?.forEach((layout, i) =>
      (layout ? !layout.alive : !independent) && c.fail(`pSetLayouts[${i}]`, "is not a live descriptor set layout")
    );
}

function needsQueue(stages: number, flag: number): Check<Create> {
  return ({ pCreateInfos }, c) => {
    const index = pCreateInfos.findIndex(({ stage }) => stage & stages);
    if (index < 0) return;
    for (let family = 0; family < c.gpu.queueFamilyCount; family++) {
      if (c.gpu.queueFamily(family).queueFlags & flag) return;
    }
    c.fail(
      `pCreateInfos[${index}].stage`,
      `needs a queue family with ${flagNames("VkQueueFlagBits", flag)}, and the device has none`,
    );
  };
}

/** Applies a check to each create info, with those that are linked. */
function ofLinked(check: (info: Info, linked: readonly Info[], c: RuleContext) => unknown): Check<Create> {
  return ({ pCreateInfos }, c) => {
    const linked = pCreateInfos.filter(({ flags }) => flags & LINK);
    if (linked.length > 0) { for (const info of pCreateInfos) c.within(info, () => check(info, linked, c)); }
  };
}

function linkedToo(stages: number): Check<Create> {
  return ofLinked(({ flags, stage }, _, c) =>
    stage & stages && !(flags & LINK) &&
    c.fail("flags", `lacks ${flagName(LINK)}, which another shader of the call has`)
  );
}

export const creationRules: Parts = [
  on("vkCreateShadersEXT", ({ pCreateInfos, pShaders }) => {
    const linked = pShaders.filter((shader, i) => shader && pCreateInfos[i]!.flags & LINK) as VkShaderEXT[];
    for (const shader of linked) linkedShaders.set(shader, linked);
  }),
  rules(["vkCreateShadersEXT", "vkGetShaderBinaryDataEXT", "vkDestroyShaderEXT", "vkCmdBindShadersEXT"], {
    "None-08400": commandNeeds("shaderObject"),
    "None-08461": commandNeeds("shaderObject"),
    "None-08462": commandNeeds("shaderObject"),
    "None-08481": commandNeeds("shaderObject"),
  }),
  rules("vkCreateShadersEXT", {
    "stage-09670": needsQueue(COMPUTE_STAGE, vk.VK_QUEUE_COMPUTE_BIT),
    "stage-09671": needsQueue(GRAPHICS_STAGES, vk.VK_QUEUE_GRAPHICS_BIT),
    "pCreateInfos-08402": linkedToo(PRIMITIVE_STAGES | FRAGMENT_STAGE),
    "pCreateInfos-08403": linkedToo(MESH_STAGES),
    "pCreateInfos-08404": ofLinked((info, linked, c) =>
      info.flags & LINK && info.stage & PRIMITIVE_STAGES && linked.some(({ stage }) => stage & MESH_STAGES) &&
      c.fail("stage", "cannot be linked with a task or mesh shader")
    ),
    "pCreateInfos-08405": ofLinked((info, linked, c) =>
      info.flags & LINK && info.stage === MESH_STAGE && info.flags & NO_TASK && linked.some(({ stage }) =>
        stage === TASK_STAGE
      ) &&
      c.fail("flags", "says that there is no task shader, but one is linked")
    ),
    "pCreateInfos-08409": ofLinked(({ flags, stage, nextStage }, linked, c) => {
      const next = flags & LINK && stageAfter(stage, linked.reduce((all, each) => all | each.stage, 0));
      if (next && nextStage !== next) {
        c.fail("nextStage", `must be ${shaderStageNames(next)}, the next stage that is linked`);
      }
    }),
    "pCreateInfos-08410": ofLinked((info, linked, c) =>
      info.flags & LINK && linked.find(({ stage }) => stage === info.stage) !== info &&
      c.fail("stage", "is also that of an earlier linked shader")
    ),
    "pCreateInfos-08411": ofLinked(({ flags, codeType }, linked, c) =>
      flags & LINK && codeType !== linked[0]!.codeType && c.fail("codeType", "is not that of the first linked shader")
    ),
    "flags-11472": ofLinked(({ flags, stage }, linked, c) =>
      stage & GRAPHICS_STAGES && !(flags & HEAP) && linked.some((each) => each.flags & HEAP) &&
      c.fail("flags", `lacks ${flagName(HEAP)}, which a linked shader has`)
    ),
  }),
  rules("VkShaderCreateInfoEXT", {
    "codeSize-08735": (info, c) =>
      info.codeType === vk.VK_SHADER_CODE_TYPE_SPIRV_EXT && alignedTo<Info>("codeSize", 4)(info, c),
    "descriptorHeap-11314": (info, c) => {
      const at = chained(info, "VkShaderDescriptorSetAndBindingMappingInfoEXT");
      if (at?.mappingCount && !c.gpu.feature("descriptorHeap")) {
        c.fail("mappingCount", "needs the descriptorHeap feature, which is not enabled", { at });
      }
    },
    "flags-08412": flagOnlyFor(LINK, GRAPHICS_STAGES),
    "flags-08486": flagOnlyFor(RATE_ATTACHMENT, FRAGMENT_STAGE),
    "flags-08488": flagOnlyFor(DENSITY_ATTACHMENT, FRAGMENT_STAGE),
    "flags-08992": flagOnlyFor(FULL_SUBGROUPS, MESH_STAGES | COMPUTE_STAGE),
    "flags-08485": flagOnlyFor(vk.VK_SHADER_CREATE_DISPATCH_BASE_BIT_EXT, COMPUTE_STAGE),
    "flags-08414": flagOnlyFor(NO_TASK, MESH_STAGE),
    "stage-12428": flagOnlyFor(INDEPENDENT, ~COMPUTE_STAGE),
    "flags-08487": flagNeeds(RATE_ATTACHMENT, "attachmentFragmentShadingRate"),
    "flags-08489": flagNeeds(DENSITY_ATTACHMENT, "fragmentDensityMap"),
    "micromap-11623": flagNeeds(
      vk.VK_SHADER_CREATE_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_EXT,
      "VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap",
    ),
    "flags-09404": flagNeeds(vk.VK_SHADER_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT_EXT, "subgroupSizeControl"),
    "flags-09405": flagNeeds(FULL_SUBGROUPS, "computeFullSubgroups"),
    "flags-11005": flagNeeds(
      vk.VK_SHADER_CREATE_INDIRECT_BINDABLE_BIT_EXT,
      "VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT.deviceGeneratedCommands",
    ),
    "flags-11758": flagNeeds(vk.VK_SHADER_CREATE_64_BIT_INDEXING_BIT_EXT, "shader64BitIndexing"),
    "stage-08418": stageIsNot(isStageGroup),
    "stage-08425": stageIsNot(isOneOf(vk.VK_SHADER_STAGE_SUBPASS_SHADING_BIT_HUAWEI)),
    "stage-08426": stageIsNot(isOneOf(vk.VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI)),
    "stage-12445": stageIsNot(isRayStage),
    "stage-08419": stageNeeds(TESSELLATION_STAGES, "tessellationShader"),
    "stage-08420": stageNeeds(GEOMETRY_STAGE, "geometryShader"),
    "stage-08421": stageNeeds(TASK_STAGE, "VkPhysicalDeviceMeshShaderFeaturesEXT.taskShader"),
    "stage-08422": stageNeeds(MESH_STAGE, "VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader"),
    "nextStage-08428": needsFeature("nextStage", "tessellationShader", hasAny(TESSELLATION_STAGES)),
    "nextStage-08429": needsFeature("nextStage", "geometryShader", hasAny(GEOMETRY_STAGE)),
    "nextStage-08427": followedBy(VERTEX_STAGE, CONTROL | GEOMETRY_STAGE | FRAGMENT_STAGE),
    "nextStage-08430": followedBy(CONTROL, EVALUATION),
    "nextStage-08431": followedBy(EVALUATION, GEOMETRY_STAGE | FRAGMENT_STAGE),
    "nextStage-08433": followedBy(GEOMETRY_STAGE, FRAGMENT_STAGE),
    "nextStage-08434": followedBy(FRAGMENT_STAGE | COMPUTE_STAGE, 0),
    "nextStage-08435": followedBy(TASK_STAGE, MESH_STAGE),
    "nextStage-08436": followedBy(MESH_STAGE, FRAGMENT_STAGE),
    "pPushConstantRanges-10063": ({ pPushConstantRanges: ranges }, c) =>
      ranges?.forEach(({ stageFlags }, i) => {
        const first = ranges.findIndex((range) => range.stageFlags & stageFlags);
        if (first >= 0 && first < i) {
          c.fail(`pPushConstantRanges[${i}].stageFlags`, `shares a stage with element ${first}`);
        }
      }),
    "setLayoutCount-13359": layoutsAreLive(false),
    "setLayoutCount-13360": layoutsAreLive(true),
    "setLayoutCount-12257": atMost("setLayoutCount", "maxBoundDescriptorSets"),
    "flags-11290": emptyWithHeap("setLayoutCount"),
    "flags-11291": emptyWithHeap("pSetLayouts"),
    "flags-11370": emptyWithHeap("pushConstantRangeCount"),
    "flags-11371": emptyWithHeap("pPushConstantRanges"),
  }),
];
