/**
 * `VK_EXT_shader_module_identifier`: naming shader code by an identifier, to find it in a cache.
 *
 * @module
 */
import { chained, commandNeeds, needsFeature, type Parts, type Plugin, rules, vk } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { createFlags, type PipelineInfo, pipelineOf, usesBinaries } from "../vulkan/pipelines/description.ts";
import { hasModuleIdentifier } from "../vulkan/pipelines/shaders.ts";
import { createInfoWith, isReplacedByBinaries } from "../vulkan/pipelines/used_state.ts";

/** Code that is only named can be found in a cache, but not compiled. */
function mayCompile(info: PipelineInfo | null): boolean {
  return info !== null && !usesBinaries(info) &&
    !(createFlags(info) & vk.VK_PIPELINE_CREATE_2_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT);
}

const NEEDS_FLAG = "so the pipeline needs VK_PIPELINE_CREATE_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT";

const pipelines: Parts = [
  rules(["vkGetShaderModuleIdentifierEXT", "vkGetShaderModuleCreateInfoIdentifierEXT"], {
    "shaderModuleIdentifier-06884": commandNeeds("shaderModuleIdentifier"),
    "shaderModuleIdentifier-06885": commandNeeds("shaderModuleIdentifier"),
  }),
  rules("VkPipelineShaderStageCreateInfo", {
    "stage-06844": (stage, c) =>
      chained(stage, "VkShaderModuleCreateInfo") &&
      c.fail("pNext", "has both a module identifier and a VkShaderModuleCreateInfo"),
    "stage-06848": ({ module }, c) => module && c.fail("module", "must be null, as the chain has a module identifier"),
  }, { when: (stage, c) => hasModuleIdentifier(stage) && !isReplacedByBinaries(stage, c) }),
  rules("VkPipelineShaderStageModuleIdentifierCreateInfoEXT", {
    "pNext-06850": needsFeature("identifierSize", "shaderModuleIdentifier"),
    "pNext-06851": (identifier, c) =>
      identifier.identifierSize > 0 && mayCompile(createInfoWith(identifier, c)) &&
      c.fail("identifierSize", `is not 0, ${NEEDS_FLAG}`),
    "identifierSize-06852": ({ identifierSize }, c) =>
      identifierSize > vk.VK_MAX_SHADER_MODULE_IDENTIFIER_SIZE_EXT &&
      c.fail("identifierSize", `is above the longest identifier (${vk.VK_MAX_SHADER_MODULE_IDENTIFIER_SIZE_EXT})`),
  }),
  rules("VkPipelineLibraryCreateInfoKHR", {
    "pLibraries-06855": ({ pLibraries }, c) => {
      const index = pLibraries.findIndex((library) => pipelineOf(library).stages.some(hasModuleIdentifier));
      if (index >= 0 && mayCompile(c.enclosing as PipelineInfo)) {
        c.fail(`pLibraries[${index}]`, `has a module identifier, ${NEEDS_FLAG}`);
      }
    },
  }),
];

/** The plugin for `VK_EXT_shader_module_identifier`. */
export const extShaderModuleIdentifier: Plugin<"VK_EXT_shader_module_identifier"> = {
  name: "VK_EXT_shader_module_identifier",
  requires: [vulkan],
  parts: [pipelines],
};
