import { hasAny, needsFeature, type Parts, type RuleContext, rules, vk, type VulkanObject } from "@vklint/core";

const EXTERNAL = vk.VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT;
const INTERNAL_MERGE = vk.VK_PIPELINE_CACHE_CREATE_INTERNALLY_SYNCHRONIZED_MERGE_BIT_KHR;

/** A cache cannot be merged into itself. */
export function notMergedIntoItself(
  { dstCache, pSrcCaches }: { readonly dstCache: VulkanObject; readonly pSrcCaches: readonly VulkanObject[] },
  c: RuleContext,
): void {
  const index = pSrcCaches.indexOf(dstCache);
  if (index >= 0) c.fail(`pSrcCaches[${index}]`, "is also dstCache");
}

export const caches: Parts = [
  rules("VkPipelineCacheCreateInfo", {
    "pipelineCreationCacheControl-02892": needsFeature("flags", "pipelineCreationCacheControl", hasAny(EXTERNAL)),
    "maintenance8-10200": needsFeature("flags", "maintenance8", hasAny(INTERNAL_MERGE)),
    "flags-10201": ({ flags }, c) =>
      flags & EXTERNAL && flags & INTERNAL_MERGE &&
      c.fail("flags", "asks for both external and internal synchronization"),
  }),
  rules("vkMergePipelineCaches", { "dstCache-00770": notMergedIntoItself }),
];
