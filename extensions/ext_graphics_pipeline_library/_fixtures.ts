// Libraries of single subsets, which are named `input`, `shaders`, `fragment` and `output`, and ways to link them.
import type { ScriptCall } from "@vklint/core";
import type { Calls, Edit, TestDevice } from "@vklint/core/testing";
import { graphicsPipeline, info, stage } from "../vulkan/pipelines/_fixtures.ts";

type Members = Record<string, unknown>;

export const SUBSETS = { input: 1, shaders: 2, fragment: 4, output: 8 } as const;
export const LIBRARY_BIT = "VK_PIPELINE_CREATE_LIBRARY_BIT_KHR";

export type Subset = keyof typeof SUBSETS;

export const DEVICE: TestDevice = {
  extensions: ["VK_KHR_pipeline_library", "VK_EXT_graphics_pipeline_library"],
  features: ["graphicsPipelineLibrary", "dynamicRendering", "multiview", "sampleRateShading"],
};

function linking(pLibraries: readonly string[]): Members {
  return { sType: "VkPipelineLibraryCreateInfoKHR", pLibraries };
}

/** A library with one subset of its own. The third link of its chain is free. */
export function library(subset: Subset, ...libraries: readonly string[]): ScriptCall {
  const pStages = subset === "shaders" ? [stage("VERTEX")] : subset === "fragment" ? [stage("FRAGMENT")] : [];
  const pNext = [{ sType: "VkGraphicsPipelineLibraryCreateInfoEXT", flags: SUBSETS[subset] }, linking(libraries)];
  return graphicsPipeline(subset, { flags: LIBRARY_BIT, pStages, pNext });
}

/** The four libraries, and `pipeline`, which has nothing but them. */
export const LINKED: Calls = [
  (Object.keys(SUBSETS) as Subset[]).map((subset) => library(subset)),
  {
    vkCreateGraphicsPipelines: {
      pCreateInfos: [{ layout: "layout", pNext: [linking(Object.keys(SUBSETS))] }],
      pPipelines: ["pipeline"],
    },
  },
];

/** A library of `first`, and one of `second` that links it. */
export function nested(first: Subset, second: Subset): Calls {
  return [library(first), library(second, first)];
}

/** Sets members of the library that is created as number `position`. */
export function ofLibrary(position: number, members: Members): Edit {
  return info(members, `vkCreateGraphicsPipelines#${position}`);
}
