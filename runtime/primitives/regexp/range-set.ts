/** A set of characters, packed as the base-36 lengths of the stretches that are in turn outside and inside it. */
export class RangeSet {
  private unpacked: number[] | undefined = undefined;

  constructor(private readonly packed: string) {}

  /** For each range, its first character and the one after its last. */
  get edges(): number[] {
    let edge = 0;
    return (this.unpacked ??= this.packed.split(",").map((length) => (edge += parseInt(length, 36))));
  }

  has(code: number): boolean {
    const edges = this.edges;
    let low = 0;
    for (let high = edges.length; low < high;) {
      const middle = (low + high) >> 1;
      if (edges[middle] <= code) low = middle + 1;
      else high = middle;
    }
    return low % 2 === 1;
  }
}
