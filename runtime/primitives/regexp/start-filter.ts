// Finds where a match might start by its first few characters, reading each character of the text once
// (the shift-and method). A program gets a filter when its first character alone has proved a poor guide.

import { unitAt } from "../../values/text-encoding.js";
import type { Instruction } from "./instruction.js";
import type { Program } from "./program.js";
import type { Subject } from "./subject.js";

const MOST_CHARACTERS = 8;
const MOST_INSTRUCTIONS = 400;
/** Sets a mask that has been worked out apart from 0. */
const KNOWN = 1 << 29;

export class StartFilter {
  /** For each of the first characters of a match, the instructions that might take it. */
  readonly layers: Instruction[][] = [];
  /** For each ASCII character, a bit for each layer that takes it. */
  private readonly masks = new Int32Array(0x80);

  constructor(private readonly program: Program) {
    let layer = takersFrom([program.start], []);
    while (layer !== undefined && this.layers.push(layer) < MOST_CHARACTERS) {
      const runs = layer.filter(({ operation }) => operation === "run");
      layer = takersFrom(
        layer.map(({ next }) => next),
        runs,
      );
    }
  }

  /** The first place from `index` on where a match that ends by `limit` might start, or -1. */
  find(subject: Subject, index: number, limit: number): number {
    const { masks, program } = this;
    const { text, codes, gapStart, gapSize } = subject;
    const last = this.layers.length - 1;
    // Bit N says that the N + 1 characters just read could begin a match.
    for (let begun = 0; index < limit; index++) {
      const unit =
        text !== undefined ? unitAt(text, index) : codes[index < gapStart ? index : index + gapSize];
      begun = (begun << 1) | 1;
      if (unit < 0x80) begun &= masks[unit] || this.learn(unit);
      else if (!program.admits(program.start, subject.toCharacter(unit))) begun &= ~1;
      if (begun >> last !== 0) return index - last;
    }
    return -1;
  }

  private learn(code: number): number {
    const takes = (taker: Instruction) =>
      this.program.admits(taker.operation === "run" ? taker.other : taker, code);
    return (this.masks[code] = this.layers.reduce(
      (mask, layer, bit) => mask | (Number(layer.some(takes)) << bit),
      KNOWN,
    ));
  }
}

/**
 * The instructions that might take the next character, after `entries` or within `runs`. It is undefined
 * if the match might need no more, or if there are too many to follow.
 */
function takersFrom(entries: Instruction[], runs: Instruction[]): Instruction[] | undefined {
  const takers = new Set(runs);
  const reached = new Set(entries);
  for (const instruction of reached) {
    const { operation, next } = instruction;
    if (operation === "match" || operation === "backref" || reached.size > MOST_INSTRUCTIONS)
      return undefined;
    if (operation === "set" || operation === "placed" || operation === "run") {
      takers.add(instruction);
      if (operation === "run" && instruction.min === 0) reached.add(next);
    } else if (operation === "reset" && next.min > 0) reached.add(next.other);
    else reached.add(next).add(instruction.other).add(instruction.exit);
  }
  return [...takers];
}
