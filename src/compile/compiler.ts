// The compile-time world: it compiles each library as `require` loads it, so that macros see what
// they would see in Emacs.

import { fileSystem } from "#host/file-system";
import { fail } from "../../runtime/control/errors.js";
import { attempt } from "../../runtime/control/handlers.js";
import { listToArray } from "../../runtime/control/list-access.js";
import { leave, onUnwind } from "../../runtime/control/stack.js";
import { getValue, setValue } from "../../runtime/control/variables.js";
import { redirectOutput } from "../../runtime/host/output.js";
import { javaScriptHost } from "../../runtime/interop/host.js";
import { macrop } from "../../runtime/primitives/data/function-kinds.js";
import { budgeted } from "../../runtime/primitives/eval/budget.js";
import { evaluate } from "../../runtime/primitives/eval/evaluator.js";
import { features } from "../../runtime/primitives/loading/features.js";
import { evaluateSource, searchedFolders } from "../../runtime/primitives/loading/load.js";
import { builtInFeatures } from "../../runtime/primitives/loading/built-in-features.js";
import { libraryName, nestedName } from "../../runtime/primitives/loading/library-names.js";
import { loadPath, sources, whileLoading } from "../../runtime/primitives/loading/require.js";
import { findSource } from "../../runtime/primitives/loading/find-source.js";
import { listFrom } from "../../runtime/values/cons.js";
import { makeString } from "../../runtime/values/string.js";
import { intern, type LispSymbol, obarray } from "../../runtime/values/symbol.js";
import { ModuleNames } from "../codegen/names.js";
import type { IsThere } from "../expand/certain-branch.js";
import { observing } from "../expand/expander.js";
import type { Outline } from "../link/following.js";
import { findCookies } from "../preloaded/cookies.js";
import type { PreloadedIndex } from "../preloaded/definition-index.js";
import { FragmentCompiler } from "../preloaded/fragments.js";
import { openSource } from "../reader/open.js";
import { SourceFile } from "../reader/source-file.js";
import { FileCompiler, type Role, type Surroundings } from "./file-compiler.js";
import { enterLoading } from "./phases.js";
import { recordRequests } from "./requests.js";
import type { Unit } from "./unit.js";

export interface CompilerOptions {
  loadPath: string[];
  /** The part of the load path that is not Emacs's own. */
  packageFolders: string[];
  /** The source of libraries that are in no file, by name. */
  libraries?: Record<string, string>;
  preloadedIndex?: PreloadedIndex;
  /** The unit of a library that needs no compiling, only loading. */
  reuse?(path: string): Unit | undefined;
  /** No unit is wanted of any library, so none is compiled. */
  onlyLoads?: boolean;
  wantsWarnings(path: string, role: Role): boolean;
  onCompile?(path: string): void;
}

export class Compiler implements Surroundings {
  /** All that has been compiled or loaded, by path. */
  readonly units = new Map<string, Unit>();
  /** For each file being compiled, innermost last, the files that it has depended on so far. */
  private readonly open = new Map<string, Set<string>>();
  private readonly openEntries = new Set<string>();
  private readonly texts: Map<string, string>;
  private readonly definers = new Map<string, string>();
  readonly fragments: FragmentCompiler;
  private readonly preloadedFeatures = new Set(listToArray(getValue(features)));
  /** The functions and variables that Emacs has before a program starts. */
  private readonly initial: Record<"fboundp" | "boundp", Set<LispSymbol>>;

  constructor(private readonly options: CompilerOptions) {
    this.texts = new Map(Object.entries(options.libraries ?? {}).map(([name, text]) => [`${name}.el`, text]));
    setValue(loadPath, listFrom(options.loadPath.map(makeString)));
    sources.loadSource = (name) => {
      const path = this.findLibrary(name);
      // An input is never run here, not even for a library that requires it back.
      if (path !== undefined && !this.openEntries.has(path))
        recordRequests(() => leave(enterLoading(), this.load(path)));
      return path !== undefined;
    };
    const readCookies = (): Map<string, string> =>
      findCookies(options.packageFolders, (path) => this.textOf(path));
    this.fragments = new FragmentCompiler(options.preloadedIndex, readCookies, this);
    const symbols = [...obarray.values()];
    this.initial = {
      fboundp: new Set(symbols.filter(({ definition }) => definition !== null)),
      boundp: new Set(symbols.filter(({ special }) => special)),
    };
    javaScriptHost.compiling = true;
    intern("kill-emacs").define(() => fail("kill-emacs was called at compile time"));
    const { read } = fileSystem;
    fileSystem.read = (path, from, to) => {
      for (const dependencies of this.open.values()) dependencies.add(path);
      return read(path, from, to);
    };
  }

