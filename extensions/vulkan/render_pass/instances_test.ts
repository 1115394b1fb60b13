import assert from "node:assert/strict";
import { after, before, mismatches, replace, set, withDevice } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { casesOf, change, imageOf, layout, mismatchesInBothForms, remade } from "./_cases.ts";
import {
  AREA,
  attachmentDescription,
  beginCommands,
  beginInheriting,
  beginRendering,
  beginRenderPass,
  COLOR_FORMAT,
  createRenderPass2,
  DEPTH_STENCIL_FORMAT,
  deviceArea,
  endRenderPass,
  inheritedRendering,
  renderPassObjects,
} from "./_fixtures.ts";

const PASS = "pRenderPassBegin->renderPass";
const begin = casesOf("vkCmdBeginRenderPass", "pRenderPassBegin->");
const group = casesOf("vkCmdBeginRenderPass", "pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.");
const pass = (values) => change("vkCreateRenderPass", "pCreateInfo.", values);
const endsIn = (name) => pass({ "pAttachments[0].finalLayout": layout(name) });
const sampledOnly = (
  format,
) => [pass({ pAttachments: [attachmentDescription(format)], pSubpasses: [{}] }), remade("color", { format, usage: 4 })];
const device = { features: ["dynamicRendering", "dynamicRenderingLocalRead", "separateDepthStencilLayouts"] };
const valid = [renderPassObjects, beginCommands, beginRenderPass(), endRenderPass];
const createPool = { vkCreateQueryPool: { pCreateInfo: { queryCount: 1 }, pQueryPool: "queries" } };
const beginQuery = [createPool, { vkCmdBeginQuery: { queryPool: "queries" } }];
const dynamic = replace("vkCmdBeginRenderPass", beginRendering([]));
const MIXED = "VK_SUBPASS_CONTENTS_INLINE_AND_SECONDARY_COMMAND_BUFFERS_KHR";
const maintenance7 = withDevice({ extensions: ["VK_KHR_maintenance7"] });
const inherited = [
  replace("vkBeginCommandBuffer", beginInheriting(inheritedRendering())),
  replace("vkCmdBeginRenderPass"),
];
const ending = (command, commandBuffer = "cb") => replace("vkCmdEndRenderPass", { [command]: { commandBuffer } });
const maintenance10 = withDevice({ extensions: ["VK_KHR_maintenance10"] });
const stencilEnd = {
  pNext: { sType: "VkAttachmentDescriptionStencilLayout", stencilFinalLayout: layout("STENCIL_READ_ONLY") },
};
const separateStencil = [
  ...sampledOnly(DEPTH_STENCIL_FORMAT),
  replace(
    "vkCreateRenderPass",
    createRenderPass2({ pAttachments: [attachmentDescription(DEPTH_STENCIL_FORMAT, stencilEnd)], pSubpasses: [{}] }),
  ),
];

