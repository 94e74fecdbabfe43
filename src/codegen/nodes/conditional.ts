import type * as ES from "estree";
import type { Conditional } from "../../analyze/core.js";
import { findDispatch } from "../../analyze/dispatch.js";
import * as js from "../builders.js";
import { assignedValue } from "../destinations.js";
import type { Destination, Emitter } from "../emitter.js";
import { lowerSwitch } from "./switch.js";

/** Past this, a chain of `else` would nest deeper than is readable, and in the end than parsers allow. */
export const LONGEST_CHAIN = 40;
const MOST_NESTED_TESTS = 2;

interface Clause {
  before: ES.Statement[];
  code: ES.Expression;
  body: ES.Statement[];
}

function branch({ code, body }: Clause, otherwise: ES.Statement[], destination: Destination): ES.Statement {
  if (destination.kind === "assign" && body.length === 1 && otherwise.length === 1) {
    const [yes, no] = [assignedValue(body[0], destination), assignedValue(otherwise[0], destination)];
    if (yes && no) {
      destination.uses--;
      return js.statement(js.assign(destination.target, js.ternary(code, yes, no)));
    }
  }
  return js.ifStatement(code, body, otherwise);
}

function lowerChain(
  written: Conditional["clauses"],
  lowerOtherwise: () => void,
  destination: Destination,
  emitter: Emitter,
): void {
  const clauses = written.map(({ test, body }): Clause => ({
    ...emitter.prepared(test, "boolean"),
    body: emitter.capture(() => emitter.lower(body, destination)),
  }));
  const otherwise = emitter.capture(lowerOtherwise);
  const oneAfterAnother = (exit: ES.Statement[]): ES.Statement[] => [
    ...clauses.flatMap(({ before, code, body }) => [...before, js.ifStatement(code, [...body, ...exit])]),
    ...otherwise,
  ];
  if (destination.kind === "return") return emitter.append(oneAfterAnother([]));
  if (
    clauses.length > LONGEST_CHAIN ||
    clauses.filter(({ before }) => before.length > 0).length > MOST_NESTED_TESTS
  ) {
    const label = emitter.fresh("cond");
    return emitter.emit(js.labelled(label, oneAfterAnother([js.breakStatement(label)])));
  }
  emitter.append(
    clauses.reduceRight((rest, clause) => [...clause.before, branch(clause, rest, destination)], otherwise),
  );
}

export function lowerConditional(node: Conditional, destination: Destination, emitter: Emitter): void {
  const { clauses } = node;
  const lowerOtherwise = (): void => emitter.lower(node.otherwise, destination);
  const dispatch = findDispatch(node);
  if (!dispatch) return lowerChain(clauses, lowerOtherwise, destination, emitter);
  const end = dispatch.start + dispatch.keys.length;
  const bodies = clauses.slice(dispatch.start, end).map(({ body }) => body);
  const lowerLater = (): void => lowerChain(clauses.slice(end), lowerOtherwise, destination, emitter);
  const lowerDispatch = (): void => lowerSwitch(dispatch, bodies, lowerLater, destination, emitter);
  lowerChain(clauses.slice(0, dispatch.start), lowerDispatch, destination, emitter);
}
