import { append, before, set, withDevice, without } from "@vklint/core/testing";
import { features, together } from "../vulkan/_fixtures.ts";
import { setLayout } from "../vulkan/descriptors/_fixtures.ts";
import {
  bindShaders,
  createShader,
  drawSuite,
  having,
  plus,
  SHADER_OBJECTS,
  shaderInfo,
} from "../vulkan/drawing/_fixtures.ts";
import { info, RAY_TRACING_EXTENSIONS, unless } from "../vulkan/pipelines/_fixtures.ts";
import { beginCommands } from "../vulkan/render_pass/_fixtures.ts";
import { extShaderObject } from "./mod.ts";

const CREATE = "vkCreateShadersEXT";
const EXT = "VkPhysicalDeviceMeshShaderFeaturesEXT";
const device = plus(SHADER_OBJECTS, {
  extensions: ["VK_EXT_mesh_shader"],
  features: ["tessellationShader", "geometryShader", `${EXT}.taskShader`, `${EXT}.meshShader`],
  limits: { maxBoundDescriptorSets: 2 },
});
const scene = { plugin: extShaderObject, device, valid: [setLayout("set"), createShader("VERTEX", "FRAGMENT")] };
const flag = (name) => `VK_SHADER_CREATE_${name}`;
const shader = (...args) => set(CREATE, { "pCreateInfos[0]": shaderInfo(...args) });
const members = (values) => info(values, CREATE);
const flagged = (name, flags) => shader(name, undefined, { flags: flag(flags) });
const at = (key, member) => `VkShaderCreateInfoEXT-${key} pCreateInfos[0].${member}`;
const rates = having("VK_KHR_fragment_shading_rate", "attachmentFragmentShadingRate");
const densities = having("VK_EXT_fragment_density_map", "fragmentDensityMap");
const heaps = having("VK_EXT_descriptor_heap", "descriptorHeap");
const independent = having("VK_KHR_maintenance11", "maintenance11");
const RATE = "FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_EXT";
const DENSITY = "FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT";
const FULL = "REQUIRE_FULL_SUBGROUPS_BIT_EXT";
const HEAP = flag("DESCRIPTOR_HEAP_BIT_EXT");
const LINK = flag("LINK_STAGE_BIT_EXT");
const RANGE = { stageFlags: 1, size: 4 };

drawSuite("a shader has flags that suit its stage and the device", scene, [
  [at("flags-08412", "flags"), flagged("COMPUTE", "LINK_STAGE_BIT_EXT")],
  [at("flags-08486", "flags"), flagged("VERTEX", RATE), rates],
  [at("flags-08488", "flags"), flagged("VERTEX", DENSITY), densities],
  [at("flags-08992", "flags"), flagged("VERTEX", FULL), features("computeFullSubgroups")],
  [at("flags-08485", "flags"), flagged("VERTEX", "DISPATCH_BASE_BIT_EXT")],
  [at("flags-08414", "flags"), flagged("TASK", "NO_TASK_SHADER_BIT_EXT")],
  [at("stage-12428", "flags"), flagged("COMPUTE", "INDEPENDENT_SETS_BIT_KHR"), independent],
  ...unless(at("flags-08487", "flags"), rates, flagged("FRAGMENT", RATE), having("VK_KHR_fragment_shading_rate")),
  ...unless(at("flags-08489", "flags"), densities, flagged("FRAGMENT", DENSITY), having("VK_EXT_fragment_density_map")),
  ...unless(at("flags-09405", "flags"), features("computeFullSubgroups"), flagged("MESH", FULL)),
  [at("flags-09404", "flags"), flagged("COMPUTE", "ALLOW_VARYING_SUBGROUP_SIZE_BIT_EXT")],
  [
    at("flags-11005", "flags"),
    flagged("COMPUTE", "INDIRECT_BINDABLE_BIT_EXT"),
    having("VK_EXT_device_generated_commands"),
  ],
  [at("flags-11758", "flags"), flagged("COMPUTE", "64_BIT_INDEXING_BIT_EXT"), having("VK_EXT_shader_64bit_indexing")],
  [
    at("micromap-11623", "flags"),
    flagged("COMPUTE", "OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_EXT"),
    withDevice({
      extensions: [...RAY_TRACING_EXTENSIONS, "VK_KHR_device_address_commands", "VK_KHR_opacity_micromap"],
    }),
  ],
]);

const ofStage = (stage) => members({ stage: `VK_SHADER_STAGE_${stage}`, nextStage: 0 });

drawSuite("a shader has a stage that the device runs, and that its next stage can follow", scene, [
  [at("stage-08418", "stage"), ofStage("ALL_GRAPHICS")],
  [at("stage-08425", "stage"), ofStage("SUBPASS_SHADING_BIT_HUAWEI"), having("VK_HUAWEI_subpass_shading")],
  [at("stage-08426", "stage"), ofStage("CLUSTER_CULLING_BIT_HUAWEI"), having("VK_HUAWEI_cluster_culling_shader")],
  [at("stage-12445", "stage"), ofStage("MISS_BIT_KHR"), withDevice({ extensions: RAY_TRACING_EXTENSIONS })],
  [at("stage-08419", "stage"), shader("TESSELLATION_EVALUATION"), without("tessellationShader")],
  [at("stage-08420", "stage"), shader("GEOMETRY"), without("geometryShader")],
  [at("stage-08421", "stage"), shader("TASK"), without(`${EXT}.taskShader`)],
  [at("stage-08422", "stage"), shader("MESH"), without(`${EXT}.meshShader`)],
  [at("nextStage-08428", "nextStage"), shader("VERTEX", "TESSELLATION_CONTROL"), without("tessellationShader")],
  [at("nextStage-08429", "nextStage"), shader("VERTEX", "GEOMETRY"), without("geometryShader")],
  ...[
    ["nextStage-08427", "VERTEX", "GEOMETRY", "TESSELLATION_EVALUATION"],
    ["nextStage-08430", "TESSELLATION_CONTROL", "TESSELLATION_EVALUATION", "FRAGMENT"],
    ["nextStage-08431", "TESSELLATION_EVALUATION", "GEOMETRY", "VERTEX"],
    ["nextStage-08433", "GEOMETRY", "FRAGMENT", "GEOMETRY"],
    ["nextStage-08434", "FRAGMENT", undefined, "COMPUTE"],
    ["nextStage-08435", "TASK", "MESH", "FRAGMENT"],
    ["nextStage-08436", "MESH", "FRAGMENT", "GEOMETRY"],
  ].flatMap(([key, name, right, wrong]) => unless(at(key, "nextStage"), shader(name, right), shader(name, wrong))),
]);

