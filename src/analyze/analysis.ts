import { Cons } from "../../runtime/values/cons.js";
import { isInterned, type LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import type { Problem } from "../diagnostics/catalogue.js";
import type { Spans } from "../reader/forms.js";
import type { SourceFile, Span } from "../reader/source-file.js";
import type { Block, Lambda, Node, Variable } from "./core.js";
import type { Needs, Reference } from "./references.js";

/** What the forms of one file share. */
export interface FileContext {
  source: SourceFile;
  lexical: boolean;
  /** Declared by a top-level `defvar` without a value. */
  specials: Set<LispSymbol>;
  spans: Spans;
  isBuiltInFunction(name: LispSymbol): boolean;
  isBuiltInFeature(name: string): boolean;
  report(problem: Problem, span: Span): void;
}

/** A lexical variable, or `"special"` from a dynamic binding, or `"declared"` by a `defvar` inside a form. */
interface Scope {
  symbol: LispSymbol;
  meaning: Variable | "special" | "declared";
  outer: Scope | undefined;
  shadowed: Scope | undefined;
}

/** What lies between the form at hand and the top level, innermost last. */
export type Enclosure = Block | Lambda | "frame" | "handler" | "choice";

/** The state of the analysis of one top-level form. */
export class Analysis {
  scope: Scope | undefined;
  readonly enclosures: Enclosure[] = [];
  readonly testedConses: Variable[] = [];
  readonly variables: Variable[] = [];
  readonly constants: Value[] = [];
  /** What the `defalias` and `fset` calls in the form define. */
  readonly definitions: { symbol: LispSymbol; span: Span; topLevel: boolean }[] = [];
  readonly definedVariables: string[] = [];
  readonly providedFeatures: string[] = [];
  readonly needs: Needs = { references: [], links: [], patterns: [] };
  private readonly innermost = new Map<LispSymbol, Scope | undefined>();
  private readonly noted = new Set<string>();

  /** `span` is always that of the innermost form that has one. */
  constructor(
    readonly file: FileContext,
    public span: Span,
    private readonly analyzeForm: (form: Value, analysis: Analysis) => Node,
  ) {}

  analyze(form: Value): Node {
    const outer = this.span;
    if (form instanceof Cons) this.span = this.file.spans.get(form) ?? outer;
    const node = this.analyzeForm(form, this);
    this.span = outer;
    return node;
  }

  /** Runs `body`, and then forgets the variables and enclosures that it added. */
  nested<Result>(body: () => Result, enclosure?: Enclosure): Result {
    const { scope } = this;
    const depth = this.enclosures.length;
    if (enclosure) this.enclosures.push(enclosure);
    const result = body();
    // Only a function ends the reach of an inner `defvar`; other enclosures bind nothing.
    if (!enclosure || (typeof enclosure === "object" && enclosure.kind === "lambda")) this.returnTo(scope);
    this.enclosures.length = depth;
    return result;
  }

  private returnTo(outer: Scope | undefined): void {
    for (; this.scope && this.scope !== outer; this.scope = this.scope.outer)
      this.innermost.set(this.scope.symbol, this.scope.shadowed);
  }

  /** A `defvar` changes later bindings, not what the name means until then. */
  lookUp(symbol: LispSymbol): Variable | "special" | undefined {
    for (let scope = this.innermost.get(symbol); scope; scope = scope.shadowed)
      if (scope.meaning !== "declared") return scope.meaning;
    return undefined;
  }

  private isLocallySpecial(symbol: LispSymbol): boolean {
    return typeof this.innermost.get(symbol)?.meaning === "string";
  }

  declare(symbol: LispSymbol, meaning: Scope["meaning"]): void {
    this.scope = { symbol, meaning, outer: this.scope, shadowed: this.innermost.get(symbol) };
    this.innermost.set(symbol, this.scope);
  }

  /** No other code can name a macro's uninterned variable, so it is lexical in any file. */
  bindsDynamically(symbol: LispSymbol): boolean {
    return (
      symbol.special ||
      this.file.specials.has(symbol) ||
      this.isLocallySpecial(symbol) ||
      (!this.file.lexical && isInterned(symbol))
    );
  }

  newVariable(name: string, value?: Node): Variable {
    const variable: Variable = { name, values: [value], reads: 0, numericReads: 0 };
    this.variables.push(variable);
    return variable;
  }

  read(variable: Variable): Node {
    variable.reads++;
    return { kind: "local", variable, testedCons: this.testedConses.includes(variable) };
  }

  note(symbol: LispSymbol, use: Reference["use"], argumentCount?: number, listed?: boolean): void {
    const key = `${use} ${argumentCount} ${listed} ${symbol.name}`;
    if (!isInterned(symbol) || this.noted.has(key)) return;
    this.noted.add(key);
    this.needs.references.push({ name: symbol.name, use, span: this.span, argumentCount, listed });
  }

  get enclosingFunction(): Lambda | undefined {
    return this.enclosures.findLast(
      (enclosure) => typeof enclosure === "object" && enclosure.kind === "lambda",
    );
  }
}
