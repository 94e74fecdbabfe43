import { plainError } from "../../control/errors.js";
import { defineError, signal } from "../../control/signal.js";
import { makeString } from "../../values/string.js";
import { RAW_BYTE_BASE } from "../../values/text-encoding.js";
import { isClassName } from "./character-set.js";
import { syntaxClassOf, WORD } from "./syntax-classes.js";
import { type Assertion, type CharacterSet, type ParsedRegexp, type RegexpNode, UNBOUNDED } from "./tree.js";

export const invalidRegexp = defineError("invalid-regexp", "Invalid regexp", plainError);

const MAX_COUNT = 0xffff;
const MAX_RECORDED_GROUP = 255;
const MAX_DEPTH = 1000;
const FIRST_RAW_BYTE = RAW_BYTE_BASE + 0x80;

/** `spaces`, if given, is the regexp that stands for each run of spaces. */
export function parseRegexp(codes: number[], spaces?: number[]): ParsedRegexp {
  return new Parser(codes, spaces).parse();
}

function invalid(message: string): never {
  return signal(invalidRegexp, makeString(message));
}

function literal(code: number, negated = false): RegexpNode {
  return { kind: "set", set: { negated, ranges: [code, code] } };
}

function join(kind: "sequence" | "choice", items: RegexpNode[]): RegexpNode {
  return items.length === 1 ? items[0] : { kind, items };
}

/** The items of one alternative so far. */
class Branch {
  readonly items: RegexpNode[] = [];
  /** Where the operand of a following `*` starts, or -1 where `*` is an ordinary character. */
  private operand = -1;
  private endsInLiteral = false;
  /** How many repeats are stacked on the operand. */
  repeats = 0;

  get hasOperand(): boolean {
    return this.operand >= 0;
  }

  add(node: RegexpNode): void {
    this.operand = this.items.push(node) - 1;
    this.endsInLiteral = false;
    this.repeats = 0;
  }

  /** Ordinary characters form one operand, except for one that has an operator right after it. */
  addLiteral(code: number, beforeOperator: boolean): void {
    if (this.endsInLiteral && !beforeOperator) this.items.push(literal(code));
    else this.add(literal(code));
    this.endsInLiteral = true;
  }

  /** An anchor joins the operand before it: `ab\b*` repeats all of `ab\b`. */
  addAnchor(assertion: Assertion): void {
    this.items.push({ kind: "assertion", assertion });
    this.endsInLiteral = false;
  }

  repeat(min: number, max: number, greedy: boolean): void {
    const body = join("sequence", this.items.splice(this.operand));
    this.items.push({ kind: "repeat", body, min, max, greedy });
    this.endsInLiteral = false;
    if (++this.repeats > MAX_DEPTH) invalid("Regular expression too big");
  }
}

class Parser {
  private index = 0;
  private highestGroup = 0;
  private readonly openGroups: number[] = [];
  /** Where the last copy of `spaces` ends. */
  private spacesEnd = 0;

  constructor(
    private readonly codes: number[],
    private readonly spaces: number[] | undefined,
  ) {}

  parse(): ParsedRegexp {
    const root = this.alternatives();
    if (this.index < this.codes.length) invalid("Unmatched ) or \\)");
    return { root, groupCount: Math.min(this.highestGroup, MAX_RECORDED_GROUP) + 1 };
  }

  /** The character `offset` ahead if it is ASCII, else a stand-in that is no operator; "" at the end. */
  private peek(offset = 0): string {
    const index = this.index + offset;
    return index < this.codes.length ? String.fromCharCode(Math.min(this.codes[index], 0x80)) : "";
  }

  private sees(text: string): boolean {
    return this.peek() === text[0] && (text.length === 1 || this.peek(1) === text[1]);
  }

  private eat(text: string): boolean {
    const found = this.sees(text);
    if (found) this.index += text.length;
    return found;
  }

  private next(endMessage = "Premature end of regular expression"): number {
    return this.index < this.codes.length ? this.codes[this.index++] : invalid(endMessage);
  }

  private atBranchEnd(): boolean {
    return this.index === this.codes.length || this.sees("\\|") || this.sees("\\)");
  }

  private atPostfix(): boolean {
    return this.sees("*") || this.sees("+") || this.sees("?");
  }

  private alternatives(): RegexpNode {
    const branches: RegexpNode[] = [];
    do {
      const branch = new Branch();
      if (this.eat("^")) branch.addAnchor("line-start");
      while (!this.atBranchEnd()) this.item(branch);
      branches.push(join("sequence", branch.items));
    } while (this.eat("\\|"));
    return join("choice", branches);
  }

  private item(branch: Branch): void {
    if (branch.hasOperand && this.atPostfix()) return this.postfix(branch);
    if (this.spaces && this.sees(" ") && this.expandSpaces(this.spaces)) return;
    const character = this.peek();
    const code = this.next();
    if (character === "\\") this.escape(branch);
    else if (character === "[") branch.add({ kind: "set", set: this.bracket() });
    else if (character === ".") branch.add(literal(0x0a, true));
    else if (character === "$" && this.atBranchEnd()) branch.addAnchor("line-end");
    else this.ordinary(branch, code);
  }

  private ordinary(branch: Branch, code: number): void {
    branch.addLiteral(code, this.atPostfix() || this.sees("\\{") || this.sees("^"));
  }