const destroyed = before(CREATE, setLayout("gone"), { vkDestroyDescriptorSetLayout: { descriptorSetLayout: "gone" } });
const independently = together(independent, members({ flags: flag("INDEPENDENT_SETS_BIT_KHR") }));
const MAPPING = "VkShaderDescriptorSetAndBindingMappingInfoEXT";

drawSuite("a shader has live set layouts and distinct ranges, or else uses heaps", scene, [
  [[], members({ pSetLayouts: ["set", "set"], pPushConstantRanges: [RANGE] })],
  [at("codeSize-08735", "codeSize"), members({ codeSize: 22 })],
  [
    at("pPushConstantRanges-10063", "pPushConstantRanges[1].stageFlags"),
    members({ pPushConstantRanges: [RANGE, RANGE] }),
  ],
  ...unless(at("setLayoutCount-13359", "pSetLayouts[0]"), independently, members({ pSetLayouts: [null] })),
  [at("setLayoutCount-13360", "pSetLayouts[0]"), independently, destroyed, members({ pSetLayouts: ["gone"] })],
  [at("setLayoutCount-12257", "setLayoutCount"), members({ pSetLayouts: ["set", "set", "set"] })],
  [[], heaps, members({ flags: HEAP })],
  [
    [at("flags-11290", "setLayoutCount"), at("flags-11291", "pSetLayouts")],
    heaps,
    members({ flags: HEAP, pSetLayouts: ["set"] }),
  ],
  [
    [at("flags-11370", "pushConstantRangeCount"), at("flags-11371", "pPushConstantRanges")],
    heaps,
    members({ flags: HEAP, pPushConstantRanges: [RANGE] }),
  ],
  ...unless(
    at("descriptorHeap-11314", `pNext<${MAPPING}>.mappingCount`),
    heaps,
    having("VK_EXT_descriptor_heap"),
    members({ pNext: { sType: MAPPING, pMappings: [{ bindingCount: 1, resourceMask: 1 }] } }),
  ),
]);

const batch = (...pCreateInfos) => set(CREATE, { pCreateInfos, pShaders: pCreateInfos.map((_, i) => `shader ${i}`) });
const linked = (name, next, more) => shaderInfo(name, next, { flags: LINK, ...more });
const [vertex, fragment] = [linked("VERTEX", "FRAGMENT"), linked("FRAGMENT")];
const of = (key, index, member) => `${CREATE}-${key} pCreateInfos[${index}].${member}`;
const onlyQueues = (queueFlags) =>
  set(
    "vkGetPhysicalDeviceQueueFamilyProperties",
    Object.fromEntries([0, 1, 2].map((i) => [`pQueueFamilyProperties[${i}].queueFlags`, queueFlags])),
  );

drawSuite("linked shaders form one chain", scene, [
  [[], batch(vertex, fragment, shaderInfo("COMPUTE"))],
  [of("pCreateInfos-08402", 1, "flags"), batch(vertex, shaderInfo("FRAGMENT"))],
  [of("pCreateInfos-08403", 0, "flags"), batch(shaderInfo("MESH", "FRAGMENT"), fragment)],
  [of("pCreateInfos-08404", 0, "stage"), batch(vertex, linked("MESH", "FRAGMENT"), fragment)],
  [
    of("pCreateInfos-08405", 1, "flags"),
    batch(linked("TASK", "MESH"), linked("MESH", "FRAGMENT", { flags: [LINK, flag("NO_TASK_SHADER_BIT_EXT")] })),
  ],
  [of("pCreateInfos-08409", 0, "nextStage"), batch(vertex, linked("GEOMETRY", "FRAGMENT"), fragment)],
  [of("pCreateInfos-08410", 1, "stage"), batch(vertex, vertex, fragment)],
  [of("pCreateInfos-08411", 1, "codeType"), batch(vertex, { ...fragment, codeType: "VK_SHADER_CODE_TYPE_BINARY_EXT" })],
  [of("flags-11472", 1, "flags"), heaps, batch({ ...vertex, flags: [LINK, HEAP] }, fragment)],
  [of("stage-09670", 0, "stage"), shader("COMPUTE"), onlyQueues(1)],
  [of("stage-09671", 0, "stage"), onlyQueues(2)],
]);

drawSuite("the commands for shaders need the feature", scene, [
  [
    [
      `${CREATE}-None-08400`,
      "vkGetShaderBinaryDataEXT-None-08461",
      "vkCmdBindShadersEXT-None-08462",
      "vkDestroyShaderEXT-None-08481",
    ],
    without("shaderObject"),
    append({ vkGetShaderBinaryDataEXT: { shader: "VERTEX", pDataSize: 4, pData: null } }, beginCommands),
    append(bindShaders(["VERTEX"]), { vkDestroyShaderEXT: { shader: "VERTEX" } }),
  ],
]);
