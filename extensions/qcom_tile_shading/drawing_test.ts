import { append, before, without } from "@vklint/core/testing";
import { features } from "../vulkan/_fixtures.ts";
import { DRAW, drawSuite, having } from "../vulkan/drawing/_fixtures.ts";
import {
  bindPipeline,
  computePipeline,
  graphicsPipeline,
  info,
  pipelineObjects,
  rendering,
  TESSELLATION,
} from "../vulkan/pipelines/_fixtures.ts";
import { attachmentView, beginCommands, beginRendering } from "../vulkan/render_pass/_fixtures.ts";
import { qcomTileShading } from "./mod.ts";

const BEGIN = "vkCmdBeginPerTileExecutionQCOM";
const TILE = "vkCmdDispatchTileQCOM";
const pNext = { sType: "VkRenderPassTileShadingCreateInfoQCOM", flags: "VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM" };
const leave = { vkCmdEndPerTileExecutionQCOM: { pPerTileEndInfo: {} } };
const [beginFeedback, endFeedback] = ["Begin", "End"].map((name) => ({ [`vkCmd${name}TransformFeedbackEXT`]: {} }));
const feedback = having("VK_EXT_transform_feedback", "transformFeedback");

drawSuite("only what the device can run for each tile does so", {
  plugin: qcomTileShading,
  device: {
    extensions: ["VK_QCOM_tile_properties", "VK_QCOM_tile_shading"],
    features: ["tileShading", "tileShadingPerTileDraw", "tileShadingPerTileDispatch", "tileShadingDispatchTile"],
  },
  valid: [
    [pipelineObjects, attachmentView("color"), graphicsPipeline("pipeline", rendering()), computePipeline()],
    [beginCommands, beginRendering(["color"], { pNext }), bindPipeline(), bindPipeline("compute pipeline", "COMPUTE")],
    [{ [BEGIN]: { pPerTileBeginInfo: {} } }, DRAW, { [TILE]: { pDispatchTileInfo: {} } }],
  ],
}, [
  ["None-10677", without("tileShadingPerTileDraw")],
  ["None-10678", features("tessellationShader"), info(TESSELLATION)],
  [`${TILE}-None-10674`, without("tileShadingPerTileDispatch")],
  [`${TILE}-None-10668`, before(TILE, leave)],
  [`${TILE}-None-10669`, without("tileShadingDispatchTile")],
  [
    ["vkCmdBeginTransformFeedbackEXT-None-10656", "vkCmdEndTransformFeedbackEXT-None-10657"],
    feedback,
    append(beginFeedback, endFeedback),
  ],
  [[], feedback, append(leave, beginFeedback, endFeedback)],
]);
