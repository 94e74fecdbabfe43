// Operations on data. In hot code the common case is tested at the call site, where V8 sees
// few types; elsewhere a helper keeps the output short.

import type * as ES from "estree";
import { isInteger } from "../../../runtime/values/number.js";
import { isSymbol } from "../../../runtime/values/symbol.js";
import type { Node, Operation } from "../../analyze/core.js";
import { properList } from "../../analyze/forms/syntax.js";
import { integerLiteral, typeOf } from "../../analyze/types.js";
import * as js from "../builders.js";
import type { Emitter, Lowered, Representation } from "../emitter.js";
import type { RuntimeName } from "../runtime-names.js";
import { lowerArithmetic, lowerIntegerOperation } from "./arithmetic.js";
import { hasClass } from "./class-test.js";

const MOST_INLINE_MEMBERS = 6;

type Inline = (node: Operation, emitter: Emitter, as: Representation) => Lowered | undefined;

const value = (code: ES.Expression): Lowered => ({ code, is: "value" });
const test = (code: ES.Expression): Lowered => ({ code, is: "boolean" });
const isVector = (code: ES.Expression): ES.Expression => js.call(js.member(js.id("Array"), "isArray"), code);

function instanceTest(type: RuntimeName): Inline {
  return ({ args }, emitter) =>
    test(js.binary(emitter.expression(args[0]), "instanceof", emitter.runtime(type)));
}

/** Whether the node is the rest of some list, and so nearly always a cons or nil. */
function isTail(node: Node): boolean {
  if (node.kind === "let" || node.kind === "sequence")
    return isTail(node.kind === "let" ? node.body : node.result);
  const isCdr = (source: Node | undefined): boolean =>
    source?.kind === "operation" && source.operator.name === "cdr";
  const holdsCdr = (source: Node | undefined): boolean =>
    source?.kind === "local" ? source.variable.values.some(isCdr) : isCdr(source);
  return holdsCdr(node) || (node.kind === "local" && node.variable.values.every(holdsCdr));
}

function field(name: "car" | "cdr", helper: RuntimeName): Inline {
  return ({ args, span }, emitter) => {
    if (typeOf(args[0]) === "cons") return value(js.member(emitter.expression(args[0]), name));
    if (!emitter.hot || args[0].kind === "constant") return undefined;
    const [list] = emitter.atoms(args);
    return value(
      js.ternary(
        hasClass(list, "Cons", emitter),
        js.member(list, name),
        js.call(emitter.runtime(helper, span), list),
      ),
    );
  };
}

/** `car-safe` and `cdr-safe` meet anything, except where `pop` has written them. */
function safeField(name: "car" | "cdr"): Inline {
  return ({ args }, emitter) => {
    if (typeOf(args[0]) === "cons") return value(js.member(emitter.expression(args[0]), name));
    if (!emitter.hot || !isTail(args[0])) return undefined;
    const [list] = emitter.atoms(args);
    return value(js.ternary(hasClass(list, "Cons", emitter), js.member(list, name), js.literal(null)));
  };
}

/** `(memq x '(a b))` as a test. */
const membership: Inline = ({ args: [element, list] }, emitter, as) => {
  const members = list.kind === "constant" && as === "boolean" ? properList(list.value) : undefined;
  if (
    !members?.length ||
    members.length > MOST_INLINE_MEMBERS ||
    !members.every((item) => isSymbol(item) || isInteger(item))
  )
    return undefined;
  const [code] = emitter.atoms([element]);
  return test(
    js.logical(
      "||",
      members.map((item) => js.binary(code, "===", emitter.constants.expression(item))),
    ),
  );
};

function indexTests(array: ES.Expression, index: ES.Expression, node: Node): ES.Expression[] {
  const below = js.binary(index, "<", js.member(array, "length"));
  if ((integerLiteral(node) ?? -1) >= 0) return [below];
  return [
    ...(typeOf(node) === "count" ? [] : [js.isOfType(index, "number")]),
    js.binary(index, ">=", js.literal(0)),
    below,
  ];
}