  readonly isBuiltInFeature = (name: string): boolean =>
    builtInFeatures.has(name) || this.preloadedFeatures.has(intern(name));

  readonly isThere: IsThere = (test, name) => this.initial[test].has(name);

  isBuiltInMacro(name: LispSymbol): boolean {
    return macrop(name) !== null && !this.definers.has(name.name);
  }

  findLibrary(name: string): string | undefined {
    const given = [`${name}.el`, name].find((path) => this.texts.has(path));
    return given ?? findSource(name, searchedFolders(getValue(loadPath)));
  }

  nameOf(path: string): string {
    const [nearest] = this.options.loadPath
      .filter((folder) => path.startsWith(`${folder}/`))
      .sort((a, b) => b.length - a.length);
    const isNested = nearest !== undefined && path.includes("/", nearest.length + 1);
    return isNested ? nestedName(path.slice(nearest.length + 1)) : libraryName(path);
  }

  private textOf(path: string): string {
    return this.texts.get(path) ?? this.units.get(path)?.text ?? openSource(path).source.text;
  }

  outline(path: string): Outline {
    const text = this.textOf(path);
    const names = [...text.matchAll(/^\(require '([^\s()]+)/gm)].map(([, name]) => name);
    return { size: text.length, required: names.filter((name) => !this.isBuiltInFeature(name)) };
  }

  wantsWarnings(path: string, role: Role): boolean {
    return role !== "preloaded" && this.options.wantsWarnings(path, role);
  }

  silently(body: () => void): void {
    leave(onUnwind(redirectOutput({ writeOutput() {}, writeError() {} })), body());
  }

  /** `text` stands in for the file's contents. */
  compile(path: string, role: Role, text = this.texts.get(path)): Unit {
    const known = this.units.get(path);
    if (known) return known;
    this.options.onCompile?.(path);
    const opened =
      text === undefined ? openSource(path) : { source: new SourceFile(path, text), diagnostics: [] };
    const dependencies = new Set<string>();
    const compiler = new FileCompiler(opened.source, role, this, new ModuleNames());
    this.open.set(path, dependencies);
    if (role === "entry") this.openEntries.add(path);
    const unit = whileLoading(path, () => compiler.compile());
    this.open.delete(path);
    this.openEntries.delete(path);

    const required = unit.items
      .flatMap(({ needs }) => needs.links)
      .map((link) => link.when !== "called" && link.path);
    const macroSources = [...compiler.expander.macros].map(({ name }) => this.definers.get(name));
    for (const used of [...required, ...macroSources]) {
      if (used)
        for (const file of [used, ...(this.units.get(used)?.dependencies ?? [])]) dependencies.add(file);
    }
    dependencies.delete(path);
    return this.remember({
      ...unit,
      dependencies: [...dependencies],
      diagnostics: [...opened.diagnostics, ...unit.diagnostics],
    });
  }

  private load(path: string): void {
    // A library that is required again while it compiles is loaded from its source, as in Emacs.
    if (this.open.has(path) || this.options.onlyLoads) return this.interpret(path, this.textOf(path));
    const unit = this.units.get(path) ?? this.options.reuse?.(path);
    if (unit) this.interpret(path, this.remember(unit).text);
    else this.compile(path, "library");
  }

  private interpret(path: string, text: string): void {
    const loadForms = (): void =>
      evaluateSource(text, (form, scope) =>
        attempt(
          () => void budgeted(() => evaluate(form, scope)),
          () => {},
          true,
        ),
      );
    this.silently(() => observing(undefined, () => whileLoading(path, loadForms)));
  }

  private remember(unit: Unit): Unit {
    this.units.set(unit.path, unit);
    for (const { functions } of unit.items) for (const name of functions) this.definers.set(name, unit.path);
    return unit;
  }
}
