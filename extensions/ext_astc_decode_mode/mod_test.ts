import { vk } from "@vklint/core";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, image, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { extAstcDecodeMode } from "./mod.ts";

const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;

const ASTC = "VK_FORMAT_ASTC_4x4_UNORM_BLOCK";

Deno.test("ASTC views decode to one of three formats", () =>
  assertCases({
    plugins: [extAstcDecodeMode],
    device: { extensions: ["VK_EXT_astc_decode_mode"] },
    valid: [
      boundImage("image", { usage: SAMPLED, format: ASTC }),
      imageView("view", "image", {
        format: ASTC,
        pNext: link("VkImageViewASTCDecodeModeEXT", { decodeMode: "VK_FORMAT_R8G8B8A8_UNORM" }),
      }),
    ],
    cases: [
      [
        "VkImageViewASTCDecodeModeEXT-decodeMode-02230 pCreateInfo->pNext<VkImageViewASTCDecodeModeEXT>.decodeMode",
        view({ "pNext.decodeMode": ASTC }),
      ],
      [
        "VkImageViewASTCDecodeModeEXT-decodeMode-02231 pCreateInfo->pNext<VkImageViewASTCDecodeModeEXT>.decodeMode",
        view({ "pNext.decodeMode": "VK_FORMAT_E5B9G9R9_UFLOAT_PACK32" }),
      ],
      [
        "VkImageViewASTCDecodeModeEXT-format-04084 pCreateInfo->format",
        image({ format: "VK_FORMAT_R8_UNORM" }),
        view({ format: "VK_FORMAT_R8_UNORM" }),
      ],
    ],
  }));