Deno.test("an instance needs a fitting framebuffer, area and clear values, and goes through every subpass", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid,
    cases: [
      [
        `vkCmdBeginRenderPass-initialLayout-00897|vkCmdBeginRenderPass2-initialLayout-03097 ${PASS}`,
        endsIn("SHADER_READ_ONLY"),
      ],
      [
        `vkCmdBeginRenderPass-initialLayout-00898|vkCmdBeginRenderPass2-initialLayout-03098 ${PASS}`,
        endsIn("TRANSFER_SRC"),
      ],
      [
        `vkCmdBeginRenderPass-initialLayout-00899|vkCmdBeginRenderPass2-initialLayout-03099 ${PASS}`,
        endsIn("TRANSFER_DST"),
      ],
      [
        `vkCmdBeginRenderPass-initialLayout-09537|vkCmdBeginRenderPass2-initialLayout-09538 ${PASS}`,
        endsIn("RENDERING_LOCAL_READ"),
      ],

      [
        [],
        endsIn("TRANSFER_SRC"),
        remade("color", { usage: 0x11 }, { pNext: { sType: "VkImageViewUsageCreateInfo", usage: 0x10 } }),
      ],
      [[], endsIn("RENDERING_LOCAL_READ"), imageOf("color", { usage: 0x18 })],
      [
        `vkCmdBeginRenderPass-initialLayout-00895|vkCmdBeginRenderPass2-initialLayout-03094 ${PASS}`,
        ...sampledOnly(COLOR_FORMAT),
        endsIn("COLOR_ATTACHMENT"),
      ],
      [
        `vkCmdBeginRenderPass-initialLayout-01758|vkCmdBeginRenderPass2-initialLayout-03096 ${PASS}`,
        ...sampledOnly(DEPTH_STENCIL_FORMAT),
        endsIn("DEPTH_STENCIL_READ_ONLY"),
      ],
      [
        `vkCmdBeginRenderPass-initialLayout-02842|vkCmdBeginRenderPass2-initialLayout-02844 ${PASS}`,
        ...sampledOnly("VK_FORMAT_D32_SFLOAT"),
        endsIn("DEPTH_READ_ONLY"),
      ],
      [
        `vkCmdBeginRenderPass-stencilInitialLayout-02843|vkCmdBeginRenderPass2-stencilInitialLayout-02845 ${PASS}`,
        ...separateStencil,
      ],
      begin(
        "VkRenderPassBeginInfo-clearValueCount-00902 clearValueCount",
        {},
        pass({ "pAttachments[0].loadOp": "VK_ATTACHMENT_LOAD_OP_CLEAR" }),
      ),
      [[], pass({ "pAttachments[0].stencilLoadOp": "VK_ATTACHMENT_LOAD_OP_CLEAR" })],
      begin("VkRenderPassBeginInfo-clearValueCount-04962 pClearValues", { clearValueCount: 1 }),
      begin(
        "VkRenderPassBeginInfo-framebuffer-parameter framebuffer",
        {},
        after("vkCreateFramebuffer", { vkDestroyImageView: { imageView: "color" } }),
      ),
      begin(
        "VkRenderPassBeginInfo-framebuffer-parameter framebuffer",
        {},
        after("vkCreateFramebuffer", { vkDestroyImage: { image: "color image" } }),
      ),
      begin("VkRenderPassBeginInfo-None-08996", { "renderArea.extent.width": 0 }),
      begin("VkRenderPassBeginInfo-None-08997", { "renderArea.extent.height": 0 }),
      begin("VkRenderPassBeginInfo-pNext-02850", { "renderArea.offset.x": -1 }),
      begin("VkRenderPassBeginInfo-pNext-02851", { "renderArea.offset.y": -1 }),
      begin("VkRenderPassBeginInfo-pNext-02852 renderArea.extent.width", { "renderArea.offset.x": 1 }),
      begin("VkRenderPassBeginInfo-pNext-02853", { "renderArea.extent.height": 65 }),
      [
        "vkCmdNextSubpass-None-00909|vkCmdNextSubpass2-None-03102",
        before("vkCmdEndRenderPass", { vkCmdNextSubpass: {} }),
      ],
      ["vkCmdEndRenderPass-None-00910|vkCmdEndRenderPass2-None-03103", pass({ "pSubpasses[1]": {} })],
      [[], pass({ "pSubpasses[1]": {} }), before("vkCmdEndRenderPass", { vkCmdNextSubpass: {} })],
      ["vkCmdEndRenderPass-None-06170|vkCmdEndRenderPass2-None-06171", dynamic],
      ["vkCmdEndRenderPass-None-07004|vkCmdEndRenderPass2-None-07005", before("vkCmdEndRenderPass", beginQuery)],
      [[], before("vkCmdBeginRenderPass", beginQuery)],
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("each kind of instance is ended by its own command, in the command buffer that began it", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid,
    cases: [
      ["vkCmdEndRendering-None-06161", ending("vkCmdEndRendering")],
      ["vkCmdEndRendering2KHR-None-10610", ending("vkCmdEndRendering2KHR"), maintenance10],
      ["vkCmdEndRendering-commandBuffer-06162", ...inherited, ending("vkCmdEndRendering", "secondary")],
      [
        "vkCmdEndRendering2KHR-commandBuffer-10611",
        ...inherited,
        ending("vkCmdEndRendering2KHR", "secondary"),
        maintenance10,
      ],
      ["vkCmdEndRendering-None-06999", dynamic, before("vkCmdEndRenderPass", beginQuery), ending("vkCmdEndRendering")],
      [
        "vkCmdEndRendering2KHR-None-10613",
        dynamic,
        before("vkCmdEndRenderPass", beginQuery),
        ending("vkCmdEndRendering2KHR"),
        maintenance10,
      ],
      ["vkCmdBeginRenderPass-contents-09640 contents", set("vkCmdBeginRenderPass", { contents: MIXED }), maintenance7],
      [
        "VkSubpassBeginInfo-contents-09382 pSubpassBeginInfo->contents",
        pass({ "pSubpasses[1]": {} }),
        before("vkCmdEndRenderPass", {
          vkCmdNextSubpass2: { pSubpassBeginInfo: { contents: MIXED }, pSubpassEndInfo: {} },
        }),
        maintenance7,
      ],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("the areas of a device group take the place of the render area", () => {
  const suite = {
    plugins: [vulkan],
    valid: [renderPassObjects, beginCommands, beginRenderPass(undefined, { renderArea: {}, pNext: deviceArea() })],
    cases: [
      group("VkDeviceGroupRenderPassBeginInfo-deviceMask-00906", { deviceMask: 0 }),
      group(["VkDeviceGroupRenderPassBeginInfo-deviceMask-00905"], { deviceMask: 3 }),
      group("VkDeviceGroupRenderPassBeginInfo-deviceRenderAreaCount-00908 deviceRenderAreaCount", {
        "pDeviceRenderAreas[1]": AREA,
      }),
      group("VkDeviceGroupRenderPassBeginInfo-offset-06166", { "pDeviceRenderAreas[0].offset.x": -1 }),
      group("VkDeviceGroupRenderPassBeginInfo-offset-06167", { "pDeviceRenderAreas[0].offset.y": -1 }),
      group("VkDeviceGroupRenderPassBeginInfo-extent-08998", { "pDeviceRenderAreas[0].extent.width": 0 }),
      group("VkDeviceGroupRenderPassBeginInfo-extent-08999", { "pDeviceRenderAreas[0].extent.height": 0 }),
      group(["VkRenderPassBeginInfo-pNext-02856", "VkDeviceGroupRenderPassBeginInfo-offset-06168"], {
        "pDeviceRenderAreas[0].extent.width": 65,
      }, withDevice({ limits: { maxFramebufferWidth: 64 } })),
      group(["VkRenderPassBeginInfo-pNext-02857", "VkDeviceGroupRenderPassBeginInfo-offset-06169"], {
        "pDeviceRenderAreas[0].extent.height": 65,
      }, withDevice({ limits: { maxFramebufferHeight: 64 } })),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
