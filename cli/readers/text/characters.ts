import { joined } from "../bytes.ts";
import { ReadError } from "../reader.ts";

const SIGNATURE_BYTES = 4;
const NO_BYTES = new Uint8Array();
const REPLACEMENT = "\ufffd";
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Turns the bytes of a text file into characters, whatever program saved it. Every line ends in `\n` alone. */
export class Characters {
  #utf16: TextDecoder | null | undefined;
  #heldBytes: Uint8Array = NO_BYTES;
  #heldReturns = "";

  decode(chunk: Uint8Array, isLast = false): string {
    const text = this.#heldReturns + this.#characters(joined(this.#heldBytes, chunk), isLast);
    this.#heldReturns = "";
    const unmarked = text.includes("\ufeff") ? text.replaceAll("\ufeff", "") : text;
    if (!unmarked.includes("\r")) return unmarked;
    if (!isLast) this.#heldReturns = /\r{0,2}$/.exec(unmarked.slice(-2))![0];
    // A CRLF file that went through a second conversion has two returns.
    return unmarked.slice(0, unmarked.length - this.#heldReturns.length).replace(/\r\r\n|\r\n?/g, "\n");
  }

  #characters(bytes: Uint8Array, isLast: boolean): string {
    if (this.#utf16 === undefined && (isLast || bytes.length >= SIGNATURE_BYTES)) this.#utf16 = utf16DecoderFor(bytes);
    const end = this.#utf16 === undefined ? 0 : this.#utf16 || isLast ? bytes.length : endOfWholeCharacters(bytes);
    this.#heldBytes = new Uint8Array(bytes.subarray(end));
    // Never flushed: half a character at the end of a cut file is better dropped.
    if (this.#utf16) return this.#utf16.decode(bytes, { stream: true });
    const text = utf8.decode(bytes.subarray(0, end));
    return text.includes(REPLACEMENT) ? decodeMixed(bytes.subarray(0, end)) : text;
  }
}

function utf16DecoderFor([a, b, c, d]: Uint8Array): TextDecoder | null {
  if (c === 0 && d === 0 && a === 0xff && b === 0xfe || a === 0 && b === 0 && c === 0xfe && d === 0xff) {
    throw new ReadError("This is UTF-32 text: save it as UTF-8");
  }
  if (a === 0xff && b === 0xfe || a && b === 0 && c && d === 0) return new TextDecoder("utf-16le");
  if (a === 0xfe && b === 0xff || a === 0 && b && c === 0 && d) return new TextDecoder("utf-16be");
  return null;
}

function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return bytes.length - back;
  }
  return bytes.length;
}

/** A log holds the program's own bytes, so one name may be UTF-8 and the next Windows-1252. */
function decodeMixed(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252").decode(bytes).replace(/[\x80-\uffff]{2,}/g, (run, at: number) => {
    const asUtf8 = utf8.decode(bytes.subarray(at, at + run.length));
    return asUtf8.includes(REPLACEMENT) ? run : asUtf8;
  });
}
