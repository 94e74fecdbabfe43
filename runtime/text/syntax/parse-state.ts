import { checkFixnum } from "../../control/checks.js";
import { car, cdr } from "../../control/list-access.js";
import { Cons, list, listFrom } from "../../values/cons.js";
import { bool, type Value } from "../../values/value.js";
import { Comment, FENCED } from "./comments.js";
import { ENDS_FIRST, STARTS_FIRST } from "./descriptors.js";
import { syntaxTableSymbol } from "./syntax-tables.js";

/** What `parse-partial-sexp` knows at a position. */
export class ParseState {
  depth = 0;
  minDepth = 0;
  /** The positions of the open parentheses, outermost first. */
  readonly opens: number[] = [];
  /** The start of the last complete expression at this level, and of the last one begun. */
  lastComplete: number | null = null;
  lastBegun: number | null = null;
  /** The character that will end the string, or true if a fence will. */
  string: number | true | null = null;
  comment: Comment | undefined = undefined;
  /** The start of that string or comment. */
  start = -1;
  quoted = false;
  /** The syntax of the last character, while the next may combine with it; else 0. */
  previous = 0;

  toLisp(): Value {
    const { comment, previous } = this;
    const style = comment?.style === FENCED ? syntaxTableSymbol : comment?.style || null;
    return list(
      this.depth,
      this.opens.at(-1) ?? null,
      this.lastComplete,
      this.string,
      comment ? (comment.nests ? comment.depth : true) : null,
      bool(this.quoted),
      this.minDepth,
      style,
      comment || this.string !== null ? this.start : null,
      listFrom(this.opens),
      this.quoted || previous & (STARTS_FIRST | ENDS_FIRST) ? previous : null,
    );
  }
}

export function parseStateFromLisp(elements: Value): ParseState {
  const state = new ParseState();
  if (elements === null) return state;
  const fields: Value[] = [];
  for (let tail: Value = elements; fields.length < 11; tail = cdr(tail)) fields.push(car(tail));
  const { 0: depth, 3: string, 4: comment, 5: quoted, 7: style, 8: start, 9: opens, 10: previous } = fields;
  state.minDepth = state.depth = typeof depth === "number" ? depth : 0;
  state.string = string === null || typeof string === "number" ? string : true;
  if (comment !== null && comment !== 0) {
    const nests = typeof comment === "number" && comment > 0;
    state.comment = new Comment(style === null ? 0 : typeof style === "number" ? style : FENCED, nests, 0);
    if (nests) state.comment.depth = comment;
  }
  state.quoted = quoted !== null;
  state.start = typeof start === "number" ? start : -1;
  for (let tail = opens; tail instanceof Cons; tail = tail.cdr) state.opens.push(checkFixnum(tail.car));
  state.previous = typeof previous === "number" ? previous : 0;
  return state;
}
