import type { Limits } from "../registry/generated/name_types.ts";

function all(value: number, names: string): Partial<Limits> {
  return Object.fromEntries(names.trim().split(/\s+/).map((name) => [name, value]));
}

const UP_TO_8_SAMPLES = 0xf;
const ANY_RESOLVE_MODE = 0xf;

/** The limits of a plausible desktop GPU. */
export function defaultLimits(): Partial<Limits> {
  return {
    ...all(
      16384,
      `maxImageDimension1D maxImageDimension2D maxImageDimensionCube maxFramebufferWidth maxFramebufferHeight`,
    ),
    ...all(2048, `maxImageDimension3D maxImageArrayLayers maxFramebufferLayers maxVertexInputBindingStride`),
    ...all(
      2 ** 20,
      `maxPerStageDescriptorSamplers maxPerStageDescriptorUniformBuffers maxPerStageDescriptorStorageBuffers
      maxPerStageDescriptorSampledImages maxPerStageDescriptorStorageImages maxPerStageResources maxDescriptorSetSamplers
      maxDescriptorSetUniformBuffers maxDescriptorSetStorageBuffers maxDescriptorSetSampledImages
      maxDescriptorSetStorageImages maxFragmentCombinedOutputResources maxPerSetDescriptors
      maxUpdateAfterBindDescriptorsInAllPools maxPerStageDescriptorUpdateAfterBindSamplers
      maxPerStageDescriptorUpdateAfterBindUniformBuffers maxPerStageDescriptorUpdateAfterBindStorageBuffers
      maxPerStageDescriptorUpdateAfterBindSampledImages maxPerStageDescriptorUpdateAfterBindStorageImages
      maxPerStageUpdateAfterBindResources maxDescriptorSetUpdateAfterBindSamplers
      maxDescriptorSetUpdateAfterBindUniformBuffers maxDescriptorSetUpdateAfterBindStorageBuffers
      maxDescriptorSetUpdateAfterBindSampledImages maxDescriptorSetUpdateAfterBindStorageImages`,
    ),
    ...all(
      8,
      `maxDescriptorSetStorageBuffersDynamic maxDescriptorSetUpdateAfterBindStorageBuffersDynamic
      maxPerStageDescriptorInputAttachments maxDescriptorSetInputAttachments maxColorAttachments
      maxPerStageDescriptorUpdateAfterBindInputAttachments maxDescriptorSetUpdateAfterBindInputAttachments
      maxFragmentOutputAttachments maxClipDistances maxCullDistances maxCombinedClipAndCullDistances
      subPixelPrecisionBits subTexelPrecisionBits mipmapPrecisionBits viewportSubPixelBits maxMultiviewViewCount
      lineSubPixelPrecisionBits`,
    ),
    ...all(
      16,
      `maxDescriptorSetUniformBuffersDynamic maxDescriptorSetUpdateAfterBindUniformBuffersDynamic maxViewports
      maxSamplerLodBias maxSamplerAnisotropy minTexelBufferOffsetAlignment minStorageBufferOffsetAlignment
      storageTexelBufferOffsetAlignmentBytes uniformTexelBufferOffsetAlignmentBytes`,
    ),
    ...all(
      32,
      `maxBoundDescriptorSets maxVertexInputAttributes maxVertexInputBindings maxTessellationPatchSize
      maxGeometryShaderInvocations maxPushDescriptors subgroupSize minSubgroupSize maxSubgroupSize
      maxComputeWorkgroupSubgroups maxPerStageDescriptorInlineUniformBlocks maxDescriptorSetInlineUniformBlocks
      maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks maxDescriptorSetUpdateAfterBindInlineUniformBlocks`,
    ),
    ...all(
      64,
      `minMemoryMapAlignment minUniformBufferOffsetAlignment nonCoherentAtomSize maxTessellationGenerationLevel`,
    ),
    ...all(
      128,
      `maxVertexOutputComponents maxTessellationControlPerVertexInputComponents
      maxTessellationControlPerVertexOutputComponents maxTessellationControlPerPatchOutputComponents
      maxTessellationEvaluationInputComponents maxTessellationEvaluationOutputComponents maxGeometryInputComponents
      maxGeometryOutputComponents maxFragmentInputComponents`,
    ),
    ...all(256, `maxPushConstantsSize maxGeometryOutputVertices maxInlineUniformBlockSize`),
    ...all(1024, `bufferImageGranularity maxComputeWorkGroupInvocations maxGeometryTotalOutputComponents`),
    ...all(4096, `maxMemoryAllocationCount maxTessellationControlTotalOutputComponents maxInlineUniformTotalSize`),
    ...all(2 ** 32 - 1, `maxStorageBufferRange maxDrawIndexedIndexValue maxDrawIndirectCount maxVertexAttribDivisor`),
    ...all(2 ** 32, `maxMemoryAllocationSize maxBufferSize`),
    ...all(
      UP_TO_8_SAMPLES,
      `framebufferColorSampleCounts framebufferDepthSampleCounts framebufferStencilSampleCounts
      framebufferNoAttachmentsSampleCounts framebufferIntegerColorSampleCounts sampledImageColorSampleCounts
      sampledImageIntegerSampleCounts sampledImageDepthSampleCounts sampledImageStencilSampleCounts
      storageImageSampleCounts`,
    ),
    ...all(
      1,
      `maxFragmentDualSrcAttachments maxSampleMaskWords timestampComputeAndGraphics timestampPeriod strictLines
      standardSampleLocations optimalBufferCopyOffsetAlignment optimalBufferCopyRowPitchAlignment independentResolve
      independentResolveNone filterMinmaxSingleComponentFormats filterMinmaxImageComponentMapping
      supportsNonZeroFirstInstance residencyStandard2DBlockShape residencyStandard2DMultisampleBlockShape
      residencyStandard3DBlockShape residencyNonResidentStrict`,
    ),
    residencyAlignedMipSize: 0,
    maxTexelBufferElements: 2 ** 27,
    maxUniformBufferRange: 65536,
    maxSamplerAllocationCount: 4000,
    sparseAddressSpaceSize: 2 ** 40,
    maxVertexInputAttributeOffset: 2047,
    maxComputeSharedMemorySize: 49152,
    maxComputeWorkGroupCount: [2 ** 31 - 1, 65535, 65535],
    maxComputeWorkGroupSize: [1024, 1024, 64],
    maxViewportDimensions: [16384, 16384],
    viewportBoundsRange: [-32768, 32767],
    minTexelOffset: -8,
    maxTexelOffset: 7,
    minTexelGatherOffset: -32,
    maxTexelGatherOffset: 31,
    minInterpolationOffset: -0.5,
    maxInterpolationOffset: 0.4375,
    subPixelInterpolationOffsetBits: 4,
    discreteQueuePriorities: 2,
    pointSizeRange: [1, 256],
    lineWidthRange: [1, 64],
    pointSizeGranularity: 0.125,
    lineWidthGranularity: 0.125,
    maxMultiviewInstanceIndex: 2 ** 27 - 1,
    maxTimelineSemaphoreValueDifference: 2 ** 31 - 1,
    supportedDepthResolveModes: ANY_RESOLVE_MODE,
    supportedStencilResolveModes: ANY_RESOLVE_MODE & ~0x2,
    maxCombinedImageSamplerDescriptorCount: 3,
  };
}
