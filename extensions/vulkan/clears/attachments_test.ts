import { after, replace, set, withDevice } from "@vklint/core/testing";
import { together } from "../_fixtures.ts";
import {
  AREA,
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginInheriting,
  beginRendering,
  beginRenderPass,
  createRenderPass,
  createRenderPass2,
  endSecondary,
  executeSecondary,
  into,
  reference,
  renderingAttachment,
  renderPassObjects,
} from "../render_pass/_fixtures.ts";
import {
  assertTransfers,
  COLOR,
  create,
  DEPTH,
  editsOf,
  kind,
  PLANE_0,
  protect,
  protectedCommands,
  REMAINING,
  STENCIL,
} from "../copies/_fixtures.ts";

const CLEAR = {
  vkCmdClearAttachments: { pAttachments: [{ aspectMask: COLOR }], pRects: [{ rect: AREA, layerCount: 1 }] },
};
const attachment = editsOf("vkCmdClearAttachments", "pAttachments[0]").args;
const rect = editsOf("vkCmdClearAttachments", "pRects[0]").args;
const rendering = editsOf("vkCmdBeginRendering", "pRenderingInfo").args;
const TOO_DEEP = { depthStencil: { depth: 2 } };
const DEVICE = { features: ["dynamicRendering", "dynamicRenderingLocalRead", "multiview"] };

Deno.test("attachment clears stay inside the dynamic instance", () =>
  assertTransfers([
    attachmentView("color", { arrayLayers: 2 }),
    attachmentView("depth", kind.depth),
    beginCommands,
    beginRendering(),
    CLEAR,
  ], [
    ["VkClearAttachment-aspectMask-00019 pAttachments[0].aspectMask", attachment({ aspectMask: COLOR | DEPTH })],
    ["VkClearAttachment-aspectMask-00020 pAttachments[0].aspectMask", attachment({ aspectMask: 8 })],
    [
      "VkClearAttachment-aspectMask-02246 pAttachments[0].aspectMask",
      withDevice({ extensions: ["VK_EXT_image_drm_format_modifier"] }),
      attachment({ aspectMask: 0x80 }),
    ],
    ["vkCmdClearAttachments-rect-02682 pRects[0].rect.extent.width", rect({ "rect.extent.width": 0 })],
    ["vkCmdClearAttachments-rect-02683 pRects[0].rect.extent.height", rect({ "rect.extent.height": 0 })],
    ["vkCmdClearAttachments-layerCount-01934 pRects[0].layerCount", rect({ layerCount: 0 })],
    ["vkCmdClearAttachments-pRects-00016 pRects[0]", rect({ "rect.offset.y": 1 })],
    ["vkCmdClearAttachments-pRects-00016 pRects[0]", rect({ "rect.offset.x": -1 })],
    ["vkCmdClearAttachments-pRects-06937 pRects[0]", rect({ baseArrayLayer: 1 })],
    [[], rect({ baseArrayLayer: 1 }), rendering({ layerCount: 2 })],
    [
      "vkCmdClearAttachments-baseArrayLayer-00018 pRects[0].layerCount",
      rect({ layerCount: 2 }),
      rendering({ viewMask: 3 }),
    ],
    ["vkCmdClearAttachments-aspectMask-07271 pAttachments[0].colorAttachment", attachment({ colorAttachment: 1 })],
    [[], attachment({ aspectMask: STENCIL, colorAttachment: 1 })],
    [[], rendering({ "pColorAttachments[0].imageView": null })],
    [
      "vkCmdClearAttachments-colorAttachment-09503 pAttachments[0].colorAttachment",
      after("vkCmdBeginRendering", {
        vkCmdSetRenderingAttachmentLocations: { pLocationInfo: { pColorAttachmentLocations: [REMAINING] } },
      }),
    ],
    [
      "vkCmdClearAttachments-None-09679 pAttachments[0].colorAttachment",
      create("color image", { format: "VK_FORMAT_R64G64B64_UINT" }),
      set("vkCreateImageView:color", { "pCreateInfo.format": "VK_FORMAT_R64G64B64_UINT" }),
    ],
    ["vkCmdClearAttachments-commandBuffer-02504 pAttachments[0]", protect("color image")],
    ["vkCmdClearAttachments-commandBuffer-02505 pAttachments[0]", protectedCommands],
    [
      "VkClearDepthStencilValue-depth-00022 pAttachments[0].clearValue.depthStencil.depth",
      attachment({ aspectMask: DEPTH, clearValue: TOO_DEEP }),
    ],
    [[], attachment({ clearValue: TOO_DEEP })],
    [
      "VkClearDepthStencilValue-depth-00022 pRenderingInfo->pDepthAttachment->clearValue.depthStencil.depth",
      rendering({ pDepthAttachment: renderingAttachment("depth", { loadOp: 1, clearValue: TOO_DEEP }) }),
    ],
    [[], rendering({ pDepthAttachment: renderingAttachment("depth", { clearValue: TOO_DEEP }) })],
  ], DEVICE));

