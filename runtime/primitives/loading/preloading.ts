// Definitions taken from the Lisp that Emacs preloads. They are made before any library loads.

import { attempt } from "../../control/handlers.js";
import { Library, loading } from "./libraries.js";

const waiting: { rank: number; library: Library }[] = [];

loading.before = () => {
  for (const { library } of waiting.splice(0).sort((a, b) => a.rank - b.rank)) {
    // A value that cannot be computed here leaves its variable void, which is reported if it is ever used.
    for (const step of library.steps) attempt(step, () => {});
  }
};

/** `rank` is the file's place in Emacs's order of loading. */
export function preloadedLibrary(rank: number): Library {
  const library = new Library("");
  waiting.push({ rank, library });
  return library;
}
