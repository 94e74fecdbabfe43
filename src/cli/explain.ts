// `bundle --explain`: what is in a bundle, and why.

import type { Metafile } from "esbuild";
import { type Bundle, LIBRARY_NAMESPACE } from "../build/bundle.js";
import { basename } from "node:path";
import type { Program } from "../link/program.js";
import { SourceFile } from "../reader/source-file.js";
import { shown } from "./report.js";

const MOST_LINES = 15;

type Row = [bytes: number, what: string, why?: string];

function kilobytes(bytes: number): string {
  return `${(bytes / 1024).toFixed(1)} KB`;
}

function section(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : ["", title, ...lines.map((line) => `  ${line}`.trimEnd())];
}

function abridged(lines: string[]): string[] {
  return lines.length > MOST_LINES
    ? [...lines.slice(0, MOST_LINES), `and ${lines.length - MOST_LINES} more`]
    : lines;
}

function table(rows: Row[]): string[] {
  const width = Math.max(0, ...rows.map(([, what]) => what.length));
  return rows
    .toSorted(([a], [b]) => b - a)
    .map(([bytes, what, why = ""]) => `${kilobytes(bytes).padStart(9)}  ${what.padEnd(width)}  ${why}`);
}

/** The topic of the runtime, or the package, that a bundled file is part of. */
function partOf(input: string): { isRuntime: boolean; name: string } {
  const topic = /^dist\/runtime\/((?:(?:primitives|text)\/)?[^/]+)/.exec(input)?.[1];
  if (topic)
    return {
      isRuntime: true,
      name: topic === "builtins.js" ? "built-ins written in Lisp, and the table of primitives" : topic,
    };
  return {
    isRuntime: false,
    name: /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input)?.[1] ?? basename(input),
  };
}

function contents(program: Program, outputs: Metafile["outputs"]): string[] {
  const sizes = new Map(
    Object.values(outputs).flatMap(({ inputs }) =>
      Object.entries(inputs).map(([input, { bytesInOutput }]) => [input, bytesInOutput]),
    ),
  );
  const lisp = [...program.modules.values()].map(({ unit, reason }): Row => [
    sizes.get(`${LIBRARY_NAMESPACE}:${unit.name}`) ?? 0,
    shown(unit.path),
    reason,
  ]);
  const [runtime, others] = [new Map<string, number>(), new Map<string, number>()];
  for (const [input, bytes] of sizes) {
    if (input.startsWith(`${LIBRARY_NAMESPACE}:`) || bytes === 0) continue;
    const { isRuntime, name } = partOf(input);
    const totals = isRuntime ? runtime : others;
    totals.set(name, (totals.get(name) ?? 0) + bytes);
  }
  const rows = (totals: Map<string, number>): string[] =>
    table([...totals].map(([name, bytes]) => [bytes, name]));
  return [
    ...section("Lisp files", table(lisp)),
    ...section("Runtime", rows(runtime)),
    ...section("Other JavaScript", rows(others)),
  ];
}

/** For each file, the built-ins that it is the first to name. */
function namedBuiltIns({ named, builtIns }: Program): string[] {
  const names = new Map<string, string[]>();
  for (const [name, { module }] of named) {
    if (!builtIns.has(name) || name.startsWith("el2js--")) continue;
    names.set(module.unit.name, [...(names.get(module.unit.name) ?? []), name]);
  }
  return [...names].flatMap(([library, list]) =>
    `${library}: ${list.sort().join(" ")}`.replace(/(.{80,}?) /g, "$1\n    ").split("\n"),
  );
}

function madeSymbols({ patterns }: Program): string[] {
  const widestFirst = patterns.toSorted(
    (a, b) => (a.prefix + a.suffix).length - (b.prefix + b.suffix).length,
  );
  const lines = widestFirst.map(({ prefix, suffix, cause, span, module: { unit } }) => {
    const { line, column } = new SourceFile(unit.path, unit.text).position(span.start);
    const kept =
      prefix + suffix === ""
        ? "any definition, so all are kept"
        : `\`${prefix}*${suffix}\`, so those are kept`;
    return `${shown(unit.path)}:${line + 1}:${column + 1}: \`${cause}\` can name ${kept}`;
  });
  return abridged([...new Set(lines)]);
}

export function explain(program: Program, { files, metafile }: Bundle): string {
  const { gzipSync } = process.getBuiltinModule("node:zlib");
  const summary = files
    .filter(([path]) => !path.endsWith(".map"))
    .map(
      ([path, bytes]) =>
        `${shown(path)}: ${kilobytes(bytes.length)}, ${kilobytes(gzipSync(bytes).length)} gzipped`,
    );
  return [
    ...summary,
    ...contents(program, metafile?.outputs ?? {}),
    ...section("Built-ins that the code names, which bring in the runtime", namedBuiltIns(program)),
    ...section("Code that makes symbols at run time", madeSymbols(program)),
    "",
  ].join("\n");
}
