// The syntax of format strings.

import { countCharacters, isAscii } from "../../values/text-encoding.js";

export interface Literal {
  readonly text: string;
  /** In characters. */
  readonly length: number;
  readonly isAscii: boolean;
}

/** %[FIELD$][FLAGS][WIDTH][.PRECISION]CONVERSION, with the literal text before it. */
export interface Directive {
  readonly before: Literal;
  /** The number of characters from the percent sign on. */
  readonly length: number;
  /** The argument that it takes, counted from 1; 0 is the template. */
  readonly field: number;
  /** The flags `-`, `0` and `#`. */
  readonly padsRight: boolean;
  readonly padsWithZeros: boolean;
  readonly alternate: boolean;
  /** What the flags `+` and space put before a number that is not negative. */
  readonly plusSign: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** Empty if the template ends first. */
  readonly conversion: string;
}

export interface Template {
  readonly directives: Directive[];
  readonly after: Literal;
}

const DIRECTIVE = /%(?:(\d+)\$)?([-+ #0]*)(\d*)(?:\.(\d*))?([\udc00-\udcff]{3}|[^]|$)/gu;

const MOST_CACHED = 512;
const LONGEST_CACHED = 2048;
const cache = new Map<string, Template>();

export function parseTemplate(text: string): Template {
  let template = cache.get(text);
  if (template === undefined) {
    template = parse(text);
    if (cache.size === MOST_CACHED) cache.clear();
    if (text.length <= LONGEST_CACHED) cache.set(text, template);
  }
  return template;
}

function parse(text: string): Template {
  const directives: Directive[] = [];
  let end = 0;
  let field = 0;
  for (const match of text.matchAll(DIRECTIVE)) {
    const [whole, number, flags, width, precision, conversion] = match;
    const before = literal(text.slice(end, match.index));
    end = match.index + whole.length;
    if (number) field = Number(number) - 1;
    if (conversion !== "%") field++;
    directives.push({
      before,
      length: whole.length,
      field,
      padsRight: flags.includes("-"),
      padsWithZeros: flags.includes("0"),
      alternate: flags.includes("#"),
      plusSign: flags.includes("+") ? "+" : flags.includes(" ") ? " " : "",
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      conversion,
    });
  }
  return { directives, after: literal(text.slice(end)) };
}

function literal(text: string): Literal {
  return { text, length: countCharacters(text), isAscii: isAscii(text) };
}
