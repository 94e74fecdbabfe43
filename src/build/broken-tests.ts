// A compile error inside an `ert-deftest` fails that test, and not the run.

import type { Item, Unit } from "../compile/unit.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { SourceFile } from "../reader/source-file.js";
import type { Build } from "./project.js";

export interface Containment {
  /** Those inside tests have become warnings. */
  diagnostics: Diagnostic[];
  /** The tests of which not even the definition could be compiled. */
  undefinedTests: { name: string; reason: string }[];
}

function definesTest({ needs }: Item): boolean {
  return needs.references.some(({ name }) => name === "ert--define");
}

function offsetOf({ line, column, lineText }: Diagnostic, { path, text }: Unit): number {
  return new SourceFile(path, text).offset({
    line: line - 1,
    column: [...lineText].slice(0, column - 1).join("").length,
  });
}

/** Takes out of the program what would signal while a test is being defined. */
export function containBrokenTests({ program, diagnostics }: Build): Containment {
  const undefinedTests: Containment["undefinedTests"] = [];
  const isContained = (diagnostic: Diagnostic): boolean => {
    const unit = program.modules.get(diagnostic.file)?.unit;
    if (!unit || diagnostic.code === "unclosed") return false;
    const offset = offsetOf(diagnostic, unit);
    const around = unit.items.filter(({ span }) => span.start <= offset && offset < span.end);
    // The compiler has put a form that signals in the place of the faulty one.
    if (around.some(definesTest)) return true;
    const name = /^\(ert-deftest\s+([^\s()]+)/.exec(unit.text.slice(around[0]?.span.start ?? offset))?.[1];
    if (name === undefined) return false;
    unit.items = unit.items.filter((item) => !around.includes(item));
    undefinedTests.push({ name, reason: diagnostic.message });
    return true;
  };
  return {
    diagnostics: diagnostics.map((found) => (isContained(found) ? { ...found, severity: "warning" } : found)),
    undefinedTests,
  };
}
