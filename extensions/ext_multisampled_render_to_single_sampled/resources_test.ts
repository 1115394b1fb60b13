import { vk } from "@vklint/core";
import { without } from "@vklint/core/testing";
import { assertCases, image, only } from "../vulkan/resources/_case_fixtures.ts";
import { createImage } from "../vulkan/resources/_fixtures.ts";
import { resourceRules } from "./resources.ts";

const COLOR_ATTACHMENT = vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
const MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED = vk.VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT;

Deno.test("an image that is rendered with more samples has one", () =>
  assertCases({
    plugins: only(resourceRules),
    device: {
      extensions: ["VK_EXT_multisampled_render_to_single_sampled"],
      features: ["multisampledRenderToSingleSampled"],
    },
    valid: [createImage("image", { usage: COLOR_ATTACHMENT, flags: MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED })],
    cases: [
      [
        "VkImageCreateInfo-multisampledRenderToSingleSampled-06882 pCreateInfo->flags",
        without("multisampledRenderToSingleSampled"),
      ],
      ["VkImageCreateInfo-flags-06883 pCreateInfo->samples", image({ samples: 2 })],
    ],
  }));
