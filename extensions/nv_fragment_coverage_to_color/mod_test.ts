import assert from "node:assert/strict";
import { chain, failing, passWith, unless } from "../vulkan/pipelines/_fixtures.ts";
import { nvFragmentCoverageToColor } from "./mod.ts";

const coverage = (coverageToColorLocation) =>
  chain("pMultisampleState", "VkPipelineCoverageToColorStateCreateInfoNV", {
    coverageToColorEnable: true,
    coverageToColorLocation,
  });

Deno.test("coverage goes to an attachment of one integer", () => {
  assert.deepEqual(
    failing(nvFragmentCoverageToColor, { extensions: ["VK_NV_fragment_coverage_to_color"] }, [
      ...unless(
        "VkPipelineCoverageToColorStateCreateInfoNV-coverageToColorEnable-01404 .pMultisampleState->pNext<VkPipelineCoverageToColorStateCreateInfoNV>.coverageToColorLocation",
        passWith([{ format: "VK_FORMAT_R16_UINT" }]),
        coverage(0),
      ),
      [
        "VkPipelineCoverageToColorStateCreateInfoNV-coverageToColorEnable-01404 .pMultisampleState->pNext<VkPipelineCoverageToColorStateCreateInfoNV>.coverageToColorLocation",
        coverage(1),
      ],
    ]),
    [],
  );
});