/** Every kind of array has `length` and `at`, but a vector is faster by its index, and a string as fast by the helper. */
const arrayElement: Inline = ({ args, span }, emitter) => {
  if (!emitter.hot || args[0].kind === "constant") return undefined;
  const [array, index] = emitter.atoms(args);
  let general = js.call(emitter.runtime("aref", span), array, index);
  if (array.type !== "Identifier") return value(general);
  const holds = (isRightKind: ES.Expression): ES.Expression =>
    js.logical("&&", [isRightKind, ...indexTests(array, index, args[1])]);
  if (emitter.guesses.indexesTables) {
    const isArray = js.isOfType(js.optionalMember(array, "at"), "function");
    general = js.ternary(holds(isArray), js.call(js.member(array, "at"), index), general);
  }
  return value(js.ternary(holds(isVector(array)), js.member(array, index), general));
};

const setVectorElement: Inline = ({ args, span }, emitter) => {
  if (!emitter.hot || args[0].kind === "constant") return undefined;
  const [array, index, content] = emitter.atoms(args);
  const general = js.call(emitter.runtime("aset", span), array, index, content);
  if (array.type !== "Identifier") return value(general);
  const tests = [isVector(array), ...indexTests(array, index, args[1])];
  return value(js.ternary(js.logical("&&", tests), js.assign(js.member(array, index), content), general));
};

const INLINE: Record<string, Inline | undefined> = {
  null: ({ args }, emitter) => test(js.not(emitter.expression(args[0], "boolean"))),
  eq({ args }, emitter) {
    const [a, b] = emitter.operands(args);
    return test(js.binary(a, "===", b));
  },
  consp(node, emitter, as) {
    if (!emitter.hot || !isTail(node.args[0])) return instanceTest("Cons")(node, emitter, as);
    return test(hasClass(emitter.atoms(node.args)[0], "Cons", emitter));
  },
  "el2js--instance-p"({ args, span }, emitter) {
    const atoms = emitter.atoms(args);
    const general = js.apply(emitter.runtime("isInstance", span), atoms);
    if (atoms[0].type !== "Identifier" || args[1].kind !== "constant") return test(general);
    return test(js.logical("||", [js.binary(js.optionalMember(atoms[0], "tag"), "===", atoms[1]), general]));
  },
  stringp: instanceTest("LispString"),
  floatp: instanceTest("LispFloat"),
  vectorp: ({ args }, emitter) => test(isVector(emitter.expression(args[0]))),
  car: field("car", "car"),
  cdr: field("cdr", "cdr"),
  "car-safe": safeField("car"),
  "cdr-safe": safeField("cdr"),
  cons: ({ args }, emitter) => value(js.construct(emitter.runtime("Cons"), ...emitter.operands(args))),
  vector: ({ args }, emitter) => value(js.array(emitter.operands(args))),
  record: ({ args }, emitter) =>
    value(js.construct(emitter.runtime("LispRecord"), js.array(emitter.operands(args)))),
  memq: membership,
  aref: arrayElement,
  aset: setVectorElement,
  "el2js--slot"({ args }, emitter) {
    const [record, index] = emitter.operands(args);
    return value(js.member(js.member(record, "slots"), index));
  },
  "el2js--set-slot"({ args }, emitter) {
    const [record, index, content] = emitter.operands(args);
    return value(js.assign(js.member(js.member(record, "slots"), index), content));
  },
};

export function lowerOperation(node: Operation, as: Representation, emitter: Emitter): Lowered {
  const { name, helper, result } = node.operator;
  const inline =
    INLINE[name]?.(node, emitter, as) ??
    lowerArithmetic(node, as, emitter) ??
    lowerIntegerOperation(node, emitter);
  if (inline) return inline;
  if (!helper) throw new Error(`${name} has neither inline code nor a helper`);
  const code = js.apply(emitter.runtime(helper, node.span), emitter.operands(node.args));
  return result === "boolean" ? test(code) : value(code);
}
