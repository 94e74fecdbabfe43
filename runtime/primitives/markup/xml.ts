// Parses well-formed XML. Nothing outside the text is read, so an entity stays a node of its own.

import { isBlank, referencedCharacter, Scanner } from "./scanner.js";
import { appendText, type Element, element } from "./tree.js";

const NAME = String.raw`[\p{L}_:][\p{L}\p{M}\p{N}_:.·-]*`;
const QUOTED = `"[^"]*"|'[^']*'`;
const sticky = (source: string): RegExp => new RegExp(source, "uy");

const DECLARATION = /^\uFEFF?(?:<\?xml\s+version[^>]*\?>)?/y;
const DOCTYPE = sticky(
  String.raw`<!DOCTYPE((?:${QUOTED}|[^"'[>])*)(?:\[((?:<!--[^]*?-->|${QUOTED}|[^"'\]])*)\]\s*)?>`,
);
const START_TAG = sticky(`<(${NAME})`);
const ATTRIBUTE = sticky(String.raw`\s+(${NAME})\s*=\s*(?:"([^"<]*)"|'([^'<]*)')`);
const TAG_END = /\s*(\/?)>/y;
const END_TAG = sticky(String.raw`</(${NAME})\s*>`);
const COMMENT = /<!--([^]*?)--(>?)/y;
const INSTRUCTION = /<\?(?!xml[\s?])[^\s?][^]*?\?>/iy;
const CDATA = /<!\[CDATA\[([^]*?)\]\]>/y;
const REFERENCE = sticky(String.raw`&(?:#(x[\da-fA-F]+|\d+)|(${NAME}));`);
const TEXT = /[^<&]+/y;
const SPACE = /\s+/y;
const ENTITY = /<!ENTITY\s+(\S+)\s+(?:"([^"]*)"|'([^']*)')?/g;

const PREDEFINED = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));
const DEEPEST = 256;
/** Bounds what entities that name each other can expand to. */
const MOST_REFERENCES = 100_000;

class Malformed {}

function malformed(): never {
  throw new Malformed();
}

/** What an element inherits. */
interface Scope {
  prefixes: Set<string>;
  preservesSpace: boolean;
  depth: number;
}

class XmlParser {
  private readonly entities = new Map<string, string>();
  /** Entities may then be declared where they are not seen. */
  private hasExternalSubset = false;
  private references = 0;

  constructor(private readonly scanner: Scanner) {}

  document(): Element {
    const { scanner } = this;
    const document = element("");
    scanner.take(DECLARATION);
    this.miscellany(document);
    const doctype = scanner.take(DOCTYPE);
    this.hasExternalSubset = /\s(SYSTEM|PUBLIC)\s/.test(doctype?.[1] ?? "");
    for (const [, name, double, single] of (doctype?.[2] ?? "").matchAll(ENTITY))
      if (!this.entities.has(name)) this.entities.set(name, double ?? single ?? "");
    this.miscellany(document);
    document.children.push(this.element({ prefixes: new Set(["xml"]), preservesSpace: false, depth: 0 }));
    this.miscellany(document);
    return scanner.atEnd ? document : malformed();
  }

  private miscellany(document: Element): void {
    while (this.scanner.take(SPACE) || this.aside(document));
  }

  /** Reads a comment or a processing instruction, if one comes next. */
  private aside({ children }: Element): boolean {
    const comment = this.scanner.take(COMMENT);
    if (comment) children.push({ kind: "comment", text: comment[2] ? comment[1] : malformed() });
    else if (this.scanner.take(INSTRUCTION)) children.push({ kind: "opaque", text: "" });
    else return false;
    return true;
  }

  /** A character, or else the name of a declared entity. */
  private reference(scanner: Scanner): string | { entity: string } {
    const [, digits, entity] = scanner.take(REFERENCE) ?? malformed();
    if (digits !== undefined) return referencedCharacter(digits) ?? malformed();
    const isKnown = this.entities.has(entity) || this.hasExternalSubset;
    return PREDEFINED.get(entity) ?? (isKnown ? { entity } : malformed());
  }

  private attributeValue(written: string, depth = 0): string {
    if (depth > 0 && (depth > DEEPEST || ++this.references > MOST_REFERENCES)) malformed();
    let value = "";
    for (const scanner = new Scanner(written); !scanner.atEnd;) {
      const part = scanner.take(TEXT)?.[0].replace(/[\t\n]/g, " ") ?? this.reference(scanner);
      value +=
        typeof part === "string"
          ? part
          : this.attributeValue(this.entities.get(part.entity) ?? "", depth + 1);
    }
    return value;
  }

  private element(outer: Scope): Element {
    const { scanner } = this;
    const [, tag] = (outer.depth <= DEEPEST && scanner.take(START_TAG)) || malformed();
    const scope = { ...outer, depth: outer.depth + 1 };
    const attributes = new Map<string, string>();
    for (let match; (match = scanner.take(ATTRIBUTE));) {
      const [, name, double, single] = match;
      if (attributes.has(name)) malformed();
      attributes.set(name, this.attributeValue(double ?? single));
      if (name.startsWith("xmlns:"))
        scope.prefixes = new Set(scope.prefixes).add(name.slice("xmlns:".length));
      if (name === "xml:space") scope.preservesSpace = attributes.get(name) === "preserve";
    }
    const local = (name: string): string =>
      name.replace(/^([^:]+):/, (whole, prefix: string) => (scope.prefixes.has(prefix) ? "" : whole));
    const parsed = element(local(tag));
    for (const [name, value] of attributes)
      if (!/^xmlns(:|$)/.test(name)) parsed.attributes.push([local(name), value]);
    if ((scanner.take(TAG_END) ?? malformed())[1]) return parsed;
    this.content(parsed, scope);
    return scanner.take(END_TAG)?.[1] === tag ? parsed : malformed();
  }

  private content(parent: Element, scope: Scope): void {
    const { scanner } = this;
    let keepsSpace = scope.preservesSpace;
    for (let match; !scanner.sees("</");) {
      if ((match = scanner.take(TEXT))) {
        const [text] = match;
        if (text.includes("]]>")) malformed();
        if (!keepsSpace && isBlank(text) && this.isBetweenNodes(parent)) continue;
        appendText(parent, text);
        // Text that starts with white space, or is not ASCII, makes the rest of the element mixed content.
        keepsSpace ||= /^[ \t\n]|[^\0-\x7f]/.test(text);
      } else if (scanner.sees("&")) {
        const part = this.reference(scanner);
        if (typeof part === "string") appendText(parent, part);
        else parent.children.push({ kind: "opaque", text: part.entity });
      } else if ((match = scanner.take(CDATA))) appendText(parent, match[1], "cdata");
      else if (!this.aside(parent)) parent.children.push(this.element(scope));
    }
  }

  private isBetweenNodes({ children }: Element): boolean {
    if (children.length === 0) return this.scanner.sees("<") && !this.scanner.sees("</");
    return this.scanner.sees("<") && children[0].kind !== "text" && children.at(-1)?.kind !== "text";
  }
}

/** `undefined` unless the text is well formed. */
export function parseXml(source: string): Element | undefined {
  if (/[^\t\n\r -\uFFFD]/.test(source)) return undefined;
  try {
    return new XmlParser(new Scanner(source.replace(/\r\n?/g, "\n"))).document();
  } catch (thrown) {
    if (thrown instanceof Malformed) return undefined;
    throw thrown;
  }
}
