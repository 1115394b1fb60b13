import assert from "node:assert/strict";
import { before, mismatches, replace, withDevice, without } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { casesOf, change, imageOf, layout, remade, SWIZZLED, VOLUME } from "./_cases.ts";
import {
  attachmentView,
  beginCommands,
  beginInheriting,
  beginRendering,
  beginSecondary,
  COLOR_FORMAT,
  DEPTH_STENCIL_FORMAT,
  deviceArea,
  GENERAL,
  inheritedRendering,
  into,
  renderingAttachment,
} from "./_fixtures.ts";

const info = casesOf("vkCmdBeginRendering", "pRenderingInfo->");
const color = casesOf("vkCmdBeginRendering", "pRenderingInfo->pColorAttachments[0].");
const depth = casesOf("vkCmdBeginRendering", "pRenderingInfo->pDepthAttachment->");
const stencil = casesOf("vkCmdBeginRendering", "pRenderingInfo->pStencilAttachment->");
const instance = (values) => change("vkCmdBeginRendering", "pRenderingInfo.", values);
const swizzled = (name) => change(`vkCreateImageView:${name}`, "pCreateInfo.", SWIZZLED);
const limits = (limits) => withDevice({ limits });
const device = {
  features: ["dynamicRendering", "multiview", "separateDepthStencilLayouts", "synchronization2"],
  limits: { supportedDepthResolveModes: 5, supportedStencilResolveModes: 5, maxMultiviewViewCount: 6 },
};
const resolved = (resolveMode) =>
  renderingAttachment("drawn", { resolveMode, resolveImageView: "resolved", resolveImageLayout: GENERAL });
const views = (
  format,
) => [attachmentView("drawn", { format, samples: 4 }), attachmentView("resolved", { format }), beginCommands];
const formatted = (format) => [remade("drawn", { format, samples: 4 }), remade("resolved", { format })];
const SECOND_COLOR = { "pColorAttachments[1].imageView": "single", "pColorAttachments[1].imageLayout": GENERAL };
const singleSampled = before("vkBeginCommandBuffer", attachmentView("single"));
const swapchains = withDevice({ extensions: ["VK_KHR_surface", "VK_KHR_swapchain"] });
const inSecondary = (
  begin,
  members,
) => [
  replace("vkBeginCommandBuffer", begin),
  replace("vkCmdBeginRendering", into("secondary", beginRendering([], members))),
];

