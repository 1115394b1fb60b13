import assert from "node:assert/strict";
import { before, mismatches, set, without } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { casesOf, imageOf, remade, SWIZZLED, TWO_LEVELS, VOLUME } from "./_cases.ts";
import {
  attachmentDescription,
  attachmentView,
  COLOR_FORMAT,
  createFramebuffer,
  createRenderPass2,
  DEPTH_STENCIL_FORMAT,
  foreignView,
  imagelessFramebuffer,
  reference,
} from "./_fixtures.ts";

const INFOS = "pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos";
const framebuffer = casesOf("vkCreateFramebuffer", "pCreateInfo->");
const described = casesOf("vkCreateFramebuffer", `pCreateInfo->${INFOS}`);
const multiview = set("vkCreateRenderPass2", { "pCreateInfo.pSubpasses[0].viewMask": 2 });
const device = { features: ["multiview", "imagelessFramebuffer"] };
const ROLES = [
  { format: COLOR_FORMAT, usage: 0x90 },
  { format: DEPTH_STENCIL_FORMAT, usage: 0x20, samples: 4 },
  { format: DEPTH_STENCIL_FORMAT, usage: 0x20 },
];
const everyRole = createRenderPass2({
  pAttachments: ROLES.map(({ format, samples = 1 }) => attachmentDescription(format, { samples })),
  pSubpasses: [{ pColorAttachments: [reference(0)] }, {
    pInputAttachments: [reference(0, { aspectMask: 1 })],
    pDepthStencilAttachment: reference(1),
    pNext: {
      sType: "VkSubpassDescriptionDepthStencilResolve",
      depthResolveMode: 1,
      stencilResolveMode: 1,
      pDepthStencilResolveAttachment: reference(2),
    },
  }],
});
const NAMES = ["color", "depth", "resolved"];

