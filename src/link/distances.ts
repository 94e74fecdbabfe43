// Emacs's libraries lead to each other without end, so the linker measures how far each piece of code
// is from the program. A step counts for more the less likely it is to be taken. A call counts nothing.

import type { Reference } from "../analyze/references.js";
import type { Placed } from "./program.js";

export const STEPS = {
  /** A `require` inside a function, or an autoload. */
  lateLink: 1,
  /** The same between files of Emacs's that do not share a subfolder. */
  lateLinkAcrossEmacs: 2,
  /** Into one of the files that Emacs preloads, or from one to a function that it only names. */
  preloadedFile: 1,
  /** To a function whose name code can make from a known prefix or suffix. */
  computedName: 1,
  /** To a function that a library names inside a list or vector. */
  listed: 2,
  /** To any function, from code that could name anything. */
  anyName: 3,
  /** On top of those, to a command or macro; and from a library to an autoloaded command. */
  command: 2,
  /** To a function that a library puts in a keymap or menu. */
  keyBinding: 6,
};

export const FARTHEST_DEFINITION = 7;
const FARTHEST_LIBRARY = 5;

/** How many characters of Emacs's source a link at this distance may add to the program. */
export function affordableSize(distance: number): number {
  if (distance <= STEPS.lateLink) return Infinity;
  return distance > FARTHEST_LIBRARY ? 0 : 9_000_000 / 3 ** distance;
}

/** A large library that may never be loaded would lead to many more. */
export function stepsForSize(size: number, distance: number): number {
  return distance <= STEPS.lateLink ? 0 : Math.floor(size / 250_000);
}

const KEY_BINDERS =
  /^(define-key(map)?|easy-menu-.*|bindings--define-key|(global|local)-set-key|keymap-set)$/;

/** Whether the item is a preloaded `(defalias 'NAME 'OTHER)`, a call of which is one of OTHER. */
export function isPreloadedAlias({ module, item }: Placed): boolean {
  const others = item.needs.references.filter(({ name }) => name !== "defalias" && name !== item.owner);
  const isAlias = item.kind === "alias" && others.length === 1 && others[0].use !== "call";
  return isAlias && module.unit.preloadRank !== undefined;
}

/** How far each of an item's references leads. */
export function stepsFrom({ module, item }: Placed): (reference: Reference) => number {
  // A docstring or an indentation names its function, but that calls nothing.
  if (item.optional && item.kind === "property") return () => FARTHEST_DEFINITION + 1;
  if (isPreloadedAlias({ module, item })) return () => 0;
  const bindsKeys = item.needs.references.some(({ name }) => KEY_BINDERS.test(name));
  // A function that binds keys usually does more, such as to set a mode's variables.
  const keyStep = item.kind === "function" || item.kind === "alias" ? STEPS.listed : STEPS.keyBinding;
  return ({ use, listed }) => {
    if (module.isEntry || (use !== "function" && use !== "data")) return 0;
    if (bindsKeys) return keyStep;
    return listed ? STEPS.listed : module.unit.preloadRank === undefined ? 0 : STEPS.preloadedFile;
  };
}
