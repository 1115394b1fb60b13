import assert from "node:assert/strict";
import { append, before, mismatches, replace, withDevice, without } from "@vklint/core/testing";
import {
  DENSITY_IMAGE,
  densityAttachment,
  densityDescription,
  densityReference,
} from "../ext_fragment_density_map/_fixtures.ts";
import { casesOf, change, imageOf, remade, UNUSED } from "../vulkan/render_pass/_cases.ts";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginImageless,
  beginInheriting,
  beginRendering,
  createFramebuffer,
  createRenderPass2,
  endSecondary,
  executeSecondary,
  GENERAL,
  imagelessFramebuffer,
  inheritedRendering,
  reference,
  renderingAttachment,
} from "../vulkan/render_pass/_fixtures.ts";
import { androidExternalFormatResolve } from "./mod.ts";

const pass2 = casesOf("vkCreateRenderPass2", "pCreateInfo->");
const subpass = casesOf("vkCreateRenderPass2", "pCreateInfo->pSubpasses[0].");
const framebuffer = casesOf("vkCreateFramebuffer", "pCreateInfo->");
const info = casesOf("vkCmdBeginRendering", "pRenderingInfo->");
const color = casesOf("vkCmdBeginRendering", "pRenderingInfo->pColorAttachments[0].");
const inherits = (values) => change("vkBeginCommandBuffer:secondary", "pBeginInfo.pInheritanceInfo.", values);

const device = {
  extensions: [
    "VK_ANDROID_external_format_resolve",
    "VK_ANDROID_external_memory_android_hardware_buffer",
    "VK_EXT_queue_family_foreign",
    "VK_KHR_fragment_shading_rate",
    "VK_EXT_fragment_density_map",
  ],
  features: [
    "externalFormatResolve",
    "dynamicRendering",
    "multiview",
    "imagelessFramebuffer",
    "samplerYcbcrConversion",
  ],
  limits: { nullColorAttachmentWithExternalFormatResolve: false },
};
const nullColor = withDevice({ limits: { nullColorAttachmentWithExternalFormatResolve: true } });
const external = (externalFormat) => ({ sType: "VkExternalFormatANDROID", externalFormat });
const RESOLVE = "pResolveAttachments[0].attachment";
const COLOR = "pColorAttachments[0].attachment";
const DOWNSAMPLE = "VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID";
const pass = (values) => change("vkCreateRenderPass2", "pCreateInfo.", values);
const renderPass = createRenderPass2({
  pAttachments: [
    densityDescription,
    attachmentDescription(),
    attachmentDescription("VK_FORMAT_UNDEFINED", { pNext: external(7) }),
  ],
  pSubpasses: [{ pColorAttachments: [reference(1)], pResolveAttachments: [reference(2)] }],
});
const rate = {
  sType: "VkFragmentShadingRateAttachmentInfoKHR",
  pFragmentShadingRateAttachment: reference(0),
  shadingRateAttachmentTexelSize: { width: 8, height: 8 },
};
const EXTERNAL_IMAGE = {
  format: "VK_FORMAT_UNDEFINED",
  pNext: [external(7), { sType: "VkExternalMemoryImageCreateInfo", handleTypes: 0x400 }],
};
const conversion = {
  vkCreateSamplerYcbcrConversion: { pCreateInfo: { pNext: external(7) }, pYcbcrConversion: "conversion" },
};
const CONVERTED = { pNext: { sType: "VkSamplerYcbcrConversionInfo", conversion: "conversion" } };
const views = [
  conversion,
  attachmentView("map", DENSITY_IMAGE),
  attachmentView("color"),
  attachmentView("external", EXTERNAL_IMAGE, CONVERTED),
];
const NAMES = ["map", "color", "external"];
const imageless = [
  replace(
    "vkCreateFramebuffer",
    imagelessFramebuffer([
      { usage: DENSITY_IMAGE.usage, pViewFormats: [DENSITY_IMAGE.format], width: 4, height: 4 },
      {},
      { pViewFormats: [0] },
    ]),
  ),
  append(beginCommands, beginImageless(NAMES)),
];
const downsampled = renderingAttachment("color", {
  resolveMode: DOWNSAMPLE,
  resolveImageView: "external",
  resolveImageLayout: GENERAL,
});
const rateView = [
  before("vkBeginCommandBuffer", attachmentView("rates", { format: "VK_FORMAT_R8_UINT", usage: 0x100 })),
  withDevice({ features: ["attachmentFragmentShadingRate"] }),
];
const rateAttachment = {
  sType: "VkRenderingFragmentShadingRateAttachmentInfoKHR",
  imageView: "rates",
  imageLayout: GENERAL,
  shadingRateAttachmentTexelSize: rate.shadingRateAttachmentTexelSize,
};

