// A unit as an ES module.

import type { NamePattern } from "../analyze/references.js";
import { identifierFor, NamePool } from "../codegen/identifiers.js";
import type { SymbolBinding } from "../codegen/names.js";
import { stringLiteral } from "../codegen/text.js";
import type { Item } from "../compile/unit.js";
import { exportNames, exportSpecifier } from "./export-names.js";
import { coercionsOf } from "./function-types.js";
import {
  BUILT_INS_MODULE,
  EVERYTHING,
  featureName,
  LIBRARY_EXPORT,
  quotedName,
  RUNTIME_MODULE,
} from "./manifest.js";
import {
  declareConstants,
  keeper,
  libraryMaker,
  ModuleText,
  PURE,
  runtimeImports,
  symbolExpression,
} from "./module-text.js";
import { declareNatives, staticImport } from "./natives.js";
import { fitsAll, keyOf, type Module, patternsOf, type Program } from "./program.js";
import type { Retention } from "./retention.js";

export interface ModuleStyle {
  specifier(module: Module): string;
  /** How the module names what a `js/import` in its source does. */
  nativeSpecifier(specifier: string): string;
  /** Whether importing the module runs it. Otherwise its first `require` or call does. */
  starts: boolean;
  /** Whether other modules import symbols from it. */
  isImported: boolean;
  /** Nothing but the program's other modules can import it. */
  isPrivate: boolean;
}

const LIBRARY = "library$";
const EVERYTHING_HERE = "everything$";
/** Only these can tell that a built-in macro is missing from a program that does not evaluate. */
const MACRO_INSPECTORS = ["macrop", "fboundp", "symbol-function", "indirect-function", "func-arity"];

export class EsModuleWriter {
  private readonly items: Item[];
  private readonly bindings = new Map<string, SymbolBinding>();
  private readonly identifiers = new Map<string, string>();
  private readonly pool = new NamePool();
  /** For each specifier, the exported names with their local ones. */
  private readonly imports = new Map<string, Map<string, string>>();
  private readonly runtime = new Set<string>();
  private readonly body = new ModuleText();
  /** The `const` of each item that has an owner. */
  private readonly holders = new Map<Item, string>();
  /** The identifiers of the symbols that the module needs. */
  private readonly used = new Set<string>();
  private readonly madeAtRunTime = new Set<string>();
  private readonly nameables = new Map<string, { identifier: string; symbols: string[] } | undefined>();
  private needsEverything: boolean;

  constructor(
    private readonly module: Module,
    private readonly program: Program,
    private readonly retention: Retention,
    private readonly style: ModuleStyle,
  ) {
    this.items = retention.itemsOf(module);
    this.needsEverything = style.isImported;
    for (const binding of module.unit.symbols) {
      this.bindings.set(this.pool.take(binding.identifier), binding);
      if (binding.interned) this.identifiers.set(binding.name, binding.identifier);
    }
    for (const imported of module.imports) this.imports.set(style.specifier(imported), new Map());
  }

  write(): ModuleText {
    this.writeItems();
    this.writeExports();
    const declarations = this.declareSymbols();
    const [maker, operand] = libraryMaker(this.module.unit);
    this.runtime.add(maker);
    const text = new ModuleText();
    text.line(`// Compiled by el2js from ${stringLiteral(`${this.module.unit.name}.el`)}.`);
    const runtimeNames = runtimeImports(this.items, [...this.runtime]);
    text.names("import", runtimeNames, ` from "${RUNTIME_MODULE}";`);
    for (const [specifier, names] of this.imports) {
      const from = stringLiteral(specifier);
      if (names.size === 0) text.line(`import ${from};`);
      text.names(
        "import",
        [...names].map(([name, local]) => `${stringLiteral(name)} as ${local}`),
        ` from ${from};`,
      );
    }
    declareNatives(this.items, text, runtimeNames, (specifier, name, local) =>
      staticImport(this.style.nativeSpecifier(specifier), name, local),
    );
    text.line(`\nconst ${LIBRARY} = ${maker}(${operand});`);
    declarations.forEach((line) => text.line(line));
    declareConstants(this.items, text);
    text.append(this.body);
    return text;
  }

