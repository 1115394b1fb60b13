import { vk } from "@vklint/core";
import { set, without } from "@vklint/core/testing";
import { begin } from "../vulkan/command_buffers/_fixtures.ts";
import { RAY_TRACING_EXTENSIONS } from "../vulkan/pipelines/_fixtures.ts";
import { assertCases, image, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { huaweiInvocationMask } from "./mod.ts";

const BIND = "vkCmdBindInvocationMaskHUAWEI";
const format = "VK_FORMAT_R8_UINT";
const signed = [image({ format: "VK_FORMAT_R8_SINT" }), view({ format: "VK_FORMAT_R8_SINT" })];
const MASK = vk.VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI;
const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;

Deno.test("an invocation mask is a linear 2D image of bytes", () =>
  assertCases({
    plugins: [huaweiInvocationMask],
    device: { extensions: ["VK_HUAWEI_invocation_mask", ...RAY_TRACING_EXTENSIONS], features: ["invocationMask"] },
    valid: [
      boundImage("image", { format, tiling: 1, usage: MASK | SAMPLED }),
      imageView("view", "image", { format }),
      begin(),
      { [BIND]: { imageView: "view", imageLayout: "VK_IMAGE_LAYOUT_GENERAL" } },
    ],
    cases: [
      ["VkImageCreateInfo-usage-04992 pCreateInfo->tiling", image({ tiling: 0 })],
      ["VkImageViewCreateInfo-invocationMask-04993 pCreateInfo->format", ...signed],
      [`${BIND}-None-04976`, without("invocationMask")],
      [`${BIND}-imageView-04977 imageView`, view({ viewType: "VK_IMAGE_VIEW_TYPE_2D_ARRAY" })],
      [
        [`${BIND}-imageView-04978 imageView`, `${BIND}-imageView-04979 imageView`],
        ...signed,
        image({ usage: SAMPLED }),
      ],
      [`${BIND}-imageView-04980 imageLayout`, set(BIND, { imageLayout: 0 })],
      [[], set(BIND, { imageView: null, imageLayout: 0 })],
    ],
  }));
