// Generated code. Only the expressions in it are nested forms, so that any of them can be replaced
// by another without making a malformed program or an endless loop.

export interface Form {
  parts: (string | Form)[];
}

type Hole = string | number | Form | Form[];

/** form`(if ${test} ${then})`. The forms of an array are separated by spaces. */
export function form(texts: TemplateStringsArray, ...holes: Hole[]): Form {
  const partsOf = (hole: Hole = ""): Form["parts"] =>
    Array.isArray(hole)
      ? hole.flatMap((item) => [" ", item])
      : [typeof hole === "number" ? String(hole) : hole];
  return { parts: texts.flatMap((text, index) => [text, ...partsOf(holes[index])]) };
}

/** Pieces of syntax that are no expressions, such as bindings or clauses, inside `open` and `close`. */
export function joined(open: string, pieces: Form[], close: string): Form {
  return { parts: [open, ...pieces.flatMap(({ parts }) => [" ", ...parts]), close] };
}

export function textOf({ parts }: Form): string {
  return parts.map((part) => (typeof part === "string" ? part : textOf(part))).join("");
}

/** The forms that differ from `whole` in one simpler expression, outermost first. */
export function* reductions(whole: Form): Generator<Form> {
  const inner = whole.parts.flatMap((part, index) => (typeof part === "string" ? [] : { part, index }));
  const replacing = (index: number, part: Form): Form => ({ parts: whole.parts.with(index, part) });
  for (const { part, index } of inner) {
    const children = part.parts.filter((child) => typeof child !== "string");
    for (const simpler of [form`0`, form`()`, ...children])
      if (textOf(simpler).length < textOf(part).length) yield replacing(index, simpler);
  }
  for (const { part, index } of inner)
    for (const simpler of reductions(part)) yield replacing(index, simpler);
}
