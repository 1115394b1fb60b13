import assert from "node:assert/strict";
import { withDevice } from "@vklint/core/testing";
import { chain, failing, states, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extDepthClampControl } from "./mod.ts";

const range = (pDepthClampRange, depthClampMode = "VK_DEPTH_CLAMP_MODE_USER_DEFINED_RANGE_EXT") =>
  chain("pViewportState", "VkPipelineViewportDepthClampControlCreateInfoEXT", { depthClampMode, pDepthClampRange });

Deno.test("a user-defined clamp range is given, ordered and within 0 to 1", () => {
  assert.deepEqual(
    failing(extDepthClampControl, { extensions: ["VK_EXT_depth_clamp_control"], features: ["depthClampControl"] }, [
      ...unless(
        "VkPipelineViewportDepthClampControlCreateInfoEXT-pDepthClampRange-09646 .pViewportState->pNext<VkPipelineViewportDepthClampControlCreateInfoEXT>.pDepthClampRange",
        states("DEPTH_CLAMP_RANGE_EXT"),
        range(null),
      ),
      [
        "VkDepthClampRangeEXT-pDepthClampRange-00999 .pViewportState->pNext<VkPipelineViewportDepthClampControlCreateInfoEXT>.pDepthClampRange->minDepthClamp",
        range({ minDepthClamp: 1 }),
      ],
      [[], range({ minDepthClamp: 1 }, "VK_DEPTH_CLAMP_MODE_VIEWPORT_RANGE_EXT")],
      [
        "VkDepthClampRangeEXT-pDepthClampRange-09648 .pViewportState->pNext<VkPipelineViewportDepthClampControlCreateInfoEXT>.pDepthClampRange->minDepthClamp",
        range({ minDepthClamp: -1 }),
      ],
      ...unless(
        "VkDepthClampRangeEXT-pDepthClampRange-09649 .pViewportState->pNext<VkPipelineViewportDepthClampControlCreateInfoEXT>.pDepthClampRange->maxDepthClamp",
        withDevice({ extensions: ["VK_EXT_depth_range_unrestricted"] }),
        range({ maxDepthClamp: 2 }),
      ),
    ]),
    [],
  );
});
