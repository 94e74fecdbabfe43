// The core tree: expanded Lisp with its variables resolved and its exits tied to their blocks.

import type { LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import type { Span } from "../reader/source-file.js";
import type { Operator } from "./operators.js";

/**
 * What is known of a value. A `count` is an integer so far inside 2^53 that adding a few cannot
 * leave it: a literal, a length, or a counter that moves by small steps.
 */
export type Type = "count" | "float" | "cons" | "function" | "any";

export interface Variable {
  name: string;
  /** Where it is bound, unless a macro made it. */
  span?: Span;
  /** What it is given, first by its binding and then by each `setq`. `undefined` stands for an argument. */
  values: (Node | undefined)[];
  reads: number;
  /** The reads that are operands of arithmetic. */
  numericReads: number;
  /** `undefined` until inference has seen a value. */
  type?: Type;
}

export interface Constant {
  kind: "constant";
  value: Value;
  /** It was written `#'NAME`. */
  namesFunction?: boolean;
}

export interface Local {
  kind: "local";
  variable: Variable;
  /** Set under a `consp` test of the variable; it holds only if the variable is never assigned. */
  testedCons: boolean;
}

export interface Global {
  kind: "global";
  symbol: LispSymbol;
  span: Span;
}

export interface Assignment {
  kind: "assignment";
  target: Variable | LispSymbol;
  value: Node;
}

export interface Sequence {
  kind: "sequence";
  effects: Node[];
  result: Node;
}

export interface Conditional {
  kind: "conditional";
  clauses: { test: Node; body: Node }[];
  otherwise: Node;
}

/** `all` is a boolean: whether no operand is nil. `or` is the first operand that is not. */
export interface Junction {
  kind: "all" | "or";
  operands: Node[];
}

/** Bindings are made in order. A symbol is bound dynamically; for `"frame"`, the value pushes a frame and is its depth. */
export interface Let {
  kind: "let";
  bindings: { target: Variable | LispSymbol | "frame"; value: Node }[];
  body: Node;
}

export interface While {
  kind: "while";
  test: Node;
  body: Node;
}

export interface Lambda {
  kind: "lambda";
  name?: string;
  required: Variable[];
  optional: Variable[];
  rest?: Variable;
  body: Node;
  interactive?: Node;
  documentation?: Node;
  fingerprint?: number;
  /** It calls itself by name, and so is as hot as a loop. */
  recursive: boolean;
  /** How many operations on numbers and how many calls it has, not counting those of inner functions. */
  computations: number;
  calls: number;
  hasClosures?: boolean;
  /** It is the body of a `js/async`, and so a generator. */
  suspends?: boolean;
}

/** A call through a symbol's function cell, or of a value. */
export interface Call {
  kind: "call";
  callee: LispSymbol | Node;
  args: Node[];
  span: Span;
}

/** A primitive that compiled code does not look up, as Emacs's byte code does not. */
export interface Operation {
  kind: "operation";
  operator: Operator;
  args: Node[];
  span: Span;
}

/** A `catch`. The throws in sight are `Exit`s; others need a frame. */
export interface Block {
  kind: "block";
  tag: Node;
  body: Node;
  needsFrame: boolean;
  exits: number;
  /** What its exits leave: inner blocks, and `"frame"` for a dynamic binding, a handler or an `unwind-protect`. */
  crossed: (Block | "frame")[];
}

export interface Exit {
  kind: "exit";
  block: Block;
  value: Node;
}

export interface Handler {
  /** Receives the error, or for `:success` the value. */
  variable: Variable;
  body: Node;
}

export interface ConditionCase {
  kind: "conditionCase";
  body: Node;
  handlers: (Handler & { conditions: Node })[];
  success?: Handler;
}

export interface UnwindProtect {
  kind: "unwindProtect";
  body: Node;
  cleanup: Node;
}

/** An export of a JavaScript module, or an expression with the names that it uses. */
export type NativeCode = { specifier: string; name: string } | { text: string; names: string[] };

/** A JavaScript function that gives the value of native code. */
export interface Native {
  kind: "native";
  native: NativeCode;
}

/** Any other code may run before it has its value. */
export interface Await {
  kind: "await";
  value: Node;
}

export type Node =
  | Native
  | Await
  | Constant
  | Local
  | Global
  | Assignment
  | Sequence
  | Conditional
  | Junction
  | Let
  | While
  | Lambda
  | Call
  | Operation
  | Block
  | Exit
  | ConditionCase
  | UnwindProtect;

export const NIL: Constant = { kind: "constant", value: null };

export function isAssigned(variable: Variable): boolean {
  return variable.values.length > 1;
}

export function sequence(nodes: Node[]): Node {
  return nodes.length > 1
    ? { kind: "sequence", effects: nodes.slice(0, -1), result: nodes[nodes.length - 1] }
    : (nodes[0] ?? NIL);
}