  private symbol(name: string): string {
    let identifier = this.identifiers.get(name);
    if (identifier === undefined) {
      this.identifiers.set(name, (identifier = this.pool.take(`$${identifierFor(name)}`)));
      this.bindings.set(identifier, { identifier, name, interned: true, dataOnly: false });
    }
    this.used.add(identifier);
    return identifier;
  }

  private import(
    specifier: string,
    name: string,
    local = (): string => this.pool.take(`${identifierFor(name)}$`),
  ): string {
    const names = this.imports.get(specifier) ?? new Map<string, string>();
    this.imports.set(specifier, names.set(name, names.get(name) ?? local()));
    return names.get(name) ?? "";
  }

  private writeItems(): void {
    const byOwner = new Map<string, Item[]>();
    for (const item of this.items) {
      if (item.owner === undefined || item.optional) continue;
      const siblings = byOwner.get(item.owner) ?? [];
      byOwner.set(item.owner, siblings);
      const isFirstAtHome = siblings.push(item) === 1 && this.retention.home(item.owner) === this.module;
      this.holders.set(
        item,
        isFirstAtHome ? this.symbol(item.owner) : this.pool.take(`${identifierFor(item.owner)}$${item.kind}`),
      );
    }
    for (const item of this.items) {
      const identifier = this.holders.get(item);
      const family = byOwner.get(item.owner ?? "") ?? [];
      const siblings =
        item === family[0] && identifier?.startsWith("$")
          ? family.slice(1).flatMap((other) => this.holders.get(other) ?? [])
          : [];
      for (const symbol of [...item.code.symbols, ...item.code.keptSymbols]) this.used.add(symbol);
      const binding =
        identifier === undefined
          ? undefined
          : { identifier, droppable: !this.retention.isPinned(this.module, item) };
      const keeps = [...siblings, ...item.code.keptSymbols, ...this.unnamedNeeds(item)];
      this.body.item(LIBRARY, item, binding, keeps.length > 0 ? keeper(keeps) : undefined);
    }
  }

  /** What the item needs without naming it in its code. */
  private unnamedNeeds(item: Item): string[] {
    const { builtIns } = this.program;
    const keeps: string[] = [];
    for (const { name } of item.needs.references) {
      const builtIn = builtIns.get(name);
      if (!builtIn || !(builtIn.heavy || name === "eval")) continue;
      const identifier = this.symbol(name);
      if (!item.code.symbols.includes(identifier)) keeps.push(identifier);
    }
    const patterns = patternsOf(item, builtIns);
    if (patterns.some(fitsAll)) {
      this.needsEverything = true;
      return [...keeps, EVERYTHING_HERE];
    }
    return [...keeps, ...patterns.flatMap((pattern) => this.nameable(pattern) ?? [])];
  }

  /** The `const` that keeps the definitions that fit the pattern. Those that the module cannot import are pinned. */
  private nameable(pattern: NamePattern): string | undefined {
    const { retention, module, program } = this;
    const key = keyOf(pattern);
    if (this.nameables.has(key)) return this.nameables.get(key)?.identifier;
    const names = retention.fitting(pattern).filter((name) => {
      const home = retention.home(name);
      return home ? retention.sees(module, home) : program.builtIns.has(name);
    });
    for (const name of names) this.madeAtRunTime.add(name);
    const nameable =
      names.length === 0
        ? undefined
        : {
            identifier: this.pool.take(`${identifierFor(`${pattern.prefix}any${pattern.suffix}`)}$names`),
            symbols: names.map((name) => this.symbol(name)),
          };
    this.nameables.set(key, nameable);
    return nameable?.identifier;
  }

  private everything(): string[] {
    const { program, module, style } = this;
    const features = ["emacs", ...this.retention.builtInFeatures];
    return [
      ...features
        .filter((feature) => program.features.has(feature))
        .map((feature) => this.import(BUILT_INS_MODULE, featureName(feature))),
      ...[...module.imports].map((other) =>
        this.import(style.specifier(other), EVERYTHING, () =>
          this.pool.take(`all_of_${identifierFor(other.unit.name)}$`),
        ),
      ),
      ...this.holders.values(),
    ];
  }

