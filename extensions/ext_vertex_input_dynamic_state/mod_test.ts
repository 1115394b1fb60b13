import assert from "node:assert/strict";
import { features } from "../vulkan/_fixtures.ts";
import { failing, states, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extVertexInputDynamicState } from "./mod.ts";

Deno.test("dynamic vertex input needs its feature", () => {
  assert.deepEqual(
    failing(
      extVertexInputDynamicState,
      { extensions: ["VK_EXT_vertex_input_dynamic_state"] },
      unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-04807 .pDynamicState->pDynamicStates[0]",
        features("vertexInputDynamicState"),
        states("VERTEX_INPUT_EXT"),
      ),
    ),
    [],
  );
});
