// The explanations that several rules share.
import type { Details } from "../engine/context.ts";
import type { Batch, Recording } from "../model/object.ts";
import type { PendingUse } from "../model/usage.ts";

/** The calls that make work pending, and how to wait for it. */
export function pendingStory(use: PendingUse | Batch): Details {
  const { batch, recording, recorded, through } = "batch" in use
    ? use
    : { batch: use, recording: null, recorded: null, through: [] };
  const via = through.length ? ` through ${through.join(" and ")}` : "";
  const { fence, queue, site } = batch;
  return {
    related: [
      [recorded, `recorded into ${recording?.commandBuffer}${via}`],
      [site, `${queue ? "submitted" : "started"}${fence ? ` with ${fence}` : ""}, still pending`, "pending"],
    ],
    help: fence?.alive ? `wait for ${fence} first` : `wait for ${queue ?? "the device"} to be idle first`,
  };
}

/** The state of a command buffer as the end of a sentence, and the calls that put it there. */
export function stateStory(recording: Recording | null): [problem: string, details: Details] {
  if (!recording) return ["is in the initial state", { help: "record it with vkBeginCommandBuffer first" }];
  const { invalidation, begun, state } = recording;
  if (!invalidation) return [`is in the ${state} state`, { related: [[begun, "recording began here"]] }];
  const { object, how, site, recorded } = invalidation;
  const subject = object === recording.commandBuffer ? "it" : `${object}`;
  return [`is invalid, because ${subject} was ${how}`, {
    related: [[recorded, "recorded here"], [site, "made the command buffer invalid"]],
    help: "record the command buffer again",
  }];
}
