import { type Job, type JobResult, type JobSettings, prepareJob } from "./job.ts";

export type ToWorker = { settings: JobSettings; path: string } | "stop";
export type FromWorker = { bytes: number } | { result: JobResult } | { failure: string };

const port = globalThis as unknown as {
  onmessage: (event: MessageEvent<ToWorker>) => void;
  postMessage(message: FromWorker): void;
};
const stopping = new AbortController();
let job: Promise<Job> | undefined;

port.onmessage = async ({ data }) => {
  if (data === "stop") return stopping.abort();
  try {
    const run = await (job ??= prepareJob(data.settings));
    port.postMessage({ result: await run(data.path, stopping.signal, (bytes) => port.postMessage({ bytes })) });
  } catch (error) {
    port.postMessage({ failure: (error as Error).message });
  }
};
