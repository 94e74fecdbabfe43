// One file, a top-level form at a time: expand, compile, and evaluate what later macros may need.

import { attempt } from "../../runtime/control/handlers.js";
import { leave } from "../../runtime/control/stack.js";
import { isOverflow } from "../../runtime/control/thrown.js";
import { bind } from "../../runtime/control/variables.js";
import { isHeadedBy } from "../../runtime/primitives/data/function-kinds.js";
import { budgeted } from "../../runtime/primitives/eval/budget.js";
import { evaluate } from "../../runtime/primitives/eval/evaluator.js";
import { bindShorthandsOf } from "../../runtime/primitives/loading/shorthands.js";
import { locallySpecial } from "../../runtime/primitives/eval/macroexpand-all.js";
import { lexicalBinding, macroEnvironment } from "../../runtime/primitives/eval/macroexpand.js";
import { libraryName } from "../../runtime/primitives/loading/library-names.js";
import { fileMissing } from "../../runtime/control/errors.js";
import { usesLexicalBinding } from "../../runtime/primitives/loading/source-files.js";
import { basicText } from "../../runtime/primitives/print/basic-printer.js";
import { errorMessageText } from "../../runtime/primitives/print/error-message.js";
import { Cons, list } from "../../runtime/values/cons.js";
import type { Scope } from "../../runtime/values/special-form.js";
import { intern, isInterned, LispSymbol } from "../../runtime/values/symbol.js";
import { bool, type Value } from "../../runtime/values/value.js";
import { properList } from "../analyze/forms/syntax.js";
import type { ModuleNames } from "../codegen/names.js";
import { type Problem, problems } from "../diagnostics/catalogue.js";
import { type Diagnostic, locate } from "../diagnostics/diagnostic.js";
import { Inspector } from "../diagnostics/inspector.js";
import { certainBranch, type IsThere } from "../expand/certain-branch.js";
import { define, evaluateQuietly } from "../expand/definitions.js";
import { Expander, observing } from "../expand/expander.js";
import { readForms, type Spans } from "../reader/forms.js";
import type { SourceFile, Span } from "../reader/source-file.js";
import { describeExport } from "./exports.js";
import { type CompiledForm, compileForm, documentationForm, type ItemContext } from "./items.js";
import { type Ownership, ownershipOf } from "./ownership.js";
import { enterCompiling, enterLoading } from "./phases.js";
import { addLinks, recordRequests } from "./requests.js";
import type { Item, Unit } from "./unit.js";

/**
 * How much of the file is evaluated while it is compiled. A `library` is loaded, as `require` loads it
 * in Emacs's compiler; of an `entry`, only definitions are; a `built-in` one has been loaded already.
 * Of a `preloaded` one, single definitions are compiled, and evaluated only if a macro uses them.
 */
export type Role = "entry" | "library" | "built-in" | "preloaded";

/** What the world offers to the files compiled in it. */
export interface Surroundings {
  isBuiltInFeature(name: string): boolean;
  isThere: IsThere;
  isBuiltInMacro(name: LispSymbol): boolean;
  findLibrary(name: string): string | undefined;
  nameOf?(path: string): string;
  wantsWarnings?(path: string, role: Role): boolean;
  /** Runs Lisp code whose output is of no interest. */
  silently(body: () => void): void;
}

/** When a form runs: with the program, also while compiling, or only then. */
interface Timing {
  when: "run" | "both" | "compile";
  /** It came from a built-in macro like `cl-defstruct`, all of whose expansion is definition. */
  defines: boolean;
}

const OWN_CODE = /macro|eval|static-if|inline|gv-|load-time|deftype/;

const evalAndCompile = intern("eval-and-compile");
const evalWhenCompile = intern("eval-when-compile");
const SEQUENCES = new Set<Value>([intern("progn"), intern("prog1"), evalAndCompile, evalWhenCompile]);

