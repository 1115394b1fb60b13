import { creating, drawSuite, inRendering, instance } from "../vulkan/drawing/_fixtures.ts";
import { together } from "../vulkan/_fixtures.ts";
import { info, unless } from "../vulkan/pipelines/_fixtures.ts";
import { attachmentView, GENERAL } from "../vulkan/render_pass/_fixtures.ts";
import { extFragmentDensityMap } from "./mod.ts";

const densityMap = together(
  creating(attachmentView("density", { usage: "VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT" })),
  instance({
    pNext: { sType: "VkRenderingFragmentDensityMapAttachmentInfoEXT", imageView: "density", imageLayout: GENERAL },
  }),
);
const flags = "VK_PIPELINE_CREATE_RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT";

drawSuite("a pipeline that draws with a density map says so", {
  plugin: extFragmentDensityMap,
  device: {
    extensions: ["VK_EXT_fragment_density_map"],
    features: ["fragmentDensityMap", "fragmentDensityMapNonSubsampledImages"],
  },
  valid: inRendering,
}, [
  ...unless("imageView-06184", info({ flags }), densityMap),
]);
