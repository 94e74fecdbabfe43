// From a regexp's tree to a graph of instructions. Each node is compiled knowing what follows it.

import { dependsOnSyntax, setContains } from "./character-set.js";
import { hasProperty } from "./character-tables.js";
import { Instruction, type Operation } from "./instruction.js";
import { type CharacterSet, type ParsedRegexp, type RegexpNode, type Repeat, UNBOUNDED } from "./tree.js";

export class CompiledRegexp {
  readonly instructions: Instruction[] = [];
  readonly start: Instruction;
  /** The edges of the groups, then the counters and marks of loops. */
  slotCount: number;
  usesSyntax = false;
  usesCategories = false;
  hasBackref = false;

  /** With `placedSyntax`, the syntax of a character may differ from place to place. */
  constructor(
    regexp: ParsedRegexp,
    private readonly placedSyntax: boolean,
  ) {
    this.slotCount = 2 * regexp.groupCount;
    this.start = this.compile(regexp.root, this.emit("match"));
  }

  private emit(operation: Operation, next?: Instruction, slot = 0): Instruction {
    const instruction = new Instruction(this.instructions.length, operation, next);
    instruction.slot = slot;
    this.instructions.push(instruction);
    return instruction;
  }

  private compile(node: RegexpNode, next: Instruction): Instruction {
    switch (node.kind) {
      case "set":
        return this.set(node.set, next);
      case "assertion": {
        const instruction = this.emit("assert", next);
        instruction.assertion = node.assertion;
        this.usesSyntax ||= /word|symbol/.test(node.assertion);
        return instruction;
      }
      case "sequence":
        return node.items.reduceRight((rest, item) => this.compile(item, rest), next);
      case "choice":
        return this.choice(node.items, next);
      case "group": {
        const slot = 2 * node.number;
        return this.emit("open", this.compile(node.body, this.emit("close", next, slot)), slot);
      }
      case "backref":
        this.hasBackref = true;
        return this.emit("backref", next, 2 * node.number);
      case "repeat":
        return this.repeat(node, next);
    }
  }

  private isPlaced(set: CharacterSet): boolean {
    return this.placedSyntax && dependsOnSyntax(set);
  }

  private set(set: CharacterSet, next: Instruction): Instruction {
    this.usesSyntax ||= dependsOnSyntax(set);
    this.usesCategories ||= set.category !== undefined;
    const instruction = this.emit(this.isPlaced(set) ? "placed" : "set", next);
    instruction.set = set;
    return instruction;
  }

  private fork(first: Instruction, second: Instruction): Instruction {
    const fork = this.emit("fork", first);
    fork.other = second;
    return fork;
  }

  /** A balanced tree of forks: since a fork skips a side that cannot start here, it is a binary search. */
  private choice(items: RegexpNode[], next: Instruction): Instruction {
    if (items.length === 1) return this.compile(items[0], next);
    const half = items.length >> 1;
    return this.fork(this.choice(items.slice(0, half), next), this.choice(items.slice(half), next));
  }

  private repeat(node: Repeat, next: Instruction): Instruction {
    const { body, min, max, greedy } = node;
    if (max === 0) return next;
    if (min === 1 && max === 1) return this.compile(body, next);
    if (max === 1) {
      const once = this.compile(body, next);
      return greedy ? this.fork(once, next) : this.fork(next, once);
    }
    if (greedy && body.kind === "set" && !this.isPlaced(body.set)) {
      const run = this.emit("run", next);
      run.other = this.set(body.set, next);
      run.min = min;
      run.max = max;
      run.isFinal = excludes(body.set, next);
      return run;
    }
    return min <= 1 && max === UNBOUNDED ? this.loop(node, next) : this.countedLoop(node, next);
  }

  /** The choice between another turn and the exit, with the turn still to be filled in. */
  private loopHead({ body, greedy }: Repeat, exit: Instruction): Instruction {
    if (!canBeEmpty(body)) return this.emit("fork", exit);
    return this.emit(greedy ? "loop" : "lazy-loop", exit, this.slotCount++);
  }

  private loop(node: Repeat, exit: Instruction): Instruction {
    const head = this.loopHead(node, exit);
    const turn = this.compile(node.body, head);
    if (node.greedy) head.next = turn;
    else head.other = head.operation === "fork" ? turn : this.emit("mark", turn, head.slot);
    return node.min === 0 ? head : turn;
  }

  private countedLoop(node: Repeat, exit: Instruction): Instruction {
    const head = this.loopHead(node, exit);
    const count = this.emit("count", head, this.slotCount++);
    head.next = count.other = this.compile(node.body, count);
    count.exit = exit;
    count.min = node.min;
    count.max = node.max;
    return this.emit("reset", count, count.slot);
  }
}

/** Whether it is plain that `next` succeeds anywhere, or that it starts with a character outside `set`. */
function excludes(set: CharacterSet, next: Instruction): boolean {
  while (next.operation === "open" || next.operation === "close") next = next.next;
  if (next.operation === "match") return true;
  const { negated, ranges, classes } = next.set;
  // An ASCII character that is no letter has no other case, and no class here depends on a table for it.
  const isSymbol = ranges.length === 2 && ranges[0] === ranges[1] && hasProperty(ranges[0], /[\0-@[-`{-~]/);
  if (next.operation !== "set" || negated || classes || !isSymbol) return false;
  return !dependsOnSyntax(set) && set.category === undefined && !setContains(set, ranges[0], -1, false);
}

function canBeEmpty(node: RegexpNode): boolean {
  switch (node.kind) {
    case "set":
      return false;
    case "sequence":
      return node.items.every(canBeEmpty);
    case "choice":
      return node.items.some(canBeEmpty);
    case "group":
      return canBeEmpty(node.body);
    case "repeat":
      return node.min === 0 || canBeEmpty(node.body);
    default:
      return true;
  }
}
