import { type Parts, type RuleContext, rules } from "@vklint/core";
import {
  allOf,
  checkSetUpTo,
  isOn,
  mustSet,
  notInherited,
  takesFromCommands,
  withExtension,
} from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { rangeWithin, rectangleChecks } from "../vulkan/dynamic_state/checks.ts";
import { discardRectanglesOf, drawPipeline, rasterizes } from "../vulkan/dynamic_state/current.ts";
import { settingOf } from "../vulkan/dynamic_state/state.ts";

const RECTANGLES = "DISCARD_RECTANGLE_EXT";
const discards = allOf(isOn("DISCARD_RECTANGLE_ENABLE_EXT"), takesFromCommands(RECTANGLES));

function statedCount(c: RuleContext): number | undefined {
  const pipeline = drawPipeline(c);
  return pipeline ? discardRectanglesOf(pipeline)?.discardRectangleCount : undefined;
}

export const drawingRules: Parts = [
  rules("vkCmdSetDiscardRectangleEXT", {
    "firstDiscardRectangle-00585": rangeWithin(
      "firstDiscardRectangle",
      "discardRectangleCount",
      "maxDiscardRectangles",
    ),
    ...rectangleChecks("pDiscardRectangles", ["x-00587", "offset-00588", "offset-00589"]),
  }),
  drawRules({
    "None-07880": mustSet("DISCARD_RECTANGLE_ENABLE_EXT"),
    "None-07881": mustSet("DISCARD_RECTANGLE_MODE_EXT", isOn("DISCARD_RECTANGLE_ENABLE_EXT")),
    "None-07751": (c) => discards(c) && statedCount(c) && checkSetUpTo(c, RECTANGLES, statedCount(c)!, "rectangle"),
    "rasterizerDiscardEnable-09236": (c) =>
      discards(c) && statedCount(c) === undefined &&
      checkSetUpTo(
        c,
        RECTANGLES,
        settingOf(c.recording, RECTANGLES) ? c.gpu.limit("maxDiscardRectangles") : 1,
        "rectangle",
      ),
  }, allOf(withExtension("VK_EXT_discard_rectangles"), rasterizes, notInherited)),
];
