// Whether transform feedback is active. Several extensions have rules about it.
import { on, type Parts, type Recording, recordingState, type Site } from "@vklint/core";

const active = recordingState<Site | null>(() => null);

/** The call that began transform feedback, if it is active. */
export function activeTransformFeedback(recording: Recording): Site | null {
  return active.of(recording);
}

export const BEGIN_FEEDBACK = ["vkCmdBeginTransformFeedbackEXT", "vkCmdBeginTransformFeedback2EXT"] as const;
export const END_FEEDBACK = ["vkCmdEndTransformFeedbackEXT", "vkCmdEndTransformFeedback2EXT"] as const;

export const transformFeedbackTracking: Parts = [
  on(BEGIN_FEEDBACK, (_, c) => active.set(c.recording, c.site)),
  on(END_FEEDBACK, (_, c) => active.set(c.recording, null)),
];
