// Things kept in order of position, where an edit moves all those after it at once.
//
// They form a linked list, cut into blocks. A node's position counts from its block's base, so an edit
// visits the nodes of one block only. The blocks have a gap, like the text: those after it are yet to be
// moved by `lag`. An operation near the previous one, which is where edits tend to be, takes constant time.

const LARGEST_BLOCK = 16;
/** A search bisects the blocks once it has walked this many nodes, or at once from this far away. */
const MOST_STEPS = 40;
const FAR = 2000;

class Block<Item> {
  /** Whether it is after the gap. */
  lags = false;
  size = 0;
  first: PositionNode<Item> | undefined = undefined;

  constructor(public base: number) {}
}

export class PositionNode<Item> {
  /** The neighbours in order of position. */
  previous: PositionNode<Item> | undefined = undefined;
  next: PositionNode<Item> | undefined = undefined;

  constructor(
    public item: Item,
    public block: Block<Item>,
    public offset: number,
  ) {}
}

export class PositionList<Item> {
  private first: PositionNode<Item> | undefined = undefined;
  private lastFound: PositionNode<Item> | undefined = undefined;
  /** The blocks on each side of the gap, as stacks whose tops are next to it. No block is empty. */
  private before: Block<Item>[] = [];
  private readonly after: Block<Item>[] = [];
  private lag = 0;

  positionOf({ block, offset }: PositionNode<Item>): number {
    return offset + block.base + (block.lags ? this.lag : 0);
  }

  /** The last node at or before `position`. */
  floor(position: number): PositionNode<Item> | undefined {
    const node = this.lastFound;
    if (node === undefined) return undefined;
    const distance = position - this.positionOf(node);
    const isThere = distance >= 0 && (node.next === undefined || this.positionOf(node.next) > position);
    return isThere ? node : this.walk(node, position, Math.abs(distance) < FAR ? MOST_STEPS : 0);
  }

  /** The rest of `floor`, which is kept small for V8 to inline. */
  private walk(from: PositionNode<Item>, position: number, steps: number): PositionNode<Item> | undefined {
    let node: PositionNode<Item> | undefined = from;
    for (; node !== undefined && this.positionOf(node) > position; node = node.previous)
      if (steps-- === 0) return this.walk(this.blockStart(position) ?? node, position, -1);
    for (; node?.next !== undefined && this.positionOf(node.next) <= position; node = node.next)
      if (steps-- === 0) return this.walk(this.blockStart(position) ?? node, position, -1);
    this.lastFound = node ?? this.first;
    return node;
  }

  /** The first node at or after `position`. */
  ceiling(position: number): PositionNode<Item> | undefined {
    const before = this.floor(position - 1);
    return before === undefined ? this.first : before.next;
  }

  /** Adds an item after any others at the same position. */
  add(item: Item, position: number): PositionNode<Item> {
    const previous = this.floor(position);
    const next = previous === undefined ? this.first : previous.next;
    let block = (previous ?? next)?.block;
    if (block === undefined) this.before = [(block = new Block(0))];
    const node = new PositionNode(item, block, position - block.base - (block.lags ? this.lag : 0));
    this.link(previous, node);
    this.link(node, next);
    if (previous === undefined) block.first = node;
    if (++block.size > LARGEST_BLOCK) this.halve(block);
    return (this.lastFound = node);
  }

  remove({ previous, next, block }: PositionNode<Item>): void {
    this.link(previous, next);
    this.lastFound = previous ?? next;
    if (previous?.block !== block) block.first = next;
    if (--block.size > 0) return;
    this.moveGapAfter(block);
    this.before.pop();
  }

  /** Moves all nodes at or after `from`. They must not pass the others. */
  shift(from: number, distance: number): void {
    if (distance === 0) return;
    let node = this.ceiling(from);
    if (node === undefined) return;
    const { block } = node;
    this.moveGapAfter(block);
    this.lag += distance;
    if (node === block.first) block.base += distance;
    else for (; node?.block === block; node = node.next) node.offset += distance;
  }

  private link(left: PositionNode<Item> | undefined, right: PositionNode<Item> | undefined): void {
    if (left === undefined) this.first = right;
    else left.next = right;
    if (right !== undefined) right.previous = left;
  }

  /** The first node of the last block that starts at or before `position`, or else of the first block. */
  private blockStart(position: number): PositionNode<Item> | undefined {
    const { before, after } = this;
    const last = before.length + after.length - 1;
    let found = this.first;
    for (let low = 1, high = last; low <= high;) {
      const middle = (low + high) >> 1;
      const { first } = middle < before.length ? before[middle] : after[last - middle];
      if (first === undefined || this.positionOf(first) > position) high = middle - 1;
      else {
        found = first;
        low = middle + 1;
      }
    }
    return found;
  }

  private moveGapAfter(block: Block<Item>): void {
    const { before, after } = this;
    while (block.lags) carry(after, before, this.lag);
    while (before[before.length - 1] !== block) carry(before, after, 0 - this.lag);
  }

  private halve(block: Block<Item>): void {
    this.moveGapAfter(block);
    const second = new Block<Item>(block.base);
    let node = block.first;
    for (let index = 0; node?.block === block; node = node.next, index++) {
      if (index < LARGEST_BLOCK / 2) continue;
      second.first ??= node;
      node.block = second;
      second.size++;
    }
    block.size -= second.size;
    this.before.push(second);
  }
}

/** Takes a block across the gap. */
function carry<Item>(source: Block<Item>[], target: Block<Item>[], distance: number): void {
  const block = source.pop();
  if (block === undefined) return;
  block.base += distance;
  block.lags = !block.lags;
  target.push(block);
}
