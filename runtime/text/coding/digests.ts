import { md5 as md5Digest, sha1 as sha1Digest } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { checkSymbol } from "../../control/checks.js";
import { fail, plainError } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { getValue } from "../../control/variables.js";
import { type List, listFrom } from "../../values/cons.js";
import { LispString, makeString, unibyteString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { checkRange } from "../../primitives/strings/substring.js";
import { bytesOfString, stringOfBytes } from "../../primitives/coding/bytes.js";
import { codingRegistry, codingSystemP } from "../../primitives/coding/coding-system.js";
import { encodeText } from "../../primitives/coding/conversion.js";
import { codingSystemForWrite } from "../../primitives/coding/variables.js";
import type { LispBuffer } from "../buffers/buffer.js";
import { plainSubstring } from "../buffers/contents.js";
import { checkPropertyRange } from "../properties/string-properties.js";
import { isBuffer } from "./buffer-test.js";

type Digest = (bytes: Uint8Array) => Uint8Array;

const algorithms = new Map<string, Digest>([
  ["md5", md5Digest],
  ["sha1", sha1Digest],
  ["sha224", sha224],
  ["sha256", sha256],
  ["sha384", sha384],
  ["sha512", sha512],
]);

/** In a string, `start` and `end` count the bytes of its encoding. */
function stringBytes(string: LispString, start: Value, end: Value, coding: Value): Uint8Array {
  const bytes = string.multibyte
    ? encodeText(string, coding ?? intern(codingRegistry().priority[0].names[0]))
    : bytesOfString(string);
  return start === null && end === null
    ? bytes
    : bytes.subarray(...checkRange(stringOfBytes(bytes), start, end));
}

/** The bytes that saving the text would write. */
function bufferBytes(buffer: LispBuffer, start: Value, end: Value, coding: Value): Uint8Array {
  const { from, to } = checkPropertyRange(start ?? buffer.min, end ?? buffer.max, buffer.min, buffer.max);
  const [, own] =
    [...buffer.locals].find(([{ variable }]) => variable.symbol.name === "buffer-file-coding-system") ?? [];
  const text = plainSubstring(buffer, from, to);
  return text.multibyte
    ? encodeText(text, coding ?? getValue(codingSystemForWrite) ?? own?.value ?? null)
    : bytesOfString(text);
}

function bytesOfObject(object: Value, start: Value, end: Value, coding: Value): Uint8Array {
  if (object instanceof LispString) return stringBytes(object, start, end, coding);
  if (isBuffer(object)) return bufferBytes(object, start, end, coding);
  return signal(plainError, makeString("Invalid object argument"), object ?? makeString("nil"));
}

function digestString(digest: Digest, bytes: Uint8Array, binary: Value = null): LispString {
  return binary === null ? unibyteString(bytesToHex(digest(bytes))) : stringOfBytes(digest(bytes));
}

/** @lisp md5 */
export function md5(
  object: Value,
  start: Value = null,
  end: Value = null,
  codingSystem: Value = null,
  noerror: Value = null,
): LispString {
  const coding = noerror !== null && codingSystemP(codingSystem) === null ? intern("raw-text") : codingSystem;
  return digestString(md5Digest, bytesOfObject(object, start, end, coding));
}

/** @lisp sha1 */
export function sha1(
  object: Value,
  start: Value = null,
  end: Value = null,
  binary: Value = null,
): LispString {
  return digestString(sha1Digest, bytesOfObject(object, start, end, null), binary);
}

/** @lisp secure-hash */
export function secureHash(
  algorithm: Value,
  object: Value,
  start: Value = null,
  end: Value = null,
  binary: Value = null,
): LispString {
  const { name } = checkSymbol(algorithm);
  const bytes = bytesOfObject(object, start, end, null);
  return digestString(algorithms.get(name) ?? fail(`Invalid algorithm arg: ${name}`), bytes, binary);
}

/** @lisp secure-hash-algorithms */
export function secureHashAlgorithms(): List {
  return listFrom([...algorithms.keys()].map(intern));
}
