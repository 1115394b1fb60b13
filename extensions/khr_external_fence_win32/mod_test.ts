import { append, before, repeat, set } from "@vklint/core/testing";
import { exportableFence, querySupport } from "../vulkan/synchronization/_external_fixtures.ts";
import { submit } from "../vulkan/synchronization/_fixtures.ts";
import { holds } from "../vulkan/synchronization/_testing.ts";
import { khrExternalFenceWin32 } from "./mod.ts";

const [DESCRIPTOR, NT, GLOBAL, SYNC] = [1, 2, 4, 8];
const exported = (rule, member) => `VkFenceGetWin32HandleInfoKHR-${rule} pGetWin32HandleInfo->${member}`;
const imported = (rule, member) => `VkImportFenceWin32HandleInfoKHR-${rule} pImportFenceWin32HandleInfo->${member}`;
const exporting = { vkGetFenceWin32HandleKHR: { pGetWin32HandleInfo: { fence: "shared", handleType: NT } } };
const importing = (members = {}) => ({
  vkImportFenceWin32HandleKHR: {
    pImportFenceWin32HandleInfo: { fence: "fence", handleType: NT, handle: 1, ...members },
  },
});
const createdFor = (type) => set("vkCreateFence", { "pCreateInfo.pNext.handleTypes": type });
const exportedAs = (
  type,
) => [createdFor(type), set("vkGetFenceWin32HandleKHR", { "pGetWin32HandleInfo.handleType": type })];

Deno.test("a fence moves through Windows handles of the types that it was made for", () => {
  const attributes = set("vkCreateFence", { "pCreateInfo.pNext.pNext": { sType: "VkExportFenceWin32HandleInfoKHR" } });
  holds({
    plugins: [khrExternalFenceWin32],
    device: { extensions: ["VK_KHR_external_fence_win32"] },
    valid: [querySupport("Fence", NT), exportableFence("shared", NT), exporting, importing()],
    cases: [
      [[], attributes],
      [
        "VkExportFenceWin32HandleInfoKHR-handleTypes-01447 pCreateInfo->pNext<VkExportFenceWin32HandleInfoKHR>",
        attributes,
        ...exportedAs(GLOBAL),
      ],
      [exported("handleType-01448", "handleType"), createdFor(GLOBAL)],
      [exported("handleType-01449", "handleType"), repeat("vkGetFenceWin32HandleKHR")],
      [[], ...exportedAs(GLOBAL), repeat("vkGetFenceWin32HandleKHR")],
      [exported("fence-01450", "handleType"), before("vkGetFenceWin32HandleKHR", importing({ fence: "shared" }))],
      [[exported("handleType-01451", "fence"), exported("handleType-01452", "handleType")], ...exportedAs(SYNC)],
      [
        "vkImportFenceWin32HandleKHR-fence-04448 pImportFenceWin32HandleInfo->fence",
        before("vkImportFenceWin32HandleKHR", submit([], { fence: "fence" })),
      ],
      [imported("handleType-01457", "handleType"), append(importing({ handleType: DESCRIPTOR }))],
      [[], append(importing({ handle: 0, name: "named" }))],
      [imported("handleType-01459", "name"), append(importing({ handleType: GLOBAL, handle: 0, name: "named" }))],
      [imported("handleType-01461", "handle"), append(importing({ handle: 0 }))],
      [imported("handle-01462", "name"), append(importing({ name: "named" }))],
    ],
  });
});
