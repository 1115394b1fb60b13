import assert from "node:assert/strict";
import { withDevice } from "@vklint/core/testing";
import { failing, info, unless } from "../vulkan/pipelines/_fixtures.ts";
import { nvFillRectangle } from "./mod.ts";

Deno.test("filling rectangles needs the extension", () => {
  assert.deepEqual(
    failing(nvFillRectangle, {}, [
      ...unless(
        "VkPipelineRasterizationStateCreateInfo-polygonMode-01414 .pRasterizationState->polygonMode",
        withDevice({ extensions: ["VK_NV_fill_rectangle"] }),
        info({ "pRasterizationState.polygonMode": "VK_POLYGON_MODE_FILL_RECTANGLE_NV" }),
      ),
      [
        "VkPipelineRasterizationStateCreateInfo-polygonMode-parameter .pRasterizationState->polygonMode",
        info({ "pRasterizationState.polygonMode": 9 }),
      ],
    ]),
    [],
  );
});
