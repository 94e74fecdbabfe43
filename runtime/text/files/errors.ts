// Failures of the host, as Emacs signals them.

import { fileError, fileMissing } from "../../control/errors.js";
import { defineError, signal } from "../../control/signal.js";
import { errorCode } from "../../host/host.js";
import { makeString } from "../../values/string.js";
import type { Value } from "../../values/value.js";

export const fileAlreadyExists = defineError("file-already-exists", "File already exists", fileError);
export const fileDateError = defineError("file-date-error", "Cannot set file date", fileError);
export const fileNotifyError = defineError("file-notify-error", "File notification error", fileError);
export const remoteFileError = defineError("remote-file-error", "Remote file error", fileError);
export const permissionDenied = defineError(
  "permission-denied",
  "Cannot access file or directory",
  fileError,
);

const REASONS: Record<string, string | undefined> = {
  EACCES: "Permission denied",
  EBUSY: "Device or resource busy",
  EEXIST: "File exists",
  EINVAL: "Invalid argument",
  EIO: "Input/output error",
  EISDIR: "Is a directory",
  ELOOP: "Too many levels of symbolic links",
  EMFILE: "Too many open files",
  ENAMETOOLONG: "File name too long",
  ENOENT: "No such file or directory",
  ENOEXEC: "Exec format error",
  ENOSPC: "No space left on device",
  ENOTDIR: "Not a directory",
  ENOTEMPTY: "Directory not empty",
  EPERM: "Operation not permitted",
  EROFS: "Read-only file system",
  EXDEV: "Invalid cross-device link",
};

/** `action` says what was being done, such as "Opening input file"; `code` is the POSIX name of the reason. */
export function signalFileError(action: string, code: string, ...names: Value[]): never {
  const reason = makeString(REASONS[code] ?? code);
  if (code === "EEXIST") signal(fileAlreadyExists, reason, ...names);
  return signal(code === "ENOENT" ? fileMissing : fileError, makeString(action), reason, ...names);
}

/** Runs a call to the host, and gives `recover` the POSIX name of its failure. */
export function recovering<Result>(call: () => Result, recover: (code: string) => Result): Result {
  try {
    return call();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    return recover(code);
  }
}

/** Runs a call to the host, and signals its failure. */
export function reporting<Result>(action: string, names: Value[], call: () => Result): Result {
  return recovering(call, (code) => signalFileError(action, code, ...names));
}

/** The result of a call to the host, or `undefined` if it fails. */
export function quietly<Result>(call: () => Result): Result | undefined {
  return recovering<Result | undefined>(call, () => undefined);
}
