// The user's own small files: settings, baselines, profiles and reports.

/** Why a file operation failed, without the path and system call that Deno appends. */
export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message.replace(/ \(os error \d+\).*/s, "") : String(error);
}

/** Reads text in UTF-8, or in UTF-16 with a byte-order mark. `what` names the file's purpose in an error. */
export function readText(path: string, what: string): string {
  try {
    const bytes = Deno.readFileSync(path);
    const mark = bytes[0]! << 8 | bytes[1]!;
    return new TextDecoder(mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8").decode(bytes);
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

/** Replaces a file in one step, so that an interruption leaves the old contents or the new. */
export function writeAtomically(path: string, text: string, what: string): void {
  const partial = `${path}.${Deno.pid}.tmp`;
  try {
    const target = exists(path) ? Deno.lstatSync(path) : null;
    // A device or a link must be written through, not replaced.
    if (target && !target.isFile) return Deno.writeTextFileSync(path, text);
    Deno.writeTextFileSync(partial, text);
    Deno.renameSync(partial, path);
  } catch (cause) {
    if (exists(partial)) Deno.removeSync(partial);
    throw new Error(`Cannot write the ${what} "${path}": ${causeOf(cause)}`, { cause });
  }
}
