// A baseline lists the faults that a project lives with. An entry holds only what a new capture of the same
// program has again: no file name, handle, index or count, and no digits of names, which often count frames.
import type { Finding } from "@vklint/core";
import { readJson, writeAtomically } from "../../files.ts";

const FORMAT_VERSION = 1;

interface Entry {
  readonly vuid: string;
  readonly command: string;
  readonly location: string;
  readonly names: readonly string[];
  readonly labels: readonly string[];
}

function keyOfEntry({ vuid, command, location, names, labels }: Entry): string {
  return JSON.stringify({
    vuid,
    command,
    location: location.replace(/\[\d+\]/g, "[]"),
    names: [...new Set(names.map(withoutNumbers))].sort(),
    labels: labels.map(withoutNumbers),
  });
}

function withoutNumbers(text: string): string {
  return text.replace(/0x[\da-f]+|\d+/gi, "#");
}

export function baselineKey({ vuid, command, location, objects, labels }: Finding): string {
  return keyOfEntry({ vuid, command, location, names: objects.flatMap(({ name }) => name ?? []), labels });
}

export function readBaseline(path: string): string[] {
  const refuse = (cause: string) => new TypeError(`Cannot read the baseline "${path}": ${cause}`);
  const { vklintBaseline: version, findings } = (readJson(path, "baseline") ?? {}) as Record<string, unknown>;
  if (typeof version !== "number" || !Array.isArray(findings)) throw refuse("it was not written by --update-baseline");
  if (version > FORMAT_VERSION) throw refuse(`it has format ${version}, which needs a newer vklint`);
  return findings.map((entry: Partial<Entry> | null, i) => {
    const { vuid, command, location = "", names = [], labels = [] } = entry ?? {};
    if (typeof vuid !== "string" || typeof command !== "string" || typeof location !== "string") {
      throw refuse(`findings[${i}] lacks its vuid, command or location`);
    }
    if (![names, labels].every((list) => Array.isArray(list) && list.every((text) => typeof text === "string"))) {
      throw refuse(`the names and labels of findings[${i}] must be lists of strings`);
    }
    return keyOfEntry({ vuid, command, location, names, labels });
  });
}

export function writeBaseline(path: string, keys: ReadonlySet<string>): void {
  const entries = [...keys].sort().map((key) => `\n    ${key}`).join(",");
  writeAtomically(path, `{\n  "vklintBaseline": ${FORMAT_VERSION},\n  "findings": [${entries}\n  ]\n}\n`, "baseline");
}
