import { fail } from "../../control/errors.js";

/** Finds a character by its Unicode name, in any case. `name-table.ts` sets it, in a program that has the table. */
export const characterNames: { find(name: string): number | undefined } = {
  find: () => fail("Unicode character names are not in this program: build it with --include char-from-name"),
};
