import type * as ES from "estree";
import type { Lambda } from "../../analyze/core.js";
import * as js from "../builders.js";
import type { Emitter } from "../emitter.js";
import { shareSlots } from "../slot-sharing.js";
import { lowerBody } from "./tail-call.js";

function arityCheck(min: number, max: number, emitter: Emitter): ES.Statement[] {
  const count = js.member(js.id("arguments"), "length");
  const tests =
    min === max
      ? [js.binary(count, "!==", js.literal(min))]
      : [
          ...(min > 0 ? [js.binary(count, "<", js.literal(min))] : []),
          ...(max < Infinity ? [js.binary(count, ">", js.literal(max))] : []),
        ];
  if (tests.length === 0) return [];
  const refusal = js.call(emitter.runtime("wrongArgumentCount"), js.literal(min), js.literal(max), count);
  return [js.guard(js.logical("||", tests), js.statement(refusal))];
}

export function lowerLambda(node: Lambda, emitter: Emitter): ES.Expression {
  const { required, optional, rest } = node;
  const min = required.length;
  const max = rest ? Infinity : min + optional.length;
  const id = node.name === undefined ? null : emitter.fresh(node.name);
  const params: ES.Pattern[] = [
    ...required.map((variable) => emitter.variable(variable)),
    ...optional.map((variable): ES.Pattern => ({
      type: "AssignmentPattern",
      left: emitter.variable(variable),
      right: js.literal(null),
    })),
  ];
  const { hot, repeats } = emitter;
  emitter.hot ||= node.recursive || node.computations > node.calls;
  emitter.repeats = true;
  const body = emitter.capture(() => {
    emitter.append(arityCheck(min, max, emitter));
    if (rest) {
      const name = emitter.variable(rest);
      params.push({ type: "RestElement", argument: name });
      if (rest.reads > 0)
        emitter.emit(js.statement(js.assign(name, js.call(emitter.runtime("restList"), name))));
    }
    lowerBody(node, id, emitter);
  });
  Object.assign(emitter, { hot, repeats });

  const fn: ES.Expression = {
    type: "FunctionExpression",
    id,
    params,
    generator: node.suspends,
    body: js.block(shareSlots(body, () => emitter.fresh("slot"))),
  };
  const hasDetails = (node.interactive ?? node.documentation ?? node.fingerprint) !== undefined;
  if (min === max && !hasDetails) return fn;
  const details = js.object({
    interactive: node.interactive && emitter.expression(node.interactive),
    documentation: node.documentation && emitter.expression(node.documentation),
    fingerprint: node.fingerprint === undefined ? undefined : js.literal(node.fingerprint),
  });
  const arity = [js.literal(min), js.literal(max)];
  return js.call(emitter.runtime("described"), fn, ...arity, ...(hasDetails ? [details] : []));
}
