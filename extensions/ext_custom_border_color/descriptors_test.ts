import assert from "node:assert/strict";
import { mismatches } from "@vklint/core/testing";
import { binding, editing, setLayout } from "../vulkan/descriptors/_fixtures.ts";
import { sampler } from "../vulkan/resources/_fixtures.ts";
import { extCustomBorderColor } from "./mod.ts";

Deno.test("an immutable sampler has no custom border color", () => {
  const custom = {
    borderColor: "VK_BORDER_COLOR_FLOAT_CUSTOM_EXT",
    pNext: { sType: "VkSamplerCustomBorderColorCreateInfoEXT", format: "VK_FORMAT_R8G8B8A8_UNORM" },
  };
  assert.deepEqual(
    mismatches({
      plugins: [extCustomBorderColor],
      device: { extensions: ["VK_EXT_custom_border_color"], features: ["customBorderColors"] },
      valid: [sampler("sampler"), setLayout("layout", [binding(0, "SAMPLER", 1, { pImmutableSamplers: ["sampler"] })])],
      cases: [[
        "VkDescriptorSetLayoutBinding-pImmutableSamplers-04009 pCreateInfo->pBindings[0].pImmutableSamplers[0]",
        editing("vkCreateSampler")(custom),
      ]],
    }),
    [],
  );
});
