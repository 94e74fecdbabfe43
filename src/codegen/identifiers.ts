/** The names that JavaScript reserves, and the globals that compiled code uses. */
export const KEYWORDS =
  `arguments await break case catch class const continue debugger default delete do else enum eval export
      extends false finally for function if implements import in instanceof interface let new null package
      private protected public return static super switch this throw true try typeof undefined var void while
      with yield Array Infinity Math NaN __proto__`.split(/\s+/);

const WORDS: Record<string, string | undefined> = {
  "+": "plus",
  "*": "star",
  "<": "lt",
  ">": "gt",
  "=": "eq",
  "%": "percent",
  "?": "p",
  "!": "bang",
  "&": "and",
  "`": "backquote",
  ",": "comma",
};

/** The same few names come again and again. */
const spellings = new Map<string, string>();

function spell(name: string): string {
  const spelled = name
    .slice(0, 80)
    .replace(/[^A-Za-z0-9_]/g, (character) => (WORDS[character] ? `_${WORDS[character]}_` : "_"));
  return /^[A-Za-z_]/.test(spelled) ? spelled : `_${spelled}`;
}

export function identifierFor(name: string): string {
  let spelled = spellings.get(name);
  if (spelled === undefined) spellings.set(name, (spelled = spell(name)));
  return spelled;
}

/** Hands out names, numbering those that are asked for again. */
export class NamePool {
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly reserved = new Set<string>()) {}

  take(stem: string): string {
    let count = this.counts.get(stem) ?? 0;
    let name: string;
    do name = ++count === 1 ? stem : `${stem}_${count}`;
    while (this.taken.has(name) || this.reserved.has(name));
    this.counts.set(stem, count);
    this.taken.add(name);
    return name;
  }
}
