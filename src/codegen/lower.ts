// Which code lowers each kind of node.

import type * as ES from "estree";
import type { Node } from "../analyze/core.js";
import * as js from "./builders.js";
import { collect, convert, deliver, representationFor } from "./destinations.js";
import {
  DISCARD,
  type Destination,
  type Emitter,
  type Lowered,
  type Lowering,
  type Representation,
} from "./emitter.js";
import { lowerCall } from "./nodes/call.js";
import { lowerConditional } from "./nodes/conditional.js";
import { lowerBlock, lowerConditionCase, lowerExit, lowerUnwindProtect } from "./nodes/exits.js";
import { lowerJunction, lowerJunctionEffect } from "./nodes/junction.js";
import { lowerLambda } from "./nodes/lambda.js";
import { lowerLet } from "./nodes/let.js";
import { lowerWhile } from "./nodes/loop.js";
import { lowerOperation } from "./nodes/operation.js";
import { lowerTailCall } from "./nodes/tail-call.js";
import { lowerAssignment, lowerConstant, lowerGlobal, lowerLocal } from "./nodes/variables.js";

function statement(node: Node, destination: Destination, emitter: Emitter): void {
  const discarded = destination.kind === "discard";
  switch (node.kind) {
    case "sequence":
      for (const effect of node.effects) statement(effect, DISCARD, emitter);
      return statement(node.result, destination, emitter);
    case "conditional":
      return lowerConditional(node, destination, emitter);
    case "let":
      return lowerLet(node, destination, emitter);
    case "while":
      return lowerWhile(node, destination, emitter);
    case "block":
      return lowerBlock(node, destination, emitter);
    case "exit":
      return lowerExit(node, emitter);
    case "conditionCase":
      return lowerConditionCase(node, destination, emitter);
    case "unwindProtect":
      return lowerUnwindProtect(node, destination, emitter);
    case "call":
      if (lowerTailCall(node, destination, emitter)) return;
      break;
    case "constant":
    case "local":
    case "lambda":
      if (discarded) return;
      break;
    case "or":
      if (discarded) return lowerJunctionEffect(node, emitter);
      break;
    case "assignment":
      if (discarded) return emitter.emit(js.statement(lowerAssignment(node, emitter).code));
  }
  deliver(expression(node, representationFor(destination), emitter), destination, emitter);
}

function expression(node: Node, as: Representation, emitter: Emitter): ES.Expression {
  const converted = ({ code, is }: Lowered): ES.Expression => convert(code, is, as, emitter);
  switch (node.kind) {
    case "constant":
      return lowerConstant(node, as, emitter);
    case "local":
      return lowerLocal(node, as, emitter);
    case "global":
      return converted({ code: lowerGlobal(node, emitter), is: "value" });
    case "assignment":
      return converted(lowerAssignment(node, emitter));
    case "lambda":
      return converted({ code: lowerLambda(node, emitter), is: "value" });
    case "call":
      return converted({ code: lowerCall(node, emitter), is: "value" });
    case "operation":
      return converted(lowerOperation(node, as, emitter));
    case "native":
      return emitter.native(node.native);
    case "await":
      return converted({
        code: { type: "YieldExpression", argument: emitter.expression(node.value), delegate: false },
        is: "value",
      });
    case "all":
    case "or":
      return converted(lowerJunction(node, as, emitter));
    default:
      return collect((destination) => statement(node, destination, emitter), as, emitter);
  }
}

export const lowering: Lowering = { statement, expression };
