// Things kept in order of position, where an edit moves all those after it at once.
//
// It is a splay tree in which each node holds its distance from its parent. Every operation takes
// amortised logarithmic time, and constant time near the previous one, which is where edits tend to be.

/** Depths at which a node is left in place: by any search, and by one far from the last. */
const SHALLOW = 8;
const DEEP = 40;
const NEARBY = 1000;

export class PositionNode<Item> {
  /** The neighbours in order of position. */
  previous: PositionNode<Item> | undefined = undefined;
  next: PositionNode<Item> | undefined = undefined;
  parent: PositionNode<Item> | undefined = undefined;
  left: PositionNode<Item> | undefined = undefined;
  right: PositionNode<Item> | undefined = undefined;
  /** The distance from the parent; at the root, the position. */
  offset = 0;

  constructor(public item: Item) {}
}

export class PositionTree<Item> {
  private root: PositionNode<Item> | undefined = undefined;
  private first: PositionNode<Item> | undefined = undefined;
  private lastSought = 0;

  /** The last node at or before `position`. */
  floor(position: number): PositionNode<Item> | undefined {
    let found: PositionNode<Item> | undefined;
    let depth = 0;
    for (let node = this.root, distance = position; node; depth++) {
      distance -= node.offset;
      if (distance >= 0) found = node;
      node = distance < 0 ? node.left : node.right;
    }
    const scattered = Math.abs(position - this.lastSought) > NEARBY;
    this.lastSought = position;
    // Splaying costs several times the search, and only pays if more searches come this way.
    if (depth > (scattered ? DEEP : SHALLOW)) this.approach(position);
    return found;
  }

  /** The first node at or after `position`. */
  ceiling(position: number): PositionNode<Item> | undefined {
    const before = this.floor(position - 1);
    return before ? before.next : this.first;
  }

  positionOf(node: PositionNode<Item>): number {
    let position = node.offset;
    for (let above = node.parent, depth = 1; above; above = above.parent) {
      if (++depth > SHALLOW) {
        this.splay(node);
        return node.offset;
      }
      position += above.offset;
    }
    return position;
  }

  /** Adds an item after any others at the same position. */
  add(item: Item, position: number): PositionNode<Item> {
    const node = new PositionNode(item);
    const neighbour = this.approach(position);
    this.root = node;
    node.offset = position;
    if (!neighbour) return (this.first = node);
    if (neighbour.offset <= position) {
      node.left = node.previous = neighbour;
      node.right = neighbour.right;
      node.next = neighbour.next;
      neighbour.right = undefined;
    } else {
      node.right = node.next = neighbour;
      node.left = neighbour.left;
      node.previous = neighbour.previous;
      neighbour.left = undefined;
    }
    neighbour.offset -= position;
    const adopted = node.left === neighbour ? node.right : node.left;
    if (adopted) {
      adopted.offset += neighbour.offset;
      adopted.parent = node;
    }
    neighbour.parent = node;
    if (node.previous) node.previous.next = node;
    else this.first = node;
    if (node.next) node.next.previous = node;
    return node;
  }

  remove(node: PositionNode<Item>): void {
    const { previous, next } = node;
    this.splay(node);
    if (previous) {
      // With its predecessor at the root, the node is the right child and has no left child.
      this.splay(previous);
      previous.right = node.right;
      previous.next = next;
    } else {
      this.root = node.right;
      this.first = next;
    }
    if (node.right) {
      node.right.parent = previous;
      node.right.offset += node.offset;
    }
    if (next) next.previous = previous;
  }

  /** Moves all nodes at or after `from`. They must not pass the others. */
  shift(from: number, distance: number): void {
    let last: PositionNode<Item> | undefined;
    let depth = 0;
    for (let node = this.root, position = 0, parentMoves = false; node; depth++) {
      position += node.offset;
      const moves = position >= from;
      if (moves !== parentMoves) node.offset += moves ? distance : -distance;
      parentMoves = moves;
      last = node;
      node = moves ? node.left : node.right;
    }
    if (last && depth > SHALLOW) this.splay(last);
  }

  /** Brings to the root either the last node at or before `position` or the first one after it. */
  private approach(position: number): PositionNode<Item> | undefined {
    let node = this.root;
    if (!node) return undefined;
    for (let distance = position; ;) {
      distance -= node.offset;
      const child: PositionNode<Item> | undefined = distance < 0 ? node.left : node.right;
      if (!child) break;
      node = child;
    }
    this.splay(node);
    return node;
  }

  private splay(node: PositionNode<Item>): void {
    for (let parent = node.parent; parent; parent = node.parent) {
      const grandparent = parent.parent;
      if (!grandparent) rotate(node, parent);
      else if ((grandparent.left === parent) === (parent.left === node)) {
        rotate(parent, grandparent);
        rotate(node, parent);
      } else {
        rotate(node, parent);
        rotate(node, grandparent);
      }
    }
    this.root = node;
  }
}

/** Puts a node in the place of its parent. */
function rotate<Item>(node: PositionNode<Item>, parent: PositionNode<Item>): void {
  const { offset } = node;
  const grandparent = parent.parent;
  let moved;
  if (parent.left === node) {
    moved = parent.left = node.right;
    node.right = parent;
  } else {
    moved = parent.right = node.left;
    node.left = parent;
  }
  if (moved) {
    moved.parent = parent;
    moved.offset += offset;
  }
  node.offset += parent.offset;
  node.parent = grandparent;
  parent.offset = 0 - offset;
  parent.parent = node;
  if (grandparent?.left === parent) grandparent.left = node;
  else if (grandparent) grandparent.right = node;
}
