import assert from "node:assert/strict";
import { before, withDevice } from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { DEPTH_STENCIL_FORMAT } from "../render_pass/_fixtures.ts";
import {
  failing,
  info,
  limits,
  passWith,
  rendering,
  stage,
  STATE_3,
  states,
  TESSELLATION,
  unless,
  withDepth,
} from "./_fixtures.ts";

const stages = (...names) => info({ pStages: names.map((name) => stage(name)) });
const tessellated = [features("tessellationShader"), info(TESSELLATION)];
const discard = info({ "pRasterizationState.rasterizerDiscardEnable": true });
const DEPTH_STATES = [
  "DEPTH_TEST_ENABLE",
  "DEPTH_WRITE_ENABLE",
  "DEPTH_COMPARE_OP",
  "DEPTH_BOUNDS_TEST_ENABLE",
  "STENCIL_TEST_ENABLE",
  "STENCIL_OP",
  "DEPTH_BOUNDS",
];
const SAMPLE_STATES = ["RASTERIZATION_SAMPLES_EXT", "SAMPLE_MASK_EXT", "ALPHA_TO_COVERAGE_ENABLE_EXT"];
const unrestricted = (
  dynamicPrimitiveTopologyUnrestricted,
) => [STATE_3, limits({ dynamicPrimitiveTopologyUnrestricted })];

Deno.test("a graphics pipeline has a set of stages that can run together", () => {
  assert.deepEqual(
    failing(vulkan, {}, [
      [[], stages("VERTEX")],
      ["VkGraphicsPipelineCreateInfo-stage-02096 .pStages", stages("FRAGMENT")],
      [[
        "VkGraphicsPipelineCreateInfo-stageCount-09530 .stageCount",
        "VkGraphicsPipelineCreateInfo-stage-02096 .pStages",
      ], stages()],
      ["VkGraphicsPipelineCreateInfo-pStages-06600 .pStages", info({ stageCount: 2, pStages: null })],
      ["VkGraphicsPipelineCreateInfo-stage-06897 .pStages[1].stage", stages("VERTEX", "VERTEX")],
      ["VkGraphicsPipelineCreateInfo-pStages-06896 .pStages[1].stage", stages("VERTEX", "COMPUTE")],
      ...unless(
        "VkGraphicsPipelineCreateInfo-pStages-06894 .pStages[1].stage",
        states("RASTERIZER_DISCARD_ENABLE"),
        discard,
      ),
      [
        "VkGraphicsPipelineCreateInfo-pStages-00729 .pStages[1].stage",
        ...tessellated,
        stages("VERTEX", "TESSELLATION_CONTROL"),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pStages-00730 .pStages[1].stage",
        ...tessellated,
        stages("VERTEX", "TESSELLATION_EVALUATION"),
      ],
      ...unless(
        "VkGraphicsPipelineCreateInfo-pStages-08888 .pInputAssemblyState->topology",
        [...unrestricted(true), states("PRIMITIVE_TOPOLOGY")],
        ...tessellated,
        info({ "pInputAssemblyState.topology": 0 }),
      ),
      [
        "VkGraphicsPipelineCreateInfo-topology-08889 .pInputAssemblyState->topology",
        ...tessellated,
        stages("VERTEX"),
        ...unrestricted(false),
        states("PRIMITIVE_TOPOLOGY"),
      ],
      [
        ["VkGraphicsPipelineCreateInfo-layout-06602 .layout", "VkGraphicsPipelineCreateInfo-None-07826 .layout"],
        info({ layout: null }),
      ],
      [
        ["VkGraphicsPipelineCreateInfo-layout-06602 .layout", "VkGraphicsPipelineCreateInfo-None-07826 .layout"],
        before("vkCreateGraphicsPipelines", { vkDestroyPipelineLayout: { pipelineLayout: "layout" } }),
      ],
    ]),
    [],
  );
});

