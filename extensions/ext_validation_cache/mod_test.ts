import assert from "node:assert/strict";
import { set } from "@vklint/core/testing";
import { failing } from "../vulkan/pipelines/_fixtures.ts";
import { extValidationCache } from "./mod.ts";

const cache = (pValidationCache) => ({ vkCreateValidationCacheEXT: { pCreateInfo: {}, pValidationCache } });

Deno.test("a validation cache is not merged into itself", () => {
  assert.deepEqual(
    failing(extValidationCache, { extensions: ["VK_EXT_validation_cache"] }, [[
      "vkMergeValidationCachesEXT-dstCache-01536 pSrcCaches[0]",
      set("vkMergeValidationCachesEXT", { pSrcCaches: ["a"] }),
    ]], [cache("a"), cache("b"), { vkMergeValidationCachesEXT: { dstCache: "a", pSrcCaches: ["b"] } }]),
    [],
  );
});
