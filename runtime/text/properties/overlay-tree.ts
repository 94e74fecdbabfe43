// Ranges ordered by start, in a treap where each node knows the furthest end below it.

export class RangeNode<Item> {
  parent: RangeNode<Item> | undefined = undefined;
  left: RangeNode<Item> | undefined = undefined;
  right: RangeNode<Item> | undefined = undefined;
  /** How far all the nodes below have yet to move. */
  pending = 0;
  furthestEnd: number;
  readonly weight = Math.random();

  /** `start` and `end` lag by `lag()`. */
  constructor(
    readonly item: Item,
    public start: number,
    public end: number,
  ) {
    this.furthestEnd = end;
  }

  lag(): number {
    let distance = 0;
    for (let above = this.parent; above; above = above.parent) distance += above.pending;
    return distance;
  }
}

type Tree<Item> = RangeNode<Item> | undefined;

export class RangeTree<Item> {
  private root: Tree<Item> = undefined;

  add(item: Item, start: number, end: number): RangeNode<Item> {
    const node = new RangeNode(item, start, end);
    const [before, after] = split(this.root, start);
    this.setRoot(merge(merge(before, node), after));
    return node;
  }

  remove(node: RangeNode<Item>): void {
    const { parent } = node;
    const rest = merge(settle(node).left, node.right);
    if (!parent) return this.setRoot(rest);
    if (parent.left === node) parent.left = rest;
    else parent.right = rest;
    for (let above: Tree<Item> = parent; above; above = above.parent) refresh(above);
  }

  /** Moves the ranges that start at or after `from`. They must not pass the others. */
  shift(from: number, distance: number): void {
    const [before, after] = split(this.root, from);
    move(after, distance);
    this.setRoot(merge(before, after));
  }

  /** The items whose ranges meet the one from `from` to `to`, ends included, in order of start. */
  touching(from: number, to: number): Item[] {
    const found: Item[] = [];
    const visit = (node: Tree<Item>): void => {
      if (!node || node.furthestEnd < from) return;
      visit(settle(node).left);
      if (node.start > to) return;
      if (node.end >= from) found.push(node.item);
      visit(node.right);
    };
    visit(this.root);
    return found;
  }

  /** The last start before `position` and the first one after it. */
  startsAround(position: number): [before: number, after: number] {
    let before = -Infinity;
    let after = Infinity;
    for (let node = this.root; node; node = settle(node).start < position ? node.right : node.left)
      if (node.start < position) before = node.start;
    for (let node = this.root; node; node = settle(node).start > position ? node.left : node.right)
      if (node.start > position) after = node.start;
    return [before, after];
  }

  private setRoot(root: Tree<Item>): void {
    this.root = root;
    if (root) root.parent = undefined;
  }
}

function move<Item>(node: Tree<Item>, distance: number): void {
  if (!node) return;
  node.start += distance;
  node.end += distance;
  node.furthestEnd += distance;
  node.pending += distance;
}

/** Passes a node's pending movement on to its children. */
function settle<Item>(node: RangeNode<Item>): RangeNode<Item> {
  if (node.pending !== 0) {
    move(node.left, node.pending);
    move(node.right, node.pending);
    node.pending = 0;
  }
  return node;
}

/** Call it after giving a node other children. */
function refresh<Item>(node: RangeNode<Item>): RangeNode<Item> {
  const { left, right } = node;
  node.furthestEnd = node.end;
  if (left) adopt(node, left);
  if (right) adopt(node, right);
  return node;
}

function adopt<Item>(node: RangeNode<Item>, child: RangeNode<Item>): void {
  child.parent = node;
  node.furthestEnd = Math.max(node.furthestEnd, child.furthestEnd + node.pending);
}

/** The ranges that start before `position`, and the others. */
function split<Item>(node: Tree<Item>, position: number): [Tree<Item>, Tree<Item>] {
  if (!node) return [undefined, undefined];
  const goesBefore = settle(node).start < position;
  const parts = split(goesBefore ? node.right : node.left, position);
  if (goesBefore) node.right = parts[0];
  else node.left = parts[1];
  parts[goesBefore ? 0 : 1] = refresh(node);
  return parts;
}

function merge<Item>(before: Tree<Item>, after: Tree<Item>): Tree<Item> {
  if (!before || !after) return before ?? after;
  if (before.weight > after.weight) {
    before.right = merge(settle(before).right, after);
    return refresh(before);
  }
  after.left = merge(before, settle(after).left);
  return refresh(after);
}
