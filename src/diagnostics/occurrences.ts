// Symbols carry no positions. When a warning is about one, the form around it is read again to find it.

import { attempt } from "../../runtime/control/handlers.js";
import { Reader, type ReadObserver } from "../../runtime/primitives/read/reader.js";
import { TextSource } from "../../runtime/primitives/read/text-source.js";
import type { LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import type { Span } from "../reader/source-file.js";

interface Occurrence extends Span {
  symbol: Value;
  /** Where the list that holds it opens. */
  listStart: number;
}

const isHead = ({ start, listStart }: Occurrence): boolean => start === listStart + 1;

export class Occurrences {
  private readonly byForm = new Map<number, Map<Value, Occurrence[]>>();

  constructor(private readonly text: string) {}

  /** Where `symbol` is first written in `form`, unless a macro put it there. */
  first(symbol: LispSymbol, form: Span): Span | undefined {
    return this.choose(symbol, form, []);
  }

  asFunction(symbol: LispSymbol, form: Span): Span | undefined {
    return this.choose(symbol, form, [isHead]);
  }

  asVariable(symbol: LispSymbol, form: Span): Span | undefined {
    const isDirect = ({ listStart }: Occurrence): boolean => listStart === form.start;
    return this.choose(symbol, form, [
      (place) => isDirect(place) && !isHead(place),
      isDirect,
      (place) => !isHead(place),
    ]);
  }

  /** The name of the macro or function that `form` calls. */
  head(form: Span): Span {
    const name = /^\([^\s()]+/.exec(this.text.slice(form.start, form.end));
    return name ? { start: form.start + 1, end: form.start + name[0].length } : form;
  }

  private choose(
    symbol: LispSymbol,
    form: Span,
    preferences: ((place: Occurrence) => boolean)[],
  ): Span | undefined {
    const places = this.within(form).get(symbol) ?? [];
    const place = preferences.map((fits) => places.find(fits)).find(Boolean) ?? places.at(0);
    return place && { start: place.start, end: place.end };
  }

  private within({ start }: Span): Map<Value, Occurrence[]> {
    const known = this.byForm.get(start);
    if (known) return known;
    const found = new Map<Value, Occurrence[]>();
    const inOpenLists: Occurrence[] = [];
    const observer: ReadObserver = {
      element({ car: symbol }, start, end) {
        const place = { symbol, start, end, listStart: -1 };
        inOpenLists.push(place);
        if (!found.get(symbol)?.push(place)) found.set(symbol, [place]);
      },
      list(_form, listStart) {
        for (let last; (last = inOpenLists.at(-1)) && last.start >= listStart; inOpenLists.pop())
          last.listStart = listStart;
      },
    };
    const source = new TextSource(this.text);
    source.offset = start;
    // A label may have been defined outside the form.
    attempt(
      () => void new Reader(source, observer).read(),
      () => {},
    );
    this.byForm.set(start, found);
    return found;
  }
}
