import { vk } from "@vklint/core";
import { casesOf } from "../vulkan/render_pass/_cases.ts";
import {
  attachmentView,
  beginCommands,
  beginRendering,
  GENERAL,
  renderingAttachment,
} from "../vulkan/render_pass/_fixtures.ts";
import { assertCases, image, only, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { resourceRules } from "./resources.ts";

const FRAGMENT_SHADING_RATE_ATTACHMENT = vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;

Deno.test("a shading rate image is optimal and holds bytes", () =>
  assertCases({
    plugins: only(resourceRules),
    device: { extensions: ["VK_NV_shading_rate_image"], features: ["shadingRateImage"] },
    valid: [
      boundImage("image", { format: "VK_FORMAT_R8_UINT", usage: FRAGMENT_SHADING_RATE_ATTACHMENT }),
      imageView("view", "image", { format: "VK_FORMAT_R8_UINT" }),
    ],
    cases: [
      ["VkImageCreateInfo-shadingRateImage-07727 pCreateInfo->tiling", image({ tiling: 1 })],
      [
        "VkImageViewCreateInfo-image-02087 pCreateInfo->format",
        image({ format: "VK_FORMAT_R8_SINT" }),
        view({ format: "VK_FORMAT_R8_SINT" }),
      ],
    ],
  }));

Deno.test("nothing is drawn or resolved to in the layout of shading rate images", () => {
  const color = casesOf("vkCmdBeginRendering", "pRenderingInfo->pColorAttachments[0].");
  const layout = "VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR";
  const resolved = renderingAttachment("samples", {
    resolveMode: 2,
    resolveImageView: "color",
    resolveImageLayout: GENERAL,
  });
  assertCases({
    plugins: only(resourceRules),
    device: { extensions: ["VK_NV_shading_rate_image"], features: ["dynamicRendering"] },
    valid: [
      attachmentView("color"),
      attachmentView("samples", { samples: 4 }),
      beginCommands,
      beginRendering([], { pColorAttachments: [resolved] }),
    ],
    cases: [
      color("VkRenderingAttachmentInfo-imageView-06138", { imageLayout: layout }),
      color("VkRenderingAttachmentInfo-imageView-06139", { resolveImageLayout: layout }),
    ],
  });
});
