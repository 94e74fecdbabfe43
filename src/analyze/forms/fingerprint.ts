// Hooks and advice find a function by `equal`, so that a lambda is added once, and removed by writing it again.

import { hashString } from "../../../runtime/primitives/hash-tables/hashing.js";
import { basicText } from "../../../runtime/primitives/print/basic-printer.js";
import { makeString } from "../../../runtime/values/string.js";
import type { Value } from "../../../runtime/values/value.js";
import type { Analysis } from "../analysis.js";
import type { Node } from "../core.js";

/** The last two are what `add-function` and `remove-function` expand to. */
export const COMPARING_CALLS = new Set([
  "add-hook",
  "remove-hook",
  "advice-add",
  "advice-remove",
  "advice-member-p",
  "advice--with",
  "advice--remove-function",
]);

function countUses({ scope }: Analysis): number {
  let uses = 0;
  for (; scope; scope = scope.outer)
    if (typeof scope.meaning !== "string") uses += scope.meaning.reads + scope.meaning.values.length;
  return uses;
}

/** A lambda that captures no variable is all in its text, and gets a hash of that for `equal` to compare. */
export function analyzeComparable(form: Value, analysis: Analysis): Node {
  const uses = countUses(analysis);
  const node = analysis.analyze(form);
  if (node.kind === "lambda" && countUses(analysis) === uses)
    node.fingerprint = hashString(makeString(basicText(form, true)));
  return node;
}
