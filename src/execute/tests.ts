// Running the ERT tests that a program has defined.

import { funcall } from "../../runtime/control/functions.js";
import { enterLisp } from "../../runtime/interop/lisp-error.js";
import { evaluate } from "../../runtime/primitives/eval/evaluator.js";
import { Reader } from "../../runtime/primitives/read/reader.js";
import { TextSource } from "../../runtime/primitives/read/text-source.js";
import { list } from "../../runtime/values/cons.js";
import { makeString } from "../../runtime/values/string.js";
import { intern } from "../../runtime/values/symbol.js";
import { textFromNative } from "../../runtime/values/text-encoding.js";
import type { Value } from "../../runtime/values/value.js";

/** Lisp if it starts as only a selector can, and otherwise a regexp for names. */
function readSelector(text: string): Value {
  const source = textFromNative(text);
  return /^([(:"]|t$)/.test(source)
    ? (new Reader(new TextSource(source)).read() ?? true)
    : makeString(source);
}

/** Stands in for a test whose definition could not be compiled. */
export function defineFailingTest(name: string, reason: string): void {
  const failure = list(intern("error"), makeString("%s"), makeString(reason));
  enterLisp(() => evaluate(list(intern("ert-deftest"), intern(name), null, failure), { bindings: null }));
}

/** Reports as batch Emacs does, and returns whether every result was the expected one. */
export function runTests(selector: string): boolean {
  return enterLisp(() => {
    const statistics = funcall(intern("ert-run-tests-batch"), readSelector(selector));
    return funcall(intern("ert-stats-completed-unexpected"), statistics) === 0;
  });
}
