import assert from "node:assert/strict";
import { mismatches, withDevice, without } from "@vklint/core/testing";
import { casesOf, remade, VOLUME } from "../vulkan/render_pass/_cases.ts";
import { attachmentView, beginCommands, GENERAL } from "../vulkan/render_pass/_fixtures.ts";
import { nvShadingRateImage } from "./mod.ts";

const bind = casesOf("vkCmdBindShadingRateImageNV");
const palettes = casesOf("vkCmdSetViewportShadingRatePaletteNV");
const PALETTE = { pShadingRatePaletteEntries: [0] };

Deno.test("a shading rate image is a 2D view of rates, with a palette for each viewport", () => {
  const suite = {
    plugins: [nvShadingRateImage],
    device: {
      extensions: ["VK_NV_shading_rate_image"],
      features: ["shadingRateImage", "multiViewport"],
      limits: { maxViewports: 2 },
    },
    valid: [attachmentView("rates", { format: "VK_FORMAT_R8_UINT", usage: 0x100 }), beginCommands, {
      vkCmdBindShadingRateImageNV: { imageView: "rates", imageLayout: GENERAL },
    }, { vkCmdSetViewportShadingRatePaletteNV: { pShadingRatePalettes: [PALETTE] } }],
    cases: [
      [
        ["vkCmdBindShadingRateImageNV-None-02058", "vkCmdSetViewportShadingRatePaletteNV-None-02064"],
        without("shadingRateImage"),
        withDevice({ extensions: ["VK_KHR_fragment_shading_rate"], features: ["attachmentFragmentShadingRate"] }),
      ],
      bind(
        [
          "vkCmdBindShadingRateImageNV-imageView-02059 imageView",
          "vkCmdBindShadingRateImageNV-imageView-02061 imageView",
        ],
        {},
        remade("rates", { ...VOLUME[0], format: "VK_FORMAT_R8_UINT" }, VOLUME[1]),
      ),
      bind(
        [
          "vkCmdBindShadingRateImageNV-imageView-02060 imageView",
          "vkCmdBindShadingRateImageNV-imageView-02061 imageView",
        ],
        {},
        remade("rates", {}),
      ),
      bind("vkCmdBindShadingRateImageNV-imageLayout-02063", { imageLayout: 0 }),
      bind([], { imageLayout: 0, imageView: null }),
      palettes("vkCmdSetViewportShadingRatePaletteNV-firstViewport-02067", { firstViewport: 2 }),
      palettes(
        "vkCmdSetViewportShadingRatePaletteNV-firstViewport-02068",
        { firstViewport: 1 },
        without("multiViewport"),
      ),
      palettes("vkCmdSetViewportShadingRatePaletteNV-viewportCount-02069 viewportCount", {
        "pShadingRatePalettes[1]": PALETTE,
      }, without("multiViewport")),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
