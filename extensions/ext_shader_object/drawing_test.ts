import { append, before, replace, set, withDevice } from "@vklint/core/testing";
import { features, onQueueFamily, together } from "../vulkan/_fixtures.ts";
import { bindSets, descriptorPool, descriptorSet, pipelineLayout, setLayout } from "../vulkan/descriptors/_fixtures.ts";
import {
  argumentsOf,
  bindShaders,
  createShader,
  creating,
  DRAW,
  drawSuite,
  first,
  instance,
  leastState,
  needs,
  plus,
  SHADER_OBJECTS,
  shaderInfo,
  stageBit,
  withShaderObjects,
} from "../vulkan/drawing/_fixtures.ts";
import {
  bindPipeline,
  graphicsPipeline,
  info,
  pipelineObjects,
  RAY_TRACING_EXTENSIONS,
  unless,
} from "../vulkan/pipelines/_fixtures.ts";
import {
  beginCommands,
  beginRendering,
  beginRenderPass,
  createFramebuffer,
  createRenderPass,
  endRendering,
} from "../vulkan/render_pass/_fixtures.ts";
import { extShaderObject } from "./mod.ts";

const BIND = "vkCmdBindShadersEXT";
const EXT = "VkPhysicalDeviceMeshShaderFeaturesEXT";
const MESHES = { extensions: ["VK_EXT_mesh_shader"], features: [`${EXT}.taskShader`, `${EXT}.meshShader`] };
const bind = argumentsOf(BIND);
const refused = (key, name, ...extensions) =>
  bind(key, "pStages[0]", { pStages: [`VK_SHADER_STAGE_${name}`], pShaders: null }, withDevice({ extensions }));
const binding = (...names) => replace(BIND, bindShaders(names));

drawSuite("each stage is bound once, to a shader of its own, on a queue that runs it", {
  plugin: extShaderObject,
  device: plus(SHADER_OBJECTS, MESHES),
  valid: [
    ["VERTEX", "TASK", "MESH", "COMPUTE"].map((name) => createShader(name)),
    beginCommands,
    bindShaders(["VERTEX"]),
  ],
}, [
  [[], replace(BIND, bindShaders(["TASK", "MESH", "COMPUTE"], ["VERTEX"]))],
  [`${BIND}-pStages-08463 pStages[1]`, binding("VERTEX", "VERTEX")],
  refused("pStages-08464", "ALL_GRAPHICS"),
  refused("pStages-08465", "RAYGEN_BIT_KHR", ...RAY_TRACING_EXTENSIONS),
  refused("pStages-08467", "SUBPASS_SHADING_BIT_HUAWEI", "VK_HUAWEI_subpass_shading"),
  refused("pStages-08468", "CLUSTER_CULLING_BIT_HUAWEI", "VK_HUAWEI_cluster_culling_shader"),
  bind("pShaders-08469", "pShaders[0]", { pShaders: ["MESH"] }),
  [`${BIND}-pShaders-08470 pShaders[1]`, binding("TASK", "VERTEX")],
  [`${BIND}-pShaders-08471 pShaders[1]`, binding("MESH", "VERTEX")],
  [
    `${BIND}-pShaders-08476 pStages[0]`,
    binding("COMPUTE"),
    set("vkGetPhysicalDeviceQueueFamilyProperties", { "pQueueFamilyProperties[0].queueFlags": 1 }),
  ],
  [`${BIND}-pShaders-08477 pStages[0]`, onQueueFamily(1)],
  [`${BIND}-pShaders-08478 pStages[0]`, binding("MESH"), onQueueFamily(1)],
]);

const scene = { plugin: extShaderObject, device: SHADER_OBJECTS, valid: withShaderObjects };
const none = (...names) => bindShaders([], names);
const shader = (name, members) => info(members, `vkCreateShadersEXT:${name}`);
const dispatch = append(endRendering, { vkCmdDispatch: {} });
const LINK = "VK_SHADER_CREATE_LINK_STAGE_BIT_EXT";
const linking = creating({
  vkCreateShadersEXT: {
    pCreateInfos: [
      shaderInfo("VERTEX", "FRAGMENT", { flags: LINK }),
      shaderInfo("FRAGMENT", undefined, { flags: LINK }),
    ],
    pShaders: ["linked vertex", "linked fragment"],
  },
});
const bindLinked = together(linking, set(BIND, { pShaders: ["linked vertex", "linked fragment"] }));
const geometry = together(
  features("geometryShader"),
  creating(createShader("GEOMETRY", "FRAGMENT")),
  first(bindShaders(["GEOMETRY"])),
);
const sets = before(
  "vkCreateShadersEXT#0",
  setLayout("empty"),
  setLayout("full", [binding0()]),
  setLayout("twin", [binding0()]),
);
const layouts = (own, other) =>
  together(sets, info({ pSetLayouts: own }, "vkCreateShadersEXT#0"), shader("FRAGMENT", { pSetLayouts: other }));

function binding0(stageFlags = "VK_SHADER_STAGE_FRAGMENT_BIT") {
  return { descriptorType: "VK_DESCRIPTOR_TYPE_SAMPLER", descriptorCount: 1, stageFlags };
}

