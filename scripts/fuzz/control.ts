// Binding, branching, looping, calling and leaving.

import { type Callable, type Context, fits, type Kind, type Production, type Variable } from "./context.js";
import { form, type Form, joined } from "./form.js";
import { test } from "./values.js";

const DEEPEST_LOOP = 2;

function condition(context: Context): Form {
  const { random } = context;
  const inner = context.with({ depth: context.scope.depth - 1 });
  if (random.chance(0.2))
    return form`(${random.word("and or")}${random.several(0, 3, () => condition(inner))})`;
  return random.chance(0.6) ? test(inner) : context.expression();
}

const assignment: Production = (c, kind) => {
  const candidates = c.scope.variables.filter((variable) => !variable.fixed && fits(variable.kind, kind));
  if (candidates.length === 0) return c.expression(kind);
  const { name, kind: held } = c.random.pick(candidates);
  if (fits(held, "number") && c.random.chance(0.4))
    return form`(setq ${name} (${c.random.word("+ - *")} ${name} ${c.atom(held)}))`;
  if (held === "integer" && c.random.chance(0.3)) return form`(${c.random.word("cl-incf cl-decf")} ${name})`;
  if (held === "list" && c.random.chance(0.5))
    return c.random.chance(0.6) ? form`(push ${c.expression()} ${name})` : form`(pop ${name})`;
  return form`(setq ${name} ${c.expression(held)})`;
};

const binding: Production = (c, kind) => {
  const sequential = c.random.chance(0.5);
  let inner = c;
  const bindings = c.newVariables(1, 3).map((variable) => {
    const value = (sequential ? inner : c).expression(variable.kind);
    inner = inner.binding(variable);
    return form`(${variable.name} ${value})`;
  });
  return joined(sequential ? "(let*" : "(let", [joined("(", bindings, ")"), form`${inner.body(kind)}`], ")");
};

/** The compiler trusts a `consp` test for as long as the variable cannot have changed. */
const testedCons: Production = (c, kind) => {
  const { name } = c.random.pick(c.scope.variables);
  return form`(if (${c.random.word("consp consp listp")} ${name}) (progn ${c.effect()} (fz-log (${c.random.word("car cdr")} ${name})) ${c.expression(kind)}) ${c.expression(kind)})`;
};

function clauses(c: Context, kind: Kind, count: number): Form {
  const clause = (): Form =>
    kind === "any" && c.random.chance(0.2) ? form`(${condition(c)})` : form`(${condition(c)}${c.body(kind)})`;
  return joined(
    "(cond",
    [
      ...c.random.several(1, count, clause),
      form`(${kind === "any" ? c.random.word("t nil") : "t"} ${c.expression(kind)})`,
    ],
    ")",
  );
}

const matching: Production = (c, kind) => {
  const inner = c.binding({ name: "a", kind: "any" });
  const clause = (): Form =>
    c.random.chance(0.5)
      ? form`(${c.random.pick(["'k", "0", "1", "'nil", '"text"', "(or 2 3 'm)", "(pred floatp)"])} ${c.expression(kind)})`
      : form`(${c.random.pick(["`(,a . ,_)", "`(k ,a)", "`[,a ,_ ,_ ,_]", "(and (pred integerp) a)", "(and a (guard (consp a)))", "(or `(1 ,a . ,_) `(,a))"])} ${inner.expression(kind)})`;
  return joined(
    "(pcase",
    [form`${c.expression()}`, ...c.random.several(1, 4, clause), form`(_ ${c.expression(kind)})`],
    ")",
  );
};

const BRANCHES: Production[] = [
  (c, kind) => form`(if ${condition(c)} ${c.expression(kind)}${c.body(kind)})`,
  (c, kind) => form`(if ${condition(c)} ${c.expression(kind)} ${c.expression(kind)})`,
  (c, kind) => clauses(c, kind, 4),
  (c, kind) => form`(or (and ${condition(c)} ${c.expression(kind)}) ${c.expression(kind)})`,
  (c, kind) =>
    kind === "any"
      ? form`(${c.random.word("and or when unless")}${c.random.several(1, 4, () => condition(c))})`
      : c.expression(kind),
  (c, kind) => form`(progn${c.body(kind)})`,
  (c, kind) => form`(prog1 ${c.expression(kind)} ${c.effect()})`,
  (c, kind) =>
    form`(cl-case ${c.expression()} ((0 1) ${c.expression(kind)}) (k ${c.expression(kind)}) (t ${c.expression(kind)}))`,
  testedCons,
  matching,
];

