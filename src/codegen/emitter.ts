// The state of lowering one top-level form, and the ways in which nodes ask for each other's code.
//
// A node is lowered knowing its destination, so control flow comes out as plain statements.
// Whatever a node needs done first is appended to the current block.

import type * as ES from "estree";
import type { LispSymbol } from "../../runtime/values/symbol.js";
import {
  type Block,
  isAssigned,
  type Lambda,
  type NativeCode,
  type Node,
  type Variable,
} from "../analyze/core.js";
import type { SourceFile, Span } from "../reader/source-file.js";
import * as js from "./builders.js";
import type { Constants } from "./constants.js";
import { type DataGuesses, guessData } from "./data-guesses.js";
import { identifierFor, NamePool } from "./identifiers.js";
import type { ModuleNames } from "./names.js";
import { RESERVED, type RuntimeName } from "./runtime-names.js";

/** How JavaScript holds a value: as Lisp does, as the truth of a test, or as a bare float. */
export type Representation = "value" | "boolean" | "double";

export interface Lowered {
  code: ES.Expression;
  is: Representation;
}

export interface Assigned {
  kind: "assign";
  target: ES.Identifier;
  as: Representation;
  /** How many assignments have been written. */
  uses: number;
}

/** A function whose tail calls of itself may be turns of a loop. */
export interface TailLoop {
  lambda: Lambda;
  self: ES.Identifier;
  /** Set once there is such a call. */
  names?: { label: ES.Identifier; turns: ES.Identifier };
}

/** With `depth`, the dynamic stack is unwound to it on the way out. */
export type Destination =
  { kind: "return"; depth?: ES.Expression; loop?: TailLoop } | { kind: "discard" } | Assigned;

export const DISCARD: Destination = { kind: "discard" };

export interface Lowering {
  statement(node: Node, destination: Destination, emitter: Emitter): void;
  expression(node: Node, as: Representation, emitter: Emitter): ES.Expression;
}

export class Emitter {
  statements: ES.Statement[] = [];
  /** In a loop, or a function that recurses or mostly computes. Fast paths are then written inline. */
  hot = false;
  /** In code that can run more than once, whose constants must be kept. */
  repeats = false;
  readonly exits = new Map<Block, { label: ES.Identifier; destination: Destination }>();
  readonly runtimeNames = new Set<RuntimeName>();
  readonly symbols = new Set<string>();
  /** Those of `symbols` whose functions it uses. */
  readonly functionSymbols = new Set<string>();
  /** Symbols that the code needs defined without naming them. */
  readonly keptSymbols = new Set<string>();
  readonly natives: [identifier: string, NativeCode][] = [];
  readonly constants: Constants;

  private readonly pool = new NamePool(RESERVED);
  private readonly variables = new Map<Variable, ES.Identifier>();
  private readonly mutable = new Set<ES.Expression>();

  constructor(
    readonly names: ModuleNames,
    private readonly source: SourceFile,
    private readonly lowering: Lowering,
    makeConstants: (emitter: Emitter) => Constants,
  ) {
    this.constants = makeConstants(this);
  }

  get guesses(): DataGuesses {
    return guessData(this.source);
  }

  lower(node: Node, destination: Destination): void {
    this.lowering.statement(node, destination, this);
  }

  expression(node: Node, as: Representation = "value"): ES.Expression {
    return this.lowering.expression(node, as, this);
  }

  emit(...statements: ES.Statement[]): void {
    this.append(statements);
  }

  append(statements: ES.Statement[]): void {
    for (const statement of statements) this.statements.push(statement);
  }

  /** The statements that `body` emits, kept out of the current block. */
  capture(body: () => void): ES.Statement[] {
    const outer = this.statements;
    const captured = (this.statements = []);
    body();
    this.statements = outer;
    return captured;
  }

  /** Lowers code whose constants are made afresh each time, as if it ran only once. */
  once<Result>(lower: () => Result): Result {
    const { repeats } = this;
    this.repeats = false;
    const result = lower();
    this.repeats = repeats;
    return result;
  }

  /** An expression, with the statements that must run before it. */
  prepared(node: Node, as: Representation): { before: ES.Statement[]; code: ES.Expression } {
    let code = js.literal(null);
    return { before: this.capture(() => (code = this.expression(node, as))), code };
  }

  /** Lowers operands so that they are evaluated left to right, even if a later one needs statements. */
  operands(nodes: Node[], as: (index: number) => Representation = () => "value"): ES.Expression[] {
    const parts = nodes.map((node, index) => this.prepared(node, as(index)));
    const lastWithStatements = parts.findLastIndex(({ before }) => before.length > 0);
    return parts.map(({ before, code }, index) => {
      this.append(before);
      return index < lastWithStatements && !this.isStable(code) ? this.save("operand", code) : code;
    });
  }

  /** Like `operands`, but each is a name or a literal, and so can be written more than once. */
  atoms(nodes: Node[]): ES.Expression[] {
    const codes = this.operands(nodes);
    const lastComputed = codes.findLastIndex((code) => !isAtom(code));
    return codes.map((code, index) =>
      index <= lastComputed && !this.isStable(code) ? this.save("operand", code) : code,
    );
  }

  /** Whether `code` has no effect, and the same value whenever it is evaluated. */
  isStable(code: ES.Expression): boolean {
    return isAtom(code) && !this.mutable.has(code);
  }

  save(stem: string, code: ES.Expression): ES.Identifier {
    const name = this.fresh(stem);
    this.emit(js.declare("const", name, code));
    return name;
  }

  fresh(stem: string): ES.Identifier {
    return js.id(this.pool.take(identifierFor(stem)));
  }

  variable(variable: Variable): ES.Identifier {
    let name = this.variables.get(variable);
    if (!name) {
      this.variables.set(variable, (name = this.fresh(variable.name)));
      if (isAssigned(variable)) this.mutable.add(name);
    }
    return name;
  }

  /** Makes `variable` another name for `existing`. */
  alias(variable: Variable, existing: ES.Identifier): void {
    this.variables.set(variable, existing);
    if (isAssigned(variable)) this.mutable.add(existing);
  }

  runtime(name: RuntimeName, span?: Span): ES.Identifier {
    this.runtimeNames.add(name);
    return this.located(js.id(name), span);
  }

  native(code: NativeCode): ES.Identifier {
    const name = this.names.constant("text" in code ? "raw" : identifierFor(code.name));
    this.natives.push([name, code]);
    return js.id(name);
  }

  symbol(symbol: LispSymbol): ES.Identifier {
    return this.useSymbol(this.names.symbol(symbol, false));
  }

  functionSymbol(symbol: LispSymbol, span?: Span): ES.Identifier {
    const name = this.names.symbol(symbol, true);
    this.functionSymbols.add(name);
    return this.useSymbol(name, span);
  }

  private useSymbol(name: string, span?: Span): ES.Identifier {
    this.symbols.add(name);
    return this.located(js.id(name), span);
  }

  private located(name: ES.Identifier, span: Span | undefined): ES.Identifier {
    if (span) {
      const start = this.source.position(span.start);
      name.loc = { start, end: start };
    }
    return name;
  }
}

export function isAtom(code: ES.Expression): boolean {
  return (
    code.type === "Identifier" ||
    code.type === "Literal" ||
    (code.type === "UnaryExpression" && code.argument.type === "Literal")
  );
}
