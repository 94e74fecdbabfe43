// Clauses that compare one value with constants.

import type * as ES from "estree";
import { LispString } from "../../../runtime/values/string.js";
import type { Value } from "../../../runtime/values/value.js";
import type { Node } from "../../analyze/core.js";
import type { Dispatch } from "../../analyze/dispatch.js";
import * as js from "../builders.js";
import type { Destination, Emitter } from "../emitter.js";

/** V8 jumps straight to the case of an integer, but tries others in turn. Past this many, a look-up is faster. */
const MOST_TRIED_IN_TURN = 32;

/** What to switch on, and the labels of each clause. */
function selector({ subject, keys }: Dispatch, emitter: Emitter): [ES.Expression, ES.Expression[][]] {
  const label = (key: Value): ES.Expression =>
    key instanceof LispString ? js.literal(key.text) : emitter.constants.expression(key);
  const labels = keys.map((ofClause) => ofClause.map(label));
  const value = emitter.expression(subject);
  const code = keys[0][0] instanceof LispString ? js.call(emitter.runtime("textOrNil"), value) : value;
  if (keys.flat().filter((key) => typeof key !== "number").length <= MOST_TRIED_IN_TURN)
    return [code, labels];
  const table = js.call(emitter.runtime("jumpTable"), js.array(labels.map(js.array)));
  return [
    js.call(js.member(emitter.constants.builtOnce("clauses", table), "get"), code),
    keys.map((_, index) => [js.literal(index)]),
  ];
}

export function lowerSwitch(
  dispatch: Dispatch,
  bodies: Node[],
  lowerOtherwise: () => void,
  destination: Destination,
  emitter: Emitter,
): void {
  const [code, labels] = selector(dispatch, emitter);
  const returns = destination.kind === "return";
  const cases = bodies.map((body, index): js.Case => {
    const statements = emitter.capture(() => emitter.lower(body, destination));
    return { labels: labels[index], body: returns ? statements : [...statements, js.breakStatement()] };
  });
  const otherwise = emitter.capture(lowerOtherwise);
  emitter.emit(js.switchStatement(code, cases, returns ? [] : otherwise));
  if (returns) emitter.append(otherwise);
}
