/**
 * `VK_EXT_color_write_enable`: turning off the writes to single color attachments.
 *
 * @module
 */
import { atMost, type Parts, type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { lacksFeatures, stateNeeds } from "../vulkan/pipelines/checks.ts";
import { usesBlendAttachments } from "../vulkan/pipelines/description.ts";
import { stateWith, unlessDynamic } from "../vulkan/pipelines/used_state.ts";
import { drawingRules } from "./drawing.ts";

const pipelines: Parts = [
  rules("VkGraphicsPipelineCreateInfo", {
    "pDynamicStates-04800": stateNeeds("COLOR_WRITE_ENABLE_EXT", "colorWriteEnable"),
  }),
  rules("VkPipelineColorWriteCreateInfoEXT", {
    "pAttachments-04801": ({ pColorWriteEnables }, c) => {
      const index = pColorWriteEnables.indexOf(0);
      const problem = index >= 0 && lacksFeatures(c, ["colorWriteEnable"]);
      if (problem) c.fail(`pColorWriteEnables[${index}]`, problem);
    },
    "attachmentCount-07608": (state, c) => {
      const own = stateWith(state, c);
      const count = own.colorBlend!.attachmentCount;
      if (state.attachmentCount === count || !usesBlendAttachments(own, c.gpu)) return;
      c.fail("attachmentCount", `differs from that of the color blend state (${count})`);
    },
    "attachmentCount-06655": atMost("attachmentCount", "maxColorAttachments"),
  }, { when: unlessDynamic("COLOR_WRITE_ENABLE_EXT") }),
];

/** The plugin for `VK_EXT_color_write_enable`. */
export const extColorWriteEnable: Plugin<"VK_EXT_color_write_enable"> = {
  name: "VK_EXT_color_write_enable",
  requires: [vulkan],
  parts: [pipelines, drawingRules],
};
