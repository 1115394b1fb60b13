import { set, without } from "@vklint/core/testing";
import { argumentsOf, drawSuite, inRenderPass } from "../vulkan/drawing/_fixtures.ts";
import { boundBuffer } from "../vulkan/resources/_fixtures.ts";
import { extMultiDraw } from "./mod.ts";

const [PLAIN, INDEXED] = ["vkCmdDrawMultiEXT", "vkCmdDrawMultiIndexedEXT"];
const [plain, indexed] = [PLAIN, INDEXED].map(argumentsOf);

drawSuite("a multi-draw has its draws, and no more than the device takes", {
  plugin: extMultiDraw,
  device: { extensions: ["VK_EXT_multi_draw"], features: ["multiDraw"], limits: { maxMultiDrawCount: 2 } },
  valid: [
    [boundBuffer("indices"), inRenderPass, { vkCmdBindIndexBuffer: { buffer: "indices" } }],
    { [PLAIN]: { pVertexInfo: [{}, {}], stride: 8 } },
    { [INDEXED]: { pIndexInfo: [{}, { indexCount: 512 }], stride: 12 } },
  ],
}, [
  [[`${PLAIN}-None-04933`, `${INDEXED}-None-04937`], without("multiDraw")],
  plain("drawCount-04934", "drawCount", { "pVertexInfo[2]": {} }),
  plain("drawCount-04935", "pVertexInfo", { pVertexInfo: null, drawCount: 1 }),
  plain("drawCount-09628", "stride", { stride: 4 }),
  [[], set(PLAIN, { pVertexInfo: [{}], stride: 0 })],
  indexed("drawCount-04939", "drawCount", { "pIndexInfo[2]": {} }),
  indexed("drawCount-04940", "pIndexInfo", { pIndexInfo: null, drawCount: 1 }),
  indexed("drawCount-09629", "stride", { stride: 14 }),
  indexed("robustBufferAccess2-08798", "pIndexInfo[1].indexCount", { "pIndexInfo[1].firstIndex": 1 }),
  [[], set(INDEXED, { "pIndexInfo[1].firstIndex": 1, stride: 16 })],
]);
