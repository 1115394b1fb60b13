import assert from "node:assert/strict";
import { mismatches, withDevice, without } from "@vklint/core/testing";
import {
  casesOf,
  change,
  imageOf,
  layout,
  mismatchesInBothForms,
  remade,
  SWIZZLED,
} from "../vulkan/render_pass/_cases.ts";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginRendering,
  createFramebuffer,
  createRenderPass,
  deviceArea,
  imagelessFramebuffer,
  reference,
  renderingAttachment,
} from "../vulkan/render_pass/_fixtures.ts";
import { DENSITY_IMAGE, densityAttachment, densityDescription, densityReference } from "./_fixtures.ts";
import { extFragmentDensityMap } from "./mod.ts";

const pass = casesOf("vkCreateRenderPass", "pCreateInfo->");
const framebuffer = casesOf("vkCreateFramebuffer", "pCreateInfo->");
const described = casesOf(
  "vkCreateFramebuffer",
  "pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].",
);
const color = casesOf("vkCmdBeginRendering", "pRenderingInfo->pColorAttachments[0].");
const instance = (values) => change("vkCmdBeginRendering", "pRenderingInfo.", values);

const MAP = "pNext<VkRenderPassFragmentDensityMapCreateInfoEXT>.fragmentDensityMapAttachment";
const OPTIMAL = "VK_IMAGE_LAYOUT_FRAGMENT_DENSITY_MAP_OPTIMAL_EXT";
const SUBSAMPLED = { flags: "VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT" };
const link = casesOf("vkCmdBeginRendering", "pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.");
const device = {
  extensions: ["VK_EXT_fragment_density_map"],
  features: ["fragmentDensityMap", "imagelessFramebuffer", "multiview", "dynamicRendering"],
  limits: { maxFragmentDensityTexelSize: { width: 16, height: 16 } },
};
const renderPass = createRenderPass("render pass", {
  pNext: densityReference,
  pAttachments: [densityDescription, attachmentDescription()],
  pSubpasses: [{}],
});
const views = [attachmentView("map", DENSITY_IMAGE), attachmentView("color", SUBSAMPLED)];
const twoLayers = remade("map", { ...DENSITY_IMAGE, arrayLayers: 2 });
const anyImage = withDevice({ features: ["fragmentDensityMapNonSubsampledImages"] });
const vulkan10 = [
  without("multiview"),
  withDevice({
    version: 0,
    extensions: [
      "VK_KHR_get_physical_device_properties2",
      "VK_KHR_multiview",
      "VK_KHR_maintenance2",
      "VK_KHR_maintenance1",
      "VK_KHR_create_renderpass2",
      "VK_KHR_depth_stencil_resolve",
      "VK_KHR_dynamic_rendering",
    ],
  }),
  without("imagelessFramebuffer"),
];

