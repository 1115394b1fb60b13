import { creating, drawSuite, first, inRendering, setter, states3 } from "../vulkan/drawing/_fixtures.ts";
import { features, together } from "../vulkan/_fixtures.ts";
import { chain, states, unless } from "../vulkan/pipelines/_fixtures.ts";
import { beginQuery, createQueryPool, ofType } from "../vulkan/queries/_fixtures.ts";
import { extPrimitivesGeneratedQuery } from "./mod.ts";

const counting = together(creating(createQueryPool()), ofType("PRIMITIVES_GENERATED_EXT"), first(beginQuery()));
const [WITH_DISCARD, WITH_STREAMS] = ["RasterizerDiscard", "NonZeroStreams"].map((name) =>
  `primitivesGeneratedQueryWith${name}`
);
const discards = together(
  states("RASTERIZER_DISCARD_ENABLE"),
  first(setter("RasterizerDiscardEnable", { rasterizerDiscardEnable: true })),
);
const staticStream = chain("pRasterizationState", "VkPipelineRasterizationStateStreamCreateInfoEXT", {
  rasterizationStream: 1,
});
const dynamicStream = together(
  states3("RASTERIZATION_STREAM_EXT"),
  first(setter("RasterizationStreamEXT", { rasterizationStream: 1 })),
);

drawSuite("primitives are counted with discard or other streams only with those features", {
  plugin: extPrimitivesGeneratedQuery,
  device: {
    extensions: ["VK_EXT_transform_feedback", "VK_EXT_primitives_generated_query"],
    features: ["transformFeedback", "geometryStreams", "primitivesGeneratedQuery"],
  },
  valid: inRendering,
}, [
  [[], counting],
  [[], discards, staticStream],
  ...unless(`${WITH_DISCARD}-06708`, features(WITH_DISCARD), counting, discards),
  ...unless(`${WITH_STREAMS}-06709`, features(WITH_STREAMS), counting, staticStream),
  ...unless(`${WITH_STREAMS}-07481`, features(WITH_STREAMS), counting, dynamicStream),
]);
