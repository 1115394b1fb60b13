// The user's own small files: settings, baselines, profiles and reports.
import { Characters } from "./readers/text/characters.ts";

/** Why a file operation failed, without the path and system call that Deno appends. */
export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message.replace(/ \(os error \d+\).*/s, "") : String(error);
}

/** Reads text in any encoding that a log may have. `what` names the file's purpose in an error. */
export function readText(path: string, what: string): string {
  try {
    return new Characters().decode(Deno.readFileSync(path), true);
  } catch (cause) {
    throw new Error(`Cannot read the ${what} "${path}": ${causeOf(cause)}`, { cause });
  }
}

export function readJson(path: string, what: string): unknown {
  const text = readText(path, what);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`Cannot read the ${what} "${path}": ${causeOf(cause)}`, { cause });
  }
}

export function exists(path: string): boolean {
  try {
    return Deno.permissions.querySync({ name: "read", path }).state === "granted" && !!Deno.statSync(path);
  } catch {
    return false;
  }
}

/** The one path of a file however it is reached, or the path as given if it has none yet. */
function resolved(path: string): string {
  try {
    return exists(path) ? Deno.realPathSync(path) : path;
  } catch {
    return path;
  }
}

export function isSameFile(a: string, b: string): boolean {
  return a === b || resolved(a) === resolved(b);
}

function writeError(path: string, what: string, cause: unknown): Error {
  return new Error(`Cannot write the ${what} "${path}": ${causeOf(cause)}`, { cause });
}

/** Throws now what writing would throw after a long check. It leaves the file as it was. */
export function checkWritable(path: string, what: string): void {
  try {
    const info = exists(path) ? Deno.statSync(path) : null;
    // Opening a pipe would wait for its reader, and closing it would end the stream.
    if (info && !info.isFile && !info.isDirectory) return;
    Deno.openSync(path, info ? { write: true } : { write: true, createNew: true }).close();
    if (!info) Deno.removeSync(path);
  } catch (cause) {
    // It is there after all: unreadable, or a link to a file that has yet to be written.
    if (!(cause instanceof Deno.errors.AlreadyExists)) throw writeError(path, what, cause);
  }
}

export function writeAll(stream: { writeSync(bytes: Uint8Array): number }, text: string): void {
  for (let bytes = new TextEncoder().encode(text); bytes.length > 0;) bytes = bytes.subarray(stream.writeSync(bytes));
}

/** Starts a file that is written a piece at a time. */
export function createText(path: string, what: string): { write: (text: string) => void } & Disposable {
  const attempt = <T>(step: () => T): T => {
    try {
      return step();
    } catch (cause) {
      throw writeError(path, what, cause);
    }
  };
  const file = attempt(() => Deno.openSync(path, { write: true, create: true, truncate: true }));
  return { write: (text) => attempt(() => writeAll(file, text)), [Symbol.dispose]: () => file.close() };
}

/** Replaces a file in one step, so that an interruption leaves the old contents or the new. */
export function writeAtomically(path: string, text: string, what: string): void {
  const target = resolved(path);
  const partial = `${target}.${Deno.pid}.tmp`;
  const old = exists(target) ? Deno.statSync(target) : null;
  try {
    // A device must be written through, not replaced.
    if (old && !old.isFile) return Deno.writeTextFileSync(path, text);
    Deno.writeTextFileSync(partial, text, old?.mode ? { mode: old.mode } : {});
    Deno.renameSync(partial, target);
  } catch (cause) {
    if (exists(partial)) Deno.removeSync(partial);
    throw writeError(path, what, cause);
  }
}
