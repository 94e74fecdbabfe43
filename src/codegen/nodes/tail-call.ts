// A function's last call of itself, as a turn of a loop.

import type * as ES from "estree";
import { LispSymbol } from "../../../runtime/values/symbol.js";
import { type Call, type Lambda, NIL } from "../../analyze/core.js";
import * as js from "../builders.js";
import type { Destination, Emitter, TailLoop } from "../emitter.js";

/** Then it makes a real call, so that runaway recursion still fills the stack and signals, as in Emacs. */
const MOST_TURNS = 64;

/** Lowers the body of the function that JavaScript knows as `self`. */
export function lowerBody(lambda: Lambda, self: ES.Identifier | null, emitter: Emitter): void {
  // A closure would see the parameters change.
  const mayLoop = self && lambda.recursive && !lambda.rest && !lambda.hasClosures && !lambda.suspends;
  const loop: TailLoop | undefined = mayLoop ? { lambda, self } : undefined;
  const body = emitter.capture(() => emitter.lower(lambda.body, { kind: "return", loop }));
  if (!loop?.names) return emitter.append(body);
  const { label, turns } = loop.names;
  emitter.emit(js.declare("let", turns, js.literal(0)), js.labelledLoop(label, body));
}

/** Returns false, having done nothing, for any other call. */
export function lowerTailCall(
  { callee, args, span }: Call,
  destination: Destination,
  emitter: Emitter,
): boolean {
  const loop = destination.kind === "return" && !destination.depth ? destination.loop : undefined;
  if (!loop || !(callee instanceof LispSymbol) || callee.name !== loop.lambda.name) return false;
  const { required, optional } = loop.lambda;
  if (args.length < required.length || args.length > required.length + optional.length) return false;

  const { label, turns } = (loop.names ??= { label: emitter.fresh("again"), turns: emitter.fresh("turns") });
  const parameters = [...required, ...optional].map((variable) => emitter.variable(variable));
  const values = emitter.operands(parameters.map((_, index) => args[index] ?? NIL));
  // A parameter that is passed on needs no copy, unless a later argument may assign it.
  const next = values.map((code, index) =>
    code.type === "Literal" || (code === parameters[index] && emitter.isStable(code))
      ? code
      : emitter.save(`next_${parameters[index].name}`, code),
  );
  const target = js.member(emitter.functionSymbol(callee, span), "fn");
  const mustCall = js.logical("||", [
    js.binary(target, "!==", loop.self),
    js.binary(js.increment(turns), ">", js.literal(MOST_TURNS)),
  ]);
  emitter.emit(js.guard(mustCall, js.returnStatement(js.apply(target, next.slice(0, args.length)))));
  parameters.forEach((parameter, index) => {
    if (next[index] !== parameter) emitter.emit(js.statement(js.assign(parameter, next[index])));
  });
  emitter.emit(js.continueStatement(label));
  return true;
}
