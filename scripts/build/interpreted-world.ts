// The entry point of the bootstrap bundle: a Lisp world whose libraries are interpreted from source.

import { attempt } from "../../runtime/control/handlers.js";
import { setValue } from "../../runtime/control/variables.js";
import { evaluate } from "../../runtime/primitives/eval/evaluator.js";
import { evaluateEagerly, evaluateSource } from "../../runtime/primitives/loading/load.js";
import { declareBuiltIn } from "../../runtime/primitives/loading/built-in-features.js";
import { loadPath } from "../../runtime/primitives/loading/require.js";
import { errorMessageText } from "../../runtime/primitives/print/error-message.js";
import { prin1ToString } from "../../runtime/primitives/print/print.js";
import { listFrom } from "../../runtime/values/cons.js";
import { makeString } from "../../runtime/values/string.js";

export { redirectOutput } from "../../runtime/host/output.js";

export function configure(features: string[], folders: string[]): void {
  declareBuiltIn(features);
  setValue(loadPath, listFrom(folders.map(makeString)));
}

/** Runs each top-level form, and returns a line for each that failed. Without `eager`, macros expand when reached. */
export function interpret(text: string, eager: boolean): string[] {
  const failures: string[] = [];
  const guarded = (describe: () => string, body: () => void): void =>
    attempt(body, (error) => void failures.push(`${errorMessageText(error)} in ${describe()}`), true);
  guarded(
    () => "reading",
    () =>
      evaluateSource(text, (form, scope) =>
        guarded(
          () => prin1ToString(form).text.slice(0, 80),
          () => (eager ? evaluateEagerly : evaluate)(form, scope),
        ),
      ),
  );
  return failures;
}
