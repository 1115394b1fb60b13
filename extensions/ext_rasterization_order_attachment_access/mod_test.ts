import assert from "node:assert/strict";
import { without } from "@vklint/core/testing";
import { features } from "../vulkan/_fixtures.ts";
import { failing, info, passWith, rendering, unless } from "../vulkan/pipelines/_fixtures.ts";
import { DEPTH_STENCIL_FORMAT } from "../vulkan/render_pass/_fixtures.ts";
import { extRasterizationOrderAttachmentAccess } from "./mod.ts";

const ordered = (flags) => passWith([{}, { format: DEPTH_STENCIL_FORMAT }], { flags });
const color = info({ "pColorBlendState.flags": 1 });
const depth = info({ "pDepthStencilState.flags": 1 });
const stencil = info({ "pDepthStencilState.flags": 2 });
const [COLOR, DEPTH, STENCIL] = [0x10, 0x20, 0x40];
const FEATURES = ["Color", "Depth", "Stencil"].map((aspect) => `rasterizationOrder${aspect}AttachmentAccess`);
const dynamically = info(rendering({ depthAttachmentFormat: DEPTH_STENCIL_FORMAT }));

Deno.test("ordered access needs its feature, and a subpass or local reads that allow it", () => {
  assert.deepEqual(
    failing(extRasterizationOrderAttachmentAccess, {
      extensions: ["VK_EXT_rasterization_order_attachment_access"],
      features: [...FEATURES, "dynamicRendering"],
    }, [
      [
        "VkPipelineColorBlendStateCreateInfo-rasterizationOrderColorAttachmentAccess-06465 .pColorBlendState->flags",
        ordered(COLOR),
        color,
        without(FEATURES[0]),
      ],
      [
        "VkPipelineDepthStencilStateCreateInfo-rasterizationOrderDepthAttachmentAccess-06463 .pDepthStencilState->flags",
        ordered(DEPTH),
        depth,
        without(FEATURES[1]),
      ],
      [
        "VkPipelineDepthStencilStateCreateInfo-rasterizationOrderStencilAttachmentAccess-06464 .pDepthStencilState->flags",
        ordered(STENCIL),
        stencil,
        without(FEATURES[2]),
      ],
      ...unless(
        "VkGraphicsPipelineCreateInfo-flags-06482 .pColorBlendState->flags",
        features("dynamicRenderingLocalRead"),
        dynamically,
        color,
      ),
      ["VkGraphicsPipelineCreateInfo-None-09526 .pDepthStencilState->flags", dynamically, stencil],
      ["VkGraphicsPipelineCreateInfo-renderPass-09527 .pColorBlendState->flags", ordered(DEPTH), color],
      ["VkGraphicsPipelineCreateInfo-renderPass-09528 .pDepthStencilState->flags", ordered(STENCIL), depth],
      ["VkGraphicsPipelineCreateInfo-renderPass-09529 .pDepthStencilState->flags", ordered(COLOR), stencil],
    ]),
    [],
  );
});
