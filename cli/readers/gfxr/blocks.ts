import type { Call, U64 } from "@vklint/core";
import { causeOf } from "../../files.ts";
import { MAX_INCLUDE_DEPTH, MAX_NESTED_INCLUDES } from "../limits.ts";
import { ReadError, type Sink } from "../reader.ts";
import { type CallLayout, dispatcherAt, layoutOf } from "./calls.ts";
import { Cursor } from "./cursor.ts";
import { type BlockHandler, Framer } from "./framer.ts";
import type { Inflater } from "./inflate.ts";
import { Meta, readDeviceProperties, readInclude, readMemoryProperties } from "./meta_data.ts";

enum Block {
  FrameMarker = 1,
  StateMarker = 2,
  MetaData = 3,
  FunctionCall = 4,
  MethodCall = 6,
}

const TYPE_BITS = 0x7fff_ffff;
const VULKAN_API = 1;
const BEGIN_MARKER = 1;

/** Gives the bytes of a file in the capture's folder, from an offset on. */
export type SiblingReader = (name: string, offset: number) => Iterable<Uint8Array>;

/** Turns the blocks of a capture into calls. */
export class Blocks implements BlockHandler {
  vulkanCalls = 0;
  otherCalls = 0;
  readonly #sink: Sink;
  readonly #inflater: Inflater;
  readonly #readSibling: SiblingReader | undefined;
  readonly #inflated = new Cursor();
  /** Threads whose next call had links cut out of a chain. */
  readonly #lostLinks = new Set<number>();
  readonly #including: string[] = [];
  #nestedIncludes = 0;
  #index = -1;
  #frame = 1;
  #hasFrameMarkers = false;

  constructor(sink: Sink, inflater: Inflater, readSibling: SiblingReader | undefined) {
    this.#sink = sink;
    this.#inflater = inflater;
    this.#readSibling = readSibling;
  }

  wants(type: number, id: number): boolean {
    if ((type & TYPE_BITS) === Block.FunctionCall) return id >>> 16 === VULKAN_API;
    if (type === Block.MetaData) return id >>> 16 <= VULKAN_API && (id & 0xffff) in Meta;
    return type === Block.FrameMarker || type === Block.StateMarker;
  }

  block(type: number, body: Cursor | null): void {
    const index = ++this.#index;
    const kind = type & TYPE_BITS;
    if (body === null) {
      if (kind === Block.FunctionCall || kind === Block.MethodCall) this.otherCalls++;
    } else if (kind === Block.FunctionCall) {
      this.#call(body, type !== kind, index);
    } else {
      try {
        body.need(12);
        if (kind === Block.MetaData) this.#metaData(body, index);
        else this.#marker(kind, body.u32() === BEGIN_MARKER, body.size(), index);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        this.#sink.note(`Block ${index} is damaged: ${error.message}`);
        this.#sink.gap(index);
      }
    }
  }

  #marker(kind: Block, begins: boolean, frame: number, index: number): void {
    if (kind === Block.FrameMarker) {
      this.#hasFrameMarkers = true;
      this.#frame = begins ? frame : frame + 1;
    } else if (begins) {
      this.#frame = frame;
      this.#sink.note(
        `The capture is trimmed to start at frame ${frame}, so leaks and what came before are not judged`,
      );
      this.#sink.beginSetup(index);
    } else this.#sink.endSetup();
  }

  #metaData(body: Cursor, index: number): void {
    const meta = body.u32() & 0xffff;
    const thread = body.size();
    if (meta === Meta.DeviceProperties) readDeviceProperties(body, this.#sink);
    else if (meta === Meta.MemoryProperties) readMemoryProperties(body, this.#sink);
    else if (meta === Meta.Include) this.#include(readInclude(body), index);
    else if (body.text(body.left).includes("VkStructureType = ")) this.#lostLinks.add(thread);
  }

  #include({ name, offset, blocks }: ReturnType<typeof readInclude>, index: number): void {
    const refuse = (cause: string) => new ReadError(`Block ${index} cannot include ${JSON.stringify(name)}: ${cause}`);
    if (/[/\\:\0]|^\.*$/.test(name)) throw refuse("it is not the name of a file in the capture's folder");
    if (this.#including.includes(name) || this.#including.length === MAX_INCLUDE_DEPTH) {
      throw refuse("includes nest without end");
    }
    if (this.#including.length > 0 && ++this.#nestedIncludes > MAX_NESTED_INCLUDES) {
      throw refuse(`includes within includes are past the limit of ${MAX_NESTED_INCLUDES}`);
    }
    if (!this.#readSibling) throw refuse("the capture has no folder, so give it by its path");
    const framer = new Framer(this, offset, blocks || Infinity);
    this.#including.push(name);
    try {
      for (const chunk of this.#readSibling(name, offset)) {
        framer.push(chunk);
        if (framer.isDone) break;
      }
    } catch (error) {
      throw error instanceof ReadError ? error : refuse(causeOf(error));
    }
    this.#including.pop();
    if (blocks ? !framer.isDone : framer.isInsideBlock) throw refuse(`it is cut off at byte ${framer.end}`);
  }

  #call(body: Cursor, isCompressed: boolean, index: number): void {
    this.vulkanCalls++;
    const id = body.u32();
    const layout = layoutOf(id);
    let parameters: Cursor | undefined;
    let start = 0;
    let thread = 0;
    let call: Call | undefined;
    try {
      body.need(isCompressed ? 16 : 8);
      thread = body.size();
      parameters = isCompressed ? this.#inflater.inflate(body, body.size(), this.#inflated) : body;
      start = parameters.at;
      if (layout?.readArgs) call = this.#decode(layout, parameters, index, thread);
      else if (!layout?.endsFrame) throw new RangeError("it is not a command of this version of the registry");
    } catch (error) {
      this.#lostLinks.delete(thread);
      const dispatcher = parameters && dispatcherAt(parameters, start);
      const cause = (error as Error).message.replace(/^Offset is outside.*/, "it ends too early");
      return this.#sink.undecoded(layout?.command ?? `call id 0x${id.toString(16)}`, { index, cause, dispatcher });
    }
    if (call) this.#sink.call(call);
    else this.#sink.unmodeled(layout!.command, index);
    if (layout!.endsFrame && !this.#hasFrameMarkers) this.#frame++;
  }

  /** Some layouts changed with no version to tell them apart, so one that does not fit is tried the older way. */
  #decode(layout: CallLayout, cursor: Cursor, index: number, thread: number): Call {
    const start = cursor.at;
    try {
      cursor.legacy = false;
      return this.#decodeOnce(layout, cursor, index, thread);
    } catch (error) {
      try {
        cursor.over(cursor.bytes, start, cursor.end).legacy = true;
        return this.#decodeOnce(layout, cursor, index, thread);
      } catch {
        throw error;
      }
    }
  }

  #decodeOnce(layout: CallLayout, cursor: Cursor, index: number, thread: number): Call {
    const args = layout.readArgs!(cursor);
    const value = layout.readReturn?.(cursor) as U64 | undefined;
    if (cursor.left !== 0) {
      throw new RangeError(cursor.left < 0 ? "it ends too early" : `${cursor.left} bytes are left over`);
    }
    const result = layout.returnsResult ? value as number : 0;
    const returned = layout.returnsResult ? undefined : value;
    const lostLinks = this.#lostLinks.size > 0 && this.#lostLinks.delete(thread);
    return {
      command: layout.command,
      args,
      result,
      returned,
      index,
      line: null,
      frame: this.#frame,
      thread,
      lostLinks,
    };
  }
}
