// One top-level form's core tree to JavaScript text.

import { generate } from "astring";
import type { Value } from "../../runtime/values/value.js";
import type { NativeCode, Node } from "../analyze/core.js";
import type { Position, SourceFile, Span } from "../reader/source-file.js";
import * as js from "./builders.js";
import { Constants } from "./constants.js";
import { DISCARD, Emitter } from "./emitter.js";
import { lowering } from "./lower.js";
import type { ModuleNames } from "./names.js";

export interface Code {
  /** An expression: the function being defined, or else a function that runs the form. */
  text: string;
  /** In fours: a line and column of `text`, then of the source. All count from 0. */
  mappings: number[];
  /** The module-wide names that `text` uses. */
  runtimeNames: string[];
  symbols: string[];
  functionSymbols: string[];
  constants: string[];
  keptSymbols: string[];
  natives: [identifier: string, NativeCode][];
}

export interface Target {
  names: ModuleNames;
  source: SourceFile;
  span: Span;
  refuseConstant(printed: string): void;
}

/** With `asValue`, the node must be a lambda that needs no statements. */
export function generateCode(node: Node, constants: Value[], asValue: boolean, target: Target): Code {
  const emitter = new Emitter(
    target.names,
    target.source,
    lowering,
    (owner) => new Constants(constants, owner, target.refuseConstant),
  );
  const tree = asValue
    ? emitter.expression(node)
    : js.arrow(emitter.capture(() => emitter.lower(node, DISCARD)));
  const { line, column } = target.source.position(target.span.start);
  const mappings = [0, 0, line, column];
  const text = generate(tree, {
    sourceMap: {
      addMapping({ generated, original }: Record<"generated" | "original", Position>): void {
        mappings.push(generated.line - 1, generated.column, original.line, original.column);
      },
    },
  });
  return {
    text,
    mappings,
    runtimeNames: [...emitter.runtimeNames],
    symbols: [...emitter.symbols],
    functionSymbols: [...emitter.functionSymbols],
    constants: [...emitter.constants.names.values()],
    keptSymbols: [...emitter.keptSymbols],
    natives: emitter.natives,
  };
}
