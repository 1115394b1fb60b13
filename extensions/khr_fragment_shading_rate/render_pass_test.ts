import assert from "node:assert/strict";
import { mismatches, set, withDevice } from "@vklint/core/testing";
import { casesOf, change, imageOf, layout, remade, sized, SWIZZLED, UNUSED } from "../vulkan/render_pass/_cases.ts";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginRendering,
  createFramebuffer,
  createRenderPass2,
  deviceArea,
  GENERAL,
  imagelessFramebuffer,
  reference,
  renderingAttachment,
} from "../vulkan/render_pass/_fixtures.ts";
import { khrFragmentShadingRate } from "./mod.ts";

const framebuffer = casesOf("vkCreateFramebuffer", "pCreateInfo->");
const described = casesOf(
  "vkCreateFramebuffer",
  "pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].",
);
const color = casesOf("vkCmdBeginRendering", "pRenderingInfo->pColorAttachments[0].");
const instance = (values) => change("vkCmdBeginRendering", "pRenderingInfo.", values);
const limits = (limits) => withDevice({ limits });

const rate = casesOf(
  "vkCreateRenderPass2",
  "pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.",
);
const link = casesOf("vkCmdBeginRendering", "pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.");
const pass = (values) => change("vkCreateRenderPass2", "pCreateInfo.", values);
const square = (side) => ({ width: side, height: side });
const ATTACHMENT = "pFragmentShadingRateAttachment->attachment";
const OPTIMAL = "VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR";
const RATES = { format: "VK_FORMAT_R8_UINT", usage: 0x100, ...sized(32, 32) };
const device = {
  extensions: ["VK_KHR_fragment_shading_rate"],
  features: ["attachmentFragmentShadingRate", "imagelessFramebuffer", "multiview", "dynamicRendering"],
  limits: {
    minFragmentShadingRateAttachmentTexelSize: square(4),
    maxFragmentShadingRateAttachmentTexelSize: square(16),
    maxFragmentShadingRateAttachmentTexelSizeAspectRatio: 4,
    layeredShadingRateAttachments: true,
  },
};
const renderPass = createRenderPass2({
  pAttachments: [attachmentDescription(RATES.format)],
  pSubpasses: [{
    pNext: {
      sType: "VkFragmentShadingRateAttachmentInfoKHR",
      pFragmentShadingRateAttachment: reference(0),
      shadingRateAttachmentTexelSize: square(8),
    },
  }],
});
const twoLayers = remade("rates", { ...RATES, arrayLayers: 2 });
const robust = withDevice({
  extensions: ["VK_KHR_maintenance7"],
  features: ["maintenance7"],
  limits: { robustFragmentShadingRateAttachmentAccess: true },
});
const rendering = beginRendering([], {
  pNext: {
    sType: "VkRenderingFragmentShadingRateAttachmentInfoKHR",
    imageView: "rates",
    imageLayout: GENERAL,
    shadingRateAttachmentTexelSize: square(8),
  },
});
const densityMaps = [withDevice({ extensions: ["VK_EXT_fragment_density_map"] }), imageOf("rates", { usage: 0x300 })];

