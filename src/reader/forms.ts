import { attempt } from "../../runtime/control/handlers.js";
import { errorMessageText } from "../../runtime/primitives/print/error-message.js";
import { endOfFile } from "../../runtime/primitives/read/errors.js";
import { Reader } from "../../runtime/primitives/read/reader.js";
import { TextSource } from "../../runtime/primitives/read/text-source.js";
import type { Cons } from "../../runtime/values/cons.js";
import type { Value } from "../../runtime/values/value.js";
import { type Problem, problems } from "../diagnostics/catalogue.js";
import type { Span } from "./source-file.js";

/** Where lists were read. A macro's expansion gets the span of its call. */
export type Spans = Map<Cons, Span>;

export interface TopLevelForm {
  form: Value;
  span: Span;
}

/** Reads the forms in a part of `text`. After a syntax error it goes on at the next line that opens a list. */
export function* readForms(
  text: string,
  part: Span,
  spans: Spans,
  report: (problem: Problem, span: Span) => void,
): Generator<TopLevelForm> {
  const source = new TextSource(text);
  source.offset = part.start;
  const reader = new Reader(source, {
    list: (form, start, end) => spans.set(form, { start, end }),
    element() {},
  });
  const recover = (error: Cons): "failed" => {
    const fault = reader.faultOffset;
    const unclosed = error.car === endOfFile;
    report(unclosed ? problems.unclosed(text[fault]) : problems.syntax(errorMessageText(error)), {
      start: fault,
      end: fault + 1,
    });
    const next = text.indexOf("\n(", fault);
    source.offset = next < 0 || unclosed ? text.length : next;
    return "failed";
  };
  while (source.offset < part.end) {
    const form = attempt<Value | undefined | "failed">(() => reader.read(), recover);
    if (form === undefined) return;
    if (form !== "failed") yield { form, span: { start: reader.start, end: source.offset } };
  }
}