/** A loop that runs `body` a few times. */
export function repeated(c: Context, body: (inner: Context) => Form[]): Form {
  const { random } = c;
  const name = `i${c.unique()}`;
  const inside = (kind: Kind): Context =>
    c.binding({ name, kind, fixed: true }).with({ loops: c.scope.loops + 1 });
  const start = random.chance(0.8) ? 0n : random.pick([2n ** 31n, 2n ** 32n, 2n ** 53n, -(2n ** 31n)]) - 2n;
  const [from, to] = [String(start), String(start + BigInt(random.between(1, 4)))];
  return random.pick([
    () => form`(dotimes (${name} ${random.between(1, 3)})${body(inside("integer"))})`,
    () => form`(dolist (${name} (fz-short ${c.expression("list")}))${body(inside("any"))})`,
    () =>
      form`(let ((${name} ${from})) (while (< ${name} ${to})${body(inside("integer"))} (setq ${name} (1+ ${name}))))`,
    () =>
      form`(let ((${name} ${to})) (while (and (>= (setq ${name} (- ${name} 1)) ${from}) ${condition(inside("integer"))})${body(inside("integer"))}))`,
    () =>
      form`(cl-loop named ${name} for ${name} from ${from} below ${to} do (progn${body(inside("integer"))}))`,
    () => form`(mapc (lambda (${name})${body(inside("any"))}) (fz-short ${c.expression("list")}))`,
  ])();
}

export interface Signature extends Pick<Callable, "min" | "max"> {
  parameters: string;
  variables: Variable[];
}

export function signature(c: Context): Signature {
  const variables = c.newParameters(0, 3).map(({ name }): Variable => ({ name, kind: "integer" }));
  const min = c.random.chance(0.6) ? variables.length : c.random.between(0, variables.length);
  const hasRest = min < variables.length && c.random.chance(0.5);
  const words = variables.map((variable, index) => {
    if (index < min) return variable.name;
    const isRest = hasRest && index === variables.length - 1;
    variable.kind = isRest ? "list" : "any";
    return `${isRest ? "&rest " : index === min ? "&optional " : ""}${variable.name}`;
  });
  return { parameters: words.join(" "), variables, min, max: variables.length + (hasRest ? 2 : 0) };
}

export function callOf(c: Context, { designator, name, leading = "", min, max }: Callable): Form {
  const args = c.random.several(min, c.random.chance(0.03) ? max + 1 : max, () => c.expression("integer"));
  if (name !== undefined && c.random.chance(0.7)) return form`(${name} ${leading}${args})`;
  if (c.random.chance(0.7)) return form`(funcall ${designator} ${leading}${args})`;
  const split = c.random.between(0, args.length);
  return form`(apply ${designator} ${leading}${args.slice(0, split)} (list${args.slice(split)}))`;
}

const localFunction: Production = (c, kind) => {
  const name = `f${c.unique()}`;
  const { parameters, variables, min, max } = signature(c);
  const body = c.binding(...variables).body("integer");
  const isNamed = c.random.chance(0.3);
  const callable = isNamed ? { designator: `#'${name}`, name, min, max } : { designator: name, min, max };
  const inner = c.calling(callable);
  const uses = [form`(fz-log ${callOf(inner, callable)})`, ...inner.body(kind)];
  return isNamed
    ? form`(cl-flet ((${name} (${parameters})${body}))${uses})`
    : form`(let ((${name} (lambda (${parameters})${body})))${uses})`;
};

const loop: Production = (c, kind) => {
  if (c.scope.loops >= DEEPEST_LOOP) return c.expression(kind);
  if (c.random.chance(0.7))
    return form`(progn ${repeated(c, (inner) => [inner.effect(), inner.effect()])} ${c.atom(kind)})`;
  const closures = `closures${c.unique()}`;
  const collect = (inner: Context): Form[] => {
    const [own] = inner.newVariables(1, 1);
    return [
      form`(let ((${own.name} ${inner.expression(own.kind)})) (push (lambda ()${inner.binding(own).body()}) ${closures}))`,
    ];
  };
  return form`(let (${closures}) ${repeated(c, collect)} (fz-log (mapcar #'funcall (append ${closures} ${closures}))) ${c.atom(kind)})`;
};

