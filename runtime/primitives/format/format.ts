import { checkCharacter, checkString, isFixnum } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { isNumber } from "../../values/number.js";
import { LispString, makeString, unibyteString } from "../../values/string.js";
import { cellsOf, isSymbol, LispSymbol } from "../../values/symbol.js";
import { encodeCharacter } from "../../values/text-encoding.js";
import type { Rest, Value } from "../../values/value.js";
import { printedText } from "../print/printer.js";
import { multibyteText } from "../strings/raw-bytes.js";
import { fitToWidth } from "./fit.js";
import { formatFloat, formatInteger } from "./numeric.js";
import { padLeft } from "./padding.js";
import { carryProperties, type Field } from "./properties.js";
import { restyleQuotes } from "./quoting.js";
import { type Directive, type Literal, parseTemplate } from "./template.js";

/** A bound on widths and precisions, well within JavaScript's longest string. */
const WIDEST_FIELD = 2 ** 28;

/** @lisp format */
export function format(template: Value, args: Rest): LispString {
  const string = checkString(template);
  return expand(string, string, args);
}

/** @lisp format-message */
export function formatMessage(template: Value, args: Rest): LispString {
  const string = checkString(template);
  return expand(string, restyleQuotes(string), args);
}

/** A string that grows at its end, and turns multibyte when a part is. */
class Output {
  text = "";
  length = 0;

  constructor(public multibyte: boolean) {}

  appendAscii(text: string): void {
    this.text += text;
    this.length += text.length;
  }

  append(text: string, length: number, multibyte: boolean): void {
    if (multibyte && !this.multibyte) {
      this.text = multibyteText(unibyteString(this.text));
      this.multibyte = true;
    }
    this.text += multibyte === this.multibyte ? text : multibyteText(unibyteString(text));
    this.length += length;
  }
}

/** `styled` is `template` with its quotes in their final form. */
function expand(template: LispString, styled: LispString, args: Value[]): LispString {
  const { directives, after } = parseTemplate(styled.text);
  if (directives.length === 0 && styled === template) return template;
  if (styled.length === 2 && styled.text === "%s" && args[0] instanceof LispString && !template.properties)
    return args[0];
  let multibyte = styled.multibyte;
  let fields: Field[] | undefined = template.properties && [];
  for (let index = 0; index < args.length; index++) {
    const argument = args[index];
    if (!(argument instanceof LispString)) continue;
    multibyte ||= argument.multibyte;
    if (argument.properties) fields ??= [];
  }
  const output = new Output(multibyte);
  for (let index = 0; index < directives.length; index++) {
    const directive = directives[index];
    appendLiteral(output, directive.before, styled);
    const start = output.length;
    const argument = argumentFor(directive, template, args);
    const padding = appendField(output, directive, argument);
    fields?.push({ directive, argument, start, padding, end: output.length });
  }
  appendLiteral(output, after, styled);
  const result = new LispString(output.text, output.length, output.multibyte);
  if (fields) carryProperties(template, fields, result);
  return result;
}

function appendLiteral(output: Output, { text, length, isAscii }: Literal, template: LispString): void {
  if (!isAscii) output.append(text, length, template.multibyte);
  else if (length > 0) output.appendAscii(text);
}

function argumentFor({ conversion, field, width }: Directive, template: LispString, args: Value[]): Value {
  if (width > WIDEST_FIELD) fail("Maximum string size exceeded");
  if (conversion === "") fail("Format string ends in middle of format specifier");
  if (conversion === "%") return null;
  if (field > args.length) fail("Not enough arguments for format string");
  return field === 0 ? template : args[field - 1];
}

/** Returns the number of spaces that it put before a string. */
function appendField(output: Output, directive: Directive, argument: Value): number {
  const conversion = directive.conversion;
  switch (conversion) {
    case "s":
      return appendString(output, directive, plainString(argument));
    case "S":
      return appendString(output, directive, makeString(printedText(argument, true)));
    case "c":
      return appendCharacter(output, directive, argument);
    case "%":
      output.appendAscii("%");
      return 0;
    default:
      output.appendAscii(
        conversion === "d" && directive.length === 2 && typeof argument === "number"
          ? "" + argument
          : numberField(directive, argument),
      );
      return 0;
  }
}

function numberField(directive: Directive, argument: Value): string {
  const { conversion, precision = 0 } = directive;
  const isFloat = conversion === "f" || conversion === "e" || conversion === "g";
  if (!isFloat && conversion !== "d" && !"ioxX".includes(conversion))
    fail(`Invalid format operation %${conversion}`);
  if (!isNumber(argument)) return mismatch();
  if (precision > WIDEST_FIELD) fail("Maximum string size exceeded");
  return isFloat ? formatFloat(directive, conversion, argument) : formatInteger(directive, argument);
}

function plainString(argument: Value): LispString {
  if (argument instanceof LispString) return argument;
  return makeString(isSymbol(argument) ? cellsOf(argument).name : printedText(argument, false));
}

function appendCharacter(output: Output, directive: Directive, argument: Value): number {
  // Emacs lets a symbol through while the result is unibyte, and shows its name.
  if (argument instanceof LispSymbol && !output.multibyte)
    return appendString(output, directive, plainString(argument));
  const code = isFixnum(argument) ? checkCharacter(argument) : mismatch();
  if (code >= 0x80) return appendString(output, directive, new LispString(encodeCharacter(code), 1, true));
  const text = directive.precision === 0 ? "" : encodeCharacter(code);
  output.appendAscii(directive.padsRight ? text.padEnd(directive.width) : text.padStart(directive.width));
  return 0;
}

function appendString(
  output: Output,
  { padsRight, width, precision }: Directive,
  string: LispString,
): number {
  if (width === 0 && precision === undefined) {
    output.append(string.text, string.length, string.multibyte);
    return 0;
  }
  const { length, columns } = fitToWidth(string, precision ?? Infinity);
  const padding = padLeft("", width - columns, " ");
  if (!padsRight) output.appendAscii(padding);
  output.append(string.slice(0, length), length, string.multibyte);
  if (padsRight) output.appendAscii(padding);
  return padsRight ? 0 : padding.length;
}

function mismatch(): never {
  return fail(restyleQuotes(makeString("Format specifier doesn't match argument type")).text);
}
