import type { Cons } from "../../values/cons.js";
import type { LispFunction } from "../../values/value.js";

/**
 * Sorts cells by their cars, stably. It compares the same pairs in the same order as Emacs, which shows
 * when a predicate signals or is no strict order. Emacs sorts the back half of a list first.
 */
export function mergeSort(cells: Cons[], less: LispFunction, backFirst: boolean): void {
  // Sorts a stretch that both arrays hold, leaving the result in `target`.
  function sortInto(target: Cons[], source: Cons[], start: number, end: number): void {
    if (end - start < 2) return;
    const middle = (start + end) >> 1;
    if (backFirst) sortInto(source, target, middle, end);
    sortInto(source, target, start, middle);
    if (!backFirst) sortInto(source, target, middle, end);
    let left = start;
    let right = middle;
    let next = start;
    while (left < middle && right < end)
      target[next++] = less(source[right].car, source[left].car) === null ? source[left++] : source[right++];
    while (left < middle) target[next++] = source[left++];
    while (right < end) target[next++] = source[right++];
  }
  sortInto(cells, cells.slice(), 0, cells.length);
}
