import { input } from "#host/input";
import { checkString } from "../../control/checks.js";
import { signal } from "../../control/signal.js";
import { output } from "../../host/output.js";
import { type LispString, makeString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { endOfFile } from "../read/errors.js";
import { fromNative, toNative } from "./native-strings.js";

/**
 * Prints `prompt` and reads a line of standard input, as the minibuffer does in batch mode.
 * @lisp el2js--read-line
 */
export function readInputLine(prompt: Value): LispString {
  output.writeOutput(toNative(checkString(prompt)));
  const line = input.readLine() ?? signal(endOfFile, makeString("Error reading from stdin"));
  return fromNative(new TextDecoder().decode(line).replace(/\r$/, ""));
}

/**
 * @lisp send-string-to-terminal
 * @batch writes to standard output
 */
export function sendStringToTerminal(string: Value, _terminal: Value = null): null {
  output.writeOutput(toNative(checkString(string)));
  return null;
}
