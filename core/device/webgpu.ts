import type { DeviceDescription } from "../model/device_description.ts";
import type { Limits } from "../registry/generated/name_types.ts";

/** For each WebGPU limit, the Vulkan limits that mean the same. */
const SAME_AS: Partial<Record<keyof GPUSupportedLimits, readonly (keyof Limits)[]>> = {
  maxTextureDimension1D: ["maxImageDimension1D"],
  maxTextureDimension2D: [
    "maxImageDimension2D",
    "maxImageDimensionCube",
    "maxFramebufferWidth",
    "maxFramebufferHeight",
  ],
  maxTextureDimension3D: ["maxImageDimension3D"],
  maxTextureArrayLayers: ["maxImageArrayLayers"],
  maxBindGroups: ["maxBoundDescriptorSets"],
  maxDynamicUniformBuffersPerPipelineLayout: ["maxDescriptorSetUniformBuffersDynamic"],
  maxDynamicStorageBuffersPerPipelineLayout: ["maxDescriptorSetStorageBuffersDynamic"],
  maxSampledTexturesPerShaderStage: ["maxPerStageDescriptorSampledImages"],
  maxSamplersPerShaderStage: ["maxPerStageDescriptorSamplers"],
  maxStorageBuffersPerShaderStage: ["maxPerStageDescriptorStorageBuffers"],
  maxStorageTexturesPerShaderStage: ["maxPerStageDescriptorStorageImages"],
  maxUniformBuffersPerShaderStage: ["maxPerStageDescriptorUniformBuffers"],
  maxUniformBufferBindingSize: ["maxUniformBufferRange"],
  maxStorageBufferBindingSize: ["maxStorageBufferRange"],
  minUniformBufferOffsetAlignment: ["minUniformBufferOffsetAlignment"],
  minStorageBufferOffsetAlignment: ["minStorageBufferOffsetAlignment"],
  maxVertexBuffers: ["maxVertexInputBindings"],
  maxBufferSize: ["maxBufferSize"],
  maxVertexAttributes: ["maxVertexInputAttributes"],
  maxVertexBufferArrayStride: ["maxVertexInputBindingStride"],
  maxColorAttachments: ["maxColorAttachments", "maxFragmentOutputAttachments"],
  maxComputeWorkgroupStorageSize: ["maxComputeSharedMemorySize"],
  maxComputeInvocationsPerWorkgroup: ["maxComputeWorkGroupInvocations"],
};

/** For each optional WebGPU feature, the Vulkan feature that it stands on. */
const FEATURES = {
  "depth-clip-control": "depthClamp",
  "dual-source-blending": "dualSrcBlend",
  "indirect-first-instance": "drawIndirectFirstInstance",
  "shader-f16": "shaderFloat16",
  "texture-compression-astc": "textureCompressionASTC_LDR",
  "texture-compression-bc": "textureCompressionBC",
  "texture-compression-etc2": "textureCompressionETC2",
} as const;

const MAX_UINT32 = 2 ** 32 - 1;

/**
 * Describes a device by what a WebGPU adapter guarantees, to hold Vulkan code to the same limits.
 * An adapter also gives its name and optional features. What WebGPU has no word for is left out.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { describeWebGpu } from "@vklint/core/device";
 *
 * assert.equal(describeWebGpu({ maxBindGroups: 4 }).limits?.maxBoundDescriptorSets, 4);
 * ```
 */
export function describeWebGpu(source: GPUAdapter | Partial<GPUSupportedLimits>): DeviceDescription {
  const given = "limits" in source ? source.limits : source;
  const limits: Record<string, unknown> = {};
  for (const [name, targets] of Object.entries(SAME_AS)) {
    const value = given[name as keyof GPUSupportedLimits];
    if (value === undefined) continue;
    for (const target of targets) limits[target] = target === "maxBufferSize" ? value : Math.min(value, MAX_UINT32);
  }
  const { maxTextureDimension2D: side, maxComputeWorkgroupsPerDimension: groups } = given;
  const vectors = {
    maxViewportDimensions: [side, side],
    maxComputeWorkGroupCount: [groups, groups, groups],
    maxComputeWorkGroupSize: [
      given.maxComputeWorkgroupSizeX,
      given.maxComputeWorkgroupSizeY,
      given.maxComputeWorkgroupSizeZ,
    ],
  };
  for (const [name, vector] of Object.entries(vectors)) if (!vector.includes(undefined)) limits[name] = vector;
  if (!("limits" in source)) return { limits };
  const name = source.info.description || source.info.device || "a WebGPU adapter";
  const features = Object.entries(FEATURES).map((
    [webGpu, vulkan],
  ) => [vulkan, source.features.has(webGpu as GPUFeatureName)]);
  return { name, properties: { deviceName: name }, limits, features: Object.fromEntries(features) };
}
