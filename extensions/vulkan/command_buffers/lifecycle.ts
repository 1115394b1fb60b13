// Command pools, and beginning, ending, resetting and freeing command buffers.
import {
  type Check,
  type EnumName,
  type FeatureName,
  hasAny,
  needsFeature,
  type Parts,
  pendingStory,
  recordingOf,
  type RuleContext,
  rules,
  stateStory,
  usedWhen,
  vk,
  type VkCommandBuffer,
  type VkCommandBufferInheritanceInfo,
} from "@vklint/core";
import { enumerantsOf } from "@vklint/core/registry";
import { checkFamilyOfDevice } from "../devices/facts.ts";
import { isSecondary } from "./facts.ts";

const ONCE_AND_SIMULTANEOUS = vk.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT |
  vk.VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT;
const PENDING = "still part of work that nobody waited for";
const NOT_RESETTABLE = "which was created without VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT";

function isResettable({ info }: VkCommandBuffer): boolean {
  return (info.commandPool.info.flags & vk.VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT) !== 0;
}

function checkNotPending(commandBuffer: VkCommandBuffer, c: RuleContext): void {
  const batch = recordingOf(commandBuffer)?.pending;
  if (batch) c.fail("commandBuffer", `is ${PENDING}`, pendingStory(batch));
}

/** Whether a mask has a bit that its `FlagBits` type does not define. */
export function hasUndefinedBits(type: EnumName, mask: number): boolean {
  return mask !== 0 && enumerantsOf(type).keys().reduce((rest: number, bit) => rest & ~Number(bit), mask) !== 0;
}

function definedBits(
  member: "queryFlags" | "pipelineStatistics",
  type: EnumName,
  feature: FeatureName,
): Check<VkCommandBufferInheritanceInfo> {
  return (info, c) =>
    hasUndefinedBits(type, info[member]) && c.gpu.feature(feature) && c.fail(member, `has bits that ${type} lacks`);
}

