import { append, before, repeat, set } from "@vklint/core/testing";
import { exportableSemaphore, querySupport } from "../vulkan/synchronization/_external_fixtures.ts";
import { binarySemaphore, enqueue, timelineSemaphore } from "../vulkan/synchronization/_fixtures.ts";
import { holds } from "../vulkan/synchronization/_testing.ts";
import { khrExternalSemaphoreWin32 } from "./mod.ts";

const [DESCRIPTOR, NT, GLOBAL, SYNC] = [1, 2, 4, 16];
const EXPORT = "vkGetSemaphoreWin32HandleKHR";
const exported = (rule, member) => `VkSemaphoreGetWin32HandleInfoKHR-${rule} pGetWin32HandleInfo->${member}`;
const imported = (rule, member) =>
  `VkImportSemaphoreWin32HandleInfoKHR-${rule} pImportSemaphoreWin32HandleInfo->${member}`;
const importing = (members = {}) => ({
  vkImportSemaphoreWin32HandleKHR: {
    pImportSemaphoreWin32HandleInfo: { semaphore: "binary", handleType: NT, handle: 1, ...members },
  },
});
const createdFor = (type) => set("vkCreateSemaphore", { "pCreateInfo.pNext.handleTypes": type });
const exportedAs = (type) => [createdFor(type), set(EXPORT, { "pGetWin32HandleInfo.handleType": type })];

Deno.test("a semaphore moves through Windows handles of the types that it was made for", () => {
  const attributes = set("vkCreateSemaphore", {
    "pCreateInfo.pNext.pNext": { sType: "VkExportSemaphoreWin32HandleInfoKHR" },
  });
  const values = (members) =>
    append({ vkQueueSubmit: { pSubmits: [{ pNext: { sType: "VkD3D12FenceSubmitInfoKHR", ...members } }] } });
  const counted = (member, rule) =>
    `VkD3D12FenceSubmitInfoKHR-${member}${rule} pSubmits[0].pNext<VkD3D12FenceSubmitInfoKHR>.${member}`;
  holds({
    plugins: [khrExternalSemaphoreWin32],
    device: { extensions: ["VK_KHR_external_semaphore_win32"], features: ["timelineSemaphore"] },
    valid: [
      querySupport("Semaphore", NT),
      binarySemaphore("binary"),
      timelineSemaphore("timeline"),
      exportableSemaphore("shared", NT),
      { [EXPORT]: { pGetWin32HandleInfo: { semaphore: "shared", handleType: NT } } },
      importing(),
    ],
    cases: [
      [[], attributes, values({})],
      [
        "VkExportSemaphoreWin32HandleInfoKHR-handleTypes-01125 pCreateInfo->pNext<VkExportSemaphoreWin32HandleInfoKHR>",
        attributes,
        ...exportedAs(GLOBAL),
      ],
      [exported("handleType-01126", "handleType"), createdFor(GLOBAL)],
      [exported("handleType-01127", "handleType"), repeat(EXPORT)],
      [exported("semaphore-01128", "handleType"), before(EXPORT, importing({ semaphore: "shared" }))],
      [
        [
          exported("handleType-01129", "semaphore"),
          exported("handleType-01130", "semaphore"),
          exported("handleType-01131", "handleType"),
        ],
        ...exportedAs(SYNC),
        before(EXPORT, enqueue([{ signals: ["shared"] }, { waits: ["shared"] }])),
      ],
      [imported("handleType-01140", "handleType"), append(importing({ handleType: DESCRIPTOR }))],
      [imported("handleType-01466", "name"), append(importing({ handleType: GLOBAL, handle: 0, name: "named" }))],
      [imported("handleType-01468", "handle"), append(importing({ handle: 0 }))],
      [imported("handle-01469", "name"), append(importing({ name: "named" }))],
      [imported("flags-03322", "semaphore"), append(importing({ semaphore: "timeline", flags: 1 }))],
      [counted("waitSemaphoreValuesCount", "-00079"), values({ pWaitSemaphoreValues: [1] })],
      [counted("signalSemaphoreValuesCount", "-00080"), values({ pSignalSemaphoreValues: [1] })],
    ],
  });
});
