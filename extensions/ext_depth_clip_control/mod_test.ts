import assert from "node:assert/strict";
import { features } from "../vulkan/_fixtures.ts";
import { chain, failing, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extDepthClipControl } from "./mod.ts";

Deno.test("depth from -1 needs the feature", () => {
  assert.deepEqual(
    failing(
      extDepthClipControl,
      { extensions: ["VK_EXT_depth_clip_control"] },
      unless(
        "VkPipelineViewportDepthClipControlCreateInfoEXT-negativeOneToOne-06470 .pViewportState->pNext<VkPipelineViewportDepthClipControlCreateInfoEXT>.negativeOneToOne",
        features("depthClipControl"),
        chain("pViewportState", "VkPipelineViewportDepthClipControlCreateInfoEXT", { negativeOneToOne: true }),
      ),
    ),
    [],
  );
});
