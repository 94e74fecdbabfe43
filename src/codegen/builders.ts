// ESTree, in few words.

import type * as ES from "estree";
import { stringLiteral } from "./text.js";

export function id(name: string): ES.Identifier {
  return { type: "Identifier", name };
}

export function literal(value: string | number | bigint | boolean | null): ES.Expression {
  if (typeof value === "string") return { type: "Literal", value, raw: stringLiteral(value) };
  if (typeof value !== "number" && typeof value !== "bigint")
    return { type: "Literal", value, raw: String(value) };
  if (value < 0 || Object.is(value, -0)) return unary("-", literal(-value));
  if (typeof value === "bigint") return { type: "Literal", value, bigint: String(value), raw: `${value}n` };
  return Number.isFinite(value) ? { type: "Literal", value, raw: String(value) } : id(String(value));
}

export function isLiteral(node: ES.Expression, value: boolean | null): boolean {
  return node.type === "Literal" && node.value === value;
}

export function array(elements: ES.Expression[]): ES.Expression {
  return { type: "ArrayExpression", elements };
}

export function object(entries: Record<string, ES.Expression | undefined>): ES.Expression {
  const properties = Object.entries(entries).flatMap(([key, value]): ES.Property[] =>
    value
      ? [
          {
            type: "Property",
            kind: "init",
            key: id(key),
            value,
            method: false,
            shorthand: false,
            computed: false,
          },
        ]
      : [],
  );
  return { type: "ObjectExpression", properties };
}

export function member(object: ES.Expression, property: string | ES.Expression): ES.MemberExpression {
  const computed = typeof property !== "string";
  return {
    type: "MemberExpression",
    object,
    property: computed ? property : id(property),
    computed,
    optional: false,
  };
}

export function optionalMember(object: ES.Expression, property: string): ES.Expression {
  return { type: "ChainExpression", expression: { ...member(object, property), optional: true } };
}

export function isOfType(operand: ES.Expression, type: string): ES.Expression {
  return binary(unary("typeof", operand), "===", literal(type));
}

export function call(callee: ES.Expression, ...args: ES.Expression[]): ES.Expression {
  return apply(callee, args);
}

export function apply(callee: ES.Expression, args: ES.Expression[]): ES.Expression {
  return { type: "CallExpression", callee, arguments: args, optional: false };
}

export function construct(callee: ES.Expression, ...args: ES.Expression[]): ES.Expression {
  return { type: "NewExpression", callee, arguments: args };
}

export function unary(operator: ES.UnaryOperator, argument: ES.Expression): ES.Expression {
  return { type: "UnaryExpression", operator, argument, prefix: true };
}

export function binary(
  left: ES.Expression,
  operator: ES.BinaryOperator,
  right: ES.Expression,
): ES.Expression {
  return { type: "BinaryExpression", operator, left, right };
}

export function logical(operator: ES.LogicalOperator, operands: ES.Expression[]): ES.Expression {
  return operands.reduce((left, right) => ({ type: "LogicalExpression", operator, left, right }));
}

export function not(test: ES.Expression): ES.Expression {
  if (test.type === "UnaryExpression" && test.operator === "!") return test.argument;
  if (test.type === "BinaryExpression" && test.operator === "===") return { ...test, operator: "!==" };
  if (test.type === "BinaryExpression" && test.operator === "!==") return { ...test, operator: "===" };
  return unary("!", test);
}

