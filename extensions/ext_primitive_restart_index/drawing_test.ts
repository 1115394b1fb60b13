import { append, set, without } from "@vklint/core/testing";
import { drawSuite, inRendering } from "../vulkan/drawing/_fixtures.ts";
import { topology } from "../vulkan/pipelines/_fixtures.ts";
import { boundBuffer } from "../vulkan/resources/_fixtures.ts";
import { extPrimitiveRestartIndex } from "./mod.ts";

const SET = "vkCmdSetPrimitiveRestartIndexEXT";
const TOO_WIDE = "vkCmdDrawIndexed-primitiveRestartIndex-12401";
const bindIndices = { vkCmdBindIndexBuffer: { buffer: "indices" } };
const restart = (primitiveRestartIndex) => ({ [SET]: { primitiveRestartIndex } });
const draw = { vkCmdDrawIndexed: {} };
const strips = topology("TRIANGLE_STRIP", true);

drawSuite("a restart index fits in the bound indices", {
  plugin: extPrimitiveRestartIndex,
  device: { extensions: ["VK_EXT_primitive_restart_index"], features: ["primitiveRestartIndex"] },
  valid: [boundBuffer("indices"), inRendering, bindIndices, restart(0xffff), draw],
}, [
  [`${SET}-primitiveRestartIndex-12395`, without("primitiveRestartIndex")],
  [[], strips],
  [[], append(restart(0x10000), draw)],
  [TOO_WIDE, strips, append(restart(0x10000), draw)],
  [[], strips, append(restart(0x10000), bindIndices, draw)],
  [[], strips, append(restart(0x10000), draw), set("vkCmdBindIndexBuffer", { indexType: "VK_INDEX_TYPE_UINT32" })],
]);
