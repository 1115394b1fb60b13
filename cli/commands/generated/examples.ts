// Generated from the plugins' tests by `deno task generate:docs`. Do not edit.
export const EXAMPLES: string = `
Format-02536	vkCreateImage: pCreateInfo->extent.width (65) must be at most maxFramebufferWidth (64), as stencilUsage includes VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
MeshEXT-07087	vkCmdDrawMeshTasksEXT: The bound VkPipeline pipeline has no mesh shader
MeshEXT-07091	vkCmdDrawMeshTasksIndirectEXT: The bound VkPipeline pipeline has no mesh shader
MeshEXT-07100	vkCmdDrawMeshTasksIndirectCountEXT: The bound VkPipeline pipeline has no mesh shader
MeshNV-07080	vkCmdDrawMeshTasksNV: The bound VkPipeline pipeline has no mesh shader
MeshNV-07081	vkCmdDrawMeshTasksIndirectNV: The bound VkPipeline pipeline has no mesh shader
MeshNV-07082	vkCmdDrawMeshTasksIndirectCountNV: The bound VkPipeline pipeline has no mesh shader
None-00807	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) writes query 0 of VkQueryPool queries, which has not been reset since it was last written
None-00830	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) writes query 0 of VkQueryPool queries, which has not been reset since it was last written
None-00909	vkCmdNextSubpass: has no subpass to go to: VkRenderPass render pass has only 1
None-00910	vkCmdEndRenderPass: comes in subpass 0 of VkRenderPass render pass, with 1 subpass to go
None-01375	vkUnregisterObjectsNVX: pObjectIndices[0] (0) is an entry of VkObjectTableNVX table, which is still used by work that nobody waited for
None-01549	vkCmdCopyImage: pRegions[0].dstSubresource is VK_FORMAT_R8G8_UNORM, whose texels differ in size from VK_FORMAT_R8_UNORM of VkImage src
None-01647	vkCreateSampler: pCreateInfo->pNext<VkSamplerReductionModeCreateInfo>.reductionMode (VK_SAMPLER_REDUCTION_MODE_MIN) must be VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE, as pNext includes a VkSamplerYcbcrConversionInfo
None-01648	vkCreateSamplerYcbcrConversion: needs the samplerYcbcrConversion feature, which is not enabled
None-01888	vkCreateBuffer: pCreateInfo->flags (VK_BUFFER_CREATE_SPARSE_BINDING_BIT|VK_BUFFER_CREATE_PROTECTED_BIT) must not include VK_BUFFER_CREATE_SPARSE_BINDING_BIT, as flags includes VK_BUFFER_CREATE_PROTECTED_BIT
None-01891	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPARSE_BINDING_BIT|VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT|VK_IMAGE_CREATE_PROTECTED_BIT) must not include VK_IMAGE_CREATE_SPARSE_BINDING_BIT or VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT, as flags includes VK_IMAGE_CREATE_PROTECTED_BIT
None-01898	vkBindBufferMemory: memory (VkDeviceMemory memory) is not protected, but VkBuffer buffer is
None-01899	vkBindBufferMemory: memory (VkDeviceMemory memory) is protected, but VkBuffer buffer is not
None-01901	vkBindImageMemory: memory (VkDeviceMemory memory) is not protected, but VkImage image is
None-01902	vkBindImageMemory: memory (VkDeviceMemory memory) is protected, but VkImage image is not
None-01911	vkQueueEndDebugUtilsLabelEXT: queue (VkQueue queue) has no open vkQueueBeginDebugUtilsLabelEXT
None-01923	vkCmdEndQuery: query (0) of VkQueryPool queries is not active in this command buffer
None-01925	vkCreateImage: pCreateInfo->usage (VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT|VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT) must not include VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT, as flags includes VK_IMAGE_CREATE_SPARSE_BINDING_BIT or VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT
None-01978	vkEndCommandBuffer: commandBuffer (VkCommandBuffer cb) still has conditional rendering active
None-01980	vkCmdBeginConditionalRenderingEXT: commandBuffer (VkCommandBuffer cb) still has conditional rendering active
None-01985	vkCmdEndConditionalRenderingEXT: commandBuffer (VkCommandBuffer cb) has no conditional rendering active
None-01986	vkCmdEndConditionalRenderingEXT: commandBuffer (VkCommandBuffer cb) is in a render pass instance, but began the scope outside of it
None-01987	vkCmdEndConditionalRenderingEXT: commandBuffer (VkCommandBuffer cb) has left the subpass in which it began the scope
None-02031	vkCmdSetExclusiveScissorNV: needs the exclusiveScissor feature, which is not enabled
None-02058	vkCmdBindShadingRateImageNV: needs the shadingRateImage feature, which is not enabled
None-02064	vkCmdSetViewportShadingRatePaletteNV: needs the shadingRateImage feature, which is not enabled
None-02273	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) has no features with the image's tiling
None-02286	vkCmdExecuteCommands: Transform feedback is active
None-02323	vkCmdBindPipeline: Transform feedback is active
None-02342	vkCmdEndQueryIndexedEXT: query (0) of VkQueryPool queries is not active in this command buffer
None-02349	vkCmdNextSubpass: Transform feedback is active
None-02350	vkCmdNextSubpass2: Transform feedback is active
None-02351	vkCmdEndRenderPass: Transform feedback is active
None-02352	vkCmdEndRenderPass2: Transform feedback is active
None-02365	vkCmdBindTransformFeedbackBuffersEXT: Transform feedback is active
None-02367	vkCmdBeginTransformFeedbackEXT: Transform feedback is active
None-02373	vkCmdBeginTransformFeedbackEXT: Transform feedback cannot begin in a render pass instance with multiview
None-02375	vkCmdEndTransformFeedbackEXT: Transform feedback is not active
None-02665	vkResetQueryPool: needs the hostQueryReset feature, which is not enabled
None-02721	vkCmdDraw: Vertex 128 of binding 1 ends at byte 1032, but only 1024 bytes of VkBuffer vertices are bound. That is valid only if the vertex shader does not use location 0
None-02841	vkCmdResetQueryPool: uses query 0 of VkQueryPool queries, which is active
None-02863	vkCmdBeginQuery: query (0) is also reset in this command buffer
None-02910	vkCmdExecuteGeneratedCommandsNV: commandBuffer (VkCommandBuffer cb) has transform feedback active
None-02944	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pipeline (VkPipeline pipeline) references VkPipeline other, which lacks VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV
None-03011	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT|VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT|VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT|VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT) is not allowed for a binding of VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT
None-03047	vkUpdateDescriptorSets: pDescriptorWrites[0].dstSet (VkDescriptorSet set) is still used by work that nobody waited for, and binding 0 cannot be updated meanwhile
None-03102	vkCmdNextSubpass2: has no subpass to go to: VkRenderPass render pass has only 1
None-03103	vkCmdEndRenderPass2: comes in subpass 0 of VkRenderPass render pass, with 1 subpass to go
None-03326	vkGetBufferOpaqueCaptureAddress: needs the bufferDeviceAddressCaptureReplay feature to be enabled
None-03334	vkGetDeviceMemoryOpaqueCaptureAddress: needs the bufferDeviceAddressCaptureReplay feature to be enabled
None-03864	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) writes query 0 of VkQueryPool queries, which has never been reset
None-04007	vkCmdDraw: An attribute comes from binding 1, but no vertex buffer is bound there. That is valid only if the vertex shader does not use location 0
None-04012	vkCreateSampler: pCreateInfo would exceed maxCustomBorderColorSamplers (1): VkDevice device has 1 samplers with custom border colors
None-04445	vkCmdDrawMeshTasksIndirectCountEXT: needs the drawIndirectCount feature, which is not enabled
None-04574	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateEnumStateCreateInfoNV>.shadingRate (VK_FRAGMENT_SHADING_RATE_2_INVOCATIONS_PER_PIXEL_NV) needs the supersampleFragmentShadingRates feature, which is not enabled
None-04575	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateEnumStateCreateInfoNV>.shadingRate (VK_FRAGMENT_SHADING_RATE_NO_INVOCATIONS_NV) needs the noInvocationFragmentShadingRates feature, which is not enabled
None-04749	vkAllocateMemory: pAllocateInfo->memoryTypeIndex (1) is not in the memoryTypeBits of what is imported (0x1)
None-04803	vkCmdSetColorWriteEnableEXT: needs the colorWriteEnable feature, which is not enabled
None-04875	vkCmdDraw: VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT was never set, but is needed by the bound VkPipeline pipeline
None-04876	vkCmdDraw: VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE was never set, but is needed by the bound VkPipeline pipeline
None-04877	vkCmdDraw: VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE was never set, but is needed by the bound VkPipeline pipeline
None-04879	vkCmdDraw: VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE was never set, but is needed by the bound VkPipeline pipeline
None-04896	vkCreateDevice: pCreateInfo->pNext enables sparseImageInt64Atomics without shaderImageInt64Atomics
None-04897	vkCreateDevice: pCreateInfo->pNext enables sparseImageFloat32Atomics without shaderImageFloat32Atomics
None-04898	vkCreateDevice: pCreateInfo->pNext enables sparseImageFloat32AtomicAdd without shaderImageFloat32AtomicAdd
None-04914	vkCmdDraw: VK_DYNAMIC_STATE_VERTEX_INPUT_EXT was never set, but is needed by the bound VkPipeline pipeline
None-04933	vkCmdDrawMultiEXT: needs the multiDraw feature, which is not enabled
None-04937	vkCmdDrawMultiIndexedEXT: needs the multiDraw feature, which is not enabled
None-04976	vkCmdBindInvocationMaskHUAWEI: needs the invocationMask feature, which is not enabled
None-06161	vkCmdEndRendering: is only for dynamic rendering, but the open instance is of VkRenderPass render pass
None-06170	vkCmdEndRenderPass: cannot end a dynamic render pass instance
None-06171	vkCmdEndRenderPass2: cannot end a dynamic render pass instance
None-06233	vkCmdBeginTransformFeedbackEXT: No graphics pipeline is bound
None-06569	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateEnumStateCreateInfoNV>.shadingRateType (2) is not a VkFragmentShadingRateTypeNV
None-06657	vkAllocateMemory: pAllocateInfo->pNext defines 2 imports, and may have only one
None-06666	vkCmdDraw: VK_DYNAMIC_STATE_SAMPLE_LOCATIONS_EXT was never set, but is needed by the bound VkPipeline pipeline
None-06781	vkCmdEndRendering: Transform feedback is active
None-06886	vkCmdDraw: Depth writes are on, but the depth attachment is in VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL
None-06887	vkCmdDraw: Stencil writes are on, but the stencil attachment is in VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL
None-06991	vkEndCommandBuffer: commandBuffer (VkCommandBuffer cb) still has VkVideoSessionKHR session bound
None-06999	vkCmdEndRendering: comes before the end of query 0 of VkQueryPool queries, which began inside the instance
None-07004	vkCmdEndRenderPass: comes before the end of query 0 of VkQueryPool queries, which began inside the instance
None-07005	vkCmdEndRenderPass2: comes before the end of query 0 of VkQueryPool queries, which began inside the instance
None-07007	vkCmdEndQuery: query (0) of VkQueryPool queries was begun outside of the current subpass
None-07074	vkCmdDrawMeshTasksEXT: A query of VkQueryPool queries is active, and mesh draws have no transform feedback
None-07075	vkCmdDrawMeshTasksEXT: A query of VkQueryPool queries is active, and it cannot count the primitives of mesh draws
None-07127	vkCmdBeginQuery: cannot begin a query in a video coding scope while query 0 of VkQueryPool queries is active
None-07312	vkCmdDrawIndexed: No index buffer is bound
None-07429	vkCmdCopyQueryPoolResults: uses query 1 of VkQueryPool queries, which is active
None-07619	vkCmdDraw: VK_DYNAMIC_STATE_TESSELLATION_DOMAIN_ORIGIN_EXT was never set, but is needed by the bound VkPipeline pipeline
None-07620	vkCmdDraw: VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT was never set, but is needed by the bound shader objects
None-07621	vkCmdDraw: VK_DYNAMIC_STATE_POLYGON_MODE_EXT was never set, but is needed by the bound shader objects
None-07622	vkCmdDraw: VK_DYNAMIC_STATE_RASTERIZATION_SAMPLES_EXT was never set, but is needed by the bound shader objects
None-07623	vkCmdDraw: VK_DYNAMIC_STATE_SAMPLE_MASK_EXT was never set, but is needed by the bound shader objects
None-07624	vkCmdDraw: VK_DYNAMIC_STATE_ALPHA_TO_COVERAGE_ENABLE_EXT was never set, but is needed by the bound shader objects
None-07625	vkCmdDraw: VK_DYNAMIC_STATE_ALPHA_TO_ONE_ENABLE_EXT was never set, but is needed by the bound shader objects
None-07626	vkCmdDraw: VK_DYNAMIC_STATE_LOGIC_OP_ENABLE_EXT was never set, but is needed by the bound shader objects
None-07627	vkCmdDraw: VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT was never set, but is needed by the bound shader objects
None-07629	vkCmdDraw: VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT was never set, but is needed by the bound shader objects
None-07630	vkCmdDraw: VK_DYNAMIC_STATE_RASTERIZATION_STREAM_EXT was never set, but is needed by the bound VkPipeline pipeline
None-07631	vkCmdDraw: VK_DYNAMIC_STATE_CONSERVATIVE_RASTERIZATION_MODE_EXT was never set, but is needed by the bound shader objects
None-07632	vkCmdDraw: VK_DYNAMIC_STATE_EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT was never set, but is needed by the bound shader objects
None-07633	vkCmdDraw: VK_DYNAMIC_STATE_DEPTH_CLIP_ENABLE_EXT was never set, but is needed by the bound shader objects
None-07634	vkCmdDraw: VK_DYNAMIC_STATE_SAMPLE_LOCATIONS_ENABLE_EXT was never set, but is needed by the bound shader objects
None-07636	vkCmdDraw: VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT was never set, but is needed by the bound shader objects
None-07639	vkCmdDraw: VK_DYNAMIC_STATE_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT was never set, but is needed by the bound shader objects
None-07640	vkCmdDraw: VK_DYNAMIC_STATE_VIEWPORT_W_SCALING_ENABLE_NV was never set, but is needed by the bound shader objects
None-07641	vkCmdDraw: VK_DYNAMIC_STATE_VIEWPORT_SWIZZLE_NV was never set, but is needed by the bound shader objects
None-07642	vkCmdDraw: VK_DYNAMIC_STATE_COVERAGE_TO_COLOR_ENABLE_NV was never set, but is needed by the bound shader objects
None-07643	vkCmdDraw: VK_DYNAMIC_STATE_COVERAGE_TO_COLOR_LOCATION_NV was never set, but is needed by the bound shader objects
None-07644	vkCmdDraw: VK_DYNAMIC_STATE_COVERAGE_MODULATION_MODE_NV was never set, but is needed by the bound shader objects
None-07645	vkCmdDraw: VK_DYNAMIC_STATE_COVERAGE_MODULATION_TABLE_ENABLE_NV was never set, but is needed by the bound shader objects
None-07646	vkCmdDraw: VK_DYNAMIC_STATE_COVERAGE_MODULATION_TABLE_NV was never set, but is needed by the bound shader objects
None-07647	vkCmdDraw: VK_DYNAMIC_STATE_SHADING_RATE_IMAGE_ENABLE_NV was never set, but is needed by the bound shader objects
None-07648	vkCmdDraw: VK_DYNAMIC_STATE_REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV was never set, but is needed by the bound shader objects
None-07649	vkCmdDraw: VK_DYNAMIC_STATE_COVERAGE_REDUCTION_MODE_NV was never set, but is needed by the bound shader objects
None-07653	vkCmdCopyMemoryIndirectNV: needs the indirectCopy feature, which is not enabled
None-07660	vkCmdCopyMemoryToImageIndirectNV: needs the indirectCopy feature, which is not enabled
None-07692	vkCmdDecompressMemoryIndirectCountEXT: needs the memoryDecompression feature, which is not enabled
None-07749	vkCmdDraw: VK_DYNAMIC_STATE_COLOR_WRITE_ENABLE_EXT was never set, but is needed by the bound shader objects
None-07751	vkCmdDraw: VK_DYNAMIC_STATE_DISCARD_RECTANGLE_EXT was never set, but is needed by the bound VkPipeline pipeline
None-07762	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentModesCreateInfoKHR>.pPresentModes[1] (VK_PRESENT_MODE_IMMEDIATE_KHR) is not among the present modes of VkSurfaceKHR surface (VK_PRESENT_MODE_MAILBOX_KHR, VK_PRESENT_MODE_FIFO_KHR)
None-07826	vkCreateGraphicsPipelines: pCreateInfos[0].layout (VK_NULL_HANDLE) is needed in a complete pipeline without libraries
None-07831	vkCmdDraw: VK_DYNAMIC_STATE_VIEWPORT was never set, but is needed by the bound VkPipeline pipeline
None-07832	vkCmdDraw: VK_DYNAMIC_STATE_SCISSOR was never set, but is needed by the bound VkPipeline pipeline
None-07834	vkCmdDraw: VK_DYNAMIC_STATE_DEPTH_BIAS was never set, but is needed by the bound VkPipeline pipeline
None-07835	vkCmdDraw: VK_DYNAMIC_STATE_BLEND_CONSTANTS was never set, but is needed by the bound VkPipeline pipeline
None-07836	vkCmdDraw: VK_DYNAMIC_STATE_DEPTH_BOUNDS was never set, but is needed by the bound VkPipeline pipeline
None-07837	vkCmdDraw: VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK was never set, but is needed by the bound VkPipeline pipeline
None-07838	vkCmdDraw: VK_DYNAMIC_STATE_STENCIL_WRITE_MASK was never set, but is needed by the bound VkPipeline pipeline
None-07839	vkCmdDraw: VK_DYNAMIC_STATE_STENCIL_REFERENCE was never set, but is needed by the bound VkPipeline pipeline
None-07840	vkCmdExecuteGeneratedCommandsNV: VK_DYNAMIC_STATE_CULL_MODE was never set, but is needed by the bound VkPipeline pipeline
None-07841	vkCmdDraw: VK_DYNAMIC_STATE_FRONT_FACE was never set, but is needed by the bound VkPipeline pipeline
None-07842	vkCmdExecuteGeneratedCommandsNV: VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY was never set, but is needed by the bound VkPipeline pipeline
None-07843	vkCmdDraw: VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE was never set, but is needed by the bound VkPipeline pipeline
None-07844	vkCmdDraw: VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE was never set, but is needed by the bound VkPipeline pipeline
None-07845	vkCmdDraw: VK_DYNAMIC_STATE_DEPTH_COMPARE_OP was never set, but is needed by the bound VkPipeline pipeline
None-07846	vkCmdDraw: VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE was never set, but is needed by the bound VkPipeline pipeline
None-07847	vkCmdDraw: VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE was never set, but is needed by the bound VkPipeline pipeline
None-07848	vkCmdDraw: VK_DYNAMIC_STATE_STENCIL_OP was never set, but is needed by the bound VkPipeline pipeline
None-07849	vkCmdDraw: VK_DYNAMIC_STATE_LINE_STIPPLE was never set, but is needed by the bound VkPipeline pipeline
None-07850	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) inherits VK_DYNAMIC_STATE_SCISSOR, but element 0 is not set
None-07870	vkCreateImageView: pCreateInfo->subresourceRange.levelCount (VK_REMAINING_MIP_LEVELS) must be 1, as pNext includes a VkImageViewSlicedCreateInfoEXT
None-07871	vkCreateImageView: pCreateInfo->pNext<VkImageViewSlicedCreateInfoEXT> needs the imageSlicedViewOf3D feature, which is not enabled
None-07878	vkCmdDraw: VK_DYNAMIC_STATE_EXCLUSIVE_SCISSOR_ENABLE_NV was never set, but is needed by the bound shader objects
None-07879	vkCmdDraw: VK_DYNAMIC_STATE_EXCLUSIVE_SCISSOR_NV was never set, but is needed by the bound shader objects
None-07880	vkCmdDraw: VK_DYNAMIC_STATE_DISCARD_RECTANGLE_ENABLE_EXT was never set, but is needed by the bound shader objects
None-07881	vkCmdDraw: VK_DYNAMIC_STATE_DISCARD_RECTANGLE_MODE_EXT was never set, but is needed by the bound shader objects
None-07889	vkCmdPipelineBarrier: is recorded in subpass 0 of VkRenderPass render pass, which has no dependency on itself
None-07890	vkCmdPipelineBarrier: dstStageMask (VK_PIPELINE_STAGE_VERTEX_SHADER_BIT|VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT) has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, but only framebuffer-space stages can follow one inside a render pass instance
None-07892	vkCmdPipelineBarrier: srcStageMask (VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT|VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT) has VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT, but a render pass instance has only graphics stages
None-07893	vkCmdPipelineBarrier: dependencyFlags (VK_DEPENDENCY_BY_REGION_BIT) needs VK_DEPENDENCY_VIEW_LOCAL_BIT, as several views are rendered
None-08011	vkGetDescriptorSetLayoutSizeEXT: needs the descriptorBuffer feature, which is not enabled
None-08013	vkGetDescriptorSetLayoutBindingOffsetEXT: needs the descriptorBuffer feature, which is not enabled
None-08015	vkGetDescriptorEXT: needs the descriptorBuffer feature, which is not enabled
None-08047	vkCmdBindDescriptorBuffersEXT: needs the descriptorBuffer feature, which is not enabled
None-08050	vkCmdBindDescriptorBuffersEXT: pBindingInfos has 2 with VK_BUFFER_USAGE_2_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT, more than 1
None-08060	vkCmdSetDescriptorBufferOffsetsEXT: needs the descriptorBuffer feature, which is not enabled
None-08068	vkCmdBindDescriptorBufferEmbeddedSamplersEXT: needs the descriptorBuffer feature, which is not enabled
None-08072	vkGetBufferOpaqueCaptureDescriptorDataEXT: needs the descriptorBufferCaptureReplay feature, which is not enabled
None-08076	vkGetImageOpaqueCaptureDescriptorDataEXT: needs the descriptorBufferCaptureReplay feature, which is not enabled
None-08080	vkGetImageViewOpaqueCaptureDescriptorDataEXT: needs the descriptorBufferCaptureReplay feature, which is not enabled
None-08084	vkGetSamplerOpaqueCaptureDescriptorDataEXT: needs the descriptorBufferCaptureReplay feature, which is not enabled
None-08088	vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT: needs the descriptorBufferCaptureReplay feature, which is not enabled
None-08095	vkCreateDevice: pCreateInfo->ppEnabledExtensionNames[0] ("VK_AMD_shader_fragment_mask") cannot be enabled together with the descriptorBuffer feature
None-08115	vkCmdDraw: Set 0 is a descriptor set, but VkPipeline reading has VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT. That is valid only if no shader uses that set
None-08117	vkCmdDraw: Set 0 is in a descriptor buffer, but VkPipeline reading lacks VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT. That is valid only if no shader uses that set
None-08370	vkCmdBeginQuery: cannot begin a query, as the bound VkVideoSessionKHR session takes its queries inline
None-08400	vkCreateShadersEXT: needs the shaderObject feature, which is not enabled
None-08461	vkGetShaderBinaryDataEXT: needs the shaderObject feature, which is not enabled
None-08462	vkCmdBindShadersEXT: needs the shaderObject feature, which is not enabled
None-08481	vkDestroyShaderEXT: needs the shaderObject feature, which is not enabled
None-08546	vkCmdSetVertexInputEXT: needs the vertexInputDynamicState or shaderObject feature, which is not enabled
None-08600	vkCmdDraw: Set 1 was bound with a layout that is not compatible with that of VkPipeline reading: in set 1, binding 0 is VK_DESCRIPTOR_TYPE_SAMPLER against VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER. That is valid only if no shader uses that set
None-08601	vkCmdDraw: Push constants were set with a layout whose ranges differ from those of VkPipeline reading. That is valid only if no shader uses them
None-08606	vkCmdDispatchBase: No pipeline is bound to VK_PIPELINE_BIND_POINT_COMPUTE
None-08608	vkCmdExecuteGeneratedCommandsNV: Commands have set VK_DYNAMIC_STATE_CULL_MODE since VkPipeline pipeline was bound, in which that state is static
None-08617	vkCmdDraw: VK_DYNAMIC_STATE_LINE_WIDTH was never set, but is needed by the bound VkPipeline pipeline
None-08636	vkCmdDraw: VK_DYNAMIC_STATE_VIEWPORT_W_SCALING_NV was never set for viewport 1, but is needed by the bound VkPipeline pipeline
None-08637	vkCmdDraw: VK_DYNAMIC_STATE_VIEWPORT_SHADING_RATE_PALETTE_NV was never set for viewport 1, but is needed by the bound VkPipeline pipeline
None-08644	vkCmdDraw: Color attachment 0 has 1 sample, but is drawn to with 4 by the bound VkPipeline pipeline
None-08666	vkCmdDraw: VK_DYNAMIC_STATE_LINE_RASTERIZATION_MODE_EXT was never set, but is needed by the bound shader objects
None-08669	vkCmdDraw: VK_DYNAMIC_STATE_LINE_STIPPLE_ENABLE_EXT was never set, but is needed by the bound shader objects
None-08684	vkCmdDraw: No graphics pipeline is bound, and nothing was bound to VK_SHADER_STAGE_VERTEX_BIT
None-08685	vkCmdDraw: No graphics pipeline is bound, and nothing was bound to VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT
None-08686	vkCmdDraw: No graphics pipeline is bound, and nothing was bound to VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT
None-08687	vkCmdDraw: No graphics pipeline is bound, and nothing was bound to VK_SHADER_STAGE_GEOMETRY_BIT
None-08688	vkCmdDraw: No graphics pipeline is bound, and nothing was bound to VK_SHADER_STAGE_FRAGMENT_BIT
None-08689	vkCmdDraw: No graphics pipeline is bound, and nothing was bound to VK_SHADER_STAGE_TASK_BIT_EXT
None-08690	vkCmdDraw: No graphics pipeline is bound, and nothing was bound to VK_SHADER_STAGE_MESH_BIT_EXT
None-08693	vkCmdDrawMeshTasksEXT: Neither a vertex nor a mesh shader is bound
None-08694	vkCmdDrawMeshTasksEXT: The bound VkShaderEXT MESH was created to run after a task shader, but none is bound
None-08695	vkCmdDrawMeshTasksEXT: The bound VkShaderEXT MESH was created to run without a task shader, but one is bound
None-08696	vkCmdDrawMeshTasksEXT: A shader is bound to VK_SHADER_STAGE_TASK_BIT_EXT|VK_SHADER_STAGE_MESH_BIT_EXT, and so is a vertex shader
None-08698	vkCmdDraw: The bound VkShaderEXT linked vertex is linked with VkShaderEXT linked fragment, which is not bound
None-08699	vkCmdDraw: VkShaderEXT GEOMETRY is bound between VkShaderEXT linked vertex and the next shader that it is linked with
None-08752	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) copies query 1 of VkQueryPool queries, which has not been written since it was reset
None-08876	vkCmdDraw: Shader objects draw only in dynamic rendering, but the draw is in a render pass object
None-08877	vkCmdDraw: VK_DYNAMIC_STATE_ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT was never set, but is needed by the bound shader objects
None-08878	vkCmdDraw: VkShaderEXT VERTEX and VkShaderEXT FRAGMENT are bound together, but their push constant ranges differ
None-08879	vkCmdDraw: VkShaderEXT VERTEX and VkShaderEXT FRAGMENT are bound together, but in set 0, binding 0 is in only one of them
None-08885	vkCmdDraw: A shader is bound to VK_SHADER_STAGE_TASK_BIT_EXT|VK_SHADER_STAGE_MESH_BIT_EXT, which only mesh draws run
None-08970	vkCmdSetDepthBiasEnableEXT: needs Vulkan 1.3, or the extendedDynamicState2 or shaderObject feature, and none of them is enabled
None-08971	vkCmdSetCullModeEXT: needs Vulkan 1.3, or the extendedDynamicState or shaderObject feature, and none of them is enabled
None-08994	vkCmdBeginRendering: pRenderingInfo->renderArea.extent.width (0) must be greater than 0
None-08995	vkCmdBeginRendering: pRenderingInfo->renderArea.extent.height (0) must be greater than 0
None-08996	vkCmdBeginRenderPass: pRenderPassBegin->renderArea.extent.width (0) must be greater than 0
None-08997	vkCmdBeginRenderPass: pRenderPassBegin->renderArea.extent.height (0) must be greater than 0
None-09043	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].colorWriteMask (VK_COLOR_COMPONENT_R_BIT|VK_COLOR_COMPONENT_A_BIT) must have all colors or none, as they share an exponent in VK_FORMAT_E5B9G9R9_UFLOAT_PACK32
None-09044	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[1].imageView (VkImageView layer 1) shares its part of VkImage both image with an earlier attachment, VkImageView both
None-09049	vkCmdPipelineBarrier: pBufferMemoryBarriers[0] must have VK_QUEUE_FAMILY_IGNORED on one side, as VkBuffer buffer is shared concurrently
None-09050	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].srcQueueFamilyIndex (0) names a queue family, but VkBuffer buffer is shared concurrently
None-09051	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].dstQueueFamilyIndex (0) names a queue family, but VkBuffer buffer is shared concurrently
None-09052	vkCmdPipelineBarrier: pImageMemoryBarriers[0] must have VK_QUEUE_FAMILY_IGNORED on one side, as VkImage image is shared concurrently
None-09053	vkCmdPipelineBarrier: pImageMemoryBarriers[0].srcQueueFamilyIndex (0) names a queue family, but VkImage image is shared concurrently
None-09054	vkCmdPipelineBarrier: pImageMemoryBarriers[0].dstQueueFamilyIndex (0) names a queue family, but VkImage image is shared concurrently
None-09097	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].srcQueueFamilyIndex (4294967294) is VK_QUEUE_FAMILY_EXTERNAL, which needs Vulkan 1.1 or VK_KHR_external_memory
None-09098	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].dstQueueFamilyIndex (4294967294) is VK_QUEUE_FAMILY_EXTERNAL, which needs Vulkan 1.1 or VK_KHR_external_memory
None-09116	vkCmdDraw: The components of color attachment 0 share an exponent, but only some of them are written
None-09211	vkCmdDraw: The render pass instance renders 4 samples, but is drawn to with 2 by the bound VkPipeline pipeline
None-09364	vkCmdDraw: An external format resolve cannot be blended
None-09365	vkCmdDraw: An external format resolve needs a single sample
None-09368	vkCmdDraw: An external format resolve needs a fragment width of 1, but it is 2
None-09369	vkCmdDraw: An external format resolve needs a fragment height of 1, but it is 2
None-09401	vkGetQueryPoolResults: queryPool (VkQueryPool queries) has query 1, which has never been reset
None-09402	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) copies query 0 of VkQueryPool queries, which has never been reset
None-09422	vkCmdSetPatchControlPointsEXT: needs the extendedDynamicState2PatchControlPoints or shaderObject feature, which is not enabled
None-09423	vkCmdSetPolygonModeEXT: needs the extendedDynamicState3PolygonMode or shaderObject feature, which is not enabled
None-09431	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pColorAttachments[0].attachment (0) has 4 samples, but depth/stencil attachment 1 has 2
None-09456	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pColorAttachments[0].attachment (0) has 4 samples, but depth/stencil attachment 1 has 2
None-09458	vkCmdTraceRaysKHR: needs a stack size, which is dynamic in VkPipeline rays
None-09462	vkCmdDraw: firstInstance (1) must be 0, as binding 0 has the divisor 2 and the device lacks supportsNonZeroFirstInstance
None-09493	vkCmdBindIndexBuffer2: buffer (VK_NULL_HANDLE) needs the maintenance6 feature, which is not enabled
None-09495	vkCmdPushConstants2: pPushConstantsInfo->layout (VK_NULL_HANDLE) must be a valid VkPipelineLayout, as the dynamicPipelineLayout feature is not enabled
None-09497	vkCreateGraphicsPipelines: pCreateInfos[0].flags (0x80000000) has 0x80000000, which nothing that is enabled provides
None-09499	vkCmdBindDescriptorBuffersEXT: pBindingInfos[0].usage (VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT|0x40000000) has bits that are no buffer usage
None-09500	vkCmdBindDescriptorBuffersEXT: pBindingInfos[0].usage (0) must not be 0
None-09508	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformTexelBuffer->format (VK_FORMAT_UNDEFINED) must be the format of the texels
None-09526	vkCreateGraphicsPipelines: pCreateInfos[0].pDepthStencilState->flags (VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_BIT_EXT) with dynamic rendering needs the dynamicRenderingLocalRead feature, which is not enabled
None-09548	vkCmdDraw: The bound VkPipeline pipeline and the render pass instance disagree: color attachment 0 has the location 0 in one and 1 in the other
None-09549	vkCmdDraw: The bound VkPipeline pipeline and the render pass instance disagree: color attachment 0 has the index 0 in one and 1 in the other
None-09553	vkCmdPipelineBarrier: needs the dynamicRenderingLocalRead feature, or one for tile images, inside dynamic rendering
None-09554	vkCmdPipelineBarrier: pImageMemoryBarriers[0] needs the dynamicRenderingLocalRead feature inside dynamic rendering
None-09586	vkCmdPipelineBarrier: pMemoryBarriers[0].dstAccessMask (VK_ACCESS_INPUT_ATTACHMENT_READ_BIT) needs the dynamicRenderingLocalRead feature for VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT here
None-09637	vkCmdDraw: Primitive restart with VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST needs the primitiveTopologyListRestart feature, which is not enabled
None-09642	vkCmdDraw: The render pass instance dithers, but the bound VkPipeline pipeline lacks VK_PIPELINE_CREATE_2_ENABLE_LEGACY_DITHERING_BIT_EXT
None-09643	vkCmdDraw: The bound VkPipeline pipeline dithers, but the render pass instance lacks VK_RENDERING_ENABLE_LEGACY_DITHERING_BIT_EXT
None-09650	vkCmdDraw: VK_DYNAMIC_STATE_DEPTH_CLAMP_RANGE_EXT was never set, but is needed by the bound shader objects
None-09679	vkCmdClearAttachments: pAttachments[0].colorAttachment (0) is VK_FORMAT_R64G64B64_UINT, whose components do not fit into a clear color
None-09681	vkCmdExecuteCommands: cannot be recorded in subpass 1, which was begun with VK_SUBPASS_CONTENTS_INLINE
None-10005	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC, more than maxDescriptorSetTotalBuffersDynamic (7)
None-10356	vkCmdPushDescriptorSet: needs the pushDescriptor feature, which is not enabled
None-10357	vkCmdPushDescriptorSet2: needs the pushDescriptor feature, which is not enabled
None-10358	vkCmdPushDescriptorSetWithTemplate: needs the pushDescriptor feature, which is not enabled
None-10359	vkCmdPushDescriptorSetWithTemplate2: pPushDescriptorSetWithTemplateInfo needs the pushDescriptor feature, which is not enabled
None-10419	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV> needs the linearSweptSpheres feature, which is not enabled
None-10429	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV> needs the spheres feature, which is not enabled
None-10608	vkCmdDraw: Lines in VK_LINE_RASTERIZATION_MODE_BRESENHAM cannot be drawn with alpha to coverage
None-10610	vkCmdEndRendering2KHR: is only for dynamic rendering, but the open instance is of VkRenderPass render pass
None-10612	vkCmdEndRendering2KHR: Transform feedback is active
None-10613	vkCmdEndRendering2KHR: comes before the end of query 0 of VkQueryPool queries, which began inside the instance
None-10614	vkCmdDebugMarkerBeginEXT: is recorded during per-tile execution
None-10615	vkCmdDebugMarkerEndEXT: is recorded during per-tile execution
None-10616	vkCmdClearAttachments: It cannot run per tile
None-10639	vkCmdWriteTimestamp2: It cannot run per tile
None-10640	vkCmdWriteTimestamp: It cannot run per tile
None-10645	vkCmdEndRendering: comes before the end of per-tile execution
None-10653	vkCmdEndRenderPass: comes before the end of per-tile execution
None-10654	vkCmdWaitEvents2: comes before the end of per-tile execution
None-10655	vkCmdWaitEvents: comes before the end of per-tile execution
None-10656	vkCmdBeginTransformFeedbackEXT: It cannot run per tile
None-10657	vkCmdEndTransformFeedbackEXT: It cannot run per tile
None-10664	vkCmdBeginPerTileExecutionQCOM: needs an instance with VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM
None-10665	vkCmdBeginPerTileExecutionQCOM: needs the tileShadingPerTileDispatch or tileShadingPerTileDraw feature, which is not enabled
None-10666	vkCmdEndPerTileExecutionQCOM: has no vkCmdBeginPerTileExecutionQCOM to end
None-10667	vkCmdEndPerTileExecutionQCOM: needs an instance with VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM
None-10668	vkCmdDispatchTileQCOM: It must follow a vkCmdBeginPerTileExecutionQCOM
None-10669	vkCmdDispatchTileQCOM: needs the tileShadingDispatchTile feature, which is not enabled
None-10672	vkCmdDispatch: A dispatch must be outside of a render pass instance
None-10674	vkCmdDispatchTileQCOM: Running it per tile needs the tileShadingPerTileDispatch feature, which is not enabled
None-10677	vkCmdDraw: Running it per tile needs the tileShadingPerTileDraw feature, which is not enabled
None-10678	vkCmdDraw: A tile shading render pass instance cannot run the VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT|VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT of the bound VkPipeline pipeline
None-10681	vkCmdBeginQuery: It cannot run per tile
None-10682	vkCmdEndQuery: It cannot run per tile
None-10735	vkBindImageMemory: memoryOffset (128) is not a multiple of 256, which VkImage image needs
None-10737	vkBindImageMemory: memory (VkDeviceMemory memory) has 8192 bytes, too few for the 4096 that VkImage image needs from offset 4352
None-10739	vkBindBufferMemory: memoryOffset (128) is not a multiple of 256, which VkBuffer buffer needs
None-10741	vkBindBufferMemory: memory (VkDeviceMemory memory) has 8192 bytes, too few for the 4096 that VkBuffer buffer needs from offset 4352
None-10743	vkCmdDispatch: Neither a compute pipeline nor a compute shader object is bound
None-10772	vkCmdDraw: Shader objects cannot draw in a render pass instance with multiview
None-10775	vkCmdBuildAccelerationStructuresKHR: ppBuildRangeInfos[0][0].primitiveCount (2) reaches vertex 6, which is above maxVertex (5)
None-10778	vkCreateDevice: pCreateInfo->queueCreateInfoCount (0) must be greater than 0 on a device without the maintenance9 feature
None-10815	vkWaitForPresent2KHR: swapchain (VkSwapchainKHR swapchain) is for VkSurfaceKHR surface, which does not support waiting for presents
None-10816	vkWaitForPresent2KHR: needs VkSwapchainKHR swapchain to be created with VK_SWAPCHAIN_CREATE_PRESENT_WAIT_2_BIT_KHR
None-10820	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentId2KHR> needs VkSwapchainKHR swapchain to be created with VK_SWAPCHAIN_CREATE_PRESENT_ID_2_BIT_KHR
None-10862	vkCmdDraw: VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT was never set for color attachment 0, but is needed by the bound VkPipeline pipeline
None-10864	vkCmdDraw: VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT was never set for color attachment 0, but is needed by the bound shader objects
None-10894	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformBuffer->address (0x10200) needs memory, but VkBuffer buffer is bound to VkDeviceMemory buffer memory, which was freed
None-10909	vkCmdDraw: Primitive restart with VK_PRIMITIVE_TOPOLOGY_PATCH_LIST needs the primitiveTopologyPatchListRestart feature, which is not enabled
None-10915	vkCreateRenderPass: pCreateInfo->pSubpasses[1].pPreserveAttachments[0] (0) is preserved without a dependency on an earlier subpass that uses or preserves it
None-10916	vkCreateRenderPass2: pCreateInfo->pSubpasses[1].pPreserveAttachments[0] (0) is preserved without a dependency on an earlier subpass that uses or preserves it
None-10927	vkCmdDraw: The bound VkPipeline pipeline has NULL as pDepthInputAttachmentIndex, but 1 is set
None-10928	vkCmdDraw: The bound VkPipeline pipeline has NULL as pStencilInputAttachmentIndex, but 1 is set
None-11039	vkUpdateIndirectExecutionSetPipelineEXT: pExecutionSetWrites[0].pipeline (VkPipeline second) has VkPipelineLayout pushing layout, which is not compatible with VkPipelineLayout layout of VkPipeline first: their push constant ranges differ
None-11040	vkUpdateIndirectExecutionSetPipelineEXT: pExecutionSetWrites[0].pipeline (VkPipeline second) differs from VkPipeline first in whether VK_DYNAMIC_STATE_LINE_WIDTH is dynamic
None-11062	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) must be null with multiview
None-11211	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage (NULL) needs the nullDescriptor feature, which is not enabled
None-11212	vkWriteResourceDescriptorsEXT: pResources[0].data.pTexelBuffer (NULL) needs the nullDescriptor feature, which is not enabled
None-11213	vkWriteResourceDescriptorsEXT: pResources[0].data.pAddressRange (NULL) needs the nullDescriptor feature, which is not enabled
None-11367	vkCreateComputePipelines: pCreateInfos[0].layout (VK_NULL_HANDLE) must be a valid VkPipelineLayout (a capture also shows a destroyed handle as null)
None-11368	vkCreateRayTracingPipelinesNV: pCreateInfos[0].layout (VK_NULL_HANDLE) must be a valid VkPipelineLayout (a capture also shows a destroyed handle as null)
None-11369	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].layout (VK_NULL_HANDLE) must be a valid VkPipelineLayout (a capture also shows a destroyed handle as null)
None-11457	vkWriteResourceDescriptorsEXT: pResources[0].data.pTensorARM (NULL) needs the nullDescriptor feature, which is not enabled
None-11518	vkCmdBeginCustomResolveEXT: was already recorded in this render pass instance
None-11519	vkCmdBeginCustomResolveEXT: needs an instance that was begun with VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT
None-11520	vkCmdBeginCustomResolveEXT: cannot be recorded in an instance that will be suspended
None-11522	vkCmdDraw: The render pass instance has a custom resolve, but the bound VkPipeline pipeline has no VkCustomResolveCreateInfoEXT
None-11523	vkCmdDraw: The bound VkPipeline pipeline has a VkCustomResolveCreateInfoEXT, but the render pass instance has no custom resolve
None-11861	vkCmdDraw: The bound VkPipeline pipeline is for 1 color resolve attachment, but the render pass instance has 0
None-11862	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_B8G8R8A8_UNORM for color resolve attachment 0, which is VK_FORMAT_R8G8B8A8_UNORM
None-11863	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_R8G8B8A8_UNORM for color resolve attachment 0, which has no view
None-11865	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_D24_UNORM_S8_UINT for the depth resolve attachment, which has no view
None-11866	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_D32_SFLOAT_S8_UINT for the depth resolve attachment, which is VK_FORMAT_D24_UNORM_S8_UINT
None-11868	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_D24_UNORM_S8_UINT for the stencil resolve attachment, which has no view
None-11869	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_D32_SFLOAT_S8_UINT for the stencil resolve attachment, which is VK_FORMAT_D24_UNORM_S8_UINT
None-12256	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveMode (VK_RESOLVE_MODE_NONE) must say how the samples are resolved to the single-sampled VkImageView color
None-12271	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformBuffer->format (VK_FORMAT_G8_B8R8_2PLANE_444_UNORM) needs the ycbcr2plane444Formats feature to be enabled, as Vulkan 1.3 is not supported
None-12272	vkGetPhysicalDeviceFormatProperties: format (VK_FORMAT_G8_B8R8_2PLANE_444_UNORM) needs the maintenance5 or ycbcr2plane444Formats feature to be supported, as Vulkan 1.3 is not supported
None-12273	vkGetPhysicalDeviceFormatProperties2: format (VK_FORMAT_G8_B8R8_2PLANE_444_UNORM) needs the maintenance5 or ycbcr2plane444Formats feature to be supported, as Vulkan 1.3 is not supported
None-12278	vkCreateBufferView: pCreateInfo->format (VK_FORMAT_G8_B8R8_2PLANE_444_UNORM) needs the ycbcr2plane444Formats feature to be enabled, as Vulkan 1.3 is not supported
None-12279	vkCreateImage: pCreateInfo->format (VK_FORMAT_G8_B8R8_2PLANE_444_UNORM) needs the ycbcr2plane444Formats feature to be enabled, as Vulkan 1.3 is not supported
None-12280	vkCreateImageView: pCreateInfo->format (VK_FORMAT_G8_B8R8_2PLANE_444_UNORM) needs the ycbcr2plane444Formats feature to be enabled, as Vulkan 1.3 is not supported
None-12417	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) writes query 0 of VkQueryPool queries, which has never been reset
None-12430	vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT: pInfo->accelerationStructure (VkAccelerationStructureKHR object) needs the accelerationStructure feature, which is not enabled
None-13055	vkCmdBindIndexBuffer3KHR: pInfo->addressRange.size (0) needs the nullDescriptor feature, which is not enabled
None-13063	vkCmdBeginConditionalRendering2EXT: commandBuffer (VkCommandBuffer cb) still has conditional rendering active
None-13076	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) copies query 0 of VkQueryPool queries, which has never been reset
None-13083	vkCmdCopyQueryPoolResultsToMemoryKHR: uses query 1 of VkQueryPool queries, which is active
None-13084	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) copies query 1 of VkQueryPool queries, which has not been written since it was reset
None-13118	vkCmdDraw: Commands have set VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE since VkPipeline pipeline was bound, in which that state is static
TaskEXT-07322	vkCmdDrawMeshTasksEXT: groupCountX (2) is above maxTaskWorkGroupCount[0] (1)
TaskEXT-07323	vkCmdDrawMeshTasksEXT: groupCountY (3) is above maxTaskWorkGroupCount[1] (2)
TaskEXT-07324	vkCmdDrawMeshTasksEXT: groupCountZ (4) is above maxTaskWorkGroupCount[2] (3)
TaskEXT-07325	vkCmdDrawMeshTasksEXT: The 6 workgroups are more than maxTaskWorkGroupTotalCount (4)
TaskEXT-07326	vkCmdDrawMeshTasksEXT: groupCountX (5) is above maxMeshWorkGroupCount[0] (4)
TaskEXT-07327	vkCmdDrawMeshTasksEXT: groupCountY (6) is above maxMeshWorkGroupCount[1] (5)
TaskEXT-07328	vkCmdDrawMeshTasksEXT: groupCountZ (7) is above maxMeshWorkGroupCount[2] (6)
TaskEXT-07329	vkCmdDrawMeshTasksEXT: The 18 workgroups are more than maxMeshWorkGroupTotalCount (16)
VkPipelineVieportCreateInfo-04141	vkCmdDraw: The bound VkPipeline pipeline has VK_DYNAMIC_STATE_VIEWPORT_SWIZZLE_NV for only 1 of the 2 viewports
VkPipelineVieportCreateInfo-04142	vkCmdDraw: The bound VkPipeline pipeline has VK_DYNAMIC_STATE_EXCLUSIVE_SCISSOR_NV for only 1 of the 2 viewports
accelerationStructure-02442	vkDestroyAccelerationStructureKHR: accelerationStructure (VkAccelerationStructureKHR structure) is still used by work that nobody waited for
accelerationStructure-02787	vkGetAccelerationStructureHandleNV: accelerationStructure (VkAccelerationStructureNV structure) was never bound to memory
accelerationStructure-03611	vkCreateAccelerationStructureKHR: needs the accelerationStructure feature, which is not enabled
accelerationStructure-03620	vkBindAccelerationStructureMemoryNV: pBindInfos[0].accelerationStructure (VkAccelerationStructureNV structure) is already bound to VkDeviceMemory memory
accelerationStructure-03757	vkCmdWriteAccelerationStructuresPropertiesNV: pAccelerationStructures[0] (VkAccelerationStructureNV structure) was never bound to memory
accelerationStructure-08091	vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT: pInfo->accelerationStructure (VkAccelerationStructureKHR object) was created without the flag for capture and replay of descriptor buffers
accelerationStructure-08093	vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT: pInfo->accelerationStructureNV (VkAccelerationStructureNV old) must be null, as accelerationStructure is not
accelerationStructure-08923	vkCmdBuildAccelerationStructuresKHR: needs the accelerationStructure feature, which is not enabled
accelerationStructure-08924	vkCmdWriteAccelerationStructuresPropertiesKHR: needs the accelerationStructure feature, which is not enabled
accelerationStructure-08925	vkCmdCopyAccelerationStructureKHR: needs the accelerationStructure feature, which is not enabled
accelerationStructure-08926	vkCmdCopyAccelerationStructureToMemoryKHR: needs the accelerationStructure feature, which is not enabled
accelerationStructure-08927	vkCmdCopyMemoryToAccelerationStructureKHR: needs the accelerationStructure feature, which is not enabled
accelerationStructure-08928	vkGetDeviceAccelerationStructureCompatibilityKHR: needs the accelerationStructure feature, which is not enabled
accelerationStructure-08933	vkGetAccelerationStructureBuildSizesKHR: needs the accelerationStructure feature, which is not enabled
accelerationStructure-08934	vkDestroyAccelerationStructureKHR: needs the accelerationStructure feature, which is not enabled
accelerationStructure-08935	vkGetAccelerationStructureDeviceAddressKHR: needs the accelerationStructure feature, which is not enabled
accelerationStructureCount-10511	vkUpdateDescriptorSets: pDescriptorWrites[0].pNext<VkWriteDescriptorSetPartitionedAccelerationStructureNV>.accelerationStructureCount (2) is not the descriptorCount of the write (1)
accelerationStructureHostCommands-03581	vkBuildAccelerationStructuresKHR: needs the accelerationStructureHostCommands feature, which is not enabled
accelerationStructureHostCommands-03582	vkCopyAccelerationStructureKHR: needs the accelerationStructureHostCommands feature, which is not enabled
accelerationStructureHostCommands-03583	vkCopyMemoryToAccelerationStructureKHR: needs the accelerationStructureHostCommands feature, which is not enabled
accelerationStructureHostCommands-03584	vkCopyAccelerationStructureToMemoryKHR: needs the accelerationStructureHostCommands feature, which is not enabled
accelerationStructureHostCommands-03585	vkWriteAccelerationStructuresPropertiesKHR: needs the accelerationStructureHostCommands feature, which is not enabled
accelerationStructureIndirectBuild-03650	vkCmdBuildAccelerationStructuresIndirectKHR: needs the accelerationStructureIndirectBuild feature, which is not enabled
accelerationStructureNV-08092	vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT: pInfo->accelerationStructureNV (VkAccelerationStructureNV old) was created without the flag for capture and replay of descriptor buffers
accelerationStructureNV-08094	vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT: pInfo->accelerationStructure (VkAccelerationStructureKHR object) must be null, as accelerationStructureNV is not
accelerationStructureNV-12431	vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT: pInfo->accelerationStructureNV (VkAccelerationStructureNV old) needs VK_NV_ray_tracing, which is not enabled
accelerationStructures-03431	vkCmdWriteAccelerationStructuresPropertiesKHR: pAccelerationStructures[0] (VkAccelerationStructureKHR structure) was built without VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_COMPACTION_BIT_KHR
address-08043	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformBuffer->address (0x0) needs the nullDescriptor feature, which is not enabled
address-08057	vkCmdBindDescriptorBuffersEXT: pBindingInfos[0].address (0x10020) is not a multiple of descriptorBufferOffsetAlignment (64)
address-11365	vkCmdFillMemoryKHR: pDstRange->size (1024) from offset 4 ends past the size of VkBuffer buffer (1024)
address-13087	vkCmdPipelineBarrier2: pDependencyInfo->pNext<VkMemoryRangeBarriersInfoKHR>.pMemoryRangeBarriers[0].srcQueueFamilyIndex (3) is not a queue family of the device, so it cannot own VkBuffer buffer
address-13088	vkCmdPipelineBarrier2: pDependencyInfo->pNext<VkMemoryRangeBarriersInfoKHR>.pMemoryRangeBarriers[0].dstQueueFamilyIndex (3) is not a queue family of the device, so it cannot own VkBuffer buffer
addressModeU-01078	vkCreateSampler: pCreateInfo->borderColor (99) must be a VkBorderColor, as addressModeW is VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER
addressModeU-01079	vkCreateSampler: pCreateInfo needs the samplerMirrorClampToEdge feature to be enabled, as addressModeW is VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE
addressModeU-01646	vkCreateSampler: pCreateInfo->addressModeW (VK_SAMPLER_ADDRESS_MODE_REPEAT) must be VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE, as pNext includes a VkSamplerYcbcrConversionInfo
addressOffset-11262	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.indirectIndex.addressOffset (2) is not a multiple of 4
addressOffset-11268	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.indirectAddress.addressOffset (4) is not a multiple of 8
addressOffset-11361	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.indirectIndexArray.addressOffset (2) is not a multiple of 4
addressRange-11602	vkCreateAccelerationStructure2KHR: pCreateInfo->addressRange.address (0x0) must not be a null address
addressRange-11603	vkCreateAccelerationStructure2KHR: pCreateInfo->addressRange.address (0x40000) needs the usage VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
addressRange-11604	vkCreateAccelerationStructure2KHR: pCreateInfo->addressRange.address (0x30000) is in VkBuffer storage, which has VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT
addressRange-11605	vkCreateAccelerationStructure2KHR: pCreateInfo->addressRange.address (0x30080) is not a multiple of 256
addressRange-11608	vkCreateAccelerationStructure2KHR: pCreateInfo->addressRange.size (0) must be greater than 0
addressRange-13026	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[1] shares the address 4096 with a range of pRegions[0]
addressRange-13051	vkCmdBindIndexBuffer3KHR: pInfo->addressRange.address (0x2000) needs the usage VK_BUFFER_USAGE_2_INDEX_BUFFER_BIT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
addressRange-13052	vkCmdBindIndexBuffer3KHR: pInfo->addressRange.address (0x1001) is not a multiple of the size of an index (2)
addressRange-13056	vkCmdBindIndexBuffer3KHR: pInfo->addressRange.address (0x1000) must be 0, as the range is empty
addressRange-13064	vkCmdBeginConditionalRendering2EXT: pConditionalRenderingBegin->addressRange.address (0x10000) is in VkBuffer visible, which was not created for conditional rendering
addressRange-13065	vkCmdBeginConditionalRendering2EXT: pConditionalRenderingBegin->addressRange.address (0x10002) is not a multiple of 4
addressRange-13066	vkCmdBeginConditionalRendering2EXT: pConditionalRenderingBegin->addressRange.size (2) is less than the 4 bytes of the predicate
addressRange-13074	vkCmdBindVertexBuffers3KHR: pBindingInfos[0].addressRange.address (0x2000) needs the usage VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
addressRange-13075	vkCmdBindVertexBuffers3KHR: pBindingInfos[0].addressRange.address (0x1000) must be 0, as the range is empty
addressRange-13090	vkCmdBindTransformFeedbackBuffers2EXT: pBindingInfos[0].addressRange.address (0x1002) is not a multiple of 4
addressRange-13091	vkCmdBindTransformFeedbackBuffers2EXT: pBindingInfos[0].addressRange.address (0x2000) needs the usage VK_BUFFER_USAGE_2_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
addressRange-13092	vkCmdBindTransformFeedbackBuffers2EXT: pBindingInfos[0].addressRange.size (260) is above maxTransformFeedbackBufferSize (256)
addressRange-13107	vkCmdDrawIndirect2KHR: pInfo->addressRange.address (0x2000) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
addressRange-13109	vkCmdDispatchIndirect2KHR: pInfo->addressRange.address (0x1002) is not a multiple of 4
addressRange-13128	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0].addressRange.address (0x1000) needs the usage VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT, but is in VkBuffer from, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
addressRange-13129	vkCmdCopyImageToMemoryKHR: pCopyMemoryInfo->pRegions[0].addressRange.address (0x1000) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but is in VkBuffer from, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
advancedBlendAllOperations-01409	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].colorBlendOp (VK_BLEND_OP_INVERT_EXT) needs a device with advancedBlendAllOperations
advancedBlendIndependentBlend-01407	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].colorBlendOp (VK_BLEND_OP_MULTIPLY_EXT) differs from that of element 1, and the device lacks advancedBlendIndependentBlend
advancedBlendIndependentBlend-01408	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].alphaBlendOp (VK_BLEND_OP_MULTIPLY_EXT) differs from that of element 1, and the device lacks advancedBlendIndependentBlend
advancedBlendMaxColorAttachments-07480	vkCmdDraw: Advanced blending with 2 color attachments is above advancedBlendMaxColorAttachments (1)
allocationSize-01745	vkAllocateMemory: pAllocateInfo->allocationSize (4097) is not a multiple of minImportedHostPointerAlignment (4096)
allocationSize-02383	vkAllocateMemory: pAllocateInfo->allocationSize (8192) is not the size of what is imported (4096)
allocationSize-06382	vkAllocateMemory: pAllocateInfo->allocationSize (8192) is not the size that VkImage image needs (4096)
allocationSize-07897	vkAllocateMemory: pAllocateInfo->allocationSize (0) must be greater than 0
allocationSize-07899	vkAllocateMemory: pAllocateInfo->allocationSize (0) must be greater than 0 for memory that is exported
allocationSize-07902	vkAllocateMemory: pAllocateInfo->allocationSize (0) must be greater than 0
allocationSize-08942	vkAllocateMemory: pAllocateInfo->allocationSize (4096) is not the size of what is imported (16777216)
alphaMode-01254	vkCreateDisplayPlaneSurfaceKHR: pCreateInfo->globalAlpha (2) is not between 0 and 1
alphaMode-01255	vkCreateDisplayPlaneSurfaceKHR: pCreateInfo->alphaMode (VK_DISPLAY_PLANE_ALPHA_PER_PIXEL_BIT_KHR) is not within the plane's supportedAlpha (VK_DISPLAY_PLANE_ALPHA_OPAQUE_BIT_KHR|VK_DISPLAY_PLANE_ALPHA_GLOBAL_BIT_KHR)
alphaToOne-07607	vkCmdSetAlphaToOneEnableEXT: alphaToOneEnable (VK_TRUE) needs the alphaToOne feature, which is not enabled
alphaToOneEnable-00785	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->alphaToOneEnable (VK_TRUE) needs the alphaToOne feature, which is not enabled
anisotropyEnable-01070	vkCreateSampler: pCreateInfo->anisotropyEnable (VK_TRUE) needs the samplerAnisotropy feature to be enabled, as anisotropyEnable is VK_TRUE
anisotropyEnable-01071	vkCreateSampler: pCreateInfo->maxAnisotropy (0) must be at least 1
anyHitShader-02418	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pGroups[2].anyHitShader (3) is a stage of VK_SHADER_STAGE_INTERSECTION_BIT_KHR, not of VK_SHADER_STAGE_ANY_HIT_BIT_KHR
anyHitShader-03479	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pGroups[1].anyHitShader (1) is a stage of VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR, not of VK_SHADER_STAGE_ANY_HIT_BIT_KHR
apiVersion-04010	vkCreateInstance: pCreateInfo->pApplicationInfo->apiVersion (1) is below VK_API_VERSION_1_0
apiVersion-07894	vkCmdFillBuffer: commandBuffer (VkCommandBuffer cb) is of the transfer-only queue family 2, where fills need VK_KHR_maintenance1
apiVersion-07895	vkAllocateDescriptorSets: pAllocateInfo->descriptorSetCount (1) is more than the 0 that VkDescriptorPool descriptor pool has left
apiVersion-07896	vkAllocateDescriptorSets: pAllocateInfo->descriptorPool (VkDescriptorPool descriptor pool) has 24 of VK_DESCRIPTOR_TYPE_SAMPLER left, but the sets take 40
apiVersion-07908	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageView (VkImageView map) has 2 layers, but without multiview a fragment density map has 1
apiVersion-07917	vkCmdSetViewport: pViewports[0].height (-1) must be greater than 0 without Vulkan 1.1 or VK_KHR_maintenance1
apiVersion-07920	vkBindBufferMemory: memory (VkDeviceMemory buffer memory) is dedicated to VkBuffer buffer, but VkBuffer plain was not created for a dedicated allocation
apiVersion-07921	vkBindImageMemory: memory (VkDeviceMemory image memory) is dedicated to VkImage image, but VkImage plain was not created for a dedicated allocation
apiVersion-07932	vkCmdCopyImage: pRegions[0].srcSubresource.layerCount (2) must be 1 in a transfer with a 3D image
apiVersion-07933	vkCmdCopyImage: dstImage (VkImage dst) is 3D, but VkImage src is 2D, which needs VK_KHR_maintenance1
apiVersion-07940	vkCmdCopyImage: pRegions[0].dstSubresource.aspectMask (VK_IMAGE_ASPECT_STENCIL_BIT) differs from that of srcSubresource (VK_IMAGE_ASPECT_DEPTH_BIT)
apiVersion-07941	vkCmdCopyImage: pRegions[0].dstSubresource.layerCount (1) comes to 1, but that of srcSubresource to 2
apiVersion-08969	vkCmdCopyImage: pRegions[0].extent.depth (2) must come to 1, as VkImage src is 2D
arrayLayer-01717	vkGetImageSubresourceLayout: pSubresource->arrayLayer (1) is not below the arrayLayers of VkImage image (1)
arrayLayers-00948	vkCreateImage: pCreateInfo->arrayLayers (0) must be at least 1
arrayLayers-02256	vkCreateImage: pCreateInfo->arrayLayers (3) is above 2, the most that the device supports for such an image
arrayPitch-02268	vkCreateImage: pCreateInfo->pNext<VkImageDrmFormatModifierExplicitCreateInfoEXT>.pPlaneLayouts[0].arrayPitch (1) must be 0, as the image has one layer
aspect-06662	vkCmdCopyImage: srcImage (VkImage src) needs the usage VK_IMAGE_USAGE_TRANSFER_SRC_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_DST_BIT
aspect-06663	vkCmdCopyImage: dstImage (VkImage dst) needs the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT
aspect-06664	vkCmdCopyImage: srcImage (VkImage src) needs the usage VK_IMAGE_USAGE_TRANSFER_SRC_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_DST_BIT
aspect-06665	vkCmdCopyImage: dstImage (VkImage dst) needs the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT
aspectMask-00019	vkCmdClearAttachments: pAttachments[0].aspectMask (VK_IMAGE_ASPECT_COLOR_BIT|VK_IMAGE_ASPECT_DEPTH_BIT) mixes color with depth or stencil
aspectMask-00020	vkCmdClearAttachments: pAttachments[0].aspectMask must not have VK_IMAGE_ASPECT_METADATA_BIT
aspectMask-00142	vkCmdCopyImage: pRegions[0].srcSubresource.aspectMask has VK_IMAGE_ASPECT_DEPTH_BIT, which VkImage src in VK_FORMAT_R8G8B8A8_UNORM lacks
aspectMask-00143	vkCmdCopyImage: pRegions[0].dstSubresource.aspectMask has VK_IMAGE_ASPECT_DEPTH_BIT, which VkImage dst in VK_FORMAT_R8G8B8A8_UNORM lacks
aspectMask-00167	vkCmdCopyBufferToImage: pRegions[0].imageSubresource.aspectMask (VK_IMAGE_ASPECT_COLOR_BIT|VK_IMAGE_ASPECT_DEPTH_BIT) mixes color with depth or stencil
aspectMask-00168	vkCmdCopyBufferToImage: pRegions[0].imageSubresource.aspectMask must not have VK_IMAGE_ASPECT_METADATA_BIT
aspectMask-00238	vkCmdBlitImage: pRegions[0].dstSubresource.aspectMask (VK_IMAGE_ASPECT_STENCIL_BIT) differs from that of srcSubresource (VK_IMAGE_ASPECT_DEPTH_BIT)
aspectMask-00241	vkCmdBlitImage: pRegions[0].srcSubresource.aspectMask has VK_IMAGE_ASPECT_DEPTH_BIT, which VkImage src in VK_FORMAT_R8G8B8A8_UNORM lacks
aspectMask-00242	vkCmdBlitImage: pRegions[0].dstSubresource.aspectMask has VK_IMAGE_ASPECT_DEPTH_BIT, which VkImage dst in VK_FORMAT_R8G8B8A8_UNORM lacks
aspectMask-00997	vkGetImageSubresourceLayout: pSubresource->aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT|VK_IMAGE_ASPECT_STENCIL_BIT) must be a single aspect
aspectMask-01670	vkCreateImageView: pCreateInfo->subresourceRange.aspectMask (VK_IMAGE_ASPECT_COLOR_BIT|VK_IMAGE_ASPECT_PLANE_0_BIT) must not include VK_IMAGE_ASPECT_PLANE_0_BIT, as aspectMask includes VK_IMAGE_ASPECT_COLOR_BIT
aspectMask-01964	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassInputAttachmentAspectCreateInfo>.pAspectReferences[0].aspectMask (VK_IMAGE_ASPECT_METADATA_BIT) includes metadata, which no shader can read
aspectMask-02246	vkCmdClearAttachments: pAttachments[0].aspectMask must not have VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT
aspectMask-02247	vkCmdCopyBufferToImage: pRegions[0].imageSubresource.aspectMask must not have VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT
aspectMask-02250	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassInputAttachmentAspectCreateInfo>.pAspectReferences[0].aspectMask (VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT) includes a memory plane, which no shader can read
aspectMask-02278	vkCreateImageView: pCreateInfo->subresourceRange.aspectMask must not include VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT
aspectMask-02498	vkCmdClearColorImage: pRanges[0].aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) must be color alone
aspectMask-02824	vkCmdClearDepthStencilImage: pRanges[0].aspectMask (VK_IMAGE_ASPECT_COLOR_BIT) must be depth, stencil or both
aspectMask-07271	vkCmdClearAttachments: pAttachments[0].colorAttachment (1) is not below the number of color attachments (1)
aspectMask-07662	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->pImageSubresources[0].aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT|VK_IMAGE_ASPECT_STENCIL_BIT) must be a single aspect
aspectMask-07884	vkCmdClearAttachments: pAttachments[0].aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) has depth, which the subpass's attachment in VK_FORMAT_S8_UINT lacks
aspectMask-07885	vkCmdClearAttachments: pAttachments[0].aspectMask (VK_IMAGE_ASPECT_STENCIL_BIT) has stencil, which the subpass's attachment in VK_FORMAT_D32_SFLOAT lacks
aspectMask-08702	vkCmdPipelineBarrier: pImageMemoryBarriers[0].newLayout (VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL) is no layout for the depth aspect, which subresourceRange includes
aspectMask-08703	vkCmdPipelineBarrier: pImageMemoryBarriers[0].newLayout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL) is no layout for the stencil aspect, which subresourceRange includes
aspectMask-08863	vkCmdSetAttachmentFeedbackLoopEnableEXT: aspectMask (VK_IMAGE_ASPECT_METADATA_BIT) may have only the color, depth and stencil aspects
aspectMask-09103	vkCmdCopyBufferToImage: pRegions[0].imageSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT|VK_IMAGE_ASPECT_STENCIL_BIT) must be a single aspect
aspectMask-09298	vkCmdClearAttachments: pAttachments[0].aspectMask must not have VK_IMAGE_ASPECT_PLANE_0_BIT
aspectMask-10981	vkCmdResolveImage: pRegions[0].srcSubresource.aspectMask has VK_IMAGE_ASPECT_DEPTH_BIT, but this command resolves only color
aspectMask-10993	vkCmdResolveImage2: pResolveImageInfo->pRegions[0].srcSubresource.aspectMask has VK_IMAGE_ASPECT_PLANE_0_BIT, which cannot be resolved
aspectMask-12287	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->pImageSubresources[0].aspectMask has VK_IMAGE_ASPECT_DEPTH_BIT, which VkImage dst in VK_FORMAT_R8G8B8A8_UNORM lacks
attachment-00834	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pColorAttachments[0].attachment (4) is not below attachmentCount (4)
attachment-00853	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pPreserveAttachments[0] (VK_ATTACHMENT_UNUSED) must not be VK_ATTACHMENT_UNUSED
attachment-02525	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pInputAttachments[0].aspectMask (0x40000000) includes 0x40000000, which VK_FORMAT_R8G8B8A8_UNORM lacks
attachment-02799	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pInputAttachments[0].aspectMask (0x40000000) has bits that are not image aspects
attachment-02800	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pInputAttachments[0].aspectMask (VK_IMAGE_ASPECT_NONE) must name the aspects that the subpass reads
attachment-02801	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pInputAttachments[0].aspectMask (VK_IMAGE_ASPECT_METADATA_BIT) includes metadata, which no shader can read
attachment-03051	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pColorAttachments[0].attachment (4) is not below attachmentCount (4)
attachment-03073	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pPreserveAttachments[0] (VK_ATTACHMENT_UNUSED) must not be VK_ATTACHMENT_UNUSED
attachment-04563	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pInputAttachments[0].aspectMask (VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT) includes a memory plane, which no shader can read
attachment-06244	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) needs a VkAttachmentReferenceStencilLayout for the stencil aspect of VK_FORMAT_D24_UNORM_S8_UINT
attachment-06245	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL) is for formats with stencil alone, not for VK_FORMAT_D24_UNORM_S8_UINT
attachment-06246	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) is for formats with depth, not for VK_FORMAT_S8_UINT
attachment-06251	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL) is for the depth aspect, as the stencil aspect has a layout of its own
attachment-06912	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pInputAttachments[0].layout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) is not a layout for input attachments
attachment-06913	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pColorAttachments[0].layout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) is not a layout for color attachments
attachment-06914	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pResolveAttachments[0].layout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) is not a layout for resolve attachments
attachment-06915	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) is not a layout for depth/stencil attachments
attachment-06916	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pColorAttachments[0].layout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL) is not a layout for color attachments
attachment-06917	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pResolveAttachments[0].layout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL) is not a layout for resolve attachments
attachment-06918	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pInputAttachments[0].layout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) is not a layout for input attachments
attachment-06919	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pColorAttachments[0].layout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL) is not a layout for color attachments
attachment-06920	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pResolveAttachments[0].layout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL) is not a layout for resolve attachments
attachment-06921	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pInputAttachments[0].layout (VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL) is not a layout for input attachments
attachment-06922	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pColorAttachments[0].layout (VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL) is not a layout for color attachments
attachment-06923	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pResolveAttachments[0].layout (VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL) is not a layout for resolve attachments
attachmentCount-00876	vkCreateFramebuffer: pCreateInfo->attachmentCount (2) is not the 1 attachment of VkRenderPass render pass
attachmentCount-06655	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pNext<VkPipelineColorWriteCreateInfoEXT>.attachmentCount (3) is above maxColorAttachments (2)
attachmentCount-06656	vkCmdSetColorWriteEnableEXT: attachmentCount (5) is above maxColorAttachments (4)
attachmentCount-07608	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pNext<VkPipelineColorWriteCreateInfoEXT>.attachmentCount (2) differs from that of the color blend state (1)
attachmentCount-07750	vkCmdDraw: Color writes were turned on or off for only 1 of the 2 color attachments
attachmentFeedbackLoopDynamicState-08862	vkCmdSetAttachmentFeedbackLoopEnableEXT: needs the attachmentFeedbackLoopDynamicState feature, which is not enabled
attachmentFeedbackLoopLayout-07309	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT) needs the attachmentFeedbackLoopLayout feature, which is not enabled
attachmentFeedbackLoopLayout-07310	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT) needs the attachmentFeedbackLoopLayout feature, which is not enabled
attachmentFeedbackLoopLayout-07311	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pColorAttachments[0].layout (VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT) needs the attachmentFeedbackLoopLayout feature, which is not enabled
attachmentFeedbackLoopLayout-07313	vkCmdPipelineBarrier: pImageMemoryBarriers[0].newLayout (VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT) needs the attachmentFeedbackLoopLayout feature, which is not enabled
attachmentFeedbackLoopLayout-08864	vkCmdSetAttachmentFeedbackLoopEnableEXT: aspectMask (VK_IMAGE_ASPECT_COLOR_BIT|VK_IMAGE_ASPECT_DEPTH_BIT|VK_IMAGE_ASPECT_STENCIL_BIT) needs the attachmentFeedbackLoopLayout feature, which is not enabled
attachmentFragmentShadingRate-04511	vkCmdSetFragmentShadingRateKHR: combinerOps[1] (VK_FRAGMENT_SHADING_RATE_COMBINER_OP_REPLACE_KHR) needs the attachmentFragmentShadingRate feature, which is not enabled
attachmentFragmentShadingRate-04582	vkCmdSetFragmentShadingRateEnumNV: combinerOps[1] (VK_FRAGMENT_SHADING_RATE_COMBINER_OP_REPLACE_KHR) needs the attachmentFragmentShadingRate feature, which is not enabled
attachmentFragmentShadingRate-12386	vkCreateImageView: pCreateInfo->image (VkImage image) needs the attachmentFragmentShadingRate feature to be enabled, as the view's usage includes VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR and the shadingRateImage feature is not enabled
attachmentIndex-01531	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassSampleLocationsBeginInfoEXT>.pAttachmentInitialSampleLocations[0].attachmentIndex (1) is out of range: VkRenderPass render pass has 1 attachment
baseArrayLayer-00018	vkCmdClearAttachments: pRects[0].layerCount (2) must be 1 with multiview
baseArrayLayer-01472	vkCmdClearColorImage: pRanges[0].baseArrayLayer (1) is beyond the 1 layer of VkImage dst
baseArrayLayer-01476	vkCmdClearDepthStencilImage: pRanges[0].baseArrayLayer (1) is beyond the 1 layer of VkImage dst
baseGroupX-00421	vkCmdDispatchBase: baseGroupX (70000) is not below maxComputeWorkGroupCount[0] (70000)
baseGroupX-00422	vkCmdDispatchBase: baseGroupY (80000) is not below maxComputeWorkGroupCount[1] (80000)
baseGroupX-00427	vkCmdDispatchBase: baseGroupX (1) must be 0, as VkPipeline pipeline was created without VK_PIPELINE_CREATE_DISPATCH_BASE_BIT
baseGroupZ-00423	vkCmdDispatchBase: baseGroupZ (90000) is not below maxComputeWorkGroupCount[2] (90000)
baseMipLevel-01470	vkCmdClearColorImage: pRanges[0].baseMipLevel (1) is beyond the 1 mip level of VkImage dst
baseMipLevel-01474	vkCmdClearDepthStencilImage: pRanges[0].baseMipLevel (1) is beyond the 1 mip level of VkImage dst
binaryCount-09603	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineBinaryInfoKHR>.binaryCount (1) is not the 2 binaries that were returned for this pipeline
binaryCount-09620	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreationFeedbackCreateInfo>.pPipelineCreationFeedback->flags must not have VK_PIPELINE_CREATION_FEEDBACK_APPLICATION_PIPELINE_CACHE_HIT_BIT when binaries are given
binaryCount-09621	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreationFeedbackCreateInfo>.pPipelineCreationFeedback->flags must not have VK_PIPELINE_CREATION_FEEDBACK_BASE_PIPELINE_ACCELERATION_BIT when binaries are given
binaryCount-09622	vkCreateComputePipelines: pCreateInfos[0] gives binaries, so must not have VK_PIPELINE_CREATE_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT
binding-00279	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[1].binding (3) is also the number of pBindings[0]
binding-00615	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pVertexAttributeDescriptions[0].binding (2) is not among pVertexBindingDescriptions
binding-00618	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pVertexBindingDescriptions[2].binding (2) is not below maxVertexInputBindings (2)
binding-00621	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pVertexAttributeDescriptions[0].binding (2) is not below maxVertexInputBindings (2)
binding-01869	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pNext<VkPipelineVertexInputDivisorStateCreateInfo>.pVertexBindingDivisors[0].binding (2) is not below maxVertexInputBindings (2)
binding-04793	vkCmdSetVertexInputEXT: pVertexAttributeDescriptions[0].binding (0) is not among pVertexBindingDescriptions
binding-04796	vkCmdSetVertexInputEXT: pVertexBindingDescriptions[1].binding (2) is not below maxVertexInputBindings (2)
binding-06229	vkCmdSetVertexInputEXT: pVertexAttributeDescriptions[0].binding (2) is not below maxVertexInputBindings (2)
bindingCount-03002	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.bindingCount (2) is neither 0 nor the bindingCount of the layout (1)
bindingUnit-01342	vkCreateIndirectCommandsLayoutNVX: pCreateInfo->pTokens[1].bindingUnit (4) is not below maxBoundDescriptorSets (4)
blendEnable-04727	vkCmdDraw: Blending is on for VkImageView color, but the device cannot blend VK_FORMAT_R8G8B8A8_UNORM
blendOverlap-01426	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pNext<VkPipelineColorBlendAdvancedStateCreateInfoEXT>.blendOverlap (VK_BLEND_OVERLAP_DISJOINT_EXT) needs a device with advancedBlendCorrelatedOverlap
blendOverlap-07507	vkCmdSetColorBlendAdvancedEXT: pColorBlendAdvanced[0].blendOverlap (VK_BLEND_OVERLAP_DISJOINT_EXT) must be uncorrelated, as the device lacks advancedBlendCorrelatedOverlap
borderColor-04011	vkCreateSampler: pCreateInfo->pNext (NULL) must include a VkSamplerCustomBorderColorCreateInfoEXT, as borderColor is VK_BORDER_COLOR_INT_CUSTOM_EXT
borderColor-04442	vkCreateSampler: pCreateInfo->pNext<VkSamplerCustomBorderColorCreateInfoEXT>.customBorderColor.uint32[0] (256) is not between 0 and 255, the range of VK_FORMAT_R8_UINT
borderColor-11444	vkWriteSamplerDescriptorsEXT: pSamplers[0].borderColor (VK_BORDER_COLOR_INT_CUSTOM_EXT) needs a VkSamplerCustomBorderColorIndexCreateInfoEXT in the chain
borderColorSwizzle-06437	vkCreateSampler: pCreateInfo->pNext<VkSamplerBorderColorComponentMappingCreateInfoEXT> needs the borderColorSwizzle feature, which is not enabled
buffer-00651	vkAllocateMemory: pAllocateInfo->pNext<VkDedicatedAllocationMemoryAllocateInfoNV>.buffer (VkBuffer buffer) was not created for a dedicated allocation
buffer-00653	vkAllocateMemory: pAllocateInfo->allocationSize (8192) differs from the 4096 bytes that VkBuffer buffer needs
buffer-00922	vkDestroyBuffer: buffer (VkBuffer storage) is still used by work that nobody waited for
buffer-00932	vkCreateBufferView: pCreateInfo->buffer (VkBuffer buffer) needs the usage VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT or VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
buffer-00935	vkCreateBufferView: pCreateInfo->buffer (VkBuffer buffer) needs memory, but it was never bound to any
buffer-01030	vkBindBufferMemory: buffer (VkBuffer buffer) is sparse
buffer-01038	vkBindBufferMemory: memory (VkDeviceMemory buffer memory) is not dedicated to VkBuffer buffer or to one just like it
buffer-01345	vkCmdProcessCommandsNVX: pProcessCommandsInfo->pIndirectCommandsTokens[0].buffer (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
buffer-01436	vkAllocateMemory: pAllocateInfo->pNext<VkMemoryDedicatedAllocateInfo>.buffer (VkBuffer buffer) is sparse, so it cannot have a dedicated allocation
buffer-01444	vkBindBufferMemory: memory (VkDeviceMemory memory) is not dedicated to VkBuffer buffer, which requires that
buffer-01931	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].buffer (VkBuffer buffer) needs memory, but it was never bound to any
buffer-01981	vkCmdBeginConditionalRenderingEXT: pConditionalRenderingBegin->buffer (VkBuffer visible) needs memory, but it was never bound to any
buffer-01982	vkCmdBeginConditionalRenderingEXT: pConditionalRenderingBegin->buffer (VkBuffer visible) needs the usage VK_BUFFER_USAGE_2_CONDITIONAL_RENDERING_BIT_EXT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
buffer-02601	vkGetBufferDeviceAddress: pInfo->buffer (VkBuffer buffer) needs the usage VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
buffer-02708	vkCmdDrawMeshTasksIndirectEXT: buffer (VkBuffer commands) needs memory, but it was never bound to any
buffer-02709	vkCmdDrawMeshTasksIndirectEXT: buffer (VkBuffer commands) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT
buffer-02750	vkCreateBufferView: pCreateInfo->offset (4) is not a multiple of 16, the alignment of storage texel buffers in VK_FORMAT_R8G8B8A8_UNORM
buffer-02751	vkCreateBufferView: pCreateInfo->offset (2) is not a multiple of 4, the alignment of uniform texel buffers in VK_FORMAT_R8G8B8A8_UNORM
buffer-02942	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pStreams[0].buffer (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
buffer-02965	vkAllocateMemory: pAllocateInfo->allocationSize (4095) is less than the 4096 bytes that VkBuffer buffer needs
buffer-02975	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pStreams[0].buffer (VkBuffer unbound) needs memory, but it was never bound to any
buffer-02998	vkUpdateDescriptorSets: pDescriptorWrites[0].pBufferInfo[0].buffer (VK_NULL_HANDLE) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
buffer-02999	vkUpdateDescriptorSets: pDescriptorWrites[0].pBufferInfo[0].offset (512) must be 0 in a null descriptor
buffer-03614	vkCreateAccelerationStructureKHR: pCreateInfo->buffer (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR, but it has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
buffer-03615	vkCreateAccelerationStructureKHR: pCreateInfo->buffer (VkBuffer storage) was created with VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT
buffer-03718	vkCmdCopyAccelerationStructureKHR: pInfo->src (VkAccelerationStructureKHR structure) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
buffer-03719	vkCmdCopyAccelerationStructureKHR: pInfo->dst (VkAccelerationStructureKHR other) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
buffer-03727	vkCopyAccelerationStructureKHR: pInfo->src (VkAccelerationStructureKHR structure) is stored in VkDeviceMemory storage memory, which is not host-visible
buffer-03728	vkCopyAccelerationStructureKHR: pInfo->dst (VkAccelerationStructureKHR other) is stored in VkDeviceMemory storage memory, which is not host-visible
buffer-03730	vkCopyMemoryToAccelerationStructureKHR: pInfo->dst (VkAccelerationStructureKHR other) is stored in VkDeviceMemory storage memory, which is not host-visible
buffer-03733	vkWriteAccelerationStructuresPropertiesKHR: pAccelerationStructures[0] (VkAccelerationStructureKHR structure) is stored in VkDeviceMemory storage memory, which is not host-visible
buffer-03736	vkCmdWriteAccelerationStructuresPropertiesKHR: pAccelerationStructures[0] (VkAccelerationStructureKHR structure) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
buffer-03780	vkCopyAccelerationStructureKHR: pInfo->src (VkAccelerationStructureKHR structure) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
buffer-03781	vkCopyAccelerationStructureKHR: pInfo->dst (VkAccelerationStructureKHR other) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
buffer-03782	vkCopyMemoryToAccelerationStructureKHR: pInfo->dst (VkAccelerationStructureKHR other) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
buffer-03783	vkCopyAccelerationStructureToMemoryKHR: pInfo->src (VkAccelerationStructureKHR structure) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
buffer-03784	vkWriteAccelerationStructuresPropertiesKHR: pAccelerationStructures[0] (VkAccelerationStructureKHR structure) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
buffer-06380	vkAllocateMemory: pAllocateInfo->pNext imports from a collection for VkBuffer buffer, which was created for buffer 2 of VkBufferCollectionFUCHSIA collection
buffer-06385	vkAllocateMemory: pAllocateInfo->pNext imports from a collection for VkBuffer buffer, which was not created from one
buffer-06408	vkBindBufferMemory: memory (VkDeviceMemory buffer memory) was not imported from a collection, but VkBuffer buffer was created from one
buffer-07435	vkCreateMicromapEXT: pCreateInfo->buffer (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_MICROMAP_STORAGE_BIT_EXT, but it has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
buffer-07436	vkCreateMicromapEXT: pCreateInfo->buffer (VkBuffer sparse) was created with VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT
buffer-07459	vkBindBufferMemory: buffer (VkBuffer buffer) was already bound to VkDeviceMemory memory, and a binding is for life
buffer-07527	vkCmdWriteMicromapsPropertiesEXT: pMicromaps[0] (VkMicromapEXT micromap) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
buffer-07529	vkCmdCopyMicromapEXT: pInfo->src (VkMicromapEXT micromap) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
buffer-07530	vkCmdCopyMicromapEXT: pInfo->dst (VkMicromapEXT spare) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
buffer-07539	vkCmdCopyMicromapToMemoryEXT: pInfo->src (VkMicromapEXT micromap) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
buffer-07546	vkCmdCopyMemoryToMicromapEXT: pInfo->dst (VkMicromapEXT spare) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
buffer-07558	vkCopyMicromapEXT: pInfo->src (VkMicromapEXT micromap) is stored in VkDeviceMemory storage memory, which is not host-visible
buffer-07559	vkCopyMicromapEXT: pInfo->dst (VkMicromapEXT spare) is stored in VkDeviceMemory storage memory, which is not host-visible
buffer-07561	vkCopyMicromapEXT: pInfo->src (VkMicromapEXT micromap) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
buffer-07562	vkCopyMicromapEXT: pInfo->dst (VkMicromapEXT spare) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
buffer-07565	vkCopyMemoryToMicromapEXT: pInfo->dst (VkMicromapEXT spare) is stored in VkDeviceMemory storage memory, which is not host-visible
buffer-07567	vkCopyMemoryToMicromapEXT: pInfo->dst (VkMicromapEXT spare) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
buffer-07568	vkCopyMicromapToMemoryEXT: pInfo->src (VkMicromapEXT micromap) is stored in VkDeviceMemory storage memory, which is not host-visible
buffer-07572	vkCopyMicromapToMemoryEXT: pInfo->src (VkMicromapEXT micromap) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
buffer-07577	vkWriteMicromapsPropertiesEXT: pMicromaps[0] (VkMicromapEXT micromap) is stored in VkDeviceMemory storage memory, which is not host-visible
buffer-07579	vkWriteMicromapsPropertiesEXT: pMicromaps[0] (VkMicromapEXT micromap) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
buffer-08075	vkGetBufferOpaqueCaptureDescriptorDataEXT: pInfo->buffer (VkBuffer object) was created without the flag for capture and replay of descriptor buffers
buffer-08784	vkCmdBindIndexBuffer2: buffer (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_INDEX_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
buffer-08785	vkCmdBindIndexBuffer2: buffer (VkBuffer unbound) needs memory, but it was never bound to any
buffer-09095	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].srcQueueFamilyIndex (3) is not a queue family of the device, so it cannot own VkBuffer buffer
buffer-09096	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].dstQueueFamilyIndex (VK_QUEUE_FAMILY_IGNORED) is not a queue family of the device, so it cannot own VkBuffer buffer
buffer-09201	vkBindBufferMemory: memory (VkDeviceMemory buffer memory) was not allocated with VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT, but VkBuffer buffer is for capture and replay of descriptors
buffer-09494	vkCmdBindIndexBuffer2: offset (2) must be 0, as there is no buffer
buffer-11408	vkBindBufferMemory: memory (VkDeviceMemory heap memory) was not allocated with VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT, but VkBuffer heap holds a descriptor heap
bufferCount-08051	vkCmdBindDescriptorBuffersEXT: bufferCount (3) is above maxDescriptorBufferBindings (2)
bufferDeviceAddress-03324	vkGetBufferDeviceAddress: pInfo->buffer (VkBuffer buffer) needs memory, but it was never bound to any
bufferDeviceAddress-03339	vkBindBufferMemory: memory (VkDeviceMemory memory) was not allocated with VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT, but VkBuffer buffer has the device address usage
bufferDeviceAddressCaptureReplay-09200	vkBindBufferMemory: memory (VkDeviceMemory memory) was not allocated with VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT, but VkBuffer buffer has a replayable address
bufferDeviceAddressMultiDevice-11617	vkCreateMicromapEXT: pCreateInfo needs the bufferDeviceAddressMultiDevice feature on a group of devices
bufferImageHeight-09102	vkCmdCopyBufferToImage: pRegions[0].bufferImageHeight (8) must be 0 or at least imageExtent.height (16)
bufferImageHeight-09107	vkCmdCopyBufferToImage: pRegions[0].bufferImageHeight (17) is not a multiple of the block height of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
bufferMemoryBarrierCount-01178	vkCmdPipelineBarrier: pBufferMemoryBarriers[0] is a buffer barrier, which a subpass cannot have
bufferRowLength-09101	vkCmdCopyBufferToImage: pRegions[0].bufferRowLength (8) must be 0 or at least imageExtent.width (16)
bufferRowLength-09106	vkCmdCopyBufferToImage: pRegions[0].bufferRowLength (17) is not a multiple of the block width of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
bufferRowLength-09108	vkCmdCopyBufferToImage: pRegions[0].bufferRowLength (536870912) makes rows of 2147483648 bytes, above 2147483647
bufferView-00936	vkDestroyBufferView: bufferView (VkBufferView texel view) is still used by work that nobody waited for
bufferlessPushDescriptors-08056	vkCmdBindDescriptorBuffersEXT: pBindingInfos[0].usage (VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT) needs a VkDescriptorBufferBindingPushDescriptorBufferHandleEXT in the pNext chain on this device
bufferlessPushDescriptors-08059	vkCmdBindDescriptorBuffersEXT: pBindingInfos[0].pNext<VkDescriptorBufferBindingPushDescriptorBufferHandleEXT> is not allowed, as this device has bufferlessPushDescriptors
buildType-11614	vkGetAccelerationStructureBuildSizesKHR: buildType (VK_ACCELERATION_STRUCTURE_BUILD_TYPE_HOST_OR_DEVICE_KHR) must be the device for a micromap
callableShaderBindingOffset-02461	vkCmdTraceRaysNV: callableShaderBindingOffset (1024) is not below the size of VkBuffer data (1024)
callableShaderBindingOffset-02462	vkCmdTraceRaysNV: callableShaderBindingOffset (32) is not a multiple of VkPhysicalDeviceRayTracingPropertiesNV.shaderGroupBaseAlignment (64)
callableShaderBindingStride-02465	vkCmdTraceRaysNV: callableShaderBindingStride (8) is not a multiple of VkPhysicalDeviceRayTracingPropertiesNV.shaderGroupHandleSize (16)
callableShaderBindingStride-02468	vkCmdTraceRaysNV: callableShaderBindingStride (80) is above VkPhysicalDeviceRayTracingPropertiesNV.maxShaderGroupStride (64)
callableShaderBindingTableBuffer-04045	vkCmdTraceRaysNV: callableShaderBindingTableBuffer (VkBuffer unbound) needs memory, but it was never bound to any
chromaFilter-01657	vkCreateSamplerYcbcrConversion: pCreateInfo->format (VK_FORMAT_G8_B8R8_2PLANE_420_UNORM) must be one that has VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER_BIT, as chromaFilter is VK_FILTER_LINEAR
clearValueCount-00902	vkCmdBeginRenderPass: pRenderPassBegin->clearValueCount (0) must be at least 1, as VkRenderPass render pass clears attachment 0
clearValueCount-04962	vkCmdBeginRenderPass: pRenderPassBegin->pClearValues (NULL) must point to 1 value
closestHitShader-02417	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pGroups[2].closestHitShader (9) is not below the number of stages (4)
closestHitShader-03478	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pGroups[1].closestHitShader (2) is a stage of VK_SHADER_STAGE_ANY_HIT_BIT_KHR, not of VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR
clustercullingShader-07813	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[2].stage (VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI) needs the clustercullingShader feature, which is not enabled
codeSize-01085	vkCreateShaderModule: pCreateInfo->codeSize (0) must be greater than 0
codeSize-08735	vkCreateShadersEXT: pCreateInfos[0].codeSize (22) is not a multiple of 4
colorAttachment-09503	vkCmdClearAttachments: pAttachments[0].colorAttachment (0) is mapped to VK_ATTACHMENT_UNUSED by the current attachment locations
colorAttachmentCount-00845	vkCreateRenderPass: pCreateInfo->pSubpasses[0].colorAttachmentCount (3) is above maxColorAttachments (2)
colorAttachmentCount-06004	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderingInfo>.rasterizationSamples (0) must be a sample count when there are color attachments
colorAttachmentCount-06027	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for a color attachment count of 0, but the instance has 1
colorAttachmentCount-06087	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView drawn) needs the usage VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, but it has only VK_IMAGE_USAGE_SAMPLED_BIT
colorAttachmentCount-06090	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageLayout (VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL) is not a layout that this attachment can be drawn to in
colorAttachmentCount-06091	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageLayout (VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL) is not a layout for the resolve target of this attachment
colorAttachmentCount-06096	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageLayout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL) is not a layout that this attachment can be drawn to in
colorAttachmentCount-06097	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageLayout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL) is not a layout for the resolve target of this attachment
colorAttachmentCount-06100	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) is not a layout that this attachment can be drawn to in
colorAttachmentCount-06101	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) is not a layout for the resolve target of this attachment
colorAttachmentCount-06106	vkCmdBeginRendering: pRenderingInfo->colorAttachmentCount (2) is above maxColorAttachments (1)
colorAttachmentCount-06179	vkCmdDraw: The bound VkPipeline pipeline is for 1 color attachment, but the render pass instance has 0
colorAttachmentCount-06185	vkCmdDraw: Color attachment 0 has 1 sample, but is drawn to with 2 by the bound VkPipeline pipeline
colorAttachmentCount-09320	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveMode (VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID) is only for an instance with 1 color attachment
colorAttachmentCount-09362	vkCmdDraw: The bound VkPipeline pipeline is for the external format 8, but VkImageView video has 7
colorAttachmentCount-09476	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageView (VkImageView resolved) needs the usage VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, but it has only VK_IMAGE_USAGE_SAMPLED_BIT
colorAttachmentCount-09479	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView drawn) swizzles its r component, which an attachment must not
colorAttachmentCount-09480	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageView (VkImageView resolved) swizzles its r component, which an attachment must not
colorAttachmentCount-09514	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkRenderingAttachmentLocationInfo>.colorAttachmentCount (3) is above maxColorAttachments (2)
colorAttachmentCount-09525	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkRenderingInputAttachmentIndexInfo>.colorAttachmentCount (3) is above maxColorAttachments (2)
colorAttachmentCount-09533	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.colorAttachmentCount (3) is above maxColorAttachments (2)
colorAttachmentCount-11507	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCustomResolveCreateInfoEXT>.colorAttachmentCount (2) is above maxColorAttachments (1)
colorAttachmentCount-11532	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for a resolved color attachment count of 0, but the instance has 1
colorAttachmentCount-11871	vkCmdDraw: Color attachment 0 has 1 sample, but is drawn to with 4 by the bound VkPipeline pipeline
colorBlendOp-01406	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].alphaBlendOp (VK_BLEND_OP_ADD) differs from colorBlendOp (VK_BLEND_OP_MULTIPLY_EXT), and one is advanced
colorBlendOp-01410	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0] blends in an advanced way with 1 color attachments, above advancedBlendMaxColorAttachments (0)
colorBlendOp-07361	vkCmdSetColorBlendEquationEXT: pColorBlendEquations[0].alphaBlendOp (VK_BLEND_OP_SCREEN_EXT) is an advanced operation, which only vkCmdSetColorBlendAdvancedEXT sets
commandBuffer-00045	vkResetCommandBuffer: commandBuffer (VkCommandBuffer cb) is still part of work that nobody waited for
commandBuffer-00046	vkResetCommandBuffer: commandBuffer (VkCommandBuffer cb) comes from VkCommandPool pool, which was created without VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT
commandBuffer-00049	vkBeginCommandBuffer: commandBuffer (VkCommandBuffer cb) is in the recording state
commandBuffer-00050	vkBeginCommandBuffer: commandBuffer (VkCommandBuffer cb) must be reset first, but comes from VkCommandPool pool, which was created without VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT
commandBuffer-00051	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo (NULL) must be given for a secondary command buffer
commandBuffer-00052	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->queryFlags (VK_QUERY_CONTROL_PRECISE_BIT) needs the occlusionQueryPrecise feature, which is not enabled
commandBuffer-00059	vkEndCommandBuffer: commandBuffer (VkCommandBuffer cb) is invalid, because VkBuffer buffer was destroyed
commandBuffer-00060	vkEndCommandBuffer: commandBuffer (VkCommandBuffer cb) is still inside a render pass instance
commandBuffer-00061	vkEndCommandBuffer: commandBuffer (VkCommandBuffer cb) has query 0 of VkQueryPool queries active
commandBuffer-00062	vkEndCommandBuffer: commandBuffer (VkCommandBuffer secondary) is a secondary command buffer that leaves "inner" open
commandBuffer-00101	vkCmdExecuteCommands: commandBuffer (VkCommandBuffer cb) has query 0 of VkQueryPool queries active, which needs the inheritedQueries feature here
commandBuffer-00102	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun without occlusionQueryEnable, but query 0 of VkQueryPool queries is active
commandBuffer-00103	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun without VK_QUERY_CONTROL_PRECISE_BIT, but query 0 of VkQueryPool queries is active
commandBuffer-00104	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun without VK_QUERY_PIPELINE_STATISTIC_INPUT_ASSEMBLY_PRIMITIVES_BIT, but query 0 of VkQueryPool queries is active
commandBuffer-00366	vkCmdPushDescriptorSetWithTemplate: descriptorUpdateTemplate (VkDescriptorUpdateTemplate template) needs VK_QUEUE_GRAPHICS_BIT, which queue family 1 of the pool lacks
commandBuffer-01152	vkCmdSetEvent: commandBuffer (VkCommandBuffer cb) has the device mask 0x3, but an event needs just one device
commandBuffer-01157	vkCmdResetEvent: commandBuffer (VkCommandBuffer cb) has the device mask 0x3, but an event needs just one device
commandBuffer-01167	vkCmdWaitEvents: commandBuffer (VkCommandBuffer cb) has the device mask 0x3, but an event needs just one device
commandBuffer-01239	vkQueueSubmit: pSubmits[0].pCommandBuffers[1] (VkCommandBuffer cb2) ends 2 regions that it did not begin, but earlier work on VkQueue queue left 1 open
commandBuffer-01240	vkCmdDebugMarkerEndEXT: commandBuffer (VkCommandBuffer secondary) is a secondary command buffer with no open vkCmdDebugMarkerBeginEXT of its own
commandBuffer-01329	vkCmdReserveSpaceForCommandsNVX: commandBuffer (VkCommandBuffer secondary) already has space reserved
commandBuffer-01330	vkCmdReserveSpaceForCommandsNVX: pReserveSpaceInfo->indirectCommandsLayout (VkIndirectCommandsLayoutNVX draws) has no pipeline token, and no pipeline is bound to VK_PIPELINE_BIND_POINT_GRAPHICS
commandBuffer-01805	vkCmdClearColorImage: image (VkImage dst) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01806	vkCmdClearColorImage: image (VkImage dst) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-01807	vkCmdClearDepthStencilImage: image (VkImage dst) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01808	vkCmdClearDepthStencilImage: image (VkImage dst) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-01811	vkCmdFillBuffer: dstBuffer (VkBuffer to) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01812	vkCmdFillBuffer: dstBuffer (VkBuffer to) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-01813	vkCmdUpdateBuffer: dstBuffer (VkBuffer to) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01814	vkCmdUpdateBuffer: dstBuffer (VkBuffer to) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-01815	vkEndCommandBuffer: commandBuffer (VkCommandBuffer secondary) is a secondary command buffer that leaves "inner" open
commandBuffer-01820	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer other) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-01821	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer other) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01822	vkCmdCopyBuffer: srcBuffer (VkBuffer from) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01823	vkCmdCopyBuffer: dstBuffer (VkBuffer to) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01824	vkCmdCopyBuffer: dstBuffer (VkBuffer to) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-01825	vkCmdCopyImage: srcImage (VkImage src) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01826	vkCmdCopyImage: dstImage (VkImage dst) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01827	vkCmdCopyImage: dstImage (VkImage dst) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-01828	vkCmdCopyBufferToImage: srcBuffer (VkBuffer from) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01829	vkCmdCopyBufferToImage: dstImage (VkImage dst) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01830	vkCmdCopyBufferToImage: dstImage (VkImage dst) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-01831	vkCmdCopyImageToBuffer: srcImage (VkImage src) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01832	vkCmdCopyImageToBuffer: dstBuffer (VkBuffer to) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01833	vkCmdCopyImageToBuffer: dstBuffer (VkBuffer to) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-01834	vkCmdBlitImage: srcImage (VkImage src) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01835	vkCmdBlitImage: dstImage (VkImage dst) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01836	vkCmdBlitImage: dstImage (VkImage dst) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-01837	vkCmdResolveImage: srcImage (VkImage src) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01838	vkCmdResolveImage: dstImage (VkImage dst) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-01839	vkCmdResolveImage: dstImage (VkImage dst) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-01885	vkCmdBeginQuery: commandBuffer (VkCommandBuffer cb) is protected, and so cannot hold queries
commandBuffer-01886	vkCmdEndQuery: commandBuffer (VkCommandBuffer cb) is protected, and so cannot hold queries
commandBuffer-01912	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb2) ends 1 region that it did not begin, but earlier work on VkQueue queue left 0 open
commandBuffer-01913	vkCmdEndDebugUtilsLabelEXT: commandBuffer (VkCommandBuffer secondary) is a secondary command buffer with no open vkCmdBeginDebugUtilsLabelEXT of its own
commandBuffer-02344	vkCmdEndQueryIndexedEXT: commandBuffer (VkCommandBuffer cb) is protected, and so cannot hold queries
commandBuffer-02504	vkCmdClearAttachments: pAttachments[0] clears VkImage color image, which is protected, but VkCommandBuffer cb is unprotected
commandBuffer-02505	vkCmdClearAttachments: pAttachments[0] clears VkImage color image, which is unprotected, but VkCommandBuffer cb is protected
commandBuffer-02646	vkCmdDrawIndirectByteCountEXT: commandBuffer (VkCommandBuffer cb) is protected, so it cannot run indirect commands
commandBuffer-02707	vkCmdDraw: VkCommandBuffer cb is unprotected, but draws to the protected VkImage color image
commandBuffer-02711	vkCmdDrawMeshTasksIndirectEXT: commandBuffer (VkCommandBuffer cb) is protected, so it cannot run indirect commands
commandBuffer-02712	vkCmdDraw: VkCommandBuffer cb is protected, but draws to the unprotected VkImage color image
commandBuffer-02840	vkBeginCommandBuffer: pBeginInfo->flags (VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT|VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT) cannot ask for both a single submit and simultaneous use of a primary command buffer
commandBuffer-02970	vkCmdExecuteGeneratedCommandsNV: commandBuffer (VkCommandBuffer cb) must not come from a protected pool
commandBuffer-02974	vkCmdPreprocessGeneratedCommandsNV: commandBuffer (VkCommandBuffer cb) must not come from a protected pool
commandBuffer-03635	vkCmdTraceRaysKHR: commandBuffer (VkCommandBuffer cb) must not be protected
commandBuffer-03826	vkCmdSetEvent2: commandBuffer (VkCommandBuffer cb) has the device mask 0x3, but an event needs just one device
commandBuffer-03833	vkCmdResetEvent2: commandBuffer (VkCommandBuffer cb) has the device mask 0x3, but an event needs just one device
commandBuffer-03846	vkCmdWaitEvents2: commandBuffer (VkCommandBuffer cb) has the device mask 0x3, but an event needs just one device
commandBuffer-03867	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer cb2) uses VkEvent a, and so does work on VkQueue queue that nobody waited for
commandBuffer-03874	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer cb2) is in the initial state
commandBuffer-03875	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer cb) is still pending, and was begun without VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT
commandBuffer-03876	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer cb) executes VkCommandBuffer secondary, which is invalid, because VkBuffer buffer was destroyed
commandBuffer-03877	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer cb) executes VkCommandBuffer secondary, which is still pending, and was begun without VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT
commandBuffer-03878	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer cb) is for queue family 1, but VkQueue queue is of family 0
commandBuffer-03879	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer cb) acquires VkBuffer buffer (1024 bytes at 0 from queue family 1 to 0), but no such release was submitted
commandBuffer-03880	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer cb) begins a performance query, but the profiling lock has not been held since its recording began
commandBuffer-03890	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer secondary) is a secondary command buffer
commandBuffer-04624	vkCmdTraceRaysNV: commandBuffer (VkCommandBuffer cb) must not be protected
commandBuffer-04808	vkCmdBindPipeline: pipeline (VkPipeline pipeline) has static viewports or scissors, but VkCommandBuffer secondary inherits them
commandBuffer-04809	vkCmdBindPipeline: pipeline (VkPipeline pipeline) has static discard rectangles, but VkCommandBuffer secondary inherits them
commandBuffer-04819	vkCmdSetViewportWithCount: commandBuffer (VkCommandBuffer secondary) inherits this state, so it must not set it
commandBuffer-04820	vkCmdSetScissorWithCount: commandBuffer (VkCommandBuffer secondary) inherits this state, so it must not set it
commandBuffer-04821	vkCmdSetViewport: commandBuffer (VkCommandBuffer secondary) inherits this state, so it must not set it
commandBuffer-06010	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer cb) suspends a render pass instance that nothing after it in the batch resumes
commandBuffer-06011	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[1].commandBuffer (VkCommandBuffer cb2) runs vkCmdPipelineBarrier while a render pass instance is suspended
commandBuffer-06012	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[1].commandBuffer (VkCommandBuffer cb2) begins another render pass instance while one is suspended
commandBuffer-06068	vkCmdBeginRendering: pRenderingInfo->flags (VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT) needs the nestedCommandBuffer feature in a secondary command buffer
commandBuffer-06162	vkCmdEndRendering: needs an instance that this command buffer began, not an inherited one
commandBuffer-06192	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[1].commandBuffer (VkCommandBuffer cb2) resumes a render pass instance that nothing before it in the batch suspended
commandBuffer-07594	vkCmdExecuteCommands: commandBuffer (VkCommandBuffer cb) has query 0 of VkQueryPool queries active, whose type a secondary command buffer cannot inherit
commandBuffer-07656	vkCmdCopyMemoryIndirectNV: commandBuffer (VkCommandBuffer cb) is of queue family 1, but indirect copies need VK_QUEUE_GRAPHICS_BIT
commandBuffer-07674	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->pImageSubresources[0].aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) needs a graphics queue, which family 1 is not
commandBuffer-07737	vkCmdCopyBufferToImage: pRegions[0].bufferOffset (1) is not a multiple of 4, as the transfer-only queue family 2 needs
commandBuffer-07739	vkCmdCopyBufferToImage: pRegions[0].imageSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) needs a graphics queue, which family 1 is not
commandBuffer-07746	vkCmdCopyImageToBuffer: pRegions[0].bufferOffset (1) is not a multiple of 4, as the transfer-only queue family 2 needs
commandBuffer-09375	vkCmdExecuteCommands: commandBuffer (VkCommandBuffer other) is a secondary command buffer, which needs the nestedCommandBuffer feature here
commandBuffer-09445	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer cb) renders in stripes, so the pNext chain needs a VkRenderPassStripeSubmitInfoARM
commandBuffer-09511	vkCmdSetRenderingAttachmentLocations: is only for dynamic rendering, but the open instance is of VkRenderPass render pass
commandBuffer-09518	vkCmdSetRenderingInputAttachmentIndices: is only for dynamic rendering, but the open instance is of VkRenderPass render pass
commandBuffer-09547	vkCmdBuildAccelerationStructuresKHR: commandBuffer (VkCommandBuffer cb) must not be protected
commandBuffer-10216	vkCmdCopyImageToBuffer: pRegions[0].imageSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) needs a graphics queue, which family 1 is not
commandBuffer-10217	vkCmdCopyImage: pRegions[0].dstSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) needs a graphics queue, which family 1 is not
commandBuffer-10218	vkCmdCopyImage: pRegions[0].srcSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) needs a graphics queue, which family 1 is not
commandBuffer-10611	vkCmdEndRendering2KHR: needs an instance that this command buffer began, not an inherited one
commandBuffer-10914	vkCmdBeginRendering: commandBuffer (VkCommandBuffer secondary) was begun to continue a render pass instance, so it cannot begin one
commandBuffer-10936	vkCmdCopyMemoryIndirectKHR: commandBuffer (VkCommandBuffer cb) is of queue family 1, but indirect copies need VK_QUEUE_GRAPHICS_BIT
commandBuffer-10937	vkCmdCopyMemoryIndirectKHR: commandBuffer (VkCommandBuffer cb) is protected
commandBuffer-10948	vkCmdCopyMemoryToImageIndirectKHR: commandBuffer (VkCommandBuffer cb) is of queue family 1, but indirect copies need VK_QUEUE_GRAPHICS_BIT
commandBuffer-10949	vkCmdCopyMemoryToImageIndirectKHR: commandBuffer (VkCommandBuffer cb) is protected
commandBuffer-10956	vkCmdCopyMemoryToImageIndirectNV: commandBuffer (VkCommandBuffer cb) is of queue family 1, but indirect copies need VK_QUEUE_GRAPHICS_BIT
commandBuffer-11045	vkCmdExecuteGeneratedCommandsEXT: commandBuffer (VkCommandBuffer cb) must not be protected
commandBuffer-11081	vkCmdPreprocessGeneratedCommandsEXT: commandBuffer (VkCommandBuffer cb) must not be protected
commandBuffer-11143	vkCmdExecuteGeneratedCommandsEXT: commandBuffer (VkCommandBuffer cb) was begun with VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT
commandBuffer-11231	vkCmdBindSamplerHeapEXT: commandBuffer (VkCommandBuffer secondary) inherits a sampler heap, which this command would replace
commandBuffer-11238	vkCmdBindResourceHeapEXT: commandBuffer (VkCommandBuffer secondary) inherits a resource heap, which this command would replace
commandBuffer-11295	vkCmdPushConstants: commandBuffer (VkCommandBuffer secondary) inherits a sampler heap, which this command would replace
commandBuffer-11296	vkCmdPushConstants: commandBuffer (VkCommandBuffer secondary) inherits a resource heap, which this command would replace
commandBuffer-11351	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) inherits a sampler heap, but another is bound
commandBuffer-11352	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) inherits a resource heap, but another is bound
commandBuffer-11473	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) inherits a sampler heap, but none is bound
commandBuffer-11474	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) inherits a resource heap, but none is bound
commandBuffer-11517	vkCmdBeginCustomResolveEXT: is only for dynamic rendering, but the open instance is of VkRenderPass render pass
commandBuffer-11778	vkCmdCopyBufferToImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_COMPUTE_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage dst
commandBuffer-11779	vkCmdCopyBufferToImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_TRANSFER_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage dst
commandBuffer-11780	vkCmdCopyBufferToImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_COMPUTE_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage dst
commandBuffer-11781	vkCmdCopyBufferToImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_TRANSFER_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage dst
commandBuffer-11782	vkCmdCopyImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_COMPUTE_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage dst
commandBuffer-11783	vkCmdCopyImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_TRANSFER_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage dst
commandBuffer-11784	vkCmdCopyImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_COMPUTE_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage dst
commandBuffer-11785	vkCmdCopyImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_TRANSFER_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage dst
commandBuffer-11786	vkCmdCopyImage: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_COMPUTE_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage src
commandBuffer-11787	vkCmdCopyImage: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_TRANSFER_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage src
commandBuffer-11788	vkCmdCopyImage: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_COMPUTE_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage src
commandBuffer-11789	vkCmdCopyImage: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_TRANSFER_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage src
commandBuffer-11790	vkCmdCopyImageToBuffer: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_COMPUTE_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage src
commandBuffer-11791	vkCmdCopyImageToBuffer: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_TRANSFER_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage src
commandBuffer-11792	vkCmdCopyImageToBuffer: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_COMPUTE_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage src
commandBuffer-11793	vkCmdCopyImageToBuffer: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_TRANSFER_QUEUE_BIT_KHR, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage src
commandBuffer-12372	vkEndCommandBuffer: commandBuffer (VkCommandBuffer cb) still has shader instrumentation active
commandBuffer-12373	vkCmdExecuteCommands: commandBuffer (VkCommandBuffer cb) still has shader instrumentation active
commandBuffer-12375	vkCmdBeginShaderInstrumentationARM: commandBuffer (VkCommandBuffer cb) still has shader instrumentation active
commandBuffer-12376	vkCmdBeginShaderInstrumentationARM: commandBuffer (VkCommandBuffer cb) is protected, so its shaders cannot be instrumented
commandBuffer-12377	vkCmdEndShaderInstrumentationARM: commandBuffer (VkCommandBuffer cb) has no shader instrumentation active
commandBuffer-12378	vkCmdEndShaderInstrumentationARM: commandBuffer (VkCommandBuffer cb) is protected, so its shaders cannot be instrumented
commandBuffer-12449	vkCmdCopyImage: srcImage (VkImage src) has 4 samples, but must have 1
commandBuffer-13003	vkCmdFillMemoryKHR: dstFlags (VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-13004	vkCmdFillMemoryKHR: dstFlags (0) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-13010	vkCmdUpdateMemoryKHR: dstFlags (VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-13011	vkCmdUpdateMemoryKHR: dstFlags (0) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-13012	vkCmdCopyMemoryKHR: pCopyMemoryInfo->pRegions[0].srcFlags (VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-13013	vkCmdCopyMemoryKHR: pCopyMemoryInfo->pRegions[0].dstFlags (VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-13014	vkCmdCopyMemoryKHR: pCopyMemoryInfo->pRegions[0].dstFlags (0) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-13021	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->image (VkImage dst) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-13025	vkCmdCopyImageToMemoryKHR: pCopyMemoryInfo->pRegions[0].addressFlags (0) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-13044	vkCmdWriteMarkerToMemoryAMD: pInfo->dstFlags (VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-13045	vkCmdWriteMarkerToMemoryAMD: pInfo->dstFlags (0) is unprotected, but VkCommandBuffer cb is protected
commandBuffer-13049	vkCmdDispatchIndirect2KHR: commandBuffer (VkCommandBuffer cb) is protected, so it cannot run indirect commands
commandBuffer-13057	vkCmdDrawIndirect2KHR: commandBuffer (VkCommandBuffer cb) is protected, so it cannot run indirect commands
commandBuffer-13058	vkCmdDrawIndirectCount2KHR: commandBuffer (VkCommandBuffer cb) is protected, so it cannot run indirect commands
commandBuffer-13059	vkCmdDrawIndexedIndirect2KHR: commandBuffer (VkCommandBuffer cb) is protected, so it cannot run indirect commands
commandBuffer-13060	vkCmdDrawIndexedIndirectCount2KHR: commandBuffer (VkCommandBuffer cb) is protected, so it cannot run indirect commands
commandBuffer-13067	vkCmdDrawMeshTasksIndirect2EXT: commandBuffer (VkCommandBuffer cb) is protected, so it cannot run indirect commands
commandBuffer-13068	vkCmdDrawMeshTasksIndirectCount2EXT: commandBuffer (VkCommandBuffer cb) is protected, so it cannot run indirect commands
commandBuffer-13102	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0].addressFlags (VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-13103	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->image (VkImage dst) is protected, but VkCommandBuffer cb is unprotected
commandBuffer-13104	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0].addressRange.address (0x1001) is not a multiple of 4, as the transfer-only queue family 2 needs
commandBuffer-13106	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0].imageSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) needs a graphics queue, which family 1 is not
commandBufferCount-00083	vkQueueSubmit: pSubmits[0].pNext<VkDeviceGroupSubmitInfo>.commandBufferCount (1) differs from VkSubmitInfo::commandBufferCount (0)
commandPool-00040	vkResetCommandPool: commandPool (VkCommandPool pool) has VkCommandBuffer cb, which is still part of work that nobody waited for
commandPool-00041	vkDestroyCommandPool: commandPool (VkCommandPool pool) has VkCommandBuffer cb, which is still used by work that nobody waited for
compactedSize-02421	vkCreateAccelerationStructureNV: pCreateInfo->compactedSize (512) must be 0, as there are geometries or instances
compareEnable-01080	vkCreateSampler: pCreateInfo->compareOp (99) must be a VkCompareOp, as compareEnable is VK_TRUE
compareEnable-01423	vkCreateSampler: pCreateInfo->pNext<VkSamplerReductionModeCreateInfo>.reductionMode (VK_SAMPLER_REDUCTION_MODE_MIN) must be VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE, as compareEnable is VK_TRUE
components-02581	vkCreateSamplerYcbcrConversion: pCreateInfo->components.g (VK_COMPONENT_SWIZZLE_ZERO) must be VK_COMPONENT_SWIZZLE_G, as format is a 4:2:2 or 4:2:0 format
components-02582	vkCreateSamplerYcbcrConversion: pCreateInfo->components.a (VK_COMPONENT_SWIZZLE_R) must be VK_COMPONENT_SWIZZLE_A or VK_COMPONENT_SWIZZLE_ONE or VK_COMPONENT_SWIZZLE_ZERO, as format is a 4:2:2 or 4:2:0 format
components-02583	vkCreateSamplerYcbcrConversion: pCreateInfo->components.r (VK_COMPONENT_SWIZZLE_G) must be VK_COMPONENT_SWIZZLE_R or VK_COMPONENT_SWIZZLE_B, as format is a 4:2:2 or 4:2:0 format
components-02584	vkCreateSamplerYcbcrConversion: pCreateInfo->components.b (VK_COMPONENT_SWIZZLE_G) must be VK_COMPONENT_SWIZZLE_B or VK_COMPONENT_SWIZZLE_R, as format is a 4:2:2 or 4:2:0 format
components-02585	vkCreateSamplerYcbcrConversion: pCreateInfo->components must keep both r and b in place or neither, as format is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
compositeAlpha-01280	vkCreateSwapchainKHR: pCreateInfo->compositeAlpha (VK_COMPOSITE_ALPHA_PRE_MULTIPLIED_BIT_KHR) is not within supportedCompositeAlpha (VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR), as reported for VkSurfaceKHR surface
compressedData-10885	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX>.compressedData (0x10000) needs the usage VK_BUFFER_USAGE_2_COMPRESSED_DATA_DGF1_BIT_AMDX, but is in VkBuffer input, which has only VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT|VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT|VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR|VK_BUFFER_USAGE_2_MICROMAP_BUILD_INPUT_READ_ONLY_BIT_EXT
compressedSize-11795	vkCmdDecompressMemoryEXT: pDecompressMemoryInfoEXT->pRegions[0].compressedSize (0) must be greater than 0
computeBindingPointSupport-01348	vkCreateIndirectCommandsLayoutNVX: pCreateInfo->pipelineBindPoint (VK_PIPELINE_BIND_POINT_COMPUTE) needs computeBindingPointSupport, which the device does not have
computeBindingPointSupport-01355	vkCreateObjectTableNVX: pCreateInfo->pObjectEntryUsageFlags[0] (VK_OBJECT_ENTRY_USAGE_COMPUTE_BIT_NVX) needs computeBindingPointSupport, which the device does not have
computeBindingPointSupport-01367	vkRegisterObjectsNVX: ppObjectTableEntries[2].flags (VK_OBJECT_ENTRY_USAGE_COMPUTE_BIT_NVX) needs computeBindingPointSupport, which the device does not have
conditionalRenderingEnable-01977	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceConditionalRenderingInfoEXT>.conditionalRenderingEnable (VK_TRUE) needs the inheritedConditionalRendering feature, which is not enabled
connection-01310	vkCreateXcbSurfaceKHR: pCreateInfo->connection (0x0) must not be null
conservativePointAndLineRasterization-07499	vkCmdDraw: Lines are drawn conservatively, but the device lacks conservativePointAndLineRasterization
conservativePointAndLineRasterization-08892	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationConservativeStateCreateInfoEXT>.conservativeRasterizationMode (VK_CONSERVATIVE_RASTERIZATION_MODE_OVERESTIMATE_EXT) with points or lines needs conservativePointAndLineRasterization
constantAlphaColorBlendFactors-04454	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].srcColorBlendFactor (VK_BLEND_FACTOR_CONSTANT_ALPHA) needs the constantAlphaColorBlendFactors feature, which is not enabled
constantAlphaColorBlendFactors-04455	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].dstColorBlendFactor (VK_BLEND_FACTOR_CONSTANT_ALPHA) needs the constantAlphaColorBlendFactors feature, which is not enabled
constantAlphaColorBlendFactors-07362	vkCmdSetColorBlendEquationEXT: pColorBlendEquations[0].srcColorBlendFactor (VK_BLEND_FACTOR_CONSTANT_ALPHA) needs the constantAlphaColorBlendFactors feature, which is not enabled
constantAlphaColorBlendFactors-07363	vkCmdSetColorBlendEquationEXT: pColorBlendEquations[0].dstColorBlendFactor (VK_BLEND_FACTOR_CONSTANT_ALPHA) needs the constantAlphaColorBlendFactors feature, which is not enabled
constantID-04911	vkCreateComputePipelines: pCreateInfos[0].stage.pSpecializationInfo->pMapEntries[1].constantID (0) repeats that of element 0
contents-09382	vkCmdNextSubpass2: pSubpassBeginInfo->contents (VK_SUBPASS_CONTENTS_INLINE_AND_SECONDARY_COMMAND_BUFFERS_KHR) needs the maintenance7 or nestedCommandBuffer feature, which is not enabled
contents-09640	vkCmdBeginRenderPass: contents (VK_SUBPASS_CONTENTS_INLINE_AND_SECONDARY_COMMAND_BUFFERS_KHR) needs the maintenance7 or nestedCommandBuffer feature, which is not enabled
contents-09680	vkCmdExecuteCommands: cannot be recorded in subpass 0, which was begun with VK_SUBPASS_CONTENTS_INLINE
context-04741	vkCreateScreenSurfaceQNX: pCreateInfo->context (0x0) must not be null
copyAddressRange-10942	vkCmdCopyMemoryIndirectKHR: pCopyMemoryIndirectInfo->copyAddressRange.address (0x1002) is not a multiple of 4
copyAddressRange-10943	vkCmdCopyMemoryIndirectKHR: pCopyMemoryIndirectInfo->copyAddressRange.stride (20) must be a multiple of 4, and at least 24
copyAddressRange-10952	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->copyAddressRange.address (0x1002) is not a multiple of 4
copyAddressRange-10953	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->copyAddressRange.stride (58) must be a multiple of 4, and at least 56
copyAddressRange-12210	vkCmdCopyMemoryIndirectKHR: pCopyMemoryIndirectInfo->copyAddressRange.address (0x1000) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but is in VkBuffer from, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
copyAddressRange-12213	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->copyAddressRange.address (0x1000) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but is in VkBuffer from, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
copyBufferAddress-07654	vkCmdCopyMemoryIndirectNV: copyBufferAddress (0x1002) is not a multiple of 4
copyCount-10944	vkCmdCopyMemoryIndirectKHR: pCopyMemoryIndirectInfo->copyCount (3) with a stride of 56 needs more than the 112 bytes of copyAddressRange
copyCount-10951	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->copyCount (3) with a stride of 56 needs more than the 112 bytes of copyAddressRange
count-11643	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.usageCountsCount (1) counts 9 triangles, which is above maxMicromapTriangles (8)
countAddressRange-13114	vkCmdDrawIndirectCount2KHR: pInfo->countAddressRange.address (0x2000) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
countAddressRange-13115	vkCmdDrawIndirectCount2KHR: pInfo->countAddressRange.address (0x1002) is not a multiple of 4
countAddressRange-13117	vkCmdDrawIndirectCount2KHR: pInfo->countAddressRange.size (2) is too small for a count (4 bytes)
countBuffer-02714	vkCmdDrawMeshTasksIndirectCountEXT: countBuffer (VkBuffer count) needs memory, but it was never bound to any
countBuffer-02715	vkCmdDrawMeshTasksIndirectCountEXT: countBuffer (VkBuffer count) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT
countBufferOffset-02716	vkCmdDrawMeshTasksIndirectCountEXT: countBufferOffset (2) is not a multiple of 4
countBufferOffset-04129	vkCmdDrawMeshTasksIndirectCountEXT: countBufferOffset (1024) leaves no room for the count in VkBuffer count (1024 bytes)
counterAddressCount-11815	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderPassPerformanceCountersByRegionBeginInfoARM>.counterAddressCount (2) is not one for each of 1 layer in 1 subpass
counterBuffer-02290	vkCmdDrawIndirectByteCountEXT: counterBuffer (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
counterBuffer-04567	vkCmdDrawIndirectByteCountEXT: counterBuffer (VkBuffer unbound) needs memory, but it was never bound to any
counterBufferCount-02607	vkCmdBeginTransformFeedbackEXT: pCounterBuffers[0] (VkBuffer gone) is not a live buffer
counterBufferCount-02608	vkCmdEndTransformFeedbackEXT: pCounterBuffers[0] (VkBuffer gone) is not a live buffer
counterBufferOffset-04568	vkCmdDrawIndirectByteCountEXT: counterBufferOffset (2) is not a multiple of 4
counterIndexCount-11818	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderPassPerformanceCountersByRegionBeginInfoARM>.counterIndexCount (2) is above maxPerRegionPerformanceCounters (1)
counterOffset-09474	vkCmdDrawIndirectByteCountEXT: counterOffset (2) is not a multiple of 4
counterPassIndex-03221	vkQueueSubmit: pSubmits[0].pNext<VkPerformanceQuerySubmitInfoKHR>.counterPassIndex (2) is not below the 2 passes of VkQueryPool queries
coverageModulationTableEnable-01405	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->pNext<VkPipelineCoverageModulationStateCreateInfoNV>.coverageModulationTableCount (2) differs from the rasterized samples for each color sample (4)
coverageModulationTableEnable-07488	vkCmdDraw: The coverage modulation table has a length of 2, but each color sample stands for 1
coverageReductionMode-02722	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState asks for VK_COVERAGE_REDUCTION_MODE_MERGE_NV with 2 rasterization, 1 color and no depth or stencil samples, which the device does not support
coverageReductionMode-07491	vkCmdDraw: The device does not support VK_COVERAGE_REDUCTION_MODE_TRUNCATE_NV with 4 rasterization, 1 color and 4 depth or stencil samples
coverageToColorEnable-01404	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->pNext<VkPipelineCoverageToColorStateCreateInfoNV>.coverageToColorLocation (0) is an attachment in VK_FORMAT_R8G8B8A8_UNORM, not one integer of 8 to 32 bits
coverageToColorEnable-07490	vkCmdDraw: Coverage goes to color attachment 0, which is VK_FORMAT_R8G8B8A8_UNORM and not one integer of up to 32 bits
createFlags-03613	vkCreateAccelerationStructureKHR: pCreateInfo->createFlags (VK_ACCELERATION_STRUCTURE_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT_KHR) needs the accelerationStructureCaptureReplay feature, which is not enabled
createFlags-04954	vkCreateAccelerationStructureKHR: pCreateInfo->pNext (NULL) needs a VkAccelerationStructureMotionInfoNV for motion at the top level
createFlags-04955	vkCmdBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR structure) was created without the motion bit, but its triangles move
createFlags-08108	vkCreateAccelerationStructureKHR: pCreateInfo->createFlags (VK_ACCELERATION_STRUCTURE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT) needs the descriptorBufferCaptureReplay feature, which is not enabled
createFlags-11606	vkCreateAccelerationStructure2KHR: pCreateInfo->createFlags (0) must have the capture and replay flag, as VkBuffer storage does
createFlags-11607	vkCreateAccelerationStructure2KHR: pCreateInfo->createFlags (VK_ACCELERATION_STRUCTURE_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT_KHR) must lack the capture and replay flag, as VkBuffer storage does
createFlags-11610	vkCreateAccelerationStructure2KHR: pCreateInfo->createFlags (VK_ACCELERATION_STRUCTURE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT) must not ask for descriptor replay in a micromap
createFlags-11611	vkCreateAccelerationStructure2KHR: pCreateInfo->createFlags (VK_ACCELERATION_STRUCTURE_CREATE_MOTION_BIT_NV) must not ask for motion in a micromap
createFlags-11673	vkCreateAccelerationStructureKHR: pCreateInfo needs the bufferDeviceAddressMultiDevice feature on a group of devices
customBorderColors-04085	vkCreateSampler: pCreateInfo->borderColor (VK_BORDER_COLOR_INT_CUSTOM_EXT) needs the customBorderColors feature to be enabled
customResolve-11524	vkCmdDraw: The custom resolve has begun, but the bound VkPipeline pipeline was not created for it
customResolve-11525	vkCmdDraw: The bound VkPipeline pipeline is for a custom resolve, which has not begun
customResolve-11529	vkCmdDraw: The custom resolve has begun, but the bound VkShaderEXT FRAGMENT was not created for it
customResolve-11530	vkCmdDraw: The bound VkShaderEXT FRAGMENT is for a custom resolve, which has not begun
customResolve-11858	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3] (VkPipeline output) cannot be linked with VkPipeline fragment: customResolve is false against true
customResolve-11859	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3] (VkPipeline output) cannot be linked with VkPipeline fragment: customResolve is true against false
data-07510	vkCmdBuildMicromapsEXT: pInfos[0].data (0x40000) needs the usage VK_BUFFER_USAGE_2_MICROMAP_BUILD_INPUT_READ_ONLY_BIT_EXT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
data-11419	vkCmdPushDataEXT: pPushDataInfo->data.size (6) is not a multiple of 4
dataGraphPipeline-09888	vkGetDataGraphPipelineAvailablePropertiesARM: pPipelineInfo->dataGraphPipeline (VkPipeline graph) belongs to VkDevice device, not to VkDevice other
dataSize-00033	vkCmdUpdateBuffer: dataSize (8) from offset 4096 ends past the size of VkBuffer to (4096)
dataSize-00037	vkCmdUpdateBuffer: dataSize (65540) is above 65536
dataSize-00038	vkCmdUpdateBuffer: dataSize (6) is not a multiple of 4
dataSize-00817	vkGetQueryPoolResults: dataSize (19) is less than the 20 bytes that the results take
dataSize-02222	vkUpdateDescriptorSets: pDescriptorWrites[0].pNext<VkWriteDescriptorSetInlineUniformBlock>.dataSize (6) must be a multiple of 4, as it counts bytes of an inline uniform block
dataSize-02240	vkGetAccelerationStructureHandleNV: dataSize (4) cannot hold a handle of 8 bytes
dataSize-02420	vkGetRayTracingShaderGroupHandlesKHR: dataSize (47) cannot hold 3 handles of 32 bytes
dataSize-03452	vkWriteAccelerationStructuresPropertiesKHR: dataSize (8) is below 1 times the stride (16)
dataSize-03484	vkGetRayTracingCaptureReplayShaderGroupHandlesKHR: dataSize (47) cannot hold 3 handles of 16 bytes
dataSize-07576	vkWriteMicromapsPropertiesEXT: dataSize (8) is below 1 times the stride (16)
dataSize-08125	vkGetDescriptorEXT: dataSize (64) is not combinedImageSamplerDescriptorSize (32)
dataSize-13008	vkCmdUpdateMemoryKHR: dataSize (1028) is above the size of pDstRange (1024)
dataSize-13009	vkCmdUpdateMemoryKHR: dataSize (6) is not a multiple of 4
decodeMode-02230	vkCreateImageView: pCreateInfo->pNext<VkImageViewASTCDecodeModeEXT>.decodeMode (VK_FORMAT_ASTC_4x4_UNORM_BLOCK) must be VK_FORMAT_R16G16B16A16_SFLOAT or VK_FORMAT_R8G8B8A8_UNORM or VK_FORMAT_E5B9G9R9_UFLOAT_PACK32
decodeMode-02231	vkCreateImageView: pCreateInfo->pNext<VkImageViewASTCDecodeModeEXT>.decodeMode (VK_FORMAT_E5B9G9R9_UFLOAT_PACK32) needs the decodeModeSharedExponent feature to be enabled
decompressedSize-11796	vkCmdDecompressMemoryEXT: pDecompressMemoryInfoEXT->pRegions[0].decompressedSize (0) must be greater than 0
decompressionMethod-07690	vkCmdDecompressMemoryIndirectCountEXT: decompressionMethod (0) must be exactly one method
decompressionMethod-11762	vkCmdDecompressMemoryEXT: pDecompressMemoryInfoEXT->pRegions[0].decompressedSize (65540) is above the 65536 bytes of a GDeflate page
decompressionMethod-11763	vkCmdDecompressMemoryEXT: pDecompressMemoryInfoEXT->decompressionMethod (VK_MEMORY_DECOMPRESSION_METHOD_GDEFLATE_1_0_BIT_EXT) is not among the device's decompressionMethods
decompressionMethod-11810	vkCmdDecompressMemoryIndirectCountEXT: decompressionMethod (0) is not among the device's decompressionMethods
dedicatedAllocation-00994	vkCreateImage: pCreateInfo->pNext<VkDedicatedAllocationImageCreateInfoNV>.dedicatedAllocation (VK_TRUE) must be VK_FALSE for a sparse image
deferredOperation-03587	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_EARLY_RETURN_ON_FAILURE_BIT, which a deferred creation cannot have
deferredOperation-03678	vkCopyAccelerationStructureKHR: deferredOperation (VkDeferredOperationKHR operation) still has a deferred command that no thread has joined
denseGeometryFormat-10886	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX> needs the denseGeometryFormat feature, which is not enabled
dependencyFlags-01186	vkCmdPipelineBarrier: dependencyFlags (VK_DEPENDENCY_VIEW_LOCAL_BIT) is view-local outside of a render pass instance
dependencyFlags-02520	vkCreateRenderPass: pCreateInfo->pDependencies[0].dependencyFlags (VK_DEPENDENCY_VIEW_LOCAL_BIT) cannot be view-local, as srcSubpass is VK_SUBPASS_EXTERNAL
dependencyFlags-02521	vkCreateRenderPass: pCreateInfo->pDependencies[0].dependencyFlags (VK_DEPENDENCY_VIEW_LOCAL_BIT) cannot be view-local, as dstSubpass is VK_SUBPASS_EXTERNAL
dependencyFlags-03090	vkCreateRenderPass2: pCreateInfo->pDependencies[0].dependencyFlags (VK_DEPENDENCY_VIEW_LOCAL_BIT) cannot be view-local, as srcSubpass is VK_SUBPASS_EXTERNAL
dependencyFlags-03091	vkCreateRenderPass2: pCreateInfo->pDependencies[0].dependencyFlags (VK_DEPENDENCY_VIEW_LOCAL_BIT) cannot be view-local, as dstSubpass is VK_SUBPASS_EXTERNAL
dependencyFlags-03092	vkCreateRenderPass2: pCreateInfo->pDependencies[0].viewOffset (1) must be 0 in a dependency without VK_DEPENDENCY_VIEW_LOCAL_BIT
dependencyFlags-03825	vkCmdSetEvent2: pDependencyInfo->dependencyFlags (VK_DEPENDENCY_BY_REGION_BIT) may have only VK_DEPENDENCY_ASYMMETRIC_EVENT_BIT_KHR
dependencyFlags-03844	vkCmdWaitEvents2: pDependencyInfos[0].pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_HOST_BIT, but a render pass instance cannot wait for the host
dependencyFlags-07891	vkCmdPipelineBarrier: dependencyFlags (0) needs VK_DEPENDENCY_BY_REGION_BIT to wait for a framebuffer-space stage here
dependencyFlags-10203	vkCreateRenderPass: pCreateInfo->pDependencies[0].dependencyFlags (VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR) has a flag for queue family ownership transfers, which a subpass dependency cannot make
dependencyFlags-10204	vkCreateRenderPass2: pCreateInfo->pDependencies[0].dependencyFlags (VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR) has a flag for queue family ownership transfers, which a subpass dependency cannot make
dependencyFlags-10394	vkCmdWaitEvents2: pDependencyInfos[0].dependencyFlags (VK_DEPENDENCY_BY_REGION_BIT) has flags that only a pipeline barrier takes
dependencyFlags-10785	vkCmdSetEvent2: pDependencyInfo has buffer or image barriers, which an asymmetric event leaves to the wait
dependencyFlags-10786	vkCmdSetEvent2: pDependencyInfo->memoryBarrierCount (0) must be 1 for an asymmetric event
dependencyFlags-10787	vkCmdSetEvent2: pDependencyInfo->pMemoryBarriers[0].dstStageMask (VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT) must be 0 for an asymmetric event
depth-00022	vkCmdClearAttachments: pAttachments[0].clearValue.depthStencil.depth (2) is not between 0 and 1, and VK_EXT_depth_range_unrestricted is not enabled
depth-02471	vkCmdTraceRaysNV: depth (3) is above maxComputeWorkGroupCount[2] (2)
depth-03640	vkCmdTraceRaysKHR: depth (5) is above maxComputeWorkGroupCount times maxComputeWorkGroupSize (4)
depthAttachmentFormat-06007	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderingInfo>.depthAttachmentFormat (VK_FORMAT_D32_SFLOAT) lacks VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT in every tiling
depthAttachmentFormat-06200	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderingInfo>.stencilAttachmentFormat (VK_FORMAT_S8_UINT) differs from depthAttachmentFormat (VK_FORMAT_D32_SFLOAT)
depthAttachmentFormat-06540	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderingInfo>.depthAttachmentFormat (VK_FORMAT_S8_UINT) has no depth
depthAttachmentFormat-11508	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCustomResolveCreateInfoEXT>.depthAttachmentFormat (VK_FORMAT_S8_UINT) has no depth
depthAttachmentFormat-11509	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCustomResolveCreateInfoEXT>.depthAttachmentFormat (VK_FORMAT_D32_SFLOAT) lacks VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT in every tiling
depthAttachmentFormat-11513	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCustomResolveCreateInfoEXT>.stencilAttachmentFormat (VK_FORMAT_S8_UINT) differs from depthAttachmentFormat (VK_FORMAT_D32_SFLOAT)
depthBiasClamp-00790	vkCmdSetDepthBias: depthBiasClamp (1) needs the depthBiasClamp feature, which is not enabled
depthBiasClamp-08950	vkCmdSetDepthBias2EXT: pDepthBiasInfo->depthBiasClamp (1) needs the depthBiasClamp feature, which is not enabled
depthBiasExact-08949	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkDepthBiasRepresentationInfoEXT>.depthBiasExact (VK_TRUE) needs the depthBiasExact feature, which is not enabled
depthBounds-10010	vkCmdSetDepthBoundsTestEnable: depthBoundsTestEnable (VK_TRUE) needs the depthBounds feature, which is not enabled
depthBoundsTestEnable-00598	vkCreateGraphicsPipelines: pCreateInfos[0].pDepthStencilState->depthBoundsTestEnable (VK_TRUE) needs the depthBounds feature, which is not enabled
depthClamp-07449	vkCmdSetDepthClampEnableEXT: depthClampEnable (VK_TRUE) needs the depthClamp feature, which is not enabled
depthClampEnable-00782	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->depthClampEnable (VK_TRUE) needs the depthClamp feature, which is not enabled
depthClipControl-07453	vkCmdSetDepthClipNegativeOneToOneEXT: needs the depthClipControl feature, which is not enabled
depthClipEnable-07451	vkCmdSetDepthClipEnableEXT: needs the depthClipEnable feature, which is not enabled
depthPitch-02269	vkCreateImage: pCreateInfo->pNext<VkImageDrmFormatModifierExplicitCreateInfoEXT>.pPlaneLayouts[0].depthPitch (1) must be 0, as the image's depth is 1
depthResolveMode-03183	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.depthResolveMode (VK_RESOLVE_MODE_AVERAGE_BIT) is not one of supportedDepthResolveModes (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT|VK_RESOLVE_MODE_MIN_BIT)
depthStencilAttachmentSamples-06593	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkAttachmentSampleCountInfoAMD>.depthStencilAttachmentSamples (128) is not a sample count
descriptor-02226	vkCreateDescriptorUpdateTemplate: pCreateInfo->pDescriptorUpdateEntries[2].dstArrayElement (2) must be a multiple of 4, as it counts bytes of an inline uniform block
descriptor-02227	vkCreateDescriptorUpdateTemplate: pCreateInfo->pDescriptorUpdateEntries[2].descriptorCount (6) must be a multiple of 4, as it counts bytes of an inline uniform block
descriptorBindingAccelerationStructureUpdateAfterBind-03570	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT) needs the descriptorBindingAccelerationStructureUpdateAfterBind feature, which is not enabled
descriptorBindingInlineUniformBlockUpdateAfterBind-02211	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT|VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT|VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT|VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT) needs the descriptorBindingInlineUniformBlockUpdateAfterBind feature, which is not enabled
descriptorBindingPartiallyBound-03013	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT) needs the descriptorBindingPartiallyBound feature, which is not enabled
descriptorBindingSampledImageUpdateAfterBind-03006	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT|VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT|VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT|VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT) needs the descriptorBindingSampledImageUpdateAfterBind feature, which is not enabled
descriptorBindingStorageBufferUpdateAfterBind-03008	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT|VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT|VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT|VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT) needs the descriptorBindingStorageBufferUpdateAfterBind feature, which is not enabled
descriptorBindingStorageImageUpdateAfterBind-03007	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT|VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT|VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT|VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT) needs the descriptorBindingStorageImageUpdateAfterBind feature, which is not enabled
descriptorBindingStorageTensorUpdateAfterBind-09697	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT) needs the descriptorBindingStorageTensorUpdateAfterBind feature, which is not enabled
descriptorBindingStorageTexelBufferUpdateAfterBind-03010	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT|VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT|VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT|VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT) needs the descriptorBindingStorageTexelBufferUpdateAfterBind feature, which is not enabled
descriptorBindingUniformBufferUpdateAfterBind-03005	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT|VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT|VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT|VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT) needs the descriptorBindingUniformBufferUpdateAfterBind feature, which is not enabled
descriptorBindingUniformTexelBufferUpdateAfterBind-03009	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT|VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT|VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT|VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT) needs the descriptorBindingUniformTexelBufferUpdateAfterBind feature, which is not enabled
descriptorBindingUpdateUnusedWhilePending-03012	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT) needs the descriptorBindingUpdateUnusedWhilePending feature, which is not enabled
descriptorBindingVariableDescriptorCount-03014	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT) needs the descriptorBindingVariableDescriptorCount feature, which is not enabled
descriptorBuffer-09470	vkCmdSetDescriptorBufferOffsets2EXT: needs the descriptorBuffer feature, which is not enabled
descriptorBuffer-09472	vkCmdBindDescriptorBufferEmbeddedSamplers2EXT: needs the descriptorBuffer feature, which is not enabled
descriptorBufferCaptureReplay-08112	vkBindBufferMemory: memory (VkDeviceMemory buffer memory) was not allocated with VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT, but VkBuffer buffer is for capture and replay of descriptors
descriptorCount-00302	vkCreateDescriptorPool: pCreateInfo->pPoolSizes[1].descriptorCount (0) must be greater than 0
descriptorCount-00317	vkUpdateDescriptorSets: pDescriptorWrites[0].descriptorCount (3) runs over from binding 0 into binding 2, whose type is VK_DESCRIPTOR_TYPE_STORAGE_IMAGE, not VK_DESCRIPTOR_TYPE_SAMPLER
descriptorCount-00318	vkUpdateDescriptorSets: pDescriptorWrites[0].descriptorCount (3) runs over from binding 0 into binding 2, whose samplers are immutable, not mutable
descriptorCount-09465	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].stageFlags (0x20000000) has bits that are no shader stage
descriptorCount-10776	vkUpdateDescriptorSets: pDescriptorWrites[0].descriptorCount (3) runs over from binding 0 into binding 2, whose stages are VK_SHADER_STAGE_VERTEX_BIT, not VK_SHADER_STAGE_ALL
descriptorCount-10777	vkUpdateDescriptorSets: pDescriptorWrites[0].descriptorCount (3) runs over from binding 0 into binding 2, whose flags are VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT, not 0
descriptorHeap-11200	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceDescriptorHeapInfoEXT>.pSamplerHeapBindInfo needs the descriptorHeap feature, which is not enabled
descriptorHeap-11201	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceDescriptorHeapInfoEXT>.pResourceHeapBindInfo needs the descriptorHeap feature, which is not enabled
descriptorHeap-11202	vkWriteSamplerDescriptorsEXT: needs the descriptorHeap feature, which is not enabled
descriptorHeap-11206	vkWriteResourceDescriptorsEXT: needs the descriptorHeap feature, which is not enabled
descriptorHeap-11314	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.mappingCount (1) needs the descriptorHeap feature, which is not enabled
descriptorHeap-11332	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_EXT) needs the descriptorHeap feature, which is not enabled
descriptorHeapCaptureReplay-11282	vkGetImageOpaqueCaptureDataEXT: needs the descriptorHeapCaptureReplay feature, which is not enabled
descriptorPool-00312	vkFreeDescriptorSets: descriptorPool (VkDescriptorPool descriptor pool) was created without VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT
descriptorPool-00313	vkResetDescriptorPool: descriptorPool (VkDescriptorPool descriptor pool) has VkDescriptorSet set, which is still used by work that nobody waited for
descriptorPoolOverallocation-09227	vkCreateDescriptorPool: pCreateInfo->maxSets (0) must be greater than 0
descriptorSetCount-03045	vkAllocateDescriptorSets: pAllocateInfo->pNext<VkDescriptorSetVariableDescriptorCountAllocateInfo>.descriptorSetCount (2) is neither 0 nor the number of sets (1)
descriptorType-00282	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].pImmutableSamplers[1] (VkSampler nothing) is not the handle of any VkSampler
descriptorType-00319	vkCmdPushDescriptorSet: pDescriptorWrites[0].descriptorType (VK_DESCRIPTOR_TYPE_SAMPLER) is not the type of binding 0 of set 1 of VkPipelineLayout pipeline layout (VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER)
descriptorType-00324	vkUpdateDescriptorSets: pDescriptorWrites[0].pBufferInfo (NULL) must point to the descriptors of VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
descriptorType-00325	vkUpdateDescriptorSetWithTemplate: pData->imageInfos[0].sampler (VK_NULL_HANDLE) must be a valid VkSampler (a capture also shows a destroyed handle as null)
descriptorType-00327	vkUpdateDescriptorSets: pDescriptorWrites[0].pBufferInfo[0].offset (528) is not a multiple of minUniformBufferOffsetAlignment (64)
descriptorType-00328	vkUpdateDescriptorSets: pDescriptorWrites[0].pBufferInfo[0].offset (520) is not a multiple of minStorageBufferOffsetAlignment (16)
descriptorType-00329	vkUpdateDescriptorSets: pDescriptorWrites[0].pBufferInfo[0].buffer (VkBuffer buffer) needs memory, but it was never bound to any
descriptorType-00330	vkUpdateDescriptorSets: pDescriptorWrites[0].pBufferInfo[0].buffer (VkBuffer buffer) needs the usage VK_BUFFER_USAGE_2_UNIFORM_BUFFER_BIT, but has only VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT
descriptorType-00331	vkUpdateDescriptorSetWithTemplate: pData->bufferInfos[1].buffer (VkBuffer uniforms) needs the usage VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT, but has only VK_BUFFER_USAGE_2_UNIFORM_BUFFER_BIT
descriptorType-00332	vkUpdateDescriptorSets: pDescriptorWrites[0].pBufferInfo[0].range (VK_WHOLE_SIZE) covers 576 bytes, more than maxUniformBufferRange (512)
descriptorType-00333	vkUpdateDescriptorSets: pDescriptorWrites[0].pBufferInfo[0].range (769) covers 769 bytes, more than maxStorageBufferRange (768)
descriptorType-00336	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) swizzles its components, which VK_DESCRIPTOR_TYPE_STORAGE_IMAGE does not allow
descriptorType-00337	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) needs the usage VK_IMAGE_USAGE_SAMPLED_BIT, but has only VK_IMAGE_USAGE_STORAGE_BIT
descriptorType-00338	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) needs the usage VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, but has only VK_IMAGE_USAGE_SAMPLED_BIT
descriptorType-00339	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) needs the usage VK_IMAGE_USAGE_STORAGE_BIT, but has only VK_IMAGE_USAGE_SAMPLED_BIT
descriptorType-01510	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].stageFlags (VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_FRAGMENT_BIT) must be 0 or VK_SHADER_STAGE_FRAGMENT_BIT for an input attachment
descriptorType-01946	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView ycbcr view) converts YCbCr, which only a combined image sampler can
descriptorType-01948	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) lacks the YCbCr conversion of the immutable VkSampler ycbcr sampler
descriptorType-02209	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].descriptorCount (6) must be a multiple of 4, as it counts bytes of an inline uniform block
descriptorType-02214	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 2 bindings of VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorInlineUniformBlocks (1)
descriptorType-02215	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 2 bindings of VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks (1)
descriptorType-02216	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 2 bindings of VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK, more than maxDescriptorSetInlineUniformBlocks (1)
descriptorType-02217	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 2 bindings of VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK, more than maxDescriptorSetUpdateAfterBindInlineUniformBlocks (1)
descriptorType-02219	vkUpdateDescriptorSets: pDescriptorWrites[0].dstArrayElement (2) must be a multiple of 4, as it counts bytes of an inline uniform block
descriptorType-02220	vkUpdateDescriptorSets: pDescriptorWrites[0].descriptorCount (6) must be a multiple of 4, as it counts bytes of an inline uniform block
descriptorType-02221	vkUpdateDescriptorSets: pDescriptorWrites[0].descriptorCount (8) is not the dataSize of the chained VkWriteDescriptorSetInlineUniformBlock (4)
descriptorType-02381	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 2 bindings of VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_NV, more than maxDescriptorSetAccelerationStructures (1)
descriptorType-02382	vkUpdateDescriptorSets: pDescriptorWrites[0].descriptorCount (1) is not the accelerationStructureCount of the chained VkWriteDescriptorSetAccelerationStructureKHR (2)
descriptorType-02738	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView ycbcr view) converts YCbCr, so VkDescriptorSet set needs an immutable sampler with the same conversion
descriptorType-02752	vkUpdateDescriptorSets: pDescriptorWrites[0].dstBinding (0) has immutable samplers in VkDescriptorSet set
descriptorType-02994	vkUpdateDescriptorSets: pDescriptorWrites[0].pTexelBufferView[0] (VkBufferView nothing) is not the handle of any VkBufferView
descriptorType-02995	vkUpdateDescriptorSets: pDescriptorWrites[0].pTexelBufferView[0] (VK_NULL_HANDLE) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
descriptorType-02996	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView nothing) is not the handle of any VkImageView
descriptorType-02997	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VK_NULL_HANDLE) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
descriptorType-03001	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[1].descriptorType (VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC) is dynamic, but binding 0 is update-after-bind
descriptorType-03016	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_SAMPLER for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorSamplers (7)
descriptorType-03017	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorUniformBuffers (7)
descriptorType-03018	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_BUFFER for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorStorageBuffers (7)
descriptorType-03020	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorStorageImages (7)
descriptorType-03021	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT for VK_SHADER_STAGE_FRAGMENT_BIT, more than maxPerStageDescriptorInputAttachments (7)
descriptorType-03022	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_SAMPLER for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorUpdateAfterBindSamplers (7)
descriptorType-03023	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorUpdateAfterBindUniformBuffers (7)
descriptorType-03024	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorUpdateAfterBindStorageBuffers (7)
descriptorType-03025	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorUpdateAfterBindSampledImages (7)
descriptorType-03026	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_IMAGE for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorUpdateAfterBindStorageImages (7)
descriptorType-03027	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT for VK_SHADER_STAGE_FRAGMENT_BIT, more than maxPerStageDescriptorUpdateAfterBindInputAttachments (7)
descriptorType-03028	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, more than maxDescriptorSetSamplers (7)
descriptorType-03029	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, more than maxDescriptorSetUniformBuffers (7)
descriptorType-03030	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC, more than maxDescriptorSetUniformBuffersDynamic (7)
descriptorType-03031	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, more than maxDescriptorSetStorageBuffers (7)
descriptorType-03032	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC, more than maxDescriptorSetStorageBuffersDynamic (7)
descriptorType-03033	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, more than maxDescriptorSetSampledImages (7)
descriptorType-03034	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_IMAGE, more than maxDescriptorSetStorageImages (7)
descriptorType-03035	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT, more than maxDescriptorSetInputAttachments (7)
descriptorType-03571	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 2 bindings of VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorAccelerationStructures (1)
descriptorType-03572	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 2 bindings of VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorUpdateAfterBindAccelerationStructures (1)
descriptorType-03573	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 2 bindings of VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR, more than maxDescriptorSetAccelerationStructures (1)
descriptorType-03574	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 2 bindings of VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR, more than maxDescriptorSetUpdateAfterBindAccelerationStructures (1)
descriptorType-03817	vkUpdateDescriptorSets: pDescriptorWrites[0].descriptorCount (1) is not the accelerationStructureCount of the chained VkWriteDescriptorSetAccelerationStructureNV (2)
descriptorType-04149	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageLayout (VK_IMAGE_LAYOUT_UNDEFINED) is not a layout in which VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE can be accessed
descriptorType-04150	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) is not a layout in which VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER can be accessed
descriptorType-04151	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) is not a layout in which VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT can be accessed
descriptorType-04152	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) is not a layout in which VK_DESCRIPTOR_TYPE_STORAGE_IMAGE can be accessed
descriptorType-04594	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].pImmutableSamplers must be NULL in a mutable binding
descriptorType-04604	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].descriptorType (VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK) needs the inlineUniformBlock feature, which is not enabled
descriptorType-04605	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].descriptorType (VK_DESCRIPTOR_TYPE_MUTABLE_EXT) cannot have immutable samplers
descriptorType-06450	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) has a minLod of 1, but that of an input attachment must be 0
descriptorType-06531	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 bytes of VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK, more than maxInlineUniformTotalSize (7)
descriptorType-06713	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) is a 2D view of a 3D image, and the image2DViewOf3D feature is not enabled
descriptorType-06714	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) is a 2D view of a 3D image, and the sampler2DViewOf3D feature is not enabled
descriptorType-06939	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorSampledImages (7)
descriptorType-06942	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) needs the usage VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM, but has only VK_IMAGE_USAGE_SAMPLED_BIT|VK_IMAGE_USAGE_SAMPLE_BLOCK_MATCH_BIT_QCOM
descriptorType-06943	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) needs the usage VK_IMAGE_USAGE_SAMPLE_BLOCK_MATCH_BIT_QCOM, but has only VK_IMAGE_USAGE_SAMPLED_BIT
descriptorType-07683	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VK_NULL_HANDLE) must be a valid VkImageView (a capture also shows a destroyed handle as null)
descriptorType-08004	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].descriptorCount (68) is above maxInlineUniformBlockSize (64)
descriptorType-08765	vkUpdateDescriptorSets: pDescriptorWrites[0].pTexelBufferView[0] (VkBufferView view) needs the usage VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT, but has only VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT
descriptorType-08766	vkUpdateDescriptorSets: pDescriptorWrites[0].pTexelBufferView[0] (VkBufferView view) needs the usage VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT, but has only VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT
descriptorType-09469	vkGetDescriptorEXT: dataSize (48) is not a multiple of combinedImageSamplerDescriptorSize (32)
descriptorType-09506	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VK_NULL_HANDLE) must be a view, as the immutable VkSampler ycbcr sampler converts YCbCr
descriptorType-09879	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_TENSOR_ARM for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorUpdateAfterBindStorageTensors (7)
descriptorType-09945	vkUpdateDescriptorSets: pDescriptorWrites[0].descriptorCount (1) is not the tensorViewCount of the chained VkWriteDescriptorSetTensorARM (2)
descriptorType-12200	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].pImmutableSamplers mixes VkSampler ycbcr sampler, which converts YCbCr, with VkSampler sampler, which does not
descriptorType-12215	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].pImmutableSamplers[0] (VkSampler ycbcr sampler) converts YCbCr, which only a combined image sampler can
descriptorTypeCount-04597	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkMutableDescriptorTypeCreateInfoEXT>.pMutableDescriptorTypeLists[0].descriptorTypeCount (0) must be greater than 0, as its binding is mutable
descriptorTypeCount-04599	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkMutableDescriptorTypeCreateInfoEXT>.pMutableDescriptorTypeLists[0].descriptorTypeCount (2) must be 0, as its binding is not mutable
descriptorUpdateTemplate-07994	vkCmdPushDescriptorSetWithTemplate: descriptorUpdateTemplate (VkDescriptorUpdateTemplate template) was made for descriptor sets, not for push descriptors
device-03235	vkReleaseProfilingLockKHR: device (VkDevice device) does not hold the profiling lock
device-03325	vkGetBufferDeviceAddress: needs the bufferDeviceAddressMultiDevice or VkPhysicalDeviceBufferDeviceAddressFeaturesEXT.bufferDeviceAddressMultiDevice feature to be enabled, as the device is a group of several
device-03327	vkGetBufferOpaqueCaptureAddress: needs the bufferDeviceAddressMultiDevice feature to be enabled, as the device is a group of several
device-03335	vkGetDeviceMemoryOpaqueCaptureAddress: needs the bufferDeviceAddressMultiDevice feature to be enabled, as the device is a group of several
device-03504	vkGetAccelerationStructureDeviceAddressKHR: needs the bufferDeviceAddressMultiDevice feature on a group of devices
device-03618	vkGetAccelerationStructureBuildSizesKHR: needs the bufferDeviceAddressMultiDevice feature on a group of devices
device-03888	vkQueueSubmit2: pSubmits[0].pWaitSemaphoreInfos[0].deviceIndex (1) must be 0, as the device is no group
device-03889	vkQueueSubmit2: pSubmits[0].pWaitSemaphoreInfos[0].deviceIndex (2) is beyond the 2 devices of the group
device-05137	vkDestroyDevice: device (VkDevice device) still has 1 live object (1 VkFence): VkFence fence
device-07440	vkGetMicromapBuildSizesEXT: needs the bufferDeviceAddressMultiDevice feature on a group of devices
device-08074	vkGetBufferOpaqueCaptureDescriptorDataEXT: device (VkDevice device) has several physical devices, and the bufferDeviceAddressMultiDevice feature is not enabled
device-08078	vkGetImageOpaqueCaptureDescriptorDataEXT: device (VkDevice device) has several physical devices, and the bufferDeviceAddressMultiDevice feature is not enabled
device-08082	vkGetImageViewOpaqueCaptureDescriptorDataEXT: device (VkDevice device) has several physical devices, and the bufferDeviceAddressMultiDevice feature is not enabled
device-08086	vkGetSamplerOpaqueCaptureDescriptorDataEXT: device (VkDevice device) has several physical devices, and the bufferDeviceAddressMultiDevice feature is not enabled
device-08090	vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT: device (VkDevice device) has several physical devices, and the bufferDeviceAddressMultiDevice feature is not enabled
device-09610	vkCreatePipelineBinariesKHR: pCreateInfo->pPipelineCreateInfo needs the internal cache, which VkDevice device was created without
device-09661	vkCreateComputePipelines: device (VkDevice device) has no queue family with any of VK_QUEUE_COMPUTE_BIT
device-09662	vkCreateGraphicsPipelines: device (VkDevice device) has no queue family with any of VK_QUEUE_GRAPHICS_BIT
device-09663	vkCreateQueryPool: device (VkDevice device) has no queue family with any of VK_QUEUE_GRAPHICS_BIT|VK_QUEUE_COMPUTE_BIT|VK_QUEUE_VIDEO_DECODE_BIT_KHR|VK_QUEUE_VIDEO_ENCODE_BIT_KHR
device-09664	vkCreateBuffer: device (VkDevice device) has no queue family with any of VK_QUEUE_GRAPHICS_BIT|VK_QUEUE_COMPUTE_BIT|VK_QUEUE_TRANSFER_BIT|VK_QUEUE_SPARSE_BINDING_BIT|VK_QUEUE_VIDEO_DECODE_BIT_KHR|VK_QUEUE_VIDEO_ENCODE_BIT_KHR
device-09665	vkCreateBufferView: device (VkDevice device) has no queue family with any of VK_QUEUE_GRAPHICS_BIT|VK_QUEUE_COMPUTE_BIT
device-09666	vkCreateImage: device (VkDevice device) has no queue family with any of VK_QUEUE_GRAPHICS_BIT|VK_QUEUE_COMPUTE_BIT|VK_QUEUE_TRANSFER_BIT|VK_QUEUE_SPARSE_BINDING_BIT|VK_QUEUE_VIDEO_DECODE_BIT_KHR|VK_QUEUE_VIDEO_ENCODE_BIT_KHR|VK_QUEUE_OPTICAL_FLOW_BIT_NV
device-09667	vkCreateImageView: device (VkDevice device) has no queue family with any of VK_QUEUE_GRAPHICS_BIT|VK_QUEUE_COMPUTE_BIT|VK_QUEUE_VIDEO_DECODE_BIT_KHR|VK_QUEUE_VIDEO_ENCODE_BIT_KHR
device-09668	vkCreateSampler: device (VkDevice device) has no queue family with any of VK_QUEUE_GRAPHICS_BIT|VK_QUEUE_COMPUTE_BIT
device-09672	vkCreateEvent: device (VkDevice device) has no graphics, compute or video queue family, and so no events
device-09677	vkCreateRayTracingPipelinesKHR: device (VkDevice device) has no queue family with any of VK_QUEUE_COMPUTE_BIT
device-10000	vkCreateRenderPass: device (VkDevice device) has no queue family that can do graphics
device-10001	vkCreateRenderPass2: device (VkDevice device) has no queue family that can do graphics
device-10002	vkCreateFramebuffer: device (VkDevice device) has no queue family that can do graphics
device-11284	vkGetImageOpaqueCaptureDataEXT: needs the bufferDeviceAddressMultiDevice feature, which is not enabled
device-12366	vkCreateUbmSurfaceSEC: pCreateInfo->device (0x0) must not be null
deviceAddress-02604	vkCreateBuffer: pCreateInfo->flags (0) must include VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT, as pNext includes a VkBufferDeviceAddressCreateInfoEXT with an address
deviceAddress-03488	vkCreateAccelerationStructureKHR: pCreateInfo->deviceAddress (0x30000) needs the accelerationStructureCaptureReplay feature, which is not enabled
deviceAddress-03612	vkCreateAccelerationStructureKHR: pCreateInfo->deviceAddress (0x30000) needs the capture and replay flag in createFlags
deviceAddress-07433	vkCreateMicromapEXT: pCreateInfo->deviceAddress (0x30000) needs the capture and replay flag in createFlags
deviceAddress-09011	vkCreateComputePipelines: pCreateInfos[0].pNext<VkComputePipelineIndirectBufferInfoNV>.deviceAddress (0x10020) is not a multiple of the required alignment (64)
deviceAddress-09012	vkCreateComputePipelines: pCreateInfos[0].pNext<VkComputePipelineIndirectBufferInfoNV>.deviceAddress (0x10000) is in VkBuffer metadata, which lacks transfer destination or indirect buffer usage
deviceAddressCommands-13086	vkCreateAccelerationStructure2KHR: needs the deviceAddressCommands feature, which is not enabled
deviceCoherentMemory-02790	vkAllocateMemory: pAllocateInfo->memoryTypeIndex (0) is device-coherent, which needs the deviceCoherentMemory feature
deviceGeneratedCommands-02887	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV> needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV.deviceGeneratedCommands feature, which is not enabled
deviceGeneratedCommands-02896	vkCmdBindPipelineShaderGroupNV: needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV.deviceGeneratedCommands feature, which is not enabled
deviceGeneratedCommands-02906	vkGetGeneratedCommandsMemoryRequirementsNV: needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV.deviceGeneratedCommands feature, which is not enabled
deviceGeneratedCommands-02911	vkCmdExecuteGeneratedCommandsNV: needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV.deviceGeneratedCommands feature, which is not enabled
deviceGeneratedCommands-02928	vkCmdPreprocessGeneratedCommandsNV: needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV.deviceGeneratedCommands feature, which is not enabled
deviceGeneratedCommands-02929	vkCreateIndirectCommandsLayoutNV: needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV.deviceGeneratedCommands feature, which is not enabled
deviceGeneratedCommands-02941	vkDestroyIndirectCommandsLayoutNV: needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV.deviceGeneratedCommands feature, which is not enabled
deviceGeneratedCommands-11013	vkCreateIndirectExecutionSetEXT: needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT.deviceGeneratedCommands feature, which is not enabled
deviceGeneratedCommands-11059	vkCmdExecuteGeneratedCommandsEXT: needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT.deviceGeneratedCommands feature, which is not enabled
deviceGeneratedCommands-11087	vkCmdPreprocessGeneratedCommandsEXT: needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT.deviceGeneratedCommands feature, which is not enabled
deviceGeneratedCommands-11089	vkCreateIndirectCommandsLayoutEXT: needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT.deviceGeneratedCommands feature, which is not enabled
deviceGeneratedCommandsMultiDrawIndirectCount-11129	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_COUNT_EXT) needs deviceGeneratedCommandsMultiDrawIndirectCount, which the device lacks
deviceGeneratedCommandsMultiDrawIndirectCount-11130	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_COUNT_EXT) needs deviceGeneratedCommandsMultiDrawIndirectCount, which the device lacks
deviceGeneratedCommandsMultiDrawIndirectCount-11131	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_COUNT_NV_EXT) needs deviceGeneratedCommandsMultiDrawIndirectCount, which the device lacks
deviceGeneratedCommandsTransformFeedback-11057	vkCmdExecuteGeneratedCommandsEXT: commandBuffer (VkCommandBuffer cb) has transform feedback active, but the device lacks deviceGeneratedCommandsTransformFeedback
deviceGeneratedComputePipelines-09009	vkCreateComputePipelines: pCreateInfos[0].pNext<VkComputePipelineIndirectBufferInfoNV> needs the deviceGeneratedComputePipelines feature, which is not enabled
deviceGeneratedComputePipelines-09021	vkCmdUpdatePipelineIndirectBufferNV: needs the deviceGeneratedComputePipelines feature, which is not enabled
deviceGeneratedComputePipelines-09078	vkGetPipelineIndirectDeviceAddressNV: needs the deviceGeneratedComputePipelines feature, which is not enabled
deviceGeneratedComputePipelines-09082	vkGetPipelineIndirectMemoryRequirementsNV: needs the deviceGeneratedComputePipelines feature, which is not enabled
deviceIndexCount-01606	vkBindBufferMemory2: pBindInfos[0].pNext<VkBindBufferMemoryDeviceGroupInfo>.deviceIndexCount (1) must be 0 or the number of physical devices (2)
deviceIndexCount-01633	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.deviceIndexCount (2) must be 0 when there are split regions
deviceIndexCount-01634	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.deviceIndexCount (1) must be 0 or the number of physical devices (2)
deviceMask-00106	vkBeginCommandBuffer: pBeginInfo->pNext<VkDeviceGroupCommandBufferBeginInfo>.deviceMask (2) is not a valid device mask: VkDevice device has only 1 physical device
deviceMask-00107	vkBeginCommandBuffer: pBeginInfo->pNext<VkDeviceGroupCommandBufferBeginInfo>.deviceMask (0) must be greater than 0
deviceMask-00108	vkCmdSetDeviceMask: deviceMask (2) is not a valid device mask: VkDevice device has only 1 physical device
deviceMask-00109	vkCmdSetDeviceMask: deviceMask (0) must be greater than 0
deviceMask-00110	vkCmdSetDeviceMask: deviceMask (2) has bits outside the mask that the command buffer was begun with (0x1)
deviceMask-00111	vkCmdSetDeviceMask: deviceMask (2) has bits outside the mask that the render pass instance was begun with (0x1)
deviceMask-00675	vkAllocateMemory: pAllocateInfo->pNext<VkMemoryAllocateFlagsInfo>.deviceMask (2) is not a valid device mask: VkDevice device has only 1 physical device
deviceMask-00676	vkAllocateMemory: pAllocateInfo->pNext<VkMemoryAllocateFlagsInfo>.deviceMask (0) must name a device
deviceMask-00905	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.deviceMask (3) is not a valid device mask: VkDevice device has only 1 physical device
deviceMask-00906	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.deviceMask (0) must be greater than 0
deviceMask-00907	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.deviceMask (2) has bits outside the mask that the command buffer was begun with (0x1)
deviceMask-01290	vkAcquireNextImage2KHR: pAcquireInfo->deviceMask (2) is not a valid device mask: VkDevice device has only 1 physical device
deviceMask-01291	vkAcquireNextImage2KHR: pAcquireInfo->deviceMask (0) must be greater than 0
deviceMask-03891	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].deviceMask (2) is not a valid device mask: VkDevice device has only 1 physical device
deviceRenderAreaCount-00908	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.deviceRenderAreaCount (2) must be 0 or match the 1 physical device
dfb-04117	vkCreateDirectFBSurfaceEXT: pCreateInfo->dfb (0x0) must not be null
disableInternalCache-09602	vkCreateDevice: pCreateInfo->pNext<VkDevicePipelineBinaryInternalCacheControlKHR>.disableInternalCache (VK_TRUE) needs pipelineBinaryInternalCacheControl, which the device does not have
discardRectangleCount-00582	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineDiscardRectangleStateCreateInfoEXT>.discardRectangleCount (2) is above maxDiscardRectangles (1)
display-01304	vkCreateWaylandSurfaceKHR: pCreateInfo->display (0x0) must not be null
divisor-01344	vkCreateIndirectCommandsLayoutNVX: pCreateInfo->pTokens[0].divisor (0) is not a power of two
divisor-01870	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pNext<VkPipelineVertexInputDivisorStateCreateInfo>.pVertexBindingDivisors[0].divisor (9) is above maxVertexAttribDivisor (8)
divisor-04798	vkCmdSetVertexInputEXT: pVertexBindingDescriptions[1].divisor (0) needs the vertexAttributeInstanceRateZeroDivisor feature, which is not enabled
divisor-04799	vkCmdSetVertexInputEXT: pVertexBindingDescriptions[1].divisor (2) needs the vertexAttributeInstanceRateDivisor feature, which is not enabled
divisor-06226	vkCmdSetVertexInputEXT: pVertexBindingDescriptions[1].divisor (9) is above maxVertexAttribDivisor (8)
divisor-06227	vkCmdSetVertexInputEXT: pVertexBindingDescriptions[1].divisor (2) must be 1 for a binding that advances by vertex
dpy-01313	vkCreateXlibSurfaceKHR: pCreateInfo->dpy (0x0) must not be null
drawCount-00476	vkCmdDrawIndirect: stride (12) must be a multiple of 4 that holds a command (16 bytes)
drawCount-00487	vkCmdDrawIndirect: buffer (VkBuffer buffer) has 1024 bytes, but 1 command ends at 1028
drawCount-00488	vkCmdDrawIndirect: buffer (VkBuffer buffer) has 1024 bytes, but 2 commands end at 1028
drawCount-00528	vkCmdDrawIndexedIndirect: stride (16) must be a multiple of 4 that holds a command (20 bytes)
drawCount-00539	vkCmdDrawIndexedIndirect: buffer (VkBuffer buffer) has 1024 bytes, but 1 command ends at 1028
drawCount-00540	vkCmdDrawIndexedIndirect: buffer (VkBuffer buffer) has 1024 bytes, but 2 commands end at 1028
drawCount-02146	vkCmdDrawMeshTasksIndirectNV: stride (4) must be a multiple of 4 that holds a command (8 bytes)
drawCount-02156	vkCmdDrawMeshTasksIndirectNV: buffer (VkBuffer commands) has 1024 bytes, but 1 command ends at 1028
drawCount-02157	vkCmdDrawMeshTasksIndirectNV: buffer (VkBuffer commands) has 1024 bytes, but 2 commands end at 1028
drawCount-02718	vkCmdDrawMeshTasksIndirectEXT: drawCount (2) needs the multiDrawIndirect feature, which is not enabled
drawCount-02719	vkCmdDrawMeshTasksIndirectEXT: drawCount (5) is above maxDrawIndirectCount (4)
drawCount-04934	vkCmdDrawMultiEXT: drawCount (3) is above maxMultiDrawCount (2)
drawCount-04935	vkCmdDrawMultiEXT: pVertexInfo (NULL) must point to 1 element
drawCount-04939	vkCmdDrawMultiIndexedEXT: drawCount (3) is above maxMultiDrawCount (2)
drawCount-04940	vkCmdDrawMultiIndexedEXT: pIndexInfo (NULL) must point to 1 element
drawCount-07088	vkCmdDrawMeshTasksIndirectEXT: stride (8) must be a multiple of 4 that holds a command (12 bytes)
drawCount-07089	vkCmdDrawMeshTasksIndirectEXT: buffer (VkBuffer commands) has 1024 bytes, but 1 command ends at 1028
drawCount-07090	vkCmdDrawMeshTasksIndirectEXT: buffer (VkBuffer commands) has 1024 bytes, but 2 commands end at 1028
drawCount-09628	vkCmdDrawMultiEXT: stride (4) must be a multiple of 4 that holds a command (8 bytes)
drawCount-09629	vkCmdDrawMultiIndexedEXT: stride (14) must be a multiple of 4 that holds a command (12 bytes)
drawIndirectCount-13069	vkCmdDrawMeshTasksIndirectCount2EXT: needs the drawIndirectCount feature, which is not enabled
drawIndirectCount-13119	vkCmdDrawIndirectCount2KHR: needs the drawIndirectCount feature, which is not enabled
drawIndirectCount-13120	vkCmdDrawIndexedIndirectCount2KHR: needs the drawIndirectCount feature, which is not enabled
drmFormatModifier-02264	vkCreateImage: pCreateInfo->pNext<VkImageDrmFormatModifierExplicitCreateInfoEXT>.drmFormatModifier (7) is not supported together with the image's type, tiling, usage and flags
drmFormatModifierPlaneCount-02265	vkCreateImage: pCreateInfo->pNext<VkImageDrmFormatModifierExplicitCreateInfoEXT>.drmFormatModifierPlaneCount (2) differs from the 1 that the driver reported for this modifier
dst-02488	vkCmdBuildAccelerationStructureNV: dst (VkAccelerationStructureNV structure) does not fit the build: it was created with a lower geometryCount (1)
dst-07787	vkCmdBuildAccelerationStructureNV: dst (VkAccelerationStructureNV structure) was never bound to memory
dst-07791	vkCmdCopyAccelerationStructureKHR: pInfo->dst (VkAccelerationStructureKHR structure) shares its memory with VkAccelerationStructureKHR structure
dst-11589	vkCopyAccelerationStructureKHR: pInfo->dst (VkAccelerationStructureKHR other) was created at a device address, so the host cannot use it
dst-11677	vkCopyMemoryToAccelerationStructureKHR: pInfo->dst (VkAccelerationStructureKHR other) was created at a device address, so the host cannot use it
dst-11716	vkCmdCopyMemoryToAccelerationStructureKHR: pInfo->src (0x90000) is not in any live buffer whose address was asked for
dst-11717	vkCmdCopyMemoryToAccelerationStructureKHR: pInfo->dst (VkAccelerationStructureKHR other) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
dstAccelerationStructure-03698	vkCmdBuildAccelerationStructuresKHR: pInfos[1].dstAccelerationStructure (VkAccelerationStructureKHR structure) is also the destination of pInfos[0]
dstAccelerationStructure-03701	vkCmdBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR structure) shares bytes of VkDeviceMemory storage memory with pInfos[1].srcAccelerationStructure
dstAccelerationStructure-03702	vkCmdBuildAccelerationStructuresKHR: pInfos[1].dstAccelerationStructure (VkAccelerationStructureKHR other) shares bytes of VkDeviceMemory storage memory with pInfos[0].dstAccelerationStructure
dstAccelerationStructure-03703	vkCmdBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR structure) shares bytes of VkDeviceMemory storage memory with pInfos[0].scratchData
dstAccelerationStructure-03800	vkCmdBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VK_NULL_HANDLE) must be a valid VkAccelerationStructureKHR (a capture also shows a destroyed handle as null)
dstAccelerationStructure-04927	vkCmdBuildAccelerationStructuresKHR: pInfos[0].flags (VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_UPDATE_BIT_KHR|VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_COMPACTION_BIT_KHR) must have the motion bit, as VkAccelerationStructureKHR structure does
dstAccelerationStructure-11547	vkCmdBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR structure) has the type VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR, but the build is of VK_ACCELERATION_STRUCTURE_TYPE_OPACITY_MICROMAP_KHR
dstAccelerationStructure-11548	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.micromap (VkAccelerationStructureKHR micromap) is the destination of pInfos[1]
dstAccelerationStructure-11549	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.micromap (VkAccelerationStructureKHR micromap) shares its memory with the destination of pInfos[1]
dstAccelerationStructureData-10562	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->dstAccelerationStructureData (0x30d00) from offset 3328 ends past the size of VkBuffer storage (4096)
dstAccessMask-00869	vkCreateRenderPass: pCreateInfo->pDependencies[0].dstAccessMask includes VK_ACCESS_2_HOST_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT) performs
dstAccessMask-02816	vkCmdPipelineBarrier: pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_SHADER_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT) performs
dstAccessMask-03089	vkCreateRenderPass2: pCreateInfo->pDependencies[0].dstAccessMask includes VK_ACCESS_2_HOST_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT) performs
dstAccessMask-03900	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03901	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_INDEX_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03902	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03903	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03904	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_UNIFORM_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03905	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_SHADER_SAMPLED_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03906	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_SHADER_STORAGE_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03907	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03909	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_SHADER_WRITE_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03910	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03911	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03912	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03913	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03914	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_TRANSFER_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03915	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_TRANSFER_WRITE_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03916	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_HOST_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03917	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_HOST_WRITE_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03918	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_CONDITIONAL_RENDERING_READ_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03919	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_FRAGMENT_DENSITY_MAP_READ_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03920	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_TRANSFORM_FEEDBACK_WRITE_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03922	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03923	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03924	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03925	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03926	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03927	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-03928	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-04747	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-04858	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_VIDEO_DECODE_READ_BIT_KHR, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-04859	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-04860	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_VIDEO_ENCODE_READ_BIT_KHR, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-04861	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_VIDEO_ENCODE_WRITE_BIT_KHR, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-04994	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_INVOCATION_MASK_READ_BIT_HUAWEI, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-06257	vkCmdPipelineBarrier: pMemoryBarriers[0].dstAccessMask (VK_ACCESS_ACCELERATION_STRUCTURE_READ_BIT_KHR) reads acceleration structures, which VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT cannot do without the rayQuery feature
dstAccessMask-07272	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-07454	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_SHADER_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-07455	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_OPTICAL_FLOW_READ_BIT_NV, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-07456	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_OPTICAL_FLOW_WRITE_BIT_NV, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-07457	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_MICROMAP_WRITE_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-07458	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_MICROMAP_READ_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-08118	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-10670	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-10671	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-11294	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_SAMPLER_HEAP_READ_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-11771	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_MEMORY_DECOMPRESSION_READ_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAccessMask-11772	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_MEMORY_DECOMPRESSION_WRITE_BIT_EXT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
dstAddress-07687	vkCmdDecompressMemoryEXT: pDecompressMemoryInfoEXT->pRegions[0].dstAddress (0x2001) is not a multiple of 4
dstAddress-07688	vkCmdDecompressMemoryEXT: pDecompressMemoryInfoEXT->pRegions[0].decompressedSize (128) from offset 131068 ends past the size of VkBuffer buffer (131072)
dstAddress-11765	vkCmdDecompressMemoryEXT: pDecompressMemoryInfoEXT->pRegions[0].dstAddress (0x2000) needs the usage VK_BUFFER_USAGE_2_MEMORY_DECOMPRESSION_BIT_EXT, but is in VkBuffer buffer, which has only VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT|VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
dstAlphaBlendFactor-00611	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].dstAlphaBlendFactor (VK_BLEND_FACTOR_SRC1_ALPHA) needs the dualSrcBlend feature, which is not enabled
dstArrayElement-00321	vkUpdateDescriptorSetWithTemplate: descriptorUpdateTemplate (VkDescriptorUpdateTemplate template) has an entry 2 whose descriptorCount (1) from element 1 runs past the end: binding 2 and those after it have 1 in all
dstArrayElement-00348	vkUpdateDescriptorSets: pDescriptorCopies[0].descriptorCount (2) in VkDescriptorSet set from element 1 runs past the end: binding 2 and those after it have 2 in all
dstArrayElement-00355	vkCreateDescriptorUpdateTemplate: pCreateInfo->pDescriptorUpdateEntries[2].descriptorCount (1) from element 1 runs past the end: binding 2 and those after it have 1 in all
dstBinding-00315	vkUpdateDescriptorSetWithTemplate: descriptorUpdateTemplate (VkDescriptorUpdateTemplate template) has an entry 2 whose dstBinding (3) is above the last binding of VkDescriptorSet set (2)
dstBinding-00316	vkUpdateDescriptorSets: pDescriptorWrites[0].dstBinding (1) has no descriptors in VkDescriptorSet set
dstBinding-00347	vkUpdateDescriptorSets: pDescriptorCopies[0].dstBinding (3) is not a binding of VkDescriptorSet set
dstBinding-00354	vkCreateDescriptorUpdateTemplate: pCreateInfo->pDescriptorUpdateEntries[2].dstBinding (3) is not a binding of the set layout
dstBinding-02224	vkUpdateDescriptorSets: pDescriptorCopies[0].dstArrayElement (1) must be a multiple of 4, as it counts bytes of an inline uniform block
dstBinding-02632	vkUpdateDescriptorSets: pDescriptorCopies[0].dstBinding (0) is of VK_DESCRIPTOR_TYPE_SAMPLER, but srcBinding is of VK_DESCRIPTOR_TYPE_STORAGE_IMAGE
dstBinding-02753	vkUpdateDescriptorSets: pDescriptorCopies[0].dstBinding (0) has immutable samplers in VkDescriptorSet set
dstBinding-10009	vkUpdateDescriptorSets: pDescriptorWrites[0].dstBinding (0) is not in VkDescriptorSet set, which has no bindings
dstBuffer-00029	vkCmdFillBuffer: dstBuffer (VkBuffer to) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
dstBuffer-00031	vkCmdFillBuffer: dstBuffer (VkBuffer to) needs memory, but it was never bound to any
dstBuffer-00034	vkCmdUpdateBuffer: dstBuffer (VkBuffer to) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
dstBuffer-00035	vkCmdUpdateBuffer: dstBuffer (VkBuffer to) needs memory, but it was never bound to any
dstBuffer-00120	vkCmdCopyBuffer: dstBuffer (VkBuffer to) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
dstBuffer-00121	vkCmdCopyBuffer: dstBuffer (VkBuffer to) needs memory, but it was never bound to any
dstBuffer-00191	vkCmdCopyImageToBuffer: dstBuffer (VkBuffer to) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
dstBuffer-00192	vkCmdCopyImageToBuffer: dstBuffer (VkBuffer to) needs memory, but it was never bound to any
dstBuffer-00824	vkCmdCopyQueryPoolResults: dstBuffer (VkBuffer buffer) has 1024 bytes, but the results take 20 from offset 1024
dstBuffer-00825	vkCmdCopyQueryPoolResults: dstBuffer (VkBuffer buffer) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
dstBuffer-00826	vkCmdCopyQueryPoolResults: dstBuffer (VkBuffer buffer) needs memory, but it was never bound to any
dstBuffer-01799	vkCmdWriteBufferMarkerAMD: dstBuffer (VkBuffer buffer) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
dstBuffer-01800	vkCmdWriteBufferMarkerAMD: dstBuffer (VkBuffer buffer) needs memory, but it was never bound to any
dstBuffer-03897	vkCmdWriteBufferMarker2AMD: dstBuffer (VkBuffer buffer) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
dstBuffer-03898	vkCmdWriteBufferMarker2AMD: dstBuffer (VkBuffer buffer) needs memory, but it was never bound to any
dstCache-00770	vkMergePipelineCaches: pSrcCaches[1] (VkPipelineCache a) is also dstCache
dstCache-01536	vkMergeValidationCachesEXT: pSrcCaches[0] (VkValidationCacheEXT a) is also dstCache
dstCache-11832	vkMergePipelineCaches: dstCache (VkPipelineCache to) holds a data graph model, which can only be built into a pipeline
dstColorBlendFactor-00609	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].dstColorBlendFactor (VK_BLEND_FACTOR_SRC1_ALPHA) needs the dualSrcBlend feature, which is not enabled
dstCopyFlags-10941	vkCmdCopyMemoryIndirectKHR: pCopyMemoryIndirectInfo->dstCopyFlags (VK_ADDRESS_COPY_PROTECTED_BIT_KHR) must not name protected memory
dstFlags-13085	vkCmdCopyQueryPoolResultsToMemoryKHR: dstFlags (VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR) must not mark the memory as protected
dstFlags-13100	vkCmdFillMemoryKHR: dstFlags (VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR|VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR) must not include both of VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR|VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR
dstFlags-13101	vkCmdFillMemoryKHR: dstFlags (VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR|VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR) must not include both of VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR|VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR
dstImage-00152	vkCmdCopyImage: pRegions[0].dstOffset.y (1) must be 0, as VkImage dst is 1D
dstImage-00177	vkCmdCopyBufferToImage: dstImage (VkImage dst) needs the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT
dstImage-00207	vkCmdCopyBufferToImage: pRegions[0].imageExtent.width (15) is not a multiple of the block width of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4), and does not end at the edge of mip level 0 of VkImage dst
dstImage-00208	vkCmdCopyBufferToImage: pRegions[0].imageExtent.height (15) is not a multiple of the block height of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4), and does not end at the edge of mip level 0 of VkImage dst
dstImage-00209	vkCmdCopyBufferToImage: pRegions[0].imageExtent.depth (3) is not a multiple of the block depth of VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT (4), and does not end at the edge of mip level 0 of VkImage dst
dstImage-00224	vkCmdBlitImage: dstImage (VkImage dst) needs the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT
dstImage-00225	vkCmdBlitImage: dstImage (VkImage dst) needs memory, but it was never bound to any
dstImage-00234	vkCmdBlitImage: dstImage (VkImage dst) has 4 samples, but must have 1
dstImage-00250	vkCmdBlitImage: pRegions[0].dstOffsets[1].y (0) must be 1, as VkImage dst is 1D
dstImage-00252	vkCmdBlitImage: pRegions[0].dstOffsets[0].z (1) must be 0, as VkImage dst is 2D
dstImage-00258	vkCmdResolveImage: dstImage (VkImage dst) needs memory, but it was never bound to any
dstImage-00259	vkCmdResolveImage: dstImage (VkImage dst) has 4 samples, but must have 1
dstImage-00276	vkCmdResolveImage: pRegions[0].extent.height (16) must come to 1, as VkImage dst is 1D
dstImage-00278	vkCmdResolveImage: pRegions[0].dstOffset.z (1) must be 0, as VkImage dst is 2D
dstImage-01557	vkCmdCopyImage: pRegions[0].srcSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) must be color, as VkImage dst is multi-planar
dstImage-01786	vkCmdCopyImage: pRegions[0].dstOffset.z (1) must be 0, as VkImage dst is 1D
dstImage-01788	vkCmdCopyImage: pRegions[0].dstOffset.z (1) must be 0, as VkImage dst is 2D
dstImage-01792	vkCmdCopyImage: pRegions[0].extent.depth (2) differs from the 1 layer of dstSubresource
dstImage-01996	vkCmdCopyImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT, which VK_FORMAT_R32_UINT lacks with the tiling of VkImage dst
dstImage-01997	vkCmdCopyBufferToImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage dst
dstImage-02000	vkCmdBlitImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_BLIT_DST_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage dst
dstImage-02003	vkCmdResolveImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage dst
dstImage-02545	vkCmdBlitImage: srcImage (VkImage src) was created with VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT, which transfers cannot handle
dstImage-02546	vkCmdResolveImage: dstImage (VkImage dst) was created with VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT, which transfers cannot handle
dstImage-04444	vkCmdCopyImage: pRegions[0].dstSubresource.baseArrayLayer (1) must be 0 in a transfer with a 3D image
dstImage-06422	vkCmdBlitImage: dstImage (VkImage dst) is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM, which is a Y'CbCr format
dstImage-06764	vkCmdResolveImage: dstImage (VkImage dst) needs the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT
dstImage-06765	vkCmdResolveImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage dst
dstImage-07274	vkCmdCopyBufferToImage: pRegions[0].imageOffset.x (2) is not a multiple of the block width of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
dstImage-07275	vkCmdCopyBufferToImage: pRegions[0].imageOffset.y (2) is not a multiple of the block height of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
dstImage-07276	vkCmdCopyBufferToImage: pRegions[0].imageOffset.z (2) is not a multiple of the block depth of VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT (4)
dstImage-07661	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->dstImage (VkImage dst) is protected
dstImage-07664	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->dstImage (VkImage dst) needs the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT
dstImage-07665	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->dstImage (VkImage dst) needs memory, but it was never bound to any
dstImage-07673	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->dstImage (VkImage dst) was created with VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT, which transfers cannot handle
dstImage-07966	vkCmdCopyBufferToImage: dstImage (VkImage dst) needs memory, but it was never bound to any
dstImage-07969	vkCmdCopyBufferToImage: dstImage (VkImage dst) was created with VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT, which transfers cannot handle
dstImage-07973	vkCmdCopyMemoryToImageIndirectNV: dstImage (VkImage dst) has 4 samples, but must have 1
dstImage-07975	vkCmdCopyBufferToImage: pRegions[0].bufferOffset (4) is not a multiple of 8, as VK_FORMAT_BC1_RGBA_UNORM_BLOCK needs
dstImage-07976	vkCmdCopyBufferToImage: pRegions[0].bufferOffset (1) is not a multiple of 2, as VK_FORMAT_R8G8_UNORM needs
dstImage-07978	vkCmdCopyBufferToImage: pRegions[0].bufferOffset (2) is not a multiple of 4, as VK_FORMAT_D24_UNORM_S8_UINT needs
dstImage-07979	vkCmdCopyBufferToImage: pRegions[0].imageExtent.height (16) must come to 1, as VkImage dst is 1D
dstImage-07980	vkCmdCopyBufferToImage: pRegions[0].imageOffset.z (1) must be 0, as VkImage dst is 2D
dstImage-07981	vkCmdCopyBufferToImage: pRegions[0].imageSubresource.aspectMask (VK_IMAGE_ASPECT_COLOR_BIT) must be one plane of VkImage dst, which is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
dstImage-07983	vkCmdCopyBufferToImage: pRegions[0].imageSubresource.layerCount (2) must be 1 in a transfer with a 3D image
dstImage-08714	vkCmdCopyImage: pRegions[0].dstSubresource.aspectMask (VK_IMAGE_ASPECT_COLOR_BIT) must be one plane of VkImage dst, which is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
dstImage-09109	vkCopyMemoryToImage: pCopyMemoryToImageInfo->dstImage (VkImage dst) is sparse, and was never bound to any memory
dstImage-09111	vkCopyMemoryToImage: pCopyMemoryToImageInfo->dstImage (VkImage dst) needs the usage VK_IMAGE_USAGE_HOST_TRANSFER_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT|VK_IMAGE_USAGE_TRANSFER_DST_BIT
dstImage-09112	vkCopyMemoryToImage: pCopyMemoryToImageInfo->dstImage (VkImage dst) needs the usage VK_IMAGE_USAGE_HOST_TRANSFER_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT|VK_IMAGE_USAGE_TRANSFER_DST_BIT
dstImage-09113	vkCopyMemoryToImage: pCopyMemoryToImageInfo->dstImage (VkImage dst) needs the usage VK_IMAGE_USAGE_HOST_TRANSFER_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT|VK_IMAGE_USAGE_TRANSFER_DST_BIT
dstImage-09115	vkCopyMemoryToImage: pCopyMemoryToImageInfo->pRegions[0].imageExtent.width (63) must be the width of mip level 0 of VkImage dst (64) with VK_HOST_IMAGE_COPY_MEMCPY_BIT
dstImage-10955	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_COPY_IMAGE_INDIRECT_DST_BIT_KHR, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage dst
dstImage-10974	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage dst
dstImage-12288	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->pImageSubresources[0].layerCount (2) from layer 0 runs past the 1 layer of VkImage dst
dstImage-12289	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->pImageSubresources[0].layerCount (1) from slice 9 runs past the depth of the level (8)
dstImage-12290	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->pImageSubresources[0].layerCount (1) is not a multiple of the block depth (4), and does not end at the last slice
dstImage-12291	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->pImageSubresources[0].baseArrayLayer (7) is not a multiple of the block depth (4)
dstImage-12292	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->pImageSubresources[0].baseArrayLayer (9) is above the depth of the level (8)
dstImageLayout-00133	vkCmdCopyImage: dstImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) needs VkImage src to be in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, but it was just used in VK_IMAGE_LAYOUT_GENERAL
dstImageLayout-00180	vkCmdCopyBufferToImage: dstImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) needs plane 1 of VkImage image to be in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, but it is in VK_IMAGE_LAYOUT_GENERAL
dstImageLayout-00226	vkCmdBlitImage: dstImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) needs VkImage src to be in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, but it was just used in VK_IMAGE_LAYOUT_GENERAL
dstImageLayout-00262	vkCmdResolveImage: dstImageLayout (VK_IMAGE_LAYOUT_GENERAL) needs VkImage dst to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
dstImageLayout-01395	vkCmdCopyImage: dstImageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
dstImageLayout-01396	vkCmdCopyBufferToImage: dstImageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
dstImageLayout-01399	vkCmdBlitImage: dstImageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
dstImageLayout-01401	vkCmdResolveImage: dstImageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
dstImageLayout-07667	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) runs vkCmdCopyMemoryToImageIndirectKHR, which needs VkImage dst to be in VK_IMAGE_LAYOUT_GENERAL, but it is still in VK_IMAGE_LAYOUT_UNDEFINED
dstImageLayout-07669	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->dstImageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
dstImageLayout-09059	vkCopyMemoryToImage: pCopyMemoryToImageInfo->dstImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) needs VkImage dst to be in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, but it is in VK_IMAGE_LAYOUT_GENERAL
dstImageLayout-09060	vkCopyMemoryToImage: pCopyMemoryToImageInfo->dstImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) must be one of VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL
dstImageLayout-09071	vkCopyImageToImage: pCopyImageToImageInfo->dstImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) needs VkImage dst to be in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, but it is in VK_IMAGE_LAYOUT_GENERAL
dstImageLayout-09073	vkCopyImageToImage: pCopyImageToImageInfo->dstImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) must be one of VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL
dstMicromap-07463	vkCmdBuildMicromapsEXT: pInfos[0].dstMicromap (VK_NULL_HANDLE) must be a valid VkMicromapEXT (a capture also shows a destroyed handle as null)
dstMicromap-11649	vkCmdBuildMicromapsEXT: pInfos[1].dstMicromap (VkMicromapEXT micromap) shares bytes of VkDeviceMemory storage memory with pInfos[0].dstMicromap
dstMicromap-11650	vkCmdBuildMicromapsEXT: pInfos[0].dstMicromap (VkMicromapEXT micromap) shares bytes of VkDeviceMemory storage memory with pInfos[0].scratchData
dstMicromap-11667	vkBuildMicromapsEXT: pInfos[1].dstMicromap (VkMicromapEXT micromap) shares bytes of VkDeviceMemory storage memory with pInfos[0].dstMicromap
dstOffset-00024	vkCmdFillBuffer: dstOffset (4096) is not below the size of VkBuffer to (4096)
dstOffset-00025	vkCmdFillBuffer: dstOffset (2) is not a multiple of 4
dstOffset-00032	vkCmdUpdateBuffer: dstOffset (4096) is not below the size of VkBuffer to (4096)
dstOffset-00036	vkCmdUpdateBuffer: dstOffset (2) is not a multiple of 4
dstOffset-00114	vkCmdCopyBuffer: pRegions[0].dstOffset (VK_WHOLE_SIZE) is not below the size of VkBuffer to (4096)
dstOffset-00150	vkCmdCopyImage: pRegions[0].extent.width (16) from 0 ends at 16, past the width of mip level 3 of VkImage dst (8)
dstOffset-00151	vkCmdCopyImage: pRegions[0].extent.height (16) from 17 ends at 33, past the height of mip level 0 of VkImage dst (32)
dstOffset-00153	vkCmdCopyImage: pRegions[0].extent.depth (1) from 8 ends at 9, past the depth of mip level 0 of VkImage dst (8)
dstOffset-00248	vkCmdBlitImage: pRegions[0].dstOffsets[0].x (65) is not between 0 and the width of mip level 0 of VkImage dst (64)
dstOffset-00249	vkCmdBlitImage: pRegions[0].dstOffsets[1].y (-1) is not between 0 and the height of mip level 0 of VkImage dst (64)
dstOffset-00251	vkCmdBlitImage: pRegions[0].dstOffsets[1].z (9) is not between 0 and the depth of mip level 0 of VkImage dst (8)
dstOffset-00274	vkCmdResolveImage: pRegions[0].extent.width (16) from 49 ends at 65, past the width of mip level 0 of VkImage dst (64)
dstOffset-00275	vkCmdResolveImage: pRegions[0].extent.height (16) from 0 ends at 16, past the height of mip level 0 of VkImage dst (1)
dstOffset-00277	vkCmdResolveImage: pRegions[0].extent.depth (1) from 1 ends at 2, past the depth of mip level 0 of VkImage dst (1)
dstOffset-00819	vkCmdCopyQueryPoolResults: dstOffset (1024) is not below the size of VkBuffer buffer (1024)
dstOffset-01784	vkCmdCopyImage: pRegions[0].dstOffset.y (4) is not a multiple of the transfer granularity of queue family 2 (8 texels of mip level 0 of VkImage dst)
dstOffset-01798	vkCmdWriteBufferMarkerAMD: dstOffset (1024) leaves no room for a marker in the 1024 bytes of VkBuffer buffer
dstOffset-01801	vkCmdWriteBufferMarkerAMD: dstOffset (2) is not a multiple of 4
dstOffset-03896	vkCmdWriteBufferMarker2AMD: dstOffset (1024) leaves no room for a marker in the 1024 bytes of VkBuffer buffer
dstOffset-03899	vkCmdWriteBufferMarker2AMD: dstOffset (2) is not a multiple of 4
dstPremultiplied-01425	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pNext<VkPipelineColorBlendAdvancedStateCreateInfoEXT>.dstPremultiplied (VK_FALSE) needs a device with advancedBlendNonPremultipliedDstColor
dstPremultiplied-07506	vkCmdSetColorBlendAdvancedEXT: pColorBlendAdvanced[0].dstPremultiplied (VK_FALSE) must be VK_TRUE, as the device lacks advancedBlendNonPremultipliedDstColor
dstQueueFamilyIndex-09100	vkCmdPipelineBarrier2: pDependencyInfo->pNext<VkMemoryRangeBarriersInfoKHR>.pMemoryRangeBarriers[0].dstQueueFamilyIndex (4294967293) is VK_QUEUE_FAMILY_FOREIGN_EXT, which needs VK_EXT_queue_family_foreign
dstQueueFamilyIndex-12331	vkCmdPipelineBarrier: pImageMemoryBarriers[0].newLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) must be VK_IMAGE_LAYOUT_GENERAL, as VkImage image is exchanged with Direct3D 11
dstRange-13000	vkCmdFillMemoryKHR: pDstRange->address (0x1000) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but is in VkBuffer from, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
dstRange-13005	vkCmdUpdateMemoryKHR: pDstRange->address (0x2000) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but is in VkBuffer to, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
dstRange-13018	vkCmdCopyMemoryKHR: pCopyMemoryInfo->pRegions[0].dstRange.address (0x2000) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but is in VkBuffer to, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
dstRange-13039	vkCmdWriteMarkerToMemoryAMD: pInfo->dstRange.address (0x1000) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but is in VkBuffer buffer, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
dstRange-13040	vkCmdWriteMarkerToMemoryAMD: pInfo->dstRange.address (0x1002) is not a multiple of 4
dstRange-13041	vkCmdWriteMarkerToMemoryAMD: pInfo->dstRange.size (2) is too small for a marker (4 bytes)
dstRect-01258	vkQueuePresentKHR: pPresentInfo->pNext<VkDisplayPresentInfoKHR>.dstRect (offset (x 0, y -1), extent (width 0, height 0)) is not within the visible region (128 by 128)
dstSet-00320	vkUpdateDescriptorSets: pDescriptorWrites[0].dstSet (VkDescriptorSet set) has VkDescriptorSetLayout layout, which has been destroyed
dstSet-04611	vkUpdateDescriptorSets: pDescriptorWrites[0].descriptorType (VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER) is not among the types of binding 0 of VkDescriptorSet set: VK_DESCRIPTOR_TYPE_SAMPLER
dstSet-04612	vkUpdateDescriptorSets: pDescriptorCopies[0].dstBinding (1) cannot take VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, only VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
dstSet-04614	vkUpdateDescriptorSets: pDescriptorCopies[0].dstBinding (1) allows VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, but srcBinding allows VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER
dstStageMask-03828	vkCmdSetEvent2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT, which queue family 1 cannot run
dstStageMask-03843	vkCmdWaitEvents2: pDependencyInfos[0].pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT, which queue family 1 cannot run
dstStageMask-03929	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, which needs the geometryShader feature to be enabled
dstStageMask-03930	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT, which needs the tessellationShader feature to be enabled
dstStageMask-03931	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT, which needs the conditionalRendering feature to be enabled
dstStageMask-03932	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT, which needs the fragmentDensityMap feature to be enabled
dstStageMask-03933	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT, which needs the transformFeedback feature to be enabled
dstStageMask-03934	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT, which needs the meshShader feature to be enabled
dstStageMask-03935	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT, which needs the taskShader feature to be enabled
dstStageMask-03937	vkCreateRenderPass: pCreateInfo->pDependencies[0].dstStageMask (VK_PIPELINE_STAGE_NONE) needs the synchronization2 feature
dstStageMask-04090	vkCmdPipelineBarrier: dstStageMask has VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, which needs the geometryShader feature to be enabled
dstStageMask-04091	vkCmdPipelineBarrier: dstStageMask has VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT, which needs the tessellationShader feature to be enabled
dstStageMask-04092	vkCmdPipelineBarrier: dstStageMask has VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT, which needs the conditionalRendering feature to be enabled
dstStageMask-04093	vkCmdPipelineBarrier: dstStageMask has VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT, which needs the fragmentDensityMap feature to be enabled
dstStageMask-04094	vkCmdPipelineBarrier: dstStageMask has VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT, which needs the transformFeedback feature to be enabled
dstStageMask-04095	vkCmdPipelineBarrier: dstStageMask has VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT, which needs the meshShader feature to be enabled
dstStageMask-04096	vkCmdPipelineBarrier: dstStageMask has VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT, which needs the taskShader feature to be enabled
dstStageMask-04957	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI, which needs the subpassShading feature to be enabled
dstStageMask-04995	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI, which needs the invocationMask feature to be enabled
dstStageMask-06452	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) has VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT in a dstStageMask, which queue family 0 does not have
dstStageMask-06454	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) has VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT in a dstStageMask, which queue family 0 does not have
dstStageMask-06460	vkCmdWaitEvents: dstStageMask has VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT, which queue family 1 cannot run
dstStageMask-06462	vkCmdPipelineBarrier: dstStageMask has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
dstStageMask-07316	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR, which needs the attachmentFragmentShadingRate or shadingRateImage feature to be enabled
dstStageMask-07318	vkCmdPipelineBarrier: dstStageMask has VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR, which needs the attachmentFragmentShadingRate or shadingRateImage feature to be enabled
dstStageMask-07946	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR, which needs the rayTracingPipeline feature to be enabled
dstStageMask-07949	vkCmdPipelineBarrier: dstStageMask has VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR, which needs the rayTracingPipeline feature to be enabled
dstStageMask-09392	vkCmdSetEvent2: pDependencyInfo->pMemoryBarriers[0].dstStageMask (VK_PIPELINE_STAGE_2_HOST_BIT) has the host stage, which a command cannot set or reset an event in
dstStageMask-09674	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
dstStageMask-09676	vkCmdPipelineBarrier2: pDependencyInfo->pBufferMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
dstStageMask-10751	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR, which needs the accelerationStructure feature to be enabled
dstStageMask-10752	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR, which needs the rayTracingMaintenance1 feature to be enabled
dstStageMask-10754	vkCmdPipelineBarrier: dstStageMask has VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR, which needs the accelerationStructure feature to be enabled
dstStageMask-11541	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].dstStageMask has VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT, which needs the micromap feature to be enabled
dstSubpass-02527	vkCreateRenderPass2: pCreateInfo->pDependencies[0].dstSubpass (2) is not below subpassCount (2)
dstSubresource-01706	vkCmdBlitImage: pRegions[0].dstSubresource.mipLevel (1) is beyond the 1 mip level of VkImage dst
dstSubresource-01708	vkCmdBlitImage: pRegions[0].dstSubresource.layerCount (1) from layer 1 runs past the 1 layer of VkImage dst
dstSubresource-01710	vkCmdResolveImage: pRegions[0].dstSubresource.mipLevel (1) is beyond the 1 mip level of VkImage dst
dstSubresource-01712	vkCmdResolveImage: pRegions[0].dstSubresource.layerCount (1) from layer 1 runs past the 1 layer of VkImage dst
dstSubresource-07968	vkCmdCopyImage: pRegions[0].dstSubresource.layerCount (1) from layer 1 runs past the 1 layer of VkImage dst
dstSubresource-07972	vkCopyImageToImage: pCopyImageToImageInfo->pRegions[0].extent.height (64) from 1 ends at 65, past the height of mip level 0 of VkImage dst (64)
dstSubresource-10215	vkCmdCopyImage: pRegions[0].srcSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT|VK_IMAGE_ASPECT_STENCIL_BIT) must be either depth or stencil, as the other side is color
dstSubresource-11801	vkCmdResolveImage: pRegions[0].dstSubresource.aspectMask has VK_IMAGE_ASPECT_COLOR_BIT, which VkImage dst in VK_FORMAT_D32_SFLOAT lacks
dualSrcBlend-07357	vkCmdSetColorBlendEquationEXT: pColorBlendEquations[0].srcColorBlendFactor (VK_BLEND_FACTOR_SRC1_COLOR) needs the dualSrcBlend feature, which is not enabled
dualSrcBlend-07358	vkCmdSetColorBlendEquationEXT: pColorBlendEquations[0].dstColorBlendFactor (VK_BLEND_FACTOR_SRC1_COLOR) needs the dualSrcBlend feature, which is not enabled
dualSrcBlend-07359	vkCmdSetColorBlendEquationEXT: pColorBlendEquations[0].srcAlphaBlendFactor (VK_BLEND_FACTOR_SRC1_COLOR) needs the dualSrcBlend feature, which is not enabled
dualSrcBlend-07360	vkCmdSetColorBlendEquationEXT: pColorBlendEquations[0].dstAlphaBlendFactor (VK_BLEND_FACTOR_SRC1_COLOR) needs the dualSrcBlend feature, which is not enabled
dynamicCount-01343	vkCreateIndirectCommandsLayoutNVX: pCreateInfo->pTokens[1].dynamicCount (13) is above the 12 dynamic buffers that the device can bind
dynamicOffsetCount-00359	vkCmdBindDescriptorSets: dynamicOffsetCount (1) is not the number of dynamic descriptors in the sets (2)
dynamicPrimitiveTopologyUnrestricted-07500	vkCmdDraw: VK_PRIMITIVE_TOPOLOGY_POINT_LIST is set, but the bound VkPipeline pipeline was created for triangles
dynamicPrimitiveTopologyUnrestricted-09031	vkCreateGraphicsPipelines: pCreateInfos[0].pInputAssemblyState (NULL) is needed, as it is not wholly dynamic
dynamicRendering-06446	vkCmdBeginRendering: needs the dynamicRendering feature, which is not enabled
dynamicRendering-06576	vkCreateGraphicsPipelines: pCreateInfos[0].renderPass (VK_NULL_HANDLE) is null or destroyed, and the dynamicRendering feature is not enabled
dynamicRenderingLocalRead-09509	vkCmdSetRenderingAttachmentLocations: needs the dynamicRenderingLocalRead feature, which is not enabled
dynamicRenderingLocalRead-09512	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkRenderingAttachmentLocationInfo>.pColorAttachmentLocations[0] (1) needs the dynamicRenderingLocalRead feature, which is not enabled
dynamicRenderingLocalRead-09516	vkCmdSetRenderingInputAttachmentIndices: needs the dynamicRenderingLocalRead feature, which is not enabled
dynamicRenderingLocalRead-09519	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkRenderingInputAttachmentIndexInfo>.pColorAttachmentInputIndices[0] (0) needs the dynamicRenderingLocalRead feature, which is not enabled
dynamicRenderingLocalRead-09520	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkRenderingInputAttachmentIndexInfo>.pDepthInputAttachmentIndex (0) needs the dynamicRenderingLocalRead feature, which is not enabled
dynamicRenderingLocalRead-09521	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkRenderingInputAttachmentIndexInfo>.pStencilInputAttachmentIndex (0) needs the dynamicRenderingLocalRead feature, which is not enabled
dynamicRenderingLocalRead-09544	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ) needs the dynamicRenderingLocalRead feature, which is not enabled
dynamicRenderingLocalRead-09545	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ) needs the dynamicRenderingLocalRead feature, which is not enabled
dynamicRenderingLocalRead-09546	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ) needs the dynamicRenderingLocalRead feature, which is not enabled
dynamicRenderingLocalRead-09551	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ) needs the dynamicRenderingLocalRead feature, which is not enabled
dynamicRenderingLocalRead-09552	vkCmdPipelineBarrier: pImageMemoryBarriers[0].newLayout (VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ) needs the dynamicRenderingLocalRead feature, which is not enabled
dynamicRenderingUnusedAttachments-08910	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_UNDEFINED for color attachment 0, which is VK_FORMAT_R8G8B8A8_UNORM
dynamicRenderingUnusedAttachments-08911	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_B8G8R8A8_UNORM for color attachment 0, which is VK_FORMAT_R8G8B8A8_UNORM
dynamicRenderingUnusedAttachments-08912	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_R8G8B8A8_UNORM for color attachment 0, which has no view
dynamicRenderingUnusedAttachments-08913	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_D24_UNORM_S8_UINT for the depth attachment, which has no view
dynamicRenderingUnusedAttachments-08914	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_D32_SFLOAT_S8_UINT for the depth attachment, which is VK_FORMAT_D24_UNORM_S8_UINT
dynamicRenderingUnusedAttachments-08915	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_D32_SFLOAT_S8_UINT for the depth attachment, which is VK_FORMAT_D24_UNORM_S8_UINT
dynamicRenderingUnusedAttachments-08916	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_D24_UNORM_S8_UINT for the stencil attachment, which has no view
dynamicRenderingUnusedAttachments-08917	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_D32_SFLOAT_S8_UINT for the stencil attachment, which is VK_FORMAT_D24_UNORM_S8_UINT
dynamicRenderingUnusedAttachments-08918	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_D32_SFLOAT_S8_UINT for the stencil attachment, which is VK_FORMAT_D24_UNORM_S8_UINT
dynamicRenderingUnusedAttachments-11864	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_B8G8R8A8_UNORM for color resolve attachment 0, which is VK_FORMAT_R8G8B8A8_UNORM
dynamicRenderingUnusedAttachments-11867	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_D32_SFLOAT_S8_UINT for the depth resolve attachment, which is VK_FORMAT_D24_UNORM_S8_UINT
dynamicRenderingUnusedAttachments-11870	vkCmdDraw: The bound VkPipeline pipeline has VK_FORMAT_D32_SFLOAT_S8_UINT for the stencil resolve attachment, which is VK_FORMAT_D24_UNORM_S8_UINT
enabledLayerCount-12384	vkCreateDevice: pCreateInfo->enabledLayerCount (1) must be 0
event-01145	vkDestroyEvent: event (VkEvent event) is still used by work that nobody waited for
event-01146	vkDestroyEvent: pAllocator (NULL) must be given, as VkEvent event was created with allocation callbacks
event-01147	vkDestroyEvent: pAllocator must be NULL, as VkEvent event was created without allocation callbacks
event-03821	vkResetEvent: event (VkEvent a) is reset while work that nobody waited for may still be waiting for it
event-03822	vkResetEvent: event (VkEvent a) is reset while work that nobody waited for may still be waiting for it
event-03823	vkResetEvent: event (VkEvent event) was created for the device only
event-03831	vkCmdResetEvent2: event (VkEvent a) is wrong here: the command resets VkEvent a after VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT, which may be before an earlier wait has seen it
event-03832	vkCmdResetEvent2: event (VkEvent a) is wrong here: the command resets VkEvent a after VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT, which may be before an earlier wait has seen it
event-03834	vkCmdResetEvent: event (VkEvent a) is wrong here: the command resets VkEvent a after VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT, which may be before an earlier wait has seen it
event-03835	vkCmdResetEvent: event (VkEvent a) is wrong here: the command resets VkEvent a after VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT, which may be before an earlier wait has seen it
event-03940	vkGetEventStatus: event (VkEvent event) was created for the device only
event-03941	vkSetEvent: event (VkEvent event) was created for the device only
event-09543	vkSetEvent: event (VkEvent a) is set while pending work waits for it; set it before the submit
events-04468	vkCreateEvent: needs the events feature, which is not enabled
exclusiveScissor-07853	vkCmdSetExclusiveScissorEnableNV: needs the exclusiveScissor feature, which is not enabled
exclusiveScissorCount-02027	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportExclusiveScissorStateCreateInfoNV>.exclusiveScissorCount (2) needs the multiViewport feature, which is not enabled
exclusiveScissorCount-02028	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportExclusiveScissorStateCreateInfoNV>.exclusiveScissorCount (3) is above maxViewports (2)
exclusiveScissorCount-02029	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportExclusiveScissorStateCreateInfoNV>.exclusiveScissorCount (1) is below the number of viewports (2)
exclusiveScissorCount-02036	vkCmdSetExclusiveScissorNV: exclusiveScissorCount (2) needs the multiViewport feature, which is not enabled
executableIndex-03275	vkGetPipelineExecutableStatisticsKHR: pExecutableInfo->executableIndex (2) is not below the executable count of VkPipeline pipeline (2)
executionSetWriteCount-11037	vkUpdateIndirectExecutionSetPipelineEXT: executionSetWriteCount (3) is above the 2 slots of VkIndirectExecutionSetEXT set
extendedDynamicState3AlphaToCoverageEnable-07375	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_ALPHA_TO_COVERAGE_ENABLE_EXT) needs the extendedDynamicState3AlphaToCoverageEnable feature, which is not enabled
extendedDynamicState3AlphaToOneEnable-07376	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_ALPHA_TO_ONE_ENABLE_EXT) needs the extendedDynamicState3AlphaToOneEnable feature, which is not enabled
extendedDynamicState3ColorBlendAdvanced-07386	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_COLOR_BLEND_ADVANCED_EXT) needs the extendedDynamicState3ColorBlendAdvanced feature, which is not enabled
extendedDynamicState3ColorBlendEnable-07378	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT) needs the extendedDynamicState3ColorBlendEnable feature, which is not enabled
extendedDynamicState3ColorBlendEquation-07379	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT) needs the extendedDynamicState3ColorBlendEquation feature, which is not enabled
extendedDynamicState3ColorWriteMask-07380	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT) needs the extendedDynamicState3ColorWriteMask feature, which is not enabled
extendedDynamicState3ConservativeRasterizationMode-07382	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_CONSERVATIVE_RASTERIZATION_MODE_EXT) needs the extendedDynamicState3ConservativeRasterizationMode feature, which is not enabled
extendedDynamicState3CoverageModulationMode-07395	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_COVERAGE_MODULATION_MODE_NV) needs the extendedDynamicState3CoverageModulationMode feature, which is not enabled
extendedDynamicState3CoverageModulationTable-07397	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_COVERAGE_MODULATION_TABLE_NV) needs the extendedDynamicState3CoverageModulationTable feature, which is not enabled
extendedDynamicState3CoverageModulationTableEnable-07396	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_COVERAGE_MODULATION_TABLE_ENABLE_NV) needs the extendedDynamicState3CoverageModulationTableEnable feature, which is not enabled
extendedDynamicState3CoverageReductionMode-07398	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_COVERAGE_REDUCTION_MODE_NV) needs the extendedDynamicState3CoverageReductionMode feature, which is not enabled
extendedDynamicState3CoverageToColorEnable-07393	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_COVERAGE_TO_COLOR_ENABLE_NV) needs the extendedDynamicState3CoverageToColorEnable feature, which is not enabled
extendedDynamicState3CoverageToColorLocation-07394	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_COVERAGE_TO_COLOR_LOCATION_NV) needs the extendedDynamicState3CoverageToColorLocation feature, which is not enabled
extendedDynamicState3DepthClampEnable-07371	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT) needs the extendedDynamicState3DepthClampEnable feature, which is not enabled
extendedDynamicState3DepthClipEnable-07384	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_DEPTH_CLIP_ENABLE_EXT) needs the extendedDynamicState3DepthClipEnable feature, which is not enabled
extendedDynamicState3DepthClipNegativeOneToOne-07390	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT) needs the extendedDynamicState3DepthClipNegativeOneToOne feature, which is not enabled
extendedDynamicState3ExtraPrimitiveOverestimationSize-07383	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT) needs the extendedDynamicState3ExtraPrimitiveOverestimationSize feature, which is not enabled
extendedDynamicState3LineRasterizationMode-07388	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_LINE_RASTERIZATION_MODE_EXT) needs the extendedDynamicState3LineRasterizationMode feature, which is not enabled
extendedDynamicState3LineStippleEnable-07389	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_LINE_STIPPLE_ENABLE_EXT) needs the extendedDynamicState3LineStippleEnable feature, which is not enabled
extendedDynamicState3LogicOpEnable-07377	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_LOGIC_OP_ENABLE_EXT) needs the extendedDynamicState3LogicOpEnable feature, which is not enabled
extendedDynamicState3PolygonMode-07372	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_POLYGON_MODE_EXT) needs the extendedDynamicState3PolygonMode feature, which is not enabled
extendedDynamicState3ProvokingVertexMode-07387	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT) needs the extendedDynamicState3ProvokingVertexMode feature, which is not enabled
extendedDynamicState3RasterizationSamples-07373	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_RASTERIZATION_SAMPLES_EXT) needs the extendedDynamicState3RasterizationSamples feature, which is not enabled
extendedDynamicState3RasterizationStream-07381	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_RASTERIZATION_STREAM_EXT) needs the extendedDynamicState3RasterizationStream feature, which is not enabled
extendedDynamicState3RepresentativeFragmentTestEnable-07399	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV) needs the extendedDynamicState3RepresentativeFragmentTestEnable feature, which is not enabled
extendedDynamicState3SampleLocationsEnable-07385	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_SAMPLE_LOCATIONS_ENABLE_EXT) needs the extendedDynamicState3SampleLocationsEnable feature, which is not enabled
extendedDynamicState3SampleMask-07374	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_SAMPLE_MASK_EXT) needs the extendedDynamicState3SampleMask feature, which is not enabled
extendedDynamicState3ShadingRateImageEnable-07400	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_SHADING_RATE_IMAGE_ENABLE_NV) needs the extendedDynamicState3ShadingRateImageEnable feature, which is not enabled
extendedDynamicState3TessellationDomainOrigin-07370	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_TESSELLATION_DOMAIN_ORIGIN_EXT) needs the extendedDynamicState3TessellationDomainOrigin feature, which is not enabled
extendedDynamicState3ViewportSwizzle-07392	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_VIEWPORT_SWIZZLE_NV) needs the extendedDynamicState3ViewportSwizzle feature, which is not enabled
extendedDynamicState3ViewportWScalingEnable-07391	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_VIEWPORT_W_SCALING_ENABLE_NV) needs the extendedDynamicState3ViewportWScalingEnable feature, which is not enabled
extent-00944	vkCreateImage: pCreateInfo->extent.width (0) must be at least 1
extent-00945	vkCreateImage: pCreateInfo->extent.height (0) must be at least 1
extent-00946	vkCreateImage: pCreateInfo->extent.depth (0) must be at least 1
extent-01108	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].extent.width (8) is not a multiple of the sparse block width (16)
extent-01110	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].extent.height (8) is not a multiple of the sparse block height (16)
extent-01112	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].extent.depth (8) is not a multiple of the sparse block depth (16)
extent-01640	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pSplitInstanceBindRegions[0].extent.width (16) is not a multiple of the sparse block's 32
extent-01641	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pSplitInstanceBindRegions[0].extent.height (16) is not a multiple of the sparse block's 32
extent-02252	vkCreateImage: pCreateInfo->extent.width (65) is above 64, the most that the device supports for such an image
extent-02253	vkCreateImage: pCreateInfo->extent.height (65) is above 64, the most that the device supports for such an image
extent-02254	vkCreateImage: pCreateInfo->extent.depth (2) is above 1, the most that the device supports for such an image
extent-06668	vkCmdCopyImage: pRegions[0].extent.width (0) must be greater than 0
extent-06669	vkCmdCopyImage: pRegions[0].extent.height (0) must be greater than 0
extent-06670	vkCmdCopyImage: pRegions[0].extent.depth (0) must be greater than 0
extent-08998	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.pDeviceRenderAreas[0].extent.width (0) must be greater than 0
extent-08999	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.pDeviceRenderAreas[0].extent.height (0) must be greater than 0
extent-09388	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].extent.width (0) must be greater than 0
extent-09389	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].extent.height (0) must be greater than 0
extent-09390	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].extent.depth (0) must be greater than 0
externalFormatResolve-09301	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.viewMask (1) must be 0 with a resolve to an external format
externalFormatResolve-09304	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->rasterizationSamples (VK_SAMPLE_COUNT_2_BIT) must be 1 with a resolve to an external format
externalFormatResolve-09305	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].blendEnable (VK_TRUE) must be off with a resolve to an external format
externalFormatResolve-09306	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.width (2) must be 1 with a resolve to an external format
externalFormatResolve-09307	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.height (2) must be 1 with a resolve to an external format
externalFormatResolve-09309	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.colorAttachmentCount (0) must give one color attachment with a resolve to an external format
externalFormatResolve-09313	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->rasterizationSamples (VK_SAMPLE_COUNT_2_BIT) must be 1 with a resolve to an external format
externalFormatResolve-09314	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].blendEnable (VK_TRUE) must be off with a resolve to an external format
externalFormatResolve-09315	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.width (2) must be 1 with a resolve to an external format
externalFormatResolve-09316	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.height (2) must be 1 with a resolve to an external format
externalFormatResolve-09323	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveMode (VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID) needs the externalFormatResolve feature, which is not enabled
externalFormatResolve-09335	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pResolveAttachments[0].attachment (2) has nothing to resolve: color attachment 0 is unused
externalFormatResolve-09338	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pColorAttachments[0].attachment (0) has 1 sample, so it cannot be resolved
externalFormatResolve-09339	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pResolveAttachments[0].attachment (2) is of VK_FORMAT_R8G8B8A8_SNORM, but its color attachment is of VK_FORMAT_R8G8B8A8_UNORM
externalFormatResolve-09344	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].colorAttachmentCount (2) must be 1 when resolving to an external format
externalFormatResolve-09345	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pColorAttachments[0].attachment (1) must have 1 sample when resolving to an external format
externalFormatResolve-09346	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].viewMask (1) must be 0 when resolving to an external format
externalFormatResolve-09347	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.pFragmentShadingRateAttachment->attachment (0) must be VK_ATTACHMENT_UNUSED when resolving to an external format
externalFormatResolve-09348	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pInputAttachments[0].aspectMask (VK_IMAGE_ASPECT_PLANE_0_BIT) must not name a plane when resolving to an external format
extraPrimitiveOverestimationSize-01769	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationConservativeStateCreateInfoEXT>.extraPrimitiveOverestimationSize (-0.5) must not be negative
extraPrimitiveOverestimationSize-07428	vkCmdSetExtraPrimitiveOverestimationSizeEXT: extraPrimitiveOverestimationSize (1) is above maxExtraPrimitiveOverestimationSize (0.5)
fd-00673	vkGetMemoryFdPropertiesKHR: fd (-1) is not a file descriptor
fence-00063	vkQueueSubmit: fence (VkFence fence) is still signaled
fence-00064	vkQueueSubmit: fence (VkFence fence) still belongs to work that nobody waited for
fence-01113	vkQueueBindSparse: fence (VkFence fence) is still signaled
fence-01114	vkQueueBindSparse: fence (VkFence fence) still belongs to work that nobody waited for
fence-01120	vkDestroyFence: fence (VkFence fence) is still used by work that nobody waited for
fence-01287	vkAcquireNextImageKHR: fence (VkFence fence) is signaled
fence-01289	vkAcquireNextImage2KHR: pAcquireInfo->fence (VkFence fence) is signaled
fence-01450	vkGetFenceWin32HandleKHR: pGetWin32HandleInfo->handleType (VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_WIN32_BIT) cannot be exported from the VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_WIN32_BIT payload that VkFence shared imported
fence-01455	vkGetFenceFdKHR: pGetFdInfo->handleType (VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT) cannot be exported from the VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_FD_BIT payload that VkFence shared imported
fence-01463	vkImportFenceFdKHR: pImportFenceFdInfo->fence (VkFence fence) still belongs to work that nobody waited for
fence-04448	vkImportFenceWin32HandleKHR: pImportFenceWin32HandleInfo->fence (VkFence fence) still belongs to work that nobody waited for
fence-04894	vkQueueSubmit2: fence (VkFence fence) is still signaled
fence-04895	vkQueueSubmit2: fence (VkFence fence) still belongs to work that nobody waited for
fence-10066	vkAcquireNextImageKHR: fence (VkFence fence) still belongs to work that nobody waited for
fence-10067	vkAcquireNextImage2KHR: pAcquireInfo->fence (VkFence fence) still belongs to work that nobody waited for
fillModeNonSolid-07424	vkCmdSetPolygonModeEXT: polygonMode (VK_POLYGON_MODE_LINE) needs the fillModeNonSolid feature, which is not enabled
filter-00237	vkCmdBlitImage: srcImage (VkImage src) is 3D, but the cubic filter needs a 2D image
filter-02001	vkCmdBlitImage: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage src
filter-02002	vkCmdBlitImage: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_CUBIC_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage src
filter-09204	vkCmdBlitImage2: pBlitImageInfo->pNext<VkBlitImageCubicWeightsInfoQCOM>.cubicWeights (VK_CUBIC_FILTER_WEIGHTS_B_SPLINE_QCOM) needs the selectableCubicWeights feature, which is not enabled
filterCenter-06960	vkCreateImageView: pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.filterCenter.x (4) is not below the filter's width (4)
filterCenter-06961	vkCreateImageView: pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.filterCenter.y (4) is not below the filter's height (4)
filterSize-06958	vkCreateImageView: pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.filterSize.width (9) is above that of maxWeightFilterDimension (8)
filterSize-06959	vkCreateImageView: pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.filterSize.height (9) is above that of maxWeightFilterDimension (8)
finalLayout-00843	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_PREINITIALIZED) is a layout that no image can be moved into
firstAttachment-07476	vkCmdDraw: VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT was never set for color attachment 1, but is needed by the bound shader objects
firstAttachment-07478	vkCmdDraw: VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT was never set for color attachment 1, but is needed by the bound shader objects
firstBinding-00624	vkCmdBindVertexBuffers: firstBinding (16) is not below maxVertexInputBindings (16)
firstBinding-00625	vkCmdBindVertexBuffers: bindingCount (1) from firstBinding (16) ends past maxVertexInputBindings (16)
firstBinding-02356	vkCmdBindTransformFeedbackBuffersEXT: firstBinding (2) is not below maxTransformFeedbackBuffers (2)
firstBinding-02357	vkCmdBindTransformFeedbackBuffersEXT: bindingCount (1) from firstBinding (2) ends past maxTransformFeedbackBuffers (2)
firstBinding-03355	vkCmdBindVertexBuffers2: firstBinding (16) is not below maxVertexInputBindings (16)
firstBinding-03356	vkCmdBindVertexBuffers2: bindingCount (1) from firstBinding (16) ends past maxVertexInputBindings (16)
firstBinding-13070	vkCmdBindVertexBuffers3KHR: firstBinding (16) is not below maxVertexInputBindings (16)
firstBinding-13071	vkCmdBindVertexBuffers3KHR: bindingCount (1) from firstBinding (16) ends past maxVertexInputBindings (16)
firstCounter-02368	vkCmdBeginTransformFeedbackEXT: firstCounterBuffer (2) is not below maxTransformFeedbackBuffers (2)
firstCounter-02369	vkCmdBeginTransformFeedbackEXT: counterBufferCount (3) from firstCounterBuffer (0) ends past maxTransformFeedbackBuffers (2)
firstCounter-09630	vkCmdBeginTransformFeedbackEXT: counterBufferCount (3) from firstCounterBuffer (0) ends past the 1 bound transform feedback buffer
firstCounterBuffer-02376	vkCmdEndTransformFeedbackEXT: firstCounterBuffer (2) is not below maxTransformFeedbackBuffers (2)
firstCounterBuffer-02377	vkCmdEndTransformFeedbackEXT: counterBufferCount (3) from firstCounterBuffer (0) ends past maxTransformFeedbackBuffers (2)
firstDiscardRectangle-00585	vkCmdSetDiscardRectangleEXT: discardRectangleCount (3) from firstDiscardRectangle (0) ends past maxDiscardRectangles (2)
firstExclusiveScissor-02034	vkCmdSetExclusiveScissorNV: exclusiveScissorCount (1) from firstExclusiveScissor (2) ends past maxViewports (2)
firstExclusiveScissor-02035	vkCmdSetExclusiveScissorNV: firstExclusiveScissor (1) needs the multiViewport feature, which is not enabled
firstGroup-02419	vkGetRayTracingShaderGroupHandlesKHR: groupCount (3) from group 1 goes past the 3 groups of VkPipeline rays
firstGroup-03483	vkGetRayTracingCaptureReplayShaderGroupHandlesKHR: groupCount (3) from group 1 goes past the 3 groups of VkPipeline rays
firstGroup-04050	vkGetRayTracingShaderGroupHandlesKHR: firstGroup (3) is not below the 3 groups of VkPipeline rays
firstGroup-04051	vkGetRayTracingCaptureReplayShaderGroupHandlesKHR: firstGroup (3) is not below the 3 groups of VkPipeline rays
firstQuery-02741	vkResetQueryPool: queryPool (VkQueryPool queries) has query 0, which is still used by work that nobody waited for
firstQuery-02862	vkCmdResetQueryPool: queryPool (VkQueryPool queries) has query 0, which is also begun in this command buffer
firstQuery-09436	vkGetQueryPoolResults: firstQuery (4) is not below the 4 queries of VkQueryPool queries
firstQuery-09437	vkGetQueryPoolResults: queryCount (2) goes from query 3 past the 4 queries of VkQueryPool queries
firstScissor-00592	vkCmdSetScissor: scissorCount (1) from firstScissor (2) ends past maxViewports (2)
firstScissor-00593	vkCmdSetScissor: firstScissor (1) needs the multiViewport feature, which is not enabled
firstSet-00360	vkCmdBindDescriptorSets: firstSet (1) with a descriptorSetCount of 1 reaches set 1, but VkPipelineLayout pipeline layout has 1 set
firstSet-08066	vkCmdSetDescriptorBufferOffsetsEXT: firstSet (3) with a setCount of 1 reaches set 3, but VkPipelineLayout pipeline layout has 3 sets
firstSet-09006	vkCmdSetDescriptorBufferOffsetsEXT: firstSet (0) covers set 0 of VkPipelineLayout for sets, whose layout was created without VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT
firstSet-11803	vkCmdSetDescriptorBufferOffsetsEXT: firstSet (2) covers set 2 of VkPipelineLayout pipeline layout, whose layout was created with VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT
firstSet-11804	vkCmdSetDescriptorBufferOffsetsEXT: firstSet (1) covers set 1 of VkPipelineLayout pipeline layout, whose layout was created with VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT
firstViewport-01223	vkCmdSetViewport: viewportCount (1) from firstViewport (2) ends past maxViewports (2)
firstViewport-01224	vkCmdSetViewport: firstViewport (1) needs the multiViewport feature, which is not enabled
firstViewport-01324	vkCmdSetViewportWScalingNV: viewportCount (2) from firstViewport (1) ends past maxViewports (2)
firstViewport-02067	vkCmdSetViewportShadingRatePaletteNV: firstViewport (2) plus viewportCount (1) is above maxViewports (2)
firstViewport-02068	vkCmdSetViewportShadingRatePaletteNV: firstViewport (1) needs the multiViewport feature, which is not enabled
flags-00055	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->renderPass (VkRenderPass other) is not compatible with VkRenderPass render pass, which VkFramebuffer framebuffer was created for: color attachment 0 of subpass 0 is none in one and VK_FORMAT_R8G8B8A8_UNORM with 1 sample in the other
flags-00280	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].descriptorType (VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC) is not allowed in a push descriptor layout
flags-00281	vkCreateDescriptorSetLayout: pCreateInfo->pBindings has 5 descriptors, more than maxPushDescriptors (4)
flags-00695	vkCreateComputePipelines: pCreateInfos[0].basePipelineIndex (0) must name a create info before this one, which is number 0
flags-00696	vkCreateComputePipelines: pCreateInfos[0].basePipelineHandle (VkPipeline compute base) names a pipeline without VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT
flags-00720	vkCreateGraphicsPipelines: pCreateInfos[0].basePipelineIndex (1) must name a create info before this one, which is number 0
flags-00721	vkCreateGraphicsPipelines: pCreateInfos[0].basePipelineHandle (VkPipeline base) names a pipeline without VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT
flags-00764	vkCreateGraphicsPipelines: pCreateInfos[0].flags has VK_PIPELINE_CREATE_2_DISPATCH_BASE_BIT, which is not for this kind of pipeline
flags-00822	vkCmdCopyQueryPoolResults: dstOffset (2) is not a multiple of 4, the size of a result
flags-00823	vkCmdCopyQueryPoolResults: dstOffset (4) is not a multiple of 8, the size of a result
flags-00856	vkCreateRenderPass: pCreateInfo->pSubpasses[0].flags (VK_SUBPASS_DESCRIPTION_PER_VIEW_POSITION_X_ONLY_BIT_NVX) also needs VK_SUBPASS_DESCRIPTION_PER_VIEW_ATTRIBUTES_BIT_NVX
flags-00911	vkCreateBuffer: pCreateInfo brings the sparse resources of VkDevice device to at least 32769 bytes, above sparseAddressSpaceSize (32768)
flags-00915	vkCreateBuffer: pCreateInfo->flags (VK_BUFFER_CREATE_SPARSE_BINDING_BIT) needs the sparseBinding feature to be enabled, as flags includes VK_BUFFER_CREATE_SPARSE_BINDING_BIT
flags-00916	vkCreateBuffer: pCreateInfo->flags (VK_BUFFER_CREATE_SPARSE_BINDING_BIT|VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT) needs the sparseResidencyBuffer feature to be enabled, as flags includes VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT
flags-00917	vkCreateBuffer: pCreateInfo->flags (VK_BUFFER_CREATE_SPARSE_BINDING_BIT|VK_BUFFER_CREATE_SPARSE_ALIASED_BIT) needs the sparseResidencyAliased feature to be enabled, as flags includes VK_BUFFER_CREATE_SPARSE_ALIASED_BIT
flags-00918	vkCreateBuffer: pCreateInfo->flags (VK_BUFFER_CREATE_SPARSE_ALIASED_BIT) must include VK_BUFFER_CREATE_SPARSE_BINDING_BIT, as flags includes VK_BUFFER_CREATE_SPARSE_ALIASED_BIT
flags-00939	vkCreateImage: pCreateInfo brings the sparse resources of VkDevice device to at least 49152 bytes, above sparseAddressSpaceSize (32768)
flags-00949	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_1D) must be VK_IMAGE_TYPE_2D, as flags includes VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT
flags-00950	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_2D) must be VK_IMAGE_TYPE_3D, as flags includes VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT
flags-00969	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPARSE_BINDING_BIT) needs the sparseBinding feature to be enabled, as flags includes VK_IMAGE_CREATE_SPARSE_BINDING_BIT
flags-00987	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT) must include VK_IMAGE_CREATE_SPARSE_BINDING_BIT, as flags includes VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT
flags-01533	vkCreateImage: pCreateInfo->format (VK_FORMAT_S8_UINT) must be one with depth, as flags includes VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT
flags-01572	vkCreateImage: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be compressed, as flags includes VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT
flags-01573	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT) must include VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT, as flags includes VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT
flags-01841	vkGetDeviceQueue: asks for a queue of family 0 with other flags than VkDevice other created them with (VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT)
flags-01887	vkCreateBuffer: pCreateInfo->flags (VK_BUFFER_CREATE_PROTECTED_BIT) needs the protectedMemory feature to be enabled, as flags includes VK_BUFFER_CREATE_PROTECTED_BIT
flags-01890	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_PROTECTED_BIT) needs the protectedMemory feature to be enabled, as flags includes VK_IMAGE_CREATE_PROTECTED_BIT
flags-01924	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPARSE_BINDING_BIT|VK_IMAGE_CREATE_SPARSE_ALIASED_BIT) needs the sparseResidencyAliased feature to be enabled, as flags includes VK_IMAGE_CREATE_SPARSE_ALIASED_BIT
flags-02050	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_1D) must not be VK_IMAGE_TYPE_1D, as flags includes VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV
flags-02051	vkCreateImage: pCreateInfo->format (VK_FORMAT_D24_UNORM_S8_UINT) must not be a depth or stencil format, as flags includes VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV
flags-02052	vkCreateImage: pCreateInfo->extent.height (1) must be at least 2, as flags includes VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV and imageType is VK_IMAGE_TYPE_2D
flags-02053	vkCreateImage: pCreateInfo->extent.depth (1) must be at least 2, as flags includes VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV and imageType is VK_IMAGE_TYPE_3D
flags-02208	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].descriptorType (VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK) is not allowed in a push descriptor layout
flags-02259	vkCreateImage: pCreateInfo->mipLevels (2) must be 1, as flags includes VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT
flags-02557	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_3D) must be VK_IMAGE_TYPE_2D, as usage includes VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT
flags-02565	vkCreateImage: pCreateInfo->tiling (VK_IMAGE_TILING_LINEAR) must be VK_IMAGE_TILING_OPTIMAL, as flags includes VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT
flags-02566	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_3D) must be VK_IMAGE_TYPE_2D, as flags includes VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT
flags-02567	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT|VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT) must not include VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT, as flags includes VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT
flags-02568	vkCreateImage: pCreateInfo->mipLevels (2) must be 1, as flags includes VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT
flags-02572	vkCreateImageView: pCreateInfo->flags (VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DYNAMIC_BIT_EXT) needs the fragmentDensityMapDynamic feature to be enabled, as flags includes VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DYNAMIC_BIT_EXT
flags-02574	vkCreateSampler: pCreateInfo->minFilter (VK_FILTER_LINEAR) must be the same as magFilter, as flags includes VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT
flags-02575	vkCreateSampler: pCreateInfo->mipmapMode (VK_SAMPLER_MIPMAP_MODE_LINEAR) must be VK_SAMPLER_MIPMAP_MODE_NEAREST, as flags includes VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT
flags-02576	vkCreateSampler: pCreateInfo->maxLod (1) must be 0, as flags includes VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT
flags-02577	vkCreateSampler: pCreateInfo->addressModeU (VK_SAMPLER_ADDRESS_MODE_REPEAT) must be VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE or VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER, as flags includes VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT
flags-02578	vkCreateSampler: pCreateInfo->anisotropyEnable (VK_TRUE) must not be VK_TRUE, as flags includes VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT
flags-02579	vkCreateSampler: pCreateInfo->compareEnable (VK_TRUE) must not be VK_TRUE, as flags includes VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT
flags-02580	vkCreateSampler: pCreateInfo->unnormalizedCoordinates (VK_TRUE) must not be VK_TRUE, as flags includes VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT
flags-02592	vkCreateAccelerationStructureNV: pCreateInfo->info.flags (VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_TRACE_BIT_KHR|VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_BUILD_BIT_KHR) prefers both a fast trace and a fast build
flags-02778	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VK_NULL_HANDLE) must be a valid VkImageView (a capture also shows a destroyed handle as null)
flags-02784	vkCreateComputePipelines: pCreateInfos[0].stage.flags (VK_PIPELINE_SHADER_STAGE_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT) needs the subgroupSizeControl feature, which is not enabled
flags-02785	vkCreateComputePipelines: pCreateInfos[0].stage.flags (VK_PIPELINE_SHADER_STAGE_CREATE_REQUIRE_FULL_SUBGROUPS_BIT) needs the computeFullSubgroups feature, which is not enabled
flags-02860	vkCreateCommandPool: pCreateInfo->flags (VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT|VK_COMMAND_POOL_CREATE_PROTECTED_BIT) needs the protectedMemory feature, which is not enabled
flags-02861	vkCreateDevice: pCreateInfo->pQueueCreateInfos[1].flags (VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT) needs the protectedMemory feature, which is not enabled
flags-02872	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassTransformBeginInfoQCOM> needs VK_RENDER_PASS_CREATE_TRANSFORM_BIT_QCOM, which VkRenderPass render pass was created without
flags-02877	vkCreateGraphicsPipelines: pCreateInfos[0] has VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV, which needs the deviceGeneratedCommands feature
flags-02904	vkCreateRayTracingPipelinesNV: pCreateInfos[0] must not have VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV
flags-02957	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags (VK_PIPELINE_CREATE_2_DEFER_COMPILE_BIT_NV|VK_PIPELINE_CREATE_2_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT) has both VK_PIPELINE_CREATE_2_DEFER_COMPILE_BIT_NV and VK_PIPELINE_CREATE_2_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT
flags-02966	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[0].pName ("main") has the Xfb execution mode, which VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV rules out
flags-03000	vkCreateDescriptorSetLayout: pCreateInfo->flags (0) lacks VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT, but binding 1 is update-after-bind
flags-03003	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT) is not allowed in a push descriptor layout
flags-03076	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].flags (VK_SUBPASS_DESCRIPTION_PER_VIEW_POSITION_X_ONLY_BIT_NVX) also needs VK_SUBPASS_DESCRIPTION_PER_VIEW_ATTRIBUTES_BIT_NVX
flags-03168	vkCreateSwapchainKHR: pCreateInfo->flags (VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR) needs a VkImageFormatListCreateInfo in the chain that lists VK_FORMAT_B8G8R8A8_UNORM
flags-03187	vkCreateSwapchainKHR: pCreateInfo->flags (VK_SWAPCHAIN_CREATE_PROTECTED_BIT_KHR) asks for protected images, which VkSurfaceKHR surface does not support
flags-03189	vkCreateFramebuffer: pCreateInfo->flags (VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT) needs the imagelessFramebuffer feature, which is not enabled
flags-03190	vkCreateFramebuffer: pCreateInfo->flags (VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT) needs a VkFramebufferAttachmentsCreateInfo in the pNext chain
flags-03191	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.attachmentImageInfoCount (4) must be 0 or attachmentCount (3)
flags-03196	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].width (3) gives a width of 3, but that of the framebuffer is 64, which needs 4 at 16 pixels to a texel
flags-03197	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].height (3) gives a height of 3, but that of the framebuffer is 64, which needs 4 at 16 pixels to a texel
flags-03201	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].usage (VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT) lacks the usage VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, which VkRenderPass render pass needs of attachment 0
flags-03202	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[1].usage (VK_IMAGE_USAGE_SAMPLED_BIT) lacks the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, which VkRenderPass render pass needs of attachment 1
flags-03203	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[2].usage (VK_IMAGE_USAGE_SAMPLED_BIT) lacks the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, which VkRenderPass render pass needs of attachment 2
flags-03204	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].usage (VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT) lacks the usage VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, which VkRenderPass render pass needs of attachment 0
flags-03205	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].pViewFormats lacks VK_FORMAT_R8G8B8A8_UNORM, which VkRenderPass render pass gives attachment 0
flags-03322	vkImportSemaphoreWin32HandleKHR: pImportSemaphoreWin32HandleInfo->semaphore (VkSemaphore timeline) is a timeline semaphore, but this transfer needs a binary one
flags-03323	vkImportSemaphoreFdKHR: pImportSemaphoreFdInfo->semaphore (VkSemaphore timeline) is a timeline semaphore, but this transfer needs a binary one
flags-03330	vkAllocateMemory: pAllocateInfo->pNext<VkMemoryAllocateFlagsInfo>.flags (VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT) needs the bufferDeviceAddressCaptureReplay feature to be enabled, as flags includes VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT
flags-03331	vkAllocateMemory: pAllocateInfo->pNext<VkMemoryAllocateFlagsInfo>.flags (VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT) needs the bufferDeviceAddress feature to be enabled, as flags includes VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT
flags-03338	vkCreateBuffer: pCreateInfo->flags (VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT) needs the bufferDeviceAddressCaptureReplay or VkPhysicalDeviceBufferDeviceAddressFeaturesEXT.bufferDeviceAddressCaptureReplay feature to be enabled, as flags includes VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT
flags-03341	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pResolveAttachments[0].attachment (1) must be VK_ATTACHMENT_UNUSED in a subpass that resolves with shaders
flags-03343	vkCreateRenderPass: pCreateInfo->pSubpasses[0].flags (VK_SUBPASS_DESCRIPTION_CUSTOM_RESOLVE_BIT_EXT) makes this a resolving subpass, which must come last, but subpass 1 depends on it
flags-03365	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_ANY_HIT_SHADERS_BIT_KHR, which is not for this kind of pipeline
flags-03366	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_CLOSEST_HIT_SHADERS_BIT_KHR, which is not for this kind of pipeline
flags-03367	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_MISS_SHADERS_BIT_KHR, which is not for this kind of pipeline
flags-03368	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_INTERSECTION_SHADERS_BIT_KHR, which is not for this kind of pipeline
flags-03369	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_TRIANGLES_BIT_KHR, which is not for this kind of pipeline
flags-03370	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_AABBS_BIT_KHR, which is not for this kind of pipeline
flags-03372	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_ANY_HIT_SHADERS_BIT_KHR, which is not for this kind of pipeline
flags-03373	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_CLOSEST_HIT_SHADERS_BIT_KHR, which is not for this kind of pipeline
flags-03374	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_MISS_SHADERS_BIT_KHR, which is not for this kind of pipeline
flags-03375	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_INTERSECTION_SHADERS_BIT_KHR, which is not for this kind of pipeline
flags-03376	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_TRIANGLES_BIT_KHR, which is not for this kind of pipeline
flags-03377	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_AABBS_BIT_KHR, which is not for this kind of pipeline
flags-03415	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].basePipelineIndex (0) must name a create info before this one, which is number 0
flags-03416	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].basePipelineHandle (VkPipeline base) names a pipeline without VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT
flags-03456	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_LIBRARY_BIT_KHR, which is not for this kind of pipeline
flags-03458	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_ANY_HIT_SHADERS_BIT_KHR, which is not for this kind of pipeline
flags-03459	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_CLOSEST_HIT_SHADERS_BIT_KHR, which is not for this kind of pipeline
flags-03460	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_MISS_SHADERS_BIT_KHR, which is not for this kind of pipeline
flags-03461	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_INTERSECTION_SHADERS_BIT_KHR, which is not for this kind of pipeline
flags-03462	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_AABBS_BIT_KHR, which is not for this kind of pipeline
flags-03463	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_TRIANGLES_BIT_KHR, which is not for this kind of pipeline
flags-03465	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInterface (NULL) is needed in a library
flags-03470	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pGroups[1].anyHitShader (VK_SHADER_UNUSED_KHR) must name a shader, as the pipeline has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_ANY_HIT_SHADERS_BIT_KHR
flags-03471	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pGroups[2].closestHitShader (VK_SHADER_UNUSED_KHR) must name a shader, as the pipeline has VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_CLOSEST_HIT_SHADERS_BIT_KHR
flags-03567	vkCreateImageView: pCreateInfo->flags (VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DEFERRED_BIT_EXT) needs the fragmentDensityMapDeferred feature to be enabled, as flags includes VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DEFERRED_BIT_EXT
flags-03568	vkCreateImageView: pCreateInfo->flags (VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DYNAMIC_BIT_EXT|VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DEFERRED_BIT_EXT) must not include VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DYNAMIC_BIT_EXT, as flags includes VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DEFERRED_BIT_EXT
flags-03576	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR, which is not for this kind of pipeline
flags-03577	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR, which is not for this kind of pipeline
flags-03588	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR, which is not for this kind of pipeline
flags-03594	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created without VK_PIPELINE_CREATE_2_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR, which this pipeline has
flags-03598	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR, and that needs the rayTracingPipelineShaderGroupHandleCaptureReplay feature, which is not enabled
flags-03796	vkCmdBuildAccelerationStructuresKHR: pInfos[0].flags (VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_TRACE_BIT_KHR|VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_BUILD_BIT_KHR) prefers both a fast trace and a fast build
flags-03816	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_DISPATCH_BASE_BIT, which is not for this kind of pipeline
flags-03886	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer cb) is unprotected, but the submit is protected
flags-03887	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].commandBuffer (VkCommandBuffer cb) is protected, but the submit is not
flags-04100	vkCreateSwapchainKHR: pCreateInfo->flags (0) needs VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR for 2 view formats
flags-04113	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView color) is a 3D view, which cannot be an attachment
flags-04116	vkCreateImageView: pCreateInfo->image (VkImage image) needs the flags of VkImage image not to include VK_IMAGE_CREATE_SPARSE_BINDING_BIT, as the usage of VkImage image includes VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT and flags does not include VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DYNAMIC_BIT_EXT
flags-04521	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.pFragmentShadingRateAttachment->attachment (0) must be VK_ATTACHMENT_UNUSED in a render pass with VK_RENDER_PASS_CREATE_TRANSFORM_BIT_QCOM
flags-04533	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView color) gives a width of 64, but that of the framebuffer is 65
flags-04534	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView color) gives a height of 64, but that of the framebuffer is 65
flags-04535	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView color) gives 1 layer, but 2 are rendered
flags-04537	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView rates) gives 2 layers, but the view mask 4 needs 3
flags-04538	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView rates) gives 2 layers, but 3 are rendered
flags-04539	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView rates) gives a width of 32, but that of the framebuffer is 257, which needs 33 at 8 pixels to a texel
flags-04540	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView rates) gives a height of 32, but that of the framebuffer is 257, which needs 33 at 8 pixels to a texel
flags-04541	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].width (63) gives a width of 63, but that of the framebuffer is 64
flags-04542	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[1].height (63) gives a height of 63, but that of the framebuffer is 64
flags-04543	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].width (7) gives a width of 7, but that of the framebuffer is 64, which needs 8 at 8 pixels to a texel
flags-04544	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].height (7) gives a height of 7, but that of the framebuffer is 64, which needs 8 at 8 pixels to a texel
flags-04545	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].layerCount (2) gives 2 layers, but 3 are rendered
flags-04548	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView rates) lacks the usage VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR, which VkRenderPass render pass needs of attachment 0
flags-04549	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].usage (VK_IMAGE_USAGE_SAMPLED_BIT) lacks the usage VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR, which VkRenderPass render pass needs of attachment 0
flags-04587	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].layerCount (2) gives 2 layers, but the view mask 4 needs 3
flags-04590	vkCreateDescriptorSetLayout: pCreateInfo->flags (VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT|VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT) must not have both VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT and VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT
flags-04591	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].descriptorType (VK_DESCRIPTOR_TYPE_MUTABLE_EXT) is not allowed in a push descriptor layout
flags-04592	vkCreateDescriptorSetLayout: pCreateInfo->flags (VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT|VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT) must not have both VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT and VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT
flags-04596	vkCreateDescriptorSetLayout: pCreateInfo->flags (VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT) needs the mutableDescriptorType feature, which is not enabled
flags-04607	vkCreateDescriptorPool: pCreateInfo->flags (VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT|VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT) must not be both host-only and update-after-bind
flags-04609	vkCreateDescriptorPool: pCreateInfo->flags (VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT) needs the mutableDescriptorType feature, which is not enabled
flags-04718	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created without VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_AABBS_BIT_KHR, which this pipeline has
flags-04719	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created without VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_TRIANGLES_BIT_KHR, which this pipeline has
flags-04720	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created without VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_ANY_HIT_SHADERS_BIT_KHR, which this pipeline has
flags-04721	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created without VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_CLOSEST_HIT_SHADERS_BIT_KHR, which this pipeline has
flags-04722	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created without VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_INTERSECTION_SHADERS_BIT_KHR, which this pipeline has
flags-04723	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created without VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_MISS_SHADERS_BIT_KHR, which this pipeline has
flags-04738	vkCreateImage: pCreateInfo->flags (0) must include VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT, as pNext includes a VkImageFormatListCreateInfo with several formats
flags-04907	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pResolveAttachments[0].attachment (1) must be VK_ATTACHMENT_UNUSED in a subpass that resolves with shaders
flags-04908	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.pDepthStencilResolveAttachment->attachment (1) must be VK_ATTACHMENT_UNUSED in a subpass that resolves with shaders
flags-04909	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].flags (VK_SUBPASS_DESCRIPTION_CUSTOM_RESOLVE_BIT_EXT) makes this a resolving subpass, which must come last, but subpass 1 depends on it
flags-04928	vkCmdBuildAccelerationStructuresKHR: pInfos[0].flags (VK_BUILD_ACCELERATION_STRUCTURE_MOTION_BIT_NV) must lack the motion bit, as VkAccelerationStructureKHR structure does
flags-04929	vkCmdBuildAccelerationStructuresKHR: pInfos[0].type (VK_ACCELERATION_STRUCTURE_TYPE_GENERIC_KHR) cannot be built with motion
flags-04945	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_ALLOW_MOTION_BIT_NV, which is not for this kind of pipeline
flags-04947	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_ALLOW_MOTION_BIT_NV, which is not for this kind of pipeline
flags-04948	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_ALLOW_MOTION_BIT_NV, which is not for this kind of pipeline
flags-06000	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->renderPass (VkRenderPass nothing) is not the handle of any VkRenderPass
flags-06001	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->subpass (1) is out of range: VkRenderPass render pass has 1 subpass
flags-06002	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->renderPass (VK_NULL_HANDLE) names no render pass, so the pNext chain needs a VkCommandBufferInheritanceRenderingInfo
flags-06003	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkAttachmentSampleCountInfoAMD>.colorAttachmentCount (2) is not the 1 color attachment of the inherited instance
flags-06024	vkCmdExecuteCommands: needs an instance that was begun with VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT
flags-06026	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the flags VK_RENDERING_SUSPENDING_BIT, but the instance has 0
flags-06225	vkGetDeviceQueue2: pQueueInfo->flags (0) asks for a queue of family 0 with other flags than VkDevice other created them with (VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT)
flags-06449	vkCreateDevice: pCreateInfo->pQueueCreateInfos[1].flags (VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT) asks for protected queues, which family 0 does not have
flags-06482	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->flags (VK_PIPELINE_COLOR_BLEND_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_BIT_EXT) with dynamic rendering needs the dynamicRenderingLocalRead feature, which is not enabled
flags-06546	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags (VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_TRIANGLES_BIT_KHR|VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_AABBS_BIT_KHR) has both VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_TRIANGLES_BIT_KHR and VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_AABBS_BIT_KHR
flags-06559	vkCreateInstance: pCreateInfo->flags (VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR) needs VK_KHR_portability_enumeration among the enabled extensions
flags-06596	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: perViewAttributes is false against true
flags-06598	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: perViewAttributesPositionXOnly is false against true
flags-06608	vkCreateGraphicsPipelines: pCreateInfos[0].flags (VK_PIPELINE_CREATE_LIBRARY_BIT_KHR) makes a library of a pipeline that has all four subsets
flags-06609	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3] (VkPipeline output) was created without VK_PIPELINE_CREATE_2_RETAIN_LINK_TIME_OPTIMIZATION_INFO_BIT_EXT, which link-time optimization needs
flags-06610	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created without VK_PIPELINE_CREATE_2_RETAIN_LINK_TIME_OPTIMIZATION_INFO_BIT_EXT, which this pipeline has
flags-06612	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: between VkPipelineLayout layout 1 and VkPipelineLayout layout, the set counts are 1 and 0
flags-06614	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: between VkPipelineLayout layout 1 and VkPipelineLayout layout, only one has independent sets
flags-06616	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: between VkPipelineLayout layout 1 and VkPipelineLayout layout 0, in set 0, binding 0 has VK_SHADER_STAGE_FRAGMENT_BIT against VK_SHADER_STAGE_VERTEX_BIT
flags-06620	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: between VkPipelineLayout layout 1 and VkPipelineLayout layout, a push constant range for the other's stages is in only one
flags-06626	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: viewMask is 0x0 against 0x1
flags-06633	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline output) cannot be linked with this create info: their pMultisampleState->pSampleMask differs
flags-06637	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline fragment) cannot be linked with this create info: only one of them has a pMultisampleState
flags-06638	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: the shading rate state is 1x1 with VK_FRAGMENT_SHADING_RATE_COMBINER_OP_KEEP_KHR and VK_FRAGMENT_SHADING_RATE_COMBINER_OP_KEEP_KHR against 2x1 with VK_FRAGMENT_SHADING_RATE_COMBINER_OP_KEEP_KHR and VK_FRAGMENT_SHADING_RATE_COMBINER_OP_KEEP_KHR
flags-06640	vkCreateGraphicsPipelines: pCreateInfos[0].pStages (NULL) must point to 1 element
flags-06642	vkCreateGraphicsPipelines: pCreateInfos[0].layout (VK_NULL_HANDLE) must be a valid VkPipelineLayout (a capture also shows a destroyed handle as null)
flags-06643	vkCreateGraphicsPipelines: pCreateInfos[0].renderPass (VkRenderPass garbage) is not the handle of any VkRenderPass
flags-06644	vkCreateGraphicsPipelines: pCreateInfos[0].stageCount (0) must not be 0
flags-06645	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created without VK_PIPELINE_CREATE_2_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR, which this pipeline has
flags-06679	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: between VkPipelineLayout layout 1 and VkPipelineLayout layout 0, neither has set 0
flags-06682	vkCreateGraphicsPipelines: pCreateInfos[0].layout (VkPipelineLayout layout 0) has a null layout for set 0, though both shader subsets are given here
flags-06683	vkCreateGraphicsPipelines: pCreateInfos[0].layout (VkPipelineLayout layout 0) has a null layout for set 0, though no fragment shader can add it: rasterizer discard is on
flags-06684	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: subpass is 0 against 1
flags-06729	vkCreateGraphicsPipelines: pCreateInfos[0].layout (VkPipelineLayout layout 4) is not compatible with VkPipelineLayout layout 1, which a library has: in set 0, binding 0 has VK_SHADER_STAGE_FRAGMENT_BIT against VK_SHADER_STAGE_VERTEX_BIT
flags-06730	vkCreateGraphicsPipelines: pCreateInfos[0].layout (VkPipelineLayout layout 4) is not compatible with VkPipelineLayout layout 1, which a library has: only one has independent sets
flags-06747	vkCreateImage: pCreateInfo->pNext<VkImageCompressionControlEXT>.flags (VK_IMAGE_COMPRESSION_FIXED_RATE_DEFAULT_EXT|VK_IMAGE_COMPRESSION_FIXED_RATE_EXPLICIT_EXT) must be just one kind of compression
flags-06748	vkCreateImage: pCreateInfo->pNext<VkImageCompressionControlEXT>.pFixedRateFlags (NULL) must give the explicit rates
flags-06756	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: between VkPipelineLayout layout 1 and VkPipelineLayout layout 0, set 0 is null in one, though the other has bindings in it for that one's stages
flags-06757	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: between VkPipelineLayout layout 1 and VkPipelineLayout layout 0, set 0 is null in one, though the other has bindings in it for that one's stages
flags-06883	vkCreateImage: pCreateInfo->samples (VK_SAMPLE_COUNT_2_BIT) must be VK_SAMPLE_COUNT_1_BIT, as flags includes VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT
flags-06964	vkCreateSampler: pCreateInfo->minFilter (VK_FILTER_LINEAR) must be VK_FILTER_NEAREST, as flags includes VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM
flags-06965	vkCreateSampler: pCreateInfo->mipmapMode (VK_SAMPLER_MIPMAP_MODE_LINEAR) must be VK_SAMPLER_MIPMAP_MODE_NEAREST, as flags includes VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM
flags-06966	vkCreateSampler: pCreateInfo->maxLod (1) must be 0, as flags includes VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM
flags-06967	vkCreateSampler: pCreateInfo->addressModeU (VK_SAMPLER_ADDRESS_MODE_REPEAT) must be VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE or VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER, as flags includes VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM
flags-06968	vkCreateSampler: pCreateInfo->borderColor (VK_BORDER_COLOR_FLOAT_OPAQUE_BLACK) must be VK_BORDER_COLOR_FLOAT_TRANSPARENT_BLACK, as flags includes VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM and addressModeV is VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER
flags-06969	vkCreateSampler: pCreateInfo->anisotropyEnable (VK_TRUE) must not be VK_TRUE, as flags includes VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM
flags-06970	vkCreateSampler: pCreateInfo->compareEnable (VK_TRUE) must not be VK_TRUE, as flags includes VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM
flags-07367	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR, which is not for this kind of pipeline
flags-07369	vkCreateGraphicsPipelines: pCreateInfos[0].flags (VK_PIPELINE_CREATE_NO_PROTECTED_ACCESS_BIT|VK_PIPELINE_CREATE_PROTECTED_ACCESS_ONLY_BIT) has both VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT and VK_PIPELINE_CREATE_2_PROTECTED_ACCESS_ONLY_BIT
flags-07401	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR, which is not for this kind of pipeline
flags-07402	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR, which is not for this kind of pipeline
flags-07755	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_2D) must be VK_IMAGE_TYPE_3D, as flags includes VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT
flags-07984	vkCreateGraphicsPipelines: pCreateInfos[0].basePipelineHandle (VkPipeline compute base) is another kind of pipeline
flags-07985	vkCreateGraphicsPipelines: pCreateInfos[0].basePipelineIndex (-2) is not an index into pCreateInfos, whose length is 1
flags-07986	vkCreateGraphicsPipelines: pCreateInfos[1].basePipelineIndex (0) must be -1, as the base is given as VkPipeline base
flags-07996	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_DISPLACEMENT_MICROMAP_BIT_NV, which is not for this kind of pipeline
flags-07997	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_DISPLACEMENT_MICROMAP_BIT_NV, which is not for this kind of pipeline
flags-07998	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_DISPLACEMENT_MICROMAP_BIT_NV, which is not for this kind of pipeline
flags-08000	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].descriptorType (VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC) is not allowed in a layout for descriptor buffers
flags-08001	vkCreateDescriptorSetLayout: pCreateInfo->flags (VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT) embeds samplers, which only a layout for descriptor buffers can
flags-08002	vkCreateDescriptorSetLayout: pCreateInfo->flags (VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT|VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT) must not have both VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT and VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT
flags-08003	vkCreateDescriptorSetLayout: pCreateInfo->flags (VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT|VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT) must not have both VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT and VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT
flags-08005	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].descriptorType (VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER) must be VK_DESCRIPTOR_TYPE_SAMPLER in a layout of embedded samplers
flags-08006	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].descriptorCount (2) must be 0 or 1 in a layout of embedded samplers
flags-08007	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].pImmutableSamplers (NULL) must point to the sampler to embed
flags-08099	vkCreateBuffer: pCreateInfo->flags (VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT) needs the descriptorBufferCaptureReplay feature, which is not enabled
flags-08104	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT) needs the descriptorBufferCaptureReplay or descriptorHeapCaptureReplay feature, which is not enabled
flags-08106	vkCreateImageView: pCreateInfo->flags (VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT) needs the descriptorBufferCaptureReplay feature, which is not enabled
flags-08110	vkCreateSampler: pCreateInfo->flags (VK_SAMPLER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT) needs the descriptorBufferCaptureReplay feature, which is not enabled
flags-08325	vkCreateBuffer: pCreateInfo->flags (VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR) needs the videoMaintenance1 feature to be enabled, as flags includes VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR
flags-08328	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR) needs the videoMaintenance1 feature to be enabled, as flags includes VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR
flags-08329	vkCreateImage: pCreateInfo->usage must not include VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR, as flags includes VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR and usage does not include VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR
flags-08331	vkCreateImage: pCreateInfo->usage must not include VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR, as flags includes VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR
flags-08412	vkCreateShadersEXT: pCreateInfos[0].flags must not have VK_SHADER_CREATE_LINK_STAGE_BIT_EXT for VK_SHADER_STAGE_COMPUTE_BIT
flags-08414	vkCreateShadersEXT: pCreateInfos[0].flags must not have VK_SHADER_CREATE_NO_TASK_SHADER_BIT_EXT for VK_SHADER_STAGE_TASK_BIT_EXT
flags-08485	vkCreateShadersEXT: pCreateInfos[0].flags must not have VK_SHADER_CREATE_DISPATCH_BASE_BIT_EXT for VK_SHADER_STAGE_VERTEX_BIT
flags-08486	vkCreateShadersEXT: pCreateInfos[0].flags must not have VK_SHADER_CREATE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_EXT for VK_SHADER_STAGE_VERTEX_BIT
flags-08487	vkCreateShadersEXT: pCreateInfos[0].flags (VK_SHADER_CREATE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_EXT) needs the attachmentFragmentShadingRate feature, which is not enabled
flags-08488	vkCreateShadersEXT: pCreateInfos[0].flags must not have VK_SHADER_CREATE_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT for VK_SHADER_STAGE_VERTEX_BIT
flags-08489	vkCreateShadersEXT: pCreateInfos[0].flags (VK_SHADER_CREATE_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT) needs the fragmentDensityMap feature, which is not enabled
flags-08700	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].groupCount (0) must not be 0 in a pipeline that neither is nor has a library
flags-08701	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created without VK_PIPELINE_CREATE_2_RAY_TRACING_DISPLACEMENT_MICROMAP_BIT_NV, which this pipeline has
flags-08865	vkCreateImage: pCreateInfo->extent.height (64) must be equal to the width, as flags includes VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT
flags-08866	vkCreateImage: pCreateInfo->arrayLayers (1) must be at least 6, as flags includes VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT
flags-08897	vkCreateGraphicsPipelines: pCreateInfos[0] asks for VK_GRAPHICS_PIPELINE_LIBRARY_VERTEX_INPUT_INTERFACE_BIT_EXT, but gives none of that state
flags-08898	vkCreateGraphicsPipelines: pCreateInfos[0] asks for VK_GRAPHICS_PIPELINE_LIBRARY_VERTEX_INPUT_INTERFACE_BIT_EXT, but gives none of that state
flags-08899	vkCreateGraphicsPipelines: pCreateInfos[0] is not a library, so it needs VK_GRAPHICS_PIPELINE_LIBRARY_VERTEX_INPUT_INTERFACE_BIT_EXT from itself or from one
flags-08901	vkCreateGraphicsPipelines: pCreateInfos[0] is not a library, so it needs VK_GRAPHICS_PIPELINE_LIBRARY_PRE_RASTERIZATION_SHADERS_BIT_EXT from itself or from one
flags-08909	vkCreateGraphicsPipelines: pCreateInfos[0] is not a library, so it needs VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_OUTPUT_INTERFACE_BIT_EXT from itself or from one
flags-08988	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[0].flags (VK_PIPELINE_SHADER_STAGE_CREATE_REQUIRE_FULL_SUBGROUPS_BIT) asks for full subgroups, which VK_SHADER_STAGE_VERTEX_BIT cannot have
flags-08992	vkCreateShadersEXT: pCreateInfos[0].flags must not have VK_SHADER_CREATE_REQUIRE_FULL_SUBGROUPS_BIT_EXT for VK_SHADER_STAGE_VERTEX_BIT
flags-09007	vkCreateComputePipelines: pCreateInfos[0] has VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV, which needs the deviceGeneratedComputePipelines feature
flags-09008	vkCreateComputePipelines: pCreateInfos[0].pNext (NULL) must hold a VkComputePipelineIndirectBufferInfoNV for VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV
flags-09010	vkCreateComputePipelines: pCreateInfos[0].pNext<VkComputePipelineIndirectBufferInfoNV> is only for a pipeline with VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV
flags-09123	vkBeginCommandBuffer: pBeginInfo->flags (VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT) continues a render pass, but queue family 1 has no graphics
flags-09228	vkCreateDescriptorPool: pCreateInfo->flags (VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_SETS_BIT_NV) needs the descriptorPoolOverallocation feature, which is not enabled
flags-09240	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->renderPass (VK_NULL_HANDLE) must name a render pass, as the dynamicRendering feature is not enabled
flags-09245	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags (VK_PIPELINE_CREATE_2_RETAIN_LINK_TIME_OPTIMIZATION_INFO_BIT_EXT) retains link-time information, which only a library can
flags-09383	vkCreateBuffer: pCreateInfo brings the sparse resources of VkDevice device to at least 49152 bytes, above sparseAddressSpaceSize (32768)
flags-09384	vkCreateBuffer: pCreateInfo brings the sparse resources of VkDevice device to at least 81920 bytes, above extendedSparseAddressSpaceSize (65536)
flags-09385	vkCreateImage: pCreateInfo brings the sparse resources of VkDevice device to at least 49152 bytes, above sparseAddressSpaceSize (32768)
flags-09386	vkCreateImage: pCreateInfo brings the sparse resources of VkDevice device to at least 81920 bytes, above extendedSparseAddressSpaceSize (65536)
flags-09393	vkCopyMemoryToImage: pCopyMemoryToImageInfo->pRegions[0].memoryRowLength (64) must be 0 with VK_HOST_IMAGE_COPY_MEMCPY_BIT
flags-09394	vkCopyImageToMemory: pCopyImageToMemoryInfo->pRegions[0].memoryImageHeight (64) must be 0 with VK_HOST_IMAGE_COPY_MEMCPY_BIT
flags-09403	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPARSE_BINDING_BIT|VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT) must not include VK_IMAGE_CREATE_SPARSE_BINDING_BIT, as flags includes VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT
flags-09404	vkCreateShadersEXT: pCreateInfos[0].flags (VK_SHADER_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT_EXT) needs the subgroupSizeControl feature, which is not enabled
flags-09405	vkCreateShadersEXT: pCreateInfos[0].flags (VK_SHADER_CREATE_REQUIRE_FULL_SUBGROUPS_BIT_EXT) needs the computeFullSubgroups feature, which is not enabled
flags-09443	vkGetQueryPoolResults: flags (VK_QUERY_RESULT_WITH_AVAILABILITY_BIT|VK_QUERY_RESULT_WITH_STATUS_BIT_KHR) cannot ask for both status and availability
flags-09463	vkCreateDescriptorSetLayout: pCreateInfo->flags (VK_DESCRIPTOR_SET_LAYOUT_CREATE_PER_STAGE_BIT_NV) needs the perStageDescriptorSet feature, which is not enabled
flags-09464	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[1].stageFlags (VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_FRAGMENT_BIT) shares a stage with pBindings[0], which has the same number
flags-09466	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[1].stageFlags (VK_SHADER_STAGE_TASK_BIT_EXT) may have only the stages of Vulkan 1.0 in a per-stage layout
flags-09568	vkMapMemory: flags (VK_MEMORY_MAP_PLACED_BIT_EXT) cannot be given an address here
flags-09569	vkMapMemory2: pMemoryMapInfo->flags (VK_MEMORY_MAP_PLACED_BIT_EXT) needs the memoryMapPlaced feature to be enabled, as flags includes VK_MEMORY_MAP_PLACED_BIT_EXT
flags-09570	vkMapMemory2: pMemoryMapInfo->pNext (NULL) must include a VkMemoryMapPlacedInfoEXT with an address, as flags includes VK_MEMORY_MAP_PLACED_BIT_EXT
flags-09571	vkMapMemory2: pMemoryMapInfo->offset (4096) must be 0, as flags includes VK_MEMORY_MAP_PLACED_BIT_EXT and the memoryMapRangePlaced feature is not enabled
flags-09572	vkMapMemory2: pMemoryMapInfo->size (4096) must be the whole allocation, as flags includes VK_MEMORY_MAP_PLACED_BIT_EXT and the memoryMapRangePlaced feature is not enabled
flags-09573	vkMapMemory2: pMemoryMapInfo->offset (1) is not a multiple of minPlacedMemoryMapAlignment (4096)
flags-09574	vkMapMemory2: pMemoryMapInfo->size (1) is not a multiple of minPlacedMemoryMapAlignment (4096)
flags-09575	vkMapMemory2: pMemoryMapInfo->memory (VkDeviceMemory memory) was imported from a host pointer, so its address is fixed
flags-09579	vkUnmapMemory2: pMemoryUnmapInfo->flags (VK_MEMORY_UNMAP_RESERVE_BIT_EXT) needs the memoryUnmapReserve feature, which is not enabled
flags-09580	vkUnmapMemory2: pMemoryUnmapInfo->memory (VkDeviceMemory memory) was imported from a host pointer, so its address is fixed
flags-09641	vkCreateBuffer: pCreateInfo->usage (VK_BUFFER_USAGE_TRANSFER_SRC_BIT|VK_BUFFER_USAGE_TRANSFER_DST_BIT|VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT|VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT|VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT|VK_BUFFER_USAGE_STORAGE_BUFFER_BIT|VK_BUFFER_USAGE_INDEX_BUFFER_BIT|VK_BUFFER_USAGE_VERTEX_BUFFER_BIT|VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT) must not include VK_BUFFER_USAGE_2_INDEX_BUFFER_BIT or VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT or VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, as flags includes VK_BUFFER_CREATE_PROTECTED_BIT
flags-09651	vkMapMemory2: pMemoryMapInfo->memory (VkDeviceMemory memory) has 100 bytes, not a multiple of minPlacedMemoryMapAlignment (4096)
flags-10012	vkCmdBeginRendering: pRenderingInfo->flags (VK_RENDERING_CONTENTS_INLINE_BIT_KHR) needs the maintenance7 or nestedCommandBuffer feature, which is not enabled
flags-10191	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created without VK_PIPELINE_CREATE_2_EXECUTION_GRAPH_BIT_AMDX, which this pipeline has
flags-10201	vkCreatePipelineCache: pCreateInfo->flags (VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT|VK_PIPELINE_CACHE_CREATE_INTERNALLY_SYNCHRONIZED_MERGE_BIT_KHR) asks for both external and internal synchronization
flags-10354	vkCreateDescriptorSetLayout: pCreateInfo->flags (VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT) needs the pushDescriptor feature, which is not enabled
flags-10392	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags (VK_PIPELINE_CREATE_2_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR|VK_PIPELINE_CREATE_2_DISALLOW_OPACITY_MICROMAP_BIT_ARM) has both VK_PIPELINE_CREATE_2_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR and VK_PIPELINE_CREATE_2_DISALLOW_OPACITY_MICROMAP_BIT_ARM
flags-10582	vkCmdDraw: The render pass instance takes only secondary command buffers, as it lacks VK_RENDERING_CONTENTS_INLINE_BIT_KHR
flags-10617	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->renderPass (VkRenderPass render pass) does tile shading, so the pNext chain needs VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM too
flags-10618	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->renderPass (VkRenderPass render pass) does no tile shading, but the pNext chain has VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM
flags-10619	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->renderPass (VkRenderPass render pass) has an apron of 0x0, but the pNext chain gives 1x1
flags-10641	vkCmdBeginRendering: commandBuffer (VkCommandBuffer cb) was begun for simultaneous use, so it cannot do tile shading
flags-10642	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.flags (VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM|VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM) must not include VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM, which is for secondary command buffers
flags-10646	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.flags must not include VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM, which is for secondary command buffers
flags-10649	vkCreateRenderPass2: pCreateInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.flags must not include VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM, which is for secondary command buffers
flags-10652	vkCmdBeginRenderPass2: commandBuffer (VkCommandBuffer cb) was begun for simultaneous use, so it cannot do tile shading
flags-10659	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.tileApronSize (width 1, height 1) must be 0 without both VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM and the tileShadingApron feature
flags-10660	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.flags (VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM) also needs VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM, and the tileShadingPerTileDispatch or tileShadingPerTileDraw feature
flags-10683	vkCreateRenderPass: pCreateInfo->pSubpasses[0].flags (VK_SUBPASS_DESCRIPTION_TILE_SHADING_APRON_BIT_QCOM) asks for an apron, but the render pass gives no tileApronSize
flags-10760	vkAllocateMemory: pAllocateInfo->pNext<VkMemoryAllocateFlagsInfo>.flags (VK_MEMORY_ALLOCATE_ZERO_INITIALIZE_BIT_EXT) cannot zero imported memory
flags-10761	vkAllocateMemory: pAllocateInfo->pNext<VkMemoryAllocateFlagsInfo>.flags (VK_MEMORY_ALLOCATE_ZERO_INITIALIZE_BIT_EXT) cannot zero protected memory
flags-10826	vkCmdBeginRendering: pRenderingInfo->layerCount (3) is above maxFragmentDensityMapLayers (2)
flags-10995	vkCmdResolveImage2: pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.flags (VK_RESOLVE_IMAGE_SKIP_TRANSFER_FUNCTION_BIT_KHR|VK_RESOLVE_IMAGE_ENABLE_TRANSFER_FUNCTION_BIT_KHR) both skips and enables the transfer function
flags-10996	vkCmdResolveImage2: pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.flags (VK_RESOLVE_IMAGE_SKIP_TRANSFER_FUNCTION_BIT_KHR) needs resolveSrgbFormatSupportsTransferFunctionControl, which the device lacks
flags-10997	vkCmdResolveImage2: pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.resolveMode (VK_RESOLVE_MODE_MIN_BIT) must be VK_RESOLVE_MODE_AVERAGE_BIT, as flags control the transfer function
flags-11000	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT, and that needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT.deviceGeneratedCommands feature, which is not enabled
flags-11005	vkCreateShadersEXT: pCreateInfos[0].flags (VK_SHADER_CREATE_INDIRECT_BINDABLE_BIT_EXT) needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT.deviceGeneratedCommands feature, which is not enabled
flags-11007	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT, and that needs the VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT.deviceGeneratedCommands feature, which is not enabled
flags-11008	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT, which is not for this kind of pipeline
flags-11273	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created without VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT, which this pipeline has
flags-11274	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created with VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT, which this pipeline lacks
flags-11275	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created without VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT, which this pipeline has
flags-11276	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created with VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT, which this pipeline lacks
flags-11277	vkCreateBuffer: pCreateInfo->flags (VK_BUFFER_CREATE_PROTECTED_BIT) needs protectedDescriptorHeaps to be supported, as flags includes VK_BUFFER_CREATE_PROTECTED_BIT and usage includes VK_BUFFER_USAGE_2_DESCRIPTOR_HEAP_BIT_EXT
flags-11279	vkCreateBuffer: pCreateInfo->flags (VK_BUFFER_CREATE_SPARSE_BINDING_BIT) needs sparseDescriptorHeaps to be supported, as flags includes VK_BUFFER_CREATE_SPARSE_BINDING_BIT and usage includes VK_BUFFER_USAGE_2_DESCRIPTOR_HEAP_BIT_EXT
flags-11281	vkCreateImage: pCreateInfo->flags (0) must include VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT, as pNext includes a VkOpaqueCaptureDataCreateInfoEXT with data
flags-11290	vkCreateShadersEXT: pCreateInfos[0].setLayoutCount (1) must be 0 with VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT
flags-11291	vkCreateShadersEXT: pCreateInfos[0].pSetLayouts must be NULL with VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT
flags-11311	vkCreateComputePipelines: pCreateInfos[0].layout (VkPipelineLayout layout) must be null in a pipeline that uses descriptor heaps
flags-11370	vkCreateShadersEXT: pCreateInfos[0].pushConstantRangeCount (1) must be 0 with VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT
flags-11371	vkCreateShadersEXT: pCreateInfos[0].pPushConstantRanges must be NULL with VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT
flags-11472	vkCreateShadersEXT: pCreateInfos[1].flags (VK_SHADER_CREATE_LINK_STAGE_BIT_EXT) lacks VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT, which a linked shader has
flags-11514	vkCmdBeginRendering: pRenderingInfo->flags (VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT) needs the customResolve feature, which is not enabled
flags-11516	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveMode (VK_RESOLVE_MODE_AVERAGE_BIT) cannot be used in an instance that resolves with shaders
flags-11521	vkCmdDraw: The render pass instance has fragment regions, but the bound VkPipeline pipeline has a minSampleShading of 1
flags-11558	vkCmdBuildAccelerationStructuresKHR: pInfos[0].flags (VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_UPDATE_BIT_KHR|VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_DATA_UPDATE_BIT_EXT) allows both kinds of micromap update
flags-11562	vkCmdBuildAccelerationStructuresKHR: pInfos[0].flags (VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_UPDATE_BIT_KHR) has bits that are not for micromaps
flags-11569	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].flags (VK_GEOMETRY_OPAQUE_BIT_KHR) must be 0 for a micromap
flags-11593	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR, and that needs the VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap feature, which is not enabled
flags-11595	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR, and that needs the VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap feature, which is not enabled
flags-11596	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR, which is not for this kind of pipeline
flags-11597	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR, and that needs the VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap or VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap feature, which is not enabled
flags-11599	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR, which needs VK_PIPELINE_CREATE_2_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR
flags-11709	vkCmdBuildAccelerationStructuresKHR: pInfos[0].flags (VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_DATA_UPDATE_BIT_EXT) needs the VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap feature, which is not enabled
flags-11710	vkCmdBuildAccelerationStructuresKHR: pInfos[0].flags (VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_UPDATE_BIT_KHR) needs the VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap or VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap feature, which is not enabled
flags-11711	vkCmdBuildAccelerationStructuresKHR: pInfos[0].flags (VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_DISABLE_OPACITY_MICROMAPS_BIT_KHR) needs the VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap or VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap feature, which is not enabled
flags-11755	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].pNext<VkRenderingAttachmentFlagsInfoKHR>.flags (VK_RENDERING_ATTACHMENT_INPUT_ATTACHMENT_FEEDBACK_BIT_KHR|VK_RENDERING_ATTACHMENT_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR) needs the dynamicRenderingLocalRead feature, which is not enabled
flags-11756	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].pNext<VkRenderingAttachmentFlagsInfoKHR>.flags (VK_RENDERING_ATTACHMENT_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR|VK_RENDERING_ATTACHMENT_RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT_KHR) both skips and enables the transfer function
flags-11757	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].pNext<VkRenderingAttachmentFlagsInfoKHR>.flags (VK_RENDERING_ATTACHMENT_INPUT_ATTACHMENT_FEEDBACK_BIT_KHR|VK_RENDERING_ATTACHMENT_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR) needs resolveSrgbFormatSupportsTransferFunctionControl, which the device lacks
flags-11758	vkCreateShadersEXT: pCreateInfos[0].flags (VK_SHADER_CREATE_64_BIT_INDEXING_BIT_EXT) needs the shader64BitIndexing feature, which is not enabled
flags-11773	vkCreateRenderPass: pCreateInfo->pAttachments[0].flags (VK_ATTACHMENT_DESCRIPTION_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR|VK_ATTACHMENT_DESCRIPTION_RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT_KHR) both skips and enables the transfer function
flags-11774	vkCreateRenderPass: pCreateInfo->pAttachments[0].flags (VK_ATTACHMENT_DESCRIPTION_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR) needs resolveSrgbFormatSupportsTransferFunctionControl, which the device lacks
flags-11775	vkCreateRenderPass: pCreateInfo->pAttachments[0].flags (VK_ATTACHMENT_DESCRIPTION_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR) needs the maintenance10 feature, which is not enabled
flags-11776	vkCreateRenderPass: pCreateInfo->pAttachments[0].format (VK_FORMAT_R8G8B8A8_UNORM) must be an sRGB format when the flags choose the transfer function of the resolve
flags-11777	vkCreateRenderPass: pCreateInfo->pAttachments[0].samples (VK_SAMPLE_COUNT_4_BIT) must be 1 sample when the flags choose the transfer function of the resolve
flags-11798	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_64_BIT_INDEXING_BIT_EXT, and that needs the shader64BitIndexing feature, which is not enabled
flags-11856	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline output) cannot be linked with this create info: customResolve is false against true
flags-11857	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline output) cannot be linked with this create info: customResolve is true against false
flags-12341	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT, which is not for this kind of pipeline
flags-12355	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created without VK_PIPELINE_CREATE_2_DESCRIPTOR_BUFFER_BIT_EXT, which this pipeline has
flags-12356	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created with VK_PIPELINE_CREATE_2_DESCRIPTOR_BUFFER_BIT_EXT, which this pipeline lacks
flags-12357	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created without VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT, which this pipeline has
flags-12358	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created with VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT, which this pipeline lacks
flags-12359	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created without VK_PIPELINE_CREATE_2_PROTECTED_ACCESS_ONLY_BIT, which this pipeline has
flags-12360	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created with VK_PIPELINE_CREATE_2_PROTECTED_ACCESS_ONLY_BIT, which this pipeline lacks
flags-12361	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created without VK_PIPELINE_CREATE_2_DESCRIPTOR_BUFFER_BIT_EXT, which this pipeline has
flags-12362	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created with VK_PIPELINE_CREATE_2_DESCRIPTOR_BUFFER_BIT_EXT, which this pipeline lacks
flags-12448	vkCreateSwapchainKHR: pCreateInfo->flags (VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR) is not within swapchainSupportedFlags (0)
flags-13077	vkCmdCopyQueryPoolResultsToMemoryKHR: pDstRange->address (0x1002) is not a multiple of 4, the size of a result
flags-13078	vkCmdCopyQueryPoolResultsToMemoryKHR: pDstRange->stride (12) is not a multiple of 8, the size of a result
flags-13352	vkCreatePipelineLayout: pCreateInfo->flags (VK_PIPELINE_LAYOUT_CREATE_NO_TASK_SHADER_BIT_KHR) must also have VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT
flags-13355	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR) needs the maintenance11 feature to be enabled, as flags includes VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR
flags-13356	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_3D) must not be VK_IMAGE_TYPE_3D, as flags includes VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR
flags-13361	vkCmdDrawMeshTasksEXT: VkShaderEXT TASK and VkShaderEXT MESH are bound together, but only one of them has independent sets
flags-13362	vkCmdDrawMeshTasksEXT: The bound VkShaderEXT TASK has VK_SHADER_CREATE_INDEPENDENT_SETS_BIT_KHR, but set 0 was bound with a layout that lacks VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT
flags-13363	vkCmdDrawMeshTasksEXT: The bound VkShaderEXT TASK has VK_SHADER_CREATE_INDEPENDENT_SETS_BIT_KHR, but set 0 was bound with a layout that has bindings for both vertex and mesh stages
flags-13364	vkCmdDrawMeshTasksEXT: The bound VkShaderEXT MESH has VK_SHADER_CREATE_NO_TASK_SHADER_BIT_EXT|VK_SHADER_CREATE_INDEPENDENT_SETS_BIT_KHR, but set 0 was bound with a layout that lacks VK_PIPELINE_LAYOUT_CREATE_NO_TASK_SHADER_BIT_KHR
flags-13365	vkCmdDrawMeshTasksEXT: A shader is bound to VK_SHADER_STAGE_TASK_BIT_EXT, but the mesh shader has independent sets and expects none
floatRepresentation-08948	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkDepthBiasRepresentationInfoEXT>.depthBiasRepresentation (VK_DEPTH_BIAS_REPRESENTATION_FLOAT_EXT) needs the floatRepresentation feature, which is not enabled
forceExplicitReconstruction-01656	vkCreateSamplerYcbcrConversion: pCreateInfo->format (VK_FORMAT_G8_B8R8_2PLANE_420_UNORM) must be one that has VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_FORCEABLE_BIT, as forceExplicitReconstruction is VK_TRUE
format-00623	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pVertexAttributeDescriptions[0].format (VK_FORMAT_R64_SFLOAT) cannot be read from a vertex buffer on this device
format-01577	vkCreateImage: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be multi-planar, as flags includes VK_IMAGE_CREATE_DISJOINT_BIT and flags does not include VK_IMAGE_CREATE_ALIAS_BIT
format-01650	vkCreateSamplerYcbcrConversion: pCreateInfo->format (VK_FORMAT_G8_B8R8_2PLANE_420_UNORM) must be one that has VK_FORMAT_FEATURE_2_MIDPOINT_CHROMA_SAMPLES_BIT or VK_FORMAT_FEATURE_2_COSITED_CHROMA_SAMPLES_BIT
format-01904	vkCreateSamplerYcbcrConversion: pCreateInfo->format (VK_FORMAT_G8_B8R8_2PLANE_420_UNORM) must be VK_FORMAT_UNDEFINED, as the conversion has an external format
format-02537	vkCreateImage: pCreateInfo->extent.height (65) must be at most maxFramebufferHeight (64), as stencilUsage includes VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
format-02538	vkCreateImage: pCreateInfo->samples (VK_SAMPLE_COUNT_2_BIT) needs the shaderStorageImageMultisample feature to be enabled, as samples is not VK_SAMPLE_COUNT_1_BIT and stencilUsage includes VK_IMAGE_USAGE_STORAGE_BIT
format-02795	vkCreateImage: pCreateInfo->pNext<VkImageStencilUsageCreateInfo>.stencilUsage (VK_IMAGE_USAGE_SAMPLED_BIT) must include VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, as usage includes VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
format-02796	vkCreateImage: pCreateInfo->pNext<VkImageStencilUsageCreateInfo>.stencilUsage must not include VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, as usage does not include VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
format-02797	vkCreateImage: pCreateInfo->pNext<VkImageStencilUsageCreateInfo>.stencilUsage (VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT) must include VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT, as usage includes VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT
format-02798	vkCreateImage: pCreateInfo->pNext<VkImageStencilUsageCreateInfo>.stencilUsage (VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT|VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT) must not include VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT, as usage does not include VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT
format-03280	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_R8G8B8A8_UNORM, a color format
format-03281	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_D24_UNORM_S8_UINT, a depth/stencil format
format-03282	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_R8G8B8A8_UNORM, a color format
format-03283	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_D24_UNORM_S8_UINT, a depth/stencil format
format-03286	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL) does not suit VK_FORMAT_R8G8B8A8_UNORM, a color format
format-03287	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL) does not suit VK_FORMAT_R8G8B8A8_UNORM, a color format
format-03290	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL) does not suit VK_FORMAT_D32_SFLOAT, a format without stencil
format-03291	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL) does not suit VK_FORMAT_D32_SFLOAT, a format without stencil
format-03292	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_S8_UINT, a format without depth
format-03293	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_S8_UINT, a format without depth
format-04014	vkCreateSampler: pCreateInfo->pNext<VkSamplerCustomBorderColorCreateInfoEXT>.format (VK_FORMAT_UNDEFINED) needs the customBorderColorWithoutFormat feature, which is not enabled
format-04061	vkCreateSamplerYcbcrConversion: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UINT) must be a UNORM format
format-04084	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8_UNORM) must be an ASTC format, as pNext includes a VkImageViewASTCDecodeModeEXT
format-04462	vkGetImageSubresourceLayout: pSubresource->aspectMask (VK_IMAGE_ASPECT_COLOR_BIT) must include depth, as VkImage image has the format VK_FORMAT_D16_UNORM
format-04463	vkGetImageSubresourceLayout: pSubresource->aspectMask (VK_IMAGE_ASPECT_COLOR_BIT) must include stencil, as VkImage image has the format VK_FORMAT_S8_UINT
format-04464	vkGetImageSubresourceLayout: pSubresource->aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) must not include depth or stencil, as VkImage image has the format VK_FORMAT_R8G8B8A8_UNORM
format-04712	vkCreateImage: pCreateInfo->extent.width (63) must be a multiple of 2, as format is a 4:2:2 or 4:2:0 format
format-04713	vkCreateImage: pCreateInfo->extent.height (63) must be a multiple of 2, as format is a 4:2:0 format
format-04714	vkCreateImageView: pCreateInfo->image (VkImage image) needs the extent.width of VkImage image to be a multiple of 2, as format is a 4:2:2 or 4:2:0 format
format-04715	vkCreateImageView: pCreateInfo->image (VkImage image) needs the extent.height of VkImage image to be a multiple of 2, as format is a 4:2:0 format
format-04805	vkCmdSetVertexInputEXT: pVertexAttributeDescriptions[0].format (VK_FORMAT_R32_UINT) is not one that this device reads from vertex buffers
format-06242	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_D24_UNORM_S8_UINT, a format with depth and stencil
format-06243	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_D24_UNORM_S8_UINT, a format with depth and stencil
format-06247	vkCreateRenderPass2: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_S8_UINT, a format without depth
format-06248	vkCreateRenderPass2: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_S8_UINT, a format without depth
format-06249	vkCreateRenderPass2: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_D24_UNORM_S8_UINT, a format with depth and stencil
format-06250	vkCreateRenderPass2: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_D24_UNORM_S8_UINT, a format with depth and stencil
format-06410	vkCreateImage: pCreateInfo->mipLevels (2) must be 1, as format is one that needs a Y'CbCr conversion
format-06411	vkCreateImage: pCreateInfo->samples (VK_SAMPLE_COUNT_2_BIT) must be VK_SAMPLE_COUNT_1_BIT, as format is one that needs a Y'CbCr conversion
format-06412	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_3D) must be VK_IMAGE_TYPE_2D, as format is one that needs a Y'CbCr conversion
format-06415	vkCreateImageView: pCreateInfo->pNext (NULL) must include a VkSamplerYcbcrConversionInfo with a conversion, as format is one that needs a Y'CbCr conversion and the view's usage includes VK_IMAGE_USAGE_SAMPLED_BIT
format-06487	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_R8G8B8A8_UNORM, a color format
format-06488	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_R8G8B8A8_UNORM, a color format
format-06698	vkCreateRenderPass: pCreateInfo->pAttachments[0].format (VK_FORMAT_UNDEFINED) must name a format
format-06699	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_UNDEFINED) discards the contents that loadOp (VK_ATTACHMENT_LOAD_OP_LOAD) is to keep
format-06700	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_UNDEFINED) discards the contents that stencilLoadOp (VK_ATTACHMENT_LOAD_OP_LOAD) is to keep
format-06906	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_D24_UNORM_S8_UINT, a format with depth and stencil
format-06907	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL) does not suit VK_FORMAT_D24_UNORM_S8_UINT, a format with depth and stencil
format-07605	vkCreateSampler: pCreateInfo->pNext<VkSamplerCustomBorderColorCreateInfoEXT>.format (VK_FORMAT_R8_UNORM) does not match the sampler's integer border color
format-08778	vkCreateBufferView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) lacks VK_FORMAT_FEATURE_2_UNIFORM_TEXEL_BUFFER_BIT, which the view's usage needs
format-08779	vkCreateBufferView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) lacks VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_BIT, which the view's usage needs
format-08886	vkGetImageSubresourceLayout: pSubresource->aspectMask (VK_IMAGE_ASPECT_PLANE_0_BIT) must be the color aspect, as VkImage image has the format VK_FORMAT_R8G8B8A8_UNORM
format-09332	vkCreateRenderPass2: pCreateInfo->pAttachments[0].format (VK_FORMAT_UNDEFINED) needs the externalFormatResolve feature, which is not enabled
format-09334	vkCreateRenderPass2: pCreateInfo->pAttachments[2].format (VK_FORMAT_UNDEFINED) needs a VkExternalFormatANDROID that names a format in the pNext chain
format-09583	vkCreateImage: pCreateInfo->extent.width (48) must be a power of two, as format is a PVRTC1 format
format-09584	vkCreateImage: pCreateInfo->extent.height (48) must be a power of two, as format is a PVRTC1 format
format-10389	vkCmdDraw: VK_FORMAT_A8B8G8R8_UNORM_PACK32 at offset 4 of binding 1, which starts at 2 with stride 8, is not aligned to 4 bytes. That is valid only if the vertex shader does not use location 0
format-10390	vkCmdDraw: VK_FORMAT_R16G16_SFLOAT at offset 4 of binding 1, which starts at 1 with stride 8, is not aligned to 2 bytes. That is valid only if the vertex shader does not use location 0
format-10887	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX>.compressedData (0x50040) is not a multiple of 128
format-10888	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX>.dataSize (64) is not a multiple of 128
format-11652	vkCmdBuildMicromapsEXT: pInfos[0].pUsageCounts[0].format (3) must be a VkOpacityMicromapFormatEXT
format-11653	vkCmdBuildMicromapsEXT: pInfos[0].pUsageCounts[0].format (4) must be a VkDisplacementMicromapFormatNV
format-11679	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.pUsageCounts[0].format (3) must be a VkOpacityMicromapFormatEXT
format-11682	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.pUsageCounts[0].format (4) must be a VkDisplacementMicromapFormatNV
format-11712	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.pUsageCounts[0].format (VK_OPACITY_MICROMAP_FORMAT_2_STATE_KHR) must be of four states in a lossy build
format-12398	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8_UNORM) must be the image's own, VK_FORMAT_G8_B8R8_2PLANE_420_UNORM, as the format of VkImage image is multi-planar and subresourceRange.aspectMask is VK_IMAGE_ASPECT_COLOR_BIT and the flags of VkImage image includes VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT
fragmentDensityMap-04481	vkCreateDevice: pCreateInfo->pNext must not enable both fragmentDensityMap and pipelineFragmentShadingRate
fragmentDensityMap-04482	vkCreateDevice: pCreateInfo->pNext must not enable both fragmentDensityMap and primitiveFragmentShadingRate
fragmentDensityMap-04483	vkCreateDevice: pCreateInfo->pNext must not enable both fragmentDensityMap and attachmentFragmentShadingRate
fragmentDensityMapAttachment-02548	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassFragmentDensityMapCreateInfoEXT>.fragmentDensityMapAttachment.attachment (0) is also an attachment of subpass 0, which a fragment density map cannot be
fragmentDensityMapAttachment-02549	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassFragmentDensityMapCreateInfoEXT>.fragmentDensityMapAttachment.layout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) is not a layout for fragment density maps
fragmentDensityMapAttachment-02550	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassFragmentDensityMapCreateInfoEXT>.fragmentDensityMapAttachment.attachment (0) has VK_ATTACHMENT_LOAD_OP_CLEAR, but a fragment density map is only read
fragmentDensityMapAttachment-02551	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassFragmentDensityMapCreateInfoEXT>.fragmentDensityMapAttachment.attachment (0) has VK_ATTACHMENT_STORE_OP_STORE, but a fragment density map is only read
fragmentDensityMapAttachment-06471	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassFragmentDensityMapCreateInfoEXT>.fragmentDensityMapAttachment.attachment (2) is not below attachmentCount (2)
fragmentDensityMapAttachment-06472	vkCreateRenderPass2: pCreateInfo->pNext<VkRenderPassFragmentDensityMapCreateInfoEXT>.fragmentDensityMapAttachment.attachment (2) is not below attachmentCount (2)
fragmentDensityMapAttachment-06504	vkCmdEndRenderPass2: pSubpassEndInfo->pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>.fragmentDensityOffsetCount (1) must be 0, as the image of density map attachment VkImageView map lacks VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT
fragmentDensityMapAttachment-10648	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.flags (VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM) enables tile shading, which cannot be used with a fragment density map
fragmentDensityMapAttachment-10651	vkCreateRenderPass2: pCreateInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.flags (VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM) enables tile shading, which cannot be used with a fragment density map
fragmentDensityMapLayered-10827	vkCmdBeginRendering: pRenderingInfo->flags (VK_RENDERING_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE) needs the fragmentDensityMapLayered feature, which is not enabled
fragmentDensityMapLayered-10828	vkCreateRenderPass: pCreateInfo->flags (VK_RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE) needs the fragmentDensityMapLayered feature, which is not enabled
fragmentDensityMapLayered-10829	vkCreateRenderPass2: pCreateInfo->flags (VK_RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE) needs the fragmentDensityMapLayered feature, which is not enabled
fragmentDensityMapOffset-06514	vkCreateImage: pCreateInfo->extent.width (65) must be at most maxFramebufferWidth over minFragmentDensityTexelSize (64), as usage includes VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT and the fragmentDensityMapOffset feature is not enabled
fragmentDensityMapOffset-06515	vkCreateImage: pCreateInfo->extent.height (65) must be at most maxFramebufferHeight over minFragmentDensityTexelSize (64), as usage includes VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT and the fragmentDensityMapOffset feature is not enabled
fragmentDensityMapOffsets-06503	vkCmdEndRenderPass2: pSubpassEndInfo->pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>.fragmentDensityOffsetCount (1) must be 0, as the instance has no fragment density map
fragmentDensityOffsetCount-06510	vkCmdEndRendering2KHR: pRenderingEndInfo->pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>.fragmentDensityOffsetCount (2) must be 0 or match the 1 layer of VkImageView map
fragmentDensityOffsetCount-06511	vkCmdEndRenderPass2: pSubpassEndInfo->pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>.fragmentDensityOffsetCount (2) must be 0 or 1 without multiview
fragmentShadingRateEnums-04579	vkCmdSetFragmentShadingRateEnumNV: needs the fragmentShadingRateEnums feature, which is not enabled
fragmentShadingRateNonTrivialCombinerOps-04506	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.combinerOps[1] (VK_FRAGMENT_SHADING_RATE_COMBINER_OP_MIN_KHR) needs fragmentShadingRateNonTrivialCombinerOps, which the device lacks
fragmentShadingRateNonTrivialCombinerOps-04573	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateEnumStateCreateInfoNV>.combinerOps[1] (VK_FRAGMENT_SHADING_RATE_COMBINER_OP_MIN_KHR) needs fragmentShadingRateNonTrivialCombinerOps, which the device lacks
fragmentSizeNonTrivialCombinerOps-04512	vkCmdSetFragmentShadingRateKHR: combinerOps[1] (VK_FRAGMENT_SHADING_RATE_COMBINER_OP_MIN_KHR) needs fragmentShadingRateNonTrivialCombinerOps, which the device lacks
fragmentSizeNonTrivialCombinerOps-04583	vkCmdSetFragmentShadingRateEnumNV: combinerOps[1] (VK_FRAGMENT_SHADING_RATE_COMBINER_OP_MIN_KHR) needs fragmentShadingRateNonTrivialCombinerOps, which the device lacks
framebuffer-02532	vkCmdBeginRenderPass: pRenderPassBegin->framebuffer (VkFramebuffer framebuffer) has the same part of VkImage both image as attachments 0 and 1, so both need VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT
framebuffer-02533	vkCmdBeginRenderPass2: pRenderPassBegin->framebuffer (VkFramebuffer framebuffer) has the same part of VkImage both image as attachments 0 and 1, so both need VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT
framebuffer-02780	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView foreign) belongs to VkDevice other device
framebuffer-03207	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.attachmentCount (1) must be 0, as VkFramebuffer framebuffer has its own views
framebuffer-03208	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.attachmentCount (2) is not the 1 attachment of VkFramebuffer framebuffer
framebuffer-03209	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) has the image flags VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT, but VkFramebuffer framebuffer was created for 0
framebuffer-03211	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) has the width 64, but VkFramebuffer framebuffer was created for 65
framebuffer-03212	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) has the height 64, but VkFramebuffer framebuffer was created for 65
framebuffer-03213	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) has the layer count 1, but VkFramebuffer framebuffer was created for 2
framebuffer-03214	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) has the view format count 2, but VkFramebuffer framebuffer was created for 1
framebuffer-03215	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) has the view formats {VK_FORMAT_R8G8B8A8_SRGB, VK_FORMAT_R8G8B8A8_UNORM}, but VkFramebuffer framebuffer was created for {VK_FORMAT_R32_UINT, VK_FORMAT_R8G8B8A8_UNORM}
framebuffer-03216	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) is of VK_FORMAT_R8G8B8A8_SRGB, but is described as VK_FORMAT_R8G8B8A8_UNORM in VkRenderPass render pass
framebuffer-04627	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) has the usage VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, but VkFramebuffer framebuffer was created for VK_IMAGE_USAGE_TRANSFER_SRC_BIT|VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
framebuffer-09045	vkCmdBeginRenderPass: pRenderPassBegin->framebuffer (VkFramebuffer framebuffer) has the same part of VkImage both image as attachments 0 and 1, and subpass 0 writes to both
framebuffer-09046	vkCmdBeginRenderPass2: pRenderPassBegin->framebuffer (VkFramebuffer framebuffer) has the same part of VkImage both image as attachments 0 and 1, and subpass 0 writes to both
framebuffer-09047	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) has 4 samples, but is described with 1 in VkRenderPass render pass
framebuffer-09353	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[1] (VkImageView color) is VK_FORMAT_R8G8B8A8_UNORM, but must be VK_FORMAT_R8_UNORM to be resolved to VkImageView external
framebuffer-09354	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[2] (VkImageView external) has the external format 7, but is described with 8 in VkRenderPass render pass
framebuffer-12328	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[1] (VkImageView resolved) is a resolve attachment, but its image is bound to VkDeviceMemory resolved memory, which is tile memory
geometry-03673	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.transformData (0x40000) needs the usage VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
geometry-11576	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.baseTriangle (4) reaches triangle 5, but VkAccelerationStructureKHR micromap has 4
geometryCount-02241	vkCmdBuildAccelerationStructureNV: pInfo->geometryCount (3) is above VkPhysicalDeviceRayTracingPropertiesNV.maxGeometryCount (2)
geometryCount-02422	vkCmdBuildAccelerationStructureNV: pInfo->geometryCount (3) is above VkPhysicalDeviceRayTracingPropertiesNV.maxGeometryCount (2)
geometryCount-11560	vkCmdBuildAccelerationStructuresKHR: pInfos[0].geometryCount (2) must be 1 for VK_ACCELERATION_STRUCTURE_TYPE_OPACITY_MICROMAP_KHR
geometryStreams-02324	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationStateStreamCreateInfoEXT> needs the geometryStreams feature, which is not enabled
geometryType-03503	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometryType (VK_GEOMETRY_TYPE_INSTANCES_KHR) must be triangles or boxes
geometryType-11561	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometryType (VK_GEOMETRY_TYPE_TRIANGLES_KHR) must be a micromap, as the build is of one
geometryType-11707	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometryType (VK_GEOMETRY_TYPE_MICROMAP_KHR) is only for the build of a micromap
graphicsPipelineLibrary-06606	vkCreateGraphicsPipelines: pCreateInfos[0].flags has VK_PIPELINE_CREATE_2_LIBRARY_BIT_KHR, and that needs the graphicsPipelineLibrary or shaderMeshEnqueue feature, which is not enabled
graphicsPipelineLibrary-06753	vkCreatePipelineLayout: pCreateInfo->pSetLayouts[0] (VK_NULL_HANDLE) must be a valid VkDescriptorSetLayout (a capture also shows a destroyed handle as null)
group-03608	vkGetRayTracingShaderGroupStackSizeKHR: group (3) is not below the 3 groups of VkPipeline rays
groupCount-02879	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.groupCount (5) is above maxGraphicsShaderGroupCount (4)
groupCount-02880	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.pPipelines bring the groups to 5, which is above maxGraphicsShaderGroupCount (4)
groupCountX-00386	vkCmdDispatch: groupCountX (70001) is above maxComputeWorkGroupCount[0] (70000)
groupCountX-00424	vkCmdDispatchBase: groupCountX (69999) plus baseGroupX (2) is above maxComputeWorkGroupCount[0] (70000)
groupCountY-00387	vkCmdDispatch: groupCountY (80001) is above maxComputeWorkGroupCount[1] (80000)
groupCountY-00425	vkCmdDispatchBase: groupCountY (80001) is above maxComputeWorkGroupCount[1] (80000)
groupCountZ-00388	vkCmdDispatch: groupCountZ (90001) is above maxComputeWorkGroupCount[2] (90000)
groupCountZ-00426	vkCmdDispatchBase: groupCountZ (90001) is above maxComputeWorkGroupCount[2] (90000)
groupIndex-02893	vkCmdBindPipelineShaderGroupNV: groupIndex (4) is not below the 4 shader groups of VkPipeline pipeline
groupIndex-02895	vkCmdBindPipelineShaderGroupNV: pipeline (VkPipeline compute pipeline) is not a graphics pipeline
groupShader-03609	vkGetRayTracingShaderGroupStackSizeKHR: groupShader (VK_SHADER_GROUP_SHADER_INTERSECTION_KHR) is unused in group 1 of VkPipeline rays
handle-00665	vkGetMemoryWin32HandlePropertiesKHR: handle (0x0) is not a handle
handle-01441	vkAllocateMemory: pAllocateInfo->pNext<VkImportMemoryWin32HandleInfoKHR>.name (heap) must be NULL, as there is a handle
handle-01462	vkImportFenceWin32HandleKHR: pImportFenceWin32HandleInfo->name (named) must be NULL when a handle is given
handle-01469	vkImportSemaphoreWin32HandleKHR: pImportSemaphoreWin32HandleInfo->name (named) must be NULL when a handle is given
handle-04772	vkAllocateMemory: pAllocateInfo->pNext<VkImportMemoryZirconHandleInfoFUCHSIA>.handle (0) must be greater than 0
handleType-00660	vkAllocateMemory: pAllocateInfo->pNext<VkImportMemoryWin32HandleInfoKHR>.handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT) must be VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_HEAP_BIT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_RESOURCE_BIT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_KMT_BIT
handleType-00661	vkAllocateMemory: pAllocateInfo->pNext<VkImportMemoryWin32HandleInfoKHR>.handle (0x0) must be given, as there is no name
handleType-00662	vkGetMemoryWin32HandleKHR: pGetWin32HandleInfo->handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT) is not among the types that VkDeviceMemory own was allocated for (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT)
handleType-00663	vkGetMemoryWin32HandleKHR: pGetWin32HandleInfo->memory (VkDeviceMemory own) has already given out its one NT handle of this type
handleType-00664	vkGetMemoryWin32HandleKHR: pGetWin32HandleInfo->handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT) must be VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_HEAP_BIT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_RESOURCE_BIT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_KMT_BIT
handleType-00666	vkGetMemoryWin32HandlePropertiesKHR: handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT) must not be VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT
handleType-00669	vkAllocateMemory: pAllocateInfo->pNext<VkImportMemoryFdInfoKHR>.handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT) must be VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT
handleType-00670	vkAllocateMemory: pAllocateInfo->pNext<VkImportMemoryFdInfoKHR>.fd (-1) is not a file descriptor
handleType-00671	vkGetMemoryFdKHR: pGetFdInfo->handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT) is not among the types that VkDeviceMemory own was allocated for (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT)
handleType-00672	vkGetMemoryFdKHR: pGetFdInfo->handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT) must be VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT
handleType-00674	vkGetMemoryFdPropertiesKHR: handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT) must not be VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT
handleType-01126	vkGetSemaphoreWin32HandleKHR: pGetWin32HandleInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_WIN32_BIT) is not among the types that VkSemaphore shared was created to export
handleType-01127	vkGetSemaphoreWin32HandleKHR: pGetWin32HandleInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_WIN32_BIT) is an NT handle, and VkSemaphore shared has already given one out
handleType-01129	vkGetSemaphoreWin32HandleKHR: pGetWin32HandleInfo->semaphore (VkSemaphore shared) is still awaited on VkQueue queue
handleType-01130	vkGetSemaphoreWin32HandleKHR: pGetWin32HandleInfo->semaphore (VkSemaphore shared) has no signal to copy: it is unsignaled, and no submitted work signals it
handleType-01131	vkGetSemaphoreWin32HandleKHR: pGetWin32HandleInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT) is not a Windows handle
handleType-01132	vkGetSemaphoreFdKHR: pGetFdInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT) is not among the types that VkSemaphore shared was created to export
handleType-01134	vkGetSemaphoreFdKHR: pGetFdInfo->semaphore (VkSemaphore shared) is still awaited on VkQueue queue
handleType-01135	vkGetSemaphoreFdKHR: pGetFdInfo->semaphore (VkSemaphore shared) has no signal to copy: it is unsignaled, and no submitted work signals it
handleType-01136	vkGetSemaphoreFdKHR: pGetFdInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_WIN32_BIT) is not a file descriptor
handleType-01140	vkImportSemaphoreWin32HandleKHR: pImportSemaphoreWin32HandleInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT) is not a Windows handle
handleType-01143	vkImportSemaphoreFdKHR: pImportSemaphoreFdInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_WIN32_BIT) is not a file descriptor
handleType-01439	vkAllocateMemory: pAllocateInfo->pNext<VkImportMemoryWin32HandleInfoKHR>.name (heap) must be NULL, as only NT handles have names
handleType-01448	vkGetFenceWin32HandleKHR: pGetWin32HandleInfo->handleType (VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_WIN32_BIT) is not among the types that VkFence shared was created to export
handleType-01449	vkGetFenceWin32HandleKHR: pGetWin32HandleInfo->handleType (VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_WIN32_BIT) is an NT handle, and VkFence shared has already given one out
handleType-01451	vkGetFenceWin32HandleKHR: pGetWin32HandleInfo->fence (VkFence shared) has no signal to copy: it is unsignaled, and no submitted work signals it
handleType-01452	vkGetFenceWin32HandleKHR: pGetWin32HandleInfo->handleType (VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT) is not a Windows handle
handleType-01453	vkGetFenceFdKHR: pGetFdInfo->handleType (VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT) is not among the types that VkFence shared was created to export
handleType-01454	vkGetFenceFdKHR: pGetFdInfo->fence (VkFence shared) has no signal to copy: it is unsignaled, and no submitted work signals it
handleType-01456	vkGetFenceFdKHR: pGetFdInfo->handleType (VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_WIN32_BIT) is not a file descriptor
handleType-01457	vkImportFenceWin32HandleKHR: pImportFenceWin32HandleInfo->handleType (VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_FD_BIT) is not a Windows handle
handleType-01459	vkImportFenceWin32HandleKHR: pImportFenceWin32HandleInfo->name (named) must be NULL for this handle type
handleType-01461	vkImportFenceWin32HandleKHR: pImportFenceWin32HandleInfo->handle (0x0) and name are both NULL, so there is nothing to import
handleType-01464	vkImportFenceFdKHR: pImportFenceFdInfo->handleType (VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_WIN32_BIT) is not a file descriptor
handleType-01466	vkImportSemaphoreWin32HandleKHR: pImportSemaphoreWin32HandleInfo->name (named) must be NULL for this handle type
handleType-01468	vkImportSemaphoreWin32HandleKHR: pImportSemaphoreWin32HandleInfo->handle (0x0) and name are both NULL, so there is nothing to import
handleType-01747	vkBindBufferMemory: memory (VkDeviceMemory buffer memory) was imported from VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT, which is not supported for VkBuffer buffer
handleType-01748	vkAllocateMemory: pAllocateInfo->pNext<VkImportMemoryHostPointerInfoEXT>.handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT) must be VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_MAPPED_FOREIGN_MEMORY_BIT_EXT
handleType-01752	vkGetMemoryHostPointerPropertiesEXT: handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT) must be VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_MAPPED_FOREIGN_MEMORY_BIT_EXT
handleType-03253	vkGetSemaphoreFdKHR: pGetFdInfo->semaphore (VkSemaphore shared) is a timeline semaphore, but this transfer needs a binary one
handleType-03254	vkGetSemaphoreFdKHR: pGetFdInfo->semaphore (VkSemaphore shared) has no signal to copy: it is unsignaled, and no submitted work signals it
handleType-04758	vkGetSemaphoreZirconHandleFUCHSIA: pGetZirconHandleInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_ZIRCON_EVENT_BIT_FUCHSIA) is not among the types that VkSemaphore shared was created to export
handleType-04760	vkGetSemaphoreZirconHandleFUCHSIA: pGetZirconHandleInfo->semaphore (VkSemaphore shared) is still awaited on VkQueue queue
handleType-04761	vkGetSemaphoreZirconHandleFUCHSIA: pGetZirconHandleInfo->semaphore (VkSemaphore shared) has no signal to copy: it is unsignaled, and no submitted work signals it
handleType-04762	vkGetSemaphoreZirconHandleFUCHSIA: pGetZirconHandleInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT) is not a Zircon event
handleType-04765	vkImportSemaphoreZirconHandleFUCHSIA: pImportSemaphoreZirconHandleInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT) is not a Zircon event
handleType-04771	vkAllocateMemory: pAllocateInfo->pNext<VkImportMemoryZirconHandleInfoFUCHSIA>.handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT) must be VK_EXTERNAL_MEMORY_HANDLE_TYPE_ZIRCON_VMO_BIT_FUCHSIA
handleType-04773	vkGetMemoryZirconHandlePropertiesFUCHSIA: handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT) must be VK_EXTERNAL_MEMORY_HANDLE_TYPE_ZIRCON_VMO_BIT_FUCHSIA
handleType-04775	vkGetMemoryZirconHandleFUCHSIA: pGetZirconHandleInfo->handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT) must be VK_EXTERNAL_MEMORY_HANDLE_TYPE_ZIRCON_VMO_BIT_FUCHSIA
handleType-04776	vkGetMemoryZirconHandleFUCHSIA: pGetZirconHandleInfo->handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_ZIRCON_VMO_BIT_FUCHSIA) is not among the types that VkDeviceMemory own was allocated for (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT)
handleType-07306	vkImportFenceFdKHR: pImportFenceFdInfo->flags (0) lacks the temporary bit, without which a sync file cannot be imported
handleType-07307	vkImportSemaphoreFdKHR: pImportSemaphoreFdInfo->flags (0) lacks the temporary bit, without which a sync file cannot be imported
handleType-09861	vkBindBufferMemory: memory (VkDeviceMemory buffer memory) was imported from VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_HEAP_BIT, which is not supported for VkBuffer buffer
handleType-09862	vkBindBufferMemory: memory (VkDeviceMemory buffer memory) was imported from VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT, which is not supported for VkBuffer buffer
handleType-10408	vkBindBufferMemory: memory (VkDeviceMemory buffer memory) was imported from VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLBUFFER_BIT_EXT, which is not supported for VkBuffer buffer
handleType-10410	vkAllocateMemory: pAllocateInfo->pNext<VkImportMemoryMetalHandleInfoEXT>.handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT) must be VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLBUFFER_BIT_EXT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLTEXTURE_BIT_EXT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLHEAP_BIT_EXT
handleType-10411	vkAllocateMemory: pAllocateInfo->pNext<VkImportMemoryMetalHandleInfoEXT>.handle (0x0) must not be null
handleType-10414	vkGetMemoryMetalHandleEXT: pGetMetalHandleInfo->handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLTEXTURE_BIT_EXT) is not among the types that VkDeviceMemory own was allocated for (VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLBUFFER_BIT_EXT)
handleType-10415	vkGetMemoryMetalHandleEXT: pGetMetalHandleInfo->handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT) must be VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLBUFFER_BIT_EXT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLTEXTURE_BIT_EXT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLHEAP_BIT_EXT
handleType-10417	vkGetMemoryMetalHandlePropertiesEXT: handleType (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT) must be VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLBUFFER_BIT_EXT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLTEXTURE_BIT_EXT or VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLHEAP_BIT_EXT
handleTypes-00657	vkAllocateMemory: pAllocateInfo->pNext<VkExportMemoryWin32HandleInfoKHR> describes an NT handle, but the memory is not exported as one
handleTypes-01124	vkCreateSemaphore: pCreateInfo->pNext<VkExportSemaphoreCreateInfo>.handleTypes (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT|VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT) has VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT, which does not go with VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT
handleTypes-01125	vkCreateSemaphore: pCreateInfo->pNext<VkExportSemaphoreWin32HandleInfoKHR> is for an NT handle, which the semaphore is not created to export
handleTypes-01446	vkCreateFence: pCreateInfo->pNext<VkExportFenceCreateInfo>.handleTypes (VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_FD_BIT|VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT) has VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT, which does not go with VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_FD_BIT
handleTypes-01447	vkCreateFence: pCreateInfo->pNext<VkExportFenceWin32HandleInfoKHR> is for an NT handle, which the fence is not created to export
handleTypes-01882	vkGetMemoryAndroidHardwareBufferANDROID: pInfo->memory (VkDeviceMemory image memory) was not allocated for export as a hardware buffer
handleTypes-09860	vkBindBufferMemory: memory (VkDeviceMemory memory) is to be exported as VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT, which for VkBuffer buffer is not supported
headerVersion-11833	vkMergePipelineCaches: pSrcCaches[0] (VkPipelineCache from) holds a data graph model, which can only be built into a pipeline
heapIndex-00691	vkGetDeviceGroupPeerMemoryFeatures: heapIndex (1) is not below memoryHeapCount (1)
heapOffset-11263	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.heapData.heapOffset (4) is not a multiple of minUniformBufferOffsetAlignment (64)
heapRange-11230	vkCmdBindSamplerHeapEXT: pBindInfo->heapRange.size (512) from offset 768 ends past the size of VkBuffer heap (1024)
heapRange-11237	vkCmdBindResourceHeapEXT: pBindInfo->heapRange.address (0x1000) needs the usage VK_BUFFER_USAGE_2_DESCRIPTOR_HEAP_BIT_EXT, but is in VkBuffer heap, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
height-00887	vkCreateFramebuffer: pCreateInfo->height (0) must be greater than 0
height-00888	vkCreateFramebuffer: pCreateInfo->height (65) is above maxFramebufferHeight (64)
height-01773	vkCmdSetViewport: pViewports[0].height (-257) is beyond maxViewportDimensions[1] (256)
height-01991	vkCreateDisplayModeKHR: pCreateInfo->parameters.visibleRegion.height (0) must be greater than 0
height-02470	vkCmdTraceRaysNV: height (5) is above maxComputeWorkGroupCount[1] (4)
height-03639	vkCmdTraceRaysKHR: height (9) is above maxComputeWorkGroupCount times maxComputeWorkGroupSize (8)
hinstance-01307	vkCreateWin32SurfaceKHR: pCreateInfo->hinstance (0x0) must not be null
hitShaderBindingOffset-02459	vkCmdTraceRaysNV: hitShaderBindingOffset (1024) is not below the size of VkBuffer data (1024)
hitShaderBindingOffset-02460	vkCmdTraceRaysNV: hitShaderBindingOffset (32) is not a multiple of VkPhysicalDeviceRayTracingPropertiesNV.shaderGroupBaseAlignment (64)
hitShaderBindingStride-02464	vkCmdTraceRaysNV: hitShaderBindingStride (8) is not a multiple of VkPhysicalDeviceRayTracingPropertiesNV.shaderGroupHandleSize (16)
hitShaderBindingStride-02467	vkCmdTraceRaysNV: hitShaderBindingStride (80) is above VkPhysicalDeviceRayTracingPropertiesNV.maxShaderGroupStride (64)
hitShaderBindingTableBuffer-04044	vkCmdTraceRaysNV: hitShaderBindingTableBuffer (VkBuffer unbound) needs memory, but it was never bound to any
hmonitor-02673	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSurfaceFullScreenExclusiveWin32InfoEXT>.hmonitor (0x0) must not be null
hwnd-01308	vkCreateWin32SurfaceKHR: pCreateInfo->hwnd (0x0) must not be null
identifierSize-06852	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[0].pNext<VkPipelineShaderStageModuleIdentifierCreateInfoEXT>.identifierSize (33) is above the longest identifier (32)
image-00002	vkCmdClearColorImage: image (VkImage dst) needs the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT
image-00003	vkCmdClearColorImage: image (VkImage dst) needs memory, but it was never bound to any
image-00007	vkCmdClearColorImage: image (VkImage dst) is VK_FORMAT_BC1_RGBA_UNORM_BLOCK, which is not an uncompressed color format
image-00010	vkCmdClearDepthStencilImage: image (VkImage dst) needs memory, but it was never bound to any
image-00014	vkCmdClearDepthStencilImage: image (VkImage src) is VK_FORMAT_R8G8B8A8_UNORM, which has neither depth nor stencil
image-00649	vkAllocateMemory: pAllocateInfo->pNext<VkDedicatedAllocationMemoryAllocateInfoNV>.buffer (VkBuffer buffer) must be null, as the allocation is dedicated to VkImage image
image-00650	vkAllocateMemory: pAllocateInfo->pNext<VkDedicatedAllocationMemoryAllocateInfoNV>.image (VkImage image) was not created for a dedicated allocation
image-00652	vkAllocateMemory: pAllocateInfo->allocationSize (8192) differs from the 4096 bytes that VkImage image needs
image-01000	vkDestroyImage: image (VkImage image) is still used by work that nobody waited for
image-01003	vkCreateImageView: pCreateInfo->image (VkImage image) needs the flags of VkImage image to include VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT, as viewType is VK_IMAGE_VIEW_TYPE_CUBE
image-01020	vkCreateImageView: pCreateInfo->image (VkImage image) needs memory, but it was never bound to any
image-01045	vkBindImageMemory: image (VkImage image) is sparse
image-01050	vkBindImageMemory: memory (VkDeviceMemory image memory) is not dedicated to VkImage image or to one just like it
image-01432	vkAllocateMemory: pAllocateInfo->pNext<VkMemoryDedicatedAllocateInfo>.buffer (VkBuffer buffer) must be null, as the allocation is dedicated to VkImage image
image-01434	vkAllocateMemory: pAllocateInfo->pNext<VkMemoryDedicatedAllocateInfo>.image (VkImage image) is sparse, so it cannot have a dedicated allocation
image-01445	vkBindImageMemory: memory (VkDeviceMemory memory) is not dedicated to VkImage image, which requires that
image-01545	vkCmdClearColorImage: image (VkImage dst) is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM, which is a Y'CbCr format
image-01583	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be compatible with VK_FORMAT_BC1_RGB_UNORM_BLOCK, as the flags of VkImage image includes VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT
image-01586	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8_UNORM) must be compatible with VK_FORMAT_R8G8_UNORM, as the flags of VkImage image includes VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT and subresourceRange.aspectMask is a plane
image-01588	vkGetImageMemoryRequirements: image (VkImage image) needs the flags of VkImage image not to include VK_IMAGE_CREATE_DISJOINT_BIT
image-01589	vkGetImageMemoryRequirements2: pInfo->pNext (NULL) must include a VkImagePlaneMemoryRequirementsInfo, as the flags of VkImage image includes VK_IMAGE_CREATE_DISJOINT_BIT and the format of VkImage image is multi-planar
image-01590	vkGetImageMemoryRequirements2: pInfo->image (VkImage image) needs the flags of VkImage image to include VK_IMAGE_CREATE_DISJOINT_BIT, as pNext includes a VkImagePlaneMemoryRequirementsInfo
image-01608	vkBindImageMemory: image (VkImage image) needs the flags of VkImage image not to include VK_IMAGE_CREATE_DISJOINT_BIT
image-01630	vkBindImageMemory2: pBindInfos[0].pNext (NULL) must include a VkBindImageMemorySwapchainInfoKHR for VkSwapchainKHR swapchain, as VkImage alias is made for it
image-01672	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange.aspectMask (VK_IMAGE_ASPECT_PLANE_2_BIT) must be color or planes of the format, as VkImage image is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
image-01761	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8_UINT) must be compatible with VK_FORMAT_R8G8B8A8_UNORM, as the flags of VkImage image includes VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT and the flags of VkImage image does not include VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT and the format of VkImage image is not multi-planar
image-01797	vkAllocateMemory: pAllocateInfo->pNext<VkMemoryDedicatedAllocateInfo>.image (VkImage image) is disjoint, so it cannot have a dedicated allocation
image-01897	vkGetImageMemoryRequirements2: pInfo->image (VkImage image) needs memory, but it was never bound to any
image-01932	vkTransitionImageLayout: pTransitions[1].image (VkImage dst) needs memory, but it was never bound to any
image-01993	vkCmdClearColorImage: image (VkImage dst) needs VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage dst
image-01994	vkCmdClearDepthStencilImage: image (VkImage dst) needs VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT, which VK_FORMAT_D24_UNORM_S8_UINT lacks with the tiling of VkImage dst
image-02086	vkCreateImageView: pCreateInfo->viewType (VK_IMAGE_VIEW_TYPE_1D) must be VK_IMAGE_VIEW_TYPE_2D or VK_IMAGE_VIEW_TYPE_2D_ARRAY, as the usage of VkImage image includes VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
image-02087	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8_SINT) must be VK_FORMAT_R8_UINT, as the shadingRateImage feature is enabled and the usage of VkImage image includes VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
image-02272	vkGetImageDrmFormatModifierPropertiesEXT: image (VkImage plain) needs the tiling of VkImage plain to be VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT
image-02279	vkGetImageMemoryRequirements2: pInfo->pNext (NULL) must include a VkImagePlaneMemoryRequirementsInfo, as the flags of VkImage image includes VK_IMAGE_CREATE_DISJOINT_BIT and the tiling of VkImage image is VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT and the format of VkImage image is not multi-planar
image-02280	vkGetImageMemoryRequirements2: pInfo->image (VkImage image) needs the format of VkImage image to be multi-planar, as pNext includes a VkImagePlaneMemoryRequirementsInfo and the tiling of VkImage image is not VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT
image-02399	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be VK_FORMAT_UNDEFINED, as the pNext of VkImage image includes a VkExternalFormatANDROID with a format
image-02400	vkCreateImageView: pCreateInfo->pNext (NULL) must give a Y'CbCr conversion with the external format of VkImage image (7)
image-02401	vkCreateImageView: pCreateInfo->components must be the identity swizzle, as the pNext of VkImage image includes a VkExternalFormatANDROID with a format
image-02571	vkCreateImageView: pCreateInfo->subresourceRange.levelCount (2) must be 1, as the usage of VkImage image includes VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT
image-02724	vkCreateImageView: pCreateInfo->subresourceRange.baseArrayLayer (4) is not one of the 4 depth slices in this mip levels of VkImage image
image-02825	vkCmdClearDepthStencilImage: pRanges[0].aspectMask has VK_IMAGE_ASPECT_STENCIL_BIT, which VkImage dst in VK_FORMAT_D32_SFLOAT lacks
image-02826	vkCmdClearDepthStencilImage: pRanges[0].aspectMask has VK_IMAGE_ASPECT_DEPTH_BIT, which VkImage src in VK_FORMAT_R8G8B8A8_UNORM lacks
image-02901	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].image (VkImage image) needs the flags of VkImage image to include VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT
image-02964	vkAllocateMemory: pAllocateInfo->allocationSize (4095) is less than the 4096 bytes that VkImage image needs
image-03319	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange.aspectMask (VK_IMAGE_ASPECT_COLOR_BIT) must be depth, stencil or both, as VkImage image is VK_FORMAT_D24_UNORM_S8_UINT
image-03320	vkTransitionImageLayout: pTransitions[1].subresourceRange.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) must be both depth and stencil without the separateDepthStencilLayouts feature, as VkImage dst is VK_FORMAT_D24_UNORM_S8_UINT
image-03569	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (2) must be at most maxSubsampledArrayLayers (1), as the flags of VkImage image includes VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT and the usage of VkImage image includes VK_IMAGE_USAGE_SAMPLED_BIT
image-04004	vkGetImageMemoryRequirements: image (VkImage image) needs memory, but it was never bound to any
image-04073	vkCmdPipelineBarrier: pImageMemoryBarriers[0].image (VkImage image) is not both read and written as an attachment by the current subpass
image-04441	vkCreateImageView: pCreateInfo->image (VkImage image) has only the usage VK_IMAGE_USAGE_TRANSFER_SRC_BIT|VK_IMAGE_USAGE_TRANSFER_DST_BIT, which takes no view
image-04817	vkCreateImageView: pCreateInfo->viewType (VK_IMAGE_VIEW_TYPE_3D) must be VK_IMAGE_VIEW_TYPE_2D or VK_IMAGE_VIEW_TYPE_2D_ARRAY, as the usage of VkImage image includes VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR
image-04818	vkCreateImageView: pCreateInfo->viewType (VK_IMAGE_VIEW_TYPE_3D) must be VK_IMAGE_VIEW_TYPE_2D or VK_IMAGE_VIEW_TYPE_2D_ARRAY, as the usage of VkImage image includes VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR
image-04882	vkDestroyImage: image (VkImage image) belongs to VkSwapchainKHR swapchain
image-04970	vkCreateImageView: pCreateInfo->subresourceRange.levelCount (2) must be 1, as viewType is VK_IMAGE_VIEW_TYPE_2D and the imageType of VkImage image is VK_IMAGE_TYPE_3D
image-04972	vkCreateImageView: pCreateInfo->viewType (VK_IMAGE_VIEW_TYPE_1D) must be VK_IMAGE_VIEW_TYPE_2D or VK_IMAGE_VIEW_TYPE_2D_ARRAY, as the samples of VkImage image is not VK_SAMPLE_COUNT_1_BIT
image-06381	vkAllocateMemory: pAllocateInfo->pNext imports from a collection for VkImage image, which was created for buffer 2 of VkBufferCollectionFUCHSIA collection
image-06384	vkAllocateMemory: pAllocateInfo->pNext imports from a collection for VkImage image, which was not created from one
image-06392	vkBindImageMemory: memory (VkDeviceMemory image memory) was not imported from a collection, but VkImage image was created from one
image-06723	vkCreateImageView: pCreateInfo->image (VkImage image) needs the flags of VkImage image to include VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT, as viewType is VK_IMAGE_VIEW_TYPE_2D_ARRAY and the imageType of VkImage image is VK_IMAGE_TYPE_3D
image-06724	vkCreateImageView: pCreateInfo->subresourceRange.baseArrayLayer (1) is not one of the 1 layer of VkImage image
image-06728	vkCreateImageView: pCreateInfo->image (VkImage image) needs the flags of VkImage image to include VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT or VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT, as viewType is VK_IMAGE_VIEW_TYPE_2D and the imageType of VkImage image is VK_IMAGE_TYPE_3D
image-07072	vkCreateImageView: pCreateInfo->subresourceRange.levelCount (2) must be 1, as the flags of VkImage image includes VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT and format is not compressed
image-07460	vkBindImageMemory: image (VkImage image) was already bound to VkDeviceMemory memory, and a binding is for life
image-07736	vkBindImageMemory2: pBindInfos[0].pNext (NULL) must include a VkBindImagePlaneMemoryInfo, as the flags of VkImage image includes VK_IMAGE_CREATE_DISJOINT_BIT
image-07790	vkGetImageSubresourceLayout: image (VkImage image) needs the tiling of VkImage image not to be VK_IMAGE_TILING_OPTIMAL
image-07869	vkCreateImageView: pCreateInfo->image (VkImage image) needs the imageType of VkImage image to be VK_IMAGE_TYPE_3D, as pNext includes a VkImageViewSlicedCreateInfoEXT
image-08079	vkGetImageOpaqueCaptureDescriptorDataEXT: pInfo->image (VkImage object) was created without the flag for capture and replay of descriptor buffers
image-08113	vkBindImageMemory: memory (VkDeviceMemory image memory) was not allocated with VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT, but VkImage image is for capture and replay of descriptors
image-08333	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be one that has VK_FORMAT_FEATURE_2_VIDEO_DECODE_OUTPUT_BIT_KHR with the image's tiling, as the view's usage includes VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR
image-08334	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be one that has VK_FORMAT_FEATURE_2_VIDEO_DECODE_DPB_BIT_KHR with the image's tiling, as the view's usage includes VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR
image-08335	vkCreateImageView: pCreateInfo->image (VkImage image) needs the view's usage not to include VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR
image-08336	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be one that has VK_FORMAT_FEATURE_2_VIDEO_ENCODE_INPUT_BIT_KHR with the image's tiling, as the view's usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR
image-08337	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be one that has VK_FORMAT_FEATURE_2_VIDEO_ENCODE_DPB_BIT_KHR with the image's tiling, as the view's usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR
image-08338	vkCreateImageView: pCreateInfo->image (VkImage image) needs the view's usage not to include VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR
image-08957	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be VK_FORMAT_UNDEFINED, as the pNext of VkImage image includes a VkExternalFormatQNX with a format
image-08958	vkCreateImageView: pCreateInfo->pNext (NULL) must give a Y'CbCr conversion with the external format of VkImage image (7)
image-08959	vkCreateImageView: pCreateInfo->components must be the identity swizzle, as the pNext of VkImage image includes a VkExternalFormatQNX with a format
image-08960	vkGetImageMemoryRequirements: image (VkImage image) needs memory, but it was never bound to any
image-08961	vkGetImageMemoryRequirements2: pInfo->image (VkImage image) needs memory, but it was never bound to any
image-09055	vkTransitionImageLayout: pTransitions[1].image (VkImage dst) needs the usage VK_IMAGE_USAGE_HOST_TRANSFER_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT|VK_IMAGE_USAGE_TRANSFER_DST_BIT
image-09117	vkCmdPipelineBarrier: pImageMemoryBarriers[0].srcQueueFamilyIndex (VK_QUEUE_FAMILY_IGNORED) is not a queue family of the device, so it cannot own VkImage image
image-09118	vkCmdPipelineBarrier: pImageMemoryBarriers[0].dstQueueFamilyIndex (3) is not a queue family of the device, so it cannot own VkImage image
image-09179	vkCreateImageView: pCreateInfo->image (VkImage image) belongs to VkDevice device, not to VkDevice other
image-09202	vkBindImageMemory: memory (VkDeviceMemory image memory) was not allocated with VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT, but VkImage image is for capture and replay of descriptors
image-09241	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) must be color, as VkImage image is VK_FORMAT_R8G8B8A8_UNORM
image-09242	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange.aspectMask (VK_IMAGE_ASPECT_PLANE_0_BIT) must be color unless the image is disjoint, as VkImage image is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
image-09373	vkCmdWaitEvents: pImageMemoryBarriers[0].image (VkImage color image) is what color attachment 0 resolves to, and that attachment is in use
image-09374	vkCmdWaitEvents: pImageMemoryBarriers[0].image (VkImage color image) is a resolve attachment without an external format
image-09432	vkGetImageSubresourceLayout: image (VkImage image) needs memory, but it was never bound to any
image-09434	vkGetImageSubresourceLayout2: image (VkImage image) needs memory, but it was never bound to any
image-09487	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (2) must be 1 in a view of blocks, without blockTexelViewCompatibleMultipleLayers
image-09555	vkCmdPipelineBarrier: pImageMemoryBarriers[0].image (VkImage color image) is attached in VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, and not in the local read or general layout
image-09678	vkCmdClearColorImage: image (VkImage dst) is VK_FORMAT_R64G64B64_UINT, whose components do not fit into a clear color
image-10261	vkCreateImageView: pCreateInfo->viewType (VK_IMAGE_VIEW_TYPE_CUBE) must be VK_IMAGE_VIEW_TYPE_2D or VK_IMAGE_VIEW_TYPE_2D_ARRAY, as the usage of VkImage image includes VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR or VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR
image-10749	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT|VK_IMAGE_ASPECT_STENCIL_BIT) must be depth, as VkImage image is VK_FORMAT_D16_UNORM
image-10750	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) must be stencil, as VkImage image is VK_FORMAT_S8_UINT
image-12397	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be the image's own, VK_FORMAT_UNDEFINED, as the flags of VkImage image does not include VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT
image-13029	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0].addressRange.address (0x1001) is not a multiple of 4, as VK_FORMAT_R8G8B8A8_UNORM needs
image-13030	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0].addressRange.address (0x1001) is not a multiple of 2, as VK_FORMAT_R8G8_UNORM needs
image-13031	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0].addressRange.address (0x1001) is not a multiple of 4, as VK_FORMAT_D32_SFLOAT needs
image-13357	vkCreateImageView: pCreateInfo->image (VkImage image) needs the flags of VkImage image not to include VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR, as format is multi-planar
imageAlignmentControl-09657	vkCreateImage: pCreateInfo->pNext<VkImageAlignmentControlCreateInfoMESA> needs the imageAlignmentControl feature, which is not enabled
imageArrayLayers-01275	vkCreateSwapchainKHR: pCreateInfo->imageArrayLayers (0) must be greater than 0
imageCreateFormatFeatures-02260	vkCreateImage: pCreateInfo->format (VK_FORMAT_G8_B8R8_2PLANE_420_UNORM) must be one that has VK_FORMAT_FEATURE_2_DISJOINT_BIT with this tiling, as flags includes VK_IMAGE_CREATE_DISJOINT_BIT and format is multi-planar
imageCreateFormatFeatures-09048	vkCreateImage: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be one that has VK_FORMAT_FEATURE_2_HOST_IMAGE_TRANSFER_BIT with this tiling, as usage includes VK_IMAGE_USAGE_HOST_TRANSFER_BIT
imageCreateMaxMipLevels-02251	vkCreateImage: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) is not supported together with the image's type, tiling, usage and flags
imageExtent-01689	vkCreateSwapchainKHR: pCreateInfo->imageExtent (width 0, height 0) of 0 by 0 is empty
imageExtent-06659	vkCmdCopyBufferToImage: pRegions[0].imageExtent.width (0) must be greater than 0
imageExtent-06660	vkCmdCopyBufferToImage: pRegions[0].imageExtent.height (0) must be greater than 0
imageExtent-06661	vkCmdCopyBufferToImage: pRegions[0].imageExtent.depth (0) must be greater than 0
imageFormat-01273	vkCreateSwapchainKHR: pCreateInfo->imageFormat (VK_FORMAT_B8G8R8A8_SRGB) in VK_COLOR_SPACE_SRGB_NONLINEAR_KHR is not among the formats of VkSurfaceKHR surface
imageFormat-01778	vkCreateSwapchainKHR: pCreateInfo->imageFormat (VK_FORMAT_B8G8R8A8_UNORM) cannot be used for VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT with optimal tiling
imageIndex-01644	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemorySwapchainInfoKHR>.imageIndex (3) is not below the 3 images of VkSwapchainKHR swapchain
imageLayout-00004	vkCmdClearColorImage: imageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) needs VkImage color image to be in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, but it is in VK_IMAGE_LAYOUT_GENERAL
imageLayout-00011	vkCmdClearDepthStencilImage: imageLayout (VK_IMAGE_LAYOUT_GENERAL) needs stencil of VkImage image to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL
imageLayout-00012	vkCmdClearDepthStencilImage: imageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL
imageLayout-01394	vkCmdClearColorImage: imageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
imageLayout-02063	vkCmdBindShadingRateImageNV: imageLayout (VK_IMAGE_LAYOUT_UNDEFINED) is not a layout for shading rate images
imageLayout-09425	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) does not suit VkImageView view, which is a depth or stencil view
imageLayout-09426	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageLayout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL) does not suit VkImageView view, which is a color view
imageLayout-13019	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0].imageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
imageLayout-13023	vkCmdCopyImageToMemoryKHR: pCopyMemoryInfo->pRegions[0].imageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
imageLayout-13028	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0].imageLayout (VK_IMAGE_LAYOUT_GENERAL) needs VkImage dst to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
imageOffset-00197	vkCmdCopyImageToBuffer2: pCopyImageToBufferInfo->pRegions[0].imageExtent.width (16) from 49 ends at 65, past the width of mip level 0 of VkImage src (64)
imageOffset-00198	vkCmdCopyImageToBuffer2: pCopyImageToBufferInfo->pRegions[0].imageExtent.height (16) from 49 ends at 65, past the height of mip level 0 of VkImage src (64)
imageOffset-07738	vkCmdCopyBufferToImage: pRegions[0].imageOffset.x (4) is not a multiple of the transfer granularity of queue family 2 (8 texels of mip level 0 of VkImage dst)
imageOffset-07747	vkCmdCopyImageToBuffer: pRegions[0].imageOffset.x (4) is not a multiple of the transfer granularity of queue family 2 (8 texels of mip level 0 of VkImage src)
imageOffset-09104	vkCmdCopyBufferToImage: pRegions[0].imageExtent.depth (1) from 8 ends at 9, past the depth of mip level 0 of VkImage dst (8)
imageOffset-09114	vkCopyMemoryToImage: pCopyMemoryToImageInfo->pRegions[0].imageOffset.x (1) must be 0 with VK_HOST_IMAGE_COPY_MEMCPY_BIT
imageOffset-10051	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->pRegions[0].imageOffset.x (17) is not a multiple of the block width of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
imageOffset-10052	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->pRegions[0].imageOffset.y (17) is not a multiple of the block height of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
imageOffset-10053	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->pRegions[0].imageExtent.height (13) puts an edge at x = 3, which is not a multiple of the block width of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
imageOffset-10054	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->pRegions[0].imageExtent.width (7) puts an edge at x = 9, which is not a multiple of the block width of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
imageOffset-10055	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->pRegions[0].imageExtent.height (13) puts an edge at x = 29, which is not a multiple of the block width of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
imageOffset-10056	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->pRegions[0].imageExtent.width (7) puts an edge at y = 23, which is not a multiple of the block height of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
imageOffset-10057	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->pRegions[0].imageExtent.height (13) puts an edge at y = 3, which is not a multiple of the block height of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
imageOffset-10058	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->pRegions[0].imageExtent.width (7) puts an edge at y = 9, which is not a multiple of the block height of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
imageOffset-13105	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0].imageOffset.x (4) is not a multiple of the transfer granularity of queue family 2 (8 texels of mip level 0 of VkImage dst)
imagePipeHandle-04863	vkCreateImagePipeSurfaceFUCHSIA: pCreateInfo->imagePipeHandle (0) must not be null
imageSharingMode-01277	vkCreateSwapchainKHR: pCreateInfo->pQueueFamilyIndices (NULL) must be given for concurrent sharing
imageSharingMode-01278	vkCreateSwapchainKHR: pCreateInfo->queueFamilyIndexCount (1) must be at least 2 for concurrent sharing
imageSharingMode-01428	vkCreateSwapchainKHR: pCreateInfo->pQueueFamilyIndices[1] (0) repeats element 0
imageSubresource-07967	vkCmdCopyBufferToImage: pRegions[0].imageSubresource.mipLevel (1) is beyond the 1 mip level of VkImage dst
imageSubresource-07968	vkCmdCopyBufferToImage: pRegions[0].imageSubresource.layerCount (2) from layer 0 runs past the 1 layer of VkImage dst
imageSubresource-07971	vkCmdCopyBufferToImage: pRegions[0].imageExtent.width (16) from 49 ends at 65, past the width of mip level 0 of VkImage dst (64)
imageSubresource-07972	vkCmdCopyBufferToImage: pRegions[0].imageOffset.y (-1) must not be negative
imageSubresource-09105	vkCmdCopyBufferToImage: pRegions[0].imageSubresource.aspectMask has VK_IMAGE_ASPECT_DEPTH_BIT, which VkImage dst in VK_FORMAT_R8G8B8A8_UNORM lacks
imageType-00956	vkCreateImage: pCreateInfo->extent.height (64) must be 1, as imageType is VK_IMAGE_TYPE_1D
imageType-00957	vkCreateImage: pCreateInfo->extent.depth (2) must be 1, as imageType is VK_IMAGE_TYPE_2D
imageType-00961	vkCreateImage: pCreateInfo->arrayLayers (2) must be 1, as imageType is VK_IMAGE_TYPE_3D
imageType-00970	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_1D) must not be VK_IMAGE_TYPE_1D, as flags includes VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT
imageType-00971	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPARSE_BINDING_BIT|VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT) needs the sparseResidencyImage2D feature to be enabled, as flags includes VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT and imageType is VK_IMAGE_TYPE_2D
imageType-00972	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPARSE_BINDING_BIT|VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT) needs the sparseResidencyImage3D feature to be enabled, as flags includes VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT and imageType is VK_IMAGE_TYPE_3D
imageType-00973	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPARSE_BINDING_BIT|VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT) needs the sparseResidency2Samples feature to be enabled, as flags includes VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT and imageType is VK_IMAGE_TYPE_2D and samples is VK_SAMPLE_COUNT_2_BIT
imageType-00974	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPARSE_BINDING_BIT|VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT) needs the sparseResidency4Samples feature to be enabled, as flags includes VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT and imageType is VK_IMAGE_TYPE_2D and samples is VK_SAMPLE_COUNT_4_BIT
imageType-00975	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPARSE_BINDING_BIT|VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT) needs the sparseResidency8Samples feature to be enabled, as flags includes VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT and imageType is VK_IMAGE_TYPE_2D and samples is VK_SAMPLE_COUNT_8_BIT
imageType-00976	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPARSE_BINDING_BIT|VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT) needs the sparseResidency16Samples feature to be enabled, as flags includes VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT and imageType is VK_IMAGE_TYPE_2D and samples is VK_SAMPLE_COUNT_16_BIT
imageType-02082	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_3D) must be VK_IMAGE_TYPE_2D, as usage includes VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
imageType-10197	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPARSE_BINDING_BIT|VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT) needs the maintenance9 feature to be enabled, as flags includes VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT and flags includes VK_IMAGE_CREATE_SPARSE_BINDING_BIT
imageUsage-01384	vkCreateSwapchainKHR: pCreateInfo->imageUsage (VK_IMAGE_USAGE_TRANSFER_DST_BIT|VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT) is not within sharedPresentSupportedUsageFlags (VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT)
imageView-01026	vkDestroyImageView: imageView (VkImageView view) is still used by work that nobody waited for
imageView-01976	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) has both the depth and the stencil aspect, but a descriptor reads one
imageView-02059	vkCmdBindShadingRateImageNV: imageView (VkImageView rates) is of VK_IMAGE_VIEW_TYPE_3D, but must be a 2D or 2D array view
imageView-02060	vkCmdBindShadingRateImageNV: imageView (VkImageView rates) is of VK_FORMAT_R8G8B8A8_UNORM, but must be of VK_FORMAT_R8_UINT
imageView-02061	vkCmdBindShadingRateImageNV: imageView (VkImageView rates) needs the usage VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR, but it has only VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
imageView-04977	vkCmdBindInvocationMaskHUAWEI: imageView (VkImageView view) needs the viewType of VkImageView view to be VK_IMAGE_VIEW_TYPE_2D
imageView-04978	vkCmdBindInvocationMaskHUAWEI: imageView (VkImageView view) needs the format of VkImageView view to be VK_FORMAT_R8_UINT
imageView-04979	vkCmdBindInvocationMaskHUAWEI: imageView (VkImageView view) needs the usage VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI, but it has only VK_IMAGE_USAGE_SAMPLED_BIT
imageView-04980	vkCmdBindInvocationMaskHUAWEI: imageLayout (VK_IMAGE_LAYOUT_UNDEFINED) must be VK_IMAGE_LAYOUT_GENERAL
imageView-06028	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for color attachment 0 in VK_FORMAT_UNDEFINED, but the instance has VK_FORMAT_R8G8B8A8_UNORM
imageView-06107	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView color) is a view of VkImage color image, which was created without VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT
imageView-06108	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageView (VkImageView map) gives 1 layer, but the view mask 2 needs 2
imageView-06109	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageView (VkImageView map) has 2 layers, but without multiview a fragment density map has 1
imageView-06116	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageView (VkImageView map) is also a color, depth, stencil or resolve attachment of the instance
imageView-06123	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.imageView (VkImageView rates) gives 2 layers, but 3 are rendered
imageView-06124	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.imageView (VkImageView rates) gives 2 layers, but the view mask 4 needs 3
imageView-06125	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.imageView (VkImageView rates) is also a color, depth, stencil or resolve attachment of the instance
imageView-06126	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.imageView (VkImageView rates) is also the fragment density map
imageView-06129	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveMode (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT) cannot resolve VK_FORMAT_R8G8B8A8_UNORM, which takes VK_RESOLVE_MODE_AVERAGE_BIT
imageView-06130	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveMode (VK_RESOLVE_MODE_AVERAGE_BIT) cannot resolve VK_FORMAT_R8_UINT, which takes VK_RESOLVE_MODE_SAMPLE_ZERO_BIT
imageView-06135	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) is not a layout that this attachment can be drawn to in
imageView-06136	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageLayout (VK_IMAGE_LAYOUT_UNDEFINED) is not a layout for the resolve target of this attachment
imageView-06137	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->resolveImageLayout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL) is not a layout for the resolve target of this attachment
imageView-06138	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageLayout (VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR) is not a layout that this attachment can be drawn to in
imageView-06139	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageLayout (VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR) is not a layout for the resolve target of this attachment
imageView-06140	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageLayout (VK_IMAGE_LAYOUT_FRAGMENT_DENSITY_MAP_OPTIMAL_EXT) is not a layout that this attachment can be drawn to in
imageView-06141	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageLayout (VK_IMAGE_LAYOUT_FRAGMENT_DENSITY_MAP_OPTIMAL_EXT) is not a layout for the resolve target of this attachment
imageView-06142	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageLayout (VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL) is not a layout for the resolve target of this attachment
imageView-06143	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageLayout (VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR) is not a layout that this attachment can be drawn to in
imageView-06144	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageLayout (VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR) is not a layout for the resolve target of this attachment
imageView-06145	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageLayout (VK_IMAGE_LAYOUT_PRESENT_SRC_KHR) is not a layout that this attachment can be drawn to in
imageView-06146	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageLayout (VK_IMAGE_LAYOUT_PRESENT_SRC_KHR) is not a layout for the resolve target of this attachment
imageView-06147	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.imageLayout (VK_IMAGE_LAYOUT_UNDEFINED) is not a layout for shading rate attachments
imageView-06148	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.imageView (VkImageView rates) needs the usage VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR, but it has only VK_IMAGE_USAGE_SAMPLED_BIT
imageView-06149	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.width (12) must be a power of two
imageView-06150	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.width (32) is above maxFragmentShadingRateAttachmentTexelSize.width (16)
imageView-06151	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.width (2) is below minFragmentShadingRateAttachmentTexelSize.width (4)
imageView-06152	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.height (12) must be a power of two
imageView-06153	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.height (32) is above maxFragmentShadingRateAttachmentTexelSize.height (16)
imageView-06154	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.height (2) is below minFragmentShadingRateAttachmentTexelSize.height (4)
imageView-06155	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.width (16) is more than maxFragmentShadingRateAttachmentTexelSizeAspectRatio (1) times the height (8)
imageView-06156	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.height (16) is more than maxFragmentShadingRateAttachmentTexelSizeAspectRatio (1) times the width (8)
imageView-06157	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageLayout (VK_IMAGE_LAYOUT_UNDEFINED) is not a layout for fragment density maps
imageView-06158	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageView (VkImageView map) needs the usage VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT, but it has only VK_IMAGE_USAGE_SAMPLED_BIT
imageView-06159	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageView (VkImageView map) is a view of the subsampled VkImage map image, which cannot be a fragment density map
imageView-06183	vkCmdDraw: The render pass instance has VkImageView rates in a VkRenderingFragmentShadingRateAttachmentInfoKHR, but the bound VkPipeline pipeline lacks VK_PIPELINE_CREATE_2_RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
imageView-06184	vkCmdDraw: The render pass instance has VkImageView density in a VkRenderingFragmentDensityMapAttachmentInfoEXT, but the bound VkPipeline pipeline lacks VK_PIPELINE_CREATE_2_RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT
imageView-06712	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) is a 2D array view of a 3D image
imageView-06858	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView color) has 2 samples, but must have 1 or the 4 that are rendered
imageView-06859	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView other) is a view of VkImage other image, which was created without VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT
imageView-06861	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView drawn) has 1 sample, so it cannot be resolved
imageView-06862	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageView (VK_NULL_HANDLE) must be a view, as resolveMode is VK_RESOLVE_MODE_AVERAGE_BIT
imageView-06863	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageView (VkImageView other) must be null, as the single-sampled VkImageView color is resolved to itself
imageView-06864	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageView (VkImageView resolved) has 4 samples, but a resolve attachment must have 1
imageView-06865	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageView (VkImageView resolved) is of VK_FORMAT_R8_UNORM, but VkImageView drawn is of VK_FORMAT_R8G8B8A8_UNORM
imageView-07606	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for color attachment 0 in VK_FORMAT_R8G8B8A8_UNORM, but the instance has none
imageView-07795	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) is a 2D view of a 3D image, which VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT does not allow
imageView-07796	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView view) is a 2D view of the 3D VkImage image, which lacks VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT
imageView-08083	vkGetImageViewOpaqueCaptureDescriptorDataEXT: pInfo->imageView (VkImageView object) was created without the flag for capture and replay of descriptor buffers
imageView-09429	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[1].imageView (VkImageView single) has 1 sample, but VkImageView drawn has 4
imageView-09485	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.imageView (VkImageView rates) swizzles its r component, which an attachment must not
imageView-09486	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageView (VkImageView map) swizzles its r component, which an attachment must not
imageView-10643	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.flags (VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM) enables tile shading, which cannot be used with a fragment density map
imageView-10780	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView color) is in a feedback loop, but lacks the usage VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT
imageView-12276	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageLayout (VK_IMAGE_LAYOUT_GENERAL) needs VkImage map image to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
imageView-12277	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.imageLayout (VK_IMAGE_LAYOUT_GENERAL) needs VkImage map image to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
imageView-12470	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView drawn) is a 3D view, which cannot be an attachment
imageView2DOn3DImage-04459	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT) needs the imageView2DOn3DImage feature to be enabled, as flags includes VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT
imageViewFormatReinterpretation-04466	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R32_UINT) needs the imageViewFormatReinterpretation feature to be enabled, as format is laid out unlike the image's
imageViewFormatSwizzle-04465	vkCreateImageView: pCreateInfo->components needs the imageViewFormatSwizzle feature to be enabled, as components is not the identity swizzle
imageViewType-04973	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (2) must be 1, as viewType is VK_IMAGE_VIEW_TYPE_2D and subresourceRange.layerCount is not VK_REMAINING_ARRAY_LAYERS
imageViewType-04974	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (VK_REMAINING_ARRAY_LAYERS) needs what remains (12) to be 1 layer, as viewType is VK_IMAGE_VIEW_TYPE_2D
images-10638	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRobustnessCreateInfo>.images (VK_PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR_ROBUST_IMAGE_ACCESS) cannot be combined with the descriptorBindingSampledImageUpdateAfterBind feature: the device lacks robustBufferAccessUpdateAfterBind
index-11026	vkUpdateIndirectExecutionSetPipelineEXT: pExecutionSetWrites[0].index (2) is outside the 2 slots of VkIndirectExecutionSetEXT set
index-11031	vkUpdateIndirectExecutionSetShaderEXT: pExecutionSetWrites[0].index (4) is outside the 4 slots of VkIndirectExecutionSetEXT set
index-11288	vkUnregisterCustomBorderColorEXT: index (4) is not below maxCustomBorderColorSamplers (4)
index-11289	vkWriteSamplerDescriptorsEXT: pSamplers[0].pNext<VkSamplerCustomBorderColorIndexCreateInfoEXT>.index (4) is not below maxCustomBorderColorSamplers (4)
indexBuffer-11571	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.indexBuffer (0x10000) must be 0, as there is no index type
indexBuffer-11572	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.indexBuffer (0x0) must not be a null address
indexBuffer-11577	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.indexBuffer (0x10000) from offset 0 ends past the size of VkBuffer input (4096)
indexCount-02436	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.triangles.indexCount (3) must be 0, as there is no index type
indexData-02434	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.triangles.indexData (VkBuffer data) must be null, as there is no index type
indexData-02435	vkCmdBuildAccelerationStructureNV: pInfo->pGeometries[0].geometry.triangles.indexData (VK_NULL_HANDLE) is needed, as there is an index type
indexData-10428	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.indexType (VK_INDEX_TYPE_UINT8) must be of 16 bits, of 32 bits, or VK_INDEX_TYPE_NONE_KHR
indexData-10437	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.indexType (VK_INDEX_TYPE_UINT8) must be of 16 bits, of 32 bits, or VK_INDEX_TYPE_NONE_KHR
indexOffset-02431	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.triangles.indexOffset (1024) is not below the size of VkBuffer data (1024)
indexOffset-02432	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.triangles.indexOffset (2) is not a multiple of 4
indexStride-11573	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.indexStride (3) is not a multiple of 2
indexStride-11574	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.indexStride (4294967296) does not fit in 32 bits
indexType-02433	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.triangles.indexType (VK_INDEX_TYPE_UINT8) must be of 16 bits, of 32 bits, or VK_INDEX_TYPE_NONE_KHR
indexType-02783	vkRegisterObjectsNVX: ppObjectTableEntries[1].indexType (VK_INDEX_TYPE_UINT8) must be VK_INDEX_TYPE_UINT16 or VK_INDEX_TYPE_UINT32
indexType-03798	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.indexType (VK_INDEX_TYPE_UINT8) must be of 16 bits, of 32 bits, or VK_INDEX_TYPE_NONE_KHR
indexType-08786	vkCmdBindIndexBuffer2: indexType (VK_INDEX_TYPE_NONE_KHR) is only for acceleration structures
indexType-08787	vkCmdBindIndexBuffer2: indexType (VK_INDEX_TYPE_UINT8) needs the indexTypeUint8 feature, which is not enabled
indexType-10719	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexType (VK_INDEX_TYPE_UINT8) must be of 16 bits, of 32 bits, or VK_INDEX_TYPE_NONE_KHR
indexType-10722	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexStride (3) is not a multiple of 2
indexType-10723	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexStride (4294967296) does not fit in 32 bits
indexType-13053	vkCmdBindIndexBuffer3KHR: pInfo->indexType (VK_INDEX_TYPE_NONE_KHR) is only for acceleration structures
indexType-13054	vkCmdBindIndexBuffer3KHR: pInfo->indexType (VK_INDEX_TYPE_UINT8) needs the indexTypeUint8 feature, which is not enabled
indexingMode-10427	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.indexData (0x0) is needed for successive indexing
indirectAddress-11074	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectAddress (0x1002) is not a multiple of 4
indirectAddress-12407	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectAddress (0x3000) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
indirectAddressSize-11077	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectAddressSize (0) must be greater than 0
indirectCommandsAddress-07694	vkCmdDecompressMemoryIndirectCountEXT: indirectCommandsAddress (0x1000) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but is in VkBuffer buffer, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT|VK_BUFFER_USAGE_2_MEMORY_DECOMPRESSION_BIT_EXT
indirectCommandsAddress-07695	vkCmdDecompressMemoryIndirectCountEXT: indirectCommandsAddress (0x1001) is not a multiple of 4
indirectCommandsCountAddress-07697	vkCmdDecompressMemoryIndirectCountEXT: indirectCommandsCountAddress (0x1000) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but is in VkBuffer buffer, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT|VK_BUFFER_USAGE_2_MEMORY_DECOMPRESSION_BIT_EXT
indirectCommandsCountAddress-07698	vkCmdDecompressMemoryIndirectCountEXT: indirectCommandsCountAddress (0x1001) is not a multiple of 4
indirectCommandsLayout-01352	vkDestroyIndirectCommandsLayoutNVX: indirectCommandsLayout (VkIndirectCommandsLayoutNVX sequence) is still used by work that nobody waited for
indirectCommandsLayout-02913	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pipeline (VkPipeline pipeline) has no shader groups for VkIndirectCommandsLayoutNV sequence to choose from
indirectCommandsLayout-02914	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pipeline (VkPipeline pipeline) was created without VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV
indirectCommandsLayout-02915	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pipeline (VkPipeline pipeline) has VkPipelineLayout layout, but VkIndirectCommandsLayoutNV sequence pushes constants to VkPipelineLayout pushed: their push constant ranges differ
indirectCommandsLayout-02938	vkDestroyIndirectCommandsLayoutNV: indirectCommandsLayout (VkIndirectCommandsLayoutNV sequence) is still used by work that nobody waited for
indirectCommandsLayout-07078	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pipeline (VkPipeline pipeline) has no MeshNV shader for the draws of VkIndirectCommandsLayoutNV sequence
indirectCommandsLayout-07079	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pipeline (VkPipeline pipeline) has no MeshEXT shader for the draws of VkIndirectCommandsLayoutNV sequence
indirectCommandsLayout-10241	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) must be null, as VkIndirectCommandsLayoutEXT commands has no execution set token
indirectCommandsLayout-10769	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectCommandsLayout (VkIndirectCommandsLayoutEXT commands) draws, but no render pass instance is open
indirectCommandsLayout-11002	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) has VK_SHADER_STAGE_COMPUTE_BIT, but the token of VkIndirectCommandsLayoutEXT commands binds VK_SHADER_STAGE_VERTEX_BIT
indirectCommandsLayout-11010	vkGetGeneratedCommandsMemoryRequirementsEXT: pInfo->indirectExecutionSet (VK_NULL_HANDLE) is needed, as VkIndirectCommandsLayoutEXT commands has an execution set token
indirectCommandsLayout-11011	vkGetGeneratedCommandsMemoryRequirementsEXT: pInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) must be null, as VkIndirectCommandsLayoutEXT commands has no execution set token
indirectCommandsLayout-11053	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) starts with VkPipeline first, which is not bound in VkCommandBuffer cb
indirectCommandsLayout-11056	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectCommandsLayout (VkIndirectCommandsLayoutEXT commands) cannot draw with a fragment density map
indirectCommandsLayout-11065	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) has no push constants for the range of token 1 of VkIndirectCommandsLayoutEXT commands
indirectCommandsLayout-11066	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) has no push constants for the range of token 1 of VkIndirectCommandsLayoutEXT commands
indirectCommandsLayout-11079	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectCommandsLayout (VkIndirectCommandsLayoutEXT commands) binds vertex buffers, but the strides of the bound VkPipeline first are not dynamic
indirectCommandsLayout-11083	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VK_NULL_HANDLE) is needed, as VkIndirectCommandsLayoutEXT commands has an execution set token
indirectCommandsLayout-11084	vkCmdPreprocessGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) starts with VkPipeline first, which is not bound in VkCommandBuffer cb
indirectCommandsLayout-11141	vkCmdExecuteGeneratedCommandsEXT: isPreprocessed (VK_FALSE) must be set, as VkIndirectCommandsLayoutEXT commands has VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_EXT
indirectCommandsLayout-11144	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) has a layout that is not compatible with that of VkIndirectCommandsLayoutEXT commands: their push constant ranges differ
indirectCommandsLayout-11151	vkGetGeneratedCommandsMemoryRequirementsEXT: pInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) has VK_SHADER_STAGE_COMPUTE_BIT, but the token of VkIndirectCommandsLayoutEXT commands binds VK_SHADER_STAGE_VERTEX_BIT
indirectCommandsLayout-11328	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) has pipelines that do not use descriptor heaps, but VkIndirectCommandsLayoutEXT commands has no pipeline layout
indirectCommandsLayout-11329	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) has pipelines that use descriptor heaps, but VkIndirectCommandsLayoutEXT commands has a pipeline layout
indirectCommandsLayout-11330	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) has shaders that do not use descriptor heaps, but VkIndirectCommandsLayoutEXT commands has no pipeline layout
indirectCommandsLayout-11331	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) has shaders that use descriptor heaps, but VkIndirectCommandsLayoutEXT commands has a pipeline layout
indirectCommandsLayout-12202	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectCommandsLayout (VkIndirectCommandsLayoutEXT commands) does not draw, but a render pass instance is open
indirectCommandsTokenCount-01332	vkCmdProcessCommandsNVX: pProcessCommandsInfo->indirectCommandsTokenCount (1) is not the tokenCount of VkIndirectCommandsLayoutNVX sequence (2)
indirectDeviceAddress-03633	vkCmdTraceRaysIndirectKHR: indirectDeviceAddress (0x40000) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
indirectDeviceAddress-03634	vkCmdTraceRaysIndirectKHR: indirectDeviceAddress (0x50002) is not a multiple of 4
indirectDeviceAddress-03636	vkCmdTraceRaysIndirectKHR: indirectDeviceAddress (0x50ff8) from offset 4088 ends past the size of VkBuffer table (4096)
indirectExecutionSet-11012	vkGetGeneratedCommandsMemoryRequirementsEXT: pInfo->pNext (NULL) needs a VkGeneratedCommandsPipelineInfoEXT or …ShaderInfoEXT, as there is no execution set
indirectExecutionSet-11035	vkUpdateIndirectExecutionSetPipelineEXT: indirectExecutionSet (VkIndirectExecutionSetEXT set) has the type VK_INDIRECT_EXECUTION_SET_INFO_TYPE_SHADER_OBJECTS_EXT
indirectExecutionSet-11041	vkUpdateIndirectExecutionSetShaderEXT: indirectExecutionSet (VkIndirectExecutionSetEXT set) has the type VK_INDIRECT_EXECUTION_SET_INFO_TYPE_PIPELINES_EXT
indirectExecutionSet-11058	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectExecutionSet (VkIndirectExecutionSetEXT set) must be null while transform feedback is active
indirectExecutionSet-11080	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->pNext (NULL) needs a VkGeneratedCommandsPipelineInfoEXT or …ShaderInfoEXT, as there is no execution set
indirectMemoryCopy-10935	vkCmdCopyMemoryIndirectKHR: needs the indirectMemoryCopy feature, which is not enabled
indirectMemoryToImageCopy-10947	vkCmdCopyMemoryToImageIndirectKHR: needs the indirectMemoryToImageCopy feature, which is not enabled
indirectStride-11090	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->indirectStride (132) is above maxIndirectCommandsIndirectStride (128)
initialLayout-00895	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
initialLayout-00897	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_SAMPLED_BIT or VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
initialLayout-00898	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_TRANSFER_SRC_BIT
initialLayout-00899	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT
initialLayout-00900	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) needs VkImage color image to be in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, but it is in VK_IMAGE_LAYOUT_GENERAL
initialLayout-00993	vkCreateImage: pCreateInfo->initialLayout (VK_IMAGE_LAYOUT_GENERAL) must be VK_IMAGE_LAYOUT_UNDEFINED or VK_IMAGE_LAYOUT_PREINITIALIZED or VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT
initialLayout-01758	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
initialLayout-02842	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
initialLayout-02844	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
initialLayout-03094	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
initialLayout-03096	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
initialLayout-03097	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_SAMPLED_BIT or VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
initialLayout-03098	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_TRANSFER_SRC_BIT
initialLayout-03099	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT
initialLayout-03100	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) needs VkImage color image to be in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, but it is in VK_IMAGE_LAYOUT_GENERAL
initialLayout-07000	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT, but VkImage color image lacks the usage VK_IMAGE_USAGE_SAMPLED_BIT or VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
initialLayout-07001	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT, but VkImage color image lacks the usage VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT
initialLayout-07002	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT, but VkImage color image lacks the usage VK_IMAGE_USAGE_SAMPLED_BIT or VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
initialLayout-07003	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT, but VkImage color image lacks the usage VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT
initialLayout-09537	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ, but VkImage color image lacks the usage VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
initialLayout-09538	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ, but VkImage color image lacks the usage VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
initialLayout-10765	vkCreateImage: pCreateInfo->initialLayout (VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT) needs the zeroInitializeDeviceMemory feature to be enabled
initialPipeline-11019	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pPipelineInfo->initialPipeline (VkPipeline first) has a VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC at binding 0, which a set cannot use
initialPipeline-11152	vkUpdateIndirectExecutionSetPipelineEXT: pExecutionSetWrites[0].pipeline (VkPipeline second) has the stages VK_SHADER_STAGE_VERTEX_BIT, but VkPipeline first has VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_FRAGMENT_BIT
initialPipeline-11153	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pPipelineInfo->initialPipeline (VkPipeline first) was created without VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT
initialPipeline-11324	vkUpdateIndirectExecutionSetPipelineEXT: pExecutionSetWrites[0].pipeline (VkPipeline second) was created with the descriptor heap flag, unlike VkPipeline first
initialPipeline-11325	vkUpdateIndirectExecutionSetPipelineEXT: pExecutionSetWrites[0].pipeline (VkPipeline second) was created without the descriptor heap flag, unlike VkPipeline first
inputAttachmentCount-12293	vkCreateRenderPass: pCreateInfo->pSubpasses[0].inputAttachmentCount (2) is above maxPerStageDescriptorInputAttachments (1)
inputRate-01871	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pNext<VkPipelineVertexInputDivisorStateCreateInfo>.pVertexBindingDivisors[0].binding (2) is not among pVertexBindingDescriptions
instance-00629	vkDestroyInstance: instance (VkInstance instance) still has 1 live object (1 VkDevice): VkDevice device
instanceCount-02423	vkCreateAccelerationStructureNV: pCreateInfo->info.instanceCount (5) is above VkPhysicalDeviceRayTracingPropertiesNV.maxInstanceCount (4)
instanceData-02782	vkCmdBuildAccelerationStructureNV: instanceData (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_SHADER_BINDING_TABLE_BIT_KHR, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT|VK_BUFFER_USAGE_2_TRANSFER_DST_BIT|VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT|VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT|VK_BUFFER_USAGE_2_UNIFORM_BUFFER_BIT|VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT|VK_BUFFER_USAGE_2_INDEX_BUFFER_BIT|VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT|VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT
instanceData-03523	vkCmdBuildAccelerationStructureNV: instanceData (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_SHADER_BINDING_TABLE_BIT_KHR, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT|VK_BUFFER_USAGE_2_TRANSFER_DST_BIT|VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT|VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT|VK_BUFFER_USAGE_2_UNIFORM_BUFFER_BIT|VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT|VK_BUFFER_USAGE_2_INDEX_BUFFER_BIT|VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT|VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT
internallySynchronizedQueues-12348	vkCreateDevice: pCreateInfo->pQueueCreateInfos[1].flags (VK_DEVICE_QUEUE_CREATE_INTERNALLY_SYNCHRONIZED_BIT_KHR) needs the internallySynchronizedQueues feature, which is not enabled
invocationMask-04993	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8_SINT) must be VK_FORMAT_R8_UINT, as the invocationMask feature is enabled and the usage of VkImage image includes VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI
isPreprocessed-02908	vkCmdExecuteGeneratedCommandsNV: isPreprocessed (VK_TRUE) needs VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_NV, which VkIndirectCommandsLayoutNV sequence lacks
isPreprocessed-11046	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->preprocessAddress (0x2000) was preprocessed with another indirectAddress (4096)
isPreprocessed-11047	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectCommandsLayout (VkIndirectCommandsLayoutEXT commands) was created without VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_EXT, but isPreprocessed is set
isPreprocessed-11048	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->preprocessAddress (0x2000) was preprocessed with VkDescriptorSet a as set 0, not VkDescriptorSet b
isPreprocessed-11049	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->preprocessAddress (0x2000) was preprocessed with VkPipeline second bound, unlike now
isPreprocessed-11051	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->preprocessAddress (0x2000) was preprocessed with VkPipeline second bound, unlike now
isPreprocessed-11052	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->preprocessAddress (0x2000) was preprocessed with VkPipeline other rays bound, unlike now
isPreprocessed-11149	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->preprocessAddress (0x2000) was preprocessed for queue family 1, not 0
layer-01262	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentRegionsKHR>.pRegions[0].pRectangles[0].layer (1) is not below the 1 layer of VkSwapchainKHR swapchain
layerCount-01700	vkCmdCopyImage: pRegions[0].srcSubresource.layerCount (0) must be greater than 0
layerCount-01721	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (0) must be greater than 0
layerCount-01934	vkCmdClearAttachments: pRects[0].layerCount (0) must be greater than 0
layerCount-07817	vkCmdBeginRendering: pRenderingInfo->layerCount (3) is above maxFramebufferLayers (2)
layerCount-08800	vkCmdBlitImage: pRegions[0].dstSubresource.layerCount (1) comes to 1, but that of srcSubresource to 2
layerCount-08801	vkCmdBlitImage: pRegions[0].dstSubresource.layerCount (1) comes to 1, but that of srcSubresource to 2
layerCount-08803	vkCmdResolveImage: pRegions[0].dstSubresource.layerCount (1) comes to 1, but that of srcSubresource to 2
layerCount-08804	vkCmdResolveImage: pRegions[0].dstSubresource.layerCount (1) comes to 1, but that of srcSubresource to 2
layerCount-09243	vkCmdCopyImage: pRegions[0].srcSubresource.layerCount (VK_REMAINING_ARRAY_LAYERS) needs the maintenance5 feature, which is not enabled
layers-00889	vkCreateFramebuffer: pCreateInfo->layers (0) must be greater than 0
layers-00890	vkCreateFramebuffer: pCreateInfo->layers (2) is above maxFramebufferLayers (1)
layers-10831	vkCmdDraw: The render pass instance has 2 layers, but the bound VkPipeline pipeline is for at most 1
layout-01687	vkCreateComputePipelines: pCreateInfos[0].layout (VkPipelineLayout layout) gives VK_SHADER_STAGE_COMPUTE_BIT 5 resources, more than maxPerStageResources (4)
layout-01688	vkCreateGraphicsPipelines: pCreateInfos[0].layout (VkPipelineLayout layout) gives VK_SHADER_STAGE_VERTEX_BIT 5 resources, more than maxPerStageResources (4)
layout-02519	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pColorAttachments[0].layout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) differs from VK_IMAGE_LAYOUT_GENERAL, which attachment 1 has as input attachment
layout-02528	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pColorAttachments[0].layout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) differs from VK_IMAGE_LAYOUT_GENERAL, which attachment 1 has as input attachment
layout-03077	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_UNDEFINED) is not a layout that a subpass can use
layout-03428	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].layout (VkPipelineLayout layout) gives VK_SHADER_STAGE_RAYGEN_BIT_KHR 2 resources, more than maxPerStageResources (1)
layout-06602	vkCreateGraphicsPipelines: pCreateInfos[0].layout (VK_NULL_HANDLE) must be a valid VkPipelineLayout (a capture also shows a destroyed handle as null)
layout-07827	vkCreateGraphicsPipelines: pCreateInfos[0].layout (VkPipelineLayout layout) is not compatible with VkPipelineLayout layout 1, which a library has: it lacks set 0
layout-07993	vkCmdPushDescriptorSetWithTemplate: layout (VkPipelineLayout other) is not compatible with VkPipelineLayout pipeline layout, which the template was made for: one of them has no set 1
layout-08012	vkGetDescriptorSetLayoutSizeEXT: layout (VkDescriptorSetLayout layout) was created without VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT
layout-08014	vkGetDescriptorSetLayoutBindingOffsetEXT: layout (VkDescriptorSetLayout layout) was created without VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT
layout-09496	vkCmdPushConstants2: pPushConstantsInfo->layout (VK_NULL_HANDLE) needs a VkPipelineLayoutCreateInfo in the pNext chain
layout-11219	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage->layout (VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL) is not a layout that shaders can read
layout-11221	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage->layout (VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL) is not a layout for the color aspect
layout-11811	vkGetDescriptorSetLayoutSizeEXT: layout (VkDescriptorSetLayout layout) was created with VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT
layout-11812	vkGetDescriptorSetLayoutSizeEXT: layout (VkDescriptorSetLayout layout) was created with VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT
layout-11813	vkGetDescriptorSetLayoutBindingOffsetEXT: layout (VkDescriptorSetLayout layout) was created with VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT
layout-11814	vkGetDescriptorSetLayoutBindingOffsetEXT: layout (VkDescriptorSetLayout layout) was created with VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT
layout-12396	vkCreateComputePipelines: pCreateInfos[0].layout (VkPipelineLayout layout) has independent sets, which are only for graphics pipelines
layout-12402	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].layout (VkPipelineLayout layout) has independent sets, which are only for graphics pipelines
leastRepresentableValueForceUnormRepresentation-08947	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkDepthBiasRepresentationInfoEXT>.depthBiasRepresentation (VK_DEPTH_BIAS_REPRESENTATION_LEAST_REPRESENTABLE_VALUE_FORCE_UNORM_EXT) needs the leastRepresentableValueForceUnormRepresentation feature, which is not enabled
levelCount-01720	vkCreateImageView: pCreateInfo->subresourceRange.levelCount (0) must be greater than 0
libraryCount-06648	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.groupCount (1) must be 0 in a pipeline that links libraries or has only part of the state
libraryCount-06649	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.groupCount (0) must not be 0 in a complete pipeline
lineRasterizationMode-02766	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->alphaToCoverageEnable (VK_TRUE) must be off with VK_LINE_RASTERIZATION_MODE_BRESENHAM
lineRasterizationMode-02768	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.lineRasterizationMode (VK_LINE_RASTERIZATION_MODE_RECTANGULAR) needs the rectangularLines feature, which is not enabled
lineRasterizationMode-02769	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.lineRasterizationMode (VK_LINE_RASTERIZATION_MODE_BRESENHAM) needs the bresenhamLines feature, which is not enabled
lineRasterizationMode-02770	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.lineRasterizationMode (VK_LINE_RASTERIZATION_MODE_RECTANGULAR_SMOOTH) needs the smoothLines feature, which is not enabled
lineRasterizationMode-07418	vkCmdSetLineRasterizationModeEXT: lineRasterizationMode (VK_LINE_RASTERIZATION_MODE_RECTANGULAR) needs the rectangularLines feature, which is not enabled
lineRasterizationMode-07419	vkCmdSetLineRasterizationModeEXT: lineRasterizationMode (VK_LINE_RASTERIZATION_MODE_BRESENHAM) needs the bresenhamLines feature, which is not enabled
lineRasterizationMode-07420	vkCmdSetLineRasterizationModeEXT: lineRasterizationMode (VK_LINE_RASTERIZATION_MODE_RECTANGULAR_SMOOTH) needs the smoothLines feature, which is not enabled
lineStippleFactor-02776	vkCmdSetLineStipple: lineStippleFactor (0) must be between 1 and 256
lineWidth-00788	vkCmdSetLineWidth: lineWidth (2) needs the wideLines feature, which is not enabled
linearColorAttachment-06519	vkCmdResolveImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage dst
loadOp-00846	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pInputAttachments[0].attachment (0) is first used as an input attachment only, so its loadOp cannot clear it
localDeviceIndex-00692	vkGetDeviceGroupPeerMemoryFeatures: localDeviceIndex (2) is not a valid device index: VkDevice device has only 2 physical devices
localDeviceIndex-00694	vkGetDeviceGroupPeerMemoryFeatures: remoteDeviceIndex (0) equals localDeviceIndex
localDimmingEnable-04449	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainDisplayNativeHdrCreateInfoAMD>.localDimmingEnable (VK_TRUE) needs localDimmingSupport, which VkSurfaceKHR surface lacks
localDimmingSupport-04618	vkSetLocalDimmingAMD: localDimmingEnable (VK_FALSE) needs localDimmingSupport, which VkSurfaceKHR surface lacks
location-00620	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pVertexAttributeDescriptions[2].location (2) is not below maxVertexInputAttributes (2)
location-06228	vkCmdSetVertexInputEXT: pVertexAttributeDescriptions[0].location (2) is not below maxVertexInputAttributes (2)
logicOp-04878	vkCmdDraw: VK_DYNAMIC_STATE_LOGIC_OP_EXT was never set, but is needed by the bound VkPipeline pipeline
logicOp-07366	vkCmdSetLogicOpEnableEXT: logicOpEnable (VK_TRUE) needs the logicOp feature, which is not enabled
logicOpEnable-00606	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->logicOpEnable (VK_TRUE) needs the logicOp feature, which is not enabled
logicOpEnable-00607	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->logicOp (16) is not a VkLogicOp
magFilter-01081	vkCreateSampler: pCreateInfo->anisotropyEnable (VK_TRUE) must not be VK_TRUE, as minFilter is VK_FILTER_CUBIC_EXT
magFilter-07911	vkCreateSampler: pCreateInfo->pNext<VkSamplerReductionModeCreateInfo>.reductionMode (VK_SAMPLER_REDUCTION_MODE_MIN) needs VK_EXT_filter_cubic to be enabled, as minFilter is VK_FILTER_CUBIC_EXT and reductionMode is not VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE
maintenance10-10994	vkCmdResolveImage2: pResolveImageInfo->pRegions[0].srcSubresource.aspectMask has VK_IMAGE_ASPECT_DEPTH_BIT, which needs the maintenance10 feature
maintenance10-11799	vkCmdResolveImage: dstImage (VkImage dst) needs VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage dst
maintenance11-13351	vkGetPhysicalDeviceImageFormatProperties2: pImageFormatInfo->pNext<VkPhysicalDeviceImageDrmFormatModifierInfoEXT>.queueFamilyIndexCount (0) must be at least 1 for concurrent sharing
maintenance11-13353	vkCreateBuffer: pCreateInfo->queueFamilyIndexCount (0) must be at least 1 for concurrent sharing
maintenance11-13354	vkCreateImage: pCreateInfo->queueFamilyIndexCount (0) must be at least 1 for concurrent sharing
maintenance7-10003	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC, more than maxDescriptorSetTotalUniformBuffersDynamic (7)
maintenance7-10004	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC, more than maxDescriptorSetTotalStorageBuffersDynamic (7)
maintenance7-10007	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC, more than maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic (7)
maintenance7-10008	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC, more than maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic (7)
maintenance8-10200	vkCreatePipelineCache: pCreateInfo->flags (VK_PIPELINE_CACHE_CREATE_INTERNALLY_SYNCHRONIZED_MERGE_BIT_KHR) needs the maintenance8 feature, which is not enabled
maintenance8-10205	vkCmdWaitEvents2: pDependencyInfos[0].dependencyFlags (VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR) needs the maintenance8 feature, which is not enabled
maintenance8-10206	vkCmdPipelineBarrier: dependencyFlags (VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR) needs the maintenance8 feature, which is not enabled
maintenance8-10207	vkCmdBlitImage: pRegions[0].srcSubresource.baseArrayLayer (1) must be 0 in a transfer with a 3D image
maintenance8-10208	vkCmdBlitImage: pRegions[0].dstSubresource.baseArrayLayer (1) must be 0 in a transfer with a 3D image
maintenance8-10579	vkCmdBlitImage: pRegions[0].srcSubresource.layerCount (1) differs from the 2 slices of VkImage dst that the region has
maintenance8-10580	vkCmdBlitImage: pRegions[0].dstSubresource.layerCount (1) differs from the 2 slices of VkImage src that the region has
maintenance9-10798	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange.baseArrayLayer (2) is beyond the 2 depth sliceses of VkImage image
maintenance9-10799	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange.levelCount (2) must be 1 when the range picks depth slices of VkImage image
maintenance9-10800	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange.layerCount (5) from 0 runs past the 4 depth sliceses of VkImage image
maxDecompressionCount-11768	vkCmdDecompressMemoryIndirectCountEXT: maxDecompressionCount (2) is above maxDecompressionIndirectCount (1)
maxDepth-01235	vkCmdSetViewport: pViewports[0].maxDepth (2) must be between 0 and 1, as VK_EXT_depth_range_unrestricted is not enabled
maxDepthBounds-00601	vkCmdSetDepthBounds: maxDepthBounds (2) must be between 0 and 1, as VK_EXT_depth_range_unrestricted is not enabled
maxDrawCount-02183	vkCmdDrawMeshTasksIndirectCountNV: buffer (VkBuffer commands) has 1024 bytes, but 65 commands end at 1032
maxDrawCount-03111	vkCmdDrawIndirectCount: buffer (VkBuffer buffer) has 1024 bytes, but 2 commands end at 1028
maxDrawCount-03143	vkCmdDrawIndexedIndirectCount: buffer (VkBuffer buffer) has 1024 bytes, but 2 commands end at 1028
maxDrawCount-07097	vkCmdDrawMeshTasksIndirectCountEXT: buffer (VkBuffer commands) has 1024 bytes, but 65 commands end at 1036
maxDrawCount-11078	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->maxDrawCount (1048576) times maxSequenceCount (16) is not below 2^24
maxDrawCount-11146	vkGetGeneratedCommandsMemoryRequirementsEXT: pInfo->maxDrawCount (1048576) times maxSequenceCount (16) is not below 2^24
maxFragmentDensityMapLayers-10825	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentDensityMapLayeredCreateInfoVALVE>.maxFragmentDensityMapLayers (3) is above maxFragmentDensityMapLayers (2)
maxIndirectShaderObjectCount-11014	vkCreateIndirectExecutionSetEXT: pCreateInfo->type (VK_INDIRECT_EXECUTION_SET_INFO_TYPE_SHADER_OBJECTS_EXT) needs a maxIndirectShaderObjectCount above 0
maxLod-01973	vkCreateSampler: pCreateInfo->maxLod (0) is below minLod (1)
maxMemoryAllocationCount-04101	vkAllocateMemory: would exceed maxMemoryAllocationCount (1): VkDevice device has 1 allocations
maxMultiviewInstanceIndex-02688	vkCmdDraw: instanceCount (2) from firstInstance (7) reaches instance 8, which is above maxMultiviewInstanceIndex (7)
maxPipelineCount-11018	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pPipelineInfo->maxPipelineCount (0) must be greater than 0
maxPipelineRayHitAttributeSize-03605	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInterface->maxPipelineRayHitAttributeSize (33) is above maxRayHitAttributeSize (32)
maxPipelineRayRecursionDepth-03589	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].maxPipelineRayRecursionDepth (3) is above maxRayRecursionDepth (2)
maxRecursionDepth-03457	vkCreateRayTracingPipelinesNV: pCreateInfos[0].maxRecursionDepth (3) is above maxRecursionDepth (2)
maxResourceDescriptorBufferBindings-08049	vkCmdBindDescriptorBuffersEXT: pBindingInfos has 2 with VK_BUFFER_USAGE_2_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT, more than maxResourceDescriptorBufferBindings (1)
maxSampledImagesPerDescriptor-01360	vkCreateObjectTableNVX: pCreateInfo->maxSampledImagesPerDescriptor (5) is above maxDescriptorSetSampledImages (4)
maxSamplerAllocationCount-04110	vkCreateSampler: would exceed maxSamplerAllocationCount (1): VkDevice device has 1 samplers
maxSamplerDescriptorBufferBindings-08048	vkCmdBindDescriptorBuffersEXT: pBindingInfos has 2 with VK_BUFFER_USAGE_2_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT, more than maxSamplerDescriptorBufferBindings (1)
maxSequenceCount-10246	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->maxSequenceCount (0) must be greater than 0
maxSequenceCount-11067	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->maxSequenceCount (17) is above the most that memory requirements of VkIndirectCommandsLayoutEXT commands were asked for (16)
maxSequencesCount-02907	vkGetGeneratedCommandsMemoryRequirementsNV: pInfo->maxSequencesCount (1025) is above VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV.maxIndirectSequenceCount (1024)
maxSequencesCount-11009	vkGetGeneratedCommandsMemoryRequirementsEXT: pInfo->maxSequenceCount (2097152) is above VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT.maxIndirectSequenceCount (1048576)
maxShaderCount-11021	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pShaderInfo->maxShaderCount (0) must be greater than 0
maxShaderCount-11022	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pShaderInfo->maxShaderCount (4) is above maxIndirectShaderObjectCount (0)
maxShaderCount-11036	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pShaderInfo->maxShaderCount (1) is below shaderCount (2)
maxStorageBuffersPerDescriptor-01358	vkCreateObjectTableNVX: pCreateInfo->maxStorageBuffersPerDescriptor (3) is above maxDescriptorSetStorageBuffers (2)
maxStorageImagesPerDescriptor-01359	vkCreateObjectTableNVX: pCreateInfo->maxStorageImagesPerDescriptor (4) is above maxDescriptorSetStorageImages (3)
maxTriangleCount-02424	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries has 9 triangles, which is above maxTriangleCount (8)
maxUniformBuffersPerDescriptor-01357	vkCreateObjectTableNVX: pCreateInfo->maxUniformBuffersPerDescriptor (2) is above maxDescriptorSetUniformBuffers (1)
maximumRequestedAlignment-09655	vkCreateImage: pCreateInfo->pNext<VkImageAlignmentControlCreateInfoMESA>.maximumRequestedAlignment (65) must be 0 or a power of two
maximumRequestedAlignment-09656	vkCreateImage: pCreateInfo->pNext<VkImageAlignmentControlCreateInfoMESA>.maximumRequestedAlignment (32) must be 0 or in supportedImageAlignmentMask
memory-00677	vkFreeMemory: memory (VkDeviceMemory texels memory) is still used by work that nobody waited for
memory-00678	vkMapMemory: memory (VkDeviceMemory memory) is already mapped
memory-00682	vkMapMemory: memory (VkDeviceMemory memory) needs the memoryTypeIndex of VkDeviceMemory memory to be a type with VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT
memory-00683	vkMapMemory: memory (VkDeviceMemory memory) has an instance on each of several devices
memory-00684	vkFlushMappedMemoryRanges: pMemoryRanges[0].memory (VkDeviceMemory memory) is not mapped
memory-00689	vkUnmapMemory: memory (VkDeviceMemory memory) is not mapped
memory-00690	vkGetDeviceMemoryCommitment: memory (VkDeviceMemory memory) needs the memoryTypeIndex of VkDeviceMemory memory to be a type with VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT
memory-01035	vkBindBufferMemory: memory (VkDeviceMemory memory) has type 1, which is not in the memoryTypeBits of VkBuffer buffer (0x1)
memory-01047	vkBindImageMemory: memory (VkDeviceMemory memory) has type 1, which is not in the memoryTypeBits of VkImage image (0x1)
memory-01096	vkQueueBindSparse: pBindInfo[0].pBufferBinds[0].pBinds[0].memory (VkDeviceMemory memory) has type 1, which is not in the memoryTypeBits of VkBuffer buffer (0x1)
memory-01097	vkQueueBindSparse: pBindInfo[0].pBufferBinds[0].pBinds[0].memory (VkDeviceMemory memory) is lazily allocated, which sparse resources cannot use
memory-01105	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].memoryOffset (1) is not a multiple of 256, which VkImage image needs
memory-01508	vkBindBufferMemory: memoryOffset (256) must be 0, as VkDeviceMemory memory is a dedicated allocation
memory-02628	vkBindImageMemory: memoryOffset (256) must be 0, as VkDeviceMemory memory is a dedicated allocation
memory-02629	vkBindImageMemory: memory (VkDeviceMemory image memory) is dedicated to VkImage owner, from which VkImage image may differ only by being smaller
memory-02726	vkBindBufferMemory: memory (VkDeviceMemory memory) can be exported as VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT, but VkBuffer buffer was created for no such handle type
memory-02728	vkBindImageMemory: memory (VkDeviceMemory memory) can be exported as VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT, but VkImage image was created for no such handle type
memory-02730	vkQueueBindSparse: pBindInfo[0].pBufferBinds[0].pBinds[0].memory (VkDeviceMemory memory) can be exported as VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT, but VkBuffer buffer was created for no such handle type
memory-02731	vkQueueBindSparse: pBindInfo[0].pBufferBinds[0].pBinds[0].memory (VkDeviceMemory memory) was imported from VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT, but VkBuffer buffer was not created for that
memory-02732	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].memory (VkDeviceMemory memory) can be exported as VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT, but VkImage image was created for no such handle type
memory-02733	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].memory (VkDeviceMemory memory) was imported from VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT, but VkImage image was not created for that
memory-02985	vkBindBufferMemory: memory (VkDeviceMemory memory) was imported from VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT, but VkBuffer buffer was not created for that
memory-02986	vkBindBufferMemory: memory (VkDeviceMemory buffer memory) was imported from VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID, but VkBuffer buffer was not created for that
memory-02989	vkBindImageMemory: memory (VkDeviceMemory memory) was imported from VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT, but VkImage image was not created for that
memory-02990	vkBindImageMemory: memory (VkDeviceMemory image memory) was imported from VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID, but VkImage image was not created for that
memory-03336	vkGetDeviceMemoryOpaqueCaptureAddress: pInfo->memory (VkDeviceMemory buffer memory) was not allocated with VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT
memory-03622	vkBindAccelerationStructureMemoryNV: pBindInfos[0].memory (VkDeviceMemory memory) has a type that is not in memoryTypeBits (0x1)
memory-07958	vkMapMemory2: pMemoryMapInfo->memory (VkDeviceMemory memory) is already mapped
memory-07962	vkMapMemory2: pMemoryMapInfo->memory (VkDeviceMemory memory) needs the memoryTypeIndex of VkDeviceMemory memory to be a type with VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT
memory-07963	vkMapMemory2: pMemoryMapInfo->memory (VkDeviceMemory memory) has an instance on each of several devices
memory-07964	vkUnmapMemory2: pMemoryUnmapInfo->memory (VkDeviceMemory memory) is not mapped
memory-10413	vkGetMemoryMetalHandleEXT: pGetMetalHandleInfo->memory (VkDeviceMemory own) was not allocated for export
memory-10724	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for 2048 bytes of tile memory, but the bound VkDeviceMemory small has 1024
memory-10726	vkCmdBindTileMemoryQCOM: pTileMemoryBindInfo->memory (VkDeviceMemory plain) is not from a heap of tile memory
memory-10736	vkBindImageMemory: memoryOffset (1) is not a multiple of 64, which VkImage image needs
memory-10738	vkBindImageMemory: memory (VkDeviceMemory memory) has 1024 bytes, too few for the 512 that VkImage image needs from offset 576
memory-10740	vkBindBufferMemory: memoryOffset (1) is not a multiple of 64, which VkBuffer buffer needs
memory-10742	vkBindBufferMemory: memory (VkDeviceMemory memory) has 1024 bytes, too few for the 512 that VkBuffer buffer needs from offset 576
memory-10925	vkBindBufferMemory: memory (VkDeviceMemory memory) is dedicated to VkImage other, not to VkBuffer buffer
memory-10926	vkBindImageMemory: memory (VkDeviceMemory memory) is dedicated to VkBuffer other, not to VkImage image
memoryDecompression-11761	vkCmdDecompressMemoryEXT: needs the memoryDecompression feature, which is not enabled
memoryDeviceIndex-01119	vkQueueBindSparse: pBindInfo[0].pNext<VkDeviceGroupBindSparseInfo>.memoryDeviceIndex (1) names a device on which VkDeviceMemory memory was not allocated
memoryOffset-01031	vkBindBufferMemory: memoryOffset (8192) is not below the size of VkDeviceMemory memory (8192)
memoryOffset-01046	vkBindImageMemory: memoryOffset (8192) is not below the size of VkDeviceMemory memory (8192)
memoryOffset-01101	vkQueueBindSparse: pBindInfo[0].pBufferBinds[0].pBinds[0].memoryOffset (4096) is not below the size of VkDeviceMemory memory (2048)
memoryOffset-03621	vkBindAccelerationStructureMemoryNV: pBindInfos[0].memoryOffset (4096) is not below the size of VkDeviceMemory memory (4096)
memoryOffset-03623	vkBindAccelerationStructureMemoryNV: pBindInfos[0].memoryOffset (128) is not a multiple of the required alignment (256)
memoryRowLength-09101	vkCopyMemoryToImage: pCopyMemoryToImageInfo->pRegions[0].memoryRowLength (1) must be 0 or at least imageExtent.width (64)
memoryRowLength-09106	vkCopyImageToMemory: pCopyImageToMemoryInfo->pRegions[0].memoryRowLength (65) is not a multiple of the block width of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
memoryTypeIndex-00645	vkAllocateMemory: pAllocateInfo->memoryTypeIndex (1) is not in the memoryTypeBits of what is imported (0x1)
memoryTypeIndex-00648	vkAllocateMemory: pAllocateInfo->memoryTypeIndex (1) is not in the memoryTypeBits of what is imported (0x1)
memoryTypeIndex-01744	vkAllocateMemory: pAllocateInfo->memoryTypeIndex (1) is not in the memoryTypeBits of what is imported (0x1)
memoryTypeIndex-01872	vkAllocateMemory: pAllocateInfo->memoryTypeIndex (0) needs the protectedMemory feature to be enabled, as memoryTypeIndex is a type with VK_MEMORY_PROPERTY_PROTECTED_BIT
memoryTypeIndex-02385	vkAllocateMemory: pAllocateInfo->memoryTypeIndex (1) is not in the memoryTypeBits of what is imported (0x1)
memoryTypeIndex-06386	vkAllocateMemory: pAllocateInfo->memoryTypeIndex (1) is not in the memoryTypeBits of VkBufferCollectionFUCHSIA collection (0x1)
memoryTypeIndex-08943	vkAllocateMemory: pAllocateInfo->memoryTypeIndex (1) is not in the memoryTypeBits of what is imported (0x1)
meshShader-11126	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_EXT) needs the VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader or VkPhysicalDeviceMeshShaderFeaturesNV.meshShader feature, which is not enabled
meshShaderQueries-07068	vkCreateQueryPool: pCreateInfo->queryType (VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT) needs the meshShaderQueries feature, which is not enabled
meshShaderQueries-07069	vkCreateQueryPool: pCreateInfo->pipelineStatistics (VK_QUERY_PIPELINE_STATISTIC_TASK_SHADER_INVOCATIONS_BIT_EXT) needs the meshShaderQueries feature, which is not enabled
micromap-11550	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.data (0x0) must not be a null address
micromap-11551	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.data (0x40000) needs the usage VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
micromap-11552	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.triangleArray (0x10040) is not a multiple of 128
micromap-11554	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.triangleArray (0x10100) from offset 256 ends past the size of VkBuffer input (4096)
micromap-11559	vkCmdBuildAccelerationStructuresKHR: pInfos[0].type (VK_ACCELERATION_STRUCTURE_TYPE_OPACITY_MICROMAP_KHR) needs the VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap feature, which is not enabled
micromap-11568	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext (NULL) needs a VkAccelerationStructureGeometryMicromapDataKHR
micromap-11579	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.micromap (VK_NULL_HANDLE) is needed, as there is no index type
micromap-11609	vkCreateAccelerationStructure2KHR: pCreateInfo->type (VK_ACCELERATION_STRUCTURE_TYPE_OPACITY_MICROMAP_KHR) needs the VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap feature, which is not enabled
micromap-11615	vkCreateMicromapEXT: needs the VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap feature, which is not enabled
micromap-11618	vkGetMicromapBuildSizesEXT: needs the VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap feature, which is not enabled
micromap-11619	vkDestroyMicromapEXT: needs the VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap feature, which is not enabled
micromap-11623	vkCreateShadersEXT: pCreateInfos[0].flags (VK_SHADER_CREATE_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_EXT) needs the VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap feature, which is not enabled
micromap-11624	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.micromap (VkAccelerationStructureKHR structure) was not built as a micromap
micromap-11625	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext (NULL) needs a micromap, as VkAccelerationStructureKHR structure was built with one
micromap-11626	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext must attach a null micromap, as when VkAccelerationStructureKHR structure was built
micromap-11627	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext must attach no micromap, as VkAccelerationStructureKHR structure was built without
micromap-11629	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext attaches VkAccelerationStructureKHR twin, but VkAccelerationStructureKHR structure was built with VkAccelerationStructureKHR micromap and may not change it
micromap-11632	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) reads VkMicromapEXT micromap, which was never built, copied to or deserialized
micromap-11648	vkCmdBuildMicromapsEXT: needs the VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap feature, which is not enabled
micromap-11666	vkGetDeviceMicromapCompatibilityEXT: needs the VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap feature, which is not enabled
micromap-11701	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) reads VkAccelerationStructureKHR micromap, which was never built, copied to or deserialized
micromapCaptureReplay-11616	vkCreateMicromapEXT: pCreateInfo->createFlags (VK_MICROMAP_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT_EXT) needs the micromapCaptureReplay feature, which is not enabled
micromapHostCommands-07555	vkBuildMicromapsEXT: needs the micromapHostCommands feature, which is not enabled
micromapHostCommands-07560	vkCopyMicromapEXT: needs the micromapHostCommands feature, which is not enabled
micromapHostCommands-07566	vkCopyMemoryToMicromapEXT: needs the micromapHostCommands feature, which is not enabled
micromapHostCommands-07571	vkCopyMicromapToMemoryEXT: needs the micromapHostCommands feature, which is not enabled
micromapHostCommands-07578	vkWriteMicromapsPropertiesEXT: needs the micromapHostCommands feature, which is not enabled
minDepth-01234	vkCmdSetViewport: pViewports[0].minDepth (-1) must be between 0 and 1, as VK_EXT_depth_range_unrestricted is not enabled
minDepthBounds-00600	vkCmdSetDepthBounds: minDepthBounds (-1) must be between 0 and 1, as VK_EXT_depth_range_unrestricted is not enabled
minDepthBounds-10912	vkCmdSetDepthBounds: minDepthBounds (1) is above maxDepthBounds (0)
minFilter-01645	vkCreateSampler: pCreateInfo->magFilter (VK_FILTER_LINEAR) differs from the chromaFilter of VkSamplerYcbcrConversion conversion (VK_FILTER_NEAREST), which VK_FORMAT_G8_B8R8_2PLANE_420_UNORM does not support
minImageCount-01272	vkCreateSwapchainKHR: pCreateInfo->minImageCount (5) is above maxImageCount (4), as reported for VkSurfaceKHR surface
minImageCount-01383	vkCreateSwapchainKHR: pCreateInfo->minImageCount (2) must be 1 in a shared present mode
minLod-06455	vkCreateImageView: pCreateInfo->pNext<VkImageViewMinLodCreateInfoEXT>.minLod (1) needs the minLod feature, which is not enabled
minLod-06456	vkCreateImageView: pCreateInfo->pNext<VkImageViewMinLodCreateInfoEXT>.minLod (1) is above the view's last mip level (0)
minSampleShading-00786	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->minSampleShading (1.5) is not from 0 to 1
mipLevel-01716	vkGetImageSubresourceLayout: pSubresource->mipLevel (1) is not below the mipLevels of VkImage image (1)
mipLevel-07670	vkCmdCopyMemoryToImageIndirectKHR: pCopyMemoryToImageIndirectInfo->pImageSubresources[0].mipLevel (1) is beyond the 1 mip level of VkImage dst
mipLevels-00947	vkCreateImage: pCreateInfo->mipLevels (0) must be at least 1
mipLevels-00958	vkCreateImage: pCreateInfo->mipLevels (7) must be at most the length of the full mip chain (6)
mipLevels-02255	vkCreateImage: pCreateInfo->mipLevels (3) is above 2, the most that the device supports for such an image
mipLodBias-01069	vkCreateSampler: pCreateInfo->mipLodBias (-3) is further from 0 than maxSamplerLodBias (2)
missShaderBindingOffset-02457	vkCmdTraceRaysNV: missShaderBindingOffset (1024) is not below the size of VkBuffer data (1024)
missShaderBindingOffset-02458	vkCmdTraceRaysNV: missShaderBindingOffset (32) is not a multiple of VkPhysicalDeviceRayTracingPropertiesNV.shaderGroupBaseAlignment (64)
missShaderBindingStride-02463	vkCmdTraceRaysNV: missShaderBindingStride (8) is not a multiple of VkPhysicalDeviceRayTracingPropertiesNV.shaderGroupHandleSize (16)
missShaderBindingStride-02466	vkCmdTraceRaysNV: missShaderBindingStride (80) is above VkPhysicalDeviceRayTracingPropertiesNV.maxShaderGroupStride (64)
missShaderBindingTableBuffer-04043	vkCmdTraceRaysNV: missShaderBindingTableBuffer (VkBuffer unbound) needs memory, but it was never bound to any
mode-01298	vkQueuePresentKHR: pPresentInfo->pNext<VkDeviceGroupPresentInfoKHR>.pDeviceMasks[0] (2) cannot be presented with VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_BIT_KHR
mode-01299	vkQueuePresentKHR: pPresentInfo->pNext<VkDeviceGroupPresentInfoKHR>.pDeviceMasks[0] (2) cannot be presented with VK_DEVICE_GROUP_PRESENT_MODE_REMOTE_BIT_KHR
mode-01300	vkQueuePresentKHR: pPresentInfo->pNext<VkDeviceGroupPresentInfoKHR>.pDeviceMasks[0] (3) cannot be presented with VK_DEVICE_GROUP_PRESENT_MODE_SUM_BIT_KHR
mode-01301	vkQueuePresentKHR: pPresentInfo->pNext<VkDeviceGroupPresentInfoKHR>.pDeviceMasks[0] (3) cannot be presented with VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_MULTI_DEVICE_BIT_KHR
mode-01303	vkQueuePresentKHR: pPresentInfo->pNext<VkDeviceGroupPresentInfoKHR>.mode (VK_DEVICE_GROUP_PRESENT_MODE_SUM_BIT_KHR) is not among the modes that VkSwapchainKHR swapchain was created with
mode-03410	vkCmdCopyAccelerationStructureKHR: pInfo->mode (VK_COPY_ACCELERATION_STRUCTURE_MODE_SERIALIZE_KHR) is not one that vkCmdCopyAccelerationStructureKHR takes
mode-03412	vkCmdCopyAccelerationStructureToMemoryKHR: pInfo->mode (VK_COPY_ACCELERATION_STRUCTURE_MODE_CLONE_KHR) is not one that vkCmdCopyAccelerationStructureToMemoryKHR takes
mode-03413	vkCmdCopyMemoryToAccelerationStructureKHR: pInfo->mode (VK_COPY_ACCELERATION_STRUCTURE_MODE_CLONE_KHR) is not one that vkCmdCopyMemoryToAccelerationStructureKHR takes
mode-04628	vkCmdBuildAccelerationStructuresKHR: pInfos[0].mode (7) is not a build mode
mode-07462	vkCmdBuildMicromapsEXT: pInfos[0].mode (7) is not a build mode
mode-07531	vkCmdCopyMicromapEXT: pInfo->mode (VK_COPY_MICROMAP_MODE_SERIALIZE_EXT) is not one that vkCmdCopyMicromapEXT takes
mode-07533	vkCmdCopyMicromapEXT: pInfo->src (VkMicromapEXT micromap) was built without VK_BUILD_MICROMAP_ALLOW_COMPACTION_BIT_EXT
mode-07542	vkCmdCopyMicromapToMemoryEXT: pInfo->mode (VK_COPY_MICROMAP_MODE_CLONE_EXT) is not one that vkCmdCopyMicromapToMemoryEXT takes
mode-07548	vkCmdCopyMemoryToMicromapEXT: pInfo->mode (VK_COPY_MICROMAP_MODE_CLONE_EXT) is not one that vkCmdCopyMemoryToMicromapEXT takes
mode-11136	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].data.pIndexBuffer->mode (VK_INDIRECT_COMMANDS_INPUT_MODE_DXGI_INDEX_BUFFER_EXT) is not in supportedIndirectCommandsInputModes
mode-11545	vkCmdBuildAccelerationStructuresKHR: pInfos[0].mode (VK_BUILD_ACCELERATION_STRUCTURE_MODE_UPDATE_KHR) cannot update a micromap
mode-11714	vkCmdCopyAccelerationStructureToMemoryKHR: pInfo->src (VkAccelerationStructureKHR structure) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
mode-11715	vkCmdCopyAccelerationStructureToMemoryKHR: pInfo->dst (0x90000) is not in any live buffer whose address was asked for
multisampleArrayImage-04460	vkCreateImage: pCreateInfo->samples (VK_SAMPLE_COUNT_2_BIT) needs the multisampleArrayImage feature to be enabled, as samples is not VK_SAMPLE_COUNT_1_BIT and arrayLayers is not 1
multisampledRenderToSingleSampled-06853	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->rasterizationSamples (VK_SAMPLE_COUNT_2_BIT) differs from the sample count of color attachment 0 of the subpass (1)
multisampledRenderToSingleSampled-06857	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[1].imageView (VkImageView single) has 1 sample, but VkImageView drawn has 4
multisampledRenderToSingleSampled-06869	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pColorAttachments[1].attachment (0) has 1 sample, but color attachment 1 has 4
multisampledRenderToSingleSampled-06872	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pColorAttachments[1].attachment (0) has 1 sample, but color attachment 1 has 4
multisampledRenderToSingleSampled-06882	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT) needs the multisampledRenderToSingleSampled feature to be enabled, as flags includes VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT
multisampledRenderToSingleSampled-07285	vkCmdDraw: Color attachment 0 has 1 sample, but is drawn to with 4 by the bound VkPipeline pipeline
multisampledRenderToSingleSampled-07286	vkCmdDraw: The depth attachment has 1 sample, but is drawn to with 4 by the bound VkPipeline pipeline
multisampledRenderToSingleSampled-07287	vkCmdDraw: The stencil attachment has 1 sample, but is drawn to with 4 by the bound VkPipeline pipeline
multisampledRenderToSwapchain-12447	vkCreateSwapchainKHR: pCreateInfo->flags (VK_SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT) needs the multisampledRenderToSwapchain feature, which is not enabled
multiview-06008	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderingInfo>.viewMask (1) needs the multiview feature, which is not enabled
multiview-06127	vkCmdBeginRendering: pRenderingInfo->viewMask (1) needs the multiview feature, which is not enabled
multiview-06555	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassMultiviewCreateInfo>.pViewMasks[0] (3) needs the multiview feature, which is not enabled
multiview-06558	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].viewMask (1) needs the multiview feature, which is not enabled
multiview-06577	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.viewMask (1) needs the multiview feature, which is not enabled
multiviewGeometryShader-00580	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceMultiviewFeatures>.multiviewGeometryShader (VK_TRUE) needs multiview, which is not enabled
multiviewMeshShader-07032	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceMeshShaderFeaturesEXT>.multiviewMeshShader (VK_TRUE) needs multiview, which is not enabled
multiviewPerViewViewports-12249	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->viewportCount (1) leaves none for view 1
multiviewPerViewViewports-12250	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->scissorCount (1) leaves none for view 1
multiviewPerViewViewports-12262	vkCmdDraw: View 2 has no viewport of its own, as the viewport count is 2
multiviewPerViewViewports-12263	vkCmdDraw: View 2 has no scissor of its own, as the scissor count is 2
multiviewTessellationShader-00581	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceMultiviewFeatures>.multiviewTessellationShader (VK_TRUE) needs multiview, which is not enabled
mutableComparisonSamplers-04450	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].sampler (VkSampler sampler) compares, so without the mutableComparisonSamplers feature it must be an immutable sampler
mutableDescriptorType-04595	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].descriptorType (VK_DESCRIPTOR_TYPE_MUTABLE_EXT) needs the mutableDescriptorType feature, which is not enabled
mutableDescriptorType-04608	vkCreateDescriptorPool: pCreateInfo->pPoolSizes[0].type (VK_DESCRIPTOR_TYPE_MUTABLE_EXT) needs the mutableDescriptorType feature, which is not enabled
negativeOneToOne-06470	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportDepthClipControlCreateInfoEXT>.negativeOneToOne (VK_TRUE) needs the depthClipControl feature, which is not enabled
nestedCommandBuffer-09376	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) has nesting level 0, which is not below maxCommandBufferNestingLevel (0)
nestedCommandBufferRendering-09377	vkCmdExecuteCommands: commandBuffer (VkCommandBuffer other) continues a render pass, which needs the nestedCommandBufferRendering feature here
nestedCommandBufferSimultaneousUse-09378	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) is for simultaneous use, which needs the nestedCommandBufferSimultaneousUse feature here
newLayout-01198	vkCmdPipelineBarrier: pImageMemoryBarriers[0].newLayout (VK_IMAGE_LAYOUT_PREINITIALIZED) is a layout that an image can only start in
newLayout-09057	vkTransitionImageLayout: pTransitions[1].newLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) must be one of VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL
nextStage-08427	vkCreateShadersEXT: pCreateInfos[0].nextStage has VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT, which cannot follow VK_SHADER_STAGE_VERTEX_BIT
nextStage-08428	vkCreateShadersEXT: pCreateInfos[0].nextStage (VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT) needs the tessellationShader feature, which is not enabled
nextStage-08429	vkCreateShadersEXT: pCreateInfos[0].nextStage (VK_SHADER_STAGE_GEOMETRY_BIT) needs the geometryShader feature, which is not enabled
nextStage-08430	vkCreateShadersEXT: pCreateInfos[0].nextStage has VK_SHADER_STAGE_FRAGMENT_BIT, which cannot follow VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT
nextStage-08431	vkCreateShadersEXT: pCreateInfos[0].nextStage has VK_SHADER_STAGE_VERTEX_BIT, which cannot follow VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT
nextStage-08433	vkCreateShadersEXT: pCreateInfos[0].nextStage has VK_SHADER_STAGE_GEOMETRY_BIT, which cannot follow VK_SHADER_STAGE_GEOMETRY_BIT
nextStage-08434	vkCreateShadersEXT: pCreateInfos[0].nextStage has VK_SHADER_STAGE_COMPUTE_BIT, which cannot follow VK_SHADER_STAGE_FRAGMENT_BIT
nextStage-08435	vkCreateShadersEXT: pCreateInfos[0].nextStage has VK_SHADER_STAGE_FRAGMENT_BIT, which cannot follow VK_SHADER_STAGE_TASK_BIT_EXT
nextStage-08436	vkCreateShadersEXT: pCreateInfos[0].nextStage has VK_SHADER_STAGE_GEOMETRY_BIT, which cannot follow VK_SHADER_STAGE_MESH_BIT_EXT
nextStage-10745	vkCmdDraw: The bound VkShaderEXT VERTEX is followed by VK_SHADER_STAGE_GEOMETRY_BIT, which is not in its nextStage
noInvocationFragmentShadingRates-04578	vkCmdSetFragmentShadingRateEnumNV: shadingRate (VK_FRAGMENT_SHADING_RATE_NO_INVOCATIONS_NV) needs the noInvocationFragmentShadingRates feature, which is not enabled
nonSeamlessCubeMap-06788	vkCreateSampler: pCreateInfo->flags (VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT) needs the nonSeamlessCubeMap feature to be enabled, as flags includes VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT
nullColorAttachmentWithExternalFormatResolve-09325	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageView (VkImageView color) must have 1 sample when resolving to an external format
nullColorAttachmentWithExternalFormatResolve-09336	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pResolveAttachments[0].attachment (2) needs a color attachment, as the device lacks nullColorAttachmentWithExternalFormatResolve
nullColorAttachmentWithExternalFormatResolve-09337	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pColorAttachments[0].attachment (1) must be VK_ATTACHMENT_UNUSED when resolving to an external format, as the device has nullColorAttachmentWithExternalFormatResolve
nullColorAttachmentWithExternalFormatResolve-09349	vkCreateFramebuffer: pCreateInfo->pAttachments[1] (VkImageView color) is VK_FORMAT_R8G8B8A8_UNORM, but must be VK_FORMAT_R8_UNORM to be resolved to VkImageView external
nullDescriptor-08938	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformBuffer->range (512) must be VK_WHOLE_SIZE in a null descriptor
nullDescriptor-08939	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformBuffer->range (VK_WHOLE_SIZE) is allowed only in a null descriptor
nullDescriptor-09898	vkUpdateDescriptorSets: pDescriptorWrites[0].pNext<VkWriteDescriptorSetTensorARM>.pTensorViews[0] (VK_NULL_HANDLE) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
numFramesPerBatch-10581	vkQueuePresentKHR: pPresentInfo->pNext<VkSetPresentConfigNV>.numFramesPerBatch (9) is above 8
numPhases-06962	vkCreateImageView: pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.numPhases (2) must be a power of four
numPhases-06963	vkCreateImageView: pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.numPhases (16) must be at most maxWeightFilterPhases (4)
object-01241	vkDebugReportMessageEXT: object (VkFence invented) is not the handle of any object
object-01491	vkDebugMarkerSetObjectNameEXT: pNameInfo->object (VK_NULL_HANDLE) must not be null (a capture also shows a destroyed or wrongly typed handle as null)
object-01492	vkDebugMarkerSetObjectNameEXT: pNameInfo->object (VkFence fence) is not of the type that objectType states (VK_DEBUG_REPORT_OBJECT_TYPE_COMMAND_BUFFER_EXT)
object-01494	vkDebugMarkerSetObjectTagEXT: pTagInfo->object (VK_NULL_HANDLE) must not be null (a capture also shows a destroyed or wrongly typed handle as null)
object-01495	vkDebugMarkerSetObjectTagEXT: pTagInfo->object (VkCommandBuffer cb "main") is not of the type that objectType states (VK_DEBUG_REPORT_OBJECT_TYPE_FENCE_EXT)
objectHandle-01910	vkSetDebugUtilsObjectTagEXT: pTagInfo->objectHandle (VkFence fence "upload") is not of the type that objectType states (VK_OBJECT_TYPE_EVENT)
objectHandle-04016	vkSetPrivateData: objectHandle (VkInstance instance) is neither VkDevice device nor one of its objects
objectHandle-04017	vkSetPrivateData: objectHandle (VkCommandPool pool) is not a live object of the stated type (VK_OBJECT_TYPE_FENCE)
objectHandle-09498	vkGetPrivateData: objectHandle (VkFence fence) has been destroyed (VK_OBJECT_TYPE_FENCE)
objectTable-01331	vkCmdProcessCommandsNVX: pProcessCommandsInfo->objectTable (VkObjectTableNVX table) holds no VK_OBJECT_ENTRY_TYPE_PIPELINE_NVX for the tokens of VkIndirectCommandsLayoutNVX sequence
objectTable-01361	vkDestroyObjectTableNVX: objectTable (VkObjectTableNVX table) is still used by work that nobody waited for
objectType-01490	vkDebugMarkerSetObjectNameEXT: pNameInfo->objectType (VK_DEBUG_REPORT_OBJECT_TYPE_UNKNOWN_EXT) must state the type of the object
objectType-01493	vkDebugMarkerSetObjectTagEXT: pTagInfo->objectType (VK_DEBUG_REPORT_OBJECT_TYPE_UNKNOWN_EXT) must state the type of the object
objectType-01498	vkDebugReportMessageEXT: object (VkCommandPool pool) is not of the type that objectType states (VK_DEBUG_REPORT_OBJECT_TYPE_FENCE_EXT)
objectType-01908	vkSetDebugUtilsObjectTagEXT: pTagInfo->objectType (VK_OBJECT_TYPE_UNKNOWN) must state the type of the object
objectType-02589	vkSetDebugUtilsObjectNameEXT: pNameInfo->objectHandle (VK_NULL_HANDLE) must not be null when objectType is VK_OBJECT_TYPE_UNKNOWN
objectType-02590	vkSetDebugUtilsObjectNameEXT: pNameInfo->objectHandle (VkFence fence) is not of the type that objectType states (VK_OBJECT_TYPE_EVENT)
objectType-02591	vkSubmitDebugUtilsMessageEXT: pCallbackData->pObjects[0].objectType (VK_OBJECT_TYPE_UNKNOWN) must state the type of the object
objectType-04018	vkGetPrivateData: objectType (VK_OBJECT_TYPE_UNKNOWN) must name a type of object that a device has
occlusionQueryEnable-00056	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->occlusionQueryEnable (VK_TRUE) needs the inheritedQueries feature, which is not enabled
offset-00294	vkCreatePipelineLayout: pCreateInfo->pPushConstantRanges[0].offset (128) is not below maxPushConstantsSize (128)
offset-00295	vkCreatePipelineLayout: pCreateInfo->pPushConstantRanges[0].offset (2) is not a multiple of 4
offset-00340	vkUpdateDescriptorSets: pDescriptorWrites[0].pBufferInfo[0].offset (1024) is not inside VkBuffer buffer, which has 1024 bytes
offset-00368	vkCmdPushConstants: offset (2) is not a multiple of 4
offset-00370	vkCmdPushConstants: offset (128) is not below maxPushConstantsSize (128)
offset-00407	vkCmdDispatchIndirect: buffer (VkBuffer buffer) has 1024 bytes, but 1 command ends at 1028
offset-00588	vkCmdSetDiscardRectangleEXT: pDiscardRectangles[1].extent.width (64) plus offset.x (2147483584) overflows a signed 32-bit integer
offset-00589	vkCmdSetDiscardRectangleEXT: pDiscardRectangles[1].extent.height (64) plus offset.y (2147483584) overflows a signed 32-bit integer
offset-00596	vkCmdSetScissor: pScissors[0].extent.width (64) plus offset.x (2147483584) overflows a signed 32-bit integer
offset-00597	vkCmdSetScissor: pScissors[0].extent.height (64) plus offset.y (2147483584) overflows a signed 32-bit integer
offset-00622	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pVertexAttributeDescriptions[0].offset (33) is above maxVertexInputAttributeOffset (32)
offset-00679	vkMapMemory: offset (1000) is not below the size of VkDeviceMemory memory (1000)
offset-00687	vkFlushMappedMemoryRanges: pMemoryRanges[0].offset (65) is not a multiple of nonCoherentAtomSize (64)
offset-00773	vkCreateComputePipelines: pCreateInfos[0].stage.pSpecializationInfo->pMapEntries[0].offset (8) is not below dataSize (8)
offset-00925	vkCreateBufferView: pCreateInfo->offset (1024) is not below the size of VkBuffer buffer (1024)
offset-00931	vkCreateBufferView: pCreateInfo->range (1024) from offset 256 ends past the size of VkBuffer buffer (1024)
offset-01107	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].offset.x (1) is not a multiple of the sparse block width (16)
offset-01109	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].offset.y (1) is not a multiple of the sparse block height (16)
offset-01111	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].offset.z (1) is not a multiple of the sparse block depth (16)
offset-01187	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].offset (1024) is not within the 1024 bytes of VkBuffer buffer
offset-01346	vkCmdProcessCommandsNVX: pProcessCommandsInfo->pIndirectCommandsTokens[1].offset (16) is not a multiple of minCommandsTokenBufferOffsetAlignment (32)
offset-01638	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pSplitInstanceBindRegions[1].offset.x (16) is not a multiple of the sparse block's 32
offset-01639	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pSplitInstanceBindRegions[1].offset.y (16) is not a multiple of the sparse block's 32
offset-01795	vkCmdPushConstants: stageFlags (VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_FRAGMENT_BIT) sets bytes 0 to 15, but no range of VkPipelineLayout layout has them all for VK_SHADER_STAGE_FRAGMENT_BIT
offset-01796	vkCmdPushConstants: stageFlags (VK_SHADER_STAGE_VERTEX_BIT) lacks VK_SHADER_STAGE_FRAGMENT_BIT, whose range in VkPipelineLayout layout overlaps bytes 0 to 19
offset-01983	vkCmdBeginConditionalRenderingEXT: pConditionalRenderingBegin->offset (1024) leaves no room for the predicate in the 1024 bytes of VkBuffer visible
offset-01984	vkCmdBeginConditionalRenderingEXT: pConditionalRenderingBegin->offset (2) is not a multiple of 4
offset-02038	vkCmdSetExclusiveScissorNV: pExclusiveScissors[0].extent.width (64) plus offset.x (2147483584) overflows a signed 32-bit integer
offset-02039	vkCmdSetExclusiveScissorNV: pExclusiveScissors[0].extent.height (64) plus offset.y (2147483584) overflows a signed 32-bit integer
offset-02439	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.aabbs.offset (1024) is not below the size of VkBuffer data (1024)
offset-02440	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.aabbs.offset (4) is not a multiple of 8
offset-02710	vkCmdDrawMeshTasksIndirectEXT: offset (2) is not a multiple of 4
offset-02822	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pScissors[0].extent.width (64) added to offset.x (2147483584) overflows a 32-bit signed integer
offset-02823	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pScissors[0].extent.height (64) added to offset.y (2147483584) overflows a 32-bit signed integer
offset-02943	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pStreams[0].offset (8) is not a multiple of minIndirectCommandsBufferOffsetAlignment (16)
offset-02952	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[3].offset (132) is above VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV.maxIndirectCommandsTokenOffset (128)
offset-03400	vkCmdSetScissorWithCount: pScissors[0].extent.width (64) plus offset.x (2147483584) overflows a signed 32-bit integer
offset-03401	vkCmdSetScissorWithCount: pScissors[0].extent.height (64) plus offset.y (2147483584) overflows a signed 32-bit integer
offset-03616	vkCreateAccelerationStructureKHR: pCreateInfo->size (512) from offset 3840 ends past the size of VkBuffer storage (4096)
offset-03734	vkCreateAccelerationStructureKHR: pCreateInfo->offset (128) is not a multiple of 256
offset-04864	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentRegionsKHR>.pRegions[0].pRectangles[0].extent (width 64, height 32) reaches 65 by 32, outside the 64 by 64 images of VkSwapchainKHR swapchain
offset-06166	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.pDeviceRenderAreas[0].offset.x (-1) must not be negative
offset-06167	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.pDeviceRenderAreas[0].offset.y (-1) must not be negative
offset-06168	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.pDeviceRenderAreas[0].extent.width (65) reaches 65 from offset 0, beyond maxFramebufferWidth (64)
offset-06169	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.pDeviceRenderAreas[0].extent.height (65) reaches 65 from offset 0, beyond maxFramebufferHeight (64)
offset-06230	vkCmdSetVertexInputEXT: pVertexAttributeDescriptions[0].offset (33) is above maxVertexInputAttributeOffset (32)
offset-06888	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[2].offset (12) is not a multiple of 8, the alignment of this token's data
offset-07437	vkCreateMicromapEXT: pCreateInfo->size (2049) from offset 2048 ends past the size of VkBuffer storage (4096)
offset-07438	vkCreateMicromapEXT: pCreateInfo->offset (128) is not a multiple of 256
offset-07676	vkCmdCopyMemoryToImageIndirectNV: copyBufferAddress (0x1002) is not a multiple of 4
offset-07861	vkCmdBeginRendering: pRenderingInfo->pNext<VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>.pPerViewRenderAreas[1].offset.x (-1) must not be negative
offset-07862	vkCmdBeginRendering: pRenderingInfo->pNext<VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>.pPerViewRenderAreas[1].offset.y (-1) must not be negative
offset-07863	vkCmdBeginRendering: pRenderingInfo->pNext<VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>.pPerViewRenderAreas[1].extent.width (65) reaches 65 from offset 0, beyond maxFramebufferWidth (64)
offset-07864	vkCmdBeginRendering: pRenderingInfo->pNext<VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>.pPerViewRenderAreas[1].extent.height (65) reaches 65 from offset 0, beyond maxFramebufferHeight (64)
offset-07959	vkMapMemory2: pMemoryMapInfo->offset (1000) is not below the size of VkDeviceMemory memory (1000)
offset-08782	vkCmdBindIndexBuffer2: offset (1024) is not below the size of VkBuffer buffer (1024)
offset-08783	vkCmdBindIndexBuffer2: offset (1) is not a multiple of the size of an index (2)
offset-11124	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].offset (68) is above VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT.maxIndirectCommandsTokenOffset (64)
offset-11125	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].offset (2) is not a multiple of 4
offset-11243	vkCmdPushDataEXT: pPushDataInfo->data.size (8) from offset 252 ends past maxPushDataSize (256)
offset-11418	vkCmdPushDataEXT: pPushDataInfo->offset (2) is not a multiple of 4
oldLayout-01181	vkCmdPipelineBarrier: pImageMemoryBarriers[0].newLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) differs from oldLayout (VK_IMAGE_LAYOUT_GENERAL) inside a render pass instance
oldLayout-01197	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_GENERAL) needs stencil of VkImage depth image to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL
oldLayout-01208	vkTransitionImageLayout: pTransitions[1].newLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) needs the usage VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, which VkImage dst was created without
oldLayout-01209	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL) needs the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, which VkImage image was created without
oldLayout-01210	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL) needs the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, which VkImage image was created without
oldLayout-01211	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) needs the usage VK_IMAGE_USAGE_SAMPLED_BIT or VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, which VkImage image was created without
oldLayout-01212	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL) needs the usage VK_IMAGE_USAGE_TRANSFER_SRC_BIT, which VkImage image was created without
oldLayout-01213	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) needs the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT, which VkImage image was created without
oldLayout-01658	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL) needs the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, which VkImage image was created without
oldLayout-01659	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL) needs the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, which VkImage image was created without
oldLayout-02088	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR) needs the usage VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR, which VkImage image was created without
oldLayout-09229	vkTransitionImageLayout: pTransitions[1].oldLayout (VK_IMAGE_LAYOUT_GENERAL) needs VkImage dst to be in VK_IMAGE_LAYOUT_GENERAL, but it is still in VK_IMAGE_LAYOUT_UNDEFINED
oldLayout-09230	vkTransitionImageLayout: pTransitions[0].oldLayout (VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL) must be one of VK_IMAGE_LAYOUT_GENERAL
oldLayout-10758	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) differs from VK_IMAGE_LAYOUT_GENERAL, in which VkImage color image is attached
oldLayout-10759	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) differs from VK_IMAGE_LAYOUT_GENERAL, in which VkImage color image is attached
oldLayout-10767	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT) needs the zeroInitializeDeviceMemory feature, which is not enabled
oldLayout-10768	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange must cover all of VkImage image to leave the zero-initialized layout
oldSwapchain-01933	vkCreateSwapchainKHR: pCreateInfo->oldSwapchain (VkSwapchainKHR swapchain) is already retired
opaqueCaptureAddress-03329	vkAllocateMemory: pAllocateInfo->pNext gives an address to replay, which needs VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT
opaqueCaptureAddress-03333	vkAllocateMemory: pAllocateInfo->pNext must not include a VkMemoryOpaqueCaptureAddressAllocateInfo with an address, as the allocation is an import and pNext does not include a VkImportMemoryHostPointerInfoEXT
opaqueCaptureAddress-03337	vkCreateBuffer: pCreateInfo->flags (0) must include VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT, as pNext includes a VkBufferOpaqueCaptureAddressCreateInfo with an address
operation-03436	vkDestroyDeferredOperationKHR: operation (VkDeferredOperationKHR operation) still has a deferred command that no thread has joined
pAccelerationStructures-03579	vkUpdateDescriptorSets: pDescriptorWrites[0].pNext<VkWriteDescriptorSetAccelerationStructureKHR>.pAccelerationStructures[0] (VkAccelerationStructureKHR written) is of the bottom level, which a descriptor cannot refer to
pAccelerationStructures-03580	vkUpdateDescriptorSets: pDescriptorWrites[0].pNext<VkWriteDescriptorSetAccelerationStructureKHR>.pAccelerationStructures[0] (VK_NULL_HANDLE) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
pAccelerationStructures-03748	vkUpdateDescriptorSets: pDescriptorWrites[0].pNext<VkWriteDescriptorSetAccelerationStructureNV>.pAccelerationStructures[0] (VkAccelerationStructureNV written) is not of the top level
pAccelerationStructures-03749	vkUpdateDescriptorSets: pDescriptorWrites[0].pNext<VkWriteDescriptorSetAccelerationStructureNV>.pAccelerationStructures[0] (VK_NULL_HANDLE) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
pAccelerationStructures-06215	vkCmdWriteAccelerationStructuresPropertiesNV: pAccelerationStructures[0] (VkAccelerationStructureNV structure) was created without VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_COMPACTION_BIT_KHR
pAccelerationStructures-11591	vkWriteAccelerationStructuresPropertiesKHR: pAccelerationStructures[0] (VkAccelerationStructureKHR structure) was never built, copied to or deserialized
pAccelerationStructures-11592	vkWriteAccelerationStructuresPropertiesKHR: pAccelerationStructures[0] (VkAccelerationStructureKHR structure) was created at a device address, so the host cannot use it
pAccelerationStructures-11684	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) reads VkAccelerationStructureKHR structure, which was never built, copied to or deserialized
pAccelerationStructures-11685	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) reads VkAccelerationStructureNV structure, which was never built, copied to or deserialized
pAccelerationStructures-12425	vkCmdWriteAccelerationStructuresPropertiesKHR: pAccelerationStructures[0] (VkAccelerationStructureKHR structure) was not built at the top level, so it points to no others
pAllocateInfo-01713	vkAllocateMemory: pAllocateInfo->allocationSize (1073741825) is above the size of the type's heap (1073741824)
pAllocateInfo-01714	vkAllocateMemory: pAllocateInfo->memoryTypeIndex (2) is not one of the 2 memory types
pAttachments-00605	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[1].colorWriteMask (VK_COLOR_COMPONENT_R_BIT) differs from that of element 0, and that needs the independentBlend feature, which is not enabled
pAttachments-00836	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL) is read-only, but this first use of attachment 0 is to clear it (loadOp)
pAttachments-00877	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView color) lacks the usage VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, which VkRenderPass render pass needs of attachment 0
pAttachments-00879	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView color) lacks the usage VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, which VkRenderPass render pass needs of attachment 0
pAttachments-00880	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView color) is of VK_FORMAT_R8_UNORM, but is described as VK_FORMAT_R8G8B8A8_UNORM in VkRenderPass render pass
pAttachments-00881	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView color) has 4 samples, but is described with 1 in VkRenderPass render pass
pAttachments-00883	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView color) has 2 mip levels, but an attachment must have 1
pAttachments-00884	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView color) swizzles its r component, which an attachment must not
pAttachments-00891	vkCreateFramebuffer: pCreateInfo->pAttachments[2] (VkImageView resolved) shows slices of the 3D VkImage resolved image, which cannot be a depth/stencil attachment
pAttachments-01566	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL) is read-only, but this first use of attachment 0 is to clear it (loadOp)
pAttachments-01567	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL) is read-only, but this first use of attachment 0 is to clear it (stencilLoadOp)
pAttachments-02511	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL) is read-only, but this first use of attachment 0 is to clear it (stencilLoadOp)
pAttachments-02522	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL) is read-only, but this first use of attachment 0 is to clear it (loadOp)
pAttachments-02523	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL) is read-only, but this first use of attachment 0 is to clear it (stencilLoadOp)
pAttachments-02552	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView map) is a view of the subsampled VkImage map image, which cannot be a fragment density map
pAttachments-02555	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView map) gives a width of 4, but that of the framebuffer is 65, which needs 5 at 16 pixels to a texel
pAttachments-02556	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView map) gives a height of 4, but that of the framebuffer is 65, which needs 5 at 16 pixels to a texel
pAttachments-02633	vkCreateFramebuffer: pCreateInfo->pAttachments[1] (VkImageView depth) lacks the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, which VkRenderPass render pass needs of attachment 1
pAttachments-02634	vkCreateFramebuffer: pCreateInfo->pAttachments[2] (VkImageView resolved) lacks the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, which VkRenderPass render pass needs of attachment 2
pAttachments-03218	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) has 2 mip levels, but an attachment must have 1
pAttachments-03219	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) swizzles its r component, which an attachment must not
pAttachments-04114	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) is a 3D view, which cannot be an attachment
pAttachments-04585	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.pFragmentShadingRateAttachment->attachment (0) is also used as color attachment, which a shading rate attachment cannot be
pAttachments-04586	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.pFragmentShadingRateAttachment->attachment (0) is of VK_FORMAT_R8_UINT, which lacks VK_FORMAT_FEATURE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR in every tiling
pAttachments-04801	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pNext<VkPipelineColorWriteCreateInfoEXT>.pColorWriteEnables[0] (VK_FALSE) needs the colorWriteEnable feature, which is not enabled
pAttachments-07010	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[0] (VkImageView color) needs 4 samples of VK_FORMAT_R8G8B8A8_UNORM, of which the device supports only VK_SAMPLE_COUNT_1_BIT|VK_SAMPLE_COUNT_2_BIT
pAttachments-07353	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments (NULL) must point to 1 element
pAttachments-09350	vkCreateFramebuffer: pCreateInfo->pAttachments[2] (VkImageView external) has the external format 7, but is described with 8 in VkRenderPass render pass
pAttachments-09387	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.pFragmentShadingRateAttachment->attachment (0) is cleared by its loadOp, but a shading rate attachment is only read
pAttachments-12327	vkCreateFramebuffer: pCreateInfo->pAttachments[1] (VkImageView resolved) is a resolve attachment, but its image is bound to VkDeviceMemory resolved memory, which is tile memory
pBeginInfo-06020	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for VkRenderPass other, which is not compatible with VkRenderPass render pass: the subpass count is 1 in one and 2 in the other
pBeginInfo-06025	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for VkRenderPass render pass, but the instance is dynamic
pBindDescriptorBufferEmbeddedSamplersInfo-09473	vkCmdBindDescriptorBufferEmbeddedSamplers2EXT: pBindDescriptorBufferEmbeddedSamplersInfo->stageFlags (VK_SHADER_STAGE_VERTEX_BIT) needs VK_QUEUE_GRAPHICS_BIT, which queue family 1 of the pool lacks
pBindDescriptorSetsInfo-09467	vkCmdBindDescriptorSets2: pBindDescriptorSetsInfo->stageFlags (VK_SHADER_STAGE_VERTEX_BIT) needs VK_QUEUE_GRAPHICS_BIT, which queue family 1 of the pool lacks
pBindInfo-11223	vkCmdBindSamplerHeapEXT: pBindInfo->reservedRangeSize (1024) from offset 0 ends past the 512 bytes of the heap
pBindInfo-11224	vkCmdBindSamplerHeapEXT: pBindInfo->reservedRangeSize (32) is below minSamplerHeapReservedRange (64)
pBindInfo-11225	vkCmdBindSamplerHeapEXT: pBindInfo->heapRange.size (1024) is above maxSamplerHeapSize (512)
pBindInfo-11226	vkCmdBindSamplerHeapEXT: pBindInfo->heapRange.address (0x1004) is not a multiple of samplerHeapAlignment (64)
pBindInfo-11232	vkCmdBindResourceHeapEXT: pBindInfo->reservedRangeSize (1024) from offset 0 ends past the 512 bytes of the heap
pBindInfo-11233	vkCmdBindResourceHeapEXT: pBindInfo->reservedRangeSize (32) is below minResourceHeapReservedRange (64)
pBindInfo-11234	vkCmdBindResourceHeapEXT: pBindInfo->heapRange.size (1024) is above maxResourceHeapSize (512)
pBindInfo-11235	vkCmdBindResourceHeapEXT: pBindInfo->heapRange.address (0x1004) is not a multiple of resourceHeapAlignment (64)
pBindInfo-11434	vkCmdBindSamplerHeapEXT: pBindInfo->reservedRangeOffset (8) is not a multiple of samplerDescriptorAlignment (16)
pBindInfo-11435	vkCmdBindResourceHeapEXT: pBindInfo->reservedRangeOffset (8) is not a multiple of bufferDescriptorAlignment (16)
pBindInfo-11436	vkCmdBindResourceHeapEXT: pBindInfo->reservedRangeOffset (8) is not a multiple of imageDescriptorAlignment (32)
pBindInfos-02858	vkBindImageMemory2: pBindInfos[0].image (VkImage image) has 2 planes, but the call binds only 1
pBindInfos-04006	vkBindImageMemory2: pBindInfos[1].image (VkImage image) is already bound by pBindInfos[0]
pBindingFlags-03004	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT) gives binding 1 a variable size, but the last is 2
pBindingFlags-03015	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.pBindingFlags[0] (VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT) is not allowed for a binding of VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC
pBindingInfos-08055	vkCmdBindDescriptorBuffersEXT: pBindingInfos[0].address (0x10000) is in VkBuffer buffer, which lacks the usage VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
pBindings-07303	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].descriptorType (VK_DESCRIPTOR_TYPE_MUTABLE_EXT) needs list 0 of a VkMutableDescriptorTypeCreateInfoEXT in the pNext chain
pBinds-01103	vkQueueBindSparse: pBindInfo[0].pImageOpaqueBinds[0].pBinds[0].resourceOffset (0) with size 256 is not within the metadata mip tail of VkImage image
pBufferIndices-08064	vkCmdSetDescriptorBufferOffsetsEXT: pBufferIndices[0] (2) is not below maxDescriptorBufferBindings (2)
pBufferIndices-08065	vkCmdSetDescriptorBufferOffsetsEXT: pBufferIndices[0] (2) is not below the number of bound descriptor buffers (1)
pBufferMemoryBarriers-02817	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_SHADER_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT) performs
pBufferMemoryBarriers-02818	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_SHADER_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT) performs
pBuffers-00627	vkCmdBindVertexBuffers: pBuffers[0] (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
pBuffers-00628	vkCmdBindVertexBuffers: pBuffers[0] (VkBuffer unbound) needs memory, but it was never bound to any
pBuffers-02360	vkCmdBindTransformFeedbackBuffersEXT: pBuffers[0] (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
pBuffers-02364	vkCmdBindTransformFeedbackBuffersEXT: pBuffers[0] (VkBuffer unbound) needs memory, but it was never bound to any
pBuffers-03359	vkCmdBindVertexBuffers2: pBuffers[0] (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
pBuffers-03360	vkCmdBindVertexBuffers2: pBuffers[0] (VkBuffer unbound) needs memory, but it was never bound to any
pBuffers-04001	vkCmdBindVertexBuffers: pBuffers[0] (VK_NULL_HANDLE) needs the nullDescriptor feature, which is not enabled
pBuffers-04002	vkCmdBindVertexBuffers: pOffsets[0] (4) must be 0, as there is no buffer
pBuffers-04111	vkCmdBindVertexBuffers2: pBuffers[0] (VK_NULL_HANDLE) needs the nullDescriptor feature, which is not enabled
pBuffers-04112	vkCmdBindVertexBuffers2: pOffsets[0] (4) must be 0, as there is no buffer
pBuildInfo-03785	vkGetAccelerationStructureBuildSizesKHR: pMaxPrimitiveCounts[0] (9) is above maxInstanceCount (8)
pBuildInfo-10537	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->input.instanceCount (9) is above the most that build sizes were asked for (8)
pBuildInfo-10538	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->input.maxInstancePerPartitionCount (5) is above the most that build sizes were asked for (4)
pBuildInfo-10539	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->input.partitionCount (3) is above the most that build sizes were asked for (2)
pBuildInfo-10540	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->input.maxInstanceInGlobalPartitionCount (3) is above the most that build sizes were asked for (2)
pBuildInfo-10541	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->scratchData (0x20f00) from offset 3840 ends past the size of VkBuffer scratch (4096)
pBuildInfo-10542	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->scratchData (0x20080) is not a multiple of 256
pBuildInfo-10543	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->dstAccelerationStructureData (0x30d00) from offset 3328 ends past the size of VkBuffer storage (4096)
pBuildInfo-10544	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->srcAccelerationStructureData (0x30880) is not a multiple of 256
pBuildInfo-10545	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->dstAccelerationStructureData (0x30080) is not a multiple of 256
pBuildInfo-10547	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->scratchData (0x30b00) overlaps the 1024 bytes at srcAccelerationStructureData
pBuildInfo-10548	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->scratchData (0x30300) overlaps the 1024 bytes at dstAccelerationStructureData
pBuildInfo-10549	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->dstAccelerationStructureData (0x30000) overlaps the 1024 bytes at srcAccelerationStructureData
pBuildInfo-10550	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->scratchData (0x40000) needs the usage VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pBuildInfo-10551	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->srcInfos (0x40000) needs the usage VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pBuildInfo-10552	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->dstAccelerationStructureData (0x40000) needs the usage VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pCallableShaderBindingTable-03692	vkCmdTraceRaysKHR: pCallableShaderBindingTable->deviceAddress (0x40000) needs the usage VK_BUFFER_USAGE_2_SHADER_BINDING_TABLE_BIT_KHR, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pCallableShaderBindingTable-03693	vkCmdTraceRaysKHR: pCallableShaderBindingTable->deviceAddress (0x50020) is not a multiple of VkPhysicalDeviceRayTracingPipelinePropertiesKHR.shaderGroupBaseAlignment (64)
pCode-07912	vkCreateShaderModule: pCreateInfo->pCode starts with 0x72657623, not with the magic number of SPIR-V
pColor-04961	vkCmdClearColorImage: pColor (NULL) must point to a color
pColorAttachmentFormats-06492	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderingInfo>.pColorAttachmentFormats[0] (VK_FORMAT_D32_SFLOAT) lacks VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT in every tiling
pColorAttachmentFormats-11510	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCustomResolveCreateInfoEXT>.pColorAttachmentFormats[0] (VK_FORMAT_D32_SFLOAT) lacks VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT in every tiling
pColorAttachmentInputIndices-09522	vkCmdSetRenderingInputAttachmentIndices: pInputAttachmentIndexInfo->pColorAttachmentInputIndices[1] (1) repeats element 0
pColorAttachmentInputIndices-09523	vkCmdSetRenderingInputAttachmentIndices: pInputAttachmentIndexInfo->pColorAttachmentInputIndices[0] (1) is also the index of the depth attachment
pColorAttachmentInputIndices-09524	vkCmdSetRenderingInputAttachmentIndices: pInputAttachmentIndexInfo->pColorAttachmentInputIndices[0] (1) is also the index of the stencil attachment
pColorAttachmentLocations-09513	vkCmdSetRenderingAttachmentLocations: pLocationInfo->pColorAttachmentLocations[1] (0) repeats element 0
pColorAttachmentLocations-09515	vkCmdSetRenderingAttachmentLocations: pLocationInfo->pColorAttachmentLocations[1] (2) is not below maxColorAttachments (2)
pColorAttachmentSamples-06592	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkAttachmentSampleCountInfoAMD>.pColorAttachmentSamples[0] (3) is not a sample count
pColorAttachments-02648	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pColorAttachments[0].attachment (1) is of VK_FORMAT_R8G8B8A8_SNORM, which lacks VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT in every tiling
pColorAttachments-02898	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pColorAttachments[0].attachment (1) is of VK_FORMAT_R8G8B8A8_SNORM, which lacks VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT in every tiling
pColorAttachments-06507	vkCmdEndRenderPass2: pSubpassEndInfo->pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>.fragmentDensityOffsetCount (1) must be 0, as the image of color attachment VkImageView color lacks VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT
pColorAttachments-09430	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pColorAttachments[1].attachment (0) has 1 sample, but color attachment 1 has 4
pColorAttachments-11515	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveMode (VK_RESOLVE_MODE_CUSTOM_BIT_EXT) needs VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT in the flags of the instance
pCommandBufferDeviceMasks-00086	vkQueueSubmit: pSubmits[0].pNext<VkDeviceGroupSubmitInfo>.pCommandBufferDeviceMasks[0] (2) is not a valid device mask: VkDevice device has only 1 physical device
pCommandBuffers-00047	vkFreeCommandBuffers: pCommandBuffers[1] (VkCommandBuffer secondary) is still used by work that nobody waited for
pCommandBuffers-00048	vkFreeCommandBuffers: pCommandBuffers[1] (VkCommandBuffer cb) is freed twice in this call
pCommandBuffers-00065	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb2) uses VkEvent a, and so does work on VkQueue queue that nobody waited for
pCommandBuffers-00070	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) is invalid, because VkEvent event was destroyed
pCommandBuffers-00071	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) is still pending, and was begun without VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT
pCommandBuffers-00072	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) executes VkCommandBuffer secondary, which is invalid, because VkBuffer buffer was destroyed
pCommandBuffers-00073	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) executes VkCommandBuffer secondary, which is still pending, and was begun without VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT
pCommandBuffers-00074	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) is for queue family 1, but VkQueue queue is of family 0
pCommandBuffers-00075	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer secondary) is a secondary command buffer
pCommandBuffers-00088	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer cb2) is a primary command buffer
pCommandBuffers-00089	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) is in the recording state
pCommandBuffers-00091	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) is still pending, and was begun without VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT
pCommandBuffers-00092	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) is already recorded into VkCommandBuffer cb, and was begun without VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT
pCommandBuffers-00093	vkCmdExecuteCommands: pCommandBuffers[1] (VkCommandBuffer secondary) repeats element 0, and was begun without VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT
pCommandBuffers-00094	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer other) is for queue family 1, but VkCommandBuffer cb is for family 0
pCommandBuffers-00096	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) runs inside a render pass instance, but was begun without VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT
pCommandBuffers-00099	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the framebuffer VkFramebuffer twin, but the instance has VkFramebuffer framebuffer
pCommandBuffers-00100	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun with VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT, but no render pass instance is open
pCommandBuffers-00105	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) begins a query of the type VK_QUERY_TYPE_OCCLUSION, of which one is already active
pCommandBuffers-03220	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) begins a performance query, but the profiling lock has not been held since its recording began
pCommandBuffers-06014	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) suspends a render pass instance that nothing after it in the batch resumes
pCommandBuffers-06015	vkQueueSubmit: pSubmits[0].pCommandBuffers[1] (VkCommandBuffer cb2) runs vkCmdPipelineBarrier while a render pass instance is suspended
pCommandBuffers-06016	vkQueueSubmit: pSubmits[0].pCommandBuffers[1] (VkCommandBuffer cb2) begins another render pass instance while one is suspended
pCommandBuffers-06019	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the subpass index 0, but the instance has 1
pCommandBuffers-06021	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) runs vkCmdPipelineBarrier while a render pass instance is suspended
pCommandBuffers-06022	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) begins another render pass instance while one is suspended
pCommandBuffers-06193	vkQueueSubmit: pSubmits[0].pCommandBuffers[1] (VkCommandBuffer cb2) resumes a render pass instance that nothing before it in the batch suspended
pCommandBuffers-09504	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for other attachment locations than the instance has: color attachment 0 has the location 1 in one and 0 in the other
pCommandBuffers-09505	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for other input attachment indices than the instance has: color attachment 0 has the index 1 in one and 0 in the other
pCommandBuffers-10620	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) runs in a tile shading instance, but was begun without VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM
pCommandBuffers-10621	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) runs per tile, but was begun without VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM
pCommandBuffers-10623	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun with VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM, but no tile shading instance is open
pCommandBuffers-10624	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun with VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM, but does not run per tile
pCommandBuffers-11500	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun without a VkCustomResolveCreateInfoEXT, but the instance has a custom resolve
pCommandBuffers-11501	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun with a VkCustomResolveCreateInfoEXT, but the instance has no custom resolve
pCommandBuffers-11502	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun without customResolve, but runs after vkCmdBeginCustomResolveEXT
pCommandBuffers-11503	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun with customResolve, but runs before vkCmdBeginCustomResolveEXT
pCopyMemoryInfo-13020	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->image (VkImage dst) needs the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT
pCopyMemoryInfo-13024	vkCmdCopyImageToMemoryKHR: pCopyMemoryInfo->image (VkImage dst) needs the usage VK_IMAGE_USAGE_TRANSFER_SRC_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_DST_BIT
pCorrelatedViewMasks-03056	vkCreateRenderPass2: pCreateInfo->pCorrelatedViewMasks[1] (1) shares a view with pCorrelatedViewMasks[0] (1)
pCorrelationMasks-00841	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassMultiviewCreateInfo>.pCorrelationMasks[1] (2) shares a view with pCorrelationMasks[0] (3)
pCounterBuffer-02371	vkCmdBeginTransformFeedbackEXT: pCounterBufferOffsets must be NULL, as pCounterBuffers is
pCounterBuffer-02379	vkCmdEndTransformFeedbackEXT: pCounterBufferOffsets must be NULL, as pCounterBuffers is
pCounterBufferOffsets-02370	vkCmdBeginTransformFeedbackEXT: pCounterBuffers[0] (VkBuffer buffer) has 1024 bytes, which leaves no room for a counter at offset 1024
pCounterBufferOffsets-02378	vkCmdEndTransformFeedbackEXT: pCounterBuffers[0] (VkBuffer buffer) has 1024 bytes, which leaves no room for a counter at offset 1024
pCounterBuffers-02372	vkCmdBeginTransformFeedbackEXT: pCounterBuffers[0] (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
pCounterBuffers-02380	vkCmdEndTransformFeedbackEXT: pCounterBuffers[0] (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
pCounterIndices-03321	vkCreateQueryPool: pCreateInfo->pNext<VkQueryPoolPerformanceCreateInfoKHR>.pCounterIndices[0] (2) is not below the 2 counters of its queue family
pCounterInfos-13093	vkCmdBeginTransformFeedback2EXT: pCounterInfos[0].addressRange.size (2) is too small for a counter (4 bytes)
pCounterInfos-13094	vkCmdBeginTransformFeedback2EXT: pCounterInfos[0].addressRange.address (0x2000) needs the usage VK_BUFFER_USAGE_2_TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pCounterInfos-13095	vkCmdEndTransformFeedback2EXT: pCounterInfos[0].addressRange.size (2) is too small for a counter (4 bytes)
pCounterInfos-13096	vkCmdEndTransformFeedback2EXT: pCounterInfos[0].addressRange.address (0x2000) needs the usage VK_BUFFER_USAGE_2_TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pCreateInfo-06416	vkGetDeviceImageMemoryRequirements: pInfo->pCreateInfo->pNext must not include a VkImageSwapchainCreateInfoKHR
pCreateInfo-06417	vkGetDeviceImageMemoryRequirements: pInfo->planeAspect (VK_IMAGE_ASPECT_NONE) must not be VK_IMAGE_ASPECT_NONE, as pCreateInfo.flags includes VK_IMAGE_CREATE_DISJOINT_BIT and pCreateInfo.format is multi-planar
pCreateInfo-06419	vkGetDeviceImageMemoryRequirements: pInfo->planeAspect (VK_IMAGE_ASPECT_PLANE_2_BIT) must be one plane of the format, as pCreateInfo.flags includes VK_IMAGE_CREATE_DISJOINT_BIT and pCreateInfo.tiling is not VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT and planeAspect is not VK_IMAGE_ASPECT_NONE
pCreateInfo-06420	vkGetDeviceImageMemoryRequirements: pInfo->planeAspect (VK_IMAGE_ASPECT_MEMORY_PLANE_1_BIT_EXT) is not one of the modifier's 1 memory planes
pCreateInfo-06776	vkGetDeviceImageMemoryRequirements: pInfo->pCreateInfo->pNext must not include a VkImageDrmFormatModifierExplicitCreateInfoEXT
pCreateInfo-06904	vkCreateShaderModule: pCreateInfo->pNext holds VK_STRUCTURE_TYPE_PIPELINE_ROBUSTNESS_CREATE_INFO, which is not for shader modules
pCreateInfo-09083	vkGetPipelineIndirectMemoryRequirementsNV: pCreateInfo lacks VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV
pCreateInfos-08402	vkCreateShadersEXT: pCreateInfos[1].flags (0) lacks VK_SHADER_CREATE_LINK_STAGE_BIT_EXT, which another shader of the call has
pCreateInfos-08403	vkCreateShadersEXT: pCreateInfos[0].flags (0) lacks VK_SHADER_CREATE_LINK_STAGE_BIT_EXT, which another shader of the call has
pCreateInfos-08404	vkCreateShadersEXT: pCreateInfos[0].stage (VK_SHADER_STAGE_VERTEX_BIT) cannot be linked with a task or mesh shader
pCreateInfos-08405	vkCreateShadersEXT: pCreateInfos[1].flags (VK_SHADER_CREATE_LINK_STAGE_BIT_EXT|VK_SHADER_CREATE_NO_TASK_SHADER_BIT_EXT) says that there is no task shader, but one is linked
pCreateInfos-08409	vkCreateShadersEXT: pCreateInfos[0].nextStage (VK_SHADER_STAGE_FRAGMENT_BIT) must be VK_SHADER_STAGE_GEOMETRY_BIT, the next stage that is linked
pCreateInfos-08410	vkCreateShadersEXT: pCreateInfos[1].stage (VK_SHADER_STAGE_VERTEX_BIT) is also that of an earlier linked shader
pCreateInfos-08411	vkCreateShadersEXT: pCreateInfos[1].codeType (VK_SHADER_CODE_TYPE_BINARY_EXT) is not that of the first linked shader
pCustomSampleOrders-02234	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[1].shadingRate (VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_2X1_PIXELS_NV) repeats that of element 0
pCustomSampleOrders-02235	vkCmdSetCoarseSampleOrderNV: pCustomSampleOrders[1].shadingRate (VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_2X1_PIXELS_NV) repeats that of element 0
pData-01685	vkUpdateDescriptorSetWithTemplate: pData (NULL) has 0 bufferInfos, but the entries of VkDescriptorUpdateTemplate template read 2
pData-01686	vkCmdPushDescriptorSetWithTemplate: pData has 0 bufferInfos, but the entries of VkDescriptorUpdateTemplate template read 2
pData-11286	vkCreateImage: pCreateInfo->pNext<VkOpaqueCaptureDataCreateInfoEXT>.pData->size (4) is not imageCaptureReplayOpaqueDataSize (8)
pDependencies-00837	vkCreateRenderPass: pCreateInfo->pDependencies[0].srcStageMask includes VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT, which the graphics subpass 0 does not have
pDependencies-00838	vkCreateRenderPass: pCreateInfo->pDependencies[0].dstStageMask includes VK_PIPELINE_STAGE_2_HOST_BIT, which the graphics subpass 1 does not have
pDependencies-03054	vkCreateRenderPass2: pCreateInfo->pDependencies[0].srcStageMask includes VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT, which the graphics subpass 0 does not have
pDependencies-03055	vkCreateRenderPass2: pCreateInfo->pDependencies[0].dstStageMask includes VK_PIPELINE_STAGE_2_HOST_BIT, which the graphics subpass 1 does not have
pDependencies-03060	vkCreateRenderPass2: pCreateInfo->pDependencies[0].dependencyFlags (0) needs VK_DEPENDENCY_VIEW_LOCAL_BIT, as subpass 0 has several views and depends on itself
pDependencies-06866	vkCreateRenderPass: pCreateInfo->pDependencies[0].srcSubpass (2) is not below subpassCount (2)
pDependencies-06867	vkCreateRenderPass: pCreateInfo->pDependencies[0].dstSubpass (2) is not below subpassCount (2)
pDepthAttachment-06029	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the depth attachment in VK_FORMAT_D32_SFLOAT_S8_UINT, but the instance has VK_FORMAT_D24_UNORM_S8_UINT
pDepthAttachment-06085	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->imageView (VkImageView drawn 2) is not the view of the depth attachment, VkImageView drawn
pDepthAttachment-06086	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->resolveImageView (VkImageView resolved 2) is not the resolve view of the depth attachment, VkImageView resolved
pDepthAttachment-06088	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->imageView (VkImageView drawn) needs the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, but it has only VK_IMAGE_USAGE_SAMPLED_BIT
pDepthAttachment-06092	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->imageLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) is not a layout that this attachment can be drawn to in
pDepthAttachment-06093	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->resolveImageLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) is not a layout for the resolve target of this attachment
pDepthAttachment-06098	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->resolveImageLayout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL) is not a layout for the resolve target of this attachment
pDepthAttachment-06102	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->resolveMode (VK_RESOLVE_MODE_AVERAGE_BIT) is not one of supportedDepthResolveModes (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT|VK_RESOLVE_MODE_MIN_BIT)
pDepthAttachment-06104	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->resolveMode (VK_RESOLVE_MODE_NONE) differs from that of the depth attachment (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT), but the device lacks independentResolveNone
pDepthAttachment-06105	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->resolveMode (VK_RESOLVE_MODE_MIN_BIT) differs from that of the depth attachment (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT), but the device lacks independentResolve
pDepthAttachment-06186	vkCmdDraw: The depth attachment has 1 sample, but is drawn to with 4 by the bound VkPipeline pipeline
pDepthAttachment-06547	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->imageView (VkImageView drawn) is of VK_FORMAT_S8_UINT, which has no depth
pDepthAttachment-06774	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the depth attachment in VK_FORMAT_D32_SFLOAT_S8_UINT, but the instance has none
pDepthAttachment-07732	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->imageLayout (VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL) is not a layout that this attachment can be drawn to in
pDepthAttachment-07733	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->resolveImageLayout (VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL) is not a layout for the resolve target of this attachment
pDepthAttachment-08964	vkCmdDraw: The depth test is on, but the bound VkPipeline pipeline has no format for the depth attachment
pDepthAttachment-09318	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->resolveMode (VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID) is only for color attachments
pDepthAttachment-09477	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->resolveImageView (VkImageView resolved) needs the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, but it has only VK_IMAGE_USAGE_SAMPLED_BIT
pDepthAttachment-09481	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->imageView (VkImageView drawn) swizzles its r component, which an attachment must not
pDepthAttachment-09482	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->resolveImageView (VkImageView resolved) swizzles its r component, which an attachment must not
pDepthAttachment-11527	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for resolving to a depth sample count of 4, but the instance has 1
pDepthAttachment-11535	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for resolving the depth attachment to VK_FORMAT_UNDEFINED, but the instance has VK_FORMAT_D24_UNORM_S8_UINT
pDepthAttachment-11537	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for resolving the depth attachment to VK_FORMAT_D24_UNORM_S8_UINT, but the instance has none
pDepthAttachment-11540	vkCmdDraw: The depth test is on, but the bound VkPipeline pipeline has no format for the depth attachment
pDepthAttachment-11872	vkCmdDraw: The depth attachment has 1 sample, but is drawn to with 4 by the bound VkPipeline pipeline
pDepthClampRange-00999	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportDepthClampControlCreateInfoEXT>.pDepthClampRange->minDepthClamp (1) is above maxDepthClamp (0)
pDepthClampRange-09646	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportDepthClampControlCreateInfoEXT>.pDepthClampRange (NULL) is needed for a user-defined range
pDepthClampRange-09647	vkCmdSetDepthClampRangeEXT: pDepthClampRange (NULL) is needed for a user-defined range
pDepthClampRange-09648	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportDepthClampControlCreateInfoEXT>.pDepthClampRange->minDepthClamp (-1) needs VK_EXT_depth_range_unrestricted, which is not enabled
pDepthClampRange-09649	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportDepthClampControlCreateInfoEXT>.pDepthClampRange->maxDepthClamp (2) needs VK_EXT_depth_range_unrestricted, which is not enabled
pDepthInputAttachmentIndex-12274	vkCmdSetRenderingInputAttachmentIndices: pInputAttachmentIndexInfo->pDepthInputAttachmentIndex (4) is not below maxPerStageDescriptorInputAttachments (4)
pDepthStencilAttachment-01418	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->attachment (3) has 8 samples, but color attachment 1 has 4
pDepthStencilAttachment-02650	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->attachment (1) is of VK_FORMAT_R8G8B8A8_UNORM, which lacks VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT in every tiling
pDepthStencilAttachment-02900	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->attachment (1) is of VK_FORMAT_R8G8B8A8_UNORM, which lacks VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT in every tiling
pDepthStencilAttachment-04438	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->attachment (1) is also a color attachment of the subpass
pDepthStencilAttachment-04440	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->attachment (1) is also a color attachment of the subpass
pDepthStencilAttachment-06505	vkCmdEndRenderPass2: pSubpassEndInfo->pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>.fragmentDensityOffsetCount (1) must be 0, as the image of depth/stencil attachment VkImageView depth lacks VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT
pDepthStencilResolveAttachment-02651	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.pDepthStencilResolveAttachment->attachment (1) is of VK_FORMAT_R8G8B8A8_UNORM, which lacks VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT in every tiling
pDepthStencilResolveAttachment-03177	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.pDepthStencilResolveAttachment->attachment (1) has nothing to resolve: the subpass has no depth/stencil attachment
pDepthStencilResolveAttachment-03178	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.depthResolveMode (VK_RESOLVE_MODE_NONE) resolves nothing, and neither does stencilResolveMode
pDepthStencilResolveAttachment-03179	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->attachment (0) has 1 sample, so it cannot be resolved
pDepthStencilResolveAttachment-03180	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.pDepthStencilResolveAttachment->attachment (1) has 2 samples, but a resolve attachment must have 1
pDepthStencilResolveAttachment-03181	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.pDepthStencilResolveAttachment->attachment (1) is of VK_FORMAT_D32_SFLOAT, whose depth component is not that of the resolved attachment's VK_FORMAT_D24_UNORM_S8_UINT
pDepthStencilResolveAttachment-03182	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.pDepthStencilResolveAttachment->attachment (1) is of VK_FORMAT_D24_UNORM_S8_UINT, whose stencil component is not that of the resolved attachment's VK_FORMAT_X8_D24_UNORM_PACK32
pDepthStencilResolveAttachment-03185	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.stencilResolveMode (VK_RESOLVE_MODE_NONE) differs from depthResolveMode (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT), but the device lacks independentResolveNone
pDepthStencilResolveAttachment-03186	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.stencilResolveMode (VK_RESOLVE_MODE_MIN_BIT) differs from depthResolveMode (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT), but the device lacks independentResolve
pDescriptorInfo-09507	vkGetDescriptorEXT: dataSize (64) must be combinedImageSamplerDescriptorSize (32) for a null view
pDescriptorSets-00310	vkFreeDescriptorSets: pDescriptorSets[0] (VkDescriptorSet set) has been destroyed
pDescriptorSets-00358	vkCmdBindDescriptorSets: pDescriptorSets[0] (VkDescriptorSet set) does not match set 0 of VkPipelineLayout pipeline layout: binding 0 is in only one of them
pDescriptorSets-01979	vkCmdBindDescriptorSets: pDynamicOffsets[1] (272) for element 0 of binding 1 of VkDescriptorSet set moves the end of its range to 1040, but VkBuffer buffer has 1024 bytes
pDescriptorSets-04616	vkCmdBindDescriptorSets: pDescriptorSets[0] (VkDescriptorSet set) comes from the host-only VkDescriptorPool descriptor pool
pDescriptorSets-06563	vkCmdBindDescriptorSets: pDescriptorSets[0] (VK_NULL_HANDLE) must be a valid VkDescriptorSet (a capture also shows a destroyed handle as null)
pDescriptorSets-06715	vkCmdBindDescriptorSets: pDynamicOffsets[0] (256) for element 0 of binding 0 of VkDescriptorSet set must be 0, as the descriptor's range is VK_WHOLE_SIZE
pDescriptorSets-08010	vkCmdBindDescriptorSets: pDescriptorSets[0] (VkDescriptorSet set) is bound with a layout for descriptor buffers
pDescriptorSets-09914	vkCmdBindDescriptorSets: pDescriptorSets[0] (VkDescriptorSet set) is for the foreign engine VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_NEURAL_QCOM, but VkCommandPool pool is not
pDescriptorSets-09915	vkCmdBindDescriptorSets: pDescriptorSets names no foreign processing engine, but VkCommandPool pool was created for engines
pDescriptorTypes-04598	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkMutableDescriptorTypeCreateInfoEXT>.pMutableDescriptorTypeLists[0].pDescriptorTypes[1] (VK_DESCRIPTOR_TYPE_SAMPLER) is in the list twice
pDescriptorTypes-04600	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkMutableDescriptorTypeCreateInfoEXT>.pMutableDescriptorTypeLists[0].pDescriptorTypes[0] (VK_DESCRIPTOR_TYPE_MUTABLE_EXT) cannot be the type of a mutable descriptor
pDescriptorTypes-04601	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkMutableDescriptorTypeCreateInfoEXT>.pMutableDescriptorTypeLists[0].pDescriptorTypes[0] (VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC) cannot be the type of a mutable descriptor
pDescriptorTypes-04602	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkMutableDescriptorTypeCreateInfoEXT>.pMutableDescriptorTypeLists[0].pDescriptorTypes[0] (VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC) cannot be the type of a mutable descriptor
pDescriptorTypes-04603	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkMutableDescriptorTypeCreateInfoEXT>.pMutableDescriptorTypeLists[0].pDescriptorTypes[0] (VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK) cannot be the type of a mutable descriptor
pDescriptorTypes-09696	vkCreateDescriptorSetLayout: pCreateInfo->pNext<VkMutableDescriptorTypeCreateInfoEXT>.pMutableDescriptorTypeLists[0].pDescriptorTypes[0] (VK_DESCRIPTOR_TYPE_TENSOR_ARM) cannot be the type of a mutable descriptor
pDescriptorWrites-06236	vkUpdateDescriptorSets: pDescriptorWrites[0].pTexelBufferView[0] (VkBufferView other view) comes from VkDevice other device, not from VkDevice device
pDescriptorWrites-06237	vkUpdateDescriptorSets: pDescriptorWrites[0].pBufferInfo[0].buffer (VkBuffer other) comes from VkDevice other device, not from VkDevice device
pDescriptorWrites-06238	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].sampler (VkSampler other) comes from VkDevice other device, not from VkDevice device
pDescriptorWrites-06239	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView other view) comes from VkDevice other device, not from VkDevice device
pDescriptorWrites-06240	vkUpdateDescriptorSets: pDescriptorWrites[0].pNext<VkWriteDescriptorSetAccelerationStructureKHR>.pAccelerationStructures[0] (VkAccelerationStructureKHR other) comes from VkDevice other device, not from VkDevice device
pDescriptorWrites-06241	vkUpdateDescriptorSets: pDescriptorWrites[0].pNext<VkWriteDescriptorSetAccelerationStructureNV>.pAccelerationStructures[0] (VkAccelerationStructureNV other) comes from VkDevice other device, not from VkDevice device
pDescriptorWrites-06493	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo (NULL) must point to the descriptors of VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER
pDescriptorWrites-06494	vkCmdPushDescriptorSet: pDescriptorWrites[0].pImageInfo (NULL) must point to the descriptors of VK_DESCRIPTOR_TYPE_SAMPLER
pDescriptorWrites-12324	vkUpdateDescriptorSets: pDescriptorWrites[0].pNext<VkWriteDescriptorSetTensorARM>.pTensorViews[0] (VkTensorViewARM other) comes from VkDevice other device, not from VkDevice device
pDeviceIndices-01607	vkBindBufferMemory2: pBindInfos[0].pNext<VkBindBufferMemoryDeviceGroupInfo>.pDeviceIndices[1] (2) is not a valid device index: VkDevice device has only 2 physical devices
pDeviceIndices-01635	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pDeviceIndices[1] (2) is not a valid device index: VkDevice device has only 2 physical devices
pDeviceMasks-01302	vkQueuePresentKHR: pPresentInfo->pNext<VkDeviceGroupPresentInfoKHR>.pDeviceMasks[0] (0) differs from the mask that the image was acquired with (1)
pDrmFormatModifiers-02263	vkCreateImage: pCreateInfo->pNext<VkImageDrmFormatModifierListCreateInfoEXT>.pDrmFormatModifiers[0] (7) is not supported together with the image's type, tiling, usage and flags
pDstRange-13001	vkCmdFillMemoryKHR: pDstRange->address (0x1002) is not a multiple of 4
pDstRange-13002	vkCmdFillMemoryKHR: pDstRange->size (6) is not a multiple of 4
pDstRange-13006	vkCmdUpdateMemoryKHR: pDstRange->address (0x2002) is not a multiple of 4
pDstRange-13007	vkCmdUpdateMemoryKHR: pDstRange->size (65540) is above 65536
pDstRange-13079	vkCmdCopyQueryPoolResultsToMemoryKHR: pDstRange->size (16) is less than the 20 bytes that the results take
pDstRange-13080	vkCmdCopyQueryPoolResultsToMemoryKHR: pDstRange->address (0x2000) needs the usage VK_BUFFER_USAGE_2_TRANSFER_DST_BIT, but is in VkBuffer to, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pDstRange-13098	vkCmdFillMemoryKHR: dstFlags (0) must include VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR, as VkBuffer buffer is protected
pDstRange-13099	vkCmdFillMemoryKHR: dstFlags must not include VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR, as VkBuffer buffer is not protected
pDstRange-13122	vkCmdFillMemoryKHR: dstFlags (0) must include one of VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR|VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR, as VkBuffer buffer has that usage
pDstRange-13123	vkCmdFillMemoryKHR: dstFlags must not include VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR, as VkBuffer buffer lacks that usage
pDstRange-13124	vkCmdFillMemoryKHR: dstFlags (0) must include one of VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR|VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR, as VkBuffer buffer has that usage
pDstRange-13125	vkCmdFillMemoryKHR: dstFlags must not include VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR, as VkBuffer buffer lacks that usage
pDynamicOffsets-01971	vkCmdBindDescriptorSets: pDynamicOffsets[0] (16) for element 0 of binding 0 of VkDescriptorSet set is not a multiple of minUniformBufferOffsetAlignment (64)
pDynamicOffsets-01972	vkCmdBindDescriptorSets: pDynamicOffsets[1] (8) for element 0 of binding 1 of VkDescriptorSet set is not a multiple of minStorageBufferOffsetAlignment (16)
pDynamicState-04494	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.width (0) must be at least 1
pDynamicState-04495	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.height (0) must be at least 1
pDynamicState-04496	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.width (3) must be a power of two
pDynamicState-04497	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.height (3) must be a power of two
pDynamicState-04498	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.width (8) must be at most 4
pDynamicState-04499	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.height (8) must be at most 4
pDynamicState-04500	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.fragmentSize.height (2) needs the pipelineFragmentShadingRate feature, which is not enabled
pDynamicState-04501	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.combinerOps[0] (VK_FRAGMENT_SHADING_RATE_COMBINER_OP_REPLACE_KHR) needs the primitiveFragmentShadingRate feature, which is not enabled
pDynamicState-04502	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.combinerOps[1] (VK_FRAGMENT_SHADING_RATE_COMBINER_OP_REPLACE_KHR) needs the attachmentFragmentShadingRate feature, which is not enabled
pDynamicState-04569	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateEnumStateCreateInfoNV>.shadingRateType (VK_FRAGMENT_SHADING_RATE_TYPE_ENUMS_NV) needs the fragmentShadingRateEnums feature, which is not enabled
pDynamicState-04570	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateEnumStateCreateInfoNV>.shadingRate (VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_1X2_PIXELS_NV) needs the pipelineFragmentShadingRate feature, which is not enabled
pDynamicState-04571	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateEnumStateCreateInfoNV>.combinerOps[0] (VK_FRAGMENT_SHADING_RATE_COMBINER_OP_REPLACE_KHR) needs the primitiveFragmentShadingRate feature, which is not enabled
pDynamicState-04572	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateEnumStateCreateInfoNV>.combinerOps[1] (VK_FRAGMENT_SHADING_RATE_COMBINER_OP_REPLACE_KHR) needs the attachmentFragmentShadingRate feature, which is not enabled
pDynamicState-06567	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.combinerOps[0] (9) is not a VkFragmentShadingRateCombinerOpKHR
pDynamicState-06568	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateStateCreateInfoKHR>.combinerOps[1] (9) is not a VkFragmentShadingRateCombinerOpKHR
pDynamicState-06570	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateEnumStateCreateInfoNV>.shadingRate (2) is not a VkFragmentShadingRateNV
pDynamicState-06571	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateEnumStateCreateInfoNV>.combinerOps[0] (9) is not a VkFragmentShadingRateCombinerOpKHR
pDynamicState-06572	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineFragmentShadingRateEnumStateCreateInfoNV>.combinerOps[1] (9) is not a VkFragmentShadingRateCombinerOpKHR
pDynamicState-09639	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState must chain a VkPipelineRasterizationConservativeStateCreateInfoEXT, as the mode is dynamic and the extra size is not
pDynamicStates-00749	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->lineWidth (2) is not 1, and that needs the wideLines feature, which is not enabled
pDynamicStates-00754	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->depthBiasClamp (1) needs the depthBiasClamp feature, which is not enabled
pDynamicStates-01442	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[2] (VK_DYNAMIC_STATE_LINE_WIDTH) repeats that of element 0
pDynamicStates-01715	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportWScalingStateCreateInfoNV>.pViewportWScalings (NULL) must point to 1 element
pDynamicStates-02510	vkCreateGraphicsPipelines: pCreateInfos[0].pDepthStencilState->maxDepthBounds (2) is not from 0 to 1, which needs VK_EXT_depth_range_unrestricted
pDynamicStates-03378	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_CULL_MODE) needs Vulkan 1.3 or the extendedDynamicState feature, and neither is enabled
pDynamicStates-03379	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->viewportCount (1) must be 0 with VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT
pDynamicStates-03380	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->scissorCount (1) must be 0 with VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT
pDynamicStates-03578	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_RAY_TRACING_PIPELINE_STACK_SIZE_KHR) is only for ray tracing pipelines
pDynamicStates-03602	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pDynamicState->pDynamicStates[1] (VK_DYNAMIC_STATE_SCISSOR) is not for ray tracing pipelines
pDynamicStates-04056	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportExclusiveScissorStateCreateInfoNV>.pExclusiveScissors (NULL) must point to 1 element
pDynamicStates-04057	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportShadingRateImageStateCreateInfoNV>.pShadingRatePalettes (NULL) must point to 1 element
pDynamicStates-04058	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineDiscardRectangleStateCreateInfoEXT>.pDiscardRectangles (NULL) must point to 1 element
pDynamicStates-04130	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pViewports (NULL) must point to 1 element
pDynamicStates-04131	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pScissors (NULL) must point to 1 element
pDynamicStates-04132	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[1] (VK_DYNAMIC_STATE_VIEWPORT) cannot be combined with VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT
pDynamicStates-04133	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[1] (VK_DYNAMIC_STATE_SCISSOR) cannot be combined with VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT
pDynamicStates-04800	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_COLOR_WRITE_ENABLE_EXT) needs the colorWriteEnable feature, which is not enabled
pDynamicStates-04807	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_VERTEX_INPUT_EXT) needs the vertexInputDynamicState feature, which is not enabled
pDynamicStates-04868	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE) needs Vulkan 1.3 or the extendedDynamicState2 feature, and neither is enabled
pDynamicStates-04869	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_LOGIC_OP_EXT) needs the extendedDynamicState2LogicOp feature, which is not enabled
pDynamicStates-04870	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT) needs the extendedDynamicState2PatchControlPoints feature, which is not enabled
pDynamicStates-07065	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY) has no meaning in a pipeline with a mesh shader
pDynamicStates-07066	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE) has no meaning in a pipeline with a mesh shader
pDynamicStates-07067	vkCreateGraphicsPipelines: pCreateInfos[0].pDynamicState->pDynamicStates[0] (VK_DYNAMIC_STATE_VERTEX_INPUT_EXT) has no meaning in a pipeline with a mesh shader
pDynamicStates-07610	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->pNext<VkPipelineSampleLocationsStateCreateInfoEXT>.sampleLocationsInfo.sampleLocationGridSize.width (3) does not divide that of maxSampleLocationGridSize (4)
pDynamicStates-07611	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->pNext<VkPipelineSampleLocationsStateCreateInfoEXT>.sampleLocationsInfo.sampleLocationGridSize.height (4) does not divide that of maxSampleLocationGridSize (2)
pDynamicStates-07612	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->pNext<VkPipelineSampleLocationsStateCreateInfoEXT>.sampleLocationsInfo.sampleLocationsPerPixel (VK_SAMPLE_COUNT_2_BIT) differs from rasterizationSamples (1)
pDynamicStates-07730	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->viewportCount (1) leaves none for view 1
pDynamicStates-07731	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->scissorCount (1) leaves none for view 1
pDynamicStates-10913	vkCreateGraphicsPipelines: pCreateInfos[0].pDepthStencilState->minDepthBounds (1) is above maxDepthBounds (0)
pEmbeddedSampler-11415	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.constantOffset.pEmbeddedSampler->pNext<VkDebugUtilsObjectNameInfoEXT>.objectType (VK_OBJECT_TYPE_FENCE) must be VK_OBJECT_TYPE_UNKNOWN, as it labels a descriptor
pEmbeddedSampler-11445	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.constantOffset.pEmbeddedSampler->borderColor (VK_BORDER_COLOR_INT_CUSTOM_EXT) cannot be custom in an embedded sampler
pEmbeddedSampler-12432	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.pushIndex.pEmbeddedSampler->pNext cannot give capture data to an embedded sampler
pEnabledValidationFeatures-02967	vkCreateInstance: pCreateInfo->pNext<VkValidationFeaturesEXT>.pEnabledValidationFeatures reserves a binding slot without GPU-assisted validation or debug printf
pEvents-03837	vkCmdWaitEvents2: pEvents[0] (VkEvent a) is wrong here: the command waits for VkEvent a, which the first form, vkCmdSetEvent, signaled
pEvents-03839	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) has a vkCmdWaitEvents2 that waits for VkEvent a from VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT|VK_PIPELINE_STAGE_2_HOST_BIT, but the host signaled it
pEvents-03840	vkCmdWaitEvents2: pEvents[0] (VkEvent a) is wrong here: the command waits for VkEvent a from the host, but it is not signaled
pEvents-03841	vkCmdWaitEvents2: pEvents[0] (VkEvent a) is wrong here: the command waits for VkEvent a, but no earlier vkCmdSetEvent2 has left it signaled
pEvents-03847	vkCmdWaitEvents: pEvents[0] (VkEvent a) is wrong here: the command waits for VkEvent a, which vkCmdSetEvent2 signaled
pEvents-10788	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) has a vkCmdWaitEvents2 that waits for VkEvent a with a dependency whose pMemoryBarriers[0].dstStageMask differs from the signal's
pEvents-10789	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) has a vkCmdWaitEvents2 that waits for VkEvent a as an asymmetric event, but it was not signaled as one
pEvents-10790	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) has a vkCmdWaitEvents2 that waits for VkEvent a from VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, but what was signaled is VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT
pExecutionSetWrites-11042	vkUpdateIndirectExecutionSetPipelineEXT: pExecutionSetWrites[2].index (1) repeats that of element 1
pExecutionSetWrites-11043	vkUpdateIndirectExecutionSetShaderEXT: pExecutionSetWrites[1].index (2) repeats that of element 0
pExecutionSetWrites-11140	vkUpdateIndirectExecutionSetShaderEXT: pExecutionSetWrites[0].shader (VkShaderEXT other) has a layout that is not compatible with that of VkShaderEXT fragment: their push constant ranges differ
pFences-01123	vkResetFences: pFences[0] (VkFence fence) still belongs to work that nobody waited for
pFences-07758	vkQueuePresentKHR: pPresentInfo->pNext<VkSwapchainPresentFenceInfoKHR>.pFences[0] (VkFence fence) is signaled
pFences-07759	vkQueuePresentKHR: pPresentInfo->pNext<VkSwapchainPresentFenceInfoKHR>.pFences[0] (VkFence fence) still belongs to work that nobody waited for
pFragmentDensityOffsets-10730	vkCmdEndRendering2KHR: pRenderingEndInfo->pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>.pFragmentDensityOffsets holds (16, 0), but the instance was suspended with (8, -8)
pFragmentShadingRateAttachment-04524	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.pFragmentShadingRateAttachment->layout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) is not a layout for shading rate attachments
pFragmentShadingRateAttachment-04525	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.width (12) must be a power of two
pFragmentShadingRateAttachment-04526	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.width (32) is above maxFragmentShadingRateAttachmentTexelSize.width (16)
pFragmentShadingRateAttachment-04527	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.width (2) is below minFragmentShadingRateAttachmentTexelSize.width (4)
pFragmentShadingRateAttachment-04528	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.height (12) must be a power of two
pFragmentShadingRateAttachment-04529	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.height (32) is above maxFragmentShadingRateAttachmentTexelSize.height (16)
pFragmentShadingRateAttachment-04530	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.height (2) is below minFragmentShadingRateAttachmentTexelSize.height (4)
pFragmentShadingRateAttachment-04531	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.width (16) is more than maxFragmentShadingRateAttachmentTexelSizeAspectRatio (1) times the height (8)
pFragmentShadingRateAttachment-04532	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkFragmentShadingRateAttachmentInfoKHR>.shadingRateAttachmentTexelSize.height (16) is more than maxFragmentShadingRateAttachmentTexelSizeAspectRatio (1) times the width (8)
pFragmentSize-04513	vkCmdSetFragmentShadingRateKHR: pFragmentSize->width (0) must be at least 1
pFragmentSize-04514	vkCmdSetFragmentShadingRateKHR: pFragmentSize->height (0) must be at least 1
pFragmentSize-04515	vkCmdSetFragmentShadingRateKHR: pFragmentSize->width (3) must be a power of two
pFragmentSize-04516	vkCmdSetFragmentShadingRateKHR: pFragmentSize->height (3) must be a power of two
pFragmentSize-04517	vkCmdSetFragmentShadingRateKHR: pFragmentSize->width (8) must be at most 4
pFragmentSize-04518	vkCmdSetFragmentShadingRateKHR: pFragmentSize->height (8) must be at most 4
pGeneratedCommandsInfo-02927	vkCmdPreprocessGeneratedCommandsNV: pGeneratedCommandsInfo needs VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_NV, which VkIndirectCommandsLayoutNV sequence lacks
pGeneratedCommandsInfo-11082	vkCmdPreprocessGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectCommandsLayout (VkIndirectCommandsLayoutEXT commands) was created without VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_EXT
pGeometries-03788	vkCmdBuildAccelerationStructuresKHR: pInfos[0].geometryCount (1) needs exactly one of pGeometries and ppGeometries
pGroups-02881	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.pGroups[0].pStages must say the same as the pipeline's own pStages
pGroups-02882	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.pGroups[1].pStages has tessellation stages, but the topology is not a patch list
pGroups-02884	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.pGroups[1].pStages has VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT|VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT|VK_SHADER_STAGE_FRAGMENT_BIT, but pGroups[0] has VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_FRAGMENT_BIT
pGroups-02885	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.pGroups[1].pStages and pGroups[0] mix mesh shading with primitive shading
pHitShaderBindingTable-03688	vkCmdTraceRaysKHR: pHitShaderBindingTable->deviceAddress (0x40000) needs the usage VK_BUFFER_USAGE_2_SHADER_BINDING_TABLE_BIT_KHR, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pHitShaderBindingTable-03689	vkCmdTraceRaysKHR: pHitShaderBindingTable->deviceAddress (0x50020) is not a multiple of VkPhysicalDeviceRayTracingPipelinePropertiesKHR.shaderGroupBaseAlignment (64)
pHostPointer-01749	vkAllocateMemory: pAllocateInfo->pNext<VkImportMemoryHostPointerInfoEXT>.pHostPointer (0x1001) is not a multiple of minImportedHostPointerAlignment (4096)
pHostPointer-01753	vkGetMemoryHostPointerPropertiesEXT: pHostPointer (0x1001) is not a multiple of minImportedHostPointerAlignment (4096)
pImageIndices-01430	vkQueuePresentKHR: pPresentInfo->pImageIndices[0] (0) needs VkImage image 0 to be in VK_IMAGE_LAYOUT_PRESENT_SRC_KHR, but it is in VK_IMAGE_LAYOUT_GENERAL
pImageIndices-07785	vkReleaseSwapchainImagesKHR: pReleaseInfo->pImageIndices[0] (0) is not an image that is acquired from VkSwapchainKHR swapchain
pImageIndices-07786	vkReleaseSwapchainImagesKHR: pReleaseInfo->pImageIndices[0] (0) is VkImage image 0, which is still used by work that nobody waited for
pImageMemoryBarriers-02819	vkCmdPipelineBarrier: pImageMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_SHADER_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT) performs
pImageMemoryBarriers-02820	vkCmdPipelineBarrier: pImageMemoryBarriers[0].dstAccessMask has VK_ACCESS_2_SHADER_READ_BIT, which no stage of dstStageMask (VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT) performs
pImages-11285	vkGetImageOpaqueCaptureDataEXT: pImages[0] (VkImage image) was created without VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT
pImmutableSamplers-03566	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 2 subsampled samplers, more than maxDescriptorSetSubsampledSamplers (1)
pImmutableSamplers-04009	vkCreateDescriptorSetLayout: pCreateInfo->pBindings[0].pImmutableSamplers[0] (VkSampler sampler) has a custom border color, which an immutable sampler cannot
pIndirectDeviceAddresses-03646	vkCmdBuildAccelerationStructuresIndirectKHR: pIndirectDeviceAddresses[0] (0x10ff8) from offset 4088 ends past the size of VkBuffer input (4096)
pIndirectDeviceAddresses-03647	vkCmdBuildAccelerationStructuresIndirectKHR: pIndirectDeviceAddresses[0] (0x40000) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pIndirectDeviceAddresses-03648	vkCmdBuildAccelerationStructuresIndirectKHR: pIndirectDeviceAddresses[0] (0x10002) is not a multiple of 4
pIndirectStrides-03787	vkCmdBuildAccelerationStructuresIndirectKHR: pIndirectStrides[0] (18) is not a multiple of 4
pInfo-03729	vkCopyMemoryToAccelerationStructureKHR: pInfo->src (0x0) must not be a null address
pInfo-03731	vkCopyAccelerationStructureToMemoryKHR: pInfo->src (VkAccelerationStructureKHR structure) is stored in VkDeviceMemory storage memory, which is not host-visible
pInfo-03732	vkCopyAccelerationStructureToMemoryKHR: pInfo->dst (0x0) must not be a null address
pInfo-03739	vkCmdCopyAccelerationStructureToMemoryKHR: pInfo->dst (0x0) must not be a null address
pInfo-03740	vkCmdCopyAccelerationStructureToMemoryKHR: pInfo->dst (0x10010) is not a multiple of 256
pInfo-03742	vkCmdCopyMemoryToAccelerationStructureKHR: pInfo->src (0x0) must not be a null address
pInfo-03743	vkCmdCopyMemoryToAccelerationStructureKHR: pInfo->src (0x10010) is not a multiple of 256
pInfo-03750	vkCopyMemoryToAccelerationStructureKHR: pInfo->src (0x8) is not a multiple of 16
pInfo-03751	vkCopyAccelerationStructureToMemoryKHR: pInfo->dst (0x8) is not a multiple of 16
pInfo-07536	vkCmdCopyMicromapToMemoryEXT: pInfo->dst (0x0) must not be a null address
pInfo-07537	vkCmdCopyMicromapToMemoryEXT: pInfo->dst (0x10010) is not a multiple of 256
pInfo-07543	vkCmdCopyMemoryToMicromapEXT: pInfo->src (0x0) must not be a null address
pInfo-07544	vkCmdCopyMemoryToMicromapEXT: pInfo->src (0x10010) is not a multiple of 256
pInfo-07563	vkCopyMemoryToMicromapEXT: pInfo->src (0x0) must not be a null address
pInfo-07564	vkCopyMemoryToMicromapEXT: pInfo->src (0x8) is not a multiple of 16
pInfo-07569	vkCopyMicromapToMemoryEXT: pInfo->dst (0x0) must not be a null address
pInfo-07570	vkCopyMicromapToMemoryEXT: pInfo->dst (0x8) is not a multiple of 16
pInfo-09074	vkGetGeneratedCommandsMemoryRequirementsNV: pInfo->pipelineBindPoint (VK_PIPELINE_BIND_POINT_COMPUTE) needs the deviceGeneratedCompute feature, which is not enabled
pInfo-09541	vkGetAccelerationStructureDeviceAddressKHR: pInfo->accelerationStructure (VkAccelerationStructureKHR structure) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
pInfo-09542	vkGetAccelerationStructureDeviceAddressKHR: pInfo->accelerationStructure (VkAccelerationStructureKHR structure) needs the usage VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT, but VkBuffer storage has only VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR
pInfo-10725	vkGetBufferOpaqueCaptureAddress: pInfo->buffer (VkBuffer buffer) needs the flags of VkBuffer buffer to include VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT
pInfo-10727	vkGetDeviceMemoryOpaqueCaptureAddress: pInfo->memory (VkDeviceMemory buffer memory) was not allocated with VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT
pInfo-11699	vkCmdCopyAccelerationStructureToMemoryKHR: pInfo->dst (0x10040) is not a multiple of 128, as a micromap needs
pInfo-13043	vkCmdWriteMarkerToMemoryAMD: pInfo->stage has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 0 cannot run
pInfo-13046	vkCmdWriteMarkerToMemoryAMD: pInfo->dstFlags (VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR) must not mark the memory of VkBuffer buffer as protected
pInfo-13047	vkCmdWriteMarkerToMemoryAMD: pInfo->dstFlags (0) must mark the memory of VkBuffer buffer as protected
pInfo-13050	vkCmdDispatchIndirect2KHR: pInfo->addressRange.size (8) does not hold a command (12 bytes)
pInfo-13061	vkCmdDrawIndirectByteCount2EXT: pCounterInfo->addressRange.address (0x2000) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pInfo-13062	vkCmdDrawIndirectByteCount2EXT: pCounterInfo->addressRange.address (0x1002) is not a multiple of 4
pInfo-13110	vkCmdDrawIndirect2KHR: pInfo->addressRange.size (256) is below the 272 bytes of 9 commands
pInfo-13111	vkCmdDrawIndirectCount2KHR: pInfo->addressRange.stride (0) must not be 0 for several draws
pInfo-13112	vkCmdDrawIndexedIndirect2KHR: pInfo->addressRange.stride (16) does not hold a command (20 bytes)
pInfo-13113	vkCmdDrawIndirect2KHR: pInfo->addressRange.stride (18) is not a multiple of 4
pInfos-03403	vkCmdBuildAccelerationStructuresKHR: pInfos[1].srcAccelerationStructure (VkAccelerationStructureKHR structure) is also the destination of pInfos[0]
pInfos-03652	vkCmdBuildAccelerationStructuresIndirectKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR structure) has 256 bytes, but the build needs 512
pInfos-03667	vkCmdBuildAccelerationStructuresKHR: pInfos[0].srcAccelerationStructure (VkAccelerationStructureKHR structure) was built without VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_UPDATE_BIT_KHR
pInfos-03668	vkCmdBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR other) shares memory with its source, VkAccelerationStructureKHR structure
pInfos-03699	vkCmdBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR structure) has the type VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR, but the build is of VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR
pInfos-03700	vkCmdBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR structure) has the type VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR, but the build is of VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR
pInfos-03707	vkCmdBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR structure) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
pInfos-03708	vkCmdBuildAccelerationStructuresKHR: pInfos[0].srcAccelerationStructure (VkAccelerationStructureKHR structure) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
pInfos-03710	vkCmdBuildAccelerationStructuresKHR: pInfos[0].scratchData (0x20040) is not a multiple of 128
pInfos-03711	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.vertexData (0x10002) is not a multiple of 4
pInfos-03712	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.indexData (0x10002) is not a multiple of 4
pInfos-03714	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.aabbs.data (0x10004) is not a multiple of 8
pInfos-03715	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.instances.data (0x10008) is not a multiple of 16
pInfos-03716	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.instances.data (0x10004) is not a multiple of 8
pInfos-03722	vkBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR structure) is stored in VkDeviceMemory storage memory, which is not host-visible
pInfos-03723	vkBuildAccelerationStructuresKHR: pInfos[0].srcAccelerationStructure (VkAccelerationStructureKHR structure) is stored in VkDeviceMemory storage memory, which is not host-visible
pInfos-03758	vkCmdBuildAccelerationStructuresKHR: pInfos[0].geometryCount (2) differs from when VkAccelerationStructureKHR structure was built (1)
pInfos-03759	vkCmdBuildAccelerationStructuresKHR: pInfos[0].flags (VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_UPDATE_BIT_KHR) differs from when VkAccelerationStructureKHR structure was built (3)
pInfos-03760	vkCmdBuildAccelerationStructuresKHR: pInfos[0].type (VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR) differs from when VkAccelerationStructureKHR structure was built (VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR)
pInfos-03761	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometryType (VK_GEOMETRY_TYPE_INSTANCES_KHR) differs from when VkAccelerationStructureKHR structure was built (VK_GEOMETRY_TYPE_TRIANGLES_KHR)
pInfos-03762	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].flags (VK_GEOMETRY_OPAQUE_BIT_KHR) differs from when VkAccelerationStructureKHR structure was built (0)
pInfos-03763	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.vertexFormat (VK_FORMAT_R16G16_SFLOAT) differs from when VkAccelerationStructureKHR structure was built (VK_FORMAT_R32G32B32_SFLOAT)
pInfos-03764	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.maxVertex (6) differs from when VkAccelerationStructureKHR structure was built (5)
pInfos-03765	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.indexType (VK_INDEX_TYPE_NONE_KHR) differs from when VkAccelerationStructureKHR structure was built (VK_INDEX_TYPE_UINT32)
pInfos-03766	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.transformData (0x10000) must be null, as when VkAccelerationStructureKHR structure was built
pInfos-03767	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.transformData (0x0) must not be null, as when VkAccelerationStructureKHR structure was built
pInfos-03771	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.vertexData (0x0) must not be a null address
pInfos-03772	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.indexData (0x0) must not be a null address
pInfos-03774	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.aabbs.data (0x0) must not be a null address
pInfos-03775	vkBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR structure) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
pInfos-03776	vkBuildAccelerationStructuresKHR: pInfos[0].srcAccelerationStructure (VkAccelerationStructureKHR structure) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
pInfos-03778	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.instances.data (0x0) must not be a null address
pInfos-03801	vkCmdBuildAccelerationStructuresKHR: ppBuildRangeInfos[0][0].primitiveCount (9) is above maxInstanceCount (8)
pInfos-03804	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.vertexData (0x0) must not be a null address
pInfos-03806	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.indexData (0x0) must not be a null address
pInfos-03808	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.transformData (0x90000) is not in any live buffer whose address was asked for
pInfos-03810	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.transformData (0x10008) is not a multiple of 16
pInfos-03811	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.aabbs.data (0x0) must not be a null address
pInfos-03813	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.instances.data (0x0) must not be a null address
pInfos-04630	vkCmdBuildAccelerationStructuresKHR: pInfos[0].srcAccelerationStructure (VK_NULL_HANDLE) is needed for an update
pInfos-07461	vkCmdBuildMicromapsEXT: pInfos[0].dstMicromap (VkMicromapEXT micromap) has 512 bytes, but the build needs 513
pInfos-07464	vkCmdBuildMicromapsEXT: pInfos[0].type (VK_MICROMAP_TYPE_DISPLACEMENT_MICROMAP_NV) differs from that of VkMicromapEXT micromap
pInfos-07508	vkCmdBuildMicromapsEXT: pInfos[0].dstMicromap (VkMicromapEXT micromap) needs memory, but VkBuffer storage is bound to VkDeviceMemory storage memory, which was freed
pInfos-07509	vkCmdBuildMicromapsEXT: pInfos[0].scratchData (0x20f80) from offset 3968 ends past the size of VkBuffer scratch (4096)
pInfos-07511	vkCmdBuildMicromapsEXT: pInfos[0].scratchData (0x40000) needs the usage VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pInfos-07512	vkCmdBuildMicromapsEXT: pInfos[0].scratchData (0x0) must not be a null address
pInfos-07514	vkCmdBuildMicromapsEXT: pInfos[0].scratchData (0x20040) is not a multiple of 128
pInfos-07515	vkCmdBuildMicromapsEXT: pInfos[0].triangleArray (0x10080) is not a multiple of 256
pInfos-07552	vkBuildMicromapsEXT: pInfos[0].dstMicromap (VkMicromapEXT micromap) is stored in VkDeviceMemory storage memory, which is not host-visible
pInfos-07553	vkBuildMicromapsEXT: pInfos[0].data (0x0) must not be a null address
pInfos-07554	vkBuildMicromapsEXT: pInfos[0].triangleArray (0x0) must not be a null address
pInfos-07556	vkBuildMicromapsEXT: pInfos[0].scratchData (0x0) must not be a null address
pInfos-07557	vkBuildMicromapsEXT: pInfos[0].dstMicromap (VkMicromapEXT micromap) is stored in VkDeviceMemory storage memory, which has an instance on each of several devices
pInfos-10126	vkCmdBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR structure) has 256 bytes, but the build needs 512
pInfos-10892	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexBuffer (0x10000) must be null, as there is no index type
pInfos-10893	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometryType (VK_GEOMETRY_TYPE_DENSE_GEOMETRY_FORMAT_TRIANGLES_AMDX) cannot be built on the host
pInfos-10896	vkCmdBuildMicromapsEXT: pInfos[0].data (0x0) must not be a null address
pInfos-10897	vkCmdBuildMicromapsEXT: pInfos[0].triangleArray (0x0) must not be a null address
pInfos-10898	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext has a numTriangles of 3, but VkAccelerationStructureKHR structure was built with 2
pInfos-10899	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext has a numVertices of 3, but VkAccelerationStructureKHR structure was built with 4
pInfos-10900	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext has a maxPrimitiveIndex of 3, but VkAccelerationStructureKHR structure was built with 1
pInfos-10901	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext has a maxGeometryIndex of 3, but VkAccelerationStructureKHR structure was built with 0
pInfos-10903	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext has a dataSize of 128, but VkAccelerationStructureKHR structure was built with 256
pInfos-10904	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexBuffer (0x10000) must be null, as there is no index type
pInfos-10905	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexBuffer (0x0) must not be a null address
pInfos-10906	vkCmdBuildAccelerationStructuresKHR: ppBuildRangeInfos[0] must be null for dense geometry
pInfos-11702	vkBuildAccelerationStructuresKHR: ppBuildRangeInfos[0] (NULL) must point to a range for each of the 1 geometries
pInfos-11703	vkBuildAccelerationStructuresKHR: pInfos[0].dstAccelerationStructure (VkAccelerationStructureKHR structure) was created at a device address, so the host cannot use it
pInfos-11705	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.micromap (VkAccelerationStructureKHR micromap) must be null in a build on the host
pInfos-11706	vkBuildAccelerationStructuresKHR: pInfos[0].srcAccelerationStructure (VkAccelerationStructureKHR structure) was created at a device address, so the host cannot use it
pInfos-11820	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureGeometryMotionTrianglesDataNV>.vertexData (0x0) must not be a null address
pInfos-11821	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexBuffer (0x0) must not be a null address
pInfos-11822	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.indexData (0x10200) must be null, as there is no index type
pInfos-11823	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.indexData (0x0) must not be a null address
pInfos-11824	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.vertexData (0x0) must not be a null address
pInfos-11825	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.radiusData (0x0) must not be a null address
pInfos-11826	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.indexData (0x10200) must be null, as there is no index type
pInfos-11827	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.indexData (0x0) must not be a null address
pInfos-11828	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.vertexData (0x0) must not be a null address
pInfos-11829	vkBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.radiusData (0x0) must not be a null address
pInfos-11845	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureGeometryMotionTrianglesDataNV>.vertexData (0x0) must not be a null address
pInfos-11846	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.indexData (0x10200) must be null, as there is no index type
pInfos-11847	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.indexData (0x0) must not be a null address
pInfos-11848	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.vertexData (0x0) must not be a null address
pInfos-11849	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.radiusData (0x0) must not be a null address
pInfos-11850	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.indexData (0x10200) must be null, as there is no index type
pInfos-11851	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.indexData (0x0) must not be a null address
pInfos-11852	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.vertexData (0x0) must not be a null address
pInfos-11853	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.radiusData (0x0) must not be a null address
pInfos-12244	vkBuildAccelerationStructuresKHR: pInfos[0].scratchData (0x0) must not be a null address
pInfos-12245	vkBuildAccelerationStructuresKHR: pInfos[0].scratchData (0x0) must not be a null address
pInfos-12258	vkCmdBuildAccelerationStructuresKHR: pInfos[0].scratchData (0x20f80) from offset 3968 ends past the size of VkBuffer scratch (4096)
pInfos-12259	vkCmdBuildAccelerationStructuresKHR: pInfos[0].scratchData (0x20000) from offset 0 ends past the size of VkBuffer scratch (4096)
pInfos-12260	vkCmdBuildAccelerationStructuresKHR: pInfos[0].scratchData (0x0) must not be a null address
pInfos-12261	vkCmdBuildAccelerationStructuresKHR: pInfos[0].scratchData (0x40000) needs the usage VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pInitialShaders-11020	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pShaderInfo->pInitialShaders[0] (VkShaderEXT vertex) involves VK_SHADER_STAGE_VERTEX_BIT, which is not in supportedIndirectCommandsShaderStagesShaderBinding
pInitialShaders-11033	vkUpdateIndirectExecutionSetShaderEXT: pExecutionSetWrites[0].shader (VkShaderEXT other) has the stage VK_SHADER_STAGE_COMPUTE_BIT, which no initial shader has
pInitialShaders-11154	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pShaderInfo->pInitialShaders[0] (VkShaderEXT vertex) was created without VK_SHADER_CREATE_INDIRECT_BINDABLE_BIT_EXT
pInitialShaders-11321	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pShaderInfo->pInitialShaders[1] (VkShaderEXT fragment) was created without the descriptor heap flag, unlike VkShaderEXT vertex
pInitialShaders-11322	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pShaderInfo->pInitialShaders[1] (VkShaderEXT fragment) was created with the descriptor heap flag, unlike VkShaderEXT vertex
pInitialShaders-11323	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pShaderInfo->pSetLayoutInfos must be null, as the shaders use descriptor heaps
pInitialShaders-11326	vkUpdateIndirectExecutionSetShaderEXT: pExecutionSetWrites[0].shader (VkShaderEXT other) was created with the descriptor heap flag, unlike VkShaderEXT fragment
pInitialShaders-11327	vkUpdateIndirectExecutionSetShaderEXT: pExecutionSetWrites[0].shader (VkShaderEXT other) was created without the descriptor heap flag, unlike VkShaderEXT fragment
pInputAttachmentIndexInfo-09517	vkCmdSetRenderingInputAttachmentIndices: pInputAttachmentIndexInfo->colorAttachmentCount (1) is not the 2 color attachments of the instance
pInputAttachments-02647	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pInputAttachments[0].attachment (0) is of VK_FORMAT_R8G8B8A8_SNORM, which lacks VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT or VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT in every tiling
pInputAttachments-02868	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pInputAttachments[0].attachment (0) must be VK_ATTACHMENT_UNUSED in a render pass with VK_RENDER_PASS_CREATE_TRANSFORM_BIT_QCOM
pInputAttachments-02897	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pInputAttachments[0].attachment (0) is of VK_FORMAT_R8G8B8A8_SNORM, which lacks VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT or VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT in every tiling
pInputAttachments-06506	vkCmdEndRenderPass2: pSubpassEndInfo->pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>.fragmentDensityOffsetCount (1) must be 0, as the image of input attachment VkImageView input lacks VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT
pKeysAndDataInfo-09619	vkCreatePipelineBinariesKHR: pCreateInfo must give exactly one of pKeysAndDataInfo, pipeline, pPipelineCreateInfo, but gives none
pLibraries-03381	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline library) was created without VK_PIPELINE_CREATE_LIBRARY_BIT_KHR
pLibraries-03591	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) has a maxPipelineRayRecursionDepth of 0, not 1
pLibraries-06597	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2] (VkPipeline fragment) cannot be linked with VkPipeline shaders: perViewAttributes is false against true
pLibraries-06599	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2] (VkPipeline fragment) cannot be linked with VkPipeline shaders: perViewAttributesPositionXOnly is true against false
pLibraries-06611	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[4] (VkPipeline input) has VK_GRAPHICS_PIPELINE_LIBRARY_VERTEX_INPUT_INTERFACE_BIT_EXT, which is already given
pLibraries-06613	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2] (VkPipeline fragment) cannot be linked with VkPipeline shaders: between VkPipelineLayout layout 1 and VkPipelineLayout layout 2, in set 0, binding 0 has VK_SHADER_STAGE_VERTEX_BIT against VK_SHADER_STAGE_FRAGMENT_BIT
pLibraries-06615	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2] (VkPipeline fragment) cannot be linked with VkPipeline shaders: between VkPipelineLayout layout and VkPipelineLayout layout 2, only one has independent sets
pLibraries-06617	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2] (VkPipeline fragment) cannot be linked with VkPipeline shaders: between VkPipelineLayout layout 1 and VkPipelineLayout layout 2, in set 0, binding 0 has VK_SHADER_STAGE_VERTEX_BIT against VK_SHADER_STAGE_FRAGMENT_BIT
pLibraries-06621	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2] (VkPipeline fragment) cannot be linked with VkPipeline shaders: between VkPipelineLayout layout 1 and VkPipelineLayout layout, a push constant range for the other's stages is in only one
pLibraries-06623	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3] (VkPipeline output) cannot be linked with VkPipeline fragment: subpass is 1 against 0
pLibraries-06627	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2] (VkPipeline fragment) cannot be linked with VkPipeline shaders: viewMask is 0x1 against 0x0
pLibraries-06628	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2] (VkPipeline fragment) cannot be linked with VkPipeline shaders: VkRenderPass render pass and VkRenderPass other are not compatible, as color attachment 0 of subpass 0 is VK_FORMAT_R8G8B8A8_UNORM with 1 sample in one and VK_FORMAT_R8_UNORM with 1 sample in the other
pLibraries-06634	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline fragment) cannot be linked with this create info: their pMultisampleState->pSampleMask differs
pLibraries-06635	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3] (VkPipeline output) cannot be linked with VkPipeline fragment: their pMultisampleState->pSampleMask differs
pLibraries-06636	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3] (VkPipeline output) cannot be linked with VkPipeline fragment: only one of them has a pMultisampleState
pLibraries-06639	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2] (VkPipeline fragment) cannot be linked with VkPipeline shaders: the shading rate state is 1x1 with VK_FRAGMENT_SHADING_RATE_COMBINER_OP_KEEP_KHR and VK_FRAGMENT_SHADING_RATE_COMBINER_OP_KEEP_KHR against 2x1 with VK_FRAGMENT_SHADING_RATE_COMBINER_OP_KEEP_KHR and VK_FRAGMENT_SHADING_RATE_COMBINER_OP_KEEP_KHR
pLibraries-06646	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline input) lacks VK_PIPELINE_CREATE_2_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR, which VkPipeline fragment has
pLibraries-06647	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created with VK_PIPELINE_CREATE_2_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR, which this pipeline lacks
pLibraries-06681	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2] (VkPipeline fragment) cannot be linked with VkPipeline shaders: between VkPipelineLayout layout 1 and VkPipelineLayout layout 2, neither has set 0
pLibraries-06758	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2] (VkPipeline fragment) cannot be linked with VkPipeline shaders: between VkPipelineLayout layout 1 and VkPipelineLayout layout 2, set 0 is null in one, though the other has bindings in it for that one's stages
pLibraries-06855	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline pipeline) has a module identifier, so the pipeline needs VK_PIPELINE_CREATE_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT
pLibraries-09567	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline output) cannot be linked with this create info: only one of them has a pMultisampleState
pLibraries-11594	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) was created without VK_PIPELINE_CREATE_2_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR, which this pipeline has
pLibraries-11598	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) was created without VK_PIPELINE_CREATE_2_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR, which this pipeline has
pLibraryInfo-03590	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInterface (NULL) is needed to link libraries
pLibraryInfo-03592	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) has VkPipelineLayout layout, which is not compatible with VkPipelineLayout other: their push constant ranges differ
pLibraryInfo-03593	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInfo->pLibraries[0] (VkPipeline library) has a maxPipelineRayPayloadSize of 0, not 4
pLibraryInfo-03595	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pLibraryInterface needs VK_KHR_pipeline_library, which is not enabled
pLibraryInfo-07999	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].stageCount (0) must not be 0 without libraries
pLocationInfo-09510	vkCmdSetRenderingAttachmentLocations: pLocationInfo->colorAttachmentCount (1) is not the 2 color attachments of the instance
pMapEntries-00774	vkCreateComputePipelines: pCreateInfos[0].stage.pSpecializationInfo->pMapEntries[0].size (4) from offset 6 goes past dataSize (8)
pMappings-11244	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[1] maps resources of a binding that pMappings[0] maps too
pMaxPrimitiveCounts-11612	vkGetAccelerationStructureBuildSizesKHR: pMaxPrimitiveCounts (NULL) must point to a count for each of the 1 geometries
pMaxPrimitiveCounts-11613	vkGetAccelerationStructureBuildSizesKHR: pMaxPrimitiveCounts must be null for a micromap
pMemoryBarriers-10605	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].pNext has the same struct twice
pMemoryBarriers-10606	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].pNext may hold only VkMemoryBarrierAccessFlags3KHR
pMicromaps-07502	vkCmdWriteMicromapsPropertiesEXT: pMicromaps[0] (VkMicromapEXT micromap) was built without VK_BUILD_MICROMAP_ALLOW_COMPACTION_BIT_EXT
pMicromaps-11662	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) reads VkMicromapEXT micromap, which was never built, copied to or deserialized
pMicromaps-11671	vkWriteMicromapsPropertiesEXT: pMicromaps[0] (VkMicromapEXT micromap) was never built, copied to or deserialized
pMissShaderBindingTable-03684	vkCmdTraceRaysKHR: pMissShaderBindingTable->deviceAddress (0x40000) needs the usage VK_BUFFER_USAGE_2_SHADER_BINDING_TABLE_BIT_KHR, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pMissShaderBindingTable-03685	vkCmdTraceRaysKHR: pMissShaderBindingTable->deviceAddress (0x50020) is not a multiple of VkPhysicalDeviceRayTracingPipelinePropertiesKHR.shaderGroupBaseAlignment (64)
pMultisampleState-09026	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState (NULL) is needed, as it is not wholly dynamic
pNameInfo-02587	vkSetDebugUtilsObjectNameEXT: pNameInfo->objectType (VK_OBJECT_TYPE_UNKNOWN) must state the type of the object
pNameInfo-02588	vkSetDebugUtilsObjectNameEXT: pNameInfo->objectHandle (VK_NULL_HANDLE) must not be null (a capture also shows a destroyed or wrongly typed handle as null)
pNameInfo-07872	vkSetDebugUtilsObjectNameEXT: pNameInfo->objectHandle (VkInstance instance2) and VkDevice device do not share one instance
pNameInfo-07873	vkSetDebugUtilsObjectNameEXT: pNameInfo->objectHandle (VkPhysicalDevice gpu2) and VkDevice device do not share one physical device
pNameInfo-07874	vkSetDebugUtilsObjectNameEXT: pNameInfo->objectHandle (VkFence foreign) does not belong to VkDevice device
pNameInfo-07875	vkSetDebugUtilsObjectTagEXT: pTagInfo->objectHandle (VkInstance instance2) and VkDevice device do not share one instance
pNameInfo-07876	vkSetDebugUtilsObjectTagEXT: pTagInfo->objectHandle (VkPhysicalDevice gpu2) and VkDevice device do not share one physical device
pNameInfo-07877	vkSetDebugUtilsObjectTagEXT: pTagInfo->objectHandle (VkFence foreign) does not belong to VkDevice device
pNext-00373	vkCreateDevice: pCreateInfo->pEnabledFeatures must be NULL, as the chain holds a VkPhysicalDeviceFeatures2
pNext-00639	vkBindBufferMemory: memory (VkDeviceMemory memory) is to be exported as VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT, which for VkBuffer buffer needs a dedicated allocation
pNext-00640	vkAllocateMemory: pAllocateInfo->pNext must not include a VkExportMemoryAllocateInfoNV, as pNext includes a VkExportMemoryAllocateInfo
pNext-00641	vkAllocateMemory: pAllocateInfo->pNext must not include a VkImportMemoryWin32HandleInfoNV, as pNext includes a VkImportMemoryWin32HandleInfoKHR
pNext-00920	vkCreateBuffer: pCreateInfo->pNext asks for VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT, but only VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT go together
pNext-00988	vkCreateImage: pCreateInfo->pNext must not include a VkExternalMemoryImageCreateInfo, as pNext includes a VkExternalMemoryImageCreateInfoNV
pNext-00990	vkCreateImage: pCreateInfo->pNext asks for VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT, but only VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT go together
pNext-01443	vkCreateImage: pCreateInfo->initialLayout (VK_IMAGE_LAYOUT_PREINITIALIZED) must be VK_IMAGE_LAYOUT_UNDEFINED for an image with external memory
pNext-01571	vkCreateBuffer: pCreateInfo->flags must not include VK_BUFFER_CREATE_SPARSE_BINDING_BIT, as pNext includes a VkDedicatedAllocationBufferCreateInfoNV that is on
pNext-01585	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) is not in the format list of VkImage image (VK_FORMAT_R32_UINT)
pNext-01605	vkBindBufferMemory2: pBindInfos[0].pNext<VkBindBufferMemoryDeviceGroupInfo>.pDeviceIndices[1] (1) names a device on which VkDeviceMemory first was not allocated
pNext-01615	vkBindImageMemory2: pBindInfos[0].memory (VkDeviceMemory memory) has type 1, which is not in the memoryTypeBits of VkImage image (0x1)
pNext-01616	vkBindImageMemory2: pBindInfos[0].memoryOffset (128) is not a multiple of 256, which VkImage image needs
pNext-01617	vkBindImageMemory2: pBindInfos[0].memory (VkDeviceMemory memory) has 8192 bytes, too few for the 4096 that VkImage image needs from offset 4352
pNext-01618	vkBindImageMemory2: pBindInfos[0].image (VkImage image) needs the flags of VkImage image to include VK_IMAGE_CREATE_DISJOINT_BIT, as pNext includes a VkBindImagePlaneMemoryInfo
pNext-01619	vkBindImageMemory2: pBindInfos[0].memory (VkDeviceMemory memory) has type 1, which is not in the memoryTypeBits of VkImage image (0x1)
pNext-01620	vkBindImageMemory2: pBindInfos[0].memoryOffset (128) is not a multiple of 256, which VkImage image needs
pNext-01621	vkBindImageMemory2: pBindInfos[0].memory (VkDeviceMemory memory) has 8192 bytes, too few for the 4096 that VkImage image needs from offset 4352
pNext-01626	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pDeviceIndices[1] (1) names a device on which VkDeviceMemory second was not allocated
pNext-01627	vkBindImageMemory2: pBindInfos[0].image (VkImage image) is bound in regions, which needs VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT
pNext-01628	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pSplitInstanceBindRegions[1] is not within the 64 by 64 texels of VkImage image
pNext-01629	vkBindImageMemory2: pBindInfos[0].image (VkImage image) is not wholly covered by the regions of its instance 0
pNext-01631	vkBindImageMemory2: pBindInfos[0].memory (VkDeviceMemory memory) must be null, as the image gets a swapchain's memory
pNext-01632	vkBindImageMemory2: pBindInfos[0].memory (VK_NULL_HANDLE) must be a live VkDeviceMemory
pNext-01868	vkGetPhysicalDeviceImageFormatProperties2: pImageFormatInfo->pNext (NULL) must name the hardware buffer handle type to ask for a hardware buffer's usage
pNext-01874	vkAllocateMemory: pAllocateInfo->allocationSize (1) must be 0 to export an image as a hardware buffer
pNext-01883	vkGetMemoryAndroidHardwareBufferANDROID: pInfo->memory (VkDeviceMemory own) needs memory, but VkImage unbound was never bound to any
pNext-01926	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassInputAttachmentAspectCreateInfo>.pAspectReferences[0].subpass (1) is not below subpassCount (1)
pNext-01927	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassInputAttachmentAspectCreateInfo>.pAspectReferences[0].inputAttachmentIndex (1) is out of range: subpass 0 has 1 input attachment
pNext-01928	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassMultiviewCreateInfo>.subpassCount (1) must be 0 or the subpassCount of the render pass (2)
pNext-01929	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassMultiviewCreateInfo>.dependencyCount (2) must be 0 or the dependencyCount of the render pass (1)
pNext-01930	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassMultiviewCreateInfo>.pViewOffsets[0] (1) must be 0 in a dependency of a subpass on itself
pNext-01963	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassInputAttachmentAspectCreateInfo>.pAspectReferences[0].aspectMask includes VK_IMAGE_ASPECT_DEPTH_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks
pNext-01970	vkCreateImageView: pCreateInfo->components must be the identity swizzle, as pNext includes a VkSamplerYcbcrConversionInfo with a conversion
pNext-01974	vkCreateImage: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be VK_FORMAT_UNDEFINED, as pNext includes a VkExternalFormatANDROID with a format
pNext-01975	vkCreateImage: pCreateInfo->format (VK_FORMAT_UNDEFINED) is only allowed with an external format
pNext-02262	vkCreateImage: pCreateInfo->tiling (VK_IMAGE_TILING_OPTIMAL) must be VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT, as pNext gives modifiers
pNext-02387	vkAllocateMemory: pAllocateInfo->pNext imports a buffer of VK_FORMAT_R8G8B8A8_UNORM for VkImage image, which is VK_FORMAT_R8_UNORM
pNext-02393	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_3D) must be VK_IMAGE_TYPE_2D, as pNext includes a VkExternalMemoryImageCreateInfo for hardware buffers
pNext-02394	vkCreateImage: pCreateInfo->mipLevels (2) must be 1 or the full mip chain, as pNext includes a VkExternalMemoryImageCreateInfo for hardware buffers
pNext-02396	vkCreateImage: pCreateInfo->flags must not include VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT, as pNext includes a VkExternalFormatANDROID with a format
pNext-02397	vkCreateImage: pCreateInfo->usage must not include VK_IMAGE_USAGE_STORAGE_BIT, as pNext includes a VkExternalFormatANDROID with a format
pNext-02398	vkCreateImage: pCreateInfo->tiling (VK_IMAGE_TILING_LINEAR) must be VK_IMAGE_TILING_OPTIMAL, as pNext includes a VkExternalFormatANDROID with a format
pNext-02512	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassMultiviewCreateInfo>.pViewOffsets[0] (1) must be 0 in a dependency without VK_DEPENDENCY_VIEW_LOCAL_BIT
pNext-02513	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassMultiviewCreateInfo>.pViewMasks[1] (0) does not go with the view mask of subpass 0 (3): all subpasses use multiview, or none
pNext-02514	vkCreateRenderPass: pCreateInfo->pDependencies[0].dependencyFlags (VK_DEPENDENCY_VIEW_LOCAL_BIT) needs multiview, but no subpass has a view mask
pNext-02515	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassMultiviewCreateInfo>.correlationMaskCount (1) needs multiview, but no subpass has a view mask
pNext-02662	vkCreateImageView: pCreateInfo->pNext<VkImageViewUsageCreateInfo>.usage has VK_IMAGE_USAGE_STORAGE_BIT, which VkImage image lacks
pNext-02663	vkCreateImageView: pCreateInfo->pNext<VkImageViewUsageCreateInfo>.usage has VK_IMAGE_USAGE_SAMPLED_BIT, which the stencil aspect of VkImage image lacks
pNext-02664	vkCreateImageView: pCreateInfo->pNext<VkImageViewUsageCreateInfo>.usage has VK_IMAGE_USAGE_SAMPLED_BIT, which VkImage image lacks
pNext-02671	vkGetPhysicalDeviceSurfaceCapabilities2KHR: pSurfaceInfo->pNext (NULL) must hold a VkSurfaceFullScreenExclusiveWin32InfoEXT, as exclusive access is asked about
pNext-02672	vkGetPhysicalDeviceSurfaceCapabilities2KHR: pSurfaceInfo->pNext must hold a VkSurfaceFullScreenExclusiveWin32InfoEXT, as the program controls exclusive access to a Win32 surface
pNext-02679	vkCreateSwapchainKHR: pCreateInfo->pNext must hold a VkSurfaceFullScreenExclusiveWin32InfoEXT, as the program controls exclusive access to a Win32 surface
pNext-02754	vkCreateComputePipelines: pCreateInfos[0].stage.flags (VK_PIPELINE_SHADER_STAGE_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT) lets the subgroup size vary, but the chain requires one size
pNext-02755	vkCreateComputePipelines: pCreateInfos[0].stage.pNext requires a subgroup size, and that needs the subgroupSizeControl feature, which is not enabled
pNext-02805	vkAllocateMemory: pAllocateInfo->pNext must not include a VkDedicatedAllocationMemoryAllocateInfoNV with a resource, as pNext includes a VkImportMemoryHostPointerInfoEXT with a handle type
pNext-02806	vkAllocateMemory: pAllocateInfo->pNext must not include a VkMemoryDedicatedAllocateInfo with a resource, as pNext includes a VkImportMemoryHostPointerInfoEXT with a handle type
pNext-02829	vkCreateDevice: pCreateInfo->pNext must not hold both VkPhysicalDeviceVulkan11Features and VkPhysicalDeviceShaderDrawParametersFeatures
pNext-02830	vkCreateDevice: pCreateInfo->pNext must not hold both VkPhysicalDeviceVulkan12Features and VkPhysicalDeviceBufferDeviceAddressFeatures
pNext-02850	vkCmdBeginRenderPass: pRenderPassBegin->renderArea.offset.x (-1) must not be negative
pNext-02851	vkCmdBeginRenderPass: pRenderPassBegin->renderArea.offset.y (-1) must not be negative
pNext-02852	vkCmdBeginRenderPass: pRenderPassBegin->renderArea.extent.width (64) reaches 65 from offset 1, beyond the width of VkFramebuffer framebuffer (64)
pNext-02853	vkCmdBeginRenderPass: pRenderPassBegin->renderArea.extent.height (65) reaches 65 from offset 0, beyond the height of VkFramebuffer framebuffer (64)
pNext-02856	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.pDeviceRenderAreas[0].extent.width (65) reaches 65 from offset 0, beyond the width of VkFramebuffer framebuffer (64)
pNext-02857	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkDeviceGroupRenderPassBeginInfo>.pDeviceRenderAreas[0].extent.height (65) reaches 65 from offset 0, beyond the height of VkFramebuffer framebuffer (64)
pNext-02865	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) runs in a transformed instance, but was begun without a VkCommandBufferInheritanceRenderPassTransformInfoQCOM
pNext-02866	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the transform VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR, but the instance has VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR
pNext-02867	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the render area 1x64 at (0, 0), but the instance has 64x64 at (0, 0)
pNext-02869	vkCmdBeginRenderPass: pRenderPassBegin->renderArea.offset (x 1, y 0) must be (0, 0) in a transformed instance
pNext-02870	vkCmdBeginRenderPass: pRenderPassBegin->renderArea.extent (width 32, height 64) is 64x32 once transformed, but VkFramebuffer framebuffer is 64x64
pNext-03240	vkQueueSubmit: pSubmits[0].pNext<VkTimelineSemaphoreSubmitInfo>.waitSemaphoreValueCount (0) differs from the 1 of pWaitSemaphores, which has a timeline semaphore
pNext-03241	vkQueueSubmit: pSubmits[0].pNext<VkTimelineSemaphoreSubmitInfo>.signalSemaphoreValueCount (0) differs from the 1 of pSignalSemaphores, which has a timeline semaphore
pNext-03247	vkQueueBindSparse: pBindInfo[0].pNext<VkTimelineSemaphoreSubmitInfo>.waitSemaphoreValueCount (0) differs from the 1 of pWaitSemaphores, which has a timeline semaphore
pNext-03248	vkQueueBindSparse: pBindInfo[0].pNext<VkTimelineSemaphoreSubmitInfo>.signalSemaphoreValueCount (0) differs from the 1 of pSignalSemaphores, which has a timeline semaphore
pNext-03332	vkAllocateMemory: pAllocateInfo->pNext must not include a VkMemoryOpaqueCaptureAddressAllocateInfo with an address
pNext-04099	vkCreateSwapchainKHR: pCreateInfo->pNext<VkImageFormatListCreateInfo>.pViewFormats[1] (VK_FORMAT_R8_UNORM) is not compatible with VK_FORMAT_B8G8R8A8_UNORM
pNext-04120	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) is protected, but the submit is not
pNext-04148	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) is unprotected, but the submit is protected
pNext-04748	vkCreateDevice: pCreateInfo->ppEnabledExtensionNames[0] ("VK_EXT_buffer_device_address") cannot be enabled together with VkPhysicalDeviceVulkan12Features::bufferDeviceAddress
pNext-04925	vkCreateInstance: pCreateInfo->pNext holds a VkDebugReportCallbackCreateInfoEXT, which needs VK_EXT_debug_report among the enabled extensions
pNext-04926	vkCreateInstance: pCreateInfo->pNext holds a VkDebugUtilsMessengerCreateInfoEXT, which needs VK_EXT_debug_utils among the enabled extensions
pNext-06032	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for color attachment 0 with a sample count of 2, but the instance has 1
pNext-06033	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the depth attachment with a sample count of 2, but the instance has 4
pNext-06034	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the stencil attachment with a sample count of 2, but the instance has 4
pNext-06035	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for color attachment 0 with a sample count of 2, but the instance has 1
pNext-06036	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the depth attachment with a sample count of 2, but the instance has 1
pNext-06037	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the stencil attachment with a sample count of 2, but the instance has 1
pNext-06077	vkCmdBeginRendering: pRenderingInfo->renderArea.offset.x (-1) must not be negative
pNext-06078	vkCmdBeginRendering: pRenderingInfo->renderArea.offset.y (-1) must not be negative
pNext-06079	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView drawn) has a width of 64, but the render area reaches 65
pNext-06080	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView drawn) has a height of 64, but the render area reaches 65
pNext-06083	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView drawn) has a width of 64, but the render area reaches 65
pNext-06084	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView drawn) has a height of 64, but the render area reaches 65
pNext-06112	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageView (VkImageView map) has a width of 4, but the render area reaches 65, which needs 5 at 16 pixels to a texel
pNext-06113	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageView (VkImageView map) has a width of 4, but the render area reaches 65, which needs 5 at 16 pixels to a texel
pNext-06114	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageView (VkImageView map) has a height of 4, but the render area reaches 65, which needs 5 at 16 pixels to a texel
pNext-06115	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentDensityMapAttachmentInfoEXT>.imageView (VkImageView map) has a height of 4, but the render area reaches 65, which needs 5 at 16 pixels to a texel
pNext-06119	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.imageView (VkImageView rates) has a width of 32, but the render area reaches 257, which needs 33 at 8 pixels to a texel
pNext-06120	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.imageView (VkImageView rates) has a width of 32, but the render area reaches 257, which needs 33 at 8 pixels to a texel
pNext-06121	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.imageView (VkImageView rates) has a height of 32, but the render area reaches 257, which needs 33 at 8 pixels to a texel
pNext-06122	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderingFragmentShadingRateAttachmentInfoKHR>.imageView (VkImageView rates) has a height of 32, but the render area reaches 257, which needs 33 at 8 pixels to a texel
pNext-06235	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentIdKHR>.pPresentIds[0] (5) needs the presentId feature, which is not enabled
pNext-06383	vkAllocateMemory: pAllocateInfo->pNext must dedicate an import from a collection to a buffer or image
pNext-06532	vkCreateDevice: pCreateInfo->pNext must not hold both VkPhysicalDeviceVulkan13Features and VkPhysicalDeviceMaintenance4Features
pNext-06658	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) differs from that of VkSamplerYcbcrConversion conversion (VK_FORMAT_UNDEFINED)
pNext-06704	vkCreateRenderPass2: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_UNDEFINED) discards the contents that stencilLoadOp (VK_ATTACHMENT_LOAD_OP_LOAD) is to keep
pNext-06705	vkCreateRenderPass2: pCreateInfo->pAttachments[0].pNext<VkAttachmentDescriptionStencilLayout>.stencilInitialLayout (VK_IMAGE_LAYOUT_UNDEFINED) discards the contents that stencilLoadOp (VK_ATTACHMENT_LOAD_OP_LOAD) is to keep
pNext-06722	vkCreateImage: pCreateInfo->pNext<VkImageFormatListCreateInfo>.pViewFormats[0] (VK_FORMAT_R8_UNORM) cannot be used to view an image in VK_FORMAT_R8G8B8A8_UNORM
pNext-06726	vkCreateSampler: pCreateInfo->pNext<VkSamplerReductionModeCreateInfo>.reductionMode (VK_SAMPLER_REDUCTION_MODE_MIN) needs the samplerFilterMinmax feature to be enabled, as reductionMode is not VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE
pNext-06743	vkCreateImage: pCreateInfo->pNext<VkImageCompressionControlEXT>.compressionControlPlaneCount (1) must be 2, one for each plane of VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
pNext-06744	vkCreateImage: pCreateInfo->pNext<VkImageCompressionControlEXT>.compressionControlPlaneCount (2) must be 1, one for each plane of VK_FORMAT_R8G8B8A8_UNORM
pNext-06746	vkCreateImage: pCreateInfo->pNext must not include a VkImageDrmFormatModifierExplicitCreateInfoEXT, as pNext includes a VkImageCompressionControlEXT
pNext-06750	vkGetPhysicalDeviceSurfaceFormats2KHR: pSurfaceFormats[0].pNext asks about compression, but the device lacks VK_EXT_image_compression_control_swapchain
pNext-06752	vkCreateSwapchainKHR: pCreateInfo->pNext needs the imageCompressionControlSwapchain feature, which is not enabled
pNext-06779	vkCreateInstance: pCreateInfo->pNext asks to export a Metal object that is neither a device nor a command queue
pNext-06780	vkAllocateMemory: pAllocateInfo->pNext<VkExportMetalObjectCreateInfoEXT>.exportObjectType (VK_EXPORT_METAL_OBJECT_TYPE_METAL_TEXTURE_BIT_EXT) must be VK_EXPORT_METAL_OBJECT_TYPE_METAL_BUFFER_BIT_EXT for this kind of object
pNext-06782	vkCreateBufferView: pCreateInfo->pNext<VkExportMetalObjectCreateInfoEXT>.exportObjectType (VK_EXPORT_METAL_OBJECT_TYPE_METAL_BUFFER_BIT_EXT) must be VK_EXPORT_METAL_OBJECT_TYPE_METAL_TEXTURE_BIT_EXT for this kind of object
pNext-06783	vkCreateImage: pCreateInfo->pNext<VkExportMetalObjectCreateInfoEXT>.exportObjectType (VK_EXPORT_METAL_OBJECT_TYPE_METAL_SHARED_EVENT_BIT_EXT) must be VK_EXPORT_METAL_OBJECT_TYPE_METAL_TEXTURE_BIT_EXT or VK_EXPORT_METAL_OBJECT_TYPE_METAL_IOSURFACE_BIT_EXT for this kind of object
pNext-06784	vkCreateImage: pCreateInfo->pNext<VkImportMetalTextureInfoEXT>.plane (VK_IMAGE_ASPECT_COLOR_BIT) must be one of the three planes
pNext-06785	vkCreateImage: pCreateInfo->pNext<VkImportMetalTextureInfoEXT>.plane (VK_IMAGE_ASPECT_PLANE_1_BIT) is not a plane of VK_FORMAT_R8G8B8A8_UNORM
pNext-06786	vkCreateImage: pCreateInfo->pNext<VkImportMetalTextureInfoEXT>.plane (VK_IMAGE_ASPECT_PLANE_2_BIT) is not a plane of VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
pNext-06787	vkCreateImageView: pCreateInfo->pNext<VkExportMetalObjectCreateInfoEXT>.exportObjectType (VK_EXPORT_METAL_OBJECT_TYPE_METAL_IOSURFACE_BIT_EXT) must be VK_EXPORT_METAL_OBJECT_TYPE_METAL_TEXTURE_BIT_EXT for this kind of object
pNext-06789	vkCreateSemaphore: pCreateInfo->pNext<VkExportMetalObjectCreateInfoEXT>.exportObjectType (VK_EXPORT_METAL_OBJECT_TYPE_METAL_BUFFER_BIT_EXT) must be VK_EXPORT_METAL_OBJECT_TYPE_METAL_SHARED_EVENT_BIT_EXT for this kind of object
pNext-06790	vkCreateEvent: pCreateInfo->pNext<VkExportMetalObjectCreateInfoEXT>.exportObjectType (VK_EXPORT_METAL_OBJECT_TYPE_METAL_BUFFER_BIT_EXT) must be VK_EXPORT_METAL_OBJECT_TYPE_METAL_SHARED_EVENT_BIT_EXT for this kind of object
pNext-06791	vkExportMetalObjectsEXT: pMetalObjectsInfo->pNext<VkExportMetalDeviceInfoEXT> needs VkInstance instance to have been created with VK_EXPORT_METAL_OBJECT_TYPE_METAL_DEVICE_BIT_EXT
pNext-06792	vkExportMetalObjectsEXT: pMetalObjectsInfo->pNext<VkExportMetalCommandQueueInfoEXT> needs VkInstance instance to have been created with VK_EXPORT_METAL_OBJECT_TYPE_METAL_COMMAND_QUEUE_BIT_EXT
pNext-06850	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[0].pNext<VkPipelineShaderStageModuleIdentifierCreateInfoEXT>.identifierSize (32) needs the shaderModuleIdentifier feature, which is not enabled
pNext-06851	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[0].pNext<VkPipelineShaderStageModuleIdentifierCreateInfoEXT>.identifierSize (32) is not 0, so the pipeline needs VK_PIPELINE_CREATE_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT
pNext-06870	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->attachment (0) has 2 samples, but must have 1 or the 4 that are rendered
pNext-06871	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->attachment (0) is resolved to itself, which needs a VkSubpassDescriptionDepthStencilResolve that has modes and no attachment
pNext-06873	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.depthResolveMode (VK_RESOLVE_MODE_NONE) resolves nothing, and neither does stencilResolveMode
pNext-06874	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.depthResolveMode (VK_RESOLVE_MODE_AVERAGE_BIT) is not one of supportedDepthResolveModes (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT|VK_RESOLVE_MODE_MIN_BIT)
pNext-06875	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.stencilResolveMode (VK_RESOLVE_MODE_AVERAGE_BIT) is not one of supportedStencilResolveModes (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT|VK_RESOLVE_MODE_MIN_BIT)
pNext-06876	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.stencilResolveMode (VK_RESOLVE_MODE_NONE) differs from depthResolveMode (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT), but the device lacks independentResolveNone
pNext-06877	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.stencilResolveMode (VK_RESOLVE_MODE_MIN_BIT) differs from depthResolveMode (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT), but the device lacks independentResolve
pNext-06880	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView color) needs 4 samples of VK_FORMAT_R8G8B8A8_UNORM, of which the device supports only VK_SAMPLE_COUNT_1_BIT|VK_SAMPLE_COUNT_2_BIT
pNext-06944	vkCreateImageView: pCreateInfo->pNext needs the textureSampleWeighted feature to be enabled, as pNext includes a VkImageViewSampleWeightCreateInfoQCOM
pNext-06945	vkCreateImageView: pCreateInfo->image (VkImage image) needs the usage of VkImage image to include VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM, as pNext includes a VkImageViewSampleWeightCreateInfoQCOM
pNext-06946	vkCreateImageView: pCreateInfo->components must be the identity swizzle, as pNext includes a VkImageViewSampleWeightCreateInfoQCOM
pNext-06947	vkCreateImageView: pCreateInfo->subresourceRange.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) must be VK_IMAGE_ASPECT_COLOR_BIT, as pNext includes a VkImageViewSampleWeightCreateInfoQCOM
pNext-06948	vkCreateImageView: pCreateInfo->subresourceRange.levelCount (2) must be 1, as pNext includes a VkImageViewSampleWeightCreateInfoQCOM
pNext-06949	vkCreateImageView: pCreateInfo->viewType (VK_IMAGE_VIEW_TYPE_2D) must be VK_IMAGE_VIEW_TYPE_1D_ARRAY or VK_IMAGE_VIEW_TYPE_2D_ARRAY, as pNext includes a VkImageViewSampleWeightCreateInfoQCOM
pNext-06950	vkCreateImageView: pCreateInfo->image (VkImage image) needs the imageType of VkImage image to be VK_IMAGE_TYPE_1D, as pNext includes a VkImageViewSampleWeightCreateInfoQCOM and viewType is VK_IMAGE_VIEW_TYPE_1D_ARRAY
pNext-06951	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (VK_REMAINING_ARRAY_LAYERS) must be 2, as pNext includes a VkImageViewSampleWeightCreateInfoQCOM and viewType is VK_IMAGE_VIEW_TYPE_1D_ARRAY
pNext-06952	vkCreateImageView: pCreateInfo->image (VkImage image) has a width of 15, but the filter's weights need 16
pNext-06953	vkCreateImageView: pCreateInfo->image (VkImage image) needs the imageType of VkImage image to be VK_IMAGE_TYPE_2D, as pNext includes a VkImageViewSampleWeightCreateInfoQCOM and viewType is VK_IMAGE_VIEW_TYPE_2D_ARRAY
pNext-06954	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (3) must be at least numPhases, as pNext includes a VkImageViewSampleWeightCreateInfoQCOM and viewType is VK_IMAGE_VIEW_TYPE_2D_ARRAY
pNext-06955	vkCreateImageView: pCreateInfo->image (VkImage image) has a width of 3, but the filter's weights need 4
pNext-06956	vkCreateImageView: pCreateInfo->image (VkImage image) has a height of 3, but the filter's weights need 4
pNext-06957	vkCreateImageView: pCreateInfo->pNext<VkImageViewSampleWeightCreateInfoQCOM>.filterSize.height (9) is above that of maxWeightFilterDimension (8)
pNext-06996	vkGetDeviceImageMemoryRequirements: pInfo->pCreateInfo->pNext must not include a VkExternalFormatANDROID with a format
pNext-07776	vkGetPhysicalDeviceSurfaceCapabilities2KHR: pSurfaceInfo->pNext (NULL) must hold a VkSurfacePresentModeKHR, as a VkSurfacePresentModeCompatibilityKHR is asked for
pNext-07777	vkGetPhysicalDeviceSurfaceCapabilities2KHR: pSurfaceInfo->pNext (NULL) must hold a VkSurfacePresentModeKHR, as a VkSurfacePresentScalingCapabilitiesKHR is asked for
pNext-07778	vkGetPhysicalDeviceSurfaceCapabilities2KHR: pSurfaceInfo->surface (VK_NULL_HANDLE) must be a valid VkSurfaceKHR (a capture also shows a destroyed handle as null)
pNext-07779	vkGetPhysicalDeviceSurfaceCapabilities2KHR: pSurfaceInfo->surface (VK_NULL_HANDLE) must be a valid VkSurfaceKHR (a capture also shows a destroyed handle as null)
pNext-07781	vkCreateSwapchainKHR: pCreateInfo->imageExtent (width 64, height 257) of 64 by 257 is not between 1 by 1 and 256 by 256, as reported for VkSurfaceKHR surface
pNext-07782	vkCreateSwapchainKHR: pCreateInfo->imageExtent (width 64, height 64) of 64 by 64 is not between 1 by 1 and 32 by 32, the sizes that VkSurfaceKHR surface can scale
pNext-07815	vkCmdBeginRendering: pRenderingInfo->renderArea.extent.width (64) reaches 64 from offset 0, beyond maxFramebufferWidth (63)
pNext-07816	vkCmdBeginRendering: pRenderingInfo->renderArea.extent.height (64) reaches 64 from offset 0, beyond maxFramebufferHeight (63)
pNext-07865	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>.perViewRenderAreaCount (1) is less than the 2 that the view mask 3 needs
pNext-07866	vkCmdBeginRendering: pRenderingInfo->pNext<VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>.perViewRenderAreaCount (2) is less than the 3 that the view mask 4 needs
pNext-07900	vkAllocateMemory: pAllocateInfo->allocationSize (0) must be greater than 0
pNext-07901	vkAllocateMemory: pAllocateInfo->allocationSize (0) must be greater than 0
pNext-07935	vkCmdDraw: The render pass instance renders 4 samples, but is drawn to with 1 by the bound VkPipeline pipeline
pNext-08100	vkCreateBuffer: pCreateInfo->flags (0) lacks the capture and replay flag that a chained VkOpaqueCaptureDescriptorDataCreateInfoEXT needs
pNext-08105	vkCreateImage: pCreateInfo->flags (0) lacks the capture and replay flag that a chained VkOpaqueCaptureDescriptorDataCreateInfoEXT needs
pNext-08107	vkCreateImageView: pCreateInfo->flags (0) lacks the capture and replay flag that a chained VkOpaqueCaptureDescriptorDataCreateInfoEXT needs
pNext-08109	vkCreateAccelerationStructureKHR: pCreateInfo->createFlags (0) lacks the capture and replay flag that a chained VkOpaqueCaptureDescriptorDataCreateInfoEXT needs
pNext-08111	vkCreateSampler: pCreateInfo->flags (0) lacks the capture and replay flag that a chained VkOpaqueCaptureDescriptorDataCreateInfoEXT needs
pNext-08780	vkCreateBufferView: pCreateInfo->pNext<VkBufferUsageFlags2CreateInfo>.usage has VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT, which is not a usage of texel buffers
pNext-08781	vkCreateBufferView: pCreateInfo->pNext<VkBufferUsageFlags2CreateInfo>.usage has VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT, which VkBuffer buffer lacks
pNext-08945	vkAllocateMemory: pAllocateInfo->pNext imports a buffer of VK_FORMAT_UNDEFINED for VkImage image, which is VK_FORMAT_R8G8B8A8_UNORM
pNext-08951	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_3D) must be VK_IMAGE_TYPE_2D, as pNext includes a VkExternalMemoryImageCreateInfo for Screen buffers
pNext-08952	vkCreateImage: pCreateInfo->mipLevels (2) must be 1 or the full mip chain, as pNext includes a VkExternalMemoryImageCreateInfo for Screen buffers
pNext-08953	vkCreateImage: pCreateInfo->flags must not include VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT, as pNext includes a VkExternalFormatQNX with a format
pNext-08954	vkCreateImage: pCreateInfo->usage must not include VK_IMAGE_USAGE_STORAGE_BIT, as pNext includes a VkExternalFormatQNX with a format
pNext-08955	vkCreateImage: pCreateInfo->tiling (VK_IMAGE_TILING_LINEAR) must be VK_IMAGE_TILING_OPTIMAL, as pNext includes a VkExternalFormatQNX with a format
pNext-08962	vkGetDeviceImageMemoryRequirements: pInfo->pCreateInfo->pNext must not include a VkExternalFormatQNX with a format
pNext-09004	vkGetPhysicalDeviceImageFormatProperties2: pImageFormatInfo->usage (VK_IMAGE_USAGE_TRANSFER_SRC_BIT|VK_IMAGE_USAGE_TRANSFER_DST_BIT|VK_IMAGE_USAGE_SAMPLED_BIT|VK_IMAGE_USAGE_STORAGE_BIT|VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT|VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT) must include VK_IMAGE_USAGE_HOST_TRANSFER_BIT to ask about host copies
pNext-09207	vkCreateSamplerYcbcrConversion: pCreateInfo->pNext<VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM>.enableYDegamma (VK_TRUE) needs the ycbcrDegamma feature, which is not enabled
pNext-09208	vkCreateSamplerYcbcrConversion: pCreateInfo->pNext<VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM>.enableCbCrDegamma (VK_TRUE) needs the ycbcrDegamma feature, which is not enabled
pNext-09209	vkCreateSamplerYcbcrConversion: pCreateInfo->format (VK_FORMAT_G16_B16R16_2PLANE_420_UNORM) must have R, G and B of 8 bits each for degamma
pNext-09299	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the external format 8, but the instance has 7
pNext-09300	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for 2 samples, but must have 1 when resolving to an external format
pNext-09396	vkCreateDevice: pCreateInfo->pNext holds a VkDeviceQueueShaderCoreControlCreateInfoARM, and so does the chain of one of its queues
pNext-09397	vkCreateDevice: pCreateInfo->pNext holds a VkDeviceQueueShaderCoreControlCreateInfoARM, but the device cannot control its shader core count
pNext-09398	vkCreateDevice: pCreateInfo->pQueueCreateInfos[0].pNext holds a VkDeviceQueueShaderCoreControlCreateInfoARM, but the device cannot control its shader core count
pNext-09400	vkCreateInstance: pCreateInfo->pNext holds a VkDirectDriverLoadingListLUNARG, which needs VK_LUNARG_direct_driver_loading among the enabled extensions
pNext-09446	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].pNext<VkRenderPassStripeSubmitInfoARM>.stripeSemaphoreInfoCount (1) is not the 2 stripes of VkCommandBuffer cb
pNext-09457	vkCreateImage: pCreateInfo->pNext needs the externalFormatResolve feature to be enabled, as pNext includes a VkExternalFormatANDROID with a format and usage includes VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
pNext-09461	vkCmdDraw: firstInstance (1) must be 0, as binding 0 has the divisor 2 and the device lacks supportsNonZeroFirstInstance
pNext-09535	vkCmdBeginRendering: pRenderingInfo->renderArea (offset (x 0, y 0), extent (width 64, height 65)) has 64 pixels in no stripe
pNext-09539	vkCmdBeginRenderPass: pRenderPassBegin->renderArea (offset (x 0, y 0), extent (width 64, height 64)) has 2048 pixels in no stripe
pNext-09604	vkGetPipelineKeyKHR: pPipelineCreateInfo->pNext (NULL) must start with the create info of a graphics, compute, KHR ray tracing or execution graph pipeline
pNext-09605	vkGetPipelineKeyKHR: pPipelineCreateInfo->pNext<VkPipelineBinaryInfoKHR>.binaryCount (1) must be 0, as the create info stands for the pipeline
pNext-09616	vkCreateComputePipelines: pipelineCache (VkPipelineCache cache) must be null, as pCreateInfos[0] gives binaries
pNext-09617	vkCreateComputePipelines: pipelineCache (VkPipelineCache cache) must be null, as pCreateInfos[0] has VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR
pNext-09653	vkCreateImage: pCreateInfo->tiling (VK_IMAGE_TILING_LINEAR) must be VK_IMAGE_TILING_OPTIMAL, as pNext includes a VkImageAlignmentControlCreateInfoMESA
pNext-09654	vkCreateImage: pCreateInfo->pNext must not include a VkExternalMemoryImageCreateInfo, as pNext includes a VkImageAlignmentControlCreateInfoMESA
pNext-09682	vkQueueSubmit2: pSubmits[0].pNext must include a VkFrameBoundaryEXT, as pNext includes a VkFrameBoundaryTensorsARM
pNext-09683	vkQueueSubmit: pSubmits[0].pNext must include a VkFrameBoundaryEXT, as pNext includes a VkFrameBoundaryTensorsARM
pNext-09753	vkQueueBindSparse: pBindInfo[0].pNext must include a VkFrameBoundaryEXT, as pNext includes a VkFrameBoundaryTensorsARM
pNext-09754	vkCmdPipelineBarrier2: pDependencyInfo->pNext has both a single tensor barrier and a list of them
pNext-09759	vkQueuePresentKHR: pPresentInfo->pNext must include a VkFrameBoundaryEXT, as pNext includes a VkFrameBoundaryTensorsARM
pNext-09908	vkCreateCommandPool: pCreateInfo->queueFamilyIndex (0) cannot run data graphs, so it has no processing engines
pNext-09909	vkCreateCommandPool: pCreateInfo->pNext<VkDataGraphProcessingEngineCreateInfoARM>.pProcessingEngines[0] is not an engine of queue family 0
pNext-09946	vkCreateDescriptorPool: pCreateInfo->pNext<VkDataGraphProcessingEngineCreateInfoARM>.pProcessingEngines[0] is not an engine of any queue family
pNext-10011	vkGetPhysicalDeviceProperties2: pProperties->pNext<VkPhysicalDeviceLayeredApiPropertiesListKHR>.pLayeredApis[0].pNext<VkPhysicalDeviceLayeredApiVulkanPropertiesKHR>.properties.pNext holds a VkPhysicalDeviceVulkan12Properties, but may hold only driver and ID properties
pNext-10062	vkCreateImage: pCreateInfo->pNext<VkImageFormatListCreateInfo>.pViewFormats[1] (VK_FORMAT_R32_UINT) cannot be used to view an image in VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
pNext-10150	vkCreateRayTracingPipelinesNV: pCreateInfos[0] must not have VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR
pNext-10242	vkCreateInstance: pCreateInfo->pNext holds a VkLayerSettingsCreateInfoEXT, which needs VK_EXT_layer_settings among the enabled extensions
pNext-10243	vkCreateInstance: pCreateInfo->pNext holds a VkValidationFeaturesEXT, which needs VK_EXT_validation_features among the enabled extensions
pNext-10244	vkCreateInstance: pCreateInfo->pNext holds a VkValidationFlagsEXT, which needs VK_EXT_validation_flags among the enabled extensions
pNext-10248	vkCreateQueryPool: pCreateInfo->pNext needs the videoEncodeAV1 feature, which is not enabled
pNext-10249	vkCreateBuffer: pCreateInfo->pNext needs the videoEncodeAV1 feature to be enabled, as pNext includes a VkVideoProfileListInfoKHR to encode AV1
pNext-10250	vkCreateImage: pCreateInfo->pNext needs the videoEncodeAV1 feature to be enabled, as pNext includes a VkVideoProfileListInfoKHR to encode AV1
pNext-10284	vkCreateDisplayPlaneSurfaceKHR: pCreateInfo->displayMode (VkDisplayModeKHR mode) does not support HDMI 3D
pNext-10360	vkCreateDevice: pCreateInfo->pNext must not hold both VkPhysicalDeviceVulkan14Features and VkPhysicalDeviceHostImageCopyFeatures
pNext-10395	vkAllocateMemory: pAllocateInfo->pNext must dedicate the import of a texture to an image
pNext-10397	vkAllocateMemory: pAllocateInfo->allocationSize (64) must be 0 to import a texture
pNext-10779	vkCreateQueryPool: pCreateInfo->pNext needs the videoDecodeVP9 feature, which is not enabled
pNext-10783	vkCreateBuffer: pCreateInfo->pNext needs the videoDecodeVP9 feature to be enabled, as pNext includes a VkVideoProfileListInfoKHR for VP9
pNext-10784	vkCreateImage: pCreateInfo->pNext needs the videoDecodeVP9 feature to be enabled, as pNext includes a VkVideoProfileListInfoKHR for VP9
pNext-10821	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentId2KHR>.pPresentIds[0] (5) needs the presentId2 feature, which is not enabled
pNext-10918	vkCreateQueryPool: pCreateInfo->pNext needs the videoEncodeRgbConversion feature, which is not enabled
pNext-10919	vkCreateBuffer: pCreateInfo->pNext needs the videoEncodeRgbConversion feature to be enabled, as pNext includes a VkVideoProfileListInfoKHR with an RGB conversion
pNext-10920	vkCreateImage: pCreateInfo->pNext needs the videoEncodeRgbConversion feature to be enabled, as pNext includes a VkVideoProfileListInfoKHR with an RGB conversion
pNext-10982	vkCmdResolveImage2: pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.flags (VK_RESOLVE_IMAGE_ENABLE_TRANSFER_FUNCTION_BIT_KHR) controls a transfer function, which VK_FORMAT_R8G8B8A8_UNORM does not have
pNext-11400	vkWriteSamplerDescriptorsEXT: pSamplers[0].pNext<VkDebugUtilsObjectNameInfoEXT>.objectType (VK_OBJECT_TYPE_FENCE) must be VK_OBJECT_TYPE_UNKNOWN, as it labels a descriptor
pNext-11401	vkWriteResourceDescriptorsEXT: pResources[0].pNext<VkDebugUtilsObjectNameInfoEXT>.objectType (VK_OBJECT_TYPE_FENCE) must be VK_OBJECT_TYPE_UNKNOWN, as it labels a descriptor
pNext-11752	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView color) is of VK_FORMAT_R8G8B8A8_UNORM, but must be of an sRGB format when the flags choose the transfer function of the resolve
pNext-11753	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveMode (VK_RESOLVE_MODE_NONE) must be VK_RESOLVE_MODE_AVERAGE_BIT when the flags choose the transfer function of the resolve
pNext-11754	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView color) needs the usage VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, but VkImage color image has only VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
pNext-12329	vkBindImageMemory2: pBindInfos[0].memoryOffset (1) is not a multiple of 64, which VkImage image needs
pNext-12330	vkBindImageMemory2: pBindInfos[0].memory (VkDeviceMemory memory) has 1024 bytes, too few for the 512 that VkImage image needs from offset 576
pNext-12427	vkCreateGraphicsPipelines: pCreateInfos[0].renderPass (VkRenderPass render pass) must be null, as the chain has a VkPipelineRenderingCreateInfo
pNext-12442	vkCreateImage: pCreateInfo->pNext must not include a VkImageStencilUsageCreateInfo, as pNext includes a VkImageStencilUsage2CreateInfoKHR
pNext-12444	vkCreateImageView: pCreateInfo->pNext has both VkImageViewUsageCreateInfo and VkImageViewUsage2CreateInfoKHR
pNext-12446	vkGetPhysicalDeviceSurfaceCapabilities2KHR: pSurfaceInfo->surface (VK_NULL_HANDLE) must be a valid VkSurfaceKHR (a capture also shows a destroyed handle as null)
pObjectEntryCounts-01356	vkCreateObjectTableNVX: pCreateInfo->pObjectEntryCounts[0] (8) is above maxObjectEntryCounts (7)
pObjectEntryTypes-01374	vkUnregisterObjectsNVX: pObjectEntryTypes[0] (VK_OBJECT_ENTRY_TYPE_PIPELINE_NVX) does not match index 1 of VkObjectTableNVX table, a VK_OBJECT_ENTRY_TYPE_VERTEX_BUFFER_NVX
pObjectIndices-01365	vkRegisterObjectsNVX: pObjectIndices[4] (0) already holds a VK_OBJECT_ENTRY_TYPE_PIPELINE_NVX in VkObjectTableNVX table
pObjectIndices-01366	vkRegisterObjectsNVX: pObjectIndices[4] (4) is not below the 4 VK_OBJECT_ENTRY_TYPE_PIPELINE_NVX entries of VkObjectTableNVX table
pObjectIndices-01373	vkUnregisterObjectsNVX: pObjectIndices[0] (2) has nothing registered in VkObjectTableNVX table
pObjectTableEntry-01364	vkRegisterObjectsNVX: ppObjectTableEntries[0].buffer (VkBuffer buffer) needs the usage VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_INDEX_BUFFER_BIT
pOffsets-00626	vkCmdBindVertexBuffers: pOffsets[0] (1024) is not below the size of VkBuffer buffer (1024)
pOffsets-02358	vkCmdBindTransformFeedbackBuffersEXT: pOffsets[0] (1024) is not below the size of VkBuffer buffer (1024)
pOffsets-02359	vkCmdBindTransformFeedbackBuffersEXT: pOffsets[0] (2) is not a multiple of 4
pOffsets-02363	vkCmdBindTransformFeedbackBuffersEXT: pSizes[0] (1024) from offset 4 ends past the size of VkBuffer buffer (1024)
pOffsets-03357	vkCmdBindVertexBuffers2: pOffsets[0] (1024) is not below the size of VkBuffer buffer (1024)
pOffsets-08061	vkCmdSetDescriptorBufferOffsetsEXT: pOffsets[0] (32) is not a multiple of descriptorBufferOffsetAlignment (64)
pOffsets-08063	vkCmdSetDescriptorBufferOffsetsEXT: pOffsets[0] (1024) puts a binding of VkDescriptorSetLayout layout past the end of VkBuffer buffer
pPhysicalDevices-00375	vkCreateDevice: pCreateInfo->pNext<VkDeviceGroupDeviceCreateInfo>.pPhysicalDevices[1] (VkPhysicalDevice gpu) repeats element 0
pPhysicalDevices-00376	vkCreateDevice: pCreateInfo->pNext<VkDeviceGroupDeviceCreateInfo>.pPhysicalDevices[1] (VkPhysicalDevice stranger) is not in the device group of VkPhysicalDevice gpu
pPipelineCreateInfo-09606	vkCreatePipelineBinariesKHR: pCreateInfo->pPipelineCreateInfo->pNext<VkPipelineBinaryInfoKHR>.binaryCount (1) must be 0, as the create info stands for the pipeline
pPipelines-02886	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.pPipelines[0] (VkPipeline base) differs from the new pipeline in its rasterization state
pPlacedAddress-09577	vkMapMemory2: pMemoryMapInfo->pNext<VkMemoryMapPlacedInfoEXT>.pPlacedAddress (0x1) is not a multiple of minPlacedMemoryMapAlignment (4096)
pPlacedAddress-09578	vkMapMemory2: pMemoryMapInfo->pNext<VkMemoryMapPlacedInfoEXT>.pPlacedAddress (0x2000) starts a range that overlaps the mapping of VkDeviceMemory memory
pPoolSizes-04787	vkCreateDescriptorPool: pCreateInfo->pPoolSizes[1] shares some of its types with pPoolSizes[0], but not all
pPoolSizes-09424	vkCreateDescriptorPool: pCreateInfo->pPoolSizes[0].type (VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK) needs a VkDescriptorPoolInlineUniformBlockCreateInfo with room for a binding
pPresentModes-07761	vkQueuePresentKHR: pPresentInfo->pNext<VkSwapchainPresentModeInfoKHR>.pPresentModes[0] (VK_PRESENT_MODE_MAILBOX_KHR) is not among the present modes that VkSwapchainKHR swapchain was created with
pPresentModes-07763	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentModesCreateInfoKHR>.pPresentModes[1] (VK_PRESENT_MODE_MAILBOX_KHR) is not among the modes that VK_PRESENT_MODE_FIFO_KHR can switch to
pPreserveAttachments-00854	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pPreserveAttachments[0] (2) is also used by the subpass, as resolve attachment
pPreserveAttachments-03074	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pPreserveAttachments[0] (2) is also used by the subpass, as resolve attachment
pPreserveAttachments-06509	vkCmdEndRenderPass2: pSubpassEndInfo->pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>.fragmentDensityOffsetCount (1) must be 0, as the image of preserve attachment VkImageView kept lacks VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT
pProperties-04451	vkCreateDevice: pCreateInfo->ppEnabledExtensionNames must include VK_KHR_portability_subset, as the physical device has it
pPushConstantRanges-00292	vkCreatePipelineLayout: pCreateInfo->pPushConstantRanges[1].stageFlags (VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_FRAGMENT_BIT) shares VK_SHADER_STAGE_VERTEX_BIT with pPushConstantRanges[0]
pPushConstantRanges-10063	vkCreateShadersEXT: pCreateInfos[0].pPushConstantRanges[1].stageFlags (VK_SHADER_STAGE_VERTEX_BIT) shares a stage with element 0
pPushDescriptorSetInfo-09468	vkCmdPushDescriptorSet2: pPushDescriptorSetInfo->stageFlags (VK_SHADER_STAGE_VERTEX_BIT) needs VK_QUEUE_GRAPHICS_BIT, which queue family 1 of the pool lacks
pQueueCreateInfos-06654	vkCreateDevice: pCreateInfo->pQueueCreateInfos[1] has VK_QUEUE_GLOBAL_PRIORITY_HIGH, but an earlier element of its family has VK_QUEUE_GLOBAL_PRIORITY_MEDIUM
pQueueCreateInfos-06755	vkCreateDevice: pCreateInfo->pQueueCreateInfos[1].queueCount (2) makes 3 queues of family 0, which has 2
pQueuePriorities-00383	vkCreateDevice: pCreateInfo->pQueueCreateInfos[0].pQueuePriorities[0] (NaN) is not between 0 and 1
pRanges-01692	vkCmdClearColorImage: pRanges[0].levelCount (2) from level 0 runs past the 1 mip level of VkImage dst
pRanges-01693	vkCmdClearColorImage: pRanges[0].layerCount (2) from layer 0 runs past the 1 layer of VkImage dst
pRanges-01694	vkCmdClearDepthStencilImage: pRanges[0].levelCount (2) from level 0 runs past the 1 mip level of VkImage dst
pRanges-01695	vkCmdClearDepthStencilImage: pRanges[0].layerCount (2) from layer 0 runs past the 1 layer of VkImage dst
pRanges-02658	vkCmdClearDepthStencilImage: image (VkImage dst) needs the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT
pRanges-02659	vkCmdClearDepthStencilImage: image (VkImage dst) needs the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT
pRanges-02660	vkCmdClearDepthStencilImage: image (VkImage dst) needs the usage VK_IMAGE_USAGE_TRANSFER_DST_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_SRC_BIT
pRasterizationState-06601	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState (NULL) is needed, as it is not wholly dynamic
pRayGenShaderBindingTable-03681	vkCmdTraceRaysKHR: pRaygenShaderBindingTable->deviceAddress (0x40000) needs the usage VK_BUFFER_USAGE_2_SHADER_BINDING_TABLE_BIT_KHR, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
pRayGenShaderBindingTable-03682	vkCmdTraceRaysKHR: pRaygenShaderBindingTable->deviceAddress (0x50020) is not a multiple of VkPhysicalDeviceRayTracingPipelinePropertiesKHR.shaderGroupBaseAlignment (64)
pRects-00016	vkCmdClearAttachments: pRects[0] covers y from 1 to 65, but the render area only from 0 to 64
pRects-06937	vkCmdClearAttachments: pRects[0] ends at layer 2, but the render pass instance has only 1
pRegions-00117	vkCmdCopyBuffer: pRegions[0] writes byte 63 of VkBuffer from, which pRegions[0] reads
pRegions-00124	vkCmdCopyImage: pRegions[0] writes texels of mip level 0 of VkImage src that pRegions[0] reads
pRegions-00171	vkCmdCopyBufferToImage: pRegions[0] spans 1024 bytes from offset 0, past the size of VkBuffer from (1023)
pRegions-00183	vkCmdCopyImageToBuffer: pRegions[0] spans 1024 bytes from offset 0, past the size of VkBuffer to (1023)
pRegions-00217	vkCmdBlitImage: pRegions[0] writes texels of mip level 0 of VkImage src that pRegions[0] reads
pRegions-00255	vkCmdResolveImage: pRegions[0] writes texels of mip level 0 of VkImage dst that pRegions[0] reads
pRegions-04554	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->pRegions[0] covers x from 15 to -1 once rotated, but the width of mip level 0 of VkImage dst is 64
pRegions-04555	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->dstImage (VkImage dst) is VK_FORMAT_BC1_RGBA_UNORM_BLOCK, and so cannot be rotated
pRegions-04557	vkCmdCopyImageToBuffer2: pCopyImageToBufferInfo->pRegions[0] covers x from 15 to -1 once rotated, but the width of mip level 0 of VkImage src is 64
pRegions-04558	vkCmdCopyImageToBuffer2: pCopyImageToBufferInfo->srcImage (VkImage src) is VK_FORMAT_BC1_RGBA_UNORM_BLOCK, and so cannot be rotated
pRegions-04561	vkCmdBlitImage2: pBlitImageInfo->dstImage (VkImage dst) is VK_FORMAT_BC1_RGBA_UNORM_BLOCK, and so cannot be rotated
pRegions-06203	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->dstImage (VkImage dst) is 3D, and so cannot be rotated
pRegions-06204	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->dstImage (VkImage dst) is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM, and so cannot be rotated
pRegions-06205	vkCmdCopyImageToBuffer2: pCopyImageToBufferInfo->srcImage (VkImage src) is 3D, and so cannot be rotated
pRegions-06206	vkCmdCopyImageToBuffer2: pCopyImageToBufferInfo->srcImage (VkImage src) is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM, and so cannot be rotated
pRegions-06207	vkCmdBlitImage2: pBlitImageInfo->srcImage (VkImage src) is 3D, and so cannot be rotated
pRegions-06208	vkCmdBlitImage2: pBlitImageInfo->srcImage (VkImage src) is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM, and so cannot be rotated
pRegions-06223	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->pRegions[0].imageExtent.width (16) from 49 ends at 65, past the width of mip level 0 of VkImage dst (64)
pRegions-06224	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->pRegions[0].imageOffset.y (-1) must not be negative
pRegions-07278	vkCmdCopyImage: pRegions[0].srcOffset.x (2) is not a multiple of the block width of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
pRegions-07279	vkCmdCopyImage: pRegions[0].srcOffset.y (2) is not a multiple of the block height of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
pRegions-07280	vkCmdCopyImage: pRegions[0].srcOffset.z (2) is not a multiple of the block depth of VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT (4)
pRegions-07281	vkCmdCopyImage: pRegions[0].dstOffset.x (2) is not a multiple of the block width of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
pRegions-07282	vkCmdCopyImage: pRegions[0].dstOffset.y (2) is not a multiple of the block height of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
pRegions-07283	vkCmdCopyImage: pRegions[0].dstOffset.z (2) is not a multiple of the block depth of VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT (4)
pRegions-12201	vkCmdCopyImage: pRegions[0].dstSubresource.aspectMask (VK_IMAGE_ASPECT_STENCIL_BIT) differs from that of srcSubresource (VK_IMAGE_ASPECT_DEPTH_BIT)
pRegions-13032	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0].imageExtent.height (16) from 49 ends at 65, past the height of mip level 0 of VkImage dst (64)
pRegions-13033	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0] covers x from 15 to -1 once rotated, but the width of mip level 0 of VkImage dst is 64
pRegions-13034	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->image (VkImage dst) is VK_FORMAT_BC1_RGBA_UNORM_BLOCK, and so cannot be rotated
pRegions-13035	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->image (VkImage dst) is 3D, and so cannot be rotated
pRegions-13036	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->image (VkImage dst) is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM, and so cannot be rotated
pRenderingInfo-09588	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->imageLayout (VK_IMAGE_LAYOUT_GENERAL) needs depth of VkImage depth image to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
pRenderingInfo-09589	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->resolveImageLayout (VK_IMAGE_LAYOUT_GENERAL) needs depth of VkImage depth target image to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
pRenderingInfo-09590	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->imageLayout (VK_IMAGE_LAYOUT_GENERAL) needs stencil of VkImage depth image to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
pRenderingInfo-09591	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->resolveImageLayout (VK_IMAGE_LAYOUT_GENERAL) needs stencil of VkImage depth target image to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
pRenderingInfo-09592	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageLayout (VK_IMAGE_LAYOUT_GENERAL) needs VkImage color image to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
pRenderingInfo-09593	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageLayout (VK_IMAGE_LAYOUT_GENERAL) needs VkImage color target image to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
pRenderingInfo-11750	vkCmdBeginRendering: pRenderingInfo->flags (VK_RENDERING_LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT_KHR) needs the maintenance10 feature, which is not enabled
pRenderingInfo-11751	vkCmdBeginRendering: pRenderingInfo->flags (0) needs VK_RENDERING_LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT_KHR, as an attachment is flagged for feedback
pResolveAttachments-00847	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pResolveAttachments[0].attachment (2) has nothing to resolve: color attachment 0 is unused
pResolveAttachments-00848	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pColorAttachments[0].attachment (0) has 1 sample, so it cannot be resolved
pResolveAttachments-00849	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pResolveAttachments[0].attachment (2) has 4 samples, but a resolve attachment must have 1
pResolveAttachments-00850	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pResolveAttachments[0].attachment (2) is of VK_FORMAT_R8G8B8A8_SNORM, but its color attachment is of VK_FORMAT_R8G8B8A8_UNORM
pResolveAttachments-02649	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pResolveAttachments[0].attachment (2) is of VK_FORMAT_R8G8B8A8_SNORM, which lacks VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT in every tiling
pResolveAttachments-03067	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pResolveAttachments[0].attachment (2) has 4 samples, but a resolve attachment must have 1
pResolveAttachments-06508	vkCmdEndRenderPass2: pSubpassEndInfo->pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>.fragmentDensityOffsetCount (1) must be 0, as the image of resolve attachment VkImageView resolved lacks VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT
pResolveAttachments-09331	vkCreateRenderPass2: pCreateInfo->pNext<VkRenderPassFragmentDensityMapCreateInfoEXT>.fragmentDensityMapAttachment.attachment (0) must be VK_ATTACHMENT_UNUSED when resolving to an external format
pResolveAttachments-09343	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pResolveAttachments[0].attachment (2) is of VK_FORMAT_R8G8B8A8_SNORM, which lacks VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT in every tiling
pResolveAttachments-10647	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.flags (VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM) enables tile shading, which cannot be used with a resolve to an external format
pResolveAttachments-10650	vkCreateRenderPass2: pCreateInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.flags (VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM) enables tile shading, which cannot be used with a resolve to an external format
pResourceHeapBindInfo-11471	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceDescriptorHeapInfoEXT>.pResourceHeapBindInfo->heapRange.size (2048) from offset 512 ends past the size of VkBuffer heap (1024)
pSampleLocations-02077	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].pSampleLocations has no entry for sample 0 of pixel (1, 0)
pSampleMask-10999	vkCmdSetSampleMaskEXT: pSampleMask (NULL) needs the maintenance10 feature, which is not enabled
pSamplerHeapBindInfo-11470	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceDescriptorHeapInfoEXT>.pSamplerHeapBindInfo->heapRange.size (2048) from offset 0 ends past the size of VkBuffer heap (1024)
pSamplers-11204	vkWriteSamplerDescriptorsEXT: pSamplers[0].pNext has a Y'CbCr conversion, which only an embedded sampler can have
pSemaphores-03256	vkWaitSemaphores: pWaitInfo->pSemaphores[0] (VkSemaphore binary) is a binary semaphore, which has no value
pSetDescriptorBufferOffsetsInfo-09471	vkCmdSetDescriptorBufferOffsets2EXT: pSetDescriptorBufferOffsetsInfo->stageFlags (VK_SHADER_STAGE_VERTEX_BIT) needs VK_QUEUE_GRAPHICS_BIT, which queue family 1 of the pool lacks
pSetLayoutInfos-10929	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pShaderInfo->pSetLayoutInfos[0].pSetLayouts[0] (VkDescriptorSetLayout plain) is not that of VkShaderEXT vertex: binding 0 is VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER against VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC
pSetLayouts-00293	vkCreatePipelineLayout: pCreateInfo->pSetLayouts[1] (VkDescriptorSetLayout layout) is for push descriptors, and so is pSetLayouts[0]
pSetLayouts-00308	vkAllocateDescriptorSets: pAllocateInfo->pSetLayouts[0] (VkDescriptorSetLayout layout) is for push descriptors, not for sets
pSetLayouts-03036	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_SAMPLER, more than maxDescriptorSetUpdateAfterBindSamplers (7)
pSetLayouts-03037	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, more than maxDescriptorSetUpdateAfterBindUniformBuffers (7)
pSetLayouts-03038	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC, more than maxDescriptorSetUpdateAfterBindUniformBuffersDynamic (7)
pSetLayouts-03039	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, more than maxDescriptorSetUpdateAfterBindStorageBuffers (7)
pSetLayouts-03040	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC, more than maxDescriptorSetUpdateAfterBindStorageBuffersDynamic (7)
pSetLayouts-03041	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, more than maxDescriptorSetUpdateAfterBindSampledImages (7)
pSetLayouts-03042	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER, more than maxDescriptorSetUpdateAfterBindStorageImages (7)
pSetLayouts-03043	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT, more than maxDescriptorSetUpdateAfterBindInputAttachments (7)
pSetLayouts-03044	vkAllocateDescriptorSets: pAllocateInfo->pSetLayouts[0] (VkDescriptorSetLayout layout) is update-after-bind, but VkDescriptorPool descriptor pool is not
pSetLayouts-04606	vkCreatePipelineLayout: pCreateInfo->pSetLayouts[0] (VkDescriptorSetLayout host layout) is host-only
pSetLayouts-04610	vkAllocateDescriptorSets: pAllocateInfo->pSetLayouts[0] (VkDescriptorSetLayout host layout) is host-only, but VkDescriptorPool descriptor pool is not
pSetLayouts-08008	vkCreatePipelineLayout: pCreateInfo->pSetLayouts[0] (VkDescriptorSetLayout plain) is not for descriptor buffers, but pSetLayouts[1] is
pSetLayouts-08009	vkAllocateDescriptorSets: pAllocateInfo->pSetLayouts[0] (VkDescriptorSetLayout layout) is for descriptor buffers, not for sets
pSetLayouts-09380	vkAllocateDescriptorSets: pAllocateInfo->pSetLayouts[0] (VkDescriptorSetLayout layout) allows 40 descriptors in binding 0, but pDescriptorCounts[0] is 41
pSetLayouts-09698	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_TENSOR_ARM for VK_SHADER_STAGE_VERTEX_BIT, more than maxPerStageDescriptorSetStorageTensors (7)
pSetLayouts-09699	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_TENSOR_ARM, more than maxDescriptorSetStorageTensors (7)
pSetLayouts-09878	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_TENSOR_ARM, more than maxDescriptorSetUpdateAfterBindStorageTensors (7)
pSetLayouts-10006	vkCreatePipelineLayout: pCreateInfo->pSetLayouts has 8 descriptors of VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC, more than maxDescriptorSetUpdateAfterBindTotalBuffersDynamic (7)
pSetLayouts-11024	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pShaderInfo->pSetLayoutInfos[0].pSetLayouts[0] (VkDescriptorSetLayout dynamic) has a VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC at binding 0, which a set cannot use
pShaders-08469	vkCmdBindShadersEXT: pShaders[0] (VkShaderEXT MESH) is for VK_SHADER_STAGE_MESH_BIT_EXT, but is bound to VK_SHADER_STAGE_VERTEX_BIT
pShaders-08470	vkCmdBindShadersEXT: pShaders[1] (VkShaderEXT VERTEX) must be null, as the call also binds a shader to VK_SHADER_STAGE_TASK_BIT_EXT
pShaders-08471	vkCmdBindShadersEXT: pShaders[1] (VkShaderEXT VERTEX) must be null, as the call also binds a shader to VK_SHADER_STAGE_MESH_BIT_EXT
pShaders-08476	vkCmdBindShadersEXT: pStages[0] (VK_SHADER_STAGE_COMPUTE_BIT) needs VK_QUEUE_COMPUTE_BIT, which queue family 0 lacks
pShaders-08477	vkCmdBindShadersEXT: pStages[0] (VK_SHADER_STAGE_VERTEX_BIT) needs VK_QUEUE_GRAPHICS_BIT, which queue family 1 lacks
pShaders-08478	vkCmdBindShadersEXT: pStages[0] (VK_SHADER_STAGE_MESH_BIT_EXT) needs VK_QUEUE_GRAPHICS_BIT, which queue family 1 lacks
pShaders-11127	vkGetGeneratedCommandsMemoryRequirementsEXT: pInfo->pNext<VkGeneratedCommandsShaderInfoEXT>.pShaders[1] (VkShaderEXT object) has the stage VK_SHADER_STAGE_COMPUTE_BIT, as does element 0
pSignalSemaphores-00067	vkQueueSubmit: pSubmits[0].pSignalSemaphores[0] (VkSemaphore 0x1010) may still be in use by a present to VkSwapchainKHR 0x1006, whose image has not been acquired again
pSignalSemaphores-01115	vkQueueBindSparse: pBindInfo[0].pSignalSemaphores[0] (VkSemaphore binary) is signaled again, though nothing has waited for its last signal
pSignalSemaphores-03242	vkQueueSubmit: pSubmits[0].pSignalSemaphores[0] (VkSemaphore timeline) is set to 5, but has already reached 5
pSignalSemaphores-03244	vkQueueSubmit: pSubmits[0].pSignalSemaphores[0] (VkSemaphore timeline) is given the value 4294967296, which is further than maxTimelineSemaphoreValueDifference (2147483648) from the current value 5
pSignalSemaphores-03249	vkQueueBindSparse: pBindInfo[0].pSignalSemaphores[0] (VkSemaphore timeline) is set to 5, but has already reached 5
pSignalSemaphores-03251	vkQueueBindSparse: pBindInfo[0].pSignalSemaphores[0] (VkSemaphore timeline) is given the value 4294967296, which is further than maxTimelineSemaphoreValueDifference (2147483648) from the current value 5
pSizes-03358	vkCmdBindVertexBuffers2: pSizes[0] (1024) from offset 1 ends past the size of VkBuffer buffer (1024)
pSplitInstanceBindRegions-01637	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pSplitInstanceBindRegions[1] overlaps an earlier region of the same instance
pStages-00729	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[1].stage (VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT) needs a VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT stage too
pStages-00730	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[1].stage (VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT) needs a VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT stage too
pStages-02095	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[2].stage (VK_SHADER_STAGE_GEOMETRY_BIT) cannot be combined with task or mesh shaders
pStages-02097	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState (NULL) is needed, as it is not dynamic
pStages-02889	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.pGroups[1].pStages has VK_SHADER_STAGE_VERTEX_BIT twice
pStages-06600	vkCreateGraphicsPipelines: pCreateInfos[0].pStages (NULL) must point to 2 elements
pStages-06894	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[1].stage (VK_SHADER_STAGE_FRAGMENT_BIT) is in another subset
pStages-06895	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[1].stage (VK_SHADER_STAGE_VERTEX_BIT) is in another subset
pStages-06896	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[1].stage (VK_SHADER_STAGE_COMPUTE_BIT) is not a graphics stage
pStages-08463	vkCmdBindShadersEXT: pStages[1] (VK_SHADER_STAGE_VERTEX_BIT) repeats that of element 0
pStages-08464	vkCmdBindShadersEXT: pStages[0] (VK_SHADER_STAGE_ALL_GRAPHICS) is not a stage that a shader object can have
pStages-08465	vkCmdBindShadersEXT: pStages[0] (VK_SHADER_STAGE_RAYGEN_BIT_KHR) is not a stage that a shader object can have
pStages-08467	vkCmdBindShadersEXT: pStages[0] (VK_SHADER_STAGE_SUBPASS_SHADING_BIT_HUAWEI) is not a stage that a shader object can have
pStages-08468	vkCmdBindShadersEXT: pStages[0] (VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI) is not a stage that a shader object can have
pStages-08888	vkCreateGraphicsPipelines: pCreateInfos[0].pInputAssemblyState->topology (VK_PRIMITIVE_TOPOLOGY_POINT_LIST) must be patches, as there are tessellation shaders
pStages-09022	vkCreateGraphicsPipelines: pCreateInfos[0].pTessellationState (NULL) is needed, as there is a tessellation control shader
pStages-10680	vkCmdDrawMeshTasksEXT: A shader is bound to VK_SHADER_STAGE_VERTEX_BIT, which a mesh draw cannot run
pStencilAttachment-06030	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the stencil attachment in VK_FORMAT_UNDEFINED, but the instance has VK_FORMAT_D24_UNORM_S8_UINT
pStencilAttachment-06089	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->imageView (VkImageView drawn) needs the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, but it has only VK_IMAGE_USAGE_SAMPLED_BIT
pStencilAttachment-06094	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->imageLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) is not a layout that this attachment can be drawn to in
pStencilAttachment-06095	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->resolveImageLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) is not a layout for the resolve target of this attachment
pStencilAttachment-06099	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->resolveImageLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL) is not a layout for the resolve target of this attachment
pStencilAttachment-06103	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->resolveMode (VK_RESOLVE_MODE_MAX_BIT) is not one of supportedStencilResolveModes (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT|VK_RESOLVE_MODE_MIN_BIT)
pStencilAttachment-06187	vkCmdDraw: The stencil attachment has 1 sample, but is drawn to with 4 by the bound VkPipeline pipeline
pStencilAttachment-06548	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->imageView (VkImageView drawn) is of VK_FORMAT_D32_SFLOAT, which has no stencil
pStencilAttachment-06775	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the stencil attachment in VK_FORMAT_D32_SFLOAT_S8_UINT, but the instance has none
pStencilAttachment-07734	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->imageLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) is not a layout that this attachment can be drawn to in
pStencilAttachment-07735	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->resolveImageLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) is not a layout for the resolve target of this attachment
pStencilAttachment-08965	vkCmdDraw: The stencil test is on, but the bound VkPipeline pipeline has no format for the stencil attachment
pStencilAttachment-09319	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->resolveMode (VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID) is only for color attachments
pStencilAttachment-09478	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->resolveImageView (VkImageView resolved) needs the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, but it has only VK_IMAGE_USAGE_SAMPLED_BIT
pStencilAttachment-09483	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->imageView (VkImageView drawn) swizzles its r component, which an attachment must not
pStencilAttachment-09484	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->resolveImageView (VkImageView resolved) swizzles its r component, which an attachment must not
pStencilAttachment-11528	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for resolving to a stencil sample count of 4, but the instance has 1
pStencilAttachment-11536	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for resolving the stencil attachment to VK_FORMAT_UNDEFINED, but the instance has VK_FORMAT_D24_UNORM_S8_UINT
pStencilAttachment-11538	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for resolving the stencil attachment to VK_FORMAT_D24_UNORM_S8_UINT, but the instance has none
pStencilAttachment-11860	vkCmdDraw: The stencil test is on, but the bound VkPipeline pipeline has no format for the stencil attachment
pStencilAttachment-11873	vkCmdDraw: The stencil attachment has 1 sample, but is drawn to with 4 by the bound VkPipeline pipeline
pStreamStrides-02937	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pStreamStrides[1] (0) must be greater than 0
pStrides-03362	vkCmdBindVertexBuffers2: pStrides[0] (2049) is above maxVertexInputBindingStride (2048)
pStrides-04913	vkCmdDraw: VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE was never set, but is needed by the bound VkPipeline pipeline
pSubmits-02207	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) acquires VkBuffer buffer (512 bytes at 0 from queue family 1 to 0), but no such release was submitted
pSubmits-04626	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) accesses VkBuffer buffer, which is shared among queue families 1, 2, and not with family 0
pSubpasses-06473	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.pDepthStencilResolveAttachment->attachment (2) is not below attachmentCount (2)
pSurfaceInfo-06213	vkGetDeviceGroupSurfacePresentModes2EXT: pSurfaceInfo->surface (VkSurfaceKHR surface) is not supported by any queue family of VkPhysicalDevice gpu
pSurfaceInfo-06521	vkGetPhysicalDeviceSurfaceCapabilities2KHR: pSurfaceInfo->surface (VK_NULL_HANDLE) must be a valid VkSurfaceKHR (a capture also shows a destroyed handle as null)
pSurfaceInfo-06522	vkGetPhysicalDeviceSurfaceCapabilities2KHR: pSurfaceInfo->surface (VkSurfaceKHR surface) is not supported by any queue family of VkPhysicalDevice gpu
pSwapchain-09231	vkQueuePresentKHR: pPresentInfo->pSwapchains[1] (VkSwapchainKHR swapchain) repeats element 0
pSwapchains-01292	vkQueuePresentKHR: pPresentInfo->pSwapchains[0] (VkSwapchainKHR swapchain) is for VkSurfaceKHR surface, which queue family 0 cannot present to
pSwapchains-01293	vkQueuePresentKHR: pPresentInfo->pSwapchains[1] (VkSwapchainKHR other) has another display mode than an earlier swapchain for VkDisplayKHR display
pSwapchains-09199	vkQueuePresentKHR: pPresentInfo->pSwapchains[1] (VkSwapchainKHR other) has no list of present modes, but VkSwapchainKHR swapchain has
pSwapchains-10285	vkQueuePresentKHR: pPresentInfo->pSwapchains[1] (VkSwapchainKHR other) has another stereo type than an earlier swapchain for VkDisplayKHR display
pSwapchains-12234	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentTimingsInfoEXT> needs VkSwapchainKHR swapchain to be created with VK_SWAPCHAIN_CREATE_PRESENT_TIMING_BIT_EXT
pSwapchains-12235	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentTimingsInfoEXT>.pTimingInfos[0].targetTime (100) needs a FIFO present mode, but VkSwapchainKHR swapchain is in VK_PRESENT_MODE_MAILBOX_KHR
pTessellationState-02891	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.pGroups[1].pTessellationState (NULL) must be given for tessellation stages
pTimeDomains-12370	vkGetSwapchainTimeDomainPropertiesEXT: pSwapchainTimeDomainProperties->pTimeDomains (NULL) must be given along with the other list
pTimeDomains-12371	vkGetSwapchainTimeDomainPropertiesEXT: pSwapchainTimeDomainProperties->timeDomainCount (0) must be greater than 0 when the lists are given
pTokens-01349	vkCreateIndirectCommandsLayoutNVX: pCreateInfo->pTokens[1].tokenType (VK_INDIRECT_COMMANDS_TOKEN_TYPE_PIPELINE_NVX) may only be the first token
pTokens-01350	vkCreateIndirectCommandsLayoutNVX: pCreateInfo->pTokens[1].tokenType (VK_INDIRECT_COMMANDS_TOKEN_TYPE_INDEX_BUFFER_NVX) sets state after the draw or dispatch of pTokens[0]
pTokens-01351	vkCreateIndirectCommandsLayoutNVX: pCreateInfo->pTokens has no token that draws or dispatches
pTokens-02932	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[1].tokenType (VK_INDIRECT_COMMANDS_TOKEN_TYPE_SHADER_GROUP_NV) may only be the first token
pTokens-02933	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[1].tokenType (VK_INDIRECT_COMMANDS_TOKEN_TYPE_STATE_FLAGS_NV) repeats pTokens[0]
pTokens-02934	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[1].tokenType (VK_INDIRECT_COMMANDS_TOKEN_TYPE_INDEX_BUFFER_NV) sets state after the draw or dispatch of pTokens[0]
pTokens-02935	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[3].tokenType (VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_NV) cannot run at VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR
pTokens-09585	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[1].tokenType (VK_INDIRECT_COMMANDS_TOKEN_TYPE_PIPELINE_NV) may only be the first token
pTokens-11093	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[1].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_EXECUTION_SET_EXT) may occur once, and is already that of pTokens[0]
pTokens-11094	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[1].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_SEQUENCE_INDEX_EXT) gives the sequence index again, after pTokens[0]
pTokens-11095	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_INDEX_BUFFER_EXT) is of no use to the action VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_EXT
pTokens-11096	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_VERTEX_BUFFER_EXT) is of no use to the action VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_EXT
pTokens-11097	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[1].data.pVertexBuffer->vertexBindingUnit (0) repeats that of pTokens[0]
pTokens-11099	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[1].data.pPushConstant->updateRange overlaps that of pTokens[0]
pTokens-11100	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_CONSTANT_EXT) must be an action, as it is the last
pTokens-11101	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pipelineLayout (VK_NULL_HANDLE) is needed for push constants, as dynamicGeneratedPipelineLayout is not enabled
pTokens-11102	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pNext (NULL) needs a VkPipelineLayoutCreateInfo for push constants, as there is no pipelineLayout
pTokens-11103	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[1].offset (0) is below that of the token before (8)
pTokens-11104	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->shaderStages (VK_SHADER_STAGE_COMPUTE_BIT) must have a graphics stage, as there is a VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_EXT
pTokens-11105	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->shaderStages (VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_FRAGMENT_BIT) must be the compute stage alone, as there is a VK_INDIRECT_COMMANDS_TOKEN_TYPE_DISPATCH_EXT
pTokens-11106	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->shaderStages (VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_FRAGMENT_BIT) must have the mesh stage, as there is a VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_EXT
pTokens-11107	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->shaderStages (VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_FRAGMENT_BIT) must have the mesh stage, as there is a VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_NV_EXT
pTokens-11108	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->shaderStages (VK_SHADER_STAGE_COMPUTE_BIT) must have a ray tracing stage, as there is a VK_INDIRECT_COMMANDS_TOKEN_TYPE_TRACE_RAYS2_EXT
pTokens-11139	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[1].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_EXECUTION_SET_EXT) must come first
pTokens-11145	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[1].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_SEQUENCE_INDEX_EXT) may occur once, and is already that of pTokens[0]
pUsageCounts-07335	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.ppUsageCounts must be null, as there is pUsageCounts
pUsageCounts-07516	vkCmdBuildMicromapsEXT: pInfos[0].ppUsageCounts must be null, as there is pUsageCounts
pUsageCounts-11642	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.ppUsageCounts must be null, as there is pUsageCounts
pVertexAttributeDescriptions-00617	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pVertexAttributeDescriptions[1].location (0) repeats that of element 0
pVertexAttributeDescriptions-04795	vkCmdSetVertexInputEXT: pVertexAttributeDescriptions[2].location (1) repeats that of element 1
pVertexBindingDescriptions-00616	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pVertexBindingDescriptions[1].binding (0) repeats that of element 0
pVertexBindingDescriptions-04794	vkCmdSetVertexInputEXT: pVertexBindingDescriptions[2].binding (1) repeats that of element 1
pVertexInputState-02890	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.pGroups[1].pVertexInputState (NULL) must be given for a vertex stage
pView-01316	vkCreateIOSSurfaceMVK: pCreateInfo->pView (0x0) must not be null
pView-01317	vkCreateMacOSSurfaceMVK: pCreateInfo->pView (0x0) must not be null
pView-11426	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage->pView->viewType (VK_IMAGE_VIEW_TYPE_2D_ARRAY) cannot be a descriptor of the 3D VkImage image
pView-11427	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage->pView->image (VkImage image) is 3D, and was created without VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT
pView-11430	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage->pView->subresourceRange.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT|VK_IMAGE_ASPECT_STENCIL_BIT) must be either depth or stencil in a descriptor
pViewMasks-06697	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassMultiviewCreateInfo>.pViewMasks[1] (64) includes view 6, but maxMultiviewViewCount is 6
pWaitDstStageMask-00066	vkQueueSubmit: pSubmits[0].pWaitDstStageMask[0] has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
pWaitDstStageMask-00078	vkQueueSubmit: pSubmits[0].pWaitDstStageMask[0] (VK_PIPELINE_STAGE_HOST_BIT) has the host stage, which a queue cannot hold back
pWaitDstStageMask-04090	vkQueueSubmit: pSubmits[0].pWaitDstStageMask[0] has VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, which needs the geometryShader feature to be enabled
pWaitSemaphoreDeviceIndices-00085	vkQueueSubmit: pSubmits[0].pNext<VkDeviceGroupSubmitInfo>.pSignalSemaphoreDeviceIndices[0] (1) is not a valid device index: VkDevice device has only 1 physical device
pWaitSemaphores-00068	vkQueueSubmit: pSubmits[0].pWaitSemaphores[0] (VkSemaphore binary) is already awaited on VkQueue queue, and has no second signal
pWaitSemaphores-01116	vkQueueBindSparse: pBindInfo[0].pWaitSemaphores[0] (VkSemaphore binary) is already awaited on VkQueue queue, and has no second signal
pWaitSemaphores-01294	vkQueuePresentKHR: pPresentInfo->pWaitSemaphores[0] (VkSemaphore rendered) is already waited for on VkQueue queue2
pWaitSemaphores-03238	vkQueueSubmit: pSubmits[1].pWaitSemaphores[0] (VkSemaphore binary) has no signal left: an earlier wait of this call takes it
pWaitSemaphores-03239	vkQueueSubmit: pSubmits[0].pNext (NULL) needs a VkTimelineSemaphoreSubmitInfo with a value for VkSemaphore timeline
pWaitSemaphores-03243	vkQueueSubmit: pSubmits[0].pWaitSemaphores[0] (VkSemaphore timeline) is given the value 4294967296, which is further than maxTimelineSemaphoreValueDifference (2147483648) from the current value 5
pWaitSemaphores-03245	vkQueueBindSparse: pBindInfo[0].pWaitSemaphores[0] (VkSemaphore binary) has no signal to wait for
pWaitSemaphores-03246	vkQueueBindSparse: pBindInfo[0].pNext (NULL) needs a VkTimelineSemaphoreSubmitInfo with a value for VkSemaphore timeline
pWaitSemaphores-03250	vkQueueBindSparse: pBindInfo[0].pWaitSemaphores[0] (VkSemaphore timeline) is given the value 4294967296, which is further than maxTimelineSemaphoreValueDifference (2147483648) from the current value 5
pWaitSemaphores-03267	vkQueuePresentKHR: pPresentInfo->pWaitSemaphores[0] (VkSemaphore timeline) must be a binary semaphore
pWaitSemaphores-03268	vkQueuePresentKHR: pPresentInfo->pWaitSemaphores[0] (VkSemaphore rendered) has no signal submitted that it could wait for
partitionCount-10535	vkGetPartitionedAccelerationStructuresBuildSizesNV: pInfo->partitionCount (7) plus maxInstanceInGlobalPartitionCount (2) is above maxPartitionCount (8)
partitionedAccelerationStructure-10534	vkGetPartitionedAccelerationStructuresBuildSizesNV: needs the partitionedAccelerationStructure feature, which is not enabled
partitionedAccelerationStructure-10536	vkCmdBuildPartitionedAccelerationStructuresNV: needs the partitionedAccelerationStructure feature, which is not enabled
patchControlPoints-01214	vkCreateGraphicsPipelines: pCreateInfos[0].pTessellationState->patchControlPoints (0) must be greater than 0
patchControlPoints-04874	vkCmdSetPatchControlPointsEXT: patchControlPoints (0) must be greater than 0
perViewRenderAreaCount-07857	vkCmdBeginRendering: pRenderingInfo->pNext<VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>.perViewRenderAreaCount (2) needs the multiviewPerViewRenderAreas feature, which is not enabled
perViewRenderAreaCount-07858	vkCmdBeginRendering: pRenderingInfo->renderArea (offset (x 0, y 0), extent (width 64, height 64)) does not contain the render area of view 1
perViewRenderAreaCount-07859	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>.perViewRenderAreaCount (2) needs the multiviewPerViewRenderAreas feature, which is not enabled
perViewRenderAreaCount-07860	vkCmdBeginRenderPass: pRenderPassBegin->renderArea (offset (x 0, y 0), extent (width 32, height 64)) does not contain the render area of view 0
performanceCounterQueryPools-03237	vkCreateQueryPool: pCreateInfo->pNext<VkQueryPoolPerformanceCreateInfoKHR> needs the performanceCounterQueryPools feature, which is not enabled
persistentContent-01259	vkQueuePresentKHR: pPresentInfo->pNext<VkDisplayPresentInfoKHR>.persistent (VK_TRUE) must be VK_FALSE, as VkDisplayKHR display cannot keep its content
pfnAllocation-00632	vkCreateFence: pAllocator->pfnAllocation (0x0) must not be null
pfnFree-00634	vkCreateFence: pAllocator->pfnFree (0x0) must not be null
pfnInternalAllocation-00635	vkCreateFence: pAllocator->pfnInternalFree (0x0) must be given along with its counterpart
pfnReallocation-00633	vkCreateFence: pAllocator->pfnReallocation (0x0) must not be null
physicalDeviceCount-00377	vkCreateDevice: pCreateInfo->pNext<VkDeviceGroupDeviceCreateInfo>.pPhysicalDevices must include VkPhysicalDevice gpu, which the device is created from
physicalDeviceCount-01421	vkCreateImage: pCreateInfo->flags (VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT) needs the device to be a group of several, as flags includes VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT
physicalDeviceCount-01429	vkCreateSwapchainKHR: pCreateInfo->flags (VK_SWAPCHAIN_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR) splits its images, but VkDevice device has only one physical device
pipeline-00765	vkDestroyPipeline: pipeline (VkPipeline library) is still used by work that nobody waited for
pipeline-00781	vkCmdBindPipeline: pipeline (VkPipeline four) has a sample count of 4 after VkPipeline one with 1 in a subpass without attachments, which needs the variableMultisampleRate feature
pipeline-02237	vkCompileDeferredNV: pipeline (VkPipeline compute) was created without VK_PIPELINE_CREATE_DEFER_COMPILE_BIT_NV
pipeline-02909	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pipeline (VkPipeline pipeline) is not the bound VkPipeline other
pipeline-02912	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pipeline (VkPipeline pipeline) is not what was preprocessed
pipeline-03271	vkGetPipelineExecutablePropertiesKHR: pPipelineInfo->pipeline (VkPipeline pipeline) comes from VkDevice device, not from VkDevice second
pipeline-03273	vkGetPipelineExecutableStatisticsKHR: pExecutableInfo->pipeline (VkPipeline pipeline) comes from VkDevice device, not from VkDevice second
pipeline-03274	vkGetPipelineExecutableStatisticsKHR: pExecutableInfo->pipeline (VkPipeline pipeline) was created without VK_PIPELINE_CREATE_2_CAPTURE_STATISTICS_BIT_KHR
pipeline-03277	vkGetPipelineExecutableInternalRepresentationsKHR: pExecutableInfo->pipeline (VkPipeline pipeline) comes from VkDevice device, not from VkDevice second
pipeline-03278	vkGetPipelineExecutableInternalRepresentationsKHR: pExecutableInfo->pipeline (VkPipeline pipeline) was created without VK_PIPELINE_CREATE_2_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR
pipeline-03382	vkCmdBindPipeline: pipeline (VkPipeline pipeline) is a library, which can only be linked into another pipeline
pipeline-03607	vkGetRayTracingCaptureReplayShaderGroupHandlesKHR: pipeline (VkPipeline rays) was created without VK_PIPELINE_CREATE_2_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR
pipeline-04619	vkGetRayTracingShaderGroupHandlesKHR: pipeline (VkPipeline compute) is not a ray tracing pipeline
pipeline-04620	vkGetRayTracingCaptureReplayShaderGroupHandlesKHR: pipeline (VkPipeline compute) is not a ray tracing pipeline
pipeline-04621	vkCompileDeferredNV: pipeline (VkPipeline compute) is not a ray tracing pipeline
pipeline-04622	vkGetRayTracingShaderGroupStackSizeKHR: pipeline (VkPipeline compute) is not a ray tracing pipeline
pipeline-07828	vkGetRayTracingShaderGroupHandlesKHR: pipeline (VkPipeline rays) is a library, and that needs the pipelineLibraryGroupHandles feature, which is not enabled
pipeline-07829	vkGetRayTracingCaptureReplayShaderGroupHandlesKHR: pipeline (VkPipeline rays) is a library, and that needs the pipelineLibraryGroupHandles feature, which is not enabled
pipeline-09019	vkCmdUpdatePipelineIndirectBufferNV: pipeline (VkPipeline plain) was created without VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV
pipeline-09020	vkCmdUpdatePipelineIndirectBufferNV: pipeline (VkPipeline plain) was created without an address in a VkComputePipelineIndirectBufferInfoNV
pipeline-09080	vkGetPipelineIndirectDeviceAddressNV: pInfo->pipeline (VkPipeline plain) was created without VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV
pipeline-09081	vkGetPipelineIndirectDeviceAddressNV: pInfo->pipeline (VkPipeline plain) was created without an address in a VkComputePipelineIndirectBufferInfoNV
pipeline-09607	vkCreatePipelineBinariesKHR: pCreateInfo->pipeline (VkPipeline first) was created without VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR
pipeline-09608	vkCreatePipelineBinariesKHR: pCreateInfo->pipeline (VkPipeline first) no longer has its captured data
pipeline-09611	vkReleaseCapturedPipelineDataKHR: pAllocator (NULL) must be given, as VkPipeline first was created with allocation callbacks
pipeline-09612	vkReleaseCapturedPipelineDataKHR: pAllocator must be NULL, as VkPipeline first was created without allocation callbacks
pipeline-09613	vkReleaseCapturedPipelineDataKHR: pInfo->pipeline (VkPipeline first) was created without VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR
pipeline-09618	vkReleaseCapturedPipelineDataKHR: pInfo->pipeline (VkPipeline first) no longer has its captured data
pipeline-09912	vkCmdBindPipeline: pipeline (VkPipeline graph) is for the foreign engine VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_NEURAL_QCOM, but VkCommandPool pool is not
pipeline-09913	vkCmdBindPipeline: pipeline (VkPipeline graph) names no foreign processing engine, but VkCommandPool pool was created for engines
pipeline-11027	vkUpdateIndirectExecutionSetPipelineEXT: pExecutionSetWrites[0].pipeline (VkPipeline second) was created without VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT
pipeline-11030	vkUpdateIndirectExecutionSetPipelineEXT: pExecutionSetWrites[0].pipeline (VkPipeline second) involves VK_SHADER_STAGE_VERTEX_BIT, which is not in supportedIndirectCommandsShaderStagesPipelineBinding
pipelineBinaryInternalCache-09609	vkCreatePipelineBinariesKHR: pCreateInfo->pPipelineCreateInfo needs pipelineBinaryInternalCache, which the device does not have
pipelineBindPoint-00361	vkCmdBindDescriptorSets: pipelineBindPoint (VK_PIPELINE_BIND_POINT_GRAPHICS) needs VK_QUEUE_GRAPHICS_BIT, which queue family 1 of the pool lacks
pipelineBindPoint-00363	vkCmdPushDescriptorSet: pipelineBindPoint (VK_PIPELINE_BIND_POINT_GRAPHICS) needs VK_QUEUE_GRAPHICS_BIT, which queue family 1 of the pool lacks
pipelineBindPoint-00777	vkCmdBindPipeline: pipelineBindPoint (VK_PIPELINE_BIND_POINT_COMPUTE) needs VK_QUEUE_COMPUTE_BIT, which queue family 0 of VkCommandBuffer cb lacks
pipelineBindPoint-00778	vkCmdBindPipeline: pipelineBindPoint (VK_PIPELINE_BIND_POINT_GRAPHICS) needs VK_QUEUE_GRAPHICS_BIT, which queue family 1 of VkCommandBuffer cb lacks
pipelineBindPoint-00779	vkCmdBindPipeline: pipeline (VkPipeline pipeline) is for VK_PIPELINE_BIND_POINT_GRAPHICS, not VK_PIPELINE_BIND_POINT_COMPUTE
pipelineBindPoint-00780	vkCmdBindPipeline: pipeline (VkPipeline compute pipeline) is for VK_PIPELINE_BIND_POINT_COMPUTE, not VK_PIPELINE_BIND_POINT_GRAPHICS
pipelineBindPoint-02391	vkCmdBindPipeline: pipelineBindPoint (VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR) needs VK_QUEUE_COMPUTE_BIT, which queue family 0 of VkCommandBuffer cb lacks
pipelineBindPoint-02392	vkCmdBindPipeline: pipeline (VkPipeline pipeline) is for VK_PIPELINE_BIND_POINT_GRAPHICS, not VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR
pipelineBindPoint-02894	vkCmdBindPipelineShaderGroupNV: pipelineBindPoint (VK_PIPELINE_BIND_POINT_COMPUTE) must be VK_PIPELINE_BIND_POINT_GRAPHICS
pipelineBindPoint-02930	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pipelineBindPoint (VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR) must be graphics or compute
pipelineBindPoint-04881	vkCmdBindPipeline: pipeline (VkPipeline pipeline) has VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT, unlike VkPipeline first in the same render pass instance, and the device lacks provokingVertexModePerPipeline
pipelineBindPoint-04949	vkCmdBindPipeline: pipelineBindPoint (VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI) needs VK_QUEUE_COMPUTE_BIT, which queue family 0 of VkCommandBuffer cb lacks
pipelineBindPoint-04950	vkCmdBindPipeline: pipeline (VkPipeline pipeline) is for VK_PIPELINE_BIND_POINT_GRAPHICS, not VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI
pipelineBindPoint-04952	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pipelineBindPoint (VK_PIPELINE_BIND_POINT_COMPUTE) is not a kind of pipeline that runs in a subpass
pipelineBindPoint-04953	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pipelineBindPoint (VK_PIPELINE_BIND_POINT_COMPUTE) is not a kind of pipeline that runs in a subpass
pipelineBindPoint-06721	vkCmdBindPipeline: commandBuffer (VkCommandBuffer cb) is protected, so it cannot trace rays
pipelineBindPoint-08067	vkCmdSetDescriptorBufferOffsetsEXT: pipelineBindPoint (VK_PIPELINE_BIND_POINT_GRAPHICS) needs VK_QUEUE_GRAPHICS_BIT, which queue family 1 of the pool lacks
pipelineBindPoint-08069	vkCmdBindDescriptorBufferEmbeddedSamplersEXT: pipelineBindPoint (VK_PIPELINE_BIND_POINT_GRAPHICS) needs VK_QUEUE_GRAPHICS_BIT, which queue family 1 of the pool lacks
pipelineBindPoint-09018	vkCmdUpdatePipelineIndirectBufferNV: pipelineBindPoint (VK_PIPELINE_BIND_POINT_GRAPHICS) must be VK_PIPELINE_BIND_POINT_COMPUTE
pipelineBindPoint-09075	vkGetGeneratedCommandsMemoryRequirementsNV: pInfo->pipeline (VK_NULL_HANDLE) must be given for graphics
pipelineBindPoint-09076	vkGetGeneratedCommandsMemoryRequirementsNV: pInfo->pipeline (VK_NULL_HANDLE) must be given, as VkIndirectCommandsLayoutNV sequence has no pipeline token
pipelineBindPoint-09077	vkGetGeneratedCommandsMemoryRequirementsNV: pInfo->pipeline (VkPipeline pipeline) must be null, as VkIndirectCommandsLayoutNV sequence has a pipeline token
pipelineBindPoint-09079	vkGetPipelineIndirectDeviceAddressNV: pInfo->pipelineBindPoint (VK_PIPELINE_BIND_POINT_GRAPHICS) must be VK_PIPELINE_BIND_POINT_COMPUTE
pipelineBindPoint-09084	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pipeline (VkPipeline plain) was created without VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV
pipelineBindPoint-09085	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pipeline (VkPipeline plain) was created without an address in a VkComputePipelineIndirectBufferInfoNV
pipelineBindPoint-09086	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pipeline (VkPipeline pipeline) has no metadata saved
pipelineBindPoint-09087	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->pipeline (VkPipeline pipeline) must be null, as VkIndirectCommandsLayoutNV sequence has a pipeline token
pipelineBindPoint-09088	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pipelineBindPoint (VK_PIPELINE_BIND_POINT_COMPUTE) needs the deviceGeneratedCompute feature, which is not enabled
pipelineBindPoint-09089	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].tokenType (VK_INDIRECT_COMMANDS_TOKEN_TYPE_INDEX_BUFFER_NV) sets graphics state in a compute layout
pipelineBindPoint-09090	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].tokenType (VK_INDIRECT_COMMANDS_TOKEN_TYPE_PIPELINE_NV) needs the deviceGeneratedComputePipelines feature, which is not enabled
pipelineBindPoint-09910	vkCmdBindPipeline: pipelineBindPoint (VK_PIPELINE_BIND_POINT_DATA_GRAPH_ARM) needs VK_QUEUE_DATA_GRAPH_BIT_ARM, which queue family 0 of VkCommandBuffer cb lacks
pipelineBindPoint-09911	vkCmdBindPipeline: pipeline (VkPipeline pipeline) is for VK_PIPELINE_BIND_POINT_GRAPHICS, not VK_PIPELINE_BIND_POINT_DATA_GRAPH_ARM
pipelineCache-11834	vkGetPipelineCacheData: pipelineCache (VkPipelineCache read) holds a data graph model, which can only be built into a pipeline
pipelineCreationCacheControl-02878	vkCreateGraphicsPipelines: pCreateInfos[0].flags has VK_PIPELINE_CREATE_2_EARLY_RETURN_ON_FAILURE_BIT, and that needs the pipelineCreationCacheControl feature, which is not enabled
pipelineCreationCacheControl-02892	vkCreatePipelineCache: pCreateInfo->flags (VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT) needs the pipelineCreationCacheControl feature, which is not enabled
pipelineDeviceAddressCaptureReplay-09014	vkCreateComputePipelines: pCreateInfos[0].pNext<VkComputePipelineIndirectBufferInfoNV>.pipelineDeviceAddressCaptureReplay (0x10000) needs the deviceGeneratedComputeCaptureReplay feature, which is not enabled
pipelineDeviceAddressCaptureReplay-09015	vkCreateComputePipelines: pCreateInfos[0].pNext<VkComputePipelineIndirectBufferInfoNV>.pipelineDeviceAddressCaptureReplay (0x10000) is in VkDeviceMemory metadata memory, which was allocated without VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT
pipelineDeviceAddressCaptureReplay-09016	vkCreateComputePipelines: pCreateInfos[0].pNext<VkComputePipelineIndirectBufferInfoNV>.pipelineDeviceAddressCaptureReplay (0x10000) is the address of VkPipeline pipeline, which was created differently
pipelineDeviceAddressCaptureReplay-09017	vkCreateComputePipelines: pCreateInfos[0].pNext<VkComputePipelineIndirectBufferInfoNV>.pipelineDeviceAddressCaptureReplay (0x10020) is not a multiple of the required alignment (64)
pipelineExecutableInfo-03270	vkGetPipelineExecutablePropertiesKHR: needs the pipelineExecutableInfo feature, which is not enabled
pipelineExecutableInfo-03272	vkGetPipelineExecutableStatisticsKHR: needs the pipelineExecutableInfo feature, which is not enabled
pipelineExecutableInfo-03276	vkGetPipelineExecutableInternalRepresentationsKHR: needs the pipelineExecutableInfo feature, which is not enabled
pipelineFragmentShadingRate-04507	vkCmdSetFragmentShadingRateKHR: pFragmentSize->width (2) needs the pipelineFragmentShadingRate feature, which is not enabled
pipelineFragmentShadingRate-04508	vkCmdSetFragmentShadingRateKHR: pFragmentSize->height (2) needs the pipelineFragmentShadingRate feature, which is not enabled
pipelineFragmentShadingRate-04509	vkCmdSetFragmentShadingRateKHR: needs the pipelineFragmentShadingRate or primitiveFragmentShadingRate or attachmentFragmentShadingRate feature, which is not enabled
pipelineFragmentShadingRate-04576	vkCmdSetFragmentShadingRateEnumNV: shadingRate (VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_1X2_PIXELS_NV) needs the pipelineFragmentShadingRate feature, which is not enabled
pipelineFragmentShadingRate-04580	vkCmdSetFragmentShadingRateEnumNV: needs the pipelineFragmentShadingRate or primitiveFragmentShadingRate or attachmentFragmentShadingRate feature, which is not enabled
pipelineFragmentShadingRate-09238	vkCmdDraw: VK_DYNAMIC_STATE_FRAGMENT_SHADING_RATE_KHR was never set, but is needed by the bound VkPipeline pipeline
pipelineProtectedAccess-07368	vkCreateGraphicsPipelines: pCreateInfos[0].flags has VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT, and that needs the pipelineProtectedAccess feature, which is not enabled
pipelineProtectedAccess-07408	vkCmdBindPipeline: pipeline (VkPipeline pipeline) has VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT, but VkCommandBuffer cb is protected
pipelineProtectedAccess-07409	vkCmdBindPipeline: pipeline (VkPipeline pipeline) has VK_PIPELINE_CREATE_2_PROTECTED_ACCESS_ONLY_BIT, but VkCommandBuffer cb is not protected
pipelineRobustness-06926	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRobustnessCreateInfo>.storageBuffers (VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_DISABLED) needs the pipelineRobustness feature, which is not enabled
pipelineRobustness-06927	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRobustnessCreateInfo>.uniformBuffers (VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_DISABLED) needs the pipelineRobustness feature, which is not enabled
pipelineRobustness-06928	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRobustnessCreateInfo>.vertexInputs (VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_DISABLED) needs the pipelineRobustness feature, which is not enabled
pipelineRobustness-06929	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRobustnessCreateInfo>.images (VK_PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR_DISABLED) needs the pipelineRobustness feature, which is not enabled
pipelineStage-04074	vkCmdWriteBufferMarkerAMD: pipelineStage (VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT) has VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT, which queue family 2 cannot run
pipelineStage-04075	vkCmdWriteBufferMarkerAMD: pipelineStage (VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT) has VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, which needs the geometryShader feature to be enabled
pipelineStage-04076	vkCmdWriteTimestamp: pipelineStage (VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT) has VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT, which needs the tessellationShader feature to be enabled
pipelineStage-04077	vkCmdWriteTimestamp: pipelineStage (VK_PIPELINE_STAGE_CONDITIONAL_RENDERING_BIT_EXT) has VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT, which needs the conditionalRendering feature to be enabled
pipelineStage-04078	vkCmdWriteTimestamp: pipelineStage (VK_PIPELINE_STAGE_FRAGMENT_DENSITY_PROCESS_BIT_EXT) has VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT, which needs the fragmentDensityMap feature to be enabled
pipelineStage-04079	vkCmdWriteTimestamp: pipelineStage (VK_PIPELINE_STAGE_TRANSFORM_FEEDBACK_BIT_EXT) has VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT, which needs the transformFeedback feature to be enabled
pipelineStage-04080	vkCmdWriteTimestamp: pipelineStage (VK_PIPELINE_STAGE_MESH_SHADER_BIT_EXT) has VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT, which needs the meshShader feature to be enabled
pipelineStage-07077	vkCmdWriteTimestamp: pipelineStage (VK_PIPELINE_STAGE_TASK_SHADER_BIT_EXT) has VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT, which needs the taskShader feature to be enabled
pipelineStageCreationFeedbackCount-06566	vkCreateComputePipelines: pCreateInfos[0].pNext<VkPipelineCreationFeedbackCreateInfo>.pipelineStageCreationFeedbackCount (2) must be 0 or the number of stages (1)
pipelineStageCreationFeedbackCount-06594	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineCreationFeedbackCreateInfo>.pipelineStageCreationFeedbackCount (1) must be 0 or the number of stages (2)
pipelineStageCreationFeedbackCount-06651	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pNext<VkPipelineCreationFeedbackCreateInfo>.pipelineStageCreationFeedbackCount (1) must be 0 or the number of stages (4)
pipelineStageCreationFeedbackCount-06652	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pNext<VkPipelineCreationFeedbackCreateInfo>.pipelineStageCreationFeedbackCount (1) must be 0 or the number of stages (4)
pipelineStatistics-00058	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pipelineStatistics (VK_QUERY_PIPELINE_STATISTIC_INPUT_ASSEMBLY_VERTICES_BIT) needs the pipelineStatisticsQuery feature, which is not enabled
pipelineStatistics-02789	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pipelineStatistics (0x40000000) has bits that VkQueryPipelineStatisticFlagBits lacks
pipelineStatistics-07076	vkCmdDrawMeshTasksEXT: A query of VkQueryPool queries is active, and it counts in stages that mesh draws do not have
pixelX-02078	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].pSampleLocations[1].pixelX (2) is not below the width of the fragment (2)
pixelY-02079	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].pSampleLocations[1].pixelY (1) is not below the height of the fragment (1)
planeAspect-02281	vkGetImageMemoryRequirements2: pInfo->pNext<VkImagePlaneMemoryRequirementsInfo>.planeAspect (VK_IMAGE_ASPECT_PLANE_1_BIT) is not one plane of VkImage image, whose format is VK_FORMAT_R8_UNORM
planeAspect-02282	vkGetImageMemoryRequirements2: pInfo->pNext<VkImagePlaneMemoryRequirementsInfo>.planeAspect (VK_IMAGE_ASPECT_PLANE_0_BIT) must be a single memory plane, as the image has a DRM format modifier
planeAspect-02283	vkBindImageMemory2: pBindInfos[1].pNext<VkBindImagePlaneMemoryInfo>.planeAspect (VK_IMAGE_ASPECT_PLANE_2_BIT) is not one plane of VkImage image, whose format is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
planeAspect-02284	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImagePlaneMemoryInfo>.planeAspect (VK_IMAGE_ASPECT_PLANE_0_BIT) must be a single memory plane, as the image has a DRM format modifier
planeAspect-12399	vkGetDeviceImageMemoryRequirements: pInfo->planeAspect (3) must be a single aspect, as planeAspect is not VK_IMAGE_ASPECT_NONE and pCreateInfo.tiling is not VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT and pCreateInfo.flags does not include VK_IMAGE_CREATE_DISJOINT_BIT
planeIndex-01249	vkGetDisplayPlaneSupportedDisplaysKHR: planeIndex (1) is not below the 1 display planes of VkPhysicalDevice gpu
planeIndex-01252	vkCreateDisplayPlaneSurfaceKHR: pCreateInfo->planeIndex (1) is not below the 1 display planes of VkPhysicalDevice gpu
planeReorderPossible-01253	vkCreateDisplayPlaneSurfaceKHR: pCreateInfo->planeStackIndex (1) must stay 0, as VkDisplayKHR display cannot reorder its planes
pointPolygons-04458	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->polygonMode (VK_POLYGON_MODE_POINT) needs the pointPolygons feature, which is not enabled
polygonMode-01414	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->polygonMode (VK_POLYGON_MODE_FILL_RECTANGLE_NV) needs VK_NV_fill_rectangle, which is not enabled
polygonMode-01507	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->polygonMode (VK_POLYGON_MODE_LINE) needs the fillModeNonSolid feature, which is not enabled
ppBuildRangeInfos-11543	vkCmdBuildAccelerationStructuresKHR: ppBuildRangeInfos[0] (NULL) must point to a range for each of the 1 geometries
ppBuildRangeInfos-11544	vkCmdBuildAccelerationStructuresKHR: ppBuildRangeInfos[0] must be null for a micromap
ppEnabledExtensionNames-00374	vkCreateDevice: pCreateInfo->ppEnabledExtensionNames[0] ("VK_AMD_negative_viewport_height") cannot be enabled together with VK_KHR_maintenance1
ppEnabledExtensionNames-01387	vkCreateDevice: pCreateInfo->ppEnabledExtensionNames[0] ("VK_KHR_swapchain") also needs VK_KHR_surface
ppEnabledExtensionNames-01388	vkCreateInstance: pCreateInfo->ppEnabledExtensionNames[0] ("VK_KHR_xcb_surface") also needs VK_KHR_surface
ppEnabledExtensionNames-01840	vkCreateDevice: pCreateInfo->ppEnabledExtensionNames[0] ("VK_AMD_negative_viewport_height") cannot be enabled together with Vulkan 1.1 or later
ppEnabledExtensionNames-02831	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceVulkan12Features>.drawIndirectCount (VK_FALSE) must be VK_TRUE, as VK_KHR_draw_indirect_count is enabled
ppEnabledExtensionNames-02832	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceVulkan12Features>.samplerMirrorClampToEdge (VK_FALSE) must be VK_TRUE, as VK_KHR_sampler_mirror_clamp_to_edge is enabled
ppEnabledExtensionNames-02833	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceVulkan12Features>.descriptorIndexing (VK_FALSE) must be VK_TRUE, as VK_EXT_descriptor_indexing is enabled
ppEnabledExtensionNames-02834	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceVulkan12Features>.samplerFilterMinmax (VK_FALSE) must be VK_TRUE, as VK_EXT_sampler_filter_minmax is enabled
ppEnabledExtensionNames-02835	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceVulkan12Features>.shaderOutputViewportIndex (VK_FALSE) must be VK_TRUE, as VK_EXT_shader_viewport_index_layer is enabled
ppEnabledExtensionNames-03328	vkCreateDevice: pCreateInfo->ppEnabledExtensionNames[0] ("VK_EXT_buffer_device_address") cannot be enabled together with VK_KHR_buffer_device_address
ppEnabledExtensionNames-04476	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceVulkan11Features>.shaderDrawParameters (VK_FALSE) must be VK_TRUE, as VK_KHR_shader_draw_parameters is enabled
ppEnabledExtensionNames-10858	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceVulkan14Features>.pushDescriptor (VK_FALSE) must be VK_TRUE, as VK_KHR_push_descriptor is enabled
preTransform-01279	vkCreateSwapchainKHR: pCreateInfo->preTransform (VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR) is not within supportedTransforms (VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR|VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR), as reported for VkSurfaceKHR surface
preprocessAddress-11063	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->preprocessAddress (0x0) must hold 256 bytes
preprocessAddress-11064	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->preprocessAddress (0x2000) is in VkDeviceMemory space memory, whose type is not in memoryTypeBits (0x2)
preprocessAddress-11069	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->preprocessAddress (0x3000) needs the usage VK_BUFFER_USAGE_2_PREPROCESS_BUFFER_BIT_EXT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
preprocessAddress-11142	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->preprocessAddress (0x2000) was used up by an earlier execution, and not preprocessed again
preprocessBuffer-02918	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->preprocessBuffer (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
preprocessBuffer-02971	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->preprocessBuffer (VkBuffer unbound) needs memory, but it was never bound to any
preprocessOffset-02919	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->preprocessOffset (8) is not a multiple of minIndirectCommandsBufferOffsetAlignment (16)
preprocessSize-02920	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->preprocessSize (511) is below the 512 bytes that 8 sequences need
preprocessSize-11071	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->preprocessSize (128) is below the required size (256)
presentGravityX-07765	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR>.presentGravityY (VK_PRESENT_GRAVITY_MIN_BIT_KHR) must be 0, as presentGravityX is
presentGravityX-07766	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR>.presentGravityY (0) must be given along with presentGravityX
presentGravityX-07768	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR>.presentGravityX (VK_PRESENT_GRAVITY_MIN_BIT_KHR|VK_PRESENT_GRAVITY_MAX_BIT_KHR) must not have more than one bit
presentGravityX-07772	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR>.presentGravityX (VK_PRESENT_GRAVITY_MIN_BIT_KHR) is not within supportedPresentGravityX for VK_PRESENT_MODE_FIFO_KHR (0)
presentGravityX-07773	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR>.presentGravityX (VK_PRESENT_GRAVITY_MIN_BIT_KHR) is not within supportedPresentGravityX for VK_PRESENT_MODE_MAILBOX_KHR (0)
presentGravityY-07769	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR>.presentGravityY (VK_PRESENT_GRAVITY_MIN_BIT_KHR|VK_PRESENT_GRAVITY_MAX_BIT_KHR) must not have more than one bit
presentGravityY-07774	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR>.presentGravityY (VK_PRESENT_GRAVITY_MIN_BIT_KHR) is not within supportedPresentGravityY for VK_PRESENT_MODE_FIFO_KHR (0)
presentGravityY-07775	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR>.presentGravityY (VK_PRESENT_GRAVITY_MIN_BIT_KHR) is not within supportedPresentGravityY for VK_PRESENT_MODE_MAILBOX_KHR (0)
presentId-10817	vkWaitForPresent2KHR: pPresentWait2Info->presentId (6) is above every id that has been presented to VkSwapchainKHR swapchain
presentId2Supported-10822	vkQueuePresentKHR: pPresentInfo->pSwapchains[0] (VkSwapchainKHR swapchain) is given an id, which VkSurfaceKHR surface does not support
presentIds-04999	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentIdKHR>.pPresentIds[0] (5) is not above the last id of VkSwapchainKHR swapchain (5)
presentIds-10819	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentId2KHR>.pPresentIds[0] (4) is not above the last id of VkSwapchainKHR swapchain (5)
presentMode-01281	vkCreateSwapchainKHR: pCreateInfo->presentMode (VK_PRESENT_MODE_IMMEDIATE_KHR) is not among the present modes of VkSurfaceKHR surface (VK_PRESENT_MODE_MAILBOX_KHR, VK_PRESENT_MODE_FIFO_KHR)
presentMode-01427	vkCreateSwapchainKHR: pCreateInfo->imageUsage (VK_IMAGE_USAGE_SAMPLED_BIT) is not within supportedUsageFlags (VK_IMAGE_USAGE_TRANSFER_SRC_BIT|VK_IMAGE_USAGE_TRANSFER_DST_BIT|VK_IMAGE_USAGE_STORAGE_BIT|VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT), as reported for VkSurfaceKHR surface
presentMode-02839	vkCreateSwapchainKHR: pCreateInfo->minImageCount (1) is below minImageCount (2), as reported for VkSurfaceKHR surface
presentMode-07764	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentModesCreateInfoKHR>.pPresentModes must include the swapchain's own VK_PRESENT_MODE_FIFO_KHR
presentMode-07780	vkGetPhysicalDeviceSurfaceCapabilities2KHR: pSurfaceInfo->pNext<VkSurfacePresentModeKHR>.presentMode (VK_PRESENT_MODE_IMMEDIATE_KHR) is not among the present modes of VkSurfaceKHR surface (VK_PRESENT_MODE_MAILBOX_KHR, VK_PRESENT_MODE_FIFO_KHR)
presentModeFifoLatestReady-10160	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentModesCreateInfoKHR>.pPresentModes needs the presentModeFifoLatestReady feature, which is not enabled
presentModeFifoLatestReady-10161	vkCreateSwapchainKHR: pCreateInfo->presentMode (VK_PRESENT_MODE_FIFO_LATEST_READY_KHR) needs the presentModeFifoLatestReady feature, which is not enabled
presentTiming-12232	vkCreateSwapchainKHR: pCreateInfo->flags (VK_SWAPCHAIN_CREATE_PRESENT_TIMING_BIT_EXT) needs the presentTiming or presentAtAbsoluteTime or presentAtRelativeTime feature, which is not enabled
presentWait-06234	vkWaitForPresentKHR: needs the presentWait feature, which is not enabled
presentWait2-10814	vkWaitForPresent2KHR: needs the presentWait2 feature, which is not enabled
primitiveCount-03769	vkCmdBuildAccelerationStructuresKHR: ppBuildRangeInfos[0][0].primitiveCount (1) differs from when VkAccelerationStructureKHR structure was built (2)
primitiveFragmentShadingRate-04510	vkCmdSetFragmentShadingRateKHR: combinerOps[0] (VK_FRAGMENT_SHADING_RATE_COMBINER_OP_REPLACE_KHR) needs the primitiveFragmentShadingRate feature, which is not enabled
primitiveFragmentShadingRate-04581	vkCmdSetFragmentShadingRateEnumNV: combinerOps[0] (VK_FRAGMENT_SHADING_RATE_COMBINER_OP_REPLACE_KHR) needs the primitiveFragmentShadingRate feature, which is not enabled
primitiveFragmentShadingRateMeshShader-07033	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceMeshShaderFeaturesEXT>.primitiveFragmentShadingRateMeshShader (VK_TRUE) needs primitiveFragmentShadingRate, which is not enabled
primitiveOffset-03656	vkCmdBuildAccelerationStructuresKHR: ppBuildRangeInfos[0][0].primitiveOffset (2) is not a multiple of 4
primitiveOffset-03657	vkCmdBuildAccelerationStructuresKHR: ppBuildRangeInfos[0][0].primitiveOffset (2) is not a multiple of 4
primitiveOffset-03659	vkCmdBuildAccelerationStructuresKHR: ppBuildRangeInfos[0][0].primitiveOffset (4) is not a multiple of 8
primitiveOffset-03660	vkCmdBuildAccelerationStructuresKHR: ppBuildRangeInfos[0][0].primitiveOffset (8) is not a multiple of 16
primitiveRestartIndex-12395	vkCmdSetPrimitiveRestartIndexEXT: needs the primitiveRestartIndex feature, which is not enabled
primitiveRestartIndex-12401	vkCmdDrawIndexed: The primitive restart index (65536) does not fit in the 16 bits of an index
primitiveTopology-10286	vkCmdDraw: Tessellation needs VK_PRIMITIVE_TOPOLOGY_PATCH_LIST, but VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST is set
primitiveTopology-10747	vkCmdDraw: VK_PRIMITIVE_TOPOLOGY_PATCH_LIST is set, but no tessellation control shader is bound
primitivesGeneratedQueryWithNonZeroStreams-06709	vkCmdDraw: A query of VkQueryPool queries counts generated primitives, so rasterizing a stream other than 0 needs the primitivesGeneratedQueryWithNonZeroStreams feature, which is not enabled
primitivesGeneratedQueryWithNonZeroStreams-07481	vkCmdDraw: A query of VkQueryPool queries counts generated primitives, so rasterizing a stream other than 0 needs the primitivesGeneratedQueryWithNonZeroStreams feature, which is not enabled
primitivesGeneratedQueryWithRasterizerDiscard-06708	vkCmdDraw: A query of VkQueryPool queries counts generated primitives, so rasterizer discard needs the primitivesGeneratedQueryWithRasterizerDiscard feature, which is not enabled
priority-02602	vkAllocateMemory: pAllocateInfo->pNext<VkMemoryPriorityAllocateInfoEXT>.priority (1.5) must be from 0 to 1
priority-06258	vkSetDeviceMemoryPriorityEXT: priority (-1) must be from 0 to 1
privateData-04564	vkCreatePrivateDataSlot: needs the privateData feature, which is not enabled
protectedNoFault-13108	vkCmdDrawIndirect2KHR: pInfo->addressRange.address (0x3000) is in the protected VkBuffer secret
provokingVertexMode-04883	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationProvokingVertexStateCreateInfoEXT>.provokingVertexMode (VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT) needs the provokingVertexLast feature, which is not enabled
provokingVertexMode-07447	vkCmdSetProvokingVertexModeEXT: provokingVertexMode (VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT) needs the provokingVertexLast feature, which is not enabled
pushDataOffset-11335	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].pNext<VkIndirectCommandsLayoutPushDataTokenNV>.pushDataSize (8) plus pushDataOffset (252) is not below maxPushDataSize (256)
pushDataOffset-11420	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].pNext<VkIndirectCommandsLayoutPushDataTokenNV>.pushDataOffset (2) is not a multiple of 4
pushDataSize-11421	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].pNext<VkIndirectCommandsLayoutPushDataTokenNV>.pushDataSize (6) is not a multiple of 4
pushOffset-11258	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.pushIndex.pushOffset (2) is not a multiple of 4
pushOffset-11259	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.pushIndex.pushOffset (256) leaves no room for 4 bytes in maxPushDataSize (256)
pushOffset-11260	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.indirectIndex.pushOffset (4) is not a multiple of 8
pushOffset-11261	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.indirectIndex.pushOffset (256) leaves no room for 8 bytes in maxPushDataSize (256)
pushOffset-11264	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.heapData.pushOffset (2) is not a multiple of 4
pushOffset-11265	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.heapData.pushOffset (256) leaves no room for 4 bytes in maxPushDataSize (256)
pushOffset-11266	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.indirectAddress.pushOffset (4) is not a multiple of 8
pushOffset-11267	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.indirectAddress.pushOffset (256) leaves no room for 8 bytes in maxPushDataSize (256)
pushOffset-11359	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.indirectIndexArray.pushOffset (4) is not a multiple of 8
pushOffset-11360	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.indirectIndexArray.pushOffset (256) leaves no room for 8 bytes in maxPushDataSize (256)
query-00802	vkCmdBeginQuery: query (4) is not below the 4 queries of VkQueryPool queries
query-00808	vkCmdBeginQuery: query (3) starts one query for each of 2 views, past the 4 of VkQueryPool queries
query-00810	vkCmdEndQuery: query (4) is not below the 4 queries of VkQueryPool queries
query-00812	vkCmdEndQuery: query (3) starts one query for each of 2 views, past the 4 of VkQueryPool queries
query-00831	vkCmdWriteTimestamp: query (3) starts one query for each of 2 views, past the 4 of VkQueryPool queries
query-02343	vkCmdEndQueryIndexedEXT: query (4) is not below the 4 queries of VkQueryPool queries
query-02345	vkCmdEndQueryIndexedEXT: query (3) starts one query for each of 2 views, past the 4 of VkQueryPool queries
query-03865	vkCmdWriteTimestamp2: query (3) starts one query for each of 2 views, past the 4 of VkQueryPool queries
query-04880	vkCmdWriteAccelerationStructuresPropertiesKHR: firstQuery (2) with 1 result goes past the 2 queries of VkQueryPool queries
query-04903	vkCmdWriteTimestamp2: query (4) is not below the 4 queries of VkQueryPool queries
query-04904	vkCmdWriteTimestamp: query (4) is not below the 4 queries of VkQueryPool queries
query-07528	vkCmdWriteMicromapsPropertiesEXT: firstQuery (2) with 1 result goes past the 2 queries of VkQueryPool queries
queryCount-02763	vkCreateQueryPool: pCreateInfo->queryCount (0) must be greater than 0
queryCount-09438	vkGetQueryPoolResults: stride (0) must not be 0 for 2 queries
queryCount-12251	vkGetQueryPoolResults: stride (6) is not a multiple of 4, the size of a result
queryCount-12252	vkGetQueryPoolResults: stride (12) is not a multiple of 8, the size of a result
queryCount-12253	vkGetQueryPoolResults: stride (12) is not a multiple of 8, the size of a result
queryCount-12254	vkCmdCopyQueryPoolResults: stride (6) is not a multiple of 4, the size of a result
queryCount-12255	vkCmdCopyQueryPoolResults: stride (12) is not a multiple of 8, the size of a result
queryFlags-00057	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->queryFlags (0x2) has bits that VkQueryControlFlagBits lacks
queryFlags-02788	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->queryFlags (0x2) needs the inheritedQueries feature, which is not enabled
queryPool-00793	vkDestroyQueryPool: queryPool (VkQueryPool queries) is still used by work that nobody waited for
queryPool-01416	vkCmdWriteTimestamp: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_OCCLUSION, which holds no timestamps
queryPool-01922	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_OCCLUSION, as does the active query 0 of VkQueryPool queries
queryPool-02493	vkCmdWriteAccelerationStructuresPropertiesKHR: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR, which is not VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SIZE_KHR
queryPool-02494	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) writes query 0 of VkQueryPool queries, which has never been reset
queryPool-03223	vkCmdBeginQuery: queryPool (VkQueryPool queries) needs the profiling lock to be held from before vkBeginCommandBuffer
queryPool-03224	vkCmdBeginQuery: queryPool (VkQueryPool queries) has counter 1, which must enclose the whole command buffer
queryPool-03225	vkCmdBeginQuery: queryPool (VkQueryPool queries) has counter 1, which must enclose whole render pass instances, but one is open
queryPool-03226	vkCmdBeginQuery: queryPool (VkQueryPool second) is used along with VkQueryPool queries, which needs performanceCounterMultipleQueryPools
queryPool-03228	vkCmdEndQuery: queryPool (VkQueryPool queries) has counter 1, which must enclose whole render pass instances, but one is open
queryPool-03755	vkCmdWriteAccelerationStructuresPropertiesNV: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_OCCLUSION, which is not VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_NV
queryPool-03756	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) writes query 0 of VkQueryPool queries, which has never been reset
queryPool-03861	vkCmdWriteTimestamp2: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_OCCLUSION, which holds no timestamps
queryPool-04753	vkCmdBeginQueryIndexedEXT: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT, as does the active query 0 of VkQueryPool queries
queryPool-07289	vkCmdBeginQuery: queryPool (VkQueryPool queries) is for queue family 1, not 0
queryPool-07525	vkCmdWriteMicromapsPropertiesEXT: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_MICROMAP_COMPACTED_SIZE_EXT, which is not VK_QUERY_TYPE_MICROMAP_SERIALIZATION_SIZE_EXT
queryType-00791	vkCreateQueryPool: pCreateInfo->queryType (VK_QUERY_TYPE_PIPELINE_STATISTICS) needs the pipelineStatisticsQuery feature, which is not enabled
queryType-00792	vkCreateQueryPool: pCreateInfo->pipelineStatistics (0x40000000) has bits that VkQueryPipelineStatisticFlagBits lacks
queryType-00800	vkCmdBeginQuery: flags (VK_QUERY_CONTROL_PRECISE_BIT) needs the occlusionQueryPrecise feature, which is not enabled
queryType-00803	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_OCCLUSION, which here needs VK_QUEUE_GRAPHICS_BIT, and queue family 1 lacks it
queryType-00804	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_PIPELINE_STATISTICS, which here needs VK_QUEUE_GRAPHICS_BIT, and queue family 1 lacks it
queryType-00805	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_PIPELINE_STATISTICS, which here needs VK_QUEUE_COMPUTE_BIT, and queue family 0 lacks it
queryType-02327	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT, which here needs VK_QUEUE_GRAPHICS_BIT, and queue family 1 lacks it
queryType-02328	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT, which needs transformFeedbackQueries
queryType-02338	vkCmdBeginQueryIndexedEXT: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT, which here needs VK_QUEUE_GRAPHICS_BIT, and queue family 1 lacks it
queryType-02339	vkCmdBeginQueryIndexedEXT: index (2) is not below maxTransformFeedbackStreams (2)
queryType-02341	vkCmdBeginQueryIndexedEXT: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT, which needs transformFeedbackQueries
queryType-02734	vkCmdCopyQueryPoolResults: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_PERFORMANCE_QUERY_INTEL, which vkCmdCopyQueryPoolResults does not take
queryType-02804	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_TIMESTAMP, which vkCmdBeginQuery does not take
queryType-03222	vkCreateQueryPool: pCreateInfo->queryType (VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR) needs a VkQueryPoolPerformanceCreateInfoKHR in the chain
queryType-03232	vkCmdCopyQueryPoolResults: queryPool (VkQueryPool queries) holds performance queries, but allowCommandBufferQueryCopies is VK_FALSE
queryType-03448	vkWriteAccelerationStructuresPropertiesKHR: stride (4) is not a multiple of 8
queryType-03449	vkWriteAccelerationStructuresPropertiesKHR: dataSize (4) cannot hold a VkDeviceSize
queryType-03450	vkWriteAccelerationStructuresPropertiesKHR: stride (4) is not a multiple of 8
queryType-03451	vkWriteAccelerationStructuresPropertiesKHR: dataSize (4) cannot hold a VkDeviceSize
queryType-04519	vkGetQueryPoolResults: stride (8) is less than the 16 bytes that each query writes
queryType-04728	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR, which vkCmdBeginQuery does not take
queryType-04729	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_NV, which vkCmdBeginQuery does not take
queryType-06216	vkCmdWriteAccelerationStructuresPropertiesNV: queryType (VK_QUERY_TYPE_OCCLUSION) is not one that vkCmdWriteAccelerationStructuresPropertiesNV takes
queryType-06687	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT, which here needs VK_QUEUE_GRAPHICS_BIT, and queue family 1 lacks it
queryType-06688	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT, which needs the primitivesGeneratedQuery feature
queryType-06689	vkCmdBeginQueryIndexedEXT: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT, which here needs VK_QUEUE_GRAPHICS_BIT, and queue family 1 lacks it
queryType-06690	vkCmdBeginQueryIndexedEXT: index (2) is not below maxTransformFeedbackStreams (2)
queryType-06691	vkCmdBeginQueryIndexedEXT: index (1) needs the primitivesGeneratedQueryWithNonZeroStreams feature, which is not enabled
queryType-06692	vkCmdBeginQueryIndexedEXT: index (1) must be 0 for VK_QUERY_TYPE_OCCLUSION
queryType-06693	vkCmdBeginQueryIndexedEXT: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT, which needs the primitivesGeneratedQuery feature
queryType-06694	vkCmdEndQueryIndexedEXT: index (2) is not below maxTransformFeedbackStreams (2)
queryType-06695	vkCmdEndQueryIndexedEXT: index (1) must be 0 for VK_QUERY_TYPE_OCCLUSION
queryType-06696	vkCmdEndQueryIndexedEXT: index (1) differs from the index that the query was begun with (0)
queryType-06731	vkWriteAccelerationStructuresPropertiesKHR: stride (4) is not a multiple of 8
queryType-06732	vkWriteAccelerationStructuresPropertiesKHR: dataSize (4) cannot hold a VkDeviceSize
queryType-06733	vkWriteAccelerationStructuresPropertiesKHR: stride (4) is not a multiple of 8
queryType-06734	vkWriteAccelerationStructuresPropertiesKHR: dataSize (4) cannot hold a VkDeviceSize
queryType-06741	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SIZE_KHR, which vkCmdBeginQuery does not take
queryType-06742	vkCmdWriteAccelerationStructuresPropertiesKHR: queryType (VK_QUERY_TYPE_OCCLUSION) is not one that vkCmdWriteAccelerationStructuresPropertiesKHR takes
queryType-07070	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT, which here needs VK_QUEUE_GRAPHICS_BIT, and queue family 1 lacks it
queryType-07071	vkCmdBeginQueryIndexedEXT: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT, which vkCmdBeginQueryIndexedEXT does not take
queryType-07126	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR, which queue family 0 does not support
queryType-07128	vkCmdBeginQuery: queryPool (VkQueryPool queries) was not created with the video profile of the bound VkVideoSessionKHR session
queryType-07129	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR, which needs a video coding scope
queryType-07130	vkCmdBeginQuery: queryPool (VkQueryPool queries) was not created with the video profile of the bound VkVideoSessionKHR session
queryType-07131	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_OCCLUSION, which cannot be begun in a video coding scope
queryType-07133	vkCreateQueryPool: pCreateInfo->queryType (VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR) needs a VkVideoProfileInfoKHR for encoding in the chain
queryType-07503	vkCmdWriteMicromapsPropertiesEXT: queryType (VK_QUERY_TYPE_OCCLUSION) is not one that vkCmdWriteMicromapsPropertiesEXT takes
queryType-07906	vkCreateQueryPool: pCreateInfo->queryType (VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR) needs a VkQueryPoolVideoEncodeFeedbackCreateInfoKHR in the chain
queryType-07907	vkCreateQueryPool: pCreateInfo->pNext<VkQueryPoolVideoEncodeFeedbackCreateInfoKHR>.encodeFeedbackFlags (VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_BUFFER_OFFSET_BIT_KHR|VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_BYTES_WRITTEN_BIT_KHR) has flags that the video profile does not support
queryType-08972	vkCmdBeginQuery: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_MICROMAP_COMPACTED_SIZE_EXT, which vkCmdBeginQuery does not take
queryType-09439	vkGetQueryPoolResults: flags must not have VK_QUERY_RESULT_PARTIAL_BIT for VK_QUERY_TYPE_TIMESTAMP
queryType-09440	vkGetQueryPoolResults: flags must not have VK_QUERY_RESULT_64_BIT for VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR
queryType-09441	vkGetQueryPoolResults: queryPool (VkQueryPool queries) needs 2 passes, but query 0 was submitted in only 1
queryType-09442	vkGetQueryPoolResults: flags (0) must ask for the status of VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR
queryType-09534	vkCreateQueryPool: pCreateInfo->pipelineStatistics (0) must name what to count
queryType-10071	vkWriteMicromapsPropertiesEXT: stride (4) is not a multiple of 8
queryType-10072	vkWriteMicromapsPropertiesEXT: dataSize (4) cannot hold a VkDeviceSize
queryType-11839	vkCreateQueryPool: pCreateInfo->queryType (VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR) is not supported by any queue family
queryType-11874	vkGetQueryPoolResults: flags (VK_QUERY_RESULT_WITH_STATUS_BIT_KHR) asks for a status, which VK_QUERY_TYPE_OCCLUSION does not have
queryType-12416	vkCreateQueryPool: pCreateInfo->queryType (VK_QUERY_TYPE_TIME_ELAPSED_QCOM) needs the elapsedTimerQuery feature, which is not enabled
queryType-12423	vkCmdBeginQuery: commandBuffer (VkCommandBuffer cb) is for queue family 0, whose timestampValidBits is 0
queryType-12424	vkGetQueryPoolResults: flags must not have VK_QUERY_RESULT_PARTIAL_BIT for VK_QUERY_TYPE_TIME_ELAPSED_QCOM
queryType-12437	vkCreateQueryPool: pCreateInfo->pNext needs the videoEncodeFeedback2 feature, which is not enabled
queryType-12438	vkCreateQueryPool: pCreateInfo->pNext needs the videoEncodeFeedback2 feature, which is not enabled
queryType-12439	vkCreateQueryPool: pCreateInfo->pNext asks for feedback on partitions, but names none
queryType-12440	vkCreateQueryPool: pCreateInfo->pNext<VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR>.maxPerPartitionFeedbackEntries (3) is above the 2 of the video profile
queryType-12441	vkCreateQueryPool: pCreateInfo->pNext<VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR>.perPartitionEncodeFeedbackFlags (VK_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_STATUS_BIT_KHR|VK_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_BITSTREAM_BUFFER_OFFSET_BIT_KHR) has flags that the video profile does not support
queryType-13081	vkCmdCopyQueryPoolResultsToMemoryKHR: queryPool (VkQueryPool queries) holds performance queries, but allowCommandBufferQueryCopies is VK_FALSE
queryType-13082	vkCmdCopyQueryPoolResultsToMemoryKHR: queryPool (VkQueryPool queries) has the type VK_QUERY_TYPE_PERFORMANCE_QUERY_INTEL, which vkCmdCopyQueryPoolResultsToMemoryKHR does not take
queue-06447	vkQueueSubmit2: pSubmits[0] is a protected submit, but VkQueue queue is not a protected queue
queue-06448	vkQueueSubmit: pSubmits[0] is a protected submit, but VkQueue queue is not a protected queue
queue-12388	vkQueueSetPerfHintQCOM: queue (VkQueue compute queue) is of none of the supportedQueues (VK_QUEUE_GRAPHICS_BIT)
queueCount-00382	vkCreateDevice: pCreateInfo->pQueueCreateInfos[2].queueCount (3) is above the 2 queues that family 1 has
queueFamilyIndex-00381	vkCreateDevice: pCreateInfo->pQueueCreateInfos[2].queueFamilyIndex (3) is not below the number of queue families (3)
queueFamilyIndex-00384	vkGetDeviceQueue: queueFamilyIndex (1) is not among the queue families that VkDevice other was created with (0, 0)
queueFamilyIndex-01269	vkGetPhysicalDeviceSurfaceSupportKHR: queueFamilyIndex (3) is not below the number of queue families (3)
queueFamilyIndex-01306	vkGetPhysicalDeviceWaylandPresentationSupportKHR: queueFamilyIndex (3) is not below the number of queue families (3)
queueFamilyIndex-01309	vkGetPhysicalDeviceWin32PresentationSupportKHR: queueFamilyIndex (3) is not below the number of queue families (3)
queueFamilyIndex-01312	vkGetPhysicalDeviceXcbPresentationSupportKHR: queueFamilyIndex (3) is not below the number of queue families (3)
queueFamilyIndex-01315	vkGetPhysicalDeviceXlibPresentationSupportKHR: queueFamilyIndex (3) is not below the number of queue families (3)
queueFamilyIndex-01842	vkGetDeviceQueue2: pQueueInfo->queueFamilyIndex (1) is not among the queue families that VkDevice other was created with (0, 0)
queueFamilyIndex-01937	vkCreateCommandPool: pCreateInfo->queueFamilyIndex (3) is not among the queue families that VkDevice device was created with (0, 1, 2)
queueFamilyIndex-02802	vkCreateDevice: pCreateInfo->pQueueCreateInfos[1].queueFamilyIndex (0) is already given with the same flags in an earlier element
queueFamilyIndex-03236	vkCreateQueryPool: pCreateInfo->pNext<VkQueryPoolPerformanceCreateInfoKHR>.queueFamilyIndex (3) is not below the number of queue families (3)
queueFamilyIndex-04119	vkGetPhysicalDeviceDirectFBPresentationSupportEXT: queueFamilyIndex (3) is not below the number of queue families (3)
queueFamilyIndex-04743	vkGetPhysicalDeviceScreenPresentationSupportQNX: queueFamilyIndex (3) is not below the number of queue families (3)
queueFamilyIndex-11830	vkCreateCommandPool: pCreateInfo->queueFamilyIndex (0) has foreign engines, so the chain needs a VkDataGraphProcessingEngineCreateInfoARM with only such engines
queueFamilyIndex-11831	vkCreateDevice: pCreateInfo->pQueueCreateInfos[0].queueFamilyIndex (0) has engines that need the dataGraphModel feature, which is not enabled
queueFamilyIndex-12369	vkGetPhysicalDeviceUbmPresentationSupportSEC: queueFamilyIndex (3) is not below the number of queue families (3)
queueIndex-00385	vkGetDeviceQueue: queueIndex (1) is not below the 1 queue of family 0 that VkDevice other was created with
queueIndex-01843	vkGetDeviceQueue2: pQueueInfo->queueIndex (1) is not below the 1 queue of family 0 that VkDevice other was created with
queuePerfHint-12387	vkQueueSetPerfHintQCOM: needs the queuePerfHint feature, which is not enabled
radiusFormat-10424	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.radiusFormat (VK_FORMAT_R8_UINT) lacks VK_FORMAT_FEATURE_2_ACCELERATION_STRUCTURE_RADIUS_BUFFER_BIT_NV
radiusFormat-10435	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.radiusFormat (VK_FORMAT_R8_UINT) lacks VK_FORMAT_FEATURE_2_ACCELERATION_STRUCTURE_RADIUS_BUFFER_BIT_NV
range-00341	vkUpdateDescriptorSetWithTemplate: pData->bufferInfos[0].range (0) must be greater than 0
range-00342	vkUpdateDescriptorSets: pDescriptorWrites[0].pBufferInfo[0].range (257) from offset 768 ends past VkBuffer buffer, which has 1024 bytes
range-00928	vkCreateBufferView: pCreateInfo->range (0) must be greater than 0
range-00929	vkCreateBufferView: pCreateInfo->range (6) is not a multiple of 4, the block size of VK_FORMAT_R8G8B8A8_UNORM
range-00930	vkCreateBufferView: pCreateInfo->range (1028) covers 257 texels, more than maxTexelBufferElements (256)
range-04059	vkCreateBufferView: pCreateInfo->range (VK_WHOLE_SIZE) covers 257 texels, more than maxTexelBufferElements (256)
range-08045	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformBuffer->range (VK_WHOLE_SIZE) ends past VkBuffer buffer, which has 1024 bytes
range-08940	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformBuffer->range (0) must be greater than 0
rasterizationOrderColorAttachmentAccess-06465	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->flags (VK_PIPELINE_COLOR_BLEND_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_BIT_EXT) needs the rasterizationOrderColorAttachmentAccess feature, which is not enabled
rasterizationOrderDepthAttachmentAccess-06463	vkCreateGraphicsPipelines: pCreateInfos[0].pDepthStencilState->flags (VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_BIT_EXT) needs the rasterizationOrderDepthAttachmentAccess feature, which is not enabled
rasterizationOrderStencilAttachmentAccess-06464	vkCreateGraphicsPipelines: pCreateInfos[0].pDepthStencilState->flags (VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_BIT_EXT) needs the rasterizationOrderStencilAttachmentAccess feature, which is not enabled
rasterizationSamples-01415	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->sampleShadingEnable (VK_TRUE) must be off, as the color attachments have fewer samples than are rasterized
rasterizationSamples-04899	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->rasterizationSamples (VK_SAMPLE_COUNT_1_BIT) differs from the sample count of input attachment 0 of the subpass (4)
rasterizationSamples-06878	vkCmdBeginRendering: pRenderingInfo->pNext<VkMultisampledRenderToSingleSampledInfoEXT>.rasterizationSamples (VK_SAMPLE_COUNT_1_BIT) must be more than 1 sample
rasterizationSamples-07471	vkCmdDraw: The subpass has no attachments, and 4 is not among framebufferNoAttachmentsSampleCounts
rasterizationSamples-07489	vkCmdDraw: The depth attachment has 2 samples, but is drawn to with 4 by the bound VkPipeline pipeline
rasterizationSamples-07494	vkCmdDraw: The bound VkPipeline pipeline shades each of 4 samples, but the color attachments have 1
rasterizationStream-02325	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationStateStreamCreateInfoEXT>.rasterizationStream (2) is not below maxTransformFeedbackStreams (2)
rasterizationStream-02326	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationStateStreamCreateInfoEXT>.rasterizationStream (1) must be 0, as the device lacks transformFeedbackRasterizationStreamSelect
rasterizationStream-07412	vkCmdSetRasterizationStreamEXT: rasterizationStream (1) is not below maxTransformFeedbackStreams (1)
rasterizationStream-07413	vkCmdSetRasterizationStreamEXT: rasterizationStream (1) must be 0, as the device lacks transformFeedbackRasterizationStreamSelect
rasterizerDiscardEnable-09024	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState (NULL) is needed, as rasterizer discard is off or dynamic
rasterizerDiscardEnable-09236	vkCmdDraw: VK_DYNAMIC_STATE_DISCARD_RECTANGLE_EXT was never set, but is needed by the bound shader objects
rasterizerDiscardEnable-09420	vkCmdDraw: Coverage goes to color attachment 0, which is VK_FORMAT_R8G8B8A8_UNORM and not one integer of up to 32 bits
rasterizerDiscardEnable-10863	vkCmdDraw: VK_DYNAMIC_STATE_COLOR_BLEND_ADVANCED_EXT was never set for color attachment 0, but is needed by the bound VkPipeline pipeline
rayTracingMaintenance1-11128	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_TRACE_RAYS2_EXT) needs the rayTracingMaintenance1 feature, which is not enabled
rayTracingMotionBlurPipelineTraceRaysIndirect-04951	vkCmdTraceRaysIndirectKHR: needs the rayTracingMotionBlurPipelineTraceRaysIndirect feature, which is not enabled
rayTracingPipeline-03586	vkCreateRayTracingPipelinesKHR: needs the rayTracingPipeline feature, which is not enabled
rayTracingPipeline-07943	vkCmdWriteTimestamp: pipelineStage (VK_PIPELINE_STAGE_RAY_TRACING_SHADER_BIT_KHR) has VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR, which needs the rayTracingPipeline feature to be enabled
rayTracingPipelineShaderGroupHandleCaptureReplay-03599	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].flags (0) lacks VK_PIPELINE_CREATE_2_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR, though a group has a handle to replay
rayTracingPipelineShaderGroupHandleCaptureReplay-03606	vkGetRayTracingCaptureReplayShaderGroupHandlesKHR: needs the rayTracingPipelineShaderGroupHandleCaptureReplay feature, which is not enabled
rayTracingPipelineShaderGroupHandleCaptureReplayMixed-03575	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceRayTracingPipelineFeaturesKHR>.rayTracingPipelineShaderGroupHandleCaptureReplayMixed (VK_TRUE) needs rayTracingPipelineShaderGroupHandleCaptureReplay, which is not enabled
rayTracingPipelineTraceRaysIndirect-03637	vkCmdTraceRaysIndirectKHR: needs the rayTracingPipelineTraceRaysIndirect feature, which is not enabled
rayTracingPipelineTraceRaysIndirect2-03637	vkCmdTraceRaysIndirect2KHR: needs the rayTracingPipelineTraceRaysIndirect2 feature, which is not enabled
rayTraversalPrimitiveCulling-03596	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_AABBS_BIT_KHR, and that needs the rayTraversalPrimitiveCulling feature, which is not enabled
rayTraversalPrimitiveCulling-03597	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pNext<VkPipelineCreateFlags2CreateInfo>.flags has VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_TRIANGLES_BIT_KHR, and that needs the rayTraversalPrimitiveCulling feature, which is not enabled
raygenShaderBindingOffset-02455	vkCmdTraceRaysNV: raygenShaderBindingOffset (1024) is not below the size of VkBuffer data (1024)
raygenShaderBindingOffset-02456	vkCmdTraceRaysNV: raygenShaderBindingOffset (32) is not a multiple of VkPhysicalDeviceRayTracingPropertiesNV.shaderGroupBaseAlignment (64)
raygenShaderBindingTableBuffer-04042	vkCmdTraceRaysNV: raygenShaderBindingTableBuffer (VkBuffer unbound) needs memory, but it was never bound to any
rect-02682	vkCmdClearAttachments: pRects[0].rect.extent.width (0) must be greater than 0
rect-02683	vkCmdClearAttachments: pRects[0].rect.extent.height (0) must be greater than 0
refreshRate-01992	vkCreateDisplayModeKHR: pCreateInfo->parameters.refreshRate (0) must be greater than 0
remoteDeviceIndex-00693	vkGetDeviceGroupPeerMemoryFeatures: remoteDeviceIndex (1) is not a valid device index: VkDevice device has only 1 physical device
renderPass-00904	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass other) is not compatible with VkRenderPass render pass, which VkFramebuffer framebuffer was created for: resolve attachment 0 of subpass 0 is none in one and VK_FORMAT_R8G8B8A8_UNORM with 1 sample in the other
renderPass-02531	vkCreateFramebuffer: pCreateInfo->layers (2) must be 1, as VkRenderPass render pass uses multiview
renderPass-02553	vkCreateFramebuffer: pCreateInfo->pAttachments[1] (VkImageView color) is a view of VkImage color image, which was created without VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT
renderPass-02684	vkCmdDraw: The bound VkPipeline pipeline is for VkRenderPass other, which is not compatible with the current VkRenderPass render pass: color attachment 0 of subpass 0 is VK_FORMAT_B8G8R8A8_UNORM with 1 sample in one and VK_FORMAT_R8G8B8A8_UNORM with 1 sample in the other
renderPass-02746	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView map) has 2 layers, but without multiview a fragment density map has 1
renderPass-03198	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].layerCount (1) gives 1 layer, but the view mask 3 needs 2
renderPass-04536	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView color) gives 1 layer, but the view mask 2 needs 2
renderPass-04546	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].layerCount (0) gives 0 layers, but 1 are rendered
renderPass-06041	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].blendEnable (VK_TRUE) must be off, as the device cannot blend VK_FORMAT_R8G8B8A8_UNORM
renderPass-06046	vkCreateGraphicsPipelines: pCreateInfos[0].subpass (1) is not below the subpass count of VkRenderPass render pass (1)
renderPass-06047	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[1].stage (VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT) with the view mask 0x3 needs the multiviewTessellationShader feature, which is not enabled
renderPass-06048	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[2].stage (VK_SHADER_STAGE_GEOMETRY_BIT) with the view mask 0x3 needs the multiviewGeometryShader feature, which is not enabled
renderPass-06055	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->attachmentCount (1) differs from the number of color attachments (2)
renderPass-06057	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[1].stage (VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT) with the view mask 0x1 needs the multiviewTessellationShader feature, which is not enabled
renderPass-06058	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[2].stage (VK_SHADER_STAGE_GEOMETRY_BIT) with the view mask 0x1 needs the multiviewGeometryShader feature, which is not enabled
renderPass-06062	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].blendEnable (VK_TRUE) must be off, as the device cannot blend VK_FORMAT_R8G8B8A8_UNORM
renderPass-06063	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkAttachmentSampleCountInfoAMD>.colorAttachmentCount (2) differs from that of VkPipelineRenderingCreateInfo (1)
renderPass-06198	vkCmdDraw: The bound VkPipeline pipeline is for VkRenderPass render pass, but the draw is in dynamic rendering
renderPass-06578	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.viewMask (16) has view 4, not below maxMultiviewViewCount (4)
renderPass-06579	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.pColorAttachmentFormats (NULL) must point to 1 element
renderPass-06580	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.pColorAttachmentFormats[0] (999) is not a format that the enabled version and extensions have
renderPass-06582	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.pColorAttachmentFormats[0] (VK_FORMAT_R8_UNORM) cannot be a color attachment on this device
renderPass-06583	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.depthAttachmentFormat (999) is not a format that the enabled version and extensions have
renderPass-06584	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.stencilAttachmentFormat (999) is not a format that the enabled version and extensions have
renderPass-06585	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.depthAttachmentFormat (VK_FORMAT_D32_SFLOAT) cannot be a depth/stencil attachment on this device
renderPass-06586	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.stencilAttachmentFormat (VK_FORMAT_S8_UINT) cannot be a depth/stencil attachment on this device
renderPass-06587	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.depthAttachmentFormat (VK_FORMAT_PVRTC1_2BPP_UNORM_BLOCK_IMG) has no depth
renderPass-06588	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.stencilAttachmentFormat (VK_FORMAT_D16_UNORM) has no stencil
renderPass-06589	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRenderingCreateInfo>.stencilAttachmentFormat (VK_FORMAT_D24_UNORM_S8_UINT) differs from depthAttachmentFormat (VK_FORMAT_D16_UNORM)
renderPass-06595	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkMultiviewPerViewAttributesInfoNVX>.perViewAttributesPositionXOnly (VK_TRUE) needs perViewAttributes too
renderPass-06603	vkCreateGraphicsPipelines: pCreateInfos[0].renderPass (VkRenderPass never made) is not the handle of any VkRenderPass
renderPass-06854	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->rasterizationSamples (VK_SAMPLE_COUNT_1_BIT) differs from the count that the subpass renders with (4)
renderPass-07064	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[0].stage (VK_SHADER_STAGE_MESH_BIT_EXT) with the view mask 0x3 needs the multiviewMeshShader feature, which is not enabled
renderPass-07609	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->attachmentCount (1) differs from the number of color attachments (2)
renderPass-07720	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[0].stage (VK_SHADER_STAGE_MESH_BIT_EXT) with the view mask 0x3 needs the multiviewMeshShader feature, which is not enabled
renderPass-08744	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->rasterizationSamples (VK_SAMPLE_COUNT_2_BIT) needs 2 samples of VK_FORMAT_R8G8B8A8_UNORM, of which the device supports only VK_SAMPLE_COUNT_1_BIT|VK_SAMPLE_COUNT_4_BIT
renderPass-09028	vkCreateGraphicsPipelines: pCreateInfos[0].pDepthStencilState (NULL) is needed, as the subpass has a depth/stencil attachment
renderPass-09030	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState (NULL) is needed, as there are color attachments
renderPass-09033	vkCreateGraphicsPipelines: pCreateInfos[0].pDepthStencilState (NULL) is needed, as there is a depth or stencil format
renderPass-09035	vkCreateGraphicsPipelines: pCreateInfos[0].pDepthStencilState (NULL) is needed, as the attachments are left to another library
renderPass-09037	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState (NULL) is needed, as there are color attachments
renderPass-09527	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->flags (VK_PIPELINE_COLOR_BLEND_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_BIT_EXT) needs VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_COLOR_ACCESS_BIT_EXT, which subpass 0 of VkRenderPass render pass lacks
renderPass-09528	vkCreateGraphicsPipelines: pCreateInfos[0].pDepthStencilState->flags (VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_BIT_EXT) needs VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_BIT_EXT, which subpass 0 of VkRenderPass render pass lacks
renderPass-09529	vkCreateGraphicsPipelines: pCreateInfos[0].pDepthStencilState->flags (VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_BIT_EXT) needs VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_BIT_EXT, which subpass 0 of VkRenderPass render pass lacks
renderPass-09531	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkRenderingInputAttachmentIndexInfo>.colorAttachmentCount (2) differs from that of VkPipelineRenderingCreateInfo (1)
renderPass-09532	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkRenderingAttachmentLocationInfo>.colorAttachmentCount (2) differs from that of VkPipelineRenderingCreateInfo (1)
renderPass-10830	vkCreateFramebuffer: pCreateInfo->layers (3) is above maxFragmentDensityMapLayers (2)
renderPass-11504	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkCustomResolveCreateInfoEXT>.colorAttachmentCount (0) differs from that of VkPipelineRenderingCreateInfo (1)
renderPass-12325	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[0].stage (VK_SHADER_STAGE_MESH_BIT_EXT) cannot render view 2: maxMeshMultiviewViewCount is 2
renderPass-12326	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[0].stage (VK_SHADER_STAGE_MESH_BIT_EXT) cannot render view 2: maxMeshMultiviewViewCount is 2
renderpass-06624	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: VkRenderPass other and VkRenderPass render pass are not compatible, as color attachment 0 of subpass 0 is VK_FORMAT_R8_UNORM with 1 sample in one and VK_FORMAT_R8G8B8A8_UNORM with 1 sample in the other
renderpass-06625	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0] (VkPipeline shaders) cannot be linked with this create info: only one of them has a render pass (VkRenderPass render pass)
renderpass-06631	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState (NULL) is needed, as the fragment shader is for a render pass
requiredSubgroupSize-02760	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkPipelineShaderStageRequiredSubgroupSizeCreateInfo>.requiredSubgroupSize (12) is not a power of two
requiredSubgroupSize-02761	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkPipelineShaderStageRequiredSubgroupSizeCreateInfo>.requiredSubgroupSize (4) is below minSubgroupSize (8)
requiredSubgroupSize-02762	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkPipelineShaderStageRequiredSubgroupSizeCreateInfo>.requiredSubgroupSize (64) is above maxSubgroupSize (32)
resolveImageView-10728	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageView (VkImageView resolved) is a resolve attachment, but its image is bound to VkDeviceMemory resolved memory, which is tile memory
resolveImageView-11526	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for resolving to a color sample count of 4, but the instance has 1
resolveImageView-11533	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for resolving color attachment 0 to VK_FORMAT_UNDEFINED, but the instance has VK_FORMAT_R8G8B8A8_UNORM
resolveImageView-11534	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for resolving color attachment 0 to VK_FORMAT_R8G8B8A8_UNORM, but the instance has none
resolveImageView-12471	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageView (VkImageView resolved) is a 3D view, which cannot be an attachment
resolveMode-09321	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveMode (VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID) cannot be used with a fragment density map
resolveMode-09322	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveMode (VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID) cannot be used with a shading rate attachment
resolveMode-09324	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageView (VK_NULL_HANDLE) must be a view when resolving to an external format
resolveMode-09326	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageView (VkImageView color) is a view of VkImage color image, which has no external format
resolveMode-09327	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].resolveImageView (VkImageView external) must have 1 layer when resolving to an external format
resolveMode-09328	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView color) must be null when resolving to an external format, as the device has nullColorAttachmentWithExternalFormatResolve
resolveMode-09329	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VK_NULL_HANDLE) must be a view, as the device lacks nullColorAttachmentWithExternalFormatResolve
resolveMode-09330	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView color) is VK_FORMAT_R8G8B8A8_UNORM, but must be VK_FORMAT_R8_UNORM to be resolved to VkImageView external
resolveMode-10644	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.flags (VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM) enables tile shading, which cannot be used with a resolve to an external format
resourceDeviceIndex-01118	vkQueueBindSparse: pBindInfo[0].pNext<VkDeviceGroupBindSparseInfo>.memoryDeviceIndex (1) is not a valid device index: VkDevice device has only 1 physical device
resourceOffset-01099	vkQueueBindSparse: pBindInfo[0].pBufferBinds[0].pBinds[0].resourceOffset (4096) is not below the size of VkBuffer buffer (4096)
resourceOffset-09491	vkQueueBindSparse: pBindInfo[0].pBufferBinds[0].pBinds[0].size (100) is not a multiple of 256, the block size of VkBuffer buffer
resourceOffset-09492	vkQueueBindSparse: pBindInfo[0].pImageOpaqueBinds[0].pBinds[0].resourceOffset (1) is not a multiple of 256, the block size of VkImage image
robustBufferAccess-10247	vkCreateDevice: pCreateInfo->pNext enables descriptorBindingStorageBufferUpdateAfterBind with robustBufferAccess, but robustBufferAccessUpdateAfterBind is VK_FALSE
robustBufferAccess2-04000	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceRobustness2FeaturesKHR>.robustBufferAccess2 (VK_TRUE) needs robustBufferAccess, which is not enabled
robustBufferAccess2-06931	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRobustnessCreateInfo>.storageBuffers (VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_ROBUST_BUFFER_ACCESS_2) needs a device that supports robustBufferAccess2
robustBufferAccess2-06932	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRobustnessCreateInfo>.uniformBuffers (VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_ROBUST_BUFFER_ACCESS_2) needs a device that supports robustBufferAccess2
robustBufferAccess2-06933	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRobustnessCreateInfo>.vertexInputs (VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_ROBUST_BUFFER_ACCESS_2) needs a device that supports robustBufferAccess2
robustBufferAccess2-08798	vkCmdDrawMultiIndexedEXT: pIndexInfo[1].indexCount (512) from firstIndex (1) ends at byte 1026, but only 1024 bytes of VkBuffer indices are bound
robustImageAccess-06930	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRobustnessCreateInfo>.images (VK_PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR_ROBUST_IMAGE_ACCESS) needs a device that supports robustImageAccess
robustImageAccess2-06934	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRobustnessCreateInfo>.images (VK_PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR_ROBUST_IMAGE_ACCESS_2) needs a device that supports robustImageAccess2
sample-02080	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].pSampleLocations[1].sample (1) is not below sampleCount (1)
sampleCount-02074	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].sampleCount (1) is not one of framebufferNoAttachmentsSampleCounts
sampleLocationCount-02075	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].sampleLocationCount (1) differs from the number of samples in a fragment (2)
sampleLocationCount-02076	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].sampleLocationCount (2) is above shadingRateMaxCoarseSamples (1)
sampleLocationsCount-01527	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->pNext<VkPipelineSampleLocationsStateCreateInfoEXT>.sampleLocationsInfo.sampleLocationsCount (3) must be 4: 1 for each of 2 by 2 pixels
sampleLocationsEnable-02689	vkCmdDraw: Sample locations are on, but the depth attachment VkImage depth image lacks VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT
sampleLocationsEnable-07484	vkCmdDraw: Sample locations are on, but the depth attachment VkImage depth image lacks VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT
sampleLocationsEnable-07485	vkCmdDraw: The width of the sample location grid (3) does not divide that of maxSampleLocationGridSize (4)
sampleLocationsEnable-07486	vkCmdDraw: The height of the sample location grid (3) does not divide that of maxSampleLocationGridSize (4)
sampleLocationsEnable-07936	vkCmdDraw: The width of the sample location grid (3) does not divide that of maxSampleLocationGridSize (4)
sampleLocationsEnable-07937	vkCmdDraw: The height of the sample location grid (3) does not divide that of maxSampleLocationGridSize (4)
sampleLocationsEnable-07938	vkCmdDraw: The sample locations are for 2 samples, but the bound VkPipeline pipeline draws with 1
sampleLocationsPerPixel-01526	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->pNext<VkPipelineSampleLocationsStateCreateInfoEXT>.sampleLocationsInfo.sampleLocationsPerPixel (VK_SAMPLE_COUNT_1_BIT) is not one of sampleLocationSampleCounts
sampleLocationsPerPixel-07482	vkCmdDraw: The sample locations are for 2 samples, but the bound VkPipeline pipeline draws with 1
sampleLocationsPerPixel-07483	vkCmdDraw: The sample locations are for 2 samples, but the bound VkPipeline pipeline draws with 1
sampleOrderType-02072	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.customSampleOrderCount (1) must be 0 with VK_COARSE_SAMPLE_ORDER_TYPE_DEFAULT_NV
sampleOrderType-02081	vkCmdSetCoarseSampleOrderNV: customSampleOrderCount (1) must be 0 unless the order type is custom
sampleShadingEnable-00784	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->sampleShadingEnable (VK_TRUE) needs the sampleRateShading feature, which is not enabled
sampleShadingEnable-04900	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->sampleShadingEnable (VK_TRUE) must be off in a subpass that shades whole fragment regions
sampler-01082	vkDestroySampler: sampler (VkSampler sampler) is still used by work that nobody waited for
sampler-01564	vkUpdateDescriptorSets: pDescriptorWrites[0].pImageInfo[0].imageView (VkImageView ycbcr view) has no YCbCr conversion, so it must be of one plane, and VkImage ycbcr image of mutable format
sampler-08087	vkGetSamplerOpaqueCaptureDescriptorDataEXT: pInfo->sampler (VkSampler object) was created without the flag for capture and replay of descriptor buffers
samplerMipLodBias-04467	vkCreateSampler: pCreateInfo->mipLodBias (1) needs the samplerMipLodBias feature, which is not enabled
samples-01094	vkGetPhysicalDeviceSparseImageFormatProperties: samples (VK_SAMPLE_COUNT_2_BIT) is not among those that the device supports for such an image (VK_SAMPLE_COUNT_1_BIT)
samples-01095	vkGetPhysicalDeviceSparseImageFormatProperties2: pFormatInfo->samples (VK_SAMPLE_COUNT_2_BIT) is not among those that the device supports for such an image (VK_SAMPLE_COUNT_1_BIT)
samples-02083	vkCreateImage: pCreateInfo->samples (VK_SAMPLE_COUNT_2_BIT) must be VK_SAMPLE_COUNT_1_BIT, as usage includes VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
samples-02257	vkCreateImage: pCreateInfo->mipLevels (2) must be 1, as samples is not VK_SAMPLE_COUNT_1_BIT
samples-02258	vkCreateImage: pCreateInfo->samples (VK_SAMPLE_COUNT_2_BIT) is not among those that the device supports for such an image (VK_SAMPLE_COUNT_1_BIT)
samples-02558	vkCreateImage: pCreateInfo->samples (VK_SAMPLE_COUNT_2_BIT) must be VK_SAMPLE_COUNT_1_BIT, as usage includes VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT
samples-06881	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView depth) is a view of VkImage depth image, which was created without VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT
samples-07009	vkCreateFramebuffer: pCreateInfo->pAttachments[0] (VkImageView color) needs 4 samples of VK_FORMAT_R8G8B8A8_UNORM, of which the device supports only VK_SAMPLE_COUNT_1_BIT|VK_SAMPLE_COUNT_2_BIT
samples-07472	vkCmdDraw: The sample mask covers only 2 of the 4 samples
samples-07473	vkCmdDraw: The sample mask covers only 2 of the 4 samples
samples-08745	vkCreateRenderPass: pCreateInfo->pAttachments[0].samples (VK_SAMPLE_COUNT_2_BIT) needs 2 samples of VK_FORMAT_R8G8B8A8_UNORM, of which the device supports only VK_SAMPLE_COUNT_1_BIT|VK_SAMPLE_COUNT_4_BIT
scale-12390	vkQueueSetPerfHintQCOM: pPerfHintInfo->scale (101) is above 100
scalingBehavior-07767	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR>.scalingBehavior (VK_PRESENT_SCALING_ONE_TO_ONE_BIT_KHR|VK_PRESENT_SCALING_ASPECT_RATIO_STRETCH_BIT_KHR) must not have more than one bit
scalingBehavior-07770	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR>.scalingBehavior (VK_PRESENT_SCALING_ONE_TO_ONE_BIT_KHR) is not within supportedPresentScaling for VK_PRESENT_MODE_FIFO_KHR (0)
scalingBehavior-07771	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR>.scalingBehavior (VK_PRESENT_SCALING_ONE_TO_ONE_BIT_KHR) is not within supportedPresentScaling for VK_PRESENT_MODE_MAILBOX_KHR (0)
scissorCount-00594	vkCmdSetScissor: scissorCount (2) needs the multiViewport feature, which is not enabled
scissorCount-01217	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->scissorCount (2) needs the multiViewport feature, which is not enabled
scissorCount-01219	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->scissorCount (3) is above maxViewports (2)
scissorCount-03397	vkCmdSetScissorWithCount: scissorCount (3) is above maxViewports (2)
scissorCount-03398	vkCmdSetScissorWithCount: scissorCount (2) needs the multiViewport feature, which is not enabled
scissorCount-03418	vkCmdDraw: VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT was never set, but is needed by the bound VkPipeline pipeline
scissorCount-04134	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->scissorCount (2) differs from viewportCount (1)
scissorCount-04136	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->scissorCount (1) must be 0 with VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT
scratch-02781	vkCmdBuildAccelerationStructureNV: scratch (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_SHADER_BINDING_TABLE_BIT_KHR, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT|VK_BUFFER_USAGE_2_TRANSFER_DST_BIT|VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT|VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT|VK_BUFFER_USAGE_2_UNIFORM_BUFFER_BIT|VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT|VK_BUFFER_USAGE_2_INDEX_BUFFER_BIT|VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT|VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT
scratch-03522	vkCmdBuildAccelerationStructureNV: scratch (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_SHADER_BINDING_TABLE_BIT_KHR, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT|VK_BUFFER_USAGE_2_TRANSFER_DST_BIT|VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT|VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT|VK_BUFFER_USAGE_2_UNIFORM_BUFFER_BIT|VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT|VK_BUFFER_USAGE_2_INDEX_BUFFER_BIT|VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT|VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT
scratchData-03704	vkCmdBuildAccelerationStructuresKHR: pInfos[1].scratchData (0x20080) shares bytes of VkDeviceMemory scratch memory with pInfos[0].scratchData
scratchData-03705	vkCmdBuildAccelerationStructuresKHR: pInfos[0].scratchData (0x30000) shares bytes of VkDeviceMemory storage memory with pInfos[0].srcAccelerationStructure
scratchData-10558	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->scratchData (0x0) must not be a null address
scratchData-10559	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->scratchData (0x20f00) from offset 3840 ends past the size of VkBuffer scratch (4096)
scratchData-11651	vkCmdBuildMicromapsEXT: pInfos[1].scratchData (0x20080) shares bytes of VkDeviceMemory scratch memory with pInfos[0].scratchData
screenBufferImport-08941	vkAllocateMemory: pAllocateInfo->pNext needs the screenBufferImport feature, which is not enabled
semaphore-01128	vkGetSemaphoreWin32HandleKHR: pGetWin32HandleInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_WIN32_BIT) cannot be exported from the VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_WIN32_BIT payload that VkSemaphore shared imported
semaphore-01133	vkGetSemaphoreFdKHR: pGetFdInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT) cannot be exported from the VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT payload that VkSemaphore shared imported
semaphore-01142	vkImportSemaphoreFdKHR: pImportSemaphoreFdInfo->semaphore (VkSemaphore binary) is still used by work that nobody waited for
semaphore-01286	vkAcquireNextImageKHR: semaphore (VkSemaphore acquired) has a signal that nothing has waited for
semaphore-01288	vkAcquireNextImage2KHR: pAcquireInfo->semaphore (VkSemaphore acquired) has a signal that nothing has waited for
semaphore-01779	vkAcquireNextImageKHR: semaphore (VkSemaphore acquired) is still waited for by work that may not have finished
semaphore-01780	vkAcquireNextImageKHR: has neither a semaphore nor a fence to signal
semaphore-01781	vkAcquireNextImage2KHR: pAcquireInfo->semaphore (VkSemaphore acquired) is still waited for by work that may not have finished
semaphore-01782	vkAcquireNextImage2KHR: pAcquireInfo has neither a semaphore nor a fence to signal
semaphore-03255	vkGetSemaphoreCounterValue: semaphore (VkSemaphore binary) is a binary semaphore, which has no value
semaphore-03257	vkSignalSemaphore: pSignalInfo->semaphore (VkSemaphore binary) is a binary semaphore, which has no value
semaphore-03265	vkAcquireNextImageKHR: semaphore (VkSemaphore timeline) must be a binary semaphore
semaphore-03266	vkAcquireNextImage2KHR: pAcquireInfo->semaphore (VkSemaphore timeline) must be a binary semaphore
semaphore-03868	vkQueueSubmit2: pSubmits[0].pSignalSemaphoreInfos[0].semaphore (VkSemaphore rendered) may still be in use by a present to VkSwapchainKHR swapchain, whose image has not been acquired again
semaphore-03871	vkQueueSubmit2: pSubmits[0].pWaitSemaphoreInfos[0].semaphore (VkSemaphore binary) is already awaited on VkQueue queue, and has no second signal
semaphore-03873	vkQueueSubmit2: pSubmits[0].pWaitSemaphoreInfos[0].semaphore (VkSemaphore binary) has no signal to wait for
semaphore-03881	vkQueueSubmit2: pSubmits[0].pSignalSemaphoreInfos[0].semaphore (VkSemaphore timeline) is set to 7 by a batch that first waits for 7
semaphore-03882	vkQueueSubmit2: pSubmits[0].pSignalSemaphoreInfos[0].semaphore (VkSemaphore timeline) is set to 5, but has already reached 5
semaphore-03883	vkQueueSubmit2: pSubmits[0].pSignalSemaphoreInfos[0].semaphore (VkSemaphore timeline) is given the value 4294967296, which is further than maxTimelineSemaphoreValueDifference (2147483648) from the current value 5
semaphore-03884	vkQueueSubmit2: pSubmits[0].pWaitSemaphoreInfos[0].semaphore (VkSemaphore timeline) is given the value 4294967296, which is further than maxTimelineSemaphoreValueDifference (2147483648) from the current value 5
semaphore-04759	vkGetSemaphoreZirconHandleFUCHSIA: pGetZirconHandleInfo->handleType (VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_ZIRCON_EVENT_BIT_FUCHSIA) cannot be exported from the VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_ZIRCON_EVENT_BIT_FUCHSIA payload that VkSemaphore shared imported
semaphore-04763	vkGetSemaphoreZirconHandleFUCHSIA: pGetZirconHandleInfo->semaphore (VkSemaphore shared) is a timeline semaphore, but this transfer needs a binary one
semaphore-04764	vkImportSemaphoreZirconHandleFUCHSIA: pImportSemaphoreZirconHandleInfo->semaphore (VkSemaphore binary) is still used by work that nobody waited for
semaphore-09447	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[0].pNext<VkRenderPassStripeSubmitInfoARM>.pStripeSemaphoreInfos[1].semaphore (VkSemaphore bottom) must be a binary semaphore
semaphoreType-03279	vkCreateSemaphore: pCreateInfo->pNext<VkSemaphoreTypeCreateInfo>.initialValue (5) must be 0 for a binary semaphore
semaphoreType-04768	vkImportSemaphoreZirconHandleFUCHSIA: pImportSemaphoreZirconHandleInfo->semaphore (VkSemaphore timeline) is a timeline semaphore, but this transfer needs a binary one
separateDepthStencilLayouts-03284	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) needs the separateDepthStencilLayouts feature, which is not enabled
separateDepthStencilLayouts-03285	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) needs the separateDepthStencilLayouts feature, which is not enabled
separateDepthStencilLayouts-03313	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) needs the separateDepthStencilLayouts feature, which is not enabled
separateStencilMaskRef-04453	vkCreateGraphicsPipelines: pCreateInfos[0].pDepthStencilState->back.reference (1) differs from front.reference (0), and that needs the separateStencilMaskRef feature, which is not enabled
sequenceCountAddress-11072	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->sequenceCountAddress (0x3000) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but is in VkBuffer plain, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
sequenceCountAddress-11073	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->sequenceCountAddress (0x1002) is not a multiple of 4
sequencesCount-02917	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->sequencesCount (9) is above the 8 that the preprocess memory was sized for
sequencesCountBuffer-01338	vkCmdProcessCommandsNVX: pProcessCommandsInfo->sequencesCountBuffer (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
sequencesCountBuffer-01339	vkCmdProcessCommandsNVX: pProcessCommandsInfo->sequencesCountOffset (4) is not a multiple of minSequenceCountBufferOffsetAlignment (8)
sequencesCountBuffer-02922	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->sequencesCountBuffer (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
sequencesCountBuffer-02923	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->sequencesCountOffset (2) is not a multiple of minSequencesCountBufferOffsetAlignment (4)
sequencesCountBuffer-02972	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->sequencesCountBuffer (VkBuffer unbound) needs memory, but it was never bound to any
sequencesIndexBuffer-01340	vkCmdProcessCommandsNVX: pProcessCommandsInfo->sequencesIndexBuffer (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
sequencesIndexBuffer-01341	vkCmdProcessCommandsNVX: pProcessCommandsInfo->sequencesIndexOffset (8) is not a multiple of minSequenceIndexBufferOffsetAlignment (16)
sequencesIndexBuffer-02924	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->sequencesIndexBuffer (VK_NULL_HANDLE) must be given, as VkIndirectCommandsLayoutNV sequence has VK_INDIRECT_COMMANDS_LAYOUT_USAGE_INDEXED_SEQUENCES_BIT_NV
sequencesIndexBuffer-02925	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->sequencesIndexBuffer (VkBuffer plain) needs the usage VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT
sequencesIndexBuffer-02926	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->sequencesIndexOffset (4) is not a multiple of minSequencesIndexBufferOffsetAlignment (8)
sequencesIndexBuffer-02973	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->sequencesIndexBuffer (VkBuffer unbound) needs memory, but it was never bound to any
session-09783	vkGetDataGraphPipelineSessionBindPointRequirementsARM: pInfo->session (VkDataGraphPipelineSessionARM session) belongs to VkDevice device, not to VkDevice other
session-09950	vkGetDataGraphPipelineSessionMemoryRequirementsARM: pInfo->session (VkDataGraphPipelineSessionARM session) belongs to VkDevice device, not to VkDevice other
set-00364	vkCmdPushDescriptorSet: set (2) reaches set 2, but VkPipelineLayout pipeline layout has 2 sets
set-00365	vkCmdPushDescriptorSet: set (0) is not the push descriptor set of VkPipelineLayout pipeline layout
set-07304	vkCmdPushDescriptorSetWithTemplate: set (1) reaches set 1, but VkPipelineLayout other has 1 set
set-07305	vkCmdPushDescriptorSetWithTemplate: set (1) is not the push descriptor set of VkPipelineLayout other
set-07995	vkCmdPushDescriptorSetWithTemplate: set (0) is not the set that VkDescriptorUpdateTemplate template was made for (1)
set-08070	vkCmdBindDescriptorBufferEmbeddedSamplersEXT: set (0) of VkPipelineLayout pipeline layout has a layout that was created without VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT
set-08071	vkCmdBindDescriptorBufferEmbeddedSamplersEXT: set (3) reaches set 3, but VkPipelineLayout pipeline layout has 3 sets
set-11854	vkCmdPushDescriptorSetWithTemplate: set (1) is left out of VkPipelineLayout other
setLayoutCount-00286	vkCreatePipelineLayout: pCreateInfo->setLayoutCount (3) is above maxBoundDescriptorSets (2)
setLayoutCount-12257	vkCreateShadersEXT: pCreateInfos[0].setLayoutCount (3) is above maxBoundDescriptorSets (2)
setLayoutCount-13359	vkCreateShadersEXT: pCreateInfos[0].pSetLayouts[0] (VK_NULL_HANDLE) is not a live descriptor set layout
setLayoutCount-13360	vkCreateShadersEXT: pCreateInfos[0].pSetLayouts[0] (VkDescriptorSetLayout gone) is not a live descriptor set layout
setStride-13126	vkCmdBindVertexBuffers3KHR: pBindingInfos[0].addressRange.stride (68) is above maxVertexInputBindingStride (64)
setStride-13127	vkCmdBindVertexBuffers3KHR: pBindingInfos[0].addressRange.stride (4) must be 0, as setStride is VK_FALSE
shader-02238	vkCompileDeferredNV: shader (0) of VkPipeline rays is already compiled
shader-11032	vkUpdateIndirectExecutionSetShaderEXT: pExecutionSetWrites[0].shader (VkShaderEXT other) was created without VK_SHADER_CREATE_INDIRECT_BINDABLE_BIT_EXT
shaderCoreCount-09399	vkCreateDevice: pCreateInfo->pQueueCreateInfos[0].pNext<VkDeviceQueueShaderCoreControlCreateInfoARM>.shaderCoreCount (0) must be greater than 0
shaderEnqueue-09177	vkCreateComputePipelines: pCreateInfos[0].flags has VK_PIPELINE_CREATE_2_LIBRARY_BIT_KHR, and that needs the shaderEnqueue feature, which is not enabled
shaderModuleIdentifier-06884	vkGetShaderModuleIdentifierEXT: needs the shaderModuleIdentifier feature, which is not enabled
shaderModuleIdentifier-06885	vkGetShaderModuleCreateInfoIdentifierEXT: needs the shaderModuleIdentifier feature, which is not enabled
shaderRecordOffset-11269	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.shaderRecordIndex.shaderRecordOffset (2) is not a multiple of 4
shaderRecordOffset-11270	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.shaderRecordIndex.shaderRecordOffset (64) leaves no room for 4 bytes in maxShaderGroupStride (64)
shaderStages-11091	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->shaderStages (VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_GEOMETRY_BIT) involves VK_SHADER_STAGE_GEOMETRY_BIT, which is not in supportedIndirectCommandsShaderStages
shaderStages-11109	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_DISPATCH_EXT) cannot be used with the stages VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_FRAGMENT_BIT
shaderStages-11110	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_EXT) cannot be used with the stages VK_SHADER_STAGE_COMPUTE_BIT
shaderStages-11111	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].type (VK_INDIRECT_COMMANDS_TOKEN_TYPE_DISPATCH_EXT) cannot be used with the stages VK_SHADER_STAGE_RAYGEN_BIT_KHR
shaderStages-11112	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->shaderStages (VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_MESH_BIT_EXT) mixes the stages of different kinds of pipeline
shaderStages-11113	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->shaderStages (VK_SHADER_STAGE_FRAGMENT_BIT) has the fragment stage, but neither the vertex nor the mesh stage
shaderStages-11137	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].data.pExecutionSet->shaderStages (VK_SHADER_STAGE_VERTEX_BIT|VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT) involves VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT, which is not in supportedIndirectCommandsShaderStagesPipelineBinding or supportedIndirectCommandsShaderStagesShaderBinding
shadingRate-02073	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportCoarseSampleOrderStateCreateInfoNV>.pCustomSampleOrders[0].shadingRate (VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_PIXEL_NV) does not make fragments of several pixels
shadingRateImage-04478	vkCreateDevice: pCreateInfo->pNext must not enable both shadingRateImage and pipelineFragmentShadingRate
shadingRateImage-04479	vkCreateDevice: pCreateInfo->pNext must not enable both shadingRateImage and primitiveFragmentShadingRate
shadingRateImage-04480	vkCreateDevice: pCreateInfo->pNext must not enable both shadingRateImage and attachmentFragmentShadingRate
shadingRateImage-07314	vkCmdWriteTimestamp: pipelineStage (VK_PIPELINE_STAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR) has VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR, which needs the attachmentFragmentShadingRate or shadingRateImage feature to be enabled
shadingRateImage-07727	vkCreateImage: pCreateInfo->tiling (VK_IMAGE_TILING_LINEAR) must be VK_IMAGE_TILING_OPTIMAL, as usage includes VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR and the shadingRateImage feature is enabled
shadingRateImage-09233	vkCmdDraw: VK_DYNAMIC_STATE_VIEWPORT_COARSE_SAMPLE_ORDER_NV was never set, but is needed by the bound VkPipeline pipeline
shadingRateImage-09234	vkCmdDraw: VK_DYNAMIC_STATE_VIEWPORT_SHADING_RATE_PALETTE_NV was never set, but is needed by the bound VkPipeline pipeline
shadingRateImageEnable-02056	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportShadingRateImageStateCreateInfoNV>.viewportCount (0) is below the number of viewports (1)
shadingRatePaletteEntryCount-02071	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportShadingRateImageStateCreateInfoNV>.pShadingRatePalettes[0].shadingRatePaletteEntryCount (2) is above shadingRatePaletteSize (1)
sharingMode-00913	vkCreateBuffer: pCreateInfo->pQueueFamilyIndices (NULL) must list the families that share the resource
sharingMode-00914	vkCreateBuffer: pCreateInfo->queueFamilyIndexCount (1) must be at least 2 for concurrent sharing
sharingMode-00941	vkCreateImage: pCreateInfo->pQueueFamilyIndices (NULL) must list the families that share the resource
sharingMode-00942	vkCreateImage: pCreateInfo->queueFamilyIndexCount (1) must be at least 2 for concurrent sharing
sharingMode-01419	vkCreateBuffer: pCreateInfo->pQueueFamilyIndices[1] (1) repeats element 0
sharingMode-01420	vkCreateImage: pCreateInfo->pQueueFamilyIndices[1] (1) repeats element 0
sharingMode-02314	vkGetPhysicalDeviceImageFormatProperties2: pImageFormatInfo->pNext<VkPhysicalDeviceImageDrmFormatModifierInfoEXT>.pQueueFamilyIndices (NULL) must list the families that share the resource
sharingMode-02315	vkGetPhysicalDeviceImageFormatProperties2: pImageFormatInfo->pNext<VkPhysicalDeviceImageDrmFormatModifierInfoEXT>.queueFamilyIndexCount (1) must be at least 2 for concurrent sharing
sharingMode-02316	vkGetPhysicalDeviceImageFormatProperties2: pImageFormatInfo->pNext<VkPhysicalDeviceImageDrmFormatModifierInfoEXT>.pQueueFamilyIndices[1] (0) repeats element 0
signalSemaphoreCount-00084	vkQueueSubmit: pSubmits[0].pNext<VkDeviceGroupSubmitInfo>.signalSemaphoreCount (1) differs from VkSubmitInfo::signalSemaphoreCount (0)
signalSemaphoreValuesCount-00080	vkQueueSubmit: pSubmits[0].pNext<VkD3D12FenceSubmitInfoKHR>.signalSemaphoreValuesCount (1) differs from the 0 signals
size-00026	vkCmdFillBuffer: size (0) must be greater than 0
size-00027	vkCmdFillBuffer: size (4096) from offset 4 ends past the size of VkBuffer to (4096)
size-00028	vkCmdFillBuffer: size (6) is not a multiple of 4
size-00115	vkCmdCopyBuffer: pRegions[0].size (64) from offset 4096 ends past the size of VkBuffer from (4096)
size-00116	vkCmdCopyBuffer: pRegions[0].size (64) from offset 18446744073709551615 ends past the size of VkBuffer to (4096)
size-00296	vkCreatePipelineLayout: pCreateInfo->pPushConstantRanges[0].size (0) must be greater than 0
size-00297	vkCreatePipelineLayout: pCreateInfo->pPushConstantRanges[0].size (6) is not a multiple of 4
size-00298	vkCreatePipelineLayout: pCreateInfo->pPushConstantRanges[0].size (32) at offset 100 ends past maxPushConstantsSize (128)
size-00369	vkCmdPushConstants: size (6) is not a multiple of 4
size-00371	vkCmdPushConstants: size (16) at offset 124 ends past maxPushConstantsSize (128)
size-00680	vkMapMemory: size (0) must be greater than 0
size-00681	vkMapMemory: size (937) from offset 64 ends past the size of VkDeviceMemory memory (1000)
size-00685	vkFlushMappedMemoryRanges: pMemoryRanges[0].size (192) ends at 256, past the mapped bytes of VkDeviceMemory memory (64 to 192)
size-00686	vkFlushMappedMemoryRanges: pMemoryRanges[0].offset (256) is outside the mapped bytes of VkDeviceMemory memory (64 to 192)
size-00912	vkCreateBuffer: pCreateInfo->size (0) must be greater than 0
size-01098	vkQueueBindSparse: pBindInfo[0].pBufferBinds[0].pBinds[0].size (0) must be greater than 0
size-01100	vkQueueBindSparse: pBindInfo[0].pBufferBinds[0].pBinds[0].size (512) from offset 3840 ends past the size of VkBuffer buffer (4096)
size-01102	vkQueueBindSparse: pBindInfo[0].pBufferBinds[0].pBinds[0].size (4096) from offset 0 ends past the size of VkDeviceMemory memory (2048)
size-01188	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].size (0) must be greater than 0, or VK_WHOLE_SIZE
size-01189	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].size (18446744073709551614) from offset 1020 runs past the 1024 bytes of VkBuffer buffer
size-01389	vkFlushMappedMemoryRanges: pMemoryRanges[0].size (VK_WHOLE_SIZE) ends with the mapping at 164, which is not a multiple of nonCoherentAtomSize (64)
size-01390	vkFlushMappedMemoryRanges: pMemoryRanges[0].size (100) is not a multiple of nonCoherentAtomSize (64), and does not end where VkDeviceMemory memory does
size-01988	vkCmdCopyBuffer: pRegions[0].size (0) must be greater than 0
size-02267	vkCreateImage: pCreateInfo->pNext<VkImageDrmFormatModifierExplicitCreateInfoEXT>.pPlaneLayouts[0].size (1) must be 0, as the driver works it out
size-03624	vkBindAccelerationStructureMemoryNV: pBindInfos[0].memoryOffset (3328) leaves less than the required 1024 bytes of VkDeviceMemory memory
size-04023	vkCmdTraceRaysKHR: pRaygenShaderBindingTable->size (64) differs from its stride (32)
size-04631	vkCmdTraceRaysKHR: pMissShaderBindingTable->size (4096) from offset 256 ends past the size of VkBuffer table (4096)
size-04632	vkCmdTraceRaysKHR: pMissShaderBindingTable->stride (8192) is above the size of VkBuffer table (4096)
size-06409	vkCreateBuffer: pCreateInfo->size (1025) is above maxBufferSize (1024)
size-07960	vkMapMemory2: pMemoryMapInfo->size (0) must be greater than 0
size-07961	vkMapMemory2: pMemoryMapInfo->size (937) from offset 64 ends past the size of VkDeviceMemory memory (1000)
size-08767	vkCmdBindIndexBuffer2: size (7) is not a multiple of the size of an index (2)
size-08768	vkCmdBindIndexBuffer2: size (1026) from offset 0 ends past the size of VkBuffer buffer (1024)
size-09013	vkCreateComputePipelines: pCreateInfos[0].pNext<VkComputePipelineIndirectBufferInfoNV>.size (255) is below the required 256
size-10729	vkCreateRenderPass: pCreateInfo->pNext<VkTileMemorySizeInfoQCOM>.size (16777217) is more than any heap of tile memory holds
size-11133	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].data.pPushConstant->updateRange.size (8) must be 4 for a sequence index
size-11203	vkWriteSamplerDescriptorsEXT: pDescriptors[0].size (16) is below the 32 bytes of a VK_DESCRIPTOR_TYPE_SAMPLER
size-11207	vkWriteResourceDescriptorsEXT: pDescriptors[0].size (16) is below the 32 bytes of a VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
size-11364	vkCmdBindDescriptorBuffersEXT: pBindingInfos[0].address (0xffc0) is not in any live buffer whose address was asked for
size-11411	vkCmdFillMemoryKHR: pDstRange->address (0x0) cannot hold 1024 bytes
size-13016	vkCmdCopyMemoryKHR: pCopyMemoryInfo->pRegions[0].dstRange.size (1023) is below the size of srcRange (1024)
size-13037	vkCmdCopyMemoryToImageKHR: pCopyMemoryInfo->pRegions[0].addressRange.size (1024) is below the 1084 bytes that the copy spans
size-13072	vkCmdBindVertexBuffers3KHR: pBindingInfos[0].addressRange.size (0) needs the nullDescriptor feature, which is not enabled
sliceCount-07868	vkCreateImageView: pCreateInfo->pNext<VkImageViewSlicedCreateInfoEXT>.sliceCount (0) must be greater than 0
sliceOffset-07867	vkCreateImageView: pCreateInfo->pNext<VkImageViewSlicedCreateInfoEXT>.sliceOffset (1) is not one of the 1 slice of the mip level
source-11245	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].bindingCount (2) must be 1 for VK_DESCRIPTOR_MAPPING_SOURCE_PUSH_DATA_EXT
source-11246	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.pushDataOffset (2) is not a multiple of 4
source-11247	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.pushAddressOffset (4) is not a multiple of 8
source-11248	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].bindingCount (2) must be 1 for VK_DESCRIPTOR_MAPPING_SOURCE_SHADER_RECORD_DATA_EXT
source-11249	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.shaderRecordDataOffset (2) is not a multiple of 4
source-11250	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.shaderRecordAddressOffset (4) is not a multiple of 8
source-11356	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].resourceMask (VK_SPIRV_RESOURCE_TYPE_SAMPLER_BIT_EXT) must include VK_SPIRV_RESOURCE_TYPE_UNIFORM_BUFFER_BIT_EXT for this VK_DESCRIPTOR_MAPPING_SOURCE_PUSH_DATA_EXT
source-11357	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].resourceMask (VK_SPIRV_RESOURCE_TYPE_SAMPLER_BIT_EXT) must include VK_SPIRV_RESOURCE_TYPE_UNIFORM_BUFFER_BIT_EXT or VK_SPIRV_RESOURCE_TYPE_READ_ONLY_STORAGE_BUFFER_BIT_EXT or VK_SPIRV_RESOURCE_TYPE_READ_WRITE_STORAGE_BUFFER_BIT_EXT or VK_SPIRV_RESOURCE_TYPE_ACCELERATION_STRUCTURE_BIT_EXT for this VK_DESCRIPTOR_MAPPING_SOURCE_PUSH_ADDRESS_EXT
source-11358	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].resourceMask (VK_SPIRV_RESOURCE_TYPE_UNIFORM_BUFFER_BIT_EXT) must include VK_SPIRV_RESOURCE_TYPE_SAMPLER_BIT_EXT or VK_SPIRV_RESOURCE_TYPE_SAMPLED_IMAGE_BIT_EXT or VK_SPIRV_RESOURCE_TYPE_COMBINED_SAMPLED_IMAGE_BIT_EXT for this VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_PUSH_INDEX_EXT
source-11389	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].bindingCount (2) must be 1 with an embedded sampler
source-12452	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.pushDataOffset (256) leaves no room for 4 bytes in maxPushDataSize (256)
source-12453	vkCreateComputePipelines: pCreateInfos[0].stage.pNext<VkShaderDescriptorSetAndBindingMappingInfoEXT>.pMappings[0].sourceData.pushAddressOffset (256) leaves no room for 8 bytes in maxPushDataSize (256)
sparseImageFloat32AtomicMinMax-04975	vkCreateDevice: pCreateInfo->pNext enables sparseImageFloat32AtomicMinMax without shaderImageFloat32AtomicMinMax
splitInstanceBindRegionCount-01636	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.splitInstanceBindRegionCount (2) must be 0 or 4, one for each pair of devices
src-03411	vkCmdCopyAccelerationStructureKHR: pInfo->src (VkAccelerationStructureKHR structure) was built without VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_COMPACTION_BIT_KHR
src-04959	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) reads VkAccelerationStructureKHR structure, which was never built, copied to or deserialized
src-07532	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) reads VkMicromapEXT micromap, which was never built, copied to or deserialized
src-07540	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) reads VkMicromapEXT micromap, which was never built, copied to or deserialized
src-11586	vkCopyAccelerationStructureKHR: pInfo->src (VkAccelerationStructureKHR structure) was never built, copied to or deserialized
src-11588	vkCopyAccelerationStructureKHR: pInfo->src (VkAccelerationStructureKHR structure) was created at a device address, so the host cannot use it
src-11633	vkQueueSubmit: pSubmits[0].pCommandBuffers[0] (VkCommandBuffer cb) reads VkAccelerationStructureKHR structure, which was never built, copied to or deserialized
src-11670	vkCopyMicromapEXT: pInfo->src (VkMicromapEXT micromap) was never built, copied to or deserialized
src-11678	vkCopyAccelerationStructureToMemoryKHR: pInfo->src (VkAccelerationStructureKHR structure) was created at a device address, so the host cannot use it
srcAccelerationStructure-04629	vkCmdBuildAccelerationStructuresKHR: pInfos[0].srcAccelerationStructure (VkAccelerationStructureKHR other) has been destroyed
srcAccelerationStructure-11546	vkCmdBuildAccelerationStructuresKHR: pInfos[0].srcAccelerationStructure (VkAccelerationStructureKHR structure) must be null for a micromap
srcAccessMask-00868	vkCreateRenderPass: pCreateInfo->pDependencies[0].srcAccessMask includes VK_ACCESS_2_INDEX_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT) performs
srcAccessMask-02815	vkCmdPipelineBarrier: pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_SHADER_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT) performs
srcAccessMask-03088	vkCreateRenderPass2: pCreateInfo->pDependencies[0].srcAccessMask includes VK_ACCESS_2_INDEX_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT) performs
srcAccessMask-03900	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03901	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_INDEX_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03902	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03903	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03904	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_UNIFORM_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03905	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_SHADER_SAMPLED_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03906	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_SHADER_STORAGE_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03907	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03909	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_SHADER_WRITE_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03910	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03911	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03912	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03913	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03914	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_TRANSFER_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03915	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_TRANSFER_WRITE_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03916	vkCmdPipelineBarrier2: pDependencyInfo->pNext<VkMemoryRangeBarriersInfoKHR>.pMemoryRangeBarriers[0].srcAccessMask has VK_ACCESS_2_HOST_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_NONE) performs
srcAccessMask-03917	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_HOST_WRITE_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03918	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_CONDITIONAL_RENDERING_READ_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03919	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_FRAGMENT_DENSITY_MAP_READ_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03920	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_TRANSFORM_FEEDBACK_WRITE_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03922	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03923	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03924	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03925	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03926	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03927	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-03928	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-04747	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-04858	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_VIDEO_DECODE_READ_BIT_KHR, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-04859	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-04860	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_VIDEO_ENCODE_READ_BIT_KHR, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-04861	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_VIDEO_ENCODE_WRITE_BIT_KHR, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-04994	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_INVOCATION_MASK_READ_BIT_HUAWEI, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-06256	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask (VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR) reads acceleration structures, which VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT cannot do without the rayQuery feature
srcAccessMask-07272	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-07454	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_SHADER_READ_BIT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-07455	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_OPTICAL_FLOW_READ_BIT_NV, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-07456	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_OPTICAL_FLOW_WRITE_BIT_NV, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-07457	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_MICROMAP_WRITE_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-07458	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_MICROMAP_READ_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-08118	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-10670	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-10671	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-11294	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_SAMPLER_HEAP_READ_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-11771	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_MEMORY_DECOMPRESSION_READ_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAccessMask-11772	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcAccessMask has VK_ACCESS_2_MEMORY_DECOMPRESSION_WRITE_BIT_EXT, which no stage of srcStageMask (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT) performs
srcAddress-07685	vkCmdDecompressMemoryEXT: pDecompressMemoryInfoEXT->pRegions[0].srcAddress (0x1001) is not a multiple of 4
srcAddress-07686	vkCmdDecompressMemoryEXT: pDecompressMemoryInfoEXT->pRegions[0].compressedSize (64) from offset 131068 ends past the size of VkBuffer buffer (131072)
srcAddress-07691	vkCmdDecompressMemoryEXT: pDecompressMemoryInfoEXT->pRegions[0].dstAddress (0x1004) starts 128 bytes that overlap the source
srcAddress-11764	vkCmdDecompressMemoryEXT: pDecompressMemoryInfoEXT->pRegions[0].srcAddress (0x1000) needs the usage VK_BUFFER_USAGE_2_MEMORY_DECOMPRESSION_BIT_EXT, but is in VkBuffer buffer, which has only VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT|VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
srcAlphaBlendFactor-00610	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].srcAlphaBlendFactor (VK_BLEND_FACTOR_SRC1_ALPHA) needs the dualSrcBlend feature, which is not enabled
srcArrayElement-00346	vkUpdateDescriptorSets: pDescriptorCopies[0].descriptorCount (2) in VkDescriptorSet source from element 3 runs past the end: binding 0 and those after it have 4 in all
srcBinding-00345	vkUpdateDescriptorSets: pDescriptorCopies[0].srcBinding (3) is not a binding of VkDescriptorSet source
srcBinding-02223	vkUpdateDescriptorSets: pDescriptorCopies[0].srcArrayElement (1) must be a multiple of 4, as it counts bytes of an inline uniform block
srcBinding-02225	vkUpdateDescriptorSets: pDescriptorCopies[0].descriptorCount (5) must be a multiple of 4, as it counts bytes of an inline uniform block
srcBuffer-00118	vkCmdCopyBuffer: srcBuffer (VkBuffer from) needs the usage VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_DST_BIT
srcBuffer-00119	vkCmdCopyBuffer: srcBuffer (VkBuffer from) needs memory, but it was never bound to any
srcBuffer-00174	vkCmdCopyBufferToImage: srcBuffer (VkBuffer from) needs the usage VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT, but it has only VK_BUFFER_USAGE_2_TRANSFER_DST_BIT
srcBuffer-00176	vkCmdCopyBufferToImage: srcBuffer (VkBuffer from) needs memory, but it was never bound to any
srcColorBlendFactor-00608	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pAttachments[0].srcColorBlendFactor (VK_BLEND_FACTOR_SRC1_ALPHA) needs the dualSrcBlend feature, which is not enabled
srcCopyFlags-10940	vkCmdCopyMemoryIndirectKHR: pCopyMemoryIndirectInfo->srcCopyFlags (VK_ADDRESS_COPY_PROTECTED_BIT_KHR) must not name protected memory
srcImage-00136	vkCmdCopyImage: dstImage (VkImage dst) has 4 samples, but VkImage src has 1
srcImage-00146	vkCmdCopyImage: pRegions[0].srcOffset.y (1) must be 0, as VkImage src is 1D
srcImage-00186	vkCmdCopyImageToBuffer: srcImage (VkImage src) needs the usage VK_IMAGE_USAGE_TRANSFER_SRC_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_DST_BIT
srcImage-00219	vkCmdBlitImage: srcImage (VkImage src) needs the usage VK_IMAGE_USAGE_TRANSFER_SRC_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_DST_BIT
srcImage-00220	vkCmdBlitImage: srcImage (VkImage src) needs memory, but it was never bound to any
srcImage-00229	vkCmdBlitImage: dstImage (VkImage dst) is VK_FORMAT_R8G8B8A8_UNORM and VkImage src is VK_FORMAT_R8_SINT, but only one is a signed integer
srcImage-00230	vkCmdBlitImage: dstImage (VkImage dst) is VK_FORMAT_R8_UINT and VkImage src is VK_FORMAT_R8G8B8A8_UNORM, but only one is an unsigned integer
srcImage-00231	vkCmdBlitImage: dstImage (VkImage dst) is VK_FORMAT_D16_UNORM and VkImage src is VK_FORMAT_D32_SFLOAT, but depth and stencil cannot be converted
srcImage-00232	vkCmdBlitImage: filter (VK_FILTER_LINEAR) must be VK_FILTER_NEAREST, as VkImage src has depth or stencil
srcImage-00233	vkCmdBlitImage: srcImage (VkImage src) has 4 samples, but must have 1
srcImage-00240	vkCmdBlitImage: pRegions[0].dstSubresource.baseArrayLayer (1) must be 0 in a transfer with a 3D image
srcImage-00245	vkCmdBlitImage: pRegions[0].srcOffsets[1].y (0) must be 1, as VkImage src is 1D
srcImage-00247	vkCmdBlitImage: pRegions[0].srcOffsets[1].z (0) must be 1, as VkImage src is 2D
srcImage-00256	vkCmdResolveImage: srcImage (VkImage src) needs memory, but it was never bound to any
srcImage-00257	vkCmdResolveImage: srcImage (VkImage dst) has 1 sample, so there is nothing to resolve
srcImage-00271	vkCmdResolveImage: pRegions[0].extent.height (16) must come to 1, as VkImage src is 1D
srcImage-00273	vkCmdResolveImage: pRegions[0].srcOffset.z (1) must be 0, as VkImage src is 2D
srcImage-01386	vkCmdResolveImage: dstImage (VkImage dst) is VK_FORMAT_B8G8R8A8_UNORM and VkImage src is VK_FORMAT_R8G8B8A8_UNORM, but a resolve cannot convert
srcImage-01548	vkCmdCopyImage: dstImage (VkImage dst) is VK_FORMAT_R8_UNORM, which is not size-compatible with VK_FORMAT_R8G8B8A8_UNORM of VkImage src
srcImage-01551	vkCmdCopyImage: pRegions[0].dstSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) differs from that of srcSubresource (VK_IMAGE_ASPECT_COLOR_BIT)
srcImage-01556	vkCmdCopyImage: pRegions[0].dstSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) must be color, as VkImage src is multi-planar
srcImage-01728	vkCmdCopyImage: pRegions[0].extent.width (15) is not a multiple of the block width of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4), and does not end at the edge of mip level 0 of VkImage src
srcImage-01729	vkCmdCopyImage: pRegions[0].extent.height (15) is not a multiple of the block height of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4), and does not end at the edge of mip level 0 of VkImage src
srcImage-01730	vkCmdCopyImage: pRegions[0].extent.depth (3) is not a multiple of the block depth of VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT (4), and does not end at the edge of mip level 0 of VkImage src
srcImage-01785	vkCmdCopyImage: pRegions[0].srcOffset.z (1) must be 0, as VkImage src is 1D
srcImage-01787	vkCmdCopyImage: pRegions[0].srcOffset.z (1) must be 0, as VkImage src is 2D
srcImage-01790	vkCmdCopyImage: pRegions[0].extent.depth (2) must come to 1, as VkImage src is 2D
srcImage-01791	vkCmdCopyImage: pRegions[0].extent.depth (2) differs from the 1 layer of srcSubresource
srcImage-01995	vkCmdCopyImage: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT, which VK_FORMAT_R32_UINT lacks with the tiling of VkImage src
srcImage-01998	vkCmdCopyImageToBuffer: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage src
srcImage-01999	vkCmdBlitImage: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_BLIT_SRC_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage src
srcImage-04443	vkCmdCopyImage: pRegions[0].srcSubresource.baseArrayLayer (1) must be 0 in a transfer with a 3D image
srcImage-04446	vkCmdResolveImage: pRegions[0].srcSubresource.layerCount (2) must be 1 in a transfer with a 3D image
srcImage-04447	vkCmdResolveImage: pRegions[0].dstSubresource.baseArrayLayer (1) must be 0 in a transfer with a 3D image
srcImage-06421	vkCmdBlitImage2: pBlitImageInfo->srcImage (VkImage src) is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM, which is a Y'CbCr format
srcImage-06762	vkCmdResolveImage: srcImage (VkImage src) needs the usage VK_IMAGE_USAGE_TRANSFER_SRC_BIT, but it has only VK_IMAGE_USAGE_TRANSFER_DST_BIT
srcImage-06763	vkCmdResolveImage: srcImage (VkImage src) needs VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT, which VK_FORMAT_R8G8B8A8_UNORM lacks with the tiling of VkImage src
srcImage-07274	vkCmdCopyImageToBuffer: pRegions[0].imageOffset.x (2) is not a multiple of the block width of VK_FORMAT_BC1_RGBA_UNORM_BLOCK (4)
srcImage-07743	vkCmdCopyImage: dstImage (VkImage dst) is 1D, but VkImage src is 2D, which needs the maintenance5 feature
srcImage-07966	vkCmdCopyImage: srcImage (VkImage src) needs memory, but it was never bound to any
srcImage-08713	vkCmdCopyImage: pRegions[0].srcSubresource.aspectMask (VK_IMAGE_ASPECT_COLOR_BIT) must be one plane of VkImage src, which is VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
srcImage-08793	vkCmdCopyImage: pRegions[0].dstSubresource.layerCount (2) comes to 2, but that of srcSubresource to 1
srcImage-08794	vkCmdCopyImage: pRegions[0].dstSubresource.layerCount (2) comes to 2, but that of srcSubresource to 4
srcImage-09069	vkCopyImageToImage: pCopyImageToImageInfo->dstImage (VkImage dst) was not created with the same parameters as VkImage src
srcImage-09247	vkCmdCopyImage: dstImage (VkImage dst) is VK_FORMAT_ASTC_8x8_UNORM_BLOCK, whose blocks differ in extent from VK_FORMAT_BC7_UNORM_BLOCK of VkImage src
srcImage-09459	vkCmdBlitImage: dstImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) must be VK_IMAGE_LAYOUT_GENERAL, as mip level 0 of VkImage src is both read and written
srcImage-09460	vkCmdCopyImage: dstImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) must be VK_IMAGE_LAYOUT_GENERAL, as mip level 0 of VkImage src is both read and written
srcImage-10907	vkCmdCopyImage: pRegions[0].extent.depth (2) must come to 1, as VkImage dst is 1D
srcImage-10908	vkCmdCopyImage: pRegions[0].extent.height (16) must come to 1, as VkImage dst is 1D
srcImage-10983	vkCmdResolveImage2: pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.resolveMode (VK_RESOLVE_MODE_NONE) names no way to resolve color
srcImage-10984	vkCmdResolveImage2: pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.resolveMode (VK_RESOLVE_MODE_MIN_BIT) must be VK_RESOLVE_MODE_AVERAGE_BIT for VK_FORMAT_R8G8B8A8_SRGB
srcImage-10985	vkCmdResolveImage2: pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.resolveMode (VK_RESOLVE_MODE_AVERAGE_BIT) must be VK_RESOLVE_MODE_SAMPLE_ZERO_BIT for VK_FORMAT_R8_UINT
srcImage-10986	vkCmdResolveImage2: pResolveImageInfo->srcImage (VkImage src) has depth or stencil, so the chain needs a VkResolveImageModeInfoKHR
srcImage-10987	vkCmdResolveImage2: pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.resolveMode (VK_RESOLVE_MODE_NONE) names no way to resolve an aspect that pRegions has
srcImage-10988	vkCmdResolveImage2: pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.stencilResolveMode (VK_RESOLVE_MODE_NONE) names no way to resolve an aspect that pRegions has
srcImage-10989	vkCmdResolveImage2: pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.resolveMode (VK_RESOLVE_MODE_AVERAGE_BIT) is not among supportedDepthResolveModes (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT|VK_RESOLVE_MODE_MIN_BIT)
srcImage-10990	vkCmdResolveImage2: pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.stencilResolveMode (VK_RESOLVE_MODE_MIN_BIT) is not among supportedStencilResolveModes (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT)
srcImage-10991	vkCmdResolveImage2: pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.stencilResolveMode (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT) differs from resolveMode, but the device lacks independentResolve
srcImage-10992	vkCmdResolveImage2: pResolveImageInfo->pRegions[0].srcSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) must have both depth and stencil, as the device lacks independentResolveNone
srcImageLayout-00128	vkCmdCopyImage: srcImageLayout (VK_IMAGE_LAYOUT_GENERAL) needs VkImage src to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
srcImageLayout-00189	vkCmdCopyImageToBuffer: srcImageLayout (VK_IMAGE_LAYOUT_GENERAL) needs VkImage src to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
srcImageLayout-00221	vkCmdBlitImage: srcImageLayout (VK_IMAGE_LAYOUT_GENERAL) needs VkImage src to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
srcImageLayout-00260	vkCmdResolveImage: srcImageLayout (VK_IMAGE_LAYOUT_GENERAL) needs VkImage src to be in VK_IMAGE_LAYOUT_GENERAL, but it is in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
srcImageLayout-01397	vkCmdCopyImageToBuffer: srcImageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
srcImageLayout-01398	vkCmdBlitImage: srcImageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
srcImageLayout-01400	vkCmdResolveImage: srcImageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
srcImageLayout-01917	vkCmdCopyImage: srcImageLayout (VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL) must be one of VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
srcImageLayout-09064	vkCopyImageToMemory: pCopyImageToMemoryInfo->srcImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) needs VkImage src to be in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, but it is in VK_IMAGE_LAYOUT_GENERAL
srcImageLayout-09065	vkCopyImageToMemory: pCopyImageToMemoryInfo->srcImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) must be one of VK_IMAGE_LAYOUT_GENERAL
srcImageLayout-09070	vkCopyImageToImage: pCopyImageToImageInfo->srcImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) needs VkImage src to be in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, but it is in VK_IMAGE_LAYOUT_GENERAL
srcImageLayout-09072	vkCopyImageToImage: pCopyImageToImageInfo->srcImageLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) must be one of VK_IMAGE_LAYOUT_GENERAL
srcInfosCount-10563	vkCmdBuildPartitionedAccelerationStructuresNV: pBuildInfo->srcInfosCount (0x10002) is not a multiple of 4
srcOffset-00113	vkCmdCopyBuffer: pRegions[0].srcOffset (4096) is not below the size of VkBuffer from (4096)
srcOffset-00144	vkCmdCopyImage: pRegions[0].srcOffset.x (-1) must not be negative
srcOffset-00145	vkCmdCopyImage: pRegions[0].extent.height (16) from 49 ends at 65, past the height of mip level 0 of VkImage src (64)
srcOffset-00147	vkCmdCopyImage: pRegions[0].extent.depth (1) from 8 ends at 9, past the depth of mip level 0 of VkImage src (8)
srcOffset-00243	vkCmdBlitImage: pRegions[0].srcOffsets[0].x (-1) is not between 0 and the width of mip level 0 of VkImage src (64)
srcOffset-00244	vkCmdBlitImage: pRegions[0].srcOffsets[1].y (65) is not between 0 and the height of mip level 0 of VkImage src (64)
srcOffset-00246	vkCmdBlitImage: pRegions[0].srcOffsets[1].z (9) is not between 0 and the depth of mip level 0 of VkImage src (8)
srcOffset-00269	vkCmdResolveImage: pRegions[0].extent.width (16) from 49 ends at 65, past the width of mip level 0 of VkImage src (64)
srcOffset-00270	vkCmdResolveImage: pRegions[0].extent.height (16) from 49 ends at 65, past the height of mip level 0 of VkImage src (64)
srcOffset-00272	vkCmdResolveImage: pRegions[0].extent.depth (1) from 1 ends at 2, past the depth of mip level 0 of VkImage src (1)
srcOffset-01783	vkCmdCopyImage: pRegions[0].srcOffset.x (4) is not a multiple of the transfer granularity of queue family 2 (8 texels of mip level 0 of VkImage src)
srcPremultiplied-01424	vkCreateGraphicsPipelines: pCreateInfos[0].pColorBlendState->pNext<VkPipelineColorBlendAdvancedStateCreateInfoEXT>.srcPremultiplied (VK_FALSE) needs a device with advancedBlendNonPremultipliedSrcColor
srcPremultiplied-07505	vkCmdSetColorBlendAdvancedEXT: pColorBlendAdvanced[0].srcPremultiplied (VK_FALSE) must be VK_TRUE, as the device lacks advancedBlendNonPremultipliedSrcColor
srcQueueFamilyIndex-01182	vkCmdPipelineBarrier: pImageMemoryBarriers[0].srcQueueFamilyIndex (0) differs from dstQueueFamilyIndex (1), which is not allowed inside a render pass instance
srcQueueFamilyIndex-02803	vkCmdWaitEvents: pBufferMemoryBarriers[0].srcQueueFamilyIndex (0) differs from dstQueueFamilyIndex (1), which is not allowed in this command
srcQueueFamilyIndex-03938	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL) needs the usage VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT or VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, which VkImage image was created without
srcQueueFamilyIndex-03939	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL) needs the usage VK_IMAGE_USAGE_SAMPLED_BIT or VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT or VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, which VkImage image was created without
srcQueueFamilyIndex-04065	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL) needs the usage VK_IMAGE_USAGE_SAMPLED_BIT or VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT or VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, which VkImage image was created without
srcQueueFamilyIndex-04066	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) needs the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, which VkImage image was created without
srcQueueFamilyIndex-04067	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL) needs the usage VK_IMAGE_USAGE_SAMPLED_BIT or VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT or VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, which VkImage image was created without
srcQueueFamilyIndex-04068	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL) needs the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, which VkImage image was created without
srcQueueFamilyIndex-07006	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT) needs the usage VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT or VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, which VkImage image was created without
srcQueueFamilyIndex-07120	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_VIDEO_DECODE_SRC_KHR) needs the usage VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR, which VkImage image was created without
srcQueueFamilyIndex-07121	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_VIDEO_DECODE_DST_KHR) needs the usage VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR, which VkImage image was created without
srcQueueFamilyIndex-07122	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_VIDEO_DECODE_DPB_KHR) needs the usage VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR, which VkImage image was created without
srcQueueFamilyIndex-07123	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_VIDEO_ENCODE_SRC_KHR) needs the usage VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR, which VkImage image was created without
srcQueueFamilyIndex-07124	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_VIDEO_ENCODE_DST_KHR) needs the usage VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR, which VkImage image was created without
srcQueueFamilyIndex-07125	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_VIDEO_ENCODE_DPB_KHR) needs the usage VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR, which VkImage image was created without
srcQueueFamilyIndex-09099	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].srcQueueFamilyIndex (4294967293) is VK_QUEUE_FAMILY_FOREIGN_EXT, which needs VK_EXT_queue_family_foreign
srcQueueFamilyIndex-09550	vkCmdPipelineBarrier: pImageMemoryBarriers[0].newLayout (VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ) needs the usage VK_IMAGE_USAGE_STORAGE_BIT or VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, which VkImage image was created without
srcQueueFamilyIndex-10287	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_VIDEO_ENCODE_QUANTIZATION_MAP_KHR) needs the usage VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR or VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR, which VkImage image was created without
srcQueueFamilyIndex-10387	vkCmdPipelineBarrier2: pDependencyInfo->pBufferMemoryBarriers[0] moves VkBuffer buffer from queue family 1 to 2, but the command buffer is of family 0
srcQueueFamilyIndex-10388	vkCmdPipelineBarrier: pBufferMemoryBarriers[0] moves VkBuffer buffer from queue family 1 to 2, but the command buffer is of family 0
srcQueueFamilyIndex-12332	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) must be VK_IMAGE_LAYOUT_GENERAL or VK_IMAGE_LAYOUT_UNDEFINED, as VkImage image is exchanged with Direct3D 11
srcRange-13015	vkCmdCopyMemoryKHR: pCopyMemoryInfo->pRegions[0] shares the address 5119 with a range of pRegions[0]
srcRange-13017	vkCmdCopyMemoryKHR: pCopyMemoryInfo->pRegions[0].srcRange.address (0x1000) needs the usage VK_BUFFER_USAGE_2_TRANSFER_SRC_BIT, but is in VkBuffer from, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
srcRect-01257	vkQueuePresentKHR: pPresentInfo->pNext<VkDisplayPresentInfoKHR>.srcRect (offset (x 0, y 0), extent (width 65, height 65)) is not within the presented image (64 by 64)
srcSet-00349	vkUpdateDescriptorSets: pDescriptorCopies[0].dstSet (VkDescriptorSet set) is also the source, and the two ranges overlap in binding 2
srcSet-01918	vkUpdateDescriptorSets: pDescriptorCopies[0].dstSet (VkDescriptorSet set) must have an update-after-bind layout, as VkDescriptorSet source has
srcSet-01920	vkUpdateDescriptorSets: pDescriptorCopies[0].dstSet (VkDescriptorSet set) must have an update-after-bind pool, as VkDescriptorSet source has
srcSet-04613	vkUpdateDescriptorSets: pDescriptorCopies[0].srcBinding (0) now holds VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, but dstBinding is of VK_DESCRIPTOR_TYPE_STORAGE_BUFFER
srcSet-04885	vkUpdateDescriptorSets: pDescriptorCopies[0].dstSet (VkDescriptorSet set) has an update-after-bind layout, but that of VkDescriptorSet source is neither that nor host-only
srcSet-04887	vkUpdateDescriptorSets: pDescriptorCopies[0].dstSet (VkDescriptorSet set) has an update-after-bind pool, but that of VkDescriptorSet source is neither that nor host-only
srcStageMask-01158	vkCmdWaitEvents: srcStageMask (VK_PIPELINE_STAGE_TRANSFER_BIT) is wrong here: the command waits for VkEvent a from VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT, but what was signaled is VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT
srcStageMask-03827	vkCmdSetEvent2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
srcStageMask-03842	vkCmdWaitEvents2: pDependencyInfos[0].pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
srcStageMask-03851	vkCmdPipelineBarrier2: pDependencyInfo->pBufferMemoryBarriers[0].srcQueueFamilyIndex (0) differs from dstQueueFamilyIndex (1), which is not allowed with the host stage
srcStageMask-03854	vkCmdPipelineBarrier2: pDependencyInfo->pImageMemoryBarriers[0].srcQueueFamilyIndex (0) differs from dstQueueFamilyIndex (1), which is not allowed with the host stage
srcStageMask-03855	vkCmdPipelineBarrier2: pDependencyInfo->pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) is not a layout that the host can have used, but srcStageMask has the host stage
srcStageMask-03929	vkCmdPipelineBarrier2: pDependencyInfo->pNext<VkMemoryRangeBarriersInfoKHR>.pMemoryRangeBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, which needs the geometryShader feature to be enabled
srcStageMask-03930	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT, which needs the tessellationShader feature to be enabled
srcStageMask-03931	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT, which needs the conditionalRendering feature to be enabled
srcStageMask-03932	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT, which needs the fragmentDensityMap feature to be enabled
srcStageMask-03933	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT, which needs the transformFeedback feature to be enabled
srcStageMask-03934	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT, which needs the meshShader feature to be enabled
srcStageMask-03935	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT, which needs the taskShader feature to be enabled
srcStageMask-03937	vkCmdPipelineBarrier: srcStageMask (VK_PIPELINE_STAGE_NONE) needs the synchronization2 feature
srcStageMask-04090	vkCreateRenderPass: pCreateInfo->pDependencies[0].srcStageMask has VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, which needs the geometryShader feature to be enabled
srcStageMask-04091	vkCmdPipelineBarrier: srcStageMask has VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT, which needs the tessellationShader feature to be enabled
srcStageMask-04092	vkCmdPipelineBarrier: srcStageMask has VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT, which needs the conditionalRendering feature to be enabled
srcStageMask-04093	vkCmdPipelineBarrier: srcStageMask has VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT, which needs the fragmentDensityMap feature to be enabled
srcStageMask-04094	vkCmdPipelineBarrier: srcStageMask has VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT, which needs the transformFeedback feature to be enabled
srcStageMask-04095	vkCmdPipelineBarrier: srcStageMask has VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT, which needs the meshShader feature to be enabled
srcStageMask-04096	vkCmdPipelineBarrier: srcStageMask has VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT, which needs the taskShader feature to be enabled
srcStageMask-04957	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI, which needs the subpassShading feature to be enabled
srcStageMask-04995	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI, which needs the invocationMask feature to be enabled
srcStageMask-06451	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) has VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT in a srcStageMask, which queue family 0 does not have
srcStageMask-06453	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) has VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT in a srcStageMask, which queue family 0 does not have
srcStageMask-06459	vkCmdWaitEvents: srcStageMask has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
srcStageMask-06461	vkCmdPipelineBarrier: srcStageMask has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
srcStageMask-07308	vkCmdWaitEvents: srcStageMask has VK_PIPELINE_STAGE_2_HOST_BIT, but a render pass instance cannot wait for the host
srcStageMask-07316	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR, which needs the attachmentFragmentShadingRate or shadingRateImage feature to be enabled
srcStageMask-07318	vkCmdPipelineBarrier: srcStageMask has VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR, which needs the attachmentFragmentShadingRate or shadingRateImage feature to be enabled
srcStageMask-07946	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR, which needs the rayTracingPipeline feature to be enabled
srcStageMask-07949	vkCmdPipelineBarrier: srcStageMask has VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR, which needs the rayTracingPipeline feature to be enabled
srcStageMask-09391	vkCmdSetEvent2: pDependencyInfo->pMemoryBarriers[0].srcStageMask (VK_PIPELINE_STAGE_2_HOST_BIT) has the host stage, which a command cannot set or reset an event in
srcStageMask-09556	vkCmdPipelineBarrier: srcStageMask (VK_PIPELINE_STAGE_VERTEX_SHADER_BIT|VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT) has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, but dynamic rendering allows only framebuffer-space stages
srcStageMask-09633	vkCmdPipelineBarrier: pImageMemoryBarriers[0].srcQueueFamilyIndex (0) differs from dstQueueFamilyIndex (1), which is not allowed with the host stage
srcStageMask-09634	vkCmdPipelineBarrier: pBufferMemoryBarriers[0].srcQueueFamilyIndex (0) differs from dstQueueFamilyIndex (1), which is not allowed with the host stage
srcStageMask-09673	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
srcStageMask-09675	vkCmdPipelineBarrier2: pDependencyInfo->pBufferMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
srcStageMask-10751	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR, which needs the accelerationStructure feature to be enabled
srcStageMask-10752	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR, which needs the rayTracingMaintenance1 feature to be enabled
srcStageMask-10754	vkCmdPipelineBarrier: srcStageMask has VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR, which needs the accelerationStructure feature to be enabled
srcStageMask-11541	vkCmdPipelineBarrier2: pDependencyInfo->pMemoryBarriers[0].srcStageMask has VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT, which needs the micromap feature to be enabled
srcStageMask-13089	vkCmdPipelineBarrier2: pDependencyInfo->pNext<VkMemoryRangeBarriersInfoKHR>.pMemoryRangeBarriers[0].srcQueueFamilyIndex (0) differs from dstQueueFamilyIndex (1), which is not allowed with the host stage
srcSubpass-00864	vkCreateRenderPass: pCreateInfo->pDependencies[0].srcSubpass (1) comes after dstSubpass (0)
srcSubpass-00865	vkCreateRenderPass: pCreateInfo->pDependencies[0].srcSubpass (VK_SUBPASS_EXTERNAL) cannot be VK_SUBPASS_EXTERNAL when dstSubpass is too
srcSubpass-00872	vkCreateRenderPass: pCreateInfo->pDependencies[0].dependencyFlags (0) needs VK_DEPENDENCY_VIEW_LOCAL_BIT, as subpass 0 has several views and depends on itself
srcSubpass-02243	vkCreateRenderPass: pCreateInfo->pDependencies[0].dependencyFlags (0) needs VK_DEPENDENCY_BY_REGION_BIT between framebuffer-space stages of one subpass
srcSubpass-02245	vkCreateRenderPass2: pCreateInfo->pDependencies[0].dependencyFlags (0) needs VK_DEPENDENCY_BY_REGION_BIT between framebuffer-space stages of one subpass
srcSubpass-02526	vkCreateRenderPass2: pCreateInfo->pDependencies[0].srcSubpass (2) is not below subpassCount (2)
srcSubpass-03084	vkCreateRenderPass2: pCreateInfo->pDependencies[0].srcSubpass (1) comes after dstSubpass (0)
srcSubpass-03085	vkCreateRenderPass2: pCreateInfo->pDependencies[0].srcSubpass (VK_SUBPASS_EXTERNAL) cannot be VK_SUBPASS_EXTERNAL when dstSubpass is too
srcSubpass-06809	vkCreateRenderPass: pCreateInfo->pDependencies[0].dstStageMask includes VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, but within a subpass only framebuffer-space stages can wait for one
srcSubpass-06810	vkCreateRenderPass2: pCreateInfo->pDependencies[0].dstStageMask includes VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, but within a subpass only framebuffer-space stages can wait for one
srcSubresource-01705	vkCmdBlitImage: pRegions[0].srcSubresource.mipLevel (1) is beyond the 1 mip level of VkImage src
srcSubresource-01707	vkCmdBlitImage: pRegions[0].srcSubresource.layerCount (1) from layer 1 runs past the 1 layer of VkImage src
srcSubresource-01709	vkCmdResolveImage: pRegions[0].srcSubresource.mipLevel (1) is beyond the 1 mip level of VkImage src
srcSubresource-01711	vkCmdResolveImage: pRegions[0].srcSubresource.layerCount (1) from layer 1 runs past the 1 layer of VkImage src
srcSubresource-07967	vkCmdCopyImage: pRegions[0].srcSubresource.mipLevel (1) is beyond the 1 mip level of VkImage src
srcSubresource-07968	vkCmdCopyImage: pRegions[0].srcSubresource.layerCount (1) from layer 1 runs past the 1 layer of VkImage src
srcSubresource-10211	vkCmdCopyImage: pRegions[0].dstSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) of VK_FORMAT_D24_UNORM_S8_UINT cannot be copied as VK_FORMAT_R8G8B8A8_UNORM
srcSubresource-10212	vkCmdCopyImage: pRegions[0].srcSubresource.aspectMask (VK_IMAGE_ASPECT_STENCIL_BIT) of VK_FORMAT_D24_UNORM_S8_UINT cannot be copied as VK_FORMAT_R8_SRGB
srcSubresource-10214	vkCmdCopyImage: pRegions[0].dstSubresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT|VK_IMAGE_ASPECT_STENCIL_BIT) must be either depth or stencil, as the other side is color
srcSubresource-11800	vkCmdResolveImage: pRegions[0].srcSubresource.aspectMask has VK_IMAGE_ASPECT_COLOR_BIT, which VkImage src in VK_FORMAT_D32_SFLOAT lacks
srcSubresource-11802	vkCmdResolveImage2: pResolveImageInfo->pRegions[0].dstSubresource.aspectMask (VK_IMAGE_ASPECT_STENCIL_BIT) differs from that of srcSubresource (VK_IMAGE_ASPECT_DEPTH_BIT)
stage-00701	vkCreateComputePipelines: pCreateInfos[0].stage.stage (VK_SHADER_STAGE_VERTEX_BIT) must be VK_SHADER_STAGE_COMPUTE_BIT
stage-00704	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[2].stage (VK_SHADER_STAGE_GEOMETRY_BIT) needs the geometryShader feature, which is not enabled
stage-00705	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[1].stage (VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT) needs the tessellationShader feature, which is not enabled
stage-00706	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[1].stage (VK_SHADER_STAGE_ALL_GRAPHICS) must be a single stage
stage-02091	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[0].stage (VK_SHADER_STAGE_MESH_BIT_EXT) needs the meshShader feature, which is not enabled
stage-02092	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[2].stage (VK_SHADER_STAGE_TASK_BIT_EXT) needs the taskShader feature, which is not enabled
stage-02096	vkCreateGraphicsPipelines: pCreateInfos[0].pStages has no vertex or mesh shader
stage-03425	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pStages has no ray generation shader, and no library gives one
stage-03859	vkCmdWriteTimestamp2: stage (VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT|VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT) must be a single stage
stage-03860	vkCmdWriteTimestamp2: stage has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
stage-03894	vkCmdWriteBufferMarker2AMD: stage (VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT|VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT) must be a single stage
stage-03895	vkCmdWriteBufferMarker2AMD: stage has VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT, which queue family 2 cannot run
stage-03929	vkCmdWriteBufferMarker2AMD: stage has VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, which needs the geometryShader feature to be enabled
stage-06232	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pStages has no ray generation shader, and no library gives one
stage-06480	vkCmdDrawMeshTasksEXT: The bound VkPipeline pipeline has VK_SHADER_STAGE_VERTEX_BIT, which a mesh draw cannot run
stage-06481	vkCmdDraw: The bound VkPipeline pipeline has a mesh shader, so it draws only mesh tasks
stage-06844	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[0].pNext has both a module identifier and a VkShaderModuleCreateInfo
stage-06845	vkCreateComputePipelines: pCreateInfos[0].stage.module (VK_NULL_HANDLE) is null or destroyed, and the chain has no VkShaderModuleCreateInfo in its place
stage-06848	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[0].module (VkShaderModule shader) must be null, as the chain has a module identifier
stage-06897	vkCreateGraphicsPipelines: pCreateInfos[0].pStages[1].stage (VK_SHADER_STAGE_VERTEX_BIT) repeats that of element 0
stage-06898	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pStages[4].stage (VK_SHADER_STAGE_VERTEX_BIT) is not a ray tracing stage
stage-06899	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pStages[4].stage (VK_SHADER_STAGE_VERTEX_BIT) is not a ray tracing stage
stage-07073	vkCmdDraw: A query of VkQueryPool queries counts mesh primitives, but the bound VkPipeline pipeline has a vertex shader
stage-08418	vkCreateShadersEXT: pCreateInfos[0].stage (VK_SHADER_STAGE_ALL_GRAPHICS) is not a stage that a shader object can have
stage-08419	vkCreateShadersEXT: pCreateInfos[0].stage (VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT) needs the tessellationShader feature, which is not enabled
stage-08420	vkCreateShadersEXT: pCreateInfos[0].stage (VK_SHADER_STAGE_GEOMETRY_BIT) needs the geometryShader feature, which is not enabled
stage-08421	vkCreateShadersEXT: pCreateInfos[0].stage (VK_SHADER_STAGE_TASK_BIT_EXT) needs the VkPhysicalDeviceMeshShaderFeaturesEXT.taskShader feature, which is not enabled
stage-08422	vkCreateShadersEXT: pCreateInfos[0].stage (VK_SHADER_STAGE_MESH_BIT_EXT) needs the VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader feature, which is not enabled
stage-08425	vkCreateShadersEXT: pCreateInfos[0].stage (VK_SHADER_STAGE_SUBPASS_SHADING_BIT_HUAWEI) is not a stage that a shader object can have
stage-08426	vkCreateShadersEXT: pCreateInfos[0].stage (VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI) is not a stage that a shader object can have
stage-08771	vkCreateComputePipelines: pCreateInfos[0].stage.module (VK_NULL_HANDLE) must be a valid VkShaderModule (a capture also shows a destroyed handle as null)
stage-09670	vkCreateShadersEXT: pCreateInfos[0].stage (VK_SHADER_STAGE_COMPUTE_BIT) needs a queue family with VK_QUEUE_COMPUTE_BIT, and the device has none
stage-09671	vkCreateShadersEXT: pCreateInfos[0].stage (VK_SHADER_STAGE_VERTEX_BIT) needs a queue family with VK_QUEUE_GRAPHICS_BIT, and the device has none
stage-11023	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pShaderInfo->pInitialShaders[1] (VkShaderEXT other) has the stage VK_SHADER_STAGE_FRAGMENT_BIT, as does element 0
stage-12428	vkCreateShadersEXT: pCreateInfos[0].flags must not have VK_SHADER_CREATE_INDEPENDENT_SETS_BIT_KHR for VK_SHADER_STAGE_COMPUTE_BIT
stage-12445	vkCreateShadersEXT: pCreateInfos[0].stage (VK_SHADER_STAGE_MISS_BIT_KHR) is not a stage that a shader object can have
stage-13038	vkCmdWriteMarkerToMemoryAMD: pInfo->stage (VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT|VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT) must be a single stage
stageCount-02888	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkGraphicsPipelineShaderGroupsCreateInfoNV>.pGroups[1].stageCount (0) must not be 0, as in a pipeline
stageCount-09530	vkCreateGraphicsPipelines: pCreateInfos[0].stageCount (0) must not be 0
stageCount-09587	vkCreateGraphicsPipelines: pCreateInfos[0].stageCount (1) must be 0, as this create info gives no shader state
stageMask-01149	vkCmdSetEvent: stageMask (VK_PIPELINE_STAGE_HOST_BIT) has the host stage, which a command cannot set or reset an event in
stageMask-01153	vkCmdResetEvent: stageMask (VK_PIPELINE_STAGE_HOST_BIT|VK_PIPELINE_STAGE_ALL_COMMANDS_BIT) has the host stage, which a command cannot set or reset an event in
stageMask-03830	vkCmdResetEvent2: stageMask (VK_PIPELINE_STAGE_2_HOST_BIT|VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT) has the host stage, which a command cannot set or reset an event in
stageMask-03869	vkQueueSubmit2: pSubmits[0].pSignalSemaphoreInfos[0].stageMask has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
stageMask-03870	vkQueueSubmit2: pSubmits[0].pWaitSemaphoreInfos[0].stageMask has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
stageMask-03929	vkQueueSubmit2: pSubmits[0].pWaitSemaphoreInfos[0].stageMask has VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, which needs the geometryShader feature to be enabled
stageMask-06457	vkCmdSetEvent: stageMask has VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, which queue family 1 cannot run
stageMask-06458	vkCmdResetEvent: stageMask has VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT, which queue family 1 cannot run
stateCommandBuffer-11138	vkCmdPreprocessGeneratedCommandsEXT: stateCommandBuffer (VkCommandBuffer cb2) is not being recorded
stencilAttachmentFormat-06199	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderingInfo>.stencilAttachmentFormat (VK_FORMAT_S8_UINT) lacks VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT in every tiling
stencilAttachmentFormat-06541	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderingInfo>.stencilAttachmentFormat (VK_FORMAT_D32_SFLOAT) has no stencil
stencilAttachmentFormat-11511	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCustomResolveCreateInfoEXT>.stencilAttachmentFormat (VK_FORMAT_D32_SFLOAT) has no stencil
stencilAttachmentFormat-11512	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCustomResolveCreateInfoEXT>.stencilAttachmentFormat (VK_FORMAT_S8_UINT) lacks VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT in every tiling
stencilFinalLayout-03309	vkCreateRenderPass2: pCreateInfo->pAttachments[0].pNext<VkAttachmentDescriptionStencilLayout>.stencilFinalLayout (VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL) is not a layout for the stencil aspect alone
stencilFinalLayout-03310	vkCreateRenderPass2: pCreateInfo->pAttachments[0].pNext<VkAttachmentDescriptionStencilLayout>.stencilFinalLayout (VK_IMAGE_LAYOUT_UNDEFINED) is a layout that no image can be moved into
stencilInitialLayout-02843	vkCmdBeginRenderPass: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
stencilInitialLayout-02845	vkCmdBeginRenderPass2: pRenderPassBegin->renderPass (VkRenderPass render pass) puts attachment 0 in VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL, but VkImage color image lacks the usage VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
stencilInitialLayout-03308	vkCreateRenderPass2: pCreateInfo->pAttachments[0].pNext<VkAttachmentDescriptionStencilLayout>.stencilInitialLayout (VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) is not a layout for the stencil aspect alone
stencilLayout-03318	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->pNext<VkAttachmentReferenceStencilLayout>.stencilLayout (VK_IMAGE_LAYOUT_UNDEFINED) is not a layout that a subpass can use for the stencil aspect alone
stencilResolveMode-03184	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].pNext<VkSubpassDescriptionDepthStencilResolve>.stencilResolveMode (VK_RESOLVE_MODE_MAX_BIT) is not one of supportedStencilResolveModes (VK_RESOLVE_MODE_SAMPLE_ZERO_BIT|VK_RESOLVE_MODE_MIN_BIT)
stencilUsage-02539	vkCreateImage: pCreateInfo->pNext<VkImageStencilUsageCreateInfo>.stencilUsage (VK_IMAGE_USAGE_SAMPLED_BIT|VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT|VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT) must not include VK_IMAGE_USAGE_SAMPLED_BIT, as stencilUsage includes VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT
stencilUsage-12443	vkCreateImage: pCreateInfo->pNext<VkImageStencilUsage2CreateInfoKHR>.stencilUsage (VK_IMAGE_USAGE_2_SAMPLED_BIT_KHR|VK_IMAGE_USAGE_2_DEPTH_STENCIL_ATTACHMENT_BIT_KHR|VK_IMAGE_USAGE_2_TRANSIENT_ATTACHMENT_BIT_KHR) must not include VK_IMAGE_USAGE_SAMPLED_BIT, as stencilUsage includes VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT
stippledLineEnable-02767	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.lineStippleFactor (257) is not from 1 to 256
stippledLineEnable-02771	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.stippledLineEnable (VK_TRUE) with VK_LINE_RASTERIZATION_MODE_RECTANGULAR needs the stippledRectangularLines feature, which is not enabled
stippledLineEnable-02772	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.stippledLineEnable (VK_TRUE) with VK_LINE_RASTERIZATION_MODE_BRESENHAM needs the stippledBresenhamLines feature, which is not enabled
stippledLineEnable-02773	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.stippledLineEnable (VK_TRUE) with VK_LINE_RASTERIZATION_MODE_RECTANGULAR_SMOOTH needs the stippledSmoothLines feature, which is not enabled
stippledLineEnable-02774	vkCreateGraphicsPipelines: pCreateInfos[0].pRasterizationState->pNext<VkPipelineRasterizationLineStateCreateInfo>.stippledLineEnable (VK_TRUE) with VK_LINE_RASTERIZATION_MODE_DEFAULT needs a device with strictLines
stippledLineEnable-07495	vkCmdDraw: Stippling in VK_LINE_RASTERIZATION_MODE_RECTANGULAR needs the stippledRectangularLines feature
stippledLineEnable-07496	vkCmdDraw: Stippling in VK_LINE_RASTERIZATION_MODE_BRESENHAM needs the stippledBresenhamLines feature
stippledLineEnable-07497	vkCmdDraw: Stippling in VK_LINE_RASTERIZATION_MODE_RECTANGULAR_SMOOTH needs the stippledSmoothLines feature
stippledLineEnable-07498	vkCmdDraw: Stippling in VK_LINE_RASTERIZATION_MODE_DEFAULT needs a device with strictLines
storageBuffers-10636	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRobustnessCreateInfo>.storageBuffers (VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_ROBUST_BUFFER_ACCESS) cannot be combined with the descriptorBindingStorageBufferUpdateAfterBind feature: the device lacks robustBufferAccessUpdateAfterBind
stream-02951	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[3].stream (2) is not below streamCount (2)
streamCount-02916	vkCmdExecuteGeneratedCommandsNV: pGeneratedCommandsInfo->streamCount (2) is not the streamCount of VkIndirectCommandsLayoutNV sequence (1)
streamCount-02936	vkCreateIndirectCommandsLayoutNV: pCreateInfo->streamCount (3) is above maxIndirectCommandsStreamCount (2)
streamDescriptor-02681	vkCreateStreamDescriptorSurfaceGGP: pCreateInfo->streamDescriptor (0) must not be null
stride-00619	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pVertexBindingDescriptions[0].stride (65) is above maxVertexInputBindingStride (64)
stride-02182	vkCmdDrawMeshTasksIndirectCountNV: stride (4) must be a multiple of 4 that holds a command (8 bytes)
stride-02441	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.aabbs.stride (28) is not a multiple of 8
stride-03110	vkCmdDrawIndirectCount: stride (18) must be a multiple of 4 that holds a command (16 bytes)
stride-03142	vkCmdDrawIndexedIndirectCount: stride (22) must be a multiple of 4 that holds a command (20 bytes)
stride-03545	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.aabbs.stride (28) is not a multiple of 8
stride-03686	vkCmdTraceRaysKHR: pMissShaderBindingTable->stride (48) is not a multiple of shaderGroupHandleAlignment (32)
stride-03690	vkCmdTraceRaysKHR: pHitShaderBindingTable->stride (48) is not a multiple of shaderGroupHandleAlignment (32)
stride-03694	vkCmdTraceRaysKHR: pCallableShaderBindingTable->stride (48) is not a multiple of shaderGroupHandleAlignment (32)
stride-03820	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.aabbs.stride (4294967296) does not fit in 32 bits
stride-04029	vkCmdTraceRaysKHR: pMissShaderBindingTable->stride (8192) is above VkPhysicalDeviceRayTracingPipelinePropertiesKHR.maxShaderGroupStride (128)
stride-04035	vkCmdTraceRaysKHR: pHitShaderBindingTable->stride (160) is above VkPhysicalDeviceRayTracingPipelinePropertiesKHR.maxShaderGroupStride (128)
stride-04041	vkCmdTraceRaysKHR: pCallableShaderBindingTable->stride (160) is above VkPhysicalDeviceRayTracingPipelinePropertiesKHR.maxShaderGroupStride (128)
stride-04456	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pVertexBindingDescriptions[0].stride (6) is not a positive multiple of minVertexInputBindingStrideAlignment (4)
stride-04797	vkCmdSetVertexInputEXT: pVertexBindingDescriptions[1].stride (65) is above maxVertexInputBindingStride (64)
stride-07096	vkCmdDrawMeshTasksIndirectCountEXT: stride (14) must be a multiple of 4 that holds a command (12 bytes)
stride-07655	vkCmdCopyMemoryIndirectNV: stride (20) must be a multiple of 4, and at least 24
stride-07677	vkCmdCopyMemoryToImageIndirectNV: stride (52) must be a multiple of 4, and at least 56
stride-08993	vkGetQueryPoolResults: stride (4) is less than the 8 bytes that each query writes
stride-10957	vkCmdBindVertexBuffers3KHR: pBindingInfos[0].addressRange.stride (8) is above the size (4)
stride-11767	vkCmdDecompressMemoryIndirectCountEXT: stride (28) must be a multiple of 4, and at least the 32 bytes of a region
stripeArea-09451	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderPassStripeBeginInfoARM>.pStripeInfos[1].stripeArea (offset (x 0, y 32), extent (width 64, height 32)) overlaps stripe 0
stripeArea-09452	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderPassStripeBeginInfoARM>.pStripeInfos[1].stripeArea.offset.x (33) is not a multiple of renderPassStripeGranularity.width (32)
stripeArea-09453	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderPassStripeBeginInfoARM>.pStripeInfos[1].stripeArea.extent.width (33) is not a multiple of renderPassStripeGranularity.width (32)
stripeArea-09454	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderPassStripeBeginInfoARM>.pStripeInfos[1].stripeArea.offset.y (33) is not a multiple of renderPassStripeGranularity.height (32)
stripeArea-09455	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderPassStripeBeginInfoARM>.pStripeInfos[1].stripeArea.extent.height (33) is not a multiple of renderPassStripeGranularity.height (32)
stripeInfoCount-09450	vkCmdBeginRendering: pRenderingInfo->pNext<VkRenderPassStripeBeginInfoARM>.stripeInfoCount (2) is above maxRenderPassStripes (1)
subResourceRange-01021	vkCreateImageView: pCreateInfo->viewType (VK_IMAGE_VIEW_TYPE_1D) does not suit VkImage image, which is 2D
subdivisionLevel-11564	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.pUsageCounts[0].subdivisionLevel (4) is above maxOpacity4StateSubdivisionLevel (3)
subdivisionLevel-11565	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.pUsageCounts[0].subdivisionLevel (6) is above maxOpacityLossy4StateSubdivisionLevel (5)
subdivisionLevel-11645	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.pUsageCounts[0].subdivisionLevel (5) is above maxOpacity2StateSubdivisionLevel (4)
subdivisionLevel-11654	vkCmdBuildMicromapsEXT: pInfos[0].pUsageCounts[0].subdivisionLevel (5) is above maxOpacity2StateSubdivisionLevel (4)
subdivisionLevel-11655	vkCmdBuildMicromapsEXT: pInfos[0].pUsageCounts[0].subdivisionLevel (4) is above maxOpacity4StateSubdivisionLevel (3)
subdivisionLevel-11656	vkCmdBuildMicromapsEXT: pInfos[0].pUsageCounts[0].subdivisionLevel (3) is above maxDisplacementMicromapSubdivisionLevel (2)
subdivisionLevel-11680	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.pUsageCounts[0].subdivisionLevel (5) is above maxOpacity2StateSubdivisionLevel (4)
subdivisionLevel-11681	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.pUsageCounts[0].subdivisionLevel (4) is above maxOpacity4StateSubdivisionLevel (3)
subdivisionLevel-11683	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.pUsageCounts[0].subdivisionLevel (3) is above maxDisplacementMicromapSubdivisionLevel (2)
subpass-00758	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->rasterizationSamples (VK_SAMPLE_COUNT_2_BIT) is not in framebufferNoAttachmentsSampleCounts (VK_SAMPLE_COUNT_1_BIT|VK_SAMPLE_COUNT_4_BIT)
subpass-01411	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->rasterizationSamples (VK_SAMPLE_COUNT_4_BIT) differs from the sample count of depth/stencil attachment 0 of the subpass (1)
subpass-01412	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->rasterizationSamples (VK_SAMPLE_COUNT_1_BIT) is below the sample count of color attachment 0 of the subpass (2)
subpass-01505	vkCreateGraphicsPipelines: pCreateInfos[0].pMultisampleState->rasterizationSamples (VK_SAMPLE_COUNT_1_BIT) differs from the highest there is, the sample count of depth/stencil attachment 0 of the subpass (4)
subpass-02685	vkCmdExecuteGeneratedCommandsNV: The bound VkPipeline pipeline is for subpass 1, but the draw is in subpass 0
subpassIndex-01532	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassSampleLocationsBeginInfoEXT>.pPostSubpassSampleLocations[0].subpassIndex (1) is out of range: VkRenderPass render pass has 1 subpass
subresource-01106	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].subresource.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) names an aspect that VK_FORMAT_R8G8B8A8_UNORM lacks
subresource-01722	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].subresource.mipLevel (1) is not below the mipLevels of VkImage image (1)
subresource-01723	vkQueueBindSparse: pBindInfo[0].pImageBinds[0].pBinds[0].subresource.arrayLayer (1) is not below the arrayLayers of VkImage image (1)
subresourceRange-01478	vkCreateImageView: pCreateInfo->subresourceRange.baseMipLevel (1) is not one of the 1 mip level of VkImage image
subresourceRange-01486	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange.baseMipLevel (2) is beyond the 2 mip levels of VkImage image
subresourceRange-01488	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange.baseArrayLayer (1) is beyond the 1 layer of VkImage image
subresourceRange-01718	vkCreateImageView: pCreateInfo->subresourceRange.levelCount (2) from 0 ends past the 1 mip level of VkImage image
subresourceRange-01724	vkTransitionImageLayout: pTransitions[1].subresourceRange.levelCount (2) from 0 runs past the 1 mip level of VkImage dst
subresourceRange-01725	vkTransitionImageLayout: pTransitions[1].subresourceRange.layerCount (2) from 0 runs past the 1 layer of VkImage dst
subresourceRange-02725	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (9) from 0 ends past the 8 depth slices in this mip levels of VkImage image
subresourceRange-06725	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (2) from 0 ends past the 1 layer of VkImage image
subresourceRange-07818	vkCreateImageView: pCreateInfo->subresourceRange.aspectMask (VK_IMAGE_ASPECT_PLANE_0_BIT|VK_IMAGE_ASPECT_PLANE_1_BIT) must be a single plane that the format has, as subresourceRange.aspectMask includes VK_IMAGE_ASPECT_PLANE_0_BIT or VK_IMAGE_ASPECT_PLANE_1_BIT and the format of VkImage image is multi-planar
subresourceRange-09594	vkCreateImageView: pCreateInfo->subresourceRange.aspectMask (VK_IMAGE_ASPECT_DEPTH_BIT) names an aspect that VkImage image lacks, as its format is VK_FORMAT_R8G8B8A8_UNORM
subresourceRange-09601	vkCmdPipelineBarrier: pImageMemoryBarriers[0].subresourceRange.aspectMask has VK_IMAGE_ASPECT_DEPTH_BIT, which VkImage image in VK_FORMAT_R8G8B8A8_UNORM lacks
supersampleFragmentShadingRates-04577	vkCmdSetFragmentShadingRateEnumNV: shadingRate (VK_FRAGMENT_SHADING_RATE_2_INVOCATIONS_PER_PIXEL_NV) needs the supersampleFragmentShadingRates feature, which is not enabled
support-09582	vkCreateDescriptorSetLayout: pCreateInfo describes a layout that the device does not support
supportedIndirectCommandsShaderStages-11060	vkCmdExecuteGeneratedCommandsEXT: commandBuffer (VkCommandBuffer cb) involves VK_SHADER_STAGE_FRAGMENT_BIT, which is not in supportedIndirectCommandsShaderStages
supportedIndirectCommandsShaderStages-11061	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->shaderStages (VK_SHADER_STAGE_COMPUTE_BIT|VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI) involves VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI, which is not in supportedIndirectCommandsShaderStages
supportedIndirectCommandsShaderStages-11088	vkCmdPreprocessGeneratedCommandsEXT: pGeneratedCommandsInfo->shaderStages (VK_SHADER_STAGE_GEOMETRY_BIT) involves VK_SHADER_STAGE_GEOMETRY_BIT, which is not in supportedIndirectCommandsShaderStages
supportedIndirectCommandsShaderStagesPipelineBinding-11015	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pPipelineInfo->initialPipeline (VkPipeline third) is of a kind that supportedIndirectCommandsShaderStagesPipelineBinding leaves out
supportedIndirectCommandsShaderStagesPipelineBinding-11016	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pPipelineInfo->initialPipeline (VkPipeline first) is of a kind that supportedIndirectCommandsShaderStagesPipelineBinding leaves out
supportedIndirectCommandsShaderStagesPipelineBinding-11017	vkCreateIndirectExecutionSetEXT: pCreateInfo->info.pPipelineInfo->initialPipeline (VkPipeline third) is of a kind that supportedIndirectCommandsShaderStagesPipelineBinding leaves out
surface-01266	vkDestroySurfaceKHR: surface (VkSurfaceKHR surface) still has VkSwapchainKHR swapchain
surface-01270	vkCreateSwapchainKHR: pCreateInfo->surface (VkSurfaceKHR surface) is not supported by any queue family of VkPhysicalDevice gpu
surface-01305	vkCreateWaylandSurfaceKHR: pCreateInfo->surface (0x0) must not be null
surface-04118	vkCreateDirectFBSurfaceEXT: pCreateInfo->surface (0x0) must not be null
surface-06211	vkGetPhysicalDeviceSurfaceCapabilitiesKHR: surface (VkSurfaceKHR surface) is not supported by any queue family of VkPhysicalDevice gpu
surface-06212	vkGetDeviceGroupSurfacePresentModesKHR: surface (VkSurfaceKHR surface) is not supported by any queue family of VkPhysicalDevice gpu
surface-06524	vkGetPhysicalDeviceSurfaceFormatsKHR: surface (VK_NULL_HANDLE) must be a valid VkSurfaceKHR (a capture also shows a destroyed handle as null)
surface-06525	vkGetPhysicalDeviceSurfaceFormatsKHR: surface (VkSurfaceKHR surface) is not supported by any queue family of VkPhysicalDevice gpu
surface-07783	vkAcquireNextImageKHR: timeout (18446744073709551615) may wait forever: 2 of the 3 images of VkSwapchainKHR 0x1006 are acquired, and the surface's minImageCount is 2
surface-07784	vkAcquireNextImage2KHR: pAcquireInfo->timeout (18446744073709551615) may wait forever: 2 of the 3 images of VkSwapchainKHR swapchain are acquired, and the surface's minImageCount is 2
surface-07919	vkGetPhysicalDeviceSurfaceCapabilities2KHR: pSurfaceInfo->surface (VkSurfaceKHR surface) has been destroyed
surface-12367	vkCreateUbmSurfaceSEC: pCreateInfo->surface (0x0) must not be null
surfaceCounters-01244	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainCounterCreateInfoEXT>.surfaceCounters (VK_SURFACE_COUNTER_VBLANK_BIT_EXT) is not within the counters of VkSurfaceKHR surface (0)
swapchain-00995	vkCreateImage: pCreateInfo->pNext<VkImageSwapchainCreateInfoKHR>.swapchain (VkSwapchainKHR swapchain) has images with usage VK_IMAGE_USAGE_TRANSFER_DST_BIT|VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, but this one has VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
swapchain-01245	vkGetSwapchainCounterEXT: swapchain (VkSwapchainKHR swapchain) has never been presented to
swapchain-01282	vkDestroySwapchainKHR: swapchain (VkSwapchainKHR 0x1006) is still used by work that nobody waited for
swapchain-01285	vkAcquireNextImageKHR: swapchain (VkSwapchainKHR swapchain) is retired
swapchain-01675	vkAcquireNextImage2KHR: pAcquireInfo->swapchain (VkSwapchainKHR swapchain) is retired
swapchain-02674	vkAcquireFullScreenExclusiveModeEXT: swapchain (VkSwapchainKHR swapchain) is retired
swapchain-02675	vkAcquireFullScreenExclusiveModeEXT: swapchain (VkSwapchainKHR swapchain) was not created with VK_FULL_SCREEN_EXCLUSIVE_APPLICATION_CONTROLLED_EXT
swapchain-02676	vkAcquireFullScreenExclusiveModeEXT: swapchain (VkSwapchainKHR swapchain) already has exclusive access
swapchain-02677	vkReleaseFullScreenExclusiveModeEXT: swapchain (VkSwapchainKHR swapchain) is retired
swapchain-02678	vkReleaseFullScreenExclusiveModeEXT: swapchain (VkSwapchainKHR swapchain) was not created with VK_FULL_SCREEN_EXCLUSIVE_APPLICATION_CONTROLLED_EXT
swapchain-04997	vkWaitForPresentKHR: swapchain (VkSwapchainKHR swapchain) is retired
swapchain-07756	vkBindImageMemory2: pBindInfos[0].pNext<VkBindImageMemorySwapchainInfoKHR>.imageIndex (1) has never been acquired from VkSwapchainKHR swapchain, which allocates an image only then
swapchain-12229	vkSetSwapchainPresentTimingQueueSizeEXT: needs VkSwapchainKHR swapchain to be created with VK_SWAPCHAIN_CREATE_PRESENT_TIMING_BIT_EXT
swapchainCount-01247	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentTimesInfoGOOGLE>.swapchainCount (2) differs from VkPresentInfoKHR::swapchainCount (1)
swapchainCount-01260	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentRegionsKHR>.swapchainCount (2) differs from VkPresentInfoKHR::swapchainCount (1)
swapchainCount-01297	vkQueuePresentKHR: pPresentInfo->pNext<VkDeviceGroupPresentInfoKHR>.swapchainCount (2) differs from VkPresentInfoKHR::swapchainCount (1)
swapchainCount-04998	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentIdKHR>.swapchainCount (2) differs from VkPresentInfoKHR::swapchainCount (1)
swapchainCount-07757	vkQueuePresentKHR: pPresentInfo->pNext<VkSwapchainPresentFenceInfoKHR>.swapchainCount (2) differs from VkPresentInfoKHR::swapchainCount (1)
swapchainCount-07760	vkQueuePresentKHR: pPresentInfo->pNext<VkSwapchainPresentModeInfoKHR>.swapchainCount (2) differs from VkPresentInfoKHR::swapchainCount (1)
swapchainCount-10818	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentId2KHR>.swapchainCount (2) differs from VkPresentInfoKHR::swapchainCount (1)
swapchainCount-12233	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentTimingsInfoEXT>.swapchainCount (2) differs from VkPresentInfoKHR::swapchainCount (1)
swapchainMaintenance1-10154	vkCreateSwapchainKHR: pCreateInfo->pNext<VkSwapchainPresentScalingCreateInfoKHR> needs the swapchainMaintenance1 feature, which is not enabled
swapchainMaintenance1-10155	vkCreateSwapchainKHR: pCreateInfo->pNext needs the swapchainMaintenance1 feature, which is not enabled
swapchainMaintenance1-10157	vkCreateSwapchainKHR: pCreateInfo->flags (VK_SWAPCHAIN_CREATE_DEFERRED_MEMORY_ALLOCATION_BIT_KHR) needs the swapchainMaintenance1 feature, which is not enabled
swapchainMaintenance1-10158	vkQueuePresentKHR: pPresentInfo->pNext needs the swapchainMaintenance1 feature, which is not enabled
swapchainMaintenance1-10159	vkReleaseSwapchainImagesKHR: needs the swapchainMaintenance1 feature, which is not enabled
synchronization2-03824	vkCmdSetEvent2: needs the synchronization2 feature, which is not enabled
synchronization2-03829	vkCmdResetEvent2: needs the synchronization2 feature, which is not enabled
synchronization2-03836	vkCmdWaitEvents2: needs the synchronization2 feature, which is not enabled
synchronization2-03848	vkCmdPipelineBarrier2: needs the synchronization2 feature, which is not enabled
synchronization2-03858	vkCmdWriteTimestamp2: needs the synchronization2 feature, which is not enabled
synchronization2-03866	vkQueueSubmit2: needs the synchronization2 feature, which is not enabled
synchronization2-03893	vkCmdWriteBufferMarker2AMD: needs the synchronization2 feature, which is not enabled
synchronization2-06489	vkCmdWriteTimestamp: pipelineStage (VK_PIPELINE_STAGE_NONE) needs the synchronization2 feature
synchronization2-06908	vkCreateRenderPass: pCreateInfo->pAttachments[0].initialLayout (VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL) needs the synchronization2 feature, which is not enabled
synchronization2-06909	vkCreateRenderPass: pCreateInfo->pAttachments[0].finalLayout (VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL) needs the synchronization2 feature, which is not enabled
synchronization2-06910	vkCreateRenderPass: pCreateInfo->pSubpasses[0].pDepthStencilAttachment->layout (VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL) needs the synchronization2 feature, which is not enabled
synchronization2-07793	vkCmdPipelineBarrier: pImageMemoryBarriers[0].oldLayout (VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL) needs the synchronization2 feature, which is not enabled
synchronization2-07794	vkTransitionImageLayout: pTransitions[1].newLayout (VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL) needs the synchronization2 feature, which is not enabled
synchronization2-13042	vkCmdWriteMarkerToMemoryAMD: needs the synchronization2 feature, which is not enabled
targetCommandBuffer-01334	vkCmdProcessCommandsNVX: pProcessCommandsInfo->targetCommandBuffer (VkCommandBuffer secondary) has no space reserved
targetCommandBuffer-01335	vkCmdProcessCommandsNVX: pProcessCommandsInfo->objectTable (VkObjectTableNVX table2) is not VkObjectTableNVX table, which the space was reserved for
targetCommandBuffer-01336	vkCmdProcessCommandsNVX: pProcessCommandsInfo->indirectCommandsLayout (VkIndirectCommandsLayoutNVX twin) is not VkIndirectCommandsLayoutNVX sequence, which the space was reserved for
targetCommandBuffer-01337	vkCmdProcessCommandsNVX: pProcessCommandsInfo->maxSequencesCount (9) is above the 8 reserved
targetTime-12236	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentTimingsInfoEXT>.pTimingInfos[0].targetTime (100) needs the presentAtAbsoluteTime feature, which is not enabled
targetTime-12237	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentTimingsInfoEXT>.pTimingInfos[0].targetTime (100) needs presentAtRelativeTimeSupported, which VkSurfaceKHR surface lacks
taskCount-02119	vkCmdDrawMeshTasksNV: taskCount (5) is above maxDrawMeshTasksCount (4)
templateType-00350	vkCreateDescriptorUpdateTemplate: pCreateInfo->descriptorSetLayout (VK_NULL_HANDLE) must be a valid VkDescriptorSetLayout (a capture also shows a destroyed handle as null)
templateType-00351	vkCreateDescriptorUpdateTemplate: pCreateInfo->pipelineBindPoint (77) is not a VkPipelineBindPoint
templateType-00352	vkCreateDescriptorUpdateTemplate: pCreateInfo->pipelineLayout (VkPipelineLayout nothing) is not the handle of any VkPipelineLayout
templateType-00353	vkCreateDescriptorUpdateTemplate: pCreateInfo->set (0) is not the push descriptor set of VkPipelineLayout pipeline layout
templateType-04615	vkCreateDescriptorUpdateTemplate: pCreateInfo->descriptorSetLayout (VkDescriptorSetLayout layout) has the mutable binding 0, which a template cannot update
templateType-10355	vkCreateDescriptorUpdateTemplate: pCreateInfo->templateType (VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS) needs the pushDescriptor feature, which is not enabled
tensor-09755	vkCmdPipelineBarrier2: pDependencyInfo->pNext<VkTensorMemoryBarrierARM> names a queue family, but VkTensorARM tensor is shared concurrently
tensor-09756	vkCmdPipelineBarrier2: pDependencyInfo->pNext<VkTensorMemoryBarrierARM> needs a queue family of the device on both sides, or on neither, but has 0 and 4294967295
tensor-09757	vkCmdPipelineBarrier2: pDependencyInfo->pNext<VkTensorMemoryBarrierARM> names queue families 1 and 2, but the command buffer is of family 0
tensor-09758	vkCmdPipelineBarrier2: pDependencyInfo->pNext<VkTensorMemoryBarrierARM>.tensor (VkTensorARM tensor) is not bound to memory
tileApronSize-10622	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for an apron of 1x1, but the instance has 0x0
tileApronSize-10625	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for an apron of 1x1, but no instance is open
tileApronSize-10662	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.tileApronSize.width (3) is above maxApronSize (2)
tileApronSize-10663	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.tileApronSize.height (3) is above maxApronSize (2)
tileMemoryHeap-10762	vkCreateBuffer: pCreateInfo->usage (VK_BUFFER_USAGE_TILE_MEMORY_BIT_QCOM) needs the tileMemoryHeap feature to be enabled, as usage includes VK_BUFFER_USAGE_2_TILE_MEMORY_BIT_QCOM
tileMemoryHeap-10766	vkCreateImage: pCreateInfo->usage (VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM) needs the tileMemoryHeap feature to be enabled, as usage includes VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM
tileMemoryHeap-10976	vkAllocateMemory: pAllocateInfo->memoryTypeIndex (0) is in tile memory, which needs the tileMemoryHeap feature
tileShading-10658	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.flags (VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM) needs the tileShading feature, which is not enabled
tileShadingAnisotropicApron-10661	vkCreateRenderPass: pCreateInfo->pNext<VkRenderPassTileShadingCreateInfoQCOM>.tileApronSize (width 1, height 0) needs the tileShadingAnisotropicApron feature, which is not enabled
tiling-02248	vkGetPhysicalDeviceImageFormatProperties: tiling (VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT) cannot be asked about without a modifier
tiling-02249	vkGetPhysicalDeviceImageFormatProperties2: pImageFormatInfo->tiling (VK_IMAGE_TILING_OPTIMAL) must be the DRM modifier tiling exactly when pNext names a modifier
tiling-02261	vkCreateImage: pCreateInfo->pNext (NULL) must give either a list of DRM format modifiers or an explicit one, for this tiling
tiling-02313	vkGetPhysicalDeviceImageFormatProperties2: pImageFormatInfo->pNext must include a VkImageFormatListCreateInfo that is not empty, as tiling is VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT and flags includes VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT
tiling-02353	vkCreateImage: pCreateInfo->pNext must include a VkImageFormatListCreateInfo that is not empty, as tiling is VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT and flags includes VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT
tiling-04121	vkCreateImage: pCreateInfo->tiling (VK_IMAGE_TILING_LINEAR) must not be VK_IMAGE_TILING_LINEAR, as flags includes VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT
tiling-08717	vkGetImageSubresourceLayout: pSubresource->aspectMask (VK_IMAGE_ASPECT_COLOR_BIT) must be one of the format's planes, as VkImage image has the format VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
tiling-09433	vkGetImageSubresourceLayout: pSubresource->aspectMask (VK_IMAGE_ASPECT_MEMORY_PLANE_1_BIT_EXT) is not one of the modifier's 1 memory planes
tiling-09435	vkGetImageSubresourceLayout2: pSubresource->imageSubresource.aspectMask (VK_IMAGE_ASPECT_COLOR_BIT) must be a single memory plane, as the image has a DRM format modifier
tiling-09711	vkCreateImage: pCreateInfo->tiling (VK_IMAGE_TILING_LINEAR) must not be VK_IMAGE_TILING_LINEAR, as usage includes VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM
timeDomain-02354	vkGetCalibratedTimestampsKHR: pTimestampInfos[1].timeDomain (VK_TIME_DOMAIN_CLOCK_MONOTONIC_KHR) is not among the time domains that VkPhysicalDevice gpu reported
timeDomain-09246	vkGetCalibratedTimestampsKHR: pTimestampInfos[1].timeDomain (VK_TIME_DOMAIN_DEVICE_KHR) repeats that of element 0
timeDomain-12227	vkGetCalibratedTimestampsKHR: pTimestampInfos[1].timeDomain (VK_TIME_DOMAIN_PRESENT_STAGE_LOCAL_EXT) needs a VkSwapchainCalibratedTimestampInfoEXT in the chain
timeDomain-12228	vkGetCalibratedTimestampsKHR: pTimestampInfos[1].pNext<VkSwapchainCalibratedTimestampInfoEXT>.presentStage (VK_PRESENT_STAGE_QUEUE_OPERATIONS_END_BIT_EXT|VK_PRESENT_STAGE_REQUEST_DEQUEUED_BIT_EXT) must be a single stage for this time domain
timeDomainId-12238	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentTimingsInfoEXT>.pTimingInfos[0].targetTimeDomainPresentStage (VK_PRESENT_STAGE_QUEUE_OPERATIONS_END_BIT_EXT|VK_PRESENT_STAGE_REQUEST_DEQUEUED_BIT_EXT) must be a single stage for this time domain
timeDomainId-12400	vkQueuePresentKHR: pPresentInfo->pNext<VkPresentTimingsInfoEXT>.pTimingInfos[0].timeDomainId (8) has never been reported for VkSwapchainKHR swapchain
timelineSemaphore-03252	vkCreateSemaphore: pCreateInfo->pNext<VkSemaphoreTypeCreateInfo>.semaphoreType (VK_SEMAPHORE_TYPE_TIMELINE) needs the timelineSemaphore feature, which is not enabled
timestampValidBits-00829	vkCmdWriteTimestamp: commandBuffer (VkCommandBuffer cb) is for queue family 0, whose timestampValidBits is 0
timestampValidBits-03863	vkCmdWriteTimestamp2: commandBuffer (VkCommandBuffer cb) is for queue family 0, whose timestampValidBits is 0
tokenCount-01347	vkCreateIndirectCommandsLayoutNVX: pCreateInfo->tokenCount (5) is not below maxIndirectCommandsLayoutTokenCount (5)
tokenCount-02931	vkCreateIndirectCommandsLayoutNV: pCreateInfo->tokenCount (6) is above VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV.maxIndirectCommandsTokenCount (5)
tokenCount-11092	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->tokenCount (5) is above VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT.maxIndirectCommandsTokenCount (4)
tokenType-01333	vkCmdProcessCommandsNVX: pProcessCommandsInfo->pIndirectCommandsTokens[1].tokenType (VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_INDEXED_NVX) is not the VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_NVX that VkIndirectCommandsLayoutNVX sequence has there
tokenType-02976	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[2].vertexBindingUnit (16) is not below maxVertexInputBindings (16)
tokenType-02977	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].pushconstantPipelineLayout (VK_NULL_HANDLE) must be given in a push constant token
tokenType-02978	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].pushconstantOffset (2) is not a multiple of 4
tokenType-02979	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].pushconstantSize (6) is not a multiple of 4
tokenType-02980	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].pushconstantOffset (128) is not below maxPushConstantsSize (128)
tokenType-02981	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].pushconstantSize (16) plus pushconstantOffset (116) is above maxPushConstantsSize (128)
tokenType-02982	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].pushconstantShaderStageFlags (VK_SHADER_STAGE_VERTEX_BIT) needs a range for VK_SHADER_STAGE_VERTEX_BIT that covers bytes 128 to 143 of VkPipelineLayout layout
tokenType-02983	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].pushconstantShaderStageFlags (VK_SHADER_STAGE_VERTEX_BIT) lacks VK_SHADER_STAGE_FRAGMENT_BIT, whose range overlaps bytes 20 to 35 of VkPipelineLayout layout
tokenType-02984	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[1].indirectStateFlags (0) must not be 0 in a state flags token
tokenType-11334	vkCreateIndirectCommandsLayoutNV: pCreateInfo->pTokens[0].tokenType (VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_NV) needs a VkIndirectCommandsLayoutPushDataTokenNV with a pushDataSize above 0
topology-00429	vkCreateGraphicsPipelines: pCreateInfos[0].pInputAssemblyState->topology (VK_PRIMITIVE_TOPOLOGY_LINE_STRIP_WITH_ADJACENCY) needs the geometryShader feature, which is not enabled
topology-00430	vkCreateGraphicsPipelines: pCreateInfos[0].pInputAssemblyState->topology (VK_PRIMITIVE_TOPOLOGY_PATCH_LIST) needs the tessellationShader feature, which is not enabled
topology-06252	vkCreateGraphicsPipelines: pCreateInfos[0].pInputAssemblyState->primitiveRestartEnable (VK_TRUE) with VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST needs the primitiveTopologyListRestart feature, which is not enabled
topology-06253	vkCreateGraphicsPipelines: pCreateInfos[0].pInputAssemblyState->primitiveRestartEnable (VK_TRUE) with VK_PRIMITIVE_TOPOLOGY_PATCH_LIST needs the primitiveTopologyPatchListRestart feature, which is not enabled
topology-08889	vkCreateGraphicsPipelines: pCreateInfos[0] links the topology VK_PRIMITIVE_TOPOLOGY_PATCH_LIST, which needs tessellation shaders
transform-02864	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderPassTransformInfoQCOM>.transform (VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_BIT_KHR) must be the identity or a rotation
transform-02871	vkCmdBeginRenderPass: pRenderPassBegin->pNext<VkRenderPassTransformBeginInfoQCOM>.transform (VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_BIT_KHR) must be the identity or a rotation
transform-04560	vkCmdCopyBufferToImage2: pCopyBufferToImageInfo->pRegions[0].pNext<VkCopyCommandTransformInfoQCOM>.transform (VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_BIT_KHR) is not a plain rotation
transform-06740	vkCreateDisplayPlaneSurfaceKHR: pCreateInfo->transform (VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR) is not within the display's supportedTransforms (VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR)
transformFeedback-02287	vkCmdDrawIndirectByteCountEXT: needs the transformFeedback feature, which is not enabled
transformFeedback-02355	vkCmdBindTransformFeedbackBuffersEXT: needs the transformFeedback feature, which is not enabled
transformFeedback-02366	vkCmdBeginTransformFeedbackEXT: needs the transformFeedback feature, which is not enabled
transformFeedback-02374	vkCmdEndTransformFeedbackEXT: needs the transformFeedback feature, which is not enabled
transformFeedback-07411	vkCmdSetRasterizationStreamEXT: needs the transformFeedback feature, which is not enabled
transformFeedbackDraw-02288	vkCmdDrawIndirectByteCountEXT: The device lacks transformFeedbackDraw
transformOffset-02437	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.triangles.transformOffset (1024) is not below the size of VkBuffer data (1024)
transformOffset-02438	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.triangles.transformOffset (8) is not a multiple of 16
transformOffset-03658	vkCmdBuildAccelerationStructuresKHR: ppBuildRangeInfos[0][0].transformOffset (8) is not a multiple of 16
triangleArrayStride-11646	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.triangleArrayStride (4) must be at least 8
triangleArrayStride-11647	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.triangleArrayStride (10) is not a multiple of 4
triangleFans-04452	vkCreateGraphicsPipelines: pCreateInfos[0].pInputAssemblyState->topology (VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN) needs the triangleFans feature, which is not enabled
type-01368	vkRegisterObjectsNVX: ppObjectTableEntries[4].type (VK_OBJECT_ENTRY_TYPE_INDEX_BUFFER_NVX) must be VK_OBJECT_ENTRY_TYPE_PIPELINE_NVX for these members
type-01369	vkRegisterObjectsNVX: ppObjectTableEntries[2].type (VK_OBJECT_ENTRY_TYPE_PUSH_CONSTANT_NVX) must be VK_OBJECT_ENTRY_TYPE_DESCRIPTOR_SET_NVX for these members
type-01370	vkRegisterObjectsNVX: ppObjectTableEntries[0].type (VK_OBJECT_ENTRY_TYPE_PIPELINE_NVX) must be VK_OBJECT_ENTRY_TYPE_VERTEX_BUFFER_NVX for these members
type-01371	vkRegisterObjectsNVX: ppObjectTableEntries[1].type (VK_OBJECT_ENTRY_TYPE_VERTEX_BUFFER_NVX) must be VK_OBJECT_ENTRY_TYPE_INDEX_BUFFER_NVX for these members
type-01372	vkRegisterObjectsNVX: ppObjectTableEntries[3].type (VK_OBJECT_ENTRY_TYPE_DESCRIPTOR_SET_NVX) must be VK_OBJECT_ENTRY_TYPE_PUSH_CONSTANT_NVX for these members
type-02218	vkCreateDescriptorPool: pCreateInfo->pPoolSizes[0].descriptorCount (6) must be a multiple of 4, as it counts bytes of an inline uniform block
type-02413	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pGroups[0].generalShader (4) is not below the number of stages (4)
type-02414	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pGroups[0].closestHitShader (1) must be VK_SHADER_UNUSED_KHR in a group of VK_RAY_TRACING_SHADER_GROUP_TYPE_GENERAL_KHR
type-02415	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pGroups[2].intersectionShader (0) is a stage of VK_SHADER_STAGE_RAYGEN_BIT_KHR, not of VK_SHADER_STAGE_INTERSECTION_BIT_KHR
type-02416	vkCreateRayTracingPipelinesNV: pCreateInfos[0].pGroups[1].intersectionShader (3) must be VK_SHADER_UNUSED_KHR in a group of VK_RAY_TRACING_SHADER_GROUP_TYPE_TRIANGLES_HIT_GROUP_KHR
type-02425	vkCreateAccelerationStructureNV: pCreateInfo->info.geometryCount (1) must be 0 at the top level
type-02426	vkCreateAccelerationStructureNV: pCreateInfo->info.instanceCount (1) must be 0 at the bottom level
type-02786	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[1].geometryType (VK_GEOMETRY_TYPE_AABBS_KHR) differs from that of the first geometry
type-03474	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pGroups[0].generalShader (1) is a stage of VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR, not of VK_SHADER_STAGE_RAYGEN_BIT_KHR or VK_SHADER_STAGE_MISS_BIT_KHR or VK_SHADER_STAGE_CALLABLE_BIT_KHR
type-03475	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pGroups[0].anyHitShader (2) must be VK_SHADER_UNUSED_KHR in a group of VK_RAY_TRACING_SHADER_GROUP_TYPE_GENERAL_KHR
type-03476	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pGroups[2].intersectionShader (4) is not below the number of stages (4)
type-03477	vkCreateRayTracingPipelinesKHR: pCreateInfos[0].pGroups[1].intersectionShader (3) must be VK_SHADER_UNUSED_KHR in a group of VK_RAY_TRACING_SHADER_GROUP_TYPE_TRIANGLES_HIT_GROUP_KHR
type-03654	vkCmdBuildAccelerationStructuresKHR: pInfos[0].type (VK_ACCELERATION_STRUCTURE_TYPE_GENERIC_KHR) is only for creating, not for building
type-03789	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometryType (VK_GEOMETRY_TYPE_TRIANGLES_KHR) must be instances at the top level
type-03790	vkCmdBuildAccelerationStructuresKHR: pInfos[0].geometryCount (2) must be 1 for VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR
type-03791	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometryType (VK_GEOMETRY_TYPE_INSTANCES_KHR) is only for the top level
type-03792	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[1].geometryType (VK_GEOMETRY_TYPE_AABBS_KHR) differs from that of the first geometry (VK_GEOMETRY_TYPE_TRIANGLES_KHR)
type-03793	vkCmdBuildAccelerationStructuresKHR: pInfos[0].geometryCount (3) is above VkPhysicalDeviceAccelerationStructurePropertiesKHR.maxGeometryCount (2)
type-03794	vkCmdBuildAccelerationStructuresKHR: pInfos[0] has 9 primitives, which is above maxPrimitiveCount (8)
type-03795	vkCmdBuildAccelerationStructuresKHR: pInfos[0] has 9 primitives, which is above maxPrimitiveCount (8)
type-04623	vkCreateAccelerationStructureNV: pCreateInfo->info.type (VK_ACCELERATION_STRUCTURE_TYPE_GENERIC_KHR) is only for VK_KHR_acceleration_structure
type-08018	vkGetDescriptorEXT: pDescriptorInfo->type (VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC) has no descriptor that could be stored in a buffer
type-08019	vkGetDescriptorEXT: pDescriptorInfo->data.pCombinedImageSampler->sampler (VK_NULL_HANDLE) must be a valid VkSampler (a capture also shows a destroyed handle as null)
type-08020	vkGetDescriptorEXT: pDescriptorInfo->data.pCombinedImageSampler->imageView (VkImageView nothing) is not the handle of any VkImageView
type-08021	vkGetDescriptorEXT: pDescriptorInfo->data.pInputAttachmentImage->imageView (VkImageView nothing) is not the handle of any VkImageView
type-08022	vkGetDescriptorEXT: pDescriptorInfo->data.pSampledImage->imageView (VkImageView nothing) is not the handle of any VkImageView
type-08023	vkGetDescriptorEXT: pDescriptorInfo->data.pStorageImage->imageView (VkImageView nothing) is not the handle of any VkImageView
type-08028	vkGetDescriptorEXT: pDescriptorInfo->data.accelerationStructure (0x40000) is not the address of any live acceleration structure
type-08034	vkGetDescriptorEXT: pDescriptorInfo->data.pCombinedImageSampler->imageView (VK_NULL_HANDLE) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
type-08035	vkGetDescriptorEXT: pDescriptorInfo->data.pSampledImage (NULL) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
type-08036	vkGetDescriptorEXT: pDescriptorInfo->data.pStorageImage (NULL) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
type-08037	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformTexelBuffer (NULL) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
type-08038	vkGetDescriptorEXT: pDescriptorInfo->data.pStorageTexelBuffer (NULL) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
type-08039	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformBuffer (NULL) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
type-08040	vkGetDescriptorEXT: pDescriptorInfo->data.pStorageBuffer (NULL) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
type-08041	vkGetDescriptorEXT: pDescriptorInfo->data.accelerationStructure (0x0) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
type-08042	vkGetDescriptorEXT: pDescriptorInfo->data.accelerationStructure (0x0) needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)
type-09427	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformTexelBuffer->range (512) has 256 texels, more than maxTexelBufferElements (128)
type-09428	vkGetDescriptorEXT: pDescriptorInfo->data.pStorageTexelBuffer->range (512) has 256 texels, more than maxTexelBufferElements (128)
type-09701	vkGetDescriptorEXT: pDescriptorInfo->type (VK_DESCRIPTOR_TYPE_TENSOR_ARM) needs a VkDescriptorGetTensorInfoARM in the pNext chain
type-10884	vkCmdBuildAccelerationStructuresKHR: pInfos[0].geometryCount (2) must be 1 for dense geometry
type-11210	vkWriteResourceDescriptorsEXT: pResources[0].type (VK_DESCRIPTOR_TYPE_SAMPLER) is not a type that a resource heap holds
type-11333	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].data.pPushConstant->updateRange.stageFlags (VK_SHADER_STAGE_VERTEX_BIT) must be VK_SHADER_STAGE_ALL for push data
type-11362	vkGetPhysicalDeviceDescriptorSizeEXT: descriptorType (VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER) is not a type that a heap holds
type-11422	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage->pView->image (VkImage image) is 3D, which a VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT cannot be
type-11424	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage->pView needs the image2DViewOf3D feature, which is not enabled
type-11425	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage->pView needs the sampler2DViewOf3D feature, which is not enabled
type-11433	vkWriteResourceDescriptorsEXT: pResources[0].data.pAddressRange->size (0) must be greater than 0
type-11454	vkWriteResourceDescriptorsEXT: pResources[0].data.pAddressRange->address (0x1004) is not a multiple of 256
type-11458	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage->pView->image (VkImage image) needs the usage VK_IMAGE_USAGE_SAMPLED_BIT, but it has only VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
type-11459	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage->pView->image (VkImage image) needs the usage VK_IMAGE_USAGE_STORAGE_BIT, but it has only VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
type-11460	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage->pView->image (VkImage image) needs the usage VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, but it has only VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
type-11461	vkWriteResourceDescriptorsEXT: pResources[0].data.pAddressRange->address (0x1000) needs the usage VK_BUFFER_USAGE_2_UNIFORM_BUFFER_BIT, but is in VkBuffer heap, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
type-11462	vkWriteResourceDescriptorsEXT: pResources[0].data.pAddressRange->size (2048) from offset 0 ends past the size of VkBuffer heap (1024)
type-11463	vkWriteResourceDescriptorsEXT: pResources[0].data.pTexelBuffer->addressRange.address (0x1000) needs the usage VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT, but is in VkBuffer heap, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
type-11464	vkWriteResourceDescriptorsEXT: pResources[0].data.pTexelBuffer->addressRange.address (0x1000) needs the usage VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT, but is in VkBuffer heap, which has only VK_BUFFER_USAGE_2_SHADER_DEVICE_ADDRESS_BIT
type-11468	vkWriteResourceDescriptorsEXT: pResources[0].data.pAddressRange->size (64) must be 0, as the address is the handle of a structure
type-11469	vkWriteResourceDescriptorsEXT: pResources[0].data.pImage (NULL) must not be null for a VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT
type-11557	vkCmdBuildAccelerationStructuresIndirectKHR: pInfos[0].type (VK_ACCELERATION_STRUCTURE_TYPE_OPACITY_MICROMAP_KHR) cannot be built indirectly
type-11563	vkCmdBuildAccelerationStructuresKHR: pInfos[0].flags (VK_BUILD_ACCELERATION_STRUCTURE_MICROMAP_LOSSY_BIT_KHR) has the lossy bit, which is only for micromaps
type-11600	vkCreateAccelerationStructureKHR: pCreateInfo->type (VK_ACCELERATION_STRUCTURE_TYPE_OPACITY_MICROMAP_KHR) needs vkCreateAccelerationStructure2KHR
type-12216	vkGetDescriptorEXT: pDescriptorInfo->data.pCombinedImageSampler->imageView (VkImageView view) needs the usage VK_IMAGE_USAGE_SAMPLED_BIT, but has only VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
type-12217	vkGetDescriptorEXT: pDescriptorInfo->data.pSampledImage->imageView (VkImageView view) needs the usage VK_IMAGE_USAGE_SAMPLED_BIT, but has only VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
type-12218	vkGetDescriptorEXT: pDescriptorInfo->data.pStorageImage->imageView (VkImageView view) needs the usage VK_IMAGE_USAGE_STORAGE_BIT, but has only VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
type-12219	vkGetDescriptorEXT: pDescriptorInfo->data.pInputAttachmentImage->imageView (VkImageView view) needs the usage VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, but has only VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
type-12220	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformBuffer->address (0x10200) is in VkBuffer buffer, which lacks the usage VK_BUFFER_USAGE_2_UNIFORM_BUFFER_BIT
type-12221	vkGetDescriptorEXT: pDescriptorInfo->data.pStorageBuffer->address (0x10200) is in VkBuffer buffer, which lacks the usage VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT
type-12222	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformTexelBuffer->address (0x10200) is in VkBuffer buffer, which lacks the usage VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT
type-12223	vkGetDescriptorEXT: pDescriptorInfo->data.pStorageTexelBuffer->address (0x10200) is in VkBuffer buffer, which lacks the usage VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT
type-12265	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformBuffer->address (0x10008) is not a multiple of 16, the device's alignment for this descriptor
type-12266	vkGetDescriptorEXT: pDescriptorInfo->data.pStorageBuffer->address (0x10008) is not a multiple of 16, the device's alignment for this descriptor
type-12269	vkGetDescriptorEXT: pDescriptorInfo->data.pUniformTexelBuffer->address (0x10008) is not a multiple of 16, the device's alignment for this descriptor
type-12270	vkGetDescriptorEXT: pDescriptorInfo->data.pStorageTexelBuffer->address (0x10008) is not a multiple of 16, the device's alignment for this descriptor
type-12349	vkWriteResourceDescriptorsEXT: pResources[0].data.pTexelBuffer->addressRange.address (0x1004) is not a multiple of 16, the alignment of such texel buffers
type-12350	vkWriteResourceDescriptorsEXT: pResources[0].data.pAddressRange->address (0x1004) is not a multiple of minUniformBufferOffsetAlignment (64)
type-12351	vkWriteResourceDescriptorsEXT: pResources[0].data.pAddressRange->address (0x1004) is not a multiple of minStorageBufferOffsetAlignment (64)
type-12389	vkQueueSetPerfHintQCOM: pPerfHintInfo->scale (100) must be 0 unless the hint is a scaled frequency
unifiedImageLayouts-10782	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].pNext<VkAttachmentFeedbackLoopInfoEXT>.feedbackLoopEnable (VK_TRUE) needs the unifiedImageLayouts feature, which is not enabled
uniformBuffers-10637	vkCreateGraphicsPipelines: pCreateInfos[0].pNext<VkPipelineRobustnessCreateInfo>.uniformBuffers (VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_ROBUST_BUFFER_ACCESS) cannot be combined with the descriptorBindingUniformBufferUpdateAfterBind feature: the device lacks robustBufferAccessUpdateAfterBind
unnormalizedCoordinates-01072	vkCreateSampler: pCreateInfo->minFilter (VK_FILTER_LINEAR) must be the same as magFilter, as unnormalizedCoordinates is VK_TRUE
unnormalizedCoordinates-01073	vkCreateSampler: pCreateInfo->mipmapMode (VK_SAMPLER_MIPMAP_MODE_LINEAR) must be VK_SAMPLER_MIPMAP_MODE_NEAREST, as unnormalizedCoordinates is VK_TRUE
unnormalizedCoordinates-01074	vkCreateSampler: pCreateInfo->maxLod (1) must be 0, as unnormalizedCoordinates is VK_TRUE
unnormalizedCoordinates-01075	vkCreateSampler: pCreateInfo->addressModeV (VK_SAMPLER_ADDRESS_MODE_REPEAT) must be VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE or VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER, as unnormalizedCoordinates is VK_TRUE
unnormalizedCoordinates-01076	vkCreateSampler: pCreateInfo->anisotropyEnable (VK_TRUE) must not be VK_TRUE, as unnormalizedCoordinates is VK_TRUE
unnormalizedCoordinates-01077	vkCreateSampler: pCreateInfo->compareEnable (VK_TRUE) must not be VK_TRUE, as unnormalizedCoordinates is VK_TRUE
update-02489	vkCmdBuildAccelerationStructureNV: src (VK_NULL_HANDLE) is needed for an update
update-02490	vkCmdBuildAccelerationStructureNV: src (VkAccelerationStructureNV structure) was created without VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_UPDATE_BIT_KHR
update-02491	vkCmdBuildAccelerationStructureNV: scratch (VkBuffer data) has less than the required 512 bytes from offset 768
update-02492	vkCmdBuildAccelerationStructureNV: scratch (VkBuffer data) has less than the required 256 bytes from offset 769
update-03526	vkCmdBuildAccelerationStructureNV: dst (VkAccelerationStructureNV structure) shares memory with its source, VkAccelerationStructureNV other
updateRange-11132	vkCreateIndirectCommandsLayoutEXT: pCreateInfo->pTokens[0].data.pPushConstant->updateRange (8 bytes from 12) is outside the push constant ranges of the pipeline layout
usage-00963	vkCreateImage: pCreateInfo->usage (VK_IMAGE_USAGE_SAMPLED_BIT|VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT|VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT) must not include VK_IMAGE_USAGE_SAMPLED_BIT, as usage includes VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT
usage-00964	vkCreateImage: pCreateInfo->extent.width (65) must be at most maxFramebufferWidth (64), as usage includes VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
usage-00965	vkCreateImage: pCreateInfo->extent.height (65) must be at most maxFramebufferHeight (64), as usage includes VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
usage-00966	vkCreateImage: pCreateInfo->usage (VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT) must include VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT or VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT or VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, as usage includes VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT
usage-00968	vkCreateImage: pCreateInfo->samples (VK_SAMPLE_COUNT_2_BIT) needs the shaderStorageImageMultisample feature to be enabled, as samples is not VK_SAMPLE_COUNT_1_BIT and usage includes VK_IMAGE_USAGE_STORAGE_BIT
usage-02274	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be one that has VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT with the image's tiling, as the view's usage includes VK_IMAGE_USAGE_SAMPLED_BIT
usage-02275	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be one that has VK_FORMAT_FEATURE_2_STORAGE_IMAGE_BIT with the image's tiling, as the view's usage includes VK_IMAGE_USAGE_STORAGE_BIT
usage-02277	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be one that has VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT with the image's tiling, as the view's usage includes VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
usage-04550	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8_UINT) must be one that has VK_FORMAT_FEATURE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR with the image's tiling, as the view's usage includes VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
usage-04551	vkCreateImageView: pCreateInfo->image (VkImage image) needs layeredShadingRateAttachments to be supported, as the view's usage includes VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR and subresourceRange.layerCount is not 1 and the attachmentFragmentShadingRate feature is enabled
usage-04813	vkCreateBuffer: pCreateInfo->pNext (NULL) must include a VkVideoProfileListInfoKHR with a profile to decode, as usage includes VK_BUFFER_USAGE_2_VIDEO_DECODE_SRC_BIT_KHR and flags does not include VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR
usage-04814	vkCreateBuffer: pCreateInfo->pNext (NULL) must include a VkVideoProfileListInfoKHR with a profile to encode, as usage includes VK_BUFFER_USAGE_2_VIDEO_ENCODE_SRC_BIT_KHR and flags does not include VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR
usage-04815	vkCreateImage: pCreateInfo->pNext (NULL) must include a VkVideoProfileListInfoKHR with a profile to decode, as usage includes VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR and flags does not include VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR
usage-04816	vkCreateImage: pCreateInfo->pNext (NULL) must include a VkVideoProfileListInfoKHR with a profile to encode, as usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR and flags does not include VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR
usage-04992	vkCreateImage: pCreateInfo->tiling (VK_IMAGE_TILING_OPTIMAL) must be VK_IMAGE_TILING_LINEAR, as usage includes VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI
usage-08097	vkCreateBuffer: pCreateInfo->size (1024) brings such buffers to 2048 bytes, more than samplerDescriptorBufferAddressSpaceSize (2047)
usage-08098	vkCreateBuffer: pCreateInfo->size (1024) brings such buffers to 2048 bytes, more than descriptorBufferAddressSpaceSize (2047)
usage-08101	vkCreateBuffer: pCreateInfo->usage (VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT|VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT|VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT) is for push descriptors, but the descriptorBufferPushDescriptors feature is not enabled
usage-08102	vkCreateBuffer: pCreateInfo->usage (VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT|VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT|VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT) is for push descriptors, which need no buffer on this device
usage-08103	vkCreateBuffer: pCreateInfo->usage (VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT) is for push descriptors, but for neither sampler nor resource descriptors
usage-08122	vkCmdBindDescriptorBuffersEXT: pBindingInfos[0].address (0x10000) is in VkBuffer buffer, which lacks the usage VK_BUFFER_USAGE_2_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT
usage-08123	vkCmdBindDescriptorBuffersEXT: pBindingInfos[0].address (0x10000) is in VkBuffer buffer, which lacks the usage VK_BUFFER_USAGE_2_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT
usage-08124	vkCmdBindDescriptorBuffersEXT: pBindingInfos[0].address (0x10000) is in VkBuffer buffer, which lacks the usage VK_BUFFER_USAGE_2_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT
usage-08931	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be one that has VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT or VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV with the image's tiling, as the view's usage includes VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
usage-08932	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be one that has VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT or VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT or VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV with the image's tiling, as the view's usage includes VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
usage-10245	vkCreateImage: pCreateInfo->usage (VK_IMAGE_USAGE_HOST_TRANSFER_BIT) needs the hostImageCopy feature to be enabled, as usage includes VK_IMAGE_USAGE_HOST_TRANSFER_BIT
usage-10251	vkCreateImage: pCreateInfo->usage (VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR|VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR) needs the videoEncodeQuantizationMap feature to be enabled, as usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR or VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR
usage-10252	vkCreateImage: pCreateInfo->imageType (VK_IMAGE_TYPE_3D) must be VK_IMAGE_TYPE_2D, as usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR or VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR
usage-10253	vkCreateImage: pCreateInfo->samples (VK_SAMPLE_COUNT_2_BIT) must be VK_SAMPLE_COUNT_1_BIT, as usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR or VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR
usage-10254	vkCreateImage: pCreateInfo->pNext must include a VkVideoProfileListInfoKHR with just one profile, which encodes, as usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR or VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR
usage-10255	vkCreateImage: pCreateInfo->usage (VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR|VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR) needs such a map to be supported by the video profile, as usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR and pNext includes a VkVideoProfileListInfoKHR with just one profile, which encodes
usage-10256	vkCreateImage: pCreateInfo->usage (VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR|VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR) needs such a map to be supported by the video profile, as usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR and pNext includes a VkVideoProfileListInfoKHR with just one profile, which encodes
usage-10257	vkCreateImage: pCreateInfo->extent.width (65) must be at most maxQuantizationMapExtent.width (64), as usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR or VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR and pNext includes a VkVideoProfileListInfoKHR with just one profile, which encodes
usage-10258	vkCreateImage: pCreateInfo->extent.height (65) must be at most maxQuantizationMapExtent.height (64), as usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR or VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR and pNext includes a VkVideoProfileListInfoKHR with just one profile, which encodes
usage-10259	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be one that has VK_FORMAT_FEATURE_2_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR with the image's tiling, as the view's usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR
usage-10260	vkCreateImageView: pCreateInfo->format (VK_FORMAT_R8G8B8A8_UNORM) must be one that has VK_FORMAT_FEATURE_2_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR with the image's tiling, as the view's usage includes VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR
usage-10763	vkCreateBuffer: pCreateInfo->flags must not include VK_BUFFER_CREATE_SPARSE_BINDING_BIT, as usage includes VK_BUFFER_USAGE_2_TILE_MEMORY_BIT_QCOM
usage-10764	vkCreateBuffer: pCreateInfo->usage (VK_BUFFER_USAGE_INDEX_BUFFER_BIT|VK_BUFFER_USAGE_TILE_MEMORY_BIT_QCOM) must not include VK_BUFFER_USAGE_2_INDEX_BUFFER_BIT, as usage includes VK_BUFFER_USAGE_2_TILE_MEMORY_BIT_QCOM
usage-10998	vkCmdBindDescriptorBuffersEXT: pBindingInfos[0].usage (VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT) is for neither sampler, resource nor push descriptors
value-03258	vkSignalSemaphore: pSignalInfo->value (6) is not above 6, which VkSemaphore timeline has already reached
value-03259	vkSignalSemaphore: pSignalInfo->value (6) is not below 6, which pending work will give VkSemaphore timeline
value-03260	vkSignalSemaphore: pSignalInfo->value (4294967296) is further than maxTimelineSemaphoreValueDifference (2147483648) from the current value 5 of VkSemaphore timeline
valueCount-10070	vkCreateInstance: pCreateInfo->pNext<VkLayerSettingsCreateInfoEXT>.pSettings[0].pValues (NULL) must point to 1 values
variableMultisampleRate-06005	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderingInfo>.rasterizationSamples (0) needs the variableMultisampleRate feature, which is not enabled
variablePointers-01431	vkCreateDevice: pCreateInfo->pNext<VkPhysicalDeviceVariablePointersFeatures>.variablePointers (VK_TRUE) needs variablePointersStorageBuffer, which is not enabled
variableSampleLocations-01525	vkCmdBindPipeline: pipeline (VkPipeline pipeline) has sample locations that the render pass instance did not give for subpass 0, and the device lacks variableSampleLocations
variableSampleLocations-01530	vkCmdSetSampleLocationsEXT: pSampleLocationsInfo is not what subpass 0 was begun with, and the device lacks variableSampleLocations
variableSampleLocations-06013	vkQueueSubmit2: pSubmits[0].pCommandBufferInfos[1].commandBuffer (VkCommandBuffer cb2) resumes an instance with other sample locations, and the device lacks variableSampleLocations
variableSampleLocations-06017	vkQueueSubmit: pSubmits[0].pCommandBuffers[1] (VkCommandBuffer cb2) resumes an instance with other sample locations, and the device lacks variableSampleLocations
variableSampleLocations-06023	vkCmdExecuteCommands: pCommandBuffers[1] (VkCommandBuffer later) resumes an instance with other sample locations, and the device lacks variableSampleLocations
vertexAttributeAccessBeyondStride-04457	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pVertexAttributeDescriptions[0].offset (4) makes the attribute end at 8, past the stride (4), and that needs the vertexAttributeAccessBeyondStride feature, which is not enabled
vertexAttributeAccessBeyondStride-04806	vkCmdSetVertexInputEXT: pVertexAttributeDescriptions[0].offset (4) plus the size of the format (4) is above the stride (4), which needs the vertexAttributeAccessBeyondStride feature
vertexAttributeDescriptionCount-00614	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->vertexAttributeDescriptionCount (3) is above maxVertexInputAttributes (2)
vertexAttributeDescriptionCount-04792	vkCmdSetVertexInputEXT: vertexAttributeDescriptionCount (3) is above maxVertexInputAttributes (2)
vertexAttributeInstanceRateDivisor-02229	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pNext<VkPipelineVertexInputDivisorStateCreateInfo>.pVertexBindingDivisors[0].divisor (8) needs the vertexAttributeInstanceRateDivisor feature, which is not enabled
vertexAttributeInstanceRateZeroDivisor-02228	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->pNext<VkPipelineVertexInputDivisorStateCreateInfo>.pVertexBindingDivisors[0].divisor (0) needs the vertexAttributeInstanceRateZeroDivisor feature, which is not enabled
vertexBindingDescriptionCount-00613	vkCreateGraphicsPipelines: pCreateInfos[0].pVertexInputState->vertexBindingDescriptionCount (3) is above maxVertexInputBindings (2)
vertexBindingDescriptionCount-04791	vkCmdSetVertexInputEXT: vertexBindingDescriptionCount (3) is above maxVertexInputBindings (2)
vertexBindingUnit-11134	vkCmdExecuteGeneratedCommandsEXT: pGeneratedCommandsInfo->indirectCommandsLayout (VkIndirectCommandsLayoutEXT commands) binds a vertex buffer to binding 1, which VkPipeline first does not have
vertexFormat-02430	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.triangles.vertexFormat (VK_FORMAT_R8G8B8A8_UNORM) is not one that VK_NV_ray_tracing takes
vertexFormat-03797	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.vertexFormat (VK_FORMAT_R8_UINT) lacks VK_FORMAT_FEATURE_ACCELERATION_STRUCTURE_VERTEX_BUFFER_BIT_KHR
vertexFormat-10423	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.vertexFormat (VK_FORMAT_R8_UINT) lacks VK_FORMAT_FEATURE_ACCELERATION_STRUCTURE_VERTEX_BUFFER_BIT_KHR
vertexFormat-10434	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.vertexFormat (VK_FORMAT_R8_UINT) lacks VK_FORMAT_FEATURE_ACCELERATION_STRUCTURE_VERTEX_BUFFER_BIT_KHR
vertexOffset-02428	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.triangles.vertexOffset (1024) is not below the size of VkBuffer data (1024)
vertexOffset-02429	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.triangles.vertexOffset (2) is not a multiple of 4
vertexStride-02289	vkCmdDrawIndirectByteCountEXT: vertexStride (0) must be greater than 0
vertexStride-03735	vkCmdBuildAccelerationStructuresKHR: pInfos[0].ppGeometries[0][0].geometry.triangles.vertexStride (14) is not a multiple of 4
vertexStride-03818	vkCreateAccelerationStructureNV: pCreateInfo->info.pGeometries[0].geometry.triangles.vertexStride (4294967296) does not fit in 32 bits
vertexStride-03819	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].geometry.triangles.vertexStride (4294967296) does not fit in 32 bits
vertexStride-09475	vkCmdDrawIndirectByteCountEXT: vertexStride (2) is not a multiple of 4
vertexStride-10421	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.vertexStride (14) is not a multiple of 4
vertexStride-10422	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryLinearSweptSpheresDataNV>.vertexStride (4294967296) does not fit in 32 bits
vertexStride-10431	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.vertexStride (14) is not a multiple of 4
vertexStride-10432	vkCmdBuildAccelerationStructuresKHR: pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometrySpheresDataNV>.radiusStride (4294967296) does not fit in 32 bits
viewFormatCount-09536	vkCreateFramebuffer: pCreateInfo->pNext<VkFramebufferAttachmentsCreateInfo>.pAttachmentImageInfos[0].pViewFormats[1] (VK_FORMAT_UNDEFINED) must name a format
viewFormatCount-09540	vkCreateImage: pCreateInfo->pNext<VkImageFormatListCreateInfo>.pViewFormats[0] (VK_FORMAT_UNDEFINED) is not a format that a view can have
viewMask-03057	vkCreateRenderPass2: pCreateInfo->correlatedViewMaskCount (1) needs multiview, but no subpass has a view mask
viewMask-03058	vkCreateRenderPass2: pCreateInfo->pSubpasses[1].viewMask (0) does not go with the view mask of subpass 0 (3): all subpasses use multiview, or none
viewMask-03059	vkCreateRenderPass2: pCreateInfo->pDependencies[0].dependencyFlags (VK_DEPENDENCY_VIEW_LOCAL_BIT) needs multiview, but no subpass has a view mask
viewMask-06009	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceRenderingInfo>.viewMask (64) includes view 6, but maxMultiviewViewCount is 6
viewMask-06031	vkCmdExecuteCommands: pCommandBuffers[0] (VkCommandBuffer secondary) was begun for the view mask 1, but the instance has 0
viewMask-06069	vkCmdBeginRendering: pRenderingInfo->layerCount (0) must be greater than 0 when there is no view mask
viewMask-06128	vkCmdBeginRendering: pRenderingInfo->viewMask (64) includes view 6, but maxMultiviewViewCount is 6
viewMask-06178	vkCmdDraw: The bound VkPipeline pipeline has the view mask 0x0, but the render pass instance has 0x1
viewMask-06706	vkCreateRenderPass2: pCreateInfo->pSubpasses[0].viewMask (2147483648) includes view 31, but maxMultiviewViewCount is 6
viewMask-10859	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView drawn) gives 1 layer, but 2 are rendered
viewMask-10860	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->imageView (VkImageView drawn) gives 1 layer, but 2 are rendered
viewMask-10861	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->imageView (VkImageView drawn) gives 1 layer, but 2 are rendered
viewMask-12403	vkCmdBeginRendering: pRenderingInfo->pColorAttachments[0].imageView (VkImageView drawn) gives 1 layer, but the view mask 2 needs 2
viewMask-12404	vkCmdBeginRendering: pRenderingInfo->pDepthAttachment->imageView (VkImageView drawn) gives 1 layer, but the view mask 2 needs 2
viewMask-12405	vkCmdBeginRendering: pRenderingInfo->pStencilAttachment->imageView (VkImageView drawn) gives 1 layer, but the view mask 2 needs 2
viewOffset-02530	vkCreateRenderPass2: pCreateInfo->pDependencies[0].viewOffset (1) must be 0 in a dependency of a subpass on itself
viewType-01004	vkCreateImageView: pCreateInfo->viewType (VK_IMAGE_VIEW_TYPE_CUBE_ARRAY) needs the imageCubeArray feature to be enabled
viewType-02960	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (1) must be 6, as viewType is VK_IMAGE_VIEW_TYPE_CUBE and subresourceRange.layerCount is not VK_REMAINING_ARRAY_LAYERS
viewType-02961	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (1) must be a multiple of 6, as viewType is VK_IMAGE_VIEW_TYPE_CUBE_ARRAY and subresourceRange.layerCount is not VK_REMAINING_ARRAY_LAYERS
viewType-02962	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (VK_REMAINING_ARRAY_LAYERS) needs what remains (12) to be 6 layers, as viewType is VK_IMAGE_VIEW_TYPE_CUBE
viewType-02963	vkCreateImageView: pCreateInfo->subresourceRange.layerCount (VK_REMAINING_ARRAY_LAYERS) needs what remains (11) to be a multiple of 6, as viewType is VK_IMAGE_VIEW_TYPE_CUBE_ARRAY
viewType-07909	vkCreateImageView: pCreateInfo->viewType (VK_IMAGE_VIEW_TYPE_2D) must be VK_IMAGE_VIEW_TYPE_3D, as pNext includes a VkImageViewSlicedCreateInfoEXT
viewportCount-01215	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportSwizzleStateCreateInfoNV>.viewportCount (1) is below the number of viewports (2)
viewportCount-01216	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->viewportCount (2) needs the multiViewport feature, which is not enabled
viewportCount-01218	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->viewportCount (3) is above maxViewports (2)
viewportCount-01225	vkCmdSetViewport: viewportCount (2) needs the multiViewport feature, which is not enabled
viewportCount-02054	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportShadingRateImageStateCreateInfoNV>.viewportCount (2) needs the multiViewport feature, which is not enabled
viewportCount-02055	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportShadingRateImageStateCreateInfoNV>.viewportCount (3) is above maxViewports (2)
viewportCount-02069	vkCmdSetViewportShadingRatePaletteNV: viewportCount (2) needs the multiViewport feature, which is not enabled
viewportCount-03394	vkCmdSetViewportWithCount: viewportCount (3) is above maxViewports (2)
viewportCount-03395	vkCmdSetViewportWithCount: viewportCount (2) needs the multiViewport feature, which is not enabled
viewportCount-03417	vkCmdDraw: VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT was never set, but is needed by the bound VkPipeline pipeline
viewportCount-03419	vkCmdDraw: The viewport count is 1, but the scissor count is 2
viewportCount-04135	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->viewportCount (1) must be 0 with VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT
viewportCount-04137	vkCmdDraw: The bound VkPipeline pipeline has VK_DYNAMIC_STATE_VIEWPORT_W_SCALING_NV for only 1 of the 2 viewports
viewportCount-04138	vkCmdDraw: VK_DYNAMIC_STATE_VIEWPORT_W_SCALING_NV was never set, but is needed by the bound VkPipeline pipeline
viewportCount-04139	vkCmdDraw: The bound VkPipeline pipeline has VK_DYNAMIC_STATE_VIEWPORT_SHADING_RATE_PALETTE_NV for only 1 of the 2 viewports
viewportCount-07492	vkCmdDraw: The bound VkPipeline pipeline has VK_DYNAMIC_STATE_VIEWPORT_SWIZZLE_NV for only 1 of the 2 viewports
viewportCount-07493	vkCmdDraw: VK_DYNAMIC_STATE_VIEWPORT_SWIZZLE_NV was never set for viewport 1, but is needed by the bound VkPipeline pipeline
viewportCount-09421	vkCmdDraw: VK_DYNAMIC_STATE_VIEWPORT_SWIZZLE_NV was never set for viewport 1, but is needed by the bound shader objects
viewportScissor2D-04782	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceViewportScissorInfoNV>.viewportScissor2D (VK_TRUE) needs the inheritedViewportScissor2D feature, which is not enabled
viewportScissor2D-04783	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceViewportScissorInfoNV>.viewportDepthCount (2) needs the multiViewport feature, which is not enabled
viewportScissor2D-04784	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceViewportScissorInfoNV>.viewportDepthCount (0) must be greater than 0
viewportScissor2D-04785	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceViewportScissorInfoNV>.pViewportDepths (NULL) must point to 1 element
viewportScissor2D-04786	vkBeginCommandBuffer: pBeginInfo->pInheritanceInfo->pNext<VkCommandBufferInheritanceViewportScissorInfoNV>.viewportScissor2D (VK_TRUE) needs VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT
viewportScissor2D-04788	vkCmdSetDiscardRectangleEXT: commandBuffer (VkCommandBuffer secondary) inherits this state, so it must not set it
viewportScissor2D-04789	vkCmdSetScissor: commandBuffer (VkCommandBuffer secondary) inherits this state, so it must not set it
viewportWScalingEnable-01726	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pNext<VkPipelineViewportWScalingStateCreateInfoNV>.viewportCount (1) is below the number of viewports (2)
waitSemaphoreCount-00082	vkQueueSubmit: pSubmits[0].pNext<VkDeviceGroupSubmitInfo>.waitSemaphoreCount (1) differs from VkSubmitInfo::waitSemaphoreCount (0)
waitSemaphoreValuesCount-00079	vkQueueSubmit: pSubmits[0].pNext<VkD3D12FenceSubmitInfoKHR>.waitSemaphoreValuesCount (1) differs from the 0 waits
width-00885	vkCreateFramebuffer: pCreateInfo->width (0) must be greater than 0
width-00886	vkCreateFramebuffer: pCreateInfo->width (65) is above maxFramebufferWidth (64)
width-01256	vkCreateDisplayPlaneSurfaceKHR: pCreateInfo->imageExtent (width 4097, height 4097) of 4097 by 4097 is above maxImageDimension2D (4096)
width-01770	vkCmdSetViewport: pViewports[0].width (0) must be greater than 0
width-01771	vkCmdSetViewport: pViewports[0].width (129) is beyond maxViewportDimensions[0] (128)
width-01990	vkCreateDisplayModeKHR: pCreateInfo->parameters.visibleRegion.width (0) must be greater than 0
width-02469	vkCmdTraceRaysNV: width (9) is above maxComputeWorkGroupCount[0] (8)
width-03638	vkCmdTraceRaysKHR: width (17) is above maxComputeWorkGroupCount times maxComputeWorkGroupSize (16)
width-03641	vkCmdTraceRaysKHR: width (16) times 5 times 1 is above maxRayDispatchInvocationCount (64)
window-01248	vkCreateAndroidSurfaceKHR: pCreateInfo->window (0x0) must not be null
window-01311	vkCreateXcbSurfaceKHR: pCreateInfo->window (0) must not be null
window-01314	vkCreateXlibSurfaceKHR: pCreateInfo->window (0) must not be null
window-01318	vkCreateViSurfaceNN: pCreateInfo->window (0x0) must not be null
window-04742	vkCreateScreenSurfaceQNX: pCreateInfo->window (0x0) must not be null
x-00587	vkCmdSetDiscardRectangleEXT: pDiscardRectangles[1].offset.x (-1) must not be negative
x-00595	vkCmdSetScissor: pScissors[0].offset.y (-1) must not be negative
x-01232	vkCmdSetViewport: pViewports[0].x (448) plus width (64) must be at most viewportBoundsRange[1] (511)
x-01774	vkCmdSetViewport: pViewports[0].x (-513) must be at least viewportBoundsRange[0] (-512)
x-02037	vkCmdSetExclusiveScissorNV: pExclusiveScissors[0].offset.x (-1) must not be negative
x-02821	vkCreateGraphicsPipelines: pCreateInfos[0].pViewportState->pScissors[0].offset (x 0, y -1) must not be negative
x-03399	vkCmdSetScissorWithCount: pScissors[0].offset.x (-1) must not be negative
x-06512	vkCmdEndRenderPass2: pSubpassEndInfo->pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>.pFragmentDensityOffsets[0].x (4) is not a multiple of fragmentDensityOffsetGranularity.width (8)
xChromaOffset-01651	vkCreateSamplerYcbcrConversion: pCreateInfo->format (VK_FORMAT_G8_B8R8_2PLANE_420_UNORM) must be one that has VK_FORMAT_FEATURE_2_COSITED_CHROMA_SAMPLES_BIT, as xChromaOffset is VK_CHROMA_LOCATION_COSITED_EVEN and format is a 4:2:2 or 4:2:0 format
xChromaOffset-01652	vkCreateSamplerYcbcrConversion: pCreateInfo->format (VK_FORMAT_G8_B8R8_2PLANE_420_UNORM) must be one that has VK_FORMAT_FEATURE_2_MIDPOINT_CHROMA_SAMPLES_BIT, as xChromaOffset is VK_CHROMA_LOCATION_MIDPOINT and format is a 4:2:2 or 4:2:0 format
y-01233	vkCmdSetViewport: pViewports[0].y (448) plus height (64) must be at most viewportBoundsRange[1] (511)
y-01775	vkCmdSetViewport: pViewports[0].y (-513) must be at least viewportBoundsRange[0] (-512)
y-01776	vkCmdSetViewport: pViewports[0].y (512) must be at most viewportBoundsRange[1] (511)
y-01777	vkCmdSetViewport: pViewports[0].y (-500) plus height (-64) must be at least viewportBoundsRange[0] (-512)
y-06513	vkCmdEndRenderPass2: pSubpassEndInfo->pNext<VkRenderPassFragmentDensityMapOffsetEndInfoEXT>.pFragmentDensityOffsets[0].y (-4) is not a multiple of fragmentDensityOffsetGranularity.height (8)
ycbcrModel-01655	vkCreateSamplerYcbcrConversion: pCreateInfo->components.b (VK_COMPONENT_SWIZZLE_IDENTITY) reads no component of VK_FORMAT_R8G8_UNORM, but the model converts it
ycbcrRange-02748	vkCreateSamplerYcbcrConversion: pCreateInfo->components.r (VK_COMPONENT_SWIZZLE_IDENTITY) reads 5 bits, but the narrow range needs 8
zirconHandle-04774	vkGetMemoryZirconHandlePropertiesFUCHSIA: zirconHandle (0) must be greater than 0
`;
