// Settles the findings of each file against the whole program.

import type { Linked } from "../link/link.js";
import type { Module, Program } from "../link/program.js";
import { SourceFile } from "../reader/source-file.js";
import { type Problem, problems } from "./catalogue.js";
import { type Diagnostic, isError, locate } from "./diagnostic.js";
import type { EmacsNames } from "./emacs-names.js";
import type { Finding } from "./finding.js";
import { closestName } from "./spelling.js";

export interface WarningOptions {
  /** `false` looks for errors only, which is faster. */
  warnings?: boolean;
  /** Gives the warnings about libraries in full, and not only their number. */
  libraryWarnings?: boolean;
}

export interface Verdict {
  diagnostics: Diagnostic[];
  /** For each library whose warnings are not in `diagnostics`, how many it has. */
  hiddenWarnings: Record<string, number>;
}

/** After one of these, definitions are missing for a reason that has been given. */
const GAPS = new Set(["missing-library", "syntax", "unclosed"]);
const MISSING = new Set<Finding["kind"]>(["function", "read", "write"]);
/** Each searches all names, and more than this many unknown ones are not misspellings. */
const MOST_SUGGESTIONS = 100;

class Judge {
  private readonly suggestions = new Map<string, string | undefined>();

  constructor(
    private readonly program: Program,
    private readonly emacs: () => EmacsNames,
  ) {}

  warningsOf({ unit, isEntry }: Module, hasGaps: boolean): Diagnostic[] {
    if (!unit.findings?.length) return [];
    const source = new SourceFile(unit.path, unit.text);
    // What a library's unused code would need has not been linked.
    const used = isEntry
      ? undefined
      : unit.items.filter((item) => this.program.reached.has(item)).map(({ span }) => span);
    const written = new Set(
      unit.findings.flatMap((finding) => (finding.kind === "write" ? finding.name : [])),
    );
    const given = new Set<string>();
    return unit.findings.flatMap((finding) => {
      if (hasGaps || used?.every(({ start, end }) => finding.span.start < start || finding.span.start >= end))
        return [];
      if (finding.kind === "read" && written.has(finding.name)) return [];
      const problem = this.problemOf(finding);
      // A macro may repeat its argument; and a missing name is one fault, however often it is used.
      const key = `${problem?.message} ${MISSING.has(finding.kind) ? "" : finding.span.start}`;
      if (!problem || given.has(key)) return [];
      given.add(key);
      return locate(problem, source, finding.span);
    });
  }

  private problemOf(finding: Finding): Problem | undefined {
    if (finding.kind === "certain") return finding.problem;
    const { name } = finding;
    const { builtIns, functions, variables } = this.program;
    switch (finding.kind) {
      case "unused-argument":
        return problems.unusedArgument(name);
      case "unused-variable":
        // In Emacs the binding is dynamic, and is there for its effect.
        return this.emacs().variables.has(name) ? undefined : problems.unusedVariable(name);
      case "function":
        if (functions.has(name) || this.program.autoloads.has(name) || builtIns.get(name)?.cell)
          return undefined;
        if (this.emacs().functions.has(name)) return problems.lispFunctionOfEmacs(name);
        if (this.emacs().primitives.has(name)) return problems.primitiveOfEmacs(name);
        return problems.unknownFunction(name, this.suggest(name, "cell"));
      default: {
        if (variables.has(name) || builtIns.get(name)?.variable) return undefined;
        if (this.emacs().variables.has(name))
          return finding.kind === "read" ? problems.variableOfEmacs(name) : undefined;
        const similar = finding.similarLocal ?? this.suggest(name, "variable");
        return finding.kind === "read" ? problems.freeRead(name, similar) : problems.freeWrite(name, similar);
      }
    }
  }

  private suggest(name: string, half: "cell" | "variable"): string | undefined {
    const key = `${half} ${name}`;
    if (!this.suggestions.has(key) && this.suggestions.size < MOST_SUGGESTIONS) {
      const own = (half === "cell" ? this.program.functions : this.program.variables).keys();
      const builtIn = [...this.program.builtIns].flatMap(([known, facts]) =>
        facts[half] && !known.includes("--") ? known : [],
      );
      // Special forms are in no manifest.
      const primitives = half === "cell" ? this.emacs().primitives : [];
      this.suggestions.set(key, closestName(name, [...own, ...builtIn, ...primitives]));
    }
    return this.suggestions.get(key);
  }
}

/** The errors of linking and the warnings, a file at a time and in order. `emacs` is called only if need be. */
export function judge(
  linked: Linked,
  { warnings = true, libraryWarnings }: WarningOptions,
  emacs: () => EmacsNames,
): Verdict {
  if (!warnings) return { diagnostics: linked.diagnostics.filter(isError), hiddenWarnings: {} };
  const judge = new Judge(linked.program, emacs);
  const hiddenWarnings: Record<string, number> = {};
  const diagnostics = [...linked.program.modules.values()].flatMap((module) => {
    const known = linked.diagnostics.filter(({ file }) => file === module.unit.path);
    const hasGaps = known.some((diagnostic) => isError(diagnostic) && GAPS.has(diagnostic.code));
    const all = [...known, ...judge.warningsOf(module, hasGaps)].sort(
      (a, b) => a.line - b.line || a.column - b.column,
    );
    const shown = module.isEntry || libraryWarnings ? all : all.filter(isError);
    if (shown.length < all.length) hiddenWarnings[module.unit.name] = all.length - shown.length;
    return shown;
  });
  return { diagnostics, hiddenWarnings };
}
