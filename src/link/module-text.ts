import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Code } from "../codegen/generate.js";
import { stringLiteral } from "../codegen/text.js";
import type { Item, Unit } from "../compile/unit.js";

export const PURE = "/* @__PURE__ */ ";

const WIDEST_IMPORT = 100;

/** One or more whole lines. If there is compiled code in them, it starts at `column` of the first. */
interface Passage {
  text: string;
  code?: Code;
  column: number;
}

function segmentsOf({ text, code, column: start }: Passage): SourceMapSegment[][] {
  const lines: SourceMapSegment[][] = [[]];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) lines.push([]);
  if (!code) return lines;
  const { mappings } = code;
  for (let index = 0; index < mappings.length; index += 4) {
    const line = mappings[index];
    const column = mappings[index + 1] + (line === 0 ? start : 0);
    lines[line].push([column, 0, mappings[index + 2], mappings[index + 3]]);
  }
  // A bundler maps a line only through the line's own segments.
  for (let line = 1; line < lines.length; line++) {
    if (lines[line].length > 0) continue;
    const last = lines[line - 1].at(-1);
    lines[line].push([0, 0, last?.[2] ?? 0, last?.[3] ?? 0]);
  }
  return lines;
}

/** JavaScript text, which can tell where the code in it came from. */
export class ModuleText {
  private readonly passages: Passage[] = [];

  line(text = ""): void {
    this.passages.push({ text, code: undefined, column: 0 });
  }

  /** Writes `before`, which has no newline, then the code, then `after`. */
  code(before: string, code: Code, after: string): void {
    this.passages.push({ text: before + code.text + after, code, column: before.length });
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

  /** One item, listed with its library. `binding` receives the owner; an item with none is never dropped. `keeps` is a `keeper`. */
  item(
    library: string,
    item: Item,
    binding: { identifier: string; droppable: boolean } | undefined,
    keeps?: string,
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
      keeps ? `, ${keeps});` : ");",
    );
  }

  append(other: ModuleText): void {
    for (const passage of other.passages) this.passages.push(passage);
  }

  /** The source map's segments for each line. Most builds never ask. */
  mappings(): SourceMapSegment[][] {
    return this.passages.flatMap(segmentsOf);
  }

  toString(): string {
    return `${this.passages.map(({ text }) => text).join("\n")}\n`;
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
  const names = new Set(others);
  for (const { code } of items) for (const name of code.runtimeNames) names.add(name);
  return [...names].sort();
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
