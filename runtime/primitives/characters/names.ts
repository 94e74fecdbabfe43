import { fail } from "../../control/errors.js";

export interface CharacterNames {
  /** The character with a Unicode name, given in any case. */
  find(name: string): number | undefined;
  nameOf(code: number): string | undefined;
}

function tableIsMissing(): never {
  return fail("Unicode character names are not in this program: build it with --include char-from-name");
}

/** `name-table.ts` sets the members, in a program that has it. */
export const characterNames: CharacterNames = { find: tableIsMissing, nameOf: tableIsMissing };
