// Shared and circular structure: #N= and #N#.

import { Cons } from "../../values/cons.js";
import { ArrayObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";

export class Label {
  /** Stands for the object while that is still being read. */
  private placeholder: Cons | undefined = undefined;
  private object: Value | undefined = undefined;

  refer(): Value {
    return this.object !== undefined ? this.object : (this.placeholder ??= new Cons(null, null));
  }

  define(object: Value): Value {
    const placeholder = this.placeholder;
    if (placeholder && object instanceof Cons) return (this.object = Object.assign(placeholder, object));
    if (placeholder) replacePlaceholder(object, placeholder);
    return (this.object = object);
  }
}

function replacePlaceholder(root: Value, placeholder: Cons): void {
  // A set's iteration reaches what is added meanwhile, so it is also the work list.
  const reached = new Set<Value>([root]);
  const replace = (child: Value): Value => {
    if (child === placeholder) return root;
    if (typeof child === "object") reached.add(child);
    return child;
  };
  for (const object of reached) {
    if (object instanceof Cons) {
      object.car = replace(object.car);
      object.cdr = replace(object.cdr);
    } else if (Array.isArray(object)) {
      object.forEach((item, index) => (object[index] = replace(item)));
    } else if (object instanceof LispString) {
      object.properties?.runs().forEach((run) => replace(run.plist));
    } else if (object instanceof ArrayObject) {
      // A record's children are its own slots.
      reached.add(object.children?.() ?? null);
    }
  }
}
