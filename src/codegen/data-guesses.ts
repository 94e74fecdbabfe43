// Guesses from a file's text at the data that it works on. They only decide which fast paths are written inline.

import type { SourceFile } from "../reader/source-file.js";

export interface DataGuesses {
  computesWithFloats: boolean;
  /** It indexes bool-vectors or char-tables. */
  indexesTables: boolean;
}

const STRING_OR_COMMENT = /\?\\?[^]|"[^"\\]*(?:\\[^][^"\\]*)*"|;.*/g;
const FLOAT_USE = /[\s(]-?\d*\.\d+(?:e[-+]?\d+)?(?=[\s)])|\((?:float|sqrt|sin|cos|atan|exp) /g;
/** Most files have a float or two, for a delay or a version. */
const MOST_CHARACTERS_A_USE = 1500;

const guesses = new WeakMap<SourceFile, DataGuesses>();

export function guessData(source: SourceFile): DataGuesses {
  let guess = guesses.get(source);
  if (guess === undefined) {
    const code = source.text.replace(STRING_OR_COMMENT, "");
    const floatUses = code.match(FLOAT_USE)?.length ?? 0;
    guess = {
      computesWithFloats: floatUses * MOST_CHARACTERS_A_USE > Math.max(code.length, MOST_CHARACTERS_A_USE),
      indexesTables: /bool-vector|char-table/.test(code),
    };
    guesses.set(source, guess);
  }
  return guess;
}
