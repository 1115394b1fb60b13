import assert from "node:assert/strict";
import { append, before, mismatches, replace, set, withDevice, without } from "@vklint/core/testing";
import {
  bindPipeline,
  computePipeline,
  dynamic,
  graphicsPipeline,
  pipelineObjects,
  stage,
} from "../vulkan/pipelines/_fixtures.ts";
import { beginRenderPass, endRenderPass, renderPassObjects } from "../vulkan/render_pass/_fixtures.ts";
import {
  begin,
  beginTransformFeedback,
  BINDABLE,
  device,
  spirv,
  withMeshShaders,
  withTransformFeedback,
} from "./_fixtures.ts";
import { FEATURE } from "./facts.ts";
import { nvDeviceGeneratedCommands } from "./mod.ts";

const CREATE = "vkCreateGraphicsPipelines";
const BIND = "vkCmdBindPipelineShaderGroupNV";
const GROUPS = "VkGraphicsPipelineShaderGroupsCreateInfoNV";
const AT = `pCreateInfos[0].pNext<${GROUPS}>`;
const suite = {
  plugins: [nvDeviceGeneratedCommands],
  device: { ...device, features: [...device.features, "tessellationShader", "geometryShader"] },
};
const group = (...names) => ({
  pStages: names.map((name) => stage(name)),
  pVertexInputState: {},
  pTessellationState: { patchControlPoints: 3 },
});
const plain = group("VERTEX", "FRAGMENT");
const tessellated = group("VERTEX", "TESSELLATION_CONTROL", "TESSELLATION_EVALUATION", "FRAGMENT");
const withGroups = (name, pGroups, pPipelines = []) =>
  graphicsPipeline(name, { flags: BINDABLE, pNext: [{ sType: GROUPS, pGroups, pPipelines }] });
const objects = [
  renderPassObjects,
  pipelineObjects,
  computePipeline(),
  withGroups("base", [plain, plain]),
  withGroups("pipeline", [plain, plain], ["base"]),
];
const parent = (member, value, target = CREATE) => set(target, { [`pCreateInfos[0].${member}`]: value });
const groups = (member, value) => parent(`pNext[0].${member}`, value);
const groupsRule = (key, path) => `${GROUPS}-${key} ${AT}.${path}`;
const groupRule = (key, i, member) => `VkGraphicsShaderGroupCreateInfoNV-${key} ${AT}.pGroups[${i}].${member}`;
const alone = groups("pPipelines", []);

