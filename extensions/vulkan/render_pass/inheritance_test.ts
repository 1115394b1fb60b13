import assert from "node:assert/strict";
import { mismatches, set, withDevice, without } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { casesOf, change } from "./_cases.ts";
import { beginInheriting, createRenderPass, inheritedRendering, renderPassObjects } from "./_fixtures.ts";

const inherited = casesOf("vkBeginCommandBuffer", "pBeginInfo->pInheritanceInfo->");
const rendering = (expected, values, ...edits) => [
  [expected].flat().map((vuid) =>
    `${vuid} pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderingInfo>.${Object.keys(values)[0]}`
  ),
  change("vkBeginCommandBuffer", "pBeginInfo.pInheritanceInfo.pNext[0].", values),
  ...edits,
];
const DEPTH = "VK_FORMAT_D32_SFLOAT";
const STENCIL = "VK_FORMAT_S8_UINT";
const featureless = (format) => withDevice({ formats: { [format]: 0 } });
const device = {
  features: ["dynamicRendering", "multiview", "variableMultisampleRate"],
  limits: { maxMultiviewViewCount: 6 },
};

Deno.test("a secondary command buffer continues a subpass that exists", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [
      renderPassObjects,
      createRenderPass("other", { pSubpasses: [{}] }),
      beginInheriting({ renderPass: "render pass", framebuffer: "framebuffer" }),
    ],
    cases: [
      inherited("VkCommandBufferBeginInfo-flags-00055", { renderPass: "other" }),
      inherited("VkCommandBufferBeginInfo-flags-00055", { framebuffer: "nothing" }),
      inherited("VkCommandBufferBeginInfo-flags-06000", { renderPass: "nothing" }),
      inherited("VkCommandBufferBeginInfo-flags-06001", { subpass: 1 }),
      inherited("VkCommandBufferBeginInfo-flags-06002", { renderPass: null }),
      inherited([], { renderPass: "nothing" }, set("vkBeginCommandBuffer", { "pBeginInfo.flags": 0 })),
      inherited([], { renderPass: "nothing" }, set("vkBeginCommandBuffer", { commandBuffer: "cb" })),
      inherited([], inheritedRendering({ depthAttachmentFormat: STENCIL })),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("an inherited dynamic instance has formats and views that the device can render", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [beginInheriting(inheritedRendering())],
    cases: [
      inherited("VkCommandBufferBeginInfo-flags-09240 renderPass", {}, without("dynamicRendering")),
      rendering("VkCommandBufferInheritanceRenderingInfo-colorAttachmentCount-06004", {
        rasterizationSamples: 0,
        pColorAttachmentFormats: [0],
      }),
      rendering(
        "VkCommandBufferInheritanceRenderingInfo-variableMultisampleRate-06005",
        { rasterizationSamples: 0 },
        without("variableMultisampleRate"),
      ),
      rendering("VkCommandBufferInheritanceRenderingInfo-depthAttachmentFormat-06540", {
        depthAttachmentFormat: STENCIL,
      }),
      rendering(
        "VkCommandBufferInheritanceRenderingInfo-depthAttachmentFormat-06007",
        { depthAttachmentFormat: DEPTH },
        featureless(DEPTH),
      ),
      rendering("VkCommandBufferInheritanceRenderingInfo-stencilAttachmentFormat-06541", {
        stencilAttachmentFormat: DEPTH,
      }),
      rendering("VkCommandBufferInheritanceRenderingInfo-stencilAttachmentFormat-06199", {
        stencilAttachmentFormat: STENCIL,
      }, featureless(STENCIL)),
      rendering("VkCommandBufferInheritanceRenderingInfo-pColorAttachmentFormats-06492", {
        "pColorAttachmentFormats[0]": DEPTH,
      }),
      rendering("VkCommandBufferInheritanceRenderingInfo-depthAttachmentFormat-06200", {
        stencilAttachmentFormat: STENCIL,
        depthAttachmentFormat: DEPTH,
      }),
      rendering("VkCommandBufferInheritanceRenderingInfo-multiview-06008", { viewMask: 1 }, without("multiview")),
      rendering("VkCommandBufferInheritanceRenderingInfo-viewMask-06009", { viewMask: 64 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
