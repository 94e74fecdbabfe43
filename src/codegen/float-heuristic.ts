import type { SourceFile } from "../reader/source-file.js";

const STRING_OR_COMMENT = /\?\\?[^]|"[^"\\]*(?:\\[^][^"\\]*)*"|;.*/g;
const FLOAT_USE = /[\s(]-?\d*\.\d+(?:e[-+]?\d+)?(?=[\s)])|\((?:float|sqrt|sin|cos|atan|exp) /g;
/** Most files have a float or two, for a delay or a version. */
const MOST_CHARACTERS_A_USE = 1500;

const verdicts = new WeakMap<SourceFile, boolean>();

/** A guess from the text. It only decides which fast paths are written inline. */
export function computesWithFloats(source: SourceFile): boolean {
  let verdict = verdicts.get(source);
  if (verdict === undefined) {
    const code = source.text.replace(STRING_OR_COMMENT, "");
    verdict =
      (code.match(FLOAT_USE)?.length ?? 0) * MOST_CHARACTERS_A_USE >
      Math.max(code.length, MOST_CHARACTERS_A_USE);
    verdicts.set(source, verdict);
  }
  return verdict;
}
