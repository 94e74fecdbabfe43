// The warnings that one file gives rise to, as far as the compile-time world can settle them.

import { indirectFunction } from "../../runtime/control/functions.js";
import { attempt } from "../../runtime/control/handlers.js";
import { funcArity, isHeadedBy, macrop } from "../../runtime/primitives/data/function-kinds.js";
import { autoloadSymbol } from "../../runtime/primitives/loading/autoload.js";
import { Cons } from "../../runtime/values/cons.js";
import { getProperty } from "../../runtime/values/symbol-properties.js";
import { intern, type LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import type { FileContext } from "../analyze/analysis.js";
import type { Span } from "../reader/source-file.js";
import { type Problem, problems } from "./catalogue.js";
import type { Finding } from "./finding.js";
import { Occurrences } from "./occurrences.js";
import { closestName } from "./spelling.js";
import { type Binding, type Scope, Survey, type Use } from "./survey.js";

const declared = intern("el2js-declared");
const NEAREST_VARIABLES = 50;

function namesIn(scope: Scope | undefined): string[] {
  const names = [];
  for (; scope && names.length < NEAREST_VARIABLES; scope = scope.outer) names.push(scope.symbol.name);
  return names;
}

type Arity = { min: number; max: number };

function arityOf(symbol: LispSymbol): Arity | undefined {
  if (isHeadedBy(indirectFunction(symbol), autoloadSymbol)) return undefined;
  const arity = attempt<Cons | undefined>(
    () => funcArity(symbol),
    () => undefined,
  );
  if (typeof arity?.car !== "number") return undefined;
  return { min: arity.car, max: typeof arity.cdr === "number" ? arity.cdr : Infinity };
}

export class Inspector {
  private readonly surveys: Survey[] = [];
  private readonly occurrences: Occurrences;
  private readonly arities = new Map<LispSymbol, Arity | undefined>();

  constructor(
    text: string,
    private readonly file: FileContext,
    private readonly silenced: WeakSet<Cons>,
  ) {
    this.occurrences = new Occurrences(text);
  }

  /** Starts on the next form of the source. */
  begin(span: Span): void {
    this.surveys.push(new Survey(this.file, this.silenced, span));
  }

  /** `form` is a part of its expansion. */
  inspect(form: Value, span: Span): void {
    // One too deep for the walk has been reported if it is too deep to compile.
    attempt(
      () => this.surveys.at(-1)?.walk(form, span),
      () => {},
    );
  }

  /** Call it at the end of the file, when the world has all of the file's definitions. */
  findings(): Finding[] {
    const dynamic = new Set(this.surveys.flatMap(({ boundDynamically }) => boundDynamically));
    const definitions = new Map<Value, number>();
    for (const name of this.surveys.flatMap(({ definedFunctions }) => definedFunctions))
      definitions.set(name, (definitions.get(name) ?? 0) + 1);
    return this.surveys.flatMap((survey) => {
      const uses = survey.uses.filter(({ symbol }) => !survey.guarded.has(symbol));
      const isOfVariable = ({ use }: Use): boolean => use === "read" || use === "write";
      return [
        ...this.unusedBindings(survey),
        ...uses
          .filter((use) => isOfVariable(use) && !dynamic.has(use.symbol))
          .flatMap((use) => this.judgeVariable(use) ?? []),
        ...uses
          .filter((use) => !isOfVariable(use))
          .flatMap((use) => this.judgeFunction(use, (definitions.get(use.symbol) ?? 0) > 1) ?? []),
      ];
    });
  }

  private judgeVariable({ symbol, use, form, scope }: Use): Finding | undefined {
    if (symbol.special) return undefined;
    const span = this.occurrences.asVariable(symbol, form) ?? this.occurrences.head(form);
    return {
      kind: use === "write" ? "write" : "read",
      name: symbol.name,
      span,
      similarLocal: closestName(symbol.name, namesIn(scope)),
    };
  }

  private judgeFunction({ symbol, form, argumentCount }: Use, isRedefined: boolean): Finding | undefined {
    const place = (): Span => this.occurrences.asFunction(symbol, form) ?? this.occurrences.head(form);
    if (symbol.definition === null)
      return getProperty(symbol, declared)
        ? undefined
        : { kind: "function", name: symbol.name, span: place() };
    if (argumentCount === undefined || isRedefined) return undefined;
    const problem = macrop(symbol)
      ? problems.lateMacro(symbol.name)
      : this.arityProblem(symbol, argumentCount);
    return problem && { kind: "certain", problem, span: place() };
  }

  private arityProblem(symbol: LispSymbol, count: number): Problem | undefined {
    if (!this.arities.has(symbol)) this.arities.set(symbol, arityOf(symbol));
    const arity = this.arities.get(symbol);
    const fits = !arity || (count >= arity.min && count <= arity.max);
    return fits ? undefined : problems.argumentCount(symbol.name, count, arity.min, arity.max);
  }

  /** A macro may bind one written name many times, or bind a name that is written only where it is used. */
  private unusedBindings({ bindings, lexicalUses }: Survey): Finding[] {
    const isUnused = ({ symbol, isRead, isExcused }: Binding): boolean =>
      !isRead && !isExcused && !/^(_|ignored$)/.test(symbol.name);
    const suspects = new Set(bindings.filter(isUnused).map(({ symbol }) => symbol));
    const placeOf = ({ symbol, form }: Binding): Span | undefined => this.occurrences.first(symbol, form);
    const taken = new Set([
      ...bindings
        .filter((binding) => suspects.has(binding.symbol) && !isUnused(binding))
        .map((binding) => placeOf(binding)?.start),
      ...lexicalUses
        .filter(({ symbol }) => suspects.has(symbol))
        .map(({ symbol, form }) => this.occurrences.asVariable(symbol, form)?.start),
    ]);
    return bindings.filter(isUnused).flatMap((binding) => {
      const span = placeOf(binding);
      if (!span || taken.has(span.start)) return [];
      taken.add(span.start);
      return {
        kind: binding.kind === "argument" ? "unused-argument" : "unused-variable",
        name: binding.symbol.name,
        span,
      };
    });
  }
}
