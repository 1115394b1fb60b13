import { append, before, replace, set } from "@vklint/core/testing";
import { exportableFence, querySupport } from "../vulkan/synchronization/_external_fixtures.ts";
import { submit } from "../vulkan/synchronization/_fixtures.ts";
import { holds } from "../vulkan/synchronization/_testing.ts";
import { khrExternalFenceFd } from "./mod.ts";

const [OPAQUE, WINDOWS, SYNC] = [1, 2, 8];
const EXPORT = "VkFenceGetFdInfoKHR";
const fenced = (fence) => submit([], { fence });
const exporting = (handleType) => ({ vkGetFenceFdKHR: { pGetFdInfo: { fence: "shared", handleType } } });
const importing = (fence, handleType, flags) => ({
  vkImportFenceFdKHR: { pImportFenceFdInfo: { fence, handleType, flags } },
});
const exportsAs = (types) => set("vkCreateFence", { "pCreateInfo.pNext.handleTypes": types });

Deno.test("a fence moves through file descriptors of the types that it was made for", () => {
  const TYPES = "VkExportFenceCreateInfo-handleTypes-01446 pCreateInfo->pNext<VkExportFenceCreateInfo>.handleTypes";
  holds({
    plugins: [khrExternalFenceFd],
    device: { extensions: ["VK_KHR_external_fence_fd"] },
    valid: [
      querySupport("Fence", SYNC),
      exportableFence("shared", SYNC),
      fenced("shared"),
      exporting(SYNC),
      importing("fence", SYNC, 1),
    ],
    cases: [
      [TYPES, exportsAs(SYNC | OPAQUE)],
      [TYPES, replace("vkGetPhysicalDeviceExternalFenceProperties", querySupport("Fence", SYNC, 2))],
      [`${EXPORT}-handleType-01453 pGetFdInfo->handleType`, exportsAs(OPAQUE)],
      [`${EXPORT}-handleType-01454 pGetFdInfo->fence`, replace("vkQueueSubmit")],
      [`${EXPORT}-handleType-01454 pGetFdInfo->fence`, append(exporting(SYNC))],
      [`${EXPORT}-fence-01455 pGetFdInfo->handleType`, append(importing("shared", OPAQUE, 0), exporting(SYNC))],
      [
        `${EXPORT}-handleType-01456 pGetFdInfo->handleType`,
        exportsAs(WINDOWS),
        replace("vkGetFenceFdKHR", exporting(WINDOWS)),
      ],
      ["vkImportFenceFdKHR-fence-01463 pImportFenceFdInfo->fence", before("vkImportFenceFdKHR", fenced("fence"))],
      [
        "VkImportFenceFdInfoKHR-handleType-01464 pImportFenceFdInfo->handleType",
        append(importing("fence", WINDOWS, 0)),
      ],
      ["VkImportFenceFdInfoKHR-handleType-07306 pImportFenceFdInfo->flags", append(importing("fence", SYNC, 0))],
      // Exporting a sync file resets the fence, and a reset ends a temporary import.
      [[], append(fenced("shared"))],
      [
        "vkQueueSubmit-fence-00064 fence",
        append({ vkResetFences: { pFences: ["fence"] } }, fenced("fence"), fenced("fence")),
      ],
    ],
  });
});
