import assert from "node:assert/strict";
import { chain, failing, states, unless } from "../vulkan/pipelines/_fixtures.ts";
import { AREA } from "../vulkan/render_pass/_fixtures.ts";
import { extDiscardRectangles } from "./mod.ts";

const rectangles = (members) => chain("", "VkPipelineDiscardRectangleStateCreateInfoEXT", members);

Deno.test("static discard rectangles are given, and not too many", () => {
  assert.deepEqual(
    failing(extDiscardRectangles, { extensions: ["VK_EXT_discard_rectangles"], limits: { maxDiscardRectangles: 1 } }, [
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-04058 .pNext<VkPipelineDiscardRectangleStateCreateInfoEXT>.pDiscardRectangles",
        states("DISCARD_RECTANGLE_EXT"),
        rectangles({ discardRectangleCount: 1 }),
      ),
      [
        "VkPipelineDiscardRectangleStateCreateInfoEXT-discardRectangleCount-00582 .pNext<VkPipelineDiscardRectangleStateCreateInfoEXT>.discardRectangleCount",
        rectangles({ pDiscardRectangles: [AREA, AREA] }),
      ],
    ]),
    [],
  );
});
