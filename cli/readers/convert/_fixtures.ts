// Prints calls as gfxrecon-convert does, in each of its dialects.
import { enumName, flagNames } from "@vklint/core";
import { commandNamed, structNamed, structOfType } from "@vklint/core/registry";
import { callsOf } from "../_fixtures.ts";

export const HEADER = { header: { "source-path": "a.gfxr", "vulkan-version": "1.3.239" } };

function printed({ members }, fields, dialect) {
  return Object.fromEntries(members.map(({ name, kind, type }) => {
    const element = (value) => {
      if (value === null) return null;
      if (kind === "struct") return printed(structNamed(type), value, dialect);
      if (kind === "chain") return printed(structOfType(value.sType), value, dialect);
      if (kind === "enum") return enumName(type, value);
      if (kind.startsWith("flags")) {
        if (dialect.expandFlags && value || dialect.old && kind === "flags64") return flagNames(type, value);
        return dialect.old ? value : `0x${value.toString(16).padStart(8, "0")}`;
      }
      if (kind === "handle" && dialect.old) return value || "VK_NULL_HANDLE";
      return kind === "bool" && !dialect.old ? value === 1 : value;
    };
    return [name, Array.isArray(fields[name]) ? fields[name].map(element) : element(fields[name])];
  }));
}

export function blocksOf(script, dialect = {}) {
  return callsOf(script).map(({ command, args, result, index }) => {
    const known = commandNamed(command);
    const call = {
      name: command,
      return: known.returns && enumName("VkResult", result),
      args: printed(known, args, dialect),
    };
    return dialect.old ? { index, vkFunc: call } : { index, function: { ...call, thread: 1 } };
  });
}

export function jsonOf(blocks, { array, oneLine } = {}) {
  const exact = (_, value) => typeof value === "bigint" ? JSON.rawJSON(`${value}`) : value;
  const records = [HEADER, ...blocks].map((block) =>
    typeof block === "string" ? block : JSON.stringify(block, exact, array ? 2 : 0)
  );
  return array ? `[\n${records.join(",\n")}\n]\n` : oneLine ? `[${records}]` : `${records.join("\n")}\n`;
}

export const converted = (script, dialect) => jsonOf(blocksOf(script, dialect), dialect);
