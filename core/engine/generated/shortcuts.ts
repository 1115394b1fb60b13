// Generated from the Vulkan 1.4.357 registry by `deno task generate`. Do not edit.
import type { Shortcut } from "../plain_values.ts";

export const SHORTCUTS: Record<string, Shortcut> = {
  vkCmdBeginQuery(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.queryPool = v.handle(s[1]!, a.queryPool, false);
    v.flags(s[2]!, a.flags);
  },
  vkCmdBindDescriptorSets(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.enum(s[1]!, a.pipelineBindPoint);
    a.layout = v.handle(s[2]!, a.layout, false);
    v.count(a.descriptorSetCount);
    a.pDescriptorSets = v.handles(s[4]!, a.pDescriptorSets, a.descriptorSetCount);
    a.pDynamicOffsets = v.pointer(s[5]!, a.pDynamicOffsets, a.dynamicOffsetCount);
  },
  vkCmdBindIndexBuffer(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.buffer = v.handle(s[1]!, a.buffer, true);
    v.enum(s[2]!, a.indexType);
  },
  vkCmdBindIndexBuffer2(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.buffer = v.handle(s[1]!, a.buffer, true);
    v.enum(s[2]!, a.indexType);
  },
  vkCmdBindPipeline(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.enum(s[1]!, a.pipelineBindPoint);
    a.pipeline = v.handle(s[2]!, a.pipeline, false);
  },
  vkCmdBindVertexBuffers(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.count(a.bindingCount);
    a.pBuffers = v.handles(s[2]!, a.pBuffers, a.bindingCount);
    a.pOffsets = v.pointer(s[3]!, a.pOffsets, a.bindingCount);
  },
  vkCmdBindVertexBuffers2(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.count(a.bindingCount);
    a.pBuffers = v.handles(s[2]!, a.pBuffers, a.bindingCount);
    a.pOffsets = v.pointer(s[3]!, a.pOffsets, a.bindingCount);
  },
  vkCmdCopyQueryPoolResults(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.queryPool = v.handle(s[1]!, a.queryPool, false);
    a.dstBuffer = v.handle(s[2]!, a.dstBuffer, false);
    v.flags(s[3]!, a.flags);
  },
  vkCmdDispatch(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdDispatchBase(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdDispatchIndirect(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.buffer = v.handle(s[1]!, a.buffer, false);
  },
  vkCmdDraw(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdDrawIndexed(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdDrawIndexedIndirect(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.buffer = v.handle(s[1]!, a.buffer, false);
  },
  vkCmdDrawIndexedIndirectCount(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.buffer = v.handle(s[1]!, a.buffer, false);
    a.countBuffer = v.handle(s[2]!, a.countBuffer, false);
  },
  vkCmdDrawIndirect(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.buffer = v.handle(s[1]!, a.buffer, false);
  },
  vkCmdDrawIndirectCount(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.buffer = v.handle(s[1]!, a.buffer, false);
    a.countBuffer = v.handle(s[2]!, a.countBuffer, false);
  },
  vkCmdEndQuery(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.queryPool = v.handle(s[1]!, a.queryPool, false);
  },
  vkCmdEndRenderPass(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdEndRendering(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdExecuteCommands(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.count(a.commandBufferCount);
    a.pCommandBuffers = v.handles(s[2]!, a.pCommandBuffers, a.commandBufferCount);
  },
  vkCmdFillBuffer(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.dstBuffer = v.handle(s[1]!, a.dstBuffer, false);
  },
  vkCmdNextSubpass(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.enum(s[1]!, a.contents);
  },
  vkCmdPushConstants(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.layout = v.handle(s[1]!, a.layout, false);
    v.flags(s[2]!, a.stageFlags);
    v.count(a.size);
    a.pValues = v.pointer(s[4]!, a.pValues, a.size);
  },
  vkCmdResetEvent(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.event = v.handle(s[1]!, a.event, false);
    v.flags(s[2]!, a.stageMask);
  },
  vkCmdResetQueryPool(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.queryPool = v.handle(s[1]!, a.queryPool, false);
  },
  vkCmdSetBlendConstants(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetCullMode(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.flags(s[1]!, a.cullMode);
  },
  vkCmdSetDepthBias(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetDepthBiasEnable(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetDepthBounds(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetDepthBoundsTestEnable(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetDepthCompareOp(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.enum(s[1]!, a.depthCompareOp);
  },
  vkCmdSetDepthTestEnable(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetDepthWriteEnable(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetDeviceMask(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetEvent(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.event = v.handle(s[1]!, a.event, false);
    v.flags(s[2]!, a.stageMask);
  },
  vkCmdSetFrontFace(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.enum(s[1]!, a.frontFace);
  },
  vkCmdSetLineStipple(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetLineWidth(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetPrimitiveRestartEnable(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetPrimitiveTopology(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.enum(s[1]!, a.primitiveTopology);
  },
  vkCmdSetRasterizerDiscardEnable(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetStencilCompareMask(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.flags(s[1]!, a.faceMask);
  },
  vkCmdSetStencilOp(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.flags(s[1]!, a.faceMask);
    v.enum(s[2]!, a.failOp);
    v.enum(s[3]!, a.passOp);
    v.enum(s[4]!, a.depthFailOp);
    v.enum(s[5]!, a.compareOp);
  },
  vkCmdSetStencilReference(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.flags(s[1]!, a.faceMask);
  },
  vkCmdSetStencilTestEnable(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
  },
  vkCmdSetStencilWriteMask(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.flags(s[1]!, a.faceMask);
  },
  vkCmdUpdateBuffer(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    a.dstBuffer = v.handle(s[1]!, a.dstBuffer, false);
    v.count(a.dataSize);
    a.pData = v.pointer(s[3]!, a.pData, a.dataSize);
  },
  vkCmdWriteTimestamp(a, s, v) {
    a.commandBuffer = v.commandBuffer(s[0]!, a.commandBuffer);
    v.enum(s[1]!, a.pipelineStage);
    a.queryPool = v.handle(s[2]!, a.queryPool, false);
  },
};
