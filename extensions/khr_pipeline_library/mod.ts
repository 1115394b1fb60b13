/**
 * `VK_KHR_pipeline_library`: pipelines that are linked into others.
 *
 * @module
 */
import {
  memoized,
  on,
  type Parts,
  type Plugin,
  type RuleContext,
  ruleGroup,
  rules,
  type Subjects,
  type VkPipeline,
} from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { isLibrary } from "../vulkan/pipelines/checks.ts";
import { librariesOf } from "../vulkan/pipelines/description.ts";

/** The libraries of a pipeline, and theirs. */
const linked: (pipeline: VkPipeline) => readonly VkPipeline[] = memoized(({ info }: VkPipeline) =>
  librariesOf(info).flatMap((library) => [library, ...linked(library)])
);

/** A pipeline is only valid as long as its libraries live. */
function librariesLive({ pipeline }: Subjects["vkCmdBindPipeline"], c: RuleContext): void {
  for (const library of linked(pipeline)) {
    if (library.destroyed) return c.fail("pipeline", `was linked from ${library}, which has been destroyed`);
  }
}

const pipelines: Parts = [
  ruleGroup("vkCmdBindPipeline", ["VUID-vkCmdBindPipeline-pipeline-parameter"], librariesLive),
  rules("VkPipelineLibraryCreateInfoKHR", {
    "pLibraries-03381": ({ pLibraries }, c) =>
      pLibraries.forEach((library, i) =>
        !isLibrary(library.info) && c.fail(`pLibraries[${i}]`, "was created without VK_PIPELINE_CREATE_LIBRARY_BIT_KHR")
      ),
  }),
  on(["vkCreateGraphicsPipelines", "vkCreateRayTracingPipelinesKHR"], ({ pCreateInfos, pPipelines }) => {
    pCreateInfos.forEach((info, i) => {
      for (const library of librariesOf(info)) pPipelines[i]?.hold(library);
    });
  }),
];

/** The plugin for `VK_KHR_pipeline_library`. */
export const khrPipelineLibrary: Plugin<"VK_KHR_pipeline_library"> = {
  name: "VK_KHR_pipeline_library",
  requires: [vulkan],
  parts: [pipelines],
};
