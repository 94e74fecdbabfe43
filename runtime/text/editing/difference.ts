// The shortest edit script between two texts, by Myers's algorithm in linear space.

/** The first text's characters from `from` to `to` give way to the second's from `newFrom` to `newTo`. */
export interface Hunk {
  from: number;
  to: number;
  newFrom: number;
  newTo: number;
}

type Codes = ArrayLike<number>;

/** The hunks in order, or nothing if `deadline`, a time in milliseconds, passes first. */
export function differences(a: Codes, b: Codes, deadline: number): Hunk[] | undefined {
  const hunks: Hunk[] = [];
  const pending: Hunk[] = [{ from: 0, to: a.length, newFrom: 0, newTo: b.length }];
  for (let box = pending.pop(); box; box = pending.pop()) {
    let { from, to, newFrom, newTo } = box;
    for (; from < to && newFrom < newTo && a[from] === b[newFrom]; from++) newFrom++;
    for (; from < to && newFrom < newTo && a[to - 1] === b[newTo - 1]; to--) newTo--;
    const last = hunks.at(-1);
    if (from < to && newFrom < newTo) {
      const middle = midpoint(a, b, { from, to, newFrom, newTo }, deadline);
      if (!middle) return undefined;
      pending.push(
        { from: middle[0], to, newFrom: middle[1], newTo },
        { from, to: middle[0], newFrom, newTo: middle[1] },
      );
    } else if (last?.to === from && last.newTo === newFrom) Object.assign(last, { to, newTo });
    else if (from < to || newFrom < newTo) hunks.push({ from, to, newFrom, newTo });
  }
  return hunks;
}

/** A point halfway along a shortest path through a box, found by searching from both of its corners. */
function midpoint(
  a: Codes,
  b: Codes,
  { from, to, newFrom, newTo }: Hunk,
  deadline: number,
): [number, number] | undefined {
  const width = to - from;
  const height = newTo - newFrom;
  // Diagonal D holds the points where x - y + height + 1 is D; each array has the furthest x on it.
  const shift = height + 1;
  const forward = new Int32Array(width + height + 3).fill(-1);
  const backward = new Int32Array(width + height + 3).fill(width + 1);
  const goal = width + 1;
  forward[shift] = 0;
  backward[goal] = width;
  const highest = (center: number, edits: number) =>
    center + edits - 2 * Math.max(0, Math.ceil((center + edits - width - shift) / 2));
  for (let edits = 1; Date.now() <= deadline; edits++) {
    for (let diagonal = highest(shift, edits); diagonal >= Math.max(1, shift - edits); diagonal -= 2) {
      let x = Math.max(forward[diagonal - 1] + 1, forward[diagonal + 1]);
      let y = x - diagonal + shift;
      for (; x < width && y < height && a[from + x] === b[newFrom + y]; x++) y++;
      forward[diagonal] = x;
      if ((goal - shift) % 2 !== 0 && Math.abs(diagonal - goal) < edits && backward[diagonal] <= x)
        return [from + x, newFrom + y];
    }
    for (let diagonal = highest(goal, edits); diagonal >= Math.max(1, goal - edits); diagonal -= 2) {
      let x = Math.min(backward[diagonal - 1], backward[diagonal + 1] - 1);
      let y = x - diagonal + shift;
      for (; x > 0 && y > 0 && a[from + x - 1] === b[newFrom + y - 1]; x--) y--;
      backward[diagonal] = x;
      if ((goal - shift) % 2 === 0 && Math.abs(diagonal - shift) <= edits && x <= forward[diagonal])
        return [from + x, newFrom + y];
    }
  }
  return undefined;
}
