import assert from "node:assert/strict";
import { mismatches, set } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { imageView } from "../resources/_fixtures.ts";
import { change, mismatchesInBothForms } from "./_cases.ts";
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
} from "./_fixtures.ts";

const FRAMEBUFFER = "pRenderPassBegin->framebuffer";
const pass = (values) => change("vkCreateRenderPass", "pCreateInfo.", values);
const layer = (baseArrayLayer) =>
  imageView(`layer ${baseArrayLayer}`, "both image", {
    subresourceRange: { aspectMask: 1, levelCount: 1, baseArrayLayer, layerCount: 1 },
  });
const views = [attachmentView("both", { arrayLayers: 2 }), layer(0), layer(1)];
const overlapping = set("vkCreateFramebuffer", { "pCreateInfo.pAttachments[0]": "both" });
const mayAlias = pass({ "pAttachments[0].flags": 1, "pAttachments[1].flags": 1 });
const pSubpasses = [0, 1].map((index) => ({ pColorAttachments: [reference(index)] }));
const pDependencies = [{ dstSubpass: 1, srcStageMask: 0x400, dstStageMask: 0x400 }];
const depth = renderingAttachment("depth");

Deno.test("attachments that share subresources say so, and are not written at once", () => {
  const suite = {
    plugins: [vulkan],
    valid: [
      createRenderPass("render pass", {
        pAttachments: [attachmentDescription(), attachmentDescription()],
        pSubpasses,
        pDependencies,
      }),
      views,
      createFramebuffer(["layer 0", "layer 1"]),
      beginCommands,
      beginRenderPass(),
    ],
    cases: [
      [`vkCmdBeginRenderPass-framebuffer-02532|vkCmdBeginRenderPass2-framebuffer-02533 ${FRAMEBUFFER}`, overlapping],
      [[], overlapping, mayAlias],
      [[], overlapping, pass({ "pSubpasses[1]": {} })],
      [
        `vkCmdBeginRenderPass-framebuffer-09045|vkCmdBeginRenderPass2-framebuffer-09046 ${FRAMEBUFFER}`,
        overlapping,
        mayAlias,
        pass({ "pSubpasses[0].pColorAttachments[1]": reference(1) }),
      ],
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("only the depth and stencil attachments of a dynamic instance share subresources", () => {
  const suite = {
    plugins: [vulkan],
    device: { features: ["dynamicRendering"] },
    valid: [
      views,
      attachmentView("depth", { format: DEPTH_STENCIL_FORMAT }),
      beginCommands,
      beginRendering(["layer 0", "layer 1"], { pDepthAttachment: depth, pStencilAttachment: depth }),
    ],
    cases: [
      [
        "VkRenderingInfo-None-09044 pRenderingInfo->pColorAttachments[1].imageView",
        set("vkCmdBeginRendering", { "pRenderingInfo.pColorAttachments[0].imageView": "both" }),
      ],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
