import type * as ES from "estree";
import { LispSymbol } from "../../../runtime/values/symbol.js";
import { isAssigned, type Let, type Node, type Variable } from "../../analyze/core.js";
import * as js from "../builders.js";
import { collect } from "../destinations.js";
import { DISCARD, type Destination, type Emitter } from "../emitter.js";
import { representationOf } from "./variables.js";

function declareVariable(variable: Variable, value: Node, emitter: Emitter): void {
  const assigned = isAssigned(variable);
  if (variable.reads === 0 && !assigned) return emitter.lower(value, DISCARD);
  // A macro's name for what is already in a constant needs no variable of its own.
  const original = value.kind === "local" && !isAssigned(value.variable) ? value.variable : undefined;
  if (original && !assigned && !variable.span && representationOf(original) === representationOf(variable)) {
    return emitter.alias(variable, emitter.variable(original));
  }
  let declared = false;
  const name = (): ES.Identifier => {
    declared = true;
    return emitter.variable(variable);
  };
  const code = collect(
    (destination) => emitter.lower(value, destination),
    representationOf(variable),
    emitter,
    name,
  );
  if (!declared) emitter.emit(js.declare(assigned ? "let" : "const", name(), code));
  else if (code.type === "Identifier") emitter.alias(variable, code);
}

export function lowerLet({ bindings, body }: Let, destination: Destination, emitter: Emitter): void {
  // The depth of the dynamic stack below the first frame, unless a `return` unwinds further anyway.
  let depth = destination.kind === "return" ? destination.depth : undefined;
  for (const { target, value } of bindings) {
    if (target !== "frame" && !(target instanceof LispSymbol)) {
      declareVariable(target, value, emitter);
      continue;
    }
    const code = emitter.expression(value);
    const push = target === "frame" ? code : js.call(emitter.runtime("bind"), emitter.symbol(target), code);
    if (depth) emitter.emit(js.statement(push));
    else depth = emitter.save("depth", push);
  }
  if (destination.kind === "return") return emitter.lower(body, { ...destination, depth });
  emitter.lower(body, destination);
  if (depth) emitter.emit(js.statement(js.call(emitter.runtime("unwindTo"), depth)));
}
