import { type Assertion, type CharacterSet, UNBOUNDED } from "./tree.js";

/**
 * | Operation   | Does                                                                            |
 * | ----------- | ------------------------------------------------------------------------------- |
 * | `set`       | takes one character of `set`                                                    |
 * | `placed`    | the same, where its syntax depends on its place                                 |
 * | `run`       | takes `min` to `max` characters of the set `other`, as many as possible         |
 * | `fork`      | tries `next`, then `other`                                                      |
 * | `open`      | starts a group, whose edges are in `slot` and the slot after it                 |
 * | `close`     | ends it                                                                         |
 * | `backref`   | takes that group's text again                                                   |
 * | `assert`    | checks `assertion`                                                              |
 * | `loop`      | tries the body `next`, then the exit `other`; only the exit after an empty turn |
 * | `lazy-loop` | tries the exit `next`, then `other`, unless the last turn was empty             |
 * | `mark`      | notes in `slot` where a turn of a lazy loop starts                              |
 * | `reset`     | clears the counter in `slot`                                                    |
 * | `count`     | counts a turn: goes to `other` below `min`, to `exit` at `max`, else to `next`  |
 * | `match`     | succeeds                                                                        |
 */
export type Operation =
  | "set"
  | "placed"
  | "run"
  | "fork"
  | "open"
  | "close"
  | "backref"
  | "assert"
  | "loop"
  | "lazy-loop"
  | "mark"
  | "reset"
  | "count"
  | "match";

/** An instruction's entries in its program's table: the end of the text, ASCII, and one that stays unknown. */
export const ROW_LENGTH = 130;

const EMPTY_SET: CharacterSet = { negated: false, ranges: [] };

/** A node of a program's graph. One class for all operations keeps the matcher's reads monomorphic. */
export class Instruction {
  next: Instruction;
  other: Instruction;
  exit: Instruction;
  /** The index of the entry for character 0 in the program's table. */
  readonly row: number;
  slot = 0;
  min = 0;
  max = UNBOUNDED;
  /** For a run: whether a shorter one could never lead to a match that the longest does not. */
  isFinal = false;
  set = EMPTY_SET;
  assertion: Assertion = "point";

  constructor(
    readonly id: number,
    readonly operation: Operation,
    next: Instruction | undefined,
  ) {
    this.next = this.other = this.exit = next ?? this;
    this.row = id * ROW_LENGTH + 1;
  }
}
