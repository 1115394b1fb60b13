import assert from "node:assert/strict";
import { append, mismatches, replace, set, withDevice } from "@vklint/core/testing";
import { casesOf, imageOf } from "../vulkan/render_pass/_cases.ts";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginImageless,
  beginRendering,
  createFramebuffer,
  createRenderPass2,
  DEPTH_STENCIL_FORMAT,
  GENERAL,
  imagelessFramebuffer,
  reference,
  renderingAttachment,
  sampleCountQuery,
} from "../vulkan/render_pass/_fixtures.ts";
import { extMultisampledRenderToSingleSampled } from "./mod.ts";

const subpass = casesOf("vkCreateRenderPass2", "pCreateInfo->pSubpasses[0].");
const framebuffer = casesOf("vkCreateFramebuffer", "pCreateInfo->");
const color = casesOf("vkCmdBeginRendering", "pRenderingInfo->pColorAttachments[0].");
const info = casesOf("vkCmdBeginRendering", "pRenderingInfo->");
const limits = (limits) => withDevice({ limits });

const modes = casesOf(
  "vkCreateRenderPass2",
  "pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.",
);
const device = {
  extensions: ["VK_EXT_multisampled_render_to_single_sampled"],
  features: ["multisampledRenderToSingleSampled", "dynamicRendering"],
  limits: {
    supportedDepthResolveModes: 5,
    supportedStencilResolveModes: 5,
    independentResolve: true,
    independentResolveNone: true,
  },
};
const fourSamples = {
  sType: "VkMultisampledRenderToSingleSampledInfoEXT",
  multisampledRenderToSingleSampledEnable: true,
  rasterizationSamples: 4,
};
const flags = "VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT";
const renderPass = createRenderPass2({
  pAttachments: [attachmentDescription(DEPTH_STENCIL_FORMAT)],
  pSubpasses: [{
    pDepthStencilAttachment: reference(0),
    pNext: {
      sType: "VkSubpassDescriptionDepthStencilResolve",
      depthResolveMode: 1,
      stencilResolveMode: 1,
      pNext: fourSamples,
    },
  }],
});

Deno.test("a subpass resolves its single-sampled attachments in modes that the device has", () => {
  const suite = {
    plugins: [extMultisampledRenderToSingleSampled],
    device,
    valid: [renderPass, attachmentView("depth", { format: DEPTH_STENCIL_FORMAT, flags }), createFramebuffer(["depth"])],
    cases: [
      subpass(
        "VkSubpassDescription2-pNext-06870 pDepthStencilAttachment->attachment",
        {},
        set("vkCreateRenderPass2", { "pCreateInfo.pAttachments[0].samples": 2 }),
      ),
      subpass("VkSubpassDescription2-pNext-06871 pDepthStencilAttachment->attachment", { pNext: fourSamples }),
      modes("VkSubpassDescriptionDepthStencilResolve-pNext-06873", { depthResolveMode: 0, stencilResolveMode: 0 }),
      modes("VkSubpassDescriptionDepthStencilResolve-pNext-06874", { depthResolveMode: 2 }),
      modes("VkSubpassDescriptionDepthStencilResolve-pNext-06875", { stencilResolveMode: 2 }),
      modes(
        "VkSubpassDescriptionDepthStencilResolve-pNext-06876",
        { stencilResolveMode: 0 },
        limits({ independentResolve: false, independentResolveNone: false }),
      ),
      modes(
        "VkSubpassDescriptionDepthStencilResolve-pNext-06877",
        { stencilResolveMode: 4 },
        limits({ independentResolve: false }),
      ),
      framebuffer("VkFramebufferCreateInfo-samples-06881 pAttachments[0]", {}, imageOf("depth", { flags: 0 })),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a dynamic instance resolves its single-sampled attachments to themselves", () => {
  const suite = {
    plugins: [extMultisampledRenderToSingleSampled],
    device,
    valid: [
      attachmentView("color", { flags }),
      attachmentView("other"),
      beginCommands,
      beginRendering([], {
        pNext: fourSamples,
        pColorAttachments: [renderingAttachment("color", { resolveMode: 2, resolveImageLayout: GENERAL })],
      }),
    ],
    cases: [
      info("VkMultisampledRenderToSingleSampledInfoEXT-rasterizationSamples-06878", {
        "pNext<VkMultisampledRenderToSingleSampledInfoEXT>.rasterizationSamples": 1,
      }),
      color("VkRenderingInfo-imageView-06858 imageView", {}, imageOf("color", { flags: 0, samples: 2 })),
      color("VkRenderingInfo-imageView-06859", { imageView: "other" }),
      color("VkRenderingAttachmentInfo-imageView-06863", { resolveImageView: "other" }),
      color("VkRenderingAttachmentInfo-None-12256", { resolveMode: 0 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("the rendered sample count is one that the format supports", () => {
  const fewer = replace("vkGetPhysicalDeviceImageFormatProperties", sampleCountQuery(0b011));
  const framed = append(createFramebuffer());
  const imageless = append(imagelessFramebuffer([{ flags }]), beginImageless(["color"]));
  const dynamic = append(
    beginRendering([], {
      pNext: fourSamples,
      pColorAttachments: [renderingAttachment("color", { resolveMode: 2, resolveImageLayout: GENERAL })],
    }),
  );
  const suite = {
    plugins: [extMultisampledRenderToSingleSampled],
    device: { ...device, features: [...device.features, "imagelessFramebuffer"] },
    valid: [
      sampleCountQuery(0b101),
      createRenderPass2({ pSubpasses: [{ pColorAttachments: [reference(0)], pNext: fourSamples }] }),
      attachmentView("color", { flags }),
      beginCommands,
    ],
    cases: [
      ...[framed, imageless, dynamic].map((use) => [[], use]),
      ["VkFramebufferCreateInfo-samples-07009 pCreateInfo->pAttachments[0]", fewer, framed],
      [
        "VkRenderPassAttachmentBeginInfo-pAttachments-07010 pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0]",
        fewer,
        imageless,
      ],
      [
        "VkMultisampledRenderToSingleSampledInfoEXT-pNext-06880 pRenderingInfo->pColorAttachments[0].imageView",
        fewer,
        dynamic,
      ],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
