// All that the CLI writes to the terminal goes through here.
import { causeOf, writeAll } from "./files.ts";

/** Control characters, and the marks that reorder text or break lines. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Text from someone else's file, with whatever could steer a terminal spelled out as an escape. */
export function printable(text: string): string {
  return text.toWellFormed().replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** JSON that is safe to print: `JSON.stringify` escapes only the lower control characters. */
export function toJson(value: unknown): string {
  return printable(JSON.stringify(value));
}

function write(stream: typeof Deno.stdout, text: string): void {
  try {
    writeAll(stream, text);
  } catch (error) {
    // The reader has seen enough, as with `| head`.
    if (!(error instanceof Deno.errors.BrokenPipe)) {
      throw new Error(`Cannot print: ${causeOf(error)}`, { cause: error });
    }
  }
}

export function print(text: string): void {
  write(Deno.stdout, text);
}

export function printStatus(text: string): void {
  write(Deno.stderr, text);
}

export function printError(message: string): void {
  printStatus(`error: ${printable(message)}\n`);
}

export function printWarning(message: string): void {
  printStatus(`warning: ${printable(message)}\n`);
}

export function usesColor(): boolean {
  return !Deno.noColor && Deno.stdout.isTerminal();
}

/** A variable of the environment, or nothing if reading it is not permitted. It never prompts. */
export function environment(variable: string): string | undefined {
  return Deno.permissions.querySync({ name: "env", variable }).state === "granted"
    ? Deno.env.get(variable) || undefined
    : undefined;
}

/** "1 call", "1,024 calls". */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}
