// Prints calls as api_dump does, in each of its layouts.
import { enumName, flagNames } from "@vklint/core";
import { commandNamed, handleNamed, structNamed, structOfType } from "@vklint/core/registry";
import { callsOf } from "../_fixtures.ts";

const SOME_ADDRESS = 0x7ffd_1000;

function pointerText(value, { windows, noAddr }) {
  if (noAddr) return "address";
  return windows
    ? value.toString(16).toUpperCase().padStart(windows / 4, "0")
    : value
    ? `0x${value.toString(16)}`
    : "0";
}

function scalarText({ kind, type }, value, layout) {
  if (kind === "enum") return layout.json ? enumName(type, value) : `${enumName(type, value)} (${value})`;
  if (kind.startsWith("flags") && value) return `${value} (${flagNames(type, value).replaceAll("|", " | ")})`;
  if (kind === "string") return layout.json ? value ?? "" : value === null ? "NULL" : `"${value}"`;
  const isPointer = kind === "handle" && (layout.windows !== 32 || handleNamed(type).dispatchable);
  return isPointer ? pointerText(value, layout) : String(value);
}

/** A tree of `{ name, type }` with `value`, `members`, `elements` or, for NULL, none of them. */
function nodesOf(owner, fields, layout) {
  return owner.members.map((member) => {
    const { name, type, kind, shape } = member;
    const value = fields[name];
    const element = (name, value) => {
      if (kind !== "struct" && kind !== "chain") return { name, type, value: scalarText(member, value, layout) };
      const struct = kind === "chain" ? structOfType(value.sType) : structNamed(type);
      return { name, type: struct.name, members: nodesOf(struct, value, layout) };
    };
    if (value === null && (kind !== "string" || shape !== "value")) return { name, type };
    if (!Array.isArray(value)) return element(name, value);
    return { name, type, elements: value.map((each, i) => element(`${layout.json ? "" : name}[${i}]`, each)) };
  });
}

function linesOf({ name, type, value, members, elements }, depth, layout) {
  const { indent = "    ", types = true, nameSize = 32, chains = "after" } = layout;
  const line = (name, value, at = depth) =>
    `${indent.repeat(at)}${`${name}: `.padEnd(nameSize)}${types ? type : ""} = ${value}`;
  const address = pointerText(SOME_ADDRESS, layout);
  if (elements) return [line(name, address), ...elements.flatMap((each) => linesOf(each, depth + 1, layout))];
  if (!members) return [line(name, value ?? "NULL")];
  const link = chains !== "in place" && members.find((member) => member.name === "pNext" && member.members);
  return [
    line(name, `${address}:`),
    ...members.flatMap((member) =>
      member === link
        ? line("pNext", chains === "after" ? link.type : address, depth + 1)
        : linesOf(member, depth + 1, layout)
    ),
    ...link && chains === "after" ? linesOf(link, Math.max(depth, 2), layout) : [],
  ];
}

export function textLog(script, layout = {}) {
  return callsOf(script).map(({ command, args, result }) => {
    const known = commandNamed(command);
    const parameters = nodesOf(known, args, layout).flatMap((node) => linesOf(node, 1, layout));
    const head = `${command}(${known.members.map(({ name }) => name).join(", ")}) returns`;
    const returned = known.returns ? `VkResult ${enumName("VkResult", result)} (${result}):` : "void:";
    const lines = !layout.preDump ? [`${head} ${returned}`] : [
      `${head} ${known.returns ? "VkResult" : "void"}:`,
      "<before calling into implementation>",
      ...parameters,
      "",
      ...known.returns ? [`return ${returned}`] : [],
      "<after returning from implementation>",
    ];
    return [layout.opening ?? "Thread 0, Frame 0:", ...lines, ...parameters, "\n"].filter((line, i) => i || line).join(
      "\n",
    );
  }).join("");
}

export function jsonLog(script, { nullAddress = "address", indent = 2, ...layout } = {}) {
  const withAddress = ({ type, name, value, members, elements }) => ({
    type,
    name,
    address: value !== undefined ? undefined : members || elements ? pointerText(SOME_ADDRESS, layout) : nullAddress,
    value,
    members: members?.map(withAddress),
    elements: elements?.map(withAddress),
  });
  const apiCalls = callsOf(script).map(({ command, args, result }) => {
    const known = commandNamed(command);
    return {
      name: command,
      thread: "Thread 0",
      returnType: known.returns?.[1] ?? "void",
      returnValue: known.returns && enumName("VkResult", result),
      args: nodesOf(known, args, { ...layout, json: true }).map(withAddress),
    };
  });
  const text = JSON.stringify([{ frameNumber: "0", apiCalls }], null, indent);
  return indent ? `${text.replaceAll('": ', '" : ').replaceAll(" : [\n", " :\n[\n")}\n` : text;
}
