import { creating, drawSuite, inRendering, instance, needs, setter } from "../vulkan/drawing/_fixtures.ts";
import { together } from "../vulkan/_fixtures.ts";
import { info, states, unless } from "../vulkan/pipelines/_fixtures.ts";
import { attachmentView, GENERAL } from "../vulkan/render_pass/_fixtures.ts";
import { khrFragmentShadingRate } from "./mod.ts";

const rate = setter("FragmentShadingRateKHR", { pFragmentSize: { width: 1, height: 1 }, combinerOps: [0, 0] });
const attachment = together(
  creating(
    attachmentView("rates", {
      format: "VK_FORMAT_R8_UINT",
      usage: "VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR",
    }),
  ),
  instance({
    pNext: {
      sType: "VkRenderingFragmentShadingRateAttachmentInfoKHR",
      imageView: "rates",
      imageLayout: GENERAL,
      shadingRateAttachmentTexelSize: { width: 8, height: 8 },
    },
  }),
);
const flags = "VK_PIPELINE_CREATE_RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR";

drawSuite("a draw has its shading rate, and a pipeline that expects the attachment", {
  plugin: khrFragmentShadingRate,
  device: {
    extensions: ["VK_KHR_fragment_shading_rate"],
    features: ["pipelineFragmentShadingRate", "attachmentFragmentShadingRate"],
  },
  valid: inRendering,
}, [
  ...needs("pipelineFragmentShadingRate-09238", rate, states("FRAGMENT_SHADING_RATE_KHR")),
  ...unless("imageView-06183", info({ flags }), attachment),
]);
