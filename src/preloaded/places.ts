// Which top-level forms of the preloaded files meet a need. It takes no Lisp world to tell.

/** A mode defines a function and variables; a `property` goes with whatever else is needed of its name. */
export type DefinitionKind = "function" | "macro" | "variable" | "mode" | "property";

/** The rank is the file's place in Emacs's order of loading. */
export type Place = [kind: DefinitionKind, rank: number, offset: number];

export type Need = "function" | "variable";

export const MEETS: Record<Need, DefinitionKind[]> = {
  function: ["function", "macro", "mode"],
  variable: ["variable", "mode"],
};

/** `places` are those of one name. */
export function placesMeeting(need: Need, places: Place[] | undefined): Place[] {
  if (!places) return [];
  const isError = need === "variable" && places.every(([kind]) => kind === "property");
  if (!isError && !places.some(([kind]) => MEETS[need].includes(kind))) return [];
  return places.filter(([kind]) => kind === "property" || MEETS[need].includes(kind));
}
