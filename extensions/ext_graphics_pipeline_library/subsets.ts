// Which subsets a library or a linked pipeline must have, and the flags that go with being either.
import { flagNames, type Parts, type RuleContext, rules, vk } from "@vklint/core";
import {
  allDynamic,
  checkHandle,
  checkPresent,
  failFlags,
  failLibrary,
  flagsNeed,
  graphicsRules,
  isLibrary,
  librariesFollow,
  type PipelineCheck,
  pipelineFlagNames,
  statesSubsets,
  usesDescriptorHeap,
} from "../vulkan/pipelines/checks.ts";
import {
  createFlags,
  type GraphicsPipeline,
  graphicsPipelineOf,
  librariesOf,
  linkedState,
  ownState,
  requestedSubsets,
} from "../vulkan/pipelines/description.ts";
import {
  ALL_SUBSETS,
  FRAGMENT_SUBSETS,
  PRE_RASTERIZATION,
  SHADER_SUBSETS,
  VERTEX_INPUT,
  VERTEX_STAGE,
} from "../vulkan/pipelines/subsets.ts";
import { hasLibraries, sideWith } from "./pairs.ts";

const LIBRARY = vk.VK_PIPELINE_CREATE_2_LIBRARY_BIT_KHR;
const RETAIN = vk.VK_PIPELINE_CREATE_2_RETAIN_LINK_TIME_OPTIMIZATION_INFO_BIT_EXT;
const CAPTURE = vk.VK_PIPELINE_CREATE_2_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR;
const HEAP = vk.VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT;
const BUFFER = vk.VK_PIPELINE_CREATE_2_DESCRIPTOR_BUFFER_BIT_EXT;
const NO_PROTECTED = vk.VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT;
const ONLY_PROTECTED = vk.VK_PIPELINE_CREATE_2_PROTECTED_ACCESS_ONLY_BIT;

function subsetNames(subsets: number): string {
  return flagNames("VkGraphicsPipelineLibraryFlagBitsEXT", subsets);
}

/** A pipeline that is not a library must end up with these subsets, if `isNeeded`. */
function completeWith(subsets: number, isNeeded: (linked: GraphicsPipeline) => unknown): PipelineCheck {
  return (own, c) => {
    const linked = linkedState(own);
    const missing = subsets & ~linked.subsets;
    if (missing && isNeeded(linked)) {
      c.fail("", `is not a library, so it needs ${subsetNames(missing)} from itself or from one`);
    }
  };
}

function definesVertexInput(withShaders: boolean): PipelineCheck {
  return (own, c) =>
    own.subsets & VERTEX_INPUT && !own.source.pVertexInputState && !own.source.pInputAssemblyState &&
    !allDynamic(own, "VERTEX_INPUT_EXT", "PRIMITIVE_TOPOLOGY", "PRIMITIVE_RESTART_ENABLE") &&
    !!sideWith(own, PRE_RASTERIZATION) === withShaders &&
    c.fail("", `asks for ${subsetNames(VERTEX_INPUT)}, but gives none of that state`);
}

function subsetsAreDistinct(own: GraphicsPipeline, c: RuleContext): void {
  let defined = own.subsets;
  own.libraries.forEach((library, i) => {
    const { subsets } = graphicsPipelineOf(library);
    if (subsets & defined) {
      failLibrary(own.source, i, c, `has ${subsetNames(subsets & defined)}, which is already given`);
    }
    defined |= subsets;
  });
}

function librariesCaptureAlike({ libraries, source }: GraphicsPipeline, c: RuleContext): void {
  const capturing = libraries.find(({ info }) => createFlags(info) & CAPTURE);
  const index = libraries.findIndex(({ info }) => !(createFlags(info) & CAPTURE));
  if (capturing && index >= 0) {
    failLibrary(source, index, c, `lacks ${pipelineFlagNames(CAPTURE)}, which ${capturing} has`);
  }
}