/** `test` is a boolean. */
export function ternary(
  test: ES.Expression,
  consequent: ES.Expression,
  alternate: ES.Expression,
): ES.Expression {
  if (isLiteral(alternate, false))
    return isLiteral(consequent, true) ? test : logical("&&", [test, consequent]);
  if (isLiteral(consequent, false)) return ternary(not(test), alternate, consequent);
  if (isLiteral(consequent, true)) return logical("||", [test, alternate]);
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function assign(
  left: ES.Identifier | ES.MemberExpression,
  right: ES.Expression,
  operator: ES.AssignmentOperator = "=",
): ES.Expression {
  return { type: "AssignmentExpression", operator, left, right };
}

export function increment(argument: ES.Identifier): ES.Expression {
  return { type: "UpdateExpression", operator: "++", argument, prefix: true };
}

export function arrow(body: ES.Statement[]): ES.Expression {
  return { type: "ArrowFunctionExpression", params: [], body: block(body), expression: false };
}

export function statement(expression: ES.Expression): ES.Statement {
  return { type: "ExpressionStatement", expression };
}

export function declare(kind: "const" | "let", name: ES.Identifier, init?: ES.Expression): ES.Statement {
  return {
    type: "VariableDeclaration",
    kind,
    declarations: [{ type: "VariableDeclarator", id: name, init }],
  };
}

/** Up to the first jump. */
function reachable(body: ES.Statement[]): ES.Statement[] {
  const jump = body.findIndex(
    ({ type }) => type === "ReturnStatement" || type === "BreakStatement" || type === "ContinueStatement",
  );
  return jump < 0 || jump === body.length - 1 ? body : body.slice(0, jump + 1);
}

export function block(body: ES.Statement[]): ES.BlockStatement {
  return { type: "BlockStatement", body: reachable(body) };
}

export function ifStatement(
  test: ES.Expression,
  then: ES.Statement[],
  otherwise: ES.Statement[] = [],
): ES.Statement {
  if (then.length === 0 && otherwise.length > 0) return ifStatement(not(test), otherwise);
  const chained = otherwise.length === 1 && otherwise[0].type === "IfStatement";
  const alternate = otherwise.length === 0 ? null : chained ? otherwise[0] : block(otherwise);
  return { type: "IfStatement", test, consequent: block(then), alternate };
}

/** An `if` on one line. */
export function guard(test: ES.Expression, consequent: ES.Statement): ES.Statement {
  return { type: "IfStatement", test, consequent };
}

export function whileStatement(test: ES.Expression, body: ES.Statement[]): ES.Statement {
  return { type: "WhileStatement", test, body: block(body) };
}

export function labelled(label: ES.Identifier, body: ES.Statement[]): ES.Statement {
  return { type: "LabeledStatement", label, body: block(body) };
}

export function labelledLoop(label: ES.Identifier, body: ES.Statement[]): ES.Statement {
  return { type: "LabeledStatement", label, body: whileStatement(literal(true), body) };
}

export interface Case {
  labels: ES.Expression[];
  body: ES.Statement[];
}

export function switchStatement(
  discriminant: ES.Expression,
  cases: Case[],
  otherwise: ES.Statement[],
): ES.Statement {
  const clause = (test: ES.Expression | null, body: ES.Statement[]): ES.SwitchCase => ({
    type: "SwitchCase",
    test,
    consequent: body.every(({ type }) => /^(Expression|Return|Break)Statement$/.test(type))
      ? reachable(body)
      : [block(body)],
  });
  const clauses = cases.flatMap(({ labels, body }) =>
    labels.map((label, index) => clause(label, index === labels.length - 1 ? body : [])),
  );
  if (otherwise.length > 0) clauses.push(clause(null, otherwise));
  return { type: "SwitchStatement", discriminant, cases: clauses };
}

export function continueStatement(label: ES.Identifier): ES.Statement {
  return { type: "ContinueStatement", label };
}

export function breakStatement(label?: ES.Identifier): ES.Statement {
  return { type: "BreakStatement", label };
}

export function returnStatement(argument: ES.Expression): ES.Statement {
  return { type: "ReturnStatement", argument };
}

export function tryCatch(body: ES.Statement[], param: ES.Identifier, handler: ES.Statement[]): ES.Statement {
  return {
    type: "TryStatement",
    block: block(body),
    handler: { type: "CatchClause", param, body: block(handler) },
  };
}

export function tryFinally(body: ES.Statement[], finalizer: ES.Statement[]): ES.Statement {
  return { type: "TryStatement", block: block(body), finalizer: block(finalizer) };
}
