import type { Call } from "../engine/finding.ts";
import type { U64 } from "../model/values.ts";
import { allNames, commandNamed } from "../registry/lookup.ts";
import type { Command } from "../registry/schema.ts";
import { completeArguments } from "./arguments.ts";
import { scalarOf, wrongShape } from "./scalars.ts";
import { misspelled } from "./spelling.ts";

/** One line of a call script: a command with its arguments, and optionally `return` and `thread`. */
export type ScriptCall = Readonly<Record<string, unknown>>;

const OTHER_KEYS = ["return", "thread"];

/**
 * Reads one call of a script, filling in what it leaves out.
 *
 * @throws {TypeError} If a name is unknown or a value has the wrong shape.
 * @throws {RangeError} If a number does not fit, or a count is larger than its array.
 */
export function parseScriptCall(written: unknown, place: Pick<Call, "index" | "line">): Call {
  if (typeof written !== "object" || !written || Array.isArray(written)) {
    throw wrongShape("the call", "an object", written);
  }
  const entry = written as ScriptCall;
  const names = Object.keys(entry).filter((key) => !OTHER_KEYS.includes(key));
  const [name] = names;
  if (name === undefined) throw new TypeError("Cannot read the call: it names no command");
  const stray = names.find((key) => !commandNamed(key));
  if (stray !== undefined) {
    throw misspelled(names.length > 1 ? "key" : "command", stray, [
      ...allNames("commands"),
      ...allNames("aliases"),
      ...OTHER_KEYS,
    ]);
  }
  if (names.length > 1) throw new TypeError(`Cannot read the call: it names ${names.length} commands`);
  const command = commandNamed(name)!;
  // Any command may be given an error, to say that it was refused and had no effect.
  const hasResult = command.returns?.[1] === "VkResult" || String(entry.return).startsWith("VK_ERROR_");
  return {
    command: name,
    args: completeArguments(command, entry[name]),
    result: hasResult ? Number(scalarOf({ kind: "enum", type: "VkResult" }, entry.return ?? 0, "return")) : 0,
    returned: hasResult || entry.return === undefined ? undefined : returnedBy(command, entry.return),
    index: place.index,
    line: place.line,
    frame: null,
    thread: entry.thread === undefined ? null : Number(scalarOf({ kind: "u32", type: "" }, entry.thread, "thread")),
  };
}

function returnedBy({ returns }: Command, written: unknown): U64 | undefined {
  return returns && scalarOf({ kind: returns[0], type: returns[1] }, written, "return");
}