Deno.test("a render pass only reads its density map", () => {
  const suite = {
    plugins: [extFragmentDensityMap],
    device,
    valid: [renderPass],
    cases: [
      pass(
        "VkRenderPassCreateInfo-fragmentDensityMapAttachment-06471|VkRenderPassCreateInfo2-fragmentDensityMapAttachment-06472",
        { [`${MAP}.attachment`]: 2 },
      ),
      pass(`VkRenderPassFragmentDensityMapCreateInfoEXT-fragmentDensityMapAttachment-02548 ${MAP}.attachment`, {
        "pSubpasses[0].pColorAttachments": [reference(0)],
      }),
      pass("VkRenderPassFragmentDensityMapCreateInfoEXT-fragmentDensityMapAttachment-02549", {
        [`${MAP}.layout`]: layout("SHADER_READ_ONLY"),
      }),
      pass(`VkRenderPassFragmentDensityMapCreateInfoEXT-fragmentDensityMapAttachment-02550 ${MAP}.attachment`, {
        "pAttachments[0].loadOp": 1,
      }),
      pass(`VkRenderPassFragmentDensityMapCreateInfoEXT-fragmentDensityMapAttachment-02551 ${MAP}.attachment`, {
        "pAttachments[0].storeOp": 0,
      }),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("a framebuffer's density map covers it, and its other images are subsampled", () => {
  const suite = {
    plugins: [extFragmentDensityMap],
    device,
    valid: [renderPass, views, createFramebuffer(["map", "color"])],
    cases: [
      framebuffer("VkFramebufferCreateInfo-pAttachments-02552 pAttachments[0]", {}, imageOf("map", SUBSAMPLED)),
      framebuffer("VkFramebufferCreateInfo-renderPass-02553 pAttachments[1]", {}, imageOf("color", { flags: 0 })),
      [[], imageOf("color", { flags: 0 }), anyImage],
      framebuffer("VkFramebufferCreateInfo-renderPass-02746 pAttachments[0]", {}, twoLayers),
      framebuffer("VkFramebufferCreateInfo-pAttachments-02555 pAttachments[0]", { width: 65 }),
      framebuffer("VkFramebufferCreateInfo-pAttachments-02556 pAttachments[0]", { height: 65 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("so does that of an imageless framebuffer", () => {
  const suite = {
    plugins: [extFragmentDensityMap],
    device,
    valid: [
      renderPass,
      imagelessFramebuffer([{ usage: DENSITY_IMAGE.usage, pViewFormats: [DENSITY_IMAGE.format] }, {}]),
    ],
    cases: [
      described("VkFramebufferCreateInfo-flags-03196", { width: 3 }),
      described("VkFramebufferCreateInfo-flags-03197", { height: 3 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a dynamic instance's density map covers its area and is nothing else", () => {
  const suite = {
    plugins: [extFragmentDensityMap],
    device,
    valid: [
      views,
      attachmentView("samples", { ...SUBSAMPLED, samples: 4 }),
      beginCommands,
      beginRendering([], { pNext: densityAttachment }),
    ],
    cases: [
      link("VkRenderingFragmentDensityMapAttachmentInfoEXT-imageView-06157", { imageLayout: 0 }),
      link(
        "VkRenderingFragmentDensityMapAttachmentInfoEXT-imageView-06158 imageView",
        {},
        imageOf("map", { usage: 4 }),
      ),
      link("VkRenderingFragmentDensityMapAttachmentInfoEXT-imageView-06159 imageView", {}, imageOf("map", SUBSAMPLED)),
      link(
        [
          "VkRenderingFragmentDensityMapAttachmentInfoEXT-apiVersion-07908 imageView",
          "VkRenderingInfo-imageView-06109 imageView",
        ],
        {},
        twoLayers,
        ...vulkan10,
      ),
      link("VkRenderingInfo-imageView-06108 imageView", {}, instance({ viewMask: 2 })),
      link("VkRenderingInfo-imageView-06109 imageView", {}, twoLayers),
      link("VkRenderingInfo-pNext-06112 imageView", {}, instance({ "renderArea.offset.x": 1 })),
      link("VkRenderingInfo-pNext-06114 imageView", {}, instance({ "renderArea.offset.y": 1 })),
      link("VkRenderingInfo-pNext-06113 imageView", { pNext: deviceArea(65, 64) }),
      link("VkRenderingInfo-pNext-06115 imageView", { pNext: deviceArea(64, 65) }),
      link(
        "VkRenderingInfo-imageView-06116 imageView",
        {},
        instance({ pColorAttachments: [{ resolveImageView: "map" }] }),
      ),
      link("VkRenderingInfo-imageView-09486 imageView", {}, remade("map", DENSITY_IMAGE, SWIZZLED)),
      color("VkRenderingInfo-imageView-06107", renderingAttachment("color"), imageOf("color", { flags: 0 })),
      color("VkRenderingAttachmentInfo-imageView-06140", { imageLayout: OPTIMAL, imageView: "color" }),
      color("VkRenderingAttachmentInfo-imageView-06141", {
        resolveImageLayout: OPTIMAL,
        ...renderingAttachment("samples"),
        resolveMode: 2,
        resolveImageView: "color",
      }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
