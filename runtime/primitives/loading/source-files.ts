// Finding and decoding Lisp files, for `load` and for the compiler alike.

import { gunzip } from "#host/compression";
import { fileSystem } from "#host/file-system";
import { fail } from "../../control/errors.js";
import { decodeFileBytes } from "../coding/file-decoding.js";

const SUFFIXES = [".el", ".el.gz"];

/** The file for the library `name`, which may also be a path and may have its suffix. */
export function findSource(name: string, folders: string[]): string | undefined {
  const stem = name.replace(/\.elc$/, "");
  for (const base of /^(\/|[A-Za-z]:[\\/])/.test(stem) ? [stem] : folders.map((folder) => `${folder.replace(/\/$/, "")}/${stem}`)) {
    for (const suffix of [...SUFFIXES, "", ".gz"]) if (fileSystem.stat(base + suffix)?.kind === "file") return base + suffix;
  }
  return undefined;
}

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
