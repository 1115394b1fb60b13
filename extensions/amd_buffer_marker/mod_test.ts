import assert from "node:assert/strict";
import { mismatches, replace, set, without } from "@vklint/core/testing";
import { boundBuffer } from "../vulkan/resources/_fixtures.ts";
import { begin, onTransferQueue, stage } from "../vulkan/synchronization/_fixtures.ts";
import { amdBufferMarker } from "./mod.ts";

const first = (values) => set("vkCmdWriteBufferMarkerAMD", values);
const second = (values) => set("vkCmdWriteBufferMarker2AMD", values);
const [ONE, TWO] = ["vkCmdWriteBufferMarkerAMD", "vkCmdWriteBufferMarker2AMD"];

Deno.test("a marker needs one usable stage and four aligned bytes of a bound buffer", () => {
  const target = { dstBuffer: "buffer", dstOffset: 1020 };
  assert.deepEqual(
    mismatches({
      plugins: [amdBufferMarker],
      device: { extensions: ["VK_AMD_buffer_marker"], features: ["synchronization2"] },
      valid: [boundBuffer("buffer"), begin(), { [ONE]: { pipelineStage: stage.COMPUTE, ...target } }, {
        [TWO]: { stage: stage.COMPUTE, ...target },
      }],
      cases: [
        [[`${ONE}-pipelineStage-04074 pipelineStage`, `${TWO}-stage-03895 stage`], onTransferQueue],
        [`${ONE}-pipelineStage-04075 pipelineStage`, first({ pipelineStage: stage.GEOMETRY })],
        [`${TWO}-stage-03929 stage`, second({ stage: stage.GEOMETRY })],
        [`${TWO}-stage-03894 stage`, second({ stage: stage.COMPUTE | stage.TRANSFER })],
        [`${TWO}-synchronization2-03893`, without("synchronization2")],
        [`${ONE}-dstOffset-01798 dstOffset`, first({ dstOffset: 1024 })],
        [`${TWO}-dstOffset-03896 dstOffset`, second({ dstOffset: 1024 })],
        [`${ONE}-dstOffset-01801 dstOffset`, first({ dstOffset: 2 })],
        [`${TWO}-dstOffset-03899 dstOffset`, second({ dstOffset: 2 })],
        [
          [`${ONE}-dstBuffer-01799 dstBuffer`, `${TWO}-dstBuffer-03897 dstBuffer`],
          set("vkCreateBuffer", { "pCreateInfo.usage": 1 }),
        ],
        [[`${ONE}-dstBuffer-01800 dstBuffer`, `${TWO}-dstBuffer-03898 dstBuffer`], replace("vkBindBufferMemory")],
      ],
    }),
    [],
  );
});
