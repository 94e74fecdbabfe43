import type * as ES from "estree";
import * as js from "./builders.js";
import { type Assigned, type Destination, type Emitter, isAtom, type Representation } from "./emitter.js";

export function representationFor(destination: Destination): Representation {
  return destination.kind === "assign" ? destination.as : "value";
}

export function convert(
  code: ES.Expression,
  from: Representation,
  to: Representation,
  emitter: Emitter,
): ES.Expression {
  if (from === to) return code;
  if (from === "boolean") return convert(js.logical("||", [code, js.literal(null)]), "value", to, emitter);
  if (from === "double")
    return convert(js.construct(emitter.runtime("LispFloat"), code), "value", to, emitter);
  if (to === "double") return js.call(emitter.runtime("double"), code);
  return code.type === "Literal" ? js.literal(code.value !== null) : js.binary(code, "!==", js.literal(null));
}

/** Sends `code`, which is in the destination's representation, there. */
export function deliver(code: ES.Expression, destination: Destination, emitter: Emitter): void {
  if (destination.kind === "assign") {
    destination.uses++;
    emitter.emit(js.statement(js.assign(destination.target, code)));
  } else if (destination.kind === "return") {
    emitter.emit(
      js.returnStatement(
        destination.depth ? js.call(emitter.runtime("leave"), destination.depth, code) : code,
      ),
    );
  } else if (!isAtom(code)) emitter.emit(js.statement(code));
}

export function deliverValue(code: ES.Expression, destination: Destination, emitter: Emitter): void {
  deliver(convert(code, "value", representationFor(destination), emitter), destination, emitter);
}

/** The value in `statement`, if all that it does is to assign it to the destination. */
export function assignedValue(
  statement: ES.Statement | undefined,
  { target }: Assigned,
): ES.Expression | undefined {
  const expression = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  return expression?.type === "AssignmentExpression" && expression.left === target
    ? expression.right
    : undefined;
}

/**
 * The value of statements that take a destination. If they assign it once, and last, that value is
 * returned as it is. Otherwise it is left in a new variable, which `name` is asked for.
 */
export function collect(
  lower: (destination: Destination) => void,
  as: Representation,
  emitter: Emitter,
  name = (): ES.Identifier => emitter.fresh("result"),
): ES.Expression {
  const destination: Assigned = { kind: "assign", target: js.id(""), as, uses: 0 };
  const statements = emitter.capture(() => lower(destination));
  const value = destination.uses === 1 ? assignedValue(statements.at(-1), destination) : undefined;
  if (value) statements.pop();
  else {
    destination.target.name = name().name;
    emitter.emit(js.declare("let", destination.target));
  }
  emitter.append(statements);
  return value ?? destination.target;
}

/** For a node whose value must be in a variable before more code runs: gives `lower` a destination that is no `return`. */
export function viaVariable(
  destination: Destination,
  emitter: Emitter,
  lower: (destination: Destination) => void,
): void {
  if (destination.kind === "return") deliver(collect(lower, "value", emitter), destination, emitter);
  else lower(destination);
}
