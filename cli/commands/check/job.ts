// Checking one file, in the same way on the main thread and in a worker.
import type { DeviceDescription, Finding, Severity } from "@vklint/core";
import { check } from "../../check.ts";
import type { CheckOptions, FileReport } from "../../file_report.ts";
import { loadPlugins, type PluginChoice } from "../plugin_choice.ts";
import { baselineKey } from "./baseline.ts";
import { ignoring } from "./ignore.ts";

/** Plain data, so that it can go to a worker. */
export interface JobSettings {
  readonly plugins: PluginChoice;
  readonly device: DeviceDescription | undefined;
  readonly maxRepeats: number;
  readonly skipInvalid: boolean;
  readonly failFast: boolean;
  readonly ignore: readonly string[];
  readonly severities: readonly Severity[];
  /** The keys of the known faults; `all` while the baseline is being rewritten. */
  readonly baseline: readonly string[] | "all" | null;
}

export interface JobResult {
  readonly report: FileReport;
  /** The baseline keys of the findings that were held to be known. */
  readonly known: readonly string[];
}

export type Job = (path: string, signal: AbortSignal, onProgress: (bytes: number) => void) => Promise<JobResult>;

export async function prepareJob(settings: JobSettings): Promise<Job> {
  const { device, maxRepeats, skipInvalid, failFast, severities, baseline } = settings;
  const plugins = await loadPlugins(settings.plugins);
  const isIgnored = ignoring(settings.ignore);
  const knownKeys = new Set(baseline === "all" ? [] : baseline);
  return async (path, signal, onProgress) => {
    const known = new Set<string>();
    const accept = (finding: Finding) => {
      if (!severities.includes(finding.severity) || isIgnored(finding.vuid)) return false;
      const key = baseline && baselineKey(finding);
      if (!key || baseline !== "all" && !knownKeys.has(key)) return true;
      known.add(key);
      return false;
    };
    const report = await check(path, {
      ...plugins,
      ...device && { device },
      maxRepeats,
      skipInvalid,
      ...failFast ? untilFirstError(accept, signal) : { accept, signal },
      onProgress,
    });
    return { report, known: [...known] };
  };
}

/** Options that end a check after the first call that has an accepted error. */
function untilFirstError(accept: (finding: Finding) => boolean, signal: AbortSignal): CheckOptions {
  const failed = new AbortController();
  return {
    signal: AbortSignal.any([signal, failed.signal]),
    accept(finding) {
      const isKept = accept(finding);
      if (isKept && finding.severity === "error") failed.abort();
      return isKept;
    },
    onCall: () => failed.signal.throwIfAborted(),
  };
}
