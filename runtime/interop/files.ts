// The files that Lisp sees: the real ones under Node, and a file system in memory in a browser.

import { fileSystem as hostFileSystem } from "#host/file-system";
import type { FileSystem } from "../host/host.js";

export const fileSystem: FileSystem = hostFileSystem;

/** The text of the UTF-8 file at the absolute `path`. */
export function readFile(path: string): string {
  return new TextDecoder().decode(fileSystem.read(path));
}

/** Writes the file at the absolute `path`, and makes the folders above it. */
export function writeFile(path: string, contents: string | Uint8Array): void {
  for (const { index } of path.matchAll(/(?<=[^/:])\//g)) {
    if (!fileSystem.stat(path.slice(0, index))) fileSystem.makeDirectory(path.slice(0, index));
  }
  fileSystem.write(path, typeof contents === "string" ? new TextEncoder().encode(contents) : contents);
}
