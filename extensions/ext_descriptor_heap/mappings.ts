// Where a shader finds the descriptors of each set and binding.
import {
  alignedTo,
  chained,
  type Check,
  enumName,
  flagNames,
  needsFeature,
  type Parts,
  rules,
  vk,
  type VkDescriptorSetAndBindingMappingEXT,
  type VkShaderDescriptorSetAndBindingMappingInfoEXT,
} from "@vklint/core";
import { hasCustomColor } from "../vulkan/samplers/members.ts";

type Mapping = VkDescriptorSetAndBindingMappingEXT;
type Data = Mapping["sourceData"];
type Offset<Key extends string> = { readonly [K in Key]: number };

const PUSH_DATA = vk.VK_DESCRIPTOR_MAPPING_SOURCE_PUSH_DATA_EXT;
const PUSH_ADDRESS = vk.VK_DESCRIPTOR_MAPPING_SOURCE_PUSH_ADDRESS_EXT;
const HEAP_DATA = vk.VK_DESCRIPTOR_MAPPING_SOURCE_RESOURCE_HEAP_DATA_EXT;
const RECORD_DATA = vk.VK_DESCRIPTOR_MAPPING_SOURCE_SHADER_RECORD_DATA_EXT;
const RECORD_ADDRESS = vk.VK_DESCRIPTOR_MAPPING_SOURCE_SHADER_RECORD_ADDRESS_EXT;
const UNIFORM = vk.VK_SPIRV_RESOURCE_TYPE_UNIFORM_BUFFER_BIT_EXT;
const ADDRESSED = UNIFORM | vk.VK_SPIRV_RESOURCE_TYPE_READ_ONLY_STORAGE_BUFFER_BIT_EXT |
  vk.VK_SPIRV_RESOURCE_TYPE_READ_WRITE_STORAGE_BUFFER_BIT_EXT |
  vk.VK_SPIRV_RESOURCE_TYPE_ACCELERATION_STRUCTURE_BIT_EXT;
const SAMPLING = vk.VK_SPIRV_RESOURCE_TYPE_COMBINED_SAMPLED_IMAGE_BIT_EXT |
  vk.VK_SPIRV_RESOURCE_TYPE_SAMPLED_IMAGE_BIT_EXT | vk.VK_SPIRV_RESOURCE_TYPE_SAMPLER_BIT_EXT;

/** The member of the union for each source that lies in a heap. */
const HEAP_SOURCES = new Map<
  number,
  "constantOffset" | "pushIndex" | "indirectIndex" | "indirectIndexArray" | "shaderRecordIndex"
>([
  [vk.VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_CONSTANT_OFFSET_EXT, "constantOffset"],
  [vk.VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_PUSH_INDEX_EXT, "pushIndex"],
  [vk.VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_INDIRECT_INDEX_EXT, "indirectIndex"],
  [vk.VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_INDIRECT_INDEX_ARRAY_EXT, "indirectIndexArray"],
  [vk.VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_SHADER_RECORD_INDEX_EXT, "shaderRecordIndex"],
]);

function heapSourceOf({ source, sourceData }: Mapping) {
  const member = HEAP_SOURCES.get(source);
  return member && sourceData[member];
}

function sourceName({ source }: Mapping): string {
  return enumName("VkDescriptorMappingSourceEXT", source);
}

function overlaps(a: Mapping, b: Mapping): boolean {
  return a.descriptorSet === b.descriptorSet && (a.resourceMask & b.resourceMask) !== 0 &&
    Math.max(a.firstBinding, b.firstBinding) <
      Math.min(a.firstBinding + a.bindingCount, b.firstBinding + b.bindingCount);
}

/** The value at this offset has so many bytes, and lies in the push data. */
function inPushData<Key extends string>(member: Key, bytes: number): Check<Offset<Key>> {
  return (subject, c) =>
    subject[member] + bytes > c.gpu.limit("maxPushDataSize") &&
    c.fail(member, `leaves no room for ${bytes} bytes in maxPushDataSize (${c.gpu.limit("maxPushDataSize")})`);
}

function ofSource(source: number, check: Check<Required<Data>>): Check<Mapping> {
  return (mapping, c) =>
    mapping.source === source && c.within(mapping.sourceData, () => check(mapping.sourceData as Required<Data>, c));
}

function mapsOneBinding(...sources: readonly number[]): Check<Mapping> {
  return (mapping, c) =>
    sources.includes(mapping.source) && mapping.bindingCount !== 1 &&
    c.fail("bindingCount", `must be 1 for ${sourceName(mapping)}`);
}

function mapsOneOf(types: number, applies: (mapping: Mapping) => unknown): Check<Mapping> {
  return (mapping, c) =>
    !(mapping.resourceMask & types) && applies(mapping) &&
    c.fail(
      "resourceMask",
      `must include ${flagNames("VkSpirvResourceTypeFlagBitsEXT", types).replaceAll("|", " or ")} for this ${
        sourceName(mapping)
      }`,
    );
}

const hasMappings = needsFeature<VkShaderDescriptorSetAndBindingMappingInfoEXT, "mappingCount">(
  "mappingCount",
  "descriptorHeap",
);

