import assert from "node:assert/strict";
import { mismatches, repeat, replace, withDevice, without } from "@vklint/core/testing";
import { casesOf, change, mismatchesInBothForms } from "../vulkan/render_pass/_cases.ts";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginInheriting,
  beginRendering,
  beginRenderPass,
  COLOR_FORMAT,
  createFramebuffer,
  createRenderPass,
  createRenderPass2,
  DEPTH_STENCIL_FORMAT,
  endSecondary,
  executeSecondary,
  GENERAL,
  inheritedRendering,
  reference,
  renderingAttachment,
} from "../vulkan/render_pass/_fixtures.ts";
import { extCustomResolve } from "./mod.ts";

const pass = casesOf("vkCreateRenderPass", "pCreateInfo->");
const subpass = casesOf("vkCreateRenderPass2", "pCreateInfo->pSubpasses[0].");
const info = casesOf("vkCmdBeginRendering", "pRenderingInfo->");
const color = casesOf("vkCmdBeginRendering", "pRenderingInfo->pColorAttachments[0].");
const instance = (values) => change("vkCmdBeginRendering", "pRenderingInfo.", values);
const inherits = (values) => change("vkBeginCommandBuffer:secondary", "pBeginInfo.pInheritanceInfo.", values);

const device = {
  extensions: ["VK_EXT_custom_resolve"],
  features: ["customResolve", "dynamicRendering"],
  limits: { maxColorAttachments: 1 },
};
const [CUSTOM, SECONDARIES, SUSPENDING] = [0x80, 0x1, 0x2];
const [DEPTH, STENCIL] = ["VK_FORMAT_D32_SFLOAT", "VK_FORMAT_S8_UINT"];
const resolving = "VK_SUBPASS_DESCRIPTION_CUSTOM_RESOLVE_BIT_EXT";
const stated = casesOf(
  "vkBeginCommandBuffer:secondary",
  "pBeginInfo->pInheritanceInfo->pNext<VkCustomResolveCreateInfoEXT>.",
);
const states = (values) =>
  inherits(Object.fromEntries(Object.entries(values).map(([key, value]) => [`pNext.${key}`, value])));
const featureless = (format) => withDevice({ formats: { [format]: 0 } });
const beginResolve = { vkCmdBeginCustomResolveEXT: {} };
const resolved = (view) =>
  renderingAttachment(view, {
    resolveMode: "VK_RESOLVE_MODE_CUSTOM_BIT_EXT",
    resolveImageView: `${view} target`,
    resolveImageLayout: GENERAL,
  });
const views = [["color", COLOR_FORMAT], ["depth", DEPTH_STENCIL_FORMAT]].map((
  [name, format],
) => [attachmentView(name, { format, samples: 4 }), attachmentView(`${name} target`, { format })]);
const formats = {
  pColorAttachmentFormats: [COLOR_FORMAT],
  depthAttachmentFormat: DEPTH_STENCIL_FORMAT,
  stencilAttachmentFormat: DEPTH_STENCIL_FORMAT,
};
const inheriting = (members, rendering) =>
  beginInheriting({
    pNext: { sType: "VkCustomResolveCreateInfoEXT", ...members, pNext: inheritedRendering(rendering).pNext[0] },
  });
const everything = beginRendering([], {
  flags: CUSTOM | SECONDARIES,
  pColorAttachments: [resolved("color")],
  pDepthAttachment: resolved("depth"),
  pStencilAttachment: resolved("depth"),
});
const unresolved = (...places) =>
  instance(
    Object.fromEntries(
      places.map((place) => [`${place}.resolveMode`, 0]).concat(
        places.map((place) => [`${place}.resolveImageView`, null]),
      ),
    ),
  );
const beforeResolve = [replace("vkCmdBeginCustomResolveEXT"), states({ "pNext.rasterizationSamples": 4 })];