Deno.test("shader groups are alike, start with the pipeline's own state, and are each a valid pipeline", () => {
  const patches = [
    alone,
    groups("pGroups", [tessellated, tessellated]),
    parent("pStages", tessellated.pStages),
    parent("pTessellationState", tessellated.pTessellationState),
    parent("pInputAssemblyState.topology", "VK_PRIMITIVE_TOPOLOGY_PATCH_LIST"),
  ];
  const meshes = [alone, withMeshShaders, parent("pStages", group("MESH", "FRAGMENT").pStages)];
  const dynamicInput = [
    alone,
    withDevice({ extensions: ["VK_EXT_vertex_input_dynamic_state"], features: ["vertexInputDynamicState"] }),
    parent("pDynamicState", dynamic("VERTEX_INPUT_EXT").pDynamicState),
  ];
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: objects,
      cases: [
        [[], ...patches],
        [[], groups("pGroups[0].pStages", plain.pStages.toReversed()), groups("pGroups[1].pStages[1].pName", "other")],
        [[], groups("pGroups[0].pTessellationState", { sType: 0, patchControlPoints: 0 })],
        [
          [],
          ...meshes,
          groups("pGroups", [group("MESH", "FRAGMENT"), {
            ...group("TASK", "MESH", "FRAGMENT"),
            pVertexInputState: null,
          }]),
        ],
        [[], ...dynamicInput, groups("pGroups[1].pVertexInputState", null)],
        [groupsRule("groupCount-02879", "groupCount"), groups("pGroups", Array(5).fill(plain))],
        [[
          groupsRule("groupCount-02879", "groupCount"),
          `VkGraphicsPipelineCreateInfo-libraryCount-06649 ${AT}.groupCount`,
        ], groups("pGroups", [])],
        [groupsRule("groupCount-02880", "pPipelines"), groups("pGroups[2]", plain)],
        [groupsRule("pGroups-02881", "pGroups[0].pStages"), groups("pGroups[0].pStages[1].pName", "other")],
        [
          groupsRule("pGroups-02881", "pGroups[0].pVertexInputState"),
          parent("pVertexInputState.pVertexBindingDescriptions", [{ stride: 4 }]),
        ],
        [
          groupsRule("pGroups-02881", "pGroups[0].pTessellationState"),
          ...patches,
          parent("pTessellationState.patchControlPoints", 4),
        ],
        [
          [groupsRule("pGroups-02882", "pGroups[1].pStages"), groupsRule("pGroups-02884", "pGroups[1].pStages")],
          groups("pGroups[1]", tessellated),
        ],
        [
          groupsRule("pGroups-02884", "pGroups[1].pStages"),
          groups("pGroups[1]", group("VERTEX", "GEOMETRY", "FRAGMENT")),
        ],
        [
          groupsRule("pGroups-02885", "pGroups[1].pStages"),
          withMeshShaders,
          groups("pGroups[1]", group("MESH", "FRAGMENT")),
        ],
        [
          [groupRule("stageCount-02888", 1, "stageCount"), groupRule("stageCount-arraylength", 1, "stageCount")],
          groups("pGroups[1]", group()),
        ],
        [groupRule("pStages-02889", 1, "pStages"), groups("pGroups[1]", group("VERTEX", "VERTEX", "FRAGMENT"))],
        [groupRule("pStages-02889", 1, "pStages"), groups("pGroups[1]", group("FRAGMENT"))],
        [groupRule("pStages-02889", 1, "pStages"), groups("pGroups[1]", group("VERTEX", "COMPUTE"))],
        [groupRule("pStages-02889", 1, "pStages"), groups("pGroups[1]", group("VERTEX", "TESSELLATION_CONTROL"))],
        [groupRule("pVertexInputState-02890", 1, "pVertexInputState"), groups("pGroups[1].pVertexInputState", null)],
        [
          groupRule("pTessellationState-02891", 1, "pTessellationState"),
          ...patches,
          groups("pGroups[1].pTessellationState", null),
        ],
      ],
    }),
    [],
  );
});

Deno.test("a referenced pipeline differs only in what groups override", () => {
  const DIFFERS = groupsRule("pPipelines-02886", "pPipelines[0]");
  const both = (member, value) => [parent(member, value), parent(member, value, `${CREATE}#0`)];
  const dynamicState = (name) => both("pDynamicState", dynamic(name).pDynamicState);
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: objects,
      cases: [
        [[], parent("pDepthStencilState.depthTestEnable", true)],
        [[], ...dynamicState("CULL_MODE"), parent("pRasterizationState.cullMode", 1)],
        [DIFFERS, parent("pRasterizationState.cullMode", 1)],
        [DIFFERS, ...dynamicState("VIEWPORT"), parent("pColorBlendState.pAttachments[0].colorWriteMask", 1)],
        [DIFFERS, parent("pDynamicState", dynamic("SCISSOR").pDynamicState)],
        [DIFFERS, groups("pPipelines", ["compute pipeline"])],
      ],
    }),
    [],
  );
});

