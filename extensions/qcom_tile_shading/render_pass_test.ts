import assert from "node:assert/strict";
import { before, mismatches, replace, set, withDevice, without } from "@vklint/core/testing";
import {
  DENSITY_IMAGE,
  densityAttachment,
  densityDescription,
  densityReference,
} from "../ext_fragment_density_map/_fixtures.ts";
import { beginQuery, createQueryPool, endQuery } from "../vulkan/queries/_fixtures.ts";
import { casesOf, change, mismatchesInBothForms, UNUSED } from "../vulkan/render_pass/_cases.ts";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginInheriting,
  beginRendering,
  beginRenderPass,
  createFramebuffer,
  createRenderPass,
  endRendering,
  endRenderPass,
  endSecondary,
  executeSecondary,
  reference,
} from "../vulkan/render_pass/_fixtures.ts";
import { qcomTileShading } from "./mod.ts";

const pass = casesOf("vkCreateRenderPass", "pCreateInfo->");
const info = casesOf("vkCmdBeginRendering", "pRenderingInfo->");
const inherits = (values) => change("vkBeginCommandBuffer:secondary", "pBeginInfo.pInheritanceInfo.", values);

const LINK = "pNext<VkRenderPassTileShadingCreateInfoQCOM>";
const [ENABLE, PER_TILE] = [1, 2];
const tiling = casesOf("vkCreateRenderPass", `pCreateInfo->${LINK}.`);
const device = {
  extensions: ["VK_QCOM_tile_shading", "VK_QCOM_tile_properties", "VK_EXT_fragment_density_map"],
  features: [
    "tileShading",
    "tileShadingApron",
    "tileShadingAnisotropicApron",
    "tileShadingPerTileDraw",
    "dynamicRendering",
  ],
  limits: { maxApronSize: 2 },
};
const pNext = { sType: "VkRenderPassTileShadingCreateInfoQCOM", flags: ENABLE };
const APRON = { width: 1, height: 1 };
const INHERITED_PASS = "pBeginInfo->pInheritanceInfo->renderPass";
const SECONDARIES = "VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS";
const objects = [createRenderPass("render pass", { pNext, pAttachments: [], pSubpasses: [{}] }), createFramebuffer([])];
const [beginTiles, endTiles] = [{ vkCmdBeginPerTileExecutionQCOM: { pPerTileBeginInfo: {} } }, {
  vkCmdEndPerTileExecutionQCOM: { pPerTileEndInfo: {} },
}];
const waiting = (
  wait,
) => [
  before("vkCmdEndPerTileExecutionQCOM", { vkCreateEvent: { pCreateInfo: {}, pEvent: "event" } }, wait),
  withDevice({ features: ["synchronization2"] }),
];
const untiled = set("vkCreateRenderPass", { "pCreateInfo.pNext": null });
const simultaneous = set("vkBeginCommandBuffer", { "pBeginInfo.flags": 4 });
const outside = [replace("vkCmdBeginRenderPass"), set("vkBeginCommandBuffer:secondary", { "pBeginInfo.flags": 0 })];
const externalFormats = withDevice({
  extensions: [
    "VK_ANDROID_external_format_resolve",
    "VK_ANDROID_external_memory_android_hardware_buffer",
    "VK_EXT_queue_family_foreign",
  ],
  features: ["externalFormatResolve"],
});
const externalResolve = {
  pAttachments: [attachmentDescription("VK_FORMAT_UNDEFINED")],
  pSubpasses: [{ pColorAttachments: [reference(UNUSED)], pResolveAttachments: [reference(0)] }],
};

