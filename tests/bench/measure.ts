import { run } from "../_cli.ts";

export interface Contender {
  readonly name: string;
  readonly command: readonly string[];
  readonly env?: Record<string, string>;
  /** The exit code of a run that did its job. */
  readonly exitCode?: number;
}

export interface Figures {
  readonly name: string;
  readonly seconds: number;
  readonly mebibytes?: number;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

async function once({ name, command, env = {}, exitCode = 0 }: Contender): Promise<Required<Figures>> {
  const start = performance.now();
  const { code, stdout, stderr } = await run(["/usr/bin/time", "--format", "%M", ...command], { env });
  const seconds = (performance.now() - start) / 1000;
  if (code !== exitCode) {
    throw new Error(`Cannot measure ${name}: it ended with ${code}\n${(stdout + stderr).slice(-800)}`);
  }
  return { name, seconds, mebibytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

/** Median wall time and peak memory. The contenders take turns, after one run each that warms the caches. */
export async function measure(contenders: readonly Contender[], runs: number): Promise<Figures[]> {
  const samples = contenders.map((): Required<Figures>[] => []);
  for (let round = 0; round <= runs; round++) {
    for (const [i, contender] of contenders.entries()) samples[i]!.push(await once(contender));
  }
  return samples.map(([warmUp, ...rest]) => ({
    name: warmUp!.name,
    seconds: median(rest.map(({ seconds }) => seconds)),
    mebibytes: median(rest.map(({ mebibytes }) => mebibytes)),
  }));
}

/** A table in which each time is also given as a multiple of the first. */
export function table(title: string, rows: readonly Figures[]): string {
  const lines = rows.map(({ name, seconds, mebibytes }) =>
    `  ${name.padEnd(44)}${seconds.toFixed(3).padStart(9)} s${(seconds / rows[0]!.seconds).toFixed(2).padStart(8)} x` +
    (mebibytes === undefined ? "\n" : `${mebibytes.toFixed(0).padStart(7)} MiB\n`)
  );
  return `${title}\n${lines.join("")}\n`;
}
