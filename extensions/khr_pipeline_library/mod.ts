/**
 * `VK_KHR_pipeline_library`: pipelines that are linked into others.
 *
 * @module
 */
import { on, type Parts, type Plugin, rules } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { isLibrary } from "../vulkan/pipelines/checks.ts";
import { librariesOf } from "../vulkan/pipelines/description.ts";

const pipelines: Parts = [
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