function depthPass(format, members = {}) {
  const pass = {
    pAttachments: [attachmentDescription(format, members)],
    pSubpasses: [{ pDepthStencilAttachment: reference(0) }],
  };
  return together(
    replace("vkCreateRenderPass", attachmentView("depth", { format }), createRenderPass("render pass", pass)),
    set("vkCreateFramebuffer", { "pCreateInfo.pAttachments": ["depth"] }),
    attachment({ aspectMask: DEPTH }),
  );
}

Deno.test("attachment clears suit the subpass, also from a secondary command buffer", () => {
  const inSecondary = together(
    replace("vkCmdClearAttachments", beginInheriting(), into("secondary", CLEAR), endSecondary, executeSecondary),
    set("vkCmdBeginRenderPass", { contents: "VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS" }),
  );
  const external = { sType: "VkExternalFormatANDROID", externalFormat: 7 };
  const resolvingExternally = together(
    withDevice({
      extensions: [
        "VK_ANDROID_external_format_resolve",
        "VK_ANDROID_external_memory_android_hardware_buffer",
        "VK_EXT_queue_family_foreign",
      ],
      features: ["externalFormatResolve"],
    }),
    replace(
      "vkCreateRenderPass",
      createRenderPass2({
        pAttachments: [attachmentDescription(), attachmentDescription("VK_FORMAT_UNDEFINED", { pNext: external })],
        pSubpasses: [{ pColorAttachments: [reference(0)], pResolveAttachments: [reference(1)] }],
      }),
    ),
    replace("vkCreateFramebuffer"),
    replace("vkCmdBeginRenderPass", beginInheriting()),
    set("vkCmdClearAttachments", { commandBuffer: "secondary" }),
  );
  assertTransfers([renderPassObjects, beginCommands, beginRenderPass(), CLEAR], [
    [[], depthPass("VK_FORMAT_D32_SFLOAT")],
    ["vkCmdClearAttachments-aspectMask-07884 pAttachments[0].aspectMask", depthPass("VK_FORMAT_S8_UINT")],
    [
      "vkCmdClearAttachments-aspectMask-07885 pAttachments[0].aspectMask",
      depthPass("VK_FORMAT_D32_SFLOAT"),
      attachment({ aspectMask: STENCIL }),
    ],
    [
      "vkCmdClearAttachments-aspectMask-09298 pAttachments[0].aspectMask",
      resolvingExternally,
      attachment({ aspectMask: PLANE_0 }),
    ],
    [
      "VkClearDepthStencilValue-depth-00022 pRenderPassBegin->pClearValues[0].depthStencil.depth",
      depthPass("VK_FORMAT_D32_SFLOAT", { loadOp: 1 }),
      set("vkCmdBeginRenderPass", { "pRenderPassBegin.pClearValues": [TOO_DEEP] }),
    ],
    [[], inSecondary],
    ["vkCmdClearAttachments-pRects-00016 pCommandBuffers[0]", inSecondary, rect({ "rect.offset.x": 1 })],
    ["vkCmdClearAttachments-pRects-06937 pCommandBuffers[0]", inSecondary, rect({ layerCount: 2 })],
  ]);
});
