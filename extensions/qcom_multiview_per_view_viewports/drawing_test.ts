import { DRAW, drawSuite, instance, twoViewports } from "../vulkan/drawing/_fixtures.ts";
import { together } from "../vulkan/_fixtures.ts";
import { bindPipeline, graphicsPipeline, info, pipelineObjects, rendering } from "../vulkan/pipelines/_fixtures.ts";
import { beginCommands, beginRendering } from "../vulkan/render_pass/_fixtures.ts";
import { qcomMultiviewPerViewViewports } from "./mod.ts";

const views = (viewMask) => together(instance({ viewMask }), info({ "pNext[0].viewMask": viewMask }));

drawSuite("each view has a viewport and a scissor of its own", {
  plugin: qcomMultiviewPerViewViewports,
  device: {
    extensions: ["VK_QCOM_multiview_per_view_viewports"],
    features: ["multiview", "multiviewPerViewViewports"],
  },
  valid: [
    [pipelineObjects, graphicsPipeline("pipeline", rendering({ pColorAttachmentFormats: [] }))],
    [beginCommands, beginRendering([]), bindPipeline(), DRAW],
  ],
}, [
  [[], twoViewports(), views(0b11)],
  [["multiviewPerViewViewports-12262", "multiviewPerViewViewports-12263"], twoViewports(), views(0b100)],
]);
