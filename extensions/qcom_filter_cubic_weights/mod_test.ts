import { set, without } from "@vklint/core/testing";
import { qcomFilterCubicWeights } from "./mod.ts";
import { assertTransfers, IMAGES, PAIR, transferObjects } from "../vulkan/copies/_fixtures.ts";

const corners = [{}, { x: 1, y: 1, z: 1 }];
const pNext = { sType: "VkBlitImageCubicWeightsInfoQCOM", cubicWeights: "VK_CUBIC_FILTER_WEIGHTS_B_SPLINE_QCOM" };
const pBlitImageInfo = {
  pNext,
  ...IMAGES,
  filter: "VK_FILTER_CUBIC_EXT",
  pRegions: [{ ...PAIR, srcOffsets: corners, dstOffsets: corners }],
};

Deno.test("a blit with other cubic weights needs the feature", () =>
  assertTransfers(
    [transferObjects(), { vkCmdBlitImage2: { pBlitImageInfo } }],
    [
      [
        "VkBlitImageInfo2-filter-09204 pBlitImageInfo->pNext<VkBlitImageCubicWeightsInfoQCOM>.cubicWeights",
        without("selectableCubicWeights"),
      ],
      [[], without("selectableCubicWeights"), set("vkCmdBlitImage2", { "pBlitImageInfo.pNext.cubicWeights": 0 })],
    ],
    { extensions: ["VK_EXT_filter_cubic", "VK_QCOM_filter_cubic_weights"], features: ["selectableCubicWeights"] },
    [qcomFilterCubicWeights],
  ));
