// Properties of the Unicode Character Database, worked out from what the engine exposes:
// property classes in regexps, and normalization.

const GENERAL_CATEGORIES =
  "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn";

/** The name of the first rule that `code` matches. */
function classify(code: number, rules: readonly (readonly [string, RegExp])[]): string | undefined {
  const character = String.fromCodePoint(code);
  return rules.find(([, pattern]) => pattern.test(character))?.[0];
}

let categoryRules: [string, RegExp][] | undefined;

export function generalCategory(code: number): string {
  categoryRules ??= GENERAL_CATEGORIES.split(" ").map((name) => [name, new RegExp(`\\p{${name}}`, "u")]);
  return classify(code, categoryRules) ?? "Cn";
}

/** Each canonical combining class in rising order, with a mark that has it. */
// prettier-ignore
const COMBINING_CLASSES = [
  [1, 0x334], [6, 0x16ff0], [7, 0x93c], [8, 0x3099], [9, 0x94d], [10, 0x5b0], [11, 0x5b1], [12, 0x5b2],
  [13, 0x5b3], [14, 0x5b4], [15, 0x5b5], [16, 0x5b6], [17, 0x5b7], [18, 0x5b8], [19, 0x5b9], [20, 0x5bb],
  [21, 0x5bc], [22, 0x5bd], [23, 0x5bf], [24, 0x5c1], [25, 0x5c2], [26, 0xfb1e], [27, 0x64b], [28, 0x64c],
  [29, 0x64d], [30, 0x618], [31, 0x619], [32, 0x61a], [33, 0x651], [34, 0x652], [35, 0x670], [36, 0x711],
  [84, 0xc55], [91, 0xc56], [103, 0xe38], [107, 0xe48], [118, 0xeb8], [122, 0xec8], [129, 0xf71],
  [130, 0xf72], [132, 0xf74], [202, 0x321], [214, 0x1dce], [216, 0x31b], [218, 0x1dfa], [220, 0x316],
  [222, 0x59a], [224, 0x302e], [226, 0x1d16d], [228, 0x5ae], [230, 0x300], [232, 0x315], [233, 0x35c],
  [234, 0x35d], [240, 0x345],
];

/** Normalization sorts marks by class, which shows how the class of one compares with another's. */
export function combiningClass(code: number): number {
  const [mark] = String.fromCodePoint(code).normalize("NFD");
  const swaps = (first: string, second: string) => (first + second).normalize("NFD") !== first + second;
  if (!swaps(mark, "\u0334") && !swaps("\u0345", mark)) return 0;
  return COMBINING_CLASSES.find(([, sample]) => !swaps(mark, String.fromCodePoint(sample)))?.[0] ?? 0;
}

const COMPATIBILITY_TAGS: readonly (readonly [string, RegExp])[] = [
  ["noBreak", /[\xa0\u0f0c\u2007\u2011\u202f]/],
  ["fraction", /[¼-¾⅐-⅟↉]/],
  ["sub", /[\u1d62-\u1d6a\u2080-\u209c\u2c7c]/],
  ["super", /[ª²³¹º\u2070-\u207f℠™\p{Lm}]/u],
  ["circle", /[\u2460-\u2473\u24b6-\u24ea\u3244-\u3247\u3251-\u32bf\u32d0-\u32fe]/],
  ["square", /[\u3300-\u3357\u3371-\u33df\u{1f130}-\u{1f14f}]/u],
  ["wide", /[\u3000\uff01-\uff60\uffe0-\uffe6]/],
  ["narrow", /[\uff61-\uffee]/],
  ["small", /[\ufe50-\ufe6b]/],
  ["vertical", /[\ufe10-\ufe19\ufe30-\ufe48]/],
  ["font", /[ℂℊ-ℓℕℙ-ℝℤℨℬ-ℴ\u{1d400}-\u{1d7ff}]/u],
];

