// Some macros ask whether their file is being compiled or loaded. Being loaded, they may keep state in
// the compile-time world and count on it at run time; so they are told what Emacs's compiler tells them.

import { bind } from "../../runtime/control/variables.js";
import { loadInProgress } from "../../runtime/primitives/loading/require.js";
import { makeString } from "../../runtime/values/string.js";
import { intern } from "../../runtime/values/symbol.js";

const destination = intern("byte-compile-dest-file");

export function enterCompiling(path: string): void {
  bind(loadInProgress, null);
  bind(destination, makeString(path.replace(/(\.el)?(\.gz)?$/, ".elc")));
}

/** Returns the depth at which the phase ends. */
export function enterLoading(): number {
  const depth = bind(loadInProgress, true);
  bind(destination, null);
  return depth;
}
