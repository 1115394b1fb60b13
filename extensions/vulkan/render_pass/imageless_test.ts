import assert from "node:assert/strict";
import { before, mismatches, replace } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { casesOf, change, imageOf, remade, SWIZZLED, TWO_LEVELS, VOLUME } from "./_cases.ts";
import {
  attachmentView,
  beginCommands,
  beginImageless,
  COLOR_FORMAT,
  createFramebuffer,
  createRenderPass,
  foreignView,
  imagelessFramebuffer,
} from "./_fixtures.ts";

const GIVEN = "pNext<VkRenderPassAttachmentBeginInfo>";
const VIEW = `pRenderPassBegin->${GIVEN}.pAttachments[0]`;
const begin = casesOf("vkCmdBeginRenderPass", "pRenderPassBegin->");
const promised = (values) => change("vkCreateFramebuffer", "pCreateInfo.pNext.pAttachmentImageInfos[0].", values);
const listing = (...pViewFormats) =>
  imageOf("color", { pNext: { sType: "VkImageFormatListCreateInfo", pViewFormats } });
const SRGB = "VK_FORMAT_R8G8B8A8_SRGB";

Deno.test("the views of an instance must be what its imageless framebuffer was promised", () => {
  const suite = {
    plugins: [vulkan],
    device: { features: ["imagelessFramebuffer"] },
    valid: [
      createRenderPass(),
      attachmentView("color", { flags: 8 }),
      imagelessFramebuffer([{ flags: 8 }]),
      beginCommands,
      beginImageless(["color"]),
    ],
    cases: [
      begin(
        `VkRenderPassBeginInfo-framebuffer-03207 ${GIVEN}.attachmentCount`,
        {},
        replace("vkCreateFramebuffer", createFramebuffer()),
      ),
      begin(`VkRenderPassBeginInfo-framebuffer-03208 ${GIVEN}.attachmentCount`, {
        "pNext.pAttachments": ["color", "color"],
      }),
      begin("VkRenderPassBeginInfo-framebuffer-03208 framebuffer", { pNext: null }),
      begin(
        "VkRenderPassBeginInfo-framebuffer-02780",
        { [`${GIVEN}.pAttachments[0]`]: "foreign" },
        before("vkCreateFramebuffer", foreignView),
        promised({ flags: 0 }),
      ),
      [`VkRenderPassBeginInfo-framebuffer-03209 ${VIEW}`, promised({ flags: 0 })],
      [`VkRenderPassBeginInfo-framebuffer-04627 ${VIEW}`, promised({ usage: 0x11 })],
      [`VkRenderPassBeginInfo-framebuffer-03211 ${VIEW}`, promised({ width: 65 })],
      [`VkRenderPassBeginInfo-framebuffer-03212 ${VIEW}`, promised({ height: 65 })],
      [`VkRenderPassBeginInfo-framebuffer-03213 ${VIEW}`, promised({ layerCount: 2 })],
      [`VkRenderPassBeginInfo-framebuffer-03214 ${VIEW}`, listing(COLOR_FORMAT, SRGB)],
      [
        `VkRenderPassBeginInfo-framebuffer-03215 ${VIEW}`,
        listing(COLOR_FORMAT, SRGB),
        promised({ "pViewFormats[1]": "VK_FORMAT_R32_UINT" }),
      ],
      [[], listing(SRGB, COLOR_FORMAT), promised({ "pViewFormats[1]": SRGB })],
      [`VkRenderPassBeginInfo-framebuffer-03216 ${VIEW}`, remade("color", { flags: 8 }, { format: SRGB })],
      [`VkRenderPassBeginInfo-framebuffer-09047 ${VIEW}`, imageOf("color", { samples: 4 })],
      [
        `VkRenderPassAttachmentBeginInfo-pAttachments-03218 ${VIEW}`,
        remade("color", { flags: 8, mipLevels: 2 }, TWO_LEVELS),
      ],
      [`VkRenderPassAttachmentBeginInfo-pAttachments-03219 ${VIEW}`, remade("color", { flags: 8 }, SWIZZLED)],
      [
        `VkRenderPassAttachmentBeginInfo-pAttachments-04114 ${VIEW}`,
        remade("color", ...VOLUME),
        promised({ flags: 0 }),
      ],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
