// Quoted data. A constant is built where it is first needed and then kept: `(list$1 ??= list(1, 2))`.

import type * as ES from "estree";
import { withBinding } from "../../runtime/control/variables.js";
import { prin1ToString } from "../../runtime/primitives/print/print.js";
import { Cons } from "../../runtime/values/cons.js";
import { LispFloat } from "../../runtime/values/number.js";
import { LispRecord } from "../../runtime/values/record.js";
import { LispString } from "../../runtime/values/string.js";
import { intern, isInterned, LispSymbol } from "../../runtime/values/symbol.js";
import { isAscii } from "../../runtime/values/text-encoding.js";
import type { Value } from "../../runtime/values/value.js";
import { partsOf } from "../analyze/forms/quote.js";
import * as js from "./builders.js";
import type { Emitter } from "./emitter.js";

/** Deeper data is written as text, since JavaScript's parsers recurse. */
const DEEPEST_LITERAL = 100;
const LONGEST_ARGUMENT_LIST = 200;
const READABLE_TYPES = new Set([
  "hash-table",
  "char-table",
  "bool-vector",
  "sub-char-table",
  "compiled-function",
]);

function hasIdentity(value: Value): boolean {
  return typeof value === "object" && value !== null && !(value instanceof LispSymbol);
}

export class Constants {
  /** The module-wide variables that hold constants. */
  readonly names = new Map<Value | ES.Expression, string>();
  private readonly shared = new Set<Value>();

  /** `roots` are all the constants of the form, so that what they share can stay shared. */
  constructor(
    roots: Value[],
    private readonly emitter: Emitter,
    private readonly refuse: (printed: string) => void,
  ) {
    const seen = new Set<Value>();
    for (const pending = [...roots]; pending.length > 0;) {
      const value = pending.pop() ?? null;
      if (!hasIdentity(value)) continue;
      if (seen.has(value)) this.shared.add(value);
      else for (const part of partsOf(value)) pending.push(part);
      seen.add(value);
    }
  }

  expression(value: Value): ES.Expression {
    if (!hasIdentity(value)) return this.construct(value);
    const code = isTooTangled(value) ? this.read(value) : this.construct(value);
    return this.emitter.repeats || this.shared.has(value) ? this.kept(value, code) : code;
  }

  /** For what the compiler itself wants made only once. */
  builtOnce(kind: string, code: ES.Expression): ES.Expression {
    const name = this.emitter.names.constant(kind);
    this.names.set(code, name);
    return js.assign(js.id(name), code, "??=");
  }

  private part(value: Value): ES.Expression {
    return this.shared.has(value) ? this.kept(value, this.construct(value)) : this.construct(value);
  }

  private kept(value: Value, code: ES.Expression): ES.Expression {
    const kind = value instanceof Cons ? "list" : value instanceof LispString ? "text" : "constant";
    const name = this.names.get(value) ?? this.emitter.names.constant(kind);
    this.names.set(value, name);
    return js.assign(js.id(name), code, "??=");
  }

  private construct(value: Value): ES.Expression {
    const { emitter } = this;
    if (value instanceof LispSymbol) return emitter.symbol(value);
    if (value instanceof Cons) return this.list(value);
    if (Array.isArray(value)) return js.array(value.map((item) => this.part(item)));
    if (value instanceof LispRecord)
      return js.construct(emitter.runtime("LispRecord"), this.construct(value.slots));
    if (value instanceof LispFloat) {
      return Number.isNaN(value.value)
        ? this.read(value)
        : js.construct(emitter.runtime("LispFloat"), js.literal(value.value));
    }
    if (value instanceof LispString) return partsOf(value).length > 0 ? this.read(value) : this.string(value);
    if (typeof value === "function") {
      return value.info?.subr
        ? js.member(emitter.functionSymbol(intern(value.info.subr)), "definition")
        : this.unwritable(value);
    }
    if (typeof value !== "object" || value === null) return js.literal(value);
    const type = value.type();
    return type instanceof LispSymbol && READABLE_TYPES.has(type.name)
      ? this.read(value)
      : this.unwritable(value);
  }

  private string({ text, multibyte }: LispString): ES.Expression {
    const maker =
      multibyte !== isAscii(text) ? "makeString" : multibyte ? "multibyteString" : "unibyteString";
    return js.call(this.emitter.runtime(maker), js.literal(text));
  }

  private list(first: Cons): ES.Expression {
    const items = [this.part(first.car)];
    let tail = first.cdr;
    for (; tail instanceof Cons && !this.shared.has(tail); tail = tail.cdr) items.push(this.part(tail.car));
    if (tail === null && items.length <= LONGEST_ARGUMENT_LIST)
      return js.apply(this.emitter.runtime("list"), items);
    if (items.length === 1) return js.construct(this.emitter.runtime("Cons"), items[0], this.part(tail));
    return js.call(this.emitter.runtime("listFrom"), js.array(items), this.part(tail));
  }

  /** For what has no constructor in compiled code, the reader serves. */
  private read(value: Value): ES.Expression {
    const contents = new Set([value]);
    for (const part of contents) {
      if (part instanceof LispSymbol && isInterned(part))
        this.emitter.keptSymbols.add(this.emitter.names.symbol(part, false));
      for (const inner of partsOf(part)) contents.add(inner);
    }
    const printed = withBinding(intern("print-circle"), true, () =>
      withBinding(intern("print-gensym"), true, () => prin1ToString(value)),
    );
    return js.call(js.member(this.emitter.functionSymbol(intern("read")), "fn"), this.string(printed));
  }

  private unwritable(value: Value): ES.Expression {
    this.refuse(prin1ToString(value).text);
    return js.literal(null);
  }
}

/** Whether the value is circular, very deep, or so shared that writing it out would repeat too much. */
function isTooTangled(root: Value): boolean {
  const distinct = new Set<Value>();
  let visits = 0;
  const visit = (value: Value, depth: number): boolean => {
    for (; hasIdentity(value); value = value.cdr) {
      distinct.add(value);
      if (depth > DEEPEST_LITERAL || ++visits > 10 * distinct.size + 100) return true;
      if (!(value instanceof Cons)) return partsOf(value).some((part) => visit(part, depth + 1));
      if (visit(value.car, depth + 1)) return true;
    }
    return false;
  };
  return visit(root, 0);
}