Deno.test("a framebuffer's views must be as its render pass describes them", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [createRenderPass2(), attachmentView("color"), createFramebuffer()],
    cases: [
      framebuffer("VkFramebufferCreateInfo-attachmentCount-00876 attachmentCount", {
        pAttachments: ["color", "color"],
      }),
      framebuffer("VkFramebufferCreateInfo-flags-02778", { "pAttachments[0]": null }),
      framebuffer("VkFramebufferCreateInfo-flags-02778", { pAttachments: null, attachmentCount: 1 }),
      framebuffer(
        "VkFramebufferCreateInfo-flags-02778 pAttachments[0]",
        {},
        before("vkCreateFramebuffer", { vkDestroyImageView: { imageView: "color" } }),
      ),
      framebuffer(
        "VkFramebufferCreateInfo-commonparent",
        { "pAttachments[0]": "foreign" },
        before("vkCreateFramebuffer", foreignView),
      ),
      framebuffer("VkFramebufferCreateInfo-width-00885", { width: 0 }),
      framebuffer("VkFramebufferCreateInfo-height-00887", { height: 0 }),
      framebuffer("VkFramebufferCreateInfo-layers-00889", { layers: 0 }),
      framebuffer(
        "VkFramebufferCreateInfo-pAttachments-00880 pAttachments[0]",
        {},
        remade("color", { format: "VK_FORMAT_R8_UNORM" }),
      ),
      framebuffer("VkFramebufferCreateInfo-pAttachments-00881 pAttachments[0]", {}, imageOf("color", { samples: 4 })),
      framebuffer("VkFramebufferCreateInfo-flags-04533 pAttachments[0]", { width: 65 }),
      framebuffer("VkFramebufferCreateInfo-flags-04534 pAttachments[0]", { height: 65 }),
      framebuffer("VkFramebufferCreateInfo-flags-04535 pAttachments[0]", { layers: 2 }),
      framebuffer("VkFramebufferCreateInfo-renderPass-04536 pAttachments[0]", {}, multiview),
      framebuffer(
        "VkFramebufferCreateInfo-renderPass-02531",
        { layers: 2 },
        multiview,
        remade("color", { arrayLayers: 2 }),
      ),
      framebuffer(
        "VkFramebufferCreateInfo-pAttachments-00883 pAttachments[0]",
        {},
        remade("color", { mipLevels: 2 }, TWO_LEVELS),
      ),
      framebuffer("VkFramebufferCreateInfo-pAttachments-00884 pAttachments[0]", {}, remade("color", {}, SWIZZLED)),
      [[], remade("color", {}, { components: { g: "VK_COMPONENT_SWIZZLE_G" } })],
      framebuffer("VkFramebufferCreateInfo-flags-04113 pAttachments[0]", {}, remade("color", ...VOLUME)),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a framebuffer stays within the limits", () => {
  const suite = {
    plugins: [vulkan],
    device: { limits: { maxFramebufferWidth: 64, maxFramebufferHeight: 64, maxFramebufferLayers: 1 } },
    valid: [createRenderPass2({ pAttachments: [], pSubpasses: [{}] }), createFramebuffer([])],
    cases: [
      framebuffer("VkFramebufferCreateInfo-width-00886", { width: 65 }),
      framebuffer("VkFramebufferCreateInfo-height-00888", { height: 65 }),
      framebuffer("VkFramebufferCreateInfo-layers-00890", { layers: 2 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("each view has the usage of its roles", () => {
  const suite = {
    plugins: [vulkan],
    valid: [everyRole, NAMES.map((name, i) => attachmentView(name, ROLES[i])), createFramebuffer(NAMES)],
    cases: [
      framebuffer("VkFramebufferCreateInfo-pAttachments-00877 pAttachments[0]", {}, imageOf("color", { usage: 0x80 })),
      framebuffer("VkFramebufferCreateInfo-pAttachments-00879 pAttachments[0]", {}, imageOf("color", { usage: 0x10 })),
      framebuffer("VkFramebufferCreateInfo-pAttachments-02633 pAttachments[1]", {}, imageOf("depth", { usage: 4 })),
      framebuffer("VkFramebufferCreateInfo-pAttachments-02634 pAttachments[2]", {}, imageOf("resolved", { usage: 4 })),
      framebuffer(
        "VkFramebufferCreateInfo-pAttachments-00891 pAttachments[2]",
        {},
        imageOf("resolved", { imageType: "VK_IMAGE_TYPE_3D", flags: 0x20 }),
      ),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a depth/stencil view serves a role that either aspect has the usage for", () => {
  const NO_INPUT = "VkFramebufferCreateInfo-pAttachments-00879 pAttachments[0]";
  const usages = (usage, stencilUsage) =>
    imageOf("depth", { usage, "pNext<VkImageStencilUsageCreateInfo>.stencilUsage": stencilUsage });
  const suite = {
    plugins: [vulkan],
    valid: [
      createRenderPass2({
        pAttachments: [attachmentDescription(DEPTH_STENCIL_FORMAT)],
        pSubpasses: [{ pInputAttachments: [reference(0, { aspectMask: 4 })] }],
      }),
      attachmentView("depth", { format: DEPTH_STENCIL_FORMAT, usage: 0xa0 }),
      createFramebuffer(["depth"]),
    ],
    cases: [
      [[], usages(0x20, 0xa0)],
      [
        [],
        usages(0xa0, 0x20),
        set("vkCreateRenderPass2", { "pCreateInfo.pSubpasses[0].pInputAttachments[0].aspectMask": 2 }),
      ],
      framebuffer(NO_INPUT, {}, usages(0x20, 0x20)),
      framebuffer(
        NO_INPUT,
        {},
        set("vkCreateImageView", {
          "pCreateInfo.pNext": { sType: "VkImageViewUsageCreateInfo", usage: 0x20 },
        }),
      ),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("an imageless framebuffer describes images that suit its render pass", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [everyRole, imagelessFramebuffer(ROLES.map(({ format, usage }) => ({ usage, pViewFormats: [format] })))],
    cases: [
      framebuffer("VkFramebufferCreateInfo-flags-03189 flags", {}, without("imagelessFramebuffer")),
      framebuffer("VkFramebufferCreateInfo-flags-03190 flags", { pNext: null }),
      framebuffer([], { pAttachments: ["ignored", "ignored", "ignored"] }),
      framebuffer(
        "VkFramebufferCreateInfo-flags-03191 pNext<VkFramebufferAttachmentsCreateInfo>.attachmentImageInfoCount",
        { [`${INFOS}[3]`]: { usage: 1 } },
      ),
      described("VkFramebufferCreateInfo-flags-04541", { "[0].width": 63 }),
      described("VkFramebufferCreateInfo-flags-04542", { "[1].height": 63 }),
      described("VkFramebufferCreateInfo-renderPass-04546", { "[0].layerCount": 0 }),
      described(
        "VkFramebufferCreateInfo-renderPass-03198 [0].layerCount",
        {},
        multiview,
        set("vkCreateRenderPass2", { "pCreateInfo.pSubpasses[1].viewMask": 1 }),
      ),
      described("VkFramebufferCreateInfo-flags-03201", { "[0].usage": 0x80 }),
      described("VkFramebufferCreateInfo-flags-03204", { "[0].usage": 0x10 }),
      described("VkFramebufferCreateInfo-flags-03202", { "[1].usage": 4 }),
      described("VkFramebufferCreateInfo-flags-03203", { "[2].usage": 4 }),
      described("VkFramebufferCreateInfo-flags-03205", { "[0].pViewFormats": ["VK_FORMAT_R8_UNORM"] }),
      described("VkFramebufferAttachmentImageInfo-viewFormatCount-09536", { "[0].pViewFormats[1]": 0 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
