import assert from "node:assert/strict";
import { blending, chain, failing, limits, passWith, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extBlendOperationAdvanced } from "./mod.ts";

const operation = (name) => ({
  blendEnable: true,
  colorBlendOp: `VK_BLEND_OP_${name}`,
  alphaBlendOp: `VK_BLEND_OP_${name}`,
});
const MULTIPLY = operation("MULTIPLY_EXT");
const advanced = (members) =>
  chain("pColorBlendState", "VkPipelineColorBlendAdvancedStateCreateInfoEXT", {
    srcPremultiplied: true,
    dstPremultiplied: true,
    ...members,
  });
const device = {
  extensions: ["VK_EXT_blend_operation_advanced"],
  features: ["independentBlend"],
  limits: {
    advancedBlendMaxColorAttachments: 2,
    advancedBlendIndependentBlend: false,
    advancedBlendAllOperations: false,
    advancedBlendNonPremultipliedSrcColor: false,
    advancedBlendNonPremultipliedDstColor: false,
    advancedBlendCorrelatedOverlap: false,
  },
};

Deno.test("advanced blending stays within what the device reports", () => {
  assert.deepEqual(
    failing(extBlendOperationAdvanced, device, [
      [[], blending(operation("HSL_LUMINOSITY_EXT")), advanced()],
      [
        "VkPipelineColorBlendAttachmentState-colorBlendOp-01406 .pColorBlendState->pAttachments[0].alphaBlendOp",
        blending({ ...MULTIPLY, alphaBlendOp: 0 }),
      ],
      ...unless(
        [
          "VkPipelineColorBlendAttachmentState-advancedBlendIndependentBlend-01407 .pColorBlendState->pAttachments[0].colorBlendOp",
          "VkPipelineColorBlendAttachmentState-advancedBlendIndependentBlend-01408 .pColorBlendState->pAttachments[0].alphaBlendOp",
        ],
        limits({ advancedBlendIndependentBlend: true }),
        passWith([{}, {}]),
        blending(MULTIPLY, operation("SCREEN_EXT")),
      ),
      ...unless(
        "VkPipelineColorBlendAttachmentState-advancedBlendAllOperations-01409 .pColorBlendState->pAttachments[0].colorBlendOp",
        limits({ advancedBlendAllOperations: true }),
        blending(operation("INVERT_EXT")),
      ),
      [
        "VkPipelineColorBlendAttachmentState-colorBlendOp-01410 .pColorBlendState->pAttachments[0]",
        blending(MULTIPLY),
        limits({ advancedBlendMaxColorAttachments: 0 }),
      ],
      [
        "VkPipelineColorBlendAdvancedStateCreateInfoEXT-srcPremultiplied-01424 .pColorBlendState->pNext<VkPipelineColorBlendAdvancedStateCreateInfoEXT>.srcPremultiplied",
        advanced({ srcPremultiplied: false }),
      ],
      [
        "VkPipelineColorBlendAdvancedStateCreateInfoEXT-dstPremultiplied-01425 .pColorBlendState->pNext<VkPipelineColorBlendAdvancedStateCreateInfoEXT>.dstPremultiplied",
        advanced({ dstPremultiplied: false }),
      ],
      [
        "VkPipelineColorBlendAdvancedStateCreateInfoEXT-blendOverlap-01426 .pColorBlendState->pNext<VkPipelineColorBlendAdvancedStateCreateInfoEXT>.blendOverlap",
        advanced({ blendOverlap: "VK_BLEND_OVERLAP_DISJOINT_EXT" }),
      ],
    ]),
    [],
  );
});
