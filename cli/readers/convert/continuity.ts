import type { Sink } from "../reader.ts";
import { MID_RUN_NOTE, needsNoInstance } from "../text/values.ts";

/** No setup section has these. */
const REAL_CALLS = /^vk(AcquireNextImage|QueuePresent|WaitForFences|ResetFences|WaitSemaphores)/;
/** The recorder writes meta-data after these calls. */
const FOLLOWED_BY_META_DATA = /^vk(Enumerate|QueuePresent|Allocate|Get\w+Address|GetRayTracing)/;

/** No more blocks than this go unprinted before the first call. */
const MOST_LEADING_BLOCKS = 4;

/** Works out from block indexes what the JSON leaves out: frames, and in the older dialect all markers and notes. */
export class Continuity {
  frame = 1;
  readonly #sink: Sink;
  #nextIndex = 0;
  #lastCommand: string | undefined;

  #hasFrameMarkers = false;
  #atFrameStart = false;
  #inSetup: "marked" | "guessed" | false = false;
  #lostLinks = false;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  /** The index of the last block so far. */
  get index(): number {
    return Math.max(this.#nextIndex - 1, 0);
  }

  /** Takes any block but a Vulkan call. Markers are printed without their index. */
  block(index: unknown): void {
    const actual = typeof index === "number" ? index : this.#nextIndex;
    if (this.#atFrameStart && actual > this.#nextIndex) this.gap(actual);
    this.#atFrameStart = false;
    this.#nextIndex = actual + 1;
  }

  message(text: string): void {
    this.#lostLinks ||= text.includes("VkStructureType = ");
  }

  endFrame(frame: number): void {
    this.#hasFrameMarkers = this.#atFrameStart = true;
    this.frame = frame + 1;
  }

  beginSetup(frame: number): void {
    this.frame = frame;
    this.#inSetup = "marked";
    this.#sink.note(`The capture is trimmed to start at frame ${frame}, so leaks and what came before are not judged`);
    this.#sink.beginSetup(this.index);
  }

  endSetup(): void {
    this.#inSetup = false;
    this.#sink.endSetup();
  }

  gap(index: number): void {
    this.#sink.note(MID_RUN_NOTE);
    this.#sink.gap(index);
  }

  /** Takes a call before the sink does, and returns whether links may have been cut from its chains. */
  call(command: string, index: number, isOldDialect: boolean): boolean {
    const unseen = index - this.#nextIndex;
    const last = this.#lastCommand;
    this.block(index);
    this.#lastCommand = command;
    let lostLinks = this.#lostLinks;
    this.#lostLinks = false;
    if (last === undefined) this.#start(command, index, unseen, isOldDialect);
    else if (this.#inSetup === "guessed" && REAL_CALLS.test(command)) this.endSetup();
    else if (isOldDialect && unseen > 0 && !this.#inSetup) {
      // The unseen block may be the recorder's note that it cut a link.
      lostLinks = /^vk(Create(?!Swapchain)|Cmd)/.test(command) && !FOLLOWED_BY_META_DATA.test(last);
    }
    if (!this.#hasFrameMarkers && (last === "vkQueuePresentKHR" || last === "vkFrameBoundaryANDROID")) this.frame++;
    return lostLinks;
  }

  #start(command: string, index: number, unseen: number, isOldDialect: boolean): void {
    if (this.#inSetup) return;
    if (!needsNoInstance(command) || unseen > MOST_LEADING_BLOCKS) return this.gap(index);
    if (!isOldDialect || unseen <= 0) return;
    this.#inSetup = "guessed";
    this.#sink.note(
      "The capture seems trimmed, and this old converter does not mark where the real calls begin, so none before " +
        "the first acquire or wait is judged: check the .gfxr instead",
    );
    this.#sink.beginSetup(index);
  }
}
