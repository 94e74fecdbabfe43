// Literals, and calls of the primitives that the compiler writes inline.

import { type Context, fits, type Kind, type Production } from "./context.js";
import { form, type Form } from "./form.js";

const EDGES = [30n, 31n, 32n, 53n, 61n, 64n].flatMap((bits) =>
  [-1n, 0n, 1n].flatMap((offset) => [2n ** bits + offset, offset - 2n ** bits]),
);
const FLOATS =
  "0.0 -0.0 1.0 -1.5 0.1 2.5 3.0 0.5 1e308 5e-324 9007199254740992.0 2147483648.0 1.0e+INF -1.0e+INF 0.0e+NaN";

export function literal(context: Context, kind: Kind): Form {
  const { random } = context;
  switch (kind) {
    case "integer":
      return form`${random.chance(0.2) ? String(random.pick(EDGES)) : random.word("0 0 1 1 2 3 4 5 7 -1 -2 -3 31 255 65536 94906267")}`;
    case "float":
      return form`${random.word(FLOATS)}`;
    case "number":
      return literal(context, random.pick(["integer", "float"]));
    case "list":
      return form`${random.pick(["nil", "(list 1 2 3)", "(list 'k 2.5)", "(list (cons 'k 1) (list 2 3))", "(list 4 -1 0 7)"])}`;
    case "vector":
      return form`${random.pick(["(vector 1 2 3 4)", "(make-vector 4 0)", "(vector 0.5 2 -1 3)"])}`;
    case "struct":
      return form`(make-fz-point :x ${random.between(0, 3)} :y 1.5)`;
    case "any":
      return random.chance(0.5)
        ? form`${random.word(`nil nil t 'k 'm :key "" "text" '(1.5) [] ?a`)}`
        : literal(context, context.kind());
  }
}

export function atom(context: Context, kind: Kind): Form {
  const candidates = context.scope.variables.filter((variable) => fits(variable.kind, kind));
  return candidates.length > 0 && context.random.chance(0.65)
    ? form`${context.random.pick(candidates).name}`
    : literal(context, kind);
}

function operands(context: Context, kind: Kind): Form[] {
  const pair = [context.expression(kind), context.expression(kind === "float" ? "number" : kind)];
  return context.random.chance(0.5) ? pair : pair.reverse();
}

function index(context: Context): Form {
  const { random } = context;
  return random.chance(0.5)
    ? form`${random.between(0, 3)}`
    : form`(${random.word("logand % mod")} ${context.expression("integer")} 3)`;
}

const ARITHMETIC: Production[] = [
  (c, kind) => form`(${c.random.word("+ + - - * * / max min mod")}${operands(c, kind)})`,
  (c, kind) => form`(${c.random.word("+ - *")}${operands(c, kind)})`,
  (c, kind) => form`(${c.random.word("1+ 1- - abs + *")} ${c.expression(kind)})`,
  (c, kind) => form`(${c.random.word("+ - * /")} ${c.expression(kind)} ${c.random.between(-4, 4)})`,
  // Emacs's interpreter evaluates every operand before it checks one, and its byte code need not.
  (c, kind) =>
    form`(${c.random.word("+ - * / max min")}${operands(c, kind)}${c.random.several(1, 2, () => literal(c, kind))})`,
  (c, kind) =>
    form`(${c.random.word("+ - *")}${c.random.several(3, 4, () => form`(fz-number ${c.expression(kind)})`)})`,
];