Deno.test("a bindable pipeline needs the feature, is complete, and captures no vertices", () => {
  const library = [
    withDevice({
      extensions: ["VK_KHR_pipeline_library", "VK_EXT_graphics_pipeline_library"],
      features: ["graphicsPipelineLibrary"],
    }),
    replace(CREATE, {
      [CREATE]: {
        pCreateInfos: [{
          flags: "VK_PIPELINE_CREATE_LIBRARY_BIT_KHR",
          pNext: [{ sType: GROUPS }, { sType: "VkGraphicsPipelineLibraryCreateInfoEXT", flags: 1 }],
          pVertexInputState: {},
          pInputAssemblyState: { topology: "VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST" },
        }],
        pPipelines: ["part"],
      },
    }),
  ];
  const code = (...modes) => [
    withTransformFeedback,
    before(CREATE, { vkCreateShaderModule: { pCreateInfo: spirv(0, ...modes), pShaderModule: "vertex" } }),
    parent("pStages[0].module", "vertex"),
  ];
  const rays = append({
    vkCreateRayTracingPipelinesNV: {
      pCreateInfos: [{
        flags: BINDABLE,
        pStages: [stage("COMPUTE", { stage: "VK_SHADER_STAGE_RAYGEN_BIT_KHR" })],
        pGroups: [{ closestHitShader: 0xffffffff, anyHitShader: 0xffffffff, intersectionShader: 0xffffffff }],
        layout: "layout",
      }],
      pPipelines: ["rays"],
    },
  });
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [renderPassObjects, pipelineObjects, graphicsPipeline("pipeline", { flags: BINDABLE })],
      cases: [
        [[], ...library],
        [[], ...code()],
        [[], ...code(11), parent("flags", 0)],
        ["VkGraphicsPipelineCreateInfo-flags-02877 pCreateInfos[0]", without(FEATURE)],
        [
          `${GROUPS}-deviceGeneratedCommands-02887 ${AT}`,
          without(FEATURE),
          parent("flags", 0),
          parent("pNext", { sType: GROUPS, pGroups: [plain] }),
        ],
        ["VkGraphicsPipelineCreateInfo-flags-02966 pCreateInfos[0].pStages[0].pName", ...code(11)],
        [`VkGraphicsPipelineCreateInfo-libraryCount-06648 ${AT}.groupCount`, ...library, groups("pGroups", [plain])],
        [
          "VkRayTracingPipelineCreateInfoNV-flags-02904 pCreateInfos[0]",
          withDevice({ extensions: ["VK_NV_ray_tracing"] }),
          rays,
        ],
      ],
    }),
    [],
  );
});

Deno.test("a group that the pipeline has is bound like a graphics pipeline", () => {
  const bind = (values) => set(BIND, values);
  const destroyPending = append(
    { vkEndCommandBuffer: {} },
    { vkQueueSubmit: { pSubmits: [{ pCommandBuffers: ["cb"] }] } },
    { vkDestroyPipeline: { pipeline: "base" } },
  );
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [objects, graphicsPipeline("single"), begin, { [BIND]: { pipeline: "pipeline", groupIndex: 3 } }],
      cases: [
        [
          [],
          bind({ pipeline: "single", groupIndex: 0 }),
          append(beginRenderPass(), { vkCmdDraw: { vertexCount: 3 } }, endRenderPass),
        ],
        [`${BIND}-groupIndex-02893 groupIndex`, bind({ groupIndex: 4 })],
        [`${BIND}-groupIndex-02893 groupIndex`, bind({ pipeline: "single", groupIndex: 1 })],
        [
          `${BIND}-pipelineBindPoint-02894 pipelineBindPoint`,
          bind({ pipelineBindPoint: "VK_PIPELINE_BIND_POINT_COMPUTE" }),
        ],
        [`${BIND}-groupIndex-02895 pipeline`, bind({ pipeline: "compute pipeline", groupIndex: 0 })],
        [
          `${BIND}-groupIndex-02895 pipeline`,
          withTransformFeedback,
          before(BIND, beginRenderPass(), bindPipeline("single"), beginTransformFeedback),
        ],
        [`${BIND}-groupIndex-02895 commandBuffer`, set("vkCreateCommandPool", { "pCreateInfo.queueFamilyIndex": 1 })],
        [
          `${BIND}-deviceGeneratedCommands-02896`,
          without(FEATURE),
          replace(`${CREATE}#0`),
          replace(`${CREATE}#0`),
          bind({ pipeline: "single", groupIndex: 0 }),
        ],
        ["vkDestroyPipeline-pipeline-00765 pipeline", destroyPending],
      ],
    }),
    [],
  );
});
