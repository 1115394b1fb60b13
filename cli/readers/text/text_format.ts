import { MAX_LINE_LENGTH } from "../limits.ts";
import { ReadError } from "../reader.ts";

/** Like a `Reader`, for characters. */
export interface TextFormat {
  push(text: string): void;
  end(): "complete" | "cut-off";
}

export function cutOffNote(line: number): string {
  return `The file is cut off in the call at line ${line}; all before that was checked`;
}

export function checkLength(length: number, line: number): void {
  if (length <= MAX_LINE_LENGTH) return;
  throw new ReadError(`Line ${line}: the line or call is longer than the limit of ${MAX_LINE_LENGTH} characters`);
}

export function countLines(text: string, from = 0, to = text.length): number {
  const part = text.slice(from, to);
  let count = 0;
  for (let at = -1; (at = part.indexOf("\n", at + 1)) >= 0;) count++;
  return count;
}

/** A slice of a string keeps the whole alive, which for a name would be a chunk of the file. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** Text that could not be used yet. It is offered again only when it has doubled, which keeps the time linear. */
export class Backlog {
  text = "";
  #retryAt = 0;

  /** Returns whether it is time to try again. */
  add(text: string): boolean {
    this.text += text;
    return this.text.length >= this.#retryAt;
  }

  keep(rest: string, line: number): void {
    checkLength(rest.length, line);
    this.text = rest;
    this.#retryAt = Math.min(rest.length * 2, MAX_LINE_LENGTH + 1);
  }
}
