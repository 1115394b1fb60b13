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
      // The log of a CI job, CTest's verbose output, and the one inside the other.
      String.raw`\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?Z(?: \d{1,5}:)?(?: |$)`,
      String.raw`\d{1,5}:(?: |$)`,
    ].join("|")
  })`,
  "gm",
);
const ESCAPE = "\x1b";
/** As `adb logcat -v color` puts around each line. */
const COLOR = new RegExp(String.raw`^${ESCAPE}\[[\d;]{0,20}m|${ESCAPE}\[0?m$`, "gm");

export function withoutPrefixes(text: string): string {
  return (text.includes(ESCAPE) ? text.replace(COLOR, "") : text).replace(PREFIX, "");
}

/** Passes whole lines on, without what Android's log or a CI job puts before each. */
export class PrefixFilter implements TextFormat {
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
    this.#next.push(withoutPrefixes(text.slice(0, end)));
    this.#line += countLines(text);
    this.#backlog.keep(text.slice(end), this.#line);
  }

  end(): "complete" | "cut-off" {
    this.#next.push(withoutPrefixes(this.#backlog.text));
    return this.#next.end();
  }
}
