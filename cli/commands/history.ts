import { type Batch, type Call, type Finding, pendingUse, type VulkanObject } from "@vklint/core";
import { check } from "../check.ts";
import { counted, print, printable } from "../terminal.ts";
import { isObject } from "./call_text.ts";
import { type Command, suggestion, UsageError } from "./command.ts";

const DEFAULT_LIMIT = 100;
const MOST_NAMES_KEPT = 10_000;
const MOST_OBJECTS = 20;

/** The first and the last events of one object's life. */
class Life {
  readonly #first: string[] = [];
  readonly #last: string[] = [];
  readonly #half: number;
  #omitted = 0;
  pending: Batch | undefined;

  constructor(limit: number) {
    this.#half = limit ? Math.ceil(limit / 2) : Infinity;
  }

  add(event: string): void {
    (this.#first.length < this.#half ? this.#first : this.#last).push(event);
    if (this.#last.length > this.#half && this.#last.shift()) this.#omitted++;
  }

  get lines(): string[] {
    return [
      ...this.#first,
      ...this.#omitted ? [`… ${counted(this.#omitted, "more line")}; --limit 0 lists all`] : [],
      ...this.#last,
    ];
  }
}

/** Each object in a call's arguments, with the name of the member that holds it. */
function objectsIn({ args }: Call): Map<VulkanObject, string> {
  const found = new Map<VulkanObject, string>();
  const pending: [string, object][] = [["", args]];
  for (const [name, holder] of pending) {
    for (const [key, value] of Object.entries(holder)) {
      const member = Array.isArray(holder) ? name : key;
      if (isObject(value)) found.set(value, member);
      else if (typeof value === "object" && value && !ArrayBuffer.isView(value)) pending.push([member, value]);
    }
  }
  return found;
}

function hasHandle({ handle }: VulkanObject, written: string): boolean {
  if (typeof handle === "string") return handle === written;
  return /^(0x[\da-f]+|\d+)$/i.test(written) && BigInt(handle) === BigInt(written);
}

class Historian {
  /** An object may get its name long after its creation, so every life is kept until its object is forgotten. */
  readonly #lives = new WeakMap<VulkanObject, Life>();
  readonly matches = new Map<VulkanObject, Life>();
  readonly names = new Set<string>();
  readonly findings: Finding[] = [];
  readonly #wanted: string;
  readonly #limit: number;

  constructor(wanted: string, limit: number) {
    this.#wanted = wanted;
    this.#limit = limit;
  }

  see(call: Call): void {
    const event = (note: string) => `call ${String(call.index).padEnd(7)} ${call.command.padEnd(32)} ${note}`;
    const named = objectsIn(call);
    for (const [object, member] of named) {
      const life = this.#lives.get(object) ?? new Life(this.#limit);
      this.#lives.set(object, life);
      life.add(
        event(
          object.created?.index === call.index
            ? "created"
            : object.destroyed?.index === call.index
            ? "destroyed"
            : `given as ${member}`,
        ),
      );
      for (const { severity, vuid } of this.findings) life.add(`${" ".repeat(13)}${severity} ${vuid}`);
      if (object.name !== null && this.names.size < MOST_NAMES_KEPT) this.names.add(object.name);
      if (this.matches.size < MOST_OBJECTS && (object.name === this.#wanted || hasHandle(object, this.#wanted))) {
        this.matches.set(object, life);
      }
    }
    this.findings.length = 0;
    if (call.command.startsWith("vkCmd")) return;
    for (const [object, life] of this.matches) {
      if (object.destroyed?.index === call.index && !named.has(object)) life.add(event("destroyed with its parent"));
      const batch = object.alive ? pendingUse(object)?.batch : undefined;
      if (batch && !life.pending) life.add(event("now used by pending work"));
      if (!batch && life.pending?.finished) life.add(event("that work is seen to finish"));
      if (batch || life.pending?.finished) life.pending = batch;
    }
  }
}

const command: Command = {
  summary: "list the life of one object, given by name or handle",
  operands: "FILE OBJECT",
  options: {
    limit: {
      value: "N",
      help: `lines for each object, the first and the last: ${DEFAULT_LIMIT} by default, 0 for all`,
    },
  },
  examples: ['vklint history crash.gfxr "upload done"', "vklint history crash.gfxr 0x1f"],
  async run(line) {
    const [path = "", wanted = ""] = line.exactly("a file", "an object's name or handle");
    const historian = new Historian(wanted, line.count("limit") ?? DEFAULT_LIMIT);
    const { status, notes } = await check(path, {
      accept: (finding) => historian.findings.push(finding) < 0,
      onCall: (call) => historian.see(call),
    });
    const stories = [...historian.matches].map((
      [object, life],
    ) => [
      `${object}`,
      ...life.lines.map((text) => `  ${text}`),
      ...object.alive ? ["  still alive at the end of the recording"] : [],
    ]);
    if (stories.length === MOST_OBJECTS) stories.push([`Only the first ${MOST_OBJECTS} matching objects are listed`]);
    print(stories.map((lines) => lines.map(printable).join("\n") + "\n").join("\n"));
    if (status === "unreadable") throw new Error(`${path}: ${notes[0]}`);
    if (stories.length === 0) {
      throw new UsageError(
        `No object in "${path}" has the name or handle "${wanted}"${suggestion(wanted, historian.names)}`,
      );
    }
    return 0;
  },
};
export default command;
