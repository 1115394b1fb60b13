import { Backlog, countLines, type TextFormat } from "./text_format.ts";

const TIME = String.raw`(?:\d{4}-)?\d\d-\d\d \d\d:\d\d:\d\d\.\d+`;
const PREFIX = new RegExp(
  `^(?:${
    [
      // adb logcat: threadtime, then time, brief and tag, which also covers older Android Studio.
      String.raw`(?:${TIME}| *\d+\.\d{3,9})(?: [-+]\d{4})?(?: +\w+)? +\d+ +\d+ [VDIWEF] [^:\n]{0,80}:(?: |$)`,
      String.raw`(?:${TIME} (?:\d+-\d+/\S+ )?)?[VDIWEF]/[^:\n]{1,80}:(?: |$)`,
      // Android Studio.
      String.raw`${TIME} +\d+-\d+ +\S+ +\S+ +[VDIWEF](?:  |$)`,
    ].join("|")
  })`,
  "gm",
);

export function withoutLogcatPrefixes(text: string): string {
  return text.replace(PREFIX, "");
}

/** Passes whole lines on, without what Android's log puts before each. */
export class LogcatFilter implements TextFormat {
  readonly #next: TextFormat;
  readonly #backlog = new Backlog();
  #line = 1;

  constructor(next: TextFormat) {
    this.#next = next;
  }

  push(more: string): void {
    if (!this.#backlog.add(more)) return;
    const { text } = this.#backlog;
    const end = text.lastIndexOf("\n") + 1;
    this.#next.push(withoutLogcatPrefixes(text.slice(0, end)));
    this.#line += countLines(text);
    this.#backlog.keep(text.slice(end), this.#line);
  }

  end(): "complete" | "cut-off" {
    this.#next.push(withoutLogcatPrefixes(this.#backlog.text));
    return this.#next.end();
  }
}
