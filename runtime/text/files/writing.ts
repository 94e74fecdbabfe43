import { fileSystem } from "#host/file-system";
import { outOfRange } from "../../control/errors.js";
import { getValue, setValue } from "../../control/variables.js";
import { checkCoding, codingVariant } from "../../primitives/coding/coding-system.js";
import { declaredCoding, encodeText } from "../../primitives/coding/file-decoding.js";
import { encodeUtf8 } from "../../primitives/coding/utf-8.js";
import { codingSystemForWrite, lastCodingSystemUsed } from "../../primitives/coding/variables.js";
import { LispString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import { isAscii } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { localize } from "../buffers/locals.js";
import { plainSubstring } from "../buffers/contents.js";
import { checkPosition } from "../buffers/positions.js";
import { reporting } from "./errors.js";
import { expandFileName } from "./expansion.js";
import { handled } from "./handlers.js";
import { confirmReplacement } from "./operations.js";
import { pathOf } from "./paths.js";
import { bufferFileCodingSystem, codingByName } from "./variables.js";
import { recordVisit } from "./visiting.js";

/** Characters at each end of a text that may hold a `coding:` cookie. */
const COOKIE_REACH = 3072;

/** `start` is a position, a string, or nil for the whole buffer whatever its restriction. */
export function textToWrite(start: Value, end: Value): LispString {
  if (start instanceof LispString) return start;
  const buffer = currentBuffer();
  if (start === null) return plainSubstring(buffer, 1, buffer.text.end);
  const [from, to] = [checkPosition(start), checkPosition(end)].sort((a, b) => a - b);
  return from >= buffer.min && to <= buffer.max
    ? plainSubstring(buffer, from, to)
    : outOfRange(buffer, start, end);
}

function codingFor(string: LispString, byName: () => Value | undefined): Value {
  const forced = getValue(codingSystemForWrite);
  if (forced !== null) return forced;
  if (!currentBuffer().text.multibyte && !string.multibyte) return intern("no-conversion");
  const { length } = string;
  const ends =
    length > 2 * COOKIE_REACH
      ? string.slice(0, COOKIE_REACH) + string.slice(length - COOKIE_REACH, length)
      : string.text;
  const declared = ends.includes("coding") ? declaredCoding(encodeUtf8(ends)) : undefined;
  const own = localize(bufferFileCodingSystem).cellIn(currentBuffer())?.value;
  const coding =
    declared ?? checkCoding(own ?? byName() ?? getValue(bufferFileCodingSystem) ?? intern("utf-8-unix"));
  const isOpen = coding.encoding === checkCoding(intern("undecided")).encoding && !isAscii(string.text);
  return isOpen ? codingVariant(checkCoding(intern("utf-8")).encoding, coding.lineEnd).symbol : coding.symbol;
}

/**
 * @lisp write-region
 * @interactive "r\nFWrite region to file: \ni\ni\ni\np"
 */
export function writeRegion(
  start: Value,
  end: Value,
  file: Value,
  append: Value = null,
  visit: Value = null,
  lockName: Value = null,
  mustBeNew: Value = null,
): Value {
  const string = textToWrite(start, end);
  const name = expandFileName(file);
  const exclusive = mustBeNew === intern("excl");
  const write = (): null => {
    if (mustBeNew !== null && !exclusive) confirmReplacement(name, 1, "overwrite");
    const coding = codingFor(string, () =>
      codingByName.find?.("write-region", name, [start, end, name, append, visit]),
    );
    const bytes = encodeText(string, coding);
    const at = append === null ? undefined : typeof append === "number" ? append : "end";
    reporting("Opening output file", [name], () => fileSystem.write(pathOf(name), bytes, { at, exclusive }));
    setValue(lastCodingSystemUsed, coding);
    return null;
  };
  const result = handled("write-region", [start, end, name, append, visit, lockName, mustBeNew], write, [
    name,
    visit,
  ]);
  if (visit === true || visit instanceof LispString)
    recordVisit(visit === true ? name : expandFileName(visit), name);
  return result;
}
