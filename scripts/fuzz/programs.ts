// A random program that ends, and whose behaviour Emacs defines.

import { type Callable, Context, type Production, SPECIALS } from "./context.js";
import { callOf, CONTROL, large, repeated, signature } from "./control.js";
import { form, type Form, joined } from "./form.js";
import { Random } from "./random.js";
import { atom, operation } from "./values.js";

export interface Program {
  seed: number;
  lexical: boolean;
  /** Top-level forms. `@@` stands for what makes a name unique in its file. */
  code: Form;
}

function producer(random: Random): Production {
  const groups = CONTROL.filter(() => random.chance(0.75));
  const operations = random.pick([0.2, 0.4, 0.7]);
  return (context, kind) => {
    if (context.scope.depth <= 0) return atom(context, kind);
    return groups.length === 0 || random.chance(operations)
      ? operation(context, kind)
      : random.pick(random.pick(groups))(context, kind);
  };
}

function recursiveFunction(outer: Context): { definition: Form; callable: Callable } {
  const name = `recur${outer.unique()}-@@`;
  const { parameters, variables, min, max } = signature(outer);
  const self = { designator: `#'${name}`, name, leading: "(1- fuel)", min, max };
  const base = outer.binding(...variables).with({ depth: 2, loops: 1 });
  const step = base.calling(self).with({ depth: 3 });
  const call = callOf(base, self);
  const result = outer.random.pick([
    () => call,
    () => form`(+ ${step.expression("integer")} ${call})`,
    () => form`(let ((fz-x ${base.atom("integer")})) ${call})`,
  ])();
  const definition = form`(defun ${name} (fuel ${parameters}) (if (<= fuel 0) ${base.expression("integer")} ${step.effect()} ${result}))\n`;
  return { definition, callable: { ...self, leading: String(outer.random.between(1, 2)) } };
}

/** Code in which an error ends only one statement, so that the others still run. */
function statements(context: Context): Form[] {
  const { random } = context;
  return random.several(1, 3, () => {
    const statement = random.chance(0.004)
      ? large(context, "any")
      : random.chance(0.7)
        ? form`(fz-log ${context.expression()})`
        : context.effect();
    return random.chance(0.6)
      ? form`(condition-case problem ${statement} (error (fz-log (fz-error problem))))`
      : statement;
  });
}

export function generateProgram(seed: number): Program {
  const random = new Random(seed);
  const lexical = seed % 8 !== 0;
  const scope = {
    lexical,
    variables: SPECIALS,
    callables: [],
    blocks: [],
    tags: [],
    depth: random.between(3, 5),
    loops: 0,
  };
  let context = new Context(random, scope, producer(random));
  const recursive = random.chance(0.25) ? recursiveFunction(context) : undefined;
  if (recursive) context = context.calling(recursive.callable);

  const variables = context.newParameters(2, 5);
  const values = variables.map(({ kind }) => context.atom(kind));
  context = context.binding(...variables);
  const names = variables.map(({ name }) => name).join(" ");
  const work = [
    ...(recursive ? [form`(fz-log ${callOf(context.with({ depth: 1 }), recursive.callable)})`] : []),
    ...(random.chance(0.5) ? [repeated(context, statements)] : statements(context)),
    random.chance(0.5) ? form`(list ${names})` : context.expression(),
  ];
  // The types of arguments are unknown to the compiler, and those of initial values are known.
  const local = joined(
    "(let (",
    [...variables.map(({ name }, index) => form`(${name} ${values[index]})`), form`)${work}`],
    ")",
  );
  const main = random.pick([
    () => form`(defun main-@@ (${names})${work})\n(fz-report (main-@@${values}))`,
    () => form`(defun main-@@ () ${local})\n(fz-report (main-@@))`,
    () => form`(fz-report ${local})`,
  ])();
  return { seed, lexical, code: joined("", recursive ? [recursive.definition, main] : [main], "\n") };
}
