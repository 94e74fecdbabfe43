// Macro expansion of one file's forms, with positions kept and failures reported where they are.

import { Exit } from "../../runtime/control/catch.js";
import { attempt } from "../../runtime/control/handlers.js";
import { leave, onUnwind, stackDepth, unwindTo } from "../../runtime/control/stack.js";
import { isOverflow } from "../../runtime/control/thrown.js";
import { isExhausted, spend } from "../../runtime/primitives/eval/budget.js";
import { macroexpandAll } from "../../runtime/primitives/eval/macroexpand-all.js";
import { expansion, type ExpansionObserver, macroexpand } from "../../runtime/primitives/eval/macroexpand.js";
import { libraryName } from "../../runtime/primitives/loading/library-names.js";
import { errorMessageText } from "../../runtime/primitives/print/error-message.js";
import { Cons, list } from "../../runtime/values/cons.js";
import { makeString } from "../../runtime/values/string.js";
import { intern, LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import { properList } from "../analyze/forms/syntax.js";
import { type Problem, problems } from "../diagnostics/catalogue.js";
import type { Spans } from "../reader/forms.js";
import type { SourceFile, Span } from "../reader/source-file.js";

/** Stands in for a form that could not be compiled, in case the build goes on. */
export function failingForm({ message }: Problem): Value {
  const quoted = (value: Value): Value => list(intern("quote"), value);
  return list(intern("signal"), quoted(intern("error")), quoted(list(makeString(message))));
}

/** Runs `body` with `observer`, or none, watching macro expansion. */
export function observing<Result>(observer: ExpansionObserver | undefined, body: () => Result): Result {
  const outer = expansion.observer;
  expansion.observer = observer;
  return leave(
    onUnwind(() => (expansion.observer = outer)),
    body(),
  );
}

const SILENCERS = new Set<Value>([intern("with-no-warnings"), intern("with-suppressed-warnings")]);

/** In turns of a loop. */
const TOP_LEVEL_COST = 200;

/** Gives up the whole top-level form. */
class Runaway extends Exit {
  constructor(readonly problem: Problem) {
    super();
  }
}

export class Expander implements ExpansionObserver {
  /** The macros that the file has called. */
  readonly macros = new Set<LispSymbol>();
  /** The forms about which the author wants no warnings. */
  readonly silenced = new WeakSet<Cons>();
  /** Expansion ran into a limit, as the rest of the top-level form would, time after time. */
  hasGivenUp = false;
  /** The macro calls whose expanders are running, outermost first. */
  private readonly calls: Cons[] = [];
  private topLevelSpan: Span = { start: 0, end: 0 };

  constructor(
    private readonly source: SourceFile,
    private readonly spans: Spans,
    private readonly report: (problem: Problem, span: Span) => void,
  ) {}

  /** Expands until the form calls no macro, or one of those in `except`. */
  expandHead(form: Value, span: Span, except: LispSymbol[]): Value {
    return this.guarded(span, () => {
      spend(TOP_LEVEL_COST);
      return macroexpand(form, list(...except.map((name) => list(name))));
    });
  }

  expandAll(form: Value, span: Span): Value {
    return this.guarded(span, () => macroexpandAll(form));
  }

  private guarded(span: Span, expand: () => Value): Value {
    this.topLevelSpan = span;
    const depth = stackDepth();
    const giveUp = (problem: Problem): Value => {
      this.calls.length = 0;
      this.hasGivenUp = true;
      this.report(problem, span);
      return failingForm(problem);
    };
    try {
      return attempt(
        () => observing(this, expand),
        (error) =>
          giveUp(isOverflow(error) ? problems.tooDeep() : problems.cannotExpand(errorMessageText(error))),
        true,
      );
    } catch (thrown) {
      if (!(thrown instanceof Runaway)) throw thrown;
      unwindTo(depth);
      return giveUp(thrown.problem);
    }
  }

  /** An expander may handle the failure of the macros that it expands itself, so only the outermost call recovers. */
  around(form: Cons, expand: () => Value): Value {
    if (form.car instanceof LispSymbol) this.macros.add(form.car);
    const depth = this.calls.push(form) - 1;
    const expanded = depth > 0 ? expand() : attempt(expand, (error) => this.recover(error), true);
    this.calls.length = depth;
    return expanded;
  }

  private recover(error: Cons): Value {
    // Going on from the brim of the stack would only overflow it again.
    if (isOverflow(error)) throw new Runaway(problems.tooDeep());
    if (isExhausted()) throw new Runaway(problems.cannotExpand(errorMessageText(error)));
    const culprit = this.calls.findLast((call) => this.spans.has(call)) ?? this.calls[0];
    const problem = problems.expansionFailed(
      culprit.car instanceof LispSymbol ? culprit.car.name : "?",
      errorMessageText(error),
    );
    this.report(problem, this.spans.get(culprit) ?? this.topLevelSpan);
    return failingForm(problem);
  }

  rewrote(form: Cons, replacement: Cons): void {
    const span = this.spans.get(form);
    if (span && !this.spans.has(replacement)) this.spans.set(replacement, span);
    if (!SILENCERS.has(form.car) && !this.silenced.has(form)) return;
    // The parts are marked too, since those of a top-level `progn` are compiled apart.
    for (const part of [replacement, ...(properList(replacement) ?? [])])
      if (part instanceof Cons) this.silenced.add(part);
  }

  /** A form that a macro made is where its first written operand is, or else where the top-level form is. */
  locate(form: Cons): string {
    const spanOf = (part: Value): Span | undefined =>
      part instanceof Cons ? this.spans.get(part) : undefined;
    const span = spanOf(form) ?? properList(form)?.map(spanOf).find(Boolean) ?? this.topLevelSpan;
    return `${libraryName(this.source.path)}.el:${this.source.position(span.start).line + 1}`;
  }
}
