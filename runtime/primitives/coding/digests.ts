import { md5 as md5Digest, sha1 as sha1Digest } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { checkSymbol } from "../../control/checks.js";
import { fail, plainError } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { type List, listFrom } from "../../values/cons.js";
import { LispString, makeString, unibyteString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { checkRange } from "../strings/substring.js";
import { bytesOfString, stringOfBytes } from "./bytes.js";
import { codingRegistry, codingSystemP } from "./coding-system.js";
import { encodeText } from "./conversion.js";

type Digest = (bytes: Uint8Array) => Uint8Array;

/** The text layer sets `read`, which gives the encoded text of an object if that is a buffer. */
export const bufferBytes: {
  read?(object: Value, start: Value, end: Value, coding: Value): Uint8Array | undefined;
} = {};

const algorithms = new Map<string, Digest>([
  ["md5", md5Digest],
  ["sha1", sha1Digest],
  ["sha224", sha224],
  ["sha256", sha256],
  ["sha384", sha384],
  ["sha512", sha512],
]);

/** In a string, `start` and `end` count the bytes of its encoding. */
function bytesOfObject(object: Value, start: Value, end: Value, coding: Value): Uint8Array {
  if (!(object instanceof LispString)) {
    const bytes = bufferBytes.read?.(object, start, end, coding);
    return bytes ?? signal(plainError, makeString("Invalid object argument"), object ?? makeString("nil"));
  }
  const bytes = object.multibyte
    ? encodeText(object, coding ?? intern(codingRegistry().priority[0].names[0]))
    : bytesOfString(object);
  return start === null && end === null
    ? bytes
    : bytes.subarray(...checkRange(stringOfBytes(bytes), start, end));
}

export function digestString(digest: Digest, bytes: Uint8Array, binary: Value = null): LispString {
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
