import assert from "node:assert/strict";
import { after, before, mismatches, replace, set } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { change } from "./_cases.ts";
import {
  attachmentView,
  beginCommands,
  beginInheriting,
  beginRendering,
  beginRenderPass,
  COLOR_FORMAT,
  createFramebuffer,
  createRenderPass,
  DEPTH_STENCIL_FORMAT,
  endSecondary,
  executeSecondary,
  inheritedRendering,
  reference,
  renderingAttachment,
} from "./_fixtures.ts";

const inherits = (values) => change("vkBeginCommandBuffer:secondary", "pBeginInfo.pInheritanceInfo.", values);
const states = (values) => change("vkBeginCommandBuffer:secondary", "pBeginInfo.pInheritanceInfo.pNext[0].", values);
const instance = (values) => change("vkCmdBeginRendering", "pRenderingInfo.", values);
const device = { features: ["dynamicRendering", "dynamicRenderingLocalRead", "multiview"] };
const SECONDARIES = "VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS";
const pSubpasses = [{ pColorAttachments: [reference(0)] }, {}];
const next = (contents) => before("vkCmdExecuteCommands", { vkCmdNextSubpass: { contents } });
const OTHER = "VK_FORMAT_D32_SFLOAT_S8_UINT";
const using = (place) => instance({ [`p${place}Attachment`]: renderingAttachment("depth") });
const only = (
  place,
) => [using(place), instance({ "pColorAttachments[0].imageView": null }), states({ pColorAttachmentFormats: [0] })];
const LOCATIONS = { sType: "VkRenderingAttachmentLocationInfo", pColorAttachmentLocations: [1] };
const INDICES = { sType: "VkRenderingInputAttachmentIndexInfo", pColorAttachmentInputIndices: [1] };

Deno.test("a secondary command buffer runs in the subpass that it was begun for", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [
      createRenderPass("render pass", { pSubpasses }),
      createRenderPass("other"),
      attachmentView("color"),
      createFramebuffer(),
      beginInheriting(),
      endSecondary,
      beginCommands,
      beginRenderPass(SECONDARIES),
      executeSecondary,
    ],
    cases: [
      [
        "vkCmdExecuteCommands-pCommandBuffers-00096 pCommandBuffers[0]",
        set("vkBeginCommandBuffer:secondary", { "pBeginInfo.flags": 0 }),
      ],
      ["vkCmdExecuteCommands-pCommandBuffers-00100 pCommandBuffers[0]", replace("vkCmdBeginRenderPass")],
      [
        "vkCmdExecuteCommands-pCommandBuffers-00099 pCommandBuffers[0]",
        after("vkCreateFramebuffer", {
          vkCreateFramebuffer: { ...createFramebuffer().vkCreateFramebuffer, pFramebuffer: "twin" },
        }),
        inherits({ framebuffer: "twin" }),
      ],
      [[], inherits({ framebuffer: "framebuffer" })],
      ["vkCmdExecuteCommands-pCommandBuffers-06019 pCommandBuffers[0]", next(SECONDARIES)],
      ["vkCmdExecuteCommands-pBeginInfo-06020 pCommandBuffers[0]", inherits({ renderPass: "other" })],
      [
        "vkCmdExecuteCommands-pBeginInfo-06020 pCommandBuffers[0]",
        inherits({ renderPass: null, ...inheritedRendering() }),
      ],
      [
        "vkCmdExecuteCommands-pBeginInfo-06025 pCommandBuffers[0]",
        replace("vkCmdBeginRenderPass", beginRendering([], { flags: 1 })),
      ],

      ["vkCmdExecuteCommands-contents-09680", set("vkCmdBeginRenderPass", { contents: 0 })],
      ["vkCmdExecuteCommands-None-09681", next(0), inherits({ subpass: 1 })],
      [[], next(SECONDARIES), inherits({ subpass: 1 })],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a secondary command buffer runs in the dynamic instance that it was begun for", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [
      attachmentView("color"),
      attachmentView("depth", { format: DEPTH_STENCIL_FORMAT }),
      beginInheriting(inheritedRendering({ pColorAttachmentFormats: [COLOR_FORMAT] })),
      endSecondary,
      beginCommands,
      beginRendering(["color"], { flags: 1 }),
      executeSecondary,
    ],
    cases: [
      ["vkCmdExecuteCommands-flags-06024", instance({ flags: 0 })],
      ["vkCmdExecuteCommands-flags-06026 pCommandBuffers[0]", states({ flags: "VK_RENDERING_SUSPENDING_BIT" })],
      ["vkCmdExecuteCommands-colorAttachmentCount-06027 pCommandBuffers[0]", states({ pColorAttachmentFormats: [] })],
      ["vkCmdExecuteCommands-viewMask-06031 pCommandBuffers[0]", states({ viewMask: 1 })],
      ["vkCmdExecuteCommands-imageView-06028 pCommandBuffers[0]", states({ pColorAttachmentFormats: [0] })],
      ["vkCmdExecuteCommands-imageView-07606 pCommandBuffers[0]", instance({ "pColorAttachments[0].imageView": null })],
      [
        "vkCmdExecuteCommands-pDepthAttachment-06029 pCommandBuffers[0]",
        using("Depth"),
        states({ depthAttachmentFormat: OTHER }),
      ],
      ["vkCmdExecuteCommands-pStencilAttachment-06030 pCommandBuffers[0]", using("Stencil")],
      ["vkCmdExecuteCommands-pDepthAttachment-06774 pCommandBuffers[0]", states({ depthAttachmentFormat: OTHER })],
      ["vkCmdExecuteCommands-pStencilAttachment-06775 pCommandBuffers[0]", states({ stencilAttachmentFormat: OTHER })],
      ["vkCmdExecuteCommands-pNext-06035 pCommandBuffers[0]", states({ rasterizationSamples: 2 })],
      [
        "vkCmdExecuteCommands-pNext-06036 pCommandBuffers[0]",
        ...only("Depth"),
        states({ depthAttachmentFormat: DEPTH_STENCIL_FORMAT, rasterizationSamples: 2 }),
      ],
      [
        "vkCmdExecuteCommands-pNext-06037 pCommandBuffers[0]",
        ...only("Stencil"),
        states({ stencilAttachmentFormat: DEPTH_STENCIL_FORMAT, rasterizationSamples: 2 }),
      ],
      ["vkCmdExecuteCommands-pCommandBuffers-09504 pCommandBuffers[0]", inherits({ "pNext[1]": LOCATIONS })],
      ["vkCmdExecuteCommands-pCommandBuffers-09505 pCommandBuffers[0]", inherits({ "pNext[1]": INDICES })],

      [[], inherits({ "pNext[1]": { ...LOCATIONS, pColorAttachmentLocations: [0] } })],
      [
        [],
        inherits({ "pNext[1]": LOCATIONS }),
        before("vkCmdExecuteCommands", { vkCmdSetRenderingAttachmentLocations: { pLocationInfo: LOCATIONS } }),
      ],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
