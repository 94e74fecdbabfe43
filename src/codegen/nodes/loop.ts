import type { While } from "../../analyze/core.js";
import * as js from "../builders.js";
import { deliverValue } from "../destinations.js";
import { DISCARD, type Destination, type Emitter } from "../emitter.js";

export function lowerWhile(node: While, destination: Destination, emitter: Emitter): void {
  const { hot, repeats } = emitter;
  emitter.hot = emitter.repeats = true;
  const { before, code } = emitter.prepared(node.test, "boolean");
  const body = emitter.capture(() => emitter.lower(node.body, DISCARD));
  Object.assign(emitter, { hot, repeats });
  emitter.emit(
    before.length === 0
      ? js.whileStatement(code, body)
      : js.whileStatement(js.literal(true), [
          ...before,
          js.guard(js.not(code), js.breakStatement()),
          ...body,
        ]),
  );
  deliverValue(js.literal(null), destination, emitter);
}
