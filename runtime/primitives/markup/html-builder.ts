// Makes a tree of any sequence of tags and text, supplying the tags that HTML lets one leave out.

import { HOLDS_TEXT, IN_HEAD, isEndedBy, OUTSIDE_BODY, rankOf, VOID } from "./html-elements.js";
import { appendText, type Element, element, type Node } from "./tree.js";

export class HtmlBuilder {
  readonly document = element("");
  private readonly open: Element[] = [];
  private readonly seen = new Set<string>();
  /** Start tags of `html`, `head` and `body` that were ignored, as their end tags will be. */
  private misplaced = 0;

  get current(): Element | undefined {
    return this.open.at(-1);
  }

  /** Whether white space before a tag counts as text here. */
  get keepsSpace(): boolean {
    const { current } = this;
    if (!current || current.name === "html" || current.name === "head") return false;
    const last = current.children.findLast(({ kind }) => kind !== "comment") ?? current;
    return last.kind === "element" ? HOLDS_TEXT.has(last.name) : last.kind === "text";
  }

  add(node: Node): void {
    (this.current ?? this.document).children.push(node);
  }

  text(text: string): void {
    if (/^(html|head|)$/.test(this.current?.name ?? "")) this.start(element("p"), false);
    if (this.current) appendText(this.current, text);
  }

  start(opened: Element, isEmpty: boolean): void {
    const { name } = opened;
    while (this.current && isEndedBy(this.current.name, name)) this.open.pop();
    this.supplyParents(name);
    const isMisplaced =
      name === "html"
        ? this.open.length > 0
        : name === "head"
          ? this.open.length !== 1
          : name === "body" && this.isOpen(name);
    if (isMisplaced) this.misplaced++;
    else this.push(opened);
    if (isEmpty || VOID.has(name)) this.open.pop();
  }

  end(name: string): void {
    if (this.misplaced > 0 && /^(html|head|body)$/.test(name)) return void this.misplaced--;
    const rank = rankOf(name);
    const index = this.open.findLastIndex((open) => open.name === name || rankOf(open.name) > rank);
    if (this.open[index]?.name === name) this.open.length = index;
  }

  private isOpen(name: string): boolean {
    return this.open.some((open) => open.name === name);
  }

  private push(opened: Element): void {
    // What follows the end of the root still goes inside it, if the root came first.
    const first = this.document.children.at(0);
    (this.current ?? (first?.kind === "element" ? first : this.document)).children.push(opened);
    this.open.push(opened);
    if (opened.name === "head" || opened.name === "body") this.seen.add(opened.name);
  }

  private supplyParents(name: string): void {
    if (name === "html") return;
    if (this.open.length === 0) this.push(element("html"));
    if (name === "head" || name === "body") return;
    if (this.open.length === 1 && IN_HEAD.has(name)) {
      if (this.seen.size === 0) this.push(element("head"));
    } else if (!OUTSIDE_BODY.has(name) && !this.seen.has("body") && !this.isOpen("head"))
      this.push(element("body"));
  }
}
