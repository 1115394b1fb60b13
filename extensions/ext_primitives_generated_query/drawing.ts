import { type FeatureName, type Parts, vk } from "@vklint/core";
import { isOn } from "../vulkan/drawing/checks.ts";
import { type DrawCheck, drawRules } from "../vulkan/drawing/commands.ts";
import { current, drawPipeline, isDynamicNow } from "../vulkan/dynamic_state/current.ts";
import { activeQueryOfType } from "../vulkan/queries/active.ts";

const STREAM = "RASTERIZATION_STREAM_EXT";

function queryNeeds(feature: FeatureName, applies: DrawCheck, what: string): DrawCheck {
  return (c) => {
    const query = activeQueryOfType(c.recording, vk.VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT);
    if (!query || c.gpu.feature(feature) || !applies(c)) return;
    c.fail(
      "",
      `A query of ${query.pool} counts generated primitives, so ${what} needs the ${feature} feature, which is not enabled`,
      {
        related: [[query.begun, "the query began here"]],
      },
    );
  };
}

function streamNeedsFeature(dynamic: boolean): DrawCheck {
  const applies: DrawCheck = (c) => drawPipeline(c) && isDynamicNow(c, STREAM) === dynamic && current(c, STREAM);
  return queryNeeds("primitivesGeneratedQueryWithNonZeroStreams", applies, "rasterizing a stream other than 0");
}

export const drawingRules: Parts = drawRules({
  "primitivesGeneratedQueryWithRasterizerDiscard-06708": queryNeeds(
    "primitivesGeneratedQueryWithRasterizerDiscard",
    isOn("RASTERIZER_DISCARD_ENABLE"),
    "rasterizer discard",
  ),
  "primitivesGeneratedQueryWithNonZeroStreams-06709": streamNeedsFeature(false),
  "primitivesGeneratedQueryWithNonZeroStreams-07481": streamNeedsFeature(true),
});
