import { tryParse } from "../text/json_records.ts";

/** A string, a long integer, a float that JSON lacks, the missing comma between rows, or a log line. */
const TROUBLE =
  /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.])-?\d{16,}(?![\d.eE])|-?\b(?:nan(?:\(\w*\))?|inf\b)|\]\s*(?=\[[^g])|^\[gfxrecon\].*/gm;
/** A line of other output in indented JSON, where each line of the converter's starts with a quote, bracket or value. */
const FOREIGN_LINE = /^(?![ \t]*(?:"|[{}[\]]+,?$|(?:-?\d[\d.eE+-]*|null|true|false),?$)).+$/gm;

/** Parses what gfxrecon-convert writes that `JSON.parse` would round or refuse. Such numbers become strings. */
export function parseRepaired(text: string): unknown {
  return tryParse(repaired(text)) ??
    (text[1] === "\n" ? tryParse(repaired(text.replace(FOREIGN_LINE, ""))) : undefined);
}

function repaired(text: string): string {
  return text.replace(TROUBLE, (found) => {
    if (found[0] === '"') return escapeControls(found);
    return found[0] === "]" ? "]," : found[0] === "[" ? "" : `"${found.replace(/\(.*/, "")}"`;
  });
}

function escapeControls(text: string): string {
  return text.replace(/[^ -\uffff]/g, (control) => JSON.stringify(control).slice(1, -1));
}
