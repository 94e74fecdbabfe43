/** The fewest insertions, deletions, replacements and swaps of neighbours between the two, if at most `limit`. */
function distance(a: string, b: string, limit: number): number {
  let [twoBack, previous] = [[0], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
    }
    if (row.every((cost) => cost > limit)) return Infinity;
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The candidate that `name` is most likely a misspelling of. Of equally close ones, the first wins. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  let limit = name.length < 3 ? 0 : name.length < 8 ? 1 : 2;
  let best: string | undefined;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const cost = distance(name, candidate, limit);
    if (cost <= limit) [best, limit] = [candidate, cost - 1];
  }
  return best;
}
