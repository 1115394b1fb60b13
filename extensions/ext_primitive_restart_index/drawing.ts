import { commandNeeds, on, type Parts, rules } from "@vklint/core";
import { boundIndices, indexSize, restartIndex } from "../vulkan/drawing/buffers.ts";
import { INDEXED_DRAWS, stateRules } from "../vulkan/drawing/commands.ts";
import { current } from "../vulkan/dynamic_state/current.ts";

export const drawingRules: Parts = [
  rules("vkCmdSetPrimitiveRestartIndexEXT", { "primitiveRestartIndex-12395": commandNeeds("primitiveRestartIndex") }),
  on(
    "vkCmdSetPrimitiveRestartIndexEXT",
    ({ primitiveRestartIndex: value }, { recording, site }) => restartIndex.set(recording, { value, site }),
  ),
  stateRules(INDEXED_DRAWS, {
    "primitiveRestartIndex-12401": (c) => {
      const index = restartIndex.of(c.recording);
      const size = index && indexSize(boundIndices(c.recording)?.indexType ?? -1);
      if (!size || index.value < 256 ** size || !current(c, "PRIMITIVE_RESTART_ENABLE")) return;
      c.fail("", `The primitive restart index (${index.value}) does not fit in the ${8 * size} bits of an index`, {
        related: [[index.site, "it was set here"]],
      });
    },
  }),
];
