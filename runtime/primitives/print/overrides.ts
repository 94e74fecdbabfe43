// The OVERRIDES argument of `prin1` and `prin1-to-string`.

import { fail, plainError } from "../../control/errors.js";
import { listToArray } from "../../control/list-access.js";
import { signal } from "../../control/signal.js";
import { stackDepth } from "../../control/stack.js";
import { bind } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import { makeString } from "../../values/string.js";
import { LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import * as variables from "./variables.js";

const SETTINGS = [
  variables.printLength,
  variables.printLevel,
  variables.printCircle,
  variables.printQuoted,
  variables.printGensym,
  variables.printEscapeNewlines,
  variables.printEscapeControlCharacters,
  variables.printEscapeNonascii,
  variables.printEscapeMultibyte,
  variables.printCharsetTextProperty,
  variables.printContinuousNumbering,
  variables.printNumberTable,
  variables.printIntegersAsCharacters,
  variables.printUnreadableFunction,
  variables.floatOutputFormat,
];

/** Binds the variables that `overrides` names. Returns the depth at which the bindings end. */
export function bindOverrides(overrides: Value): number {
  const depth = stackDepth();
  if (overrides === null) return depth;
  for (const override of overrides === true ? [true] : listToArray(overrides)) {
    if (override === true) {
      for (const variable of SETTINGS) bind(variable, variable === variables.printQuoted || null);
    } else if (override instanceof Cons) bind(variableFor(override.car), override.cdr);
    else fail("Invalid print overrides");
  }
  return depth;
}

function variableFor(key: Value): LispSymbol {
  const name = key instanceof LispSymbol && key.name;
  const variable = SETTINGS.find((setting) => setting.name.replace(/print-|output-/, "") === name);
  return variable ?? signal(plainError, makeString("Invalid print override"), key);
}
