import assert from "node:assert/strict";
import { without } from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { AREA } from "../render_pass/_fixtures.ts";
import { chain, failing, info, limits, STATE_3, states, unless, VIEWPORT, viewports } from "./_fixtures.ts";

const viewport = (members) => info({ pViewportState: { pViewports: [VIEWPORT], pScissors: [AREA], ...members } });
const scissor = (offset) => viewport({ pScissors: [{ ...AREA, offset }] });
const raster = (members) => info({ pRasterizationState: { lineWidth: 1, ...members } });
const sampling = (members) => info({ pMultisampleState: { rasterizationSamples: 1, ...members } });
const lines = (mode, members) =>
  chain("pRasterizationState", "VkPipelineRasterizationLineStateCreateInfo", {
    lineRasterizationMode: `VK_LINE_RASTERIZATION_MODE_${mode}`,
    ...members,
  });
const stippled = (mode, lineStippleFactor = 256) => lines(mode, { stippledLineEnable: true, lineStippleFactor });

Deno.test("viewports and scissors come in equal numbers that the device has", () => {
  assert.deepEqual(
    failing(vulkan, { limits: { maxViewports: 2 } }, [
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-04130 .pViewportState->pViewports",
        states("VIEWPORT"),
        viewport({ viewportCount: 1, pViewports: null }),
      ),
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-04131 .pViewportState->pScissors",
        states("SCISSOR"),
        viewport({ scissorCount: 1, pScissors: null }),
      ),
      ...unless(
        [
          "VkGraphicsPipelineCreateInfo-pDynamicStates-03379 .pViewportState->viewportCount",
          "VkPipelineViewportStateCreateInfo-viewportCount-04135 .pViewportState->viewportCount",
        ],
        viewport({ pViewports: null }),
        states("VIEWPORT_WITH_COUNT"),
      ),
      [[
        "VkGraphicsPipelineCreateInfo-pDynamicStates-03380 .pViewportState->scissorCount",
        "VkPipelineViewportStateCreateInfo-scissorCount-04136 .pViewportState->scissorCount",
      ], states("SCISSOR_WITH_COUNT")],
      [[
        "VkPipelineViewportStateCreateInfo-viewportCount-04135 .pViewportState->viewportCount",
        "VkPipelineViewportStateCreateInfo-scissorCount-04136 .pViewportState->scissorCount",
      ], viewports(0)],
      ...unless(
        [
          "VkPipelineViewportStateCreateInfo-viewportCount-01216 .pViewportState->viewportCount",
          "VkPipelineViewportStateCreateInfo-scissorCount-01217 .pViewportState->scissorCount",
        ],
        features("multiViewport"),
        viewports(2),
      ),
      [
        [
          "VkPipelineViewportStateCreateInfo-viewportCount-01218 .pViewportState->viewportCount",
          "VkPipelineViewportStateCreateInfo-scissorCount-01219 .pViewportState->scissorCount",
        ],
        features("multiViewport"),
        viewports(3),
      ],
      [
        "VkPipelineViewportStateCreateInfo-scissorCount-04134 .pViewportState->scissorCount",
        features("multiViewport"),
        viewport({ pScissors: [AREA, AREA] }),
      ],
      ["VkPipelineViewportStateCreateInfo-x-02821 .pViewportState->pScissors[0].offset", scissor({ y: -1 })],
      [
        "VkPipelineViewportStateCreateInfo-offset-02822 .pViewportState->pScissors[0].extent.width",
        scissor({ x: 2 ** 31 - 64 }),
      ],
      [
        "VkPipelineViewportStateCreateInfo-offset-02823 .pViewportState->pScissors[0].extent.height",
        scissor({ y: 2 ** 31 - 64 }),
      ],
      [[], scissor({ x: 2 ** 31 - 65 })],
    ]),
    [],
  );
});