/** One step of decomposition: the characters, and a tag unless the step is canonical. */
export function decomposition(code: number): { tag?: string; text: string } {
  const character = String.fromCodePoint(code);
  const parts = [...character.normalize("NFD")];
  if (/[가-힣]/.test(character)) return { text: character };
  if (parts[0] === character) {
    const text = character.normalize("NFKC");
    return text === character ? { text } : { tag: classify(code, COMPATIBILITY_TAGS) ?? "compat", text };
  }
  const composed = character.normalize("NFC");
  if (composed !== character) return { text: composed };
  return { text: parts.slice(0, -1).join("").normalize("NFC") + parts.at(-1) };
}

/** Unicode encodes the digits of each script in order, in a run of ten. */
export function decimalDigitValue(code: number): number | undefined {
  let first = code + 1;
  while (first > 0 && /\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return first > code ? undefined : (code - first) % 10;
}

export function numericValue(code: number): number | undefined {
  if (code >= 0x2160 && code < 0x2180) return [50, 100, 500, 1000][(code & 15) - 12] ?? (code & 15) + 1;
  const character = String.fromCodePoint(code);
  const match = /\p{No}/u.test(character) ? /(\d+)(?:⁄(\d+))?/.exec(character.normalize("NFKC")) : null;
  return match ? Number(match[1]) / Number(match[2] ?? 1) : decimalDigitValue(code);
}

export function isMirrored(code: number): boolean {
  return /\p{Bidi_Mirrored}/u.test(String.fromCodePoint(code));
}

/** A closing bracket comes one or two places after its opening one. */
export function pairedBracket(code: number): number | undefined {
  const category = generalCategory(code);
  if (!isMirrored(code) || (category !== "Ps" && category !== "Pe")) return undefined;
  const [step, wanted] = category === "Ps" ? [1, "Pe"] : [-1, "Ps"];
  return [code + step, code + 2 * step].find((other) => generalCategory(other) === wanted);
}

const MIRROR_PAIRS = "<>«»‹›≤≥≦≧≪≫≮≯≰≱≺≻∈∋∉∌⊂⊃⊄⊅⊆⊇⊢⊣＜＞";

export function mirrorImage(code: number): number | undefined {
  const index = MIRROR_PAIRS.indexOf(String.fromCodePoint(code));
  return index < 0 ? pairedBracket(code) : MIRROR_PAIRS.charCodeAt(index ^ 1);
}

const DIRECTIONAL_CONTROLS: Partial<Record<number, string>> = {
  0x200e: "L",
  0x200f: "R",
  0x202a: "LRE",
  0x202b: "RLE",
  0x202c: "PDF",
  0x202d: "LRO",
  0x202e: "RLO",
  0x2066: "LRI",
  0x2067: "RLI",
  0x2068: "FSI",
  0x2069: "PDI",
};

const BIDI_CLASSES: readonly (readonly [string, RegExp])[] = [
  ["B", /[\n\r\x1c-\x1e\x85\u2029]/],
  ["S", /[\t\v\x1f]/],
  ["CS", /[,./:\xa0\u060c\u202f\u2044，．／：]/],
  ["WS", /[\f\p{Z}]/u],
  ["NSM", /[\p{Mn}\p{Me}]/u],
  ["EN", /[0-9²³¹\u06f0-\u06f9⁰⁴-⁹₀-₉０-９\u{1d7ce}-\u{1d7ff}]/u],
  ["AN", /[\u0600-\u0605\u0660-\u0669\u066b\u066c\u06dd]/],
  ["ES", /[-+⁺⁻₊₋−＋－]/],
  ["ET", /[#%°±\u066a‰-‴\p{Sc}]/u],
  ["BN", /[\p{Cc}\p{Cf}]/u],
  ["AL", /[\u0600-\u07bf\u0860-\u08ff\ufb50-\ufdff\ufe70-\ufefe]/],
  ["R", /[\u0590-\u085f\ufb1d-\ufb4f\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u],
  ["ON", /(?=[\p{P}\p{S}\p{No}])\p{Script=Common}/u],
];

export function bidiClass(code: number): string {
  return DIRECTIONAL_CONTROLS[code] ?? classify(code, BIDI_CLASSES) ?? "L";
}
