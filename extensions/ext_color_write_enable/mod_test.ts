import assert from "node:assert/strict";
import { features } from "../vulkan/_fixtures.ts";
import { chain, failing, states, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extColorWriteEnable } from "./mod.ts";

const writes = (...pColorWriteEnables) =>
  chain("pColorBlendState", "VkPipelineColorWriteCreateInfoEXT", { pColorWriteEnables });

Deno.test("color writes are turned off only with the feature, one for each attachment", () => {
  assert.deepEqual(
    failing(extColorWriteEnable, { extensions: ["VK_EXT_color_write_enable"], limits: { maxColorAttachments: 2 } }, [
      [
        "VkGraphicsPipelineCreateInfo-pDynamicStates-04800 .pDynamicState->pDynamicStates[0]",
        states("COLOR_WRITE_ENABLE_EXT"),
      ],
      ...unless(
        "VkPipelineColorWriteCreateInfoEXT-pAttachments-04801 .pColorBlendState->pNext<VkPipelineColorWriteCreateInfoEXT>.pColorWriteEnables[0]",
        features("colorWriteEnable"),
        writes(false),
      ),
      ...unless(
        "VkPipelineColorWriteCreateInfoEXT-attachmentCount-07608 .pColorBlendState->pNext<VkPipelineColorWriteCreateInfoEXT>.attachmentCount",
        [features("colorWriteEnable"), states("COLOR_WRITE_ENABLE_EXT")],
        writes(true, true),
      ),
      [[
        "VkPipelineColorWriteCreateInfoEXT-attachmentCount-07608 .pColorBlendState->pNext<VkPipelineColorWriteCreateInfoEXT>.attachmentCount",
        "VkPipelineColorWriteCreateInfoEXT-attachmentCount-06655 .pColorBlendState->pNext<VkPipelineColorWriteCreateInfoEXT>.attachmentCount",
      ], writes(true, true, true)],
    ]),
    [],
  );
});
