import type { Finding } from "@vklint/core";
import { check } from "../check.ts";
import { counted, print, printable } from "../terminal.ts";
import { argumentLines, placeText, resultText } from "./call_text.ts";
import { type Command, UsageError } from "./command.ts";

const command: Command = {
  summary: "print one call with its arguments",
  operands: "FILE INDEX",
  options: {},
  examples: ["vklint show crash.gfxr 388"],
  async run(line) {
    const [path = "", written = ""] = line.exactly("a file", "the index of a call");
    if (!/^\d+$/.test(written)) throw new UsageError(`Cannot show "${written}": an index is a whole number`);
    const index = Number(written);
    const stopping = new AbortController();
    const findings: Finding[] = [];
    const near: { before?: number; after?: number } = {};
    let lines: string[] | undefined;
    const report = await check(path, {
      signal: stopping.signal,
      accept: (finding) => finding.index === index && findings.push(finding) > 0,
      onCall(call) {
        if (call.index < index) near.before = call.index;
        else stopping.abort();
        if (call.index > index) near.after ??= call.index;
        if (call.index !== index) return;
        const result = resultText(call);
        lines = [
          `${call.command}, ${placeText(call)}`,
          ...argumentLines(call),
          ...result ? [`returned ${result}`] : [],
        ];
      },
    });
    if (!lines) {
      const others = Object.values(near);
      const cause = report.status === "unreadable"
        ? report.notes[0]
        : `no call was read at that index; the nearest ${others.length > 1 ? "are" : "is"} ${others.join(" and ")}`;
      throw new RangeError(`Cannot show call ${index} of "${path}": ${cause}`);
    }
    if (findings.length > 0) {
      lines.push(
        `${counted(findings.length, "finding")}:`,
        ...findings.map(({ vuid, message }) => `  ${vuid}: ${message}`),
      );
    }
    print(lines.map(printable).join("\n") + "\n");
    return 0;
  },
};
export default command;