  private expandSpaces(spaces: number[]): boolean {
    const start = this.index;
    if (start < this.spacesEnd) return false;
    while (this.eat(" "));
    const repeated = this.atPostfix() || this.sees("\\{");
    if (!repeated) {
      this.codes.splice(start, this.index - start, ...spaces);
      this.spacesEnd = start + spaces.length;
    }
    this.index = start;
    return !repeated;
  }

  /** A run of `*`, `+` and `?` is one operator. */
  private postfix(branch: Branch): void {
    let optional = false;
    let many = false;
    let greedy = true;
    for (; this.atPostfix(); this.index++) {
      if (this.sees("?") && (optional || many)) greedy = false;
      else {
        optional ||= !this.sees("+");
        many ||= !this.sees("?");
      }
    }
    branch.repeat(optional ? 0 : 1, many ? UNBOUNDED : 1, greedy);
  }

  private escape(branch: Branch): void {
    const character = this.peek();
    const code = this.next("Trailing backslash");
    const addSet = (set: Partial<CharacterSet>) =>
      branch.add({ kind: "set", set: { negated: character < "a", ranges: [], ...set } });
    const addAssertion = (assertion: Assertion) => branch.add({ kind: "assertion", assertion });
    switch (character) {
      case "(":
        return branch.add(this.group());
      case "{":
        return this.interval(branch);
      case "w":
      case "W":
        return addSet({ syntax: WORD });
      case "s":
      case "S":
        return addSet({ syntax: syntaxClassOf(this.next()) });
      case "c":
      case "C":
        return addSet({ category: this.next() });
      case "`":
        return branch.addAnchor("text-start");
      case "'":
        return branch.addAnchor("text-end");
      case "b":
        return branch.addAnchor("word-boundary");
      case "B":
        return branch.addAnchor("not-word-boundary");
      case "=":
        return addAssertion("point");
      case "<":
        return addAssertion("word-start");
      case ">":
        return addAssertion("word-end");
      case "_":
        if (this.eat("<")) return addAssertion("symbol-start");
        return this.eat(">") ? addAssertion("symbol-end") : this.unexpected();
    }
    if (character < "1" || character > "9") return this.ordinary(branch, code);
    const number = Number(character);
    if (number > this.highestGroup || this.openGroups.includes(number)) invalid("Invalid back reference");
    branch.add({ kind: "backref", number });
  }

  private unexpected(): never {
    this.next();
    return invalid("Invalid regular expression");
  }

  private number(): number | undefined {
    let digits = "";
    for (; this.peek() >= "0" && this.peek() <= "9"; this.index++) digits += this.peek();
    return digits ? Number(digits) : undefined;
  }

  private group(): RegexpNode {
    const number = this.groupNumber();
    this.highestGroup = Math.max(this.highestGroup, number);
    if (this.openGroups.push(number) > MAX_DEPTH) invalid("Regular expression too big");
    const body = this.alternatives();
    if (!this.eat("\\)")) invalid("Unmatched ( or \\(");
    this.openGroups.pop();
    return number > 0 && number <= MAX_RECORDED_GROUP ? { kind: "group", number, body } : body;
  }

  /** Zero for a shy group. */
  private groupNumber(): number {
    if (this.peek(1) === "" || !this.eat("?")) return this.highestGroup + 1;
    if (this.sees("0")) this.unexpected();
    const number = this.number() ?? 0;
    if (number > 0x7fffffff || (number > 0 && this.sees(":") && this.openGroups.includes(number))) {
      invalid("Invalid regular expression");
    }
    return this.eat(":") ? number : this.unexpected();
  }

  private interval(branch: Branch): void {
    const start = this.index;
    const min = this.count() ?? 0;
    const max = this.eat(",") ? (this.count() ?? UNBOUNDED) : min;
    if (max < min || !this.eat("\\") || this.next("Trailing backslash") !== 0x7d) {
      invalid("Invalid content of \\{\\}");
    }
    if (branch.hasOperand) return branch.repeat(min, max, true);
    this.index = start;
    this.ordinary(branch, 0x7b);
  }

  private count(): number | undefined {
    const count = this.number();
    if (count !== undefined && count > MAX_COUNT) invalid("Invalid content of \\{\\}");
    return this.peek() === "" ? invalid("Unmatched \\{") : count;
  }

  private bracket(): CharacterSet {
    const set: CharacterSet = { negated: this.eat("^"), ranges: [] };
    for (const start = this.index; this.index === start || !this.eat("]");) {
      const named = readClassName(this.codes, this.index);
      if (named !== undefined) {
        if (!isClassName(named)) invalid("Invalid character class name");
        (set.classes ??= []).push(named);
        this.index += named.length + 4;
        continue;
      }
      const first = this.next("Unmatched [ or [^");
      const last = this.peek(1) !== "]" && this.eat("-") ? this.next() : first;
      // A range from ASCII to a raw byte leaves out the characters between; from one of those, it is empty.
      if (first >= FIRST_RAW_BYTE || last < FIRST_RAW_BYTE) set.ranges.push(first, last);
      else if (first < 0x80) set.ranges.push(first, 0x7f, FIRST_RAW_BYTE, last);
    }
    return set;
  }
}

/** The NAME of a `[:NAME:]` that starts at `start`, with a unit for each character. */
export function readClassName(codes: ArrayLike<number>, start: number): string | undefined {
  if (codes[start] !== 0x5b || codes[start + 1] !== 0x3a) return undefined;
  let name = "";
  for (let index = start + 2; index + 1 < codes.length; index++) {
    if (codes[index] === 0x3a && codes[index + 1] === 0x5d) return name;
    name += String.fromCharCode(Math.min(codes[index], 0x80));
  }
  return undefined;
}
