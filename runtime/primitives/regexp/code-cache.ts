const SIZE = 1024;

/** Remembers a function from characters to 32-bit integers. Beyond ASCII, a character displaces those that share its low bits. */
export class CodeCache {
  /** Filled at once: a loop that never calls out to fill it is one whose loads V8 can hoist. */
  private readonly ascii = new Int32Array(0x80);
  /** Pairs of a character, and its answer. */
  private entries: Int32Array | undefined = undefined;

  constructor(private readonly compute: (code: number) => number) {
    for (let code = 0; code < 0x80; code++) this.ascii[code] = compute(code);
  }

  get(code: number): number {
    return code < 0x80 ? this.ascii[code] : this.beyondAscii(code);
  }

  private beyondAscii(code: number): number {
    const entries = (this.entries ??= new Int32Array(2 * SIZE));
    const slot = 2 * (code & (SIZE - 1));
    if (entries[slot] !== code) {
      entries[slot + 1] = this.compute(code);
      entries[slot] = code;
    }
    return entries[slot + 1];
  }
}
