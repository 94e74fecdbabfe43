// Dividing the frame among windows.

import {
  COLUMNS,
  discard,
  type Axis,
  LINES,
  LispWindow,
  liveWindows,
  screen,
  select,
  subtree,
} from "./window.js";

/** By axis: the size below which a window is squeezed only if it must be. */
export const USUAL_MINIMUM = [10, 4];

function sumOf(numbers: number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}

/** `minimum` is the least size of a live window along `axis`. */
export function leastSize(window: LispWindow, axis: Axis, minimum: number): number {
  const sizes = window.panes.map((child) => leastSize(child, axis, minimum));
  if (sizes.length === 0) return minimum;
  return window.axis === axis ? sumOf(sizes) : Math.max(...sizes);
}

export function originOf(window: LispWindow, axis: Axis): number {
  const { root, minibuffer, top } = screen();
  const { parent } = window;
  if (!parent) return axis === COLUMNS ? 0 : top + (window === minibuffer ? root.size[LINES] : 0);
  const before = parent.axis === axis ? parent.panes.slice(0, parent.panes.indexOf(window)) : [];
  return before.reduce((origin, sibling) => origin + sibling.size[axis], originOf(parent, axis));
}

/** Divides `total` among `windows` by their `weights`. What rounding leaves over goes to those that lost most by it. */
function share(windows: LispWindow[], axis: Axis, total: number, weights: number[]): void {
  const exact = weights.map((weight) => (weight * total) / sumOf(weights));
  const floors = (minimum: number) => windows.map((window) => leastSize(window, axis, minimum));
  const comfortable = floors(USUAL_MINIMUM[axis]);
  const least = sumOf(comfortable) <= total ? comfortable : floors(1);
  const sizes = exact.map((size, index) => Math.max(Math.floor(size), least[index]));
  for (let excess = sumOf(sizes) - total; excess !== 0; excess -= Math.sign(excess)) {
    const claims = sizes.map((size, index) => (excess < 0 ? exact[index] - size : size - least[index]));
    sizes[claims.indexOf(Math.max(...claims))] -= Math.sign(excess);
  }
  windows.forEach((window, index) => setSize(window, axis, sizes[index]));
}

/** The windows inside keep their proportions. */
export function setSize(window: LispWindow, axis: Axis, size: number): void {
  const { panes } = window;
  window.size[axis] = size;
  if (window.axis !== axis) for (const child of panes) setSize(child, axis, size);
  else if (panes.length > 0)
    share(
      panes,
      axis,
      size,
      panes.map((child) => child.size[axis]),
    );
}

export function balance(window: LispWindow): void {
  const { panes, axis } = window;
  if (panes.length > 0)
    share(
      panes,
      axis,
      window.size[axis],
      panes.map((child) => leastSize(child, axis, 1)),
    );
  panes.forEach(balance);
}

function replace(old: LispWindow, successors: LispWindow[]): void {
  const { parent } = old;
  if (parent) parent.panes.splice(parent.panes.indexOf(old), 1, ...successors);
  else screen().root = successors[0];
  for (const successor of successors) successor.parent = parent;
}

/** Makes a window of `size` next to `window`, at its expense. `nests` gives the two a parent of their own. */
export function addWindow(
  window: LispWindow,
  axis: Axis,
  size: number,
  isBefore: boolean,
  nests: boolean,
): LispWindow {
  if (nests || window.parent?.axis !== axis) {
    const parent = new LispWindow([...window.size]);
    replace(window, [parent]);
    Object.assign(parent, { axis, panes: [window] });
    window.parent = parent;
  }
  const added = new LispWindow([...window.size]);
  added.size[axis] = size;
  setSize(window, axis, window.size[axis] - size);
  replace(window, isBefore ? [added, window] : [window, added]);
  screen().top = 1;
  return added;
}

/** Gives the space of `window`, which has a parent, to the sibling before it, or else to the one after. */
export function removeWindow(window: LispWindow): void {
  const { parent } = window;
  if (!parent) return;
  const { panes, axis } = parent;
  const index = panes.indexOf(window);
  const heir = panes[index > 0 ? index - 1 : 1];
  setSize(heir, axis, heir.size[axis] + window.size[axis]);
  panes.splice(index, 1);
  if (panes.length === 1) {
    const merges = heir.panes.length > 0 && heir.axis === parent.parent?.axis;
    replace(parent, merges ? heir.panes.splice(0) : [heir]);
    panes.length = 0;
  }
  if (!liveWindows().includes(screen().selected) && screen().selected !== screen().minibuffer)
    select(liveWindows().reduce((best, other) => (other.useTime > best.useTime ? other : best)));
  discard(window);
}

/** Makes `window` take the place of `ancestor`, and discards the others inside that. */
export function isolate(window: LispWindow, ancestor: LispWindow): void {
  if (window === ancestor) return;
  replace(window, []);
  replace(ancestor, [window]);
  setSize(window, COLUMNS, ancestor.size[COLUMNS]);
  setSize(window, LINES, ancestor.size[LINES]);
  if (!liveWindows().includes(screen().selected))
    select(subtree(window).find((part) => part.buffer) ?? window);
  discard(ancestor);
}

/** `window`, or its nearest ancestor, that has siblings along `axis`. */
export function combinedAlong(window: LispWindow | undefined, axis: Axis): LispWindow | undefined {
  while (window && window.parent?.axis !== axis) window = window.parent;
  return window;
}

/** Those that make way when `window` grows: the siblings after it, and then those before, the nearest first. */
function neighbours(window: LispWindow): LispWindow[] {
  const siblings = window.parent?.panes ?? [];
  const index = siblings.indexOf(window);
  return [...siblings.slice(index + 1), ...siblings.slice(0, index).reverse()];
}

/** How much of `delta` the window can grow or shrink by. */
export function feasibleDelta(window: LispWindow, axis: Axis, delta: number, minimum: number): number {
  const resized = combinedAlong(window, axis);
  if (!resized) return 0;
  const spare = (other: LispWindow) => Math.max(other.size[axis] - leastSize(other, axis, minimum), 0);
  if (delta < 0) return 0 - Math.min(-delta, spare(resized));
  return Math.min(
    delta,
    neighbours(resized).reduce((sum, other) => sum + spare(other), 0),
  );
}

/** `delta` must be feasible. */
export function resize(window: LispWindow, axis: Axis, delta: number, minimum: number): void {
  const resized = combinedAlong(window, axis);
  if (!resized) return;
  setSize(resized, axis, resized.size[axis] + delta);
  let owed = delta;
  for (const other of neighbours(resized)) {
    const given = Math.min(owed, Math.max(other.size[axis] - leastSize(other, axis, minimum), 0));
    setSize(other, axis, other.size[axis] - given);
    owed -= given;
  }
}