Deno.test("a resolving subpass comes last and has no resolve attachments", () => {
  const suite = {
    plugins: [extCustomResolve],
    device,
    valid: [
      createRenderPass("pass", {
        pAttachments: [4, 1].map((samples) => attachmentDescription(COLOR_FORMAT, { samples })),
        pSubpasses: [{ flags: resolving, pColorAttachments: [reference(0)] }, {}],
      }),
    ],
    cases: [
      pass(
        "VkSubpassDescription-flags-03341|VkSubpassDescription2-flags-04907 pSubpasses[0].pResolveAttachments[0].attachment",
        { "pSubpasses[0].pResolveAttachments": [reference(1)] },
      ),
      pass("VkSubpassDescription-flags-03343|VkSubpassDescription2-flags-04909 pSubpasses[0].flags", {
        pDependencies: [{ dstSubpass: 1, srcStageMask: 1, dstStageMask: 1 }],
      }),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("nor a depth/stencil resolve attachment", () => {
  const suite = {
    plugins: [extCustomResolve],
    device,
    valid: [createRenderPass2({
      pAttachments: [4, 1].map((samples) => attachmentDescription(DEPTH, { samples })),
      pSubpasses: [{
        pDepthStencilAttachment: reference(0),
        pNext: {
          sType: "VkSubpassDescriptionDepthStencilResolve",
          depthResolveMode: 1,
          pDepthStencilResolveAttachment: reference(1),
        },
      }],
    })],
    cases: [
      subpass(
        "VkSubpassDescription2-flags-04908 pNext<VkSubpassDescriptionDepthStencilResolve>.pDepthStencilResolveAttachment->attachment",
        { flags: resolving },
      ),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a custom resolve is begun once, in an instance that asks for it", () => {
  const suite = {
    plugins: [extCustomResolve],
    device,
    valid: [
      views,
      createRenderPass(),
      createFramebuffer(["color target"]),
      beginCommands,
      beginRendering([], { flags: CUSTOM, pColorAttachments: [resolved("color")] }),
      beginResolve,
    ],
    cases: [
      info("VkRenderingInfo-flags-11514 flags", {}, without("customResolve")),
      color(
        "VkRenderingInfo-pColorAttachments-11515 resolveMode",
        {},
        instance({ flags: 0 }),
        replace("vkCmdBeginCustomResolveEXT"),
      ),
      color("VkRenderingInfo-flags-11516", { resolveMode: 2 }),
      ["vkCmdBeginCustomResolveEXT-commandBuffer-11517", replace("vkCmdBeginRendering", beginRenderPass())],
      ["vkCmdBeginCustomResolveEXT-None-11518", repeat("vkCmdBeginCustomResolveEXT")],
      ["vkCmdBeginCustomResolveEXT-None-11519", instance({ flags: 0, pColorAttachments: [] })],
      ["vkCmdBeginCustomResolveEXT-None-11520", instance({ flags: CUSTOM | SUSPENDING })],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("the formats to resolve to must be those of attachments", () => {
  const suite = {
    plugins: [extCustomResolve],
    device,
    valid: [inheriting({}, {})],
    cases: [
      stated("VkCustomResolveCreateInfoEXT-colorAttachmentCount-11507 colorAttachmentCount", {
        pColorAttachmentFormats: [0, 0],
      }),
      stated("VkCustomResolveCreateInfoEXT-depthAttachmentFormat-11508", { depthAttachmentFormat: STENCIL }),
      stated(
        "VkCustomResolveCreateInfoEXT-depthAttachmentFormat-11509",
        { depthAttachmentFormat: DEPTH },
        featureless(DEPTH),
      ),
      stated("VkCustomResolveCreateInfoEXT-pColorAttachmentFormats-11510", { "pColorAttachmentFormats[0]": DEPTH }),
      stated("VkCustomResolveCreateInfoEXT-stencilAttachmentFormat-11511", { stencilAttachmentFormat: DEPTH }),
      stated(
        "VkCustomResolveCreateInfoEXT-stencilAttachmentFormat-11512",
        { stencilAttachmentFormat: STENCIL },
        featureless(STENCIL),
      ),
      stated("VkCustomResolveCreateInfoEXT-depthAttachmentFormat-11513", {
        stencilAttachmentFormat: STENCIL,
        depthAttachmentFormat: DEPTH,
      }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a secondary command buffer knows of the custom resolve that it runs in", () => {
  const suite = {
    plugins: [extCustomResolve],
    device,
    valid: [
      views,
      inheriting({ ...formats, customResolve: true }, { ...formats, flags: CUSTOM }),
      endSecondary,
      beginCommands,
      everything,
      beginResolve,
      executeSecondary,
    ],
    cases: [
      [
        "vkCmdExecuteCommands-pCommandBuffers-11500 pCommandBuffers[0]",
        inherits(inheritedRendering({ ...formats, flags: CUSTOM })),
      ],
      [
        "vkCmdExecuteCommands-pCommandBuffers-11501 pCommandBuffers[0]",
        ...beforeResolve,
        states({ "pNext.flags": 0 }),
        instance({ flags: SECONDARIES }),
        unresolved("pColorAttachments[0]", "pDepthAttachment", "pStencilAttachment"),
      ],
      ["vkCmdExecuteCommands-pCommandBuffers-11502 pCommandBuffers[0]", states({ customResolve: false })],
      ["vkCmdExecuteCommands-pCommandBuffers-11503 pCommandBuffers[0]", ...beforeResolve],
      [[], ...beforeResolve, states({ customResolve: false })],
      ["vkCmdExecuteCommands-colorAttachmentCount-11532 pCommandBuffers[0]", states({ pColorAttachmentFormats: [] })],
      ["vkCmdExecuteCommands-resolveImageView-11533 pCommandBuffers[0]", states({ pColorAttachmentFormats: [0] })],
      ["vkCmdExecuteCommands-resolveImageView-11534 pCommandBuffers[0]", unresolved("pColorAttachments[0]")],
      ["vkCmdExecuteCommands-pDepthAttachment-11535 pCommandBuffers[0]", states({ depthAttachmentFormat: 0 })],
      ["vkCmdExecuteCommands-pStencilAttachment-11536 pCommandBuffers[0]", states({ stencilAttachmentFormat: 0 })],
      ["vkCmdExecuteCommands-pDepthAttachment-11537 pCommandBuffers[0]", unresolved("pDepthAttachment")],
      ["vkCmdExecuteCommands-pStencilAttachment-11538 pCommandBuffers[0]", unresolved("pStencilAttachment")],
      [[
        "vkCmdExecuteCommands-resolveImageView-11526 pCommandBuffers[0]",
        "vkCmdExecuteCommands-pDepthAttachment-11527 pCommandBuffers[0]",
        "vkCmdExecuteCommands-pStencilAttachment-11528 pCommandBuffers[0]",
      ], states({ "pNext.rasterizationSamples": 4 })],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
