import { Cons, list } from "../../values/cons.js";
import { makeString } from "../../values/string.js";
import { intern, type LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";

/** Makes a primitive a command. `specification` is its `@interactive` tag: nothing, nil, or a string. */
export function command(symbol: LispSymbol, specification: string): LispSymbol {
  const text: unknown = specification.startsWith('"') ? JSON.parse(specification) : undefined;
  const operands: Value = typeof text === "string" ? list(makeString(text)) : null;
  const info = typeof symbol.definition === "function" && symbol.definition.info;
  if (info) info.interactive = new Cons(intern("interactive"), operands);
  return symbol;
}
