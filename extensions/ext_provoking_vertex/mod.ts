/**
 * `VK_EXT_provoking_vertex`: taking flat-shaded values from the last vertex of a primitive.
 *
 * @module
 */
import { enumName, memoized, needsFeature, type Parts, type Plugin, rules, vk, type VkPipeline } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { replacesGraphicsPipeline } from "../vulkan/pipelines/binding.ts";
import { pipelineBinding } from "../vulkan/pipelines/bound.ts";
import { ifStatic, linkOf } from "../vulkan/pipelines/checks.ts";
import { graphicsPipelineOf } from "../vulkan/pipelines/description.ts";
import { isDynamic } from "../vulkan/pipelines/used_state.ts";

const STATE = "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT";

/** -1 if the pipeline does not fix one. */
const modeOf = memoized((pipeline: VkPipeline) => {
  const description = graphicsPipelineOf(pipeline);
  if (isDynamic(description, "PROVOKING_VERTEX_MODE_EXT")) return -1;
  return linkOf(description.rasterization, STATE)?.provokingVertexMode ?? vk.VK_PROVOKING_VERTEX_MODE_FIRST_VERTEX_EXT;
});

const pipelines: Parts = [
  rules(STATE, {
    "provokingVertexMode-04883": ifStatic(
      "PROVOKING_VERTEX_MODE_EXT",
      needsFeature("provokingVertexMode", "provokingVertexLast"),
    ),
  }),
  rules("vkCmdBindPipeline", {
    "pipelineBindPoint-04881": ({ pipeline, pipelineBindPoint }, c) => {
      const { pipeline: previous, site } = pipelineBinding(c.recording, pipelineBindPoint);
      const before = modeOf(previous!);
      const now = modeOf(pipeline);
      if (before === now || before < 0 || now < 0 || c.gpu.limit("provokingVertexModePerPipeline")) return;
      const problem =
        `has ${enumName("VkProvokingVertexModeEXT", now)}, unlike ${previous} in the same render pass instance, ` +
        "and the device lacks provokingVertexModePerPipeline";
      c.fail("pipeline", problem, { related: [[site, `${previous} bound here`]] });
    },
  }, { when: (args, c) => c.gpu.enabled("VK_EXT_provoking_vertex") && replacesGraphicsPipeline(args, c) }),
];

/** The plugin for `VK_EXT_provoking_vertex`. */
export const extProvokingVertex: Plugin<"VK_EXT_provoking_vertex"> = {
  name: "VK_EXT_provoking_vertex",
  requires: [vulkan],
  parts: [pipelines],
};