export const mappings: Parts = [
  rules("VkPipelineShaderStageCreateInfo", {
    "descriptorHeap-11314": (stage, c) => {
      const link = chained(stage, "VkShaderDescriptorSetAndBindingMappingInfoEXT");
      if (link) c.within(link, () => hasMappings(link, c));
    },
  }),
  rules("VkShaderDescriptorSetAndBindingMappingInfoEXT", {
    "pMappings-11244": ({ pMappings }, c) =>
      pMappings.forEach((mapping, i) => {
        const first = pMappings.findIndex((other) => overlaps(mapping, other));
        if (first >= 0 && first < i) {
          c.fail(`pMappings[${i}]`, `maps resources of a binding that pMappings[${first}] maps too`);
        }
      }),
  }),
  rules("VkDescriptorSetAndBindingMappingEXT", {
    "source-11245": mapsOneBinding(
      PUSH_DATA,
      PUSH_ADDRESS,
      HEAP_DATA,
      vk.VK_DESCRIPTOR_MAPPING_SOURCE_INDIRECT_ADDRESS_EXT,
    ),
    "source-11248": mapsOneBinding(RECORD_DATA, RECORD_ADDRESS),
    "source-11246": ofSource(PUSH_DATA, alignedTo("pushDataOffset", 4)),
    "source-12452": ofSource(PUSH_DATA, inPushData("pushDataOffset", 4)),
    "source-11247": ofSource(PUSH_ADDRESS, alignedTo("pushAddressOffset", 8)),
    "source-12453": ofSource(PUSH_ADDRESS, inPushData("pushAddressOffset", 8)),
    "source-11249": ofSource(RECORD_DATA, alignedTo("shaderRecordDataOffset", 4)),
    "source-11250": ofSource(RECORD_ADDRESS, alignedTo("shaderRecordAddressOffset", 8)),
    "source-11356": mapsOneOf(
      UNIFORM,
      ({ source }) => source === HEAP_DATA || source === RECORD_DATA || source === PUSH_DATA,
    ),
    "source-11357": mapsOneOf(ADDRESSED, ({ source }) => source === RECORD_ADDRESS || source === PUSH_ADDRESS),
    "source-11358": mapsOneOf(SAMPLING, (mapping) => {
      const data = heapSourceOf(mapping);
      return data && "useCombinedImageSamplerIndex" in data && data.useCombinedImageSamplerIndex;
    }),
    "source-11389": (mapping, c) =>
      mapping.bindingCount !== 1 && heapSourceOf(mapping)?.pEmbeddedSampler &&
      c.fail("bindingCount", "must be 1 with an embedded sampler"),
  }),
  rules([
    "VkDescriptorMappingSourceConstantOffsetEXT",
    "VkDescriptorMappingSourcePushIndexEXT",
    "VkDescriptorMappingSourceIndirectIndexEXT",
    "VkDescriptorMappingSourceIndirectIndexArrayEXT",
    "VkDescriptorMappingSourceShaderRecordIndexEXT",
  ], {
    "pEmbeddedSampler-11445": ({ pEmbeddedSampler: sampler }, c) =>
      hasCustomColor(sampler!) && c.fail("pEmbeddedSampler.borderColor", "cannot be custom in an embedded sampler"),
    "pEmbeddedSampler-12432": ({ pEmbeddedSampler: sampler }, c) =>
      chained(sampler!, "VkOpaqueCaptureDescriptorDataCreateInfoEXT") &&
      c.fail("pEmbeddedSampler.pNext", "cannot give capture data to an embedded sampler"),
  }, { when: ({ pEmbeddedSampler }) => pEmbeddedSampler }),
  rules(["VkDescriptorMappingSourcePushIndexEXT", "VkDescriptorMappingSourceHeapDataEXT"], {
    "pushOffset-11258": alignedTo("pushOffset", 4),
    "pushOffset-11264": alignedTo("pushOffset", 4),
    "pushOffset-11259": inPushData("pushOffset", 4),
    "pushOffset-11265": inPushData("pushOffset", 4),
    "heapOffset-11263": alignedTo("heapOffset", "minUniformBufferOffsetAlignment"),
  }),
  rules([
    "VkDescriptorMappingSourceIndirectIndexEXT",
    "VkDescriptorMappingSourceIndirectIndexArrayEXT",
    "VkDescriptorMappingSourceIndirectAddressEXT",
  ], {
    "pushOffset-11260": alignedTo("pushOffset", 8),
    "pushOffset-11359": alignedTo("pushOffset", 8),
    "pushOffset-11266": alignedTo("pushOffset", 8),
    "pushOffset-11261": inPushData("pushOffset", 8),
    "pushOffset-11360": inPushData("pushOffset", 8),
    "pushOffset-11267": inPushData("pushOffset", 8),
    "addressOffset-11262": alignedTo("addressOffset", 4),
    "addressOffset-11361": alignedTo("addressOffset", 4),
    "addressOffset-11268": alignedTo("addressOffset", 8),
  }),
  rules("VkDescriptorMappingSourceShaderRecordIndexEXT", {
    "shaderRecordOffset-11269": alignedTo("shaderRecordOffset", 4),
    "shaderRecordOffset-11270": ({ shaderRecordOffset }, c) => {
      const stride = c.gpu.limit("VkPhysicalDeviceRayTracingPipelinePropertiesKHR.maxShaderGroupStride");
      if (shaderRecordOffset + 4 > stride) {
        c.fail("shaderRecordOffset", `leaves no room for 4 bytes in maxShaderGroupStride (${stride})`);
      }
    },
  }),
];
