import { type Fields, markUnknown, vk } from "@vklint/core";
import { type Command, commandNamed } from "@vklint/core/registry";
import { noCallsError, ReadError, type Sink } from "../reader.ts";
import { detached } from "../text/text_format.ts";
import { checkEssentials, essentialsOf, MID_RUN_NOTE, needsNoInstance, parseResult } from "../text/values.ts";
import { ArgumentReader, returnedValue } from "./arguments.ts";
import type { PrintedCall } from "./node.ts";

const NO_ADDR_NOTE = "The log hides all handles, so only rules that need none were checked: " +
  "set no_addr to false (VK_APIDUMP_NO_ADDR=false) and record again";
const COMMAND_BUFFER = { members: commandNamed("vkEndCommandBuffer")!.members } as Command;

/** Hands the calls of either form of an api_dump log to a sink, and notices where some are missing. */
export class Log {
  readonly #sink: Sink;
  readonly #arguments: ArgumentReader;
  #index = -1;
  /** The frame that the presents so far have led to. */
  #frame = 0;
  #hasArguments = false;
  #startsInsideCall = false;

  constructor(sink: Sink, isJson: boolean) {
    this.#sink = sink;
    this.#arguments = new ArgumentReader(isJson);
  }

  /** With `onlyInputs`, the log ends before it shows what the call did, so the call is checked and has no effect. */
  call(printed: PrintedCall, onlyInputs = false): void {
    const { line, frame, thread } = printed;
    const command = detached(printed.command);
    const index = ++this.#index;
    this.#follow(command, frame);
    this.#hasArguments ||= printed.args.length > 0;
    const known = commandNamed(command);
    if (!known) return this.#sink.unmodeled(command, index, this.#commandBufferOf(printed));
    let args: Fields;
    const result = onlyInputs ? vk.VK_ERROR_UNKNOWN : resultOf(known, printed);
    try {
      if (printed.args.length === 0) throw new RangeError("its parameters are not printed");
      if (result === undefined) throw new RangeError("its result is missing");
      args = this.#arguments.read(known, printed.args);
      if (!onlyInputs && !this.#arguments.hidesHandles) checkEssentials(essentialsOf(known), args);
    } catch (error) {
      const cause = `${(error as Error).message} (line ${line})`;
      return this.#sink.undecoded(command, { index, cause, dispatcher: this.#commandBufferOf(printed) });
    }
    if (result < 0) forgetOutputs(known, args, onlyInputs);
    if (this.#arguments.hidesHandles) this.#sink.note(NO_ADDR_NOTE);
    const returned = known.returns?.[1] === "VkResult" ? undefined : returnedValue(printed.returned);
    this.#sink.call({ command, args, result, returned, index, line, frame, thread });
  }

  /** Some of the text belongs to a call that has lost its head. */
  damaged(line: number): void {
    this.#startsInsideCall = this.#index < 0;
    if (this.#startsInsideCall) return;
    this.#sink.note(`Line ${line} is damaged, so what was known before it is not used after it`);
    this.#sink.gap(this.#index);
  }

  end(): void {
    if (this.#index < 0) throw noCallsError();
    if (this.#hasArguments) return;
    throw new ReadError(
      "This log shows no parameters: set detailed to true (VK_APIDUMP_DETAILED=true) and record again",
    );
  }

  #follow(command: string, frame: number | null): void {
    const skipsFrames = frame !== null && frame > this.#frame;
    const isNewRun = frame === 0 && this.#frame > 1 && command === "vkCreateInstance";
    if (skipsFrames || isNewRun || this.#index === 0 && (this.#startsInsideCall || !needsNoInstance(command))) {
      this.#frame = frame ?? 0;
      this.#sink.note(MID_RUN_NOTE);
      this.#sink.gap(this.#index - 1);
    }
    if (command === "vkQueuePresentKHR") this.#frame++;
  }

  #commandBufferOf({ args: [first] }: PrintedCall): number | bigint | undefined {
    if (first?.name !== "commandBuffer") return undefined;
    return Object.getOwnPropertyDescriptor(this.#arguments.read(COMMAND_BUFFER, [first]), first.name)?.value;
  }
}

function resultOf(command: Command, { returned = "" }: PrintedCall): number | undefined {
  if (command.returns?.[1] !== "VkResult") return 0;
  return parseResult(/\("?(-?\d+)"?\)/.exec(returned)?.[1] ?? returned);
}

/** After a failure, the log prints whatever the memory held before. Structs still show what the program set. */
function forgetOutputs({ members }: Command, args: Fields, all: boolean): void {
  for (const { name, kind, output } of members) {
    const isNull = Object.getOwnPropertyDescriptor(args, name)?.value === null;
    if (output && !isNull && (all || kind === "handle")) markUnknown(args, name);
  }
}
