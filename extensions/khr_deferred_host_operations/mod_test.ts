import { repeat, replace, set } from "@vklint/core/testing";
import { buffers, device, structure } from "../khr_acceleration_structure/_fixtures.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { khrDeferredHostOperations } from "./mod.ts";

const COPY = "vkCopyAccelerationStructureKHR";
const JOIN = "vkDeferredOperationJoinKHR";
const copy = {
  [COPY]: { deferredOperation: "operation", pInfo: { src: "structure", dst: "other" } },
  return: "VK_OPERATION_DEFERRED_KHR",
};
const poll = (result) => ({ vkGetDeferredOperationResultKHR: { operation: "operation" }, return: result });

Deno.test("a deferred operation is complete before it is used again or destroyed", () =>
  assertCases({
    plugins: [khrDeferredHostOperations],
    device,
    valid: [
      buffers,
      structure("structure"),
      structure("other", 1024),
      { vkCreateDeferredOperationKHR: { pDeferredOperation: "operation" } },
      copy,
      { [JOIN]: { operation: "operation" } },
      { vkDestroyDeferredOperationKHR: { operation: "operation" } },
    ],
    cases: [
      ["vkCopyAccelerationStructureKHR-deferredOperation-03678 deferredOperation", repeat(COPY)],
      ["vkDestroyDeferredOperationKHR-operation-03436 operation", replace(JOIN)],
      ["vkDestroyDeferredOperationKHR-operation-03436 operation", replace(JOIN, poll("VK_NOT_READY"))],
      [[], replace(JOIN, poll("VK_SUCCESS"))],
      [[], set(JOIN, { return: "VK_THREAD_DONE_KHR" })],
      [[], replace(JOIN), set(COPY, { return: "VK_OPERATION_NOT_DEFERRED_KHR" })],
    ],
  }));
