// Queue family ownership transfers: each acquire needs a release that was submitted before it.
import {
  type CallContext,
  ifKnown,
  objectState,
  on,
  type Parts,
  type Recording,
  recordingOf,
  recordingState,
  type RuleContext,
  rules,
  type Site,
  type State,
  type TrackerContext,
  unknown,
  vk,
  type VkBuffer,
  type VkImage,
} from "@vklint/core";
import { resolvedRange, resolvedSize } from "../resources/facts.ts";
import {
  type BarrierCommand,
  changesFamily,
  isOutsideFamily,
  type ResourceBarrier,
  resourceBarriersOf,
} from "./barrier_command.ts";
import { isExclusive, resourceOf } from "./queue_families.ts";
import { mayRunLater, type Submit, submittedIn } from "./submissions.ts";

type Resource = VkBuffer | VkImage;

/** One half of a transfer. */
interface Half {
  readonly resource: Resource;
  /** The range and the families, which both halves must have alike. */
  readonly transfer: string;
  readonly acquires: boolean;
  readonly site: Site;
}

const halves = recordingState((): Half[] => []);
const RELEASES = {
  VkBuffer: objectState("VkBuffer", () => new Set<string>()),
  VkImage: objectState("VkImage", () => new Set<string>()),
};

/** The transfers of a resource that were released and not yet acquired. */
function releasesOf({ type }: Resource): State<Resource, Set<string>> {
  return RELEASES[type] as State<Resource, Set<string>>;
}

function describe(barrier: ResourceBarrier): string {
  const families = `from queue family ${barrier.srcQueueFamilyIndex} to ${barrier.dstQueueFamilyIndex}`;
  if ("buffer" in barrier) {
    return `${resolvedSize(barrier.buffer, barrier.offset, barrier.size)} bytes at ${barrier.offset} ${families}`;
  }
  const range = resolvedRange(barrier.image, barrier.subresourceRange);
  return `aspects 0x${range.aspectMask.toString(16)}, ${range.levelCount} levels at ${range.baseMipLevel} and ` +
    `${range.layerCount} layers at ${range.baseArrayLayer} ${families}`;
}

function halfOf(barrier: ResourceBarrier, c: CallContext): Half | null {
  const families = [barrier.srcQueueFamilyIndex, barrier.dstQueueFamilyIndex];
  if (families.some((family) => family === vk.VK_QUEUE_FAMILY_IGNORED || isOutsideFamily(family))) return null;
  if (!families.includes(c.queueFamily) || !isExclusive(barrier)) return null;
  const acquires = barrier.dstQueueFamilyIndex === c.queueFamily;
  return { resource: resourceOf(barrier), transfer: describe(barrier), acquires, site: c.site };
}

function record(args: BarrierCommand, c: TrackerContext): void {
  for (const barrier of resourceBarriersOf(args)) {
    if (!changesFamily(barrier) || !c.recording.complete) continue;
    const half = ifKnown(() => halfOf(barrier, c));
    if (half) halves.edit(c.recording).push(half);
    else if (half === undefined) releasesOf(resourceOf(barrier)).forget(resourceOf(barrier));
  }
}

function halvesOf(recording: Recording | null): readonly Half[] {
  return recording?.complete ? halves.of(recording) : [];
}

function checkAcquires(args: Submit, c: RuleContext): void {
  const submitted = submittedIn(args);
  let open: Map<Resource, Set<string>> | undefined;
  for (const { recording, path } of submitted) {
    if (!recording.complete) unknown("command buffers that could not be followed");
    for (const { resource, transfer, acquires, site } of halvesOf(recording)) {
      const releases = (open ??= new Map()).get(resource) ?? new Set(releasesOf(resource).of(resource));
      open.set(resource, releases);
      if (!acquires) releases.add(transfer);
      if (!acquires || releases.delete(transfer)) continue;
      if (resource.predatesRecording || mayRunLater(args)) unknown("releases that the recording does not show yet");
      c.fail(path, `acquires ${resource} (${transfer}), but no such release was submitted`, {
        related: [[site, "the acquiring barrier"]],
        help: releases.size > 0 ? `match what was released: ${[...releases].join("; ")}` : "submit the release first",
      });
    }
  }
}

export const ownership: Parts = [
  on(["vkCmdPipelineBarrier", "vkCmdPipelineBarrier2", "vkCmdWaitEvents2"], record),
  on("vkCmdExecuteCommands", ({ pCommandBuffers }, { recording }) => {
    if (!recording.complete) return;
    for (const half of pCommandBuffers.map(recordingOf).flatMap(halvesOf)) halves.edit(recording).push(half);
  }),
  on(["vkQueueSubmit", "vkQueueSubmit2"], (args) => {
    for (const { resource, transfer, acquires } of submittedIn(args).flatMap(({ recording }) => halvesOf(recording))) {
      ifKnown(() => releasesOf(resource).edit(resource))?.[acquires ? "delete" : "add"](transfer);
    }
  }),
  rules(["vkQueueSubmit", "vkQueueSubmit2"], { "pSubmits-02207": checkAcquires, "commandBuffer-03879": checkAcquires }),
];
