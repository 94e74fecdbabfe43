// `(mod (+ (* A B) C) M)`, as in a hash or a random generator. The product seldom fits 32 bits, and often
// not even 53, but the result does. As one operation it needs no big integer.

import type { Node, Operation } from "../core.js";

const REDUCTIONS = new Map([
  ["%", "remainder of product"],
  ["mod", "modulo of product"],
  ["logand", "bits of product"],
]);

const isOperation = (node: Node, name: string): node is Operation =>
  node.kind === "operation" && node.operator.name === name;

/** Reading it before the product is computed, and not after, changes nothing. */
const isPlainRead = ({ kind }: Node): boolean => kind === "constant" || kind === "local" || kind === "global";

/** The operator that does it all, and its operands: A, B, M and perhaps C. */
export function reducedProduct(name: string, [dividend, modulus]: Node[]): [string, Node[]] | undefined {
  const fused = REDUCTIONS.get(name);
  if (!fused || !isPlainRead(modulus)) return undefined;
  const [product, ...addend] = isOperation(dividend, "+") ? dividend.args : [dividend];
  return isOperation(product, "*") && addend.every(isPlainRead)
    ? [fused, [...product.args, modulus, ...addend]]
    : undefined;
}
