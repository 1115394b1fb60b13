import assert from "node:assert/strict";
import { set } from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { failing, unless } from "./_fixtures.ts";

const EXTERNAL = "VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT";
const MERGE = "VK_PIPELINE_CACHE_CREATE_INTERNALLY_SYNCHRONIZED_MERGE_BIT_KHR";
const cache = (pPipelineCache) => ({ vkCreatePipelineCache: { pCreateInfo: {}, pPipelineCache } });
const flags = (...names) => set("vkCreatePipelineCache", { "pCreateInfo.flags": names });

Deno.test("a cache has one way of synchronizing, and is not merged into itself", () => {
  assert.deepEqual(
    failing(vulkan, { extensions: ["VK_KHR_maintenance8"] }, [
      ...unless(
        "VkPipelineCacheCreateInfo-pipelineCreationCacheControl-02892 pCreateInfo->flags",
        features("pipelineCreationCacheControl"),
        flags(EXTERNAL),
      ),
      ...unless(
        "VkPipelineCacheCreateInfo-maintenance8-10200 pCreateInfo->flags",
        features("maintenance8"),
        flags(MERGE),
      ),
      [
        "VkPipelineCacheCreateInfo-flags-10201 pCreateInfo->flags",
        features("pipelineCreationCacheControl", "maintenance8"),
        flags(EXTERNAL, MERGE),
      ],
      ["vkMergePipelineCaches-dstCache-00770 pSrcCaches[1]", set("vkMergePipelineCaches", { pSrcCaches: ["b", "a"] })],
    ], [cache("a"), cache("b"), { vkMergePipelineCaches: { dstCache: "a", pSrcCaches: ["b"] } }]),
    [],
  );
});
