// Running code in a world, for the command line.

import { setValue } from "../../runtime/control/variables.js";
import { enterLisp } from "../../runtime/interop/lisp-error.js";
import { evaluateEagerly, evaluateSource } from "../../runtime/primitives/loading/load.js";
import { loadPath } from "../../runtime/primitives/loading/require.js";
import { prin1ToString } from "../../runtime/primitives/print/print.js";
import { setCommandLine } from "../../runtime/primitives/system/command-line.js";
import { listFromNative } from "../../runtime/primitives/system/native-strings.js";
import { prepareExit } from "../../runtime/primitives/system/process.js";
import { textFromNative, textToNative } from "../../runtime/values/text-encoding.js";
import type { Value } from "../../runtime/values/value.js";

export { LispError } from "../../runtime/interop/lisp-error.js";

export function configure(folders: string[], args: string[]): void {
  setValue(loadPath, listFromNative(folders));
  setCommandLine("el2js", args);
}

/** Evaluates each form with lexical binding, and prints the last value as `prin1` does. */
export function evaluateText(text: string): string {
  return enterLisp(() => {
    let result: Value = null;
    evaluateSource(textFromNative(text), (form, scope) => (result = evaluateEagerly(form, scope)), true);
    return textToNative(prin1ToString(result).text);
  });
}

/** What batch Emacs does when its work is done. */
export function finish(): void {
  enterLisp(prepareExit);
}
