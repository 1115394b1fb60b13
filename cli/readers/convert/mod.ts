import { type Fields, ifKnown, markUnknown, type VkMemoryHeap, type VkMemoryType } from "@vklint/core";
import { commandNamed } from "@vklint/core/registry";
import { noCallsError, type Sink } from "../reader.ts";
import { JsonRecords, type RecordHandler } from "../text/json_records.ts";
import { cutOffNote, type TextFormat } from "../text/text_format.ts";
import { checkEssentials, essentialsOf, parseInteger, parseResult } from "../text/values.ts";
import { Continuity } from "./continuity.ts";
import { type ConvertFields, fieldsConverter, isObject, namedNumber, ROUNDED } from "./converters.ts";
import { parseRepaired } from "./repair.ts";

interface CommandLayout {
  readonly command: string;
  readonly convert: ConvertFields;
  readonly outputs: readonly string[];
  readonly essentials: readonly string[];
  readonly returnsResult: boolean;
}

const OPENING = /\{\s*"(index|header|frame|state|meta)"\s*:/;
/** The older converter reads on through a link that it does not know, and prints its sType as some other member. */
const MISREAD_LINK = /[:,[]1000\d{6}\b|Unhandled/;
const STRUCTURE_BUILD = /^vk(Cmd)?BuildAccelerationStructures/;
const layouts = new Map<string, CommandLayout>();
const propertyFlagsOf = namedNumber({ kind: "flags", type: "VkMemoryPropertyFlagBits" });
const heapFlagsOf = namedNumber({ kind: "flags", type: "VkMemoryHeapFlagBits" });

/** Reads the JSON and JSON Lines of gfxrecon-convert, in both dialects. */
export class ConvertReader implements TextFormat, RecordHandler {
  readonly opening = new RegExp(OPENING, "y");
  readonly trustsLayout = true;
  readonly #records: JsonRecords = new JsonRecords(this);
  readonly #sink: Sink;
  readonly #continuity: Continuity;
  #hasCalls = false;
  #hasOtherCalls = false;
  #converterVersion = Infinity;
  #isNewerCapture = false;

  constructor(sink: Sink) {
    this.#sink = sink;
    this.#continuity = new Continuity(sink);
  }

  push(text: string): void {
    this.#records.push(text);
  }

  end(): "complete" | "cut-off" {
    const isCut = this.#records.end() !== "" || this.#records.isInArray;
    if (!this.#hasCalls) throw noCallsError(this.#hasOtherCalls);
    if (isCut) this.#sink.note(cutOffNote(this.#records.line));
    return isCut ? "cut-off" : "complete";
  }

  record(parsed: unknown, text: string, line: number): void {
    const record = (parsed ?? parseRepaired(text)) as Fields | undefined;
    if (!record) return this.#damaged(text, line);
    const call = record.vkFunc ?? record.function;
    if (isObject(call) && typeof call.name === "string" && typeof record.index === "number") {
      if (call.name.startsWith("vk")) return this.#call(record, call, text, line);
    }
    if (record.method || isObject(call) && typeof call.name === "string" && /^(?!vk)\w{4}/.test(call.name)) {
      this.#hasOtherCalls = true;
    } else if (call || text.includes('"args"') && !record.meta) return this.#damaged(text, line);
    if (record.header) this.#converterVersion = headerVersionIn(text);
    if (record.index !== undefined || record.meta || record.frame || record.state) this.#otherBlock(record);
  }

  stray(text: string, line: number): void {
    // Other output may lack its own line end.
    const start = text.search(OPENING);
    if (start >= 0) this.record(undefined, text.slice(start).replace(/,$/, ""), line);
    else this.#damaged(text, line);
  }

  /** Text that is no part of a block is the program's own output. */
  #damaged(text: string, line: number): void {
    if (!OPENING.test(text) && !/"(args|vkFunc|function)"\s*:/.test(text)) return;
    this.#sink.note(`Line ${line} is damaged, so what was known before it is not used after it`);
    this.#sink.gap(this.#continuity.index);
  }

  #call(record: Fields, call: Fields, text: string, line: number): void {
    this.#hasCalls = true;
    const index = record.index as number;
    const layout = layoutOf(call.name as string);
    const command = layout?.command ?? call.name as string;
    const lostLinks = this.#continuity.call(command, index, record.vkFunc !== undefined);
    if (!layout) return this.#sink.unmodeled(command, index, dispatcherOf(call));
    const printed = returnOf(call, text);
    const result = !layout.returnsResult || printed === "VK_SUCCESS" ? 0 : parseResult(printed);
    const returned = layout.returnsResult || printed === "" ? undefined : parseInteger(printed);
    let args: Fields;
    try {
      if (result === undefined) throw new RangeError("its result is not a VkResult");
      if (this.#isNewerCapture && record.vkFunc && MISREAD_LINK.test(text)) {
        throw new RangeError(
          "the converter is older than the capture and may have misread it: check the .gfxr instead",
        );
      }
      args = argumentsOf(layout, call.args, text);
      checkEssentials(layout.essentials, args);
      if (record.vkFunc && STRUCTURE_BUILD.test(command)) forgetBuildHandles(args);
    } catch (error) {
      const cause = `${(error as Error).message ?? "a number is too large"} (line ${line})`;
      return this.#sink.undecoded(command, { index, cause, dispatcher: dispatcherOf(call) });
    }
    // The outputs of a failed call were not saved, and are printed as if NULL.
    if (result < 0) { for (const name of layout.outputs) markUnknown(args, name); }
    const thread = typeof call.thread === "number" ? call.thread : null;
    this.#sink.call({ command, args, result, returned, index, line, frame: this.#continuity.frame, thread, lostLinks });
  }

  #otherBlock({ index, annotation, meta, frame, state }: Fields): void {
    const continuity = this.#continuity;
    continuity.block(index);
    if (isObject(annotation) && headerVersionIn(annotation.data) > this.#converterVersion) this.#isNewerCapture = true;
    if (isObject(meta) && isObject(meta.args)) this.#metaData(meta.name, meta.args);
    const marker = frame ?? state;
    if (!isObject(marker) || typeof marker.frame_number !== "number") return;
    const ends = marker.marker_type === "EndMarker";
    if (frame) {
      if (ends) continuity.endFrame(marker.frame_number);
    } else if (ends) continuity.endSetup();
    else continuity.beginSetup(marker.frame_number);
  }

  #metaData(name: unknown, args: Fields): void {
    if (name === "DisplayMessageCommand" && typeof args.message === "string") this.#continuity.message(args.message);
    const { physical_device_id: gpu, api_version: apiVersion, memory_types: types, memory_heaps: heaps } = args;
    if (typeof gpu !== "number") return;
    if (typeof apiVersion === "number") this.#sink.describeHardware(gpu, { apiVersion });
    if (!Array.isArray(types) || !Array.isArray(heaps)) return;
    const memoryTypes = types.map((type) => (
      { propertyFlags: flagsOf(propertyFlagsOf, type?.property_flags), heapIndex: type?.heap_index }
    )) as VkMemoryType[];
    const memoryHeaps = heaps.map((heap) => (
      {
        size: typeof heap?.size === "string" ? parseInteger(heap.size) : heap?.size,
        flags: flagsOf(heapFlagsOf, heap?.flags),
      }
    )) as VkMemoryHeap[];
    if ([...memoryTypes, ...memoryHeaps].every((entry) => Object.values(entry).every(Number.isInteger))) {
      this.#sink.describeHardware(gpu, { memory: { memoryTypes, memoryHeaps } });
    }
  }
}

