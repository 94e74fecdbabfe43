// The permissions, times and other attributes of files.

import { fileSystem } from "#host/file-system";
import { checkFixnum } from "../../control/checks.js";
import { fromNative } from "../../primitives/system/native-strings.js";
import { groupName, userLoginName } from "../../primitives/system/users.js";
import { BILLION, checkTime, ticksAt, toList } from "../../primitives/time/timestamp.js";
import { list, listFrom } from "../../values/cons.js";
import { normalizeInteger } from "../../values/number.js";
import { LispString, makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { quietly, reporting } from "./errors.js";
import { onFile } from "./paths.js";
import { linkStatusOf, linkTarget, statusOf } from "./predicates.js";

export function timestampOf(nanoseconds: bigint): Value {
  return toList({ ticks: nanoseconds, hz: BILLION });
}

/** @lisp file-modes-number-to-symbolic */
export function modeString(mode: Value, filetype: Value = null): LispString {
  const bits = checkFixnum(mode);
  let text =
    filetype === null ? "-pc?d?b?-?l?s???"[(bits >> 12) & 15] : String.fromCharCode(checkFixnum(filetype));
  for (const [shift, special] of [
    [6, "Ss"],
    [3, "Ss"],
    [0, "Tt"],
  ] satisfies [number, string][]) {
    const executes = (bits >> shift) & 1;
    text += "-r"[(bits >> (shift + 2)) & 1] + "-w"[(bits >> (shift + 1)) & 1];
    text += (bits & (0o1000 << (shift / 3)) ? special : "-x")[executes];
  }
  return makeString(text);
}

/** @lisp file-attributes */
export function fileAttributes(file: Value, idFormat: Value = null): Value {
  if (!(file instanceof LispString)) return null;
  return onFile("file-attributes", file, idFormat === null ? [] : [idFormat], (path) => {
    const status = linkStatusOf(path);
    if (!status) return null;
    const byName = idFormat !== null && idFormat !== intern("integer");
    return list(
      status.kind === "link" ? fromNative(linkTarget(path) ?? "") : status.kind === "directory" || null,
      status.links,
      (byName && userLoginName(status.user)) || status.user,
      (byName && groupName(status.group)) || status.group,
      ...[status.accessed, status.modified, status.changed].map(timestampOf),
      status.size,
      modeString(status.mode),
      true,
      normalizeInteger(status.inode),
      normalizeInteger(status.device),
    );
  });
}

/** @lisp file-modes */
export function fileModes(file: Value, flag: Value = null): Value {
  return onFile("file-modes", file, [flag], (path) => {
    const status = (flag === null ? statusOf : linkStatusOf)(path);
    return status ? status.mode & 0o7777 : null;
  });
}

/** @lisp set-file-modes chmod */
export function setFileModes(file: Value, mode: Value, flag: Value = null): Value {
  const permissions = checkFixnum(mode) & 0o7777;
  return onFile("set-file-modes", file, [mode, flag], (path, name) => {
    reporting("Doing chmod", [name], () => fileSystem.setMode(path, permissions));
    return null;
  });
}

/** @lisp default-file-modes */
export function defaultFileModes(): number {
  return ~fileSystem.creationMask() & 0o777;
}

/** @lisp set-default-file-modes */
export function setDefaultFileModes(mode: Value): null {
  fileSystem.creationMask(~checkFixnum(mode) & 0o777);
  return null;
}

/** @lisp set-file-times */
export function setFileTimes(file: Value, timestamp: Value = null, flag: Value = null): Value {
  const time = ticksAt(checkTime(timestamp), BILLION);
  return onFile("set-file-times", file, [timestamp, flag], (path, name) => {
    reporting("Setting file times", [name], () => fileSystem.setTimes(path, time, time));
    return true;
  });
}

/** @lisp file-system-info */
export function fileSystemInfo(file: Value): Value {
  return onFile("file-system-info", file, [], (path) =>
    listFrom(quietly(() => fileSystem.space(path)) ?? []),
  );
}
