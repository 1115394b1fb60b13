// The rules of queue submission that concern its command buffers.
import {
  type CallContext,
  chained,
  type Check,
  commandNeeds,
  ifKnown,
  on,
  type Parts,
  pendingStory,
  type Recording,
  recordingOf,
  recordingState,
  type RuleContext,
  rules,
  type Site,
  stateStory,
  type TrackerContext,
  vk,
  type VkBuffer,
  type VkCommandBuffer,
  type VkImage,
  type VkQueue,
  type VkSubmitInfo,
  type VkSubmitInfo2,
} from "@vklint/core";
import { flagsOfQueue } from "../devices/facts.ts";
import {
  allSecondaries,
  familyOf,
  isProtectedCommandBuffer,
  isSecondary,
  isSimultaneous,
  NOT_SIMULTANEOUS,
  submitted,
} from "./facts.ts";

type AnySubmitInfo = VkSubmitInfo | VkSubmitInfo2;

/** The submitted recordings that can run. Core reports the others. */
function executables(c: CallContext): { recording: Recording; path: string }[] {
  return submitted(c).flatMap(({ recording, path }) =>
    recording && ifKnown(() => recording.state) === "executable" ? { recording, path } : []
  );
}

/** Fails for each recording that runs twice at a time without being begun for that. */
function runsOnce(partsOf: (primary: Recording) => Iterable<Recording>): Check<unknown> {
  return (_, c) => {
    const seen = new Set<Recording>();
    for (const { recording: primary, path } of c.once(executables)) {
      for (const recording of partsOf(primary)) {
        const { pending, commandBuffer } = recording;
        if ((pending || seen.has(recording)) && !isSimultaneous(recording)) {
          const subject = recording === primary ? "is" : `executes ${commandBuffer}, which is`;
          const how = pending ? "still pending" : "submitted twice in this call";
          c.fail(path, `${subject} ${how}, and ${NOT_SIMULTANEOUS}`, pending ? pendingStory(pending) : {});
          break;
        }
        seen.add(recording);
      }
    }
  };
}

const primaryRunsOnce = runsOnce((primary) => [primary]);
// A pending primary that is not for simultaneous use has been reported, and its secondaries would only repeat that.
const secondariesRunOnce = runsOnce((primary) =>
  primary.pending && !isSimultaneous(primary) || takenFrom(primary) ? [] : allSecondaries(primary)
);

/** The primary that a secondary recording was last recorded into. */
const lastExecution = recordingState((): { readonly primary: Recording; readonly site: Site } | null => null);

/** A secondary that is not for simultaneous use belongs only to the last primary that it was recorded into. */
function takenFrom(primary: Recording): Recording | undefined {
  return primary.secondaries.find((each) =>
    !isSimultaneous(each) && (ifKnown(() => lastExecution.of(each)?.primary) ?? primary) !== primary
  );
}

const secondariesExclusive: Check<unknown> = (args, c) => {
  for (const { recording, path } of c.once(executables)) {
    const secondary = takenFrom(recording);
    if (!secondary) continue;
    const { primary, site } = lastExecution.of(secondary)!;
    const problem = `executes ${secondary.commandBuffer}, which ${NOT_SIMULTANEOUS}`;
    c.fail(path, `${problem} and has since gone into ${primary.commandBuffer}`, {
      related: [[site, "recorded there"]],
    });
  }
  secondariesRunOnce(args, c);
};

const secondariesExecutable: Check<unknown> = (_, c) => {
  for (const { recording: primary, path } of c.once(executables)) {
    for (const secondary of allSecondaries(primary)) {
      if (secondary.state === "executable") continue;
      const [problem, details] = stateStory(secondary);
      c.fail(path, `executes ${secondary.commandBuffer}, which ${problem}`, details);
    }
  }
};

const ofQueueFamily: Check<{ readonly queue: VkQueue }> = ({ queue }, c) => {
  for (const { commandBuffer, path } of submitted(c)) {
    const family = familyOf(commandBuffer);
    if (family !== c.queueFamily) {
      c.fail(path, `is for queue family ${family}, but ${queue} is of family ${c.queueFamily}`);
    }
  }
};

function isProtectedSubmit(info: AnySubmitInfo): boolean {
  return "flags" in info
    ? (info.flags & vk.VK_SUBMIT_PROTECTED_BIT) !== 0
    : !!chained(info, "VkProtectedSubmitInfo")?.protectedSubmit;
}

const protectedQueue: Check<{ readonly queue: VkQueue; readonly pSubmits: readonly AnySubmitInfo[] }> = (args, c) =>
  args.pSubmits.forEach((info, i) =>
    isProtectedSubmit(info) && !(flagsOfQueue(args.queue) & vk.VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT) &&
    c.fail(`pSubmits[${i}]`, `is a protected submit, but ${args.queue} is not a protected queue`)
  );

function matchesProtection(isProtected: boolean): Check<AnySubmitInfo> {
  const problem = isProtected ? "is unprotected, but the submit is protected" : "is protected, but the submit is not";
  return (info, c) => {
    if (isProtectedSubmit(info) !== isProtected) return;
    const differs = (buffer: VkCommandBuffer) => isProtectedCommandBuffer(buffer) !== isProtected;
    if ("pCommandBuffers" in info) {
      info.pCommandBuffers.forEach((buffer, i) => differs(buffer) && c.fail(`pCommandBuffers[${i}]`, problem));
    } else {
      info.pCommandBufferInfos.forEach(({ commandBuffer }, i) =>
        differs(commandBuffer) && c.fail(`pCommandBufferInfos[${i}].commandBuffer`, problem)
      );
    }
  };
}