const CALLS: Production[] = [
  localFunction,
  (c, kind) =>
    c.scope.callables.length > 0 && fits("integer", kind)
      ? callOf(c, c.random.pick(c.scope.callables))
      : form`(fz-log ${c.expression(kind)})`,
  (c, kind) => form`(fz-log ${c.expression(kind)})`,
  (c, kind) => form`(fz-call (lambda ()${c.body(kind)}))`,
  (c, kind) => {
    const [{ name, kind: held }] = c.newParameters(1, 1);
    const inner = c.binding({ name, kind: held });
    if (!fits("list", kind))
      return form`(${c.random.pick(["", "funcall "])}(lambda (${name})${inner.body(kind)}) ${c.expression(held)})`;
    const sequence = form`(${c.random.word("list list vector")}${c.random.several(0, 3, () => c.expression(held))})`;
    return form`(mapcar (lambda (${name})${inner.body()}) ${sequence})`;
  },
];

const handling: Production = (c, kind) => {
  const handler = (): Form =>
    form`(${c.random.pick(["error", "error", "arith-error", "(wrong-type-argument fz-failure)", "fz-failure", "no-catch", "t"])} (fz-log (fz-error failure))${c.body(kind)})`;
  const success = c.random.chance(0.25)
    ? [form`(:success${c.binding({ name: "failure", kind, fixed: true }).body(kind)})`]
    : [];
  // The outer variable of this name would be hidden by the error.
  c = c.with({ variables: c.scope.variables.filter(({ name }) => name !== "failure") });
  return joined(
    "(condition-case failure",
    [form`(progn${c.body(kind)})`, ...c.random.several(1, 2, handler), ...success],
    ")",
  );
};

const leaving: Production = (c, kind) => {
  const { random, scope } = c;
  const exits = [
    ...scope.blocks.map((name) => () => form`(cl-return-from ${name} ${c.expression(kind)})`),
    ...scope.tags.map(
      (tag) => () => form`(${random.word("throw throw fz-throw")} ${tag} ${c.expression(kind)})`,
    ),
  ];
  const failure = (): Form =>
    random.chance(0.7) ? form`(signal 'fz-failure (list ${c.expression()}))` : form`(throw 'one ${c.atom()})`;
  if (exits.length === 0 && random.chance(0.7)) return c.expression(kind);
  const exit = exits.length > 0 && random.chance(0.85) ? random.pick(exits)() : failure();
  return random.chance(0.3) ? exit : form`(if ${condition(c)} ${exit} ${c.expression(kind)})`;
};

const EXITS: Production[] = [
  (c, kind) => {
    const tag = c.random.pick(["'one", "'one", "'two", "(fz-log 'one)", "7"]);
    return form`(catch ${tag}${c.with({ tags: [...c.scope.tags, tag] }).body(kind)})`;
  },
  (c, kind) => {
    const name = c.random.word("nil outer inner");
    return form`(cl-block ${name}${c.with({ blocks: [...c.scope.blocks, name] }).body(kind)})`;
  },
  (c, kind) => form`(unwind-protect ${c.expression(kind)} (fz-log fz-x) ${c.effect()})`,
  (c, kind) => form`(let ((fz-x ${c.expression("integer")}))${c.body(kind)})`,
  handling,
  leaving,
  leaving,
  leaving,
];

/** So many clauses and variables that the compiler changes its layout. */
export const large: Production = (c, kind) => {
  const small = c.with({ depth: 2 });
  const key = `key${c.unique()}`;
  const count = c.random.between(45, 140);
  const all = c.random.several(count, count, (index) => form`((eq ${key} ${index}) ${binding(small, kind)})`);
  return joined(`(let ((${key} ${c.random.between(0, count)})) (cond`, all, "))");
};

/** The groups from which a program draws. Each program leaves some out, and so goes deeper into the others. */
export const CONTROL: Production[][] = [[assignment], [binding], BRANCHES, [loop], CALLS, EXITS, EXITS];
