import { replace, set } from "@vklint/core/testing";
import { together } from "../vulkan/_fixtures.ts";
import {
  argumentsOf,
  drawSuite,
  inRendering,
  needs,
  plus,
  SHADER_OBJECTS,
  shadersWith,
} from "../vulkan/drawing/_fixtures.ts";
import { info, states } from "../vulkan/pipelines/_fixtures.ts";
import { AREA } from "../vulkan/render_pass/_fixtures.ts";
import { extDiscardRectangles } from "./mod.ts";

const SET = "vkCmdSetDiscardRectangleEXT";
const ENABLE = "vkCmdSetDiscardRectangleEnableEXT";
const MODE = "vkCmdSetDiscardRectangleModeEXT";
const device = { extensions: ["VK_EXT_discard_rectangles"], limits: { maxDiscardRectangles: 2 } };
const rectangles = argumentsOf(SET);
const FAR = 2 ** 31 - 64;

drawSuite("shader objects that discard have every rectangle", {
  plugin: extDiscardRectangles,
  device: plus(device, SHADER_OBJECTS),
  valid: shadersWith({ [ENABLE]: { discardRectangleEnable: true } }, { [MODE]: {} }, {
    [SET]: { pDiscardRectangles: [AREA, AREA] },
  }),
}, [
  rectangles("firstDiscardRectangle-00585", "discardRectangleCount", { "pDiscardRectangles[2]": AREA }),
  rectangles("x-00587", "pDiscardRectangles[1].offset.x", { "pDiscardRectangles[1].offset.x": -1 }),
  rectangles("offset-00588", "pDiscardRectangles[1].extent.width", { "pDiscardRectangles[1].offset.x": FAR }),
  rectangles("offset-00589", "pDiscardRectangles[1].extent.height", { "pDiscardRectangles[1].offset.y": FAR }),
  ["None-07880", replace(ENABLE)],
  ["None-07881", replace(MODE)],
  ["rasterizerDiscardEnable-09236", replace(SET)],
  ["rasterizerDiscardEnable-09236", set(SET, { pDiscardRectangles: [AREA] })],
  [[], replace(SET), replace(MODE), set(ENABLE, { discardRectangleEnable: false })],
]);

const counted = (discardRectangleCount) =>
  together(
    states("DISCARD_RECTANGLE_EXT"),
    info({ "pNext[1]": { sType: "VkPipelineDiscardRectangleStateCreateInfoEXT", discardRectangleCount } }),
  );

drawSuite("a pipeline has as many rectangles as it counts", {
  plugin: extDiscardRectangles,
  device,
  valid: inRendering,
}, [
  ...needs("None-07751", { [SET]: { pDiscardRectangles: [AREA] } }, counted(1)),
  [[], counted(0)],
]);