Deno.test("a subpass's shading rate attachment is only read, at a texel size that the device has", () => {
  const suite = {
    plugins: [khrFragmentShadingRate],
    device,
    valid: [renderPass],
    cases: [
      rate("VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04525", {
        "shadingRateAttachmentTexelSize.width": 12,
      }),
      rate("VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04526", {
        "shadingRateAttachmentTexelSize.width": 32,
      }),
      rate("VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04527", {
        "shadingRateAttachmentTexelSize.width": 2,
      }),
      rate("VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04528", {
        "shadingRateAttachmentTexelSize.height": 12,
      }),
      rate("VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04529", {
        "shadingRateAttachmentTexelSize.height": 32,
      }),
      rate("VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04530", {
        "shadingRateAttachmentTexelSize.height": 2,
      }),
      rate("VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04531", {
        "shadingRateAttachmentTexelSize.width": 16,
      }, limits({ maxFragmentShadingRateAttachmentTexelSizeAspectRatio: 1 })),
      rate("VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04532", {
        "shadingRateAttachmentTexelSize.height": 16,
      }, limits({ maxFragmentShadingRateAttachmentTexelSizeAspectRatio: 1 })),

      rate("VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04524", {
        "pFragmentShadingRateAttachment->layout": layout("COLOR_ATTACHMENT"),
      }),
      rate([], { [ATTACHMENT]: UNUSED, shadingRateAttachmentTexelSize: square(0) }),
      rate(
        `VkRenderPassCreateInfo2-pAttachments-04585 ${ATTACHMENT}`,
        {},
        pass({ "pSubpasses[1].pColorAttachments": [reference(0)] }),
      ),
      rate(`VkRenderPassCreateInfo2-pAttachments-09387 ${ATTACHMENT}`, {}, pass({ "pAttachments[0].loadOp": 1 })),
      rate(
        `VkRenderPassCreateInfo2-pAttachments-04586 ${ATTACHMENT}`,
        {},
        withDevice({ formats: { [RATES.format]: 1 } }),
      ),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a framebuffer's shading rate view covers it", () => {
  const suite = {
    plugins: [khrFragmentShadingRate],
    device,
    valid: [renderPass, attachmentView("rates", RATES), createFramebuffer(["rates"])],
    cases: [
      framebuffer("VkFramebufferCreateInfo-flags-04548 pAttachments[0]", {}, imageOf("rates", { usage: 4 })),
      framebuffer(
        "VkFramebufferCreateInfo-flags-04537 pAttachments[0]",
        {},
        twoLayers,
        pass({ "pSubpasses[0].viewMask": 4 }),
      ),
      framebuffer("VkFramebufferCreateInfo-flags-04538 pAttachments[0]", { layers: 3 }, twoLayers),
      framebuffer([], { layers: 3 }),
      framebuffer("VkFramebufferCreateInfo-flags-04539 pAttachments[0]", { width: 257 }),
      framebuffer("VkFramebufferCreateInfo-flags-04540 pAttachments[0]", { height: 257 }),
      framebuffer([], { width: 257 }, robust),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("so does that of an imageless framebuffer", () => {
  const suite = {
    plugins: [khrFragmentShadingRate],
    device,
    valid: [renderPass, imagelessFramebuffer([{ usage: RATES.usage, pViewFormats: [RATES.format], ...square(8) }])],
    cases: [
      described("VkFramebufferCreateInfo-flags-04549", { usage: 4 }),
      described("VkFramebufferCreateInfo-flags-04587", { layerCount: 2 }, pass({ "pSubpasses[0].viewMask": 4 })),
      described(
        "VkFramebufferCreateInfo-flags-04545",
        { layerCount: 2 },
        set("vkCreateFramebuffer", { "pCreateInfo.layers": 3 }),
      ),
      described("VkFramebufferCreateInfo-flags-04543", { width: 7 }),
      described("VkFramebufferCreateInfo-flags-04544", { height: 7 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a dynamic instance's shading rate view covers its area and is nothing else", () => {
  const suite = {
    plugins: [khrFragmentShadingRate],
    device,
    valid: [
      attachmentView("rates", RATES),
      attachmentView("color", { samples: 4 }),
      attachmentView("resolved"),
      beginCommands,
      rendering,
    ],
    cases: [
      link("VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06149", {
        "shadingRateAttachmentTexelSize.width": 12,
      }),
      link("VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06150", {
        "shadingRateAttachmentTexelSize.width": 32,
      }),
      link("VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06151", {
        "shadingRateAttachmentTexelSize.width": 2,
      }),
      link("VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06152", {
        "shadingRateAttachmentTexelSize.height": 12,
      }),
      link("VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06153", {
        "shadingRateAttachmentTexelSize.height": 32,
      }),
      link("VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06154", {
        "shadingRateAttachmentTexelSize.height": 2,
      }),
      link("VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06155", {
        "shadingRateAttachmentTexelSize.width": 16,
      }, limits({ maxFragmentShadingRateAttachmentTexelSizeAspectRatio: 1 })),
      link("VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06156", {
        "shadingRateAttachmentTexelSize.height": 16,
      }, limits({ maxFragmentShadingRateAttachmentTexelSizeAspectRatio: 1 })),

      link("VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06147", { imageLayout: 0 }),
      link(
        "VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06148 imageView",
        {},
        imageOf("rates", { usage: 4 }),
      ),
      link([], { imageView: null, imageLayout: 0 }),
      link("VkRenderingInfo-pNext-06119 imageView", {}, instance({ "renderArea.offset.x": 193 })),
      link("VkRenderingInfo-pNext-06121 imageView", {}, instance({ "renderArea.offset.y": 193 })),
      link("VkRenderingInfo-pNext-06120 imageView", { pNext: deviceArea(257, 64) }),
      link("VkRenderingInfo-pNext-06122 imageView", { pNext: deviceArea(64, 257) }),
      link("VkRenderingInfo-imageView-06123 imageView", {}, twoLayers, instance({ layerCount: 3 })),
      link("VkRenderingInfo-imageView-06124 imageView", {}, twoLayers, instance({ viewMask: 4 })),
      link(
        "VkRenderingInfo-imageView-06125 imageView",
        {},
        instance({ pColorAttachments: [{ resolveImageView: "rates" }] }),
      ),
      link("VkRenderingInfo-imageView-06126 imageView", {
        pNext: { sType: "VkRenderingFragmentDensityMapAttachmentInfoEXT", imageView: "rates", imageLayout: GENERAL },
      }, ...densityMaps),
      link("VkRenderingInfo-imageView-09485 imageView", {}, remade("rates", RATES, SWIZZLED)),
      color("VkRenderingAttachmentInfo-imageView-06143", { imageLayout: OPTIMAL, imageView: "color" }),
      color("VkRenderingAttachmentInfo-imageView-06144", {
        resolveImageLayout: OPTIMAL,
        ...renderingAttachment("color"),
        resolveMode: 2,
        resolveImageView: "resolved",
      }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
