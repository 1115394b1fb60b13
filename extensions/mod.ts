/**
 * All of vklint's plugins. To load only some, import each from its own path, such as `@vklint/extensions/vulkan`.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { amdBufferMarker } from "./amd_buffer_marker/mod.ts";
import { amdDeviceCoherentMemory } from "./amd_device_coherent_memory/mod.ts";
import { amdDisplayNativeHdr } from "./amd_display_native_hdr/mod.ts";
import { amdMixedAttachmentSamples } from "./amd_mixed_attachment_samples/mod.ts";
import { amdxDenseGeometryFormat } from "./amdx_dense_geometry_format/mod.ts";
import { androidExternalFormatResolve } from "./android_external_format_resolve/mod.ts";
import { androidExternalMemoryAndroidHardwareBuffer } from "./android_external_memory_android_hardware_buffer/mod.ts";
import { armDataGraph } from "./arm_data_graph/mod.ts";
import { armPerformanceCountersByRegion } from "./arm_performance_counters_by_region/mod.ts";
import { armRenderPassStriped } from "./arm_render_pass_striped/mod.ts";
import { armShaderInstrumentation } from "./arm_shader_instrumentation/mod.ts";
import { armTensors } from "./arm_tensors/mod.ts";
import { extAstcDecodeMode } from "./ext_astc_decode_mode/mod.ts";
import { extAttachmentFeedbackLoopDynamicState } from "./ext_attachment_feedback_loop_dynamic_state/mod.ts";
import { extAttachmentFeedbackLoopLayout } from "./ext_attachment_feedback_loop_layout/mod.ts";
import { extBlendOperationAdvanced } from "./ext_blend_operation_advanced/mod.ts";
import { extBorderColorSwizzle } from "./ext_border_color_swizzle/mod.ts";
import { extBufferDeviceAddress } from "./ext_buffer_device_address/mod.ts";
import { extColorWriteEnable } from "./ext_color_write_enable/mod.ts";
import { extConditionalRendering } from "./ext_conditional_rendering/mod.ts";
import { extConservativeRasterization } from "./ext_conservative_rasterization/mod.ts";
import { extCustomBorderColor } from "./ext_custom_border_color/mod.ts";
import { extCustomResolve } from "./ext_custom_resolve/mod.ts";
import { extDebugMarker } from "./ext_debug_marker/mod.ts";
import { extDebugReport } from "./ext_debug_report/mod.ts";
import { extDebugUtils } from "./ext_debug_utils/mod.ts";
import { extDepthBiasControl } from "./ext_depth_bias_control/mod.ts";
import { extDepthClampControl } from "./ext_depth_clamp_control/mod.ts";
import { extDepthClipControl } from "./ext_depth_clip_control/mod.ts";
import { extDescriptorBuffer } from "./ext_descriptor_buffer/mod.ts";
import { extDescriptorHeap } from "./ext_descriptor_heap/mod.ts";
import { extDeviceGeneratedCommands } from "./ext_device_generated_commands/mod.ts";
import { extDirectfbSurface } from "./ext_directfb_surface/mod.ts";
import { extDiscardRectangles } from "./ext_discard_rectangles/mod.ts";
import { extDisplayControl } from "./ext_display_control/mod.ts";
import { extExtendedDynamicState2 } from "./ext_extended_dynamic_state2/mod.ts";
import { extExtendedDynamicState3 } from "./ext_extended_dynamic_state3/mod.ts";
import { extExternalMemoryHost } from "./ext_external_memory_host/mod.ts";
import { extExternalMemoryMetal } from "./ext_external_memory_metal/mod.ts";
import { extFilterCubic } from "./ext_filter_cubic/mod.ts";
import { extFragmentDensityMap } from "./ext_fragment_density_map/mod.ts";
import { extFragmentDensityMap2 } from "./ext_fragment_density_map2/mod.ts";
import { extFragmentDensityMapOffset } from "./ext_fragment_density_map_offset/mod.ts";
import { extFullScreenExclusive } from "./ext_full_screen_exclusive/mod.ts";
import { extGraphicsPipelineLibrary } from "./ext_graphics_pipeline_library/mod.ts";
import { extImage2dViewOf3d } from "./ext_image_2d_view_of_3d/mod.ts";
import { extImageCompressionControl } from "./ext_image_compression_control/mod.ts";
import { extImageDrmFormatModifier } from "./ext_image_drm_format_modifier/mod.ts";
import { extImageSlicedViewOf3d } from "./ext_image_sliced_view_of_3d/mod.ts";
import { extImageViewMinLod } from "./ext_image_view_min_lod/mod.ts";
import { extLegacyDithering } from "./ext_legacy_dithering/mod.ts";
import { extMapMemoryPlaced } from "./ext_map_memory_placed/mod.ts";
import { extMemoryDecompression } from "./ext_memory_decompression/mod.ts";
import { extMemoryPriority } from "./ext_memory_priority/mod.ts";
import { extMeshShader } from "./ext_mesh_shader/mod.ts";
import { extMetalObjects } from "./ext_metal_objects/mod.ts";
import { extMultiDraw } from "./ext_multi_draw/mod.ts";
import { extMultisampledRenderToSingleSampled } from "./ext_multisampled_render_to_single_sampled/mod.ts";
import { extMutableDescriptorType } from "./ext_mutable_descriptor_type/mod.ts";
import { extNonSeamlessCubeMap } from "./ext_non_seamless_cube_map/mod.ts";
import { extOpacityMicromap } from "./ext_opacity_micromap/mod.ts";
import { extPageableDeviceLocalMemory } from "./ext_pageable_device_local_memory/mod.ts";
import { extPresentTiming } from "./ext_present_timing/mod.ts";
import { extPrimitiveRestartIndex } from "./ext_primitive_restart_index/mod.ts";
import { extPrimitivesGeneratedQuery } from "./ext_primitives_generated_query/mod.ts";
import { extProvokingVertex } from "./ext_provoking_vertex/mod.ts";
import { extRasterizationOrderAttachmentAccess } from "./ext_rasterization_order_attachment_access/mod.ts";
import { extSampleLocations } from "./ext_sample_locations/mod.ts";
import { extShaderModuleIdentifier } from "./ext_shader_module_identifier/mod.ts";
import { extShaderObject } from "./ext_shader_object/mod.ts";
import { extTransformFeedback } from "./ext_transform_feedback/mod.ts";
import { extValidationCache } from "./ext_validation_cache/mod.ts";
import { extVertexInputDynamicState } from "./ext_vertex_input_dynamic_state/mod.ts";
import { extZeroInitializeDeviceMemory } from "./ext_zero_initialize_device_memory/mod.ts";
import { fuchsiaBufferCollection } from "./fuchsia_buffer_collection/mod.ts";
import { fuchsiaExternalMemory } from "./fuchsia_external_memory/mod.ts";
import { fuchsiaExternalSemaphore } from "./fuchsia_external_semaphore/mod.ts";
import { fuchsiaImagepipeSurface } from "./fuchsia_imagepipe_surface/mod.ts";
import { ggpStreamDescriptorSurface } from "./ggp_stream_descriptor_surface/mod.ts";
import { googleDisplayTiming } from "./google_display_timing/mod.ts";
import { huaweiInvocationMask } from "./huawei_invocation_mask/mod.ts";
import { imgFormatPvrtc } from "./img_format_pvrtc/mod.ts";
import { khrAccelerationStructure } from "./khr_acceleration_structure/mod.ts";
import { khrAndroidSurface } from "./khr_android_surface/mod.ts";
import { khrCalibratedTimestamps } from "./khr_calibrated_timestamps/mod.ts";
import { khrCopyMemoryIndirect } from "./khr_copy_memory_indirect/mod.ts";
import { khrDeferredHostOperations } from "./khr_deferred_host_operations/mod.ts";
import { khrDeviceAddressCommands } from "./khr_device_address_commands/mod.ts";
import { khrDisplay } from "./khr_display/mod.ts";
import { khrDisplaySwapchain } from "./khr_display_swapchain/mod.ts";
import { khrExternalFenceFd } from "./khr_external_fence_fd/mod.ts";
import { khrExternalFenceWin32 } from "./khr_external_fence_win32/mod.ts";
import { khrExternalMemoryFd } from "./khr_external_memory_fd/mod.ts";
import { khrExternalMemoryWin32 } from "./khr_external_memory_win32/mod.ts";
import { khrExternalSemaphoreFd } from "./khr_external_semaphore_fd/mod.ts";
import { khrExternalSemaphoreWin32 } from "./khr_external_semaphore_win32/mod.ts";
import { khrFragmentShadingRate } from "./khr_fragment_shading_rate/mod.ts";
import { khrGetSurfaceCapabilities2 } from "./khr_get_surface_capabilities2/mod.ts";
import { khrIncrementalPresent } from "./khr_incremental_present/mod.ts";
import { khrMaintenance10 } from "./khr_maintenance10/mod.ts";
import { khrMaintenance11 } from "./khr_maintenance11/mod.ts";
import { khrMaintenance7 } from "./khr_maintenance7/mod.ts";
import { khrOpacityMicromap } from "./khr_opacity_micromap/mod.ts";
import { khrPerformanceQuery } from "./khr_performance_query/mod.ts";
import { khrPipelineBinary } from "./khr_pipeline_binary/mod.ts";
import { khrPipelineExecutableProperties } from "./khr_pipeline_executable_properties/mod.ts";
import { khrPipelineLibrary } from "./khr_pipeline_library/mod.ts";
import { khrPortabilitySubset } from "./khr_portability_subset/mod.ts";
import { khrPresentId } from "./khr_present_id/mod.ts";
import { khrPresentId2 } from "./khr_present_id2/mod.ts";
import { khrPresentWait } from "./khr_present_wait/mod.ts";
import { khrPresentWait2 } from "./khr_present_wait2/mod.ts";
import { khrRayTracingMaintenance1 } from "./khr_ray_tracing_maintenance1/mod.ts";
import { khrRayTracingPipeline } from "./khr_ray_tracing_pipeline/mod.ts";
import { khrSurface } from "./khr_surface/mod.ts";
import { khrSurfaceMaintenance1 } from "./khr_surface_maintenance1/mod.ts";
import { khrSwapchain } from "./khr_swapchain/mod.ts";
import { khrSwapchainMaintenance1 } from "./khr_swapchain_maintenance1/mod.ts";
import { khrUnifiedImageLayouts } from "./khr_unified_image_layouts/mod.ts";
import { khrVideoDecodeQueue } from "./khr_video_decode_queue/mod.ts";
import { khrVideoEncodeQuantizationMap } from "./khr_video_encode_quantization_map/mod.ts";
import { khrVideoEncodeQueue } from "./khr_video_encode_queue/mod.ts";
import { khrVideoMaintenance1 } from "./khr_video_maintenance1/mod.ts";
import { khrVideoQueue } from "./khr_video_queue/mod.ts";
import { khrWaylandSurface } from "./khr_wayland_surface/mod.ts";
import { khrWin32Surface } from "./khr_win32_surface/mod.ts";
import { khrXcbSurface } from "./khr_xcb_surface/mod.ts";
import { khrXlibSurface } from "./khr_xlib_surface/mod.ts";
import { mesaImageAlignmentControl } from "./mesa_image_alignment_control/mod.ts";
import { mvkIosSurface } from "./mvk_ios_surface/mod.ts";
import { mvkMacosSurface } from "./mvk_macos_surface/mod.ts";
import { nnViSurface } from "./nn_vi_surface/mod.ts";
import { nvClipSpaceWScaling } from "./nv_clip_space_w_scaling/mod.ts";
import { nvCopyMemoryIndirect } from "./nv_copy_memory_indirect/mod.ts";
import { nvCornerSampledImage } from "./nv_corner_sampled_image/mod.ts";
import { nvDedicatedAllocation } from "./nv_dedicated_allocation/mod.ts";
import { nvDedicatedAllocationImageAliasing } from "./nv_dedicated_allocation_image_aliasing/mod.ts";
import { nvDescriptorPoolOverallocation } from "./nv_descriptor_pool_overallocation/mod.ts";
import { nvDeviceGeneratedCommands } from "./nv_device_generated_commands/mod.ts";
import { nvDeviceGeneratedCommandsCompute } from "./nv_device_generated_commands_compute/mod.ts";
import { nvExternalMemory } from "./nv_external_memory/mod.ts";
import { nvFillRectangle } from "./nv_fill_rectangle/mod.ts";
import { nvFragmentCoverageToColor } from "./nv_fragment_coverage_to_color/mod.ts";
import { nvFragmentShadingRateEnums } from "./nv_fragment_shading_rate_enums/mod.ts";
import { nvFramebufferMixedSamples } from "./nv_framebuffer_mixed_samples/mod.ts";
import { nvInheritedViewportScissor } from "./nv_inherited_viewport_scissor/mod.ts";
import { nvMeshShader } from "./nv_mesh_shader/mod.ts";
import { nvPartitionedAccelerationStructure } from "./nv_partitioned_acceleration_structure/mod.ts";
import { nvPerStageDescriptorSet } from "./nv_per_stage_descriptor_set/mod.ts";
import { nvPresentMetering } from "./nv_present_metering/mod.ts";
import { nvRayTracing } from "./nv_ray_tracing/mod.ts";
import { nvRayTracingLinearSweptSpheres } from "./nv_ray_tracing_linear_swept_spheres/mod.ts";
import { nvRayTracingMotionBlur } from "./nv_ray_tracing_motion_blur/mod.ts";
import { nvScissorExclusive } from "./nv_scissor_exclusive/mod.ts";
import { nvShadingRateImage } from "./nv_shading_rate_image/mod.ts";
import { nvViewportSwizzle } from "./nv_viewport_swizzle/mod.ts";
import { nvxDeviceGeneratedCommands } from "./nvx_device_generated_commands/mod.ts";
import { nvxMultiviewPerViewAttributes } from "./nvx_multiview_per_view_attributes/mod.ts";
import { qcomDataGraphModel } from "./qcom_data_graph_model/mod.ts";
import { qcomFilterCubicWeights } from "./qcom_filter_cubic_weights/mod.ts";
import { qcomImageProcessing } from "./qcom_image_processing/mod.ts";
import { qcomMultiviewPerViewRenderAreas } from "./qcom_multiview_per_view_render_areas/mod.ts";
import { qcomMultiviewPerViewViewports } from "./qcom_multiview_per_view_viewports/mod.ts";
import { qcomQueuePerfHint } from "./qcom_queue_perf_hint/mod.ts";
import { qcomRenderPassTransform } from "./qcom_render_pass_transform/mod.ts";
import { qcomRotatedCopyCommands } from "./qcom_rotated_copy_commands/mod.ts";
import { qcomTileMemoryHeap } from "./qcom_tile_memory_heap/mod.ts";
import { qcomTileShading } from "./qcom_tile_shading/mod.ts";
import { qcomYcbcrDegamma } from "./qcom_ycbcr_degamma/mod.ts";
import { qnxExternalMemoryScreenBuffer } from "./qnx_external_memory_screen_buffer/mod.ts";
import { qnxScreenSurface } from "./qnx_screen_surface/mod.ts";
import { secUbmSurface } from "./sec_ubm_surface/mod.ts";
import { valveFragmentDensityMapLayered } from "./valve_fragment_density_map_layered/mod.ts";
import { vulkan } from "./vulkan/mod.ts";

/** Every hand-written plugin. */
export const allPlugins: readonly Plugin[] = [
  vulkan,
  amdBufferMarker,
  amdDeviceCoherentMemory,
  amdDisplayNativeHdr,
  amdMixedAttachmentSamples,
  amdxDenseGeometryFormat,
  androidExternalFormatResolve,
  androidExternalMemoryAndroidHardwareBuffer,
  armDataGraph,
  armPerformanceCountersByRegion,
  armRenderPassStriped,
  armShaderInstrumentation,
  armTensors,
  extAstcDecodeMode,
  extAttachmentFeedbackLoopDynamicState,
  extAttachmentFeedbackLoopLayout,
  extBlendOperationAdvanced,
  extBorderColorSwizzle,
  extBufferDeviceAddress,
  extColorWriteEnable,
  extConditionalRendering,
  extConservativeRasterization,
  extCustomBorderColor,
  extCustomResolve,
  extDebugMarker,
  extDebugReport,
  extDebugUtils,
  extDepthBiasControl,
  extDepthClampControl,
  extDepthClipControl,
  extDescriptorBuffer,
  extDescriptorHeap,
  extDeviceGeneratedCommands,
  extDirectfbSurface,
  extDiscardRectangles,
  extDisplayControl,
  extExtendedDynamicState2,
  extExtendedDynamicState3,
  extExternalMemoryHost,
  extExternalMemoryMetal,
  extFilterCubic,
  extFragmentDensityMap,
  extFragmentDensityMap2,
  extFragmentDensityMapOffset,
  extFullScreenExclusive,
  extGraphicsPipelineLibrary,
  extImage2dViewOf3d,
  extImageCompressionControl,
  extImageDrmFormatModifier,
  extImageSlicedViewOf3d,
  extImageViewMinLod,
  extLegacyDithering,
  extMapMemoryPlaced,
  extMemoryDecompression,
  extMemoryPriority,
  extMeshShader,
  extMetalObjects,
  extMultiDraw,
  extMultisampledRenderToSingleSampled,
  extMutableDescriptorType,
  extNonSeamlessCubeMap,
  extOpacityMicromap,
  extPageableDeviceLocalMemory,
  extPresentTiming,
  extPrimitiveRestartIndex,
  extPrimitivesGeneratedQuery,
  extProvokingVertex,
  extRasterizationOrderAttachmentAccess,
  extSampleLocations,
  extShaderModuleIdentifier,
  extShaderObject,
  extTransformFeedback,
  extValidationCache,
  extVertexInputDynamicState,
  extZeroInitializeDeviceMemory,
  fuchsiaBufferCollection,
  fuchsiaExternalMemory,
  fuchsiaExternalSemaphore,
  fuchsiaImagepipeSurface,
  ggpStreamDescriptorSurface,
  googleDisplayTiming,
  huaweiInvocationMask,
  imgFormatPvrtc,
  khrAccelerationStructure,
  khrAndroidSurface,
  khrCalibratedTimestamps,
  khrCopyMemoryIndirect,
  khrDeferredHostOperations,
  khrDeviceAddressCommands,
  khrDisplay,
  khrDisplaySwapchain,
  khrExternalFenceFd,
  khrExternalFenceWin32,
  khrExternalMemoryFd,
  khrExternalMemoryWin32,
  khrExternalSemaphoreFd,
  khrExternalSemaphoreWin32,
  khrFragmentShadingRate,
  khrGetSurfaceCapabilities2,
  khrIncrementalPresent,
  khrMaintenance10,
  khrMaintenance11,
  khrMaintenance7,
  khrOpacityMicromap,
  khrPerformanceQuery,
  khrPipelineBinary,
  khrPipelineExecutableProperties,
  khrPipelineLibrary,
  khrPortabilitySubset,
  khrPresentId,
  khrPresentId2,
  khrPresentWait,
  khrPresentWait2,
  khrRayTracingMaintenance1,
  khrRayTracingPipeline,
  khrSurface,
  khrSurfaceMaintenance1,
  khrSwapchain,
  khrSwapchainMaintenance1,
  khrUnifiedImageLayouts,
  khrVideoDecodeQueue,
  khrVideoEncodeQuantizationMap,
  khrVideoEncodeQueue,
  khrVideoMaintenance1,
  khrVideoQueue,
  khrWaylandSurface,
  khrWin32Surface,
  khrXcbSurface,
  khrXlibSurface,
  mesaImageAlignmentControl,
  mvkIosSurface,
  mvkMacosSurface,
  nnViSurface,
  nvClipSpaceWScaling,
  nvCopyMemoryIndirect,
  nvCornerSampledImage,
  nvDedicatedAllocation,
  nvDedicatedAllocationImageAliasing,
  nvDescriptorPoolOverallocation,
  nvDeviceGeneratedCommands,
  nvDeviceGeneratedCommandsCompute,
  nvExternalMemory,
  nvFillRectangle,
  nvFragmentCoverageToColor,
  nvFragmentShadingRateEnums,
  nvFramebufferMixedSamples,
  nvInheritedViewportScissor,
  nvMeshShader,
  nvPartitionedAccelerationStructure,
  nvPerStageDescriptorSet,
  nvPresentMetering,
  nvRayTracing,
  nvRayTracingLinearSweptSpheres,
  nvRayTracingMotionBlur,
  nvScissorExclusive,
  nvShadingRateImage,
  nvViewportSwizzle,
  nvxDeviceGeneratedCommands,
  nvxMultiviewPerViewAttributes,
  qcomDataGraphModel,
  qcomFilterCubicWeights,
  qcomImageProcessing,
  qcomMultiviewPerViewRenderAreas,
  qcomMultiviewPerViewViewports,
  qcomQueuePerfHint,
  qcomRenderPassTransform,
  qcomRotatedCopyCommands,
  qcomTileMemoryHeap,
  qcomTileShading,
  qcomYcbcrDegamma,
  qnxExternalMemoryScreenBuffer,
  qnxScreenSurface,
  secUbmSurface,
  valveFragmentDensityMapLayered,
];
