/** Offsets into a source file's text. */
export interface Span {
  start: number;
  end: number;
}

/** Both count from 0, as source maps do. */
export interface Position {
  line: number;
  column: number;
}

export class SourceFile {
  private readonly lineStarts = [0];

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1))
      this.lineStarts.push(end + 1);
  }

  position(offset: number): Position {
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low, column: offset - this.lineStarts[low] };
  }

  offset({ line, column }: Position): number {
    return this.lineStarts[line] + column;
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStarts[line], (this.lineStarts[line + 1] ?? this.text.length + 1) - 1);
  }
}
