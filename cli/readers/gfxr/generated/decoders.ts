// Generated from the registry and GFXReconstruct's call ids by `deno task generate:gfxr`. Do not edit.
import type { Fields } from "@vklint/core";
import type { Cursor } from "../cursor.ts";
import { type Read, withUnknowns } from "../pointers.ts";

export const DIRECT_DECODERS: Record<string, (reads: Read[]) => (cursor: Cursor) => Fields> = {
  VkBindDescriptorSetsInfo: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), stageFlags: c.u32(), layout: c.u64(), firstSet: c.u32(), descriptorSetCount: c.u32(), pDescriptorSets: r[6]!(c), dynamicOffsetCount: c.u32(), pDynamicOffsets: r[8]!(c) };
    return f.pNext === undefined || f.pDescriptorSets === undefined || f.pDynamicOffsets === undefined ? withUnknowns(f) : f;
  },
  VkBlitImageInfo2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcImage: c.u64(), srcImageLayout: c.i32(), dstImage: c.u64(), dstImageLayout: c.i32(), regionCount: c.u32(), pRegions: r[7]!(c), filter: c.i32() };
    return f.pNext === undefined || f.pRegions === undefined ? withUnknowns(f) : f;
  },
  VkBufferCopy2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcOffset: c.u64(), dstOffset: c.u64(), size: c.u64() };
    return f.pNext === undefined ? withUnknowns(f) : f;
  },
  VkBufferCopy: () => (c) => ({ srcOffset: c.u64(), dstOffset: c.u64(), size: c.u64() }),
  VkBufferImageCopy2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), bufferOffset: c.u64(), bufferRowLength: c.u32(), bufferImageHeight: c.u32(), imageSubresource: r[5]!(c), imageOffset: r[6]!(c), imageExtent: r[7]!(c) };
    return f.pNext === undefined || f.imageSubresource === undefined || f.imageOffset === undefined || f.imageExtent === undefined ? withUnknowns(f) : f;
  },
  VkBufferImageCopy: (r) => (c) => {
    const f = { bufferOffset: c.u64(), bufferRowLength: c.u32(), bufferImageHeight: c.u32(), imageSubresource: r[3]!(c), imageOffset: r[4]!(c), imageExtent: r[5]!(c) };
    return f.imageSubresource === undefined || f.imageOffset === undefined || f.imageExtent === undefined ? withUnknowns(f) : f;
  },
  VkBufferMemoryBarrier2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcStageMask: r[2]!(c), srcAccessMask: r[3]!(c), dstStageMask: r[4]!(c), dstAccessMask: r[5]!(c), srcQueueFamilyIndex: c.u32(), dstQueueFamilyIndex: c.u32(), buffer: c.u64(), offset: c.u64(), size: c.u64() };
    return f.pNext === undefined || f.srcStageMask === undefined || f.srcAccessMask === undefined || f.dstStageMask === undefined || f.dstAccessMask === undefined ? withUnknowns(f) : f;
  },
  VkBufferMemoryBarrier: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcAccessMask: c.u32(), dstAccessMask: c.u32(), srcQueueFamilyIndex: c.u32(), dstQueueFamilyIndex: c.u32(), buffer: c.u64(), offset: c.u64(), size: c.u64() };
    return f.pNext === undefined ? withUnknowns(f) : f;
  },
  VkClearAttachment: (r) => (c) => {
    const f = { aspectMask: c.u32(), colorAttachment: c.u32(), clearValue: r[2]!(c) };
    return f.clearValue === undefined ? withUnknowns(f) : f;
  },
  VkClearDepthStencilValue: () => (c) => ({ depth: c.f32(), stencil: c.u32() }),
  VkClearRect: (r) => (c) => {
    const f = { rect: r[0]!(c), baseArrayLayer: c.u32(), layerCount: c.u32() };
    return f.rect === undefined ? withUnknowns(f) : f;
  },
  VkCopyBufferInfo2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcBuffer: c.u64(), dstBuffer: c.u64(), regionCount: c.u32(), pRegions: r[5]!(c) };
    return f.pNext === undefined || f.pRegions === undefined ? withUnknowns(f) : f;
  },
  VkCopyBufferToImageInfo2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcBuffer: c.u64(), dstImage: c.u64(), dstImageLayout: c.i32(), regionCount: c.u32(), pRegions: r[6]!(c) };
    return f.pNext === undefined || f.pRegions === undefined ? withUnknowns(f) : f;
  },
  VkCopyDescriptorSet: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcSet: c.u64(), srcBinding: c.u32(), srcArrayElement: c.u32(), dstSet: c.u64(), dstBinding: c.u32(), dstArrayElement: c.u32(), descriptorCount: c.u32() };
    return f.pNext === undefined ? withUnknowns(f) : f;
  },
  VkCopyImageInfo2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcImage: c.u64(), srcImageLayout: c.i32(), dstImage: c.u64(), dstImageLayout: c.i32(), regionCount: c.u32(), pRegions: r[7]!(c) };
    return f.pNext === undefined || f.pRegions === undefined ? withUnknowns(f) : f;
  },
  VkCopyImageToBufferInfo2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcImage: c.u64(), srcImageLayout: c.i32(), dstBuffer: c.u64(), regionCount: c.u32(), pRegions: r[6]!(c) };
    return f.pNext === undefined || f.pRegions === undefined ? withUnknowns(f) : f;
  },
  VkDependencyInfo: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), dependencyFlags: c.u32(), memoryBarrierCount: c.u32(), pMemoryBarriers: r[4]!(c), bufferMemoryBarrierCount: c.u32(), pBufferMemoryBarriers: r[6]!(c), imageMemoryBarrierCount: c.u32(), pImageMemoryBarriers: r[8]!(c) };
    return f.pNext === undefined || f.pMemoryBarriers === undefined || f.pBufferMemoryBarriers === undefined || f.pImageMemoryBarriers === undefined ? withUnknowns(f) : f;
  },
  VkDescriptorBufferInfo: () => (c) => ({ buffer: c.u64(), offset: c.u64(), range: c.u64() }),
  VkDescriptorImageInfo: () => (c) => ({ sampler: c.u64(), imageView: c.u64(), imageLayout: c.i32() }),
  VkExtent2D: () => (c) => ({ width: c.u32(), height: c.u32() }),
  VkExtent3D: () => (c) => ({ width: c.u32(), height: c.u32(), depth: c.u32() }),
  VkImageBlit2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcSubresource: r[2]!(c), srcOffsets: r[3]!(c), dstSubresource: r[4]!(c), dstOffsets: r[5]!(c) };
    return f.pNext === undefined || f.srcSubresource === undefined || f.srcOffsets === undefined || f.dstSubresource === undefined || f.dstOffsets === undefined ? withUnknowns(f) : f;
  },
  VkImageBlit: (r) => (c) => {
    const f = { srcSubresource: r[0]!(c), srcOffsets: r[1]!(c), dstSubresource: r[2]!(c), dstOffsets: r[3]!(c) };
    return f.srcSubresource === undefined || f.srcOffsets === undefined || f.dstSubresource === undefined || f.dstOffsets === undefined ? withUnknowns(f) : f;
  },
  VkImageCopy2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcSubresource: r[2]!(c), srcOffset: r[3]!(c), dstSubresource: r[4]!(c), dstOffset: r[5]!(c), extent: r[6]!(c) };
    return f.pNext === undefined || f.srcSubresource === undefined || f.srcOffset === undefined || f.dstSubresource === undefined || f.dstOffset === undefined || f.extent === undefined ? withUnknowns(f) : f;
  },
  VkImageCopy: (r) => (c) => {
    const f = { srcSubresource: r[0]!(c), srcOffset: r[1]!(c), dstSubresource: r[2]!(c), dstOffset: r[3]!(c), extent: r[4]!(c) };
    return f.srcSubresource === undefined || f.srcOffset === undefined || f.dstSubresource === undefined || f.dstOffset === undefined || f.extent === undefined ? withUnknowns(f) : f;
  },
  VkImageMemoryBarrier2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcStageMask: r[2]!(c), srcAccessMask: r[3]!(c), dstStageMask: r[4]!(c), dstAccessMask: r[5]!(c), oldLayout: c.i32(), newLayout: c.i32(), srcQueueFamilyIndex: c.u32(), dstQueueFamilyIndex: c.u32(), image: c.u64(), subresourceRange: r[11]!(c) };
    return f.pNext === undefined || f.srcStageMask === undefined || f.srcAccessMask === undefined || f.dstStageMask === undefined || f.dstAccessMask === undefined || f.subresourceRange === undefined ? withUnknowns(f) : f;
  },
  VkImageMemoryBarrier: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcAccessMask: c.u32(), dstAccessMask: c.u32(), oldLayout: c.i32(), newLayout: c.i32(), srcQueueFamilyIndex: c.u32(), dstQueueFamilyIndex: c.u32(), image: c.u64(), subresourceRange: r[9]!(c) };
    return f.pNext === undefined || f.subresourceRange === undefined ? withUnknowns(f) : f;
  },
  VkImageResolve2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcSubresource: r[2]!(c), srcOffset: r[3]!(c), dstSubresource: r[4]!(c), dstOffset: r[5]!(c), extent: r[6]!(c) };
    return f.pNext === undefined || f.srcSubresource === undefined || f.srcOffset === undefined || f.dstSubresource === undefined || f.dstOffset === undefined || f.extent === undefined ? withUnknowns(f) : f;
  },
  VkImageResolve: (r) => (c) => {
    const f = { srcSubresource: r[0]!(c), srcOffset: r[1]!(c), dstSubresource: r[2]!(c), dstOffset: r[3]!(c), extent: r[4]!(c) };
    return f.srcSubresource === undefined || f.srcOffset === undefined || f.dstSubresource === undefined || f.dstOffset === undefined || f.extent === undefined ? withUnknowns(f) : f;
  },
  VkImageSubresourceLayers: () => (c) => ({ aspectMask: c.u32(), mipLevel: c.u32(), baseArrayLayer: c.u32(), layerCount: c.u32() }),
  VkImageSubresourceRange: () => (c) => ({ aspectMask: c.u32(), baseMipLevel: c.u32(), levelCount: c.u32(), baseArrayLayer: c.u32(), layerCount: c.u32() }),
  VkMemoryBarrier2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcStageMask: r[2]!(c), srcAccessMask: r[3]!(c), dstStageMask: r[4]!(c), dstAccessMask: r[5]!(c) };
    return f.pNext === undefined || f.srcStageMask === undefined || f.srcAccessMask === undefined || f.dstStageMask === undefined || f.dstAccessMask === undefined ? withUnknowns(f) : f;
  },
  VkMemoryBarrier: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcAccessMask: c.u32(), dstAccessMask: c.u32() };
    return f.pNext === undefined ? withUnknowns(f) : f;
  },
  VkOffset2D: () => (c) => ({ x: c.i32(), y: c.i32() }),
  VkOffset3D: () => (c) => ({ x: c.i32(), y: c.i32(), z: c.i32() }),
  VkPushConstantsInfo: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), layout: c.u64(), stageFlags: c.u32(), offset: c.u32(), size: c.u32(), pValues: r[6]!(c) };
    return f.pNext === undefined || f.pValues === undefined ? withUnknowns(f) : f;
  },
  VkPushDescriptorSetInfo: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), stageFlags: c.u32(), layout: c.u64(), set: c.u32(), descriptorWriteCount: c.u32(), pDescriptorWrites: r[6]!(c) };
    return f.pNext === undefined || f.pDescriptorWrites === undefined ? withUnknowns(f) : f;
  },
  VkPushDescriptorSetWithTemplateInfo: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), descriptorUpdateTemplate: c.u64(), layout: c.u64(), set: c.u32(), pData: r[5]!(c) };
    return f.pNext === undefined || f.pData === undefined ? withUnknowns(f) : f;
  },
  VkRect2D: (r) => (c) => {
    const f = { offset: r[0]!(c), extent: r[1]!(c) };
    return f.offset === undefined || f.extent === undefined ? withUnknowns(f) : f;
  },
  VkRenderPassBeginInfo: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), renderPass: c.u64(), framebuffer: c.u64(), renderArea: r[4]!(c), clearValueCount: c.u32(), pClearValues: r[6]!(c) };
    return f.pNext === undefined || f.renderArea === undefined || f.pClearValues === undefined ? withUnknowns(f) : f;
  },
  VkRenderingAttachmentInfo: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), imageView: c.u64(), imageLayout: c.i32(), resolveMode: c.i32(), resolveImageView: c.u64(), resolveImageLayout: c.i32(), loadOp: c.i32(), storeOp: c.i32(), clearValue: r[9]!(c) };
    return f.pNext === undefined || f.clearValue === undefined ? withUnknowns(f) : f;
  },
  VkRenderingAttachmentLocationInfo: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), colorAttachmentCount: c.u32(), pColorAttachmentLocations: r[3]!(c) };
    return f.pNext === undefined || f.pColorAttachmentLocations === undefined ? withUnknowns(f) : f;
  },
  VkRenderingInfo: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), flags: c.u32(), renderArea: r[3]!(c), layerCount: c.u32(), viewMask: c.u32(), colorAttachmentCount: c.u32(), pColorAttachments: r[7]!(c), pDepthAttachment: r[8]!(c), pStencilAttachment: r[9]!(c) };
    return f.pNext === undefined || f.renderArea === undefined || f.pColorAttachments === undefined || f.pDepthAttachment === undefined || f.pStencilAttachment === undefined ? withUnknowns(f) : f;
  },
  VkRenderingInputAttachmentIndexInfo: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), colorAttachmentCount: c.u32(), pColorAttachmentInputIndices: r[3]!(c), pDepthInputAttachmentIndex: r[4]!(c), pStencilInputAttachmentIndex: r[5]!(c) };
    return f.pNext === undefined || f.pColorAttachmentInputIndices === undefined || f.pDepthInputAttachmentIndex === undefined || f.pStencilInputAttachmentIndex === undefined ? withUnknowns(f) : f;
  },
  VkResolveImageInfo2: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), srcImage: c.u64(), srcImageLayout: c.i32(), dstImage: c.u64(), dstImageLayout: c.i32(), regionCount: c.u32(), pRegions: r[7]!(c) };
    return f.pNext === undefined || f.pRegions === undefined ? withUnknowns(f) : f;
  },
  VkSubpassBeginInfo: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), contents: c.i32() };
    return f.pNext === undefined ? withUnknowns(f) : f;
  },
  VkSubpassEndInfo: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c) };
    return f.pNext === undefined ? withUnknowns(f) : f;
  },
  VkViewport: () => (c) => ({ x: c.f32(), y: c.f32(), width: c.f32(), height: c.f32(), minDepth: c.f32(), maxDepth: c.f32() }),
  VkWriteDescriptorSet: (r) => (c) => {
    const f = { sType: c.i32(), pNext: r[1]!(c), dstSet: c.u64(), dstBinding: c.u32(), dstArrayElement: c.u32(), descriptorCount: c.u32(), descriptorType: c.i32(), pImageInfo: r[7]!(c), pBufferInfo: r[8]!(c), pTexelBufferView: r[9]!(c) };
    return f.pNext === undefined || f.pImageInfo === undefined || f.pBufferInfo === undefined || f.pTexelBufferView === undefined ? withUnknowns(f) : f;
  },
  vkCmdBeginQuery: () => (c) => ({ commandBuffer: c.u64(), queryPool: c.u64(), query: c.u32(), flags: c.u32() }),
  vkCmdBeginRenderPass2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pRenderPassBegin: r[1]!(c), pSubpassBeginInfo: r[2]!(c) };
    return f.pRenderPassBegin === undefined || f.pSubpassBeginInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdBeginRenderPass: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pRenderPassBegin: r[1]!(c), contents: c.i32() };
    return f.pRenderPassBegin === undefined ? withUnknowns(f) : f;
  },
  vkCmdBeginRendering: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pRenderingInfo: r[1]!(c) };
    return f.pRenderingInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdBindDescriptorSets2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pBindDescriptorSetsInfo: r[1]!(c) };
    return f.pBindDescriptorSetsInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdBindDescriptorSets: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pipelineBindPoint: c.i32(), layout: c.u64(), firstSet: c.u32(), descriptorSetCount: c.u32(), pDescriptorSets: r[5]!(c), dynamicOffsetCount: c.u32(), pDynamicOffsets: r[7]!(c) };
    return f.pDescriptorSets === undefined || f.pDynamicOffsets === undefined ? withUnknowns(f) : f;
  },
  vkCmdBindIndexBuffer2: () => (c) => ({ commandBuffer: c.u64(), buffer: c.u64(), offset: c.u64(), size: c.u64(), indexType: c.i32() }),
  vkCmdBindIndexBuffer: () => (c) => ({ commandBuffer: c.u64(), buffer: c.u64(), offset: c.u64(), indexType: c.i32() }),
  vkCmdBindPipeline: () => (c) => ({ commandBuffer: c.u64(), pipelineBindPoint: c.i32(), pipeline: c.u64() }),
  vkCmdBindVertexBuffers2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), firstBinding: c.u32(), bindingCount: c.u32(), pBuffers: r[3]!(c), pOffsets: r[4]!(c), pSizes: r[5]!(c), pStrides: r[6]!(c) };
    return f.pBuffers === undefined || f.pOffsets === undefined || f.pSizes === undefined || f.pStrides === undefined ? withUnknowns(f) : f;
  },
  vkCmdBindVertexBuffers: (r) => (c) => {
    const f = { commandBuffer: c.u64(), firstBinding: c.u32(), bindingCount: c.u32(), pBuffers: r[3]!(c), pOffsets: r[4]!(c) };
    return f.pBuffers === undefined || f.pOffsets === undefined ? withUnknowns(f) : f;
  },
  vkCmdBlitImage2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pBlitImageInfo: r[1]!(c) };
    return f.pBlitImageInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdBlitImage: (r) => (c) => {
    const f = { commandBuffer: c.u64(), srcImage: c.u64(), srcImageLayout: c.i32(), dstImage: c.u64(), dstImageLayout: c.i32(), regionCount: c.u32(), pRegions: r[6]!(c), filter: c.i32() };
    return f.pRegions === undefined ? withUnknowns(f) : f;
  },
  vkCmdClearAttachments: (r) => (c) => {
    const f = { commandBuffer: c.u64(), attachmentCount: c.u32(), pAttachments: r[2]!(c), rectCount: c.u32(), pRects: r[4]!(c) };
    return f.pAttachments === undefined || f.pRects === undefined ? withUnknowns(f) : f;
  },
  vkCmdClearColorImage: (r) => (c) => {
    const f = { commandBuffer: c.u64(), image: c.u64(), imageLayout: c.i32(), pColor: r[3]!(c), rangeCount: c.u32(), pRanges: r[5]!(c) };
    return f.pColor === undefined || f.pRanges === undefined ? withUnknowns(f) : f;
  },
  vkCmdClearDepthStencilImage: (r) => (c) => {
    const f = { commandBuffer: c.u64(), image: c.u64(), imageLayout: c.i32(), pDepthStencil: r[3]!(c), rangeCount: c.u32(), pRanges: r[5]!(c) };
    return f.pDepthStencil === undefined || f.pRanges === undefined ? withUnknowns(f) : f;
  },
  vkCmdCopyBuffer2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pCopyBufferInfo: r[1]!(c) };
    return f.pCopyBufferInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdCopyBuffer: (r) => (c) => {
    const f = { commandBuffer: c.u64(), srcBuffer: c.u64(), dstBuffer: c.u64(), regionCount: c.u32(), pRegions: r[4]!(c) };
    return f.pRegions === undefined ? withUnknowns(f) : f;
  },
  vkCmdCopyBufferToImage2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pCopyBufferToImageInfo: r[1]!(c) };
    return f.pCopyBufferToImageInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdCopyBufferToImage: (r) => (c) => {
    const f = { commandBuffer: c.u64(), srcBuffer: c.u64(), dstImage: c.u64(), dstImageLayout: c.i32(), regionCount: c.u32(), pRegions: r[5]!(c) };
    return f.pRegions === undefined ? withUnknowns(f) : f;
  },
  vkCmdCopyImage2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pCopyImageInfo: r[1]!(c) };
    return f.pCopyImageInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdCopyImage: (r) => (c) => {
    const f = { commandBuffer: c.u64(), srcImage: c.u64(), srcImageLayout: c.i32(), dstImage: c.u64(), dstImageLayout: c.i32(), regionCount: c.u32(), pRegions: r[6]!(c) };
    return f.pRegions === undefined ? withUnknowns(f) : f;
  },
  vkCmdCopyImageToBuffer2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pCopyImageToBufferInfo: r[1]!(c) };
    return f.pCopyImageToBufferInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdCopyImageToBuffer: (r) => (c) => {
    const f = { commandBuffer: c.u64(), srcImage: c.u64(), srcImageLayout: c.i32(), dstBuffer: c.u64(), regionCount: c.u32(), pRegions: r[5]!(c) };
    return f.pRegions === undefined ? withUnknowns(f) : f;
  },
  vkCmdCopyQueryPoolResults: () => (c) => ({ commandBuffer: c.u64(), queryPool: c.u64(), firstQuery: c.u32(), queryCount: c.u32(), dstBuffer: c.u64(), dstOffset: c.u64(), stride: c.u64(), flags: c.u32() }),
  vkCmdDispatch: () => (c) => ({ commandBuffer: c.u64(), groupCountX: c.u32(), groupCountY: c.u32(), groupCountZ: c.u32() }),
  vkCmdDispatchBase: () => (c) => ({ commandBuffer: c.u64(), baseGroupX: c.u32(), baseGroupY: c.u32(), baseGroupZ: c.u32(), groupCountX: c.u32(), groupCountY: c.u32(), groupCountZ: c.u32() }),
  vkCmdDispatchIndirect: () => (c) => ({ commandBuffer: c.u64(), buffer: c.u64(), offset: c.u64() }),
  vkCmdDraw: () => (c) => ({ commandBuffer: c.u64(), vertexCount: c.u32(), instanceCount: c.u32(), firstVertex: c.u32(), firstInstance: c.u32() }),
  vkCmdDrawIndexed: () => (c) => ({ commandBuffer: c.u64(), indexCount: c.u32(), instanceCount: c.u32(), firstIndex: c.u32(), vertexOffset: c.i32(), firstInstance: c.u32() }),
  vkCmdDrawIndexedIndirect: () => (c) => ({ commandBuffer: c.u64(), buffer: c.u64(), offset: c.u64(), drawCount: c.u32(), stride: c.u32() }),
  vkCmdDrawIndexedIndirectCount: () => (c) => ({ commandBuffer: c.u64(), buffer: c.u64(), offset: c.u64(), countBuffer: c.u64(), countBufferOffset: c.u64(), maxDrawCount: c.u32(), stride: c.u32() }),
  vkCmdDrawIndirect: () => (c) => ({ commandBuffer: c.u64(), buffer: c.u64(), offset: c.u64(), drawCount: c.u32(), stride: c.u32() }),
  vkCmdDrawIndirectCount: () => (c) => ({ commandBuffer: c.u64(), buffer: c.u64(), offset: c.u64(), countBuffer: c.u64(), countBufferOffset: c.u64(), maxDrawCount: c.u32(), stride: c.u32() }),
  vkCmdEndQuery: () => (c) => ({ commandBuffer: c.u64(), queryPool: c.u64(), query: c.u32() }),
  vkCmdEndRenderPass2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pSubpassEndInfo: r[1]!(c) };
    return f.pSubpassEndInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdEndRenderPass: () => (c) => ({ commandBuffer: c.u64() }),
  vkCmdEndRendering: () => (c) => ({ commandBuffer: c.u64() }),
  vkCmdExecuteCommands: (r) => (c) => {
    const f = { commandBuffer: c.u64(), commandBufferCount: c.u32(), pCommandBuffers: r[2]!(c) };
    return f.pCommandBuffers === undefined ? withUnknowns(f) : f;
  },
  vkCmdFillBuffer: () => (c) => ({ commandBuffer: c.u64(), dstBuffer: c.u64(), dstOffset: c.u64(), size: c.u64(), data: c.u32() }),
  vkCmdNextSubpass2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pSubpassBeginInfo: r[1]!(c), pSubpassEndInfo: r[2]!(c) };
    return f.pSubpassBeginInfo === undefined || f.pSubpassEndInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdNextSubpass: () => (c) => ({ commandBuffer: c.u64(), contents: c.i32() }),
  vkCmdPipelineBarrier2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pDependencyInfo: r[1]!(c) };
    return f.pDependencyInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdPipelineBarrier: (r) => (c) => {
    const f = { commandBuffer: c.u64(), srcStageMask: c.u32(), dstStageMask: c.u32(), dependencyFlags: c.u32(), memoryBarrierCount: c.u32(), pMemoryBarriers: r[5]!(c), bufferMemoryBarrierCount: c.u32(), pBufferMemoryBarriers: r[7]!(c), imageMemoryBarrierCount: c.u32(), pImageMemoryBarriers: r[9]!(c) };
    return f.pMemoryBarriers === undefined || f.pBufferMemoryBarriers === undefined || f.pImageMemoryBarriers === undefined ? withUnknowns(f) : f;
  },
  vkCmdPushConstants2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pPushConstantsInfo: r[1]!(c) };
    return f.pPushConstantsInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdPushConstants: (r) => (c) => {
    const f = { commandBuffer: c.u64(), layout: c.u64(), stageFlags: c.u32(), offset: c.u32(), size: c.u32(), pValues: r[5]!(c) };
    return f.pValues === undefined ? withUnknowns(f) : f;
  },
  vkCmdPushDescriptorSet2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pPushDescriptorSetInfo: r[1]!(c) };
    return f.pPushDescriptorSetInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdPushDescriptorSet: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pipelineBindPoint: c.i32(), layout: c.u64(), set: c.u32(), descriptorWriteCount: c.u32(), pDescriptorWrites: r[5]!(c) };
    return f.pDescriptorWrites === undefined ? withUnknowns(f) : f;
  },
  vkCmdPushDescriptorSetWithTemplate2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pPushDescriptorSetWithTemplateInfo: r[1]!(c) };
    return f.pPushDescriptorSetWithTemplateInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdPushDescriptorSetWithTemplate: (r) => (c) => {
    const f = { commandBuffer: c.u64(), descriptorUpdateTemplate: c.u64(), layout: c.u64(), set: c.u32(), pData: r[4]!(c) };
    return f.pData === undefined ? withUnknowns(f) : f;
  },
  vkCmdResetEvent2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), event: c.u64(), stageMask: r[2]!(c) };
    return f.stageMask === undefined ? withUnknowns(f) : f;
  },
  vkCmdResetEvent: () => (c) => ({ commandBuffer: c.u64(), event: c.u64(), stageMask: c.u32() }),
  vkCmdResetQueryPool: () => (c) => ({ commandBuffer: c.u64(), queryPool: c.u64(), firstQuery: c.u32(), queryCount: c.u32() }),
  vkCmdResolveImage2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pResolveImageInfo: r[1]!(c) };
    return f.pResolveImageInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdResolveImage: (r) => (c) => {
    const f = { commandBuffer: c.u64(), srcImage: c.u64(), srcImageLayout: c.i32(), dstImage: c.u64(), dstImageLayout: c.i32(), regionCount: c.u32(), pRegions: r[6]!(c) };
    return f.pRegions === undefined ? withUnknowns(f) : f;
  },
  vkCmdSetBlendConstants: (r) => (c) => {
    const f = { commandBuffer: c.u64(), blendConstants: r[1]!(c) };
    return f.blendConstants === undefined ? withUnknowns(f) : f;
  },
  vkCmdSetCullMode: () => (c) => ({ commandBuffer: c.u64(), cullMode: c.u32() }),
  vkCmdSetDepthBias: () => (c) => ({ commandBuffer: c.u64(), depthBiasConstantFactor: c.f32(), depthBiasClamp: c.f32(), depthBiasSlopeFactor: c.f32() }),
  vkCmdSetDepthBiasEnable: () => (c) => ({ commandBuffer: c.u64(), depthBiasEnable: c.u32() }),
  vkCmdSetDepthBounds: () => (c) => ({ commandBuffer: c.u64(), minDepthBounds: c.f32(), maxDepthBounds: c.f32() }),
  vkCmdSetDepthBoundsTestEnable: () => (c) => ({ commandBuffer: c.u64(), depthBoundsTestEnable: c.u32() }),
  vkCmdSetDepthCompareOp: () => (c) => ({ commandBuffer: c.u64(), depthCompareOp: c.i32() }),
  vkCmdSetDepthTestEnable: () => (c) => ({ commandBuffer: c.u64(), depthTestEnable: c.u32() }),
  vkCmdSetDepthWriteEnable: () => (c) => ({ commandBuffer: c.u64(), depthWriteEnable: c.u32() }),
  vkCmdSetDeviceMask: () => (c) => ({ commandBuffer: c.u64(), deviceMask: c.u32() }),
  vkCmdSetEvent2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), event: c.u64(), pDependencyInfo: r[2]!(c) };
    return f.pDependencyInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdSetEvent: () => (c) => ({ commandBuffer: c.u64(), event: c.u64(), stageMask: c.u32() }),
  vkCmdSetFrontFace: () => (c) => ({ commandBuffer: c.u64(), frontFace: c.i32() }),
  vkCmdSetLineStipple: (r) => (c) => {
    const f = { commandBuffer: c.u64(), lineStippleFactor: c.u32(), lineStipplePattern: r[2]!(c) };
    return f.lineStipplePattern === undefined ? withUnknowns(f) : f;
  },
  vkCmdSetLineWidth: () => (c) => ({ commandBuffer: c.u64(), lineWidth: c.f32() }),
  vkCmdSetPrimitiveRestartEnable: () => (c) => ({ commandBuffer: c.u64(), primitiveRestartEnable: c.u32() }),
  vkCmdSetPrimitiveTopology: () => (c) => ({ commandBuffer: c.u64(), primitiveTopology: c.i32() }),
  vkCmdSetRasterizerDiscardEnable: () => (c) => ({ commandBuffer: c.u64(), rasterizerDiscardEnable: c.u32() }),
  vkCmdSetRenderingAttachmentLocations: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pLocationInfo: r[1]!(c) };
    return f.pLocationInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdSetRenderingInputAttachmentIndices: (r) => (c) => {
    const f = { commandBuffer: c.u64(), pInputAttachmentIndexInfo: r[1]!(c) };
    return f.pInputAttachmentIndexInfo === undefined ? withUnknowns(f) : f;
  },
  vkCmdSetScissor: (r) => (c) => {
    const f = { commandBuffer: c.u64(), firstScissor: c.u32(), scissorCount: c.u32(), pScissors: r[3]!(c) };
    return f.pScissors === undefined ? withUnknowns(f) : f;
  },
  vkCmdSetScissorWithCount: (r) => (c) => {
    const f = { commandBuffer: c.u64(), scissorCount: c.u32(), pScissors: r[2]!(c) };
    return f.pScissors === undefined ? withUnknowns(f) : f;
  },
  vkCmdSetStencilCompareMask: () => (c) => ({ commandBuffer: c.u64(), faceMask: c.u32(), compareMask: c.u32() }),
  vkCmdSetStencilOp: () => (c) => ({ commandBuffer: c.u64(), faceMask: c.u32(), failOp: c.i32(), passOp: c.i32(), depthFailOp: c.i32(), compareOp: c.i32() }),
  vkCmdSetStencilReference: () => (c) => ({ commandBuffer: c.u64(), faceMask: c.u32(), reference: c.u32() }),
  vkCmdSetStencilTestEnable: () => (c) => ({ commandBuffer: c.u64(), stencilTestEnable: c.u32() }),
  vkCmdSetStencilWriteMask: () => (c) => ({ commandBuffer: c.u64(), faceMask: c.u32(), writeMask: c.u32() }),
  vkCmdSetViewport: (r) => (c) => {
    const f = { commandBuffer: c.u64(), firstViewport: c.u32(), viewportCount: c.u32(), pViewports: r[3]!(c) };
    return f.pViewports === undefined ? withUnknowns(f) : f;
  },
  vkCmdSetViewportWithCount: (r) => (c) => {
    const f = { commandBuffer: c.u64(), viewportCount: c.u32(), pViewports: r[2]!(c) };
    return f.pViewports === undefined ? withUnknowns(f) : f;
  },
  vkCmdUpdateBuffer: (r) => (c) => {
    const f = { commandBuffer: c.u64(), dstBuffer: c.u64(), dstOffset: c.u64(), dataSize: c.u64(), pData: r[4]!(c) };
    return f.pData === undefined ? withUnknowns(f) : f;
  },
  vkCmdWaitEvents2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), eventCount: c.u32(), pEvents: r[2]!(c), pDependencyInfos: r[3]!(c) };
    return f.pEvents === undefined || f.pDependencyInfos === undefined ? withUnknowns(f) : f;
  },
  vkCmdWaitEvents: (r) => (c) => {
    const f = { commandBuffer: c.u64(), eventCount: c.u32(), pEvents: r[2]!(c), srcStageMask: c.u32(), dstStageMask: c.u32(), memoryBarrierCount: c.u32(), pMemoryBarriers: r[6]!(c), bufferMemoryBarrierCount: c.u32(), pBufferMemoryBarriers: r[8]!(c), imageMemoryBarrierCount: c.u32(), pImageMemoryBarriers: r[10]!(c) };
    return f.pEvents === undefined || f.pMemoryBarriers === undefined || f.pBufferMemoryBarriers === undefined || f.pImageMemoryBarriers === undefined ? withUnknowns(f) : f;
  },
  vkCmdWriteTimestamp2: (r) => (c) => {
    const f = { commandBuffer: c.u64(), stage: r[1]!(c), queryPool: c.u64(), query: c.u32() };
    return f.stage === undefined ? withUnknowns(f) : f;
  },
  vkCmdWriteTimestamp: () => (c) => ({ commandBuffer: c.u64(), pipelineStage: c.i32(), queryPool: c.u64(), query: c.u32() }),
  vkUpdateDescriptorSets: (r) => (c) => {
    const f = { device: c.u64(), descriptorWriteCount: c.u32(), pDescriptorWrites: r[2]!(c), descriptorCopyCount: c.u32(), pDescriptorCopies: r[4]!(c) };
    return f.pDescriptorWrites === undefined || f.pDescriptorCopies === undefined ? withUnknowns(f) : f;
  },
};
