import { tryParse } from "../text/json_records.ts";

const TROUBLE = new RegExp(
  [
    // A string, which may hold control characters.
    /"[^"\\]*(?:\\[^][^"\\]*)*"?/,
    // An integer that may be rounded.
    /(?<![\d.])-?\d{16,}(?![\d.eE])/,
    // A float that JSON lacks, or an element of an enum array, without quotes.
    /-?\b(?:nan(?:\(\w{0,9}\))?|inf\b|NaN|Infinity|VK_\w+|Unhandled \w+)/,
    // The end of a row, with no comma before the next.
    /\](?=\s{0,200}\[)/,
    // A comma with nothing after it.
    /,(?=\s{0,200}[}\]])/,
  ].map(({ source }) => source).join("|"),
  "g",
);
/** A line of other output in indented JSON, where each line of the converter's starts with a quote, bracket or value. */
const FOREIGN_LINE = /^(?![ \t]*(?:"|[{}[\]]+,?$|(?:-?\d[\d.eE+-]*|null|true|false),?$)).+$/gm;

/** Parses what gfxrecon-convert writes that `JSON.parse` would round or refuse. Such numbers become strings. */
export function parseRepaired(text: string): unknown {
  return tryParse(repaired(text[1] === "\n" ? text.replace(FOREIGN_LINE, "") : text));
}

function repaired(text: string): string {
  return text.replace(TROUBLE, (found) => {
    if (found[0] === '"') return escaped(found);
    return found === "]" ? "]," : found === "," ? "" : `"${found.replace(/\(.*/, "")}"`;
  });
}

/** Escapes control characters, and a backslash that escapes nothing, as in a name in Shift JIS. */
function escaped(text: string): string {
  return text.replace(
    /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})?|[^ -\uffff]/g,
    (found) => found.length > 1 ? found : JSON.stringify(found).slice(1, -1),
  );
}
