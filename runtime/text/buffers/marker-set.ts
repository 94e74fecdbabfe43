// The markers of one text.
//
// A program drops markers without saying so, and may have made one on each of a million lines, so an
// edit must not visit them all. Only the few that were set lately are adjusted one by one. The others
// settle in lists, one for each insertion type so that an edit never changes the order within a list.

import type { Marker } from "./marker.js";
import { PositionList } from "./position-list.js";

const MOST_RECENT = 12;

export class MarkerSet {
  private readonly recent: Marker[] = [];
  private readonly staying = new PositionList<Marker>();
  private readonly advancing = new PositionList<Marker>();

  positionOf(marker: Marker): number {
    return marker.node ? this.listOf(marker).positionOf(marker.node) : marker.recentPosition;
  }

  add(marker: Marker, position: number): void {
    if (this.recent.length === MOST_RECENT) {
      for (const old of this.recent) old.node = this.listOf(old).add(old, old.recentPosition);
      this.recent.length = 0;
    }
    marker.recentPosition = position;
    this.recent.push(marker);
  }

  remove(marker: Marker): void {
    if (marker.node) this.listOf(marker).remove(marker.node);
    else {
      const last = this.recent.pop();
      if (last && last !== marker) this.recent[this.recent.lastIndexOf(marker)] = last;
    }
    marker.node = undefined;
  }

  move(marker: Marker, position: number): void {
    if (!marker.node) marker.recentPosition = position;
    else {
      this.remove(marker);
      this.add(marker, position);
    }
  }

  /** The markers from `from` to `to` inclusive, in no order. */
  between(from: number, to: number): Marker[] {
    const found = this.recent.filter(({ recentPosition }) => recentPosition >= from && recentPosition <= to);
    for (const list of [this.staying, this.advancing]) {
      for (let node = list.ceiling(from); node && list.positionOf(node) <= to; node = node.next)
        found.push(node.item);
    }
    return found;
  }

  adjustForInsertion(position: number, length: number, beforeMarkers: boolean): void {
    for (let index = 0; index < this.recent.length; index++) {
      const marker = this.recent[index];
      const at = marker.recentPosition;
      if (at > position || (at === position && (beforeMarkers || marker.advances)))
        marker.recentPosition += length;
    }
    this.staying.shift(beforeMarkers ? position : position + 1, length);
    this.advancing.shift(position, length);
  }

  /** The text from `from` to `to` gives way to `length` characters. Markers inside it go to its start. */
  adjustForReplacement(from: number, to: number, length: number): void {
    const growth = from + length - to;
    for (let index = 0; index < this.recent.length; index++) {
      const marker = this.recent[index];
      if (marker.recentPosition >= to) marker.recentPosition += growth;
      else if (marker.recentPosition > from) marker.recentPosition = from;
    }
    collapse(this.staying, from, to, growth);
    collapse(this.advancing, from, to, growth);
  }

  private listOf(marker: Marker): PositionList<Marker> {
    return marker.advances ? this.advancing : this.staying;
  }
}

/** Moves whole groups of markers, so that a heap of them at one position costs no more than one. */
function collapse(list: PositionList<Marker>, from: number, to: number, growth: number): void {
  let moved = 0;
  for (let node = list.ceiling(from + 1); node; node = list.ceiling(from + 1)) {
    const position = list.positionOf(node);
    if (position + moved >= to) break;
    list.shift(position, from - position);
    moved += position - from;
  }
  list.shift(to - moved, growth + moved);
}
