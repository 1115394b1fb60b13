import { after, replace, set, without } from "@vklint/core/testing";
import { features, together } from "../vulkan/_fixtures.ts";
import { DRAW, drawSuite, having, setter, viewportCounts } from "../vulkan/drawing/_fixtures.ts";
import {
  bindPipeline,
  dynamic,
  graphicsPipeline,
  pipelineObjects,
  states,
  unless,
  VIEWPORT,
  viewports,
} from "../vulkan/pipelines/_fixtures.ts";
import {
  AREA,
  beginCommands,
  beginInheriting,
  beginRenderPass,
  endSecondary,
  executeSecondary,
  into,
  renderPassObjects,
} from "../vulkan/render_pass/_fixtures.ts";
import { nvInheritedViewportScissor } from "./mod.ts";

const STRUCT = "VkCommandBufferInheritanceViewportScissorInfoNV";
const BEGIN = "vkBeginCommandBuffer:secondary";
const pNext = { sType: STRUCT, viewportScissor2D: true, viewportDepthCount: 1, pViewportDepths: { maxDepth: 1 } };
const setViewport = setter("Viewport", { pViewports: [VIEWPORT] });
const setScissor = setter("Scissor", { pScissors: [AREA] });
const inSecondary = (...calls) => calls.map((call) => into("secondary", call));
const scene = {
  plugin: nvInheritedViewportScissor,
  device: { extensions: ["VK_NV_inherited_viewport_scissor"], features: ["inheritedViewportScissor2D"] },
  valid: [
    [
      pipelineObjects,
      renderPassObjects,
      graphicsPipeline("fixed"),
      graphicsPipeline("pipeline", dynamic("VIEWPORT", "SCISSOR")),
    ],
    [beginInheriting({ renderPass: "render pass", pNext }), inSecondary(bindPipeline(), DRAW), endSecondary],
    [
      beginCommands,
      setViewport,
      setScissor,
      beginRenderPass("VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS"),
      executeSecondary,
    ],
  ],
};
const at = (key, member) =>
  `${STRUCT}-viewportScissor2D${key} pBeginInfo->pInheritanceInfo->pNext<${STRUCT}>.${member}`;
const inherits = (member, value) => set(BEGIN, { [`pBeginInfo.pInheritanceInfo.pNext.${member}`]: value });
const notExecuted = replace("vkCmdExecuteCommands");
const setting = (key, call) => [`${Object.keys(call)[0]}-${key} commandBuffer`, after("vkCmdDraw", inSecondary(call))];

drawSuite("a secondary that inherits viewports describes them, and sets none", scene, [
  [at("-04782", "viewportScissor2D"), without("inheritedViewportScissor2D")],
  ...unless(at("-04783", "viewportDepthCount"), features("multiViewport"), inherits("viewportDepthCount", 2)),
  [at("-04784", "viewportDepthCount"), inherits("viewportDepthCount", 0), notExecuted],
  [at("-04785", "pViewportDepths"), inherits("pViewportDepths", null)],
  [at("-04786", "viewportScissor2D"), set(BEGIN, { "pBeginInfo.flags": 0 }), replace("vkCmdDraw"), notExecuted],
  setting("commandBuffer-04821", setViewport),
  setting("viewportScissor2D-04789", setScissor),
  setting("commandBuffer-04819", viewportCounts(1)[0]),
  setting("commandBuffer-04820", viewportCounts(1)[1]),
  [
    ...setting("viewportScissor2D-04788", setter("DiscardRectangleEXT", { pDiscardRectangles: [AREA] })),
    having("VK_EXT_discard_rectangles"),
  ],
]);

const MISSING = "None-07850 pCommandBuffers[0]";
const withCounts = together(viewports(0), states("VIEWPORT_WITH_COUNT", "SCISSOR_WITH_COUNT"));

drawSuite("a secondary gets the viewports and scissors that its draws need", scene, [
  [["None-07831", "None-07832"], inherits("viewportScissor2D", false)],
  [MISSING, replace("vkCmdSetScissor")],
  [MISSING, set("vkCmdSetViewport", { "pViewports[0].maxDepth": 0.5 })],
  [[MISSING, MISSING], after("vkCmdSetScissor", bindPipeline("fixed"))],
  [[], replace("vkCmdSetScissor"), replace("vkCmdDraw")],
  ...unless([MISSING, MISSING], after("vkCmdSetScissor", viewportCounts(1)), withCounts),
]);
