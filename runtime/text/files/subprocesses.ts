// Programs that run to their end while Lisp waits.

import { fileSystem } from "#host/file-system";
import { runCommand } from "#host/subprocess";
import { checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { car, cdr, listToArray } from "../../control/list-access.js";
import { getValue } from "../../control/variables.js";
import { encodeText } from "../../primitives/coding/file-decoding.js";
import {
  codingSystemForRead,
  codingSystemForWrite,
  defaultProcessCodingSystem,
} from "../../primitives/coding/variables.js";
import { processEnvironment } from "../../primitives/system/environment.js";
import { toNative } from "../../primitives/system/native-strings.js";
import { Cons } from "../../values/cons.js";
import { LispString, makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Rest, Value } from "../../values/value.js";
import { getBufferCreate } from "../buffers/buffer-list.js";
import { currentBuffer } from "../buffers/buffer.js";
import { deleteRange, insertString } from "../buffers/changes.js";
import { withBuffer } from "../buffers/excursions.js";
import { checkRegion } from "../buffers/positions.js";
import { reporting, signalFileError } from "./errors.js";
import { expandFileName } from "./expansion.js";
import { pathOf } from "./paths.js";
import { EXECUTE } from "./predicates.js";
import { decodeForBuffer } from "./reading.js";
import { execPath, execSuffixes, locateFileInternal } from "./search-path.js";
import { defaultDirectory } from "./variables.js";
import { textToWrite } from "./writing.js";

const SIGNAL_NAMES: Record<string, string | undefined> = {
  SIGABRT: "Aborted",
  SIGALRM: "Alarm clock",
  SIGHUP: "Hangup",
  SIGINT: "Interrupt",
  SIGKILL: "Killed",
  SIGPIPE: "Broken pipe",
  SIGQUIT: "Quit",
  SIGSEGV: "Segmentation fault",
  SIGTERM: "Terminated",
};

/** The first entry for a name counts, and one without a value unsets the variable. */
function childVariables(directory: string): Record<string, string> {
  const variables = new Map<string, string>();
  for (const entry of listToArray(getValue(processEnvironment)).reverse()) {
    const [name, ...value] = toNative(checkString(entry)).split("=");
    if (value.length > 0) variables.set(name, value.join("="));
    else variables.delete(name);
  }
  return { ...Object.fromEntries(variables), PWD: directory };
}

function store(file: Value, bytes: Uint8Array): void {
  const name = expandFileName(file);
  reporting("Opening process output file", [name], () => fileSystem.write(pathOf(name), bytes));
}

function isFileDestination(destination: Value): destination is Cons {
  return destination instanceof Cons && destination.car === intern(":file");
}

function deliver(bytes: Uint8Array, destination: Value): void {
  if (destination === null || typeof destination === "number") return;
  if (isFileDestination(destination)) return store(car(destination.cdr), bytes);
  const coding = getValue(codingSystemForRead) ?? car(getValue(defaultProcessCodingSystem));
  withBuffer(destination === true ? currentBuffer() : getBufferCreate(destination), () =>
    insertString(decodeForBuffer(bytes, coding).string),
  );
}

function run(program: Value, args: Value[], input: Uint8Array, destination: Value): Value {
  const launch = runCommand ?? fail("Subprocesses are not available on this host");
  const start = getValue(defaultDirectory) ?? makeString("~/");
  const directory = pathOf(expandFileName(makeString(""), start));
  reporting("Setting current directory", [start], () => fileSystem.access(`${directory}/`, EXECUTE));
  const executable =
    locateFileInternal(program, getValue(execPath), getValue(execSuffixes), EXECUTE) ??
    signalFileError("Searching for program", "ENOENT", program);

  const separates = destination instanceof Cons && !isFileDestination(destination);
  const outputs = separates ? car(destination) : destination;
  const errors = separates && cdr(destination) !== null ? car(cdr(destination)) : true;
  const command = {
    program: pathOf(executable),
    args: args.map((arg) => toNative(checkString(arg))),
    directory,
    variables: childVariables(directory),
    input,
    mergeErrors: errors === true,
  };
  const result = reporting("Spawning child process", [program], () => launch(command));
  if (errors instanceof LispString) store(errors, result.errors);
  deliver(result.output, outputs);
  const { status } = result;
  if (typeof outputs === "number") return null;
  return typeof status === "number" ? status : makeString(SIGNAL_NAMES[status] ?? status);
}

/** @lisp call-process */
export function callProcess(
  program: Value,
  inputFile: Value = null,
  destination: Value = null,
  _display: Value = null,
  args: Rest,
): Value {
  const name = inputFile === null ? undefined : expandFileName(inputFile);
  const input = name && reporting("Opening process input file", [name], () => fileSystem.read(pathOf(name)));
  return run(program, args, input ?? new Uint8Array(), destination);
}

/** @lisp call-process-region */
export function callProcessRegion(
  start: Value,
  end: Value,
  program: Value,
  deleteInput: Value = null,
  destination: Value = null,
  _display: Value = null,
  args: Rest,
): Value {
  const coding = getValue(codingSystemForWrite) ?? cdr(getValue(defaultProcessCodingSystem));
  const input = encodeText(textToWrite(start, end), coding);
  if (deleteInput !== null && !(start instanceof LispString)) {
    const { from, to } = start === null ? { from: 1, to: currentBuffer().max } : checkRegion(start, end);
    deleteRange(from, to);
  }
  return run(program, args, input, destination);
}
