// Decoding Lisp files, for `load` and for the compiler alike.

import { gunzip } from "#host/compression";
import { fileSystem } from "#host/file-system";
import { fail } from "../../control/errors.js";
import { decodeFileBytes } from "../coding/file-decoding.js";

export function decodeSource(bytes: Uint8Array): string {
  return decodeFileBytes(bytes).text;
}

export function sourceBytes(path: string): Uint8Array {
  const bytes = fileSystem.read(path);
  return path.endsWith(".gz") ? (gunzip ?? fail(`Cannot decompress ${path} here`))(bytes) : bytes;
}

export function readSource(path: string): string {
  return decodeSource(sourceBytes(path));
}

/** Looks at the `-*-` line, which is the second when the first starts with `#!`. */
export function usesLexicalBinding(text: string): boolean {
  const line = /^(?:#!.*\n)?(;.*)/.exec(text)?.[1] ?? "";
  const settings = /-\*-(.*?)(?:-\*-|$)/.exec(line)?.[1] ?? "";
  const value = /(?:^|;)\s*lexical-binding\s*:\s*([^;\s]*)/.exec(settings)?.[1];
  return value !== undefined && value !== "nil";
}