export const lifecycle: Parts = [
  rules("vkCreateCommandPool", {
    "queueFamilyIndex-01937": ({ pCreateInfo }, c) =>
      checkFamilyOfDevice(c, "pCreateInfo.queueFamilyIndex", pCreateInfo.queueFamilyIndex),
  }),
  rules("VkCommandPoolCreateInfo", {
    "flags-02860": needsFeature("flags", "protectedMemory", hasAny(vk.VK_COMMAND_POOL_CREATE_PROTECTED_BIT)),
  }),
  rules("vkResetCommandPool", {
    "commandPool-00040": ({ commandPool }, c) => {
      for (const buffer of commandPool.children) {
        const batch = recordingOf(buffer as VkCommandBuffer)?.pending;
        if (batch) return c.fail("commandPool", `has ${buffer}, which is ${PENDING}`, pendingStory(batch));
      }
    },
  }),
  rules("vkResetCommandBuffer", {
    "commandBuffer-00045": ({ commandBuffer }, c) => checkNotPending(commandBuffer, c),
    "commandBuffer-00046": ({ commandBuffer }, c) =>
      !isResettable(commandBuffer) && c.fail("commandBuffer", `comes from ${commandBuffer.parent}, ${NOT_RESETTABLE}`),
  }),
  rules("vkFreeCommandBuffers", {
    "pCommandBuffers-00048": ({ commandBufferCount, pCommandBuffers }, c) => {
      if (!pCommandBuffers && commandBufferCount > 0) c.fail("pCommandBuffers", "must not be null");
      const seen = new Set<VkCommandBuffer | null>();
      pCommandBuffers?.forEach((buffer, i) => {
        if (buffer?.alive && seen.has(buffer)) c.fail(`pCommandBuffers[${i}]`, "is freed twice in this call");
        seen.add(buffer);
        if (!buffer || buffer.alive) return;
        c.fail(
          `pCommandBuffers[${i}]`,
          buffer.destroyed ? "has been freed" : "is not the handle of any command buffer",
        );
      });
    },
  }),
  usedWhen(
    "VkCommandBufferBeginInfo",
    "pInheritanceInfo",
    (_, c) => isSecondary(c.argsOf("vkBeginCommandBuffer")!.commandBuffer),
  ),
  rules("vkBeginCommandBuffer", {
    "commandBuffer-00049": ({ commandBuffer }, c) => {
      const recording = recordingOf(commandBuffer);
      if (recording?.pending) checkNotPending(commandBuffer, c);
      else if (recording?.state === "recording") c.fail("commandBuffer", ...stateStory(recording));
    },
    "commandBuffer-00050": ({ commandBuffer }, c) => {
      const recording = recordingOf(commandBuffer);
      if (!recording || isResettable(commandBuffer) || recording.state === "recording") return;
      c.fail("commandBuffer", `must be reset first, but comes from ${commandBuffer.parent}, ${NOT_RESETTABLE}`, {
        related: [[recording.begun, "recorded before"]],
        help: "reset the whole pool with vkResetCommandPool first",
      });
    },
    "commandBuffer-00051": ({ commandBuffer, pBeginInfo }, c) =>
      isSecondary(commandBuffer) && !pBeginInfo.pInheritanceInfo &&
      c.fail("pBeginInfo.pInheritanceInfo", "must be given for a secondary command buffer"),
    "commandBuffer-00052": ({ commandBuffer, pBeginInfo }, c) => {
      const info = isSecondary(commandBuffer) && pBeginInfo.pInheritanceInfo;
      if (!info || !(info.queryFlags & vk.VK_QUERY_CONTROL_PRECISE_BIT)) return;
      if (!info.occlusionQueryEnable) c.fail("queryFlags", "needs occlusionQueryEnable", { at: info });
      else if (!c.gpu.feature("occlusionQueryPrecise")) {
        c.fail("queryFlags", "needs the occlusionQueryPrecise feature, which is not enabled", { at: info });
      }
    },
    "commandBuffer-02840": ({ commandBuffer, pBeginInfo }, c) =>
      (pBeginInfo.flags & ONCE_AND_SIMULTANEOUS) === ONCE_AND_SIMULTANEOUS && !isSecondary(commandBuffer) &&
      c.fail(
        "pBeginInfo.flags",
        "cannot ask for both a single submit and simultaneous use of a primary command buffer",
      ),
  }),
  rules("VkCommandBufferBeginInfo", {
    "flags-09123": ({ flags }, c) =>
      flags & vk.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT && !(c.queueFlags & vk.VK_QUEUE_GRAPHICS_BIT) &&
      c.fail("flags", `continues a render pass, but queue family ${c.queueFamily} has no graphics`),
  }),
  rules("VkCommandBufferInheritanceInfo", {
    "occlusionQueryEnable-00056": needsFeature("occlusionQueryEnable", "inheritedQueries"),
    "queryFlags-00057": definedBits("queryFlags", "VkQueryControlFlagBits", "inheritedQueries"),
    "queryFlags-02788": needsFeature("queryFlags", "inheritedQueries"),
    "pipelineStatistics-02789": definedBits(
      "pipelineStatistics",
      "VkQueryPipelineStatisticFlagBits",
      "pipelineStatisticsQuery",
    ),
    "pipelineStatistics-00058": needsFeature("pipelineStatistics", "pipelineStatisticsQuery"),
  }),
  rules("vkEndCommandBuffer", {
    "commandBuffer-00059": ({ commandBuffer }, c) => {
      const recording = recordingOf(commandBuffer);
      if (recording?.state !== "recording") c.fail("commandBuffer", ...stateStory(recording));
    },
    "commandBuffer-00060": ({ commandBuffer }, c) => {
      const recording = recordingOf(commandBuffer);
      if (recording?.state !== "recording" || !recording.insideRenderPass || isSecondary(commandBuffer)) return;
      c.fail("commandBuffer", "is still inside a render pass instance", { help: "end the render pass instance first" });
    },
  }),
];
