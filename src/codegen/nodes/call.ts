import type * as ES from "estree";
import { LispSymbol } from "../../../runtime/values/symbol.js";
import type { Call } from "../../analyze/core.js";
import { typeOf } from "../../analyze/types.js";
import * as js from "../builders.js";
import { type Emitter, isAtom } from "../emitter.js";

/** Nothing keeps the message of these, so it need not be a constant. */
const FAILING = new Set(["error", "user-error"]);

export function lowerCall({ callee, args, span }: Call, emitter: Emitter): ES.Expression {
  if (callee instanceof LispSymbol) {
    const lowerArguments = (): ES.Expression[] => emitter.operands(args);
    const hasMessage =
      FAILING.has(callee.name) && args.every(({ kind }) => kind === "constant" || kind === "local");
    return js.apply(
      js.member(emitter.functionSymbol(callee, span), "fn"),
      hasMessage ? emitter.once(lowerArguments) : lowerArguments(),
    );
  }
  const [fn, ...operands] = emitter.operands([callee, ...args]);
  if (typeOf(callee) === "function") return js.apply(fn, operands);
  // `funcall` finds that its argument is no function only after it has the others.
  if (operands.every(isAtom)) return js.apply(js.call(emitter.runtime("callable", span), fn), operands);
  const [held, ...values] = [fn, ...operands].map((code) =>
    emitter.isStable(code) ? code : emitter.save("operand", code),
  );
  return js.apply(js.call(emitter.runtime("callable", span), held), values);
}
