import { assertCases, image } from "../vulkan/resources/_case_fixtures.ts";
import { createImage } from "../vulkan/resources/_fixtures.ts";
import { armTensors } from "./mod.ts";

Deno.test("an image that aliases a tensor is not linear", () =>
  assertCases({
    plugins: [armTensors],
    device: { extensions: ["VK_ARM_tensors"] },
    valid: [createImage("image", { usage: "VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM" })],
    cases: [["VkImageCreateInfo-tiling-09711 pCreateInfo->tiling", image({ tiling: 1 })]],
  }));