Deno.test("static rasterization and multisample state needs its features", () => {
  assert.deepEqual(
    failing(vulkan, {}, [
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-00749 .pRasterizationState->lineWidth",
        states("LINE_WIDTH"),
        raster({ lineWidth: 2 }),
      ),
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-00754 .pRasterizationState->depthBiasClamp",
        states("DEPTH_BIAS"),
        raster({ depthBiasEnable: true, depthBiasClamp: 1 }),
      ),
      ...unless(
        "VkPipelineRasterizationStateCreateInfo-depthClampEnable-00782 .pRasterizationState->depthClampEnable",
        [STATE_3, states("DEPTH_CLAMP_ENABLE_EXT")],
        raster({ depthClampEnable: true }),
      ),
      ...unless(
        "VkPipelineRasterizationStateCreateInfo-polygonMode-01507 .pRasterizationState->polygonMode",
        features("fillModeNonSolid"),
        raster({ polygonMode: "VK_POLYGON_MODE_LINE" }),
      ),
      ...unless(
        "VkPipelineMultisampleStateCreateInfo-sampleShadingEnable-00784 .pMultisampleState->sampleShadingEnable",
        features("sampleRateShading"),
        sampling({ sampleShadingEnable: true }),
      ),
      ...unless("VkPipelineMultisampleStateCreateInfo-alphaToOneEnable-00785 .pMultisampleState->alphaToOneEnable", [
        STATE_3,
        states("ALPHA_TO_ONE_ENABLE_EXT"),
      ], sampling({ alphaToOneEnable: true })),
      [
        "VkPipelineMultisampleStateCreateInfo-minSampleShading-00786 .pMultisampleState->minSampleShading",
        sampling({ minSampleShading: 1.5 }),
      ],
      [
        "VkPipelineMultisampleStateCreateInfo-minSampleShading-00786 .pMultisampleState->minSampleShading",
        sampling({ minSampleShading: "NaN" }),
      ],
    ]),
    [],
  );
});

Deno.test("each line mode and its stipple needs a feature", () => {
  assert.deepEqual(
    failing(
      vulkan,
      { features: ["rectangularLines", "bresenhamLines", "smoothLines"], limits: { strictLines: false } },
      [
        [
          "VkPipelineRasterizationLineStateCreateInfo-lineRasterizationMode-02768 .pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.lineRasterizationMode",
          lines("RECTANGULAR"),
          without("rectangularLines"),
        ],
        [
          "VkPipelineRasterizationLineStateCreateInfo-lineRasterizationMode-02769 .pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.lineRasterizationMode",
          lines("BRESENHAM"),
          without("bresenhamLines"),
        ],
        [
          "VkPipelineRasterizationLineStateCreateInfo-lineRasterizationMode-02770 .pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.lineRasterizationMode",
          lines("RECTANGULAR_SMOOTH"),
          without("smoothLines"),
        ],
        [
          "VkPipelineRasterizationLineStateCreateInfo-stippledLineEnable-02771 .pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.stippledLineEnable",
          stippled("RECTANGULAR"),
        ],
        ...unless(
          "VkPipelineRasterizationLineStateCreateInfo-stippledLineEnable-02772 .pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.stippledLineEnable",
          features("stippledBresenhamLines"),
          stippled("BRESENHAM"),
        ),
        [
          "VkPipelineRasterizationLineStateCreateInfo-stippledLineEnable-02773 .pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.stippledLineEnable",
          stippled("RECTANGULAR_SMOOTH"),
        ],
        ...unless(
          "VkPipelineRasterizationLineStateCreateInfo-stippledLineEnable-02774 .pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.stippledLineEnable",
          limits({ strictLines: true }),
          features("stippledRectangularLines"),
          stippled("DEFAULT"),
        ),
        ...unless(
          "VkGraphicsPipelineCreateInfo-stippledLineEnable-02767 .pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.lineStippleFactor",
          states("LINE_STIPPLE"),
          features("stippledBresenhamLines"),
          stippled("BRESENHAM", 257),
        ),
        ...unless(
          "VkGraphicsPipelineCreateInfo-lineRasterizationMode-02766 .pMultisampleState->alphaToCoverageEnable",
          lines("RECTANGULAR"),
          lines("BRESENHAM"),
          sampling({ alphaToCoverageEnable: true }),
        ),
      ],
    ),
    [],
  );
});
