// Things kept in order of position, where an edit moves all those after it at once.
//
// It is a splay tree in which each node holds its distance from its parent. Every operation takes
// amortised logarithmic time, and constant time near the previous one, which is where edits tend to be.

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

  /** The last node at or before `position`. */
  floor(position: number): PositionNode<Item> | undefined {
    const node = this.approach(position);
    return node && node.offset > position ? node.previous : node;
  }

  /** The first node at or after `position`. */
  ceiling(position: number): PositionNode<Item> | undefined {
    const node = this.approach(position - 1);
    return node && node.offset < position ? node.next : node;
  }

  positionOf(node: PositionNode<Item>): number {
    if (node !== this.root) this.splay(node);
    return node.offset;
  }

  /** Adds an item after any others at the same position. */
  add(item: Item, position: number): PositionNode<Item> {
    const node = new PositionNode(item);
    const neighbour = this.approach(position);
    this.root = node;
    node.offset = position;
    if (!neighbour) return node;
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
    } else this.root = node.right;
    if (node.right) {
      node.right.parent = previous;
      node.right.offset += node.offset;
    }
    if (next) next.previous = previous;
  }

  /** Moves all nodes at or after `from`. They must not pass the others. */
  shift(from: number, distance: number): void {
    const node = this.approach(from - 1);
    if (!node) return;
    if (node.offset >= from) {
      node.offset += distance;
      if (node.left) node.left.offset -= distance;
    } else if (node.right) node.right.offset += distance;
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
