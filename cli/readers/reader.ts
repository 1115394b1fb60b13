import type { Call, Handle, RecordedHardware } from "@vklint/core";

/** Takes what a reader finds, in the order of the recording. */
export interface Sink {
  /** A call that was read whole. */
  call(call: Call): void;
  /** A call that could not be read, with the handle that it was made on if that much is known. */
  undecoded(command: string, place: { index: number; cause: string; dispatcher?: Handle | undefined }): void;
  /** A call that was read, but that the registry does not describe. */
  unmodeled(command: string, index: number, dispatcher?: Handle): void;
  /** Any number of calls is missing before this index. */
  gap(index: number): void;
  /** The calls from here on were invented by the recorder, to rebuild state. */
  beginSetup(index: number): void;
  /** The program's own calls begin. */
  endSetup(): void;
  /** What the recorder itself noted of a physical device. */
  describeHardware(physicalDevice: Handle, facts: RecordedHardware): void;
  /** Something that the user should know about the file. A note is kept once, however often it is made. */
  note(text: string): void;
}

/** Reads one recording, a chunk at a time. Both methods throw a {@link ReadError} when they cannot go on. */
export interface Reader {
  /** Takes the next bytes, which are valid only during the call. */
  push(chunk: Uint8Array): void;
  /** Takes the end of the input, and says whether the recording was whole. */
  end(): "complete" | "cut-off";
}

/** Input that cannot be read any further. Its message gives the place and the cause. */
export class ReadError extends SyntaxError {
  /** The name of the class. */
  override name = "ReadError";
}

/** A recording with nothing to check must not pass as clean. */
export function noCallsError(hasOtherCalls = false): ReadError {
  return new ReadError(
    hasOtherCalls
      ? "This capture holds only Direct3D or OpenXR calls: record the program's Vulkan back end"
      : "This recording ends before its first Vulkan call: record it again",
  );
}
