import assert from "node:assert/strict";
import { withDevice, without } from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { blending, failing, info, passWith, STATE_3, states, unless, withDepth } from "./_fixtures.ts";

const bounds = (
  minDepthBounds,
  maxDepthBounds,
) => [withDepth, info({ pDepthStencilState: { depthBoundsTestEnable: true, minDepthBounds, maxDepthBounds } })];
const logic = (logicOp) => info({ "pColorBlendState.logicOpEnable": true, "pColorBlendState.logicOp": logicOp });
const ALL_BLENDING = [STATE_3, states("COLOR_BLEND_ENABLE_EXT", "COLOR_BLEND_EQUATION_EXT", "COLOR_WRITE_MASK_EXT")];
const SECOND = "VK_BLEND_FACTOR_SRC1_ALPHA";

Deno.test("depth bounds are enabled, ordered and in range", () => {
  assert.deepEqual(
    failing(vulkan, { features: ["depthBounds"] }, [
      [
        "VkPipelineDepthStencilStateCreateInfo-depthBoundsTestEnable-00598 .pDepthStencilState->depthBoundsTestEnable",
        ...bounds(0, 1),
        without("depthBounds"),
      ],
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-02510 .pDepthStencilState->maxDepthBounds",
        withDevice({ extensions: ["VK_EXT_depth_range_unrestricted"] }),
        ...bounds(0, 2),
      ),
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-10913 .pDepthStencilState->minDepthBounds",
        states("DEPTH_BOUNDS"),
        ...bounds(1, 0),
      ),
    ]),
    [],
  );
});

Deno.test("blend state needs its features unless it is dynamic", () => {
  assert.deepEqual(
    failing(vulkan, {}, [
      ...unless(
        "VkPipelineColorBlendStateCreateInfo-pAttachments-00605 .pColorBlendState->pAttachments[1].colorWriteMask",
        [STATE_3, states("COLOR_WRITE_MASK_EXT")],
        passWith([{}, {}]),
        blending({}, { colorWriteMask: 1 }),
      ),
      ...unless(
        "VkPipelineColorBlendStateCreateInfo-logicOpEnable-00606 .pColorBlendState->logicOpEnable",
        features("logicOp"),
        logic(0),
      ),
      [
        "VkPipelineColorBlendStateCreateInfo-logicOpEnable-00607 .pColorBlendState->logicOp",
        features("logicOp"),
        logic(16),
      ],
      [[], info({ "pColorBlendState.logicOp": 16 })],
      ...unless(
        "VkPipelineColorBlendStateCreateInfo-pAttachments-07353 .pColorBlendState->pAttachments",
        ALL_BLENDING,
        info({ pColorBlendState: { attachmentCount: 1 } }),
      ),
      [[], ...ALL_BLENDING, blending({ colorBlendOp: 99 }, {})],
      ...unless(
        "VkPipelineColorBlendAttachmentState-srcColorBlendFactor-00608 .pColorBlendState->pAttachments[0].srcColorBlendFactor",
        features("dualSrcBlend"),
        blending({ srcColorBlendFactor: SECOND }),
      ),
      ...unless(
        "VkPipelineColorBlendAttachmentState-dstColorBlendFactor-00609 .pColorBlendState->pAttachments[0].dstColorBlendFactor",
        [STATE_3, states("COLOR_BLEND_EQUATION_EXT")],
        blending({ dstColorBlendFactor: SECOND }),
      ),
      [
        "VkPipelineColorBlendAttachmentState-srcAlphaBlendFactor-00610 .pColorBlendState->pAttachments[0].srcAlphaBlendFactor",
        blending({ srcAlphaBlendFactor: SECOND }),
      ],
      [
        "VkPipelineColorBlendAttachmentState-dstAlphaBlendFactor-00611 .pColorBlendState->pAttachments[0].dstAlphaBlendFactor",
        blending({ dstAlphaBlendFactor: SECOND }),
      ],
    ]),
    [],
  );
});
