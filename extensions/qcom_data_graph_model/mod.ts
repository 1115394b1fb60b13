/**
 * `VK_QCOM_data_graph_model`: models for foreign engines, which come in pipeline caches.
 *
 * @module
 */
import { type Plugin, type RuleContext, rules, unknown, vk, type VkPipelineCache } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";

const HEADER_VERSION_OFFSET = 4;

function checkNoModel(c: RuleContext, path: string, { info }: VkPipelineCache): void {
  if (info.initialDataSize < HEADER_VERSION_OFFSET + 4) return;
  const data = info.pInitialData instanceof Uint8Array
    ? info.pInitialData
    : unknown("values that the recording leaves out");
  const version = new DataView(data.buffer, data.byteOffset).getUint32(HEADER_VERSION_OFFSET, true);
  if (version === vk.VK_PIPELINE_CACHE_HEADER_VERSION_DATA_GRAPH_QCOM) {
    c.fail(path, "holds a data graph model, which can only be built into a pipeline");
  }
}

const when = (_: unknown, c: RuleContext) => c.gpu.enabled("VK_QCOM_data_graph_model");

/** The plugin for `VK_QCOM_data_graph_model`. */
export const qcomDataGraphModel: Plugin<"VK_QCOM_data_graph_model"> = {
  name: "VK_QCOM_data_graph_model",
  requires: [vulkan],
  parts: [
    rules("vkMergePipelineCaches", {
      "dstCache-11832": ({ dstCache }, c) => checkNoModel(c, "dstCache", dstCache),
      "headerVersion-11833": ({ pSrcCaches }, c) =>
        pSrcCaches.forEach((cache, i) => checkNoModel(c, `pSrcCaches[${i}]`, cache)),
    }, { when }),
    rules("vkGetPipelineCacheData", {
      "pipelineCache-11834": ({ pipelineCache }, c) => checkNoModel(c, "pipelineCache", pipelineCache),
    }, { when }),
  ],
};
