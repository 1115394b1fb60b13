import { type Parts, rules, vk, type VkSubpassDescription } from "@vklint/core";
import { SUBPASS_DESCRIPTIONS } from "../vulkan/render_pass/checked_pass.ts";
import { twinned } from "../vulkan/render_pass/checks.ts";

export const renderPassRules: Parts = [
  rules(
    SUBPASS_DESCRIPTIONS,
    twinned<VkSubpassDescription>({
      "flags-00856 flags-03076": ({ flags }, c) =>
        flags & vk.VK_SUBPASS_DESCRIPTION_PER_VIEW_POSITION_X_ONLY_BIT_NVX &&
        !(flags & vk.VK_SUBPASS_DESCRIPTION_PER_VIEW_ATTRIBUTES_BIT_NVX) &&
        c.fail("flags", "also needs VK_SUBPASS_DESCRIPTION_PER_VIEW_ATTRIBUTES_BIT_NVX"),
    }),
  ),
];
