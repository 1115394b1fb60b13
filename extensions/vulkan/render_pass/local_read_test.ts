import assert from "node:assert/strict";
import { mismatches, replace, set, without } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { casesOf, UNUSED } from "./_cases.ts";
import {
  beginCommands,
  beginInheriting,
  beginRendering,
  beginRenderPass,
  inheritedRendering,
  renderPassObjects,
} from "./_fixtures.ts";

const locations = casesOf("vkCmdSetRenderingAttachmentLocations", "pLocationInfo->");
const indices = casesOf("vkCmdSetRenderingInputAttachmentIndices", "pInputAttachmentIndexInfo->");
const device = {
  features: ["dynamicRendering", "dynamicRenderingLocalRead"],
  limits: { maxColorAttachments: 2, maxPerStageDescriptorInputAttachments: 4 },
};
const inherited = casesOf("vkBeginCommandBuffer", "pBeginInfo->pInheritanceInfo->");
const chaining = (sType, members) =>
  set("vkBeginCommandBuffer", { "pBeginInfo.pInheritanceInfo.pNext[1]": { sType, ...members } });
const LOCATIONS = "VkRenderingAttachmentLocationInfo";
const INDICES = "VkRenderingInputAttachmentIndexInfo";

Deno.test("attachments are mapped to distinct locations and indices within a dynamic instance", () => {
  const suite = {
    plugins: [vulkan],
    device,
    valid: [renderPassObjects, beginCommands, beginRendering([], { pColorAttachments: [{}, {}] }), {
      vkCmdSetRenderingAttachmentLocations: { pLocationInfo: { pColorAttachmentLocations: [0, 1] } },
    }, {
      vkCmdSetRenderingInputAttachmentIndices: {
        pInputAttachmentIndexInfo: { pColorAttachmentInputIndices: [UNUSED, UNUSED] },
      },
    }],
    cases: [
      [[
        "vkCmdSetRenderingAttachmentLocations-dynamicRenderingLocalRead-09509",
        "vkCmdSetRenderingInputAttachmentIndices-dynamicRenderingLocalRead-09516",
      ], without("dynamicRenderingLocalRead")],
      [[
        "vkCmdSetRenderingAttachmentLocations-commandBuffer-09511",
        "vkCmdSetRenderingInputAttachmentIndices-commandBuffer-09518",
      ], replace("vkCmdBeginRendering", beginRenderPass())],
      locations("vkCmdSetRenderingAttachmentLocations-pLocationInfo-09510 colorAttachmentCount", {
        pColorAttachmentLocations: [0],
      }),
      locations("VkRenderingAttachmentLocationInfo-pColorAttachmentLocations-09513", {
        "pColorAttachmentLocations[1]": 0,
      }),
      locations("VkRenderingAttachmentLocationInfo-pColorAttachmentLocations-09515", {
        "pColorAttachmentLocations[1]": 2,
      }),
      locations([], { pColorAttachmentLocations: [UNUSED, UNUSED] }),
      indices("vkCmdSetRenderingInputAttachmentIndices-pInputAttachmentIndexInfo-09517 colorAttachmentCount", {
        pColorAttachmentInputIndices: [0],
      }),
      indices(
        "VkRenderingInputAttachmentIndexInfo-pColorAttachmentInputIndices-09522 pColorAttachmentInputIndices[1]",
        { pColorAttachmentInputIndices: [1, 1] },
      ),
      indices("VkRenderingInputAttachmentIndexInfo-pColorAttachmentInputIndices-09523", {
        "pColorAttachmentInputIndices[0]": 1,
        pDepthInputAttachmentIndex: 1,
      }),
      indices("VkRenderingInputAttachmentIndexInfo-pColorAttachmentInputIndices-09524", {
        "pColorAttachmentInputIndices[0]": 1,
        pStencilInputAttachmentIndex: 1,
      }),
      indices("VkRenderingInputAttachmentIndexInfo-pDepthInputAttachmentIndex-12274", {
        pDepthInputAttachmentIndex: 4,
      }),
      indices("VkRenderingInputAttachmentIndexInfo-pDepthInputAttachmentIndex-12274", {
        "pColorAttachmentInputIndices[0]": 4,
      }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("inherited mappings need the feature and stay within the limits", () => {
  const suite = {
    plugins: [vulkan],
    device: { ...device, features: ["dynamicRendering"] },
    valid: [beginInheriting(inheritedRendering())],
    cases: [
      inherited(
        `VkRenderingAttachmentLocationInfo-dynamicRenderingLocalRead-09512 pNext<${LOCATIONS}>.pColorAttachmentLocations[0]`,
        {},
        chaining(LOCATIONS, { pColorAttachmentLocations: [1] }),
      ),
      inherited(
        `VkRenderingAttachmentLocationInfo-colorAttachmentCount-09514 pNext<${LOCATIONS}>.colorAttachmentCount`,
        {},
        chaining(LOCATIONS, { colorAttachmentCount: 3 }),
      ),
      inherited(
        `VkRenderingInputAttachmentIndexInfo-dynamicRenderingLocalRead-09519 pNext<${INDICES}>.pColorAttachmentInputIndices[0]`,
        {},
        chaining(INDICES, { pColorAttachmentInputIndices: [0] }),
      ),
      inherited(
        `VkRenderingInputAttachmentIndexInfo-dynamicRenderingLocalRead-09520 pNext<${INDICES}>.pDepthInputAttachmentIndex`,
        {},
        chaining(INDICES, { pDepthInputAttachmentIndex: 0 }),
      ),
      inherited(
        `VkRenderingInputAttachmentIndexInfo-dynamicRenderingLocalRead-09521 pNext<${INDICES}>.pStencilInputAttachmentIndex`,
        {},
        chaining(INDICES, { pStencilInputAttachmentIndex: 0 }),
      ),
      inherited(
        `VkRenderingInputAttachmentIndexInfo-colorAttachmentCount-09525 pNext<${INDICES}>.colorAttachmentCount`,
        {},
        chaining(INDICES, { colorAttachmentCount: 3 }),
      ),
      [[], chaining(INDICES, { colorAttachmentCount: 3 }), set("vkBeginCommandBuffer", { "pBeginInfo.flags": 0 })],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
