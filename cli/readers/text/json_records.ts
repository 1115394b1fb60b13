import { MAX_NESTING } from "../limits.ts";
import { ReadError } from "../reader.ts";
import { Backlog, checkLength, countLines } from "./text_format.ts";

/** Takes what {@link JsonRecords} finds. */
export interface RecordHandler {
  /** A sticky pattern for the start of a record. At the start of a line, it shows that the one before is broken. */
  readonly opening: RegExp;
  /** A program wrote the file, so an indented record ends at its own indentation, whatever is mixed into it. */
  readonly trustsLayout: boolean;
  /** `parsed` is undefined if the text is not strict JSON. */
  record(parsed: unknown, text: string, line: number): void;
  /** A line, or the rest of one, that is in no record. */
  stray(text: string, line: number): void;
}

const [TAB, NEWLINE, SPACE, QUOTE, COMMA] = [9, 10, 32, 34, 44] as const;
const [OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN, CLOSE] = [91, 92, 93, 123, 125] as const;
/** Each link of a chain may be an object in a list. */
const MAX_DEPTH = 2 * MAX_NESTING;

/** Splits JSON Lines, or one array of any length and layout, into its objects. Only one is held at a time. */
export class JsonRecords {
  /** The line that the next or unfinished record starts on. */
  line = 1;
  /** A top-level array was opened and not closed. */
  isInArray = false;
  readonly #handler: RecordHandler;
  readonly #backlog = new Backlog();
  #indent = 0;
  #isOneLine = false;

  constructor(handler: RecordHandler) {
    this.#handler = handler;
  }

  push(text: string): void {
    if (this.#backlog.add(text)) this.#split(false);
  }

  /** Returns the unfinished record that the input ends in, if any. */
  end(): string {
    this.#split(true);
    return this.#backlog.text;
  }

  #split(isLast: boolean): void {
    const text = this.#backlog.text;
    let at = 0;
    for (let next = 0; next >= 0 && (at = next) < text.length;) {
      const code = text.charCodeAt(at);
      next = at + 1;
      if (code === OPEN) next = this.#record(text, at);
      else if (code === NEWLINE) this.#newLine();
      else if (code === SPACE || code === TAB) this.#indent++;
      else if (code === CLOSE_LIST) this.isInArray = false;
      else if (code !== COMMA) next = this.#other(text, at, isLast);
    }
    this.#backlog.keep(text.slice(at), this.line);
  }

  #newLine(): void {
    this.line++;
    this.#indent = 0;
    this.#isOneLine = false;
  }

  #other(text: string, at: number, isLast: boolean): number {
    if (/^\[[ \t]*[\n{\]]/.test(text.slice(at, at + 80))) {
      this.isInArray = true;
      return at + 1;
    }
    const newline = text.indexOf("\n", at);
    if (newline < 0 && !isLast) return -1;
    const end = newline < 0 ? text.length : newline;
    this.#handler.stray(text.slice(at, end), this.line);
    return end;
  }

  /** Returns where the record ends, or -1 if more text is needed. */
  #record(text: string, start: number): number {
    let end = this.#isOneLine ? -1 : text.indexOf("\n", start);
    if (text.charCodeAt(end - 1) === COMMA) end--;
    if (text.charCodeAt(end - 1) === CLOSE) {
      checkLength(end - start, this.line);
      const line = text.slice(start, end);
      const parsed = tryParse(line);
      if (parsed !== undefined) {
        this.#handler.record(parsed, line, this.line);
        return end;
      }
    }
    const isIndented = this.#handler.trustsLayout && text.charCodeAt(start + 1) === NEWLINE &&
      text.charCodeAt(start + 2 + this.#indent) !== QUOTE;
    end = isIndented ? this.#scanLines(text, start) : this.#scan(text, start);
    if (end < 0) return -1;
    checkLength(end - start, this.line);
    const record = text.slice(start, end);
    this.#handler.record(tryParse(record), record, this.line);
    const lines = countLines(record);
    this.line += lines;
    this.#isOneLine = lines === 0;
    return end;
  }

  #scanLines(text: string, start: number): number {
    for (let at = start; (at = text.indexOf("\n", at + 1)) >= 0;) {
      if (text.charCodeAt(at + 1 + this.#indent) === CLOSE && text.slice(at, at + 1 + this.#indent).trim() === "") {
        return at + 2 + this.#indent;
      }
      if (this.#opensAfter(text, at)) return at;
    }
    return -1;
  }

  #opensAfter(text: string, newline: number): boolean {
    const at = newline + 1 + this.#indent;
    if (text.charCodeAt(at) !== OPEN) return false;
    this.#handler.opening.lastIndex = at;
    return this.#handler.opening.test(text);
  }

  #scan(text: string, start: number): number {
    let depth = 0;
    let inString = false;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === NEWLINE) {
        if (this.#opensAfter(text, at)) return at;
      } else if (code === QUOTE) inString = !inString;
      else if (inString) at += +(code === BACKSLASH);
      else if (code === OPEN || code === OPEN_LIST) {
        if (++depth > MAX_DEPTH) throw new ReadError(`Line ${this.line}: nesting is past the limit of ${MAX_NESTING}`);
      } else if ((code === CLOSE || code === CLOSE_LIST) && --depth === 0) return at + 1;
    }
    return -1;
  }
}

export function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
