// The primitives that compiled code calls directly. As in byte-compiled Emacs Lisp, redefining
// one of them does not reach its compiled callers.

import type { RuntimeName } from "../codegen/runtime-names.js";
import type { Type } from "./core.js";

export interface Operator {
  name: string;
  /** `undefined` for any number of operands. */
  arity: number | undefined;
  /** The runtime function that does it in general, if it is not always written inline. */
  helper?: RuntimeName;
  /** `boolean` is a JavaScript boolean. `arithmetic` is a float if any operand is. */
  result: Type | "boolean" | "arithmetic";
  /** It uses its operands as numbers only. */
  numeric?: boolean;
}

const test = (name: string, arity: number, helper?: RuntimeName): Operator => ({
  name,
  arity,
  helper,
  result: "boolean",
});
const access = (
  name: string,
  arity: number | undefined,
  helper?: RuntimeName,
  result: Type = "any",
): Operator => ({ name, arity, helper, result });
const numeric = (
  name: string,
  arity: number,
  helper: RuntimeName | undefined,
  result: Operator["result"],
): Operator => ({ name, arity, helper, result, numeric: true });

const OPERATORS: Operator[] = [
  test("null", 1),
  test("eq", 2),
  test("eql", 2, "isEql"),
  test("equal", 2, "isEqual"),
  test("consp", 1),
  test("stringp", 1),
  test("floatp", 1),
  test("vectorp", 1),
  test("symbolp", 1, "isSymbol"),
  test("integerp", 1, "isInteger"),
  test("numberp", 1, "isNumber"),
  test("el2js--instance-p", 3, "isInstance"),

  access("car", 1, "car"),
  access("cdr", 1, "cdr"),
  access("car-safe", 1, "carSafe"),
  access("cdr-safe", 1, "cdrSafe"),
  access("cons", 2, undefined, "cons"),
  access("list", undefined, "list"),
  access("setcar", 2, "setcar"),
  access("setcdr", 2, "setcdr"),
  access("nth", 2, "nth"),
  access("nthcdr", 2, "nthcdr"),
  access("memq", 2, "memq"),
  access("assq", 2, "assq"),
  access("aref", 2, "aref"),
  access("aset", 3, "aset"),
  access("length", 1, "length", "count"),
  access("vector", undefined),
  access("record", undefined),
  access("el2js--slot", 2),
  access("el2js--set-slot", 3),
  access("el2js--declare-variable", 1, "declareVariable"),
  access("el2js--initialize-variable", 2, "initializeVariable"),
  access("el2js--define-constant", 2, "defineConstant"),

  numeric("+", 2, "add", "arithmetic"),
  numeric("-", 2, "subtract", "arithmetic"),
  numeric("*", 2, "multiply", "arithmetic"),
  numeric("/", 2, "divide", "arithmetic"),
  numeric("negate", 1, "negate", "arithmetic"),
  numeric("=", 2, "isSameNumber", "boolean"),
  numeric("<", 2, "isLess", "boolean"),
  numeric(">", 2, "isGreater", "boolean"),
  numeric("<=", 2, "isAtMost", "boolean"),
  numeric(">=", 2, "isAtLeast", "boolean"),
  numeric("float", 1, "float", "float"),
  numeric("sqrt", 1, "squareRoot", "float"),
  access("%", 2, "remainder"),
  access("mod", 2, "modulo"),
  access("max", 2, "larger"),
  access("min", 2, "smaller"),
  access("logand", 2, "logand"),
  access("logior", 2, "logior"),
  access("logxor", 2, "logxor"),
  access("ash", 2, "ash"),
  access("remainder of product", undefined, "remainderOfProduct"),
  access("modulo of product", undefined, "moduloOfProduct"),
  access("bits of product", undefined, "bitsOfProduct"),
];

export const operators = new Map(OPERATORS.map((operator) => [operator.name, operator]));

/** Arithmetic that is not `numeric`, since its operands cannot be bare floats. */
export const ON_INTEGERS = new Set(["%", "mod", "max", "min", "logand", "logior", "logxor", "ash"]);

/** `(+ a b c)` is `(+ (+ a b) c)`. Division is not among them: one float makes all of it inexact. */
export const ASSOCIATING_LEFT = new Set(["+", "-", "*", "max", "min", "logand", "logior", "logxor"]);
