// Shader modules, stages and specialization, as far as they can be judged without reading the code.
import {
  add,
  atMost,
  chained,
  each,
  enumName,
  flagNames,
  hasAny,
  isMultiple,
  isOneOf,
  needsFeature,
  type Parts,
  positive,
  type RuleContext,
  rules,
  type U64,
  vk,
  type VkPipelineShaderStageCreateInfo,
  type VkSpecializationInfo,
  type VkSpecializationMapEntry,
} from "@vklint/core";
import { checkDistinct, checkHandle, isPowerOfTwo, lacksFeatures, maskText } from "./checks.ts";
import { GEOMETRY_STAGE, MESH_STAGE, TASK_STAGE } from "./subsets.ts";
import { isReplacedByBinaries } from "./used_state.ts";

type Stage = VkPipelineShaderStageCreateInfo;

const SPIRV_MAGIC = [0x07230203, 0x03022307];
const VARYING_SIZE = vk.VK_PIPELINE_SHADER_STAGE_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT;
const FULL_SUBGROUPS = vk.VK_PIPELINE_SHADER_STAGE_CREATE_REQUIRE_FULL_SUBGROUPS_BIT;
const REQUIRED_SIZE = "VkPipelineShaderStageRequiredSubgroupSizeCreateInfo";

export function hasModuleIdentifier(stage: Stage): boolean {
  return (chained(stage, "VkPipelineShaderStageModuleIdentifierCreateInfoEXT")?.identifierSize ?? 0) > 0;
}

function lacksModule(stage: Stage, c: RuleContext): boolean {
  return !stage.module && !hasModuleIdentifier(stage) && !isReplacedByBinaries(stage, c);
}

function takesInlineCode(c: RuleContext): boolean {
  return c.gpu.feature("maintenance5") || c.gpu.feature("graphicsPipelineLibrary");
}

function eachEntry(check: (entry: VkSpecializationMapEntry, dataSize: U64, c: RuleContext) => unknown) {
  return each<VkSpecializationInfo, "pMapEntries">(
    "pMapEntries",
    (entry, c, { dataSize }) => check(entry, dataSize, c),
  );
}

export const shaders: Parts = [
  rules("vkCreateShaderModule", {
    "pCreateInfo-06904": ({ pCreateInfo }, c) => {
      const allowed: unknown[] = (["VkShaderModuleValidationCacheCreateInfoEXT", "VkValidationFeaturesEXT"] as const)
        .map((name) => chained(pCreateInfo, name));
      let link = pCreateInfo.pNext;
      while (link && allowed.includes(link)) link = link.pNext;
      if (link && !c.gpu.beyondRegistry) {
        c.fail(
          "pCreateInfo.pNext",
          `holds ${enumName("VkStructureType", link.sType)}, which is not for shader modules`,
        );
      }
    },
  }),
  rules("VkShaderModuleCreateInfo", {
    "codeSize-01085": positive("codeSize"),
    "codeSize-08735": (info, c) =>
      !isMultiple(info.codeSize, 4) && (!c.gpu.enabled("VK_NV_glsl_shader") || SPIRV_MAGIC.includes(info.pCode[0]!)) &&
      c.fail("codeSize", "is not a multiple of 4, the size of a SPIR-V word"),
    "pCode-07912": ({ pCode: [first] }, c) =>
      typeof first === "number" && !SPIRV_MAGIC.includes(first) && !c.gpu.enabled("VK_NV_glsl_shader") &&
      c.fail("pCode", `starts with ${maskText(first)}, not with the magic number of SPIR-V`),
  }, { when: (info, c) => !isReplacedByBinaries(info, c) }),
  rules("VkPipelineShaderStageCreateInfo", {
    "stage-00704": needsFeature("stage", "geometryShader", isOneOf(GEOMETRY_STAGE)),
    "stage-00705": needsFeature(
      "stage",
      "tessellationShader",
      isOneOf(vk.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT, vk.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT),
    ),
    "clustercullingShader-07813": needsFeature(
      "stage",
      "clustercullingShader",
      isOneOf(vk.VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI),
    ),
    "stage-00706": ({ stage }, c) => !isPowerOfTwo(stage) && c.fail("stage", "must be a single stage"),
    "flags-02784": needsFeature("flags", "subgroupSizeControl", hasAny(VARYING_SIZE)),
    "flags-02785": needsFeature("flags", "computeFullSubgroups", hasAny(FULL_SUBGROUPS)),
    "flags-08988": ({ flags, stage }, c) =>
      flags & FULL_SUBGROUPS && !(stage & (vk.VK_SHADER_STAGE_COMPUTE_BIT | MESH_STAGE | TASK_STAGE)) &&
      c.fail("flags", `asks for full subgroups, which ${enumName("VkShaderStageFlagBits", stage)} cannot have`),
    "pNext-02754": (stage, c) =>
      stage.flags & VARYING_SIZE && chained(stage, REQUIRED_SIZE) &&
      c.fail("flags", "lets the subgroup size vary, but the chain requires one size"),
    "pNext-02755": (stage, c) => {
      if (!chained(stage, REQUIRED_SIZE)) return;
      const problem = lacksFeatures(c, ["subgroupSizeControl"]);
      if (problem) return c.fail("pNext", `requires a subgroup size, and that ${problem}`);
      const stages = c.gpu.limit("requiredSubgroupSizeStages");
      if (stage.stage & stages) return;
      c.fail("stage", `is not in requiredSubgroupSizeStages (${flagNames("VkShaderStageFlagBits", stages)})`);
    },
    "stage-08771": (stage, c) => lacksModule(stage, c) && !takesInlineCode(c) && checkHandle(c, "module", null),
    "stage-06845": (stage, c) =>
      lacksModule(stage, c) && !chained(stage, "VkShaderModuleCreateInfo") && takesInlineCode(c) &&
      c.fail("module", "is null or destroyed, and the chain has no VkShaderModuleCreateInfo in its place"),
  }),
  rules(REQUIRED_SIZE, {
    "requiredSubgroupSize-02760": ({ requiredSubgroupSize }, c) =>
      !isPowerOfTwo(requiredSubgroupSize) && c.fail("requiredSubgroupSize", "is not a power of two"),
    "requiredSubgroupSize-02761": ({ requiredSubgroupSize }, c) =>
      requiredSubgroupSize < c.gpu.limit("minSubgroupSize") &&
      c.fail("requiredSubgroupSize", `is below minSubgroupSize (${c.gpu.limit("minSubgroupSize")})`),
    "requiredSubgroupSize-02762": atMost("requiredSubgroupSize", "maxSubgroupSize"),
  }),
  rules("VkSpecializationInfo", {
    "offset-00773": eachEntry(({ offset }, dataSize, c) =>
      offset >= dataSize && c.fail("offset", `is not below dataSize (${dataSize})`)
    ),
    "pMapEntries-00774": eachEntry(({ offset, size }, dataSize, c) =>
      offset < dataSize && add(offset, size) > dataSize &&
      c.fail("size", `from offset ${offset} goes past dataSize (${dataSize})`)
    ),
    "constantID-04911": ({ pMapEntries }, c) =>
      checkDistinct(c, pMapEntries, (i) => `pMapEntries[${i}].constantID`, ({ constantID }) => constantID),
  }),
];
