import { fileSystem } from "#host/file-system";
import { fail, wrongType } from "../../control/errors.js";
import { funcall } from "../../control/functions.js";
import { listToArray } from "../../control/list-access.js";
import { leave } from "../../control/stack.js";
import { bind, defvar, getValue, setValue } from "../../control/variables.js";
import { stringOfBytes } from "../../primitives/coding/bytes.js";
import { checkCoding, codingVariant, UNIX } from "../../primitives/coding/coding-system.js";
import { declaredCoding, decodeFileBytes } from "../../primitives/coding/file-decoding.js";
import { codingSystemForRead, lastCodingSystemUsed } from "../../primitives/coding/variables.js";
import { sliceString } from "../../primitives/strings/substring.js";
import { list } from "../../values/cons.js";
import { isNumber, toDouble } from "../../values/number.js";
import { type LispString, unibyteString } from "../../values/string.js";
import { intern, type LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { deleteRange, insertString } from "../buffers/changes.js";
import { plainSubstring } from "../buffers/contents.js";
import { bufferUndoList } from "../buffers/variables.js";
import { decodedString } from "../coding/strings.js";
import { recovering, signalFileError } from "./errors.js";
import { onFile } from "./paths.js";
import { bufferFileCodingSystem, codingByName } from "./variables.js";
import { recordVisit } from "./visiting.js";

export const afterInsertFileFunctions = defvar("after-insert-file-functions", null);

function checkOffset(offset: Value): number | undefined {
  if (offset === null) return undefined;
  const bytes = isNumber(offset) ? toDouble(offset) : -1;
  return bytes >= 0 && Number.isInteger(bytes) ? bytes : wrongType("file-offset", offset);
}

/** The text that `bytes` become in the current buffer, and the coding system that was used. */
export function decodeForBuffer(
  bytes: Uint8Array,
  requested: Value,
): { string: LispString; coding: LispSymbol } {
  if (currentBuffer().text.multibyte) {
    const decoding = decodeFileBytes(bytes, requested);
    return { string: decodedString(decoding), coding: decoding.coding };
  }
  if (requested === null) return { string: stringOfBytes(bytes), coding: intern("no-conversion") };
  // A unibyte buffer converts only line ends. Latin-1 maps each byte to the same number.
  const { lineEnd, symbol } = checkCoding(requested);
  const { text } = decodeFileBytes(
    bytes,
    codingVariant(checkCoding(intern("latin-1")).encoding, lineEnd).symbol,
  );
  return { string: unibyteString(text), coding: symbol };
}

/** Records what decoding found out. What it left open comes from the default. */
function rememberCoding(used: LispSymbol): void {
  setValue(lastCodingSystemUsed, used);
  const found = checkCoding(used);
  const usual = checkCoding(getValue(bufferFileCodingSystem));
  const isOpen = found.encoding === checkCoding(intern("undecided")).encoding;
  if (isOpen && found.lineEnd === undefined) return;
  setValue(
    bufferFileCodingSystem,
    codingVariant(found.encoding, found.lineEnd ?? usual.lineEnd ?? UNIX).symbol,
  );
}

function insertBeforePoint(string: LispString): void {
  const buffer = currentBuffer();
  const { point } = buffer;
  insertString(string);
  buffer.point = point;
}

/** Replaces the accessible text but for what it shares with `string` at each end. Returns the length inserted. */
function replaceContents(string: LispString): number {
  const buffer = currentBuffer();
  const old = plainSubstring(buffer, buffer.min, buffer.max);
  const shortest = Math.min(old.length, string.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && old.at(head) === string.at(head)) head++;
  while (head + tail < shortest && old.at(old.length - 1 - tail) === string.at(string.length - 1 - tail))
    tail++;

  const { point } = buffer;
  const [from, to] = [buffer.min + head, buffer.max - tail];
  const middle = sliceString(string, head, string.length - tail);
  deleteRange(from, to);
  buffer.point = from;
  insertString(middle);
  if (point <= from || point === to) buffer.point = Math.min(point, from);
  else if (point > to) buffer.point = point + middle.length - (to - from);
  else buffer.point = from + Math.floor(((point - from) * middle.length) / (to - from));
  return middle.length;
}

/** @lisp insert-file-contents */
export function insertFileContents(
  file: Value,
  visit: Value = null,
  start: Value = null,
  end: Value = null,
  replace: Value = null,
): Value {
  return onFile("insert-file-contents", file, [visit, start, end, replace], (path, name) => {
    const isVisit = visit !== null;
    if (isVisit && (start !== null || end !== null)) fail("Attempt to visit less than an entire file");
    if (isVisit && replace === null && currentBuffer().text.end > 1)
      fail("Cannot do file visiting in a non-empty buffer");
    const [from, to] = [checkOffset(start), checkOffset(end)];
    const bytes = recovering(
      () => fileSystem.read(path, from, to),
      (code) => {
        if (isVisit && code === "ENOENT") recordVisit(name);
        return signalFileError(code === "EISDIR" ? "Read error" : "Opening input file", code, name);
      },
    );
    const requested =
      getValue(codingSystemForRead) ??
      (codingByName.find && !declaredCoding(bytes)
        ? codingByName.find("insert-file-contents", name, [name, visit, start, end, replace])
        : null);
    const { string, coding } = decodeForBuffer(bytes, requested);
    let inserted: Value = string.length;
    if (replace !== null) inserted = replaceContents(string);
    else if (isVisit) leave(bind(bufferUndoList, true), insertBeforePoint(string));
    else insertBeforePoint(string);
    rememberCoding(coding);
    if (isVisit) recordVisit(name);
    for (const hook of listToArray(getValue(afterInsertFileFunctions)))
      inserted = funcall(hook, inserted) ?? inserted;
    return list(name, inserted);
  });
}