Deno.test("a subpass that resolves to an external format does little else", () => {
  const suite = {
    plugins: [androidExternalFormatResolve],
    device,
    valid: [renderPass, views, createFramebuffer(NAMES)],
    cases: [
      pass2("VkAttachmentDescription2-format-09334 pAttachments[2].format", { "pAttachments[2].pNext": null }),
      pass2(
        "VkRenderPassCreateInfo2-pResolveAttachments-09331 pNext<VkRenderPassFragmentDensityMapCreateInfoEXT>.fragmentDensityMapAttachment.attachment",
        { pNext: densityReference },
      ),
      subpass(`VkSubpassDescription2-nullColorAttachmentWithExternalFormatResolve-09336 ${RESOLVE}`, {
        [COLOR]: UNUSED,
      }),
      subpass(`VkSubpassDescription2-nullColorAttachmentWithExternalFormatResolve-09337 ${COLOR}`, {}, nullColor),
      subpass("VkSubpassDescription2-externalFormatResolve-09344 colorAttachmentCount", {
        "pColorAttachments[1]": reference(UNUSED),
        "pResolveAttachments[1]": reference(UNUSED),
      }),
      subpass(`VkSubpassDescription2-externalFormatResolve-09345 ${COLOR}`, {}, pass({ "pAttachments[1].samples": 4 })),
      subpass("VkSubpassDescription2-externalFormatResolve-09346", { viewMask: 1 }),
      subpass(
        "VkSubpassDescription2-externalFormatResolve-09347 pNext<VkFragmentShadingRateAttachmentInfoKHR>.pFragmentShadingRateAttachment->attachment",
        { pNext: rate },
      ),
      subpass("VkSubpassDescription2-externalFormatResolve-09348 pInputAttachments[0].aspectMask", {
        pInputAttachments: [reference(2, { aspectMask: 0x10 })],
      }),
      framebuffer(
        "VkFramebufferCreateInfo-pAttachments-09350 pAttachments[2]",
        {},
        pass({ "pAttachments[2].pNext": external(8) }),
      ),
      [
        "VkRenderPassBeginInfo-framebuffer-09354 pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[2]",
        ...imageless,
        pass({ "pAttachments[2].pNext": external(8) }),
      ],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("so does a dynamic instance", () => {
  const suite = {
    plugins: [androidExternalFormatResolve],
    device,
    valid: [views, beginCommands, beginRendering([], { pColorAttachments: [downsampled] })],
    cases: [
      color("VkRenderingAttachmentInfo-externalFormatResolve-09323 resolveMode", {}, without("externalFormatResolve")),
      color("VkRenderingAttachmentInfo-resolveMode-09324", { resolveImageView: null }),
      color(
        [
          "VkRenderingAttachmentInfo-nullColorAttachmentWithExternalFormatResolve-09325",
          "VkRenderingAttachmentInfo-resolveMode-09326",
        ],
        { resolveImageView: "color", imageView: null },
        nullColor,
        imageOf("color", { samples: 4 }),
      ),
      color(
        "VkRenderingAttachmentInfo-resolveMode-09327 resolveImageView",
        {},
        remade("external", { ...EXTERNAL_IMAGE, arrayLayers: 2 }, CONVERTED),
      ),
      color("VkRenderingAttachmentInfo-resolveMode-09328 imageView", {}, nullColor),
      color("VkRenderingAttachmentInfo-resolveMode-09329", { imageView: null }),
      info(
        "VkRenderingInfo-pDepthAttachment-09318 pDepthAttachment->resolveMode",
        { pColorAttachments: [], pDepthAttachment: { ...downsampled, imageView: null } },
        nullColor,
        imageOf("external", { usage: 0x30 }),
      ),
      info(
        "VkRenderingInfo-pStencilAttachment-09319 pStencilAttachment->resolveMode",
        { pColorAttachments: [], pStencilAttachment: { ...downsampled, imageView: null } },
        nullColor,
        imageOf("external", { usage: 0x30 }),
      ),
      info("VkRenderingInfo-colorAttachmentCount-09320 pColorAttachments[0].resolveMode", {
        "pColorAttachments[1]": {},
      }),
      info("VkRenderingInfo-resolveMode-09321 pColorAttachments[0].resolveMode", { pNext: densityAttachment }),
      info(
        "VkRenderingInfo-resolveMode-09322 pColorAttachments[0].resolveMode",
        { pNext: rateAttachment },
        ...rateView,
      ),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("its secondaries name the external format", () => {
  const suite = {
    plugins: [androidExternalFormatResolve],
    device: nullColor.device(device),
    valid: [
      views,
      beginInheriting({ pNext: [external(7), ...inheritedRendering({ pColorAttachmentFormats: [0] }).pNext] }),
      endSecondary,
      beginCommands,
      beginRendering([], { flags: 1, pColorAttachments: [{ ...downsampled, imageView: null }] }),
      executeSecondary,
    ],
    cases: [
      ["vkCmdExecuteCommands-pNext-09299 pCommandBuffers[0]", inherits({ "pNext[0]": external(8) })],
      ["vkCmdExecuteCommands-pNext-09300 pCommandBuffers[0]", inherits({ "pNext[1].rasterizationSamples": 2 })],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("the color attachment has the format that the driver gave for the external one", () => {
  const pNext = [
    { sType: "VkAndroidHardwareBufferFormatPropertiesANDROID", externalFormat: 7 },
    {
      sType: "VkAndroidHardwareBufferFormatResolvePropertiesANDROID",
      colorAttachmentFormat: "VK_FORMAT_R8G8B8A8_UNORM",
    },
  ];
  const other = change("vkGetAndroidHardwareBufferPropertiesANDROID", "pProperties.", {
    "pNext[1].colorAttachmentFormat": "VK_FORMAT_R8_UNORM",
  });
  const dynamic = [
    replace("vkCreateFramebuffer"),
    append(beginCommands, beginRendering([], { pColorAttachments: [downsampled] })),
  ];
  const suite = {
    plugins: [androidExternalFormatResolve],
    device,
    valid: [
      { vkGetAndroidHardwareBufferPropertiesANDROID: { buffer: 8, pProperties: { pNext } } },
      renderPass,
      views,
      createFramebuffer(NAMES),
    ],
    cases: [
      [[], ...imageless],
      [[], ...dynamic],
      [
        "VkFramebufferCreateInfo-nullColorAttachmentWithExternalFormatResolve-09349 pCreateInfo->pAttachments[1]",
        other,
      ],
      [
        "VkRenderPassBeginInfo-framebuffer-09353 pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[1]",
        other,
        ...imageless,
      ],
      ["VkRenderingAttachmentInfo-resolveMode-09330 pRenderingInfo->pColorAttachments[0].imageView", other, ...dynamic],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
