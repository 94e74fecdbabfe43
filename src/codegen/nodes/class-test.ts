import type * as ES from "estree";
import * as js from "../builders.js";
import type { Emitter } from "../emitter.js";
import type { RuntimeName } from "../runtime-names.js";

/** Twice as fast as `instanceof` at a site that sees few types, and much slower at one that sees many. */
export function hasClass(object: ES.Expression, type: RuntimeName, emitter: Emitter): ES.Expression {
  if (object.type !== "Identifier") return js.literal(false);
  const isExactly = js.binary(js.member(object, "constructor"), "===", emitter.runtime(type));
  return js.logical("&&", [js.binary(object, "!==", js.literal(null)), isExactly]);
}
