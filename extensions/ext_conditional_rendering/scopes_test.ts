import assert from "node:assert/strict";
import { after, before, mismatches, repeat, replace } from "@vklint/core/testing";
import { beginRenderPass, endRenderPass, renderPassObjects } from "../vulkan/render_pass/_fixtures.ts";
import { boundBuffer } from "../vulkan/resources/_fixtures.ts";
import { extConditionalRendering } from "./mod.ts";

const BEGIN = "vkCmdBeginConditionalRenderingEXT";
const END = "vkCmdEndConditionalRenderingEXT";

Deno.test("conditional rendering ends once, where it began", () => {
  const failures = mismatches({
    plugins: [extConditionalRendering],
    device: { extensions: ["VK_EXT_conditional_rendering"], features: ["conditionalRendering"] },
    valid: [
      renderPassObjects,
      boundBuffer("visible", { usage: "VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT" }),
      { vkBeginCommandBuffer: { pBeginInfo: {} } },
      { [BEGIN]: { pConditionalRenderingBegin: { buffer: "visible" } } },
      { [END]: {} },
      { vkEndCommandBuffer: {} },
    ],
    cases: [
      [[], before(BEGIN, beginRenderPass()), after(END, endRenderPass)],
      [[], after(BEGIN, beginRenderPass(), endRenderPass)],
      [`${BEGIN}-None-01980 commandBuffer`, repeat(BEGIN)],
      [`${END}-None-01985 commandBuffer`, repeat(END)],
      [`${END}-None-01986 commandBuffer`, after(BEGIN, beginRenderPass()), after(END, endRenderPass)],
      [`${END}-None-01987 commandBuffer`, before(BEGIN, beginRenderPass()), before(END, endRenderPass)],
      ["vkEndCommandBuffer-None-01978 commandBuffer", replace(END)],
    ],
  });
  assert.deepEqual(failures, []);
});
