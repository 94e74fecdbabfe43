// The names that Emacs 28.2 has when it starts. `npm run emacs-names` writes the list.

export type NameGroup = "primitives" | "functions" | "variables";

/** `functions` are written in Lisp, and preloaded or autoloaded; `primitives` are written in C. */
export type EmacsNames = Record<NameGroup, Set<string>>;

const LONGEST_SHARED = 35;

/** A paragraph a group. A name starts with a digit in base 36: how much it shares with the one before. */
export function encodeNames(groups: Record<NameGroup, string[]>): string {
  const encode = (name: string, index: number, names: string[]): string => {
    let shared = 0;
    while (shared < Math.min(LONGEST_SHARED, name.length) && name[shared] === names[index - 1]?.[shared])
      shared++;
    return shared.toString(36) + name.slice(shared);
  };
  const paragraph = (names: string[]): string =>
    names
      .toSorted()
      .map(encode)
      .join(" ")
      .replace(/(.{100}\S*) /g, "$1\n");
  return `${[groups.primitives, groups.functions, groups.variables].map(paragraph).join("\n\n")}\n`;
}

export function decodeNames(text: string): EmacsNames {
  const [primitives, functions, variables] = text
    .trim()
    .split(/\r?\n\r?\n/)
    .map((paragraph) => {
      let name = "";
      return new Set(
        paragraph.split(/\s+/).map((word) => (name = name.slice(0, parseInt(word[0], 36)) + word.slice(1))),
      );
    });
  return { primitives, functions, variables };
}
