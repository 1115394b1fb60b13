export const begin = (commandBuffer = "cb") => ({
  vkBeginCommandBuffer: { commandBuffer, pBeginInfo: { pInheritanceInfo: {} } },
});
export const end = (commandBuffer = "cb") => ({ vkEndCommandBuffer: { commandBuffer } });
export const submit = (pCommandBuffers: string[], queue = "queue") => ({
  vkQueueSubmit: { queue, pSubmits: [{ pCommandBuffers }] },
});

/** A call that breaks a rule, so that its finding shows the labels of `cb`. */
export const faultyCommand = { vkCmdSetEvent: { event: "missing", stageMask: "VK_PIPELINE_STAGE_TRANSFER_BIT" } };