const INTEGER: Production[] = [
  ...ARITHMETIC,
  (c) => form`(${c.random.word("% logand logior logxor")}${operands(c, "integer")})`,
  (c) =>
    form`(${c.random.word("% mod logand logior logxor /")} ${c.expression("integer")} ${literal(c, "integer")})`,
  (c) =>
    form`(ash ${c.expression("integer")} ${c.random.word("0 1 -1 2 -3 8 22 30 31 32 -31 -32 -33 53 -64")})`,
  (c) => form`(lognot ${c.expression("integer")})`,
  (c) => form`(length ${c.expression(c.random.pick(["list", "vector"]))})`,
  (c) => form`(${c.random.word("truncate floor round ceiling")} ${c.expression("number")})`,
  (c) => form`(aref ${c.expression("vector")} ${index(c)})`,
  (c) => form`(aref "añb€" ${index(c)})`,
  (c) => form`(fz-point-x ${c.expression("struct")})`,
  (c) =>
    form`(${c.random.word("cl-incf cl-decf setf")} (fz-point-x ${c.expression("struct")}) ${c.expression("integer")})`,
  (c) => form`(aset ${c.expression("vector")} ${index(c)} (fz-number ${c.expression("integer")}))`,
  (c) => form`(cl-incf (aref ${c.expression("vector")} ${index(c)}))`,
];

const FLOAT: Production[] = [
  ...ARITHMETIC,
  (c) => form`(${c.random.word("float float sqrt")} ${c.expression("number")})`,
  (c) => form`(fz-point-y ${c.expression("struct")})`,
];

const LIST: Production[] = [
  (c) => form`(cons ${c.expression()} ${c.expression("list")})`,
  (c) => form`(list${c.random.several(0, 5, () => c.expression())})`,
  (c) => form`(${c.random.word("cdr cdr cddr cdr-safe reverse")} ${c.expression("list")})`,
  (c) => form`(nthcdr ${index(c)} ${c.expression("list")})`,
  (c) => form`(${c.random.word("memq assq member")} ${c.random.word("'k 1 2 nil")} ${c.expression("list")})`,
  (c) => form`\`(k ,${c.expression()} ,@${c.expression("list")} 1)`,
];

const TESTS: Production[] = [
  (c) =>
    form`(${c.random.word("< > <= >= = /= eql equal")}${operands(c, c.random.pick(["integer", "number", "float"]))})`,
  (c) => form`(${c.random.word("< > <= >= =")}${operands(c, "integer")})`,
  (c) => form`(${c.random.word("< <= =")}${operands(c, "number")} ${literal(c, "number")})`,
  (c) => form`(${c.random.word("zerop natnump cl-plusp cl-evenp")} ${c.expression("integer")})`,
  (c) =>
    form`(${c.random.word("not null consp atom listp stringp floatp vectorp symbolp integerp numberp fz-point-p")} ${c.expression()})`,
  (c) => form`(${c.random.word("eq eql equal")} ${c.expression()} ${c.random.word("nil t 'k 0 1")})`,
  (c) => form`(equal ${c.expression()} ${c.expression()})`,
  (c) => form`(memq ${c.expression()} '(k 1 nil 0))`,
  (c) =>
    form`(let* ((same ${c.expression("float")}) (other same)) (and (numberp (+ same 1)) (eq same other)))`,
];

const ANY: Production[] = [
  (c) => form`(${c.random.word("car car cadr car-safe caar")} ${c.expression("list")})`,
  (c) => form`(nth ${index(c)} ${c.expression("list")})`,
  (c) => form`(cons ${c.expression()} ${c.expression()})`,
  (c) => form`(aref ${c.expression("vector")} ${c.expression("integer")})`,
  (c) => form`(setcar (fz-unshared ${c.expression("list")}) (fz-number ${c.expression()}))`,
  (c) => form`(symbol-value '${c.random.word("fz-x fz-y")})`,
];

export function test(context: Context): Form {
  return context.random.pick(TESTS)(context, "any");
}

export function operation(context: Context, kind: Kind): Form {
  const { random } = context;
  switch (kind) {
    case "integer":
      return random.pick(INTEGER)(context, kind);
    case "float":
      return random.pick(FLOAT)(context, kind);
    case "number":
      return random.pick(ARITHMETIC)(context, kind);
    case "list":
      return random.pick(LIST)(context, kind);
    case "vector":
      return form`(vector${random.several(4, 4, () => context.expression("integer"))})`;
    case "struct":
      return form`(make-fz-point :x ${context.expression("integer")} :y ${context.expression("float")})`;
    case "any":
      return random.chance(0.5)
        ? random.pick([...TESTS, ...ANY])(context, kind)
        : operation(context, context.kind());
  }
}
