import type { LispString, PropertyRun, StringProperties } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { type PositionNode, PositionList } from "../buffers/position-list.js";
import { withProperties } from "./plists.js";

/** A stretch of text that lasts until the next one starts. Its item is its property list. */
export type Run = PositionNode<Value>;

/**
 * The text properties of a string or buffer. As in Emacs, a run that was once split stays split even if
 * the halves come to have the same properties, and `prin1` shows it.
 */
export class PropertyRuns implements StringProperties {
  private readonly starts = new PositionList<Value>();

  /** `start` is 0 for a string and 1 for a buffer. */
  constructor(
    readonly start: number,
    public end: number,
  ) {
    if (end > start) this.starts.add(null, start);
  }

  /** The run that holds the character after `position`. */
  runAt(position: number): Run | undefined {
    return position < this.end ? this.starts.floor(position) : undefined;
  }

  plistAt(position: number): Value {
    return this.runAt(position)?.item ?? null;
  }

  startOf(run: Run): number {
    return this.starts.positionOf(run);
  }

  endOf(run: Run): number {
    return run.next ? this.starts.positionOf(run.next) : this.end;
  }

  /** The run after `run`, if it starts before `limit`. */
  nextBefore(run: Run, limit: number): Run | undefined {
    return this.endOf(run) < limit ? run.next : undefined;
  }

  /** Makes a run start at `position`, and returns it. There is none at the end. */
  split(position: number): Run | undefined {
    const run = this.runAt(position);
    return run && this.startOf(run) < position ? this.starts.add(run.item, position) : run;
  }

  /** Makes the text between `from` and `to`, which is not empty, a single run. */
  assign(from: number, to: number, plist: Value): void {
    const after = this.split(to);
    const run = this.split(from);
    if (!run) return;
    run.item = plist;
    while (run.next && run.next !== after) this.starts.remove(run.next);
  }

  /** Passes each property list through `change`, and splits only runs for which that gives another list. */
  update(from: number, to: number, change: (plist: Value, from: number, to: number) => Value): void {
    for (let run = this.runAt(from); run && from < to; run = run.next) {
      const end = Math.min(this.endOf(run), to);
      const plist = change(run.item, from, end);
      if (plist !== run.item) {
        if (end === to) this.split(to);
        run = this.split(from) ?? run;
        run.item = plist;
      }
      from = end;
    }
  }

  /** Makes room for new characters, in the run before them or else in the first. */
  extend(position: number, length: number): void {
    if (this.end === this.start) this.starts.add(null, this.start);
    this.starts.shift(Math.max(position, this.start + 1), length);
    this.end += length;
  }

  /** Joins the run that starts at `position`, if there is one, to the one before. */
  join(position: number): void {
    const run = this.runAt(position);
    if (run?.previous && this.startOf(run) === position) this.starts.remove(run);
  }

  delete(from: number, to: number): void {
    if (from === to) return;
    let run = this.starts.ceiling(from);
    while (run && this.endOf(run) <= to) {
      const { next } = run;
      this.starts.remove(run);
      run = next;
    }
    // A run that starts inside the region and outlasts it now starts where the region did.
    const survivor = run ? Math.min(this.startOf(run), to) : to;
    this.starts.shift(survivor, from - survivor);
    if (survivor < to) this.starts.shift(from + 1, survivor - to);
    this.end -= to - from;
  }

  /** The properties of a substring, if it has any. */
  slice(from: number, to: number): PropertyRuns | undefined {
    let copy: PropertyRuns | undefined;
    for (let run = from < to ? this.runAt(from) : undefined; run; run = this.nextBefore(run, to)) {
      if (!copy && run.item === null) continue;
      const part = (copy ??= new PropertyRuns(0, to - from)).split(Math.max(this.startOf(run) - from, 0));
      if (part) part.item = run.item;
    }
    return copy;
  }

  runs(): PropertyRun[] {
    const runs: PropertyRun[] = [];
    for (let run = this.runAt(this.start); run; run = run.next) {
      if (run.item !== null) runs.push({ start: this.startOf(run), end: this.endOf(run), plist: run.item });
    }
    return runs;
  }

  /** Adds the properties one by one, as `concat` and `substring` do, which reverses their order. */
  copyTo(target: LispString, at: number, from: number, to: number): void {
    for (let run = from < to ? this.runAt(from) : undefined; run; run = this.nextBefore(run, to)) {
      const additions = run.item;
      if (additions === null) continue;
      const start = at + Math.max(this.startOf(run) - from, 0);
      const end = at + Math.min(this.endOf(run), to) - from;
      this.addTo(target, start, end, additions);
    }
  }

  addTo(target: LispString, start: number, end: number, additions: Value): void {
    if (start < end) ensureRuns(target).update(start, end, (plist) => withProperties(plist, additions));
  }
}

export function runsOf(string: LispString): PropertyRuns | undefined {
  return string.properties instanceof PropertyRuns ? string.properties : undefined;
}

export function ensureRuns(string: LispString): PropertyRuns {
  return runsOf(string) ?? (string.properties = new PropertyRuns(0, string.length));
}

/** Gives the characters from `position` on exactly the properties of those of `string`. */
export function overwriteProperties(runs: PropertyRuns, position: number, string: LispString): void {
  if (string.length > 0) runs.assign(position, position + string.length, null);
  for (const { start, end, plist } of string.properties?.runs() ?? [])
    runs.assign(position + start, position + end, plist);
}
