import assert from "node:assert/strict";
import { features } from "../vulkan/_fixtures.ts";
import { failing, states, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extExtendedDynamicState2 } from "./mod.ts";

Deno.test("dynamic logic operations and patch sizes need their features", () => {
  assert.deepEqual(
    failing(extExtendedDynamicState2, { extensions: ["VK_EXT_extended_dynamic_state2"] }, [
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-04869 .pDynamicState->pDynamicStates[0]",
        features("extendedDynamicState2LogicOp"),
        states("LOGIC_OP_EXT"),
      ),
      ...unless(
        "VkGraphicsPipelineCreateInfo-pDynamicStates-04870 .pDynamicState->pDynamicStates[0]",
        features("extendedDynamicState2PatchControlPoints"),
        states("PATCH_CONTROL_POINTS_EXT"),
      ),
    ]),
    [],
  );
});
