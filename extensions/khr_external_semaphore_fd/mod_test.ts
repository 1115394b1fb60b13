import { append, before, replace, set } from "@vklint/core/testing";
import { exportableSemaphore, querySupport } from "../vulkan/synchronization/_external_fixtures.ts";
import { binarySemaphore, enqueue, timelineSemaphore } from "../vulkan/synchronization/_fixtures.ts";
import { holds } from "../vulkan/synchronization/_testing.ts";
import { khrExternalSemaphoreFd } from "./mod.ts";

const [OPAQUE, WINDOWS, SYNC] = [1, 2, 16];
const exported = (rule, member) => `VkSemaphoreGetFdInfoKHR-${rule} pGetFdInfo->${member}`;
const imported = (rule, member) => `VkImportSemaphoreFdInfoKHR-${rule} pImportSemaphoreFdInfo->${member}`;
const exporting = (handleType) => ({ vkGetSemaphoreFdKHR: { pGetFdInfo: { semaphore: "shared", handleType } } });
const importing = (semaphore, handleType, flags) => ({
  vkImportSemaphoreFdKHR: { pImportSemaphoreFdInfo: { semaphore, handleType, flags } },
});
const shared = (values) => set("vkCreateSemaphore:shared", values);

Deno.test("a semaphore moves through file descriptors of the types that it was made for", () => {
  const NO_SIGNAL = [exported("handleType-01135", "semaphore"), exported("handleType-03254", "semaphore")];
  const wait = { waits: ["binary"] };
  holds({
    plugins: [khrExternalSemaphoreFd],
    device: { extensions: ["VK_KHR_external_semaphore_fd"], features: ["timelineSemaphore"] },
    valid: [
      querySupport("Semaphore", SYNC),
      exportableSemaphore("shared", SYNC),
      binarySemaphore("binary"),
      timelineSemaphore("timeline"),
      enqueue([{ signals: ["shared"] }]),
      exporting(SYNC),
      importing("binary", SYNC, 1),
    ],
    cases: [
      [
        "VkExportSemaphoreCreateInfo-handleTypes-01124 pCreateInfo->pNext<VkExportSemaphoreCreateInfo>.handleTypes",
        shared({ "pCreateInfo.pNext.handleTypes": SYNC | OPAQUE }),
      ],
      [exported("handleType-01132", "handleType"), shared({ "pCreateInfo.pNext": null })],
      [exported("semaphore-01133", "handleType"), append(importing("shared", OPAQUE, 0), exporting(SYNC))],
      [NO_SIGNAL, append(exporting(SYNC))],
      [
        [exported("handleType-01134", "semaphore"), ...NO_SIGNAL],
        before("vkGetSemaphoreFdKHR", enqueue([{ waits: ["shared"] }])),
      ],
      [exported("handleType-03254", "semaphore"), before("vkQueueSubmit", enqueue([{ waits: [["timeline", 1]] }]))],
      [
        exported("handleType-01136", "handleType"),
        shared({ "pCreateInfo.pNext.handleTypes": WINDOWS }),
        replace("vkGetSemaphoreFdKHR", exporting(WINDOWS)),
      ],
      [
        exported("handleType-03253", "semaphore"),
        shared({ "pCreateInfo.pNext.pNext": { sType: "VkSemaphoreTypeCreateInfo", semaphoreType: 1 } }),
        replace("vkQueueSubmit"),
      ],
      [
        "vkImportSemaphoreFdKHR-semaphore-01142 pImportSemaphoreFdInfo->semaphore",
        before("vkImportSemaphoreFdKHR", enqueue([{ signals: ["binary"] }])),
      ],
      [imported("handleType-01143", "handleType"), append(importing("binary", WINDOWS, 0))],
      [imported("handleType-07307", "flags"), append(importing("binary", SYNC, 0))],
      [imported("flags-03323", "semaphore"), append(importing("timeline", OPAQUE, 1))],
      // A temporary payload serves one wait; a permanent one may be signaled from outside at any time.
      [[], append(enqueue([wait]))],
      ["vkQueueSubmit-pWaitSemaphores-03238 pSubmits[1].pWaitSemaphores[0]", append(enqueue([wait, wait]))],
      ["vkQueueSubmit-pWaitSemaphores-03238 pSubmits[0].pWaitSemaphores[0]", append(enqueue([wait]), enqueue([wait]))],
      [[], append(importing("binary", OPAQUE, 0), enqueue([wait, wait]), enqueue([wait]))],
    ],
  });
});
