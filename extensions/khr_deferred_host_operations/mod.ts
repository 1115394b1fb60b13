/**
 * `VK_KHR_deferred_host_operations`: host commands that finish on threads that join them.
 *
 * @module
 */
import {
  objectState,
  on,
  type Plugin,
  type RuleContext,
  rules,
  type Site,
  unknown,
  vk,
  type VkDeferredOperationKHR,
} from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";

interface Deferred {
  readonly site: Site;
  /** Once a thread has joined it, it may have ended at any time. */
  readonly joined: boolean;
}

// A capture writes vkCreateRayTracingPipelinesKHR only when it has finished, so that call never starts one here.
const STARTERS = [
  "vkBuildAccelerationStructuresKHR",
  "vkCopyAccelerationStructureKHR",
  "vkCopyAccelerationStructureToMemoryKHR",
  "vkCopyMemoryToAccelerationStructureKHR",
  "vkBuildMicromapsEXT",
  "vkCopyMicromapEXT",
  "vkCopyMicromapToMemoryEXT",
  "vkCopyMemoryToMicromapEXT",
] as const;

const running = objectState("VkDeferredOperationKHR", (): Deferred | null => null);

function checkComplete(c: RuleContext, path: string, operation: VkDeferredOperationKHR | null): void {
  const deferred = operation && running.of(operation);
  if (!deferred) return;
  if (deferred.joined || !c.sawEverything) unknown("deferred operations that were not seen to end");
  c.fail(path, "still has a deferred command that no thread has joined", {
    related: [[deferred.site, "deferred here"]],
    help: "call vkDeferredOperationJoinKHR until the operation is complete",
  });
}

/** The plugin for `VK_KHR_deferred_host_operations`. */
export const khrDeferredHostOperations: Plugin<"VK_KHR_deferred_host_operations"> = {
  name: "VK_KHR_deferred_host_operations",
  requires: [vulkan],
  parts: [
    rules([...STARTERS, "vkCreateRayTracingPipelinesKHR"], {
      "deferredOperation-03678": ({ deferredOperation }, c) => checkComplete(c, "deferredOperation", deferredOperation),
    }),
    rules("vkDestroyDeferredOperationKHR", {
      "operation-03436": ({ operation }, c) => checkComplete(c, "operation", operation),
    }),
    on(
      STARTERS,
      ({ deferredOperation }, { result, site }) =>
        deferredOperation &&
        running.set(deferredOperation, result === vk.VK_OPERATION_DEFERRED_KHR ? { site, joined: false } : null),
    ),
    on(["vkDeferredOperationJoinKHR", "vkGetDeferredOperationResultKHR"], ({ operation }, { result }) => {
      const deferred = running.of(operation);
      if (!deferred || result === vk.VK_NOT_READY) return;
      running.set(operation, result === vk.VK_SUCCESS ? null : { ...deferred, joined: true });
    }, { evenOnError: true }),
  ],
};