export class FileCompiler {
  readonly expander: Expander;
  private readonly context: ItemContext;
  private readonly inspector: Inspector | undefined;
  private readonly scope: Scope;
  private readonly spans: Spans = new Map();
  private readonly items: Item[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  private readonly functions = new Map<LispSymbol, Span>();

  constructor(
    private readonly source: SourceFile,
    private readonly role: Role,
    private readonly surroundings: Surroundings,
    names: ModuleNames,
    specials: LispSymbol[] = [],
  ) {
    const lexical = usesLexicalBinding(source.text);
    const report = (problem: Problem, span: Span): void =>
      void this.diagnostics.push(locate(problem, source, span));
    this.scope = { bindings: lexical ? list(...specials, true) : null };
    this.expander = new Expander(source, this.spans, report);
    this.context = {
      source,
      names,
      lexical,
      specials: new Set(specials),
      spans: this.spans,
      report,
      isBuiltInFeature: surroundings.isBuiltInFeature,
      isBuiltInFunction: (name) => surroundings.isThere("fboundp", name),
    };
    if (surroundings.wantsWarnings?.(source.path, role))
      this.inspector = new Inspector(source.text, this.context, this.expander.silenced);
  }

  compile(part: Span = { start: 0, end: this.source.text.length }): Unit {
    const { source, context } = this;
    const depth = bind(lexicalBinding, bool(context.lexical));
    bind(locallySpecial, null);
    bind(macroEnvironment, null);
    bindShorthandsOf(source.text);
    if (this.role === "library") enterCompiling(source.path);
    // Generated names then do not depend on which other files were compiled before this one.
    bind(intern("gensym-counter"), 0);
    observing(undefined, () => {
      for (const { form, span } of readForms(source.text, part, this.spans, context.report)) {
        this.inspector?.begin(span);
        attempt(
          () => budgeted(() => this.compileTopLevel(form, span, { when: "run", defines: false })),
          (error) => this.giveUp(error, span),
        );
        this.spans.clear();
        this.expander.hasGivenUp = false;
      }
    });
    return leave(depth, {
      name: this.surroundings.nameOf?.(source.path) ?? libraryName(source.path),
      path: source.path,
      text: source.text,
      items: this.items,
      symbols: context.names.bindings,
      exports: [...this.functions].flatMap(([symbol, span]) => describeExport(symbol, span) ?? []),
      diagnostics: this.diagnostics,
      findings: this.inspector?.findings(),
      runsOwnCode: OWN_CODE.test(source.text),
      dependencies: [],
    });
  }

  /** The phases after expansion recurse too, and so can find a form too deep. */
  private giveUp(error: Cons, span: Span): void {
    this.context.report(
      isOverflow(error) ? problems.tooDeep() : problems.internal(errorMessageText(error)),
      span,
    );
  }

  private compileTopLevel(original: Value, outer: Span, timing: Timing): void {
    const span = (original instanceof Cons && this.spans.get(original)) || outer;
    const head = original instanceof Cons ? original.car : null;
    const defines = timing.defines || (head instanceof LispSymbol && this.isDefiningMacro(head));
    const form = this.expander.expandHead(original, span, [evalAndCompile, evalWhenCompile]);
    const parts = form instanceof Cons && SEQUENCES.has(form.car) ? properList(form.cdr) : undefined;
    const branch = this.role === "library" ? certainBranch(form, this.surroundings.isThere) : undefined;
    if (form instanceof Cons && parts) {
      const when =
        form.car === evalWhenCompile
          ? "compile"
          : form.car === evalAndCompile && timing.when === "run"
            ? "both"
            : timing.when;
      for (const part of parts)
        if (!this.expander.hasGivenUp) this.compileTopLevel(part, span, { when, defines });
    } else if (branch) {
      for (const part of branch) this.compileTopLevel(part, span, timing);
    } else {
      const expanded = this.expander.expandAll(form, span);
      this.inspector?.inspect(expanded, span);
      const item = this.addItems(expanded, span, timing);
      if (this.role !== "entry" && this.role !== "library") return;
      const requests = recordRequests(() =>
        this.surroundings.silently(() =>
          budgeted(() => this.evaluate(expanded, span, { ...timing, defines })),
        ),
      );
      if (item && timing.when !== "compile") addLinks(item, requests, this.surroundings);
    }
  }

  private isDefiningMacro(name: LispSymbol): boolean {
    return /^(cl-|gv-|pcase-|rx-)?def/.test(name.name) && this.surroundings.isBuiltInMacro(name);
  }

  private evaluate(form: Value, span: Span, { when, defines }: Timing): void {
    if (when !== "run")
      attempt(
        () => void evaluate(form, this.scope),
        (error) => this.reportFailure(error, span),
        true,
      );
    else if (this.role === "library" || (defines && !isHeadedBy(form, intern("defvar"))))
      leave(enterLoading(), evaluateQuietly(form, this.scope));
    else define(form, this.scope);
  }

  private reportFailure(error: Cons, span: Span): void {
    const missing = error.car === fileMissing ? properList(error)?.at(-1) : undefined;
    this.context.report(
      missing
        ? problems.missingLibrary(basicText(missing, false))
        : problems.evaluationFailed(errorMessageText(error)),
      span,
    );
  }

  private addItems(form: Value, span: Span, { when }: Timing): Item | undefined {
    const trusted = this.role === "built-in";
    const ownership = ownershipOf(form, trusted || this.role === "preloaded", this.surroundings.isThere);
    if (when === "compile" && !trusted) {
      // Emacs keeps these when it loads the source, so they are there if the program turns out to need them.
      const isNeededLater = ownership.owner !== undefined || isHeadedBy(form, intern("require"));
      if (isNeededLater) this.addItem(form, span, { ...ownership, optional: true });
      return undefined;
    }
    const { item, defined } = this.addItem(form, span, ownership);
    for (const { symbol, span: at } of defined) if (isInterned(symbol)) this.functions.set(symbol, at);
    const documentation = trusted || this.role === "preloaded" ? undefined : documentationForm(form);
    if (documentation !== undefined) this.addItem(documentation, span, DOCUMENTATION);
    return item;
  }

  private addItem(form: Value, span: Span, ownership: Ownership): CompiledForm {
    const { item, defined } = compileForm(form, span, ownership, this.context);
    for (const link of item?.needs.links ?? [])
      if (!link.builtIn) link.path = this.surroundings.findLibrary(link.library);
    if (item) this.items.push(item);
    return { item, defined };
  }
}

const DOCUMENTATION: Ownership = { kind: "property", owner: "documentation", optional: true };
