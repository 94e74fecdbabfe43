// The forms of `(require 'el2js)` that are JavaScript syntax: imports, raw expressions and waiting.

import { LispString } from "../../../runtime/values/string.js";
import { textToNative } from "../../../runtime/values/text-encoding.js";
import type { Value } from "../../../runtime/values/value.js";
import { problems } from "../../diagnostics/catalogue.js";
import type { Span } from "../../reader/source-file.js";
import type { Analysis } from "../analysis.js";
import { NIL, type Node } from "../core.js";
import { parseExpression } from "../javascript-syntax.js";
import { callBuiltIn, type SpecialForm } from "./syntax.js";

/** The operands, if they are `count` literal strings. */
function strings(operands: Value[], count: number): string[] | undefined {
  const texts = operands.flatMap((operand) =>
    operand instanceof LispString ? textToNative(operand.text) : [],
  );
  return texts.length === count && operands.length === count ? texts : undefined;
}

/** Where the unit `offset` of the string `text` was written, or the whole form if a macro made the string. */
function placeInString(text: string, offset: number, { file, span }: Analysis): Span {
  const written = file.source.text.slice(span.start, span.end);
  const opening = written.indexOf('"') + 1;
  const units = [...written.slice(opening).matchAll(/\\[^]|[^]/g)];
  const agrees = units.slice(0, offset).every(([unit], index) => unit.length > 1 || unit === text[index]);
  if (opening === 0 || !agrees || offset >= units.length) return span;
  const start = span.start + opening + units[offset].index;
  return { start, end: start + 1 };
}

function analyzeRaw(operands: Value[], analysis: Analysis): Node | undefined {
  const [source] = strings(operands, 1) ?? [];
  if (source === undefined) return undefined;
  const parsed = parseExpression(source);
  if ("text" in parsed)
    return callBuiltIn("el2js--compiled-raw", [{ kind: "native", native: parsed }], analysis);
  analysis.file.report(
    problems.javaScriptSyntax(parsed.error),
    placeInString(source, parsed.offset, analysis),
  );
  return NIL;
}

function analyzeImport(operands: Value[], analysis: Analysis): Node | undefined {
  const texts = strings(operands, 2);
  return (
    texts &&
    callBuiltIn(
      "el2js--compiled-import",
      [{ kind: "native", native: { specifier: texts[0], name: texts[1] } }],
      analysis,
    )
  );
}

function analyzeSuspendable(_operands: Value[], { enclosingFunction }: Analysis): Node | undefined {
  if (!enclosingFunction) return undefined;
  enclosingFunction.suspends = true;
  return NIL;
}

function analyzeAwait(operands: Value[], analysis: Analysis): Node | undefined {
  if (operands.length !== 1) return undefined;
  const value = analysis.analyze(operands[0]);
  if (analysis.enclosingFunction?.suspends) return { kind: "await", value };
  const inInnerFunction = analysis.enclosures.some(
    (outer) => typeof outer === "object" && outer.kind === "lambda" && outer.suspends,
  );
  analysis.file.report(
    inInnerFunction ? problems.awaitInInnerFunction() : problems.awaitOutsideAsync(),
    analysis.span,
  );
  return value;
}

export const javaScriptForms: SpecialForm[] = [
  { name: "js/raw", shape: '(js/raw "EXPRESSION"), with a literal string', analyze: analyzeRaw },
  { name: "js/await", shape: "(js/await PROMISE)", analyze: analyzeAwait },
  { name: "el2js--import", shape: '(js/import "MODULE" NAME...)', analyze: analyzeImport },
  { name: "el2js--suspendable", shape: "(js/async FORM...)", analyze: analyzeSuspendable },
];
