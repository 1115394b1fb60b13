// The ids of presents, which both generations of the present id and present wait extensions share.
import { chained, type Check, type FeatureName, type U64, type VkPresentInfoKHR } from "@vklint/core";
import { eachWithSwapchain } from "./checks.ts";
import { swapchainState } from "./state.ts";

export const idsIncrease: Check<{ readonly pPresentIds: readonly U64[] | null }> = ({ pPresentIds }, c) =>
  eachWithSwapchain(pPresentIds, c, (id, swapchain, i) => {
    const last = id !== 0 && swapchainState.of(swapchain).numbered.at(-1);
    if (!last || id > last.id) return;
    c.fail(`pPresentIds[${i}]`, `is not above the last id of ${swapchain} (${last.id})`, {
      related: [[last.batch.site, "presented with that id"]],
    });
  });

export function idsNeed(struct: "VkPresentIdKHR" | "VkPresentId2KHR", feature: FeatureName): Check<VkPresentInfoKHR> {
  return (info, c) => {
    const ids = chained(info, struct);
    const index = ids?.pPresentIds?.findIndex(Boolean) ?? -1;
    if (index >= 0 && !c.gpu.feature(feature)) {
      c.fail(`pPresentIds[${index}]`, `needs the ${feature} feature, which is not enabled`, { at: ids! });
    }
  };
}
