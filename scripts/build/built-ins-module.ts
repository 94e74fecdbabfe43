// Links the primitives and the compiled Lisp libraries into `builtins.js`, with its manifest.
//
// Each symbol has up to two constants: `$name` holds its function and `$$name` its other definitions.
// Quoted data refers to the second, so that `'error` or `'string` does not link a function.

import type { SymbolBinding } from "../../src/codegen/names.js";
import type { Item, Unit } from "../../src/compile/unit.js";
import { type BuiltIn, featureName, quotedName } from "../../src/link/manifest.js";
import {
  declareConstants,
  keeper,
  ModuleText,
  PURE,
  runtimeImports,
  symbolExpression,
} from "../../src/link/module-text.js";
import { arityOf, type Declaration } from "./declarations.js";
import type { LispLibrary } from "./lisp-libraries.js";
import { definitionOf, importsOf, TABLE_IMPORTS } from "./primitive-table.js";

export interface CompiledLibrary extends LispLibrary {
  units: Unit[];
}

/** One `const`: a primitive or an item, and the other constants that it keeps. */
interface Definition {
  name: string;
  isCell: boolean;
  identifier: string;
  keeps: string[];
  primitive?: Declaration;
  item?: Item;
  library?: CompiledLibrary;
}

/** The Lisp modes read these of built-in forms too. */
const EDITING_PROPERTIES = new Set<string | undefined>(["lisp-indent-function", "doc-string-elt"]);

const CELL_KINDS = new Set<Item["kind"]>(["function", "macro", "alias"]);

function usesOf({ keeps, item }: Definition): string[] {
  return [...keeps, ...(item?.code.symbols ?? [])];
}

/** A `keeper` that a minified bundle loses. */
function vanishingKeeper(identifiers: string[]): string {
  return `${PURE}keeps(${keeper(identifiers)})`;
}

function isPreloaded({ primitive, library }: Definition): boolean {
  return primitive ? !primitive.heavy : !!library?.preloaded;
}

export class BuiltInsLinker {
  private readonly definitions: Definition[] = [];
  /** The first definition of each half of a symbol, by the identifier that it declares. */
  private readonly declared = new Map<string, Definition>();
  private readonly identifiers = new Map<string, string>();
  private readonly users = new Map<string, string[]>();

  constructor(
    private readonly primitives: Declaration[],
    private readonly libraries: CompiledLibrary[],
    private readonly bindings: SymbolBinding[],
  ) {
    for (const { name, dataOnly, interned, identifier } of bindings)
      if (interned) this.identifiers.set(`${!dataOnly} ${name}`, identifier);
    for (const primitive of primitives) {
      const keeps = primitive.links.flatMap((name) => [
        this.identifier(name, true),
        this.identifier(name, false),
      ]);
      this.define({ name: primitive.name, isCell: primitive.kind === "function", keeps, primitive });
    }
    for (const library of libraries)
      for (const unit of library.units) for (const item of unit.items) this.defineItem(item, unit, library);
    for (const definition of this.declared.values()) {
      if (definition.isCell && this.find(definition.name, false))
        definition.keeps.push(this.identifier(definition.name, false));
    }
    this.find("eval", true)?.keeps.push("feature$0");
    for (const definition of this.definitions) {
      // A macro runs only where `eval` has kept all that is preloaded.
      if (definition.item?.kind === "macro")
        definition.keeps = definition.keeps.filter((kept) => this.isBeyondEval(kept));
      const { identifier } = definition;
      for (const used of usesOf(definition)) {
        if (!this.users.get(used)?.push(identifier)) this.users.set(used, [identifier]);
      }
    }
  }

  private isBeyondEval(identifier: string): boolean {
    const definition = this.declared.get(identifier);
    return definition ? !definition.isCell || !isPreloaded(definition) : identifier.startsWith("part$");
  }

  private identifier(name: string, isCell: boolean): string {
    const key = `${isCell} ${name}`;
    if (!this.identifiers.has(key)) {
      const identifier = `${isCell ? "$" : "$$"}${name.replace(/\W/g, "_")}$${this.identifiers.size}`;
      this.identifiers.set(key, identifier);
      this.bindings.push({ name, identifier, interned: true, dataOnly: !isCell });
    }
    return this.identifiers.get(key) ?? "";
  }

