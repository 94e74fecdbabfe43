// What a regexp parses to.

export type RegexpNode =
  | { kind: "set"; set: CharacterSet }
  | { kind: "assertion"; assertion: Assertion }
  | { kind: "sequence"; items: RegexpNode[] }
  | { kind: "choice"; items: RegexpNode[] }
  | { kind: "group"; number: number; body: RegexpNode }
  | { kind: "backref"; number: number }
  | Repeat;

export interface Repeat {
  kind: "repeat";
  body: RegexpNode;
  min: number;
  max: number;
  greedy: boolean;
}

/** The `max` of a repeat without one. Not `Infinity`, so that counts stay small integers. */
export const UNBOUNDED = 0x3fffffff;

export type Assertion =
  | "line-start"
  | "line-end"
  | "text-start"
  | "text-end"
  | "point"
  | "word-boundary"
  | "not-word-boundary"
  | "word-start"
  | "word-end"
  | "symbol-start"
  | "symbol-end";

/** Anything that matches exactly one character. */
export interface CharacterSet {
  negated: boolean;
  /** The first and the last character of each range. */
  ranges: number[];
  /** Names such as "alpha". */
  classes?: string[];
  syntax?: number;
  category?: number;
}

export interface ParsedRegexp {
  root: RegexpNode;
  /** One more than the highest group number. */
  groupCount: number;
}
