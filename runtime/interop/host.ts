// What the `js/` functions need of the place where they run.

import { fail } from "../control/errors.js";

export interface JavaScriptHost {
  /** Loads a module that exports `name`, for code that was not compiled, as the file `importer` would. */
  importModule?(specifier: string, name: string, importer?: string): Record<string, unknown>;
  /** Evaluates `js/raw` in code that was not compiled. Bundles have none, so that they make no code from text. */
  evaluate?(expression: string): unknown;
  /** The compiler loads libraries for their macros, and that must not do the program's work. */
  compiling?: boolean;
}

export const javaScriptHost: JavaScriptHost = {};

export function refuseWhileCompiling(name: string): void {
  if (javaScriptHost.compiling) fail(`‘${name}’ reaches JavaScript, which is not there at compile time`);
}

export function refuseUncompiled(name: string): never {
  return fail(`‘${name}’ works here only in compiled code`);
}
