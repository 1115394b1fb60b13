import { readInput } from "./input.ts";
import { formatOf } from "./readers/detect.ts";

/** These are meant as recordings even when empty or damaged, so they must be reported. */
const CAPTURE_NAME = /\.(gfxr|rdc)(\.(gz|zstd?))?$/i;
/** Source code and manuals can quote a recording, so only these names are looked into. */
const LOG_NAME = /^[^.]*$|\.(txt|log|out|dump|logcat|json|jsonl|ndjson|html?|gz|zstd?|bin|\d+)$/i;
const SKIPPED_NAME = /^\.|^node_modules$/;

/** The recordings in a folder and below it, sorted. Links to folders are not followed, as they can loop. */
export async function recordingsIn(folder: string): Promise<string[]> {
  const found: string[][] = [];
  try {
    for (const { name, isDirectory } of [...Deno.readDirSync(folder)]) {
      if (SKIPPED_NAME.test(name)) continue;
      const path = /[/\\]$/.test(folder) ? folder + name : `${folder}/${name}`;
      if (isDirectory) found.push(await recordingsIn(path));
      else if (CAPTURE_NAME.test(name) || LOG_NAME.test(name) && await mayBeRecording(path)) found.push([path]);
    }
  } catch {
    // What cannot be listed must not pass as clean.
    return [folder];
  }
  return found.flat().sort();
}

async function mayBeRecording(path: string): Promise<boolean> {
  try {
    return Deno.statSync(path).isFile && await formatOf(readInput(path)) !== null;
  } catch (error) {
    return !(error instanceof Deno.errors.NotFound);
  }
}
