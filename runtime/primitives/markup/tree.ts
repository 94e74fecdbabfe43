// A parsed document, and its form in Lisp.

import { Cons, list, listFrom } from "../../values/cons.js";
import { makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";

export interface Element {
  kind: "element";
  name: string;
  attributes: [name: string, value: string][];
  children: Node[];
}

/** An `opaque` node, such as a processing instruction, keeps its place but is `nil` in Lisp. */
export type Node = Element | { kind: "text" | "cdata" | "comment" | "opaque"; text: string };

export function element(name: string, attributes: Element["attributes"] = []): Element {
  return { kind: "element", name, attributes, children: [] };
}

export function appendText({ children }: Element, text: string, kind: "text" | "cdata" = "text"): void {
  const last = children.at(-1);
  if (last?.kind === kind) last.text += text;
  else children.push({ kind, text });
}

function nodeToLisp(node: Node): Value {
  if (node.kind === "opaque") return null;
  if (node.kind === "comment") return list(intern("comment"), null, makeString(node.text));
  if (node.kind !== "element") return makeString(node.text);
  const attributes = node.attributes.map(([name, value]) => new Cons(intern(name), makeString(value)));
  return new Cons(intern(node.name), new Cons(listFrom(attributes), listFrom(node.children.map(nodeToLisp))));
}

/** The root element; or, if there are comments beside it, an element `top` with them all. */
export function documentToLisp({ children }: Element, discardComments: boolean): Value {
  const shown = children.filter(({ kind }, index) => kind !== "opaque" || index === children.length - 1);
  if (shown.length > 1 && !discardComments) return nodeToLisp({ ...element("top"), children: shown });
  const root = children.find(({ kind }) => kind === "element");
  return root ? nodeToLisp(root) : null;
}
