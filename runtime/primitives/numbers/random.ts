import { isFixnum } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { type Integer, isInteger, normalizeInteger } from "../../values/number.js";
import { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { bitLength } from "./bits.js";

const WORD = 2 ** 32;
const FIXNUM_BITS = 62;

/** The state of the generator sfc32: three words and a counter. */
let state: Int32Array | undefined;

function nextWord(): number {
  const words = (state ??= crypto.getRandomValues(new Int32Array(4)));
  const result = (words[0] + words[1] + words[3]++) | 0;
  words[0] = words[1] ^ (words[1] >>> 9);
  words[1] = words[2] + (words[2] << 3);
  words[2] = ((words[2] << 21) | (words[2] >>> 11)) + result;
  return result >>> 0;
}

function seed(text: string): void {
  state = Int32Array.of(0, 0, 0, 1);
  for (let index = 0; index < text.length; index++) {
    state[0] ^= text.charCodeAt(index);
    nextWord();
  }
  for (let round = 0; round < 16; round++) nextWord();
}

function randomBits(count: number): bigint {
  let bits = 0n;
  for (let made = 0; made < count; made += 32) bits = (bits << 32n) | BigInt(nextWord());
  return BigInt.asUintN(count, bits);
}

/** Draws again rather than favour some results. */
function randomBelow(limit: Integer): Integer {
  for (;;) {
    if (typeof limit === "number" && limit <= WORD) {
      const word = nextWord();
      const remainder = word % limit;
      if (word - remainder + limit <= WORD) return remainder;
    } else {
      const bits = randomBits(bitLength(BigInt(limit)));
      if (bits < limit) return normalizeInteger(bits);
    }
  }
}

/** @lisp random */
export function random(limit: Value = null): Integer {
  if (isInteger(limit) && limit > 0) return randomBelow(limit);
  if (typeof limit === "bigint" && !isFixnum(limit)) wrongType("natnump", limit);
  if (limit === true) state = undefined;
  if (limit instanceof LispString) seed(limit.text);
  return normalizeInteger(BigInt.asIntN(FIXNUM_BITS, randomBits(FIXNUM_BITS)));
}
