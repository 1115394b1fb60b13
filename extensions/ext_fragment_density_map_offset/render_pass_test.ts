import assert from "node:assert/strict";
import { mismatches, set } from "@vklint/core/testing";
import { DENSITY_IMAGE, densityAttachment, densityReference } from "../ext_fragment_density_map/_fixtures.ts";
import { casesOf, change, imageOf } from "../vulkan/render_pass/_cases.ts";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginRendering,
  beginRenderPass,
  createFramebuffer,
  createRenderPass,
  DEPTH_STENCIL_FORMAT,
  reference,
  renderingAttachment,
} from "../vulkan/render_pass/_fixtures.ts";
import { extFragmentDensityMapOffset } from "./mod.ts";

const instance = (values) => change("vkCmdBeginRendering", "pRenderingInfo.", values);

const LINK = "pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>";
const COUNT = "fragmentDensityOffsetCount";
const endOfPass = casesOf("vkCmdEndRenderPass2", `pSubpassEndInfo->${LINK}.`);
const endOfRendering = casesOf("vkCmdEndRendering2KHR", `pRenderingEndInfo->${LINK}.`);
const device = {
  extensions: ["VK_EXT_fragment_density_map", "VK_EXT_fragment_density_map_offset"],
  features: [
    "fragmentDensityMap",
    "fragmentDensityMapOffset",
    "fragmentDensityMapNonSubsampledImages",
    "multiview",
    "dynamicRendering",
  ],
  limits: { fragmentDensityOffsetGranularity: { width: 8, height: 8 } },
};
const offsets = {
  pNext: { sType: "VkRenderPassFragmentDensityMapOffsetEndInfoEXT", pFragmentDensityOffsets: [{ x: 8, y: -8 }] },
};
const IMAGES = {
  map: DENSITY_IMAGE,
  color: { samples: 4 },
  resolved: {},
  input: { usage: 0x80 },
  depth: { format: DEPTH_STENCIL_FORMAT, samples: 4 },
  kept: {},
};
const views = Object.entries(IMAGES).map(([name, image]) =>
  attachmentView(name, { ...image, flags: "VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT" })
);
const renderPass = createRenderPass("render pass", {
  pNext: densityReference,
  pAttachments: Object.values(IMAGES).map(({ format, samples = 1 }) =>
    attachmentDescription(format, { samples, storeOp: 1 })
  ),
  pSubpasses: [{
    pColorAttachments: [reference(1)],
    pResolveAttachments: [reference(2)],
    pInputAttachments: [reference(3)],
    pDepthStencilAttachment: reference(4),
    pPreserveAttachments: [5],
  }],
});
const part = (
  flags,
) => [beginRendering([], { pNext: densityAttachment, flags }), {
  vkCmdEndRendering2KHR: { pRenderingEndInfo: offsets },
}];

Deno.test("offsets need images that allow them, and lie on the device's grid", () => {
  const suite = {
    plugins: [extFragmentDensityMapOffset],
    device,
    valid: [renderPass, views, createFramebuffer(Object.keys(IMAGES)), beginCommands, beginRenderPass(), {
      vkCmdEndRenderPass2: { pSubpassEndInfo: offsets },
    }],
    cases: [
      endOfPass(
        `VkRenderPassFragmentDensityMapOffsetEndInfoEXT-fragmentDensityMapAttachment-06504 ${COUNT}`,
        {},
        imageOf("map", { flags: 0 }),
      ),
      endOfPass(
        `VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pDepthStencilAttachment-06505 ${COUNT}`,
        {},
        imageOf("depth", { flags: 0 }),
      ),
      endOfPass(
        `VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pInputAttachments-06506 ${COUNT}`,
        {},
        imageOf("input", { flags: 0 }),
      ),
      endOfPass(
        `VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pColorAttachments-06507 ${COUNT}`,
        {},
        imageOf("color", { flags: 0 }),
      ),
      endOfPass(
        `VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pResolveAttachments-06508 ${COUNT}`,
        {},
        imageOf("resolved", { flags: 0 }),
      ),
      endOfPass(
        `VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pPreserveAttachments-06509 ${COUNT}`,
        {},
        imageOf("kept", { flags: 0 }),
      ),

      endOfPass([], { pFragmentDensityOffsets: [] }, imageOf("map", { flags: 0 })),
      endOfPass(
        `VkRenderPassFragmentDensityMapOffsetEndInfoEXT-fragmentDensityMapOffsets-06503 ${COUNT}`,
        {},
        set("vkCreateRenderPass", { "pCreateInfo.pNext": null }),
      ),
      endOfPass(`VkRenderPassFragmentDensityMapOffsetEndInfoEXT-fragmentDensityOffsetCount-06511 ${COUNT}`, {
        "pFragmentDensityOffsets[1]": {},
      }),
      endOfPass("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-x-06512", { "pFragmentDensityOffsets[0].x": 4 }),
      endOfPass("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-y-06513", { "pFragmentDensityOffsets[0].y": -4 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("all parts of a dynamic instance end with the same offsets", () => {
  const suite = {
    plugins: [extFragmentDensityMapOffset],
    device,
    valid: [views, beginCommands, part("VK_RENDERING_SUSPENDING_BIT"), part("VK_RENDERING_RESUMING_BIT")],
    cases: [
      endOfRendering("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pFragmentDensityOffsets-10730", {
        pFragmentDensityOffsets: [{ x: 16 }],
      }),
      endOfRendering("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pFragmentDensityOffsets-10730", {
        pFragmentDensityOffsets: [],
      }),
      endOfRendering(
        `VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pColorAttachments-06507 ${COUNT}`,
        {},
        instance({ pColorAttachments: [renderingAttachment("kept")] }),
        imageOf("kept", { flags: 0 }),
      ),
      endOfRendering(`VkRenderPassFragmentDensityMapOffsetEndInfoEXT-fragmentDensityOffsetCount-06510 ${COUNT}`, {
        "pFragmentDensityOffsets[1]": {},
      }, instance({ viewMask: 1, flags: 0 })),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
