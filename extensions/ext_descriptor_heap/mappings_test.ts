import { set, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { computePipeline, pipelineObjects, RAY_TRACING_EXTENSIONS } from "../vulkan/pipelines/_fixtures.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { HEAP_DEVICE } from "./_fixtures.ts";
import { extDescriptorHeap } from "./mod.ts";

const MAPPINGS = "VkShaderDescriptorSetAndBindingMappingInfoEXT";
const ROOT = `pCreateInfos[0].stage.pNext<${MAPPINGS}>.`;
const ANY = "VK_SPIRV_RESOURCE_TYPE_ALL_EXT";
const SOURCES = {
  constantOffset: "HEAP_WITH_CONSTANT_OFFSET",
  pushIndex: "HEAP_WITH_PUSH_INDEX",
  indirectIndex: "HEAP_WITH_INDIRECT_INDEX",
  indirectIndexArray: "HEAP_WITH_INDIRECT_INDEX_ARRAY",
  heapData: "RESOURCE_HEAP_DATA",
  pushDataOffset: "PUSH_DATA",
  pushAddressOffset: "PUSH_ADDRESS",
  indirectAddress: "INDIRECT_ADDRESS",
  shaderRecordIndex: "HEAP_WITH_SHADER_RECORD_INDEX",
  shaderRecordDataOffset: "SHADER_RECORD_DATA",
  shaderRecordAddressOffset: "SHADER_RECORD_ADDRESS",
};
const mapping = (member, value, members = {}) => ({
  bindingCount: 1,
  resourceMask: ANY,
  source: `VK_DESCRIPTOR_MAPPING_SOURCE_${SOURCES[member]}_EXT`,
  sourceData: { [member]: value },
  ...members,
});
const mapped = (...pMappings) =>
  set("vkCreateComputePipelines", { "pCreateInfos[0].stage.pNext": link(MAPPINGS, { pMappings }) });
/** Expects the fault at the first of `members`, or else at the offset. */
const whole = (rule, member, value, members = {}) => [
  `VkDescriptorSetAndBindingMappingEXT-${rule} ${ROOT}pMappings[0].${
    Object.keys(members)[0] ?? `sourceData.${member}`
  }`,
  mapped(mapping(member, value, members)),
];
const part = (rule, member, values, path = Object.keys(values)[0]) => [
  `VkDescriptorMappingSource${member[0].toUpperCase()}${
    member.slice(1)
  }EXT-${rule} ${ROOT}pMappings[0].sourceData.${member}.${path}`,
  mapped(mapping(member, values)),
];
const SAMPLER = { resourceMask: "VK_SPIRV_RESOURCE_TYPE_SAMPLER_BIT_EXT" };
const captured = { pNext: link("VkOpaqueCaptureDescriptorDataCreateInfoEXT", { opaqueCaptureDescriptorData: 8 }) };

Deno.test("a binding is mapped once, from aligned places that exist", () =>
  assertCases({
    plugins: [extDescriptorHeap],
    device: {
      ...HEAP_DEVICE,
      extensions: [...HEAP_DEVICE.extensions, ...RAY_TRACING_EXTENSIONS],
      limits: { ...HEAP_DEVICE.limits, "VkPhysicalDeviceRayTracingPipelinePropertiesKHR.maxShaderGroupStride": 64 },
    },
    valid: [pipelineObjects, computePipeline()],
    cases: [
      [
        [],
        mapped(
          ...Object.keys(SOURCES).map((member, firstBinding) =>
            mapping(member, /(Data|Address)Offset$/.test(member) ? 8 : {}, { firstBinding })
          ),
        ),
      ],
      [
        `VkPipelineShaderStageCreateInfo-descriptorHeap-11314 ${ROOT}mappingCount`,
        mapped(mapping("pushIndex", {})),
        without("descriptorHeap"),
      ],
      [
        `${MAPPINGS}-pMappings-11244 ${ROOT}pMappings[1]`,
        mapped(mapping("pushIndex", {}, { bindingCount: 2 }), mapping("pushIndex", {}, { firstBinding: 1 })),
      ],
      whole("source-11245", "pushDataOffset", 0, { bindingCount: 2 }),
      whole("source-11248", "shaderRecordDataOffset", 0, { bindingCount: 2 }),
      whole("source-11246", "pushDataOffset", 2),
      whole("source-12452", "pushDataOffset", 256),
      whole("source-11247", "pushAddressOffset", 4),
      whole("source-12453", "pushAddressOffset", 256),
      whole("source-11249", "shaderRecordDataOffset", 2),
      whole("source-11250", "shaderRecordAddressOffset", 4),
      whole("source-11356", "pushDataOffset", 0, SAMPLER),
      whole("source-11357", "pushAddressOffset", 0, SAMPLER),
      whole("source-11358", "pushIndex", { useCombinedImageSamplerIndex: true }, {
        resourceMask: "VK_SPIRV_RESOURCE_TYPE_UNIFORM_BUFFER_BIT_EXT",
      }),
      whole("source-11389", "constantOffset", { pEmbeddedSampler: {} }, { bindingCount: 2 }),
      part("pEmbeddedSampler-11445", "constantOffset", {
        pEmbeddedSampler: { borderColor: "VK_BORDER_COLOR_INT_CUSTOM_EXT" },
      }, "pEmbeddedSampler->borderColor"),
      part("pEmbeddedSampler-12432", "pushIndex", { pEmbeddedSampler: captured }, "pEmbeddedSampler->pNext"),
      part("pushOffset-11258", "pushIndex", { pushOffset: 2 }),
      part("pushOffset-11259", "pushIndex", { pushOffset: 256 }),
      part("pushOffset-11260", "indirectIndex", { pushOffset: 4 }),
      part("pushOffset-11261", "indirectIndex", { pushOffset: 256 }),
      part("addressOffset-11262", "indirectIndex", { addressOffset: 2 }),
      part("pushOffset-11359", "indirectIndexArray", { pushOffset: 4 }),
      part("pushOffset-11360", "indirectIndexArray", { pushOffset: 256 }),
      part("addressOffset-11361", "indirectIndexArray", { addressOffset: 2 }),
      part("heapOffset-11263", "heapData", { heapOffset: 4 }),
      part("pushOffset-11264", "heapData", { pushOffset: 2 }),
      part("pushOffset-11265", "heapData", { pushOffset: 256 }),
      part("pushOffset-11266", "indirectAddress", { pushOffset: 4 }),
      part("pushOffset-11267", "indirectAddress", { pushOffset: 256 }),
      part("addressOffset-11268", "indirectAddress", { addressOffset: 4 }),
      part("shaderRecordOffset-11269", "shaderRecordIndex", { shaderRecordOffset: 2 }),
      part("shaderRecordOffset-11270", "shaderRecordIndex", { shaderRecordOffset: 64 }),
    ],
  }));