drawSuite("a draw has a shader or null for every stage, and they belong together", scene, [
  ...needs("None-08684", none("VERTEX"), binding("FRAGMENT")),
  ...needs("None-08688", none("FRAGMENT"), binding("VERTEX")),
  ...needs(
    ["None-08685", "None-08686"],
    none("TESSELLATION_CONTROL", "TESSELLATION_EVALUATION"),
    features("tessellationShader"),
  ),
  ...needs("None-08687", none("GEOMETRY"), features("geometryShader")),
  ...needs(["None-08689", "None-08690"], none("TASK", "MESH"), withDevice(MESHES)),
  ...unless("vkCmdDispatch-None-10743", [creating(createShader("COMPUTE")), first(bindShaders(["COMPUTE"]))], dispatch),
  ["None-08876", creating(createRenderPass(), createFramebuffer()), replace("vkCmdBeginRendering", beginRenderPass())],
  ["None-10772", features("multiview"), instance({ viewMask: 1 })],
  ...unless("nextStage-10745", shader("VERTEX", { nextStage: stageBit("GEOMETRY") }), geometry),
  [[], bindLinked],
  ["None-08698", bindLinked, first(bindShaders(["FRAGMENT"]))],
  [["None-08699", "nextStage-10745"], bindLinked, geometry],
  ["None-08878", shader("FRAGMENT", { pPushConstantRanges: [{ stageFlags: 1, size: 4 }] })],
  [[], layouts(["full"], ["twin"])],
  ["None-08879", layouts(["full"], ["empty"])],
  ["None-08879", layouts(["full"], [])],
  // A pipeline takes the place of all the shaders.
  [
    "None-08688",
    creating(pipelineObjects, createRenderPass(), graphicsPipeline("pipeline", { pDynamicState: null })),
    first(bindPipeline(), bindShaders(["VERTEX"]), leastState),
  ],
]);

const DRAW_MESH = "vkCmdDrawMeshTasksEXT";
const NO_TASK = "VK_SHADER_CREATE_NO_TASK_SHADER_BIT_EXT";
const INDEPENDENT = "VK_SHADER_CREATE_INDEPENDENT_SETS_BIT_KHR";
const meshScene = {
  ...scene,
  device: plus(plus(SHADER_OBJECTS, MESHES), { extensions: ["VK_KHR_maintenance11"], features: ["maintenance11"] }),
  valid: [
    [withShaderObjects[0], createShader("TASK", "MESH"), createShader("MESH", "FRAGMENT")],
    [beginCommands, beginRendering(), bindShaders(["TASK", "MESH", "FRAGMENT"], ["VERTEX"]), leastState],
    { [DRAW_MESH]: {} },
  ],
};
const mesh = (...keys) => keys.map((key) => `${DRAW_MESH}-${key}`);
const rebind = (...calls) => before(DRAW_MESH, calls);
const flags = (name, value) => shader(name, { flags: value });
const independent = together(...["TASK", "MESH", "FRAGMENT"].map((name) => flags(name, INDEPENDENT)));
const alone = together(flags("MESH", [INDEPENDENT, NO_TASK]), rebind(none("TASK")));
const LAYOUT_INDEPENDENT = "VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT";
const boundWith = (layoutFlags, stages) =>
  together(
    creating(
      setLayout("sets", [binding0(stages)]),
      pipelineLayout("layout", ["sets"]),
      descriptorPool(),
      descriptorSet("set", "sets"),
    ),
    set("vkCreatePipelineLayout", { "pCreateInfo.flags": layoutFlags }),
    rebind(bindSets("layout", ["set"])),
  );

drawSuite("a mesh draw has mesh shaders alone, with the sets that they expect", meshScene, [
  [mesh("None-08693"), rebind(none("TASK", "MESH"))],
  [mesh("None-08693", "None-08696", "pStages-10680"), rebind(bindShaders(["VERTEX"]))],
  ["None-08885", replace(DRAW_MESH, DRAW)],
  ...unless(mesh("None-08694"), flags("MESH", NO_TASK), rebind(none("TASK"))),
  [mesh("None-08695"), flags("MESH", NO_TASK)],
  ...unless(mesh("flags-13361"), independent, flags("MESH", INDEPENDENT)),
  [[], independent, boundWith(LAYOUT_INDEPENDENT)],
  [mesh("flags-13362"), independent, boundWith(0)],
  [
    mesh("flags-13363"),
    independent,
    boundWith(LAYOUT_INDEPENDENT, "VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_MESH_BIT_EXT"),
  ],
  [mesh("flags-13364"), independent, alone, boundWith(LAYOUT_INDEPENDENT)],
  [[], independent, alone, boundWith([LAYOUT_INDEPENDENT, "VK_PIPELINE_LAYOUT_CREATE_NO_TASK_SHADER_BIT_KHR"])],
  [mesh("flags-13365", "None-08695"), independent, flags("MESH", [INDEPENDENT, NO_TASK])],
]);
