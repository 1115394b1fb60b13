import assert from "node:assert/strict";
import { casesOf, mismatchesInBothForms } from "../vulkan/render_pass/_cases.ts";
import { createRenderPass } from "../vulkan/render_pass/_fixtures.ts";
import { nvxMultiviewPerViewAttributes } from "./mod.ts";

const pass = casesOf("vkCreateRenderPass", "pCreateInfo->");

Deno.test("positions that differ only in x are a kind of per-view attribute", () => {
  const suite = {
    plugins: [nvxMultiviewPerViewAttributes],
    device: { extensions: ["VK_NVX_multiview_per_view_attributes"], features: [] },
    valid: [createRenderPass("pass", { pSubpasses: [{ flags: 3 }] })],
    cases: [
      pass("VkSubpassDescription-flags-00856|VkSubpassDescription2-flags-03076", { "pSubpasses[0].flags": 2 }),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});
