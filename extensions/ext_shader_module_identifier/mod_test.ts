import assert from "node:assert/strict";
import { append, without } from "@vklint/core/testing";
import { CODE, failing, graphicsPipeline, info, stage } from "../vulkan/pipelines/_fixtures.ts";
import { extShaderModuleIdentifier } from "./mod.ts";

const CACHED_ONLY = "VK_PIPELINE_CREATE_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT";
const identifier = (size) => ({
  sType: "VkPipelineShaderStageModuleIdentifierCreateInfoEXT",
  pIdentifier: Array(size).fill(1),
});
const named = { flags: CACHED_ONLY, pStages: [stage("VERTEX", { module: null, pNext: [identifier(32)] })] };
const device = {
  extensions: ["VK_EXT_shader_module_identifier", "VK_KHR_pipeline_library", "VK_EXT_graphics_pipeline_library"],
  features: ["shaderModuleIdentifier", "pipelineCreationCacheControl", "graphicsPipelineLibrary"],
};
const linked = (flags) => [
  info({
    flags: [CACHED_ONLY, "VK_PIPELINE_CREATE_LIBRARY_BIT_KHR"],
    pNext: { sType: "VkGraphicsPipelineLibraryCreateInfoEXT", flags: 2 },
  }),
  append(
    graphicsPipeline("linked", {
      flags,
      pStages: [],
      pNext: { sType: "VkPipelineLibraryCreateInfoKHR", pLibraries: ["pipeline"] },
    }),
  ),
];

Deno.test("an identifier stands alone, in a pipeline that is never compiled", () => {
  assert.deepEqual(
    failing(extShaderModuleIdentifier, device, [
      [[
        "vkGetShaderModuleIdentifierEXT-shaderModuleIdentifier-06884",
        "vkGetShaderModuleCreateInfoIdentifierEXT-shaderModuleIdentifier-06885",
        "VkPipelineShaderStageModuleIdentifierCreateInfoEXT-pNext-06850 .pStages[0].pNext<VkPipelineShaderStageModuleIdentifierCreateInfoEXT>.identifierSize",
      ], without("shaderModuleIdentifier")],
      [
        "VkPipelineShaderStageCreateInfo-stage-06844 .pStages[0].pNext",
        info({ "pStages[0].pNext[1]": { sType: "VkShaderModuleCreateInfo", ...CODE } }),
      ],
      ["VkPipelineShaderStageCreateInfo-stage-06848 .pStages[0].module", info({ "pStages[0].module": "shader" })],
      [
        "VkPipelineShaderStageModuleIdentifierCreateInfoEXT-pNext-06851 .pStages[0].pNext<VkPipelineShaderStageModuleIdentifierCreateInfoEXT>.identifierSize",
        info({ flags: 0 }),
      ],
      [
        "VkPipelineShaderStageModuleIdentifierCreateInfoEXT-identifierSize-06852 .pStages[0].pNext<VkPipelineShaderStageModuleIdentifierCreateInfoEXT>.identifierSize",
        info({ "pStages[0].pNext": identifier(33) }),
      ],
      [
        "VkPipelineLibraryCreateInfoKHR-pLibraries-06855 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ...linked(0),
      ],
      [[], ...linked(CACHED_ONLY)],
    ], [{ vkGetShaderModuleIdentifierEXT: { shaderModule: "shader" } }, {
      vkGetShaderModuleCreateInfoIdentifierEXT: { pCreateInfo: CODE },
    }, graphicsPipeline("pipeline", named)]),
    [],
  );
});
