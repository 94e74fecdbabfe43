const SIZE = 1024;

/** Remembers a function from characters to 32-bit integers. A character displaces those that share its low bits. */
export class CodeCache {
  /** Pairs of a character plus one, and its answer. */
  private readonly entries = new Int32Array(2 * SIZE);

  constructor(private readonly compute: (code: number) => number) {}

  get(code: number): number {
    const slot = 2 * (code & (SIZE - 1));
    return this.entries[slot] === code + 1 ? this.entries[slot + 1] : this.fill(slot, code);
  }

  private fill(slot: number, code: number): number {
    const answer = this.compute(code);
    this.entries[slot] = code + 1;
    return (this.entries[slot + 1] = answer);
  }
}
