import { vk } from "@vklint/core";
import { set } from "@vklint/core/testing";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { qcomDataGraphModel } from "./mod.ts";

const header = (version) => ({ pInitialData: new Uint32Array([28, version]), initialDataSize: 8 });
const model = (name) =>
  set(`vkCreatePipelineCache:${name}`, { pCreateInfo: header(vk.VK_PIPELINE_CACHE_HEADER_VERSION_DATA_GRAPH_QCOM) });

Deno.test("a cache that holds a model is neither merged nor read", () =>
  assertCases({
    plugins: [qcomDataGraphModel],
    device: { extensions: ["VK_ARM_data_graph", "VK_KHR_deferred_host_operations", "VK_QCOM_data_graph_model"] },
    valid: [
      ["from", "to", "read"].map((pPipelineCache) => ({
        vkCreatePipelineCache: { pCreateInfo: header(1), pPipelineCache },
      })),
      { vkMergePipelineCaches: { dstCache: "to", pSrcCaches: ["from"] } },
      { vkGetPipelineCacheData: { pipelineCache: "read" } },
    ],
    cases: [
      ["vkMergePipelineCaches-dstCache-11832 dstCache", model("to")],
      ["vkMergePipelineCaches-headerVersion-11833 pSrcCaches[0]", model("from")],
      ["vkGetPipelineCacheData-pipelineCache-11834 pipelineCache", model("read")],
    ],
  }));
