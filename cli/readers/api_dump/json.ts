// The JSON of api_dump is often not valid, so it is read by its keys alone: commas and braces are passed over.
import { ReadError, type Sink } from "../reader.ts";
import { Backlog, checkLength, countLines, cutOffNote, type TextFormat } from "../text/text_format.ts";
import { Log } from "./log.ts";
import { type Node, node, type PrintedCall } from "./node.ts";

const TOKEN = new RegExp(
  [
    // A key, up to the start of its string if it has one.
    /"(type|name|address|value|members|elements|args|thread|returnValue|frameNumber|apiCalls)"[ \t]*:[ \t]*("?)/,
    // The end of a list, but not a bracket in other output: alone on its line, or in a log that was made one line.
    /\](?<=\n[ \t]{0,4200}\])(?=[ \t]*[\n},])/,
    /\](?<=[}[]\])(?=\})/,
  ].map(({ source }) => source).join("|"),
  "g",
);
/** Strings are not escaped, so a quote ends one only if what follows fits. */
const STRING_END = /"(?=[ \t]*,?[ \t]*\n|,[ \t]*"\w{1,20}"[ \t]*:|[ \t]*\}[ \t]*[,\]])/g;
/** A token this close to the end of the text may yet turn out to be another. */
const LOOKAHEAD = 256;

/** Reads the JSON form of an api_dump log. */
export class ApiDumpJsonReader implements TextFormat {
  readonly #sink: Sink;
  readonly #log: Log;
  readonly #backlog = new Backlog();
  #line = 1;
  /** How far into the backlog lines have been counted. */
  #counted = 0;
  #frame: number | null = null;
  #call: PrintedCall | null = null;
  #callLength = 0;
  /** The open lists of the call, outermost first. */
  #lists: Node[][] = [];
  #node: Node | null = null;
  #lastKey = "";
  #isInFrame = false;

  constructor(sink: Sink) {
    this.#sink = sink;
    this.#log = new Log(sink, true);
  }

  push(text: string): void {
    if (this.#backlog.add(text)) this.#scan(false);
  }

  end(): "complete" | "cut-off" {
    this.#scan(true);
    this.#log.end();
    if (!this.#call && !this.#isInFrame) return "complete";
    this.#sink.note(cutOffNote(this.#call?.line ?? this.#line));
    return "cut-off";
  }

  #scan(isLast: boolean): void {
    const text = this.#backlog.text + (isLast ? "\n" : "");
    const horizon = isLast ? text.length : text.length - LOOKAHEAD;
    let at = 0;
    while (at < horizon) {
      TOKEN.lastIndex = at;
      const token = TOKEN.exec(text);
      let end = TOKEN.lastIndex;
      if (!token || end > horizon) {
        // The rest of the line is kept, as its indentation tells the end of a list from other output.
        const upTo = Math.min(token?.index ?? horizon, horizon - LOOKAHEAD);
        const newline = text.lastIndexOf("\n", upTo);
        at = Math.max(at, upTo - newline < 5000 ? newline : upTo);
        break;
      }
      let value = "";
      if (token[2]) {
        STRING_END.lastIndex = end;
        if (!STRING_END.test(text) || STRING_END.lastIndex > horizon) break;
        value = text.slice(end, STRING_END.lastIndex - 1);
        end = STRING_END.lastIndex;
      }
      if (this.#call) checkLength(this.#callLength += end - at, this.#call.line);
      this.#take(token[1] ?? "]", value, text, token.index);
      at = end;
    }
    this.#lineAt(text, at);
    this.#counted = 0;
    this.#backlog.keep(text.slice(at), this.#line);
  }

  #lineAt(text: string, at: number): number {
    this.#line += countLines(text, this.#counted, at);
    this.#counted = at;
    return this.#line;
  }

  #take(key: string, value: string, text: string, at: number): void {
    const call = this.#call;
    if (key === "name" && this.#lastKey !== "type" && /^vk\w{1,100}$/.test(value)) {
      this.#abandonCall();
      const line = this.#lineAt(text, at);
      this.#call = { command: value, line, frame: this.#frame, thread: null, returned: undefined, args: [] };
      this.#callLength = 0;
      this.#isInFrame = true;
    } else if (key === "frameNumber" || key === "apiCalls") {
      this.#abandonCall();
      if (key === "frameNumber") this.#frame = /^\d+$/.test(value) ? Number(value) : null;
      // A clean exit leaves a last frame open if it has no calls.
      this.#isInFrame = false;
    } else if (call) this.#takeInCall(call, key, value);
    else if (key === "]") this.#isInFrame = false;
    else if (key === "args" && this.#lastKey === "apiCalls") {
      throw new ReadError(
        `Line ${this.#lineAt(text, at)}: the keys were reordered, so give the log as api_dump wrote it`,
      );
    } else if (key === "args" || key === "type") this.#log.damaged(this.#lineAt(text, at));
    this.#lastKey = key;
  }

  #takeInCall(call: PrintedCall, key: string, value: string): void {
    if (key === "thread") call.thread = /\d/.test(value) ? Number(value.replace(/\D/g, "")) : null;
    else if (key === "returnValue") call.returned = value;
    else if (key === "args") this.#lists = [call.args];
    else if (key === "type") this.#lists.at(-1)?.push(this.#node = node(""));
    else if (key === "]") this.#closeList(call);
    else if (key === "members" || key === "elements") {
      const children: Node[] = [];
      if (this.#node) this.#node.children = children;
      this.#lists.push(children);
    } else if (this.#node) this.#node[key as "name" | "address" | "value"] = value;
  }

  #closeList(call: PrintedCall): void {
    this.#node = null;
    if (!this.#lists.pop()) this.#isInFrame = false;
    if (this.#lists.length > 0) return;
    this.#call = null;
    this.#log.call(call);
  }

  /** The call has no `args`, or they do not end. */
  #abandonCall(): void {
    if (this.#call) this.#log.call({ ...this.#call, args: [] });
    this.#call = this.#node = null;
    this.#lists = [];
  }
}