  private find(name: string, isCell: boolean): Definition | undefined {
    return this.declared.get(this.identifiers.get(`${isCell} ${name}`) ?? "");
  }

  private define(details: Omit<Definition, "identifier">): void {
    const first = this.find(details.name, details.isCell);
    const definition = {
      ...details,
      identifier: first ? `part$${this.definitions.length}` : this.identifier(details.name, details.isCell),
    };
    this.definitions.push(definition);
    if (first) first.keeps.push(definition.identifier);
    else this.declared.set(definition.identifier, definition);
  }

  private defineItem(item: Item, unit: Unit, library: CompiledLibrary): void {
    if (item.optional && !EDITING_PROPERTIES.has(item.owner)) return;
    const form = unit.text.slice(item.span.start, item.span.end).split("\n")[0];
    if (item.owner === undefined)
      return console.warn(`warning: ${unit.path}: this top-level form belongs to no symbol: ${form}`);
    const isCell = CELL_KINDS.has(item.kind);
    if (isCell && this.find(item.owner, true)?.primitive)
      console.warn(`warning: ${unit.path}: ${item.owner} is also a primitive`);
    // An alias or an expansion names its functions as data.
    const implied =
      item.kind === "macro" || (item.kind === "alias" && item.needs.references.length < 4)
        ? item.needs.references
        : [];
    const keeps = [
      ...item.code.keptSymbols,
      ...implied
        .filter(({ name, use }) => use === "data" && name !== item.owner)
        .map(({ name }) => this.identifier(name, true)),
    ];
    const details = { name: item.owner, isCell, keeps, item, library };
    // Any program with `eval` names these properties, but only one that requires the library needs its share of them.
    if (item.forMacros && !library.preloaded)
      this.definitions.push({ ...details, identifier: `part$${this.definitions.length}` });
    else this.define(details);
  }

  /** The identifiers that keep a library whole. The first library stands for all that are preloaded. */
  private members(library: CompiledLibrary | undefined): string[] {
    const isMember = (definition: Definition): boolean =>
      library ? definition.library === library : isPreloaded(definition);
    // Naming one keeps all that it uses, so those need no mention of their own.
    const uses = new Map(this.definitions.map((definition) => [definition.identifier, usesOf(definition)]));
    const kept = new Set<string>();
    const keep = (identifier: string): void => {
      if (kept.has(identifier)) return;
      kept.add(identifier);
      uses.get(identifier)?.forEach(keep);
    };
    const named: string[] = [];
    for (const { identifier } of this.definitions.filter(isMember).reverse()) {
      if (!kept.has(identifier)) named.push(identifier);
      keep(identifier);
    }
    return named.reverse();
  }

  /** Without `shakeable` the module is for bundling whole, and exports nothing. */
  text(shakeable: boolean): string {
    const items = this.definitions.flatMap(({ item }) => item ?? []);
    const text = new ModuleText();
    text.line(
      `// The built-in symbols. Generated by the build.\n${TABLE_IMPORTS}\n${importsOf(this.primitives)}`,
    );
    text.line(
      'import { keeps, Library } from "./primitives/loading/libraries.js";\nimport { declareBuiltIn } from "./primitives/loading/built-in-features.js";',
    );
    text.names(
      "import",
      runtimeImports(items, ["intern", "keeping", "LispSymbol"]),
      ' from "./compiled.js";',
    );
    text.line('const library$ = new Library("");');
    // A symbol that has no definition is declared beside the function of its name, or else beside its
    // first use: a bundle then compresses better.
    const undeclared = new Map(
      this.bindings
        .filter(({ identifier }) => !this.declared.has(identifier))
        .map((binding) => [binding.identifier, binding]),
    );
    const declare = (identifier: string): void => {
      const binding = undeclared.get(identifier);
      if (binding) text.line(`const ${identifier} = ${PURE}${symbolExpression(binding)};`);
      undeclared.delete(identifier);
    };
    for (const definition of this.definitions) {
      const { identifier, name, primitive, item } = definition;
      declare(this.identifiers.get(`false ${name}`) ?? "");
      for (const used of usesOf(definition))
        if (!this.find(undeclared.get(used)?.name ?? "", true)) declare(used);
      if (item) declareConstants([item], text);
      const keeps = shakeable && definition.keeps.length > 0 ? vanishingKeeper(definition.keeps) : undefined;
      if (item) text.item("library$", item, { identifier, droppable: true }, keeps);
      if (primitive)
        text.line(
          `const ${identifier} = ${keeps ? `${PURE}keeping(${definitionOf(primitive)}, ${keeps})` : definitionOf(primitive)};`,
        );
    }
    for (const identifier of undeclared.keys()) declare(identifier);
    const exports = [...this.declared.values()].flatMap(({ name, isCell, identifier }) => {
      const names = isCell ? [name] : this.find(name, true) ? [quotedName(name)] : [quotedName(name), name];
      return names.map((exported) => `${identifier} as ${JSON.stringify(exported)}`);
    });
    const preloaded = [
      "emacs",
      ...this.libraries.filter((library) => library.preloaded).flatMap(({ provides }) => provides),
    ];
    const groups = [
      { library: undefined, features: preloaded },
      ...this.libraries
        .filter((library) => !library.preloaded)
        .map((library) => ({ library, features: library.provides })),
    ];
    groups.forEach(({ library, features }, index) => {
      text.line(
        `const feature$${index} = ${PURE}declareBuiltIn(${JSON.stringify(features)}, ${vanishingKeeper(shakeable ? this.members(library) : [])});`,
      );
      exports.push(
        ...features.map((feature) => `feature$${index} as ${JSON.stringify(featureName(feature))}`),
      );
    });
    if (shakeable) text.names("export", exports, ";");
    text.line("library$.load();");
    return text.toString();
  }

