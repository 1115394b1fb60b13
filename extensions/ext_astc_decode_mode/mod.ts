/**
 * `VK_EXT_astc_decode_mode`: the precision that ASTC blocks are decoded with.
 *
 * @module
 */
import {
  type Plugin,
  rules,
  undecidable,
  vk,
  type VkImageViewASTCDecodeModeEXT,
  type VkImageViewCreateInfo,
} from "@vklint/core";
import { describedFormat } from "../vulkan/formats/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { format } from "../vulkan/resources/members.ts";
import { always, chains, feature, given, Member, onEnclosing } from "../vulkan/resources/terms.ts";

const SHARED_EXPONENT = vk.VK_FORMAT_E5B9G9R9_UFLOAT_PACK32;
const mode = new Member("decodeMode", (link: VkImageViewASTCDecodeModeEXT) => link.decodeMode, "VkFormat");

/** The plugin for `VK_EXT_astc_decode_mode`. */
export const extAstcDecodeMode: Plugin<"VK_EXT_astc_decode_mode"> = {
  name: "VK_EXT_astc_decode_mode",
  requires: [vulkan],
  parts: [
    rules("VkImageViewASTCDecodeModeEXT", {
      "decodeMode-02230": always(
        mode.is(vk.VK_FORMAT_R16G16B16A16_SFLOAT, vk.VK_FORMAT_R8G8B8A8_UNORM, SHARED_EXPONENT),
      ),
      "decodeMode-02231": given(mode.is(SHARED_EXPONENT), feature("decodeModeSharedExponent")),
      "format-04084": onEnclosing<VkImageViewCreateInfo>(
        given(
          chains("VkImageViewASTCDecodeModeEXT"),
          format.isSuch("an ASTC format", (f) => describedFormat(f).compressed?.startsWith("ASTC")),
        ),
      ),
    }),
    undecidable("VkImageViewASTCDecodeModeEXT", { "decodeMode-02232": "it depends on the contents of the image" }),
  ],
};
