import type * as ES from "estree";
import type { Junction, Node } from "../../analyze/core.js";
import * as js from "../builders.js";
import { DISCARD, type Emitter, type Lowered, type Representation } from "../emitter.js";

/** A longer chain of operators would nest deeper than parsers allow. */
const LONGEST_CHAIN = 200;

function isTest(node: Node): boolean {
  return node.kind === "operation" && node.operator.result === "boolean";
}

export function lowerJunction({ kind, operands }: Junction, as: Representation, emitter: Emitter): Lowered {
  const is = kind === "all" || as === "boolean" || operands.every(isTest) ? "boolean" : "value";
  const operator = kind === "all" ? "&&" : is === "boolean" ? "||" : "??";
  // Each run starts with statements, or is the first, and goes on as one expression.
  const runs: { before: ES.Statement[]; codes: ES.Expression[] }[] = [];
  for (const operand of operands) {
    const { before, code } = emitter.prepared(operand, is);
    const run = runs.at(-1);
    if (run && before.length === 0 && run.codes.length < LONGEST_CHAIN) run.codes.push(code);
    else runs.push({ before, codes: [code] });
  }
  const [first, ...others] = runs;
  emitter.append(first.before);
  if (others.length === 0) return { code: js.logical(operator, first.codes), is };

  const result = emitter.fresh(is === "boolean" ? "holds" : "found");
  const undecided =
    operator === "&&"
      ? result
      : operator === "||"
        ? js.not(result)
        : js.binary(result, "===", js.literal(null));
  emitter.emit(js.declare("let", result, js.logical(operator, first.codes)));
  for (const { before, codes } of others) {
    emitter.emit(
      js.ifStatement(undecided, [...before, js.statement(js.assign(result, js.logical(operator, codes)))]),
    );
  }
  return { code: result, is };
}

/** An `or` whose value is not used. */
export function lowerJunctionEffect({ operands }: Junction, emitter: Emitter): void {
  const test = emitter.expression({ kind: "or", operands: operands.slice(0, -1) }, "boolean");
  emitter.emit(
    js.ifStatement(
      js.not(test),
      emitter.capture(() => emitter.lower(operands[operands.length - 1], DISCARD)),
    ),
  );
}
