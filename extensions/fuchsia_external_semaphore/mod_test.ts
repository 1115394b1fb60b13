import { append, before, set } from "@vklint/core/testing";
import { exportableSemaphore, querySupport } from "../vulkan/synchronization/_external_fixtures.ts";
import { binarySemaphore, enqueue, timelineSemaphore } from "../vulkan/synchronization/_fixtures.ts";
import { holds } from "../vulkan/synchronization/_testing.ts";
import { fuchsiaExternalSemaphore } from "./mod.ts";

const [SYNC, EVENT] = [16, 128];
const EXPORT = "vkGetSemaphoreZirconHandleFUCHSIA";
const IMPORT = "vkImportSemaphoreZirconHandleFUCHSIA";
const exported = (rule, member) => `VkSemaphoreGetZirconHandleInfoFUCHSIA-${rule} pGetZirconHandleInfo->${member}`;
const imported = (rule, member) =>
  `VkImportSemaphoreZirconHandleInfoFUCHSIA-${rule} pImportSemaphoreZirconHandleInfo->${member}`;
const importing = (semaphore, handleType = EVENT) => ({
  [IMPORT]: { pImportSemaphoreZirconHandleInfo: { semaphore, handleType } },
});
const shared = (values) => set("vkCreateSemaphore:shared", values);

Deno.test("a binary semaphore moves through Zircon events", () => {
  holds({
    plugins: [fuchsiaExternalSemaphore],
    device: { extensions: ["VK_FUCHSIA_external_semaphore"], features: ["timelineSemaphore"] },
    valid: [
      querySupport("Semaphore", EVENT),
      binarySemaphore("binary"),
      timelineSemaphore("timeline"),
      exportableSemaphore("shared", EVENT),
      { [EXPORT]: { pGetZirconHandleInfo: { semaphore: "shared", handleType: EVENT } } },
      importing("binary"),
    ],
    cases: [
      [exported("handleType-04758", "handleType"), shared({ "pCreateInfo.pNext": null })],
      [exported("semaphore-04759", "handleType"), before(EXPORT, importing("shared"))],
      [
        [
          exported("handleType-04760", "semaphore"),
          exported("handleType-04761", "semaphore"),
          exported("handleType-04762", "handleType"),
        ],
        shared({ "pCreateInfo.pNext.handleTypes": SYNC }),
        set(EXPORT, { "pGetZirconHandleInfo.handleType": SYNC }),
        before(EXPORT, enqueue([{ signals: ["shared"] }, { waits: ["shared"] }])),
      ],
      [
        exported("semaphore-04763", "semaphore"),
        shared({ "pCreateInfo.pNext.pNext": { sType: "VkSemaphoreTypeCreateInfo", semaphoreType: 1 } }),
      ],
      [
        `${IMPORT}-semaphore-04764 pImportSemaphoreZirconHandleInfo->semaphore`,
        before(IMPORT, enqueue([{ signals: ["binary"] }])),
      ],
      [imported("handleType-04765", "handleType"), append(importing("binary", SYNC))],
      [imported("semaphoreType-04768", "semaphore"), append(importing("timeline"))],
    ],
  });
});
