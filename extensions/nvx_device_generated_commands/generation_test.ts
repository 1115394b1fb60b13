import assert from "node:assert/strict";
import { after, before, mismatches, repeat, replace, set } from "@vklint/core/testing";
import { bindPipeline } from "../vulkan/pipelines/_fixtures.ts";
import { beginInheriting, beginRenderPass } from "../vulkan/render_pass/_fixtures.ts";
import { boundBuffer } from "../vulkan/resources/_fixtures.ts";
import {
  createLayout,
  createTable,
  device,
  generationInfo,
  objects,
  pipelineEntry,
  process,
  register,
  token,
  tokenType,
} from "./_fixtures.ts";
import { nvxDeviceGeneratedCommands } from "./mod.ts";

const RESERVE = "vkCmdReserveSpaceForCommandsNVX";
const PROCESS = "vkCmdProcessCommandsNVX";
const info = (member, value) => set(PROCESS, { [`pProcessCommandsInfo.${member}`]: value });
const at = (key, member) => `VkCmdProcessCommandsInfoNVX-${key} pProcessCommandsInfo->${member}`;

Deno.test("processing matches its layout, its table and the space that was reserved", () => {
  const drawOnly = [set(RESERVE, { "pReserveSpaceInfo.indirectCommandsLayout": "draws" }), replace(PROCESS)];
  const unregistered = replace("vkRegisterObjectsNVX:table");
  assert.deepEqual(
    mismatches({
      plugins: [nvxDeviceGeneratedCommands],
      device,
      valid: [
        [objects, boundBuffer("plain", { usage: 1 }), createTable("table2"), register([pipelineEntry], [0], "table2")],
        [createLayout("twin", [token("PIPELINE"), token("DRAW")]), createLayout("draws", [token("DRAW")])],
        [beginInheriting(), { [RESERVE]: { commandBuffer: "secondary", pReserveSpaceInfo: generationInfo } }],
        [
          { vkEndCommandBuffer: { commandBuffer: "secondary" } },
          { vkBeginCommandBuffer: { pBeginInfo: {} } },
          beginRenderPass(),
        ],
        process({ targetCommandBuffer: "secondary", sequencesCountOffset: 8, sequencesIndexOffset: 16 }),
      ],
      cases: [
        [[], info("targetCommandBuffer", null), info("maxSequencesCount", 9), replace(RESERVE)],
        [[], info("sequencesCountOffset", 1), info("sequencesIndexOffset", 1)],
        [[], info("sequencesCountBuffer", "buffer"), info("sequencesIndexBuffer", "buffer")],
        [[], info("sequencesCountBuffer", "buffer"), unregistered],
        [[], ...drawOnly, before(RESERVE, bindPipeline()), set("vkCmdBindPipeline", { commandBuffer: "secondary" })],
        [
          [],
          before(RESERVE, { [RESERVE]: { commandBuffer: "secondary", pReserveSpaceInfo: generationInfo } }, {
            vkResetCommandBuffer: { commandBuffer: "secondary" },
          }, beginInheriting()),
        ],
        [`${RESERVE}-bufferlevel commandBuffer`, before(PROCESS, { [RESERVE]: { pReserveSpaceInfo: generationInfo } })],
        [`${RESERVE}-commandBuffer-01329 commandBuffer`, repeat(RESERVE)],
        [`${RESERVE}-commandBuffer-01330 pReserveSpaceInfo->indirectCommandsLayout`, ...drawOnly],
        [at("objectTable-01331", "objectTable"), unregistered],
        [at("indirectCommandsTokenCount-01332", "indirectCommandsTokenCount"), info("indirectCommandsTokenCount", 1)],
        [
          at("tokenType-01333", "pIndirectCommandsTokens[1].tokenType"),
          info("pIndirectCommandsTokens[1].tokenType", tokenType("DRAW_INDEXED")),
        ],
        [at("targetCommandBuffer-01334", "targetCommandBuffer"), replace(RESERVE)],
        [at("targetCommandBuffer-01335", "objectTable"), info("objectTable", "table2")],
        [at("targetCommandBuffer-01335", "objectTable"), unregistered, after(RESERVE, register([pipelineEntry], [0]))],
        [at("targetCommandBuffer-01336", "indirectCommandsLayout"), info("indirectCommandsLayout", "twin")],
        [at("targetCommandBuffer-01337", "maxSequencesCount"), info("maxSequencesCount", 9)],
        [at("sequencesCountBuffer-01338", "sequencesCountBuffer"), info("sequencesCountBuffer", "plain")],
        [
          at("sequencesCountBuffer-01339", "sequencesCountOffset"),
          info("sequencesCountBuffer", "buffer"),
          info("sequencesCountOffset", 4),
        ],
        [at("sequencesIndexBuffer-01340", "sequencesIndexBuffer"), info("sequencesIndexBuffer", "plain")],
        [
          at("sequencesIndexBuffer-01341", "sequencesIndexOffset"),
          info("sequencesIndexBuffer", "buffer"),
          info("sequencesIndexOffset", 8),
        ],
        [
          "VkIndirectCommandsTokenNVX-buffer-01345 pProcessCommandsInfo->pIndirectCommandsTokens[0].buffer",
          info("pIndirectCommandsTokens[0].buffer", "plain"),
        ],
        [
          "VkIndirectCommandsTokenNVX-offset-01346 pProcessCommandsInfo->pIndirectCommandsTokens[1].offset",
          info("pIndirectCommandsTokens[1].offset", 16),
        ],
      ],
    }),
    [],
  );
});
