// Finds the clauses of a conditional that compare one value with constants, as `pcase` and `cl-case` write them.

import { LispString } from "../../runtime/values/string.js";
import { isSymbol } from "../../runtime/values/symbol.js";
import { isAscii } from "../../runtime/values/text-encoding.js";
import type { Value } from "../../runtime/values/value.js";
import type { Conditional, Node } from "./core.js";
import { properList } from "./forms/syntax.js";

const FEWEST_CLAUSES = 4;
const ACCESSORS = new Set(["car", "cdr", "car-safe", "cdr-safe"]);

/** A test that holds if `subject` is one of `keys`: all strings, or all symbols and integers. */
interface Comparison {
  subject: Node;
  keys: Value[];
}

export interface Dispatch {
  /** The index of the first of the clauses. */
  start: number;
  subject: Node;
  /** For each clause. */
  keys: Value[][];
}

const isTextKey = (key: Value): boolean => key instanceof LispString;

/** Whether both give the same value with no effect, when nothing runs between them. */
function isSameRead(a: Node, b: Node): boolean {
  if (a.kind === "local") return b.kind === "local" && a.variable === b.variable;
  if (a.kind === "global") return b.kind === "global" && a.symbol === b.symbol;
  if (a.kind !== "operation" || b.kind !== "operation" || a.operator !== b.operator) return false;
  return ACCESSORS.has(a.operator.name) && isSameRead(a.args[0], b.args[0]);
}

function agree(a: Comparison, b: Comparison | undefined): b is Comparison {
  return b !== undefined && isSameRead(a.subject, b.subject) && isTextKey(a.keys[0]) === isTextKey(b.keys[0]);
}

function comparisonIn(test: Node): Comparison | undefined {
  if (test.kind === "or") {
    const parts = test.operands.map(comparisonIn);
    const [first] = parts;
    return first && parts.every((part) => agree(first, part))
      ? { subject: first.subject, keys: parts.flatMap(({ keys }) => keys) }
      : undefined;
  }
  if (test.kind !== "operation") return undefined;
  const { name } = test.operator;
  if (name === "null") return { subject: test.args[0], keys: [null] };
  const [subject, other] =
    name !== "memq" && test.args[0]?.kind === "constant" ? test.args.toReversed() : test.args;
  if (other?.kind !== "constant") return undefined;
  const { value } = other;
  // Beyond ASCII, equal texts may be unequal strings.
  if (name === "equal" && value instanceof LispString && isAscii(value.text))
    return { subject, keys: [value] };
  const keys = name === "eq" ? [value] : name === "memq" ? properList(value) : undefined;
  return keys?.length && keys.every((key) => isSymbol(key) || typeof key === "number")
    ? { subject, keys }
    : undefined;
}

/** The longest run of such clauses, if it is worth a `switch`. */
export function findDispatch({ clauses }: Conditional): Dispatch | undefined {
  if (clauses.length < FEWEST_CLAUSES) return undefined;
  const comparisons = clauses.map(({ test }) => comparisonIn(test));
  let longest: Dispatch | undefined;
  for (let start = 0; start < clauses.length;) {
    const first = comparisons[start];
    const keys: Value[][] = [];
    for (let next = first; first && agree(first, next); next = comparisons[start + keys.length])
      keys.push(next.keys);
    if (first && keys.length > (longest?.keys.length ?? FEWEST_CLAUSES - 1))
      longest = { start, subject: first.subject, keys };
    start += keys.length || 1;
  }
  return longest;
}
