import {
  type Call,
  Checker,
  type CheckerOptions,
  type Finding,
  type Handle,
  type RecordedHardware,
} from "@vklint/core";
import type { Sink } from "./readers/reader.ts";

/** What checking one file found. */
export interface FileReport {
  /** The path, as given. */
  path: string;
  /** The format that was detected. */
  format: string | null;
  /** Whether it was read to a proper end. For `unreadable`, the first note says why. */
  status: "complete" | "cut-off" | "unreadable";
  /** Its Vulkan calls. */
  calls: number;
  /** Those of the calls that could not be read. */
  undecoded: number;
  /** What else the user should know. */
  notes: string[];
  /** The findings, up to `maxRepeats` for each VUID. */
  findings: Finding[];
  /** For each VUID, how many further findings are not listed. */
  hidden: Record<string, number>;
  /** How many findings were left out by `accept`. */
  suppressed: number;
  /** For each fact that the recording lacks, how many times a rule was left undecided for want of it. */
  unknown: Record<string, number>;
}

/** Options of a check. */
export interface CheckOptions extends Partial<Omit<CheckerOptions, "onFinding">> {
  /** Findings listed for each VUID: 10 by default, 0 for all. */
  readonly maxRepeats?: number;
  /** The `path` of the report: by default the path that was given, or `-`. */
  readonly name?: string;
  /** Stops the check. The report is then `cut-off`, and holds what was found so far. */
  readonly signal?: AbortSignal;
  /** Called after each piece of input, with bytes as stored, before decompression. A stream has no total. */
  readonly onProgress?: (bytesRead: number, totalBytes: number | null) => void;
  /** Says which findings to keep, before repeats are counted. */
  readonly accept?: (finding: Finding) => boolean;
  /** Sees each call once it has been checked, with objects in place of its handles. */
  readonly onCall?: (call: Call) => void;
}

const DEFAULT_REPEATS = 10;
const MOST_NOTES = 20;

/** Feeds a reader's calls to a checker, and builds the report. */
export class ReportBuilder implements Sink {
  readonly report: FileReport;
  readonly #checker: Checker;
  readonly #onCall: CheckOptions["onCall"];
  readonly #counts = new Map<string, number>();
  readonly #undecodedCommands = new Set<string>();

  constructor(path: string, { maxRepeats = DEFAULT_REPEATS, plugins = [], accept, onCall, ...options }: CheckOptions) {
    this.report = {
      path,
      format: null,
      status: "complete",
      calls: 0,
      undecoded: 0,
      notes: [],
      findings: [],
      hidden: {},
      suppressed: 0,
      unknown: {},
    };
    const onFinding = (finding: Finding) => {
      if (accept?.(finding) ?? true) this.#add(finding, maxRepeats || Infinity);
      else this.report.suppressed++;
    };
    this.#checker = new Checker({ ...options, plugins, onFinding });
    this.#onCall = onCall;
  }

  #add(finding: Finding, maxRepeats: number): void {
    const count = (this.#counts.get(finding.vuid) ?? 0) + 1;
    this.#counts.set(finding.vuid, count);
    if (count <= maxRepeats) this.report.findings.push(finding);
    else this.report.hidden[finding.vuid] = count - maxRepeats;
  }

  call(call: Call): void {
    this.report.calls++;
    this.#checker.call(call);
    this.#onCall?.(call);
  }

  undecoded(command: string, { index, cause, dispatcher }: Parameters<Sink["undecoded"]>[1]): void {
    this.report.undecoded++;
    if (!this.#undecodedCommands.has(command)) this.note(`Cannot decode call ${index}, ${command}: ${cause}`);
    this.#undecodedCommands.add(command);
    this.unmodeled(command, index, dispatcher);
  }

  unmodeled(command: string, index: number, dispatcher?: Handle): void {
    this.report.calls++;
    this.#checker.undecoded(command, index, dispatcher);
  }

  gap(index: number): void {
    this.#checker.gap(index);
  }

  beginSetup(index: number): void {
    this.#checker.beginSetup(index);
  }

  endSetup(): void {
    this.#checker.endSetup();
  }

  describeHardware(physicalDevice: Handle, facts: RecordedHardware): void {
    this.#checker.describeHardware(physicalDevice, facts);
  }

  note(text: string): void {
    const { notes } = this.report;
    if (notes.length < MOST_NOTES && !notes.includes(text)) notes.push(text);
  }

  /** Completes the report. With `failure`, the file could not be read past the findings made so far. */
  finish(status: FileReport["status"], failure?: string): FileReport {
    const { report } = this;
    report.status = status;
    if (failure) report.notes.unshift(failure);
    for (const crash of this.#checker.crashes) report.notes.push(`Internal error, please report it: ${crash}`);
    report.unknown = Object.fromEntries(this.#checker.unknowns);
    return report;
  }
}
