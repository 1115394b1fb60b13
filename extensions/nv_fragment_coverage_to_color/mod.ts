/**
 * `VK_NV_fragment_coverage_to_color`: writing the coverage mask to a color attachment.
 *
 * @module
 */
import { isOneOf, type Parts, type Plugin, rules, vk } from "@vklint/core";
import { formatName } from "../vulkan/formats/facts.ts";
import { vulkan } from "../vulkan/mod.ts";
import { ifStatic } from "../vulkan/pipelines/checks.ts";
import { stateWith } from "../vulkan/pipelines/used_state.ts";

const holdsCoverage = isOneOf(
  vk.VK_FORMAT_R8_UINT,
  vk.VK_FORMAT_R8_SINT,
  vk.VK_FORMAT_R16_UINT,
  vk.VK_FORMAT_R16_SINT,
  vk.VK_FORMAT_R32_UINT,
  vk.VK_FORMAT_R32_SINT,
);

const pipelines: Parts = [
  rules("VkPipelineCoverageToColorStateCreateInfoNV", {
    "coverageToColorEnable-01404": ifStatic(
      ["COVERAGE_TO_COLOR_ENABLE_NV", "COVERAGE_TO_COLOR_LOCATION_NV"],
      (state, c) => {
        const { renderPass, formats } = stateWith(state, c);
        if (!state.coverageToColorEnable || !renderPass || !formats) return;
        const format = formats.colors[state.coverageToColorLocation];
        if (!format) c.fail("coverageToColorLocation", "is not a color attachment that the subpass uses");
        else if (!holdsCoverage(format)) {
          c.fail(
            "coverageToColorLocation",
            `is an attachment in ${formatName(format)}, not one integer of 8 to 32 bits`,
          );
        }
      },
    ),
  }),
];

/** The plugin for `VK_NV_fragment_coverage_to_color`. */
export const nvFragmentCoverageToColor: Plugin<"VK_NV_fragment_coverage_to_color"> = {
  name: "VK_NV_fragment_coverage_to_color",
  requires: [vulkan],
  parts: [pipelines],
};
