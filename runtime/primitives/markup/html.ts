// Splits HTML into tags and text. Nothing is an error.

import { HtmlBuilder } from "./html-builder.js";
import { FLAGS } from "./html-elements.js";
import { namedCharacter } from "./html-entities.js";
import { isBlank, referencedCharacter, Scanner } from "./scanner.js";
import { appendText, type Element, element } from "./tree.js";

const START_TAG = /<([a-z][\w:.-]*)\s*/iy;
const TAG_END = /\/?>|$/y;
const ATTRIBUTE = /([a-z_:.][\w:.-]*)\s*(?:=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]*)))?\s*/iy;
const JUNK = /(?:(?!\/>)[^\s>])*\s*/y;
const END_TAG = /<\/(?:([a-z_:.][\w:.-]*)[^>]*>?)?/iy;
const COMMENT = /<!--(?:([^]*?)--!?>|[^]*)/y;
const DOCTYPE = /<!doctype[^>]*>?/iy;
const INSTRUCTION = /<\?(?:([a-z_:][^>]*)>?)?/iy;
const REFERENCE = /&(?:#(x[\da-f]*|\d*);?|(\w+);)|&/iy;
const REFERENCES = /&(?:#(x[\da-f]*|\d*);?|(\w+);)/gi;
const TEXT = /[^<&]+/y;
const LESS_THAN = /</y;
const SPACE = /[ \t\r\n]+/y;
const RAW_TEXT = new Map([
  ["script", /[^]*?(?=<\/script|$)/iy],
  ["style", /[^]*?(?=<\/style|$)/iy],
]);

function resolve(written: string, digits: string | undefined, name = ""): string {
  return digits === undefined ? (namedCharacter(name) ?? written) : (referencedCharacter(digits) ?? "");
}

function readStartTag(scanner: Scanner, builder: HtmlBuilder, name: string): void {
  const opened = element(name);
  const given = new Set<string>();
  let end;
  while (!(end = scanner.take(TAG_END))) {
    const [, written, ...values] = scanner.take(ATTRIBUTE) ?? scanner.take(JUNK) ?? [];
    const key = written?.toLowerCase();
    if (key === undefined || given.has(key)) continue;
    given.add(key);
    const value = values.find((found) => found !== undefined)?.replace(REFERENCES, resolve);
    if (value !== undefined || FLAGS.has(key)) opened.attributes.push([key, value ?? key]);
  }
  builder.start(opened, end[0] !== ">");
  const pattern = builder.current === opened && RAW_TEXT.get(name);
  const raw = pattern && scanner.take(pattern)?.[0];
  if (raw) appendText(opened, raw, "cdata");
}

function readText(scanner: Scanner, builder: HtmlBuilder): void {
  const reference = scanner.take(REFERENCE);
  const text = reference
    ? resolve(reference[0], reference[1], reference[2])
    : (scanner.take(TEXT)?.[0] ?? "");
  const isLayout =
    !reference && isBlank(text) && (scanner.atEnd || (scanner.sees("<") && !builder.keepsSpace));
  if (!isLayout && text !== "") builder.text(text);
}

function dropPrefixes(node: Element): void {
  node.name = node.name.replace(/^[^:]+:(?=.)/, "");
  for (const child of node.children) if (child.kind === "element") dropPrefixes(child);
}

export function parseHtml(source: string): Element {
  const scanner = new Scanner(source);
  const builder = new HtmlBuilder();
  let inProlog = true;
  for (let match; !scanner.atEnd;) {
    if (inProlog && scanner.take(SPACE)) continue;
    if ((match = scanner.take(COMMENT))) {
      if (match[1] !== undefined) builder.add({ kind: "comment", text: match[1] });
    } else if ((match = scanner.take(INSTRUCTION))) {
      if (match[1] !== undefined) builder.add({ kind: "opaque", text: match[1] });
    } else if (!scanner.take(DOCTYPE)) {
      inProlog = false;
      if ((match = scanner.take(START_TAG))) readStartTag(scanner, builder, match[1].toLowerCase());
      else if ((match = scanner.take(END_TAG))) builder.end(match[1]?.toLowerCase() ?? "");
      else if (!scanner.take(LESS_THAN)) readText(scanner, builder);
      else if (builder.current) appendText(builder.current, "<");
    }
  }
  dropPrefixes(builder.document);
  return builder.document;
}
