import { parseArgs } from "node:util";
import { check } from "./check.ts";
import type { FileReport } from "./file_report.ts";
import { jsonReport } from "./reporters/json.ts";
import { textReport } from "./reporters/text.ts";

const { values, positionals: [, ...paths] } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    format: { type: "string" },
    "max-repeats": { type: "string", default: "10" },
    "skip-invalid": { type: "boolean", default: false },
  },
});
const files: FileReport[] = [];
for (const path of paths) {
  files.push(await check(path, { maxRepeats: Number(values["max-repeats"]), skipInvalid: values["skip-invalid"] }));
}
let bytes = new TextEncoder().encode((values.format === "json" ? jsonReport : textReport)(files));
while (bytes.length > 0) bytes = bytes.subarray(Deno.stdout.writeSync(bytes));
Deno.exitCode = files.some(({ status }) => status === "unreadable")
  ? 2
  : +files.some(({ findings }) => findings.length > 0);
