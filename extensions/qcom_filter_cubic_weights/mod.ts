/**
 * `VK_QCOM_filter_cubic_weights`: a choice of weights for cubic filtering.
 *
 * @module
 */
import { chained, type Parts, type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";

const parts: Parts = [
  rules("VkBlitImageInfo2", {
    "filter-09204": (info, c) => {
      const at = info.filter === vk.VK_FILTER_CUBIC_EXT && chained(info, "VkBlitImageCubicWeightsInfoQCOM");
      if (
        !at || at.cubicWeights === vk.VK_CUBIC_FILTER_WEIGHTS_CATMULL_ROM_QCOM ||
        c.gpu.feature("selectableCubicWeights")
      ) return;
      c.fail("cubicWeights", "needs the selectableCubicWeights feature, which is not enabled", { at });
    },
  }),
];

/** The plugin for `VK_QCOM_filter_cubic_weights`. */
export const qcomFilterCubicWeights: Plugin<"VK_QCOM_filter_cubic_weights"> = {
  name: "VK_QCOM_filter_cubic_weights",
  requires: [vulkan],
  parts,
};
