import assert from "node:assert/strict";
import { mismatches, without } from "@vklint/core/testing";
import { casesOf } from "../vulkan/render_pass/_cases.ts";
import {
  AREA,
  beginCommands,
  beginRendering,
  beginRenderPass,
  createFramebuffer,
  createRenderPass2,
} from "../vulkan/render_pass/_fixtures.ts";
import { qcomMultiviewPerViewRenderAreas } from "./mod.ts";

const info = casesOf("vkCmdBeginRendering", "pRenderingInfo->");
const begin = casesOf("vkCmdBeginRenderPass", "pRenderPassBegin->");

const LINK = "pNext<VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>";
const AREAS = `${LINK}.pPerViewRenderAreas`;
const COUNT = `${LINK}.perViewRenderAreaCount`;
const device = {
  extensions: ["VK_QCOM_multiview_per_view_render_areas"],
  features: ["multiviewPerViewRenderAreas", "multiview", "dynamicRendering"],
  limits: { maxFramebufferWidth: 64, maxFramebufferHeight: 64 },
};
const pNext = { sType: "VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM", pPerViewRenderAreas: [AREA, AREA] };
const OUTSIDE = "VkRenderingInfo-perViewRenderAreaCount-07858 renderArea";

Deno.test("each view of a dynamic instance has an area within the render area", () => {
  const suite = {
    plugins: [qcomMultiviewPerViewRenderAreas],
    device,
    valid: [beginCommands, beginRendering([], { viewMask: 3, pNext })],
    cases: [
      info(["VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM-offset-07861", OUTSIDE], {
        [`${AREAS}[1].offset.x`]: -1,
      }),
      info(["VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM-offset-07862", OUTSIDE], {
        [`${AREAS}[1].offset.y`]: -1,
      }),
      info(["VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM-offset-07863", OUTSIDE], {
        [`${AREAS}[1].extent.width`]: 65,
      }),
      info(["VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM-offset-07864", OUTSIDE], {
        [`${AREAS}[1].extent.height`]: 65,
      }),
      info(`VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM-pNext-07866 ${COUNT}`, { viewMask: 4 }),
      info(`VkRenderingInfo-perViewRenderAreaCount-07857 ${COUNT}`, {}, without("multiviewPerViewRenderAreas")),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("so has each view of a render pass", () => {
  const suite = {
    plugins: [qcomMultiviewPerViewRenderAreas],
    device,
    valid: [
      createRenderPass2({ pAttachments: [], pSubpasses: [{ viewMask: 3 }] }),
      createFramebuffer([]),
      beginCommands,
      beginRenderPass(undefined, { pNext }),
    ],
    cases: [
      begin(`VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM-pNext-07865 ${COUNT}`, { [AREAS]: [AREA] }),
      begin(`VkRenderPassBeginInfo-perViewRenderAreaCount-07859 ${COUNT}`, {}, without("multiviewPerViewRenderAreas")),
      begin("VkRenderPassBeginInfo-perViewRenderAreaCount-07860 renderArea", { "renderArea.extent.width": 32 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