export const subsets: Parts = [
  rules("VkGraphicsPipelineCreateInfo", {
    "graphicsPipelineLibrary-06606": flagsNeed(LIBRARY, "graphicsPipelineLibrary", "shaderMeshEnqueue"),
    "flags-06608": (info, c) =>
      isLibrary(info) && linkedState(ownState(info)).subsets === ALL_SUBSETS && !c.gpu.feature("shaderMeshEnqueue") &&
      failFlags(info, c, "makes a library of a pipeline that has all four subsets"),
    "flags-09245": (info, c) =>
      createFlags(info) & RETAIN && !isLibrary(info) &&
      failFlags(info, c, "retains link-time information, which only a library can"),
  }),
  graphicsRules("always", {
    "flags-08899": completeWith(VERTEX_INPUT, ({ stageMask }) => stageMask & VERTEX_STAGE),
    "flags-08901": completeWith(PRE_RASTERIZATION, () => true),
    "flags-08909": completeWith(FRAGMENT_SUBSETS, ({ subsets, discards }) => subsets & PRE_RASTERIZATION && !discards),
  }, ({ source, requested }) => requested !== ALL_SUBSETS && !isLibrary(source)),
  graphicsRules("always", {
    "flags-08897": definesVertexInput(true),
    "flags-08898": definesVertexInput(false),
    "flags-06640": ({ source, subsets }, c) =>
      subsets & SHADER_SUBSETS && checkPresent(c, source, "pStages", source.pStages, source.stageCount),
    "flags-06642": ({ source, subsets }, c) =>
      subsets & SHADER_SUBSETS && !usesDescriptorHeap(source) && checkHandle(c, "layout", source.layout),
    "flags-06643": ({ renderPass }, c) => renderPass && checkHandle(c, "renderPass", renderPass),
    // A fragment shader is optional in any pipeline, so a library of fragment shader state may be without one.
    "flags-06644": ({ source, subsets }, c) =>
      subsets & PRE_RASTERIZATION && source.stageCount === 0 && c.fail("stageCount", "must not be 0"),
  }, statesSubsets),
  graphicsRules(
    "always",
    { "pLibraries-06611": subsetsAreDistinct, "pLibraries-06646": librariesCaptureAlike },
    hasLibraries,
  ),
  rules("VkGraphicsPipelineCreateInfo", {
    "flags-06645": librariesFollow(CAPTURE),
    "pLibraries-06647": librariesFollow(CAPTURE, false),
  }, { when: (info) => librariesOf(info).length > 0 && requestedSubsets(info) !== 0 }),
  rules("VkGraphicsPipelineCreateInfo", {
    "flags-06609": (info, c) =>
      createFlags(info) & vk.VK_PIPELINE_CREATE_2_LINK_TIME_OPTIMIZATION_BIT_EXT &&
      librariesOf(info).forEach((library, i) =>
        !(createFlags(library.info) & RETAIN) &&
        failLibrary(info, i, c, `was created without ${pipelineFlagNames(RETAIN)}, which link-time optimization needs`)
      ),
    "flags-06610": librariesFollow(RETAIN),
    "pLibraries-11594": librariesFollow(vk.VK_PIPELINE_CREATE_2_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR),
    "flags-10191": librariesFollow(vk.VK_PIPELINE_CREATE_2_EXECUTION_GRAPH_BIT_AMDX),
    "flags-11273": librariesFollow(HEAP),
    "flags-11274": librariesFollow(HEAP, false),
    "flags-12355": librariesFollow(BUFFER),
    "flags-12356": librariesFollow(BUFFER, false),
    "flags-12357": librariesFollow(NO_PROTECTED),
    "flags-12358": librariesFollow(NO_PROTECTED, false),
    "flags-12359": librariesFollow(ONLY_PROTECTED),
    "flags-12360": librariesFollow(ONLY_PROTECTED, false),
  }, { when: (info) => librariesOf(info).length > 0 }),
];