Deno.test("a tile shading render pass has an apron and attachments that the device can tile", () => {
  const suite = {
    plugins: [qcomTileShading],
    device,
    valid: [objects[0]],
    cases: [
      tiling("VkRenderPassTileShadingCreateInfoQCOM-tileShading-10658 flags", {}, without("tileShading")),
      tiling(
        "VkRenderPassTileShadingCreateInfoQCOM-flags-10659",
        { tileApronSize: APRON },
        without("tileShadingApron"),
      ),
      tiling([
        "VkRenderPassTileShadingCreateInfoQCOM-flags-10660",
        "vkCreateRenderPass-flags-10646|vkCreateRenderPass2-flags-10649",
      ], { flags: PER_TILE }),
      tiling(
        "VkRenderPassTileShadingCreateInfoQCOM-tileShadingAnisotropicApron-10661",
        { tileApronSize: { width: 1 } },
        without("tileShadingAnisotropicApron"),
      ),
      tiling("VkRenderPassTileShadingCreateInfoQCOM-tileApronSize-10662", { "tileApronSize.width": 3 }),
      tiling("VkRenderPassTileShadingCreateInfoQCOM-tileApronSize-10663", { "tileApronSize.height": 3 }),
      pass("VkSubpassDescription-flags-10683", {
        "pSubpasses[0].flags": "VK_SUBPASS_DESCRIPTION_TILE_SHADING_APRON_BIT_QCOM",
      }),
      pass(
        `VkRenderPassCreateInfo-fragmentDensityMapAttachment-10648|VkRenderPassCreateInfo2-fragmentDensityMapAttachment-10651 ${LINK}.flags`,
        { "pNext.pNext": densityReference, pAttachments: [densityDescription] },
      ),
      pass([
        `VkRenderPassCreateInfo-pResolveAttachments-10647|VkRenderPassCreateInfo2-pResolveAttachments-10650 ${LINK}.flags`,
        "VkAttachmentDescription-format-06698|VkAttachmentDescription2-format-09332 pAttachments[0].format",
      ], externalResolve),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("per-tile execution begins and ends inside a tile shading instance", () => {
  const suite = {
    plugins: [qcomTileShading],
    device,
    valid: [objects, beginCommands, beginRenderPass(), beginTiles, endTiles, endRenderPass],
    cases: [
      [["vkCmdBeginPerTileExecutionQCOM-None-10664", "vkCmdEndPerTileExecutionQCOM-None-10667"], untiled],
      ["vkCmdBeginPerTileExecutionQCOM-None-10665", without("tileShadingPerTileDraw")],
      ["vkCmdEndPerTileExecutionQCOM-None-10666", replace("vkCmdBeginPerTileExecutionQCOM")],
      [
        "vkCmdWaitEvents-None-10655",
        ...waiting({ vkCmdWaitEvents: { pEvents: ["event"], srcStageMask: 1, dstStageMask: 1 } }),
      ],
      ["vkCmdWaitEvents2-None-10654", ...waiting({ vkCmdWaitEvents2: { pEvents: ["event"], pDependencyInfos: [{}] } })],
      ["vkCmdEndRenderPass-None-10653", replace("vkCmdEndPerTileExecutionQCOM")],
      [
        "vkCmdBeginRenderPass2-flags-10652 commandBuffer",
        simultaneous,
        replace("vkCmdBeginRenderPass", {
          vkCmdBeginRenderPass2: {
            pRenderPassBegin: beginRenderPass().vkCmdBeginRenderPass.pRenderPassBegin,
            pSubpassBeginInfo: {},
          },
        }),
      ],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a dynamic instance has the same limits", () => {
  const suite = {
    plugins: [qcomTileShading],
    device,
    valid: [attachmentView("map", DENSITY_IMAGE), beginCommands, beginRendering([], { pNext }), endRendering],
    cases: [
      ["vkCmdBeginRendering-flags-10641 commandBuffer", simultaneous],
      info("vkCmdBeginRendering-flags-10642", { [`${LINK}.flags`]: ENABLE | PER_TILE }),
      info(`VkRenderingInfo-imageView-10643 ${LINK}.flags`, { "pNext.pNext": densityAttachment }),
      info(
        `VkRenderingInfo-resolveMode-10644 ${LINK}.flags`,
        { "pColorAttachments[0].resolveMode": 0x10 },
        externalFormats,
      ),
      ["vkCmdEndRendering-None-10645", before("vkCmdEndRendering", beginTiles)],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("a secondary command buffer is tiled as the instance that it runs in", () => {
  const suite = {
    plugins: [qcomTileShading],
    device,
    valid: [
      objects,
      beginInheriting({ renderPass: "render pass", pNext }),
      endSecondary,
      beginCommands,
      beginRenderPass(SECONDARIES),
      executeSecondary,
    ],
    cases: [
      [[
        `VkCommandBufferBeginInfo-flags-10617 ${INHERITED_PASS}`,
        "vkCmdExecuteCommands-pCommandBuffers-10620 pCommandBuffers[0]",
      ], inherits({ pNext: null })],
      [[
        `VkCommandBufferBeginInfo-flags-10618 ${INHERITED_PASS}`,
        "vkCmdExecuteCommands-pCommandBuffers-10623 pCommandBuffers[0]",
      ], untiled],
      [[
        `VkCommandBufferBeginInfo-flags-10619 ${INHERITED_PASS}`,
        "vkCmdExecuteCommands-tileApronSize-10622 pCommandBuffers[0]",
      ], inherits({ "pNext.tileApronSize": APRON })],
      ["vkCmdExecuteCommands-pCommandBuffers-10621 pCommandBuffers[0]", before("vkCmdExecuteCommands", beginTiles)],
      ["vkCmdExecuteCommands-pCommandBuffers-10624 pCommandBuffers[0]", inherits({ "pNext.flags": ENABLE | PER_TILE })],
      [
        [
          "vkCmdExecuteCommands-tileApronSize-10625 pCommandBuffers[0]",
          "vkCmdExecuteCommands-pCommandBuffers-10623 pCommandBuffers[0]",
        ],
        ...outside,
        inherits({ "pNext.tileApronSize": APRON }),
      ],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});

Deno.test("queries and clears do not run per tile", () => {
  const timestamp = { queryPool: "times", query: 0 };
  const clear = {
    vkCmdClearAttachments: { pAttachments: [{ aspectMask: 2 }], pRects: [{ rect: { extent: APRON }, layerCount: 1 }] },
  };
  const perTile = (...calls) => before("vkCmdEndPerTileExecutionQCOM", calls);
  const suite = {
    plugins: [qcomTileShading],
    device: { ...device, features: [...device.features, "synchronization2"] },
    valid: [
      objects,
      createQueryPool(),
      createQueryPool("times", { queryType: 2 }),
      beginCommands,
      beginRenderPass(),
      beginTiles,
      endTiles,
      endRenderPass,
    ],
    cases: [
      [[], before("vkCmdEndRenderPass", beginQuery(), clear, endQuery())],
      [["vkCmdBeginQuery-None-10681", "vkCmdEndQuery-None-10682"], perTile(beginQuery(), endQuery())],
      ["vkCmdWriteTimestamp-None-10640", perTile({ vkCmdWriteTimestamp: { pipelineStage: 1, ...timestamp } })],
      ["vkCmdWriteTimestamp2-None-10639", perTile({ vkCmdWriteTimestamp2: { stage: 1, ...timestamp } })],
      ["vkCmdClearAttachments-None-10616", perTile(clear)],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
