import assert from "node:assert/strict";
import { failing, info, rendering, unless } from "../vulkan/pipelines/_fixtures.ts";
import { nvxMultiviewPerViewAttributes } from "./mod.ts";

const perView = (perViewAttributes) =>
  info({
    ...rendering(),
    "pNext[1]": {
      sType: "VkMultiviewPerViewAttributesInfoNVX",
      perViewAttributes,
      perViewAttributesPositionXOnly: true,
    },
  });

Deno.test("a pipeline limits per-view attributes to X only if it has them", () => {
  assert.deepEqual(
    failing(
      nvxMultiviewPerViewAttributes,
      {
        extensions: ["VK_NVX_multiview_per_view_attributes"],
        features: ["dynamicRendering"],
      },
      unless(
        "VkGraphicsPipelineCreateInfo-renderPass-06595 .pNext<VkMultiviewPerViewAttributesInfoNVX>.perViewAttributesPositionXOnly",
        perView(true),
        perView(false),
      ),
    ),
    [],
  );
});
