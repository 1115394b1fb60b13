import assert from "node:assert/strict";
import { set } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { change, EXTERNAL, layout, mismatchesInBothForms, UNUSED } from "./_cases.ts";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginRenderPass,
  COLOR_FORMAT,
  createFramebuffer,
  createRenderPass,
  reference,
} from "./_fixtures.ts";

const members = {
  pAttachments: [attachmentDescription(COLOR_FORMAT, { samples: 4 }), attachmentDescription()],
  pSubpasses: [{ pColorAttachments: [reference(0)], pResolveAttachments: [reference(1)] }],
  pDependencies: [{ srcSubpass: EXTERNAL, srcStageMask: 1, dstStageMask: 1 }],
};
const other = (values) => change("vkCreateRenderPass:other", "pCreateInfo.", values);
const INCOMPATIBLE = "VkRenderPassBeginInfo-renderPass-00904 pRenderPassBegin->renderPass";
const secondSubpass = ["other", "render pass"].map((name) =>
  set(`vkCreateRenderPass:${name}`, { "pCreateInfo.pSubpasses[1]": {} })
);

Deno.test("render passes are compatible unless they differ in more than layouts and operations", () => {
  const suite = {
    plugins: [vulkan],
    valid: [
      createRenderPass("render pass", members),
      createRenderPass("other", members),
      attachmentView("color", { samples: 4 }),
      attachmentView("resolved"),
      createFramebuffer(["color", "resolved"]),
      beginCommands,
      beginRenderPass(undefined, { renderPass: "other" }),
    ],
    cases: [
      [[], other({ "pAttachments[0].storeOp": 1, "pAttachments[0].finalLayout": layout("COLOR_ATTACHMENT") })],
      [[], other({ "pSubpasses[0].pColorAttachments[0].layout": layout("COLOR_ATTACHMENT") })],
      [[], other({ "pSubpasses[0].pInputAttachments": [reference(UNUSED)] })],
      [[], other({ "pSubpasses[0].pResolveAttachments": null })],
      [INCOMPATIBLE, other({ "pSubpasses[0].pResolveAttachments": null }), ...secondSubpass],
      [INCOMPATIBLE, other({ "pAttachments[0].samples": 2 })],
      [INCOMPATIBLE, other({ "pAttachments[0].flags": 1 })],
      [
        INCOMPATIBLE,
        other({ "pAttachments[0].format": "VK_FORMAT_R8_UNORM", "pAttachments[1].format": "VK_FORMAT_R8_UNORM" }),
      ],
      [INCOMPATIBLE, other({ "pSubpasses[0]": {} })],
      [INCOMPATIBLE, other({ "pSubpasses[1]": {} })],
      [INCOMPATIBLE, other({ pDependencies: [] })],
      [INCOMPATIBLE, other({ "pDependencies[0].dstStageMask": 0x80 })],
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});
