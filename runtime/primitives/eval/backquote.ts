import { fail } from "../../control/errors.js";
import { Cons, listFrom } from "../../values/cons.js";
import { intern, isKeyword, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { spineLength } from "./spine-length.js";

const backquote = intern("`");
const comma = intern(",");
const commaAt = intern(",@");

/** Code that gives a template's value, or, for `splice`, a list of its values. */
interface Piece {
  kind: "constant" | "value" | "splice";
  code: Value;
}

function call(name: string, operands: Value[]): Cons {
  return new Cons(intern(name), listFrom(operands));
}

function constant(template: Value): Piece {
  const needsQuote = template instanceof Cons || (template instanceof LispSymbol && !isKeyword(template));
  return { kind: "constant", code: needsQuote ? call("quote", [template]) : template };
}

function isMarker(template: Cons): boolean {
  return (
    (template.car === comma || template.car === commaAt || template.car === backquote) &&
    template.cdr instanceof Cons
  );
}

/** `level` counts the inner backquotes whose commas are not ours. */
function translate(template: Value, level: number): Piece {
  if (Array.isArray(template)) {
    const elements = translateList(listFrom(template), level, false);
    return elements.kind === "constant"
      ? constant(template)
      : { kind: "value", code: call("vconcat", [elements.code]) };
  }
  if (!(template instanceof Cons)) return constant(template);
  if (!isMarker(template)) return translateList(template, level);
  if (template.car === backquote) return translateList(template, level + 1);
  if (level > 0) return translateList(template, level - 1);
  const [operands, name] = [template.cdr, template.car === comma ? "," : ",@"];
  if (!(operands instanceof Cons) || operands.cdr !== null)
    return fail(`Multiple args to ${name} are not supported`);
  return { kind: template.car === comma ? "value" : "splice", code: operands.car };
}

function translateList(template: Value, level: number, mayBeDotted = true): Piece {
  spineLength(template);
  const pieces: Piece[] = [];
  const cells: Cons[] = [];
  let rest = template;
  // `(a . ,b)` reads as `(a \, b)`.
  for (; rest instanceof Cons && !(mayBeDotted && rest !== template && isMarker(rest)); rest = rest.cdr) {
    cells.push(rest);
    pieces.push(translate(rest.car, level));
  }
  let tail = translate(rest, level);
  if (tail.kind === "constant") {
    // The constant end of a list is shared by all its instances.
    const end = pieces.findLastIndex((piece) => piece.kind !== "constant") + 1;
    if (end === 0) return constant(template);
    if (end < pieces.length) tail = constant(cells[end]);
    pieces.length = end;
  }
  return { kind: "value", code: assemble(pieces, tail.code) };
}

function assemble(pieces: Piece[], tail: Value): Value {
  let code = tail;
  for (let end = pieces.length; end > 0;) {
    const splices = pieces[end - 1].kind === "splice";
    let start = end - 1;
    while (start > 0 && (pieces[start - 1].kind === "splice") === splices) start--;
    const run = pieces.slice(start, end).map((piece) => piece.code);
    const last = end === pieces.length && tail === null;
    if (splices) code = last && run.length === 1 ? run[0] : call("append", last ? run : [...run, code]);
    else if (last) code = call("list", run);
    else code = run.length === 1 ? call("cons", [run[0], code]) : call("el2js--list*", [...run, code]);
    end = start;
  }
  return code;
}

/** @lisp el2js--expand-backquote */
export function expandBackquote(template: Value): Value {
  return translate(template, 0).code;
}
