import {
  type Batch,
  objectState,
  on,
  onFinish,
  type Part,
  pendingUse,
  recordingOf,
  recordingState,
  simulation,
  type VkEvent,
} from "@vklint/core";

interface Step {
  readonly action: "set" | "reset" | "wait";
  readonly event: VkEvent;
}

const isSet = objectState("VkEvent", () => false);
const steps = recordingState((): Step[] => []);

function stepsOf({ recordings }: Batch): Step[] {
  return recordings.flatMap((recording) => recording.complete ? steps.of(recording) : []);
}

function trialRun(): (batch: Batch) => string | null {
  const changed = new Map<VkEvent, boolean>();
  return (batch) => {
    for (const { action, event } of stepsOf(batch)) {
      if (action !== "wait") changed.set(event, action === "set");
      else if (!(changed.get(event) ?? isSet.of(event))) return `${event}, which nothing sets`;
    }
    return null;
  };
}

export const events: Part = simulation({
  trialRun,
  answers: {
    vkGetEventStatus({ event }, driver) {
      const batch = pendingUse(event)?.batch;
      const isAboutToBeSet = batch &&
        stepsOf(batch).findLast((step) => step.event === event && step.action !== "wait")?.action === "set";
      if (isAboutToBeSet && driver.poll(event)) isSet.set(event, true);
      return { return: isSet.of(event) ? "VK_EVENT_SET" : "VK_EVENT_RESET" };
    },
  },
  trackers: [
    on("vkSetEvent", ({ event }) => isSet.set(event, true)),
    on("vkResetEvent", ({ event }) => isSet.set(event, false)),
    on(["vkCmdSetEvent", "vkCmdSetEvent2"], ({ event }, c) => steps.edit(c.recording).push({ action: "set", event })),
    on(
      ["vkCmdResetEvent", "vkCmdResetEvent2"],
      ({ event }, c) => steps.edit(c.recording).push({ action: "reset", event }),
    ),
    on(["vkCmdWaitEvents", "vkCmdWaitEvents2"], ({ pEvents }, c) => {
      for (const event of pEvents) steps.edit(c.recording).push({ action: "wait", event });
    }),
    on("vkCmdExecuteCommands", ({ pCommandBuffers }, c) => {
      for (const secondary of pCommandBuffers.flatMap((buffer) => recordingOf(buffer) ?? [])) {
        steps.edit(c.recording).push(...steps.of(secondary));
      }
    }),
    onFinish((batch) => {
      for (const { action, event } of stepsOf(batch)) if (action !== "wait") isSet.set(event, action === "set");
    }),
  ],
});
