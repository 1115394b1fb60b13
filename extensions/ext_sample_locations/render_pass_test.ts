import assert from "node:assert/strict";
import { casesOf, mismatchesInBothForms } from "../vulkan/render_pass/_cases.ts";
import { beginCommands, beginRenderPass, renderPassObjects } from "../vulkan/render_pass/_fixtures.ts";
import { extSampleLocations } from "./mod.ts";

const link = casesOf("vkCmdBeginRenderPass", "pRenderPassBegin->pNext<VkRenderPassSampleLocationsBeginInfoEXT>.");
const sampleLocationsInfo = {
  sampleLocationsPerPixel: 1,
  sampleLocationGridSize: { width: 1, height: 1 },
  pSampleLocations: [{}],
};

Deno.test("sample locations are for attachments and subpasses that exist", () => {
  const suite = {
    plugins: [extSampleLocations],
    device: { extensions: ["VK_EXT_sample_locations"], features: [] },
    valid: [
      renderPassObjects,
      beginCommands,
      beginRenderPass(undefined, {
        pNext: {
          sType: "VkRenderPassSampleLocationsBeginInfoEXT",
          pAttachmentInitialSampleLocations: [{ sampleLocationsInfo }],
          pPostSubpassSampleLocations: [{ sampleLocationsInfo }],
        },
      }),
    ],
    cases: [
      link("VkAttachmentSampleLocationsEXT-attachmentIndex-01531", {
        "pAttachmentInitialSampleLocations[0].attachmentIndex": 1,
      }),
      link("VkSubpassSampleLocationsEXT-subpassIndex-01532", { "pPostSubpassSampleLocations[0].subpassIndex": 1 }),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});
