import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Code } from "../codegen/generate.js";
import { stringLiteral } from "../codegen/text.js";
import type { Item, Unit } from "../compile/unit.js";

export const PURE = "/* @__PURE__ */ ";

const WIDEST_IMPORT = 100;

/** JavaScript text, with the mappings of the code in it moved to their places. */
export class ModuleText {
  private readonly lines: string[] = [];
  readonly mappings: SourceMapSegment[][] = [];

  line(text = ""): void {
    for (const line of text.split("\n")) {
      this.lines.push(line);
      this.mappings.push([]);
    }
  }

  /** Writes `before`, which has no newline, then the code, then `after`. */
  code(before: string, { text, mappings }: Code, after: string): void {
    const first = this.lines.length;
    this.line(before + text + after);
    for (let index = 0; index < mappings.length; index += 4) {
      const [line, column, sourceLine, sourceColumn] = mappings.slice(index, index + 4);
      this.mappings[first + line].push([
        column + (line === 0 ? before.length : 0),
        0,
        sourceLine,
        sourceColumn,
      ]);
    }
    // A bundler maps a line only through the line's own segments.
    for (let line = first + 1; line < this.lines.length; line++) {
      const [, , sourceLine = 0, sourceColumn = 0] = this.mappings[line - 1].at(-1) ?? [];
      if (this.mappings[line].length === 0) this.mappings[line].push([0, 0, sourceLine, sourceColumn]);
    }
  }

  /** `HEAD { a, b } TAIL`, a name a line if it is long. */
  names(head: string, names: string[], tail: string): void {
    if (names.length === 0) return;
    const short = `${head} { ${names.join(", ")} }${tail}`;
    this.line(
      short.length <= WIDEST_IMPORT
        ? short
        : `${head} {\n${names.map((name) => `  ${name},\n`).join("")}}${tail}`,
    );
  }

  /** One item, listed with its library. `binding` receives the owner; an item with none is never dropped. */
  item(
    library: string,
    item: Item,
    binding: { identifier: string; droppable: boolean } | undefined,
    keeps: string[],
  ): void {
    const method =
      item.owner === undefined
        ? "run"
        : item.kind === "function"
          ? "defun"
          : item.kind === "macro"
            ? "defmacro"
            : "define";
    const declaration = binding ? `const ${binding.identifier} = ${binding.droppable ? PURE : ""}` : "";
    const owner = item.owner === undefined ? "" : `${stringLiteral(item.owner)}, `;
    const annotation = item.code.text.startsWith("described(") ? PURE : "";
    this.line();
    this.code(
      `${declaration}${library}.${method}(${owner}${annotation}`,
      item.code,
      `${keeps.length > 0 ? `, ${keeper(keeps)}` : ""});`,
    );
  }

  append(other: ModuleText): void {
    other.lines.forEach((line, index) => {
      this.lines.push(line);
      this.mappings.push(other.mappings[index]);
    });
  }

  get encodedMappings(): string {
    return encode(this.mappings);
  }

  toString(): string {
    return `${this.lines.join("\n")}\n`;
  }
}

/** A function that is never called, but whose mention of `identifiers` keeps them in a bundle. */
export function keeper(identifiers: string[]): string {
  const names = [...new Set(identifiers)].join(", ");
  return `() => [${names.length > WIDEST_IMPORT ? `\n${names.replace(/(.{1,96}(?:,|$)) ?/g, "  $1\n")}` : names}]`;
}

export function symbolExpression({ name, interned }: { name: string; interned: boolean }): string {
  return `${interned ? "intern" : "new LispSymbol"}(${stringLiteral(name)})`;
}

/** The runtime's names that a module of these items imports. */
export function runtimeImports(items: Item[], others: string[]): string[] {
  return [...new Set([...others, ...items.flatMap(({ code }) => code.runtimeNames)])].sort();
}

export function declareConstants(items: Item[], text: ModuleText): void {
  const constants = items.flatMap(({ code }) => code.constants);
  if (constants.length > 0) text.line(`let ${constants.join(", ").replace(/(.{80,}?,) /g, "$1\n  ")};`);
}

/** The runtime function that makes the unit's library, and its argument. */
export function libraryMaker({ name, preloadRank }: Unit): [maker: string, operand: string] {
  return preloadRank === undefined
    ? ["library", stringLiteral(name)]
    : ["preloadedLibrary", String(preloadRank)];
}
