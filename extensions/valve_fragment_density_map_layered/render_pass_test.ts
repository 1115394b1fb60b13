import assert from "node:assert/strict";
import { mismatches, without } from "@vklint/core/testing";
import { casesOf, mismatchesInBothForms } from "../vulkan/render_pass/_cases.ts";
import { beginCommands, beginRendering, createFramebuffer, createRenderPass } from "../vulkan/render_pass/_fixtures.ts";
import { valveFragmentDensityMapLayered } from "./mod.ts";

const pass = casesOf("vkCreateRenderPass", "pCreateInfo->");
const framebuffer = casesOf("vkCreateFramebuffer", "pCreateInfo->");
const info = casesOf("vkCmdBeginRendering", "pRenderingInfo->");
const device = {
  extensions: ["VK_EXT_fragment_density_map", "VK_VALVE_fragment_density_map_layered"],
  features: ["fragmentDensityMapLayered", "dynamicRendering"],
  limits: { maxFragmentDensityMapLayers: 2 },
};

Deno.test("a render pass with a map for each layer needs the feature, and few layers", () => {
  const suite = {
    plugins: [valveFragmentDensityMapLayered],
    device,
    valid: [
      createRenderPass("render pass", {
        flags: "VK_RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE",
        pAttachments: [],
        pSubpasses: [{}],
      }),
      createFramebuffer([]),
    ],
    cases: [
      pass(
        "VkRenderPassCreateInfo-fragmentDensityMapLayered-10828|VkRenderPassCreateInfo2-fragmentDensityMapLayered-10829 flags",
        {},
        without("fragmentDensityMapLayered"),
      ),
      framebuffer("VkFramebufferCreateInfo-renderPass-10830", { layers: 3 }),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("so does a dynamic instance", () => {
  const suite = {
    plugins: [valveFragmentDensityMapLayered],
    device,
    valid: [beginCommands, beginRendering([], { flags: "VK_RENDERING_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE" })],
    cases: [
      info("VkRenderingInfo-flags-10826", { layerCount: 3 }),
      info("VkRenderingInfo-fragmentDensityMapLayered-10827 flags", {}, without("fragmentDensityMapLayered")),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
