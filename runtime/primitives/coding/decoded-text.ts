import { countCharacters, encodeCharacters } from "../../values/text-encoding.js";
import { byteToCharacter } from "../strings/raw-bytes.js";

/** Characters that came from one charset, which Emacs records in the text property `charset`. */
export interface CharsetRun {
  start: number;
  end: number;
  charset: string;
}

const CHUNK = 8192;

/** Collects the output of a decoder. */
export class DecodedText {
  length = 0;
  /** False once a byte could not be decoded. */
  valid = true;
  readonly runs: CharsetRun[] = [];
  private finished = "";
  private pending: number[] = [];

  get text(): string {
    this.flush();
    return this.finished;
  }

  /** A run goes on, across ASCII too, until a character of another charset starts the next. */
  add(code: number, charset = "ascii"): void {
    const run = this.runs.at(-1);
    if (charset !== "ascii" && charset !== run?.charset) {
      this.runs.push({ start: this.length, end: this.length + 1, charset });
    } else if (run?.end === this.length) run.end++;
    this.append(code);
  }

  addText(text: string): void {
    this.finished = this.text + text;
    this.length += countCharacters(text);
  }

  addInvalid(byte: number, charset?: string): void {
    this.valid = false;
    this.add(byteToCharacter(byte), charset);
  }

  /** The start of a sequence that the end of the input cut off. */
  addIncomplete(bytes: Uint8Array): void {
    for (const byte of bytes) this.append(byteToCharacter(byte));
  }

  private append(code: number): void {
    this.length++;
    if (this.pending.push(code) === CHUNK) this.flush();
  }

  private flush(): void {
    this.finished += encodeCharacters(this.pending);
    this.pending = [];
  }
}

/** A way to turn bytes into characters and back. Line ends are not its concern. */
export interface Codec {
  decode(bytes: Uint8Array, output: DecodedText): void;
  /** `text` is that of a multibyte string. */
  encode(text: string): Uint8Array;
  canEncode(code: number): boolean;
}