Deno.test("a dynamic instance needs an area, layers and views that the device can render", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [beginCommands, beginRendering([])],
    cases: [
      ["vkCmdBeginRendering-dynamicRendering-06446", without("dynamicRendering")],
      ["vkCmdBeginRendering-commandBuffer-06068 pRenderingInfo->flags", ...inSecondary(beginSecondary, { flags: 1 })],
      [
        ["vkCmdBeginRendering-commandBuffer-10914 commandBuffer", "vkCmdBeginRendering-renderpass"],
        ...inSecondary(beginInheriting(inheritedRendering())),
      ],
      info("VkRenderingInfo-viewMask-06069", { layerCount: 0 }),
      info([], { layerCount: 0, viewMask: 1 }),
      info("VkRenderingInfo-layerCount-07817", { layerCount: 3 }, limits({ maxFramebufferLayers: 2 })),
      info(
        "VkRenderingInfo-colorAttachmentCount-06106 colorAttachmentCount",
        { pColorAttachments: [{}, {}] },
        limits({ maxColorAttachments: 1 }),
      ),
      info("VkRenderingInfo-multiview-06127", { viewMask: 1 }, without("multiview")),
      info("VkRenderingInfo-viewMask-06128", { viewMask: 64 }),
      info("VkRenderingInfo-flags-10012", { flags: 0x10 }, withDevice({ extensions: ["VK_KHR_maintenance7"] })),
      info("VkRenderingInfo-None-08994", { "renderArea.extent.width": 0 }),
      info("VkRenderingInfo-None-08995", { "renderArea.extent.height": 0 }),
      info("VkRenderingInfo-pNext-06077", { "renderArea.offset.x": -1 }),
      info("VkRenderingInfo-pNext-06078", { "renderArea.offset.y": -1 }),
      info("VkRenderingInfo-pNext-07815 renderArea.extent.width", {}, limits({ maxFramebufferWidth: 63 })),
      info("VkRenderingInfo-pNext-07816 renderArea.extent.height", {}, limits({ maxFramebufferHeight: 63 })),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a color attachment and its resolve view must suit their place", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [views(COLOR_FORMAT), beginRendering([], { pColorAttachments: [resolved(2)] })],
    cases: [
      color("VkRenderingInfo-colorAttachmentCount-06087 imageView", {}, imageOf("drawn", { usage: 4 })),
      color("VkRenderingInfo-colorAttachmentCount-09476 resolveImageView", {}, imageOf("resolved", { usage: 4 })),
      color("VkRenderingInfo-colorAttachmentCount-09479 imageView", {}, swizzled("drawn")),
      color("VkRenderingInfo-colorAttachmentCount-09480 resolveImageView", {}, swizzled("resolved")),
      color(
        ["VkRenderingInfo-viewMask-10859 imageView", "VkRenderingInfo-viewMask-10859 resolveImageView"],
        {},
        instance({ layerCount: 2 }),
      ),
      color(
        ["VkRenderingInfo-viewMask-12403 imageView", "VkRenderingInfo-viewMask-12403 resolveImageView"],
        {},
        instance({ viewMask: 2 }),
      ),
      color("VkRenderingInfo-colorAttachmentCount-06090", { imageLayout: layout("DEPTH_STENCIL_ATTACHMENT") }),
      color("VkRenderingInfo-colorAttachmentCount-06096", {
        imageLayout: layout("DEPTH_READ_ONLY_STENCIL_ATTACHMENT"),
      }),
      color("VkRenderingInfo-colorAttachmentCount-06100", { imageLayout: layout("DEPTH_ATTACHMENT") }),
      color("VkRenderingInfo-colorAttachmentCount-06091", { resolveImageLayout: layout("DEPTH_STENCIL_ATTACHMENT") }),
      color("VkRenderingInfo-colorAttachmentCount-06097", {
        resolveImageLayout: layout("DEPTH_READ_ONLY_STENCIL_ATTACHMENT"),
      }),
      color("VkRenderingInfo-colorAttachmentCount-06101", { resolveImageLayout: layout("DEPTH_ATTACHMENT") }),

      color("VkRenderingInfo-pNext-06079 imageView", {}, instance({ "renderArea.offset.x": 1 })),
      color("VkRenderingInfo-pNext-06080 imageView", {}, instance({ "renderArea.offset.y": 1 })),
      color("VkRenderingInfo-pNext-06083 imageView", {}, instance({ pNext: deviceArea(65, 64) })),
      color("VkRenderingInfo-pNext-06084 imageView", {}, instance({ pNext: deviceArea(64, 65) })),
      info("VkRenderingInfo-multisampledRenderToSingleSampled-06857", SECOND_COLOR, singleSampled),
      info(
        "VkRenderingInfo-imageView-09429",
        SECOND_COLOR,
        singleSampled,
        withDevice({ extensions: ["VK_AMD_mixed_attachment_samples"] }),
      ),
      color("VkRenderingAttachmentInfo-imageView-06129", { resolveMode: 1 }),
      color("VkRenderingAttachmentInfo-imageView-06130 resolveMode", {}, ...formatted("VK_FORMAT_R8_UINT")),
      color([], { resolveMode: 1 }, ...formatted("VK_FORMAT_R8_UINT")),
      color("VkRenderingAttachmentInfo-imageView-06861 imageView", {}, imageOf("drawn", { samples: 1 })),
      color("VkRenderingAttachmentInfo-imageView-06862", { resolveImageView: null }),
      color("VkRenderingAttachmentInfo-imageView-06864 resolveImageView", {}, imageOf("resolved", { samples: 4 })),
      color(
        "VkRenderingAttachmentInfo-imageView-06865 resolveImageView",
        {},
        remade("resolved", { format: "VK_FORMAT_R8_UNORM" }),
      ),
      color("VkRenderingAttachmentInfo-imageView-06135", { imageLayout: layout("TRANSFER_DST") }),
      color("VkRenderingAttachmentInfo-imageView-06145", { imageLayout: layout("PRESENT_SRC_KHR") }, swapchains),
      color("VkRenderingAttachmentInfo-imageView-06136", { resolveImageLayout: 0 }),
      color("VkRenderingAttachmentInfo-imageView-06142", { resolveImageLayout: layout("READ_ONLY") }),
      color("VkRenderingAttachmentInfo-imageView-06146", { resolveImageLayout: layout("PRESENT_SRC_KHR") }, swapchains),
      color([], { imageView: null, imageLayout: 0, resolveImageLayout: 0 }),
      color([], { resolveMode: 0, resolveImageLayout: 0 }),
      color("VkRenderingAttachmentInfo-imageView-12470 imageView", { resolveMode: 0 }, remade("drawn", ...VOLUME)),
      color("VkRenderingAttachmentInfo-resolveImageView-12471 resolveImageView", {}, remade("resolved", ...VOLUME)),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a depth attachment and its resolve view must suit their place", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [views(DEPTH_STENCIL_FORMAT), beginRendering([], { pDepthAttachment: resolved(1) })],
    cases: [
      depth("VkRenderingInfo-pDepthAttachment-06088 imageView", {}, imageOf("drawn", { usage: 4 })),
      depth("VkRenderingInfo-pDepthAttachment-09477 resolveImageView", {}, imageOf("resolved", { usage: 4 })),
      depth("VkRenderingInfo-pDepthAttachment-09481 imageView", {}, swizzled("drawn")),
      depth("VkRenderingInfo-pDepthAttachment-09482 resolveImageView", {}, swizzled("resolved")),
      depth(
        ["VkRenderingInfo-viewMask-10860 imageView", "VkRenderingInfo-viewMask-10860 resolveImageView"],
        {},
        instance({ layerCount: 2 }),
      ),
      depth(
        ["VkRenderingInfo-viewMask-12404 imageView", "VkRenderingInfo-viewMask-12404 resolveImageView"],
        {},
        instance({ viewMask: 2 }),
      ),
      depth("VkRenderingInfo-pDepthAttachment-06092", { imageLayout: layout("COLOR_ATTACHMENT") }),
      depth("VkRenderingInfo-pDepthAttachment-07732", { imageLayout: layout("STENCIL_ATTACHMENT") }),
      depth("VkRenderingInfo-pDepthAttachment-06093", { resolveImageLayout: layout("COLOR_ATTACHMENT") }),
      depth("VkRenderingInfo-pDepthAttachment-06098", {
        resolveImageLayout: layout("DEPTH_READ_ONLY_STENCIL_ATTACHMENT"),
      }),
      depth("VkRenderingInfo-pDepthAttachment-07733", { resolveImageLayout: layout("STENCIL_ATTACHMENT") }),

      depth("VkRenderingInfo-pDepthAttachment-06547 imageView", {}, ...formatted("VK_FORMAT_S8_UINT")),
      depth("VkRenderingInfo-pDepthAttachment-06102", { resolveMode: 2 }),
      depth("VkRenderingAttachmentInfo-imageView-06137", { resolveImageLayout: layout("DEPTH_READ_ONLY") }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a stencil attachment and its resolve view must suit their place", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [views(DEPTH_STENCIL_FORMAT), beginRendering([], { pStencilAttachment: resolved(1) })],
    cases: [
      stencil("VkRenderingInfo-pStencilAttachment-06089 imageView", {}, imageOf("drawn", { usage: 4 })),
      stencil("VkRenderingInfo-pStencilAttachment-09478 resolveImageView", {}, imageOf("resolved", { usage: 4 })),
      stencil("VkRenderingInfo-pStencilAttachment-09483 imageView", {}, swizzled("drawn")),
      stencil("VkRenderingInfo-pStencilAttachment-09484 resolveImageView", {}, swizzled("resolved")),
      stencil(
        ["VkRenderingInfo-viewMask-10861 imageView", "VkRenderingInfo-viewMask-10861 resolveImageView"],
        {},
        instance({ layerCount: 2 }),
      ),
      stencil(
        ["VkRenderingInfo-viewMask-12405 imageView", "VkRenderingInfo-viewMask-12405 resolveImageView"],
        {},
        instance({ viewMask: 2 }),
      ),
      stencil("VkRenderingInfo-pStencilAttachment-06094", { imageLayout: layout("COLOR_ATTACHMENT") }),
      stencil("VkRenderingInfo-pStencilAttachment-07734", { imageLayout: layout("DEPTH_ATTACHMENT") }),
      stencil("VkRenderingInfo-pStencilAttachment-06095", { resolveImageLayout: layout("COLOR_ATTACHMENT") }),
      stencil("VkRenderingInfo-pStencilAttachment-06099", {
        resolveImageLayout: layout("DEPTH_ATTACHMENT_STENCIL_READ_ONLY"),
      }),
      stencil("VkRenderingInfo-pStencilAttachment-07735", { resolveImageLayout: layout("DEPTH_ATTACHMENT") }),

      stencil("VkRenderingInfo-pStencilAttachment-06548 imageView", {}, ...formatted("VK_FORMAT_D32_SFLOAT")),
      stencil("VkRenderingInfo-pStencilAttachment-06103", { resolveMode: 8 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("depth and stencil attachments share their views", () => {
  const suite = {
    plugins: [vulkan],
    device: { ...device, limits: { ...device.limits, independentResolve: false, independentResolveNone: true } },
    valid: [
      attachmentView("drawn 2", { format: DEPTH_STENCIL_FORMAT, samples: 4 }),
      attachmentView("resolved 2", { format: DEPTH_STENCIL_FORMAT }),
      views(DEPTH_STENCIL_FORMAT),
      beginRendering([], { pDepthAttachment: resolved(1), pStencilAttachment: resolved(1) }),
    ],
    cases: [
      stencil("VkRenderingInfo-pDepthAttachment-06085", { imageView: "drawn 2" }),
      stencil("VkRenderingInfo-pDepthAttachment-06086", { resolveImageView: "resolved 2" }),
      stencil("VkRenderingInfo-pDepthAttachment-06104", { resolveMode: 0 }, limits({ independentResolveNone: false })),
      stencil("VkRenderingInfo-pDepthAttachment-06105", { resolveMode: 4 }),
      stencil([], { resolveMode: 0 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