  /** The identifiers from which one of `targets` can be reached, other than by way of `eval`. */
  private reaching(targets: string[]): Set<string> {
    const found = new Set(targets);
    for (const identifier of found) for (const user of this.users.get(identifier) ?? []) found.add(user);
    return found;
  }

  /** For each identifier, the names that it needs and that nothing here defines. */
  private wants(): Map<string, string[]> {
    const direct = new Map<string, string[]>();
    for (const { identifier, item, primitive } of this.definitions) {
      const all = item?.needs.references ?? [];
      // A variable whose value names a few functions is there to be called through.
      const namesFunctions = item?.kind === "variable" && all.length <= 6;
      const references = all.filter(({ name, use }) =>
        use === "data" ? namesFunctions && name.includes("-") : use !== "name" && use !== "bind",
      );
      const missing = [
        ...references
          .filter(({ name, use }) => !this.find(name, use !== "read" && use !== "write"))
          .map(({ name }) => name),
        ...(primitive?.links.filter((name) => !this.find(name, true) && !this.find(name, false)) ?? []),
      ];
      for (const name of missing) direct.set(name, [...(direct.get(name) ?? []), identifier]);
    }
    const wants = new Map<string, string[]>();
    for (const [name, users] of direct)
      for (const user of this.reaching(users)) wants.set(user, [...(wants.get(user) ?? []), name]);
    return wants;
  }

  symbols(): [string, BuiltIn][] {
    const evaluating = this.reaching([this.identifier("eval", true)]);
    const wants = this.wants();
    const arities = new Map(
      this.libraries
        .flatMap(({ units }) => units)
        .flatMap(({ exports }) => exports)
        .map(({ name, parameters }) => [name, parameters]),
    );
    const symbols = new Map<string, BuiltIn>();
    for (const { name, isCell, identifier, primitive, item } of this.definitions) {
      const builtIn = symbols.get(name) ?? {};
      symbols.set(name, builtIn);
      if (!isCell && this.find(name, false)) builtIn.data = true;
      if (primitive?.kind === "variable" || item?.kind === "variable") builtIn.variable = true;
      if (wants.has(identifier))
        builtIn.wants = [...new Set([...(builtIn.wants ?? []), ...(wants.get(identifier) ?? [])])];
      if (!isCell) continue;
      const parameters = arities.get(name);
      builtIn.cell = primitive || arities.has(name) ? "function" : "macro";
      const [min, max] = primitive
        ? arityOf(primitive)
        : [
            parameters?.required.length,
            parameters &&
              (parameters.rest ? Infinity : parameters.required.length + parameters.optional.length),
          ];
      if (min !== undefined && max !== undefined) builtIn.arity = [min, max === Infinity ? null : max];
      if (evaluating.has(identifier)) builtIn.evaluates = true;
      if (primitive?.heavy) builtIn.heavy = true;
    }
    return [...symbols];
  }
}