function checkPrimary(buffer: VkCommandBuffer, path: string, c: RuleContext): void {
  if (isSecondary(buffer)) c.fail(path, "is a secondary command buffer", { help: "run it with vkCmdExecuteCommands" });
}

/** Concurrent resources that transfers touch and that are not shared with the recording's queue family. */
const unshared = recordingState(() => new Map<VkBuffer | VkImage, Site>());

/** A bound resource may go unused, so only transfers count as accesses. */
function accesses(c: TrackerContext, ...resources: (VkBuffer | VkImage)[]): void {
  for (const resource of resources) {
    ifKnown(() => {
      const { sharingMode, pQueueFamilyIndices } = resource.info;
      if (sharingMode !== vk.VK_SHARING_MODE_CONCURRENT || pQueueFamilyIndices?.includes(c.queueFamily)) return;
      unshared.edit(c.recording).set(resource, c.site);
    });
  }
}

const sharedWithQueue: Check<unknown> = (_, c) => {
  for (const { recording: primary, path } of c.once(executables)) {
    for (const recording of [primary, ...allSecondaries(primary)]) {
      for (const [resource, site] of unshared.of(recording)) {
        const families = resource.info.pQueueFamilyIndices ?? [];
        if (families.includes(c.queueFamily)) continue;
        const problem = `accesses ${resource}, which is shared among queue families ${families.join(", ")}`;
        c.fail(path, `${problem}, and not with family ${c.queueFamily}`, { related: [[site, "accessed here"]] });
      }
    }
  }
};

export const submission: Parts = [
  rules("vkQueueSubmit", {
    "pCommandBuffers-00071": primaryRunsOnce,
    "pCommandBuffers-00072": secondariesExecutable,
    "pCommandBuffers-00073": secondariesExclusive,
    "pCommandBuffers-00074": ofQueueFamily,
    "pSubmits-04626": sharedWithQueue,
    "queue-06448": protectedQueue,
  }),
  rules("vkQueueSubmit2", {
    "synchronization2-03866": commandNeeds("synchronization2"),
    "commandBuffer-03875": primaryRunsOnce,
    "commandBuffer-03876": secondariesExecutable,
    "commandBuffer-03877": secondariesExclusive,
    "commandBuffer-03878": ofQueueFamily,
    "queue-06447": protectedQueue,
  }),
  rules("VkSubmitInfo", {
    "pCommandBuffers-00075": ({ pCommandBuffers }, c) =>
      pCommandBuffers.forEach((buffer, i) => checkPrimary(buffer, `pCommandBuffers[${i}]`, c)),
    "pNext-04120": matchesProtection(false),
    "pNext-04148": matchesProtection(true),
  }),
  rules("VkSubmitInfo2", { "flags-03886": matchesProtection(true), "flags-03887": matchesProtection(false) }),
  rules("VkCommandBufferSubmitInfo", {
    "commandBuffer-03890": ({ commandBuffer }, c) => checkPrimary(commandBuffer, "commandBuffer", c),
  }),
  on("vkCmdExecuteCommands", ({ commandBuffer, pCommandBuffers }, { recording: primary, site }) => {
    if (ifKnown(() => isSecondary(commandBuffer)) !== false) return;
    for (const secondary of pCommandBuffers.map(recordingOf)) {
      if (secondary) lastExecution.set(secondary, { primary, site });
    }
  }),
  on(["vkCmdFillBuffer", "vkCmdUpdateBuffer", "vkCmdCopyQueryPoolResults"], (args, c) => accesses(c, args.dstBuffer)),
  on(["vkCmdClearColorImage", "vkCmdClearDepthStencilImage"], (args, c) => accesses(c, args.image)),
  on("vkCmdCopyBuffer", (args, c) => accesses(c, args.srcBuffer, args.dstBuffer)),
  on(["vkCmdCopyImage", "vkCmdBlitImage", "vkCmdResolveImage"], (args, c) => accesses(c, args.srcImage, args.dstImage)),
  on("vkCmdCopyBufferToImage", (args, c) => accesses(c, args.srcBuffer, args.dstImage)),
  on("vkCmdCopyImageToBuffer", (args, c) => accesses(c, args.srcImage, args.dstBuffer)),
  on("vkCmdCopyBuffer2", ({ pCopyBufferInfo: info }, c) => accesses(c, info.srcBuffer, info.dstBuffer)),
  on("vkCmdCopyImage2", ({ pCopyImageInfo: info }, c) => accesses(c, info.srcImage, info.dstImage)),
  on("vkCmdBlitImage2", ({ pBlitImageInfo: info }, c) => accesses(c, info.srcImage, info.dstImage)),
  on("vkCmdResolveImage2", ({ pResolveImageInfo: info }, c) => accesses(c, info.srcImage, info.dstImage)),
  on("vkCmdCopyBufferToImage2", ({ pCopyBufferToImageInfo: info }, c) => accesses(c, info.srcBuffer, info.dstImage)),
  on("vkCmdCopyImageToBuffer2", ({ pCopyImageToBufferInfo: info }, c) => accesses(c, info.srcImage, info.dstBuffer)),
];
