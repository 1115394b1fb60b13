// What the model must forget when it cannot follow a call, so that the loss causes no false alarm later.
import { TrackedRecording } from "../model/recording.ts";
import { Tracked } from "../model/tracked.ts";
import type { Fields } from "../model/values.ts";
import { usedBy } from "../model/uses.ts";
import type { Scope } from "./scope.ts";

/** Any calls at all may be missing here. */
export function forgetEverything(scope: Scope, index: number): void {
  const { objects } = scope;
  objects.missesCreations = objects.missesDestructions = true;
  objects.lastGap = index;
  scope.sawEverything = false;
  scope.timeline.forgetPast();
  for (const object of objects.living()) {
    object.doubt();
    object.predatesRecording = true;
    object.recording?.discard();
    object.recording = null;
  }
}

/** A command of unknown effect went into this command buffer. */
export function forgetRecording(commandBuffer: Tracked): void {
  const recording = commandBuffer.recording ??= new TrackedRecording(commandBuffer, null);
  recording.doubt();
  recording.lostCalls = true;
  recording.inRenderPass = recording.inVideoCoding = recording.suspended = undefined;
}

/** The current call took effect, but not all of its trackers could follow it. */
export function forgetEffects(scope: Scope, keepSyncObjects: boolean): void {
  if (scope.plan.isRecorded) return scope.dispatcher?.recording?.doubt();
  const { args } = scope.call;
  if (scope.command === "vkBeginCommandBuffer") scope.dispatcher?.recording?.doubt();
  for (const object of objectsIn(args)) {
    if (!object.family.facts.dispatchable && !(keepSyncObjects && isSyncObject(object))) object.doubt();
    if (object.recording && scope.dispatcher?.type === "VkQueue") forgetWhatItUses(object.recording, scope);
  }
}

/** A recording runs whose effects on objects, such as on the layout of an image, are not known. */
export function forgetWhatItUses(recording: TrackedRecording, scope: Scope): void {
  const affected = new Set(recording.lostCalls ? scope.objects.living() : usedBy(recording));
  if ([recording, ...recording.secondaries].some(({ begun }) => !begun)) {
    for (const object of scope.objects.living()) if (object.predatesRecording) affected.add(object);
  }
  for (const object of affected) {
    if (!object.family.facts.dispatchable && !isSyncObject(object) && object.type !== "VkSwapchainKHR") object.doubt();
    for (const next of [...object.held?.keys() ?? [], ...usedBy(object.recording)]) affected.add(next);
  }
}

function isSyncObject({ type }: Tracked): boolean {
  return type === "VkFence" || type === "VkSemaphore";
}

function objectsIn(args: Fields): Tracked[] {
  const values = new Set<unknown>([args]);
  for (const value of values) {
    if (typeof value !== "object" || !value || value instanceof Tracked || ArrayBuffer.isView(value)) continue;
    for (const inner of Object.values(value)) if (typeof inner === "object") values.add(inner);
  }
  return [...values].filter((value) => value instanceof Tracked);
}
