// The implicit rules about where a command may be called: in which command buffer state, scope and queue.
import { recordingOf, type TrackedRecording } from "../model/recording.ts";
import type { Tracked } from "../model/tracked.ts";
import { ifKnown, peek } from "../model/unknown.ts";
import type { Fields } from "../model/values.ts";
import { vk } from "../registry/constants.ts";
import { flagNames } from "../registry/enums.ts";
import { extensionNamed } from "../registry/lookup.ts";
import type { VkCommandBuffer, VkDeviceCreateInfo } from "../registry/generated/types.ts";
import { stateStory } from "../base/stories.ts";
import type { CommandPlan } from "./plan.ts";
import type { Scope } from "./scope.ts";

/** Returns false if the call goes into a command buffer that is not recording, and so has no state to be judged in. */
export function checkPlacement(plan: CommandPlan, args: Fields, dispatcher: Tracked, scope: Scope): boolean {
  if (!plan.isRecorded) {
    if (plan.judged && plan.owner.implicit.length > 0) checkHostCommand(plan, args, dispatcher, scope);
    return true;
  }
  const { owner, renderPass, videoCoding, level } = plan;
  const recording = dispatcher.recording ?? recordingOf(dispatcher as VkCommandBuffer) as TrackedRecording | null;
  if (recording === null || recording.knownState !== "recording" && recording.knownState !== undefined) {
    const [problem, details] = stateStory(recording);
    if (plan.judged) {
      scope.report(`VUID-${owner.name}-commandBuffer-recording`, args, "commandBuffer", problem, details);
    }
    return false;
  }
  if (!plan.judged) return true;
  checkQueue(plan, args, dispatcher, scope);
  if (renderPass && recording.inRenderPass === (renderPass === "outside")) {
    scope.report(
      `VUID-${owner.name}-renderpass`,
      args,
      "",
      `can only be recorded ${renderPass} a render pass instance`,
    );
  }
  if (videoCoding && recording.inVideoCoding === (videoCoding === "outside")) {
    scope.report(
      `VUID-${owner.name}-videocoding`,
      args,
      "",
      `can only be recorded ${videoCoding} a video coding scope`,
    );
  }
  if (plan.notWhileSuspended && recording.suspended) {
    scope.report(
      `VUID-${owner.name}-suspended`,
      args,
      "",
      "cannot be recorded while a render pass instance is suspended",
    );
  }
  const actual = level && dispatcher.knownInfo ? peek(dispatcher.knownInfo, "level") : undefined;
  if (actual !== undefined && (actual === vk.VK_COMMAND_BUFFER_LEVEL_PRIMARY) !== (level === "primary")) {
    scope.report(`VUID-${owner.name}-bufferlevel`, args, "commandBuffer", `must be a ${level} command buffer`);
  }
  return true;
}

/**
 * The spec gives this no VUID. It is a warning, as layers and the recorder itself can enable what the program did not,
 * and it is said once for each run of calls on one device.
 */
export function checkEnabled(plan: CommandPlan, args: Fields, dispatcher: Tracked, scope: Scope): void {
  const { providers } = plan.owner;
  if (!plan.judged || dispatcher.owningDevice === null || scope.capabilities.mayHaveAny(providers)) return;
  // Programs probe for these, and the recorder offers them whether or not they were enabled.
  if (providers.some((name) => extensionNamed(name)?.level === "instance")) return;
  const needed = providers.map((name) => name.replace(/^VK_VERSION_1_/, "Vulkan 1.")).join(" or ");
  const problem = `needs ${needed}, which ${dispatcher.owningDevice} was created without`;
  scope.report("vklint-command-not-enabled", args, "", problem, undefined, "warning");
}

function checkHostCommand(plan: CommandPlan, args: Fields, dispatcher: Tracked, scope: Scope): void {
  const { name, implicit } = plan.owner;
  if (implicit.includes("queuetype")) checkQueue(plan, args, dispatcher, scope);
  if (plan.needsAQueue && ifKnown(() => (dispatcher.info as VkDeviceCreateInfo).queueCreateInfoCount) === 0) {
    scope.report(`VUID-${name}-device-queuecount`, args, "device", "was created without queues");
  }
  for (const rule of implicit) {
    const [, struct, count] = /^(\w+)::(\w+)-arraylength$/.exec(rule) ?? [];
    if (struct && peek(args[struct] ?? {}, count!) === 0) {
      scope.report(`VUID-${name}-${rule}`, args, `${struct}.${count}`, "must be greater than 0");
    }
  }
}

function checkQueue({ owner, isRecorded, queues }: CommandPlan, args: Fields, dispatcher: Tracked, scope: Scope): void {
  const flags = scope.knownQueueFlags;
  if (flags === undefined) return scope.tally("queue families");
  if (queues === 0 || flags & queues) return;
  const needed = flagNames("VkQueueFlagBits", queues).replaceAll("|", " or ");
  scope.report(
    `VUID-${owner.name}-${isRecorded ? "commandBuffer-cmdpool" : "queuetype"}`,
    args,
    owner.members[0]!.name,
    `is of queue family ${dispatcher.queueFamily} (${
      flagNames("VkQueueFlagBits", flags)
    }), but the command needs ${needed}`,
  );
}
