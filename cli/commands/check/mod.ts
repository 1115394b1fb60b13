import { checkWritable, createText, isSameFile } from "../../files.ts";
import type { FileReport } from "../../file_report.ts";
import { expandFolders } from "../../input.ts";
import { FORMATS, loadReporter } from "../../reporters/mod.ts";
import { statistics } from "../../reporters/statistics.ts";
import { counted, print, printError, printStatus, printWarning, usesColor } from "../../terminal.ts";
import { type Command, type CommandLine, type Option, UsageError } from "../command.ts";
import { writeBaseline } from "./baseline.ts";
import type { JobSettings } from "./job.ts";
import { checkAll } from "./pool.ts";
import { Progress } from "./progress.ts";
import { DEFAULT_BASELINE, JUDGING_OPTIONS, settingsOf } from "./settings.ts";

const INTERRUPTED = 130;
const BLOCK_LENGTH = 1 << 16;

/** The options that `record` has too. */
export const CHECK_OPTIONS: Record<string, Option> = {
  format: { value: "NAME", help: `${FORMATS.join(", ")}; text by default` },
  output: { value: "FILE", short: "o", help: "write the report to this file" },
  statistics: { help: "count the findings of each rule" },
  ...JUDGING_OPTIONS,
};

/** Reads the options, so that a mistake in them shows before any long work, and returns the check itself. */
export async function prepareCheck(line: CommandLine): Promise<(paths: readonly string[]) => Promise<number>> {
  const format = line.choice("format", FORMATS) ?? "text";
  const output = line.text("output") === "-" ? undefined : line.text("output");
  const reporter = await loadReporter(format, output === undefined && usesColor());
  const settings = await settingsOf(line);
  const jobs = line.count("jobs");
  if (output !== undefined) checkWritable(output, "report");
  if (settings.baseline === "all") checkWritable(line.text("baseline") ?? DEFAULT_BASELINE, "baseline");
  const otherInputs = ["baseline", "settings", "profile", "plugin"].flatMap((name) => line.all(name));
  return async (paths) => {
    if (output !== undefined && [...paths, ...otherInputs].some((path) => isSameFile(path, output))) {
      throw new UsageError(`Cannot write the report to "${output}": it is one of the inputs`);
    }
    const reports: FileReport[] = [];
    const known = new Set<string>();
    using file = output === undefined ? null : createText(output, "report");
    const emit = (pieces: Iterable<string>) => writeInBlocks(pieces, file?.write ?? print);
    const interrupted = await untilInterrupted((signal) =>
      checkAll({
        paths,
        settings,
        jobs,
        signal,
        progress: new Progress(paths),
        onResult({ report, known: keys }) {
          reports.push(report);
          for (const key of keys) known.add(key);
          emit(reporter.file?.(report) ?? []);
          const isShown = format === "text" && output === undefined;
          if (report.status === "unreadable" && !isShown) printError(`${report.path}: ${report.notes[0]}`);
        },
      })
    );
    emit(reporter.end(reports));
    if (line.flag("statistics")) {
      if (format === "text") emit([statistics(reports)]);
      else printStatus(statistics(reports));
    }
    if (interrupted) {
      printWarning(
        `Interrupted: the report holds what was found so far, in ${reports.length} of ${counted(paths.length, "file")}`,
      );
    }
    const exitCode = interrupted ? INTERRUPTED : exitCodeOf(reports);
    concludeBaseline(line, settings, known, exitCode < (settings.failFast ? 1 : 2));
    return exitCode;
  };
}

function writeInBlocks(pieces: Iterable<string>, write: (text: string) => void): void {
  let block = "";
  for (const piece of pieces) {
    if ((block += piece).length < BLOCK_LENGTH) continue;
    write(block);
    block = "";
  }
  write(block);
}

/** Runs `work` with a signal that Ctrl-C aborts, and says whether it did. A second Ctrl-C ends the process. */
async function untilInterrupted(work: (signal: AbortSignal) => Promise<void>): Promise<boolean> {
  const stopping = new AbortController();
  const stop = () => stopping.signal.aborted ? Deno.exit(INTERRUPTED) : stopping.abort();
  Deno.addSignalListener("SIGINT", stop);
  try {
    await work(stopping.signal);
  } finally {
    Deno.removeSignalListener("SIGINT", stop);
  }
  return stopping.signal.aborted;
}

function exitCodeOf(reports: readonly FileReport[]): number {
  if (reports.some(({ status }) => status === "unreadable")) return 2;
  return reports.some(({ findings }) => findings.some(({ severity }) => severity === "error")) ? 1 : 0;
}

function concludeBaseline(
  line: CommandLine,
  { baseline }: JobSettings,
  known: ReadonlySet<string>,
  readAll: boolean,
): void {
  const path = line.text("baseline") ?? DEFAULT_BASELINE;
  if (baseline === "all") {
    if (!readAll) return printWarning(`The baseline "${path}" was left as it was, since not every file was checked`);
    writeBaseline(path, known);
    printStatus(`Wrote ${counted(known.size, "known fault")} to the baseline\n`);
  } else if (baseline && readAll && !line.flag("shard")) {
    const gone = baseline.filter((key) => !known.has(key)).length;
    if (gone > 0) printWarning(`${counted(gone, "fault")} of the baseline did not occur; --update-baseline drops them`);
  }
}

function shardOf(line: CommandLine, paths: readonly string[]): readonly string[] {
  const shard = line.text("shard");
  if (shard === undefined) return paths;
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(shard)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) throw new UsageError(`Cannot use --shard "${shard}": write I/N, with I from 1 to N`);
  if (line.flag("update-baseline")) {
    throw new UsageError("Cannot use --shard with --update-baseline: the other shards' faults would be lost");
  }
  // Sorted, so that machines that list a folder differently still agree.
  const mine = new Set([...new Set(paths)].sort().filter((_, i) => i % count === index - 1));
  return paths.filter((path) => mine.has(path));
}

const command: Command = {
  summary: "check captures, logs and call scripts",
  operands: "FILE|FOLDER|- ...",
  options: {
    ...CHECK_OPTIONS,
    jobs: { value: "N", short: "j", help: "files checked at once; by default all cores, when that pays" },
    shard: { value: "I/N", help: "check only the I-th of N equal parts of the files" },
  },
  examples: [
    "vklint check crash.gfxr",
    "vklint check --format sarif --output vklint.sarif captures",
    "vklint check --baseline known.json --ignore 01145 api_dump.txt",
  ],
  async run(line) {
    if (line.operands.length === 0) {
      throw new UsageError('Cannot check: give a file, a folder, or "-" for standard input');
    }
    const run = await prepareCheck(line);
    return await run(shardOf(line, await expandFolders(line.operands)));
  },
};
export default command;
