// What is in scope where an expression is generated.

import { form, type Form } from "./form.js";
import type { Random } from "./random.js";

/** What an expression is meant to give. Now and then it gives something else. */
export type Kind = "integer" | "float" | "number" | "list" | "vector" | "struct" | "any";

export type Production = (context: Context, kind: Kind) => Form;

export interface Variable {
  name: string;
  kind: Kind;
  /** A loop or a recursion ends by it, so nothing may assign it. */
  fixed?: boolean;
}

/** Functions are kept apart from other values, since an interpreted one is a list. */
export interface Callable {
  /** A form whose value is the function. */
  designator: string;
  /** The name, if it can head a call. */
  name?: string;
  /** The arguments that every call starts with. */
  leading?: string;
  min: number;
  max: number;
}

export interface Scope {
  lexical: boolean;
  variables: Variable[];
  callables: Callable[];
  blocks: string[];
  tags: string[];
  /** How much deeper expressions may nest. */
  depth: number;
  loops: number;
}

/** `prelude.el` declares these. */
export const SPECIALS: Variable[] = [
  { name: "fz-x", kind: "integer" },
  { name: "fz-y", kind: "any" },
];

const KINDS: Kind[] = [
  "integer",
  "integer",
  "integer",
  "float",
  "float",
  "number",
  "list",
  "list",
  "vector",
  "struct",
  "any",
  "any",
];
/** Few, so that they shadow each other. Some are words of JavaScript or of the compiler's output. */
const NAMES = "a b c d result operand new list fz-x fz-y";

export function fits(given: Kind, wanted: Kind): boolean {
  return (
    given === wanted ||
    wanted === "any" ||
    (wanted === "number" && (given === "integer" || given === "float"))
  );
}

export class Context {
  constructor(
    readonly random: Random,
    readonly scope: Scope,
    private readonly produce: Production,
    private readonly serial = { last: 0 },
  ) {}

  with(changes: Partial<Scope>): Context {
    return new Context(this.random, { ...this.scope, ...changes }, this.produce, this.serial);
  }

  binding(...added: Variable[]): Context {
    const kept = this.scope.variables.filter(({ name }) => !added.some((variable) => variable.name === name));
    return this.with({ variables: [...kept, ...added] });
  }

  calling(callable: Callable): Context {
    return this.with({ callables: [...this.scope.callables, callable] });
  }

  /** A number that the program has not used yet. */
  unique(): number {
    return ++this.serial.last;
  }

  kind(): Kind {
    return this.random.pick(KINDS);
  }

  /** Variables of different names. */
  newVariables(low: number, high: number): Variable[] {
    const names = new Set(this.random.several(low, high, () => this.random.word(NAMES)));
    return [...names].map(
      (name) => SPECIALS.find((special) => special.name === name) ?? { name, kind: this.kind() },
    );
  }

  /** With lexical binding, Emacs's interpreter and byte code bind a special parameter differently. */
  newParameters(low: number, high: number): Variable[] {
    return this.newVariables(low, high).map((variable) =>
      this.scope.lexical && SPECIALS.includes(variable)
        ? { ...variable, name: variable.name.slice(-1) }
        : variable,
    );
  }

  expression(kind: Kind = "any"): Form {
    const depth = this.scope.depth - this.random.pick([1, 1, 1, 2, 3]);
    return this.produce(this.with({ depth }), this.random.chance(0.01) ? "any" : kind);
  }

  /** A variable or a literal. */
  atom(kind: Kind = "any"): Form {
    return this.with({ depth: 0 }).expression(kind);
  }

  /** A form whose value is dropped, and whose running can be seen. */
  effect(): Form {
    const assignable = this.scope.variables.filter(({ fixed }) => !fixed);
    if (this.random.chance(0.35)) {
      const { name, kind } = this.random.pick(assignable);
      return form`(setq ${name} ${this.expression(kind)})`;
    }
    return this.random.chance(0.5) ? form`(fz-log ${this.expression()})` : this.expression();
  }

  body(kind: Kind = "any"): Form[] {
    return [...this.random.several(0, 2, () => this.effect()), this.expression(kind)];
  }
}
