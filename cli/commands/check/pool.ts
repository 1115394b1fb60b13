import { type Job, type JobResult, type JobSettings, prepareJob } from "./job.ts";
import type { Progress } from "./progress.ts";
import type { FromWorker, ToWorker } from "./worker.ts";

/** A worker must load and warm up its own copy of the rules, which takes as long as checking this much. */
const BYTES_WORTH_A_WORKER = 8 << 20;

const WORKER = new URL("./worker.ts", import.meta.url);

export interface Batch {
  readonly paths: readonly string[];
  readonly settings: JobSettings;
  /** How many files to check at once; by default, as many as there are cores and as pays. */
  readonly jobs: number | undefined;
  readonly signal: AbortSignal;
  readonly progress: Progress;
  /** Gets the results in the order of `paths`. */
  readonly onResult: (result: JobResult) => void;
}

export async function checkAll({ paths, settings, jobs, signal, progress, onResult }: Batch): Promise<void> {
  const here = await prepareJob(settings);
  const lanes = laneCount(paths, progress.sizes, jobs);
  const workers = Array.from(
    { length: lanes - 1 },
    () => new Worker(WORKER, { type: "module" }),
  );
  const results: (JobResult | undefined)[] = [];
  let started = 0;
  let delivered = 0;
  const work = async (job: Job) => {
    while (started < paths.length && !signal.aborted) {
      const index = started++;
      results[index] = await job(paths[index]!, signal, (bytes) => progress.update(index, bytes));
      progress.update(index, Infinity);
      while (results[delivered]) {
        progress.clear();
        onResult(results[delivered++]!);
      }
      // Workers' results arrive as events, and a run of small files would never let them in.
      if (lanes > 1 && job === here) await new Promise((resolve) => setImmediate(resolve));
    }
  };
  try {
    await Promise.all([...workers.map((worker) => work(jobIn(worker, settings, signal))), work(here)]);
  } finally {
    progress.clear();
    for (const worker of workers) worker.terminate();
  }
}

function laneCount(paths: readonly string[], sizes: readonly number[], jobs: number | undefined): number {
  if (paths.length < 2 || paths.includes("-") || !mayStartWorkers()) return 1;
  const besidesLargest = sizes.reduce((a, b) => a + b) - sizes.reduce((a, b) => Math.max(a, b));
  const worthwhile = Math.min(navigator.hardwareConcurrency, 1 + Math.floor(besidesLargest / BYTES_WORTH_A_WORKER));
  return Math.min(jobs || worthwhile, paths.length);
}

/** Unlike the main module, a worker needs permission to read its own source. */
function mayStartWorkers(): boolean {
  if (WORKER.protocol !== "file:") return true;
  return Deno.permissions.querySync({ name: "read", path: new URL("../../../", WORKER) }).state === "granted";
}

function jobIn(worker: Worker, settings: JobSettings, signal: AbortSignal): Job {
  const send = (message: ToWorker) => worker.postMessage(message);
  signal.addEventListener("abort", () => send("stop"));
  return (path, _signal, onProgress) =>
    new Promise((resolve, reject) => {
      const fail = (cause: string) => reject(new Error(`Cannot check "${path}": ${cause}`));
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) =>
        "bytes" in data ? onProgress(data.bytes) : "result" in data ? resolve(data.result) : fail(data.failure);
      worker.onerror = (event) => {
        event.preventDefault();
        fail(event.message);
      };
      send({ settings, path });
    });
}