Deno.test("state may be NULL only if it is unused or wholly dynamic", () => {
  assert.deepEqual(
    failing(vulkan, { features: ["dynamicRendering"] }, [
      ...unless("VkGraphicsPipelineCreateInfo-pStages-02097 .pVertexInputState", [
        withDevice({ extensions: ["VK_EXT_vertex_input_dynamic_state"] }),
        states("VERTEX_INPUT_EXT"),
      ], info({ pVertexInputState: null })),
      ...unless(
        "VkGraphicsPipelineCreateInfo-dynamicPrimitiveTopologyUnrestricted-09031 .pInputAssemblyState",
        unrestricted(true),
        info({ pInputAssemblyState: null }),
        states("PRIMITIVE_TOPOLOGY", "PRIMITIVE_RESTART_ENABLE"),
      ),
      [
        "VkGraphicsPipelineCreateInfo-pStages-09022 .pTessellationState",
        ...tessellated,
        info({ pTessellationState: null }),
      ],
      ...unless(
        "VkGraphicsPipelineCreateInfo-rasterizerDiscardEnable-09024 .pViewportState",
        STATE_3,
        info({ pViewportState: null }),
        states("VIEWPORT_WITH_COUNT", "SCISSOR_WITH_COUNT"),
      ),
      [
        "VkGraphicsPipelineCreateInfo-pRasterizationState-06601 .pRasterizationState",
        info({ pRasterizationState: null }),
      ],
      ...unless(
        [
          "VkGraphicsPipelineCreateInfo-pMultisampleState-09026 .pMultisampleState",
          "VkGraphicsPipelineCreateInfo-renderpass-06631 .pMultisampleState",
        ],
        [STATE_3, states(...SAMPLE_STATES)],
        info({ pMultisampleState: null }),
      ),
      [
        "VkGraphicsPipelineCreateInfo-pMultisampleState-09026 .pMultisampleState",
        STATE_3,
        states(...SAMPLE_STATES),
        features("alphaToOne"),
        info({ ...rendering(), pMultisampleState: null }),
      ],
      [[], info({ pDepthStencilState: null })],
      ...unless(
        "VkGraphicsPipelineCreateInfo-renderPass-09028 .pDepthStencilState",
        [STATE_3, states(...DEPTH_STATES)],
        withDepth,
        info({ pDepthStencilState: null }),
      ),
      [
        "VkGraphicsPipelineCreateInfo-renderPass-09033 .pDepthStencilState",
        info({ ...rendering({ depthAttachmentFormat: DEPTH_STENCIL_FORMAT }), pDepthStencilState: null }),
      ],
      ...unless(
        "VkGraphicsPipelineCreateInfo-renderPass-09030 .pColorBlendState",
        passWith([]),
        info({ pColorBlendState: null }),
      ),
      ...unless(
        "VkGraphicsPipelineCreateInfo-renderPass-09037 .pColorBlendState",
        info(rendering({ pColorAttachmentFormats: [0] })),
        info({ ...rendering(), pColorBlendState: null }),
      ),
    ]),
    [],
  );
});

const garbage = { sType: 0, flags: 0x7000 };

Deno.test("state that is ignored is never judged", () => {
  assert.deepEqual(
    failing(vulkan, {}, [
      [[], info({ pTessellationState: garbage, pDepthStencilState: garbage })],
      [[], passWith([]), info({ pColorBlendState: garbage })],
      [
        [],
        stages("VERTEX"),
        discard,
        info({ pViewportState: garbage, pMultisampleState: garbage, pColorBlendState: garbage }),
      ],
      [
        [],
        states("VIEWPORT", "SCISSOR"),
        info({ "pViewportState.pViewports[0].width": -1, "pViewportState.pScissors[0].offset.x": -1 }),
      ],
    ]),
    [],
  );
});

Deno.test("dynamic states are enabled, and named once", () => {
  assert.deepEqual(
    failing(vulkan, {}, [
      [
        "VkPipelineDynamicStateCreateInfo-pDynamicStates-01442 .pDynamicState->pDynamicStates[2]",
        states("LINE_WIDTH", "SCISSOR", "LINE_WIDTH"),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pDynamicStates-04132 .pDynamicState->pDynamicStates[1]",
        states("VIEWPORT_WITH_COUNT", "VIEWPORT"),
        info({ "pViewportState.pViewports": null }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pDynamicStates-04133 .pDynamicState->pDynamicStates[1]",
        states("SCISSOR_WITH_COUNT", "SCISSOR"),
        info({ "pViewportState.pScissors": null }),
      ],
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-03378 .pDynamicState->pDynamicStates[0]",
        features("extendedDynamicState"),
        withDevice({ version: 2, extensions: ["VK_EXT_extended_dynamic_state"] }),
        states("CULL_MODE"),
      ),
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-04868 .pDynamicState->pDynamicStates[0]",
        withDevice({ version: 3 }),
        withDevice({ version: 2, extensions: ["VK_EXT_extended_dynamic_state2"] }),
        states("DEPTH_BIAS_ENABLE"),
      ),
    ]),
    [],
  );
});
