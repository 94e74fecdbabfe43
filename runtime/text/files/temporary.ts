import { environment } from "#host/environment";
import { fileSystem } from "#host/file-system";
import { checkString } from "../../control/checks.js";
import { defvar, getValue } from "../../control/variables.js";
import { encodeUtf8 } from "../../primitives/coding/utf-8.js";
import { multibyteText } from "../../primitives/strings/raw-bytes.js";
import { fromNative } from "../../primitives/system/native-strings.js";
import { LispString, makeString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { recovering, signalFileError } from "./errors.js";
import { expandFileName } from "./expansion.js";
import { asDirectory } from "./name-parts.js";
import { pathOf } from "./paths.js";
import { linkStatusOf } from "./predicates.js";

function hostTemporaryDirectory(): LispString {
  const { TMPDIR, TMP, TEMP } = environment.variables();
  return fromNative(asDirectory(TMPDIR || TMP || TEMP || "/tmp"));
}

export const temporaryFileDirectory = defvar("temporary-file-directory", hostTemporaryDirectory());

const ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

function randomLetters(): string {
  return Array.from(
    crypto.getRandomValues(new Uint8Array(6)),
    (byte) => ALPHABET[byte % ALPHABET.length],
  ).join("");
}

/**
 * `kind` is nil for a file, 0 for only a name, and anything else for a directory.
 * @lisp make-temp-file-internal
 */
export function makeTempFileInternal(prefix: Value, kind: Value, suffix: Value, text: Value): LispString {
  const contents = encodeUtf8(text instanceof LispString ? multibyteText(text) : "");
  const action = `Creating ${kind === null ? "file" : "directory"} with prefix`;
  for (;;) {
    const name = makeString(checkString(prefix).text + randomLetters() + checkString(suffix).text);
    const path = pathOf(expandFileName(name));
    const isNew = recovering(
      () => {
        if (kind === 0) return !linkStatusOf(path);
        if (kind === null) fileSystem.write(path, contents, { exclusive: true, mode: 0o600 });
        else fileSystem.makeDirectory(path, 0o700);
        return true;
      },
      (code) => code !== "EEXIST" && signalFileError(action, code, prefix),
    );
    if (isNew) return name;
  }
}

/** @lisp make-temp-name */
export function makeTempName(prefix: Value): LispString {
  return makeTempFileInternal(prefix, 0, makeString(""), null);
}

/** @lisp make-temp-file make-nearby-temp-file */
export function makeTempFile(
  prefix: Value,
  isDirectory: Value = null,
  suffix: Value = null,
  text: Value = null,
): LispString {
  // The random letters follow the prefix, so "." and ".." must not be resolved.
  const stem = expandFileName(makeString(`${checkString(prefix).text}X`), getValue(temporaryFileDirectory));
  const absolutePrefix = makeString(stem.text.slice(0, -1));
  return makeTempFileInternal(absolutePrefix, isDirectory && true, suffix ?? makeString(""), text);
}
