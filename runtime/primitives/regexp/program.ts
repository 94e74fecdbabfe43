// A compiled regexp, with a table that answers one question: can a match go on from this instruction
// when the next character is that one? For a set that is membership; for a fork it prunes a side; for
// the start it is the set of first characters. Entries are worked out when first needed.

import { caseTables } from "../characters/case.js";
import { setContains } from "./character-set.js";
import { characterTables } from "./character-tables.js";
import type { CodeCache } from "./code-cache.js";
import { CompiledRegexp } from "./compiler.js";
import { type Instruction, ROW_LENGTH } from "./instruction.js";
import type { StartFilter } from "./start-filter.js";
import { type ParsedRegexp, UNBOUNDED } from "./tree.js";

/** Stands for the next character where a match may take no more. */
export const END = -1;

/** 1 for yes, -1 for no. */
export type Answer = number;

/** How many instructions that take no character an answer may look through. */
const MAX_LOOKAHEAD = 200;
const SHARED_ENTRIES = 1 << 13;

/** All programs' entries beyond ASCII: pairs of an instruction's serial number, and a character with its answer. */
let sharedEntries: Int32Array | undefined;
let nextSerial = 1;

export class Program {
  readonly instructions: Instruction[];
  readonly start: Instruction;
  readonly groupCount: number;
  readonly slots: Int32Array;
  /** The answers for ASCII; 0 while unknown. */
  readonly table: Int8Array;
  /** The run that every match starts with, if failing once rules out the rest of that run too. */
  readonly leadingRun: Instruction | undefined;
  /** The assertion that every match starts with, if any. */
  readonly anchor: string | undefined;
  readonly usesSyntax: boolean;
  private readonly usesCategories: boolean;
  syntax: CodeCache = characterTables.syntax();
  /** These two belong to `search.ts`. */
  falseStarts = 0;
  filter: StartFilter | undefined = undefined;
  private caseTable = caseTables.current;
  private categoryVersion = characterTables.categoryVersion();
  private serial = 0;

  constructor(
    regexp: ParsedRegexp,
    readonly foldCase: boolean,
    readonly placedSyntax: boolean,
  ) {
    const compiled = new CompiledRegexp(regexp, placedSyntax);
    this.instructions = compiled.instructions;
    this.start = compiled.start;
    this.groupCount = regexp.groupCount;
    this.usesSyntax = compiled.usesSyntax;
    this.usesCategories = compiled.usesCategories;
    this.slots = new Int32Array(compiled.slotCount).fill(-1);
    this.table = new Int8Array(compiled.instructions.length * ROW_LENGTH);
    let first = this.start;
    while (first.operation === "open") first = first.next;
    const skippable = first.operation === "run" && first.max === UNBOUNDED && !compiled.hasBackref;
    this.leadingRun = skippable ? first : undefined;
    this.anchor = first.operation === "assert" ? first.assertion : undefined;
    this.takeSerials();
  }

  private takeSerials(): void {
    this.serial = nextSerial;
    nextSerial = (nextSerial + this.instructions.length) | 0;
  }

  /** Forgets the table if it was worked out under other syntax, case or category tables. */
  revalidate(): void {
    const syntax = this.usesSyntax ? characterTables.syntax() : this.syntax;
    const categoryVersion = this.usesCategories ? characterTables.categoryVersion() : this.categoryVersion;
    const caseTable = caseTables.current;
    if (syntax === this.syntax && caseTable === this.caseTable && categoryVersion === this.categoryVersion)
      return;
    this.syntax = syntax;
    this.caseTable = caseTable;
    this.categoryVersion = categoryVersion;
    this.table.fill(0);
    this.falseStarts = 0;
    this.filter = undefined;
    this.takeSerials();
  }

  /** Small enough for V8 to inline everywhere. */
  admits(instruction: Instruction, code: number): boolean {
    return ((code < 0x80 && this.table[instruction.row + code]) || this.answer(instruction, code, 0)) > 0;
  }

  /** The slow way, which fills in the table. */
  answer(instruction: Instruction, code: number, depth: number): Answer {
    if (code < 0x80)
      return (this.table[instruction.row + code] ||= this.decide(instruction, code, depth) ? 1 : -1);
    const entries = (sharedEntries ??= new Int32Array(2 * SHARED_ENTRIES));
    const serial = (this.serial + instruction.id) | 0;
    const slot = 2 * ((code + Math.imul(serial, 1237)) & (SHARED_ENTRIES - 1));
    if (entries[slot] !== serial || entries[slot + 1] >> 1 !== code) {
      const answer = this.decide(instruction, code, depth);
      entries[slot] = serial;
      entries[slot + 1] = (code << 1) | Number(answer);
    }
    return entries[slot + 1] & 1 ? 1 : -1;
  }

  /** Exact for a set; elsewhere a yes means maybe. Only loops that can be empty close a cycle, and they say yes. */
  private decide(instruction: Instruction, code: number, depth: number): boolean {
    const { next, other } = instruction;
    if (depth > MAX_LOOKAHEAD && instruction.operation !== "set") return true;
    const admits = (later: Instruction) => this.answer(later, code, depth + 1) > 0;
    switch (instruction.operation) {
      case "set":
        return (
          code !== END && setContains(instruction.set, code, this.syntax.get(code) & 0xff, this.foldCase)
        );
      case "placed":
        return code !== END;
      case "run":
        return admits(other) || (instruction.min === 0 && admits(next));
      case "fork":
        return admits(next) || admits(other);
      case "assert":
        if (instruction.assertion === "line-end" && code !== END && code !== 0x0a) return false;
        return (instruction.assertion !== "text-end" || code === END) && admits(next);
      case "reset":
        return admits(next.min > 0 ? next.other : next);
      case "open":
      case "close":
      case "count":
        return admits(next);
      default:
        return true;
    }
  }
}
