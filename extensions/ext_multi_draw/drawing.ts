import { atMost, type Check, commandNeeds, type Commands, type Parts, rules } from "@vklint/core";
import { checkIndexRange } from "../vulkan/drawing/buffers.ts";
import { checkStride } from "../vulkan/drawing/indirect.ts";
import { checkPresent } from "../vulkan/pipelines/checks.ts";

type MultiDraw = Commands["vkCmdDrawMultiEXT" | "vkCmdDrawMultiIndexedEXT"];

/** The limit is the most draws that one call can make, so a count equal to it is taken as valid. */
const countFits = atMost<MultiDraw>("drawCount", "maxMultiDrawCount");

function strideHolds(size: number): Check<MultiDraw> {
  return ({ drawCount, stride }, c) => drawCount > 1 && checkStride(stride, size, c);
}

export const drawingRules: Parts = [
  rules("vkCmdDrawMultiEXT", {
    "None-04933": commandNeeds("multiDraw"),
    "drawCount-04934": countFits,
    "drawCount-04935": (args, c) => checkPresent(c, args, "pVertexInfo", args.pVertexInfo, args.drawCount),
    "drawCount-09628": strideHolds(8),
  }),
  rules("vkCmdDrawMultiIndexedEXT", {
    "None-04937": commandNeeds("multiDraw"),
    "drawCount-04939": countFits,
    "drawCount-04940": (args, c) => checkPresent(c, args, "pIndexInfo", args.pIndexInfo, args.drawCount),
    "drawCount-09629": strideHolds(12),
    "robustBufferAccess2-08798": ({ pIndexInfo, stride }, c) => {
      // Recorders read the array as if it were packed, so with another stride only its first element is right.
      const draws = stride === 12 ? pIndexInfo : pIndexInfo?.slice(0, 1);
      draws?.forEach((each, i) => checkIndexRange(c, each, `pIndexInfo[${i}].indexCount`));
    },
  }),
];
