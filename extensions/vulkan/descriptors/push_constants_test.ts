import assert from "node:assert/strict";
import { mismatches, replace, set } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { BEGIN, editing, pipelineLayout } from "./_fixtures.ts";

const [VERTEX, FRAGMENT] = [0x1, 0x10];
const RANGES = [{ stageFlags: VERTEX, offset: 0, size: 32 }, { stageFlags: FRAGMENT, offset: 16, size: 112 }];
const PUSH = { layout: "layout", stageFlags: VERTEX, offset: 0, size: 16, pValues: "[Binary data]" };
const suite = { plugins: [vulkan], device: { limits: { maxPushConstantsSize: 128 } } };

Deno.test("a push constant range is whole words within the limit", () => {
  const range = editing("vkCreatePipelineLayout", "pCreateInfo.pPushConstantRanges[0]");
  const at = "pCreateInfo->pPushConstantRanges[0]";
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [pipelineLayout("layout", [], RANGES)],
      cases: [
        [`VkPushConstantRange-offset-00294 ${at}.offset`, range({ offset: 128 })],
        [`VkPushConstantRange-offset-00295 ${at}.offset`, range({ offset: 2 })],
        [`VkPushConstantRange-size-00296 ${at}.size`, range({ size: 0 })],
        [`VkPushConstantRange-size-00297 ${at}.size`, range({ size: 6 })],
        [`VkPushConstantRange-size-00298 ${at}.size`, range({ offset: 100 })],
      ],
    }),
    [],
  );
});

Deno.test("pushed constants must match the ranges of their layout", () => {
  const push = (values) => set("vkCmdPushConstants", values);
  const second = (values) =>
    replace("vkCmdPushConstants", { vkCmdPushConstants2: { pPushConstantsInfo: { ...PUSH, ...values } } });
  const uncovered = "vkCmdPushConstants-offset-01795 stageFlags";
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [pipelineLayout("layout", [], RANGES), BEGIN, { vkCmdPushConstants: PUSH }],
      cases: [
        [[], push({ stageFlags: VERTEX | FRAGMENT, offset: 16 })],
        [[], push({ stageFlags: FRAGMENT, offset: 32, size: 96 })],
        [uncovered, push({ stageFlags: VERTEX | FRAGMENT })],
        ["vkCmdPushConstants-offset-01796 stageFlags", push({ size: 20 })],
        ["vkCmdPushConstants-offset-00368 offset", push({ offset: 2, size: 4 })],
        ["vkCmdPushConstants-size-00369 size", push({ size: 6 })],
        [[uncovered, "vkCmdPushConstants-offset-00370 offset"], push({ offset: 128 })],
        [[uncovered, "vkCmdPushConstants-size-00371 size"], push({ stageFlags: FRAGMENT, offset: 124 })],
        [[], second({})],
        ["VkPushConstantsInfo-offset-01796 pPushConstantsInfo->stageFlags", second({ size: 20 })],
        [[
          "VkPushConstantsInfo-None-09495 pPushConstantsInfo->layout",
          "VkPushConstantsInfo-layout-09496 pPushConstantsInfo->layout",
        ], second({ layout: null })],
        [
          "VkPushConstantsInfo-None-09495 pPushConstantsInfo->layout",
          second({ layout: null, pNext: { sType: "VkPipelineLayoutCreateInfo", pPushConstantRanges: RANGES } }),
        ],
      ],
    }),
    [],
  );
});