/** The last number of the Vulkan version, which rises with every release. */
function headerVersionIn(json: unknown): number {
  return typeof json === "string" ? Number(/"vulkan-version":\s*"1\.\d\.(\d+)"/.exec(json)?.[1]) : NaN;
}

function flagsOf(convert: (value: unknown) => unknown, value: unknown): unknown {
  return typeof value === "string" ? convert(value) : value;
}

function layoutOf(command: string): CommandLayout | undefined {
  let layout = layouts.get(command);
  const known = layout ? undefined : commandNamed(command);
  if (known) {
    layout = {
      command,
      convert: fieldsConverter(known),
      outputs: known.members.filter(({ output }) => output).map(({ name }) => name),
      essentials: essentialsOf(known),
      returnsResult: known.returns?.[1] === "VkResult",
    };
    layouts.set(command, layout);
  }
  return layout;
}

function argumentsOf({ convert }: CommandLayout, args: unknown, text: string): Fields {
  if (!isObject(args)) throw new RangeError("it has no arguments");
  try {
    return convert(args, 0);
  } catch (thrown) {
    if (thrown !== ROUNDED) throw thrown;
    const exact = parseRepaired(text) as Record<string, { args: Fields }>;
    return convert((exact.vkFunc ?? exact.function)!.args, 0);
  }
}

/** The older converter prints these handles as null, whatever they were. */
function forgetBuildHandles(args: Fields): void {
  for (const info of ifKnown(() => args.pInfos as Fields[] | null) ?? []) {
    for (const name of ["srcAccelerationStructure", "dstAccelerationStructure"]) {
      if (ifKnown(() => info[name]) === 0) markUnknown(info, name);
    }
  }
}

/** What a call returned, as exact text. */
function returnOf({ return: value }: Fields, text: string): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return /"return":\s*(-?\d+)/.exec(text)?.[1] ?? "";
  return typeof value === "boolean" ? `${+value}` : "";
}

function dispatcherOf({ args }: Fields): number | undefined {
  const handle = isObject(args) ? Object.getOwnPropertyDescriptor(args, "commandBuffer")?.value : undefined;
  return typeof handle === "number" ? handle : undefined;
}
