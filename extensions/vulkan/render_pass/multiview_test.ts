import assert from "node:assert/strict";
import { mismatches, without } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { casesOf, change, EXTERNAL } from "./_cases.ts";
import { createRenderPass, createRenderPass2 } from "./_fixtures.ts";

const LINK = "pNext<VkRenderPassMultiviewCreateInfo>";
const FLAGS = "pDependencies[0].dependencyFlags";
const pass = casesOf("vkCreateRenderPass", "pCreateInfo->");
const link = casesOf("vkCreateRenderPass", "pCreateInfo->pNext<VkRenderPassMultiviewCreateInfo>.");
const pass2 = casesOf("vkCreateRenderPass2", "pCreateInfo->");
const dependency = (values) => change("vkCreateRenderPass", "pCreateInfo.pDependencies[0].", values);
const device = { features: ["multiview"], limits: { maxMultiviewViewCount: 6 } };
const pDependencies = [{
  dstSubpass: 1,
  srcStageMask: 1,
  dstStageMask: 1,
  dependencyFlags: "VK_DEPENDENCY_VIEW_LOCAL_BIT",
}];

Deno.test("the multiview struct must agree with the subpasses and dependencies", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [
      createRenderPass("pass", {
        pSubpasses: [{}, {}],
        pDependencies,
        pNext: { sType: "VkRenderPassMultiviewCreateInfo", pViewMasks: [3, 3], pViewOffsets: [0] },
      }),
    ],
    cases: [
      link("VkRenderPassCreateInfo-pNext-01928 subpassCount", { pViewMasks: [3] }),
      link("VkRenderPassCreateInfo-pNext-01929 dependencyCount", { pViewOffsets: [0, 0] }),
      link("VkRenderPassCreateInfo-pNext-01930", { "pViewOffsets[0]": 1 }, dependency({ dstSubpass: 0 })),
      link("VkRenderPassCreateInfo-pNext-02512", { "pViewOffsets[0]": 1 }, dependency({ dependencyFlags: 0 })),
      link([], { "pViewOffsets[0]": -1 }),
      link("VkRenderPassCreateInfo-pNext-02513", { "pViewMasks[1]": 0 }),
      pass(`VkRenderPassCreateInfo-pNext-02514 ${FLAGS}`, { [`${LINK}.pViewMasks`]: [0, 0] }),
      link(
        "VkRenderPassCreateInfo-pNext-02515 correlationMaskCount",
        { pViewMasks: [0, 0], pCorrelationMasks: [1] },
        dependency({ dependencyFlags: 0 }),
      ),
      link("VkRenderPassMultiviewCreateInfo-pCorrelationMasks-00841 pCorrelationMasks[1]", {
        pCorrelationMasks: [3, 2],
      }),
      link("VkRenderPassMultiviewCreateInfo-multiview-06555 pViewMasks[0]", {}, without("multiview")),
      link("VkRenderPassMultiviewCreateInfo-pViewMasks-06697", { "pViewMasks[1]": 64 }),
      pass("VkSubpassDependency-srcSubpass-00872", { [FLAGS]: 0, "pDependencies[0].dstSubpass": 0 }),
      pass(`VkSubpassDependency-dependencyFlags-02520 ${FLAGS}`, { "pDependencies[0].srcSubpass": EXTERNAL }),
      pass(`VkSubpassDependency-dependencyFlags-02521 ${FLAGS}`, { "pDependencies[0].dstSubpass": EXTERNAL }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("view masks and offsets of the second form must agree with each other", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [createRenderPass2({ pSubpasses: [{ viewMask: 3 }, { viewMask: 3 }], pDependencies })],
    cases: [
      pass2("VkRenderPassCreateInfo2-pCorrelatedViewMasks-03056 pCorrelatedViewMasks[1]", {
        pCorrelatedViewMasks: [1, 1],
      }),
      pass2("VkRenderPassCreateInfo2-viewMask-03057 correlatedViewMaskCount", {
        pCorrelatedViewMasks: [1],
        pSubpasses: [{}],
        pDependencies: [],
      }),
      pass2("VkRenderPassCreateInfo2-viewMask-03058", { "pSubpasses[1].viewMask": 0 }),
      pass2(`VkRenderPassCreateInfo2-viewMask-03059 ${FLAGS}`, { pSubpasses: [{}, {}] }),
      pass2("VkRenderPassCreateInfo2-pDependencies-03060", { [FLAGS]: 0, "pDependencies[0].dstSubpass": 0 }),
      pass2("VkSubpassDependency2-viewOffset-02530", {
        "pDependencies[0].viewOffset": 1,
        "pDependencies[0].dstSubpass": 0,
      }),
      pass2("VkSubpassDependency2-dependencyFlags-03092", { "pDependencies[0].viewOffset": 1, [FLAGS]: 0 }),
      pass2(`VkSubpassDependency2-dependencyFlags-03090 ${FLAGS}`, { "pDependencies[0].srcSubpass": EXTERNAL }),
      pass2(`VkSubpassDependency2-dependencyFlags-03091 ${FLAGS}`, { "pDependencies[0].dstSubpass": EXTERNAL }),
      pass2("VkSubpassDescription2-multiview-06558 pSubpasses[0].viewMask", {
        pSubpasses: [{ viewMask: 1 }],
        pDependencies: [],
      }, without("multiview")),
      pass2("VkSubpassDescription2-viewMask-06706", { "pSubpasses[0].viewMask": 2 ** 31 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
