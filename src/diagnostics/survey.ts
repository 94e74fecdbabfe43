// Walks expanded code and lists how it uses names. The analysis cannot tell: it has already
// turned calls into operations, and it notes a name once however often it is used.

import { isHeadedBy, lambdaSymbol } from "../../runtime/primitives/data/function-kinds.js";
import { Cons } from "../../runtime/values/cons.js";
import { intern, isInterned, LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import type { FileContext } from "../analyze/analysis.js";
import { specialForms } from "../analyze/analyze.js";
import { parseLambda } from "../analyze/forms/function.js";
import { operandOf, properList } from "../analyze/forms/syntax.js";
import type { Span } from "../reader/source-file.js";

export interface Binding {
  symbol: LispSymbol;
  kind: "variable" | "argument";
  /** The innermost source form around it, as are all the spans here. */
  form: Span;
  /** It has to be there whether or not it is read. */
  isExcused: boolean;
  isRead: boolean;
}

export interface Scope {
  symbol: LispSymbol;
  /** Absent for a dynamic binding or a declaration. */
  binding?: Binding;
  outer?: Scope;
}

export interface Use {
  symbol: LispSymbol;
  use: "call" | "function" | "read" | "write";
  form: Span;
  argumentCount?: number;
  scope?: Scope;
}

const GUARDS = new Set(["fboundp", "functionp", "macrop", "boundp", "default-boundp"]);

function isNamed(value: Value | undefined): value is LispSymbol {
  return value instanceof LispSymbol && isInterned(value) && !value.constant;
}

function quotedName(form: Value | undefined): Value | undefined {
  return operandOf(form, "quote") ?? operandOf(form, "function");
}

/** Whether a test holds only in XEmacs, which has other functions. */
function testsForXEmacs(test: Value | undefined): boolean {
  const feature = operandOf(operandOf(test, "featurep"), "quote");
  return (
    feature === intern("xemacs") ||
    (isHeadedBy(test ?? null, intern("and")) && !!properList(test ?? null)?.some(testsForXEmacs))
  );
}

/** The survey of one source form, which may expand to several. */
export class Survey {
  readonly bindings: Binding[] = [];
  /** Of functions and of free variables. */
  readonly uses: Use[] = [];
  /** Where lexical variables are read or set. */
  readonly lexicalUses: { symbol: LispSymbol; form: Span }[] = [];
  /** The names whose existence the code tests. */
  readonly guarded = new Set<Value | undefined>();
  readonly boundDynamically: LispSymbol[] = [];
  readonly definedFunctions: Value[] = [];

  private scope: Scope | undefined;
  private isQuiet = false;

  /** `silenced` has the expansions of `with-no-warnings` and its like. */
  constructor(
    private readonly file: FileContext,
    private readonly silenced: WeakSet<Cons>,
    private form: Span,
  ) {}

  walk(form: Value, span = this.form): void {
    const outer = this.form;
    this.form = span;
    if (form instanceof Cons) this.inside(form, () => this.walkList(form.car, properList(form.cdr) ?? []));
    else if (isNamed(form)) this.useVariable(form, "read");
    this.form = outer;
  }

  private inside(list: Value, body: () => void): void {
    const { form, isQuiet } = this;
    if (list instanceof Cons) this.form = this.file.spans.get(list) ?? form;
    this.isQuiet ||= list instanceof Cons && this.silenced.has(list);
    body();
    this.form = form;
    this.isQuiet = isQuiet;
  }

  private walkAll(forms: Value[], quietly = false): void {
    const { isQuiet } = this;
    this.isQuiet ||= quietly;
    for (let index = 0; index < forms.length; index++) this.walk(forms[index]);
    this.isQuiet = isQuiet;
  }

  private walkList(head: Value, operands: Value[]): void {
    const first = operands[0] ?? null;
    if (!(head instanceof LispSymbol)) {
      if (isHeadedBy(head, lambdaSymbol)) this.walkLambda(head);
      return this.walkAll(operands);
    }
    switch (head.name) {
      case "quote":
        return;
      case "function":
        return isHeadedBy(first, lambdaSymbol)
          ? this.inside(first, () => this.walkLambda(first))
          : this.note(first, "function");
      case "let":
      case "let*":
        return this.walkLet(properList(first) ?? [], operands.slice(1), head.name === "let*");
      case "if":
        this.walkClause(operands.slice(0, 2));
        return this.walkAll(operands.slice(2));
      case "and":
        return this.walkClause(operands);
      case "cond":
        return operands.forEach((clause) =>
          this.inside(clause, () => this.walkClause(properList(clause) ?? [])),
        );
      case "setq":
        return operands.forEach((operand, index) =>
          index % 2 === 0 && isNamed(operand) ? this.useVariable(operand, "write") : this.walk(operand),
        );
      case "defvar":
      case "defconst":
        if (isNamed(first) && this.scope) this.scope = { symbol: first, outer: this.scope };
        if (isNamed(first)) this.boundDynamically.push(first);
        return this.walkAll(operands.slice(1));
      case "condition-case":
        return this.walkConditionCase(first, operands.slice(1));
      default:
        // The operands of the other special forms are all code.
        if (!specialForms.has(head)) this.noteCall(head, operands);
        return this.walkAll(operands);
    }
  }

  private walkClause([test = null, ...body]: Value[]): void {
    const isDead = testsForXEmacs(test);
    this.walkAll([test, ...body], isDead);
  }

  private walkLambda({ cdr: tail }: Cons): void {
    const syntax = parseLambda(tail);
    if (!syntax) return;
    const { scope } = this;
    for (const parameter of [...syntax.required, ...syntax.optional, syntax.rest])
      this.inside(tail instanceof Cons ? tail.car : null, () => this.bind(parameter, "argument"));
    this.walkAll([syntax.documentation ?? null, ...syntax.body]);
    this.scope = scope;
  }

  private walkLet(bindings: Value[], body: Value[], isSequential: boolean): void {
    const { scope } = this;
    const bind = (binding: Value): void =>
      this.inside(binding, () => this.bind(binding instanceof Cons ? binding.car : binding, "variable"));
    for (const binding of bindings) {
      this.inside(binding, () => this.walkAll(properList(binding)?.slice(1) ?? []));
      if (isSequential) bind(binding);
    }
    if (!isSequential) bindings.forEach(bind);
    this.walkAll(body);
    this.scope = scope;
  }

  private walkConditionCase(name: Value, [body = null, ...handlers]: Value[]): void {
    const { scope } = this;
    this.walk(body);
    this.bind(name, "variable");
    for (const handler of handlers)
      this.inside(handler, () => this.walkAll(properList(handler)?.slice(1) ?? []));
    this.scope = scope;
  }

  private lookUp(symbol: LispSymbol): Scope | undefined {
    let { scope } = this;
    while (scope && scope.symbol !== symbol) scope = scope.outer;
    return scope;
  }

  private bind(symbol: Value | undefined, kind: Binding["kind"]): void {
    if (!isNamed(symbol)) return;
    const shadowed = this.lookUp(symbol);
    const isDynamic =
      !this.file.lexical ||
      symbol.special ||
      this.file.specials.has(symbol) ||
      (shadowed && !shadowed.binding);
    const binding = isDynamic
      ? undefined
      : { symbol, kind, form: this.form, isExcused: this.isQuiet, isRead: false };
    if (binding) this.bindings.push(binding);
    else this.boundDynamically.push(symbol);
    this.scope = { symbol, binding, outer: this.scope };
  }

  private useVariable(symbol: LispSymbol, use: "read" | "write"): void {
    const scope = this.lookUp(symbol);
    if (!scope && !symbol.special) this.note(symbol, use);
    if (!scope?.binding) return;
    this.lexicalUses.push({ symbol, form: this.form });
    if (use === "read") scope.binding.isRead = true;
  }

  private noteCall(callee: LispSymbol, operands: Value[]): void {
    const { name } = callee;
    if (GUARDS.has(name)) this.guarded.add(quotedName(operands[0]));
    const defined = name === "defalias" || name === "fset" ? quotedName(operands[0]) : undefined;
    if (defined) this.definedFunctions.push(defined);
    this.note(callee, "call", operands.length);
  }

  private note(symbol: Value, use: Use["use"], argumentCount?: number): void {
    if (isNamed(symbol) && !this.isQuiet)
      this.uses.push({ symbol, use, form: this.form, argumentCount, scope: this.scope });
  }
}
