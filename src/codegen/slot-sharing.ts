// V8 gives every variable of a function its own stack slot, even in blocks that never run together.
// A `cond` of hundreds of clauses would have a frame so large that it could hardly recurse, so in
// such a function the variables of different blocks share names.

import type * as ES from "estree";
import * as js from "./builders.js";

const MOST_VARIABLES = 120;

function isNode(value: unknown): value is ES.Node {
  return typeof value === "object" && value !== null && "type" in value;
}

/** A variable is one `Identifier` object wherever it is used, so identity finds those that closures capture. */
function capturedIn(body: ES.Statement[]): Set<ES.Node> {
  const captured = new Set<ES.Node>();
  const pending = body.map((node): [ES.Node, boolean] => [node, false]);
  for (let next; (next = pending.pop());) {
    const [node, inClosure] = next;
    if (node.type === "Identifier" && inClosure) captured.add(node);
    for (const child of Object.values(node).flat()) {
      if (isNode(child)) pending.push([child, inClosure || node.type === "FunctionExpression"]);
    }
  }
  return captured;
}

function blocksIn(statement: ES.Statement | null | undefined): ES.BlockStatement[] {
  switch (statement?.type) {
    case "BlockStatement":
      return [statement];
    case "IfStatement":
      return [...blocksIn(statement.consequent), ...blocksIn(statement.alternate)];
    case "WhileStatement":
    case "LabeledStatement":
      return blocksIn(statement.body);
    case "SwitchStatement":
      return statement.cases.flatMap(({ consequent }) => consequent.flatMap(blocksIn));
    case "TryStatement":
      return [statement.block, ...blocksIn(statement.handler?.body), ...blocksIn(statement.finalizer)];
    default:
      return [];
  }
}

function countVariables(body: ES.Statement[]): number {
  let count = 0;
  for (const statement of body) {
    if (statement.type === "VariableDeclaration") count++;
    else for (const block of blocksIn(statement)) count += countVariables(block.body);
  }
  return count;
}

export function shareSlots(body: ES.Statement[], fresh: () => ES.Identifier): ES.Statement[] {
  if (countVariables(body) <= MOST_VARIABLES) return body;
  const captured = capturedIn(body);
  const slots: ES.Identifier[] = [];
  const share = (statements: ES.Statement[], inUse: number): ES.Statement[] =>
    statements.map((statement) => {
      for (const block of blocksIn(statement)) block.body = share(block.body, inUse);
      if (statement.type !== "VariableDeclaration") return statement;
      const [{ id, init }] = statement.declarations;
      if (id.type !== "Identifier" || captured.has(id)) return statement;
      id.name = (slots[inUse++] ??= fresh()).name;
      return js.statement(js.assign(id, init ?? js.id("undefined")));
    });
  const shared = share(body, 0);
  return [...slots.map((slot) => js.declare("let", slot)), ...shared];
}