  private writeExports(): void {
    const { body, module, style } = this;
    const names: string[] = [];
    body.line();
    for (const kept of this.nameables.values())
      if (kept) body.line(`const ${kept.identifier} = ${keeper(kept.symbols)};`);
    if (this.needsEverything) body.line(`const ${EVERYTHING_HERE} = ${keeper(this.everything())};\n`);
    for (const [exported, aliases] of exportNames(style.isPrivate ? [] : module.unit.exports)) {
      const local = this.pool.take(`${identifierFor(exported.name)}$export`);
      const coercions = coercionsOf(exported);
      const maker = coercions ? "exportedWith" : "exported";
      this.runtime.add(maker);
      body.line(
        `const ${local} = ${PURE}${maker}(${LIBRARY}, ${this.symbol(exported.name)}${coercions ? `, ${JSON.stringify(coercions)}` : ""});`,
      );
      names.push(...aliases.map((alias) => exportSpecifier(local, alias)));
    }
    if (style.isImported) {
      names.push(
        `${LIBRARY} as ${stringLiteral(LIBRARY_EXPORT)}`,
        `${EVERYTHING_HERE} as ${stringLiteral(EVERYTHING)}`,
      );
      for (const [{ owner = "" }, holder] of this.holders)
        if (holder.startsWith("$") && (!style.isPrivate || this.retention.isShared(owner)))
          names.push(`${holder} as ${stringLiteral(quotedName(owner))}`);
    }
    body.names("export", names, ";");
    if (module.isEntry) this.keepIncludedBuiltIns();
    if (style.starts) {
      this.runtime.add("start");
      body.line(`\nstart(${LIBRARY});`);
    }
  }

  private keepIncludedBuiltIns(): void {
    const { includedBuiltIns, features, builtIns } = this.program;
    const names = includedBuiltIns.flatMap((name) =>
      features.has(name) ? featureName(name) : builtIns.has(name) ? name : [],
    );
    if (names.length > 0)
      this.body.line(`${LIBRARY}.run(${keeper(names.map((name) => this.import(BUILT_INS_MODULE, name)))});`);
  }

  /** Imports each symbol from where it is defined, and returns the declarations of the rest. */
  private declareSymbols(): string[] {
    const { program, retention, module } = this;
    const maybeCalled = new Set(this.madeAtRunTime);
    const called = new Set<string>();
    for (const { needs, code } of this.items) {
      for (const { name, use } of needs.references)
        if (use === "call" || use === "function" || use === "data") maybeCalled.add(name);
      for (const identifier of code.functionSymbols) called.add(identifier);
    }
    const inspectsMacros =
      program.patterns.some(fitsAll) || MACRO_INSPECTORS.some((name) => program.named.has(name));
    const declared = new Set(this.holders.values());
    const lines: string[] = [];
    for (const [identifier, binding] of this.bindings) {
      if (!this.used.has(identifier) || declared.has(identifier)) continue;
      const { name, interned } = binding;
      const builtIn = interned ? program.builtIns.get(name) : undefined;
      const home = interned ? retention.home(name) : undefined;
      const wantsCell =
        builtIn?.cell === "macro" ? inspectsMacros : called.has(identifier) || maybeCalled.has(name);
      if (builtIn?.cell && wantsCell) {
        // `--include` may have had it imported already.
        const local = this.import(BUILT_INS_MODULE, name, () => identifier);
        if (local !== identifier) lines.push(`const ${identifier} = ${local};`);
      } else if (builtIn?.data) this.import(BUILT_INS_MODULE, quotedName(name), () => identifier);
      else if (home && home !== module && retention.sees(module, home))
        this.import(this.style.specifier(home), quotedName(name), () => identifier);
      else {
        this.runtime.add(interned ? "intern" : "LispSymbol");
        lines.push(`const ${identifier} = ${PURE}${symbolExpression(binding)};`);
      }
    }
    return lines;
  }
}
