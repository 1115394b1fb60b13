import { commandNamed, structNamed, structOfType } from "@vklint/core/registry";
import type { Sink } from "../reader.ts";
import { checkLength, cutOffNote, detached, type TextFormat } from "../text/text_format.ts";
import { FlatLayout } from "./flat_layout.ts";
import { Log } from "./log.ts";
import type { Node, PrintedCall } from "./node.ts";
import { Tree } from "./tree.ts";

/** Indentation, name, the type unless `show_types` is off, and the value. */
const VALUE_LINE = /^([ \t]*)([A-Za-z_]\w*(?:\[\d+\])*):[ \t][^="]{0,400}= (.*)$/s;
// These are not anchored, as other output that lacks its own line end can come first.
const HEAD = /(vk[A-Z]\w{1,100})\(([\w, ]{1,400})\) returns (?:void|Vk|uint|PFN)/;
const THREAD_AND_FRAME = /Thread (\d{1,10}), Frame (\d{1,15})(?:, Time \d+ us)?:/;
const RESULT = /(?:VK_\w{1,100}|UNKNOWN) \(-?\d+\)(?=:?\s*$)|(?<=\breturns? \w{1,40} )\w{1,20}(?=:\s*$)/;
const BEFORE_CALL = "<before calling into implementation>";
const AFTER_CALL = "<after returning from implementation>";
/** Values that cannot be the start of a longer one. */
const WHOLE_VALUE = /^(NULL|UNUSED|address|\w+ \(.*\)|\w+ \[.*\]|".*")$/s;

const MOST_RECENT_HANDLES = 1 << 14;

interface OpenCall extends PrintedCall {
  readonly parameterNames: string;
  tree: Tree;
  flat: FlatLayout | undefined;
  /** With `pre_dump`, the parameters so far are those from before the call. */
  isBefore: boolean;
  /** With `pre_dump`, the parameters from before the call, once those after it have begun. */
  before: Node[] | undefined;
  length: number;
  /** The last value line. */
  last: Node | undefined;
  /** Its string goes on in the next line. */
  isInString: boolean;
  indent: number | undefined;
}

/** Reads the text form of an api_dump log. It must be given whole lines, but for the last. */
export class ApiDumpTextReader implements TextFormat {
  readonly #sink: Sink;
  readonly #log: Log;
  #line = 0;
  #thread: number | null = null;
  #frame: number | null = null;
  #call: OpenCall | null = null;
  #unendedLine = "";
  #hasCalls = false;
  /** The last value of a file with no final line end may have lost digits, unless it was seen before. */
  readonly #recentHandles = new Set<string>();
  /** A line that names thread and frame was seen, and no head after it. */
  #expectsHead = false;

  constructor(sink: Sink) {
    this.#sink = sink;
    this.#log = new Log(sink, false);
  }

  push(text: string): void {
    const lines = text.split("\n");
    this.#unendedLine = lines.pop()!;
    for (const line of lines) {
      checkLength(line.length, ++this.#line);
      // Web pages and chat programs turn spaces into no-break spaces.
      this.#take(line.includes("\xa0") ? line.replace(/^[^"]*/, (start) => start.replaceAll("\xa0", " ")) : line);
    }
  }

  end(): "complete" | "cut-off" {
    this.#line++;
    const unended = this.#unendedLine;
    const value = VALUE_LINE.exec(unended)?.[3];
    this.#take(unended);
    const call = this.#call;
    const mayBeShort = value !== undefined && !WHOLE_VALUE.test(value) && !this.#recentHandles.has(value.trimEnd());
    if (call?.last && mayBeShort) call.last.value = undefined;
    const isWhole = !call || call.args.length > 0 && hasAllParameters(call);
    if (call && isWhole) this.#log.call(call, call.isBefore || mayBeShort);
    else if (call?.before) this.#log.call({ ...call, args: call.before }, true);
    this.#log.end();
    if (isWhole && !call?.isBefore && !this.#expectsHead) return "complete";
    const line = call && !this.#expectsHead ? call.line : this.#line;
    this.#sink.note(cutOffNote(line));
    if (call && (call.isBefore && isWhole || call.args.length === 0 && call.returned === undefined)) {
      this.#sink.note(`The log ends inside ${call.command}, so the program may have crashed there`);
    }
    return "cut-off";
  }

  #take(line: string): void {
    const call = this.#call;
    const match = VALUE_LINE.exec(line);
    if (match && call && this.#value(call, match[1]!.length, match[2]!, match[3]!, line.length)) return;
    if (match && !call && !this.#hasCalls && /^p[A-Z]|Vk[A-Z]|VK_/.test(line.trimStart())) {
      this.#log.damaged(this.#line);
    }
    if (line.length < 1024 && this.#frameLine(line)) return;
    const head = line.includes(") returns ") ? HEAD.exec(line) : null;
    if (head) this.#begin(head[1]!, head[2]!);
    else if (call?.last && call.isInString && !line.includes(AFTER_CALL)) {
      call.isInString = !line.trimEnd().endsWith('"');
      checkLength(call.length += line.length + 1, call.line);
      call.last.value += `\n${call.isInString ? line : line.trimEnd()}`;
      return;
    }
    if (this.#call && line !== "") this.#betweenValues(this.#call, line);
  }

  #frameLine(line: string): boolean {
    const match = THREAD_AND_FRAME.exec(line);
    if (!match) return false;
    if (this.#expectsHead) this.#log.damaged(this.#line);
    this.#finish();
    [this.#thread, this.#frame] = [Number(match[1]), Number(match[2])];
    this.#expectsHead = true;
    return !line.includes(") returns ");
  }

  #begin(command: string, parameterNames: string): void {
    this.#finish();
    this.#expectsHead = false;
    this.#hasCalls = true;
    const tree = new Tree();
    this.#call = {
      command,
      line: this.#line,
      frame: this.#frame,
      thread: this.#thread,
      returned: undefined,
      args: tree.parameters,
      parameterNames,
      tree,
      flat: undefined,
      isBefore: false,
      before: undefined,
      length: 0,
      last: undefined,
      isInString: false,
      indent: undefined,
    };
  }

  /** The result follows the head on its line, or on a later one after `pre_dump` or the program's own output. */
  #betweenValues(call: OpenCall, line: string): void {
    if (line.includes(BEFORE_CALL)) call.isBefore = true;
    else if (line.includes(AFTER_CALL)) {
      if (call.isBefore) call.before = call.args;
      call.tree = new Tree();
      call.args = call.tree.parameters;
      call.isBefore = false;
      call.flat = call.last = call.indent = undefined;
    } else if (call.args.length === 0 || call.isBefore) {
      call.returned = RESULT.exec(line.slice(-200))?.[0] ?? call.returned;
    }
  }

  /** Returns false for other output that only looks like a value. */
  #value(call: OpenCall, indent: number, name: string, printed: string, length: number): boolean {
    if (call.indent === undefined) {
      if (!`${call.parameterNames},`.startsWith(`${name},`)) return false;
      const command = commandNamed(call.command);
      call.indent = indent;
      if (indent === 0 && command) call.flat = new FlatLayout(command);
    }
    if (indent < call.indent) return false;
    if (name.startsWith("pCode[")) return true;
    checkLength(call.length += length, call.line);
    // With `no_addr`, some versions leave out a link and the line end after it.
    const runOn = name === "pNext" && /^address\s+\w/.test(printed);
    call.isInString = isOpenString(printed);
    const value = runOn ? "address" : call.isInString ? printed : printed.trimEnd();
    const depth = call.flat ? call.flat.depthOf(name, value) : indent;
    if (depth === undefined) return false;
    // A second parameter list means that the head between the two is lost.
    if (depth === call.indent && name === call.args[0]?.name) {
      this.#finish();
      this.#log.damaged(this.#line);
      return true;
    }
    call.last = call.tree.add(depth, name, value, this.#line);
    if (runOn) this.#take(printed.slice("address".length).replace(/pNext:/g, "pNext "));
    return true;
  }

  #finish(): void {
    const call = this.#call;
    this.#call = null;
    const handle = call?.last?.value;
    if (handle && handle.length > 2 && handle[0] === "0" && !this.#recentHandles.has(handle)) {
      if (this.#recentHandles.size === MOST_RECENT_HANDLES) this.#recentHandles.clear();
      this.#recentHandles.add(detached(handle));
    }
    if (call) this.#log.call(call.isBefore ? { ...call, args: [] } : call);
  }
}

function isOpenString(value: string): boolean {
  return value[0] === '"' && (value.length === 1 || !value.trimEnd().endsWith('"'));
}

/** Whether the last call of a log reaches the last member of its last parameter. */
function hasAllParameters({ command, parameterNames, args }: OpenCall): boolean {
  if (!` ${parameterNames}`.endsWith(` ${args.at(-1)!.name}`)) return false;
  let member = commandNamed(command)?.members.at(-1);
  for (let siblings = args; member;) {
    const { name, value, children } = siblings.at(-1)!;
    const isArray = member.shape === "array" && !name.endsWith("]");
    if (value === "NULL" || value === "UNUSED") break;
    const count = isArray ? Number(siblings.find(({ name }) => name === member!.len)?.value) : 0;
    if (count > (children?.length ?? 0)) return false;
    if (!children) return value === undefined ? member.kind !== "struct" && !isArray : !value.endsWith(":");
    if (!children[0]!.name.endsWith("]")) {
      const sType = Number(/\((\d+)\)/.exec(children[0]!.value ?? "")?.[1] ?? -1);
      member = (member.kind === "chain" ? structOfType(sType) : structNamed(member.type))?.members.at(-1);
      if (member && member.name !== children.at(-1)!.name) return false;
    }
    siblings = children;
  }
  return true;
}
