import type { Unit } from "../compile/unit.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Diagnostic, isError, locate } from "../diagnostics/diagnostic.js";
import { SourceFile } from "../reader/source-file.js";
import { STEPS } from "./distances.js";
import type { Supply } from "./following.js";
import type { Manifest } from "./manifest.js";
import { type Module, Program, type Reach } from "./program.js";
import { Retention } from "./retention.js";

export interface LinkRequest extends Reach {
  entries: Unit[];
  /** The files that `--include` names. */
  included: string[];
  /** The built-in and preloaded definitions and the built-in features that it names. */
  includedNames: string[];
}

export interface Linked {
  program: Program;
  retention: Retention;
  diagnostics: Diagnostic[];
}

function include(
  { included, includedNames }: LinkRequest,
  entries: Module[],
  program: Program,
  supply: Supply,
): void {
  for (const path of included) {
    const details = { isEntry: false, hops: STEPS.lateLink, reason: "named by --include" };
    const module = program.modules.get(path) ?? program.add(supply.library(path), details);
    for (const entry of entries) if (!module.isEntry) entry.imports.add(module);
  }
  program.includedBuiltIns.push(...includedNames);
  for (const module of entries) {
    const [item] = module.unit.items;
    for (const name of item ? includedNames : []) program.follower.keepPreloaded(name, { module, item }, 0);
  }
}

export function link(request: LinkRequest, manifest: Manifest, supply: Supply): Linked {
  const program = new Program(manifest, supply, request);
  const entries = request.entries.map((unit) =>
    program.add(unit, { isEntry: true, hops: 0, reason: "an input" }),
  );
  program.agenda.at(STEPS.lateLink, () => include(request, entries, program, supply));
  program.agenda.run();
  const provided = new Set(
    [...program.modules.values()].flatMap(({ unit }) => unit.items.flatMap(({ features }) => features)),
  );
  const diagnostics = [
    ...[...program.modules.values()].flatMap((module) => diagnose(module, program, supply, provided)),
    ...nameClashes(program),
  ];
  return { program, retention: new Retention(program), diagnostics };
}

function missingLibraries({ unit }: Module, program: Program, provided: Set<string>): Diagnostic[] {
  const links = unit.items.filter((item) => program.reached.has(item)).flatMap(({ needs }) => needs.links);
  return links
    .filter(
      ({ path, builtIn, optional, library }) =>
        path === undefined && !builtIn && !optional && !provided.has(library),
    )
    .map(({ when, library, span }) => {
      const problem =
        when === "always" ? problems.missingLibrary(library) : problems.missingLazyLibrary(library);
      return locate(problem, new SourceFile(unit.path, unit.text), span);
    });
}

function diagnose(module: Module, program: Program, supply: Supply, provided: Set<string>): Diagnostic[] {
  const all = [...missingLibraries(module, program, provided), ...module.unit.diagnostics].sort(
    (a, b) => a.line - b.line || a.column - b.column,
  );
  // Without a library's macros, the code after the `require` fails in misleading ways.
  const firstMissing = all.findIndex(
    (diagnostic) => diagnostic.code === "missing-library" && isError(diagnostic),
  );
  const trusted = all.filter(
    ({ code }, index) =>
      firstMissing < 0 || index < firstMissing || ["missing-library", "syntax", "unclosed"].includes(code),
  );
  // A library that may never be loaded, or that the user cannot mend, must not stop the build; the form signals if it is reached.
  return module.isEntry || (module.hops === 0 && !supply.isPartOfEmacs(module.unit.path))
    ? trusted
    : trusted.map((diagnostic) => ({ ...diagnostic, severity: "warning" }));
}

function nameClashes(program: Program): Diagnostic[] {
  const paths = new Map<string, string>();
  return [...program.modules.values()].flatMap(({ unit }) => {
    // The file systems of macOS and Windows take names that differ only in case or composition for one.
    const key = unit.name.normalize().toLowerCase();
    const other = paths.get(key);
    paths.set(key, other ?? unit.path);
    return other === undefined
      ? []
      : locate(problems.sameOutput(unit.name, other), new SourceFile(unit.path, unit.text), {
          start: 0,
          end: 0,
        });
  });
}
