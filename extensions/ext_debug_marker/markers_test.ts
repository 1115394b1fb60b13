import assert from "node:assert/strict";
import { after, deviceSetup, findingsOf, mismatches, repeat, replace, set } from "@vklint/core/testing";
import { begin, end, faultyCommand, submit } from "../ext_debug_utils/_fixtures.ts";
import { extDebugUtils } from "../ext_debug_utils/mod.ts";
import { extDebugMarker } from "./mod.ts";

const device = { extensions: ["VK_EXT_debug_report", "VK_EXT_debug_marker", "VK_EXT_debug_utils"] };
const type = (stem) => `VK_DEBUG_REPORT_OBJECT_TYPE_${stem}_EXT`;
const open = (pMarkerName, commandBuffer = "cb") => ({
  vkCmdDebugMarkerBeginEXT: { commandBuffer, pMarkerInfo: { pMarkerName } },
});
const close = (commandBuffer = "cb") => ({ vkCmdDebugMarkerEndEXT: { commandBuffer } });
const name = {
  vkDebugMarkerSetObjectNameEXT: {
    pNameInfo: { objectType: type("COMMAND_BUFFER"), object: "cb", pObjectName: "main" },
  },
};
const naming = (values) => set("vkDebugMarkerSetObjectNameEXT", values);
const tagging = (values) => set("vkDebugMarkerSetObjectTagEXT", values);

Deno.test("markers balance, and names and tags go to an object of the stated type", () => {
  assert.deepEqual(
    mismatches({
      plugins: [extDebugMarker],
      device,
      valid: [
        name,
        { vkDebugMarkerSetObjectTagEXT: { pTagInfo: { objectType: type("FENCE"), object: "fence", pTag: [1] } } },
        [begin("secondary"), open("inner", "secondary"), close("secondary"), end("secondary")],
        [begin(), open("frame"), end(), begin("cb2"), close("cb2"), end("cb2"), submit(["cb", "cb2"])],
      ],
      cases: [
        [
          "VkDebugMarkerObjectNameInfoEXT-objectType-01490 pNameInfo->objectType",
          naming({ "pNameInfo.objectType": 0 }),
        ],
        ["VkDebugMarkerObjectNameInfoEXT-object-01492 pNameInfo->object", naming({ "pNameInfo.object": "fence" })],
        [[
          "VkDebugMarkerObjectNameInfoEXT-object-01491 pNameInfo->object",
          "VkDebugMarkerObjectNameInfoEXT-object-01492 pNameInfo->object",
        ], naming({ "pNameInfo.object": null })],
        ["VkDebugMarkerObjectTagInfoEXT-objectType-01493 pTagInfo->objectType", tagging({ "pTagInfo.objectType": 0 })],
        ["VkDebugMarkerObjectTagInfoEXT-object-01495 pTagInfo->object", tagging({ "pTagInfo.object": "cb" })],
        [[
          "VkDebugMarkerObjectTagInfoEXT-object-01494 pTagInfo->object",
          "VkDebugMarkerObjectTagInfoEXT-object-01495 pTagInfo->object",
        ], tagging({ "pTagInfo.object": null })],
        [
          "vkCmdDebugMarkerEndEXT-commandBuffer-01239 pSubmits[0].pCommandBuffers[1]",
          repeat("vkCmdDebugMarkerEndEXT:cb2"),
        ],
        ["vkCmdDebugMarkerEndEXT-commandBuffer-01240 commandBuffer", repeat("vkCmdDebugMarkerEndEXT:secondary")],
        ["vkEndCommandBuffer-commandBuffer-00062 commandBuffer", replace("vkCmdDebugMarkerEndEXT:secondary")],
      ],
    }),
    [],
  );
});

Deno.test("markers stay out of per-tile execution", () => {
  const tiles = { sType: "VkRenderPassTileShadingCreateInfoQCOM", flags: 3 };
  assert.deepEqual(
    mismatches({
      plugins: [extDebugMarker],
      device: {
        extensions: [...device.extensions, "VK_QCOM_tile_shading", "VK_QCOM_tile_properties"],
        features: ["tileShading", "tileShadingPerTileDraw", "dynamicRendering"],
      },
      valid: [
        begin(),
        {
          vkCmdBeginRendering: {
            pRenderingInfo: { pNext: tiles, layerCount: 1, renderArea: { extent: { width: 1, height: 1 } } },
          },
        },
        open("tiles"),
        { vkCmdBeginPerTileExecutionQCOM: { pPerTileBeginInfo: {} } },
        { vkCmdEndPerTileExecutionQCOM: { pPerTileEndInfo: {} } },
        close(),
      ],
      cases: [
        ["vkCmdDebugMarkerBeginEXT-None-10614", after("vkCmdBeginPerTileExecutionQCOM", open("tile"))],
        ["vkCmdDebugMarkerEndEXT-None-10615", after("vkCmdBeginPerTileExecutionQCOM", close())],
      ],
    }),
    [],
  );
});

Deno.test("findings show marker names, and markers among the labels even where the two overlap", () => {
  const label = { vkCmdBeginDebugUtilsLabelEXT: { pLabelInfo: { pLabelName: "label" } } };
  const findings = findingsOf(
    [extDebugMarker, extDebugUtils],
    [deviceSetup(device), name, begin(), open("marker"), label, faultyCommand, close(), faultyCommand],
  );
  assert.deepEqual(findings.map(({ labels }) => labels), [["marker", "label"], ["label"]]);
  assert.equal(findings[0].objects.at(-1).name, "main");
});
