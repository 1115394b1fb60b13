import assert from "node:assert/strict";
import { mismatches, set, withDevice } from "@vklint/core/testing";
import { casesOf } from "../vulkan/render_pass/_cases.ts";
import {
  beginCommands,
  beginRendering,
  beginRenderPass,
  endRendering,
  renderPassObjects,
} from "../vulkan/render_pass/_fixtures.ts";
import { armRenderPassStriped } from "./mod.ts";

const begin = casesOf("vkCmdBeginRenderPass", "pRenderPassBegin->");
const limits = (limits) => withDevice({ limits });

const stripes = casesOf("vkCmdBeginRendering", "pRenderingInfo->pNext<VkRenderPassStripeBeginInfoARM>.");
const submit = casesOf("vkQueueSubmit2", "pSubmits[0].pCommandBufferInfos[0].");
const SIGNALS = "pNext<VkRenderPassStripeSubmitInfoARM>";
const device = {
  extensions: ["VK_ARM_render_pass_striped"],
  features: ["renderPassStriped", "dynamicRendering", "synchronization2", "timelineSemaphore"],
  limits: { maxRenderPassStripes: 2, renderPassStripeGranularity: { width: 32, height: 32 } },
};
const stripe = (y) => ({ stripeArea: { offset: { y }, extent: { width: 64, height: 32 } } });
const pNext = { sType: "VkRenderPassStripeBeginInfoARM", pStripeInfos: [stripe(0), stripe(32)] };
const semaphores = ["top", "bottom"];
const signals = {
  sType: "VkRenderPassStripeSubmitInfoARM",
  pStripeSemaphoreInfos: semaphores.map((semaphore) => ({ semaphore })),
};
const UNCOVERED = "VkRenderingInfo-pNext-09535 pRenderingInfo->renderArea";
const smallArea = set("vkCmdBeginRendering", { "pRenderingInfo.renderArea.extent": { width: 8, height: 8 } });

Deno.test("stripes lie on the grid, cover the render area, and signal a semaphore each", () => {
  const suite = {
    plugins: [armRenderPassStriped],
    device,
    valid: [
      semaphores.map((pSemaphore) => ({ vkCreateSemaphore: { pCreateInfo: {}, pSemaphore } })),
      beginCommands,
      beginRendering([], { pNext }),
      endRendering,
      { vkEndCommandBuffer: {} },
      { vkQueueSubmit2: { pSubmits: [{ pCommandBufferInfos: [{ commandBuffer: "cb", pNext: signals }] }] } },
    ],
    cases: [
      stripes(
        "VkRenderPassStripeBeginInfoARM-stripeInfoCount-09450 stripeInfoCount",
        {},
        limits({ maxRenderPassStripes: 1 }),
      ),
      stripes("VkRenderPassStripeBeginInfoARM-stripeArea-09451 pStripeInfos[1].stripeArea", {
        "pStripeInfos[0].stripeArea.extent.height": 64,
      }),
      stripes("VkRenderPassStripeInfoARM-stripeArea-09452", { "pStripeInfos[1].stripeArea.offset.x": 33 }, smallArea),
      stripes(
        "VkRenderPassStripeInfoARM-stripeArea-09453",
        { "pStripeInfos[1].stripeArea.extent.width": 33 },
        smallArea,
      ),
      stripes("VkRenderPassStripeInfoARM-stripeArea-09454", { "pStripeInfos[1].stripeArea.offset.y": 33 }, smallArea),
      stripes(
        "VkRenderPassStripeInfoARM-stripeArea-09455",
        { "pStripeInfos[1].stripeArea.extent.height": 33 },
        smallArea,
      ),
      [UNCOVERED, set("vkCmdBeginRendering", { "pRenderingInfo.renderArea.extent.height": 65 })],
      submit("VkCommandBufferSubmitInfo-commandBuffer-09445 commandBuffer", { pNext: null }),
      submit(`VkCommandBufferSubmitInfo-pNext-09446 ${SIGNALS}.stripeSemaphoreInfoCount`, {
        "pNext.pStripeSemaphoreInfos": [{ semaphore: "top" }],
      }),
      submit(
        `VkRenderPassStripeSubmitInfoARM-semaphore-09447 ${SIGNALS}.pStripeSemaphoreInfos[1].semaphore`,
        { "pNext.pStripeSemaphoreInfos[1].value": 1 },
        set("vkCreateSemaphore:bottom", {
          "pCreateInfo.pNext": { sType: "VkSemaphoreTypeCreateInfo", semaphoreType: 1 },
        }),
      ),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("the stripes of a render pass instance cover its area too", () => {
  const suite = {
    plugins: [armRenderPassStriped],
    device,
    valid: [renderPassObjects, beginCommands, beginRenderPass(undefined, { pNext })],
    cases: [
      begin("VkRenderPassBeginInfo-pNext-09539 renderArea", { "pNext.pStripeInfos": [stripe(0)] }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
